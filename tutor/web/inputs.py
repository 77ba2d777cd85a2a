"""Which problem files a site is made from. The site is kept apart from them, and from the tutor's own files."""

from __future__ import annotations

from pathlib import Path

from ..errors import Place, ProblemError
from ..reading import read_problem
from ..resources import resource
from ..verification import problem_files
from .folder import Folder

_MEND = "give the site a folder of its own, such as -o public."


def problems_to_publish(problems: Path, site: Folder) -> list[Path]:
    """The problem files in a folder. Raises ProblemError if the site would be mixed with them or would hide one."""
    if not problems.is_dir():
        raise ProblemError("there is no such folder of problems.", Place(str(problems)))
    _require_apart(problems, site.path)
    out = site.path.resolve()
    site_is_among_problems = out.is_relative_to(problems.resolve())
    written_by_builder = {out / name for name in site.files}
    files = []
    for file in map(Path, problem_files([str(problems)])):
        is_hidden = any(part.startswith(".") for part in file.relative_to(problems).parts)
        if is_hidden or file.resolve() in written_by_builder:
            continue
        if site_is_among_problems and file.parent.resolve().is_relative_to(out):
            _require_no_problem(file)
        else:
            files.append(file)
    if not files:
        raise ProblemError(
            "this folder has no problem to publish, since hidden files and the site's own are passed over.",
            Place(str(problems)),
        )
    return files


def _require_apart(problems: Path, out: Path) -> None:
    """Refuses a site whose pages would be written into a folder that it is made from."""
    place, target = Place(str(out)), out.resolve()
    if problems.resolve() == target or problems.resolve().is_relative_to(target / "problems"):
        raise ProblemError(f"the site's pages would be written among the problems in {problems}: {_MEND}", place)
    for name in ("problems", "answers", "templates", "site"):
        if resource(name).resolve() in (target, target / name):
            raise ProblemError(f"the site's pages would be written among the tutor's own files: {_MEND}", place)


def _require_no_problem(file: Path) -> None:
    """A site's folder may hold other YAML and JSON, such as a host's settings, but a problem there would be lost."""
    try:
        read_problem(file)
    except ProblemError:
        return
    raise ProblemError(f"this problem is in the site's folder, so it would be left out: {_MEND}", Place(str(file)))
