"""The marks of an .xlsx workbook's sheets (ECMA-376, part 1, clause 18)."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from xml.etree.ElementTree import fromstring
from xml.parsers.expat import ParserCreate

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
            marks[sheet.get("name", "")] = _SheetScan(units, uncomputed).marks(content)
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


class _SheetScan:
    """Gathers marks as a sheet's XML streams by. It builds no tree: a long list has a million elements."""

    def __init__(self, units: Sequence[str], uncomputed: bool) -> None:
        self._unit_of = {str(style): unit for style, unit in enumerate(units) if unit}
        self._uncomputed = uncomputed
        self._marks = Marks()
        self._row, self._column = 0, -1
        self._cell: dict[str, str] = {}
        # The texts of the formula and the value, in a cell that has a formula or an error.
        self._texts: dict[str, str] = {}
        self._parser = ParserCreate()
        self._parser.StartElementHandler = self._start

    def marks(self, content: bytes) -> Marks:
        self._parser.Parse(content, True)
        return self._marks

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.partition(":")[2]
        marks = self._marks
        if tag == "c":
            self._cell = attributes
            letters = attributes.get("r", "").rstrip(_DIGITS)
            self._column = _position(letters) if letters else self._column + 1
            self._row = int(attributes["r"][len(letters) :]) if letters else self._row
        elif tag in ("v", "is", "f") and self._row:
            self._start_content(tag)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), -1
            if attributes.get("hidden") in _TRUE or attributes.get("ht") == "0":
                marks.hidden_rows.add(self._row)
        elif tag == "col" and attributes.get("hidden") in _TRUE:
            last = min(int(attributes.get("max", 0)), MAX_COLUMNS)
            marks.hidden_columns.update(range(max(int(attributes.get("min", 1)) - 1, 0), last))
        elif tag == "mergeCell":
            first, _, end = attributes.get("ref", "").partition(":")
            marks.merges[_address(first)] = _address(end or first)[0]
        elif tag == "extLst":
            # Extensions have formulas of their own, which are in no cell.
            self._row = 0

    def _start_content(self, tag: str) -> None:
        marks, cell = self._marks, self._cell
        marks.reach(self._row, self._column)
        if self._unit_of and (unit := self._unit_of.get(cell.get("s", "0"))):
            marks.units[self._row, self._column] = unit
        if tag == "f" or self._texts or cell.get("t") == "e":
            self._texts[tag] = ""
            self._parser.CharacterDataHandler = lambda text: self._texts.update(
                {tag: self._texts[tag] + text}
            )
            self._parser.EndElementHandler = self._end

    def _end(self, tag: str) -> None:
        self._parser.CharacterDataHandler = None
        if tag.rpartition(":")[2] != "c":
            return
        kind, saved = self._cell.get("t"), self._texts.get("v")
        is_text = kind in ("s", "str", "inlineStr")
        if kind == "e":
            self._marks.texts[self._row, self._column] = saved or ERROR_TEXT
        elif (not saved and not is_text) or (self._uncomputed and saved == "0" and kind != "s"):
            self._marks.texts[self._row, self._column] = "=" + (self._texts.get("f") or "…")
        self._texts, self._parser.EndElementHandler = {}, None


def _address(reference: str) -> Address:
    letters = reference.rstrip(_DIGITS)
    return int(reference[len(letters) :]), _position(letters)


@lru_cache(maxsize=MAX_COLUMNS)
def _position(letters: str) -> int:
    position = 0
    for letter in letters.upper():
        position = 26 * position + ord(letter) - ord("A") + 1
    return position - 1
