import pytest

from komposit_core import InputError, parse_project
from support import project_text
from support.precast import ACI, BEAM, DECKED, LINKS, PRETENSIONED, STRAIGHT, beam

WET = {"humidity": "70 %"}
I_SHAPE = {
    "shape": "I",
    "top_flange": "500x150 mm",
    "web": "700x180 mm",
    "bottom_flange": "600x200 mm",
}
PLANK = {"shape": "hollow-core", "width": "1.2 m", "depth": "600 mm", "cores": 6}


def corners(*points):
    return [{"x": f"{x} mm", "y": f"{y} mm"} for x, y in points]


def polygon(*voids, outer=((0, 0), (400, 0), (400, 900), (0, 900))):
    holes = [{"points": corners(*void)} for void in voids]
    return {"shape": "polygon", "points": corners(*outer), "voids": holes or None}


def faults(base, **changes):
    with pytest.raises(InputError) as raised:
        parse_project(project_text(base, [ACI], **changes))
    return [problem.key for problem in raised.value.problems]


@pytest.mark.parametrize(
    ("tendon", "key"),
    [
        ({"grade": None}, "grade"),
        ({"fpu": "1860 MPa"}, "grade"),
        ({"fpy": "1900 MPa"}, "fpy"),
        ({"strands": 12}, "area"),
        ({"area": None}, "strands"),
        ({"area": None, "strands": 12, "size": "14 mm"}, "size"),
        ({"profile": "straight"}, "end_height"),
        ({"end_height": None}, "end_height"),
        ({"end_height": "100 mm"}, "end_height"),
        ({"end_height": "1100 mm"}, "end_height"),
        ({**STRAIGHT, "height": "-40 mm"}, "height"),
        ({"deviator": "4 m"}, "deviator"),
        ({"profile": "harped", "deviator": "9 m"}, "deviator"),
        ({"from": "1 m"}, ""),
        ({"from": "3 m", "to": "2 m"}, "to"),
        ({"initial_stress": "1450 MPa"}, "initial_stress"),
        ({"itemised_losses": WET}, "loss"),
        ({"loss": None, "itemised_losses": {**WET, "friction": 0.2}}, "itemised_losses.friction"),
        (
            {**PRETENSIONED, "loss": None, "itemised_losses": {**WET, "age": "3 days"}},
            "itemised_losses.age",
        ),
        ({**PRETENSIONED, "bonded": False}, "bonded"),
        ({**PRETENSIONED, "stressed": "after-slab"}, "stressed"),
        ({"stressed": "after-slab"}, "stressed"),
    ],
)
def test_a_tendon_that_contradicts_itself_or_its_girder(tendon, key):
    assert faults(BEAM, tendon=tendon) == [f"tendon.{key}".rstrip(".")]


@pytest.mark.parametrize(
    ("section", "key"),
    [
        ({"shape": "L"}, "shape"),
        ({"width": "400 mm"}, "shape"),
        ({**I_SHAPE, "web": "180x700 mm"}, "web"),
        ({**I_SHAPE, "web": "700 by 180"}, "web"),
        ({**I_SHAPE, "top_taper": "400 mm", "bottom_taper": "400 mm"}, "web"),
        ({"shape": "T", "top_flange": "200x100 mm", "web": "700x300 mm"}, "web"),
        ({"shape": "double-T", "top_flange": "500x100 mm", "web": "700x300 mm"}, "web"),
        ({**PLANK, "core_diameter": "600 mm"}, "core_diameter"),
        ({**PLANK, "core_diameter": "200 mm"}, "cores"),
        (polygon(outer=((0, 0), (400, 0))), "points"),
        (polygon(outer=((0, 0), (400, 0), (0, 900), (300, 900))), "points"),
        (polygon(outer=((0, 0), (400, 0), (200, 900))), "points"),
        (polygon([(500, 100), (600, 100), (600, 200)]), "voids"),
        (polygon([(300, 100), (600, 100), (600, 200)]), "voids"),
        (polygon([(50, 50), (350, 50), (200, 800)], [(190, 99), (210, 99), (200, 200)]), "voids"),
    ],
)
def test_a_section_that_cannot_be_built(section, key):
    assert faults({**BEAM, "section": section}) == [f"section.{key}"]


@pytest.mark.parametrize(
    ("base", "changes", "key"),
    [
        (BEAM, {"span": "0.9 m", "lifting": None}, "section"),
        (BEAM, {"spacing": "300 mm"}, "spacing"),
        (BEAM, {"shored": True}, "shored"),
        (BEAM, {"interface": "roughened"}, "interface"),
        (BEAM, {"lifting": {"overhang": "8 m"}}, "lifting.overhang"),
        (BEAM, {"stirrups": {"fy": None}}, "stirrups.fy"),
        (BEAM, {"stirrups": {**LINKS, "end_spacing": "100 mm"}}, "stirrups.end_spacing"),
        (BEAM, {"bars": {"area": "500 mm2", "fy": "400 MPa", "height": "900 mm"}}, "bars.height"),
        (BEAM, {"top_bars": {"count": 2, "fy": "400 MPa"}}, "top_bars.area"),
        (DECKED, {"interface": {"width": "500 mm"}}, "interface.width"),
        (DECKED, {"slab": {"deck": {"depth": "50 mm", "ribs": "across"}}}, "slab.deck"),
    ],
)
def test_a_girder_that_contradicts_itself(base, changes, key):
    assert faults(base, **changes) == [key]


@pytest.mark.parametrize(
    ("steel", "area"),
    [
        ({"size": "0.5 in", "grade": 270}, 98.7),
        ({"size": "0.6 in", "grade": 270}, 140.0),
        ({"size": "12.7 mm", "grade": 250}, 92.9),
        ({"size": "0.375 in", "grade": None, "fpu": "270 ksi"}, 54.8),
    ],
)
def test_strand_areas_of_astm_a416(steel, area):
    assert beam(tendon={"area": None, "strands": 10, **steel}).A_ps == pytest.approx(10 * area)
