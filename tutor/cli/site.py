"""The command that builds the static site."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from ..errors import counted
from ..render.plain import harmless
from .meter import Meter
from .output import notify, show


@click.command()
@click.option("--output", "-o", "out", default="build/site", metavar="DIR", help="The folder; by default, build/site.")
@click.option(
    "--problems", metavar="DIR", help="Your own problem files, in place of the library. Each folder is a topic."
)
@click.option("--serve", is_flag=True, help="Then show it on localhost, until Ctrl-C.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, metavar="N", help="By default, 8000.")
@click.option("--runtime/--no-runtime", default=True, help="Whether to include the engine that solves in the browser.")
@click.option("--jobs", "-j", type=click.IntRange(1), metavar="N", help="Processes; by default, one for each core.")
def site(out: str, problems: str | None, serve: bool, port: int, runtime: bool, jobs: int | None) -> int:
    """Build the course as a static site."""
    # Loaded only when needed, since "tutor --help" loads every command's module.
    from ..web.building import build
    from ..web.serving import server

    meter = Meter("parts")
    try:
        report = build(Path(out), Path(problems) if problems else None, runtime, jobs, meter.advance)
    finally:
        meter.end()
    for fault in report.faults:
        notify(str(fault))
    if report.faults:
        show("The site has not been changed.\n", sys.stderr)
        return 2
    for notice in report.notices:
        notify(f"the site cannot solve in the browser, but the rest is there. {notice}")
    show(f"Built {harmless(out)}, with {counted(report.problems, 'problem')}.\n", sys.stderr)
    if serve:
        with server(Path(out), port) as running:
            show(f"Showing it at http://localhost:{running.server_port}/ until Ctrl-C.\n")
            running.serve_forever()
    return 0
