"""What every plugin is held to."""

from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path
from types import ModuleType

import pytest

from komposit_core.calculation.equation import Formula
from komposit_core.engine.phrasebook import core_phrases
from komposit_core.engine.plugin import Plugin
from komposit_core.engine.registry import Registry
from komposit_core.engine.results import Result, Status
from komposit_core.engine.running import check_project
from komposit_core.errors import InputError
from komposit_core.reading.project_file import parse_project
from komposit_core.studies.validation import ValidatedCode, validate_code
from komposit_core.testing.formulas import (
    assert_dimensions_agree,
    assert_printed_as_computed,
    formulas_in,
)
from komposit_core.testing.phrases import catalogue_texts, keys_in_source, unphrased, untranslated

ASPECTS = ("catalogue", "dimensions", "printing", "phrases", "examples")


def conformance(plugin: ModuleType) -> Callable[[str], None]:
    """The pytest tests of a plugin's module: `test_conformance = conformance(my_plugin)`."""
    audit = Audit(plugin)

    @pytest.mark.parametrize("aspect", ASPECTS)
    def test_conformance(aspect: str) -> None:
        if faults := audit.faults(aspect):
            pytest.fail("\n".join(faults), pytrace=False)

    return test_conformance


class Audit:
    """Each aspect is a method that yields the plugin's faults."""

    def __init__(self, module: ModuleType) -> None:
        self._module = module

    def faults(self, aspect: str) -> list[str]:
        try:
            return list(getattr(self, aspect)())
        except InputError as failure:
            return [str(failure)]

    def catalogue(self) -> Iterator[str]:
        """Loading has matched the checks with the entries."""
        needed = [self._code, *(code for r in self._validated.reruns for code in r.example.codes)]
        for kind in self._plugin.rules:
            self._registry.kind(kind, needed)
        for result in self._starters:
            checks = (check for member in result.members for check in member.checks)
            yield from (f"{c.id} fails on a starter" for c in checks if c.status is Status.ERROR)

    def dimensions(self) -> Iterator[str]:
        return self._sweep(assert_dimensions_agree)

    def printing(self) -> Iterator[str]:
        return self._sweep(assert_printed_as_computed)

    def phrases(self) -> Iterator[str]:
        """In English, and in each language in which the code has a title."""
        catalogue = self._plugin.catalogue
        for key in untranslated(catalogue_texts(catalogue), tuple(catalogue.title)):
            yield f"{key} is missing from the catalogue, or its blanks are not those of the English"
        asked = {key for path in self._sources() for key in keys_in_source(path)}
        asked |= {f"kind_{kind.member.kind}" for kind in self._plugin.kinds}
        states = {clause.limit_state for clause in catalogue.clauses.values()}
        asked |= {f"limit_state_{state}" for state in states if state}
        asked -= self._plugin.phrases.keys() | core_phrases().keys()
        reported = [rerun.result for rerun in self._validated.reruns if rerun.result]
        for key in sorted(asked.union(*map(unphrased, reported + self._starters))):
            yield f'the phrase "{key}" is missing. Add it under [phrases] in the catalogue'

    def examples(self) -> Iterator[str]:
        validated = self._validated
        if validated.problem:
            yield validated.problem
        elif self._plugin.rules and not validated.reruns:
            yield "there is no worked example. Add one, and the hook komposit_examples"
        for example, _, comparisons, problems in validated.reruns:
            source = example.source["en"]
            yield from (f"{source}: {problem}" for problem in problems)
            for claim, ours, agrees in comparisons:
                if not agrees and ours is not None:
                    wanted = claim.target if isinstance(ours, Status) else " ".join(claim.target)
                    yield f"{source}: {claim.key} is {ours}, not {wanted}"

    def _sweep(self, assertion: Callable[[Formula], None]) -> Iterator[str]:
        for formula in formulas_in(self._module.__name__):
            try:
                assertion(formula)
            except AssertionError as failure:
                yield str(failure)

    def _sources(self) -> list[Path]:
        folders = map(Path, getattr(self._module, "__path__", ()))
        found = [path for folder in folders for path in folder.rglob("*.py")]
        return found or [Path(str(self._module.__file__))]

    @cached_property
    def _code(self) -> str:
        if not hasattr(self._module, "komposit_code"):
            raise InputError(f"{self._module.__name__} has no komposit_code hook")
        return str(self._module.komposit_code().id)

    @cached_property
    def _registry(self) -> Registry:
        return Registry({self._code: self._module})

    @property
    def _plugin(self) -> Plugin:
        return self._registry.plugin(self._code)

    @cached_property
    def _validated(self) -> ValidatedCode:
        return validate_code(self._code, self._registry)

    @cached_property
    def _starters(self) -> list[Result]:
        texts = [kind.starter.read_text("utf-8") for kind in self._plugin.kinds if kind.starter]
        projects = [parse_project(text, registry=self._registry) for text in texts]
        return [check_project(project, registry=self._registry) for project in projects]
