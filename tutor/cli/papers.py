"""The command that sets question papers."""

from __future__ import annotations

import signal
import sys
from pathlib import Path

import click

from ..errors import counted, listing
from ..render.plain import harmless
from ..teaching.generating import FailedCheckError
from ..teaching.papers import FORMATS, check_format, read_paper, write_papers
from .meter import Meter
from .output import notify, report_fault, show


@click.command()
@click.argument("file")
@click.option("--output", "-o", "out", metavar="DIR", required=True, help="The folder to write.")
@click.option("--format", "-f", metavar="F", default="pdf", help=f"{listing(FORMATS, 'or')}; by default, pdf.")
@click.option("--force", is_flag=True, help="Replace the papers that were written there before.")
@click.option("--jobs", "-j", type=click.IntRange(1), metavar="N", help="Processes; by default, one for each core.")
def paper(file: str, out: str, format: str, force: bool, jobs: int | None) -> int:
    """Write a question paper and a worked key for each student, or a quiz for Moodle or Canvas."""
    format, folder, meter = check_format(format), Path(out), Meter("papers")
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it too tidies up
    try:
        read = read_paper(file, notify)
        outcome = write_papers(read, folder, format, force, jobs, meter.advance)
    except FailedCheckError as error:
        meter.end()
        report_fault(error)
        return 1
    finally:
        meter.end()
        signal.signal(signal.SIGTERM, before)
    count = len(read.students)
    mend = "add a topic, or more to vary in a file"
    if outcome.different == 1 < count:
        notify(f"the questions of the {count} papers are all the same: {mend}.")
    elif outcome.different < count:
        notify(f"the questions of the {count} papers are of only {outcome.different} kinds: {mend}.")
    places = dict.fromkeys("".join(name.partition("/")[:2]) for name in outcome.files)  # papers/, answers.csv
    show(harmless(f"Wrote {counted(count, 'paper')} to {folder}: {listing(places)}") + "\n", sys.stderr)
    return 0
