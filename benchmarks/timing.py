"""Timing one solve from empty caches."""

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
