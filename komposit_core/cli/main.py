"""The entry point."""

import atexit
import gc
import os
import sys
from importlib import import_module
from typing import Any

import click

from komposit_core.errors import InputError
from komposit_core.report.escaping import for_terminal
from komposit_core.version import VERSION

BAD_INPUT, INTERRUPTED, PIPE_CLOSED = 2, 130, 141

# Each is the `command` of the module of that name, imported only when it is run.
COMMANDS = (
    "check",
    "init",
    "codes",
    "clauses",
    "explain",
    "sections",
    "convert",
    "verify",
    "diff",
    "calibrate",
    "size",
    "rate",
    "span-table",
    "validate",
    "new-plugin",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module = import_module(f"komposit_core.cli.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        # Click would exit 1 for the last two, and 1 means that a check fails.
        try:
            return super().invoke(ctx)
        except InputError as failure:
            for problem in failure.problems:
                click.echo(f"error: {for_terminal(str(problem))}", err=True)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(PIPE_CLOSED)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="komposit")
def main() -> None:
    """Check composite structural members against design codes, and show the work."""


def run() -> None:
    """The process's entry point. A run makes very many lasting objects and little garbage."""
    gc.set_threshold(200_000, 20, 100)
    atexit.register(gc.freeze)  # or Python would search them all once more as it exits
    main()
