"""The firm's name and logo, and what else is printed on every page."""

from base64 import b64encode
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Project
from komposit_core.report.language import Language

_MOST_BYTES = 2_000_000
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}


class Logo(NamedTuple):
    content: bytes
    extension: str

    @property
    def data_url(self) -> str:
        subtype = "svg+xml" if self.extension == "svg" else self.extension
        return f"data:image/{subtype};base64,{b64encode(self.content).decode()}"

    @property
    def boxed_url(self) -> str:
        """Fitted into a box of known shape, since CSS cannot limit an image in a page's margin."""
        box = (
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 230 90"><image width="230" '
            f'height="90" preserveAspectRatio="xMinYMid" href="{self.data_url}"/></svg>'
        )
        return Logo(box.encode(), "svg").data_url


class Letterhead(NamedTuple):
    project: str
    number: str = ""
    firm: str = ""
    logo: Logo | None = None


def letterhead_of(projects: Sequence[Project], say: Language) -> Letterhead:
    """Of several projects, the first that names a firm or a logo supplies both."""
    headings = [project.heading for project in projects]
    branded = next((p for p in projects if p.heading.firm or p.heading.logo), projects[0])
    return Letterhead(
        project=", ".join(dict.fromkeys(each.name or say("untitled") for each in headings)),
        number=", ".join(dict.fromkeys(each.number for each in headings if each.number)),
        firm=branded.heading.firm or "",
        logo=_logo_of(branded),
    )


def files_of(project: Project) -> list[Path]:
    """All that the project reads, and so that no report may be written over."""
    logo = _logo_path(project)
    return [*(source.path for source in project.sources), *([logo] if logo else [])]


def _logo_path(project: Project) -> Path | None:
    if not project.heading.logo or not project.sources:
        return None
    return project.sources[0].path.parent / project.heading.logo.replace("\\", "/")


def _logo_of(project: Project) -> Logo | None:
    if not project.heading.logo:
        return None
    path = _logo_path(project)
    try:
        if path is None:
            fault = "has no folder to be found in. Save the project, and read it from its file"
        elif not path.is_file():
            fault = "is not a file. Give its path from the folder of the project file"
        elif path.stat().st_size > _MOST_BYTES:
            fault = f"is over {_MOST_BYTES // 10**6} MB. Save it at a smaller size"
        elif extension := _image_type(content := path.read_bytes()):
            return Logo(content, extension)
        else:
            fault = "is not a PNG, JPEG or SVG image. Save it as one"
    except OSError as failure:
        fault = f"cannot be read: {failure.strerror}. Check the file"
    place = str(project.sources[0].path) if project.sources else ""
    name, firm = project.heading.logo, project.firm_settings
    if firm and firm.logo_place:
        name, place = str(firm.applied["project", "logo"]), firm.logo_place
    raise InputError(Problem(f'"{name}" {fault}', place, key="project.logo"))


def _image_type(content: bytes) -> str | None:
    """By what the file holds, so that no other kind of file can find its way into a report."""
    for signature, extension in _SIGNATURES.items():
        if content.startswith(signature):
            return extension
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        return None
    return "svg" if root.tag == "{http://www.w3.org/2000/svg}svg" else None
