"""Timing one solve from empty caches."""

import subprocess
import sys
import time

from sympy.core.cache import clear_cache

_caches = {}


def timed(solver, *arguments):
    """The seconds taken, and the result."""
    # Looking for the caches every time would flush the processor's own.
    if _caches.get("modules") != len(sys.modules):
        ours = [module for name, module in sys.modules.items() if name.startswith("tutor")]
        found = {item for module in ours for item in vars(module).values() if hasattr(item, "cache_clear")}
        _caches.update(modules=len(sys.modules), found=found)
    clear_cache()
    for cached in _caches["found"]:
        cached.cache_clear()
    start = time.perf_counter()
    result = solver(*arguments)
    return time.perf_counter() - start, result


# A child's peak memory starts from its parent's, so a small process stands between.
_BETWEEN = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run([sys.executable, *sys.argv[1:]], check=True, capture_output=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def as_a_process(*arguments):
    """The seconds that Python takes with these arguments, and its peak memory in megabytes."""
    command = [sys.executable, "-c", _BETWEEN, *map(str, arguments)]
    seconds, peak = map(float, subprocess.run(command, check=True, capture_output=True).stdout.split())
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)
