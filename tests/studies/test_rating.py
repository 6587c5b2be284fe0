import csv
import json

import attrs
import pytest
from pytest import approx

from komposit_core import Number, at_most, parse_project, rate, span_table
from komposit_core.engine.kinds import BUILT_IN_KINDS
from support import komposit, project_text
from support.decks import I_CR, SLAB, Y_CC
from support.plugins import trial_registry
from support.starters import starter, starter_path, verdict_with

PROPPED = {**SLAB, "props": 2}


def rated(codes=("sni-2847-2019",), registry=None, **changes):
    project = parse_project(project_text(PROPPED, codes, **changes), registry=registry)
    return rate(project, registry=registry).members[0]


def with_load(member, case, factor):
    items = tuple(item.scaled(factor) for item in getattr(member.loads, case))
    return attrs.evolve(member.loads, **{case: items})


@pytest.mark.parametrize("kind", BUILT_IN_KINDS)
def test_the_rated_load_passes_and_one_percent_more_fails(kind):
    project = starter(kind)
    [found] = rate(project).members
    for code, capacity in found.by_code.items():
        if capacity.finding == "unlimited":
            continue
        loads = [with_load(found.member, found.case, capacity.factor * more) for more in (1, 1.01)]
        verdicts = [
            verdict_with(project, found.member, loads=each, codes=(code,)) for each in loads
        ]
        assert verdicts == ["pass", "fail"], code
    least = min(each.factor for each in found.by_code.values() if each.factor)
    assert found.overall.factor == approx(least, rel=1e-3)


@pytest.mark.parametrize("live", ["3 kPa", "0 kPa", None, ["1 kPa", "1 kPa"]])
def test_a_rating_by_hand(live):
    found = rated(loads={"live": live})
    w_u = 0.65 * 300 * I_CR / (125 - Y_CC) * 8 / 3000**2
    assert found.load.value * found.overall.factor * 1000 == approx((w_u - 4.8) / 1.6, rel=1e-3)
    assert found.overall.limits[0].id == "sni-2847-2019/deck-flexure"


def test_a_member_that_fails_unloaded_has_no_rating():
    found = rated(concrete="15 MPa").overall
    assert (found.finding, found.factor) == ("fails_unloaded", None)


def test_an_unchecked_item_leaves_only_an_upper_bound_even_if_waived():
    waiver = {
        "member": "S1",
        "check": "sni-2847-2019/deck-cover",
        "reason": "Seen",
        "by": "Checker",
    }
    found = rated(mesh={"cover": None}, waivers=[waiver]).overall
    assert (found.finding, found.factor) == ("incomplete", None)
    assert found.upper_bound == approx(rated().overall.factor)


def live_kpa(slab):
    return slab.loads.live[0].value.value * 1000


def test_a_rating_stops_at_the_first_load_that_fails_or_errs(tmp_path):
    def fails_in_a_band(sheet, slab):
        return at_most(
            2.0 if 4 < live_kpa(slab) < 6 else live_kpa(slab) / 20, 1.0, Number, ("S", "R")
        )

    def errs_when_loaded(sheet, slab):
        return at_most(1.0, (2 - live_kpa(slab)) ** 0.5 + 1, Number, ("S", "R"))

    for function, limit in ((fails_in_a_band, 4), (errs_when_loaded, 2)):
        found = rated(["trial"], trial_registry(tmp_path, {"a": function}))
        assert found.overall.factor * 3 == approx(limit, rel=1e-3)


def test_checks_that_ignore_the_load_give_no_rating(tmp_path):
    registry = trial_registry(
        tmp_path, {"a": lambda sheet, slab: at_most(0.5, 1.0, Number, ("S", "R"))}
    )
    assert rated(["trial"], registry).overall[:2] == ("unlimited", None)


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        ({}, 0, "The greatest loads.live"),
        ({"concrete": "15 MPa"}, 1, "fails with no loads.live at all"),
        ({"mesh": None}, 3, "That is not a rating"),
    ],
)
def test_the_command(tmp_path, changes, code, words):
    (tmp_path / "p.toml").write_text(project_text(PROPPED, ["sni-2847-2019"], **changes))
    run = komposit("rate", tmp_path / "p.toml")
    assert (run.exit_code, words in run.stdout) == (code, True)
    [member] = json.loads(komposit("rate", tmp_path / "p.toml", "--format", "json").stdout)[
        "members"
    ]
    assert (member["load"] is None) == bool(code)


def test_each_cell_of_a_span_table_is_the_rating_of_that_slab():
    project = parse_project(project_text(PROPPED, ["sni-2847-2019"]))
    [table] = span_table(project, spans=[3000, 2000], thicknesses=[40, 125, 150]).members
    for span, (impossible, *cells) in zip((2, 3), table.cells, strict=True):
        assert impossible is None
        for h, cell in zip((125, 150), cells, strict=True):
            alone = rated(span=f"{span} m", thickness=f"{h} mm", loads={"live": "1 kPa"})
            assert cell.factor == approx(alone.overall.factor)


def test_a_beams_table_keeps_the_stud_spacing():
    project = starter("floor_beam")
    [beam] = project.members
    [table] = span_table(project, spans=[beam.span * 0.75, beam.span]).members
    [[shorter], [own]] = table.cells
    [found] = rate(project).members
    assert own.factor * 1e-3 == approx(found.load.value * found.overall.factor, rel=1e-3)
    assert shorter.factor > own.factor


def test_span_table_formats(tmp_path):
    outputs = [tmp_path / f"t.{extension}" for extension in ("html", "md", "csv", "json")]
    ranges = ("--span", "2m:3,5m:1,5m", "--thickness", "12 cm")
    run = komposit(
        "span-table", starter_path("deck_slab"), *ranges, *(a for o in outputs for a in ("-o", o))
    )
    assert run.exit_code == 0
    page, markdown, sheet, data = (path.read_text("utf-8-sig") for path in outputs)
    assert "<svg" in page
    assert "| fails<br>" in markdown
    short, long = csv.DictReader(sheet.splitlines())
    exact = json.loads(data)["members"][0]["cells"][0]["load"] * 1000
    assert exact * 0.99 < float(short["Load"]) <= exact
    assert (long["Load"], long["Status"], long["Clause"]) == ("", "fails", "2.4.A")


@pytest.mark.parametrize(
    ("changes", "arguments", "message"),
    [
        ({"loads": {"dead": "2 kN.m"}}, (), "belongs to one span"),
        ({"loads": {"live": ["2 kPa", "9 kN"]}}, (), "has a point load"),
        ({"loads": {"self_weight": False}}, ("--thickness", "15 cm"), "would not follow"),
        ({}, ("--span", "3"), "no unit"),
        ({}, ("--span", "3m:2m:1m"), "no range"),
        ({}, ("-o", "t.pdf"), "no known extension"),
    ],
)
def test_span_table_refusals(tmp_path, changes, arguments, message):
    (tmp_path / "p.toml").write_text(project_text(PROPPED, ["sni-2847-2019"], **changes))
    run = komposit("span-table", tmp_path / "p.toml", *arguments)
    assert (run.exit_code, message in run.stderr) == (2, True)
