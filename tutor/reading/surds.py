"""Whether a structure has more surds in it than exact arithmetic can carry through."""

from __future__ import annotations

from ..algebra import Scalar, Symbolic
from ..algebra.functions import constants, is_number
from ..algebra.sparse import ROOT
from ..model.structure import RIGID, Stiffness, Structure

# Each further square root makes an exact answer four times as long; with two it is about a line.
MOST_SURDS = 2
MOST_MEMBERS_WITH_SURDS = 10


def would_swell(structure: Structure) -> bool:
    if structure.kind == "beam":
        return False
    members, supports = structure.members, [joint.support for joint in structure.supported]
    sizes = [member.length for member in members] + [part for support in supports for part in support.x_axis]
    surds = {frozenset(fixed) for size in sizes if isinstance(size, Symbolic) and (fixed := constants(size.terms))}
    weight = sum(1 if all(atom[0] == ROOT for atom in surd) else MOST_SURDS for surd in surds)
    if weight <= (MOST_SURDS if len(members) <= MOST_MEMBERS_WITH_SURDS else 0):
        return False
    # Rounded numbers cannot cancel common factors, so every symbol must come out as a plain multiplier.
    L = members[0].length
    stiffnesses: list[tuple[Stiffness, Scalar]] = [(k, L**3) for s in supports for k in (s.x, s.y)]
    stiffnesses += [(s.rotation, L) for s in supports] + [(k, L) for m in members for k in m.connections]
    stiffnesses += [pair for m in members for pair in ((m.EI, L**0), (m.EA, L**2))]
    finite = [k * scale for k, scale in stiffnesses if k is not RIGID and k]
    return all(is_number(m.length / L) for m in members) and all(is_number(k / finite[0]) for k in finite)
