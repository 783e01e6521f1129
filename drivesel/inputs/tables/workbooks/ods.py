"""The marks of an .ods workbook's sheets (OpenDocument 1.2, part 1, clause 9)."""

from __future__ import annotations

import io
from collections.abc import Callable
from itertools import product
from xml.etree.ElementTree import Element, fromstring, iterparse

from drivesel.inputs.tables.grid import MAX_CELLS, MAX_COLUMNS
from drivesel.inputs.tables.workbooks.marks import ERROR_TEXT, Marks, unit_of_literal

_TABLE, _OFFICE, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("table", "office", "style", "datastyle")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_HIDDEN = ("collapse", "filter")


def ods_marks(part: Callable[[str], bytes]) -> dict[str, Marks]:
    """The marks by the worksheet's name. ``part`` gives a file of the archive, or nothing."""
    units: dict[str, str] = {}
    for element in fromstring(part("styles.xml") or b"<none/>").iter():
        _learn_style(element, units)
    found, sheet = {}, _Sheet(units)
    for _, element in iterparse(io.BytesIO(part("content.xml"))):
        if element.tag == _TABLE + "table-row":
            sheet.add_row(element)
            element.clear()
        elif element.tag == _TABLE + "table-column":
            sheet.add_column(element)
        elif element.tag == _TABLE + "table":
            found[element.get(_TABLE + "name", "")], sheet = sheet.marks, _Sheet(units)
        else:
            _learn_style(element, units)
    return found


def _learn_style(element: Element, units: dict[str, str]) -> None:
    """Note the unit that a number's style shows, and that of a cell's style that uses it."""
    if element.tag in (_NUMBER + "number-style", _NUMBER + "currency-style"):
        units[element.get(_STYLE + "name", "")] = unit_of_literal("".join(element.itertext()))
    elif element.tag == _STYLE + "style":
        used = element.get(_STYLE + "data-style-name") or element.get(_STYLE + "parent-style-name", "")
        units[element.get(_STYLE + "name", "")] = units.get(used, "")


def _count(element: Element, attribute: str) -> int:
    return int(element.get(_TABLE + attribute, 1))


class _Sheet:
    def __init__(self, units: dict[str, str]) -> None:
        self.marks, self._units = Marks(), units
        self._column_styles: list[str] = []
        self._row = 1

    def add_column(self, column: Element) -> None:
        first = len(self._column_styles)
        count = min(_count(column, "number-columns-repeated"), MAX_COLUMNS - first)
        self._column_styles += [column.get(_TABLE + "default-cell-style-name", "")] * count
        if column.get(_TABLE + "visibility") in _HIDDEN:
            self.marks.hidden_columns.update(range(first, first + count))

    def add_row(self, row: Element) -> None:
        rows = range(self._row, self._row + _count(row, "number-rows-repeated"))
        self._row, start = rows.stop, 0
        for cell in row:
            columns = range(start, start + _count(cell, "number-columns-repeated"))
            start = columns.stop
            if len(cell) or cell.get(_OFFICE + "value-type") or cell.get(_TABLE + "formula"):
                self.marks.reach(rows[-1], columns[-1])
                if self.marks.height * self.marks.width > MAX_CELLS:
                    return
                self._add_cell(cell, rows, columns)
        if row.get(_TABLE + "visibility") in _HIDDEN and self.marks.height == rows[-1]:
            self.marks.hidden_rows.update(rows)

    def _add_cell(self, cell: Element, rows: range, columns: range) -> None:
        kind, formula = cell.get(_OFFICE + "value-type"), cell.get(_TABLE + "formula")
        if (spanned := _count(cell, "number-rows-spanned")) > 1:
            self.marks.merges[rows[0], columns[0]] = rows[0] + spanned - 1
        text = ERROR_TEXT if cell.get(_CALC_TYPE) == "error" else ""
        if formula and not kind and not len(cell):
            text = "=" + formula.partition("=")[2]
        if text:
            self.marks.texts.update(dict.fromkeys(product(rows, columns), text))
        style = cell.get(_TABLE + "style-name") or "".join(self._column_styles[columns[0] : columns[0] + 1])
        unit = "%" if kind == "percentage" else cell.get(_OFFICE + "currency") or self._units.get(style)
        if unit:
            self.marks.units.update(dict.fromkeys(product(rows, columns), unit))
