"""A primary structure: what is left when the redundants are released, with what acts on it and its moments."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ..algebra import ZERO
from ..mechanics.layout import Layout
from ..mechanics.redundants import Redundant, restraints
from ..model.quantities import EndAxialForce, EndMoment, Reaction
from ..model.structure import Structure
from ..trace.lettering import Lettering, Words
from ..trace.scene import Scene
from .canvas import Canvas, unit
from .diagrams import ArcPlot, Plot, on_frame
from .movements import Arrow, draw_arrows
from .structure import draw_loads, skeleton
from .view import View


def _released(layout: Layout, releases: Sequence[Redundant]) -> Structure:
    structure, joints = layout.structure, dict(layout.structure.joints)
    for force in releases:
        if isinstance(force, Reaction):
            support = joints[force.joint].support
            parts = (
                ("rotation",)
                if force.component == "MR"
                else ("x", "y")
                if support.angle
                else ("x" if force.component == "H" else "y",)
            )
            joints[force.joint] = replace(joints[force.joint], support=replace(support, **dict.fromkeys(parts, ZERO)))  # type: ignore[arg-type]
    hinged = {layout.span(force.end).own_end(force.end.near) for force in releases if isinstance(force, EndMoment)}
    members = tuple(
        replace(
            m,
            connections=(
                ZERO if m.ends[0] in hinged else m.connections[0],
                ZERO if m.ends[1] in hinged else m.connections[1],
            ),
        )
        for m in structure.members
    )
    return replace(structure, joints=joints, members=members)


def _actions(
    canvas: Canvas, view: View, layout: Layout, structure: Structure, named: Mapping[Redundant, Words], clockwise: bool
) -> None:
    """Each force in its positive sense. One inside the structure is a pair, on the two faces of its release."""
    ways, arrows = restraints(layout), []
    for force, words in named.items():
        if isinstance(force, Reaction):
            arrows.append(Arrow(force.joint, ways[force], words, clockwise))
        elif isinstance(force, EndMoment):
            own = layout.span(force.end).own_end(force.end.near)
            others = [end for end in structure.ends_at(own.near) if end != own]
            arrows.append(Arrow(own, None, words, clockwise))
            arrows += [Arrow(others[0], None, (), not clockwise)] if len(others) == 1 else []
    draw_arrows(canvas, view, structure, arrows)
    for force, words in named.items():
        if isinstance(force, EndAxialForce):
            a, b = (view.joints[joint] for joint in force.end)
            cut, axis, side = a + (b - a) * 0.4, unit(b - a), -view.outside(*force.end)
            canvas.line(
                *(cut + 4 * axis * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, -1 + 1j)), pen="gap", fill="paper"
            )
            for way in (axis, -axis):
                canvas.line(cut + 4 * way - 6j * way, cut + 4 * way + 6j * way)
                if words:
                    canvas.arrow(cut + 28 * way + 11 * side, cut + 3 * way + 11 * side, "reaction", 7)
            canvas.label(cut + 14 * side, words, side, "reaction")


def primary_structure(
    lettering: Lettering,
    layout: Layout,
    releases: Sequence[Redundant],
    named: Mapping[Redundant, Words],
    clockwise: bool,
) -> Scene:
    """Under the loads and the `named` forces."""
    structure = _released(layout, releases)
    view = View.of(structure, layout.loading.ordering)
    canvas = Canvas(view.frame)
    cuts: dict[Redundant, Words] = {force: () for force in releases if isinstance(force, EndAxialForce)}
    draw_loads(canvas, view, lettering, layout.loading, structure)
    _actions(canvas, view, layout, structure, cuts | dict(named), clockwise)
    return canvas.scene


def primary_diagram(
    lettering: Lettering,
    layout: Layout,
    releases: Sequence[Redundant],
    plots: Sequence[Plot | ArcPlot],
    unit_force: Redundant | Arrow | None,
) -> Scene:
    """The moment diagram of one case, with the unit action that causes it."""
    structure, style = _released(layout, releases), layout.loading.problem.style
    view = View.of(structure, layout.loading.ordering, 0.8)
    canvas = Canvas(view.frame)
    on_frame(canvas, view, lettering, structure, plots, style.tension_side, signed=view.is_beam)
    skeleton(canvas, view, structure, pen="outline")
    cuts: dict[Redundant, Words] = {force: () for force in releases if isinstance(force, EndAxialForce)}
    if isinstance(unit_force, Arrow):
        draw_arrows(canvas, view, structure, [unit_force])
    elif unit_force:
        cuts[unit_force] = ("1",)
    _actions(canvas, view, layout, structure, cuts, style.clockwise)
    return canvas.scene
