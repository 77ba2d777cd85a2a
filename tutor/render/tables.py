"""Cutting a table that is too wide for a page into several."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from ..trace.blocks import Table
from .plain import plain, width

ROOM = 104  # characters of small type across A4


def split(table: Table) -> Iterator[Table]:
    """Runs of columns, each with the first in front. A group of columns is kept together."""
    rows = [table.header, *(row.cells for row in table.rows)]
    widths = [max(width(plain(cell).replace("_", "")) for cell in column) + 2 for column in zip(*rows, strict=True)]
    if sum(widths) <= ROOM or len(widths) <= 7:
        yield table
        return
    owners = [index for index, (_, count) in enumerate(table.groups) for _ in range(count)] or list(range(len(widths)))
    share = sum(widths[1:]) / -(-sum(widths[1:]) // max(ROOM - widths[0], 1))
    runs: list[list[int]] = [[]]
    for _, group in groupby(range(1, len(widths)), owners.__getitem__):
        columns, used = list(group), sum(widths[c] for c in runs[-1])
        if used >= share or (used and widths[0] + used + sum(widths[c] for c in columns) > ROOM):
            runs.append([])
        runs[-1] += columns
    for index, run in enumerate(runs):
        kept = [0, *run]
        yield Table(
            (*table.caption, " (continued)") if index and table.caption else table.caption,
            tuple(table.header[c] for c in kept),
            tuple(row._replace(cells=tuple(row.cells[c] for c in kept)) for row in table.rows),
            tuple(table.groups[owner] for owner in dict.fromkeys(owners[c] for c in kept)) if table.groups else (),
        )
