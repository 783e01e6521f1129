"""Where the header and the data lie in a grid: headers of several rows, and tables that run across."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from drivesel.inputs.tables.columns import Cell
from drivesel.inputs.tables.grid import MAX_COLUMNS, MAX_TITLE_ROWS, Grid, Line, as_text, cell_at
from drivesel.inputs.tables.headers import Headers, is_any_unit, split_unit, words
from drivesel.inputs.tables.numbers import parse_figure

# In a table that runs across, the names stand in one of the first columns.
_NAME_COLUMNS = 4
_MAX_HEADER_ROWS = 3
_UNSPLIT = re.compile(r"[,;|\t]")


@dataclass(frozen=True)
class Layout:
    """A grid's lines above the header, those of the header, and those below; and the header as one row."""

    above: list[Line]
    heads: list[Line]
    body: list[Line]
    header: list[Cell]


def is_figure(cell: Cell) -> bool:
    """Whether the cell is a number, alone or with a known unit."""
    if not isinstance(cell, str):
        return True
    figure = parse_figure(cell)
    return figure is not None and (not figure.unit or is_any_unit(figure.unit)) and not is_any_unit(cell)


def lay_out(grid: Grid, headers: Headers) -> Layout:
    lines = grid.lines
    first = last = headers.find(lines)
    header = lines[first][1]
    while last - first + 1 < _MAX_HEADER_ROWS:
        if last + 1 < len(lines) and _continues(header, lines[last + 1][1], headers):
            last += 1
            header = _stacked(header, lines[last][1], headers)
        elif first and _begins(lines[first - 1][1], header, headers):
            first -= 1
            header = _stacked(lines[first][1], header, headers)
        else:
            break
    body = lines[last + 1 :]
    if grid.delimiter == "," and all(len(cells) < len(header) for _, cells in body):
        header = _rejoined(header, headers)
    return Layout(lines[:first], lines[first : last + 1], body, header)


def _merit(header: Sequence[Cell], headers: Headers) -> tuple[int, int]:
    return len(headers.known(header)), -headers.rivals(header)


def _continues(header: Sequence[Cell], cells: Sequence[Cell], headers: Headers) -> bool:
    """Whether the row under the header holds its units, or divides its columns."""
    pairs = [
        (above, cell) for above, cell in zip_longest(header, cells, fillvalue="") if cell not in ("", above)
    ]
    if any(is_figure(cell) for above, cell in pairs if headers.fits(above)):
        return False
    if any(headers.is_unit(above, cell) for above, cell in pairs):
        return True
    if len(pairs) < 2 or any(is_figure(cell) for _, cell in pairs):
        return False
    before, after = (len(headers.known(row)) for row in (header, _stacked(header, cells, headers)))
    divides = any(above == "" for above, _ in pairs) and len(pairs) < sum(cell != "" for cell in header) + 1
    has_symbols = sum(bool(split_unit(as_text(cell))[1]) for _, cell in pairs) > 1
    return after > before or ((divides or has_symbols) and after == before)


def _begins(cells: Sequence[Cell], header: Sequence[Cell], headers: Headers) -> bool:
    """Whether the row over the header is its upper tier, and not a title."""
    if sum(cell != "" for cell in cells) < 2 or any(map(is_figure, cells)):
        return False
    stacked = _stacked(cells, header, headers)
    # Over bare units, the upper tier says what is measured.
    names_units = any(a != "" and is_any_unit(as_text(b)) for a, b in zip(cells, header, strict=False))
    return _merit(stacked, headers) > _merit(header, headers) or (names_units and bool(headers.known(cells)))


def _stacked(upper: Sequence[Cell], lower: Sequence[Cell], headers: Headers) -> list[Cell]:
    """Two rows of header as one. An upper cell reaches over the empty ones to its right."""
    header: list[Cell] = []
    reaching = ""
    for own, below in zip_longest(map(as_text, upper), map(as_text, lower), fillvalue=""):
        above = own or (reaching if below else "")
        reaching = above if below not in ("", above) else ""
        is_repeated = headers.fits(above) and words(below) == words(above)[-len(words(below)) :]
        if not above or below in ("", above) or is_repeated:
            header.append(above or below)
            continue
        name, unit = split_unit(above)
        joined = f"{name} {below}, {unit}" if unit and not split_unit(below)[1] else f"{above}, {below}"
        if is_any_unit(below):
            joined = f"{name if not own else above}, {below}"
        stands_alone = headers.fits(below) and not is_any_unit(below) and not headers.rules_out(above, below)
        if stands_alone and not (headers.fits(joined) and headers.fits(above)):
            joined = f"{below}, {unit}" if unit and not split_unit(below)[1] else below
        header.append(joined)
    return header


def _rejoined(header: Sequence[Cell], headers: Headers) -> list[Cell]:
    """The header in which an unquoted "Power, kW" was split at its comma."""
    joined = list(header[:1])
    for before, cell in pairwise(header):
        if headers.is_unit(before, cell):
            joined[-1] = f"{before}, {cell}"
        else:
            joined.append(cell)
    return joined


def score(lines: Sequence[Line], headers: Headers) -> int:
    """How many columns the lines name at best, in any one row or down the page."""
    # A whole line of another delimiter may end in a unit, and hold a cue.
    lines = [
        line for line in lines if len(line[1]) > 1 or not _UNSPLIT.search(split_unit(as_text(line[1][0]))[0])
    ]
    in_a_row = max(
        (len(headers.known(cells)) for _, cells in lines if not any(map(is_figure, cells))), default=0
    )
    return max(in_a_row, headers.score(lines), _labels(lines, headers)[0])


def _labels(lines: Sequence[Line], headers: Headers) -> tuple[int, int, dict[int, str]]:
    """Of a table that may run across: how many columns it names, where its data begin, and each line's name.

    A name may be spread over cells, as in "Тяговая сила | F | кН".
    """
    lines = _with_units_rejoined(lines[: 2 * MAX_TITLE_ROWS])
    best: tuple[int, int, dict[int, str]] = (0, 0, {})
    for start in range(1, _NAME_COLUMNS + 1):
        labels = {index: _label(cells[:start], headers) for index, (_, cells) in enumerate(lines)}
        named = [index for index, label in labels.items() if headers.fits(label)]
        firsts = [cell_at(lines[index][1], start) for index in named]
        # Words under the first heading would be symbols or units, which belong to the names.
        if 2 * sum(map(is_figure, firsts)) >= len(firsts) > 0:
            count = len(headers.known([labels[index] for index in named]))
            return max(best, (count, start, labels), key=lambda found: found[0])
    return best


def _with_units_rejoined(lines: Sequence[Line]) -> Sequence[Line]:
    """Where an unquoted "F, кН" was split at its comma, the line is a cell longer than that of the names."""

    def is_split(cells: Sequence[Cell]) -> bool:
        return len(cells) > 2 and is_any_unit(as_text(cells[1])) and is_figure(cells[2]) and cells[-1] != ""

    whole = {len(cells) for _, cells in lines if len(cells) > 1 and cells[1] != "" and not is_split(cells)}
    return [
        (n, [f"{cells[0]}, {cells[1]}", *cells[2:]] if is_split(cells) and len(cells) - 1 in whole else cells)
        for n, cells in lines
    ]


def _label(cells: Sequence[Cell], headers: Headers) -> str:
    texts = [as_text(cell) for cell in cells if not is_figure(cell) and as_text(cell).strip("-–— ")]
    if len(texts) > 2 and not headers.fits(", ".join(texts)) and headers.fits(f"{texts[0]}, {texts[-1]}"):
        return f"{texts[0]}, {texts[-1]}"
    return ", ".join(dict.fromkeys(texts))


def turned(grid: Grid, headers: Headers) -> tuple[Grid, list[int]] | None:
    """The grid with its columns as lines, if its names run down the page; and the rows left out of it."""
    count, start, labels = _labels(grid.lines, headers)
    if count < 2 or count <= headers.score(grid.lines) or len(grid.lines) > MAX_COLUMNS:
        return None
    lines = [
        (number, labels.get(index) or _label(cells[:start], headers), cells[start:])
        for index, (number, cells) in enumerate(_with_units_rejoined(grid.lines))
    ]
    first = next(
        i for i, (_, label, data) in enumerate(lines) if headers.fits(label) and any(map(is_figure, data))
    )
    left_out = [number for number, _, data in lines[first:] if set(data) <= {""}]
    kept = [line for line in lines[first:] if line[0] not in left_out]
    width = max(max(i for i, cell in enumerate(data) if cell != "") for _, _, data in kept) + 1
    kept[:0] = _rows_above(lines[:first], kept, width, headers)
    columns: list[Line] = [
        (start + index + 1, cells)
        for index in range(width)
        if set(cells := [cell_at(data, index) for _, _, data in kept]) != {""}
    ]
    across = replace(
        grid,
        lines=[
            (start, [label for _, label, _ in kept]),
            *(c for c in columns if c[0] - 1 not in grid.hidden_columns),
        ],
        hidden_rows=tuple(number for number, _ in columns if number - 1 in grid.hidden_columns),
        hidden_columns=frozenset(),
        across=tuple(number for number, _, _ in kept),
    )
    return across, left_out


_Labelled = tuple[int, str, list[Cell]]
_OF_ANY_TABLE = re.compile(
    r"|(исходные )?данные.*|(наименование )?(параметр|величин|показател|характеристик).*|parameters?\b.*"
    r"|quantity.*|data|№.*|no\W*",
    re.IGNORECASE,
)


def _rows_above(
    lines: list[_Labelled], kept: list[_Labelled], width: int, headers: Headers
) -> list[_Labelled]:
    """The rows over the first figures that belong to the table. One of them may hold the items' names."""
    rows = [line for line in lines if 2 * sum(cell != "" for cell in line[2]) > width]
    name = headers.columns[0]
    if name.kind == "text" and name.name not in headers.known([label for _, label, _ in rows + kept]):
        for index, (number, label, data) in reversed(list(enumerate(rows))):
            if _OF_ANY_TABLE.fullmatch(label):
                rows[index] = (number, name.name, data)
                break
    return rows
