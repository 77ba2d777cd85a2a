"""Marking a student's answers, and naming the mistake behind a wrong one."""

from .marker import Mark, check, mark
from .mistakes import MISTAKES
from .outcomes import wrong_answers

__all__ = ["MISTAKES", "Mark", "check", "mark", "wrong_answers"]
