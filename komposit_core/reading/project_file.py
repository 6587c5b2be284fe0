"""Reading a project, and finding all of its faults at once."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from komposit_core.engine.registry import Registry, installed
from komposit_core.errors import InputError, Problem, suggestion
from komposit_core.model.project import Project, Schedule, Source
from komposit_core.reading import limits
from komposit_core.reading.located import Faults, Located
from komposit_core.reading.members import Entry, read_defaults, read_members
from komposit_core.reading.records import RecordReader
from komposit_core.reading.settings import Settings
from komposit_core.reading.source_files import decoded, read_source
from komposit_core.reading.toml_file import TomlFile, require_known_format
from komposit_core.reading.waivers import read_waivers

if TYPE_CHECKING:
    from komposit_core.reading.surroundings import Surroundings

FIRM_FILE = "komposit.toml"
_SECTIONS = (
    "format",
    "project",
    "options",
    "defaults",
    "member",
    "schedule",
    "waiver",
    "confirmed",
)
_SCHEDULE_SUFFIXES = (".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")


def read_project(
    path: str | os.PathLike[str],
    *,
    codes: Sequence[str] = (),
    decimal: str | None = None,
    registry: Registry | None = None,
) -> Project:
    """Read a project file, a CSV file or a workbook. Raises InputError with its problems.

    `codes` replaces the codes of the project and of its members, and `decimal` its decimal mark.
    The nearest komposit.toml, in the file's folder or above, supplies what the project leaves open.
    """
    return ProjectReader(codes, decimal, registry).read(Path(path))


def parse_project(
    text: str,
    *,
    codes: Sequence[str] = (),
    decimal: str | None = None,
    registry: Registry | None = None,
) -> Project:
    """As `read_project`, from the text of a project file. It can name no other files."""
    return ProjectReader(codes, decimal, registry).from_toml(TomlFile("<text>", text))


def firm_file_for(folder: Path) -> Path | None:
    """The nearest, in that folder or above. One that cannot be read is found all the same."""
    real = Path(os.path.realpath(folder))
    for each in (real, *real.parents):
        if os.path.lexists(found := each / FIRM_FILE):
            is_near = not folder.is_absolute() and found.drive == Path.cwd().drive
            return Path(os.path.relpath(found)) if is_near else found
    return None


@attrs.frozen
class ProjectReader:
    codes: Sequence[str] = ()
    decimal: str | None = None
    registry: Registry | None = None
    needs_codes: bool = True

    def read(self, path: Path) -> Project:
        if path.name.lower() == FIRM_FILE:
            message = (
                "holds a firm's settings, and is not a project. Give a project file or a schedule "
                "in its folder or below; a project needs another name"
            )
            raise InputError(Problem(message, str(path)))
        data, source = read_source(path)
        if not _is_schedule(path, data):
            return self.from_toml(TomlFile(str(path), decoded(data, str(path)), source))
        from komposit_core.reading.schedules import schedule_entries

        # A schedule alone is a project that sets nothing but its name.
        file = TomlFile(str(path), "")
        name = path.stem.encode(errors="replace").decode()
        document = file.document.holding({"project": {"name": name}})
        settings, around = self._settings(document, source)
        entries = schedule_entries(data, str(path), Schedule(file=path.name), settings)
        return self._project(settings, {}, entries, [source], around)

    def from_toml(self, file: TomlFile) -> Project:
        require_known_format(file)
        settings, around = self._settings(file.document, file.source)
        defaults = read_defaults(settings)
        entries = list(map(Entry, settings.faults.tables(settings.document, "member")))
        for table in (*defaults.values(), *(entry.table for entry in entries)):
            settings.enable_codes_of(table)
        sources = [file.source] if file.source else []
        for table in settings.faults.tables(settings.document, "schedule"):
            entries += _named_schedule(table, settings, sources)
        return self._project(settings, defaults, entries, sources, around)

    def _settings(
        self, document: Located, source: Source | None
    ) -> tuple[Settings, "Surroundings | None"]:
        faults = Faults()
        for name in document.raw:
            if name not in _SECTIONS:
                message = f"is not a key here. {suggestion(name, _SECTIONS)}"
                faults.add(message, document.place(name), name)
        registry, folder = self.registry or installed(), source.path.parent if source else None
        firm, whole = None, document
        if folder and (path := firm_file_for(folder)):
            from komposit_core.reading.firm_file import read_firm

            firm = read_firm(path, registry)
            whole = document.over(firm.beneath(document, folder, bool(self.codes)))
        settings = Settings(whole, registry, faults, self.codes, self.decimal)
        heading = settings.heading
        if not (firm or heading.catalogues or heading.templates or "confirmed" in document.raw):
            return settings, None
        from komposit_core.reading.surroundings import Surroundings

        return settings, Surroundings(settings, document, folder, firm)

    def _project(
        self,
        settings: Settings,
        defaults: dict[str, Located],
        entries: Sequence[Entry],
        sources: Sequence[Source],
        around: "Surroundings | None",
    ) -> Project:
        faults, document, reader = settings.faults, settings.document, settings.reader()
        if len(entries) > limits.MEMBERS:
            raise InputError(Problem(limits.TOO_MANY_MEMBERS, document.place()))
        if not entries and not faults.problems:
            message = "there are no members. Add a [[member]]; komposit init writes one"
            faults.add(message, document.place())
        project = Project(
            heading=settings.heading,
            options=settings.options(reader),
            members=tuple(read_members(entries, defaults, settings, reader)),
            sources=tuple(dict.fromkeys(sources)),
            notices=tuple(faults.notices),
        )
        lacks_codes = not project.heading.codes and any(m.codes is None for m in project.members)
        if self.needs_codes and lacks_codes:
            codes = ", ".join(settings.registry.code_ids)
            message = f"no code is enabled. Use --code, or list some as codes: {codes}"
            faults.add(message, document.place("project", "codes"), "project.codes")
        waivers = read_waivers(project, {entry.id for entry in entries}, settings, reader)
        faults.raise_any()
        project = attrs.evolve(project, waivers=waivers)
        return around.added_to(project) if around else project


def _named_schedule(table: Located, settings: Settings, sources: list[Source]) -> list[Entry]:
    """Its file is found from the project's folder, and added to `sources`."""
    from komposit_core.reading.schedules import schedule_entries

    faults = settings.faults
    if (schedule := faults.read(RecordReader(), table, Schedule, "schedule.")) is None:
        return []
    if not sources:
        message = "has no folder to be found in. Save the project, and read it from its file"
        faults.add(message, table.place("file"), "schedule.file")
        return []
    path = sources[0].path.parent / schedule.file.replace("\\", "/")
    try:
        data, source = read_source(path)
    except InputError as failure:
        faults.add(str(failure), table.place("file"), "schedule.file")
        return []
    sources.append(source)
    return schedule_entries(data, str(path), schedule, settings)


def _is_schedule(path: Path, data: bytes) -> bool:
    suffix = path.suffix.lower()
    if suffix in _SCHEDULE_SUFFIXES or data.startswith(b"PK\3\4"):
        return True
    if suffix == ".txt":  # Excel's "Unicode Text", or a project to whose name Notepad added this
        toml = rf"(?m)^[ \t]*\[*[ \t]*({'|'.join(_SECTIONS)})[ \t]*[\]=]"
        return not re.search(toml, decoded(data, str(path)))
    return False
