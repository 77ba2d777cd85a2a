"""How time and memory grow from an exam's size to ten times it, beside the length of the working that is printed.

Each is read, solved, checked and written as HTML. It fails if either grows over three times as fast as the page does.
"""

import sys
import tracemalloc

from timing import timed

import tutor

ALLOWED = 3


def beam(count):
    spans = [4 + index % 3 for index in range(count)]
    return {"beam": {"spans": spans, "supports": ["fixed", *["roller"] * count]}, "loads": [{"udl": 10}]}


def collapsing(count):
    problem = beam(count)
    problem["beam"]["Mp"] = 100
    return problem


def loaded(load):
    """Makes two spans with any number of loads, each given by `load` from its size and its place."""

    def make(count):
        loads = [load(1 + index % 9, round((index + 0.5) * 20 / count, 3)) for index in range(count)]
        return {"beam": {"spans": [10, 10], "supports": ["fixed", "roller", "roller"]}, "loads": loads}

    return make


points = loaded(lambda size, x: {"point": size, "at": x})
couples = loaded(lambda size, x: {"moment": size, "at": x})
patches = loaded(lambda size, x: {"udl": size, "from": x, "to": round(x + 0.005, 3)})


def arch(count):
    return {"arch": {"shape": "parabolic", "span": 20, "rise": 4, "hinges": 3}, "loads": points(count)["loads"]}


def truss(panels):
    """A Pratt truss, of four bars for each panel less three."""
    joints = {f"L{i}": [4 * i, 0] for i in range(panels + 1)} | {f"U{i}": [4 * i, 3] for i in range(1, panels)}
    bars = [f"L{i}-L{i + 1}" for i in range(panels)] + [f"L{i}-U{i}" for i in range(1, panels)]
    for i in range(1, panels - 1):
        bars += [f"U{i}-U{i + 1}", f"U{i}-L{i + 1}" if 2 * i < panels else f"L{i}-U{i + 1}"]
    bars += ["L0-U1", f"U{panels - 1}-L{panels}"]
    supports, loads = {"L0": "pin", f"L{panels}": "roller"}, [{"point": 20, "at": f"L{i}"} for i in range(1, panels)]
    return {"truss": {"joints": joints, "members": bars, "supports": supports}, "loads": loads}


def frame(size):
    bays, storeys = size
    name = {(i, j): f"{'ABCDEF'[i]}{j}" for i in range(bays + 1) for j in range(storeys + 1)}
    beams = [f"{name[i, j]}-{name[i + 1, j]}" for i, j in name if j and i < bays]
    columns = [f"{name[i, j - 1]}-{name[i, j]}" for i, j in name if j]
    joints, feet = {own: [6 * i, 4 * j] for (i, j), own in name.items()}, [name[i, 0] for i in range(bays + 1)]
    loads = [
        {"udl": 20, "on": beams},
        *({"point": 10, "at": f"A{j + 1}", "direction": "right"} for j in range(storeys)),
    ]
    return {
        "frame": {"joints": joints, "members": columns + beams, "supports": dict.fromkeys(feet, "fixed")},
        "loads": loads,
    }


CASES = [
    ("4 and 40 spans", beam, 4, 40, "three-moment slope-deflection moment-distribution direct-stiffness"),
    ("13 and 153 bars", truss, 4, 39, "joints direct-stiffness"),
    ("6 and 66 members", frame, (1, 2), (5, 6), "slope-deflection moment-distribution kani direct-stiffness"),
    ("100 and 1,000 loads", points, 100, 1000, "slope-deflection double-integration least-work"),
    ("as many couples", couples, 100, 1000, "slope-deflection"),
    ("as many UDLs", patches, 100, 1000, "slope-deflection"),
    ("as many on an arch", arch, 100, 1000, "statics"),
    ("10 and 100 spans", collapsing, 10, 100, "plastic-kinematic plastic-static"),
]


def written(problem, method):
    solution = tutor.solve(problem, method)
    assert solution.passed
    page = solution.render("html")
    return len(page) - page.index("<main>")


def measured(problem, method):
    """Seconds, and megabytes at the peak and of the page."""
    seconds, length = min(timed(written, problem, method) for _ in range(3))
    tracemalloc.start()
    written(problem, method)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6, length / 1e6


def main():
    print(f"{'':20}{'':21}{'seconds':>20}{'MB of memory':>20}{'MB of page':>20}")
    worst = 0
    for words, make, small, large, methods in CASES:
        for method in methods.split():
            pairs = list(zip(measured(make(small), method), measured(make(large), method), strict=True))
            time, memory, page = (after / before for before, after in pairs)
            print(
                f"{words:20}{method:21}" + "".join(f"{after:12.2f} ({after / before:4.0f}×)" for before, after in pairs)
            )
            worst = max(worst, time / page, memory / page)
    return int(worst > ALLOWED)


if __name__ == "__main__":
    sys.exit(main())
