"""Numbers and units as they are written by hand, which the grammar alone would misread as products of symbols.

Each habit is put into the grammar's form where it has one meaning, and refused where it has two.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from ..model.units import EXPANSION, FORCE, LENGTH, TEMPERATURE, Dimension
from .grammar import NUMBER, GrammarError, plain

_AMBIGUOUS = [
    (re.compile(pattern), mend)
    for pattern, mend in (
        (r"\d·(?!10(?:\^|\*\*|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]))(?<![A-Za-z_^]\d·)\d", "write a decimal as 1.5, and a product as 2*3"),
        (r"[×xX] ?10(?:[1-9]|1\d)(?![\d.])|[×xX*] ?10[-−–]\d", "write a power of ten as 2e5 or 1.2e-5"),
        (r"(?<![\w.])[\d.]+(?: [eE][-+−]?\d| ?e ?\^|[eE] [-+−]?\d|[eE][-+−] \d)", "write a power of ten as 2e5"),
        (r"^\d+-\d+/\d+(?![\d.])(?: |[a-z]*$)", "write a mixed number as a decimal, such as 2.5"),
        (r"^[\d.]+[-–][\d.]+(?: |[A-Za-z/]*$)", "give one value, or put spaces round a minus"),
        (r"(?<![\w.])[\d.]+[xX]\d(?![\d.])", "write a product with *, as 3*2 or 3*x2"),
    )
]
_TIMES = re.compile(r"(?<![\w.])([\d.]+(?:[eE][-+]?\d+)?) ?[xX] ?(?=\d)")
_FUNCTION = re.compile(r"(?i)(?<![a-z])(?:sqrt|sin|cos|tan)(?=[ (\d])")
_DEGREES = re.compile(r"((?:sin|cos|tan)\s*\(?[0-9.\s]+)(?:°|deg(?:rees?)?)")
_UNIT_IN_BRACKETS = re.compile(r"(?<=\d) ?\(((?i:[kmg]n|[kmg]pa|[mc]m|kip|n/|m(?=\)))[^()]*)\)$")
_DEGREE = r"(?:(?:°|deg(?:rees?)?) ?(?:C|c|Celsius)?|C|K)"
_CELSIUS = re.compile(rf"(?<=[\d)]) ?{_DEGREE}$")
_PER_CELSIUS = re.compile(rf"(?<=[\d)]) ?(?:/|per) ?{_DEGREE}$")
_FAHRENHEIT = re.compile(r"\d ?(?:/|per)? ?(?:°|deg(?:rees?)?)? ?F$")
_SHORT_FORCE = re.compile(rf"[-+]?{NUMBER}( ?)([kKtT])((?:[-/*. ]?(?:m|ft|in|cm)\^?\d?)?)")
_METRES = re.compile(rf"([-+]?{NUMBER}(?:/{NUMBER})?)( ?)M")
_METRES_WITHIN = re.compile(r"\d ?m(?!\w)")


def in_the_grammar(typed: str, dimension: Dimension | None, is_given: Callable[[str], bool]) -> str:
    """`dimension` is what the key needs, where that is known."""
    typed = " ".join(typed.split())
    for pattern, mend in _AMBIGUOUS:
        if pattern.search(typed):
            raise GrammarError(f"it is ambiguous; {mend}")
    text = _FUNCTION.sub(lambda match: match[0].lower(), _TIMES.sub(r"\1*", plain(typed)))
    text = _UNIT_IN_BRACKETS.sub(r" \1", _DEGREES.sub(r"\1", text))
    if dimension in (TEMPERATURE, EXPANSION):
        if _FAHRENHEIT.search(text):
            raise GrammarError("give temperatures in °C, or leave the unit off both the temperature and alpha")
        return _CELSIUS.sub(" °C", text) if dimension == TEMPERATURE else _PER_CELSIUS.sub(" /°C", text)
    if (match := _METRES.fullmatch(text)) and not is_given("M"):
        if dimension == LENGTH:
            return f"{match[1]} m"
        if dimension is None and match[2]:
            raise GrammarError(f"it is ambiguous; write {match[1]} m for metres, or {match[1]}*M")
    if (match := _SHORT_FORCE.fullmatch(text)) and not is_given(letter := match[2]):
        spaced, compound = match[1], match[3]
        if compound or (dimension == FORCE and (spaced or letter != "T")) or (dimension is None and spaced):
            raise GrammarError(
                f'"{letter}" is not a unit that the tutor knows: use kN or kip, or 2*{letter} for a symbol'
            )
    return text


def refuse_units_within(text: str, dimension: Dimension | None, is_given: Callable[[str], bool]) -> None:
    """`text` is about to be read as an expression, in which a unit's letters would be symbols."""
    if re.search(r"kN|KN|[kMG]Pa|(?<![A-Za-z_])[mc]m", text) or (
        dimension == LENGTH and _METRES_WITHIN.search(text) and not is_given("m")
    ):
        raise GrammarError("a unit comes once, at the end and after a space, as (2 + 0.5) m")
