"""The moments at collapse, which prove that a load factor is the true one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from ...algebra.functions import is_near
from ...algebra.linear import Elimination
from ...algebra.scalar import collect
from ...figures import plastic as figures
from ...mechanics.plastic.collapse import State
from ...mechanics.plastic.mechanisms import Mechanism, Placed
from ...mechanics.plastic.runs import Section
from ...mechanics.ribs import AT_X
from ...model import quantities as q
from ...model.units import MOMENT
from ...trace.blocks import Inline, Relation, Row, Table
from ...trace.formulas import letter, local, signed, with_values
from ...trace.measures import DISTANCE, PURE
from ...trace.scene import Scene
from ...trace.script import Balance, Unknown
from ...trace.tree import Derivative, Node, add
from ...trace.values import Value, data, derived, evaluated, named, searched
from ..prose import series
from .work import measure
from .working import BENDING, Moments, PlasticWorking, moment_name, plastic_moment

# The equations of equilibrium


def explain_free_moment(plastic: PlasticWorking) -> None:
    plastic.script.why(
        "Within a member, the moment is the straight line between its end moments plus λ times the free "
        "moment μ of a simple span."
    )


def explain_equilibrium(plastic: PlasticWorking) -> None:
    plastic.script.why(
        "By virtual work, each joint or sway mechanism gives an equation of equilibrium: the sum of each moment "
        "times the rotation at its section equals the work of the factored loads."
    )


def equilibrium(plastic: PlasticWorking, mechanism: Mechanism, moments: Moments) -> Balance:
    """The equation of equilibrium that a joint or a sway mechanism gives."""
    title, movement = plastic.title(mechanism), measure(plastic, Placed(mechanism))
    internal = add(plastic.times(moments.ends[section], turn) for section, turn in movement.rotations.items())
    external = evaluated(movement.external_work()) * moments.factor
    return Balance((f"{title[0].upper()}{title[1:]}:",), internal, external, numbers=True, gathered=False)


def _no_shear(plastic: PlasticWorking, section: Section, moments: Moments) -> Balance:
    """The moment peaks at a hinge under a distributed load."""
    shares, _ = plastic.collapse.shear(section)
    terms = [signed(moments.ends[end], share, plastic.ordering, given=False) for end, share in shares.items()]
    free_shear = plastic.at(Derivative(plastic.free_moment(section), plastic.x), section)
    shear = add([*terms, free_shear * moments.factor])
    return Balance((f"No shear at {section.name}:",), shear, numbers=True, gathered=False)


def _free_moments(plastic: PlasticWorking, sections: Iterable[Section]) -> dict[Section, Value]:
    """Works the free moment at each section, after writing the function that it is read from."""
    script, found = plastic.script, {}
    written: dict[Value, Value] = {}
    for section in sections:
        assert section.stretch
        explain_free_moment(plastic)
        function = plastic.free_moment(section)
        if function not in written:
            lead = script.words(
                "In {run}, for {x} from {start} to {end}:",
                run=section.run.name,
                x=plastic.x,
                start=data(section.stretch.start),
                end=data(section.stretch.end),
            )
            written[function] = script.define(local("μ"), function, lead)
        formula = with_values(written[function], {AT_X: plastic.place(section)})
        found[section] = script.calc(local("μ", section.name), formula, BENDING)
    return found


def _equations(
    plastic: PlasticWorking, known: Mapping[Section, Value], moments: Moments, unknowns: Sequence[Unknown]
) -> list[Balance]:
    """The equations that the moments at collapse satisfy. Prints what those that will be solved need."""
    collapse = plastic.collapse
    free = _free_moments(plastic, [section for section in known if section.stretch])
    at_hinges = []
    for section, free_moment in free.items():
        line = plastic.moment_at(section, moments, free_moment)
        at_hinges.append(Balance((f"At {section.name}:",), line, known[section], numbers=True, gathered=False))
    of_mechanisms = [equilibrium(plastic, mechanism, moments) for mechanism in collapse.equations]
    if _say_more(of_mechanisms, at_hinges, unknowns):
        explain_equilibrium(plastic)
    return [*at_hinges, *of_mechanisms, *(_no_shear(plastic, section, moments) for section in collapse.level)]


def _say_more(later: Sequence[Balance], earlier: Sequence[Balance], unknowns: Sequence[Unknown]) -> bool:
    """Whether any of the later equations is independent of the earlier ones, and so will be printed."""
    system = Elimination([((unknown.atom, 1),) for unknown in unknowns])

    def is_new(balance: Balance) -> bool:
        terms = collect((balance.left - balance.right).evaluate())
        terms.pop((), None)
        return system.add(terms)  # type: ignore[arg-type]

    for balance in earlier:
        is_new(balance)
    return any(map(is_new, later))


# Solving them


def _set_moments(plastic: PlasticWorking) -> dict[Section, Value]:
    """States the moments at the hinges, and any others that are at Mp or are free to choose."""
    script, collapse = plastic.script, plastic.collapse
    known = {}
    for section, moment in collapse.held.items():
        if section in collapse.chosen:
            size = searched(moment, in_full=True)
        else:
            size = plastic_moment(section, 1 if moment == section.Mp else -1)
        known[section] = named(moment_name(section), size)

    def stated(sections: Iterable[Section]) -> Inline:
        return series(script.equals(known[section], MOMENT) for section in sections)

    hinges = sorted(collapse.mechanism.rotations, key=plastic.order)
    script.say("At the hinges, {moments}.", moments=stated(hinges))
    others = [section for section in known if section not in hinges and section not in collapse.chosen]
    if others:
        script.say(
            "The collapse is over-complete: another mechanism has the same load factor, so also {moments}.",
            moments=stated(others),
        )
    if collapse.chosen:
        script.say(
            "The collapse is partial, and the rest of the structure is still redundant. Any moments that are "
            "in equilibrium and safe will do, so try {moments}.",
            moments=stated(collapse.chosen),
        )
    return known


def solve_for_moments(plastic: PlasticWorking, factor: Value | None) -> tuple[Value, dict[Section, Value]]:
    """Solves for the moments at the ends of the runs, and for the load factor if it is not given."""
    script, known = plastic.script, _set_moments(plastic)
    sections = [section for section in plastic.skeleton.at_ends if section not in known]
    unknowns = [script.unknown("M", section.name, BENDING) for section in sections]
    ends: dict[Section, Node] = {section: unknown.name for section, unknown in zip(sections, unknowns, strict=True)}
    ends |= known
    if factor is None:
        unknowns.insert(0, script.unknown("λ", "", PURE))
        factor, *found = script.solve(_equations(plastic, known, Moments(unknowns[0].name, ends), unknowns), unknowns)
    elif unknowns:
        found = script.solve(_equations(plastic, known, Moments(factor, ends), unknowns), unknowns)
    else:
        found = []
    solved = {section: named(moment_name(section), moment) for section, moment in zip(sections, found, strict=True)}
    return factor, known | solved


# The yield condition


def _peak_moment(plastic: PlasticWorking, peak: Section, moments: Moments) -> Value:
    """The greatest moment under a distributed load."""
    script = plastic.script
    lead = (f"Under the distributed load on {peak.run.name},",)
    function = script.define(local("M"), plastic.moment_along(peak, moments), lead)
    no_shear = Balance(("It peaks where",), derived(plastic.x.rate, function), names=False)
    with script.measuring(plastic.x), script.precision(not is_near(peak.x)):
        (place,) = script.roots(no_shear, [peak.x], DISTANCE)
    return script.calc(moment_name(peak), with_values(function, {AT_X: place}), BENDING, names=False)


def _yield_table(plastic: PlasticWorking, moments: Mapping[Section, Value], state: State) -> None:
    """Sets each moment beside Mp. The checker holds it to the moment that the search found there."""
    script, rows, proofs = plastic.script, [], []
    for section in sorted((section for section in moments if section.Mp), key=plastic.order):
        moment, Mp = moments[section], plastic_moment(section)
        if section in plastic.collapse.mechanism.rotations:
            verdict = "hinge"
        elif moment.value in (Mp.value, -Mp.value):
            verdict = "at Mp"
        else:
            verdict = "safe"
        cell = script.printed(evaluated(moment))
        rows.append(Row(((section.name,), (cell,), (script.printed(Mp),), (verdict,))))
        proofs.append(Relation(cell, searched(plastic.skeleton.moment(section, *state))))
    columns = [plastic.column_of_moments(name) for name in (letter("M"), letter("M", "p"))]
    script.add(Table((), (("Section",), *columns, ("",)), tuple(rows), proofs=tuple(proofs)))


def _draw_moments(plastic: PlasticWorking, moments: Moments) -> None:
    lettering, tension_side = plastic.script.lettering, plastic.working.problem.style.tension_side

    def draw() -> Scene:
        def function(section: Section) -> Value:
            return plastic.moment_along(section, moments)

        return figures.collapse_moments(lettering, plastic.skeleton, function, plastic.x, tension_side)

    if tension_side:
        caption = "Bending moments at collapse, drawn on the tension side."
    else:
        caption = "Bending moments at collapse, drawn on the compression side."
    plastic.script.figure(caption, draw, uses=[moments.factor, *moments.ends.values()])


def prove(plastic: PlasticWorking, factor: Value, known: Mapping[Section, Value], state: State) -> Moments:
    """Finds the moments that are still missing, shows that none exceeds Mp, and keeps the load factor as the answer.

    `state` is the same diagram as the search found it, which tells under which distributed loads the moment peaks.
    """
    script, working = plastic.script, plastic.working
    factor = named(local("λ"), factor)
    moments = Moments(factor, {section: known[section] for section in plastic.skeleton.at_ends})
    found = dict(known)
    for section in (*plastic.within, *plastic.collapse.peaks(state)):
        if section in known:
            continue
        if section.roves:
            found[section] = _peak_moment(plastic, section, moments)
        else:
            formula = plastic.moment_at(section, moments, _free_moments(plastic, [section])[section])
            found[section] = script.calc(moment_name(section), formula, BENDING, names=False)
    _yield_table(plastic, found, state)
    _draw_moments(plastic, moments)
    script.say(
        "These moments are in equilibrium and nowhere exceed Mp, so λ is a lower bound. The hinges make a mechanism, "
        "so it is an upper bound too. By the uniqueness theorem, it is the true collapse load factor."
    )
    working.at_collapse = {section: known[section].value for section in plastic.skeleton.at_ends}
    working.keep(q.Collapse(), factor, PURE)
    return moments


def find_required_Mp(plastic: PlasticWorking, factor: Value) -> None:
    """Where it is asked for, the plastic moment at which the given loads just cause collapse."""
    script = plastic.script
    for asked in dict.fromkeys(plastic.model.asked):
        if asked.Mp:
            script.step("required", "The plastic moment that is needed")
            script.say(
                "The load factor is in proportion to Mp, and the given loads just cause collapse when it is one."
            )
            required = script.calc(local("M", "p,req"), data(asked.Mp) / factor, BENDING, names=False)
            plastic.working.keep(asked, required, BENDING)
