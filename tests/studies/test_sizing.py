import json

import attrs
import pytest

from komposit_core import (
    FloorBeam,
    Loads,
    Number,
    PrecastGirder,
    at_most,
    parse_project,
    read_project,
    size,
)
from komposit_core.model.section_table import find_section, tabulated_sections
from komposit_core.model.steel_section import NamedSection
from support import komposit, project_text
from support.decks import SLAB
from support.plugins import trial_registry
from support.starters import starter, starter_path, verdict_with

SMARTDEK = {
    **dict.fromkeys(("depth", "thickness", "area", "inertia", "section_modulus", "mass")),
    "name": "SMARTDEK 1.0",
}


def under_trial(kind, folder, function, concerns):
    project = starter(kind, codes=("trial",), loads=Loads())
    return size(
        project, registry=trial_registry(folder, {"a": function}, concerns=concerns)
    ).members[0]


def test_the_sized_beam_passes_and_no_lighter_one_does():
    project = starter("floor_beam")
    [sized] = size(project).members
    beam, mass = sized.member, find_section(sized.member.section.name).mass
    assert verdict_with(project, beam) == "pass"
    assert [option.candidate.weight for option in sized.options] == sorted(
        option.candidate.weight for option in sized.options
    )

    def passes(section, count):
        studs = attrs.evolve(beam.studs, count=count)
        return verdict_with(project, beam, section=section, studs=studs) == "pass"

    counts = range(beam.studs.per_rib, 45, beam.studs.per_rib)
    lighter = [NamedSection(name=row.name) for row in tabulated_sections() if row.mass < mass]
    assert lighter
    assert not any(passes(section, count) for section in lighter for count in counts)
    assert not any(passes(beam.section, count) for count in counts if count < beam.studs.count)


def test_the_sized_girder_passes_and_none_with_fewer_strands_does():
    project = starter("precast_girder")
    girder = size(project, runners_up=0).members[0].member
    tendons = [attrs.evolve(girder.tendon, strands=n + 1) for n in range(girder.tendon.strands)]
    passing = [verdict_with(project, girder, tendon=tendon) == "pass" for tendon in tendons]
    assert passing == [False] * (len(tendons) - 1) + [True]


def test_a_deck_slab_takes_the_lightest_gauge_and_thickness():
    text = project_text(SLAB, ["sdi-2017"], span="2.6 m", spans=2, deck=SMARTDEK)
    project = parse_project(text)
    [sized] = size(project, runners_up=1).members
    # The least cover, 51 + 50.8 mm, rounds up to 105.
    assert sized.options[0].candidate.changes == {"deck": "SMARTDEK 1.0", "thickness": 105}
    assert verdict_with(project, sized.member) == "pass"
    assert verdict_with(project, sized.member, thickness=100) == "fail"
    longer = size(parse_project(text.replace("2.6 m", "3.1 m"))).members[0]
    assert longer.member.deck.name == "SMARTDEK 1.2"


def test_a_strength_given_for_one_gauge_is_not_lent_to_a_thinner_one():
    project = parse_project(project_text(SLAB, ["sdi-2017"], span="1.5 m", deck=SMARTDEK))
    assert size(project).members[0].member.deck.name == "SMARTDEK 1.0"
    [thin] = size(project, decks=["SMARTDEK 0.7"]).members
    assert (thin.options, thin.nearest[0].checked.verdict) == ((), "incomplete")


def test_passing_need_not_be_monotonic(tmp_path):
    def only(wanted, given):
        return at_most(0.5 if given in wanted else 2.0, 1.0, Number, ("S", "R"))

    girder = under_trial(
        "precast_girder", tmp_path, lambda sheet, g: only({3, 17}, g.tendon.strands), PrecastGirder
    )
    assert [option.candidate.member.tendon.strands for option in girder.options] == [3, 17]

    wanted = {("WF 200x100x5.5x8", 4), ("WF 500x200x10x16", 2)}
    beam = under_trial(
        "floor_beam",
        tmp_path,
        lambda sheet, b: only(wanted, (b.section.name, b.studs.count)),
        FloorBeam,
    )
    assert {tuple(option.candidate.changes.values()) for option in beam.options} == wanted


def test_an_error_is_never_a_pass(tmp_path):
    def errs_when_few(sheet, girder):
        return at_most(1 / (girder.tendon.strands // 5), 1.0, Number, ("S", "R"))

    assert (
        under_trial("precast_girder", tmp_path, errs_when_few, PrecastGirder).member.tendon.strands
        == 5
    )


def test_limits_and_the_nearest_candidate():
    project = starter("floor_beam")
    assert size(project, sections=["WF 600"]).members[0].member.section.name == "WF 596x199x10x15"
    assert size(project, max_depth=300).members[0].member.section.plates.depth <= 300
    [sized] = size(project, sections=["WF 100x50x5x7", "WF 150x75x5x7"]).members
    assert (sized.member, sized.nearest[0].candidate.changes["section"]) == (
        sized.original,
        "WF 150x75x5x7",
    )


def test_a_plate_girder_competes_with_the_table():
    project = starter("bridge_girder")
    [sized] = size(project, runners_up=0).members
    assert verdict_with(project, sized.member) == "pass"


def test_the_resized_project_is_a_new_file_that_passes(tmp_path):
    new = tmp_path / "new.toml"
    run = komposit("size", starter_path("floor_beam"), "-o", new)
    assert (run.exit_code, "Lightest that passes" in run.stdout) == (0, True)
    assert komposit("check", new).exit_code == 0
    assert read_project(new).members[0] == size(starter("floor_beam")).members[0].member
    assert komposit("size", new, "-o", new).exit_code == 2


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        (("--max-depth", "15 cm"), 1, "Nothing passes"),
        (("--max-depth", "5 cm"), 1, "nothing to try"),
        (("--max-depth", "150"), 2, "no unit"),
        (("--section", "WF 401"), 2, "not in the table"),
        (("--deck", "SMARTDECK 1.0"), 2, '"SMARTDEK 1.0"'),
    ],
)
def test_the_command_says_why(arguments, code, words):
    run = komposit("size", starter_path("floor_beam"), *arguments)
    assert (run.exit_code, words in run.output) == (code, True)


def test_strengthening_compares_each_profile_with_a_plate(tmp_path):
    beam = {
        "id": "B1",
        "kind": "floor_beam",
        "span": "7 m",
        "spacing": "3 m",
        "shored": True,
        "section": "WF 400x200x7x11",
        "steel": "BJ 37",
        "slab": {"thickness": "12 cm", "concrete": "30 MPa"},
        "studs": {"diameter": "19 mm", "height": "90 mm", "fu": "450 MPa", "count": 28},
        "loads": {"superimposed": "2 kPa", "live": "10 kPa"},
    }
    path = tmp_path / "beam.toml"
    path.write_text(project_text(beam, ["aisc-asd-1978", "aci-318-89"]))
    run = komposit("size", path, "--strengthen", "--format", "json", "-o", tmp_path / "new.toml")
    [found] = json.loads(run.stdout)["members"]
    options = {option["family"]: option for option in found["options"]}
    assert options.keys() == {"straight", "triangular", "trapezoidal", "parabolic", "cover_plate"}
    assert [option["family"] for option in found["nearest"]] == ["none"]
    weights = [option["weight"] for option in found["options"]]
    assert weights == sorted(weights)
    strands = options["straight"]["changes"]["tendon.strands"]
    assert options["straight"]["weight"] == pytest.approx(strands * 98.7e-6 * 7 * 7850)
    assert komposit("check", tmp_path / "new.toml").exit_code == 0
    assert "parabolic tendon" in komposit("size", path, "--strengthen").stdout
