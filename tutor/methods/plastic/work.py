"""The work equation of a mechanism, and the place of its hinge under a distributed load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache, partial
from typing import NamedTuple

from ...algebra import Scalar
from ...algebra.functions import is_near
from ...figures import plastic as figures
from ...mechanics.plastic.mechanisms import Mechanism, Placed
from ...mechanics.plastic.runs import Section
from ...trace.formulas import letter, local
from ...trace.measures import DISTANCE, PURE
from ...trace.script import Balance
from ...trace.tree import UNITY, Node, add
from ...trace.values import Value, data, derived, evaluated, geometry, named, searched
from ..prose import series
from .working import Moments, PlasticWorking, plastic_moment

CLOSE = 1e-9  # for two routes to a number, where a hinge was placed by trial


class Movement(NamedTuple):
    """A mechanism in Values: its hinges' rotations, and each load with the distance that it moves through.

    `senses` are the signs of the rotations, by the sections' names.
    """

    mechanism: Mechanism
    rotations: dict[Section, Value]
    loads: list[tuple[Value, Value]]
    senses: Mapping[str, int]

    def size_of_rotation(self, section: Section) -> Node:
        return self.senses[section.name] * self.rotations[section]

    def internal_work(self, unit: Node = UNITY) -> Node:
        """Σ Mp × rotation. `unit` is the angle that the rotations are multiples of."""
        return add(plastic_moment(hinge) * evaluated(self.size_of_rotation(hinge) * unit) for hinge in self.rotations)

    def external_work(self, unit: Node = UNITY) -> Node:
        """Σ load × displacement, for a load factor of one."""
        return add(load * evaluated(distance * unit) for load, distance in self.loads)


def _moving_loads(plastic: PlasticWorking, mechanism: Mechanism) -> list[tuple[Scalar, Scalar]]:
    """The size of each load that does work, and how far it moves the way that it acts."""
    found = []
    for load, distance in mechanism.load_movements():
        if load and distance:
            found.append((-load, -distance) if plastic.ordering.sign(load) == -1 else (load, distance))
    return found


def _measurements(plastic: PlasticWorking, mechanism: Mechanism) -> list[Scalar]:
    """The hinges' rotations in order along the structure, and then the loads' movements."""
    rotations = [mechanism.rotations[hinge] for hinge in sorted(mechanism.rotations, key=plastic.order)]
    return rotations + [distance for _, distance in _moving_loads(plastic, mechanism)]


def _movement(
    plastic: PlasticWorking, mechanism: Mechanism, measurements: Sequence[Value], senses: Mapping[str, int]
) -> Movement:
    hinges = sorted(mechanism.rotations, key=plastic.order)
    rotations, distances = measurements[: len(hinges)], measurements[len(hinges) :]
    loads = [data(load) for load, _ in _moving_loads(plastic, mechanism)]
    pairs = list(zip(loads, distances, strict=True))
    return Movement(mechanism, dict(zip(hinges, rotations, strict=True)), pairs, senses)


def measure(plastic: PlasticWorking, placed: Placed) -> Movement:
    """A mechanism's movements. They are geometry, but for the places of its hinges under distributed loads."""
    mechanism, general = placed.mechanism, placed.general
    places = [plastic.place(hinge) for hinge in mechanism.kinks if hinge.roves]
    numbers = _measurements(plastic, mechanism)
    if general:
        with_hinge_at = cache(lambda x: _measurements(plastic, general.at(x).tidied()))

        def measurement(index: int, x: Scalar) -> Scalar:
            return with_hinge_at(x)[index]

        values = [derived(partial(measurement, index), *places) for index in range(len(numbers))]
    elif places:
        values = [searched(number, *places) for number in numbers]
    else:
        values = [geometry(number) for number in numbers]
    return _movement(plastic, mechanism, values, mechanism.senses)


def draw(plastic: PlasticWorking, movement: Movement, caption: str) -> None:
    script = plastic.script
    picture = partial(figures.mechanism, script.lettering, movement.mechanism, movement.rotations)
    script.figure(caption, picture, uses=movement.rotations.values())


def _explain_work(plastic: PlasticWorking) -> None:
    plastic.script.why(
        "By the principle of virtual work, the internal work {internal} equals λ times the external work {external} "
        "of the given loads. The internal work is the sum of Mp times the rotation of each hinge. The external work "
        "is the sum of each load times its displacement, which for a distributed load is the area that it sweeps.",
        internal=letter("W", "i"),
        external=letter("W", "e"),
    )


def work_equation(plastic: PlasticWorking, movement: Movement, subscript: str) -> Value:
    """Equates the internal and the external work, and returns the load factor."""
    script = plastic.script
    _explain_work(plastic)
    lead = script.words("Hinges at {hinges}:", hinges=plastic.hinges_of(movement.mechanism))
    internal = script.calc(local("W", "i"), movement.internal_work(plastic.theta), PURE, lead)
    lead = ("Loads, for each unit of λ:",)
    external = script.calc(local("W", "e"), movement.external_work(plastic.theta), PURE, lead)
    return script.calc(local("λ", subscript), internal / external, PURE)


def work_of_moments(plastic: PlasticWorking, movement: Movement, moments: Moments) -> Node:
    """Σ M × rotation. For any moments in equilibrium, it equals the work of the factored loads."""
    return add(plastic.moment_at(hinge, moments) * rotation for hinge, rotation in movement.rotations.items())


def tie_to_statics(plastic: PlasticWorking, movement: Movement, factor: Node, at_collapse: Moments) -> None:
    """Checks a mechanism's load factor without the loads' work, from the moments at collapse.

    It exceeds the true load factor in the ratio that the work of Mp at its hinges exceeds the work of those moments.
    """
    by_statics = at_collapse.factor * movement.internal_work()
    plastic.script.tie(factor * work_of_moments(plastic, movement, at_collapse), by_statics, within=CLOSE)


# The hinge under a distributed load


def place_the_hinges(plastic: PlasticWorking, placed: Placed, by_work: bool = True) -> Node | None:
    """Finds where a mechanism's hinges under distributed loads are.

    Where that takes the load factor as a function of x, its least value is returned. Without `by_work`, the function
    is worded as a sum of the equations of equilibrium.
    """
    mechanism = placed.mechanism
    rovers = [hinge for hinge in mechanism.kinks if hinge.roves]
    if placed.general and not mechanism.is_symmetrical:
        return _minimise(plastic, placed.general, mechanism.senses, rovers[0], by_work)
    script = plastic.script
    if placed.by_trial:
        script.say(
            "The hinges under the distributed loads are moved in turn until the shear is zero at each, as "
            "the moments at collapse will show."
        )
    for rover in rovers:
        if placed.general:
            lead, x = "By symmetry, hinge {hinge} is at midspan:", geometry(rover.x)
        elif placed.by_trial:
            lead, x = "Hinge {hinge} is then at", searched(rover.x)
        else:
            lead, x = "The mechanism can move only with hinge {hinge} at", geometry(rover.x)
        place = named(local(plastic.x.base), x)
        script.restate(place, DISTANCE, script.words(lead, hinge=rover.name))
        script.note_last(f"from {rover.run.start}")
        plastic.locate(rover, place)
    return None


def _minimise(
    plastic: PlasticWorking, general: Mechanism, senses: Mapping[str, int], rover: Section, by_work: bool
) -> Node:
    """Puts the hinge where the load factor is least, and returns that load factor."""
    script, x = plastic.script, plastic.x
    movement = _movement(plastic, general, [geometry(number) for number in _measurements(plastic, general)], senses)
    rotations = series(
        script.words("{rotation} at {hinge}", rotation=evaluated(movement.size_of_rotation(hinge)), hinge=hinge.name)
        for hinge in movement.rotations
    )
    script.say(
        "Let hinge {hinge} be at {x} from {joint}. The hinges then turn in the proportions {rotations}.",
        hinge=rover.name,
        x=x,
        joint=rover.run.start,
        rotations=rotations,
    )
    internal, external = movement.internal_work(), movement.external_work()
    if by_work:
        _explain_work(plastic)
        top = script.define(local("W", "i"), internal, ("The internal work is",), then=evaluated(internal))
        lead = ("For each unit of λ, the external work is",)
        bottom = script.define(local("W", "e"), external, lead, then=evaluated(external))
        sentence = "Then {factor} = {ratio}. The hinge forms where {factor} is least, so its derivative is zero:"
    else:
        script.say("Add the equations in those proportions. The unknown moments cancel, which leaves N = λD.")
        top = script.define(local("N"), internal, ("The hinges' moments give",), then=evaluated(internal))
        bottom = script.define(local("D"), external, ("The loads give",), then=evaluated(external))
        sentence = "Then {factor} = {ratio}. The moment peaks where {factor} is least, so its derivative is zero:"
    script.say(sentence, factor=letter("λ"), ratio=letter(top.base, top.sub) / letter(bottom.base, bottom.sub))
    slope = derived(x.rate, top) * evaluated(bottom) - evaluated(top) * derived(x.rate, bottom)
    with script.measuring(x), script.precision(not is_near(rover.x)):
        (place,) = script.roots(Balance((), slope, names=False, numbers=True), [rover.x], DISTANCE)
    plastic.locate(rover, place)
    script.why("Put in this value of x, and call the first rotation θ.")
    return plastic.at(top, rover) / plastic.at(bottom, rover)


def load_factor(plastic: PlasticWorking, placed: Placed, subscript: str, caption: str) -> tuple[Movement, Value]:
    """Draws a mechanism whose hinges are still to be placed, and works its load factor."""
    least = place_the_hinges(plastic, placed)
    movement = measure(plastic, placed)
    if caption:
        draw(plastic, movement, caption)
    factor = work_equation(plastic, movement, subscript)
    if least:
        plastic.script.tie(factor, least, within=CLOSE)
    return movement, factor
