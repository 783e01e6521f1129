"""The marks of an .xlsx workbook's sheets (ECMA-376, part 1, clause 18)."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring, iterparse

from drivesel.inputs.tables.grid import MAX_COLUMNS
from drivesel.inputs.tables.workbooks.marks import (
    BUILT_IN_FORMATS,
    ERROR_TEXT,
    Address,
    Marks,
    unit_of_format,
)

_TRUE = ("1", "true")
_DIGITS = "0123456789"


def xlsx_marks(part: Callable[[str], bytes]) -> dict[str, Marks]:
    """The marks by the worksheet's name. ``part`` gives a file of the archive, or nothing."""
    book = fromstring(part("xl/workbook.xml"))
    targets = {
        link.get("Id"): link.get("Target", "") for link in fromstring(part("xl/_rels/workbook.xml.rels"))
    }
    # A program that writes formulas without computing them saves 0, and asks Excel to compute on loading.
    uncomputed = any(each.get("fullCalcOnLoad") in _TRUE for each in book.iterfind("{*}calcPr"))
    units = list(_units_of_styles(part("xl/styles.xml")))
    marks = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        target = targets.get(next((v for key, v in sheet.items() if key.endswith("}id")), ""), "")
        if content := part("xl/" + target.lstrip("/").removeprefix("xl/")):
            marks[sheet.get("name", "")] = _sheet_marks(content, units, uncomputed)
    return marks


def _units_of_styles(content: bytes) -> Iterator[str]:
    styles = fromstring(content or b"<none/>")
    codes = BUILT_IN_FORMATS | {
        int(each.get("numFmtId", 0)): each.get("formatCode", "")
        for each in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    units = {number: unit_of_format(code) for number, code in codes.items()}
    for style in styles.iterfind("{*}cellXfs/{*}xf"):
        yield units.get(int(style.get("numFmtId", 0)), "")


def _sheet_marks(content: bytes, units: Sequence[str], uncomputed: bool) -> Marks:
    marks, row = Marks(), 0
    unit_of = {str(style): unit for style, unit in enumerate(units) if unit}
    for _, element in iterparse(io.BytesIO(content)):
        tag = element.tag
        if tag.endswith("}row"):
            row = int(element.get("r", row + 1))
            if element.get("hidden") in _TRUE or element.get("ht") == "0":
                marks.hidden_rows.add(row)
            _mark_cells(element, row, marks, unit_of, uncomputed)
            element.clear()
        elif tag.endswith("}col") and element.get("hidden") in _TRUE:
            last = min(int(element.get("max", 0)), MAX_COLUMNS)
            marks.hidden_columns.update(range(max(int(element.get("min", 1)) - 1, 0), last))
        elif tag.endswith("}mergeCell"):
            first, _, end = element.get("ref", "").partition(":")
            marks.merges[_address(first)] = _address(end or first)[0]
    return marks


def _mark_cells(cells: Element, row: int, marks: Marks, unit_of: dict[str, str], uncomputed: bool) -> None:
    column = -1
    for cell in cells:
        if reference := cell.get("r"):
            row, column = _address(reference)
        else:
            column += 1
        if not len(cell):
            continue
        marks.reach(row, column)
        if unit := unit_of.get(cell.get("s", "0")):
            marks.units[row, column] = unit
        kind = cell.get("t")
        if kind == "e":
            marks.texts[row, column] = cell.findtext("{*}v") or ERROR_TEXT
        elif cell[0].tag.endswith("}f"):
            saved = cell.findtext("{*}v")
            if (not saved and kind not in ("s", "str")) or (uncomputed and saved == "0" and kind != "s"):
                marks.texts[row, column] = "=" + (cell[0].text or "…")


def _address(reference: str) -> Address:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), _position(letters)


@lru_cache(maxsize=MAX_COLUMNS)
def _position(letters: str) -> int:
    position = 0
    for letter in letters.upper():
        position = 26 * position + ord(letter) - ord("A") + 1
    return position - 1
