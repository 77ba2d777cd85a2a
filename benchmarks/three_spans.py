"""Times the tutor's whole checked solution of a three-span beam beside SymPy's Beam, in one run.

Both get fresh loads and empty caches each round. SymPy is asked for its bare answer: the reactions.
The tutor reads the problem's text, works it, checks every line and every answer, and writes the JSON.
"""

import functools
import gc
import json
import platform
import statistics
import sys
import time

import sympy
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.beam import Beam

import tutor

ROUNDS = 25
TARGET = 20

PROBLEM = """
beam: {{spans: [6, 5, 4], supports: [fixed, roller, roller, roller]}}
loads:
  - {{udl: {udl}, on: AB}}
  - {{point: {point}, on: BC, at: 2}}
  - {{udl: 15, on: CD}}
"""


def by_tutor(udl, point, method):
    solution = tutor.solve(PROBLEM.format(udl=udl, point=point), method)
    return solution.render("json")


def by_sympy(udl, point):
    beam = Beam(15, *sympy.symbols("E I"))
    reactions = [*beam.apply_support(0, "fixed"), *(beam.apply_support(x, "roller") for x in (6, 11, 15))]
    beam.apply_load(-udl, 0, 0, end=6)
    beam.apply_load(-point, 8, -1)
    beam.apply_load(-15, 11, 0, end=15)
    beam.solve_for_reaction_loads(*reactions)
    return [beam.reaction_loads[reaction] for reaction in (reactions[0], *reactions[2:])]


def tutor_caches():
    modules = [module for name, module in sys.modules.items() if name.startswith("tutor")]
    return [item for module in modules for item in vars(module).values() if hasattr(item, "cache_clear")]


def timed(work):
    clear_cache()
    for cache in tutor_caches():
        cache.cache_clear()
    gc.collect()
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def main():
    methods = [None, "three-moment", "slope-deflection", "moment-distribution"]
    times = {name: [] for name in ("sympy", *methods)}
    for index in range(ROUNDS + 1):
        udl, point = 20 + index, 80 - index
        seconds, reactions = timed(functools.partial(by_sympy, udl, point))
        times["sympy"].append(seconds)
        for method in methods:
            seconds, text = timed(functools.partial(by_tutor, udl, point, method))
            times[method].append(seconds)
            result = json.loads(text)
            ours = [result["answers"][f"V_{joint}"]["value"] for joint in "ABCD"]
            agree = all(abs(a - b) <= 1e-3 * abs(b) for a, b in zip(ours, reactions, strict=True))
            if not agree or not all(check["passed"] for check in result["checks"]):
                sys.exit(f"{method}: {ours} is not {reactions}, or a check failed")
    # The first round pays for imports on both sides.
    medians = {name: statistics.median(values[1:]) * 1000 for name, values in times.items()}
    print(f"Python {platform.python_version()}, SymPy {sympy.__version__}, {platform.machine()}; median of {ROUNDS}")
    print(f"{'SymPy Beam, reactions only':46}{medians['sympy']:8.1f} ms")
    for method in methods:
        name = f"tutor, {method or 'its own choice of method'}"
        print(f"{name:46}{medians[method]:8.1f} ms {medians['sympy'] / medians[method]:6.1f} times faster")
    return int(medians["sympy"] / medians[None] < TARGET)


if __name__ == "__main__":
    sys.exit(main())
