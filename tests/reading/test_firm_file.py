"""komposit.toml"""

import json
from pathlib import Path

import pytest

from komposit_core import InputError, read_project
from support import komposit
from support.firms import FIRM, PNG, write_firm, write_job
from support.reports import SDI, SNI, SOUND, checked, write_project


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_firm(tmp_path)
    return write_job(tmp_path).relative_to(tmp_path)


def test_it_supplies_what_a_project_leaves_open(job):
    project = read_project(job)
    assert (project.codes, project.heading.firm) == ((SDI,), "PT Contoh")
    assert project.heading.logo == "../logo.png"
    assert project.options[SDI].limit_yield is False
    assert project.members[0].deck.area == 1000
    names = [source.path.name for source in project.sources]
    assert names == ["p.toml", "komposit.toml", "catalogue.toml", "logo.png"]


def test_only_the_nearest_counts(job):
    Path("job/komposit.toml").write_text(f'project.codes = ["{SNI}"]')
    project = read_project(write_job(Path(), [SOUND]))
    assert (project.codes, project.heading.firm) == ((SNI,), None)


def test_a_schedule_alone_takes_it_too(job):
    Path("job/s.csv").write_text(
        "id,kind,span,thickness,concrete,deck\nS1,deck_slab,3 m,125 mm,25 MPa,trial 0.8\n"
    )
    project = read_project("job/s.csv")
    assert (project.codes, project.members[0].deck.name) == ((SDI,), "Trial 0.8")


def test_the_project_wins_and_the_report_says_so(job):
    write_job(Path(), heading={"firm": "Own"}, options={SDI: {"limit_yield": True}})
    project = read_project(job)
    assert (project.heading.firm, project.options[SDI].limit_yield) == ("Own", True)
    line = "but overruled: firm = PT Contoh; options.sdi-2017.limit_yield = false"
    assert line in komposit("check", job).stdout
    assert read_project(job, codes=[SNI]).codes == (SNI,)


@pytest.mark.parametrize(
    "command", ["check", "check --detail summary", "check --format html", "rate", "size"]
)
def test_an_option_of_the_firm_is_never_silent(job, command):
    text = " ".join(komposit(*command.split(), job).stdout.split())
    assert "options.sdi-2017.limit_yield = false" in text


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('["sdi-2017"]', '["sdi-2071"]', ':2: project.codes: "sdi-2071" is not an installed'),
        ("firm =", "frim =", ':3: project.frim: is not a key here. Did you mean "firm"'),
        ("firm =", "engineer =", ":3: project.engineer: is not for komposit.toml"),
        ('firm = "PT Contoh"', 'decimal = ","', ":3: project.decimal: cannot be set for every"),
        ("[project]\n", "", ":1: codes: belongs under [project]"),
        ("logo.png", "gone.png", ":4: project.logo: gone.png: is not a file"),
        ("logo.png", "catalogue.toml", ':4: project.logo: "catalogue.toml" is not a PNG'),
        ("catalogue.toml", "gone.toml", ":5: project.catalogues: gone.toml: is not a file"),
        ("= false", "= 3", ":8: options.sdi-2017.limit_yield"),
        ("options.sdi-2017", "options.sdi", ":7: options.sdi: is not an installed code"),
        ("/cover", "/covr", ':11: confirmed.check: "sdi-2017/covr" is not a check. Did you mean'),
        ("sdi-2017/cover", f"{SNI}/covr", ":11: confirmed.check"),
        ("sdi-2017/cover", "cover", ":11: confirmed.check"),
        ('"9.9.9"', "9.10", ":12: confirmed.clause: cannot be"),
        ('"A. Reader"', '" "', ":13: confirmed.by: is empty"),
        ("[[confirmed]]", "[[waiver]]", ":10: waiver: is not for komposit.toml"),
        ("[project]", "format = 2\n[project]", ":1: format: this file is in format 2"),
        ('"PT Contoh"', "PT Contoh", ":3: Invalid value"),
    ],
)
def test_its_faults_name_its_line(job, old, new, message):
    write_firm(Path(), FIRM.replace(old, new))
    run = komposit("check", job, "--format", "html")
    assert run.exit_code == 2
    assert f"error: komposit.toml{message}" in run.stderr


def test_a_projects_fault_is_not_laid_at_the_firms_line(job):
    write_job(Path(), heading={"codes": ["nothing"]})
    with pytest.raises(InputError, match=r"^job.p\.toml:1: "):
        read_project(job)


def test_it_is_no_project(job):
    assert "holds a firm's settings" in komposit("check", "komposit.toml").stderr
    assert komposit("init", "deck_slab", "-o", "job/komposit.toml").exit_code == 2


@pytest.mark.parametrize("command", ["check", "rate"])
def test_what_it_names_is_never_written_over(job, command):
    write_firm(Path(), FIRM.replace("logo.png", "logo.txt"))
    Path("logo.txt").write_bytes(PNG)
    assert "is an input" in komposit(command, job, "-o", "logo.txt").stderr
    assert Path("logo.txt").read_bytes() == PNG


def test_a_confirmation_is_shown_as_that_persons_word(job):
    said = (
        "Confirmed against the standard by A. Reader (2026-11-02). "
        "The number 9.9.9 is theirs; the catalogue has 2.4.B.6."
    )
    for arguments in (("check", job, "--format", "html"), ("explain", f"{SDI}/cover")):
        assert said in " ".join(komposit(*arguments).stdout.split())
    [line] = [x for x in komposit("clauses", SDI).stdout.splitlines() if "A. Reader" in x]
    assert line.split()[:2] == [f"{SDI}/cover", "9.9.9"]
    checks = json.loads(komposit("check", job, "--format", "json").stdout)["members"][0]["checks"]
    for entries in (checks, json.loads(komposit("clauses", SDI, "--format", "json").stdout)):
        [entry] = [each for each in entries if each["confirmed"]]
        assert (entry["clause"], entry["evidence"]["rule"]) == ("9.9.9", "secondary")
        assert entry["confirmed"] == {
            "by": "A. Reader",
            "date": "2026-11-02",
            "catalogue_clause": "2.4.B.6",
        }


def test_a_study_gives_the_corrected_number(job):
    write_job(Path(), [{"deck": "Trial 0.8", "thickness": "95 mm"}])
    assert f"{SDI}/cover (9.9.9)" in komposit("rate", job).stdout


def test_a_result_verifies_without_the_firms_files(job):
    komposit("check", job, "-o", "r.json")
    assert komposit("diff", "r.json", job).exit_code == 0
    write_firm(Path(), FIRM.replace("A. Reader", "B. Reader").replace("false", "true"))
    changes = komposit("diff", "r.json", job).stdout
    assert "A. Reader → B. Reader" in changes
    assert "limit_yield" in changes
    for name in ("komposit.toml", "catalogue.toml", "logo.png"):
        Path(name).unlink()
    assert komposit("verify", "r.json").exit_code == 0


def test_a_converted_project_leaves_the_firms_keys_to_the_firm(job):
    write_job(Path(), options={SDI: {"limit_yield": True}})
    komposit("convert", job, "-o", "job/new.toml")
    assert read_project("job/new.toml") == read_project(job)
    text = Path("job/new.toml").read_text()
    assert "limit_yield = true" in text
    assert not any(word in text for word in ("codes", "logo", "catalogues", "confirmed"))


@pytest.mark.parametrize("command", ["convert", "size"])
def test_a_project_written_out_of_its_reach_takes_all_along(tmp_path, command):
    (home := tmp_path / "firm").mkdir()
    write_firm(home)
    job, output = write_job(home), tmp_path / "new.toml"
    komposit(command, job, "-o", output)
    new, old = read_project(output), read_project(job)
    assert (new.codes, new.options) == (old.codes, old.options)
    assert new.confirmations == old.confirmations
    assert (new.heading.logo, new.heading.catalogues) == ("firm/logo.png", ("firm/catalogue.toml",))
    assert new.members[0].deck == old.members[0].deck


def test_a_project_without_one_has_no_settings(tmp_path):
    assert checked(write_project(tmp_path)).project.firm_settings is None
