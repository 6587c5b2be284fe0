"""Printing HTML to PDF with a browser that is installed."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from komposit_core.errors import InputError

BROWSER_VARIABLE = "KOMPOSIT_BROWSER"
_COMMANDS = (
    *("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"),
    *("microsoft-edge", "microsoft-edge-stable", "msedge"),
)
_ON_WINDOWS = (
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MACOS = ("Google Chrome", "Microsoft Edge", "Chromium")
_FLAGS = (
    *("--headless", "--disable-gpu", "--no-first-run", "--no-default-browser-check"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--disable-extensions", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"),
    *("--no-pdf-header-footer", "--generate-pdf-document-outline"),
)
_SECONDS, _SECONDS_PER_MEGABYTE = 120, 60
_BY_HAND = "write the report as .html, open it in a browser and print it to PDF"


def as_pdf(html: str) -> bytes:
    browser, content = find_browser(), html.encode()
    seconds = _SECONDS + _SECONDS_PER_MEGABYTE * len(content) // 10**6
    try:
        with TemporaryDirectory(prefix="komposit-", ignore_cleanup_errors=True) as folder:
            page, output = Path(folder, "report.html"), Path(folder, "report.pdf")
            page.write_bytes(content)
            command = [browser, *_FLAGS, f"--user-data-dir={Path(folder, 'profile')}"]
            if hasattr(os, "geteuid") and os.geteuid() == 0:
                command.append("--no-sandbox")  # it will not start as root otherwise
            command += [f"--print-to-pdf={output}", page.as_uri()]
            run = subprocess.run(
                command, stdin=subprocess.DEVNULL, capture_output=True, timeout=seconds
            )
            printed = output.read_bytes() if output.exists() else b""
    except subprocess.TimeoutExpired:
        cause = f"it took over {seconds} s. Try --detail summary, or fewer members"
    except OSError as failure:
        cause = failure.strerror or str(failure)
    else:
        if printed.startswith(b"%PDF-") and b"%%EOF" in printed[-32:]:
            return _undated(printed)
        said = run.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        cause = said[-200:] or f"it ended with status {run.returncode}"
    raise InputError(
        f"{browser} did not print the PDF ({cause}). "
        f"Name another browser in {BROWSER_VARIABLE}, or {_BY_HAND}"
    )


def find_browser() -> str:
    if chosen := os.environ.get(BROWSER_VARIABLE):
        if found := shutil.which(chosen):
            return found
        raise InputError(
            f'{BROWSER_VARIABLE} is "{chosen}", which is not a program. '
            "Set it to the path of Chromium, Chrome or Edge, or unset it"
        )
    roots = map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"))
    places = [
        *_COMMANDS,
        *(str(Path(root, each)) for root in roots if root for each in _ON_WINDOWS),
        *(f"/Applications/{name}.app/Contents/MacOS/{name}" for name in _ON_MACOS),
    ]
    if found := next(filter(None, map(shutil.which, places)), None):
        return found
    raise InputError(
        "a PDF needs Chromium, Chrome or Edge, and none was found. Install one, "
        f"or give its path in the environment variable {BROWSER_VARIABLE}, or {_BY_HAND}"
    )


def _undated(pdf: bytes) -> bytes:
    """Spaces in place of the time of printing, so that no offset in the file moves."""
    stamps = rb"/CreationDate \(D:[\d+\-Z']+\)\s/ModDate \(D:[\d+\-Z']+\)"
    return re.sub(stamps, lambda found: b" " * len(found[0]), pdf, count=1)
