"""Reading a user's table into rows of typed values."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from drivesel.errors import InputError
from drivesel.inputs.tables.columns import Column
from drivesel.inputs.tables.delimited import DELIMITERS, read_delimited
from drivesel.inputs.tables.grid import (
    FAR_LINES,
    MAX_BYTES,
    MAX_ROWS,
    MAX_TITLE_ROWS,
    Grid,
    Line,
    as_text,
    quoted,
    too_large,
)
from drivesel.inputs.tables.headers import Headers
from drivesel.inputs.tables.layout import Layout, is_figure, lay_out, score, turned
from drivesel.inputs.tables.rows import data_lines, refuse_two_currencies, with_rows
from drivesel.inputs.tables.sheet import Row, RowNumber, Sheet, missing_column, names_of
from drivesel.inputs.tables.text import GUESSED_ENCODINGS, decode_with_encoding, read_bytes
from drivesel.messages import Message

__all__ = ["SUFFIXES", "Row", "Sheet", "missing_column", "read_grids", "read_table"]

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")
# A zip archive, and the container of .xls files and of workbooks locked with a password.
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKUP = re.compile(r"\s*(<(!doctype|html|head|body|meta|style|table|div|\?xml|!--)|mime-version:)", re.I)
# How many lines show what a worksheet holds.
_SAMPLE_LINES = 200


def read_table(
    path: Path,
    columns: Sequence[Column],
    max_rows: int = MAX_ROWS,
    *,
    reshape: Callable[[Grid], Grid] | None = None,
    strict: bool = False,
) -> Sheet:
    """Read a CSV or TSV file, or a workbook. The first of the ``columns``, if it is text, names the rows.

    ``reshape`` is given each grid of tidied cells before its header is looked for, and returns the
    grid to read in its place: ``dataclasses.replace(grid, lines=...)``. Lines may share a row number.
    A ``strict`` table lies on one worksheet, runs down the page, and has no subheadings or footnotes.

    What spoils the whole table, such as a missing or doubled column, raises ``InputError``.
    A bad cell does not: it is reported in its ``Row``.
    """
    source, headers = str(path), Headers(columns)
    grids = _grids(path, headers, max_rows)
    if reshape:
        grids = [reshaped for grid in grids if (reshaped := reshape(grid)).lines] or grids
    if not strict:
        grids = [_upright(grid, source, headers) for grid in grids]
    tables, notes = _tables(grids, source, headers)
    if len(tables) > 1 and strict:
        raise InputError(Message("tables.two_sheets", source=source, sheets=[g.worksheet for g, _ in tables]))
    parts = [
        _sheet(grid, layout, f"{source} [{grid.worksheet}]" if len(tables) > 1 else source, headers, strict)
        for grid, layout in tables
    ]
    filled = [part for part in parts if part.rows]
    if not filled:
        raise InputError(Message("tables.no_rows", source=parts[0].source, row=parts[0].header_row))
    if sum(len(part.rows) for part in parts) > max_rows:
        raise too_large(source, max_rows)
    sheet = _joined(filled, source) if len(parts) > 1 else parts[0]
    own = [note for part in parts for note in part.notes]
    return replace(sheet, notes=tuple(dict.fromkeys([*notes, *own])))


def read_grids(path: Path, columns: Sequence[Column], max_rows: int = MAX_ROWS) -> list[Grid]:
    """The tidied cells of a text file, or of each visible worksheet. ``columns`` tell the delimiter."""
    return _grids(path, Headers(columns), max_rows)


def _grids(path: Path, headers: Headers, max_rows: int) -> list[Grid]:
    source = str(path)
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(_WORKBOOK_MARKS):
        from drivesel.inputs.tables.workbooks.sheets import read_workbook

        grids = read_workbook(data, source, max_rows)
    else:
        text, encoding = decode_with_encoding(data, source)
        if _MARKUP.match(text):
            raise InputError(Message("tables.web_page", source=source))
        grid = read_delimited(text, source, max_rows, lambda lines: score(lines, headers))
        grids = [replace(grid, encoding=GUESSED_ENCODINGS.get(encoding, ""))]
    if not (grids := [grid for grid in grids if grid.lines]):
        raise InputError(Message("tables.empty", source=source))
    return grids


def _upright(grid: Grid, source: str, headers: Headers) -> Grid:
    """The grid with one item to a line, turned if the items stand side by side."""
    if not (found := turned(grid, headers)):
        return grid
    across, left_out = found
    notes = [Message("tables.across", source=source, count=len(across.lines) - 1)]
    for key, rows in (("tables.skipped", left_out), ("tables.hidden_rows", grid.hidden_rows)):
        places = [Message("tables.in_row", row=row) for row in rows[:1]]
        cell = next((quoted(_text(cells)) for number, cells in grid.lines if number in rows[:1]), "")
        notes += [Message(key, source=source, count=len(rows), place=place, cell=cell) for place in places]
    return replace(across, notes=(*grid.notes, *notes))


def _text(cells: Sequence[str | float]) -> str:
    return " | ".join(as_text(cell) for cell in cells if cell != "")


def _tables(
    grids: Sequence[Grid], source: str, headers: Headers
) -> tuple[list[tuple[Grid, Layout]], list[Message]]:
    """The grids that hold the table, and notes on the others."""
    layouts = [lay_out(grid, headers) for grid in grids]
    known = [headers.known(layout.header) for layout in layouts]
    best = max(range(len(grids)), key=lambda index: len(known[index]))
    # A sheet that has the figures, and lacks only their names, is refused for that rather than passed over.
    required = {column.name for column in headers.columns if column.required}
    required = {c.name for c in headers.columns if c.required and c.kind != "text"} or required
    enough = min(2, len(known[best]))
    headed = [i for i, names in enumerate(known) if names and len(names) >= enough and required <= names]
    if not headed or len(known[best]) < 2:
        _refuse_late_header(grids, source, headers, len(known[best]))
    if not known[best]:
        expected = [names_of(c) for c in [c for c in headers.columns if c.required] or headers.columns[:5]]
        first = [quoted(cell) for cell in grids[best].lines[0][1][:10]]
        raise InputError(Message("tables.no_header", source=source, expected=expected, first=first))
    headed = headed or [best]
    tables, unread, notes = [], [], [note for grid in grids for note in grid.notes]
    for index, grid in enumerate(grids):
        lender = max((other for other in headed if other <= index), default=headed[0])
        if index == lender:
            tables.append((grid, layouts[index]))
        elif not grids[lender].across and _continues(grid, layouts[lender], source, headers):
            tables.append((grid, replace(layouts[lender], above=[], body=grid.lines)))
            names = {"worksheet": grid.worksheet, "other": grids[lender].worksheet}
            notes.append(Message("tables.borrowed_header", source=source, **names))
        else:
            unread.append(grid)
    if unread:
        names_unread, count = [grid.worksheet for grid in unread], sum(len(grid.lines) for grid in unread)
        notes.append(Message("tables.unread_sheets", source=source, sheets=names_unread, count=count))
    if len(tables) > 1:
        notes.append(Message("tables.joined", source=source, sheets=[grid.worksheet for grid, _ in tables]))
    return tables, notes


def _refuse_late_header(grids: Sequence[Grid], source: str, headers: Headers, found: int) -> None:
    for grid in grids:
        for number, cells in islice(grid.lines, MAX_TITLE_ROWS + 1, FAR_LINES):
            if not any(map(is_figure, cells)) and len(headers.known(cells)) > max(found, 1):
                raise InputError(
                    Message("tables.late_header", source=source, row=number, limit=MAX_TITLE_ROWS)
                )


def _continues(grid: Grid, layout: Layout, source: str, headers: Headers) -> bool:
    """Whether a worksheet that has no header goes on with the table of another.

    If it only looks as if it might, it is refused.
    """
    lines = [line for line in grid.lines[:_SAMPLE_LINES] if any(map(is_figure, line[1]))]
    sheet = with_rows(_bare_sheet(grid, layout, source, headers), lines, {})
    if not lines or 2 * sum(map(_is_data(sheet), sheet.rows)) < len(lines):
        return False
    above = [cells for number, cells in grid.lines[:_SAMPLE_LINES] if number < lines[0][0]]
    has_other_header = any(len(cells) - cells.count("") > 1 for cells in above)
    if has_other_header or _width(lines) not in (_width(layout.heads), _width(layout.body[:_SAMPLE_LINES])):
        raise InputError(Message("tables.unclear_sheet", source=source, worksheet=grid.worksheet))
    return True


def _width(lines: Sequence[Line]) -> int:
    return max((i + 1 for _, cells in lines for i, cell in enumerate(cells) if cell != ""), default=0)


def _is_data(sheet: Sheet) -> Callable[[Row], bool]:
    """Tells a whole row of the table from a title or a line of something else."""
    numeric = sum(bool(h.column and h.column.kind != "text") for h in sheet.headings)

    def is_data(row: Row) -> bool:
        numbers = sum(isinstance(value, float) for value in row.values.values())
        return not row.problems and numbers >= max(1, min(2, numeric))

    return is_data


def _bare_sheet(grid: Grid, layout: Layout, source: str, headers: Headers) -> Sheet:
    """The sheet with its headings, before any row is read."""
    header_row = grid.across[0] if grid.across else layout.heads[0][0]
    headings, notes = headers.bind(layout.header, source, header_row, grid.across)
    form = (
        Message(f"tables.form_{DELIMITERS[grid.delimiter]}")
        if grid.delimiter
        else Message("tables.form_workbook", worksheet=grid.worksheet)
    )
    sheet = Sheet(source, form, header_row, tuple(headings), (), tuple(notes))
    return replace(sheet, across=bool(grid.across), worksheet=grid.worksheet)


def _sheet(grid: Grid, layout: Layout, source: str, headers: Headers, strict: bool) -> Sheet:
    bare = _bare_sheet(grid, layout, source, headers)
    for column in headers.columns:
        if column.required and not bare.heading(column.name):
            raise missing_column(source, bare.header_row, bare.headings, column)
    # A title may stand above the header, but not a row of the table, as after sorting it with its header.
    for row in filter(_is_data(bare), with_rows(bare, layout.above, {}).rows):
        raise InputError(Message("tables.data_above", source=source, row=row.number))
    data, others = data_lines(layout, bare, headers, strict)
    defaults = {
        c.name: c.default for c in headers.columns if c.default is not None and not bare.heading(c.name)
    }
    sheet = with_rows(bare, data, defaults, "" if grid.across else grid.delimiter)
    if sheet.rows:
        refuse_two_currencies(sheet, others)
    first_other = quoted(_text(others[0][1])) if others else ""
    notes = [
        *sheet.counted("tables.hidden_rows", grid.hidden_rows),
        *sheet.counted("tables.skipped", [number for number, _ in others], cell=first_other),
        *_encoding_notes(grid, sheet),
    ]
    if hidden := [h.label for h in sheet.headings if h.column and h.position in grid.hidden_columns]:
        notes.append(Message("tables.hidden_columns", source=source, columns=hidden))
    return replace(sheet, notes=(*sheet.notes, *notes))


def _encoding_notes(grid: Grid, sheet: Sheet) -> list[Message]:
    """A Russian header that was understood proves the encoding; otherwise it is a guess."""
    if not grid.encoding or any(h.column and re.search("[А-я]{2}", h.text) for h in sheet.headings):
        return []
    found = [(n, cell) for n, cells in grid.lines for cell in [c for c in cells if not str(c).isascii()][:1]]
    cell = quoted(found[0][1]) if found else ""
    return sheet.counted(
        "tables.encoding", [number for number, _ in found], encoding=grid.encoding, cell=cell
    )


def _joined(parts: Sequence[Sheet], source: str) -> Sheet:
    """The tables of several worksheets as one."""
    priced = [part for part in parts if part.currency]
    for other in (part for part in priced if part.currency != priced[0].currency):
        currencies = {"first": priced[0].currency, "second": other.currency}
        raise InputError(Message("tables.two_sheet_currencies", source=other.source, **currencies))
    rows, headings = [], list(parts[0].headings)
    for index, part in enumerate(parts):
        named = {heading.column.name for heading in headings if heading.column}
        headings += [h for h in part.headings if h.column and h.column.name not in named]
        for row in part.rows:
            number = RowNumber(row.number)
            number.part = index
            rows.append(Row(number, row.values, row.problems))
    form = Message("tables.form_workbook", worksheet=[part.worksheet for part in parts])
    currency = priced[0].currency if priced else ""
    return Sheet(
        source, form, parts[0].header_row, tuple(headings), tuple(rows), (), currency, parts=tuple(parts)
    )
