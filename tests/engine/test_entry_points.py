import zipfile
from importlib import metadata

import pytest

from komposit_core.engine.entry_points import EntryPoint, entry_points

DECLARED = (
    "[other]\nx = y\n\n[trial]\n# a note\n a = json \nb=os.path:join [extra]\n[last]\nz = z\n"
)


def files(folder, version, name="METADATA"):
    return {
        f"{folder}/{name}": f"Name: trial-kit\nVersion: {version}\n",
        f"{folder}/entry_points.txt": DECLARED,
    }


def install(place, contents, monkeypatch):
    if place.suffix == ".zip":
        with zipfile.ZipFile(place, "w") as archive:
            for name, text in contents.items():
                archive.writestr(name, text)
    else:
        for name, text in contents.items():
            (place / name).parent.mkdir(parents=True, exist_ok=True)
            (place / name).write_text(text)
    monkeypatch.syspath_prepend(place)


@pytest.mark.parametrize(
    ("place", "contents"),
    [
        ("site", files("Trial_Kit-2.0.dist-info", "2.0")),
        ("site", files("trial_kit.egg-info", "2.0", "PKG-INFO")),
        ("site.zip", files("trial_kit-2.0.dist-info", "2.0")),
        ("trial_kit-2.0.egg", files("EGG-INFO", "2.0", "PKG-INFO")),
    ],
)
def test_it_finds_what_the_standard_library_does(place, contents, tmp_path, monkeypatch):
    install(tmp_path / "hidden", files("trial_kit-1.0.dist-info", "1.0"), monkeypatch)
    install(tmp_path / place, contents, monkeypatch)
    found, theirs = entry_points("trial"), metadata.entry_points(group="trial")
    assert found == [EntryPoint(each.name, each.value, "2.0") for each in theirs]
    assert [each.load() for each in found] == [each.load() for each in theirs]
    assert len(found) == 2
