"""The site's folder, and the record of which files in it the builder wrote."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..errors import Place, ProblemError

RECORD = ".tutor-site.json"
_OURS = re.compile(r"[\w-][\w.-]*(?:/[\w-][\w.-]*)*", re.ASCII)


class Folder:
    """`jobs` are those of the last build, by name: each one's `digest`, `files` and `entries`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.jobs: dict[str, dict[str, Any]] = {}
        self.files: set[str] = set()
        if path.exists() and not path.is_dir():
            raise ProblemError("this is a file, where a folder is needed: choose another with -o.", Place(str(path)))
        record = path / RECORD
        if record.exists():
            try:
                kept = json.loads(record.read_text(encoding="utf-8"))
                self.files = {name for name in kept["files"] if _OURS.fullmatch(name)}
                self.jobs = dict(kept["jobs"])
            except (ValueError, KeyError, TypeError):
                raise ProblemError(
                    "this record of the last build is damaged: build into an empty folder.", Place(str(record))
                ) from None

    def is_current(self, name: str, digest: str) -> bool:
        job = self.jobs.get(name, {})
        return job.get("digest") == digest and all((self.path / file).is_file() for file in job["files"])

    def take(self, draft: Path, kept: Collection[str], jobs: dict[str, dict[str, Any]]) -> None:
        """Moves in the files of the draft, and removes those of the last build that are neither there nor `kept`."""
        fresh = sorted(path.relative_to(draft).as_posix() for path in draft.rglob("*") if path.is_file())
        for name in fresh:
            self._require_room(name)
        # If this is cut short, the record still owns every file, and the next build makes them all again.
        self._record(draft, {*self.files, *fresh}, {})
        for name in fresh:
            target = self.path / name
            target.parent.mkdir(parents=True, exist_ok=True)
            if not target.is_file() or target.read_bytes() != (draft / name).read_bytes():
                os.replace(draft / name, target)
        for name in self.files - {*fresh, *kept}:
            self._remove(self.path / name)
        self._record(draft, {*fresh, *kept}, jobs)

    def _require_room(self, name: str) -> None:
        target = self.path / name
        parents = [self.path / parent for parent in Path(name).parents[:-1]]
        in_the_way = [ancestor for ancestor in parents if ancestor.is_symlink() or ancestor.is_file()]
        if os.path.lexists(target) and (name not in self.files or target.is_dir()):
            in_the_way.insert(0, target)
        if in_the_way:
            raise ProblemError(
                "this is in the way, and the builder did not write it: move it, or choose another folder with -o.",
                Place(str(in_the_way[0])),
            )

    def _remove(self, path: Path) -> None:
        if path.is_file() and path.resolve().is_relative_to(self.path.resolve()):
            path.unlink()
            with suppress(OSError):
                for parent in path.relative_to(self.path).parents[:-1]:
                    (self.path / parent).rmdir()

    def _record(self, draft: Path, files: Iterable[str], jobs: dict[str, dict[str, Any]]) -> None:
        (draft / RECORD).write_text(json.dumps({"files": sorted(files), "jobs": jobs}), encoding="utf-8")
        os.replace(draft / RECORD, self.path / RECORD)
