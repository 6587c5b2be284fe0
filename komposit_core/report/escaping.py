"""Keeping users' text as text."""

import re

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


def for_html(value: object) -> object:
    """Runs before jinja2's own escaping."""
    return visible(value) if type(value) is str else value


def css_string(text: str) -> Markup:
    """In quotes, with nothing in it that could end the string or the style sheet."""
    escaped = (c if c.isalnum() or c == " " else f"\\{ord(c):x} " for c in for_terminal(text))
    return Markup(f'"{"".join(escaped)}"')


def for_markdown(value: object) -> str:
    if isinstance(value, Markup):
        return str(value)
    return _MARKDOWN.sub(r"\\\g<0>", visible(str(value)).strip()).translate(_ENTITIES)
