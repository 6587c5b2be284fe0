"""The plugin of docs/plugins.md, which adds one of everything that a plugin can."""

import re
import sys
from math import pi
from pathlib import Path

import pytest

from komposit_core import InputError, Registry, check_project, read_project, render
from komposit_core.cli import init
from komposit_core.testing import conformance
from komposit_core.testing.kit import ASPECTS
from support import ROOT, komposit, result_of
from support.authoring import follow_tutorial, generated, imported
from support.decks import SLAB
from support.girders import GIRDER


@pytest.fixture(scope="module")
def acme(tmp_path_factory):
    folder = generated(tmp_path_factory.mktemp("tutorial"))
    follow_tutorial(folder)
    with imported(folder) as module:
        yield module


@pytest.fixture
def registry(acme):
    return Registry({"acme": acme})


@pytest.mark.parametrize("aspect", ASPECTS)
def test_it_conforms(acme, aspect):
    conformance(acme)(aspect)  # fails the test on any fault


def test_its_checks_run_beside_another_code_and_take_its_option(registry):
    options = {"acme": {"span_to_depth": 20}}
    [slab] = result_of(SLAB, ["sdi-2017", "acme"], options=options, registry=registry).members
    assert slab.check("acme/thickness").ratio == pytest.approx(3000 / 20 / 125)
    assert {check.code for check in slab.side_by_side["flexure"]} == {"sdi-2017", "acme"}


@pytest.mark.parametrize(("live", "status"), [(100, "pass"), (5000, "fail")])
def test_its_girder_is_checked_at_first_yield(registry, live, status):
    loads = {"self_weight": False, "dead": "200 kN.m", "live": f"{live} kN.m"}
    [girder] = result_of({**GIRDER, "loads": loads}, ["acme"], registry=registry).members
    check = girder.check("acme/girder-yielding")
    assert check.outcome.demand == pytest.approx((1.3 * 200 + 2 * live) * 1e6)
    assert check.status == status


def test_its_girder_rule_refuses_moving_traffic(registry):
    loads = {"traffic": {"name": "Acme crane", "distribution": 1}}
    [girder] = result_of({**GIRDER, "loads": loads}, ["acme"], registry=registry).members
    assert girder.check("acme/girder-yielding").status == "unchecked"


def test_the_tutorials_own_test_holds(acme, monkeypatch):
    tutorial = (ROOT / "docs/plugins.md").read_text("utf-8")
    [source] = re.findall(r"(?s)```python\n(.*?)```", tutorial)
    monkeypatch.chdir(Path(acme.__file__).parents[1])
    names = {**vars(sys.modules[__name__]), "komposit_acme": acme}
    exec(source, names)
    assert names["slab"].check("acme/thickness").ratio > 0


def test_its_kind_has_a_starter_that_is_checked_and_reported(registry, tmp_path, monkeypatch):
    monkeypatch.setattr(init, "installed", lambda: registry)
    assert komposit("init", "hanger", "--code", "acme", "-o", tmp_path / "h.toml").exit_code == 0
    result = check_project(read_project(tmp_path / "h.toml", registry=registry), registry=registry)
    assert result.member("H1").governing.ratio == pytest.approx(30e3 / (0.9 * 240 * pi * 64))
    assert "Anchorage" in render(result, "html")


def test_its_names_are_known_only_where_it_is_enabled(registry):
    slab = {**SLAB, "deck": "Acme 50", "loads": {"live": "plant room"}}
    [checked] = result_of(slab, ["acme"], registry=registry).members
    assert checked.member.deck.area == 1000
    assert checked.member.loads.live[0].value.value == pytest.approx(7.5e-3)
    with pytest.raises(InputError, match="Acme 50"):
        result_of(slab, ["sdi-2017"], registry=registry)

    girder = {**GIRDER, "section": "PG 600", "steel": "Rod 300"}
    [checked] = result_of(girder, ["aashto-1994", "acme"], registry=registry).members
    assert checked.values("aashto-1994")["A_s"].value == 200 * 12 + 570 * 8 + 250 * 18
    assert checked.member.steel.fy == 300


def test_its_load_model_is_applied_by_another_code(registry):
    loads = {"traffic": {"name": "Acme crane", "distribution": 1}}
    girder = {**GIRDER, "span": "20 m", "loads": loads}
    [checked] = result_of(girder, ["aashto-1994", "acme"], registry=registry).members
    assert checked.values("aashto-1994")["M_live"].value == pytest.approx(1.1 * 200e3 * 20e3 / 4)


@pytest.mark.parametrize("code", ["acme", "sdi-2017"])
def test_its_template_applies_only_where_it_is_enabled(registry, code):
    page = render(result_of(SLAB, [code], registry=registry), "html")
    assert ("Includes the office rules of Acme. Komposit" in page) == (code == "acme")
