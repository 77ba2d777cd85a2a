"""The command that makes problem files."""

from __future__ import annotations

import secrets
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from ..errors import Place, ProblemError, counted, listing, system_cause
from ..render.plain import harmless
from ..teaching import generating
from ..teaching.generating import DIFFICULTIES, TOPICS, FailedCheckError, Generated
from ..teaching.generating.varying import vary_nodes
from .output import destination, load_nodes, report_fault, show, write

_MOST = 10_000
_REPEATS = 20  # in a row, after which there are taken to be no more problems


@click.command(epilog=f"The topics are {listing(TOPICS)}.")
@click.argument("source", metavar="TOPIC|FILE")
@click.option("--count", "-n", type=click.IntRange(1, _MOST), default=1, metavar="N", help="How many problems.")
@click.option("--seed", "-s", metavar="S", help="A number or a word. The same seed gives the same problems.")
@click.option("--difficulty", "-d", metavar="D", help=f"{listing(DIFFICULTIES, 'or')}; by default, medium.")
@click.option("--method", "-m", metavar="M", help="The method that the problems are set for.")
@click.option("--variants", is_flag=True, help="One problem with different data, in place of different problems.")
@click.option("--output", "-o", "out", metavar="DIR", help="The folder to write; by default, standard output.")
@click.option("--force", is_flag=True, help="Overwrite files that exist.")
def generate(
    source: str,
    count: int,
    seed: str | None,
    difficulty: str | None,
    method: str | None,
    variants: bool,
    out: str | None,
    force: bool,
) -> int:
    """Make checked problems on a topic, or variants of a file that has vary."""
    chosen = seed if seed is not None else str(secrets.randbelow(1_000_000))
    if _is_a_file(source):
        if difficulty or method:
            raise ProblemError("--difficulty and --method are for a topic: a file names its own method.", Place(source))
        stem = "problem" if source == "-" else Path(source).stem
        make = partial(vary_nodes, load_nodes(source), chosen)
    else:
        stem = generating.find_topic(source)
        make = partial(_of_a_topic, stem, chosen, difficulty or "medium", method, variants)
    folder = Path(destination(out)) if destination(out) else None
    paths = [folder / f"{stem}-{i + 1:0{len(str(count))}}.yaml" for i in range(count)] if folder else []
    taken = None if force else next((path for path in paths if path.exists()), None)
    if taken:
        raise ProblemError("this file exists: give --force to overwrite it, or another folder.", Place(str(taken)))
    if any(path.exists() and Path(source).exists() and path.samefile(source) for path in paths):
        raise ProblemError("a variant would overwrite this file: give another folder.", Place(source))
    try:
        texts = _different(make, count)
    except FailedCheckError as error:
        report_fault(error)
        return 1
    if seed is None:
        show(f"The seed is {chosen}: give --seed {chosen} for the same again.\n", sys.stderr)
    if len(texts) < count:
        show(f"Only {len(texts)} of the {count} could be made: the data vary in no more ways.\n", sys.stderr)
    if folder:
        _save(folder, dict(zip(paths, texts, strict=False)))
    else:
        show("---\n".join(texts))
    return 0


def _is_a_file(source: str) -> bool:
    """Whether the argument names a file. A topic's name is the topic, even where a folder has that name."""
    return source == "-" or (source not in TOPICS and Path(source).is_file()) or any(c in source for c in "./\\")


def _of_a_topic(topic: str, seed: str, difficulty: str, method: str | None, variants: bool, index: int) -> Generated:
    """One problem on a topic: a variant of the first, or a different problem from a seed of its own."""
    if variants or not index:
        return generating.generate(topic, seed, difficulty, method, index)
    return generating.generate(topic, f"{seed}/{index}", difficulty, method)


def _different(make: Callable[[int], Generated], count: int) -> list[str]:
    """Up to `count` different problems, as the texts of their files."""
    texts: dict[str, None] = {}
    index = repeats = 0
    while len(texts) < count and repeats < _REPEATS:
        text = make(index).text
        index += 1
        repeats = repeats + 1 if text in texts else 0
        texts[text] = None
    return list(texts)


def _save(folder: Path, texts: dict[Path, str]) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise ProblemError(f"cannot make the folder: {system_cause(error)}.", Place(str(folder))) from None
    for path, text in texts.items():
        write(text, str(path))
    show(f"Wrote {counted(len(texts), 'problem')} to {harmless(str(folder))}\n", sys.stderr)
