"""Keeping users' text as text."""

import html
import re
from functools import lru_cache

from markupsafe import Markup

# Control codes, and the marks that reorder what follows them.
_UNSEEN = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_MARKDOWN = re.compile(
    r"[\\`*\[\]|$~#{}@]|(?<![^\W_])_|_(?![^\W_])|:(?=//|[\w+-]+:|[a-z])|(?<=www)\."
    r"|^[-+=]|(?<=^\d)[.)](?= |$)|(?<=^\d\d)[.)](?= |$)"
)
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": "<br>", "\t": " "})


def visible(text: str) -> str:
    if text.isprintable():
        return text
    return _UNSEEN.sub(lambda unseen: ascii(unseen[0])[1:-1], text.replace("\r\n", "\n"))


def for_terminal(text: str) -> str:
    """On one line, with nothing that a terminal would obey."""
    if text.isprintable():
        return text
    return re.sub("[\n\t\u2028\u2029]", " ", visible(text))


def for_html(value: object) -> str:
    if type(value) is str:
        return _html(value)
    return str(value) if isinstance(value, (Markup, int)) else _html(str(value))


@lru_cache(maxsize=4096)
def _html(text: str) -> str:
    return html.escape(visible(text))


def css_string(text: str) -> Markup:
    """In quotes, with nothing in it that could end the string or the style sheet."""
    escaped = (c if c.isalnum() or c == " " else f"\\{ord(c):x} " for c in for_terminal(text))
    return Markup(f'"{"".join(escaped)}"')


def for_markdown(value: object) -> str:
    if isinstance(value, Markup):
        return str(value)
    return _MARKDOWN.sub(r"\\\g<0>", visible(str(value)).strip()).translate(_ENTITIES)
