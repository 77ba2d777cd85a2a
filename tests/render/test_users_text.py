"""Whatever a user types as a title, a name or a question is printed, and does nothing else, in every format."""

import csv
import io
import json
import re
from html.parser import HTMLParser
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest
from support import beam
from test_formats import github, run

import tutor
from tutor.teaching.papers import read_paper, write_papers

MARKUP = r'=cmd|a <script>x</script> &lt; & \input{x} #import "x": $y$ *_[ ]]> `c` %d ^^5c @e --> {{7*7}}'
CONTROLS = "\x00\x01\x08\x0b\x1b\x7f\x9b\u202e\uffff"
PROBLEM = beam([4], "fixed roller", {"udl": 8})
FORMATS = ("text", "html", "md", "docx", "pdf", "tex")


def typed(key):
    return f"{MARKUP} {key}{CONTROLS}end"


def assert_printed(text, *keys):
    text = re.sub("[ \n\u00a0\u2060]", "", text)
    assert set(text).isdisjoint(CONTROLS)
    assert [key for key in keys if f"{MARKUP}{key}end".replace(" ", "") not in text] == []


class Words(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.text = ""
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        assert tag != "script"

    def handle_data(self, data):
        self.text += data


def xml_parts(file):
    with ZipFile(file) as archive:
        return [ElementTree.fromstring(archive.read(name)) for name in archive.namelist() if name.endswith(".xml")]


def printed(file):
    """What a reader of the file sees."""
    if file.suffix == ".tex":
        run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", file.name, cwd=file.parent)
    if file.suffix in (".tex", ".pdf"):
        return run("pdftotext", "-raw", file.with_suffix(".pdf"), "-")
    if file.suffix == ".docx":
        return "".join(text for part in xml_parts(file) for text in part.itertext())
    text = file.read_text("utf-8")
    if file.suffix == ".html":
        return re.sub(f"[{CONTROLS}]", "", Words(text).text)  # those have their own test
    assert set(text).isdisjoint(CONTROLS)
    return Words(github(text)).text if file.suffix == ".md" else text


@pytest.fixture(scope="module")
def solution():
    return tutor.solve({**PROBLEM, **{key: typed(key) for key in ("title", "question", "source")}})


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paper")
    questions = [{"file": "own.json"}, {"explain": "plastic hinge", "question": typed("theory")}]
    details = {key: typed(key) for key in ("title", "institution", "course", "date", "duration", "instructions")}
    details["instructions"] = [details["instructions"]]
    (folder / "own.json").write_text(json.dumps({**PROBLEM, "title": typed("own"), "question": typed("question")}))
    (folder / "paper.json").write_text(json.dumps({**details, "students": [typed("student")], "questions": questions}))
    return read_paper(folder / "paper.json", print)


@pytest.mark.parametrize("format", FORMATS)
def test_in_a_solution(solution, format, tmp_path):
    content, file = solution.render(format), tmp_path / f"own.{format.replace('text', 'txt')}"
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    assert_printed(printed(file), "title", "question", "source")


def test_control_characters_do_not_reach_a_page(solution):
    assert set(solution.render("html")).isdisjoint(CONTROLS)


def test_figures_are_well_formed(solution):
    for figure in solution.figures:
        assert not ElementTree.fromstring(figure.render("svg")).findall(".//{*}script")


@pytest.mark.parametrize("format", FORMATS)
def test_on_a_paper(paper, format, tmp_path):
    name, *_ = write_papers(paper, tmp_path, format, jobs=1).files
    assert re.fullmatch(r"papers/[\w.-]+", name)
    keys = ("title", "institution", "course", "date", "duration", "instructions", "student", "question", "theory")
    assert_printed(printed(tmp_path / name), *keys)


def test_no_cell_of_the_answer_sheet_is_a_formula(paper, tmp_path):
    write_papers(paper, tmp_path, "text", jobs=1)
    text = (tmp_path / "answers.csv").read_text("utf-8-sig")
    assert_printed(next(csv.DictReader(io.StringIO(text)))["student"], "student")
    for delimiter in ",;\t":
        cells = [cell for row in csv.reader(io.StringIO(text), delimiter=delimiter) for cell in row]
        assert [cell for cell in cells if re.match(r"\s*(?!-[\d.]+$)[-+=@]", cell)] == []


@pytest.mark.parametrize("format", ["moodle", "qti"])
def test_in_a_quiz(paper, format, tmp_path):
    [name] = write_papers(paper, tmp_path, format, jobs=1).files
    parts = xml_parts(tmp_path / name) if format == "qti" else [ElementTree.parse(tmp_path / name).getroot()]
    path = ".//{*}mattext" if format == "qti" else ".//questiontext/text"
    assert_printed("".join(Words(own.text).text for part in parts for own in part.findall(path)), "question", "theory")


@pytest.mark.parametrize("name", ["<b>", "A&", r"\a", "#a", "$", "*_[", "=A", "]]>", "A\x1b"])
def test_markup_cannot_name_a_joint(name):
    with pytest.raises(tutor.ProblemError, match="cannot name a joint"):
        tutor.solve(beam([4], "pin roller", names=[name, "B"]))


@pytest.mark.parametrize("format", FORMATS)
def test_a_joint_may_be_named_like_a_command(format, tmp_path):
    names = ["input", "frac", "none", "Ж'"]
    content = tutor.solve(beam([4, 4, 4], "fixed roller roller roller", {"udl": 8}, names=names)).render(format)
    file = tmp_path / f"own.{format.replace('text', 'txt')}"
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    assert "inputfrac" in re.sub(r"[\s,-]", "", printed(file))
