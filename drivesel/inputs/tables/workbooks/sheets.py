"""A workbook's sheets as grids of the cells that a person sees."""

from __future__ import annotations

import datetime
import io
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from drivesel.errors import InputError
from drivesel.inputs.tables.columns import Cell
from drivesel.inputs.tables.grid import MAX_BYTES, MAX_CELLS, Grid, collect, too_large
from drivesel.inputs.tables.workbooks.marks import Marks
from drivesel.inputs.tables.workbooks.ods import ods_marks
from drivesel.inputs.tables.workbooks.xls import xls_marks
from drivesel.inputs.tables.workbooks.xlsx import xlsx_marks
from drivesel.messages import Message


def read_workbook(data: bytes, source: str, max_rows: int) -> list[Grid]:
    """The visible worksheets that hold anything. A formula gives its saved value, or else its own text."""
    try:
        return _grids(data, source, max_rows)
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # A damaged workbook fails in zipfile, XML or calamine in many ways, and calamine's panic is no Exception.
    except BaseException as error:
        raise InputError(Message("tables.bad_workbook", source=source)) from error


def _grids(data: bytes, source: str, max_rows: int) -> list[Grid]:
    by_name = _marks_of_archive(data, source) if data.startswith(b"PK") else {}
    in_order = list(by_name.values()) or xls_marks(data)
    # calamine holds a sheet as a full rectangle, so one far-off cell could fill the memory.
    if sum(marks.height * marks.width for marks in in_order) > MAX_CELLS:
        raise too_large(source, max_rows)
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    by_name = by_name or dict(zip(book.sheet_names, in_order, strict=True))
    grids, hidden = [], []
    for sheet in book.sheets_metadata:
        if sheet.typ != SheetTypeEnum.WorkSheet or not (marks := by_name[sheet.name]).height:
            continue
        if sheet.visible != SheetVisibleEnum.Visible:
            hidden.append(sheet.name)
            continue
        values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
        lines = collect(_filled_down(_rows(values, marks), marks), source, max_rows)
        grids.append(
            Grid(
                [line for line in lines if line[0] not in marks.hidden_rows],
                worksheet=sheet.name,
                hidden_rows=tuple(number for number, _ in lines if number in marks.hidden_rows),
                hidden_columns=frozenset(marks.hidden_columns),
            )
        )
    notes = (Message("tables.hidden_sheets", source=source, sheets=hidden),) if hidden else ()
    return [replace(grid, notes=notes) for grid in grids]


def _marks_of_archive(data: bytes, source: str) -> dict[str, Marks]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_BYTES:
            raise InputError(Message("tables.unpacks_too_large", source=source, megabytes=MAX_BYTES >> 20))
        # 1С and other programs spell the parts' names in another case than they refer to them by.
        parts = {
            entry.filename.lower().replace("\\", "/"): archive.read(entry)
            for entry in archive.infolist()
            if entry.filename.lower().endswith((".xml", ".rels"))
        }
    # No spreadsheet declares entities, and they can expand far past the unpacked size.
    if any(b"<!ENTITY" in content.replace(b"\0", b"") for content in parts.values()):
        raise ValueError("entities are declared")
    read = ods_marks if "content.xml" in parts else xlsx_marks
    return read(lambda name: parts.get(name.lower(), b""))


def _rows(values: Sequence[Sequence[object]], marks: Marks) -> Iterator[list[Cell]]:
    texts: dict[int, list[tuple[int, str]]] = {}
    for (number, position), text in marks.texts.items():
        texts.setdefault(number, []).append((position, text))
    for number in range(1, max(len(values), marks.height) + 1):
        row = [
            value if isinstance(value, str) else _cell(value, marks.units.get((number, position), ""))
            for position, value in enumerate(values[number - 1] if number <= len(values) else ())
        ]
        for position, text in texts.get(number, ()):
            row += [""] * (position + 1 - len(row))
            row[position] = text
        yield row


@lru_cache(maxsize=4096, typed=True)
def _cell(value: object, unit: str) -> Cell:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if not isinstance(value, int | float):
        return str(value)
    # Fifteen digits are what Excel shows; the rest is noise from its arithmetic.
    if not unit:
        return float(f"{value:.15g}")
    digits = f"{value * 100:.12g}" if unit == "%" else f"{value:.15g}"
    # A fourth decimal keeps the point from being taken for a mark of thousands.
    return digits + "0" * (len(digits.partition(".")[2]) == 3) + ("%" if unit == "%" else f" {unit}")


def _filled_down(rows: Iterable[list[Cell]], marks: Marks) -> Iterator[list[Cell]]:
    """A cell that is merged over several rows holds for each of them that has anything of its own."""
    starts: dict[int, list[tuple[int, int]]] = {}
    for (top, left), bottom in marks.merges.items():
        starts.setdefault(top, []).append((left, bottom))
    reaching: dict[int, tuple[int, Cell]] = {}
    for number, row in enumerate(rows, 1):
        if reaching:
            reaching = {place: merged for place, merged in reaching.items() if merged[0] >= number}
        if reaching and any(cell != "" for cell in row):
            row += [""] * (max(reaching) + 1 - len(row))
            for place, (_, cell) in reaching.items():
                row[place] = cell
        for place, bottom in starts.get(number, ()):
            if place < len(row):
                reaching[place] = bottom, row[place]
        yield row
