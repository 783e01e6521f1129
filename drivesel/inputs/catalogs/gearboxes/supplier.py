"""Reading a supplier's table of gearboxes or gearmotors."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from drivesel.inputs.catalogs.gearboxes import words as said
from drivesel.inputs.catalogs.gearboxes.columns import COLUMNS
from drivesel.inputs.catalogs.gearboxes.completion import Completion
from drivesel.inputs.catalogs.gearboxes.heads import HeadReader, joined_words
from drivesel.inputs.catalogs.gearboxes.layout import Layout
from drivesel.inputs.catalogs.gearboxes.notes import with_notes
from drivesel.inputs.catalogs.table import CatalogTable
from drivesel.inputs.tables.reader import Sheet, read_grids, read_table

MAX_ROWS = 200_000


@dataclass(frozen=True)
class SupplierTable:
    """The table, and the file as it was understood: if it ran ``across``, as a plain list."""

    table: CatalogTable
    sheet: Sheet
    gearmotors: bool
    across: bool
    added: tuple[str, ...]  # the columns of ``sheet`` that came from titles


def read_supplier(path: Path) -> SupplierTable:
    """Read a table in any of its layouts. Raises InputError."""
    layout = Layout()
    sheet = read_table(path, COLUMNS, MAX_ROWS, reshape=layout)
    reading = Completion(sheet, layout, path)
    table = with_notes(reading.table())
    return SupplierTable(table, reading.sheet, reading.gearmotors, layout.across, tuple(layout.stated))


def holds_gearboxes(path: Path) -> bool:
    """Whether a file that may be a motor list has the headers or the title of a table of gearboxes."""
    reader = HeadReader()
    for grid in read_grids(path, COLUMNS, MAX_ROWS):
        span = reader.span(grid.lines) or slice(0, 1)
        rows = [cells for _, cells in grid.lines[: span.stop + 1]]
        # Motor lists have a torque and a speed too, and head their current "I" and their voltage "U".
        ratios = [head for head in reader.heads(rows[span]) if head.name == "ratio"]
        if any(
            head.text not in ("I", "U", "In", "Iн", "Uн", "Iном", "Uном") for head in ratios
        ) or said.names_gearboxes(" ".join(map(joined_words, rows))):
            return True
    return False
