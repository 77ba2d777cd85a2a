"""The sizes past which a method for beams and frames is refused, since its working would grow faster than the job."""

from __future__ import annotations

from ..mechanics import trial_functions
from ..mechanics.survey import Survey

MOST_REDUNDANTS = 180
MOST_REACTIONS = 100
MOST_SWAY_COLUMNS = 3000
MOST_CONDITIONS = 36
MOST_DISPLACEMENTS = 300
MOST_WORK_TERMS = 100_000
MOST_REACTIONS_FOR_LINES = 150
MOST_REACTIONS_FOR_ENVELOPES = 32


def too_many_redundants(survey: Survey) -> str | None:
    """A force method finds a flexibility coefficient for each pair of redundants."""
    count = survey.forces.degree
    if count <= MOST_REDUNDANTS:
        return None
    return f"it would have {count} redundants to find together, and it takes up to {MOST_REDUNDANTS}"


def too_many_reactions(survey: Survey) -> str | None:
    """Integrating along an indeterminate beam carries every reaction through every equation."""
    count = len(survey.forces.restraints)
    if count <= MOST_REACTIONS or not survey.forces.degree:
        return None
    return f"it would carry {count} unknown reactions along the beam, and it takes up to {MOST_REACTIONS}"


def too_many_sways(survey: Survey) -> str | None:
    """Moment distribution needs a table of the whole structure for each sway."""
    sways, members = len(survey.sways), len(survey.layout.core)
    if sways * members <= MOST_SWAY_COLUMNS:
        return None
    # With few redundants the tables close in few cycles, however wide they are.
    if sways * survey.forces.degree <= MOST_SWAY_COLUMNS:
        return None
    return f"it would need a table of {members} members for each of {sways} sways, which is too long to work"


def too_many_conditions(survey: Survey) -> str | None:
    """Each support raises the degree of a trial function."""
    count = len(trial_functions.conditions(survey.layout.structure))
    if count <= MOST_CONDITIONS:
        return None
    return f"one trial function would have to meet {count} support conditions, and it takes up to {MOST_CONDITIONS}"


def too_many_mechanisms(survey: Survey) -> str | None:
    """The mechanism method tries a hinge under each load, and each try lists every load on the member."""
    counts = [len(run.loads) for run in survey.plastic.skeleton.runs]
    if sum(count**2 for count in counts) <= MOST_WORK_TERMS:
        return None
    return f"it would try a mechanism for each of {sum(counts):,} loads, with up to {max(counts):,} loads in each"


def too_large_for_any(survey: Survey) -> str | None:
    """Why no method can take a structure of this size."""
    return _too_many_stretches(survey) or _too_long_for_lines(survey)


def _too_many_stretches(survey: Survey) -> str | None:
    """Where members stretch, each joint has three unknowns, and exact answers run to thousands of digits."""
    count = len(survey.counts.free)
    if count <= MOST_DISPLACEMENTS or not survey.layout.stretching or not too_many_redundants(survey):
        return None
    return (
        f"with axial strain the frame has {count} unknown displacements, and the limit is {MOST_DISPLACEMENTS}, "
        "so leave out EA"
    )


def _too_long_for_lines(survey: Survey) -> str | None:
    """An influence line is a deflected shape, found with every reaction as an unknown."""
    problem = survey.layout.loading.problem
    if not (problem.influences or problem.traffic):
        return None
    count = len(survey.forces.restraints)
    # The envelopes of a moving load need lines for every span.
    limit = MOST_REACTIONS_FOR_ENVELOPES if problem.traffic else MOST_REACTIONS_FOR_LINES
    if count <= limit or not survey.forces.degree:
        return None
    return (
        f"an influence line would carry {count} unknown reactions along the beam, and the limit is "
        f"{limit}, so leave out the distant spans"
    )
