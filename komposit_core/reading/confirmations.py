"""Confirmed clauses, each of which must name a real check."""

from contextlib import suppress

from komposit_core.engine.registry import Registry
from komposit_core.errors import InputError, suggestion
from komposit_core.model.firm import Confirmation
from komposit_core.reading.located import Faults, Located
from komposit_core.reading.records import RecordReader


def read_confirmations(
    document: Located, registry: Registry, faults: Faults
) -> dict[str, Confirmation]:
    """By check id."""
    found: dict[str, Confirmation] = {}
    reader = RecordReader()
    for table in faults.tables(document, "confirmed"):
        if each := faults.read(reader, table, Confirmation, "confirmed."):
            twice = f'"{each.check}" is confirmed twice. Keep one' * (each.check in found)
            if fault := twice or _fault_of(each, registry):
                faults.add(fault, table.place("check"), "confirmed.check")
            found[each.check] = each
    return found


def _fault_of(confirmation: Confirmation, registry: Registry) -> str:
    check, code = confirmation.check, confirmation.code
    if code not in registry.code_ids:
        hint = suggestion(code, registry.code_ids)
        return f'"{check}" does not begin with an installed code, as in CODE/CHECK. {hint}'
    with suppress(InputError):  # a broken plugin stops only the projects that enable it
        known = [clause.id for clause in registry.plugin(code).catalogue.clauses.values()]
        if check not in known:
            return f'"{check}" is not a check. {suggestion(check, known)}'
    return ""
