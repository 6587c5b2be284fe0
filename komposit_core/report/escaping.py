"""Keeping users' text as text."""

import re
from collections.abc import Callable
from functools import lru_cache, partial

from markupsafe import Markup

# Control codes, and the marks that reorder what follows them.
_UNSEEN = "[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
_MARKDOWN = re.compile(
    r"[\\`*\[\]|$~#{}@]|(?<![^\W_])_|_(?![^\W_])|:(?=//|[\w+-]+:|[a-z])|(?<=www)\."
    r"|^[-+=]|(?<=^\d)[.)](?= |$)|(?<=^\d\d)[.)](?= |$)"
)
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\n": "<br>", "\t": " "})

as_markup: Callable[[str], Markup] = partial(str.__new__, Markup)
"""`Markup(text)`, for what we wrote ourselves, without the constructor's slow checks."""


def visible(text: str) -> str:
    if text.isprintable():
        return text
    return re.sub(_UNSEEN, lambda unseen: ascii(unseen[0])[1:-1], text.replace("\r\n", "\n"))


def for_terminal(text: str) -> str:
    """On one line, with nothing that a terminal would obey."""
    if text.isprintable():
        return text
    return re.sub("[\n\t\u2028\u2029]", " ", visible(text))


def for_html(value: object) -> str:
    return str(value) if isinstance(value, (Markup, int)) else text_for_html(str(value))


@lru_cache(maxsize=4096)
def text_for_html(text: str) -> str:
    return escape(visible(text))


def escape(text: str) -> str:
    """As `html.escape`, whose module would load a table of every entity."""
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("'", "&#x27;")


def css_string(text: str) -> Markup:
    """In quotes, with nothing in it that could end the string or the style sheet."""
    escaped = re.sub(r"[^\w ]|_", lambda sign: f"\\{ord(sign[0]):x} ", for_terminal(text))
    return Markup(f'"{escaped}"')


def for_markdown(value: object) -> str:
    if isinstance(value, Markup):
        return str(value)
    return _MARKDOWN.sub(r"\\\g<0>", visible(str(value)).strip()).translate(_ENTITIES)
