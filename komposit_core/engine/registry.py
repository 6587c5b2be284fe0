"""The installed codes, each imported only when it is first asked for."""

from collections.abc import Iterable, Mapping
from functools import cache, cached_property

from komposit_core.engine.entry_points import EntryPoint, entry_points
from komposit_core.engine.hooks import ENTRY_POINT_GROUP
from komposit_core.engine.kinds import BUILT_IN_KINDS, MemberKind, built_in_kind
from komposit_core.engine.plugin import Plugin, load_plugin
from komposit_core.errors import InputError, suggestion


class Registry:
    """`extra` maps code ids to plugin modules that are not installed, as in a plugin's tests."""

    def __init__(self, extra: Mapping[str, object] | None = None) -> None:
        self._extra = dict(extra or {})
        self._loaded: dict[str, Plugin] = {}

    @cached_property
    def _entry_points(self) -> dict[str, list[EntryPoint]]:
        found: dict[str, list[EntryPoint]] = {}
        for entry_point in entry_points(ENTRY_POINT_GROUP):
            found.setdefault(entry_point.name, []).append(entry_point)
        return found

    @property
    def code_ids(self) -> list[str]:
        return sorted({*self._entry_points, *self._extra})

    def plugin(self, code_id: str) -> Plugin:
        """Raises InputError if the code is unknown or its plugin is unusable."""
        if code_id not in self._loaded:
            if code_id not in self.code_ids:
                hint = suggestion(code_id, self.code_ids)
                raise InputError(f'"{code_id}" is not an installed code. {hint}')
            try:
                self._loaded[code_id] = self._load(code_id)
            except (Exception, SystemExit) as failure:
                cause = "" if type(failure) is ValueError else f"{type(failure).__name__}: "
                raise InputError(
                    f'the plugin "{code_id}" cannot be used: {cause}{failure}. '
                    "Repair or reinstall it, or leave it out of codes"
                ) from failure
        return self._loaded[code_id]

    def _load(self, code_id: str) -> Plugin:
        if code_id in self._extra:
            return load_plugin(code_id, self._extra[code_id], "", self.plugin)
        entry_point, *rivals = self._entry_points[code_id]
        if rivals:
            modules = " and ".join(each.value for each in (entry_point, *rivals))
            raise ValueError(f"{modules} both claim that id")
        return load_plugin(code_id, entry_point.load(), entry_point.version, self.plugin)

    def kind(self, name: str, code_ids: Iterable[str]) -> MemberKind:
        """A built-in kind, or one that a plugin among `code_ids` adds."""
        added = [kind for code_id in code_ids for kind in self.plugin(code_id).kinds]
        matches = {kind.member: kind for kind in added if kind.member.kind == name}
        if len(matches) + (name in BUILT_IN_KINDS) > 1:
            modules = ", ".join(member.__module__ for member in matches)
            raise InputError(f'the kind "{name}" is defined twice ({modules}). Enable only one')
        if name in BUILT_IN_KINDS:
            return built_in_kind(name)
        if not matches:
            known = [*BUILT_IN_KINDS, *(kind.member.kind for kind in added)]
            raise InputError(f'"{name}" is not a kind of member. {suggestion(name, known)}')
        return next(iter(matches.values()))


@cache
def installed() -> Registry:
    """The registry of this process."""
    return Registry()
