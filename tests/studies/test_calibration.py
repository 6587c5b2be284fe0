"""Kadir and Sudarmadi's three slabs, against Yulianto's tables 3, 11 and 12."""

import json

import pytest
from pytest import approx

from komposit_core import InputError, calibrate, parse_project
from support import CASES, komposit, project_text
from support.decks import SLAB

SPECIMENS = CASES / "deck-specimens.toml"
TEST = {"load": "30 kN", "shear_span": "1 m", "width": "600 mm"}


def calibration_of(beta=3.0, **changes):
    return calibrate(parse_project(project_text(SLAB, ["sdi-2017"], **changes)), beta=beta)


def test_the_published_specimens():
    found = json.loads(komposit("calibrate", SPECIMENS, "--format", "json").stdout)
    assert [test["measured"] / 1e6 for test in found["tests"]] == approx(
        [27.36, 23.74, 19.99], abs=0.006
    )
    figures = {
        method["id"]: (
            round(100 * method["mean_error"], 1),
            round(method["population"]["phi"], 2),
            round(method["sample"]["phi"], 2),
        )
        for method in found["methods"]
    }
    # The paper rounds d to 105 mm for SDI, and so prints −10.3 % and 0.92.
    assert figures == {
        "sni-2847-2019/deck-flexure-plastic": (35.6, 0.61, 0.58),
        "sni-2847-2019/deck-flexure": (9.5, 0.75, 0.72),
        "sdi-2017/flexure": (-11.3, 0.93, 0.89),
    }
    assert found["few_tests"]


@pytest.mark.parametrize("format", ["text", "md", "html"])
def test_each_document_has_the_figures_and_the_warning(format):
    document = komposit("calibrate", SPECIMENS, "--format", format).stdout
    assert all(words in document for words in ("+35.6 %", "0.93", "27.36", "fewer than 10 tests"))
    assert ("<svg" in document) == (format == "html")


def test_beta():
    found = json.loads(komposit("calibrate", SPECIMENS, "--format", "json", "--beta", "2").stdout)
    # 23.70 / 25.54 × exp(−0.55 × 2 × 0.127)
    assert found["methods"][0]["population"]["phi"] == approx(0.807, abs=1e-3)


def test_one_narrow_specimen_gives_an_error_but_no_factor():
    calibration = calibration_of(test=TEST, loads={"self_weight": False, "live": None})
    assert calibration.measured == {"S1": approx(15e6 / 0.6 + 2.5 * 9e6 / 8)}
    [method] = calibration.methods
    assert (len(method.predictions), method.population, method.sample) == (1, None, None)


def test_a_specimen_that_cannot_be_predicted_is_named():
    calibration = calibration_of(test=TEST, deck={"embossment": None})
    assert (calibration.is_complete, calibration.methods[0].unpredicted) == (False, ["S1"])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({}, "no member has one"),
        ({"test": TEST, "deck": {"mass": None}}, 'member "S1": deck.mass'),
        ({"test": TEST, "beta": float("nan")}, "reliability index"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        calibration_of(**changes)
