"""What a page needs to mark a problem's answers by itself: each right value, and that of each mistake."""

from __future__ import annotations

from itertools import product
from typing import Any

from ...algebra import Scalar, symbol
from ...algebra.functions import symbols
from ...methods.describing import in_words, sentence
from ...model import quantities as q
from ...model.problem import Problem, Request
from ...model.quantities import is_a_line
from ...model.units import METRES, NEWTONS, NUMBER, Dimension
from ...reading.units import read_unit
from ...trace.document import Document
from .closeness import Closeness, common_rigidity
from .outcomes import in_order_of_use
from .responses import DIRECTIONS, LONE_NUMBER, lettered_force, senses_of
from .reworking import Reworking

_MOST_BOXES = 6


def answer_key(problem: Problem, document: Document) -> dict[str, Any]:
    """Values are lists, with one number for each set of sample values of the `symbols`."""
    expected = [expectation.request for expectation in problem.expect]
    named = expected or [request for request in problem.find if not is_a_line(request.quantity)]
    answers = document.answers
    usual = [
        request for request in problem.usual_answers if request.name in answers and answers[request.name].value != 0
    ]
    requests = list({request.name: request for request in named or usual}.values())[:_MOST_BOXES]
    again, close = Reworking(problem, requests), Closeness(problem)
    slips = in_order_of_use(again)

    def numbers(value: Scalar) -> list[float]:
        return [float(f"{number:.7g}") for number in close.numbers(value)]

    def box(request: Request) -> dict[str, Any]:
        name, truth, found = request.name, again.truth[request.name], again.found[request.name]
        dimension, seen, mistakes = q.kind_of(request.quantity)[1], [truth], []
        for slip in slips:
            if name in slip.answers and not any(close.near(slip.answers[name], other, 1e-4) for other in seen):
                seen.append(slip.answers[name])
                value, step = numbers(slip.answers[name]), again.step(name, slip.mistake)
                mistakes.append({"id": slip.mistake, "value": value, "words": slip.words, "step": step})
        return {
            "name": name,
            "label": sentence(in_words(again.working.script, request)),
            "unit": "" if symbols(truth) - {"EI", "EA"} else answers[name].unit,
            "right": numbers(truth),
            "floor": close.floor(again.beside(request.quantity)),
            "rigidity": numbers(factor) if (factor := common_rigidity(truth)) else None,
            "senses": senses_of(request.quantity, found.measure, problem),
            "units": _units(problem, dimension),
            "pure": dimension == NUMBER,
            "step": again.step(name),
            "mistakes": mistakes,
        }

    letters = {name: numbers(symbol(name)) for name in sorted(close.symbols)}
    patterns = {"directions": DIRECTIONS, "lettered": lettered_force(problem), "number": LONE_NUMBER}
    return {"symbols": letters, **patterns, "boxes": list(map(box, requests))}


def _units(problem: Problem, dimension: Dimension) -> dict[str, float]:
    """Each spelling that fits, in small letters with nothing between its parts, and its size."""
    lengths = [f"{sign}{name}{power}" for sign, name, power in product(("", "/"), METRES, ("", "2", "3", "4"))]
    compounds = map("".join, product(("", *NEWTONS), ("", *lengths)))
    spellings = ["rad", "deg", "kPa", "MPa", "GPa", "psi", "ksi", *compounds]
    return {
        text.lower(): problem.ordering.value(unit.in_terms_of(problem.units))
        for text in spellings
        if (unit := read_unit(text)) and unit.fits(dimension) and not text.startswith("MN")
    }
