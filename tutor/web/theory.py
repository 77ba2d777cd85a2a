"""The pages of derivations, short answers, formulas and quizzes."""

from __future__ import annotations

from ..model.problem import Style
from ..teaching import choices
from ..theory import short_answers
from ..theory.derivations import DERIVATIONS
from ..theory.deriving import derivation
from ..theory.formula_sheet import formula_sheet
from ..theory.short_answers.search import related
from .pages import Output, opening, page


def derivation_pages() -> Output:
    output = Output({}, [])
    for name, listed in DERIVATIONS.items():
        cases = [case for case in listed.cases if case != "all"]
        works = {case: derivation(name, case, Style()) for case in (None, *cases)}
        usual = next((case for case in cases if works[case].title == works[None].title), None)
        answers = [entry for entry in short_answers.entries() if name in entry.derivations]
        for case, work in works.items():
            path = f"theory/{name}-{case}.html" if case else f"theory/{name}.html"
            output.files.update(
                page(path, "derivation.html", work=work, name=name, case=case or usual, cases=cases, answers=answers)
            )
            if case and case == usual:  # the search has it already
                continue
            entry = {"kind": "Derivation", "path": path, "title": work.title, "text": opening(work), "tags": [name]}
            output.entries.append(entry)
    return output


def answer_pages(topic: str) -> Output:
    output = Output({}, [])
    for entry in (entry for entry in short_answers.entries() if entry.topic.id == topic):
        path = f"answers/{entry.id}.html"
        work = short_answers.document(entry)
        output.files.update(page(path, "answer.html", work=work, entry=entry, related=related(entry)))
        output.entries.append(
            {
                "kind": "Short answer",
                "path": path,
                "title": entry.title,
                "text": entry.question,
                "tags": list(entry.terms),
                "topic": topic,
                "topic_title": entry.topic.title,
                "marks": entry.marks,
            }
        )
    return output


def formula_page() -> Output:
    work = formula_sheet(Style())
    text = ". ".join(step.title for step in work.steps[:-1])
    entry = {"kind": "Formulas", "path": "formulas.html", "title": work.title, "text": text, "tags": []}
    return Output(page("formulas.html", "formulas.html", work=work), [entry])


def quiz_page(topic: str) -> Output:
    of_topic = [entry for entry in choices.entries().values() if entry.topic == topic]
    path, title = f"quiz/{topic}.html", of_topic[0].topic_title
    files = page(path, "quiz.html", title=title, questions=[choices.ask(entry.id, "site") for entry in of_topic])
    text = f"{len(of_topic)} multiple-choice questions"
    return Output(files, [{"kind": "Quiz", "path": path, "title": title, "text": text, "tags": [], "topic": topic}])
