"""CSV and TSV text, split at whichever delimiter makes sense of its header."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from drivesel.errors import InputError
from drivesel.inputs.tables.grid import FAR_LINES, MAX_TITLE_ROWS, Grid, Line, collect
from drivesel.messages import Message

# The comma is last, so that in a table of one column it is a decimal mark.
DELIMITERS = {";": "semicolon", "\t": "tab", "|": "bar", ",": "comma"}
_SAMPLE_CHARACTERS = 65_536
_SAMPLE_LINES = 4 * MAX_TITLE_ROWS
_QUOTED = re.compile(r'"[^"]*"')


def read_delimited(text: str, source: str, max_rows: int, score: Callable[[list[Line]], int]) -> Grid:
    """The cells of a text. ``score`` says how many known columns a way of splitting it reveals."""
    sample = text[:_SAMPLE_CHARACTERS]

    def merit(delimiter: str, count: int) -> int:
        rows = csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter, skipinitialspace=True)
        return score(list(enumerate(islice((list(row) for row in rows if any(row)), count))))

    if declared := re.match(r'"?sep=([;,\t|])', text):
        delimiter = declared[1]
    else:
        merits = {each: merit(each, MAX_TITLE_ROWS + 1) for each in _possible_delimiters(sample)}
        if max(merits.values()) < 2:
            merits = {each: merit(each, FAR_LINES) for each in merits}
        delimiter = max(merits, key=merits.__getitem__)
    try:
        rows = csv.reader(
            io.StringIO(text, newline=""), strict=True, delimiter=delimiter, skipinitialspace=True
        )
        return Grid(collect(rows, source, max_rows), delimiter)
    except csv.Error:
        return Grid(collect(_loosely_quoted(text, delimiter, source), source, max_rows), delimiter)


def _possible_delimiters(sample: str) -> list[str]:
    """Where another delimiter stands in every row of figures and in a row of words, commas are punctuation.

    Split at its commas, "Вариант;P, кВт;n, об/мин" would show two units that pass for headers.
    """
    lines = _QUOTED.sub("", sample).splitlines()[:_SAMPLE_LINES]
    with_commas = [line for line in lines if "," in line]
    for delimiter in list(DELIMITERS)[:-1]:
        holding = [line for line in lines if delimiter in line]
        both = [line for line in holding if "," in line]
        if len(holding) > 1 and len(holding) >= len(with_commas) - len(both) and _heads(holding[0], lines):
            return list(DELIMITERS)[:-1]
    return list(DELIMITERS)


def _heads(line: str, lines: list[str]) -> bool:
    """Whether the line is not one of the rows under a comma-separated header of as many cells."""
    above = lines[: lines.index(line)]
    return not ("," in line and any(other.count(",") == line.count(",") for other in above))


def _loosely_quoted(text: str, delimiter: str, source: str) -> Iterator[list[str]]:
    """Rows with stray quotes. None may span lines, or an open quote would swallow the rows below it."""
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    number = 1
    try:
        for row in rows:
            if rows.line_num != number:
                break
            yield row
            number += 1
        else:
            return
    except csv.Error:
        pass
    raise InputError(Message("tables.open_quote", source=source, row=number))
