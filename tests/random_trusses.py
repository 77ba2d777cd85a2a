"""Seeded random truss problems: plane and in space, determinate and redundant. Some are mechanisms."""

import random
from fractions import Fraction
from itertools import combinations
from string import ascii_uppercase


def _girder(rng):
    panels, width = rng.randint(2, 5), rng.choice([3, 4])
    heights = [rng.choice([3, 4])] * panels if rng.random() < 0.6 else [rng.choice([2, 3, 4]) for _ in range(panels)]
    low, high = ascii_uppercase[: panels + 1], "A" + ascii_uppercase[panels + 1 : 2 * panels] + ascii_uppercase[panels]
    joints = {name: [i * width, 0] for i, name in enumerate(low)} | {
        high[i]: [i * width, heights[i]] for i in range(1, panels)
    }
    bars = [row[i : i + 2] for row in (low, high) for i in range(panels)] + [low[i] + high[i] for i in range(1, panels)]
    bars += [rng.choice([low[i] + high[i + 1], high[i] + low[i + 1]]) for i in range(1, panels - 1)]
    return joints, bars, {"A": "pin", low[rng.choice([-1, -1, -2])]: "roller"}


def _grown(rng, dimensions):
    """Each joint is hung from as many earlier ones as it has coordinates."""
    base = [[0, 0], [rng.choice([0, 4]), 3]] if dimensions == 2 else [[0, 0, 0], [4, 0, 0], [0, 0, 3]]
    joints, bars = dict(zip(ascii_uppercase, base, strict=False)), []
    supports = dict.fromkeys(joints, "pin")
    for name in ascii_uppercase[dimensions : dimensions + rng.randint(1, 4)]:
        bars += [other + name for other in list(joints)[-dimensions:]]
        while (point := [rng.randint(-2, 8), rng.randint(1, 6), rng.randint(-1, 4)][:dimensions]) in joints.values():
            continue
        joints[name] = point
    return joints, bars, supports


def _complex(rng):
    """Three bars meet at every joint."""
    joints = {"A": [0, 0], "B": [8, 0], "C": [10, 4], "D": [rng.choice([5, 6]), 7], "E": [2, 6], "F": [-1, 3]}
    return joints, ["AB", "BC", "CD", "DE", "EF", "FA", "AD", "BE", "CF"], {"A": "pin", "B": "roller"}


def _compound(rng):
    """Two triangles, joined by three bars."""
    joints = {"A": [0, 0], "B": [12, 0], "C": [6, 8], "D": [4, 2], "E": [8, rng.choice([1, 3])], "F": [5, 5]}
    return joints, ["AB", "BC", "CA", "DE", "EF", "FD", "AD", "BE", "CF"], {"A": "pin", "B": "roller"}


def random_truss(seed, symbolic=False):
    rng = random.Random(seed)
    shapes = [_girder] * 5 + [lambda rng: _grown(rng, 2), lambda rng: _grown(rng, 3)] * 2 + [_complex, _compound]
    joints, bars, supports = rng.choice(shapes)(rng)
    in_space = len(joints["A"]) == 3
    spare = [a + b for a, b in combinations(joints, 2) if not {a + b, b + a} & set(bars)]
    bars += rng.sample(spare, min(len(spare), rng.choice([0, 0, 0, 1, 1, 2, 5])))

    def size(letters):
        return f"{rng.randint(5, 60) * rng.choice([1, 1, -1])}{letters * symbolic}"

    stiff = "EA" if symbolic or rng.random() < 0.3 else None
    spring = "EA/(9L)" if symbolic else "EA/9" if stiff else 20000
    last = list(supports)[-1]
    if rng.random() < 0.35 and not in_space:
        supports[last] = rng.choice(
            [
                "pin",
                {"y": "fixed", "angle": rng.choice([30, -20])},
                {"y": spring},
                {"x": spring, "y": "fixed", "angle": 45},
            ]
        )
    loads = []
    for name in rng.sample(list(joints), 2):
        way = rng.choice([{}, {}, {"direction": "right"}, {"direction": -60}])
        loads.append(
            {"point": [size("P") for _ in "xyz"], "at": name} if in_space else {"point": size("P"), "at": name, **way}
        )
    if rng.random() < 0.25:
        loads.append(
            {"temperature": "T" if symbolic else 30, "alpha": "1e-5", **rng.choice([{}, {"on": rng.choice(bars)}])}
        )
    if rng.random() < 0.2:
        loads.append({"misfit": "d" if symbolic else "-2 mm", "on": rng.choice(bars)})
    if rng.random() < 0.2:
        loads.append({"settlement": "d" if symbolic else "5 mm", "at": last})
    truss = {
        "joints": {
            name: [f"({Fraction(part)})*L" if symbolic else part for part in point] for name, point in joints.items()
        },
        "members": {
            bar: {"EA": rng.choice(["EA", "EA", "2EA"] if stiff else [200000, 200000, 300000])} for bar in bars
        },
        "supports": supports,
    }
    joint, bar = rng.choice(list(joints)), rng.choice(bars)
    find = [
        f"delta_{joint}",
        f"sway_{joint}",
        f"delta_{list(joints)[-1]}",
        f"N_{bar}",
        f"N_{bars[-1][::-1]}",
        "U",
        f"U_{bar}",
        "Ds",
        "Dk",
    ]
    styles = [{}, {}, {}, {"moments": "anticlockwise"}, {"figures": 3}, {"numbers": "exact"}, {"detail": "brief"}]
    return {"truss": truss, "loads": loads, "find": rng.sample(find, 3), "style": rng.choice(styles)}


def pratt(panels):
    """Square panels of side 3, with 20 at every inner joint of the lower chord."""
    joints = {f"L{i}": [3 * i, 0] for i in range(panels + 1)} | {f"U{i}": [3 * i, 3] for i in range(1, panels)}
    bars = [f"L{i}-L{i + 1}" for i in range(panels)] + [f"L{i}-U{i}" for i in range(1, panels)]
    for i in range(1, panels - 1):
        bars += [f"U{i}-U{i + 1}", f"U{i}-L{i + 1}" if 2 * i < panels else f"L{i}-U{i + 1}"]
    bars += ["L0-U1", f"U{panels - 1}-L{panels}"]
    return {
        "truss": {"joints": joints, "members": bars, "supports": {"L0": "pin", f"L{panels}": "roller"}},
        "loads": [{"point": 20, "at": f"L{i}"} for i in range(1, panels)],
    }
