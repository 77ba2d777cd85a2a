"""Holds the short answers' formulas to the engine: solves each tie's example, and puts its values for the letters."""

import json
import operator
import re
import zlib
from functools import cache, reduce

import sympy

import tutor
from tutor.model.letters import GREEK
from tutor.theory import short_answers
from tutor.theory.short_answers import markup
from tutor.trace import tree
from tutor.trace.calculus import Rate, Total

TOPICS = {entry.topic.id: entry.topic for entry in short_answers.entries()}
IN_THE_WORKING = ("matrix ", "line ", "column ")  # quantities that are read off the page, and not asked for
QUANTITY = re.compile(r"<([^<>@]+?)(?: @([\w-]+))?>")
SPELLING = str.maketrans({letter: name for name, letter in GREEK.items()})
FUNCTIONS = {name: getattr(sympy, name) for name in ("sqrt", "pi", "sin", "cos", "tan", "sec", "cosh", "sinh")}
FUNCTIONS |= {name: getattr(sympy, name) for name in ("atan", "asinh", "Abs", "Matrix", "eye", "diff")}


def symbol(name):
    name = name.translate(SPELLING).replace("M_p", "Mp")
    if name in ("EI", "EA"):
        return symbol("E") * symbol(name[1])
    return sympy.pi if name == "pi" else sympy.Symbol(name, positive=True)


@cache
def parse(source, known=()):
    names = {name: symbol(name) for name in re.findall(r"(?<![\w.])[^\W\d]\w*", source)}
    return sympy.sympify(source, names | FUNCTIONS | dict(known), rational=True)


def asked(tie):
    """The examples and quantities that a tie names."""
    return [(other or tie["in"], name) for name, other in QUANTITY.findall(json.dumps(tie, ensure_ascii=False))]


@cache
def solved(topic, example):
    problem = TOPICS[topic].examples[example]
    names = {name for tie in TOPICS[topic].ties.values() for own, name in asked(tie) if own == example}
    find = sorted({*problem.get("find", ()), *(name for name in names if not name.startswith(IN_THE_WORKING))})
    style = {"style": {"numbers": "exact"}} if any(name.startswith("matrix ") for name in names) else {}
    solution = tutor.solve({**problem, "find": find, **style})
    assert solution.passed, example
    return solution


@cache
def quantity(topic, example, name):
    solution, (kind, _, head) = solved(topic, example), name.partition(" ")
    if not name.startswith(IN_THE_WORKING):
        return parse(solution.answers[name].expression)
    blocks = [block for step in json.loads(solution.render("json"))["steps"] for block in step["blocks"]]
    if kind == "line":
        chains = (block.get("chain") or [block.get("left"), block.get("right")] for block in blocks)
        return parse(next(chain[-1] for chain in chains if chain[0] == head))
    if kind == "column":
        table = next(block for block in blocks if head in block.get("header", ()))
        return parse(table["rows"][-1][table["header"].index(head)].replace("−", "-"))
    block = next(block for block in blocks if block["kind"] == "matrix" and block["name"] == head)
    return parse(block["factor"]) * sympy.ImmutableMatrix([list(map(parse, row)) for row in block["rows"]])


class Tie:
    """Evaluates an answer's trees, with the tie's values put for their letters."""

    def __init__(self, topic, name):
        self.topic, self.tie, self.used_the_engine = topic, TOPICS[topic].ties[name], False

    def read(self, source):
        found = {}

        def put(match):
            key = f"found{len(found)}"
            found[key] = quantity(self.topic, match[2] or self.tie["in"], match[1])
            self.used_the_engine = True
            return key

        return parse(QUANTITY.sub(put, source), tuple(found.items()))

    def name(self, base, sub, member):
        if base.endswith("ᵀ"):
            return self.name(base[:-1], sub, member).T
        source = self.tie.get(key := f"{base}_{sub}" if sub else base)
        return symbol(key) if source is None else self.read(source[member] if isinstance(source, list) else source)

    def value(self, node, member=None):
        if isinstance(node, tree.Lit):
            return sympy.Rational(node.text)
        if isinstance(node, tree.Trig):
            return FUNCTIONS[node.base](self.value(node.angle, member))
        if isinstance(node, tree.Name):
            return self.name(node.base, node.sub, member)
        if isinstance(node, Total) and node.element:
            body = self.value(node.body, member) * self.read(self.tie.get(node.element.base, "1"))
            limits = [self.read(limit) for limit in self.tie["over"]]
            return body.applyfunc(lambda own: integral(own, *limits)) if body.is_Matrix else integral(body, *limits)
        if isinstance(node, Total):
            count = max(len(own) for key, own in self.tie.items() if isinstance(own, list) and key != "over")
            return sum(self.value(node.body, index) for index in range(count))
        if isinstance(node, Rate):
            above, below = node.children
            x = symbol(below.base)
            return self.value(above, member).diff(x).subs(x, self.value(below, member))
        parts = [self.value(child, member) for child in node.children]
        if isinstance(node, tree.Pow):
            return parts[0] ** node.exponent
        if isinstance(node, tree.Neg):
            return -parts[0]
        if isinstance(node, tree.Call):
            return sympy.sqrt(parts[0])
        return reduce({tree.Add: operator.add, tree.Mul: operator.mul, tree.Div: operator.truediv}[type(node)], parts)

    def holds(self, formula, matrix=None):
        values, signs = [self.value(link) for link in formula.links], list(formula.signs)
        if matrix:
            cells = sympy.Matrix([[self.value(cell) for cell in row.values()] for row in matrix.cells])
            values, signs = [cells * (values[1] if signs else 1)], []
        if "is" in self.tie:
            values, signs = [*values, self.read(self.tie["is"])], [*signs, "="]
        # A decimal is right to its last place, and an approximation to one part in a hundred.
        literals = [leaf for link in formula.links for leaf in tree.leaves(link) if isinstance(leaf, tree.Lit)]
        rounding = [0.5 / int(own.text.replace(".", "")) for own in literals if "." in own.text]
        slack = max([float(self.tie.get("within", 1e-8)), *rounding, 0.01 if "≈" in signs else 0])
        pairs = zip(map(sampled, values), signs, map(sampled, values[1:]), strict=False)
        return bool(signs) and self.used_the_engine and all(agree(*pair, slack) for pair in pairs)


def integral(body, low, high):
    primitive = sympy.Poly(body, x := symbol("x")).integrate().as_expr()
    return primitive.subs(x, high) - primitive.subs(x, low)


def sampled(value):
    """As numbers, with an unrelated value for each symbol."""
    numbers = {own: 1 + sympy.Rational(zlib.crc32(own.name.encode()) % 9973, 9973) for own in value.free_symbols}
    return [float(own.xreplace(numbers)) for own in (value if value.is_Matrix else [value])]


def agree(left, sign, right, slack):
    if order := {"≤": operator.le, "≥": operator.ge, "<": operator.lt, ">": operator.gt}.get(sign):
        return order(left, right)
    return all(abs(a - b) <= slack * max(abs(a), abs(b)) + 1e-12 for a, b in zip(left, right, strict=True))


def is_a_symbol(formula, matrix):
    return not matrix and not formula.signs and isinstance(formula.links[0], tree.Name)


def formula_faults(entry):
    return [
        f"{entry.id}: {typed}"
        for (formula, tie, typed), matrix in markup.read_answer(entry).formulas
        if tie not in markup.UNTIED
        and not (Tie(entry.topic.id, tie).holds(formula, matrix) if tie else is_a_symbol(formula, matrix))
    ]
