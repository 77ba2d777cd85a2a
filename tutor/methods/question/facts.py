"""The wording of the question, from the model."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...algebra import ONE, Scalar, Symbolic
from ...algebra.functions import is_number
from ...errors import listing
from ...mechanics.loading import as_given
from ...model import loads as model
from ...model.sections import CrossSection
from ...model.structure import BALL, DOWN, LEFT, RIGHT, RIGID, SUPPORTS, UP, Joint, Member, Stiffness, Vector, is_spring
from ...model.units import (
    EXPANSION,
    FORCE,
    INTENSITY,
    LENGTH,
    MOMENT,
    RIGIDITY,
    ROTATION,
    TEMPERATURE,
    Dimension,
)
from ...trace.blocks import Inline, Relation
from ...trace.script import Script
from ...trace.tree import Name, Node, Num, Use
from .. import prose
from ..prose import series
from ..working import Working

_HELD = {"fixed": "is built in", "pin": "is pinned", "roller": "rests on a roller", "guided": "is guided"}
_KINDS = {id(support): kind for kind, support in SUPPORTS.items()}  # those given by name
_HELD_SEVERAL = _HELD | {"roller": "rests on rollers"}
_WAYS = {DOWN: "", UP: " upward", LEFT: " to the left", RIGHT: " to the right"}


def facts(working: Working, is_elastic: bool) -> list[Inline]:
    """The data of a beam, a frame or a truss. A question that is not `is_elastic` needs no rigidities."""
    return [
        _supports(working),
        *(() if working.structure.kind == "beam" else _geometry(working)),
        *_hinges(working),
        *_spans(working),
        *_joint_loads(working),
        *_rigidities(working, is_elastic),
        *_strains(working),
        *_strengths(working),
    ]


def paragraph(sentences: Iterable[Inline]) -> Inline:
    parts: list[str | Node | Relation] = []
    for words in sentences:
        for part in (" " * bool(parts), *words):
            if not isinstance(part, str) or not (parts and isinstance(last := parts[-1], str)):
                parts += [part] if part != "" else []
            elif part:
                # A clause set off by commas loses the second where the sentence has its own stop.
                parts[-1] = (last.removesuffix(",") if part[0] in ".,;" else last) + part
    return tuple(parts)


def _geometry(working: Working) -> Iterator[Inline]:
    script, structure = working.script, working.structure
    places = [
        script.words(
            "{} ({})",
            name,
            tuple(p for part in structure.point(name) for p in (", ", script.printed(Num(part, True))))[1:],
        )
        for name in structure.joints
    ]
    unit = f", in {working.problem.units.length}" * all(is_number(member.length) for member in structure.members)
    yield script.words("Its joints are {}{}.", series(places), unit)
    for bars, noun in ((False, "member"), (True, "pin-ended bar")):
        if names := [member.name for member in structure.members if member.is_bar == bars]:
            yield (f"Its {noun}{'s are' if names[1:] else ' is'} {listing(names)}.",)
    arcs: dict[tuple[Vector, int], list[str]] = {}
    for member in structure.members:
        if member.arc:
            arcs.setdefault((member.arc.centre, member.arc.turn), []).append(member.name)
    for (centre, turn), names in arcs.items():
        what = f"{listing(names)} {'are circular arcs' if names[1:] else 'is a circular arc'}"
        way = "anticlockwise" if turn > 0 else "clockwise"
        yield script.words("{}, {} about ({}, {}).", what, way, *(Num(part, True) for part in centre))


def _supports(working: Working) -> Inline:
    script, structure = working.script, working.structure
    runs: list[tuple[str | None, list[Joint]]] = []
    for joint in structure.supported:
        kind = _KINDS.get(id(joint.support)) or ("pin" if joint.support == BALL else None)
        if runs and kind and runs[-1][0] == kind:
            runs[-1][1].append(joint)
        else:
            runs.append((kind, [joint]))
    clauses = [
        (f"{(_HELD_SEVERAL if joints[1:] else _HELD)[kind]} at {listing(j.name for j in joints)}",)
        if kind
        else _special_support(script, joints[0])
        for kind, joints in runs
    ]
    names = list(structure.joints)
    if structure.kind != "beam":
        return script.words("A {} {}.", structure.kind, series(clauses))
    if tips := [name for name in (names[0], names[-1]) if not structure.joints[name].support.holds]:
        clauses.append((f"is free at {listing(tips)}",))
    short = len(names) <= 8 and all(len(name) == 1 for name in names)
    return script.words("Beam {} {}.", "".join(names) if short else f"{names[0]}–{names[-1]}", series(clauses))


def _special_support(script: Script, joint: Joint) -> Inline:
    support = joint.support
    holds = []
    ways = ("along the slope", "across the slope") if support.angle else ("horizontally", "vertically")
    for way, stiffness, dimension in (
        (ways[1], support.y, INTENSITY),
        (ways[0], support.x, INTENSITY),
        ("along z", support.z, INTENSITY),
        ("against rotation", support.rotation, MOMENT),
    ):
        if stiffness is RIGID:
            holds.append((way,))
        elif stiffness:
            holds.append(script.words("{} by a spring of stiffness {}", way, _stiffness(script, stiffness, dimension)))  # type: ignore[arg-type]
    if support.angle and support.y is RIGID and len(holds) == 1:
        return script.words("rests at {} on a roller whose track slopes at {}°", joint.name, Num(support.angle, True))
    slope = script.words(", on a slope of {}°,", Num(support.angle, True)) if support.angle else ()
    return script.words("is held at {}{} {}", joint.name, slope, series(holds))


def _stiffness(script: Script, value: Scalar, dimension: Dimension) -> Inline:
    amount = script.amount(value, dimension, given=True)
    return (*amount, "/rad") if dimension == MOMENT and len(amount) > 1 else amount


def _hinges(working: Working) -> Iterator[Inline]:
    script, structure = working.script, working.structure
    ends = [end for end in structure.ends if not structure.member(end).is_bar]
    pins = [name for name in dict.fromkeys(end.near for end in ends) if structure.is_pin_joint(name)]
    if pins:
        yield (f"There {'are hinges' if pins[1:] else 'is a hinge'} at {listing(pins)}.",)
    for end in ends:
        connection, member = structure.connection(end), structure.member(end).name
        if not connection and end.near not in pins:
            yield (f"{member} is hinged at its end {end.near}.",)
        elif connection is not RIGID and is_spring(connection):
            spring = _stiffness(script, connection, MOMENT)
            joined = "the members" if len(structure.ends_at(end.near)) == 2 else member
            yield script.words("A rotational spring of stiffness {} joins {} at {}.", spring, joined, end.near)


def _spans(working: Working) -> Iterator[Inline]:
    script = working.script
    clauses = []
    applied: dict[Member, list[Inline]] = {member: [] for member in working.structure.members}
    for load in working.problem.loads:
        if isinstance(load, (model.PointLoad, model.DistributedLoad, model.Couple)):
            applied[load.member].append(prose.load(script, load.member, as_given(load), directions(script, load)))
    for member, loads in applied.items():
        carries = script.words(" carries {}", series(loads)) if loads else ()
        if working.structure.kind == "beam":
            clauses.append(
                script.words("{} = {}{}", member.name, script.amount(member.length, LENGTH, given=True), carries)
            )
        elif loads:
            clauses.append((member.name, *carries))
    if clauses:
        yield (*[part for index, clause in enumerate(clauses) for part in ("; " * bool(index), *clause)], ".")


def _heading(script: Script, direction: Vector, angle: Scalar | None) -> Inline:
    if direction in _WAYS:
        return (_WAYS[direction],)
    if angle is None:
        return (f" at right angles to it, {prose.heading(script, direction)},",)
    if isinstance(angle, Symbolic):
        return script.words(" at {} anticlockwise from the rightward horizontal", Num(angle))
    acute = min(angle % 180, -angle % 180)
    return script.words(" acting {} at {}° to the horizontal,", prose.heading(script, direction), Num(acute, True))


def directions(script: Script, load: model.Load) -> tuple[Inline, Inline]:
    """The words for a load's direction, and for the opposite."""
    direction, angle = getattr(load, "direction", DOWN), getattr(load, "angle", None)
    extent = (
        " per unit length in plan" if not direction.x else " per unit height" if not direction.y else " of projection"
    )
    per = (extent,) * (getattr(load, "projection", 1) != 1 or getattr(load, "manner", "") == "projection")
    if isinstance(load, model.DistributedLoad) and load.manner == "normal" and load.member.arc:
        inward, outward = (" towards its centre",), (" away from its centre",)
        return (inward, outward) if load.direction.x * load.member.arc.turn == -1 else (outward, inward)
    if direction is DOWN and not per:
        return (), (_WAYS[UP],)
    turned = _heading(script, direction.scaled(-ONE), None if angle is None else angle + 180)
    return (*per, *_heading(script, direction, angle)), (*per, *turned)


def _force(script: Script, load: model.JointForce, in_space: bool) -> Inline:
    size, sign = script.lettering.unsigned(load.size)
    if load.z:
        return (*prose.sized(script, size, FORCE), f" along {'+' if sign > 0 else '−'}z")
    return (*prose.sized(script, size, FORCE), *(directions(script, load)[sign < 0] or (" downward",) * in_space))


def movement(script: Script, load: model.Settlement) -> Inline:
    parts = []
    for size, ways in (
        (-load.direction.y, ("sinks by", "rises by")),
        (load.direction.x, ("moves right by", "moves left by")),
    ):
        if size:
            size, sign = script.lettering.unsigned(size * load.size)
            parts.append((f"{ways[sign < 0]} ", *script.lettering.movement(size, given=True)))
    return series(parts)


def _joint_loads(working: Working) -> Iterator[Inline]:
    script = working.script
    loads = [load for load in working.problem.loads if isinstance(load, model.JointLoad)]
    for name in working.structure.joints if loads else ():
        here = [load for load in loads if load.joint == name]
        acting = [
            _force(script, load, working.structure.in_space) for load in here if isinstance(load, model.JointForce)
        ]
        acting += [prose.couple(script, load.size) for load in here if isinstance(load, model.JointCouple)]
        if acting:
            yield script.words("At {} it carries {}.", name, series(acting))
        for load in here:
            if isinstance(load, model.Settlement):
                yield script.words("Support {} {}.", name, movement(script, load))
            elif isinstance(load, model.SupportRotation):
                size, sign = script.lettering.unsigned(load.size)
                way = "clockwise" if sign > 0 else "anticlockwise"
                yield script.words("Support {} turns {} {}.", name, script.amount(size, ROTATION, given=True), way)


def _rigidities(working: Working, is_elastic: bool) -> Iterator[Inline]:
    script = working.script
    for letters, dimension in (("EI", RIGIDITY), ("EA", FORCE), ("GA", FORCE)):
        groups: dict[Stiffness, list[str]] = {}
        for member in working.structure.members:
            if (letters == "EA" or not member.is_bar) and not (member.section and member.section.E and letters != "GA"):
                groups.setdefault(getattr(member, letters), []).append(member.name)
        rigid = groups.pop(RIGID, [])
        if rigid and letters == "EI":
            yield (f"{listing(rigid)} {'are' if rigid[1:] else 'is'} rigid.",)
        if not groups:
            continue
        name = Name(letters, use=Use.SYMBOL)
        values = [(script.amount(v, dimension, given=True), names) for v, names in groups.items() if v is not RIGID]
        if len(values) == 1 and not rigid:
            plain = len(values[0][0]) == 1 and getattr(values[0][0][0], "base", "") == letters
            if not plain:
                yield script.words("{} = {} throughout.", name, values[0][0])
            elif is_elastic:
                yield script.words("{} is constant.", name)
        else:
            noun = {"EI": "flexural", "EA": "axial", "GA": "shear"}[letters]
            shares = series((*amount, f" for {listing(names)}") for amount, names in values)
            yield script.words("The {} rigidity is {}.", noun, shares)


def _strains(working: Working) -> Iterator[Inline]:
    script = working.script
    heated: dict[tuple[Scalar, Scalar, Scalar, Scalar | None], list[str]] = {}
    for load in working.problem.loads:
        if isinstance(load, model.Temperature):
            heated.setdefault((load.top, load.bottom, load.alpha, load.depth), []).append(load.member.name)
        elif isinstance(load, model.Misfit):
            size, sign = script.lettering.unsigned(load.size)
            fit = "long" if sign > 0 else "short"
            yield script.words("{} was made {} too {}.", load.member.name, script.lettering.movement(size, True), fit)
    for (top, bottom, alpha, depth), names in heated.items():
        rise: Inline = script.amount(top, TEMPERATURE, given=True)
        if depth is not None:
            below, deep = script.amount(bottom, TEMPERATURE, given=True), script.amount(depth, LENGTH, given=True)
            faces = (
                ("on top", "underneath")
                if working.structure.kind == "beam"
                else ("on the left-hand face", "on the right-hand one, walking from the first-named joint")
            )
            rise = script.words("{} {} and {} {}, across a depth of {}", rise, faces[0], below, faces[1], deep)
        expansion = script.amount(alpha, EXPANSION, given=True)
        yield script.words(
            "The temperature of {} rises by {}; the coefficient of expansion is {}.", listing(names), rise, expansion
        )


def _strengths(working: Working) -> Iterator[Inline]:
    script, groups = working.script, dict[Scalar, list[str]]()
    shapes: dict[object, tuple[CrossSection, list[str]]] = {}
    for member in working.structure.members:
        if member.section and not member.is_bar:
            shapes.setdefault(member.section.key, (member.section, []))[1].append(member.name)
        if member.Mp:
            groups.setdefault(member.Mp, []).append(member.name)
    for shape, names in shapes.values():
        yield script.words("The section of {} is {}.", listing(names), prose.section(script, shape))
        for what, size in (("Young's modulus", shape.E), ("yield stress", shape.fy)):
            yield from [script.words("Its {} is {}.", what, script.lettering.stress(size))] if size else ()
    values = [(script.amount(Mp, MOMENT, given=True), names) for Mp, names in groups.items()]
    if values:
        shares = series(
            (*amount, f" for {listing(names)}" if values[1:] else " throughout") for amount, names in values
        )
        yield script.words("The plastic moment is {}.", shares)


def traffic(working: Working) -> Iterator[Inline]:
    script, load, deck = working.script, working.problem.traffic, working.problem.deck
    if deck and (load or working.problem.influences):
        yield (f"Its deck rests on {listing(deck)}.",)
    if not load:
        return
    if load.udl:
        extent = script.words(", {} long,", script.amount(load.length, LENGTH, True)) if load.length else ()
        rest = "moves across it" if extent else "may cover any parts of it"
        yield script.words("A live load of {}{} {}.", script.amount(load.udl, INTENSITY, True), extent, rest)
    elif load.gaps:
        axles, gaps = (
            series(script.amount(x, d, True) for x in own) for own, d in ((load.axles, FORCE), (load.gaps, LENGTH))
        )
        way = "either way round" if load.reversible else "in that order from the left"
        yield script.words("Axle loads of {}, spaced at {}, move across it, {}.", axles, gaps, way)
    else:
        yield script.words("A single load of {} moves across it.", script.amount(load.axles[0], FORCE, True))
