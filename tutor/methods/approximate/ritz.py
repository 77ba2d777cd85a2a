"""The Rayleigh-Ritz method: a beam's deflection as a few trial functions, sized by least potential energy."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from itertools import combinations_with_replacement, groupby
from typing import NamedTuple

from ...algebra import ONE, Fraction, Scalar, UndecidedError, total
from ...algebra.functions import from_float, inexact, is_near, is_number, without_surds
from ...algebra.piecewise import extreme
from ...algebra.roots import Root, float_roots, roots_between
from ...algebra.scalar import coefficients, collect, derivative, substitute
from ...algebra.waves import Waves
from ...errors import ProblemError
from ...figures.profiles import chart
from ...mechanics import trial_functions as trials
from ...mechanics.frame_model import FrameModel
from ...mechanics.spans import Couple, Force, SpanLoad, joined, shifted
from ...mechanics.symmetry import SYMMETRIC
from ...model import quantities as q
from ...model.loads import Settlement, SupportRotation
from ...model.problem import Option, Request
from ...model.structure import RIGID, is_spring
from ...model.units import LENGTH, MOMENT
from ...trace.blocks import Relation
from ...trace.formulas import letter, local, with_values
from ...trace.measures import DEFLECTION, DISTANCE, PURE, SAGGING, SHEAR, TURN, Measure
from ...trace.script import Balance
from ...trace.tree import Derivative, Integral, Name, Node, Num, Trig, add
from ...trace.values import Value, data
from ...trace.waves import WaveCoordinate
from ..describing import describe, sentence
from ..frame_working import FrameWorking, Trial

MOST_TERMS = {"polynomial": 8, "sine": 30}


class _Effect(NamedTuple):
    order: int  # of the deflection's derivative that gives it
    base: str
    measure: Measure
    lead: str = ""


_EFFECTS = {
    "deflection": _Effect(0, "y", DEFLECTION),
    "slope": _Effect(1, "θ", TURN, "The slope is y′:"),
    "BM": _Effect(2, "M", SAGGING, "The moment is −EIy″:"),
    "SF": _Effect(3, "V", SHEAR, "The shear is −EIy‴:"),
}


def read_trial(options: Mapping[str, Option], model: FrameModel) -> Trial:
    trial = Trial()
    if option := options.get("trial"):
        word = " ".join(option.words).lower()
        if (kind := {"trigonometric": "sine", "sin": "sine"}.get(word, word)) not in MOST_TERMS:
            raise ProblemError(f'the trial function is polynomial or sine, not "{word}".', option.place)
        if kind == "sine" and (reason := trials.sine_refusal(model.layout.structure)):
            raise ProblemError(f"{reason}: use trial: polynomial.", option.place)
        trial = Trial(kind)
    if option := options.get("terms"):
        word, most = " ".join(option.words), MOST_TERMS[trial.kind]
        if not (word.isascii() and word.isdigit() and len(word) < 4 and 0 < int(word) <= most):
            raise ProblemError(
                f'terms should be a whole number from 1 to {most} for a {trial.kind}, not "{word}".', option.place
            )
        trial = trial._replace(terms=int(word))
    return trial


def refusal(model: FrameModel) -> str | None:
    structure, loads = model.layout.structure, model.layout.loading.problem.loads
    if structure.kind != "beam" or any(joint.support.angle for joint in structure.supported):
        return "it is for a beam on level supports"
    if any(structure.connection(end) is not RIGID for end in structure.ends):
        return "a smooth trial function cannot bend at a hinge"
    if any(member.EI is RIGID or member.GA is not RIGID for member in structure.members):
        return "it is for a beam that bends throughout, with no shear strain"
    if any(isinstance(load, (Settlement, SupportRotation)) or getattr(load, "curvature", 0) for load in loads):
        return "it is for loads, not for imposed movements"
    return None if loads else "the beam has no load"


class _Ritz:
    def __init__(self, working: FrameWorking) -> None:
        self.working, self.script = working, working.script
        self.structure, self.ordering, self.trial = working.structure, working.ordering, working.options.trial
        self.marks = {name: joint.position.x for name, joint in self.structure.joints.items()}
        self.length = self.marks[self.structure.members[-1].end]
        count = trials.most_waves(self.structure, self.trial.terms) if self.trial.kind == "sine" else 0
        self.waves = Waves(self.length, count)
        typesetter = self.script.typesetter
        self.x = typesetter.variables[self.waves.atom] = WaveCoordinate(self.script.x.base, self.waves)
        for atom, (name, n) in self.waves.waves.items():
            typesetter.variables[atom] = Trig(name, typesetter.in_full(self.waves.number(n) * self.x.value), atom[1:])

    def _rate(self, function: Scalar, order: int) -> Scalar:
        for _ in range(order):
            function = self.waves.rate(function)
        return function

    def at(self, function: Scalar, x: Scalar, order: int = 0) -> Scalar:
        found = substitute(self._rate(function, order), self.waves.putting(x))
        return without_surds(found) if is_near(x) else found

    def _functions(self) -> list[Name]:
        script, (kind, terms) = self.script, self.trial
        symmetric = self.working.model.mirror.parity == SYMMETRIC
        family = trials.sines if kind == "sine" else trials.polynomials
        functions = family(self.structure, self.waves, terms, symmetric)
        script.step("trial", "The trial function")
        script.say(
            "The deflection {} is positive downward. A trial function must be zero at each support{}.{}",
            letter("y"),
            ", and level at a fixed one" if any(order for _, order in trials.conditions(self.structure)) else "",
            " The beam and its loads are symmetrical, so only symmetrical terms are needed." if symmetric else "",
        )
        subs = [str(n + 1) for n in range(terms)]
        script.rule(
            letter("y"),
            add(letter("a", sub) * letter("φ", sub) for sub in subs),
            (f"Take the lowest {'term' if terms == 1 else f'{terms} terms'}:",),
        )
        return [script.define(local("φ", sub), Num(function)) for sub, function in zip(subs, functions, strict=True)]

    def _stiffnesses(self, functions: list[Name]) -> dict[tuple[int, int], Value]:
        script, x = self.script, self.x
        script.step("energy", "Strain energy", ("strain-energy",))
        script.say("It is U = ½∫EI(y″)² dx, so it needs the second derivatives.")
        bends = [
            script.define(local("φ″", own.sub), Num(x.rate(x.rate(own.value))), proof=partial(self._curvature_of, own))
            for own in functions
        ]
        script.say("In terms of the sizes a, U = ½ΣΣ k a a, where each k is ∫EI times two of these.")
        parts = [(EI, list(members)) for EI, members in groupby(self.structure.members, lambda member: member.EI)]
        found = {}
        for i, j in combinations_with_replacement(range(len(functions)), 2):
            body = Num(bends[i].value) ** 2 if i == j else Num(bends[i].value) * Num(bends[j].value)
            terms = [
                (data(EI), Integral(body, x, data(self.marks[own[0].start]), data(self.marks[own[-1].end])))
                for EI, own in parts
                if EI is not RIGID
            ]
            springs = [
                data(k)
                * Num(self.at(functions[i].value, joint.position.x, order))
                * Num(self.at(functions[j].value, joint.position.x, order))
                for joint in self.structure.supported
                for order, k in enumerate((joint.support.y, joint.support.rotation))
                if k is not RIGID and is_spring(k)
            ]
            head = local("k", f"{i + 1},{j + 1}" if len(functions) > 9 else f"{i + 1}{j + 1}")
            if i != j and not add([*(EI * own for EI, own in terms), *springs]).evaluate():
                script.why("Each k that is not listed comes to zero.")
            elif len(terms) == 1 and not springs:
                found[i, j] = script.integrate(head, terms[0][1], PURE, factor=terms[0][0])
            else:
                shares = [
                    script.integrate(local("J", str(n)), own, PURE, factor=EI) for n, (EI, own) in enumerate(terms, 1)
                ]
                if springs:
                    script.why("A spring adds its stiffness times the two functions' movements there.")
                found[i, j] = script.calc(head, add([*shares, *springs]), PURE, names=False)
        return found

    def _curvature_of(self, function: Name, bend: Name) -> Relation:
        return Relation(bend, Derivative(Derivative(function, self.x), self.x))

    def _loads(self) -> list[SpanLoad]:
        loading, loads = self.working.loading, list[SpanLoad]()
        for member, span in loading.spans.items():
            loads += [shifted(load, self.marks[member.start]) for load in span.loads]
        for name, x in self.marks.items():
            loads += [own for own in (Force(x, -loading.force(name).y), Couple(x, loading.couples[name])) if own.size]
        return list(joined(loads))

    def _work_of(self, function: Name) -> Name:
        script, terms, head = self.script, list[Node](), local("f", function.sub)
        loads = self._loads()
        for load in loads:
            if isinstance(load, (Force, Couple)):
                order = 1 if isinstance(load, Couple) else 0
                terms.append(data(load.size) * Num(self.at(function.value, load.at, order)))
                continue
            intensity = data(load.first + load.slope * (self.x.value - load.start))
            integral = Integral(intensity * Num(function.value), self.x, data(load.start), data(load.end))
            if len(loads) == 1:
                return script.integrate(head, integral, PURE)
            terms.append(script.integrate(local("J"), integral, PURE, ("The distributed load:",)))
        return script.calc(head, add(terms), PURE, names=False)

    def solve(self) -> None:
        script = self.script
        functions = self._functions()
        stiffnesses = self._stiffnesses(functions)
        script.step("work", "The work of the loads")
        script.say("It is W = Σ f a, where each f is the sum of every load times the function's movement under it.")
        forces = [self._work_of(function) for function in functions]
        script.step("least-energy", "Least potential energy")
        sizes = [script.unknown("a", function.sub, PURE) for function in functions]
        energy = total(
            k.value * sizes[i].name.value * sizes[j].name.value / (2 if i == j else 1)
            for (i, j), k in stiffnesses.items()
        )
        loads = total(f.value * a.name.value for f, a in zip(forces, sizes, strict=True))
        potential = script.define(local("Π"), Num(energy) - Num(loads), ("The potential energy, U − W, is",))
        balances = [
            Balance(script.words("∂Π/∂{} = 0:", size.name), Num(derivative(potential.value, size.atom)), names=False)
            for size in sizes
        ]
        found = script.solve(balances, sizes)
        self.shape = total(a.value * function.value for a, function in zip(found, functions, strict=True))
        self.energy = add(Num(f.value) * Num(a.value) for f, a in zip(forces, found, strict=True)) / 2
        script.define(local("y"), Num(self.shape), ("So",))
        names = {name: self.ordering.value(x) for name, x in self.marks.items()}
        draw = partial(chart, script.lettering, self._outline(), [], names, True)
        script.figure("The approximate deflected shape.", draw)
        self._find_what_is_asked()

    def _sampler(self, function: Scalar) -> Callable[[float], float]:
        tree, ordering, atom = self.script.typesetter.value(function, False, 11), self.ordering, self.waves.atom
        return lambda x: tree.redo(lambda name: x if name == atom else ordering.sample(name))

    def _outline(self) -> list[tuple[float, float]]:
        function, length = self._sampler(self.shape), self.ordering.value(self.length)
        return [(x, function(x)) for x in (length * step / 80 for step in range(81))]

    def _find_what_is_asked(self) -> None:
        working, script = self.working, self.script
        requests = [request for request in working.problem.asked if _is_approximated(request.quantity)]
        script.step("approximations", "What the trial function gives")
        for request in requests:
            if request.quantity not in working.found:
                script.heading("{}", sentence(describe(script, request)))
                self._find(request.quantity)
        if not requests:
            path = q.Path(self.structure.members)
            request = Request("max deflection", q.Extreme("deflection", path, 1))
            try:
                self._find(request.quantity)
            except UndecidedError:
                request = Request("U", q.Energy())
                self._find(request.quantity)
            working.requests.append(request)
        working.approximated = dict(working.found)

    def _value(self, effect: str, x: Scalar, EI: Scalar = ONE, given: bool = True) -> Name:
        script, (order, base, measure, lead) = self.script, _EFFECTS[effect]
        function = self._rate(self.shape, order)
        if order:
            function = script.define(local(base), Num(function if effect == "slope" else -EI * function), (lead,)).value
        numbers = {
            atom: Num(without_surds(own) if is_near(x) else own, given and atom == self.waves.atom)
            for atom, own in self.waves.putting(x).items()
        }
        where = script.words("At {}:", script.equals(self.x.bound(x), LENGTH, given))
        return script.calc(local(base), with_values(function, numbers), measure, where)

    def _find(self, quantity: q.Quantity) -> None:
        working, script = self.working, self.script
        match quantity:
            case q.Translation(_, joint):
                name = self._value("deflection", self.marks[joint])
                working.keep(quantity, local("δ", joint).bound(name.value), DEFLECTION)
            case q.Rotation(joint):
                working.keep(quantity, local("θ", joint).bound(self._value("slope", self.marks[joint]).value), TURN)
            case q.SectionValue(effect, path, _, (q.Section(member, x, _))):
                name = self._value(effect, self.marks[member.start] + x, ONE if member.EI is RIGID else member.EI)
                working.keep(quantity, name, _EFFECTS[effect].measure, path.sign(effect))
            case q.Extreme(_, path, sense):
                self._extreme(path, sense)
            case _:
                lead = ("In equilibrium it is half the loads' work:",)
                working.keep(quantity, script.calc(local("U"), self.energy, Measure(MOMENT), lead), Measure(MOMENT))

    def _extreme(self, path: q.Path, sense: int) -> None:
        working, script = self.working, self.script
        low, high = (self.marks[joint] for joint in (path.members[0].start, path.members[-1].end))
        places = [Root(low), *self._levels(low, high), Root(high)]
        if path.backwards:
            places.reverse()
        x, exact = places[extreme([self.at(self.shape, own.value) for own in places], sense, self.ordering)]
        where = "at an end" if x in (low, high) else "where the slope y′ is zero"
        script.say("It is {} {}.", "greatest" if sense > 0 else "least", where)
        with script.precision(exact):
            working.keep(q.Extreme("deflection", path, sense), self._value("deflection", x, given=False), DEFLECTION)
            distance = self.x.bound(high - x if path.backwards else x - low)
            working.keep(q.Extreme("deflection", path, sense, True), distance, DISTANCE)

    def _levels(self, low: Scalar, high: Scalar) -> list[Root]:
        slope, length = self.waves.rate(self.shape), self.length
        if self.trial.kind == "polynomial":
            roots = roots_between(coefficients(slope, self.waves.atom), low, high, self.ordering)
            return [Root(x if exact else inexact(x), exact) for x, exact in roots]
        sizes = list(collect(slope).values())
        if len(sizes) > 1 and not all(is_number(without_surds(size) / without_surds(sizes[0])) for size in sizes):
            raise UndecidedError(total(sizes))
        found = []
        for x in float_roots(self._sampler(slope), *map(self.ordering.value, (low, high))):
            share = from_float(x / self.ordering.value(length))
            simple = Fraction(round(float(share) * 24), 24)
            is_simple = abs(float(share - simple)) < 1e-9 and not without_surds(self.at(slope, simple * length))
            found.append(Root(simple * length) if is_simple else Root(share * length, False))
        return found


def _is_approximated(quantity: q.Quantity) -> bool:
    if isinstance(quantity, q.SectionValue):
        return quantity.effect in _EFFECTS
    if isinstance(quantity, q.Extreme):
        return quantity.effect == "deflection"
    return isinstance(quantity, q.Rotation) or quantity == q.Energy() or getattr(quantity, "component", "") == "delta"


def solve(working: FrameWorking) -> None:
    _Ritz(working).solve()
