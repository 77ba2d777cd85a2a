"""The checker must catch a wrong line: each test spoils one block of a sound working."""

from dataclasses import replace

import pytest
from support import TWO_SPANS, beam

import tutor
from tutor.analysis import analyse
from tutor.checks.lines import check
from tutor.trace.blocks import Equation, Matrix, Relation, System, Table, Text
from tutor.trace.tree import Add, Lit, Name, Neg, leaves, wrap

CANTILEVER = {**beam([3], "fixed free", {"point": 10, "at": "B"}, EI=7000), "find": ["delta_B"]}


def reasons(kind, wanted, spoil, problem=TWO_SPANS, method="slope-deflection"):
    """What the checker says of the first wanted block, once it is spoilt."""
    loaded = tutor.load(problem)
    steps = analyse(loaded).document(method).steps
    assert check(steps, loaded.ordering) == []
    blocks, index = next(
        (step.blocks, index)
        for step in steps
        for index, block in enumerate(step.blocks)
        if isinstance(block, kind) and wanted(block)
    )
    blocks[index] = spoilt = spoil(blocks[index])
    return " ".join(fault.reason for fault in check(steps, loaded.ordering) if fault.block is spoilt)


def reprinted(number, text):
    """The right value under wrong digits."""
    return Lit(text, number.value, number.step)


def shifted(number):
    """A wrong value, faithfully printed."""
    return Lit(f"{float(number.value + 1):.2f}", number.value + 1, 0.01)


def with_link(line, index, link):
    links = list(line.links)
    links[index] = link
    return line._replace(links=tuple(links))


def is_sum_for_V_B(line):
    """V_B = V_BA + V_BC = 72.71 + 115.55 = 188.26"""
    return isinstance(name := line.links[0], Name) and (name.base, name.sub) == ("V", "B")


def spoil_term(line, change):
    first, *rest = line.links[-2].terms
    return with_link(line, -2, Add((change(first), *rest)))


def coarsened(number):
    return Lit(str(round(float(number.value))), number.value, 1.0)


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda line: with_link(line, -1, shifted(line.links[-1])), "links are not equal"),
        (lambda line: with_link(line, -1, Neg(line.links[-1])), "links are not equal"),
        (lambda line: with_link(line, -1, reprinted(line.links[-1], "188.25")), "188.25 is not its value rounded"),
        (lambda line: spoil_term(line, shifted), "links are not equal"),
        (lambda line: spoil_term(line, lambda n: reprinted(n, "72.17")), "72.17 is not its value rounded"),
        (lambda line: spoil_term(line, coarsened), "printed numbers do not give its printed result"),
        (lambda line: with_link(line, 1, line.links[1].terms[0] - line.links[1].terms[1]), "links are not equal"),
    ],
    ids=["result", "sign", "result's digits", "substitution", "substitution's digits", "too few figures", "formula"],
)
def test_spoilt_equation(spoil, reason):
    assert reason in reasons(Equation, is_sum_for_V_B, spoil)


def test_name_that_changes_its_value():
    def spoil(line):
        # The line agrees with itself, so only the memory of V_B can catch it.
        wrong = shifted(line.links[-1])
        return line._replace(links=(Name("V", "B", wrong.value), wrong))

    found = reasons(Equation, lambda line: len(line.links) == 2 and is_sum_for_V_B(line), spoil)
    assert "V_B is not the value found for it before" in found


def is_simultaneous(system):
    return len(system.conditions) == 2


def test_wrong_solution_of_a_system():
    def spoil(system):
        atom, line = next(iter(system.results.items()))
        return system._replace(results={**system.results, atom: with_link(line, -1, shifted(line.links[-1]))})

    assert "does not satisfy an equation" in reasons(System, is_simultaneous, spoil)


def test_wrong_equation_of_a_system():
    def spoil(system):
        first, second = system.conditions
        left, right = first.forms[-1]
        return system._replace(conditions=(first._replace(forms=(Relation(left, shifted(right)),)), second))

    assert "does not satisfy an equation" in reasons(System, is_simultaneous, spoil)


@pytest.mark.parametrize("label", ["FEM", "Release", "Carry over", "Balance", "Total"])
def test_wrong_cell_of_a_distribution_table(label):
    def is_wanted(row):
        return row.cells[0] == (label,)

    def spoil(table):
        row = next(filter(is_wanted, table.rows))
        column = max(index for index, cell in enumerate(row.cells) if cell)
        number = leaves(row.cells[column][0])[0]
        cells = (*row.cells[:column], (shifted(number),), *row.cells[column + 1 :])
        return table._replace(rows=tuple(row._replace(cells=cells) if r is row else r for r in table.rows))

    found = reasons(Table, lambda table: any(map(is_wanted, table.rows)), spoil, method="moment-distribution")
    assert "does not follow" in found


def test_wrong_unit_conversion():
    def spoil(line):
        return line._replace(converted=line.converted._replace(number=shifted(line.converted.number)))

    assert "wrongly converted" in reasons(Equation, lambda line: line.converted, spoil, CANTILEVER, "statics")


def test_false_equality_in_a_sentence():
    def spoil(text):
        return Text(tuple(p._replace(right=wrap(7)) if isinstance(p, Relation) else p for p in text.content))

    assert "false" in reasons(Text, lambda text: any(isinstance(part, Relation) for part in text.content), spoil)


def test_wrong_entry_of_a_matrix():
    def spoil(matrix):
        return replace(matrix, cells=[{**matrix.cells[0], 0: wrap(7)}, *matrix.cells[1:]])

    found = reasons(Matrix, lambda matrix: matrix.head.base == "J", spoil, method="stiffness-matrix")
    assert "the matrix J is not what its formula gives" in found
