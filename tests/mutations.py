"""Seeded damage to problem files, and seeded values."""

import copy
import random

import yaml

_SIZES = (
    "0 -1 1 2 3 7 1/3 0.001 1e-5 1e6 1e12 1e-12 -0 90 180 360 45 L a 2L L/2 a+b L-a w P EI E I x H M pi sqrt(2) sqrt(a)"
)
_WORDS = "cos(20) sin(t) 1/0 rigid fixed free pin roller guided A B C D AB BA BC CB up left normal"
_NAMES = (
    "max BM,min SF,x of zero BM,max deflection,U,Ds,Dk,theta_A,delta_B,sway_B,BM at 0,SF left of B,BM at a,IL V_A,"
    "IL BM at 1,moving max BM,load_factor,K_BA,DF_BA,FEM_AB,H,length,T_max,N_AB,slope at 1"
)
_ODD = ("5 m", "10 mm", "3 kN", "2 kip/ft", "1,5", "", "∞", "{}", "{0}", "<b>", [], {}, [1, 2], ["A", "B"], {"y": "k"})
ODD_VALUES = [*_SIZES.split(), *_WORDS.split(), *_ODD]
EXTRAS = {
    "find": [[name] for name in _NAMES.split(",")],
    "style": [{"numbers": "exact"}, {"decimals": 0}, {"figures": 2}, {"figures": 10}, {"moments": "anticlockwise"}],
    "units": [["N", "mm"], ["kip", "ft"], ["MN", "in"]],
    "given": [{"L": 0}, {"L": -2}, {"EI": "L"}, {"a": "L"}, {"w": 0}, {"E": 2}],
    "assume": [["a < L"], ["L < 1"], ["w > P"], ["a^2 < L"]],
    "moving": [{"axles": [10, 20], "gaps": [100]}, {"udl": "w"}, {"udl": 2, "length": 1}],
    "loads": [
        [],
        [{"settlement": "0.01", "at": "A"}],
        [{"temperature": 10, "alpha": "1e-5"}],
        [{"moment": 5, "at": "A"}],
        [{"point": 5, "at": "B", "direction": "theta"}],
        [{"varying": [-3, 3], "on": "AB"}],
    ],
}
_PIECES = [*"0123456789+-*/^()., eLwaEI_x×²−·½°θ", "sqrt", "sin", "tan", "pi", " kN", " mm", "/m", "1e", "10^", "**"]
_MARKS = [*"[]{}:,-#&*!|>'\"%@`?\t\n\r \0\x85“”\u00a0\u2028\ufeff\U0001f600", "---\n", "<<: ", "*a", "&a ", ": "]


def random_value(dice):
    return "".join(dice.choices(_PIECES, k=dice.randint(1, 9)))


def random_expression(dice, depth=3):
    if not depth or dice.random() < 0.25:
        return dice.choice(["1", "2", "0.5", "12", "a", "L", "pi", "0"])
    shape = dice.choice(["({}+{})", "({}-{})", "{}*{}", "{}/({})", "sqrt({})", "({})^2", "cos({})", "({})^-1"])
    return shape.format(random_expression(dice, depth - 1), random_expression(dice, depth - 1))


def _slots(value):
    keys = list(value) if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    for key in keys:
        yield value, key
        yield from _slots(value[key])


def mutated(problem, dice):
    """With values changed, dropped, swapped or added. It expects nothing, since its answers are no longer known."""
    dropped = ("expect", "title", "question", "tags", "source", "marks")
    problem = copy.deepcopy({key: value for key, value in problem.items() if key not in dropped})
    if dice.random() < 0.5:
        problem.pop("method", None)
    for _ in range(dice.choice((1, 1, 2, 3))):
        if not (slots := list(_slots(problem))):
            break
        numbers = [(owner, key) for owner, key in slots if str(owner[key])[:1].isdigit()]
        (owner, key), roll = dice.choice(slots), dice.random()
        if roll < 0.4 and numbers:
            owner, key = dice.choice(numbers)
            owner[key] = dice.choice(_SIZES.split()) if roll < 0.33 else random_expression(dice)
        elif roll < 0.55:
            owner[key] = copy.deepcopy(dice.choice(ODD_VALUES))
        elif roll < 0.65:
            del owner[key]
        elif roll < 0.72:
            other, its = dice.choice(slots)
            owner[key] = copy.deepcopy(other[its])
        elif roll < 0.75:
            owner[key] = random_value(dice)
        else:
            extra = dice.choice([*EXTRAS, "find", "find"])
            problem[extra] = copy.deepcopy(dice.choice(EXTRAS[extra]))
    return problem


def scrambled(text, dice):
    """With characters dropped or put in."""
    for _ in range(dice.randint(1, 3)):
        at = dice.randrange(len(text))
        text = text[:at] + dice.choice(["", *_MARKS]) + text[at + dice.randint(0, 2) :]
    return text


def damaged_file(paths, seed):
    dice = random.Random(seed)
    text = dice.choice(paths).read_text("utf-8")
    if seed % 5 == 0:
        return scrambled("\n".join(line for line in text.splitlines() if not line.startswith("#")), dice)
    return yaml.safe_dump(mutated(yaml.load(text, yaml.BaseLoader), dice), default_flow_style=None, allow_unicode=True)
