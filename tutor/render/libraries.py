"""The libraries that only some formats need, and that a browser does not have."""

from __future__ import annotations

from importlib import import_module

from ..errors import ProblemError


def require(module: str, package: str, purpose: str) -> None:
    """Refuses a format whose library is not installed, and says how to install it."""
    try:
        import_module(module)
    except ImportError:
        raise ProblemError(f'the package {package} is needed for {purpose}: "pip install {package}".') from None
