"""Kani's method: the slope-deflection equations, solved by going round the joints and storeys again and again."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from typing import TypeAlias

from ...algebra import ZERO, Scalar
from ...algebra.functions import by_factor, is_number
from ...mechanics.frame_model import FrameModel
from ...mechanics.layout import Movement
from ...model.structure import End
from ...model.units import MOMENT
from ...trace.blocks import Inline, Row, Table
from ...trace.formulas import letter
from ...trace.tree import NOUGHT, Name, Node, add
from ...trace.values import NAMELESS, Value, derived, evaluated, named
from ..elements import Coefficients
from ..frame_working import FrameWorking
from ..steps.balances import load_on_joint, storeys
from ..steps.locked import locked_moments
from ..steps.overhangs import left_for_the_spans, overhang_moments, pinned_moment
from ..steps.remaining import remaining_forces
from ..steps.resultants import scaled
from ..steps.sway import describe_sways
from .kani_cycles import Cycles, contribution
from .kani_factors import Factors, Storey
from .significant_figures import Convergence, converge, limit_of

# The rotation contribution of each end, and the displacement contribution of each span.
Contributions: TypeAlias = Mapping[Hashable, Value]


def refusal(model: FrameModel) -> str | None:
    """Why the method does not apply, if it does not."""
    layout = model.layout
    if not layout.core:
        return "no member bends"
    for span in layout.core:
        if span.is_rigid:
            return f"{span.name} is rigid, and an infinite stiffness gives no rotation factor"
    if model.forces.springs:
        return f"its factors make no allowance for the spring at {model.forces.springs[0].joint}"
    if layout.stretching:
        return f"it ignores axial strain, but {layout.stretching[0].name} has an EA"
    for span in layout.held:
        if span.slopes and layout.sways:
            return f"it needs a rectangular frame where there is sway, and {span.name} slopes"
    sways = storeys(layout, model.sways)
    for span in layout.core:
        if sum(bool(sway.chord(span)) for sway in sways) > 1:
            return f"its storeys must sway one at a time, but {span.name} turns in more than one sway"
    for balancing in Factors(layout, sways, 1).balancings:
        if not all(is_number(each.evaluate()) for each in (*balancing.factors.values(), *balancing.sources.values())):
            return "its factors hold symbols, so the cycles never visibly settle (put numbers with given)"
    return None


def solve(working: FrameWorking) -> None:
    """Finds each end's rotation contribution and each column's displacement contribution, and adds them up."""
    # Where symmetry rules a sway out, the imposed movement must be symmetric too.
    imposed, _ = working.movements()
    factors = Factors(working.layout, storeys(working.layout, working.model.sways), working.sense)
    rotation_factors(working, factors)
    displacement_factors(working, factors)
    overhang_moments(working)
    fixing = fixed_end_moments(working, factors, imposed)
    moments = restraint_moments(working, factors, fixing)
    contributions, convergence = cycles(working, factors, fixing, moments)
    end_moments(working, factors, fixing, contributions, convergence)
    working.moved = (
        imposed,
        [(storey.sway, _drift(working, storey, contributions, convergence)) for storey in factors.storeys],
    )
    remaining_forces(working)


def _stiffness_cell(working: FrameWorking, stiffness: Value) -> Inline:
    """A stiffness as a multiple of the EI that is drawn out, if one is."""
    rigidity = working.rigidity
    if rigidity.node:
        stiffness = named(NAMELESS, stiffness, form=evaluated(stiffness / rigidity.number) * rigidity.node)
    return (working.script.printed(stiffness),)


def rotation_factors(working: FrameWorking, factors: Factors) -> None:
    """The step with the table of each joint's rotation factors."""
    script = working.script
    script.step("rotation-factors", "Rotation factors", ("stiffness-and-carry-over",))
    if not factors.joints:
        script.say("No joint between members can turn, so there are no rotation factors.")
        return
    k, sum_k, mu = map(letter, ("k", "Σk", "μ"))
    if factors.pinned:
        stiffness = (
            "A member's relative stiffness {k} is {formula}, or three quarters of that where its far end is pinned."
        )
    else:
        stiffness = "A member's relative stiffness {k} is {formula}."
    sharing = "At each joint that can turn, −½ is shared out in proportion: {mu} = {share}."
    script.why(f"{stiffness} {sharing}", k=k, formula=letter("EI") / letter("L"), mu=mu, share=-(k / (2 * sum_k)))
    working.rigidity.state()
    rows = []
    for joint in factors.joints:
        for index, (end, factor) in enumerate(joint.factors.items()):
            is_first = index == 0
            cells = (
                (joint.name,) if is_first else (),
                (str(end),),
                _stiffness_cell(working, joint.stiffnesses[end]),
                _stiffness_cell(working, joint.total) if is_first else (),
                (script.printed(factor),),
            )
            rows.append(Row(cells, ruled=is_first))
    script.add(Table((), (("Joint",), ("Member",), (k,), (sum_k,), (mu,)), tuple(rows)))


def displacement_factors(working: FrameWorking, factors: Factors) -> None:
    """The step with a table of displacement factors for each storey."""
    script = working.script
    if not factors.storeys:
        script.paragraph(describe_sways(working, []))
        return
    script.step("displacement-factors", "Displacement factors", ("support-movement",))
    C, k, m, nu = map(letter, "Ckmν")
    sentences = [
        "A sway turns the chords of one storey, and −3/2 is shared among them: {nu} is −3/2 × {share} over the "
        "storey's sum of {term}."
    ]
    share: Node = k
    term: Node = k
    if any(ratio != 1 for storey in factors.storeys for ratio in storey.ratios.values()):
        share, term = C * k, C**2 * k
        sentences.append(
            "Here {C} is the first member's length over the member's own, negative if they turn opposite ways."
        )
    if any(member.fixity.value != 1 for storey in factors.storeys for member in storey.members.values()):
        term = m * term
        sentences.append(
            "For a member with a pinned end, {k} here is half of EI/L, and {m} = ½; for any other {m} = 1."
        )
    script.why(" ".join(sentences), nu=nu, share=share, term=term, C=C, k=k, m=m)
    working.rigidity.state()
    for storey in factors.storeys:
        rows = [
            Row(
                (
                    (span.name,),
                    (script.printed(member.ratio),),
                    _stiffness_cell(working, member.stiffness),
                    _stiffness_cell(working, member.resistance),
                    (script.printed(storey.factors[span]),),
                )
            )
            for span, member in storey.members.items()
        ]
        rows.append(Row((("Sum",), (), (), _stiffness_cell(working, storey.total), ()), ruled=True))
        script.add(Table((storey.title,), (("Member",), (C,), (k,), (script.printed(term),), (nu,)), tuple(rows)))


def fixed_end_moments(working: FrameWorking, factors: Factors, imposed: Movement) -> dict[End, Node]:
    """Prints each end's moment with the joints locked, but with the pinned ends released."""
    script = working.script
    built_in = {end: moment.name for end, moment in locked_moments(working, working.layout.core, imposed).items()}
    fixing: dict[End, Node] = dict(built_in.items())
    for end in factors.pinned:
        lead = (f"The end {end.near} of {working.layout.span(end).name} turns freely, so statics gives",)
        known = script.calc(working.moment_name(end), pinned_moment(working, end), working.moment_measure, lead)
        working.keep_moment(end, known)
        fixing[end] = known
        change = known - built_in[end]
        if end.opposite not in factors.pinned and change.evaluate():
            head = Name("M*", script.subscripts.marked("F", end.opposite))
            lead = (f"Half the change is carried to {end.far}:",)
            formula = built_in[end.opposite] + change / 2
            fixing[end.opposite] = script.calc(head, formula, working.moment_measure.bare(), lead)
            # The two changes together must leave the far end unturned.
            member = Coefficients(script, working.layout.span(end))
            carried = fixing[end.opposite] - built_in[end.opposite]
            script.tie(carried * member.near_flexibility(), -change * member.far_flexibility())
    return fixing


def restraint_moments(working: FrameWorking, factors: Factors, fixing: Mapping[End, Node]) -> list[Value]:
    """Prints each joint's restraint moment, and then each storey's moment."""
    script, measure = working.script, working.moment_measure.bare()
    if factors.storeys:
        script.step("restraint-moments", "Restraint moments and storey moments")
    elif factors.joints:
        script.step("restraint-moments", "Restraint moments")
    moments = []
    for joint in factors.joints:
        script.why(
            "A joint's restraint moment is what it takes to hold it locked: its fixed-end moments, less any "
            "couple on it."
        )
        formula = add([*(fixing[end] for end in joint.factors), -left_for_the_spans(working, joint.name)])
        moments.append(script.calc(Name("M", script.subscripts.marked("R", joint.name)), formula, measure, names=False))
    for storey in factors.storeys:
        script.why(
            "A storey's moment is a third of the load {P} on it times its height, with a third of any fixed-end "
            "moments in its members.",
            P=letter("P"),
        )
        terms = [scaled(working, load_on_joint(working, storey.sway), storey.height)]
        for span, ratio in storey.ratios.items():
            terms.append(scaled(working, add(fixing[end] for end in span.ends), ratio))
        head = Name("M", script.subscripts.marked("S", storey.sway.joint))
        moments.append(script.calc(head, add(terms) / 3, measure, names=False))
    return moments


def cycles(
    working: FrameWorking, factors: Factors, fixing: Mapping[End, Node], moments: Sequence[Value]
) -> tuple[Contributions, Convergence]:
    """Prints the iteration, with a table for each product of symbols, and returns its last contributions."""
    script = working.script
    cases = _by_symbols(moments)
    if not cases:
        script.say("Nothing is out of balance, so no cycle is needed.")
        return {}, Convergence()
    convergence = Convergence()
    if not all(Cycles(factors.balancings, numbers, None).closed for numbers in cases.values()):
        outcome = partial(_rehearse, working, factors, fixing, cases)
        convergence = converge(working, outcome, [moment.value for moment in moments])
        script.noise = convergence.noise
    script.step("cycles", "The cycles")
    _explain_cycles(working, factors)
    tables: dict[Value, Cycles] = {}
    for symbols, numbers in cases.items():
        # Only the first table has its first cycle written out.
        tables[symbols] = Cycles(factors.balancings, numbers, convergence.figures, None if tables else script)
        script.add(tables[symbols].table(script, _caption(working, symbols)))
    return _contributions(tables), convergence


def _by_symbols(moments: Sequence[Value]) -> dict[Value, list[Value]]:
    """Each product of symbols in some moments, with the number that multiplies it in each of them."""
    products: dict[Scalar, Value] = {}
    for moment in moments:
        for index, product in enumerate(by_factor(moment.value)):
            if product not in products:
                products[product] = derived(partial(_nth_product, index), moment)
    return {symbols: [derived(_multiple_of, symbols, moment) for moment in moments] for symbols in products.values()}


def _nth_product(index: int, moment: Scalar) -> Scalar:
    return list(by_factor(moment))[index]


def _multiple_of(product: Scalar, moment: Scalar) -> Scalar:
    return by_factor(moment).get(product, ZERO)


def _contributions(tables: Mapping[Value, Cycles]) -> Contributions:
    """The last row of each table, times its symbols."""
    terms: dict[Hashable, list[Node]] = {}
    for symbols, table in tables.items():
        for key, cell in table.latest.items():
            terms.setdefault(key, []).append(cell * symbols)
    return {key: named(contribution(key), add(parts)) for key, parts in terms.items()}


def _rehearse(
    working: FrameWorking,
    factors: Factors,
    fixing: Mapping[End, Node],
    cases: Mapping[Value, list[Value]],
    figures: int,
) -> list[Mapping[Hashable, Node]]:
    """The end moments and the sways that so many figures would give, with nothing printed."""
    found = _contributions(
        {symbols: Cycles(factors.balancings, numbers, figures) for symbols, numbers in cases.items()}
    )
    swaying = factors.storeys if working.layout.planar else []
    return [
        {end: _end_moment(working, end, fixing, found) for end in fixing if end not in factors.pinned},
        {storey.sway.key: _drift(working, storey, found, Convergence()) for storey in swaying},
    ]


def _caption(working: FrameWorking, symbols: Value) -> Inline:
    if symbols.value != 1:
        return working.script.words("Contributions in multiples of {symbols}", symbols=symbols)
    unit = working.script.lettering.unit(symbols.value, MOMENT)
    return (f"Contributions in {unit}" if unit else "Contributions",)


def _explain_cycles(working: FrameWorking, factors: Factors) -> None:
    script, rotation, displacement = working.script, letter("M′"), letter("M″")
    if factors.joints:
        if factors.storeys:
            adding = (
                "At a joint, add to the restraint moment the latest rotation contributions {rotation} at the far ends "
                "of its members, and their displacement contributions {displacement}."
            )
        else:
            adding = (
                "At a joint, add to the restraint moment the latest rotation contributions {rotation} at the far ends "
                "of its members."
            )
        sharing = "That sum times each rotation factor is the new {rotation} at the near end."
        script.why(f"{adding} {sharing}", rotation=rotation, displacement=displacement)
    if factors.storeys:
        sentences = ["For a storey, add to the storey moment the latest {rotation} at both ends of its members."]
        if any(weight.evaluate() != 1 for balancing in factors.balancings for weight in balancing.sources.values()):
            sentences.append("Each is first multiplied by C, and by ⅔ where the other end is pinned.")
        sentences.append("That sum times each displacement factor is the new {displacement}.")
        script.why(" ".join(sentences), rotation=rotation, displacement=displacement)
    script.why(
        "All the contributions start at zero. A slip in one cycle is corrected by the next, and the cycles stop when "
        "nothing changes."
    )


def _end_moment(working: FrameWorking, end: End, fixing: Mapping[End, Node], contributions: Contributions) -> Node:
    multiples = ((end, 2), (end.opposite, 1), (working.layout.span(end), 1))
    return add([fixing[end], *(times * contributions[key] for key, times in multiples if key in contributions)])


def end_moments(
    working: FrameWorking,
    factors: Factors,
    fixing: Mapping[End, Node],
    contributions: Contributions,
    convergence: Convergence,
) -> None:
    """The step that adds the contributions to the fixed-end moments."""
    script = working.script
    ends = [end for end in fixing if end not in factors.pinned]
    if not ends:
        return
    script.step("end-moments", "End moments", ("slope-deflection",))
    if factors.storeys:
        script.why(
            "Each is the sum of its fixed-end moment, twice the rotation contribution at its own end, that at the far "
            "end, and the member's displacement contribution."
        )
    else:
        script.why(
            "Each is the sum of its fixed-end moment, twice the rotation contribution at its own end, and that at the "
            "far end."
        )
    for end in ends:
        convergence.keep_moment(working, end, _end_moment(working, end, fixing, contributions))


def _drift(working: FrameWorking, storey: Storey, contributions: Contributions, convergence: Convergence) -> Node:
    """How far a storey sways. A displacement contribution is −6EIψ/L, or −3EIψ/L where one end is pinned."""
    span, member = next(iter(storey.members.items()))
    moment = contributions.get(span, NOUGHT)
    multiple = 6 if member.fixity.value == 1 else 3
    stiffness = multiple * evaluated(member.stiffness / member.fixity)
    drift = scaled(working, moment, -storey.height / member.ratio.value) / stiffness
    return limit_of(drift) if storey.sway.key in convergence.vanishing else drift
