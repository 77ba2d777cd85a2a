"""The Rayleigh-Ritz method: a beam's deflection as a few trial functions, sized by least potential energy."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from itertools import combinations_with_replacement, groupby

from ...algebra.waves import Waves
from ...errors import ProblemError
from ...mechanics import trial_functions as trials
from ...mechanics.frame_model import FrameModel
from ...mechanics.symmetry import SYMMETRIC
from ...model.problem import Option
from ...model.span_loads import Couple, Force, SpanLoad, Spread, concentrated, joined, spreads
from ...model.structure import RIGID, is_spring
from ...trace.blocks import Relation
from ...trace.formulas import letter, local
from ...trace.measures import PURE
from ...trace.script import Balance, Script
from ...trace.tree import Derivative, Integral, Name, Node, Trig, Variable, add
from ...trace.values import Substituted, Value, data, derived, evaluated, geometry
from ...trace.waves import WaveCoordinate
from ..elements import flexural_rigidity, spring_stiffness
from ..frame_working import FrameWorking, Trial
from .trial_shape import TrialShape, rate, value_at

MOST_TERMS = {"polynomial": 8, "sine": 30}


def solve(working: FrameWorking) -> None:
    """Takes the deflection as a sum of trial functions, and finds their sizes from the least potential energy."""
    script = working.script
    x = _coordinate(working)
    functions = _trial_functions(working, x)
    stiffnesses = _strain_energy(working, x, functions)
    forces = _work_of_the_loads(working, x, functions)
    sizes = _least_potential_energy(script, stiffnesses, forces)
    terms = [size * function for size, function in zip(sizes, functions, strict=True)]
    deflection = script.define(local("y"), evaluated(add(terms)), ("So",))
    energy = add(evaluated(force) * evaluated(size) for force, size in zip(forces, sizes, strict=True)) / 2
    shape = TrialShape(working, x, deflection, energy)
    shape.draw()
    shape.find_what_is_asked()
    working.approximated = dict(working.found)
    working.ritz = trials.RitzSolution(x.waves, [function.value for function in functions], deflection.value)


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
    if any(member.is_rigid or member.has_shear_strain for member in structure.members):
        return "it is for a beam that bends throughout, with no shear strain"
    if loads.support_movements or loads.gradients:
        return "it is for loads, not for imposed movements"
    return None if loads else "the beam has no load"


def _coordinate(working: FrameWorking) -> WaveCoordinate:
    """The distance along the whole beam, with the sines and cosines of it that the trial functions may hold."""
    structure, trial, typesetter = working.structure, working.options.trial, working.script.typesetter
    length = structure.joints[structure.members[-1].end].position.x
    waves = Waves(length, trials.most_waves(structure, trial.terms) if trial.kind == "sine" else 0)
    x = typesetter.variables[waves.atom] = WaveCoordinate(working.script.x.base, waves)
    for atom, (name, multiple) in waves.waves.items():
        typesetter.variables[atom] = Trig(name, typesetter.in_full(waves.number(multiple) * x.value), atom[1:])
    return x


def _trial_functions(working: FrameWorking, x: WaveCoordinate) -> list[Value]:
    script, structure, (kind, terms) = working.script, working.structure, working.options.trial
    symmetric = working.model.mirror.parity == SYMMETRIC
    script.step("trial", "The trial function")
    sentences = [script.words("The deflection {y} is positive downward.", y=letter("y"))]
    if any(order for _, order in trials.conditions(structure)):
        sentences.append(("A trial function must be zero at each support, and level at a fixed one.",))
    else:
        sentences.append(("A trial function must be zero at each support.",))
    if symmetric:
        sentences.append(("The beam and its loads are symmetrical, so only symmetrical terms are needed.",))
    script.paragraph(*sentences)
    subscripts = [str(number) for number in range(1, terms + 1)]
    lead = "Take the lowest term:" if terms == 1 else f"Take the lowest {terms} terms:"
    script.rule(letter("y"), add(letter("a", sub) * letter("φ", sub) for sub in subscripts), (lead,))
    family = trials.sines if kind == "sine" else trials.polynomials
    functions = family(structure, x.waves, terms, symmetric)
    return [script.define(local("φ", sub), geometry(shape)) for sub, shape in zip(subscripts, functions, strict=True)]


def _at(x: WaveCoordinate, function: Value, place: Node, order: int = 0) -> Value:
    """A trial function at a place or, with `order` 1, its slope there."""
    return derived(partial(value_at, x.waves, order), function, place)


def _strain_energy(working: FrameWorking, x: WaveCoordinate, functions: list[Value]) -> dict[tuple[int, int], Value]:
    """Prints the coefficients k of the strain energy, and returns those that are not zero, for i ≤ j."""
    script = working.script
    script.step("energy", "Strain energy", ("strain-energy",))
    script.say("The strain energy is U = ½∫EI(y″)² dx, so it needs the second derivatives.")

    def is_curvature_of(function: Value, curvature: Name) -> Relation:
        return Relation(curvature, Derivative(Derivative(function, x), x))

    curvatures = [
        script.define(
            local("φ″", function.sub),
            derived(partial(rate, x.waves, 2), function),
            proof=partial(is_curvature_of, function),
        )
        for function in functions
    ]
    script.say("In terms of the sizes a, U = ½ΣΣ k a a, where each k is ∫EI times two of these.")
    found = {}
    for i, j in combinations_with_replacement(range(len(functions)), 2):
        first, second = evaluated(curvatures[i]), evaluated(curvatures[j])
        integrals = _over_the_beam(working, x, first**2 if i == j else first * second)
        springs = _in_the_springs(working, x, functions[i], functions[j])
        head = local("k", script.subscripts.indices(i + 1, j + 1, len(functions)))
        if i != j and not add([*(EI * integral for EI, integral in integrals), *springs]).evaluate():
            script.why("Each k that is not listed comes to zero.")
        elif len(integrals) == 1 and not springs:
            ((EI, integral),) = integrals
            found[i, j] = script.integrate(head, integral, PURE, factor=EI)
        else:
            parts = [
                script.integrate(local("J", str(number)), integral, PURE, factor=EI)
                for number, (EI, integral) in enumerate(integrals, 1)
            ]
            if springs:
                script.why("A spring adds its stiffness times the two functions' movements there.")
            found[i, j] = script.calc(head, add([*parts, *springs]), PURE, names=False)
    return found


def _over_the_beam(working: FrameWorking, x: WaveCoordinate, body: Node) -> list[tuple[Value, Integral]]:
    """The rigidity and the integral for each length of the beam that has one rigidity."""
    joints, found = working.structure.joints, []
    for _, run in groupby(working.structure.members, lambda member: member.rigidities[0]):
        members = list(run)
        low, high = joints[members[0].start].position.x, joints[members[-1].end].position.x
        found.append((flexural_rigidity(members[0]), Integral(body, x, data(low), data(high))))
    return found


def _in_the_springs(working: FrameWorking, x: WaveCoordinate, first: Value, second: Value) -> list[Node]:
    terms = []
    for joint in working.structure.supported:
        place = data(joint.position.x)
        for order, stiffness in enumerate((joint.support.y, joint.support.rotation)):
            if is_spring(stiffness):
                terms.append(spring_stiffness(stiffness) * _at(x, first, place, order) * _at(x, second, place, order))
    return terms


def _loads_along_the_beam(working: FrameWorking) -> tuple[SpanLoad, ...]:
    loading, joints, loads = working.loading, working.structure.joints, list[SpanLoad]()
    for member, span in loading.spans.items():
        loads += [load.shifted(joints[member.start].position.x) for load in span.loads]
    for name, joint in joints.items():
        at_the_joint = Force(joint.position.x, -loading.force(name).y), Couple(joint.position.x, loading.couples[name])
        loads += [load for load in at_the_joint if load.size]
    return joined(loads)


def _under(load: Spread, x: WaveCoordinate, function: Value) -> Integral:
    """The work of a distributed load on a trial function."""
    intensity = data(load.first + load.slope * (x.value - load.start))
    return Integral(intensity * evaluated(function), x, data(load.start), data(load.end))


def _work_of_the_loads(working: FrameWorking, x: WaveCoordinate, functions: list[Value]) -> list[Value]:
    """Prints the work f of the loads on each trial function."""
    script, loads = working.script, _loads_along_the_beam(working)
    script.step("work", "The work of the loads")
    script.say("The work is W = Σ f a, where each f is the sum of every load times the function's movement under it.")
    found = []
    for function in functions:
        head, integrals = local("f", function.sub), [_under(load, x, function) for load in spreads(loads)]
        if len(loads) == len(integrals) == 1:
            found.append(script.integrate(head, integrals[0], PURE))
            continue
        terms: list[Node] = [script.integrate(local("J"), part, PURE, ("The distributed load:",)) for part in integrals]
        for load in concentrated(loads):
            order = 0 if load.has_direction else 1  # a couple works on the slope
            terms.append(data(load.size) * _at(x, function, data(load.at), order))
        found.append(script.calc(head, add(terms), PURE, names=False))
    return found


def _least_potential_energy(
    script: Script, stiffnesses: dict[tuple[int, int], Value], forces: list[Value]
) -> list[Value]:
    """Prints the potential energy and the conditions for it to be least, and returns the sizes that meet them."""
    script.step("least-energy", "Least potential energy")
    sizes = [script.unknown("a", force.sub, PURE) for force in forces]
    energy = add(k * sizes[i].name * sizes[j].name / (2 if i == j else 1) for (i, j), k in stiffnesses.items())
    work = add(force * size.name for force, size in zip(forces, sizes, strict=True))
    potential = script.define(local("Π"), evaluated(energy) - evaluated(work), ("The potential energy, U − W, is",))
    conditions = []
    for size in sizes:
        assert isinstance(size.name, Variable)
        lead = script.words("∂Π/∂{size} = 0:", size=size.name)
        conditions.append(Balance(lead, evaluated(Derivative(potential, size.name)), names=False))
    found = script.solve(conditions, sizes)
    # At its least, the potential energy is minus half the work of the loads.
    solved = {size.atom: value for size, value in zip(sizes, found, strict=True)}
    script.tie(Substituted(potential, solved), -Substituted(work, solved) / 2)
    return found
