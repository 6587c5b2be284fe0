"""Rewrites the parts of the manual that come from the source:  python docs/generate.py"""

import ast
import inspect
import re
import sys
import textwrap
import tomllib
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from types import ModuleType
from typing import Any, Literal, get_args, get_origin

import attrs

import komposit_core
from komposit_core.calculation.dimensions import Dimension, dimension_of
from komposit_core.calculation.equation import Formula
from komposit_core.engine import hooks
from komposit_core.engine.kinds import BUILT_IN_KINDS, built_in_kind
from komposit_core.engine.plugin import Plugin
from komposit_core.engine.registry import installed
from komposit_core.model.loads import CASES
from komposit_core.model.record import (
    Key,
    OneOf,
    Plausible,
    Record,
    bare,
    extra_of,
    is_union,
    keys_of,
)
from komposit_core.report.language import Language
from komposit_core.report.numbers import rounded, unit_text
from komposit_core.studies.examples import read_examples

DOCS = Path(__file__).parent
NOTICE = "<!-- Written by docs/generate.py. Edit the source, then run it. -->"
_REGION = re.compile(r"(?s)(<!-- generated: (\w+) -->\n).*?(<!-- end -->)")


def pages() -> dict[Path, str]:
    project = tomllib.loads((DOCS.parent / "pyproject.toml").read_text("utf-8"))
    plugins = [installed().plugin(code) for code in project["project"]["entry-points"]["komposit"]]
    whole = {
        **{f"codes/{plugin.id}.md": code_page(plugin) for plugin in plugins},
        **{f"inputs/{kind}.md": input_page(kind) for kind in BUILT_IN_KINDS},
        "codes/README.md": code_index(plugins),
        "mechanics.md": mechanics_page(),
    }
    texts = {name: "\n\n".join([NOTICE, *blocks]) + "\n" for name, blocks in whole.items()}
    regions = {"hooks": hook_table(), "names": name_tables(), "sources": source_table(plugins)}
    for name in ("api.md", "validation.md"):
        written = (DOCS / name).read_text("utf-8")
        texts[name] = _REGION.sub(lambda m: f"{m[1]}{regions[m[2]]}\n{m[3]}", written)
    return {DOCS / name: text for name, text in texts.items()}


def left_over(current: Iterable[Path]) -> set[Path]:
    return {*DOCS.glob("codes/*.md"), *DOCS.glob("inputs/*.md")} - set(current)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(" ".join(c.split()).replace("|", r"\|") for c in cells) + " |"

    return "\n".join([line(headings), "|" + "---|" * len(headings), *map(line, rows)])


def code_index(plugins: Sequence[Plugin]) -> Iterator[str]:
    yield "# Codes"
    rows = (
        [f"[`{p.id}`]({p.id}.md)", p.catalogue.title["en"], ", ".join(map(_kind_link, p.rules))]
        for p in plugins
    )
    yield table(["Code", "Title", "Kinds of member"], rows)


def _kind_link(kind: str) -> str:
    return f"[`{kind}`](../inputs/{kind}.md)"


def code_page(plugin: Plugin) -> Iterator[str]:
    catalogue, say = plugin.catalogue, Language("en", plugin.phrases)
    yield f"# {catalogue.name}"
    yield f"{catalogue.title['en']}. Enable it as `{plugin.id}`."
    combined = (
        [_kind_link(kind), ", ".join(f"`{case}`" for case in CASES if case in cases)]
        for kind, cases in catalogue.load_cases.items()
    )
    yield table(["Kind of member", "Load cases that are accounted for"], combined)
    yield "## Not checked"
    yield "\n".join(f"- {text['en']}" for text in catalogue.omissions) or "None is listed."
    yield "## Options"
    if plugin.default_options is None:
        yield "There are none."
    else:
        yield f"Set them under `[options.{plugin.id}]`."
        yield key_table(type(plugin.default_options), {})
    yield "## Checks"
    for name, clause in catalogue.clauses.items():
        kinds = (k for k, rules in plugin.rules.items() if any(r.name == name for r in rules))
        number = f", clause {clause.number}" if clause.number else ""
        evidence = {"rule": clause.rule_evidence, "number": clause.number_evidence}
        known = (
            say(f"evidence_of_{what}", evidence=say(f"evidence_{level}"))
            for what, level in evidence.items()
            if level
        )
        yield f"### {name}"
        yield f"**{clause.title['en']}**{number}. For {', '.join(f'`{kind}`' for kind in kinds)}."
        yield clause.summary["en"]
        source = say("evidence_source", source=clause.source["en"])
        yield " ".join([say(f"basis_{clause.basis}"), *known, source])


def source_table(plugins: Sequence[Plugin]) -> str:
    rows = (
        [
            f"`{plugin.id}`",
            example.source["en"] + (" (at second hand)" if example.second_hand else ""),
            str(sum(bool(c.printed and not c.corrected) for c in example.claims)),
            str(sum(bool(c.corrected) for c in example.claims)),
            str(sum(bool(c.recomputed) for c in example.claims)),
        ]
        for plugin in plugins
        for example in (read_examples(plugin.examples) if plugin.examples else ())
    )
    return table(["Code", "Source", "As printed", "Corrected", "Recomputed"], rows)


def input_page(kind: str) -> Iterator[str]:
    member = built_in_kind(kind).member
    headings: dict[type, str] = {}
    _find_tables(member, "", headings)
    yield f"# Inputs of `{kind}`"
    yield (
        f'{_own_doc(member)} Begin its `[[member]]` with `kind = "{kind}"`.'.strip()
        + "\n\nA quantity is text in any [unit](../project-file.md#quantities) of its dimension, "
        "and one outside its range is refused. A list also takes one item alone. Where a key has "
        "no default, the checks that need it are `unchecked`, or state what they assume."
    )
    yield key_table(member, headings)
    states = ", ".join(f"`{state}`" for state in _limit_states(member))
    yield f"The limit states that a check may cover: {states}."
    for record, heading in headings.items():
        yield f"## {heading}"
        short = record.named_in or record.expand.__func__ is not Record.expand.__func__
        remark = "Text may stand for the table, as a name or a short form." if short else ""
        yield from filter(None, [f"{_own_doc(record)} {remark}".strip()])
        for form in _forms(record):
            if form is not record:
                yield f"### {heading}: {_words(form)}"
                yield from filter(None, [_own_doc(form)])
            yield key_table(form, headings)


def _limit_states(member: Any) -> list[str]:
    """Read from the source, since no one member has them all."""
    tree = ast.parse(textwrap.dedent(inspect.getsource(member.limit_states)))
    constants = (node.value for node in ast.walk(tree) if isinstance(node, ast.Constant))
    return sorted(each for each in constants if isinstance(each, str))


def _find_tables(record: type, path: str, headings: dict[type, str]) -> None:
    """Each record is described once, under the first key that takes it."""
    for key in keys_of(record).values():
        for inner in _records_in(key.annotation):
            if inner not in headings:
                headings[inner] = f"{path}{key.name}"
                for form in _forms(inner):
                    _find_tables(form, f"{path}{key.name}.", headings)


def _records_in(annotation: Any) -> list[type]:
    if isinstance(annotation, type) and issubclass(annotation, Record):
        return [annotation]
    return [record for each in get_args(annotation) for record in _records_in(each)]


def _forms(record: Any) -> list[type]:
    if "variant" not in vars(record):
        return [record]
    classes = filter(inspect.isclass, vars(sys.modules[record.__module__]).values())
    return [each for each in classes if issubclass(each, record) and each is not record]


def _words(record: type) -> str:
    return re.sub(r"(?<=.)([A-Z][a-z])", r" \1", record.__name__).capitalize()


def key_table(record: type, headings: dict[type, str]) -> str:
    docs = _field_docs(record)
    rows = (
        [
            f"`{key.name}`",
            _takes(key.annotation, headings),
            _default(key),
            _range(key.annotation),
            docs.get(key.attribute, ""),
        ]
        for key in keys_of(record).values()
    )
    return table(["Key", "Takes", "Default", "Range", "Meaning"], rows)


def _takes(annotation: Any, headings: dict[type, str]) -> str:
    if dimension := extra_of(annotation, Dimension):
        return str(dimension.name)
    if one_of := extra_of(annotation, OneOf):
        return " or ".join(dimension_of(each).name for each in one_of.dimensions)
    annotation = bare(annotation)
    if is_union(annotation):
        return " or ".join(_takes(each, headings) for each in get_args(annotation))
    if get_origin(annotation) is tuple:
        return f"list of {_takes(get_args(annotation)[0], headings)}"
    if get_origin(annotation) is Literal:
        return ", ".join(map(_literal, get_args(annotation)))
    if annotation in headings:
        return f"[table](#{headings[annotation].replace('.', '')})"
    return {bool: "true or false", int: "whole number", str: "text"}[annotation]


def _range(annotation: Any) -> str:
    """Of the value, or of each item of a list."""
    if ends := extra_of(annotation, Plausible):
        return " to ".join(_measure(end, extra_of(annotation, Dimension)) for end in ends)
    return next(filter(None, map(_range, get_args(annotation))), "")


def _default(key: Key) -> str:
    if key.default is attrs.NOTHING:
        return "required"
    if key.default in (None, ()) or isinstance(key.default, Record):
        return ""
    return _measure(key.default, key.dimension) if key.dimension else _literal(key.default)


def _literal(value: object) -> str:
    return f'`"{value}"`' if isinstance(value, str) else f"`{str(value).lower()}`"


def _measure(value: float, dimension: Dimension | None) -> str:
    size, unit = (dimension.shown_size, dimension.shown_unit) if dimension else (1, "")
    if unit == "mm" and value >= 10_000:
        size, unit = 1000, "m"
    return f"{rounded(value / size)} {unit_text(unit)}".strip()


@cache
def _field_docs(record: type) -> dict[str, str]:
    docs = {}
    for base in filter(attrs.has, reversed(record.__mro__)):
        body = ast.parse(textwrap.dedent(inspect.getsource(base))).body[0].body
        for field, following in pairwise(body):
            match field, following:
                case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    docs[name] = text
    return docs


def _own_doc(thing: Any) -> str:
    """On one line. Not what is inherited, nor what NamedTuple makes up."""
    doc = thing.__doc__ or ""
    return "" if doc.startswith(f"{thing.__name__}(") else " ".join(doc.split())


def hook_table() -> str:
    def returns(hook: Any) -> str:
        return ast.unparse(ast.parse(inspect.getsource(hook)).body[0].returns.left)

    found = (hook for name, hook in vars(hooks).items() if name.startswith("komposit_"))
    rows = ([f"`{hook.__name__}`", f"`{returns(hook)}`", _own_doc(hook)] for hook in found)
    return table(["Hook", "Returns", "Meaning"], rows)


def name_tables() -> str:
    sheet = komposit_core.Sheet
    methods = [name for name in vars(sheet) if name[0] != "_" and callable(getattr(sheet, name))]
    names = [name for name in komposit_core.__all__ if name not in komposit_core._MECHANICS]
    blocks = ["### Sheet", name_table(sheet, methods), "### komposit_core"]
    return "\n\n".join([*blocks, name_table(komposit_core, names)])


def mechanics_page() -> Iterator[str]:
    yield "# Mechanics for plugins"
    yield (
        "Import each module from `komposit_core`. A function that takes a `sheet` records its "
        "working there. Call a part through `sheet.part`, and an equation through `sheet.step`."
    )
    for name in komposit_core._MECHANICS:
        module = getattr(komposit_core, name)
        yield from (f"## {name}", _own_doc(module), name_table(module, module.__all__))


def name_table(home: ModuleType | type, names: Iterable[str]) -> str:
    return table(["Name", "Meaning"], (_described(name, getattr(home, name)) for name in names))


def _has_constructor(thing: Any) -> bool:
    """One of its own, which a plugin calls. Records have their keys in the input pages."""
    is_ours = inspect.isclass(thing) and "__init__" in vars(thing)
    return is_ours and not attrs.has(thing) and thing is not komposit_core.Sheet


def _described(name: str, thing: Any) -> list[str]:
    if isinstance(thing, Formula):
        symbol = f"Equation for `{thing.name}`." if hasattr(thing, "name") else "Condition."
        return [f"`{name}({', '.join(thing.arguments)})`", symbol]
    if dimension := extra_of(thing, Dimension):
        held = f", held in {unit_text(dimension.unit) if dimension.unit != '1/mm' else '1/mm'}"
        return [f"`{name}`", f"Annotation: {dimension.name}{held if dimension.unit else ''}."]
    if inspect.isfunction(thing) or hasattr(thing, "_fields") or _has_constructor(thing):
        listed = [p for p in inspect.signature(thing).parameters.values() if p.name != "self"]
        signature = inspect.Signature([p.replace(annotation=p.empty) for p in listed])
        return [f"`{name}{re.sub(r'=<[^>]*>', '=…', str(signature))}`", _own_doc(thing)]
    return [f"`{name}`", _own_doc(thing) if inspect.isclass(thing) else ""]


if __name__ == "__main__":
    generated = pages()
    for path in left_over(generated):
        path.unlink()
    for path, text in generated.items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8", newline="\n")
