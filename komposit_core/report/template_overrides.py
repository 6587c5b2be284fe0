"""Templates of firms and plugins, laid over the built-in ones and run in jinja2's sandbox."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib.resources import files
from importlib.resources.abc import Traversable
from traceback import walk_tb
from typing import Any, NamedTuple

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from komposit_core.engine.results import Result
from komposit_core.errors import InputError, Problem, suggestion
from komposit_core.report.escaping import css_string, for_html, for_markdown
from komposit_core.report.language import Language

_STYLE = "report.css"
_CHARSET = '<meta charset="utf-8">\n'
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_PLAIN_START = re.compile(r'\s*<!DOCTYPE html>\s*(<html lang="[\w-]+">\s*)?(<head>\s*)?')
_HARMLESS_META = re.compile(
    r'<meta (charset="utf-8"|(name="[\w:.-]+"|http-equiv="Content-Security-Policy") '
    r'content="[^"]*") ?/?>'
)


class Source(NamedTuple):
    file: str
    text: str
    is_built_in: bool = False


class Overrides:
    """The firm's templates, then the plugins' in the order of the codes, then the built-in ones.

    jinja2 knows each as `DEPTH/NAME`, which lets a template extend the one that it overrides.
    """

    def __init__(self, results: Sequence[Result], is_html: bool) -> None:
        plugins = {code: plugin for result in results for code, plugin in result.plugins.items()}
        self._layers = [
            _of_projects(results),
            *(dict(_in(p.templates, f"{code}/")) for code, p in plugins.items() if p.templates),
            dict(_in(files("komposit_templates"), "")),
        ]
        self._is_html, self._used = is_html, dict[str, str]()
        escape = for_html if is_html else for_markdown
        self._sandbox = _Sandbox(
            loader=jinja2.FunctionLoader(self._load),
            # With autoescape, macros and blocks give Markup. So `safe` is needed for nothing, and
            # can be kept from letting a user's text through.
            autoescape=True,
            finalize=lambda value: Markup(escape(value)),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        self._sandbox.filters |= {"css_string": css_string, "safe": lambda value: value}
        self._sandbox.resolve = self._resolve

    def filled(self, name: str, content: dict[str, Any], say: Language) -> str:
        if self._is_html:
            sheets = [layer[_STYLE] for layer in reversed(self._layers) if _STYLE in layer]
            self._used |= {each.file: _STYLE for each in sheets if not each.is_built_in}
            content = {**content, "style": Markup("\n".join(each.text for each in sheets))}
        try:
            text = self._sandbox.get_template(self._resolve(name, "")).render(content)
        except Exception as failure:
            raise InputError(self._problem(failure)) from None
        if not self._used:
            return text
        # Written here, so that a template which leaves something out cannot hide that it ran.
        note = say("templates_used", files=sorted(set(self._used.values())))
        if not self._is_html:
            return f"{text.rstrip()}\n\n{for_markdown(note)}\n"
        body, end, rest = text.rpartition("</body>") if "</body>" in text else (text, "", "")
        noted = f'{body}<footer class="quiet">{for_html(note)}</footer>\n{end}{rest}'
        return self._confined(noted, content["script"] and content["script_digest"])

    def _confined(self, page: str, script_digest: str) -> str:
        """The browser that prints a PDF must load nothing, and follow no redirection."""
        for tag in re.finditer(r"(?i)<meta[\s/]", page):
            if not _HARMLESS_META.match(page, tag.start()):
                shown = page[tag.start() :][:60].partition("\n")[0]
                message = f'`{shown}` is not allowed. Only <meta name="..." content="..."> is'
                raise InputError(Problem(message, ", ".join(self._used)))
        policy = _POLICY + (f"; script-src 'sha256-{script_digest}'" if script_digest else "")
        head = f'{_CHARSET}<meta http-equiv="Content-Security-Policy" content="{policy}">\n'
        start = _PLAIN_START.match(page)
        opening, rest = (start[0], page[start.end() :]) if start else ("<!DOCTYPE html>\n", page)
        return opening + head + rest.removeprefix(_CHARSET)

    def _resolve(self, name: str, parent: str) -> str:
        depth, _, parent_name = parent.partition("/")
        first = int(depth) + 1 if name == parent_name else 0
        for index, layer in enumerate(self._layers[first:], first):
            if name in layer:
                return f"{index}/{name}"
        hint = suggestion(name, (each for layer in self._layers[first:] for each in layer))
        message = f'"{name}" is neither built in nor a .j2 or .css file of this folder. {hint}'
        raise jinja2.TemplateNotFound(name, message)

    def _load(self, qualified: str) -> tuple[str, str, None]:
        depth, _, name = qualified.partition("/")
        source = self._layers[int(depth)][name]
        if not source.is_built_in:
            self._used[source.file] = name if depth == "0" else source.file
        return source.text, source.file, None

    def _problem(self, failure: Exception) -> Problem:
        lines = [(f.f_code.co_filename, line) for f, line in walk_tb(failure.__traceback__)]
        cause = str(failure)
        if isinstance(failure, jinja2.TemplateSyntaxError):
            lines, cause = [(str(failure.filename), failure.lineno)], str(failure.message)
        elif isinstance(failure, RecursionError):
            cause = "it includes, extends or calls itself without end"
        places = [f"{file}:{line}" for file, line in lines if file in self._used]
        message = f"the template cannot be used: {cause.rstrip('.')}. Mend it, or remove it"
        return Problem(message.replace("?.", "?"), places[-1] if places else ", ".join(self._used))


class _Sandbox(ImmutableSandboxedEnvironment):
    resolve: Callable[[str, str], str]

    def join_path(self, template: str, parent: str) -> str:
        return self.resolve(str(template), parent)


def _of_projects(results: Sequence[Result]) -> Mapping[str, Source]:
    sets = [result.project.templates for result in results if result.project.templates]
    if len({frozenset((path.name, text) for path, text in each.items()) for each in sets}) > 1:
        raise InputError("these projects have different templates. Write a report for each")
    return {path.name: Source(str(path), text) for each in sets[:1] for path, text in each.items()}


def _in(folder: Traversable, prefix: str) -> Iterator[tuple[str, Source]]:
    try:
        for file in folder.iterdir():
            if file.name.endswith((".j2", ".css")):
                text = file.read_text("utf-8-sig")
                yield file.name, Source(prefix + file.name, text, is_built_in=not prefix)
    except (OSError, ValueError) as failure:
        raise InputError(
            f'the templates of the plugin "{prefix.rstrip("/")}" cannot be read: {failure}. '
            "Repair or reinstall it"
        ) from None
