"""The output folder, which takes a whole set of papers or stays as it was."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ...errors import Place, ProblemError, system_cause
from ...render.plain import to_ascii

PAPERS, KEYS, RECORD = "papers", "keys", ".tutor-papers"

_RECORD_HEADING = "# What tutor paper wrote here, and so may replace when it is given --force."
_OURS = re.compile(rf"(?:(?:{PAPERS}|{KEYS})/)?\w[^/\\:\0]*")
_LONGEST_STEM = 80  # bytes


def file_stem(number: str, *words: str) -> str:
    """A safe file name. The number in front keeps two names apart, and stops any being reserved or hidden."""
    typed = " ".join((number, *words))
    try:
        os.fsencode(typed)
    except UnicodeError:
        typed = to_ascii(typed)
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in typed)
    return "-".join(kept.split()).encode()[:_LONGEST_STEM].decode(errors="ignore").rstrip("-")


@contextmanager
def replacing(folder: Path, names: Sequence[str], force: bool) -> Iterator[Path]:
    """Gives a scratch folder in which to write the named files, and any more. They move in only if all goes well."""
    made: list[Path] = []
    try:
        _earlier(folder, names, force)  # so that a refusal comes before the work
        _make(folder, made)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".tutor-") as scratch:
            draft = Path(scratch)
            for name in (PAPERS, KEYS):
                (draft / name).mkdir()
            yield draft
            names = sorted(path.relative_to(draft).as_posix() for path in draft.rglob("*") if path.is_file())
            (draft / RECORD).write_text("\n".join((_RECORD_HEADING, *names, "")), encoding="utf-8")
            for directory in sorted({(folder / name).parent for name in names}):
                _make(directory, made)
            _swap(folder, draft, _earlier(folder, names, force), [RECORD, *names])
        made = [folder / PAPERS, folder / KEYS]  # a quiz leaves them empty
    except OSError as error:
        raise ProblemError(f"cannot write the papers: {system_cause(error)}.", Place(str(folder))) from None
    finally:
        for directory in reversed(made):
            with suppress(OSError):
                directory.rmdir()


def _make(folder: Path, made: list[Path]) -> None:
    for directory in reversed([folder, *folder.parents]):
        if not directory.exists():
            directory.mkdir()
            made.append(directory)


def _earlier(folder: Path, names: Sequence[str], force: bool) -> list[str]:
    """What an earlier run left, all of which is to go. Refuses if anything else is in the way."""
    for directory in sorted({folder, *((folder / name).parent for name in names)}):
        if os.path.lexists(directory) and not directory.is_dir():
            raise ProblemError(
                "this is a file, where a folder is needed: choose another with -o.", Place(str(directory))
            )
    record = folder / RECORD
    lines = record.read_text(encoding="utf-8", errors="replace").splitlines() if record.exists() else []
    earlier = [name for name in dict.fromkeys(lines) if _OURS.fullmatch(name) and (folder / name).is_file()]
    # By identity, since a file system may ignore the case of a name.
    ours = {_identity(folder / name) for name in earlier}
    for name in names:
        path = folder / name
        if os.path.lexists(path) and _identity(path) not in ours:
            raise ProblemError(
                "this is in the way, and even --force replaces only what tutor paper wrote: move it, or choose "
                "another folder.",
                Place(str(path)),
            )
    if earlier and not force:
        raise ProblemError(
            f"papers were written here before: give --force to replace all {len(earlier)} files, or choose another "
            "folder.",
            Place(str(folder)),
        )
    return [*earlier, RECORD] if record.exists() else earlier


def _identity(path: Path) -> int | Path:
    return path.lstat().st_ino or path


def _swap(folder: Path, draft: Path, earlier: Sequence[str], names: Sequence[str]) -> None:
    """The earlier files are only moved aside, and are kept even if putting them back after a failure fails too."""
    aside = Path(tempfile.mkdtemp(dir=folder, prefix="earlier-papers-"))
    moves = [(folder / name, aside / name.replace("/", "-")) for name in earlier]
    moves += [(draft / name, folder / name) for name in names]
    begun = []
    try:
        for source, target in moves:
            begun.append((source, target))
            os.rename(source, target)
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source):
                shutil.move(target, source)
        aside.rmdir()
        raise
    shutil.rmtree(aside)
