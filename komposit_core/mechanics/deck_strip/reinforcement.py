"""Mesh and bars in the strip. `key` is the layer's key in the project file."""

from math import pi

from komposit_core.calculation.dimensions import Area, Length
from komposit_core.calculation.equation import Symbol, equation
from komposit_core.calculation.phrases import Phrase
from komposit_core.calculation.sheet import Sheet
from komposit_core.model.deck import STRIP_WIDTH
from komposit_core.model.reinforcement import Reinforcement


@equation("A")
def layer_steel_area(d_b: Length, b: Length, s: Length) -> Area:
    return pi * d_b**2 / 4 * b / s


@equation("z")
def layer_centre_depth(c_c: Length, d_b: Length) -> Length:
    return c_c + d_b / 2


_SUBSCRIPTS = {"mesh": "mesh", "top_bars": "top"}
_AREAS = {key: layer_steel_area.named(f"A_{name}") for key, name in _SUBSCRIPTS.items()}
_GIVEN = {key: Symbol(f"A_{name}", Area, "layer_steel_area") for key, name in _SUBSCRIPTS.items()}
_DEPTHS = {key: layer_centre_depth.named(f"z_{name}") for key, name in _SUBSCRIPTS.items()}


def layer_area(sheet: Sheet, layer: Reinforcement | None, key: str) -> float:
    layer = sheet.need(layer, key)
    if layer.diameter is not None and layer.spacing is not None:
        return sheet.step(_AREAS[key], layer.diameter, STRIP_WIDTH, layer.spacing)
    return sheet.given(_GIVEN[key], sheet.need(layer.area, f"{key}.area"), Phrase("as_given"))


def layer_depth(sheet: Sheet, layer: Reinforcement | None, key: str) -> float:
    """Of the bars' centres, below the top of the slab."""
    layer = sheet.need(layer, key)
    cover = sheet.need(layer.cover, f"{key}.cover")
    return sheet.step(_DEPTHS[key], cover, sheet.need(layer.diameter, f"{key}.diameter"))
