"""Working through a problem, or a quiz, one answer at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from string import ascii_lowercase
from typing import NamedTuple

from ..analysis import analyse
from ..methods.describing import in_words, sentence
from ..methods.frame_working import FrameWorking
from ..methods.working import Working
from ..model import quantities as q
from ..model.problem import Request
from ..model.quantities import is_a_line
from ..reading.document import Node
from ..reading.problem import read_asking, root_of_text
from ..render.plain import plain
from ..trace.blocks import Block, Figure, Text
from .choices import Option, Question
from .choices.question import right_index
from .generating import Generated
from .marking import mark

_MOST_FORCES = 3
_STOP = (None, "quit", "q")
_HELP = 'Type a value, with its sign or its direction. Or: "hint" shows the next step, "skip" moves on, "quit" stops.'


class Terminal(NamedTuple):
    """`ask` gives None once there is no more input."""

    ask: Callable[[str], str | None]
    say: Callable[[str], None]
    show: Callable[[Sequence[Block]], None]


class Score(NamedTuple):
    earned: int
    tried: int
    stopped: bool


def milestones(working: Working, method: str, asked: Sequence[str]) -> list[str]:
    """The values on the way that are worth checking, and then the answers."""
    found = {quantity: result for quantity, result in working.found.items() if result.value}
    # Of two that differ only in sign, one is enough.
    factors = {
        (quantity.kind, frozenset((result.value, -result.value))): f"{quantity.kind}_{quantity.end}"
        for quantity, result in reversed(found.items())
        if isinstance(quantity, q.EndFactor) and quantity.kind in ("FEM", "DF")
    }
    names = list(factors.values())[::-1]
    if isinstance(working, FrameWorking) and method in ("slope-deflection", "stiffness-matrix"):
        turns = (owner for (kind, owner), turn in working.displacements.items() if kind == "θ" and turn.value)
        names += [f"theta_{owner}" for owner in turns if isinstance(owner, str)]
    steps = {
        request.name: working.found[request.quantity].step for request in working.requests if request.quantity in found
    }
    first = min((steps[name] for name in asked if name in steps), default=0)
    names += [request.name for request in working.problem.usual_answers if steps.get(request.name, first) < first][
        :_MOST_FORCES
    ]
    return [*(name for name in names if name not in asked), *sorted(asked, key=lambda name: steps.get(name, 0))]


class _Exercise:
    def __init__(self, generated: Generated, terminal: Terminal) -> None:
        self.terminal, self.question = terminal, generated.document.steps[0]
        self.root = root_of_text(generated.text, "the problem")
        method, working = analyse(generated.problem).work_out(None)
        names = milestones(working, method, generated.asked)
        problem, _ = read_asking(self.root, [Node(name, self.root.place) for name in names])
        _, self.working = analyse(replace(problem, expect=())).work_out(None)
        requests = {request.name: request for request in problem.find if not is_a_line(request.quantity)}
        self.requests = [requests[name] for name in names if name in requests]
        self.answers: dict[str, str] = {}
        self.revealed = 0  # the index of the last step that a hint has shown

    def run(self) -> Score:
        terminal, earned = self.terminal, []
        terminal.show(_without_figures(self.question.blocks))
        terminal.say(_HELP)
        for request in self.requests:
            if (outcome := self._one(request)) is None:
                break
            earned.append(outcome)
        return Score(sum(earned), len(earned), len(earned) < len(self.requests))

    def _one(self, request: Request) -> bool | None:
        """Whether it earns its mark, at the first try and unseen. None stops the exercise."""
        terminal, script, name = self.terminal, self.working.script, request.name
        found, step, tries = self.working.found[request.quantity], self._step_of(request.quantity), 0
        while (typed := terminal.ask(plain(sentence(in_words(script, request), " = ")))) not in _STOP:
            if typed in ("hint", "h", "?"):
                self._hint(step)
            elif typed == "" and tries:
                return False
            elif typed in ("skip", "s"):
                terminal.show([script.stated(found.name, found.measure, ("The right value is",))])
                return False
            elif typed:
                verdict = mark(self.root, {**self.answers, name: typed})[name]
                terminal.say(verdict.message)
                if verdict.status != "unreadable":
                    self.answers[name] = typed
                if verdict.status == "wrong":
                    terminal.say("Try again, or press Enter to go on with your value.")
                    tries += 1
                elif verdict.status != "unreadable":
                    return not tries and self.revealed < step
        return None

    def _step_of(self, quantity: q.Quantity) -> int:
        """A rotation is solved for long before the step that restates it."""
        ids = [step.id for step in self.working.script.steps]
        solved = [index for index, step_id in enumerate(ids) if step_id in ("joint-equilibrium", "displacements-found")]
        return solved[0] if solved and isinstance(quantity, q.Rotation) else self.working.found[quantity].step

    def _hint(self, step: int) -> None:
        if self.revealed >= step:
            self.terminal.say('The steps so far hold all that this needs. "skip" gives the value.')
            return
        self.revealed += 1
        shown = self.working.script.steps[self.revealed]
        self.terminal.say(f"Step {self.revealed}. {shown.title}")
        self.terminal.show(_without_figures(shown.blocks))


def _without_figures(blocks: Sequence[Block]) -> list[Block]:
    return [block for block in blocks if not isinstance(block, Figure)]


def work_through(generated: Generated, terminal: Terminal) -> Score:
    return _Exercise(generated, terminal).run()


def _choice(options: dict[str, Option], terminal: Terminal) -> Option | None:
    """None stops the quiz."""
    while (typed := terminal.ask("Your choice: ")) not in _STOP:
        if option := options.get(str(typed).strip("()").lower()):
            return option
        terminal.say(f'Type one of {", ".join(options)}, or "quit".')
    return None


def quiz(questions: Sequence[Callable[[], Question]], terminal: Terminal) -> Score:
    earned = []
    for number, make in enumerate(questions, 1):
        question = make()
        options = dict(zip(ascii_lowercase, question.options, strict=False))
        terminal.say(f"Question {number} of {len(questions)}")
        lines = [Text((f"({letter}) ", *option.content)) for letter, option in options.items()]
        terminal.show([*_without_figures(question.stem), *lines])
        if not (chosen := _choice(options, terminal)):
            break
        right = ascii_lowercase[right_index(question.options)]
        terminal.show([Text(("Right.",) if chosen.is_right else (f"No, it is ({right}). ", *chosen.why))])
        terminal.show(question.explanation[:1] if chosen.is_right else question.explanation)
        earned.append(chosen.is_right)
    return Score(sum(earned), len(earned), len(earned) < len(questions))
