"""The stages of a girder's life, each with its stresses along the span."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    Force,
    Length,
    LineLoad,
    Moment,
    Number,
    Share,
    Stress,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import NotApplicable
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.prestress import force, loading, places, profile, section
from komposit_core.mechanics.prestress.rules import Rules
from komposit_core.mechanics.prestress.scratch import Scratch
from komposit_core.mechanics.prestress.stresses import Actions, Stage
from komposit_core.mechanics.statics import Loading
from komposit_core.model.precast_girder import Handling, PrecastGirder

_COLUMNS = (
    *(Symbol("P", Force), Symbol("e", Length), Symbol("M_b", Moment)),
    *(Symbol("M_c", Moment), Symbol("f_top", Stress), Symbol("f_bottom", Stress)),
    *(Symbol("f_slab_top", Stress), Symbol("f_slab_bottom", Stress)),
)


class Survey(NamedTuple):
    stage: Stage
    l_t: float
    l_end: float
    """How far the end zones reach."""
    stresses: Mapping[float, Mapping[str, float]]
    """By place, then by fibre."""


@equation("l_end")
def precast_end_zone(h: Length, l_t: Length, L: Length) -> Length:
    return min(max(h, l_t), L / 4)


@equation("w_h")
def weight_with_impact(w_self: LineLoad, sign: Number, i: Share) -> LineLoad:
    return w_self * (1 + sign * i)


@equation("M_b", key="M_handling")
def handling_moment(w_h: LineLoad, L: Length, a: Length, x: Length) -> Moment:
    return w_h * (L * max(min(x, L - x) - a, 0) - min(x, L - x) ** 2) / 2


def stresses_at_transfer(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Survey:
    bare = sheet.part(section.precast_section, girder)
    is_late = girder.is_stressed_after_slab
    whole = section.finished_section(sheet, girder, rules) if is_late else None
    prestress = sheet.part(force.prestress_at_transfer, girder, rules).prestress
    carried = loading.at_transfer(sheet, girder)
    stage = Stage("transfer", girder, bare, whole, prestress, carried.moments)
    return _surveyed(sheet, stage, carried.loading)


def stresses_in_handling(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> list[Survey]:
    bare, w = (
        sheet.part(section.precast_section, girder),
        sheet.part(loading.precast_own_weight, girder),
    )
    prestress = None
    if not girder.is_stressed_after_slab:
        prestress = sheet.part(force.prestress_at_transfer, girder, rules).prestress
    handlings = {"lifting": sheet.need(girder.lifting, "lifting")}
    if girder.transport is None:
        sheet.assume(Phrase("transport_as_lifting"))
    else:
        handlings["transport"] = girder.transport
    surveys, L = [], girder.span
    for name, handling in handlings.items():
        for sign, swing in ((1, "down"), (-1, "up"))[: 2 if handling.impact else 1]:
            stage_name = f"{name}_{swing}"
            sheet.note(Phrase("precast_stage_named", name=Phrase(f"precast_stage_{stage_name}")))
            moments = _on_two_supports(
                sheet.step(weight_with_impact, w, sign, handling.impact), L, handling
            )
            stage = Stage(stage_name, girder, bare, None, prestress, moments)
            surveys.append(_along_span(sheet, stage, Loading(L, {}), handling.overhang))
    return surveys


def stresses_at_casting(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Survey:
    require_casting_stage(girder)
    bare, prestress = sheet.part(section.precast_section, girder), None
    if not girder.is_stressed_after_slab:
        prestress = sheet.part(force.prestress_after_losses, girder, rules)
    carried = loading.at_casting(sheet, girder)
    if girder.loads.construction is None and not girder.shored:
        sheet.assume(Phrase("precast_no_construction_load"))
    stage = Stage("casting", girder, bare, None, prestress, carried.moments)
    return _surveyed(sheet, stage, carried.loading)


def require_casting_stage(girder: PrecastGirder) -> None:
    if girder.slab is None and girder.loads.construction is None:
        raise NotApplicable(Phrase("precast_has_no_slab"))
    if girder.shored and not girder.is_stressed_after_slab:
        raise NotApplicable(Phrase("precast_is_shored"))


def stresses_under_sustained_load(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Survey:
    carried = loading.sustained(sheet, girder, rules.serviceability(sheet)[1])
    return _surveyed(
        sheet, after_losses(sheet, girder, rules, "sustained", carried), carried.loading
    )


def stresses_under_dead_load(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Survey:
    carried = loading.dead(sheet, girder)
    return _surveyed(sheet, after_losses(sheet, girder, rules, "dead", carried), carried.loading)


def stresses_under_upward_load(
    sheet: Sheet, girder: PrecastGirder, rules: Rules, with_wind: bool
) -> Survey:
    carried = loading.lifted(sheet, girder, with_wind)
    return _surveyed(sheet, after_losses(sheet, girder, rules, "upward", carried), carried.loading)


def stresses_in_service(sheet: Sheet, girder: PrecastGirder, rules: Rules) -> Survey:
    carried = loading.in_service(sheet, girder)
    stage, L = after_losses(sheet, girder, rules, "service", carried), girder.span
    sheet.assume(Phrase("precast_service_loads"))
    total = carried.total
    x = max(total.peak_sections(L), key=lambda place: total.moment_at(L, place))
    if stage.whole is None or x == L / 2:
        return _surveyed(sheet, stage, carried.loading)
    _show_section(sheet, stage, L / 2, 0.0, ("top", "bottom"))
    _show_section(
        sheet, stage, x, profile.transfer_length(sheet, girder), ("slab_top", "slab_bottom")
    )
    return _along_span(sheet, stage, carried.loading)


def after_losses(
    sheet: Sheet, girder: PrecastGirder, rules: Rules, name: str, carried: loading.Carried
) -> Stage:
    bare = sheet.part(section.precast_section, girder)
    whole = section.finished_section(sheet, girder, rules) if girder.slab else None
    prestress = sheet.part(force.prestress_after_losses, girder, rules)
    return Stage(name, girder, bare, whole, prestress, carried.moments)


def end_zones(sheet: Sheet, girder: PrecastGirder) -> tuple[float, float]:
    l_t = profile.transfer_length(sheet, girder)
    sheet.assume(Phrase("precast_end_zone_assumed"))
    return l_t, sheet.step(precast_end_zone, girder.section.height, l_t, girder.span)


def _on_two_supports(
    w: float, L: float, handling: Handling
) -> Callable[[Sheet, float], tuple[float, float]]:
    return lambda sheet, x: (sheet.step(handling_moment, w, L, handling.overhang, x), 0.0)


def _surveyed(sheet: Sheet, stage: Stage, loads: Loading) -> Survey:
    # Midspan comes first, so that its values are given even if the ends lack an input.
    _show_section(sheet, stage, stage.girder.span / 2, 0.0, tuple(stage.fibres))
    return _along_span(sheet, stage, loads)


def _show_section(sheet: Sheet, stage: Stage, x: float, l_t: float, fibres: Sequence[str]) -> None:
    sheet.note(Phrase("precast_section_at", place=places.at(x)))
    actions = stage.actions(sheet, x, l_t)
    for fibre in fibres:
        is_plain = stage.name == "service" and fibre.startswith("slab")
        stage.show(sheet, actions, fibre, f"f_{fibre}" if is_plain else f"f_{fibre}_{stage.name}")


def _along_span(sheet: Sheet, stage: Stage, loads: Loading, *from_ends: float) -> Survey:
    girder, scratch = stage.girder, Scratch()
    l_t, l_end = sheet.part(end_zones, girder)

    def work(x: float) -> tuple[Actions, dict[str, float]]:
        actions = stage.actions(scratch, x, l_t)
        return actions, stage.stresses(actions)

    zones = (l_end,) if stage.name == "transfer" else ()
    breaks = places.breaks(
        loads, stage.prestress, (l_t, *zones, *profile.kinks(girder), *from_ends)
    )
    found = places.survey(breaks, work, lambda result: result[1].values())
    kept = 4 if stage.whole else 3
    columns = _COLUMNS if stage.whole else (*_COLUMNS[:3], *_COLUMNS[4:6])
    rows = [(places.at(x), (*actions[:kept], *f.values())) for x, (actions, f) in found.items()]
    sheet.table(Phrase("precast_stresses_along_span"), columns, rows)
    if breaks[-1] <= girder.span / 2:
        sheet.note(Phrase("precast_is_symmetric"))
    return Survey(stage, l_t, l_end, {x: f for x, (_, f) in found.items()})
