"""Class lists, as spreadsheets and learning platforms save them."""

import pytest

from tutor import ProblemError
from tutor.teaching.papers.folder import file_stem
from tutor.teaching.papers.roster import read_roster

PLAIN = "ID,Name\n007,Zoë Sample\n008,René Example\n"
BOTH = [("Zoë Sample", "007"), ("René Example", "008")]
NAMES = [("Zoë Sample", ""), ("René Example", "")]


def read(content, encoding=None):
    notices = []
    data = content.encode() if isinstance(content, str) else content
    return read_roster(data, "roster.csv", encoding, notices.append), notices


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        PLAIN.encode("utf-16-be"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("ë", "e\u0308"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        "Sample College, class list;;\n;;\nStudents;;\n\nS.No;Roll No.;Name of the student\n1;007;Zoë Sample\n;;\n"
        "2; 008 ;René\u00a0 Example\n",
        "First name,Last name,ID number,Email address\nZoë,Sample,007,z@example.org\nRené,Example,008,r@example.org",
        "Nom;Prénom;Matricule\nSample;Zoë;007\nExample;René;008\n",
        "Name,Surname,ID\nZoë,Sample,007\nRené Example,Example,008\n",
        'ID,Name\n="007",Zoë Sample\nID,Name\n008,"René\nExample"\n',
    ],
)
def test_one_class_saved_in_many_ways(content):
    assert read(content) == (BOTH, [])


@pytest.mark.parametrize(
    ("content", "students", "notice"),
    [
        (PLAIN.encode("cp1252"), BOTH, 'If "Zoë" is misspelt'),
        ("Zoë Sample\nRené Example\n", NAMES, 'each row from "Zoë Sample" on'),
        ("Sample class\n007,Zoë Sample\n008,René Example\n", BOTH, 'each row from "Zoë Sample" on'),
        (PLAIN + "Total: 2,\n", BOTH, "line 4: this row names no student"),
        (
            'Student,ID,SIS User ID\n    Points Possible,,\n"Sample, Zoë",51,007\n',
            [("Sample, Zoë", "007")],
            "line 2: this row names no student",
        ),
        (PLAIN + "007,Zoë Sample\n", [*BOTH, BOTH[0]], 'line 4: the id "007" is on line 2 too'),
        (PLAIN + "009,Sample, Ann\n", [*BOTH, ("Sample", "009")], "line 4: this row has more cells"),
    ],
)
def test_a_guess_is_reported(content, students, notice):
    found, notices = read(content)
    assert found == students
    assert len(notices) == 1
    assert notice in notices[0]


def test_a_single_column():
    assert read("Name,\nZoë Sample,\nRené Example,\n") == (NAMES, [])
    assert read("Name\nSample, Zoë\nSample, Zoë\n") == ([("Sample, Zoë", "")] * 2, [])


def test_another_code_page_must_be_named():
    data = "Name\nАнна Образец\n".encode("cp1251")
    with pytest.raises(ProblemError, match=r"line 2: .*encoding: cp1251"):
        read(data)
    assert read(data, "cp1251") == ([("Анна Образец", "")], [])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no students"),
        ("Name,ID\n,\n", "no students"),
        (b"PK\3\4....", "workbook"),
        ('Name,ID\nAnn Sample,1\n"Bo Sample,2\nCy Sample,3\n', "line 3: .*close its quotation mark"),
        ("a,b,c\nAnn,Sample,x\n", "line 1: no row of headings"),
        ("Name\n" + "x" * 201, "line 2: .*longer than 200"),
    ],
)
def test_a_roster_that_cannot_be_read(content, message):
    with pytest.raises(ProblemError, match=message):
        read(content)


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Zoë O'Sample", "01-Zoë-O-Sample"),
        ("../../CON:*?", "01-CON"),
        ("नमूना छात्र", "01-नमूना-छात्र"),
        ("様" * 100, "01-" + "様" * 25),
        ("???", "01"),
    ],
)
def test_a_name_as_a_file_name(name, stem):
    assert file_stem("01", name) == stem
