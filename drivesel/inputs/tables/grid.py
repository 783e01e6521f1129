"""A file as rows of cells, before any meaning is given to them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from drivesel.errors import InputError
from drivesel.inputs.tables.columns import Cell
from drivesel.messages import Message

# Limits far above real use, so that a wrong file is refused before it fills the memory.
MAX_BYTES = 50 * 2**20
MAX_ROWS = 1_000_000
MAX_CELLS = 20_000_000
MAX_COLUMNS = 1000
MAX_TEXT_LENGTH = 500
# How many rows of title may stand above the header.
MAX_TITLE_ROWS = 50
# How far down a header is sought, in order to say that it is too far.
FAR_LINES = 1000
# Counting empty rows too: twice the height of an Excel sheet.
_MAX_LINES = 2**21

# A row of nothing but these is as good as empty.
_RULING = "-–—_ "
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))

# A row's number as a spreadsheet shows it, and its cells.
Line = tuple[int, list[Cell]]


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, of a text file with this ``delimiter`` or of this ``worksheet``.

    Hidden rows are not among the ``lines``, but hidden columns are in them. ``encoding`` is set if it
    had to be guessed. ``notes`` are passed on to the user. A grid that was turned has ``across``: the
    file's row that each position of a line came from; a line's number is then that of a column.
    """

    lines: list[Line]
    delimiter: str = ""
    worksheet: str = ""
    encoding: str = ""
    hidden_rows: tuple[int, ...] = ()
    hidden_columns: frozenset[int] = frozenset()
    notes: tuple[Message, ...] = ()
    across: tuple[int, ...] = ()


@lru_cache(maxsize=4096)
def tidy(cell: Cell) -> Cell:
    """Text with single plain spaces, and none at its ends."""
    if not isinstance(cell, str):
        return cell
    # Printable text has no invisible characters. "_x000D_" is how Excel escapes a carriage return.
    visible = cell if cell.isprintable() else cell.translate(_INVISIBLE)
    return " ".join(visible.replace("_x000D_", " ").split())


def cell_at(cells: Sequence[Cell], position: int) -> Cell:
    return cells[position] if position < len(cells) else ""


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def quoted(cell: Cell, length: int = 60) -> str:
    """A cell, cut short enough to stand in a message."""
    text = as_text(cell)
    return text if len(text) <= length else text[:length] + "…"


def collect(rows: Iterable[Sequence[Cell]], source: str, max_rows: int) -> list[Line]:
    """Number and tidy the rows, leave out the empty ones, and refuse a table past the limits."""
    lines: list[Line] = []
    count = 0
    for number, row in enumerate(rows, 1):
        count += len(row) + 1
        if count > MAX_CELLS or number > _MAX_LINES:
            raise too_large(source, max_rows)
        cells = list(map(tidy, row))
        if not any(not isinstance(cell, str) or cell.strip(_RULING) for cell in cells):
            continue
        if len(lines) > max(max_rows, MAX_COLUMNS) + MAX_TITLE_ROWS or set(cells[MAX_COLUMNS:]) - {""}:
            raise too_large(source, max_rows)
        lines.append((number, cells[:MAX_COLUMNS]))
    return lines


def too_large(source: str, max_rows: int) -> InputError:
    return InputError(
        Message("tables.too_large", source=source, rows=max_rows, columns=MAX_COLUMNS, cells=MAX_CELLS)
    )
