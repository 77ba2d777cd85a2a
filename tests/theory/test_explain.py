"""Short answers: every formula against the engine, the course's coverage, the search, and the pages."""

import json
import re
import runpy
import sys

import pytest
from support import ROOT
from test_pages import LABEL_FAULTS, OVERFLOW
from ties import TOPICS, Tie, asked, formula_faults, parse

import tutor
from tutor.figures.illustrations import SKETCHES
from tutor.render import html, text
from tutor.render.plain import plain
from tutor.theory import short_answers
from tutor.theory.derivations import DERIVATIONS
from tutor.theory.maths import read_formula
from tutor.theory.short_answers import bank, markup
from tutor.trace import tree
from tutor.trace.blocks import Figure, Matrix, Points, Table, Text

ENTRIES = short_answers.entries()
BODIES = {entry.id: markup.read_answer(entry) for entry in ENTRIES}
each_topic = pytest.mark.parametrize("topic", TOPICS)


def of(topic):
    return [entry for entry in ENTRIES if entry.topic.id == topic]


# Formulas against the engine


@each_topic
def test_every_formula_agrees_with_the_engine_or_says_why_it_cannot(topic):
    assert [fault for entry in of(topic) for fault in formula_faults(entry)] == []


@each_topic
def test_no_tie_would_pass_a_wrong_formula(topic):
    for entry in of(topic):
        for (formula, tie, typed), matrix in BODIES[entry.id].formulas:
            if tie in entry.topic.ties and not matrix and set(formula.signs) <= set("=≈"):
                last = formula.links[-1]
                wrong = tree.UNITY if getattr(last, "text", "") == "0" else tree.Mul((last, tree.wrap(2)))
                spoilt = formula._replace(links=(*formula.links[:-1], wrong))
                assert not Tie(topic, tie).holds(spoilt), typed


def respelt(name, old, new):
    entry = short_answers.find(name).entry
    assert old in entry.answer.content
    return entry._replace(answer=type(entry.answer)(entry.answer.content.replace(old, new), entry.answer.place))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("stiffness factor", "4EI/L", "4EI/L^2"),
        ("stiffness factor", " @far-fixed", ""),
        ("propped cantilever collapse", "11.66", "11.65"),
        ("beam element", "4L^2", "3L^2"),
    ],
)
def test_a_slip_or_an_untied_formula_is_caught(name, old, new):
    assert formula_faults(respelt(name, old, new))


@each_topic
def test_no_maths_hides_in_the_words_and_nothing_is_left_over(topic):
    source = "\n".join(entry.answer.content for entry in of(topic))
    words = re.sub(r"(?m)^Matrix: .*(\n\|.*)+|\$[^$]*\$|^\d+\. |^Figure \(.*?\)", "", source)
    assert re.findall(r".*[\d_=^²³½/α-ω].*", words) == []
    ties, examples = TOPICS[topic].ties, TOPICS[topic].examples
    assert set(ties) == set(re.findall(r"@([\w-]+)", source)) - set(markup.UNTIED)
    drawn = re.findall(r"(?m)^Figure \(([\w-]+)", source)
    assert set(examples) == {*drawn, *(example for tie in ties.values() for example, _ in asked(tie))}


# What the bank holds

METHODS = """statics joints sections tension-coefficients double-integration moment-area conjugate-beam unit-load
castigliano three-moment consistent-deformation least-work column-analogy elastic-centre flexibility-matrix
slope-deflection moment-distribution kani stiffness-matrix direct-stiffness williot-mohr muller-breslau
plastic-kinematic plastic-static plastic-hinge-by-hinge finite-element portal-method cantilever-method rayleigh-ritz"""
COURSE = """static indeterminacy, kinematic indeterminacy, stability, idealisation, local and global axes,
force and displacement methods, choice of method, flexibility coefficient, stiffness coefficient,
properties of flexibility matrix, properties of stiffness matrix, primary structure, redundant, compatibility,
real work, virtual work, temperature, lack of fit, settlement, sign conventions, sway, which way a frame sways,
stiffness factor, distribution factor, carry over factor, transformation matrices, partitioning,
ways to invert a matrix, arches, rib shortening, yielding, cables, pulleys and saddles, stiffening girders,
tension coefficients, space trusses, beams curved in plan, influence lines, uses of influence lines, plastic hinge,
plastic moment, plastic modulus, shape factor, load factor, mechanisms, assumptions of plastic theory,
steps of the finite element method, discretisation, shape functions, displacement functions,
plane stress, plane strain"""


def words_of(name):
    return " ".join(text.render(short_answers.document(short_answers.find(name).entry), 10_000).split())


def test_the_course_and_every_method_are_found_by_name():
    assert len(ENTRIES) >= 120
    assert [term for term in (*COURSE.split(","), *METHODS.split()) if not short_answers.find(term).is_exact] == []


def test_answers_point_to_every_derivation_and_no_other():
    assert {name for entry in ENTRIES for name in entry.derivations} == set(DERIVATIONS)


def length(block):
    """In words. A figure stands for a sentence or two, and a matrix for a word a term."""
    if isinstance(block, Figure):
        return 20
    if isinstance(block, Matrix):
        return len(block.rows) * len(block.columns)
    if isinstance(block, Table):
        parts = [*block.header, *(cell for row in block.rows for cell in row.cells)]
    elif isinstance(block, Points):
        parts = block.items
    else:
        parts = [block.content if isinstance(block, Text) else block.links]
    return sum(len(plain(part).split()) for part in parts)


def test_an_answer_is_as_long_as_its_marks_earn():
    rates = {entry.id: sum(map(length, BODIES[entry.id].blocks)) / entry.marks for entry in ENTRIES}
    assert {name: round(rate) for name, rate in rates.items() if not 21 <= rate <= 37} == {}


def test_a_distinction_is_drawn_in_a_table():
    contrasts = [entry.id for entry in ENTRIES if re.search("distinguish|compare", entry.question, re.IGNORECASE)]
    assert contrasts
    assert [name for name in contrasts if not any(isinstance(block, Table) for block in BODIES[name].blocks)] == []


@pytest.mark.parametrize(
    ("term", "statement"),
    [
        ("symmetric span", "Symmetric Equally, in opposite senses 2EI/L"),
        ("antisymmetric span", "Antisymmetric Equally, in the same sense 6EI/L"),
        ("carry over factor", "is a pure number"),
        ("carry over factor", "the factor is 1/2"),
        ("neutral point", "The bending moment is zero there; the shear is not"),
        ("equilibrium", "They hold in every structure at rest. In an indeterminate one they are only not enough"),
        ("strain energy", "quadratic in the displacements"),
        ("real work", "U = P²L³/6EI"),
        ("properties of the stiffness matrix", "singular only before the supports are applied"),
        ("catenary", "Parabola Catenary"),
        ("catenary", "uniform In plan, per horizontal length Along the cable"),
        ("Castigliano's theorem", "Books number the theorems differently"),
        ("fixed-end moments", "Ma(3b − L)/L²"),
        ("kinematic indeterminacy", "it turns at all three supports"),
        ("influence line for reaction", "is never negative"),
        ("supports at different levels", "this is not the simple beam's reaction"),
    ],
)
def test_what_notes_get_wrong_is_stated_rightly(term, statement):
    assert statement in words_of(term)


@pytest.mark.parametrize(
    ("load", "left_column"),
    [({"point": 60, "on": "BC", "at": 1.5}, "EI"), ({"udl": 20, "on": "BC"}, "2EI")],
    ids=["away from the load", "towards the more flexible column"],
)
def test_a_portal_sways_the_way_that_is_stated(request, load, left_column):
    frame = TOPICS["slope-deflection"].examples["portal"]["frame"]
    frame = {**frame, "members": {"AB": {"EI": left_column}, "BC": {}, "CD": {}}}
    sway = tutor.solve({"frame": frame, "loads": [load], "find": ["sway_B"]}).answers["sway_B"]
    assert parse(sway.exact) > 0
    assert f"sways {request.node.callspec.id}" in words_of("direction of sway")


# Finding


def test_every_term_id_and_question_finds_its_own_entry():
    for entry in ENTRIES:
        for term in {*entry.terms, entry.id, entry.question} - {"FEM"}:
            assert short_answers.find(term).entry.id == entry.id, term


@pytest.mark.parametrize(
    ("typed", "name", "is_exact"),
    [
        ("PLASTIC  Hinges", "plastic-hinge", True),
        ("What is a plastic hinge?", "plastic-hinge", True),
        ("müller–breslau’s principle", "muller-breslau", True),
        ("carryover factor", "carry-over-factor", True),
        ("discretization", "discretisation", True),
        ("displacement vs force method", "force-and-displacement-methods", True),
        ("ild", "influence-line", True),
        ("plastik hing", "plastic-hinge", False),
        ("shpae factor", "shape-factor", False),
        ("castiglaino theorm", "castiglianos-theorems", False),
        ("mullerbreslow", "muller-breslau", False),
        ("kinematic indeterminancy", "kinematic-indeterminacy", False),
        ("cholesky", "matrix-inversion", False),
    ],
)
def test_finding(typed, name, is_exact):
    match = short_answers.find(typed)
    assert (match.entry.id, match.is_exact) == (name, is_exact)


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("FEM", ["fixed-end moments", "finite element method"]),
        ("hinge", ["plastic hinge"]),
        ("elastic hinge", ["plastic hinge"]),
        ("influ", ["influence line"]),
        ("pin", ["truss"]),
        ("photosynthesis", ["lists the questions"]),
        ("", ["lists the questions"]),
        ("x" * 100_000, ["lists the questions"]),
        (7, ["is text"]),
    ],
    ids=lambda value: str(value)[:15],
)
def test_what_is_not_clearly_one_entry_is_refused_with_offers(typed, offered):
    with pytest.raises(tutor.ProblemError) as error:
        tutor.explain(typed)
    assert [term for term in offered if term not in str(error.value)] == []


# The files

FILE = """topic: Trial
order: 1
questions:
  - id: trial
    terms: [trial]
    question: Why?
    marks: 2
    answer: |
      First.

      Second.
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("marks: 2", "marks: 9", "line 7: marks should be a whole number from 2 to 8"),
        ("terms:", "term:", "line 5: unknown key .* did you mean terms"),
        ("id: trial", "id: A trial", "line 4: the id"),
        ("Second.", "$4EI/L", r"line 11: a \$ opens"),
        ("Second.", "$4EI/(L$", "line 11: .* a bracket is not closed"),
        ("Second.", "$4EI/$", "line 11: .* missing"),
        ("Second.", "$a; b$", 'line 11: .* ";" has no meaning'),
        ("Second.", "$1/2 @definiton$", "line 11: .* did you mean definition"),
        ("Second.", "| a | b |\n      | c |", "line 11: a table"),
        ("Second.", "Sketch (mash): A mesh.", "line 11: .* did you mean mesh"),
        ("Second.", "Figure (beam): A beam.", 'line 11: there is no example "beam": add it under examples'),
        ("Second.\n", "Second.\n" + FILE.partition("questions:\n")[2], "line 12: .* already"),
    ],
)
def test_a_fault_in_a_file_is_named_with_its_line(tmp_path, old, new, message):
    (path := tmp_path / "trial.yaml").write_text(FILE.replace(old, new), "utf-8")
    with pytest.raises(tutor.ProblemError, match=message):
        short_answers.document(bank.load([path])[0])


def test_the_manuals_example_is_a_true_answer(tmp_path, monkeypatch):
    page = (ROOT / "docs" / "short-answers.md").read_text("utf-8")
    (path := tmp_path / "manual.yaml").write_text(re.search(r"(?s)```yml\n(.*?)```", page)[1], "utf-8")
    (entry,) = bank.load([path])
    monkeypatch.setitem(TOPICS, "manual", entry.topic)
    assert formula_faults(entry) == []
    assert "<svg" in html.render(short_answers.document(entry))


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("M_AB = -wL^2/12", "M_AB = −wL²/12"),
        ("(2EI/L)(2θ_A + θ_B)", "(2EI/L)(2θ_A + θ_B)"),
        ("a - (b - c)", "a − (b − c)"),
        ("H = (∫M_0 y dx)/(∫y^2/EI ds + L/EA)", "H = (∫ M₀y dx)/(∫ (y²/EI) ds + L/EA)"),
        ("X = -e/Σ(k^2L/EA)", "X = −e/(Σk²L/EA)"),
        ("-k/2Σk", "−k/(2 Σk)"),
    ],
)
def test_maths_prints_as_it_is_meant(typed, printed):
    assert " ".join(plain(read_formula(typed).inline()).split()) == printed


# Pages and the command


@each_topic
def test_text_fits_any_width_and_loses_no_sign_in_ascii(topic):
    for document in map(short_answers.document, of(topic)):
        marks = text.render(document).count("?")
        for width in (30, 80):
            page = text.render(document, width, ascii_only=True)
            assert max(map(len, page.splitlines())) <= width, document.title
            assert page.count("?") == marks, document.title
        assert not re.search(r"Step \d|Check\n|\$|@", page)


def test_a_table_of_sentences_keeps_its_columns():
    lines = text.render(short_answers.document(short_answers.find("plastic and real hinges").entry), 60).splitlines()
    column = next(line for line in lines if "Real hinge" in line).index("Real hinge")
    assert [line[column:] for line in lines if line.startswith("    Turns")] == ["Either way"]


def test_html_has_real_subscripts_and_lists():
    page = tutor.explain("slope deflection equations").render("html")
    assert "<msub><mrow><mi>M</mi></mrow><mtext>AB</mtext></msub>" in page
    assert "<ul><li>" in page
    assert "M_" not in page.partition("<main>")[2]


def test_only_a_drawn_figure_solves_anything(monkeypatch):
    monkeypatch.setattr(markup, "analyse", None)
    solution = tutor.explain("mechanism")
    assert "[Figure: " in solution.render("text")
    with pytest.raises(TypeError):
        solution.render("html")


def test_every_figure_and_matrix_is_legible(page):
    drawn = [e for e in ENTRIES if any(isinstance(block, Figure | Matrix) for block in BODIES[e.id].blocks)]
    pages = [html.fragment(short_answers.document(entry)).partition("</style>")[2] for entry in drawn]
    shell = tutor.explain("determinate and indeterminate structures").render("html")
    page.set_viewport_size({"width": 900, "height": 800})
    page.set_content(shell.replace("</main>", "".join(pages) + "</main>"))
    assert page.evaluate(LABEL_FAULTS) == []
    page.set_viewport_size({"width": 360, "height": 800})
    assert page.evaluate(OVERFLOW) == 0


def test_every_sketch_is_used():
    assert {name for e in ENTRIES for name in re.findall(r"Sketch \((.*?)\)", e.answer.content)} == set(SKETCHES)


@pytest.fixture
def run(monkeypatch, capsys):
    def run(*words):
        monkeypatch.setattr(sys, "argv", ["tutor", "explain", *words])
        with pytest.raises(SystemExit) as stop:
            runpy.run_module("tutor", run_name="__main__")
        return stop.value.code, *capsys.readouterr()

    return run


def test_the_command_prints_the_answer_and_then_related_questions(run):
    status, out, err = run("shape", "factor")
    assert (status, err) == (0, "")
    assert re.match(r"(?s)Shape factor \[3 marks\].*Rectangle +1\.5.*tutor derive shape-factor.*tutor explain ", out)


def test_a_misspelling_is_reported_beside_clean_json(run):
    status, out, err = run("plastik", "hinge", "--format", "json")
    assert (status, err) == (0, 'tutor: taking "plastik hinge" to mean "plastic hinge".\n')
    assert [step["id"] for step in json.loads(out)["steps"]] == ["question", "model-answer", "see-also"]


def test_every_answer_has_json():
    steps = [step for e in ENTRIES for step in json.loads(tutor.explain(e.id).render("json"))["steps"]]
    kinds = {block["kind"] for step in steps for block in step["blocks"]}
    assert kinds == {"text", "list", "equation", "table", "matrix", "figure"}


def test_nothing_close_is_bad_input(run):
    status, out, err = run("hinge", "\x1b[2Jmaterial")
    assert (status, out) == (2, "")
    assert '"plastic hinge"' in err
    assert "\x1b" not in err


def test_no_term_lists_the_questions_by_topic(run):
    status, out, _ = run()
    assert status == 0
    names = [*(f"{entry.id}:" for entry in ENTRIES), *(topic.title for topic in TOPICS.values())]
    assert [name for name in names if name not in out] == []


def test_a_file_is_written_in_the_format_of_its_ending(run, tmp_path):
    assert run("sway", "-o", str(tmp_path / "a.html"))[0] == 0
    assert "<svg" in (tmp_path / "a.html").read_text("utf-8")
