import pytest

from komposit_core import InputError, parse_project, render
from komposit_core.reading.named_values import Library
from support import ROOT, Checked, komposit, project_text, result_of
from support.floors import BEAM, TENDON

PLATE = {"width": "150 mm", "thickness": "10 mm"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"connection": "140 %"}, "1 % to 100 %"),
        ({"connection": "900 N"}, "half the span together"),
        ({"connection": 0.6}, "has no unit"),
        ({"camber": "50 cm"}, "twentieth of the span"),
        ({"studs": {"spacing": "4.5 m"}}, "no stud on half the span"),
        ({"tendon": TENDON, "cover_plate": PLATE}, "make two members"),
        ({"cover_plate": {**PLATE, "to": "9 m"}}, "beyond the span"),
        ({"cover_plate": {**PLATE, "from": "4 m", "to": "4.5 m"}}, "too short"),
        ({"cover_plate": {**PLATE, "from": "5 m", "to": "4 m"}}, "beyond from"),
        ({"tendon": {**TENDON, "height": "450 mm"}}, "above the steel"),
        ({"tendon": {**TENDON, "height": "-4 m"}}, "below the beam"),
        ({"tendon": {**TENDON, "bonded": True}}, "never bonded"),
        ({"tendon": {**TENDON, "to": "9 m"}}, "beyond the span"),
        ({"loads": {"live": "ofice"}}, "office"),
    ],
)
def test_bad_input_is_refused_with_its_remedy(changes, message):
    with pytest.raises(InputError, match=message):
        parse_project(project_text(BEAM, ["sni-1729-2020"], **changes))


@pytest.mark.parametrize("code", ["sni-1729-2020", "aisc-asd-1978"])
@pytest.mark.parametrize("name", ["office", "Kantor"])
def test_an_occupancy_is_a_live_load_that_the_report_sources(code, name):
    beam = Checked(BEAM, code, loads={"live": name})
    assert beam.w_live == pytest.approx(2.4 * 2)
    report = render(beam.result, "html")
    assert "2.4 kPa" in report
    assert "SNI 1727:2020" in report
    assert "4.3-1" in report


def test_every_occupancy_reads_and_has_both_names():
    names = Library().names("loads")
    assert len(names) == 46
    values = [Checked(BEAM, "sni-1729-2020", loads={"live": name}).w_live for name in names]
    assert values[::2] == values[1::2]


def test_strengthening_adds_limit_states_that_stay_in_view():
    def uncovered(codes, **changes):
        return set(result_of(BEAM, codes, **changes).members[0].not_covered)

    assert "plate_welds" in uncovered(["sni-1729-2020"], cover_plate="150x10 mm")
    assert {"stressing", "tendon_stress"} <= uncovered(["sni-1729-2020"], tendon=TENDON)
    assert uncovered(["aisc-asd-1978"], tendon=TENDON) >= {"tendon_stress", "tendon_details"}
    assert "tendon_stress" not in uncovered(["aisc-asd-1978", "aci-318-89"], tendon=TENDON)


@pytest.mark.parametrize("code", ["sni-1729-2020", "aisc-asd-1978"])
def test_the_starter_passes_with_every_check_answered(tmp_path, code):
    file = tmp_path / "beam.toml"
    assert komposit("init", "floor_beam", "-o", file).exit_code == 0
    assert komposit("check", file, "--code", code).exit_code == 0


def test_the_example_fails_until_it_is_strengthened():
    file = ROOT / "examples" / "strengthened-floor.toml"
    exits = [
        komposit("check", file, "--member", m).exit_code for m in ("existing", "tendon", "plate")
    ]
    assert exits == [1, 0, 0]
