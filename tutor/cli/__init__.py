"""The `tutor` command. Exit status: 0 done, 1 a check disagrees, 2 bad input."""

from __future__ import annotations

import sys
from importlib import import_module

import click

from ..errors import ProblemError
from ..render.plain import harmless
from .output import reader_gone, show

# Each command's module, which is loaded only when the command is used.
_MODULES = {
    **dict.fromkeys(("solve", "compare", "methods", "verify", "new"), "problems"),
    **dict.fromkeys(("derive", "explain", "formulas"), "theory"),
    "generate": "generating",
    **dict.fromkeys(("check", "practice"), "marking"),
    "paper": "papers",
    "site": "site",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(import_module(f".{_MODULES[cmd_name]}", __name__), cmd_name)
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="structural-tutor")
def cli() -> None:
    """Exact, checked, exam-style worked solutions for structural analysis."""


def main() -> None:
    try:
        status = cli.main(prog_name="tutor", standalone_mode=False)
        sys.stdout.flush()
    except ProblemError as error:
        show(f"tutor: {harmless(str(error))}\n", sys.stderr)
        status = 2
    except click.ClickException as error:
        error.show()
        status = 2
    except (click.Abort, KeyboardInterrupt):
        status = 130
    except BrokenPipeError:
        status = reader_gone()
    sys.exit(status or 0)
