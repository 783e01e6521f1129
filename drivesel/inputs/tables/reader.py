"""Reading a user's table into rows of typed values."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from pathlib import Path

from drivesel.errors import InputError
from drivesel.inputs.tables.cells import NumberReader, Value, decimal_marks, figures_of, read_texts
from drivesel.inputs.tables.columns import Cell, Column
from drivesel.inputs.tables.delimited import DELIMITERS, read_delimited
from drivesel.inputs.tables.excel import read_workbook
from drivesel.inputs.tables.grid import MAX_BYTES, MAX_ROWS, Grid, Line, as_text, quoted, too_large
from drivesel.inputs.tables.headers import Headers, Heading
from drivesel.inputs.tables.text import decode, read_bytes
from drivesel.messages import Message

SUFFIXES = (".csv", ".tsv", ".xlsx")
_TOTALS = re.compile(r"(grand |sub)?total( ?[:,].*| (for|of) .*)?|(итого|всего|сумма|общий итог)\b.*")
_ZIP_MARK = b"PK\x03\x04"
# The container of .xls files, and of workbooks locked with a password.
_OLE_MARK = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Row:
    """A row's number in its file, and its values by column name.

    A cell that is empty, and has no default, is left out of ``values``. So is a bad one: its
    message, which names the file, the row and the column, is in ``problems``.
    """

    number: int
    values: Mapping[str, Cell]
    problems: tuple[Message, ...] = ()


@dataclass(frozen=True)
class Sheet:
    """A table as it was understood. ``form`` describes the file; ``notes`` are worth showing to the user."""

    source: str
    form: Message
    header_row: int
    headings: tuple[Heading, ...]
    rows: tuple[Row, ...]
    notes: tuple[Message, ...]
    currency: str = ""  # that of its prices, if it names one

    def heading(self, name: str) -> Heading | None:
        """The column of the file that was taken for this one."""
        return next((h for h in self.headings if h.column and h.column.name == name), None)

    def locate(self, row: int, name: str, problem: Message) -> Message:
        """A problem with a cell, preceded by its file, row and column."""
        heading = self.heading(name)
        column = heading.label if heading else name
        return Message("tables.at_cell", source=self.source, row=row, column=column, problem=problem)

    def raise_problems(self) -> None:
        """Raise the first bad cell's message, saying which other rows are bad."""
        bad = [row for row in self.rows if row.problems]
        if len(bad) > 1:
            rows = [row.number for row in bad[1:11]] + ["…"] * (len(bad) > 11)
            raise InputError(Message("tables.and_more", first=bad[0].problems[0], rows=rows))
        if bad:
            raise InputError(bad[0].problems[0])


def read_table(
    path: Path,
    columns: Sequence[Column],
    max_rows: int = MAX_ROWS,
    *,
    reshape: Callable[[Grid], Grid] | None = None,
) -> Sheet:
    """Read a CSV, TSV or xlsx file.

    ``reshape`` is given each grid of tidied cells before its header is looked for, and returns the
    grid to read in its place: ``dataclasses.replace(grid, lines=...)``. Lines may share a row number.

    What spoils the whole table, such as a missing or doubled column, raises ``InputError``.
    A bad cell does not: it is reported in its ``Row``.
    """
    source = str(path)
    headers = Headers(columns)
    grids = read_grids(path, columns, max_rows)
    grid = _choose([reshape(grid) for grid in grids] if reshape else grids, source, headers, columns)
    start = headers.find(grid.lines)
    header_row = grid.lines[start][0]
    header, body = _split_header(grid, start, headers)
    headings, notes = headers.bind(header, source, header_row)
    found = {heading.column.name for heading in headings if heading.column}
    for column in columns:
        if column.required and column.name not in found:
            raise missing_column(source, header_row, headings, column)
    if not body:
        raise InputError(Message("tables.no_rows", source=source, row=header_row))
    if len(body) > max_rows:
        raise too_large(source, max_rows)
    _refuse_data_above(grid.lines[:start], headings, source)
    defaults = {c.name: c.default for c in columns if c.default is not None and c.name not in found}
    rows, currency = _read_rows(body, headings, defaults, source, grid.delimiter)
    for row, (_, cells) in zip(rows, body, strict=True):
        is_words = row.problems and not any(figures_of(cells))
        if is_words and len(headers.known(cells)) >= min(2, len(found)):
            raise InputError(Message("tables.second_header", source=source, row=row.number))
    notes += [
        Message("tables.converted", source=source, column=h.label, name=h.column.name, scale=h.scale)
        for h in headings
        if h.column and h.scale != 1
    ]
    form = (
        Message(f"tables.form_{DELIMITERS[grid.delimiter]}")
        if grid.delimiter
        else Message("tables.form_workbook", worksheet=grid.worksheet)
    )
    return Sheet(source, form, header_row, tuple(headings), tuple(rows), tuple(notes), currency)


def missing_column(source: str, row: int, headings: Sequence[Heading], column: Column) -> InputError:
    found = [quoted(heading.text) for heading in headings if heading.text][:30]
    return InputError(
        Message("tables.missing_column", source=source, row=row, name=_names(column), found=found)
    )


def _names(column: Column) -> Message | str:
    """A column's own name and, where it has one, a Russian header for it."""
    russian = next((name for name in "|".join(column.names).split("|") if not name.isascii()), None)
    return Message("tables.either", name=column.name, other=russian) if russian else column.name


def read_grids(path: Path, columns: Sequence[Column], max_rows: int = MAX_ROWS) -> list[Grid]:
    """The tidied cells of a text file, or of each visible worksheet. ``columns`` tell the delimiter."""
    source, headers = str(path), Headers(columns)
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(_OLE_MARK):
        raise InputError(Message("tables.bad_workbook", source=source))
    if data.startswith(_ZIP_MARK):
        grids = read_workbook(data, source, max_rows)
    else:
        grids = [read_delimited(decode(data, source), source, max_rows, headers.score)]
    grids = [grid for grid in grids if grid.lines]
    if not grids:
        raise InputError(Message("tables.empty", source=source))
    return grids


def _choose(grids: list[Grid], source: str, headers: Headers, columns: Sequence[Column]) -> Grid:
    """The one grid that holds the table."""
    best = max(grids, key=lambda grid: headers.score(grid.lines))
    if not headers.score(best.lines):
        expected = [_names(column) for column in [c for c in columns if c.required] or columns[:5]]
        first = [quoted(cell) for cell in best.lines[0][1][:10]]
        raise InputError(Message("tables.no_header", source=source, expected=expected, first=first))
    required = {column.name for column in columns if column.required}

    def holds_table(grid: Grid) -> bool:
        known = headers.known(grid.lines[headers.find(grid.lines)][1])
        return len(known) >= min(2, headers.score(best.lines)) and required <= known

    rivals = [grid for grid in grids if holds_table(grid)]
    if len(rivals) > 1:
        raise InputError(Message("tables.two_sheets", source=source, sheets=[g.worksheet for g in rivals]))
    return rivals[0] if rivals else best


def _split_header(grid: Grid, start: int, headers: Headers) -> tuple[list[Cell], list[Line]]:
    """The header, with its units put back into it, and the rows of data below."""
    header = grid.lines[start][1]
    heads = [header]
    body = grid.lines[start + 1 :]
    if body and _is_unit_row(header, body[0][1], headers):
        heads.append(body.pop(0)[1])
        pairs = zip_longest(*heads, fillvalue="")
        header = [", ".join(as_text(cell) for cell in pair if cell != "") for pair in pairs]
    # Printed lists repeat their header on every page.
    body = [line for line in body if line[1] not in heads]
    if grid.delimiter == "," and all(len(cells) < len(header) for _, cells in body):
        # An unquoted "Power, kW" was split at its comma.
        joined = header[:1]
        for before, cell in pairwise(header):
            if headers.is_unit(before, cell):
                joined[-1] = f"{before}, {cell}"
            else:
                joined.append(cell)
        header = joined
    return header, body


def _is_unit_row(header: Sequence[Cell], cells: Sequence[Cell], headers: Headers) -> bool:
    under_known = [
        (h, cell) for h, cell in zip(header, cells, strict=False) if cell != "" and headers.fits(h)
    ]
    units = [headers.is_unit(h, cell) for h, cell in under_known]
    figures = figures_of([cell for (_, cell), unit in zip(under_known, units, strict=True) if not unit])
    return any(units) and not any(figures)


def _refuse_data_above(lines: Sequence[Line], headings: Sequence[Heading], source: str) -> None:
    """A title may stand above the header, but not a row of the table, as after sorting it with its header."""
    used = [heading.column for heading in headings if heading.column]
    for row in _read_rows(lines, headings, {}, source, delimiter="")[0]:
        numbers = sum(isinstance(value, float) for value in row.values.values())
        if not row.problems and numbers >= min(2, len(used)):
            raise InputError(Message("tables.data_above", source=source, row=row.number))


def _read_rows(
    body: Sequence[Line],
    headings: Sequence[Heading],
    defaults: Mapping[str, Cell],
    source: str,
    delimiter: str,
) -> tuple[list[Row], str]:
    columns, currency = _read_columns(body, headings, delimiter)
    rows = []
    for index, (number, cells) in enumerate(body):
        values, problems = dict(defaults), []
        if delimiter and any(cell != "" for cell in cells[len(headings) :]):
            problems.append(
                Message(
                    "tables.extra_cells", source=source, row=number, count=len(cells), width=len(headings)
                )
            )
        if _TOTALS.fullmatch(next(as_text(cell) for cell in cells if cell != "").casefold()):
            problems.append(Message("tables.total_row", source=source, row=number))
        for name, label, column_values in columns:
            value = column_values[index]
            if isinstance(value, Message):
                problems.append(
                    Message("tables.at_cell", source=source, row=number, column=label, problem=value)
                )
            elif value is not None:
                values[name] = value
        rows.append(Row(number, values, tuple(problems)))
    return rows, currency


def _read_columns(
    body: Sequence[Line], headings: Sequence[Heading], delimiter: str
) -> tuple[list[tuple[str, Message, list[Value]]], str]:
    used = [
        (h, h.column, [row[h.position] if h.position < len(row) else "" for _, row in body])
        for h in headings
        if h.column
    ]
    figures = {column.name: figures_of(cells) for _, column, cells in used if column.kind != "text"}
    marks = {name: decimal_marks(found) for name, found in figures.items()}
    # Where commas separate the cells, the point is the usual decimal mark.
    everywhere = {mark for found in marks.values() for mark in found} or (
        {"."} if delimiter == "," else set()
    )
    columns, currency = [], ""
    for heading, column, cells in used:
        if column.kind == "text":
            values = read_texts(cells, column)
        else:
            reader = NumberReader(column, heading.text, heading.scale, marks[column.name], everywhere)
            values = list(map(reader.read, cells, figures[column.name]))
            currency = currency or reader.currency
        columns.append((column.name, heading.label, values))
    return columns, currency
