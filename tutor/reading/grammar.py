"""The grammar of a value: `2EI`, `wL^2/8h`, `sqrt(3)`. A user's text never reaches an evaluator of code."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

from ..algebra import HALF, Fraction, Scalar, Symbolic
from ..algebra.functions import PI, PI_ATOM, cos, sin, sqrt
from ..algebra.scalar import atoms
from ..model.letters import GREEK

MAX_CHARACTERS = 500
MAX_POWER = 12
MAX_DECADES = 30
MAX_NESTING = 10
MAX_TERMS = 200

RIGIDITIES = ("EI", "EA", "AE", "GA", "GJ")
FUNCTIONS = ("sqrt", "sin", "cos", "tan")
NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
NO_COMMAS = "write a decimal with a point and thousands with no separator, as 1.5 or 12000"

_WORDS = sorted([*RIGIDITIES, *FUNCTIONS, "Mp", *GREEK], key=len, reverse=True)
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>{NUMBER})|(?P<name>{'|'.join(_WORDS)}|[A-Za-z])(?P<subscript>_[0-9]+|_[A-Za-z][A-Za-z0-9]*|[0-9]+)?"
    r"|(?P<sign>\*\*|[-+*/^()]))"
)
_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-", "‒": "-", "º": "°", "˚": "°", "℃": "°C"}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # the full-width forms
    | {"×": "*", "·": "*", "⋅": "*", "∙": "*", "÷": "/", "⁄": "/", "√": " sqrt"}
    | {"½": "(1/2)", "¼": "(1/4)", "¾": "(3/4)", "µ": "mu", "ϕ": "phi", "∆": "Delta"}
    | dict(zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True))
    | {letter: name for name, letter in GREEK.items()}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_LETTERS = re.compile(r"(?<![A-Za-z_])[A-Za-z]{2,}")
_NOT_PRODUCTS = {"nan", "no", "up", "to", "on", "of", "cw", "ccw", "acw", "max", "all", "half", "span", "abs", "ln"}
_MISCASED = {"ei": "EI", "Ei": "EI", "eI": "EI", "El": "EI", "Ea": "EA", "mp": "Mp", "MP": "Mp", "Pi": "pi", "PI": "pi"}
_OTHER_FUNCTION = re.compile(r"(?:a|arc)(?:sin|cos|tan)h?|(?:sin|cos|tan)h")


class GrammarError(Exception):
    """What is wrong with a value; the caller adds where it stands."""


class Token(NamedTuple):
    kind: str
    text: str


def plain(text: str) -> str:
    """Typographic signs, superscripts and Greek letters, as they would be typed on any keyboard."""
    if text.isascii():
        return text
    if re.search("[0-9] ?[½¼¾]", text):
        raise GrammarError("write a mixed number as a decimal, such as 2.5")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), text)
    return text.translate(_TYPOGRAPHY).strip()


def number(text: str) -> Fraction:
    if text.isdigit() and len(text) <= MAX_DECADES:
        return Fraction(int(text))
    mantissa, _, exponent = text.lower().partition("e")
    if len(mantissa) > MAX_DECADES or len(exponent) > 4 or abs(int(exponent or 0)) > MAX_DECADES:
        raise GrammarError(f"numbers may have {MAX_DECADES} digits, and powers of ten up to {MAX_DECADES}")
    # Not Fraction(text): the compiled class writes into the bytes of a short string, which Python shares.
    whole, _, decimals = mantissa.partition(".")
    return Fraction(int(whole + decimals)) * Fraction(10) ** (int(exponent or 0) - len(decimals))


def _refuse_a_word(letters: str, is_called: bool) -> None:
    """`mid` and `constant` are not meant as products, as `Wab` and `wL` are."""
    if letters in _MISCASED:
        raise GrammarError(f"symbols keep their letter case; write {_MISCASED[letters]}, or {'*'.join(letters)}")
    if is_called and _OTHER_FUNCTION.fullmatch(letters):
        raise GrammarError(f"the functions are {', '.join(FUNCTIONS)}; give the value of {letters}, or put in a *")
    alone = "".join(match["name"] for match in _TOKEN.finditer(letters) if len(match["name"]) == 1)
    is_spelt = letters[1:].islower() or (letters.isupper() and len(letters) > 3)
    has_a_vowel = not set(alone.lower()).isdisjoint("eiou")
    if letters.lower() in _NOT_PRODUCTS or (is_spelt and len(alone) > (2 if has_a_vowel else 4)):
        raise GrammarError(f'"{letters}" is a word, and a number or an expression is needed; symbols multiply as a*b*c')


def _tokens(text: str) -> list[Token]:
    if len(text) > MAX_CHARACTERS:
        raise GrammarError(f"it is longer than {MAX_CHARACTERS} characters")
    for letters in _LETTERS.finditer(text):
        _refuse_a_word(letters[0], text[letters.end() :].startswith("("))
    tokens, position = [], 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            odd = text[position:].lstrip()[0]
            if odd == ",":
                raise GrammarError(f"{NO_COMMAS}, and a list in square brackets")
            raise GrammarError(f'"{odd}" has no meaning in a value')
        position = match.end()
        if match["name"] in FUNCTIONS:
            tokens.append(Token("function", match["name"]))
            position = match.end("name")
        elif match["name"]:
            tokens.append(Token("name", match["name"] + (match["subscript"] or "")))
        elif match["number"]:
            tokens.append(Token("number", match["number"]))
        else:
            tokens.append(Token("^" if match["sign"] == "**" else match["sign"], match["sign"]))
    return [*tokens, Token("end", "")]


class Parser:
    """sum → product {± product};  product → run {× or / run};  run → powers side by side, which bind tightest."""

    def __init__(self, text: str, lookup: Callable[[str], Scalar], sign: Callable[[Scalar], int | None]) -> None:
        self.tokens = _tokens(text)
        self.lookup, self.sign = lookup, sign
        self.index = self.depth = 0

    def parse(self) -> Scalar:
        try:
            value = self._sum()
        except ZeroDivisionError:
            raise GrammarError("it divides by zero") from None
        if self._next != "end":
            raise GrammarError("a closing bracket has no opening one")
        return value

    @property
    def _next(self) -> str:
        return self.tokens[self.index].kind

    def _take(self) -> Token:
        self.index += 1
        return self.tokens[self.index - 1]

    def _sum(self) -> Scalar:
        value = self._product()
        while self._next in ("+", "-"):
            value = _bounded(value + self._product())
        return value

    def _product(self) -> Scalar:
        first = self.index
        value = self._signed_run()
        while self._next in ("*", "/"):
            dividing, slash = self._take().kind == "/", self.index
            operand = self._signed_run()
            if dividing:
                self._refuse_bare_fraction(first, slash)
            value = _bounded(value / operand if dividing else value * operand)
        return value

    def _refuse_bare_fraction(self, first: int, slash: int) -> None:
        above = [token for token in self.tokens[first : slash - 1] if token.kind not in "+-"]
        below = self.tokens[slash : self.index]
        if [token.kind for token in above] != ["number"] or len(below) < 2 or below[0].kind != "number":
            return
        if below[1].kind == "^" or below[1].text.startswith(RIGIDITIES) or below[1].text == "E":
            return
        top, bottom, rest = above[0].text, below[0].text, "".join(token.text for token in below[1:])
        raise GrammarError(f"it is ambiguous; write {top}{rest}/{bottom} or {top}/({bottom}{rest})")

    def _signed_run(self) -> Scalar:
        negative = False
        while self._next in ("+", "-"):
            negative ^= self._take().kind == "-"
        value = self._power()
        while self._next in ("name", "function", "(", "number"):
            if self._next == "number":
                after_number = self.tokens[self.index - 1].kind == "number"
                mend = "; write 1200 with no space, 2.5 for a mixed number, and commas in a list" * after_number
                raise GrammarError(f'a sign is missing before "{self._take().text}"{mend}')
            value = _bounded(value * self._power())
        return -value if negative else value

    def _power(self) -> Scalar:
        base = self._primary()
        if self._next != "^":
            return base
        self._take()
        negative = self._next in ("+", "-") and self._take().kind == "-"
        exponent = self._primary() * (-1 if negative else 1)
        if self._next == "^":
            raise GrammarError("put brackets round one of two powers in a row")
        if isinstance(exponent, Symbolic) or exponent.denominator > 2:
            raise GrammarError("a power must be a whole number or a half")
        if abs(exponent) > (limit := MAX_DECADES if base == 10 else MAX_POWER):
            raise GrammarError(f"a power may be at most {limit}")
        if exponent % 1 == HALF:
            base = self._root(base)
        value = base**0
        for _ in range(abs(exponent.numerator)):
            value = _bounded(value * base)
        return value if exponent >= 0 else 1 / value

    def _primary(self) -> Scalar:
        kind, text = self._take()
        if kind == "number":
            return number(text)
        if kind == "name":
            return PI if text == "pi" else self.lookup(text)
        if kind not in ("(", "function"):
            raise GrammarError(f"a number or a symbol is missing {f'before {text}' if text else 'at its end'}")
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise GrammarError(f"brackets are nested more than {MAX_NESTING} deep")
        if kind == "function":
            value = self._call(text, self._primary())
        else:
            value = self._sum()
            if self._take().kind != ")":
                raise GrammarError("a bracket is not closed")
        self.depth -= 1
        return value

    def _call(self, function: str, argument: Scalar) -> Scalar:
        if function == "sqrt":
            return self._root(argument)
        degrees = argument * 180 / PI if PI_ATOM in atoms(argument) else argument
        return sin(degrees) / cos(degrees) if function == "tan" else {"sin": sin, "cos": cos}[function](degrees)

    def _root(self, value: Scalar) -> Scalar:
        try:
            return sqrt(value, self.sign)
        except ValueError as error:
            raise GrammarError(f"it takes {error}") from None


def _bounded(value: Scalar) -> Scalar:
    terms = value.terms if isinstance(value, Symbolic) else {(): value}
    if len(terms) > MAX_TERMS or any(abs(power) > 2 * MAX_POWER for monomial in terms for _, power in monomial):
        raise GrammarError("it is too large an expression; put numbers for some symbols with given")
    if any(max(abs(c.numerator), c.denominator) > 10 ** (2 * MAX_DECADES) for c in terms.values()):
        raise GrammarError("it is too large or too small a number")
    return value
