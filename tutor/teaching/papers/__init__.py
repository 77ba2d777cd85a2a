"""A different question paper for each student, with worked keys; or the same questions as an online quiz."""

from .producing import FORMATS, Outcome, check_format, write_papers
from .reading import read_paper

__all__ = ["FORMATS", "Outcome", "check_format", "read_paper", "write_papers"]
