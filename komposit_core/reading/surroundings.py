"""All that is read with a project: the firm's settings, catalogues, templates and logo."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.resources import files
from pathlib import Path

import attrs

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Project, Source
from komposit_core.reading.confirmations import read_confirmations
from komposit_core.reading.firm_file import Firm
from komposit_core.reading.located import Located
from komposit_core.reading.named_files import path_from, read_named
from komposit_core.reading.settings import Settings
from komposit_core.reading.source_files import decoded
from komposit_core.reading.toml_file import TomlFile

_TEMPLATE_SUFFIXES = (".j2", ".css")


class Surroundings:
    """`own` is the project's document alone, and `folder` is None if it came from no file."""

    def __init__(
        self, settings: Settings, own: Located, folder: Path | None, firm: Firm | None
    ) -> None:
        self._settings, self._own, self._folder, self._firm = settings, own, folder, firm
        self._sources: list[Source] = [firm.file.source] if firm and firm.file.source else []
        self._confirmations = {
            **(firm.confirmations if firm else {}),
            **read_confirmations(own, settings.registry, settings.faults),
        }
        known = len(settings.faults.problems)
        self._read_catalogues()
        if len(settings.faults.problems) > known:
            settings.faults.raise_any()  # or each member that names an entry would add false ones
        self._templates: dict[Path, str] = {}
        if name := settings.heading.templates:
            with self._named_at(settings.document, "templates"):
                self._read_templates(self._path_of("templates", name))
        if firm and (name := settings.heading.logo) and self._is_the_firms("logo"):
            with self._named_at(settings.document, "logo"):
                self._read(self._path_of("logo", name))

    def added_to(self, project: Project) -> Project:
        settings, firm, catalogues = self._settings, self._firm, self._settings.catalogues
        named = [plugin.named_values for plugin in settings.plugins.values()]
        replaced = catalogues.replacements(named) if catalogues else ()
        has_codes = bool(settings.chosen_codes)
        return attrs.evolve(
            project,
            confirmations=tuple(self._confirmations.values()),
            sources=tuple(dict.fromkeys((*project.sources, *self._sources))),
            notices=(*project.notices, *replaced, *self._idle_templates()),
            firm_settings=firm.settings_in(self._own, self._folder, has_codes, project.codes)
            if firm and self._folder
            else None,
            catalogues=catalogues.tables if catalogues else (),
            templates=self._templates,
        )

    def _read_catalogues(self) -> None:
        settings, firm = self._settings, self._firm
        named = [(self._own, self._folder, name) for name in settings.heading.catalogues or ()]
        if firm:
            names = firm.heading.catalogues or ()
            named[:0] = [(firm.file.document, firm.path.parent, name) for name in names]
        if not named:
            return
        from komposit_core.reading.catalogue_files import Catalogues, read_catalogue_file

        found: dict[Path, tuple[Path, bytes]] = {}
        for document, folder, name in named:
            with self._named_at(document, "catalogues"):
                path = path_from(_required(folder), name)
                data = self._read(path)
                found.pop(path.resolve(), None)  # a file named twice takes its later place
                found[path.resolve()] = path, data
        read = []
        for path, data in found.values():
            try:
                file = TomlFile(str(path), decoded(data, str(path)))
                read.append(read_catalogue_file(file, settings.registry, settings.faults))
            except InputError as failure:
                settings.faults.extend(*failure.problems)
        settings.catalogues = Catalogues(read)

    def _read_templates(self, folder: Path) -> None:
        """All of them now: a template is never given the means to open a file."""
        try:
            paths = sorted(each for each in folder.iterdir() if not each.name.startswith("."))
        except (OSError, ValueError):
            message = "is not a folder that can be read. Give its path from this file's folder"
            raise InputError(Problem(message, str(folder))) from None
        for path in (each for each in paths if each.suffix.lower() in _TEMPLATE_SUFFIXES):
            if Path(os.path.realpath(path)).parent != folder.resolve():
                message = "is a link that leads out of its folder. Put the file itself there"
                raise InputError(Problem(message, str(path)))
            self._templates[path] = decoded(self._read(path), str(path))
        if not self._templates:
            message = "holds no .j2 or .css file. Add one, such as page.html.j2, or remove the key"
            raise InputError(Problem(message, str(folder)))

    def _idle_templates(self) -> Iterator[str]:
        plugins = self._settings.plugins.values()
        for path in self._templates:
            folders = [files("komposit_templates"), *(p.templates for p in plugins if p.templates)]
            is_named = any(path.name in text for p, text in self._templates.items() if p != path)
            if not is_named and not any((folder / path.name).is_file() for folder in folders):
                yield f"{path}: has the name of no template, and none includes it. It was not used"

    def _is_the_firms(self, key: str) -> bool:
        table = self._own.raw.get("project")
        return not (isinstance(table, dict) and key in table)

    def _path_of(self, key: str, name: str) -> Path:
        if self._firm and self._is_the_firms(key):
            return path_from(self._firm.path.parent, getattr(self._firm.heading, key))
        return path_from(_required(self._folder), name)

    def _read(self, path: Path) -> bytes:
        data, source = read_named(path)
        if not any(each.path.resolve() == path.resolve() for each in self._sources):
            self._sources.append(source)
        return data

    @contextmanager
    def _named_at(self, document: Located, key: str) -> Iterator[None]:
        try:
            yield
        except InputError as failure:
            place = document.place("project", key)
            self._settings.faults.add(str(failure), place, f"project.{key}")


def _required(folder: Path | None) -> Path:
    if folder is None:
        message = "has no folder to be found in. Save the project, and read it from its file"
        raise InputError(message)
    return folder
