"""The list of commands, and running one."""

from __future__ import annotations

import errno
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from io import StringIO

import click

from ..errors import ProblemError, system_cause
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


@contextmanager
def _until_the_reader_goes() -> Iterator[None]:
    """Ends the command quietly if its pipe closes, which Click would take for a failure."""
    try:
        yield
    except BrokenPipeError:
        raise click.exceptions.Exit(reader_gone()) from None


class _Commands(click.Group):
    """The group of commands, which loads each one's module only when it is used."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _until_the_reader_goes():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> object:
        with _until_the_reader_goes():
            return super().invoke(ctx)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = getattr(import_module(f".{_MODULES[cmd_name]}", __package__), cmd_name)
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="structural-tutor")
def cli() -> None:
    """Exact, checked, exam-style worked solutions for structural analysis."""


def run() -> int:
    """Runs the command line, and gives its exit status. A refusal is one message, with status 2."""
    try:
        status: int | None = cli.main(prog_name="tutor", standalone_mode=False)
        sys.stdout.flush()
    except ProblemError as error:
        return _refuse(f"tutor: {harmless(str(error))}\n")
    except click.ClickException as error:
        words = StringIO()
        error.show(words)
        return _refuse(words.getvalue())
    except click.Abort:
        raise KeyboardInterrupt from None
    except BrokenPipeError:
        return reader_gone()
    except OSError as error:
        if error.errno == errno.ENOSPC:
            reader_gone()
            return _refuse("tutor: cannot write the output: the disk is full.\n")
        if error.filename is None:
            raise
        # Even asking whether a path exists fails if it is too long, or is in a folder that may not be entered.
        return _refuse(f"tutor: {harmless(str(error.filename))}: cannot use this path: {system_cause(error)}.\n")
    except MemoryError:
        return _refuse("tutor: there is not enough memory for this problem.\n")
    return status or 0


def _refuse(words: str) -> int:
    show(words, sys.stderr)
    return 2
