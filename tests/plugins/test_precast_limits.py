"""Every limit of both codes passes one girder and fails another, at the value that it should."""

import pytest
from pytest import approx

from komposit_core import check_project, read_project
from support import ROOT, Checked, result_of
from support.precast import ACI, BEAM, DECKED, SNI, STRAIGHT, beam, decked

BOTH = (ACI, SNI)
CRUSHING = {"tendon": {**STRAIGHT, "area": "3000 mm2"}}
OVERLOAD = {"loads": {"live": "300 kN/m"}}
WET = {"loads": {"construction": "60 kN/m"}}
UNBONDED = {"tendon": {"bonded": False}, "bars": {"fy": "400 MPa", "height": "50 mm"}}

# name: (changes that fail it, {code: the capacity, where it is a plain number})
LIMITS = {
    "concrete-strength": ({"slab": {"concrete": {"fc": "16 MPa"}}}, {SNI: 25}),
    "tendon-jacking": ({"tendon": {"jacking_stress": "1489 MPa"}}, {ACI: 1488, SNI: 1488}),
    "tendon-after-transfer": ({"tendon": {"initial_stress": "1373 MPa"}}, {ACI: 0.82 * 1674}),
    "tendon-anchorage": ({"tendon": {"initial_stress": "1303 MPa"}}, {ACI: 1302, SNI: 1302}),
    "transfer-compression": (CRUSHING, {ACI: 15, SNI: 15}),
    "transfer-compression-ends": (CRUSHING, {SNI: 17.5}),
    "transfer-tension": (CRUSHING, {ACI: 1.25, SNI: 1.25}),
    "transfer-tension-ends": (CRUSHING, {ACI: 2.5, SNI: 2.5}),
    "handling-compression": (CRUSHING, {ACI: 15, SNI: 17.5}),
    "handling-tension": (CRUSHING, {ACI: 2.5, SNI: 2.5}),
    "casting-compression": (WET, {ACI: 16.2, SNI: 21.6}),
    "casting-tension": (WET, {ACI: 3, SNI: 3.72}),
    "casting-flexure": (WET, dict.fromkeys(BOTH)),
    "sustained-compression": ({"loads": {"dead": "30 kN/m"}}, {SNI: 16.2}),
    "service-compression": (OVERLOAD, {ACI: 16.2, SNI: 21.6}),
    "slab-compression": (OVERLOAD, {ACI: 11.25, SNI: 15}),
    "service-tension": (OVERLOAD, {ACI: 3, SNI: 3.72}),
    "flexure": (OVERLOAD, dict.fromkeys(BOTH)),
    "reinforcement-limit": ({"tendon": {"area": "9000 mm2"}}, {ACI: 0.36 * 0.85}),
    "cracking-reserve": ({"tendon": {"area": "300 mm2"}, "shored": True}, dict.fromkeys(BOTH)),
    "shear": (OVERLOAD, dict.fromkeys(BOTH)),
    "web-crushing": (OVERLOAD, dict.fromkeys(BOTH)),
    "stirrup-area": ({"stirrups": {"diameter": "4 mm"}}, dict.fromkeys(BOTH)),
    "stirrup-spacing": ({"stirrups": {"spacing": "601 mm"}}, {ACI: 600, SNI: 600}),
    "horizontal-shear": (OVERLOAD, dict.fromkeys(BOTH)),
    "tie-spacing": ({"interface": {"ties": {"spacing": "601 mm"}}}, {ACI: 600, SNI: 600}),
    "deflection-live": (OVERLOAD, dict.fromkeys(BOTH, 16_000 / 360)),
    "deflection-long-term": (OVERLOAD, dict.fromkeys(BOTH, 16_000 / 240)),
}


@pytest.mark.parametrize(
    ("code", "name"), [(code, name) for name, (_, codes) in LIMITS.items() for code in codes]
)
def test_passes_and_fails(code, name):
    failing, capacities = LIMITS[name]
    passed = decked(code)[name]
    assert (passed.status, decked(code, **failing)[name].status) == ("pass", "fail")
    if capacities[code] is not None:
        assert passed.outcome.capacity == approx(capacities[code])


@pytest.mark.parametrize("code", BOTH)
@pytest.mark.parametrize(("area", "status"), [(800, "pass"), (799, "fail")])
def test_an_unbonded_tendon_needs_bonded_bars(code, area, status):
    bars = {**UNBONDED["bars"], "area": f"{area} mm2"}
    assert beam(code, **{**UNBONDED, "bars": bars})["bonded-bars"].status == status


def test_stress_relieved_strand_is_limited_by_its_yield():
    checked = beam(tendon={"relaxation": "stress-relieved"})
    assert checked["tendon-jacking"].outcome.capacity == approx(0.94 * 0.85 * 1860)


@pytest.mark.parametrize(
    ("code", "options"), [(ACI, {"higher_tension": True}), (SNI, {"prestress_class": "T"})]
)
def test_higher_tension_only_by_option(code, options):
    loads = {"live": "16 kN/m"}  # 5.04 MPa at the soffit
    assert beam(code, loads=loads)["service-tension"].status == "fail"
    check = beam(code, loads=loads, options=options)["service-tension"]
    assert (check.status, *check.outcome[:2]) == ("pass", approx(5.04), 6)


@pytest.mark.parametrize(("live", "name"), [(13, "U"), (14, "T"), (19, "C")])
def test_classes(live, name):
    check = beam(SNI, loads={"live": f"{live} kN/m"})["service-class"]
    assert check.reason.blanks == {"name": name}


@pytest.mark.parametrize(
    ("changes", "name", "key"),
    [
        ({"concrete": {"fci": None}}, "transfer-compression", "concrete.fci"),
        ({"spacing": None}, "flexure", "spacing"),
        ({"lifting": None}, "handling-tension", "lifting"),
        ({"interface": None}, "horizontal-shear", "interface"),
        ({"tendon": {"method": None}}, "transfer-tension", "tendon.method"),
        ({"tendon": {"method": "pretensioned"}}, "shear", "tendon.size"),
        ({"tendon": {"jacking_stress": None}}, "tendon-jacking", "tendon.jacking_stress"),
        ({"tendon": {"initial_stress": None}}, "flexure", "tendon.initial_stress"),
        ({"tendon": {"bonded": False}}, "bonded-bars", "bars"),
    ],
)
def test_a_missing_input_is_named_and_transfer_values_survive(changes, name, key):
    checked = decked(**changes)
    assert (checked[name].status, checked[name].reason.blanks) == ("unchecked", {"key": key})
    assert ("f_top_transfer" in checked.values) == (key != "tendon.initial_stress")


@pytest.mark.parametrize("loads", [{"live": None}, {"factored": SNI}])
def test_nothing_in_service_passes_without_usable_live_load(loads):
    checked = decked(loads=loads)
    for name in ("service-tension", "flexure", "shear", "horizontal-shear", "deflection-live"):
        assert checked[name].status == "unchecked"
    assert checked["transfer-compression"].status == "pass"


def test_a_case_that_the_code_does_not_combine_is_reported():
    assert beam(SNI, loads={"earth": "1 kN/m"})["load-cases"].status == "unchecked"


def test_both_codes_stand_side_by_side():
    [member] = result_of(DECKED, BOTH).members
    assert {"transfer", "service_stress", "flexure", "shear"} <= member.side_by_side.keys()
    assert Checked(BEAM, ACI)["slab-compression"].status == "not_applicable"


@pytest.mark.parametrize(
    "path", ["komposit_core/data/starters/precast_girder.toml", "examples/precast-car-park.toml"]
)
def test_starter_and_example_pass(path):
    assert check_project(read_project(ROOT / path)).verdict == "pass"


def test_the_limits_are_borrowed_for_external_tendons():
    floor = {
        "id": "B1",
        "kind": "floor_beam",
        "span": "7 m",
        "spacing": "3 m",
        "section": "WF 400x200x7x11",
        "steel": "BJ 37",
        "slab": {"thickness": "120 mm", "concrete": "25 MPa"},
        "loads": {"live": "6 kPa", "traffic": "1 kPa"},
    }
    tendon = {"strands": 2, "size": "12.7 mm", "grade": 250, "height": "-4 cm"}

    def statuses(**changes):
        return [check.status for check in Checked(floor, ACI, **changes).member.checks]

    assert statuses() == ["not_applicable"] * 3
    assert statuses(tendon={**tendon, "initial_stress": "1724 MPa"}) == [
        "unchecked",
        "fail",
        "fail",
    ]
    modest = {**tendon, "jacking_stress": "1300 MPa", "initial_stress": "1200 MPa"}
    assert statuses(tendon=modest) == ["pass"] * 3
