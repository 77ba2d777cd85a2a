"""Building the site. Each job makes some pages, and is run again only if what it is made from has changed."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import Place, ProblemError, system_cause
from ..reading.parsing import MAX_BYTES
from ..resources import resource
from ..teaching import choices
from ..theory import short_answers
from ..workers import Progress, each
from . import theory
from .folder import Folder
from .indexes import index_pages
from .inputs import problems_to_publish
from .pages import Output, slug
from .problems import problem_pages
from .runtime import runtime


class Job(NamedTuple):
    name: str
    digest: str
    make: Callable[[], Output]


class Report(NamedTuple):
    """With any `faults`, nothing was changed."""

    problems: int
    remade: int
    faults: list[ProblemError]
    notices: list[str]


def build(out: Path, problems: Path | None, with_runtime: bool, jobs: int | None, progress: Progress) -> Report:
    folder, is_new = Folder(out), not out.exists()
    problems = problems or resource("problems")
    wanted = list(_jobs(problems, problems_to_publish(problems, folder), with_runtime))
    stale = [job for job in wanted if not folder.is_current(job.name, job.digest)]
    try:
        out.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=out, prefix=".tutor-") as scratch:
            draft = Path(scratch)
            results = each(partial(_run, stale, draft), len(stale), jobs, progress)
            faults = [result for result in results if isinstance(result, ProblemError)]
            if faults:
                return Report(0, 0, faults, [])
            made = {job.name: result for job, result in zip(stale, results, strict=True) if isinstance(result, dict)}
            records = {job.name: made.get(job.name) or folder.jobs[job.name] for job in wanted}
            entries = [entry for record in records.values() for entry in record["entries"]]
            notices = [record["notice"] for record in made.values() if record["notice"]]
            _write(draft, index_pages(entries, "".join(notices) if with_runtime else "It was left out of this build."))
            kept = [file for name, record in records.items() if name not in made for file in record["files"]]
            folder.take(draft, kept, records)
    except OSError as error:
        raise ProblemError(f"cannot write the site: {system_cause(error)}.", Place(str(out))) from None
    finally:
        if is_new:
            with suppress(OSError):
                out.rmdir()
    return Report(sum(entry["kind"] == "Problem" for entry in entries), len(stale), [], notices)


def _jobs(problems: Path, files: Sequence[Path], with_runtime: bool) -> Iterator[Job]:
    """The longest come first, so that the cores finish together."""
    engine = _engine_digest()
    if with_runtime:
        yield Job("runtime", engine, runtime)
    yield Job("formulas", engine, theory.formula_page)
    yield Job("derivations", engine, theory.derivation_pages)
    for topic in dict.fromkeys(entry.topic.id for entry in short_answers.entries()):
        yield Job(f"answers/{topic}", engine, partial(theory.answer_pages, topic))
    for topic in dict.fromkeys(entry.topic for entry in choices.entries().values()):
        yield Job(f"quiz/{topic}", engine, partial(theory.quiz_page, topic))
    taken: set[str] = set()
    for file in files:
        parts = file.relative_to(problems).parts
        topic = parts[0] if parts[1:] else "problems"
        place = f"problems/{slug(topic)}/{slug(file.stem)}"
        if place in taken:
            place += "-" + sha256("/".join(parts).encode("utf-8", "replace")).hexdigest()[:8]
        taken.add(place)
        yield Job(place, _digest(engine, topic, file), partial(problem_pages, file, place, topic))


def _digest(engine: str, topic: str, file: Path) -> str:
    try:
        with file.open("rb") as stream:
            return sha256(f"{engine} {topic!a} {file.suffix!a}".encode() + stream.read(MAX_BYTES + 1)).hexdigest()
    except OSError:
        return "unreadable"  # its job says why


def _engine_digest() -> str:
    code = Path(__file__).parent.parent.rglob("*.py")
    data = (path for name in ("templates", "answers", "site") for path in resource(name).rglob("*") if path.is_file())
    return sha256(b"".join(path.read_bytes() for path in sorted({*code, *data}))).hexdigest()


def _run(jobs: Sequence[Job], draft: Path, index: int) -> dict[str, Any] | ProblemError:
    try:
        files, entries, notice = jobs[index].make()
    except ProblemError as error:
        return error if error.place.source else ProblemError(error.cause, Place(jobs[index].name))
    _write(draft, files)
    return {"digest": "" if notice else jobs[index].digest, "files": list(files), "entries": entries, "notice": notice}


def _write(draft: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        (draft / name).parent.mkdir(parents=True, exist_ok=True)
        (draft / name).write_bytes(content)
