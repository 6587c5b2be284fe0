"""Throwaway plugins."""

from types import ModuleType

from komposit_core import Code, DeckSlab, Registry, check, hookimpl

ENTRY = """
[checks.{name}]
title = "The {name} check"
summary = "For a test."
limit_state = "flexure"
basis = "practice"
evidence = {{ rule = "derived", source = "The test" }}
"""
HEAD = """
[code]
id = "trial"
version = "1"
name = "Trial"
title = "A trial code"
[load_cases]
{kind} = ["dead", "superimposed", "live"]
"""


def trial_registry(folder, functions, *, catalogue=None, concerns=DeckSlab, api=1, **hooks):
    """A registry with the code "trial", whose checks are `functions` by name."""
    file = folder / "trial.toml"
    entries = "".join(ENTRY.format(name=name) for name in functions)
    file.write_text(catalogue or HEAD.format(kind=concerns.kind) + entries, "utf-8")
    answers = {
        "komposit_code": Code("trial", api),
        "komposit_catalogue": file,
        "komposit_checks": [check(name, concerns=concerns)(f) for name, f in functions.items()],
        **hooks,
    }
    module = ModuleType("trial")
    for name, answer in answers.items():
        setattr(module, name, _hook(answer))
    return Registry({"trial": module})


def _hook(answer):
    return hookimpl(lambda: answer)
