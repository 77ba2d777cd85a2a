"""Times the tutor's whole checked solution of a beam beside each peer, in one run.

Every solve gets fresh loads and empty caches. The tutor reads the problem's text, works it, checks every line and
every answer, and writes the JSON or the HTML. Its answers must be the peer's.
"""

import compileall
import gc
import platform
import statistics
import sys
import tempfile
from functools import partial
from importlib.metadata import version
from pathlib import Path

import peers
import sympy
from timing import as_a_process, timed

import tutor

ROUNDS, REPEATS, PROCESSES = 15, 4, 9

THREE_SPANS = """
beam: {{spans: [6, 5, 4], supports: [fixed, roller, roller, roller]}}
loads:
  - {{udl: {udl}, on: AB}}
  - {{point: {point}, on: BC, at: 2}}
  - {{udl: 15, on: CD}}
"""
TWO_SPANS = """
beam: {{spans: [L, L], supports: [pin, roller, roller]}}
loads:
  - {{udl: {udl}w, on: AB}}
  - {{point: {point}P, on: BC, at: L/2}}
"""


def by_tutor(udl, point, problem=THREE_SPANS, format="json", method=None):
    solution = tutor.solve(problem.format(udl=udl, point=point), method)
    assert solution.render(format) and solution.passed
    return solution.answers


def number(value):
    formula = sympy.sympify(getattr(value, "expression", value))
    return float(formula.subs({symbol: {"L": 3, "w": 5, "P": 7}[symbol.name] for symbol in formula.free_symbols}))


SOLVERS = {
    "SymPy Beam, the bare answer": peers.by_sympy,
    "SymPy Beam, reactions alone": partial(peers.by_sympy, moments=False),
    "PyNite, solve and two SVG plots": peers.by_pynite,
    "PyCBA, bare numbers": peers.by_pycba,
    "anaStruct, bare numbers": peers.by_anastruct,
    "tutor, JSON": by_tutor,
    "tutor, JSON by slope-deflection": partial(by_tutor, method="slope-deflection"),
    "tutor, JSON by moment distribution": partial(by_tutor, method="moment-distribution"),
    "tutor, HTML with all figures": partial(by_tutor, format="html"),
}
SYMBOLIC = {"SymPy Beam, symbols": peers.symbols_by_sympy, "tutor, symbols": partial(by_tutor, problem=TWO_SPANS)}
TARGETS = [
    ("tutor, JSON", "SymPy Beam, the bare answer", 15),
    ("tutor, symbols", "SymPy Beam, symbols", 8),
    ("tutor, HTML with all figures", "PyNite, solve and two SVG plots", 10),
    ("tutor, as a new process", "PyNite, as a new process", 3),
]


def medians(solvers):
    times = {name: [] for name in solvers}
    # The first round pays for imports on both sides, and is left out.
    for turn in range(ROUNDS + 1):
        known = {}
        for name, solver in solvers.items():
            gc.collect()  # or one solver would pay for clearing up after another
            results = {}
            for loads in [(20 + turn, 80 + repeat) for repeat in range(REPEATS)]:
                seconds, results[loads] = timed(solver, *loads)
                times[name] += [seconds] if turn else []
            for loads, result in results.items():
                first = known.setdefault(loads, result)
                if any(
                    abs(number(result[key]) / number(first[key]) - 1) > 2e-3 for key in first.keys() & result.keys()
                ):
                    sys.exit(f"{name} disagrees with {next(iter(solvers))} for the loads {loads}")
    return {name: (statistics.median(own), None) for name, own in times.items()}


def processes(folder):
    compileall.compile_dir(Path(tutor.__file__).parent, quiet=1)  # as installing does, and has done for the peer
    runs = {"PyNite, as a new process": [], "tutor, as a new process": []}
    for turn in range(PROCESSES + 1):
        (file := Path(folder, "beam.yaml")).write_text(THREE_SPANS.format(udl=20 + turn, point=80))
        commands = (
            [peers.__file__, 20 + turn, 80, folder],
            ["-m", "tutor", "solve", file, "-o", Path(folder, "beam.html")],
        )
        for own, command in zip(runs.values(), commands, strict=True):
            own += [as_a_process(*command)][: bool(turn)]
    return {name: tuple(map(statistics.median, zip(*own, strict=True))) for name, own in runs.items()}


def main():
    with tempfile.TemporaryDirectory() as folder:
        found = medians(SOLVERS) | medians(SYMBOLIC) | processes(folder)
    versions = (f"{name} {version(name)}" for name in ("SymPy", "PyNiteFEA", "PyCBA", "anaStruct"))
    print(f"Python {platform.python_version()}, {', '.join(versions)}")
    for name, (seconds, megabytes) in found.items():
        print(f"{name:38}{1000 * seconds:8.1f} ms" + f"{megabytes or 0:6.0f} MB at its peak" * bool(megabytes))
    ratios = [found[peer][0] / found[ours][0] for ours, peer, _ in TARGETS]
    for (ours, peer, target), ratio in zip(TARGETS, ratios, strict=True):
        print(f"{ours}: {ratio:.1f} times as fast as {peer} (the target is {target})")
    return int(any(ratio < target for (*_, target), ratio in zip(TARGETS, ratios, strict=True)))


if __name__ == "__main__":
    sys.exit(main())
