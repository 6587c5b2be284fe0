"""Komposit's public API: the names below, and the `__all__` of each mechanics module among them.

Nothing else in this package is promised to stay as it is. A name is imported on first use, so a
command pays only for what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_HOMES = {
    # Checking a project
    "reading.project_file": "parse_project read_project",
    "engine.running": "check_project",
    "engine.registry": "Registry",
    "engine.results": "CheckResult MemberResult Result Status Verdict",
    "report.rendering": "render write_report",
    "errors": "InputError Problem",
    "version": "VERSION",
    # Questions beyond a check
    "studies.calibration": "calibrate",
    "studies.sizing": "size",
    "studies.rating": "rate",
    "studies.span_tables": "span_table",
    # Writing a plugin
    "engine.hooks": "API_VERSION Code hookimpl",
    "engine.checks": "Check check checks_in",
    "engine.kinds": "MemberKind",
    "calculation.equation": "Symbol condition equation",
    "calculation.sheet": "Sheet",
    "calculation.figures": "Curve DepthDiagram Drawing Shape SpanDiagram",
    "calculation.phrases": "Figures Phrase Text",
    "calculation.outcome": (
        "Comparison NotApplicable Outcome Unchecked at_least at_most for_information governing"
    ),
    "calculation.dimensions": (
        "Angle Area AreaLoad Density Duration Force Inertia Length LineLoad Moment Number "
        "PerLength Quantity SectionModulus Share Stress UnitWeight Warping exact quantity"
    ),
    # Members
    "model.record": "Flaw InvalidValue Plausible Record",
    "model.project": "Project",
    "model.member": "Member",
    "model.materials": "Concrete Steel",
    "model.loads": "Loads",
    "model.deck": "Deck",
    "model.deck_slab": "DeckSlab",
    "model.floor_beam": "FloorBeam",
    "model.bridge_girder": "BridgeGirder",
    "model.precast_girder": "PrecastGirder",
    "model.tendon": "Tendon",
}
_MECHANICS = (
    "bridge",
    "composite_girder",
    "concrete_properties",
    "deck_strip",
    "floor",
    "prestress",
    "statics",
)

if TYPE_CHECKING:  # the same names again, for type checkers and editors
    from komposit_core.calculation.dimensions import (
        Angle as Angle,
        Area as Area,
        AreaLoad as AreaLoad,
        Density as Density,
        Duration as Duration,
        Force as Force,
        Inertia as Inertia,
        Length as Length,
        LineLoad as LineLoad,
        Moment as Moment,
        Number as Number,
        PerLength as PerLength,
        Quantity as Quantity,
        SectionModulus as SectionModulus,
        Share as Share,
        Stress as Stress,
        UnitWeight as UnitWeight,
        Warping as Warping,
        exact as exact,
        quantity as quantity,
    )
    from komposit_core.calculation.equation import (
        Symbol as Symbol,
        condition as condition,
        equation as equation,
    )
    from komposit_core.calculation.figures import (
        Curve as Curve,
        DepthDiagram as DepthDiagram,
        Drawing as Drawing,
        Shape as Shape,
        SpanDiagram as SpanDiagram,
    )
    from komposit_core.calculation.outcome import (
        Comparison as Comparison,
        NotApplicable as NotApplicable,
        Outcome as Outcome,
        Unchecked as Unchecked,
        at_least as at_least,
        at_most as at_most,
        for_information as for_information,
        governing as governing,
    )
    from komposit_core.calculation.phrases import Figures as Figures, Phrase as Phrase, Text as Text
    from komposit_core.calculation.sheet import Sheet as Sheet
    from komposit_core.engine.checks import Check as Check, check as check, checks_in as checks_in
    from komposit_core.engine.hooks import (
        API_VERSION as API_VERSION,
        Code as Code,
        hookimpl as hookimpl,
    )
    from komposit_core.engine.kinds import MemberKind as MemberKind
    from komposit_core.engine.registry import Registry as Registry
    from komposit_core.engine.results import (
        CheckResult as CheckResult,
        MemberResult as MemberResult,
        Result as Result,
        Status as Status,
        Verdict as Verdict,
    )
    from komposit_core.engine.running import check_project as check_project
    from komposit_core.errors import InputError as InputError, Problem as Problem
    from komposit_core.mechanics import (
        bridge as bridge,
        composite_girder as composite_girder,
        concrete_properties as concrete_properties,
        deck_strip as deck_strip,
        floor as floor,
        prestress as prestress,
        statics as statics,
    )
    from komposit_core.model.bridge_girder import BridgeGirder as BridgeGirder
    from komposit_core.model.deck import Deck as Deck
    from komposit_core.model.deck_slab import DeckSlab as DeckSlab
    from komposit_core.model.floor_beam import FloorBeam as FloorBeam
    from komposit_core.model.loads import Loads as Loads
    from komposit_core.model.materials import Concrete as Concrete, Steel as Steel
    from komposit_core.model.member import Member as Member
    from komposit_core.model.precast_girder import PrecastGirder as PrecastGirder
    from komposit_core.model.project import Project as Project
    from komposit_core.model.record import (
        Flaw as Flaw,
        InvalidValue as InvalidValue,
        Plausible as Plausible,
        Record as Record,
    )
    from komposit_core.model.tendon import Tendon as Tendon
    from komposit_core.reading.project_file import (
        parse_project as parse_project,
        read_project as read_project,
    )
    from komposit_core.report.rendering import render as render, write_report as write_report
    from komposit_core.studies.calibration import calibrate as calibrate
    from komposit_core.studies.rating import rate as rate
    from komposit_core.studies.sizing import size as size
    from komposit_core.studies.span_tables import span_table as span_table
    from komposit_core.version import VERSION as VERSION
else:
    _HOME_OF = {name: home for home, names in _HOMES.items() for name in names.split()}
    __all__ = sorted([*_HOME_OF, *_MECHANICS])

    def __getattr__(name: str) -> object:
        if name in _MECHANICS:
            return import_module(f"{__name__}.mechanics.{name}")
        if name in _HOME_OF:
            return getattr(import_module(f"{__name__}.{_HOME_OF[name]}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
