"""The Values behind the answers, a whole influence line as one, and the error for one that symbols leave open."""

from __future__ import annotations

from ..algebra import Scalar, UndecidedError
from ..algebra.functions import is_near, symbols
from ..algebra.scalar import atoms
from ..errors import Place, ProblemError, listing
from ..mechanics.ribs import AT_X
from ..methods.steps.profiles import in_x
from ..methods.working import Working
from ..model import quantities as q
from ..model.problem import Role
from ..model.units import LENGTH
from ..render.python import expression, putting
from ..solution import make_answer
from ..trace.document import Answer, Piece
from ..trace.script import Script
from ..trace.tree import Node

_LONGEST_HINT = 40


def results_of(working: Working) -> dict[str, Node]:
    """The Value behind each answer, by the answer's name."""
    results: dict[str, Node] = {}
    for request in working.requests:
        if q.is_a_line(request.quantity):
            results[request.name] = working.line_values[request.quantity.of]
        else:
            results[request.name] = working.found[request.quantity].name
    return results


def line_answer(working: Working, quantity: q.Ordinate, exact: bool) -> Answer:
    """A whole influence line, piece by piece and as one expression."""
    script, line = working.script, working.lines[quantity.of].profile
    exact = exact and not any(is_near(part) for segment in line.segments for part in segment)
    put = {expression(name): expression(form) for name, form in in_x(working, line.rib).items()}

    def end(x: Scalar) -> float | str:
        answer = make_answer(script, x, not is_near(x), LENGTH)
        return answer.expression if answer.value is None else answer.value

    def written(value: Scalar) -> str:
        typesetter = script.typesetter
        node = typesetter.in_full(value) if exact else typesetter.value(value, False, extra=12)
        return putting(expression(node), put)

    pieces = tuple(Piece(end(start), end(stop), written(value)) for start, stop, value in line.segments)
    x = expression(script.typesetter.variables[AT_X])
    cases = [f"({piece.expression}, {x} < {piece.end})" for piece in pieces[:-1]]
    whole = f"Piecewise({', '.join(cases)}, ({pieces[-1].expression}, True))" if cases else pieces[0].expression
    return Answer(whole if exact else None, whole, None, script.units.label(q.kind_of(quantity)[1]), pieces)


def undecided(error: UndecidedError, script: Script, place: Place) -> ProblemError:
    """The error for a comparison that depends on the sizes of the symbols, with its mend."""
    sides = sorted((error.left, error.right), key=script.ordering.value)
    names = listing(sorted(name for name in symbols(error.left - error.right) if name[0].isalpha()))
    mend = "Put numbers for them with given."
    roles = [script.typesetter.roles.get(atom) for side in sides for atom in atoms(side)]
    if all(sides) and all(role is Role.LENGTH for role in roles):
        low, high = (expression(script.typesetter.in_full(side)) for side in sides)
        if len(low + high) < _LONGEST_HINT:
            mend = f"State their order, as assume: [{low} < {high}], or put numbers for them with given."
    return ProblemError(f"the answer depends on the sizes of {names or 'the symbols'}. {mend}", place)
