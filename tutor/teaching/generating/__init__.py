"""Fresh problems on a topic, and variants of a teacher's own, each solved and checked."""

from .drafts import DIFFICULTIES
from .drawing import generate
from .generated import FailedCheckError, Generated
from .topics import TOPICS, find_topic, methods_for
from .varying import vary

__all__ = ["DIFFICULTIES", "TOPICS", "FailedCheckError", "Generated", "find_topic", "generate", "methods_for", "vary"]
