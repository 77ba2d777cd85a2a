"""Jobs that do not depend on each other, spread over the cores."""

from __future__ import annotations

import os
import signal
import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import get_context
from typing import TypeVar

from .errors import ProblemError

Result = TypeVar("Result")
Progress = Callable[[int, int], None]

_MOST = 61  # Windows allows no more


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def each(job: Callable[[int], Result], count: int, jobs: int | None, progress: Progress) -> list[Result]:
    """`job` of 0, 1, 2…, in that order whichever ends first."""
    size, results = min(jobs or cores(), count, _MOST), []
    # A fork would inherit the locks of Typst's threads without the threads, and hang.
    context = get_context("spawn" if "typst" in sys.modules else None)
    pool = ProcessPoolExecutor(size, context, initializer=_leave_signals_to_the_parent) if size > 1 else None
    try:
        progress(0, count)
        for result in pool.map(job, range(count)) if pool else map(job, range(count)):
            results.append(result)
            progress(len(results), count)
    except BrokenProcessPool:
        raise ProblemError("a process was stopped, perhaps for want of memory: try again with --jobs 1.") from None
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)
    return results


def _leave_signals_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
