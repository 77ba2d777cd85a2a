"""The exact algebra, against SymPy."""

import operator
import random
from functools import reduce
from itertools import pairwise

import pytest
import sympy
from support import parse

from tutor.algebra import Fraction, Ordering, UndecidedError, symbol
from tutor.algebra.functions import PI, approximate, cos, sin, sqrt
from tutor.algebra.linear import Elimination, InconsistentError, banded
from tutor.algebra.ordering import ContradictionError
from tutor.algebra.roots import roots_between
from tutor.algebra.scalar import antiderivative, derivative, substitute


def ours(expression):
    """A SymPy expression, or its text, rebuilt operation by operation."""
    e = parse(expression) if isinstance(expression, str | int) else expression
    if e.is_Rational:
        return Fraction(int(e.p), int(e.q))
    if e.is_Symbol or e is sympy.pi:
        return PI if e is sympy.pi else symbol(e.name)
    if e.is_Pow:
        return (sqrt(ours(e.base), Ordering().sign) if e.exp.q == 2 else ours(e.base)) ** int(e.exp.p)
    return reduce(operator.add if e.is_Add else operator.mul, map(ours, e.args))


def assert_near(value, known, figures=28):
    number = approximate(value)
    assert abs(sympy.Rational(number.numerator, number.denominator) - sympy.N(known, 45)) < 10.0**-figures


def random_pair(rng, atoms, depth):
    """The same random calculation, done in both algebras."""
    if not depth:
        known = parse(rng.choice(atoms))
        return ours(known), known
    (a, known_a), (b, known_b) = (random_pair(rng, atoms, depth - 1) for _ in range(2))
    do = rng.choice([operator.add, operator.sub, operator.mul, operator.truediv if b else operator.add])
    return do(a, b), do(known_a, known_b)


@pytest.mark.parametrize("seed", range(20))
def test_rational_functions(seed):
    value, known = random_pair(random.Random(seed), ["a", "b", "L", "a + b", "L - a", "2", "3/4"], 3)
    point = {"a": "3/7", "b": "11/5", "L": "13"}
    at_point = known.subs({parse(name): parse(number) for name, number in point.items()})
    assert substitute(value, {name: ours(number) for name, number in point.items()}) == ours(at_point)
    # Equal values are equal objects, whichever way they were reached.
    assert {value} == {ours(sympy.cancel(known)), ours(sympy.factor(known))}


@pytest.mark.parametrize("seed", range(15))
def test_surds(seed):
    value, known = random_pair(random.Random(seed), ["sqrt(2)", "sqrt(3)", "sqrt(6)", "1 + sqrt(5)", "2/3", "pi"], 2)
    assert_near(value, known)
    assert Ordering().sign(value) == sympy.sign(known)


@pytest.mark.parametrize(
    ("square", "root"),
    [("72", "6*sqrt(2)"), ("9/8", "3*sqrt(2)/4"), ("4*L**2/9", "2*L/3"), ("a**2 + 2*a*b + b**2", "a + b"), ("0", "0")],
)
def test_square_roots(square, root):
    assert sqrt(ours(square), Ordering().sign) == ours(root)


def test_roots_cancel():
    hypotenuse = ours("sqrt(a**2 + b**2)")
    assert hypotenuse * hypotenuse == ours("a**2 + b**2")
    assert 1 / (hypotenuse - ours("a")) == (hypotenuse + ours("a")) / ours("b**2")
    assert ours("sqrt(2)") * ours("sqrt(3)") == ours("sqrt(6)")
    with pytest.raises(ValueError, match="negative"):
        sqrt(ours("-L"), Ordering().sign)


@pytest.mark.parametrize("degrees", [0, 15, 30, 45, 50, 90, 120, 200, -135, 390])
def test_sines_and_cosines(degrees):
    assert_near(sin(Fraction(degrees)), sympy.sin(sympy.rad(degrees)))
    assert_near(cos(Fraction(degrees)), sympy.cos(sympy.rad(degrees)))


def test_calculus():
    known, x = parse("w*x*(L - x)**2/(a + b) + 3"), parse("x")
    assert derivative(ours(known), "x") == ours(known.diff(x))
    assert antiderivative(ours(known), "x") == ours(sympy.integrate(sympy.expand(known), (x, 0, x)))


@pytest.mark.parametrize(
    ("polynomial", "exact"),
    [
        ("3*x - 2", True),
        ("x**2 - 4*x + 2", True),
        ("x**2 + 1", True),
        ("x*(x - 4)*(x - 1)", True),  # the ends of the interval do not count
        ("(x - 1)**2*(3*x - 7)", True),
        ("(7*x - 2)*(x**2 - 3)", True),
        ("x**3 - 6*x**2 + 9*x - 1", False),
        ("x**4 - 8*x**3 + 19*x**2 - 14*x + 1", False),
        ("(x - 1)*(x - 1 - 1/10**12)*(x - 3)", True),
    ],
)
def test_roots_between(polynomial, exact):
    known = sympy.Poly(parse(polynomial), parse("x"))
    inside = sorted({root for root in known.real_roots() if 0 < root < 4})
    found = roots_between([ours(c) for c in known.all_coeffs()[::-1]], ours(0), ours(4), Ordering())
    assert [root.exact for root in found] == [exact] * len(inside)
    for root, wanted in zip(found, inside, strict=True):
        assert_near(root.value, wanted)


@pytest.mark.parametrize("seed", range(30))
def test_roots_of_a_cubic_that_turns_inside_the_interval_or_at_its_end(seed):
    rng, x = random.Random(seed), parse("x")
    first, second = rng.sample([-1, 0, 0, 1, 2, 3, 4, 4, 5], 2)
    curve = sympy.integrate(6 * (x - first) * (x - second), x)
    known = sympy.Poly(curve - curve.subs(x, rng.randint(0, 4)) + sympy.Rational(rng.randint(-9, 9), 7), x)
    inside = sorted({root for root in known.real_roots() if 0 < root < 4})
    found = roots_between([ours(c) for c in known.all_coeffs()[::-1]], ours(0), ours(4), Ordering())
    for root, wanted in zip(found, inside, strict=True):
        assert_near(root.value, wanted)


def test_symbolic_roots():
    moment = [ours("-w*L**2/12"), ours("w*L/2"), ours("-w/2")]
    found = [root.value for root in roots_between(moment, ours(0), ours("L"), Ordering())]
    assert found == [ours("L/2 - sqrt(3)*L/6"), ours("L/2 + sqrt(3)*L/6")]
    with pytest.raises(UndecidedError):
        roots_between([ours("-a"), ours(1)], ours(0), ours("L"), Ordering())


@pytest.mark.parametrize("seed", range(12))
def test_elimination(seed):
    rng = random.Random(seed)
    entries = ["0", "1", "-2", "3/5", "7"] + ["L", "1/L"] * (seed % 2)
    matrix = sympy.Matrix(3, 4, lambda *_: parse(rng.choice(entries)))
    constants = matrix * sympy.Matrix([1, -2, 3, 5])
    system = Elimination(range(4))
    news = [system.add(dict(enumerate(map(ours, matrix.row(i)))), ours(constants[i])) for i in range(3)]
    reduced, pivots = matrix.row_join(constants).rref(simplify=sympy.cancel)
    assert sum(news) == len(pivots)
    assert system.solution() == dict.fromkeys(range(4), 0) | {k: ours(reduced[i, 4]) for i, k in enumerate(pivots)}
    assert system.null_space() == [dict(enumerate(map(ours, v))) for v in matrix.nullspace(simplify=sympy.cancel)]


def test_dependent_and_contradictory_equations():
    system = Elimination("xy")
    system.add({"x": ours("a"), "y": ours("b")}, ours(1))
    assert not system.add({"x": ours("a**2"), "y": ours("a*b")}, ours("a"))
    with pytest.raises(InconsistentError):
        system.add({"x": ours("2*a"), "y": ours("2*b")}, ours(3))


@pytest.mark.parametrize(
    ("positive", "value", "sign"),
    [
        ([], "-w*L**2/(a + b)", -1),
        ([], "a - b", None),
        ([], "a**2 - a*b + b**2", 1),
        ([], "sqrt(a**2 + b**2) - a", 1),
        ([], "sqrt(2) + sqrt(3) - pi", 1),
        ([], "sqrt(10**20 + 1) - 10**10", 1),  # zero in floating point
        (["b - a"], "a**2 - b**2", -1),
        (["b - a"], "2*a - b", None),
        (["b - a", "L - b"], "1/(a - L)", -1),
        (["L - 2*a"], "3*L/4 - a", 1),
        (["a - 2", "5 - a"], "a**2 - 7*a + 10", -1),
        (["P - w*L"], "2*P*L - w*L**2", 1),
    ],
)
def test_signs(positive, value, sign):
    assert Ordering(map(ours, positive)).sign(ours(value)) == sign


def test_sorting():
    ordering = Ordering([ours("L/2 - a")])
    assert ordering.sort(map(ours, ["L", "a", "L - a", "0", "L/2", "a"])) == [*map(ours, [0, "a", "L/2", "L - a", "L"])]
    with pytest.raises(UndecidedError):
        ordering.sort([ours("a"), ours("L/4")])
    with pytest.raises(ContradictionError):
        ordering.assuming(ours("a - L"))


def test_banded_order_follows_a_shuffled_chain():
    chain = [3, 0, 5, 1, 4, 2]
    neighbours = {key: [] for key in (*sorted(chain), "alone")}
    for one, other in pairwise(chain):
        neighbours[one].append(other)
        neighbours[other].append(one)
    assert banded(neighbours) in ([*chain, "alone"], [*reversed(chain), "alone"])
