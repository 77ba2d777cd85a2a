"""What a method is, and why one that is named cannot be used."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic, TypeVar

from ..errors import Place, ProblemError, listing, suggestion
from ..model.problem import METHOD_NAMES, Option, Problem

Model = TypeVar("Model")
AnyWorking = TypeVar("AnyWorking")


@dataclass(frozen=True)
class Method(Generic[Model, AnyWorking]):
    task: str  # completes "Find …" in the question
    refusal: Callable[[Model], str | None]
    solve: Callable[[AnyWorking], None]
    size: Callable[[Model], int] = lambda _: 0  # how many equations it must solve together
    options: tuple[str, ...] = ()
    keeps_surds: bool = False  # on a determinate structure it never divides by a sum of them
    deflections: Callable[..., Any] | None = None  # makes its own finder of the displacements that are asked for

    def checked(self, name: str, options: Mapping[str, Option]) -> Mapping[str, Option]:
        for key, option in options.items():
            if key not in self.options:
                mend = suggestion(key, self.options) if self.options else "it takes none."
                raise ProblemError(f'{name} has no option "{key}": {mend}', option.place)
        return options


class Catalogue(Mapping[str, Method[Model, AnyWorking]]):
    """Methods by name, each made when it is first asked for."""

    def __init__(self) -> None:
        self._makers: dict[str, Callable[[], Method[Model, AnyWorking]]] = {}
        self._made: dict[str, Method[Model, AnyWorking]] = {}

    def add(self, name: str) -> Callable[[Callable[[], Method[Model, AnyWorking]]], object]:
        return partial(self._makers.__setitem__, name)

    def __getitem__(self, name: str) -> Method[Model, AnyWorking]:
        if name not in self._made:
            self._made[name] = self._makers[name]()
        return self._made[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)


def refuse(name: str, reasons: Mapping[str, str | None], place: Place) -> ProblemError:
    if name not in METHOD_NAMES:
        return ProblemError(f'unknown method "{name}": {suggestion(name, METHOD_NAMES)}', place)
    usable = [other for other, reason in reasons.items() if reason is None]
    usable.sort(key=lambda other: other.partition("-")[0] != name.partition("-")[0])  # its own family first
    others = f"Use {listing(usable, 'or')}." if usable else "No other method applies."
    return ProblemError(f"{name} does not apply: {reasons[name]}. {others}", place)


def unknowns(count: int) -> str:
    return f"{count or 'no'} unknown{'' if count == 1 else 's'}"


def spelled(method: str) -> str:
    """A method's name as typed, in any case and with spaces or underscores."""
    return "-".join(method.lower().replace("_", " ").split()).replace("center", "centre")


def lines_refusal(problem: Problem) -> str | None:
    if problem.influences or problem.traffic or not problem.loads or problem.method == "muller-breslau":
        return None
    return "it is for influence lines, so ask for one, as find: [IL V_A]"
