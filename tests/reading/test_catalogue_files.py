"""Decks, steels, sections and loads from a firm's files and from plugins."""

import re

import pytest

from komposit_core import InputError, Unchecked, parse_project, read_project, size
from support import project_text
from support.firms import CATALOGUE, write_firm, write_job
from support.plugins import trial_registry
from support.reports import STARTERS, write_project

LIGHT = {
    "depth": "380 mm",
    "flange_width": "150 mm",
    "web_thickness": "6 mm",
    "flange_thickness": "10 mm",
}
SECTIONS = '[sections."Mill 380"]\n' + "".join(f'{k} = "{v}"\n' for k, v in LIGHT.items())
STEELS = '[steels]\n"Mill 300" = { fy = "300 MPa" }\n'
BEAM = next(path for path in STARTERS if path.stem == "floor_beam").read_text("utf-8")


def beam_project(folder, catalogue, text=BEAM):
    (folder / "c.toml").write_text(catalogue)
    (folder / "p.toml").write_text(text.replace("[project]", '[project]\ncatalogues = "c.toml"'))
    return read_project(folder / "p.toml")


def test_a_project_names_entries_of_each_table(tmp_path):
    text = BEAM.replace("WF 350x175x7x11", "mill-380").replace("BJ 37", "Mill 300")
    catalogue = f'{SECTIONS}{STEELS}[loads]\narchive = {{ value = "5 kPa" }}'
    project = beam_project(tmp_path, catalogue, text.replace('"office"', '"archive"'))
    [beam] = project.members
    assert (beam.section.name, beam.section.depth, beam.steel.fy) == ("Mill 380", 380, 300)
    assert beam.loads.live[0].value.value == pytest.approx(0.005)
    assert project.notices == ()


def test_a_catalogues_section_is_a_candidate(tmp_path):
    project = beam_project(tmp_path, SECTIONS)
    for allowed in ([], ["mill 380", "WF 400x200x8x13"]):
        [sized] = size(project, sections=allowed, runners_up=5).members
        weights = {o.candidate.changes["section"]: o.candidate.weight for o in sized.options}
        assert weights["Mill 380"] == pytest.approx((2 * 150 * 10 + 360 * 6) * 7.85e-3)


def test_a_catalogues_gauge_is_a_candidate(tmp_path):
    lighter = CATALOGUE.partition("\n")[2].replace("Trial 0.8", "Trial 0.75")
    write_firm(tmp_path, catalogue=CATALOGUE + lighter.replace("0.1 kPa", "0.09 kPa"))
    path = write_job(tmp_path, [{"deck": "Trial 0.8", "span": "2 m"}])
    assert size(read_project(path)).members[0].member.deck.name == "Trial 0.75"


def test_a_plugin_supplies_sections(tmp_path):
    def unanswered(sheet, member):
        raise Unchecked("none")

    named = {"sections": {"Mill 380": LIGHT}}
    registry = trial_registry(tmp_path, {"any": unanswered}, komposit_named_values=named)
    text = BEAM.replace('["sni-1729-2020"]', '["sni-1729-2020", "trial"]')
    project = parse_project(text, registry=registry)
    [sized] = size(project, sections=["Mill 380"], registry=registry).members
    assert sized.member.section.depth == 380


def test_a_projects_catalogue_is_laid_over_the_firms(tmp_path):
    write_firm(tmp_path, catalogue=CATALOGUE + '[loads]\narchive = { value = "5 kPa" }')
    member = {"deck": "Trial 0.8", "loads": {"live": "archive"}}
    path = write_job(tmp_path, [member], {"catalogues": ["own.toml"]})
    (path.parent / "own.toml").write_text('[loads]\narchive = { value = "6 kPa" }')
    project = read_project(path)
    assert project.members[0].loads.live[0].value.value == pytest.approx(0.006)
    assert 'own.toml:2: "archive" is taken from here' in project.notices[0]


@pytest.mark.parametrize(
    ("entry", "is_noted"),
    [
        ('[loads.Office]\nvalue = "1 kPa"', True),
        ('[loads."1 kPa"]\nvalue = "0.1 kPa"', True),
        ('[steels.BJ37]\nfy = "400 MPa"', True),
        (SECTIONS.replace("Mill 380", "WF 350x175x7x11"), True),
        ('[loads.lobby]\nvalue = "1 kPa"', False),
    ],
)
def test_an_entry_in_use_that_replaces_another_is_noted(tmp_path, entry, is_noted):
    assert len(beam_project(tmp_path, entry).notices) == is_noted


@pytest.mark.parametrize(("mark", "kPa"), [(".", 1.25), (",", 1250)])
def test_a_catalogue_settles_its_own_numbers(tmp_path, mark, kPa):
    (tmp_path / "c.toml").write_text(f'decimal = "{mark}"\nloads.x.value = "1.250 kN/m"')
    heading = {"catalogues": ["c.toml"], "decimal": ","}
    path = write_project(tmp_path, [{"loads": {"live": "x"}}], heading=heading)
    assert read_project(path).members[0].loads.live[0].value.value == pytest.approx(kPa)


@pytest.mark.parametrize(
    ("catalogue", "message"),
    [
        ('[steels.X]\nfy = "300"', r':2: steels."X".fy: '),
        ('[steels.X]\nfu = "300 MPa"', r':1: steels."X".fy: is missing'),
        ('[steels.X]\nfy = "300 MPa"\nfuu = "4"', r':3: steels."X".fuu: is not a key'),
        ('[steel.X]\nfy = "300 MPa"', r':1: steel: .* Did you mean "steels"'),
        ('[steels]\nX = "300 MPa"', r':2: steels."X": must be a table'),
        ('[[steels]]\nname = "X"', r":1: steels: must be a table"),
        ('[decks.D-0.8]\ndepth = "50 mm"', r':1: .* in quotes: \[decks."D-0.8"\]'),
        ('[steels.X]\nname = "Y"', r":2: .* from its heading alone"),
        ('steels."X 1".fy = "300 MPa"\nsteels.x1.fy = "200 MPa"', r':1: .* is "x1" again'),
        ('loads.x.value = "1.250 kPa"', r':1: .* decimal = "," at the top of this file'),
        ("[steels", r": is not valid TOML"),
    ],
)
def test_an_entrys_faults_name_its_file(tmp_path, catalogue, message):
    with pytest.raises(InputError, match=rf"c\.toml{message}"):
        beam_project(tmp_path, catalogue)


def test_text_can_name_no_catalogue():
    text = project_text({}, []).replace('"name" =', 'catalogues = "c.toml", "name" =')
    with pytest.raises(InputError, match="has no folder to be found in"):
        parse_project(text)


def test_a_catalogue_gives_a_load_model(tmp_path):
    crane = '[loads.Crane]\npatterns = [{ axles = ["240 kN", "200 kN"], spacings = ["3 m"] }]'
    (tmp_path / "c.toml").write_text(crane)
    (tmp_path / "komposit.toml").write_text('project.catalogues = ["c.toml"]')
    text = next(path for path in STARTERS if path.stem == "bridge_girder").read_text("utf-8")
    (tmp_path / "p.toml").write_text(re.sub(r"(?m)^traffic = .*", 'traffic = "crane"', text))
    [model] = read_project(tmp_path / "p.toml").members[0].loads.traffic
    assert model.patterns[0].axles == (240e3, 200e3)


def test_a_mistyped_section_is_offered_the_catalogues(tmp_path):
    with pytest.raises(InputError, match='Did you mean "Mill 380"'):
        beam_project(tmp_path, SECTIONS, BEAM.replace("WF 350x175x7x11", "Mil 380"))
