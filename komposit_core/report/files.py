"""Writing files whole or not at all."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from komposit_core.errors import InputError, Problem


def write_atomically(path: Path, content: bytes) -> None:
    """An earlier file at `path` stays whole until the new one is."""
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".komposit-{os.urandom(6).hex()}.tmp")
    try:
        if target.exists() and not target.is_file():
            raise InputError(Problem("is not a regular file. Choose another name", str(path)))
        with scratch.open("xb") as file:
            if target.exists():
                scratch.chmod(target.stat().st_mode)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        scratch.replace(target)
    except OSError as failure:
        message = (
            f"cannot be written: {failure.strerror}. Check the folder, and the space on the disk"
        )
        raise InputError(Problem(message, str(path))) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def require_not_input(output: Path, inputs: Iterable[Path]) -> None:
    for each in inputs:
        with suppress(OSError):
            if output.samefile(each):
                raise InputError(Problem("is an input. Choose another name to write", str(output)))
