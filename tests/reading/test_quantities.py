import pytest
from hypothesis import given, strategies as st

from komposit_core.calculation import dimensions as d
from komposit_core.reading.quantities import read_quantity
from komposit_core.testing.calculator import pint_unit, units


def read(text, dimension, decimal=None):
    return read_quantity(text, (d.dimension_of(dimension),), decimal).value


@pytest.mark.parametrize(
    ("dimension", "spellings", "in_pint"),
    [
        (d.Length, "cm CM", "cm"),
        (d.Length, "m meter", "m"),
        (d.Length, "in inch", "inch"),
        (d.Length, "ft", "foot"),
        (d.Area, "cm2 cm² cm^2", "cm**2"),
        (d.Inertia, "in4 in⁴", "inch**4"),
        (d.Force, "kN KN kn", "kN"),
        (d.Force, "kg kgf", "kgf"),
        (d.Force, "t ton", "force_metric_ton"),
        (d.Force, "kip kips", "kip"),
        (d.Moment, "kN.m kNm kN·m kN-m kN*m", "kN*m"),
        (d.Moment, "t.m tm", "force_metric_ton*m"),
        (d.Moment, "kg.m kgm", "kgf*m"),
        (d.Moment, "kip.ft kip-ft ft-kip", "kip*foot"),
        (d.Stress, "MPa Mpa N/mm2 N/mm²", "MPa"),
        (d.Stress, "kg/cm2", "kgf/cm**2"),
        (d.Stress, "ksi", "ksi"),
        (d.Stress, "psi", "psi"),
        (d.AreaLoad, "kPa kN/m2 kN/m^2", "kPa"),
        (d.AreaLoad, "kg/m2", "kgf/m**2"),
        (d.AreaLoad, "psf lb/ft2", "lbf/foot**2"),
        (d.LineLoad, "kN/m kN/m' kN/m’", "kN/m"),
        (d.LineLoad, "t/m", "force_metric_ton/m"),
        (d.LineLoad, "klf kip/ft", "kip/foot"),
        (d.LineLoad, "plf", "lbf/foot"),
        (d.UnitWeight, "kg/m3", "kgf/m**3"),
        (d.UnitWeight, "pcf", "lbf/foot**3"),
        (d.AreaPerMetre, "in2/ft", "inch**2/foot"),
        (d.PerLength, "/m 1/m", "1/m"),
        (d.Share, "%", "percent"),
        (d.Angle, "deg °", "degree"),
    ],
)
def test_units_agree_with_pint(dimension, spellings, in_pint):
    held = pint_unit(d.dimension_of(dimension).unit)
    expected = (units().Quantity(4.5, in_pint) / held).to("").magnitude
    for spelling in spellings.split():
        assert read(f"4,5 {spelling}", dimension) == pytest.approx(expected, rel=1e-12), spelling


@pytest.mark.parametrize(
    ("text", "decimal", "value"),
    [
        ("2,5", None, 2.5),
        ("2,5", ".", 2.5),
        ("0.566", ",", 0.566),
        ("1.250", ".", 1.25),
        ("1.250", ",", 1250),
        ("4,481", ",", 4.481),
        ("4,481", ".", 4481),
        ("1.250,5", None, 1250.5),
        ("1,250.5", None, 1250.5),
        ("1.250.000", None, 1_250_000),
        ("1\u00a0250,5", None, 1250.5),
        ("1234.567", None, 1234.567),
        ("4.097e5", None, 409_700),
        ("\u22124", None, -4),
        (".5", None, 0.5),
    ],
)
def test_decimal_marks(text, decimal, value):
    assert read(f"{text} mm", d.Length, decimal) == value


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1.250 mm", "could be 1250 or 1.25"),
        ("12", "no unit"),
        ("12 kN", "wrong kind"),
        ("12 mm2/m", "wrong kind"),
        ("12 cubits", "not known"),
        ("1,2,3 mm", "not a number"),
        ("1.25.0 mm", "not a number"),
        ("10³ mm", "not known"),
        ("2½ in", "not known"),
        ("2 5 mm", "not known"),
        ("nan mm", "does not begin with a number"),
        ("1e999 mm", "not a usable number"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(ValueError, match=message):
        read(text, d.Length)


@given(st.text() | st.text("0123456789.,e-+ mkN/^²", max_size=14))
def test_any_text_gives_a_number_or_a_refusal(text):
    try:
        assert abs(read(text, d.Length)) < 1e30
    except ValueError as refusal:
        assert type(refusal) is ValueError
