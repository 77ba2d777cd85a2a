"""A question whose right option is the engine's answer, and whose wrong ones come from named mistakes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...algebra import Scalar
from ...analysis import analyse
from ...methods.describing import in_words
from ...methods.working import Working
from ...model import quantities as q
from ...model.problem import Problem, Request
from ...reading.document import Node
from ...reading.problem import read_asking
from ...trace.blocks import Block, Figure, Heading, Inline, Text
from ...trace.values import searched
from ..marking.outcomes import Outcome, distinct_outcomes, explanation
from .question import Option

_WRONG = 3


def computed(problem_node: Node, name: Node) -> tuple[tuple[Block, ...], tuple[Option, ...], tuple[Block, ...]]:
    """Its stem, its options with the right one first, and its working."""
    problem, _ = read_asking(problem_node, [name])
    request = problem.find[-1]
    _, working = analyse(replace(problem, style=replace(problem.style, brief=True))).work_out(None)
    outcomes = _most_telling(distinct_outcomes(problem, request.name), request.name)
    if len(outcomes) < _WRONG:
        name.fail(f"only {len(outcomes)} of the usual mistakes change {request.name}: choose another problem.")
    options = [Option(_amount(working, request, working.found[request.quantity].value), True)]
    options += [
        Option(
            _amount(working, request, outcome.answers[request.name]),
            False,
            (explanation(outcome.words),),
            outcome.mistake,
        )
        for outcome in outcomes
    ]
    return _stem(problem, working, request), tuple(options), tuple(_working(working, request))


def _most_telling(outcomes: list[Outcome], name: str) -> list[Outcome]:
    """Different mistakes first. A nil or a mere change of sign is too easily ruled out."""

    def rank(index: int) -> tuple[bool, bool, int]:
        outcome = outcomes[index]
        is_plain = outcome.mistake == "sign" or not outcome.answers[name]
        return (
            is_plain,
            outcome.mistake == "fem-sign",
            sum(other.mistake == outcome.mistake for other in outcomes[:index]),
        )

    return [outcomes[index] for index in sorted(range(len(outcomes)), key=rank)[:_WRONG]]


def _amount(working: Working, request: Request, value: Scalar) -> Inline:
    measure = working.found[request.quantity].measure
    word = measure.direction(working.ordering.sign(value))
    size = working.script.lettering.size(searched(value)) if word else searched(value)
    lettering = working.script.lettering._replace(exact=False)
    shown = lettering.movement(size) if measure.small else lettering.amount(size, q.kind_of(request.quantity)[1])
    return (*shown, f", {word}") if word else shown


def _stem(problem: Problem, working: Working, request: Request) -> tuple[Block, ...]:
    """The problem's data, the question, and the figures."""
    analysis = analyse(replace(problem, find=(), question=None))
    page = analysis.start({})
    analysis.pose(page)
    data, *rest = page.script.steps[0].blocks
    assert isinstance(data, Text)
    question = working.script.words(
        "{data} What is {asked}?", data=data.content, asked=in_words(working.script, request)
    )
    figures = [block for block in rest if isinstance(block, Figure)]
    return Text(question), *figures


def _working(working: Working, request: Request) -> Iterator[Block]:
    """As far as the answer, without its figures or the diagrams."""
    for index, step in enumerate(working.script.steps[: working.found[request.quantity].step + 1]):
        if index and (step.id != "diagrams" or index == working.found[request.quantity].step):
            yield Heading((step.title,))
            yield from (block for block in step.blocks if not isinstance(block, Figure))
