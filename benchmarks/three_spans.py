"""Times the tutor's whole checked solution of a three-span beam beside SymPy's Beam, in one run.

Every solve gets fresh loads and empty caches. SymPy gives the bare answer: the reactions, the shear
and the moment as functions of x, and the support moments. Its time for the reactions alone is shown too.
The tutor reads the problem's text, works it, checks every line and every answer, and writes the JSON.
"""

import gc
import json
import platform
import statistics
import sys
from functools import partial

import sympy
from sympy.physics.continuum_mechanics.beam import Beam
from timing import timed

import tutor

ROUNDS, REPEATS = 12, 5
TARGET = 20

PROBLEM = """
beam: {{spans: [6, 5, 4], supports: [fixed, roller, roller, roller]}}
loads:
  - {{udl: {udl}, on: AB}}
  - {{point: {point}, on: BC, at: 2}}
  - {{udl: 15, on: CD}}
"""


def by_tutor(udl, point, method):
    return tutor.solve(PROBLEM.format(udl=udl, point=point), method).render("json")


def by_sympy(udl, point, moments):
    beam = Beam(15, *sympy.symbols("E I"))
    reactions = [*beam.apply_support(0, "fixed"), *(beam.apply_support(x, "roller") for x in (6, 11, 15))]
    beam.apply_load(-udl, 0, 0, end=6)
    beam.apply_load(-point, 8, -1)
    beam.apply_load(-15, 11, 0, end=15)
    beam.solve_for_reaction_loads(*reactions)
    answers = dict(zip(("V_A", "MR_A", "V_B", "V_C", "V_D"), map(beam.reaction_loads.get, reactions), strict=True))
    if moments:
        shear, moment = beam.shear_force(), beam.bending_moment()
        assert shear.has(beam.variable)
        answers |= {"M_BA": moment.subs(beam.variable, 6), "M_CB": moment.subs(beam.variable, 11)}
    return answers


def agrees(text, known):
    result = json.loads(text)
    same = all(abs(result["answers"][name]["value"] - value) <= 1e-3 * abs(value) for name, value in known.items())
    return same and all(check["passed"] for check in result["checks"])


def main():
    peers = {
        "SymPy Beam, the bare answer": partial(by_sympy, moments=True),
        "SymPy Beam, reactions alone": partial(by_sympy, moments=False),
    }
    methods = [None, "three-moment", "slope-deflection", "moment-distribution"]
    ours = {f"tutor, {method or 'its own choice of method'}": partial(by_tutor, method=method) for method in methods}
    times = {name: [] for name in peers | ours}
    # The first round pays for imports on both sides, and is left out.
    for turn in range(ROUNDS + 1):
        known = {}
        for name, solver in (peers | ours).items():
            gc.collect()  # or one solver would pay for clearing up after another
            for loads in [(20 + turn, 80 + repeat) for repeat in range(REPEATS)]:
                seconds, result = timed(solver, *loads)
                times[name] += [seconds] if turn else []
                if name in peers:
                    known.setdefault(loads, result)
                elif not agrees(result, known[loads]):
                    sys.exit(f"{name} disagrees with SymPy for {loads}, or fails a check")
    medians = {name: statistics.median(values) * 1000 for name, values in times.items()}
    print(f"Python {platform.python_version()}, SymPy {sympy.__version__}; median of {ROUNDS * REPEATS} solves")
    for name, median in medians.items():
        ratios = "".join(f"{medians[peer] / median:7.1f}x" for peer in peers if name in ours)
        print(f"{name:44}{median:7.1f} ms{ratios}")
    return int(medians[next(iter(peers))] < TARGET * medians[next(iter(ours))])


if __name__ == "__main__":
    sys.exit(main())
