"""The jinja2 environments, and the page that any HTML document extends."""

from base64 import b64encode
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib.resources import files
from zlib import crc32

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from komposit_core.engine.results import Result
from komposit_core.report.escaping import as_markup, css_string, for_html, for_markdown
from komposit_core.report.language import Language
from komposit_core.report.letterhead import Letterhead
from komposit_core.report.template_compiler import DirectCode, joined
from komposit_core.version import VERSION


def from_template(
    name: str,
    say: Language,
    title: str,
    letterhead: Letterhead,
    *,
    script: str | None = None,
    results: Sequence[Result] = (),
    **content: object,
) -> str:
    """Fill `NAME.html.j2` or `NAME.md.j2`. An HTML template extends `page.html.j2`.

    `script` names the one file of JavaScript that the page may run. The projects and plugins of
    `results` may bring templates of their own.
    """
    is_html = name.endswith(".html.j2")
    if is_html:
        source, digest = _script(script)
        content |= {"style": _asset("report.css"), "script": source, "script_digest": digest}
    content |= {"say": say, "title": title, "letterhead": letterhead, "version": VERSION}
    if any(r.project.templates or any(p.templates for p in r.plugins.values()) for r in results):
        from komposit_core.report.template_overrides import Overrides

        return Overrides(results, is_html).filled(name, content, say)
    return joined(_environment(is_html).get_template(name).generate(content))


@cache
def _asset(name: str) -> Markup:
    return Markup((files("komposit_templates") / name).read_text("utf-8"))


@cache
def _script(name: str | None) -> tuple[Markup, str]:
    """Its source, and the digest by which the page's policy allows it."""
    source = _asset(name) if name else Markup()
    return source, b64encode(sha256(source.encode()).digest()).decode()


def _source(name: str) -> tuple[str, str, None] | None:
    file = files("komposit_templates") / name
    return (file.read_text("utf-8"), str(file), None) if file.is_file() else None


@cache
def _environment(is_html: bool) -> jinja2.Environment:
    environment = _BuiltInTemplates(
        loader=jinja2.FunctionLoader(_source),
        # These escape all that a template prints, but for Markup, at a third of autoescape's cost.
        # So what a macro returns is printed with `| safe`.
        finalize=for_html if is_html else for_markdown,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.escaped = _Escaped(for_html if is_html else for_markdown)
    environment.filters |= {"css_string": css_string, "safe": as_markup}
    with suppress(OSError, RuntimeError):
        # jinja2 checks a template's text, but not the settings and code that compiled it.
        sources = (files(__package__) / name for name in ("templates.py", "template_compiler.py"))
        settings = crc32(b"".join(source.read_bytes() for source in sources))
        pattern = f"komposit-{jinja2.__version__}-{settings:x}-%s"
        environment.bytecode_cache = _CompiledTemplates(pattern=pattern)
    return environment


class _Escaped(dict[object, str]):
    """Recent texts. A subscript costs half as much as a call to `lru_cache`."""

    def __init__(self, escape: Callable[[object], str]) -> None:
        self._escape = escape

    def __missing__(self, value: object) -> str:
        if len(self) > 4096:
            self.clear()
        text = self[value] = self._escape(value)
        return text


class _BuiltInTemplates(jinja2.Environment):
    code_generator_class = DirectCode
    escaped: _Escaped


class _CompiledTemplates(jinja2.FileSystemBytecodeCache):
    """In jinja2's folder, which only this user can enter. Compiling would double a short run."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(Exception):  # a damaged entry is compiled again
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)
