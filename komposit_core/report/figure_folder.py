"""The folder of images beside a Markdown report."""

from collections.abc import Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from urllib.parse import quote

from komposit_core.errors import InputError, Problem
from komposit_core.report.files import require_not_input, write_atomically

_NAME_LENGTH = 12


class FigureFolder:
    """An image is named by its content, so an earlier report keeps its own until it is replaced."""

    def __init__(self, report: Path, inputs: Sequence[Path]) -> None:
        self._report, self._inputs = report, inputs
        self._folder = report.with_name(f"{report.stem}-figures")
        self._images: dict[str, bytes] = {}

    def link(self, content: bytes, extension: str) -> str:
        name = _name_of(content, f".{extension}")
        self._images[name] = content
        return quote(f"{self._folder.name}/{name}", errors="surrogateescape")

    def write_with(self, markdown: str) -> None:
        if self._images:
            try:
                self._folder.mkdir(exist_ok=True)
            except OSError as failure:
                message = f"cannot be written: {failure.strerror}. The report's figures go there"
                raise InputError(Problem(message, str(self._folder))) from None
        for name, content in self._images.items():
            if not _is_ours(path := self._folder / name):
                require_not_input(path, self._inputs)
                write_atomically(path, content)
        write_atomically(self._report, markdown.encode())
        for path in self._folder.glob("?" * _NAME_LENGTH + ".*"):
            if path.name not in self._images and _is_ours(path):
                with suppress(OSError, InputError):
                    require_not_input(path, self._inputs)
                    path.unlink()


def _name_of(content: bytes, suffix: str) -> str:
    return sha256(content).hexdigest()[:_NAME_LENGTH] + suffix


def _is_ours(path: Path) -> bool:
    try:
        return path.is_file() and path.name == _name_of(path.read_bytes(), path.suffix)
    except OSError:
        return False
