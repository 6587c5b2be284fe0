"""The conformance kit finds each kind of fault."""

import pytest

from komposit_core.testing import conformance
from support.authoring import generated, imported, replace_in

FORMULA = "return f_y * I_cr / (h - y_cc)"


@pytest.mark.parametrize(
    ("aspect", "file", "old", "new", "message"),
    [
        ("catalogue", "flexure.py", '@check("flexure"', '@check("bending"', "no catalogue entry"),
        ("catalogue", "__init__.py", "def komposit_code", "def other", "no komposit_code hook"),
        ("dimensions", "flexure.py", FORMULA, "return f_y * I_cr", "mixes dimensions"),
        ("printing", "flexure.py", "phi * M_n", "M_n if phi > 1 else 0", "printable"),
        ("phrases", "catalogue.toml", "axis_is_among_ribs =", "other =", "axis_is_among_ribs"),
        ("phrases", "catalogue.toml", '= "flexure"', '= "bowing"', "limit_state_bowing"),
        (
            "phrases",
            "catalogue.toml",
            'title = "Slabs',
            'title.id = "Pelat"\ntitle.en = "',
            "summary.id",
        ),
        ("examples", "flexure.py", FORMULA, f"{FORMULA} * 1.01", r"M_n is 25\.98.*not 25.73 kN.m"),
        ("examples", "flexure.py", "PHI, M_n)", "PHI / 0, M_n)", "ZeroDivisionError"),
        ("examples", "__init__.py", 'files(__name__) / "examples.toml"', "None", "no worked"),
    ],
)
def test_a_fault_fails_its_test(tmp_path, aspect, file, old, new, message):
    folder = generated(tmp_path)
    replace_in(folder / "komposit_acme" / file, old, new)
    with imported(folder) as plugin, pytest.raises(pytest.fail.Exception, match=message):
        conformance(plugin)(aspect)


def test_a_mistyped_kind_would_never_be_checked_and_so_fails(tmp_path):
    folder = generated(tmp_path)
    replace_in(folder / "komposit_acme/flexure.py", "concerns=DeckSlab", 'concerns="deck_slap"')
    replace_in(folder / "komposit_acme/catalogue.toml", "deck_slab =", "deck_slap =")
    with pytest.raises(ValueError, match='Did you mean "deck_slab"'), imported(folder):
        pass
