"""The bytes of an input file, and its text however it was encoded."""

import codecs
from hashlib import sha256
from pathlib import Path

from komposit_core.errors import InputError, Problem
from komposit_core.model.project import Source
from komposit_core.reading import limits

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_source(path: Path) -> tuple[bytes, Source]:
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as failure:
        message = f"cannot be read: {failure.strerror}. Check the file's name"
    except ValueError:
        message = "is not a possible name for a file. Check it"
    else:
        if len(data) <= limits.FILE_BYTES:
            return data, Source(path, sha256(data).hexdigest())
        message = f"is over {limits.FILE_BYTES // limits.MEGABYTE} MB, which is the limit. Split it"
    raise InputError(Problem(message, str(path)))


def decoded(data: bytes, name: str) -> str:
    """By its byte-order mark, else as UTF-8, else as Windows-1252 (Notepad's "ANSI")."""
    try:
        text = _decoded(data)
        if "\0" not in text:
            return text.removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
        line = text.count("\n", 0, text.index("\0")) + 1
    except UnicodeDecodeError as failure:
        line = data.count(b"\n", 0, failure.start) + 1
    message = "is not text in UTF-8, UTF-16 or Windows-1252. Save the file again, in UTF-8"
    raise InputError(Problem(message, f"{name}:{line}"))


def _decoded(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data.count(0) > len(data) / 4:
        is_little = data[1::2].count(0) > data[::2].count(0)
        return data.decode("utf-16-le" if is_little else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeError:
        if not data.decode("utf-8", "ignore").isascii():
            raise  # damaged UTF-8, which a code page would garble silently
        return data.decode("cp1252")
