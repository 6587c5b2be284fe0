"""From the loads that the user gave to loads on one span."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from komposit_core.calculation.dimensions import (
    AreaLoad,
    Force,
    Length,
    LineLoad,
    Moment,
    MomentPerMetre,
    Quantity,
    dimension_of,
    new_tuple,
    quantity,
)
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.outcome import Unchecked
from komposit_core.calculation.phrases import Phrase, Text
from komposit_core.calculation.sheet import Sheet
from komposit_core.mechanics.statics.naming import case_name, for_case, symbol_for_case
from komposit_core.mechanics.statics.span_load import SpanLoad, superposed
from komposit_core.model.loads import Load, Loads

SELF_WEIGHT = "self_weight"

_AREA_LOAD, _LINE_LOAD, _FORCE = map(dimension_of, (AreaLoad, LineLoad, Force))
_UNIFORM = Symbol("w", LineLoad, "line_load")


@equation("w")
def line_load(q: AreaLoad, b: Length) -> LineLoad:
    return q * b


@equation("w")
def line_loads_together(q: AreaLoad, b: Length, w: LineLoad) -> LineLoad:
    return q * b + w


@equation("w")
def cases_together(w: LineLoad) -> LineLoad:
    return w


@equation("P")
def crosswise_line_load(w: LineLoad, b: Length) -> Force:
    return w * b


@equation("M_given", empirical=True)
def moment_over_width(m: MomentPerMetre, b: Length) -> Moment:
    return m * b / 1000


_shear_over_width = crosswise_line_load.named("V_given", label="shear_over_width", w="v")


class Loading(NamedTuple):
    """A span and its cases: those that the user gave, and the self weights that were added."""

    span: float
    cases: Mapping[str, SpanLoad]
    factored: bool | str = False

    def unfactored(self, *cases: str) -> list[str]:
        """Those of `cases` that are present. Unchecked if any of them came with its factor."""
        present = [case for case in cases if case in self.cases]
        if self.factored and not all(case.startswith("self_") for case in present):
            raise Unchecked(Phrase("needs_service_loads"))
        return present


def span_loading(
    sheet: Sheet, loads: Loads, span: float, width: float | None, self_weights: Mapping[str, float]
) -> Loading:
    """Resolve each case over the tributary `width`.

    `self_weights` are line loads, by case names that begin with "self_". They never count as
    factored by the user.
    """
    if loads.traffic and loads.models:
        raise Unchecked(Phrase("load_model_is_not_static"))
    cases = {case: SpanLoad(weight) for case, weight in self_weights.items()}
    if not loads.self_weight:
        sheet.assume(Phrase("self_weight_left_out"))
    if loads.factored:
        sheet.assume(Phrase("loads_are_factored"))
    for case, items in loads.given().items():
        cases[case] = _case_load(sheet, case, items, span, width)
    return Loading(span, cases, loads.factored)


def service_load(sheet: Sheet, loading: Loading, name: str, *cases: str) -> SpanLoad:
    """The unfactored sum of those `cases` that are present, shown as `w_<name>`."""
    present = loading.unfactored(*cases)
    if len(present) == 1:
        return loading.cases[present[0]]
    if present:
        rows = [(case_name(case), (loading.cases[case].uniform,)) for case in present]
        sheet.total(for_case(cases_together, name), rows)
    return superposed((1.0, loading.cases[case]) for case in present)


def _case_load(
    sheet: Sheet, case: str, items: Sequence[Load], span: float, width: float | None
) -> SpanLoad:
    uniform: list[tuple[Text, Quantity]] = []
    patches, points = [], []
    moment, shear, shear_is_known = 0.0, 0.0, True
    for number, item in enumerate(items, 1):
        value = item.value
        if value is None or value.dimension not in (_AREA_LOAD, _LINE_LOAD, _FORCE):
            M, V = _given_effects(sheet, case, number, item, width)
            moment, shear = moment + M, shear + (V or 0.0)
            shear_is_known &= V is not None
        elif item.at is not None or value.dimension == _FORCE:
            P = value.value
            if value.dimension == _LINE_LOAD:
                b = sheet.need(width, "spacing")
                P = sheet.step(for_case(crosswise_line_load, case, number), P, b)
            points.append((P, span / 2 if item.at is None else item.at))
        elif item.from_ is not None or item.to is not None:
            w = value.value
            if value.dimension == _AREA_LOAD:
                w = sheet.step(for_case(line_load, case, number), w, sheet.need(width, "spacing"))
            patches.append((w, item.from_ or 0.0, span if item.to is None else item.to))
        else:
            uniform.append((item.name or str(number), value))
    w = _uniform_load(sheet, case, uniform, width) if uniform else 0.0
    fields = w, tuple(patches), tuple(points), moment, shear if shear_is_known else None
    return new_tuple(SpanLoad, fields)


def _uniform_load(
    sheet: Sheet, case: str, items: Sequence[tuple[Text, Quantity]], width: float | None
) -> float:
    if len(items) == 1:
        [(_, (value, dimension))] = items
        if dimension != _AREA_LOAD:
            return sheet.given(symbol_for_case(_UNIFORM, case), value)
        return sheet.step(for_case(line_load, case), value, sheet.need(width, "spacing"))
    areas = [(name, load.value) for name, load in items if load.dimension == _AREA_LOAD]
    lines = [(name, load.value) for name, load in items if load.dimension != _AREA_LOAD]
    b = sheet.need(width, "spacing") if areas else width or 0.0
    if not lines:
        return sheet.total(for_case(line_load, case), [(name, (q, b)) for name, q in areas])
    rows = [(name, (q, b, 0.0)) for name, q in areas] + [(name, (0.0, b, w)) for name, w in lines]
    return sheet.total(for_case(line_loads_together, case), rows)


def _given_effects(
    sheet: Sheet, case: str, number: int, item: Load, width: float | None
) -> tuple[float, float | None]:
    moment = item.given_moment or quantity(0.0, Moment)
    M = moment.value
    if moment.is_a(MomentPerMetre):
        M = sheet.step(for_case(moment_over_width, case, number), M, sheet.need(width, "spacing"))
    if item.shear is None:
        return M, None
    V = abs(item.shear.value)
    if item.shear.is_a(LineLoad):
        V = sheet.step(for_case(_shear_over_width, case, number), V, sheet.need(width, "spacing"))
    return M, V
