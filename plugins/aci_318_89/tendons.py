"""Tendon stresses (18.5.1), in a precast girder or, by custom, outside a steel beam."""

from komposit_core import (
    FloorBeam,
    NotApplicable,
    Outcome,
    Phrase,
    PrecastGirder,
    Sheet,
    Tendon,
    check,
    prestress,
)

from .rules import RULES

Prestressed = PrecastGirder | FloorBeam
_KINDS = (PrecastGirder, FloorBeam)


def _tendon(sheet: Sheet, member: Prestressed) -> Tendon:
    if member.tendon is None:
        raise NotApplicable(Phrase("member_has_no_tendon"))
    if isinstance(member, FloorBeam):
        sheet.assume(Phrase("limits_are_borrowed"))
    return member.tendon


@check("tendon-jacking", concerns=_KINDS)
def jacking(sheet: Sheet, member: Prestressed) -> Outcome:
    tendon = _tendon(sheet, member)
    f_pj = sheet.need(tendon.jacking_stress, "tendon.jacking_stress")
    return prestress.tendon_check(sheet, tendon, "f_pj", f_pj, 0.94, 0.80)


@check("tendon-after-transfer", concerns=_KINDS)
def after_transfer(sheet: Sheet, member: Prestressed) -> Outcome:
    tendon = _tendon(sheet, member)
    if isinstance(member, PrecastGirder):
        f_pi = prestress.peak_after_transfer(sheet, member, RULES)
    else:
        f_pi = sheet.need(tendon.initial_stress, "tendon.initial_stress")
    return prestress.tendon_check(sheet, tendon, "f_p_i", f_pi, 0.82, 0.74)


@check("tendon-anchorage", concerns=_KINDS)
def anchorage(sheet: Sheet, member: Prestressed) -> Outcome:
    tendon = _tendon(sheet, member)
    if isinstance(member, PrecastGirder):
        f_pa = prestress.at_anchorages(sheet, member)
    else:
        f_pa = sheet.need(tendon.initial_stress, "tendon.initial_stress")
    return prestress.tendon_check(sheet, tendon, "f_pa", f_pa, None, 0.70)
