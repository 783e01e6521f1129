"""Turning the lines under a header into rows of values, and telling data from the other lines."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from drivesel.errors import InputError
from drivesel.inputs.tables.cells import (
    NumberReader,
    Value,
    currency_in,
    decimal_marks,
    figures_of,
    half_of,
    read_texts,
)
from drivesel.inputs.tables.columns import Cell
from drivesel.inputs.tables.grid import Line, as_text, cell_at, quoted
from drivesel.inputs.tables.headers import Headers, Heading, words
from drivesel.inputs.tables.layout import Layout, is_figure
from drivesel.inputs.tables.sheet import Row, Sheet
from drivesel.inputs.tables.units import MONEY
from drivesel.messages import Message

_TOTALS = re.compile(
    r"(grand |sub)?total( ?[:,].*| (for|of) .*)?|(итого|всего|сумма|общий итог)\b.*", re.IGNORECASE
)
_FOOTNOTE = re.compile(r"([*¹²³]|\d\) ).*|(примечани|прим\.|внимание|notes?\b).*|.*:", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d]{2}")
_SENTENCE = re.compile(r"(\S+ ){3}.*")
_CURRENCY_HEADER = re.compile(r"валют|вал\.|currency|curr?\b", re.IGNORECASE)
_OF_PRICES = re.compile(r"цен[аы]|стоимост|price", re.IGNORECASE)


def data_lines(layout: Layout, sheet: Sheet, headers: Headers, strict: bool) -> tuple[list[Line], list[Line]]:
    """The lines of data, and the others.

    Those are repeated headers and, unless ``strict``, subheadings, footnotes, totals, and a row that
    numbers the columns.
    """
    heads = [cells for _, cells in layout.heads]
    used = [heading for heading in sheet.headings if heading.column]
    numeric = [h.position for h in used if h.column and h.column.kind != "text"]
    # A text such as a scheme's name makes a row of data by itself. So does the row's own name, where no
    # column is required: a machine whose load was left out must not pass for a subheading.
    naming = headers.columns[0] if any(column.required for column in headers.columns) else None
    telling = [h.position for h in used if h.column and h.column.kind == "text" and h.column != naming]
    numbering = _numbering(layout) if not strict else None
    end = next((number for number, cells in reversed(layout.body) if _has_figure(cells, numeric)), 0)
    data: list[Line] = []
    others: list[Line] = []
    for line in layout.body:
        number, cells = line
        is_other = cells in heads or (cells == numbering and (line is layout.body[0] or len(cells) > 3))
        if not is_other and not _has_figure(cells, numeric):
            if len(headers.known(cells)) >= min(2, len(used)) and not any(map(is_figure, cells)):
                raise InputError(
                    Message("tables.second_header", source=sheet.source, place=sheet.place(number))
                )
            is_other = not strict and len(used) > 1 and _is_remark(cells, numeric, telling, number > end)
        elif not is_other and not strict:
            is_other = len(used) > 1 and _is_aside(cells, used)
        (others if is_other or (not strict and _is_total(cells)) else data).append(line)
    return data, others


def _has_figure(cells: Sequence[Cell], positions: Sequence[int]) -> bool:
    for position in positions:
        cell = cell_at(cells, position)
        if not isinstance(cell, str) or cell[:1].isdigit() or is_figure(cell):
            return True
    return False


def _first_text(cells: Sequence[Cell]) -> str:
    return as_text(next(filter(None, cells), ""))


def _is_total(cells: Sequence[Cell]) -> bool:
    return bool(_TOTALS.fullmatch(_first_text(cells)))


def _is_remark(cells: Sequence[Cell], numeric: Sequence[int], telling: Sequence[int], is_below: bool) -> bool:
    """Whether a line that has no figures is a subheading or a footnote, and not a row with bad cells."""
    filled = [position for position, cell in enumerate(cells) if cell != ""]
    if any(as_text(cell).startswith(("=", "#")) for cell in cells):
        return False
    if _FOOTNOTE.fullmatch(_first_text(cells)):
        return True
    if any(position in telling for position in filled):
        return False
    alone = len({cells[position] for position in filled}) == 1
    # Below the table, a signature or an address may reach into a column of figures.
    stray = len(set(filled) & set(numeric))
    return alone or stray <= is_below or bool(_SENTENCE.fullmatch(_first_text(cells)))


def _is_aside(cells: Sequence[Cell], used: Sequence[Heading]) -> bool:
    """Whether a line with figures is a subheading such as "3000 об/мин", or a footnote.

    None of its figures is one that its column could hold.
    """
    first = _first_text(cells)
    is_alone = len(cells) - cells.count("") == 1
    if not (_WORD.search(first) if is_alone else _FOOTNOTE.fullmatch(first)):
        return False
    for heading in used:
        (figure,) = figures_of(_cells(heading, [(0, list(cells))]))
        column = heading.column
        if (
            figure
            and column
            and column.kind != "text"
            and words(figure.unit) in map(words, ("", *column.units))
        ):
            return False
    return True


def _numbering(layout: Layout) -> list[Cell] | None:
    """The first line under the header, if it only numbers the columns: 1, 2, 3 and so on."""
    if len(layout.body) < 2:
        return None
    first, second = ([as_text(cell) for cell in cells if cell != ""] for _, cells in layout.body[:2])
    figures = [text for text in first if not (len(text) == 1 and text.isalpha())]
    counts = len(figures) > 2 and figures == [str(number + 1) for number in range(len(figures))]
    # Variant 1 may be for 2 kW at 3 rpm; then variant 2 follows it.
    may_be_data = len(figures) == 3 and (second[0] != "1" or figures != first) and is_figure(second[0])
    return layout.body[0][1] if counts and not may_be_data else None


def with_rows(sheet: Sheet, body: Sequence[Line], defaults: Mapping[str, Cell], delimiter: str = "") -> Sheet:
    """The sheet with these lines as its rows, and with notes on the cells that were not taken as written."""
    cells_of = {h.column.name: (h, _cells(h, body)) for h in sheet.headings if h.column}
    columns, readers = _read_columns(cells_of, delimiter)
    _check_currency_column(sheet, body, columns, readers)
    width = max(heading.position for heading in sheet.headings) + 1
    rows = []
    for (number, cells), *found in zip(body, *columns.values(), strict=True):
        values, problems = dict(defaults), []
        if delimiter and set(cells[width:]) - {""}:
            sizes = {"count": len(cells), "width": width}
            problems.append(Message("tables.extra_cells", source=sheet.source, row=number, **sizes))
        if _is_total(cells):
            problems.append(Message("tables.total_row", source=sheet.source, row=number))
        for name, value in zip(columns, found, strict=True):
            if isinstance(value, Message):
                problems.append(sheet.locate(number, name, value))
            elif value is not None:
                values[name] = value
        rows.append(Row(number, values, tuple(problems)))
    currency = next((reader.currency for reader in readers.values() if reader.currency), "")
    sheet = replace(sheet, rows=tuple(rows), currency=currency)
    notes = [note for name, each in readers.items() for note in _notes(sheet, each, *cells_of[name])]
    return replace(sheet, notes=(*sheet.notes, *notes))


def _cells(heading: Heading, body: Sequence[Line]) -> list[Cell]:
    cells = [cell_at(line, heading.position) for _, line in body]
    return [half_of(cell, heading.half) for cell in cells] if heading.half else cells


def _read_columns(
    cells_of: Mapping[str, tuple[Heading, list[Cell]]], delimiter: str
) -> tuple[dict[str, list[Value]], dict[str, NumberReader]]:
    # Long lists repeat few figures, so each is read once.
    figures = {
        name: dict(zip(distinct := list(dict.fromkeys(cells)), figures_of(distinct), strict=True))
        for name, (heading, cells) in cells_of.items()
        if heading.column and heading.column.kind != "text"
    }
    marks = {name: decimal_marks(list(found.values())) for name, found in figures.items()}
    # Where commas separate the cells, the point is the usual decimal mark.
    everywhere = set().union(*marks.values()) or ({"."} if delimiter == "," else set())
    columns, readers = {}, {}
    for name, (heading, cells) in cells_of.items():
        assert heading.column
        if name not in figures:
            columns[name] = read_texts(cells, heading.column)
            continue
        readers[name] = NumberReader(heading.column, heading.text, heading.scale, marks[name], everywhere)
        values = {cell: readers[name].read(cell, figure) for cell, figure in figures[name].items()}
        columns[name] = [values[cell] for cell in cells]
    return columns, readers


def _notes(sheet: Sheet, reader: NumberReader, heading: Heading, cells: Sequence[Cell]) -> list[Message]:
    name = reader.column.name
    scaled = set(cells) - reader.emptied - reader.converted - {""} if heading.scale != 1 else set()
    notes = []
    for key, chosen in (("converted", scaled), ("own_unit", reader.converted), ("emptied", reader.emptied)):
        if found := chosen and [(row, c) for row, c in zip(sheet.rows, cells, strict=True) if c in chosen]:
            about = {
                "column": heading.label,
                "name": name,
                "scale": heading.scale,
                "cell": quoted(found[0][1]),
            }
            notes += sheet.counted(f"tables.{key}", [row.number for row, _ in found], **about)
    return notes


def _check_currency_column(
    sheet: Sheet, body: Sequence[Line], columns: dict[str, list[Value]], readers: Mapping[str, NumberReader]
) -> None:
    """Hold the prices to a column that names their currency: by its header, or by standing next to them."""
    for name, reader in readers.items():
        price = sheet.heading(name)
        if reader.column.units != MONEY or price is None:
            continue
        for heading in (heading for heading in sheet.headings if not heading.column):
            texts = [as_text(cell) for cell in _cells(heading, body)]
            is_named = bool(_CURRENCY_HEADER.match(heading.text))
            if not is_named and abs(heading.position - price.position) != 1:
                continue
            codes = {text: currency_in(text) for text in set(texts) - {"", "-", "—"}}
            if not is_named and not all(code and not re.search(r"\d", t) for t, code in codes.items()):
                continue
            for index, text in enumerate(texts):
                if text in codes and isinstance(value := columns[name][index], float):
                    code = codes[text] or text.upper()
                    reader.currency = reader.currency or code
                    if code != reader.currency:
                        cell = quoted(f"{as_text(value)} {text}")
                        columns[name][index] = Message(
                            "tables.two_currencies", cell=cell, currency=reader.currency
                        )


def refuse_two_currencies(sheet: Sheet, others: Sequence[Line]) -> None:
    """A subheading such as "Цены в евро" holds for the rows below it."""
    currency = sheet.currency
    if not any(h.column and h.column.units == MONEY for h in sheet.headings):
        return
    for number, cells in others:
        text = " ".join(map(as_text, cells))
        named = {currency_in(word) for word in text.split()} - {""}
        if number < sheet.rows[-1].number and len(named) == 1 and _OF_PRICES.search(text):
            if currency and named != {currency}:
                problem = Message("tables.two_currencies", cell=quoted(text.strip()), currency=currency)
                place = sheet.place(number)
                raise InputError(
                    Message("tables.at_place", source=sheet.source, place=place, problem=problem)
                )
            (currency,) = named
