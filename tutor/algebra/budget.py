"""A bound on the work that symbolic arithmetic may do. It is counted, not timed, so it is the same everywhere."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from contextvars import ContextVar
from functools import wraps
from typing import ParamSpec, TypeVar

from ..errors import ProblemError

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# In products of two terms: a few seconds' work, and twenty times what the largest problem of the library needs.
ALLOWANCE = 600_000


class _ExhaustedError(Exception):
    """The allowance has run out. It is not a ProblemError, so that nothing takes it for a fault of one value."""


class _Account:
    """What is left of one task's allowance, and what its refusal would advise."""

    def __init__(self) -> None:
        self.left = ALLOWANCE
        self.paid: set[Hashable] = set()
        self.mend = "put numbers for some symbols with given, such as given: {L: 5}, and decimals for square roots."


_ACCOUNT: ContextVar[_Account | None] = ContextVar("account", default=None)


def spend(work: int, once_for: Hashable = None) -> None:
    """Charges work to the allowance, before it is done.

    What is cached is paid for once, whether or not the cache has it already.
    """
    account = _ACCOUNT.get()
    if account is None:
        return
    if once_for is not None:
        if once_for in account.paid:
            return
        account.paid.add(once_for)
    account.left -= work
    if account.left < 0:
        raise _ExhaustedError


def advise(mend: str) -> None:
    """Sets what the refusal tells the user to do, should the present allowance run out."""
    if account := _ACCOUNT.get():
        account.mend = mend


def budgeted(task: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Gives each call an allowance, which any such task within it shares."""

    @wraps(task)
    def run(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        if _ACCOUNT.get():
            return task(*arguments, **keywords)
        account = _Account()
        token = _ACCOUNT.set(account)
        try:
            return task(*arguments, **keywords)
        except _ExhaustedError:
            raise ProblemError(f"the exact working is too large to finish: {account.mend}") from None
        finally:
            _ACCOUNT.reset(token)

    return run
