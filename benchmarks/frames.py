"""Times every method on a gable with irrational lengths, and on a frame of three bays and three storeys.

Each time covers reading, solving, checking and writing the HTML with its figures.
"""

import statistics
import sys
from string import ascii_uppercase

from timing import timed

import tutor

REPEATS = 3
TARGET = 2.0  # seconds
METHODS = """consistent-deformation least-work column-analogy elastic-centre flexibility-matrix slope-deflection
moment-distribution kani stiffness-matrix direct-stiffness portal-method cantilever-method"""


def gable(load, lean):
    """Two different surds among its lengths, or four if its legs lean."""
    joints = {"A": [-lean, 0], "B": [0, 4], "C": [5, 6], "D": [12, 4], "E": [12 + lean, -lean]}
    members = {"AB": {}, "BC": {"EI": "2EI"}, "CD": {"EI": "2EI"}, "DE": {}}
    loads = [{"udl": load, "on": ["BC", "CD"], "per": "projection"}, {"udl": 4, "on": "AB", "direction": "right"}]
    return {"frame": {"joints": joints, "members": members, "supports": {"A": "fixed", "E": "fixed"}}, "loads": loads}


def building(load, gravity):
    name = {(i, j): ascii_uppercase[4 * j + i] for j in range(4) for i in range(4)}
    joints = {name[i, j]: [(0, 6, 11, 15)[i], (0, 4, 7.5, 11)[j]] for i, j in name}
    beams = [name[i - 1, j] + name[i, j] for i, j in name if i and j]
    members = [name[i, j - 1] + name[i, j] for i, j in name if j] + beams
    loads = [{"point": load + j, "at": name[0, j], "direction": "right"} for j in (1, 2, 3)]
    loads += [{"udl": load, "on": beams}] * gravity
    return {"frame": {"joints": joints, "members": members, "supports": dict.fromkeys("ABCD", "fixed")}, "loads": loads}


def page(problem, method):
    solution = tutor.solve(problem, method)
    if not solution.passed:
        sys.exit(f"{method} fails a check")
    return solution.render("html")


def main():
    problems = {
        "gable, 2 surds": lambda load, _: gable(load, 0),
        "gable, 4 surds": lambda load, _: gable(load, 1),
        "3 by 3": lambda load, method: building(load, not method.endswith("-method")),
    }
    page(gable(1, 0), None)  # pays for the imports
    print(f"{'seconds':24}" + "".join(f"{name:>16}" for name in problems))
    slowest = 0
    for method in METHODS.split():
        cells = []
        for make in problems.values():
            try:
                seconds = statistics.median(timed(page, make(10 + n, method), method)[0] for n in range(REPEATS))
            except tutor.ProblemError:
                cells.append("does not apply")
            else:
                cells.append(f"{seconds:.2f}")
                slowest = max(slowest, seconds)
        print(f"{method:24}" + "".join(f"{cell:>16}" for cell in cells))
    return int(slowest >= TARGET)


if __name__ == "__main__":
    sys.exit(main())
