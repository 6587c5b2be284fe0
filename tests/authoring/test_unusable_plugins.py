"""Installed plugins that are broken, too new or at odds with another."""

import json
from typing import ClassVar

import attrs
import pytest

from komposit_core import InputError, Member, MemberKind
from komposit_core.engine.registry import installed
from support import CASES, komposit, result_of
from support.authoring import generated, imported, replace_in
from support.decks import SLAB
from support.plugins import trial_registry

PROJECT = CASES / "deck-office.toml"


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Lays out a distribution that claims the id "acme", as pip would."""

    def install(package):
        info = tmp_path / f"{package}-1.dist-info"
        info.mkdir()
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {package}\nVersion: 1\n")
        (info / "entry_points.txt").write_text(f"[komposit]\nacme = {package}\n")
        monkeypatch.syspath_prepend(tmp_path)
        installed.cache_clear()

    yield install
    installed.cache_clear()


def assert_named_and_contained(message):
    enabled = komposit("check", PROJECT, "--code", "acme")
    assert enabled.exit_code == 2
    assert 'plugin "acme"' in enabled.stderr
    assert message in enabled.stderr
    other = komposit("check", PROJECT, "--format", "json")
    assert json.loads(other.stdout)["codes"] == ["sni-2847-2019", "sdi-2017"]
    assert "acme" not in other.stderr
    listed = komposit("codes")
    assert (listed.exit_code, "sdi-2017" in listed.stdout, "acme" in listed.stderr) == (
        0,
        True,
        True,
    )


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("import not_there", "not_there"),
        ("def (", "SyntaxError"),
        ("raise SystemExit(0)", "SystemExit"),
    ],
)
def test_one_that_cannot_be_imported(install, tmp_path, source, message):
    (tmp_path / "komposit_broken.py").write_text(source)
    install("komposit_broken")
    assert_named_and_contained(message)


def test_one_that_is_too_new(install, tmp_path):
    folder = generated(tmp_path)
    replace_in(folder / "komposit_acme/__init__.py", "api=", "api=98 + ")
    install("komposit_acme")
    with imported(folder):
        assert_named_and_contained("Upgrade Komposit")


def test_two_that_claim_one_id(install):
    install("komposit_first")
    install("komposit_second")
    assert_named_and_contained("both claim that id")


def test_one_that_redefines_a_kind(tmp_path):
    @attrs.frozen(kw_only=True)
    class Rival(Member):
        kind: ClassVar[str] = "deck_slab"

    registry = trial_registry(tmp_path, {}, komposit_member_kinds=[MemberKind(Rival)])
    with pytest.raises(InputError, match=r"defined twice.*test_unusable_plugins"):
        result_of(SLAB, ["trial"], registry=registry)
    assert result_of(SLAB, ["sdi-2017"], registry=registry).members[0].checks


@pytest.mark.parametrize("code", ["{}", "local_plugin", "./local_plugin.py", "os:getcwd"])
def test_a_project_cannot_load_code_from_a_path(code, tmp_path, monkeypatch):
    script = tmp_path / "local_plugin.py"
    script.write_text("open('ran', 'w').close()")
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match="not an installed code"):
        result_of(SLAB, [code.format(script)])
    assert not (tmp_path / "ran").exists()
