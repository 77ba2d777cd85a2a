"""An answer as a student types it: `68.1`, `68.1 kNm`, `wL^2/8`, `68.1 anticlockwise`."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...algebra import Scalar
from ...errors import NOWHERE, ProblemError, listing
from ...model import quantities as q
from ...model.problem import Problem
from ...model.units import RIGIDITY, Dimension
from ...reading.document import Node
from ...reading.values import Values
from ...trace.measures import CLOCKWISE, DEFLECTION, RIGHTWARD, SAGGING, TENSION, UPWARD, Measure

_WORDS = {
    "anticlockwise": r"anti[- ]?clock[- ]?wise|counter[- ]?clock[- ]?wise|acw|ccw|↺|⟲",
    "clockwise": r"clock[- ]?wise|cw|↻|⟳",
    "up": r"up(?:wards?)?|↑",
    "down": r"down(?:wards?)?|↓",
    "to the left": r"(?:to(?:wards)? (?:the )?)?left(?:wards?)?|←",
    "to the right": r"(?:to(?:wards)? (?:the )?)?right(?:wards?)?|→",
    "tension": r"tension|tensile|tens|tie|[(\[] ?T ?[)\]]",
    "compression": r"compression|compressive|compr?|strut|[(\[] ?C ?[)\]]",
    "sagging": r"sag(?:ging)?",
    "hogging": r"hog(?:ging)?",
}
# A direction is not the tail of a longer word, though it may follow a unit with no space, as in 25kN(C) or 68kNmcw.
_START = r"(?:(?<![A-Za-z])|(?![A-Za-z])|(?<=kN)|(?<=kNm))"
# The site's answer boxes use these patterns too, so they keep to what JavaScript can read.
DIRECTIONS = {word: rf"[\s,(]*(?:in )?{_START}(?:{spelt})(?![A-Za-z])\.?\)?" for word, spelt in _WORDS.items()}
_AFTER_A_FORCE = r"(?:(?<=[\d.)N])|(?<=[kK]n)|(?<=kip)|(?<=kips)|(?<=lb)|(?<=lbs))"
_DECIMAL_COMMA = re.compile(r"(?<![\d,.])(\d+),(\d{1,2}|\d{4,})(?![\d,.])|(?<![\d,.])(0),(\d+)(?![\d,.])")
_OVER_A_RIGIDITY = re.compile(r"(.*\d\s*[kM]?N.*?)\s*/\s*(EI|EA|AE)")
# A number that is rounded as a whole: it may have a power of ten and symbols after it, but no more arithmetic.
_POWER_OF_TEN = r"[eE][-+]?\d+|\s*[*×x·]\s*10(?:(?:\^|\*\*)\(?[-+−]?\d+\)?|[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_MORE_OF_THE_NUMBER = r"[\d.e^(⁰¹²³⁴⁵⁶⁷⁸⁹]|E[-+\d]"
_MORE_ARITHMETIC = r"\s*[-−]|.*\s[-−]|.*\+|\s*[*×x·]\s*\(?[\d.*]|.*/\s*\(?[\d.]"
LONE_NUMBER = rf"^[-+−–]?\s*(\d*)(\.\d*)?(?:{_POWER_OF_TEN})?(?!{_MORE_OF_THE_NUMBER}|{_MORE_ARITHMETIC})"
_MOST_FIGURES = 15  # that floating point can hold
_USUAL = {
    **dict.fromkeys(("MR", "slope"), CLOCKWISE),
    **dict.fromkeys(("delta", "deflection"), DEFLECTION),
    **dict.fromkeys(("H", "sway"), RIGHTWARD),
    **{"V": UPWARD, "BM": SAGGING, "AF": TENSION, "thrust": TENSION.reversed()},
}


class Response(NamedTuple):
    """`digits` are its significant figures, as 68 for 0.068. They are 0 for a fraction or a formula, which is exact."""

    value: Scalar
    has_direction: bool
    digits: int

    @property
    def figures(self) -> int:
        """How many significant figures it has."""
        return len(str(self.digits)) if self.digits else 0

    @property
    def rounding(self) -> float:
        """Half a unit in its last place, as a share of the value."""
        return 0.5 / self.digits if self.digits else 0.0


def read_response(
    typed: str, quantity: q.Quantity, measure: Measure, problem: Problem, values: Values, dimension: Dimension
) -> Response:
    """Raises ProblemError, with a cause that can be shown to the student."""
    text = re.split("[=≈]", " ".join(typed.split()))[-1].strip().removesuffix(".")
    senses = senses_of(quantity, measure, problem)
    if "tension" in senses:
        text = re.sub(lettered_force(problem), r" (\1)", text)
    said = []
    for word, pattern in DIRECTIONS.items():
        text, count = re.subn(pattern, "", text, flags=re.IGNORECASE)
        if count:
            said.append(word)
    text = _DECIMAL_COMMA.sub(lambda match: ".".join(filter(None, match.groups())), text.strip(" ,"))
    if not text:
        raise ProblemError("there is no value in it.")
    value = _value(text, dimension, values)
    if said:
        value = _directed(value, text[0] in "-−–", said, senses)
    return Response(value, bool(said), _significant_digits(text))


def lettered_force(problem: Problem) -> str:
    """The pattern of the T or C that ends a force, as in 25C. A symbol of the problem is that symbol, as in 25T."""
    free = "".join(letter for letter in "TCtc" if letter not in problem.symbols)
    spaced = rf"{_AFTER_A_FORCE}[\s,]+(?=[TC])"
    if not free:
        return rf"{spaced}([TC])$"
    return rf"(?:{spaced}|(?:[\s,]+|{_AFTER_A_FORCE})(?=[{free}]))([TCtc])$"


def _significant_digits(text: str) -> int:
    """The zeros that end a whole number may only hold its place, so 1300 is taken to have two figures."""
    match = re.match(LONE_NUMBER, text)
    if not match:
        return 0
    whole, decimals = match.groups()
    shown = (whole + (decimals or "").lstrip(".")).lstrip("0")
    digits = int(shown[:_MOST_FIGURES] or 0)
    while decimals is None and digits >= 100 and digits % 10 == 0:
        digits //= 10
    return digits


def _value(text: str, dimension: Dimension, values: Values) -> Scalar:
    if match := _OVER_A_RIGIDITY.fullmatch(text):
        below = RIGIDITY if match[2] == "EI" else RIGIDITY._replace(length=0)
        above = values.read(Node(match[1], NOWHERE), "an answer", dimension._replace(angle=0).times(below))
        return above / values.lookup(match[2])
    return values.read(Node(text, NOWHERE), "an answer", dimension)


def _directed(value: Scalar, has_minus: bool, said: list[str], senses: dict[str, int]) -> Scalar:
    """A minus beside a word only repeats it."""
    if unknown := [word for word in said if word not in senses]:
        mend = f"say {listing(senses, 'or')}" if senses else "give it with its sign alone"
        raise ProblemError(f'this quantity cannot be "{unknown[0]}": {mend}.')
    signs = {senses[word] for word in said}
    if len(signs) > 1 or (has_minus and signs == {1}):
        raise ProblemError("its sign and its direction disagree: give a size and a direction, or a sign alone.")
    return value if has_minus else value * signs.pop()


def senses_of(quantity: q.Quantity, measure: Measure, problem: Problem) -> dict[str, int]:
    """The words for its directions, and the sign of each."""
    structure = problem.structure
    inner = quantity
    if isinstance(quantity, q.Ordinate) or (isinstance(quantity, q.Moving) and not quantity.place):
        inner = quantity.of
    kind = "" if getattr(inner, "position", False) else getattr(inner, "effect", getattr(inner, "component", ""))
    if isinstance(inner, (q.EndMoment, q.Rotation)) or getattr(inner, "kind", "") == "FEM":
        kind = "MR"
    usual = _USUAL.get("AF" if isinstance(inner, q.EndAxialForce) else kind, measure)
    senses = dict(zip(usual.words or (), (1, -1), strict=False))
    end = getattr(inner, "end", None) if not isinstance(inner, q.Rotation) else None
    if isinstance(inner, q.Reaction) and len(ends := structure.ends_at(inner.joint)) == 1:
        end = ends[0]
    if kind == "MR" and end:
        # On the left-hand end of a level member, a clockwise moment sags it.
        run = structure.joints[end.far].position.x - structure.joints[end.near].position.x
        if sign := problem.ordering.sign(run):
            senses |= {"sagging": sign, "hogging": -sign}
    return senses
