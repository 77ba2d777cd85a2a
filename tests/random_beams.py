"""Seeded random beam problems that use every feature of the format. Some are mechanisms."""

import random
from fractions import Fraction
from itertools import pairwise
from string import ascii_uppercase


def random_beam(seed, symbolic=False):
    rng = random.Random(seed)
    count = rng.choice([1, 2, 2, 3, 3, 4, 5])
    names = ascii_uppercase[: count + 1]
    members = [a + b for a, b in pairwise(names)]
    lengths = [Fraction(rng.randint(4, 16), 2) for _ in members]
    unusual = rng.random() < 0.55

    def length(value):
        return f"({value})*L" if symbolic else str(value)

    def size(low, high, letters):
        value = rng.randint(low, high) * rng.choice([1, 1, 1, 1, -1])
        return f"{value}*{letters}" if symbolic else str(value)

    def spring(power):
        return f"{rng.randint(1, 9)}*EI/(10*L^{power})" if symbolic else rng.choice([500, 2000, 8000])

    def support(end):
        kinds = (
            ["fixed", "pin", "roller", "free", "pin", "fixed", "guided"] if end else ["roller"] * 5 + ["pin", "free"]
        )
        if unusual:
            kinds += [{"y": spring(3)}, {"y": "fixed", "rotation": spring(1)}, "free", rng.choice(["fixed", "guided"])]
        return rng.choice(kinds)

    supports = [support(name in (names[0], names[-1])) for name in names]
    numeric_EI = not symbolic and (unusual or rng.random() < 0.5)
    choices = [12000, 18000, 24000] if numeric_EI else ["EI", "2EI", "1.5EI"]
    rigidities = [rng.choice(choices) for _ in members] if rng.random() < 0.6 else [choices[0]] * count
    beam = {"spans": [length(value) for value in lengths], "supports": supports, "EI": rigidities}
    if unusual and rng.random() < 0.3:
        rigidities[rng.randrange(count)] = "rigid"
    if unusual and count > 1 and rng.random() < 0.6:
        at = rng.randrange(1, count)
        end = names[at] + names[at + rng.choice([-1, 1])]
        beam["hinges"] = rng.choice([[names[at]], [names[at]], [end], {end: spring(1)}])
    if rng.random() < 0.1:
        beam["EA"] = "100*EI/L^2" if symbolic else 400000

    loads = []
    for member, span in zip(members, lengths, strict=True):
        for _ in range(rng.choice([0, 1, 1, 1, 2, 3])):
            on = rng.choice([member, member, member[::-1]])
            low, high = sorted(Fraction(n, 2) for n in rng.sample(range(int(2 * span) + 1), 2))
            part = rng.choice([{}, {}, {"from": length(low), "to": length(high)}, {"to": length(high)}])
            at = length(rng.choice([low, high, span / 2]))
            loads.append(
                rng.choice(
                    [
                        {"point": size(5, 90, "w*L"), "on": on, "at": at},
                        {"point": size(5, 90, "w*L"), "on": on, "at": at},
                        {"udl": size(2, 30, "w"), "on": on, **part},
                        {"udl": size(2, 30, "w"), "on": on, **part},
                        {"varying": rng.sample([size(0, 1, "w"), size(2, 30, "w")], 2), "on": on, **part},
                        {"moment": size(5, 60, "w*L^2"), "on": on, "at": at},
                    ]
                )
            )
    for name, held in zip(names, supports, strict=True):
        if rng.random() < 0.15:
            loads.append(
                rng.choice([{"point": size(5, 50, "w*L"), "at": name}, {"moment": size(5, 50, "w*L^2"), "at": name}])
            )
        if held not in ("free", "guided") and rng.random() < 0.12:
            loads.append({"settlement": size(1, 20, "d") if symbolic else f"{rng.randint(2, 20)} mm", "at": name})
        if held in ("fixed", "guided") and rng.random() < 0.2:
            loads.append({"rotation": "t" if symbolic else 0.002, "at": name})
    if rng.random() < 0.12:
        heat = {"top": 0, "bottom": "T"} if symbolic else {"top": 10, "bottom": rng.choice([-10, 35])}
        loads.append(
            {"temperature": heat, "depth": length(Fraction(2, 5)), "alpha": "1.2e-5", "on": rng.choice(members)}
        )
    if rng.random() < 0.12:
        direction = rng.choice(["left", "right", -60, -135, -50])
        loads.append({"point": size(5, 40, "w*L"), "on": members[0], "at": length(1), "direction": direction})

    member, joint = rng.choice(members), rng.choice(names)
    find = [f"theta_{member}", f"theta_{member[::-1]}", f"delta_{joint}", f"sway_{joint}", f"N_{member}", "Ds", "Dk"]
    find += [
        f"{effect} at {length(1)} on {rng.choice([member, member[::-1]])}"
        for effect in ("BM", "SF", "slope", "deflection", "AF")
    ]
    find += [f"BM at {joint}", f"SF at {joint}", f"FEM_{member}"]
    if not symbolic and (numeric_EI or not any({"settlement", "rotation", "temperature"} & set(x) for x in loads)):
        find += [
            "max BM",
            "x of max BM",
            f"min BM on {member[::-1]}",
            "max SF",
            "max deflection",
            f"min deflection on {member}",
        ]
    style = rng.choice(
        [
            {},
            {},
            {},
            {"moments": "anticlockwise"},
            {"figures": 3},
            {"decimals": 2},
            {"numbers": "exact"},
            {"detail": "brief"},
        ]
    )
    problem = {"beam": beam, "loads": loads, "find": rng.sample(find, 4), "style": style}
    if seed % 10 == 9 and seed > 40 and not any(name.startswith("FEM") for name in problem["find"]):
        beam["GA"] = "3EI/L^2" if symbolic else 40000 if numeric_EI else "3EI"
    problem["find"] += rng.choice([[], [], ["U"], [f"U_{member}"]])
    return problem
