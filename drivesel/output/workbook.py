"""A selection as an Excel workbook: the shortlist, the front, the duty, the parts and stock units."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from functools import cache
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Literal

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from drivesel.api.stock_drive import StockDrive
from drivesel.errors import InputError
from drivesel.messages import Message, harmless, text
from drivesel.output import figures, open_drive_parts, parts, stock, titles
from drivesel.output.answer import answer
from drivesel.output.export import Export
from drivesel.output.worksheet import ColumnSheet
from drivesel.storage.files import replacing
from drivesel.trains.housing import SIDES
from drivesel.version import __version__

MOST_ROWS = 1_048_575  # Excel's, less the header
DRIVES_WITH_PARTS = 100
VIEWS: tuple[Literal["shortlist", "pareto"], ...] = ("shortlist", "pareto")  # in every workbook
CREATED = datetime(1980, 1, 1)  # no clock, so that the same input gives the same bytes
NUMBER_WIDTH, WIDEST, FILTER_BUTTON = 9, 70, 3  # in characters
LABEL_WIDTH, ANSWER_WIDTH = 12, 110
HEADER_LINES, LINE_POINTS = 4, 15
HEADER = {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#1F3A5F", "font_color": "#FFFFFF"}
# How figures are shown, by the end of a column's name; the cell holds every digit. Designed sizes such as
# modules, and sizes that follow exactly from them, are shown whole.
SHOWN = {
    "0.000": ("efficiency", "required_power_kw", "load_factor", "utilisation", "shift", "shift1", "shift2"),
    "0.0000": ("_deg",),
    "General": ("nominal_ratio", "motor_power_kw", "motor_speed_rpm", "motor_mass_kg"),
    "0.00": ("rating", "ratio", "service_factor", "safety", "_rpm", "_pct", "_l", "_m_s", "piece_mass_kg"),
    "0.0": ("_nm", "_n", "_mpa", "_c", "_kg", "cost", "immersion_difference_mm"),
    "0": ("oil_level_mm", "_h", "overall_length_mm", "overall_width_mm", "overall_height_mm"),
}


def _shown(column: str) -> str:
    if column in SIDES:
        return "0"
    return next((shown for shown, ends in SHOWN.items() if column.endswith(ends)), "General")


class _Sheet:
    """A table under a frozen header with filters. Rows go in from the top; columns left empty are hidden."""

    def __init__(self, book: Workbook, name: str, columns: Sequence[str], headers: Sequence[str]) -> None:
        self.sheet, self.columns, self.headers = book.add_worksheet(name, ColumnSheet), columns, headers
        self.formats = [book.add_format({"num_format": _shown(column)}) for column in columns]
        self.widths = [0] * len(columns)
        self.rows = 0
        self.sheet.set_row(0, LINE_POINTS * (HEADER_LINES if len(columns) > 2 else 1))
        header = book.add_format(HEADER)
        for place, words in enumerate(headers):
            self.sheet.write_string(0, place, words, header)

    def add(self, values: Iterable[object]) -> None:
        self.add_columns([[value] for value in values])

    def add_columns(self, columns: Sequence[Sequence[object]]) -> None:
        self.sheet.append(self.rows + 1, columns, self.formats)
        self.rows += len(columns[0])
        for place, values in enumerate(columns):
            filled = (value for value in set(values) if value is not None and value == value)
            widths = (len(value) if isinstance(value, str) else NUMBER_WIDTH for value in filled)
            self.widths[place] = max(self.widths[place], max(widths, default=0))

    def finish(self, frozen_columns: int) -> None:
        self.sheet.freeze_panes(1, frozen_columns)
        self.sheet.autofilter(0, 0, self.rows, len(self.columns) - 1)
        self.sheet.set_landscape()
        self.sheet.repeat_rows(0)
        for place, (header, width) in enumerate(zip(self.headers, self.widths, strict=True)):
            heading = max(*map(len, header.split()), math.ceil(len(header) / (HEADER_LINES - 1)))
            wanted = min(max(width, heading) + FILTER_BUTTON, WIDEST)
            self.sheet.set_column(place, place, wanted, None, {"hidden": not width})


def _titled_sheet(book: Workbook, export: Export, name: str, columns: Sequence[str]) -> _Sheet:
    headers = [titles.title(column, export.lang, export.result.cost_unit) for column in columns]
    return _Sheet(book, text(f"workbook.{name}", export.lang), columns, headers)


def _add_drives(book: Workbook, export: Export) -> _Sheet:
    """The CSV's columns, in its order."""
    chunks = export.chunks()
    first = next(chunks)
    sheet, in_words = _titled_sheet(book, export, export.view, first.names), cache(titles.in_words)
    for records in chain([first], chunks):
        columns = []
        for column in records.names:
            values = records.column(column)
            cells = values.tolist()
            if values.dtype == object:
                cells = [in_words(column, v, export.lang) if isinstance(v, str) else v for v in cells]
            columns.append(cells)
        sheet.add_columns(columns)
    sheet.finish(frozen_columns=2)
    return sheet


def _keys(data: object, path: str = "") -> Iterator[tuple[str, object]]:
    """Each requirement that has a value, by its dotted key."""
    if isinstance(data, Mapping):
        for key, value in data.items():
            yield from _keys(value, f"{path}.{key}" if path else key)
    elif isinstance(data, list):
        yield path, ", ".join(map(str, data))
    elif data is not None:
        yield path, data


def _add_duty(book: Workbook, export: Export) -> None:
    result, lang = export.result, export.lang
    duty, service = result.duty, result.requirements.service
    headers = [text("workbook.item", lang), text("workbook.value", lang)]
    sheet = _Sheet(book, text("workbook.duty", lang), ("item", "value"), headers)
    facts = {
        "load_power": duty.power_kw,
        "load_speed": duty.speed_rpm,
        "load_torque": duty.torque_nm,
        "tolerance": duty.tolerance_pct,
        "life": service.life_h,
        "ambient": service.ambient_c,
        "searched": result.searched_count,
        "feasible": result.feasible_count,
        "on_front": result.pareto_count,
        "version": __version__,
    }
    for name, value in facts.items():
        sheet.add([text(f"workbook.{name}", lang), value])
    sheet.add([titles.title("method", lang), figures.method_line(result).text(lang).rpartition(": ")[2]])
    for name, weight in result.weights.items():
        sheet.add([text("workbook.weight", lang, name=Message(f"criterion.{name}")), weight])
    for note in result.notes + figures.shortlist_warnings(result, export.top):
        sheet.add([text("workbook.note", lang), note.text(lang)])
    for row in _keys(result.requirements.model_dump(mode="json", exclude={"design"})):
        sheet.add(row)
    sheet.finish(frozen_columns=0)


def _add_parts(book: Workbook, export: Export) -> None:
    sheet = _titled_sheet(book, export, "parts", ("rank", "id", *parts.COLUMNS))
    for drive in export.result.drives(min(export.top, DRIVES_WITH_PARTS)):
        if isinstance(drive, StockDrive):
            lines = [
                *stock.order_lines(drive, export.lang),
                *open_drive_parts.order_lines(drive, export.lang),
            ]
        else:
            lines = parts.order_lines(drive, export.lang) + [
                {"item": text("workbook.note", export.lang).lower(), "remark": caveat.text(export.lang)}
                for caveat in drive.gearbox.caveats
            ]
        for line in lines:
            sheet.add([drive.ranking["rank"], drive.record["id"], *map(line.get, parts.COLUMNS)])
    sheet.finish(frozen_columns=2)


def _add_shelf(book: Workbook, export: Export) -> None:
    """A row for each series: its best unit, or why it has none."""
    shelf, lang = export.result.shelf, export.lang
    sheet = _titled_sheet(book, export, "shelf", (*stock.SHELF_COLUMNS, "remark"))
    for drive in shelf.drives():
        cells = {name: drive.record[name] for name in stock.SHELF_COLUMNS}
        remark = " ".join(note.text(lang) for note in drive.notes)
        sheet.add(
            [*(titles.in_words(n, v, lang) if isinstance(v, str) else v for n, v in cells.items()), remark]
        )
    for series, reason in shelf.reasons.items():
        sheet.add(
            [
                series,
                *[None] * (len(stock.SHELF_COLUMNS) - 1),
                text("stock.none_because", lang, reason=reason),
            ]
        )
    sheet.finish(frozen_columns=2)


def _add_answer(book: Workbook, export: Export) -> Worksheet:
    """The duty, what to build and what to buy, and where to read on."""
    lang, sheet = export.lang, book.add_worksheet(text("answer.title", export.lang))
    plain, bold = (book.add_format({"text_wrap": True, "valign": "top", "bold": b}) for b in (False, True))
    lines = [(text("workbook.duty", lang), figures.duty_line(export.result.duty).text(lang), bold)]
    for choice in answer(export.result, lang):
        lines += [
            ("", "", plain),
            (choice.label, choice.lead, bold),
            *(("", each, plain) for each in choice.reasons),
        ]
    lines += [("", "", plain), ("", text("answer.sheets", lang), plain)]
    for row, (label, words, style) in enumerate(lines):
        sheet.set_row(row, LINE_POINTS * max(math.ceil(len(words) / (ANSWER_WIDTH - 10)), 1))
        if label:
            sheet.write_string(row, 0, label, bold)
        if words:
            sheet.write_string(row, 1, harmless(words), style)
    sheet.set_column(0, 0, LABEL_WIDTH)
    sheet.set_column(1, 1, ANSWER_WIDTH)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    return sheet


def _fill(book: Workbook, export: Export) -> None:
    """``limit`` bounds the sheet of the view alone. The workbook opens on the answer, or on a view asked for.

    The answer is the last sheet, so that a program which reads the first one gets the shortlist.
    """
    shortlist, front = (
        export if export.view == view else replace(export, view=view, limit=None) for view in VIEWS
    )
    sheets = {each.view: _add_drives(book, each) for each in (shortlist, front)}
    _add_duty(book, shortlist)
    _add_parts(book, shortlist)
    if export.view == "all":
        sheets["all"] = _add_drives(book, export)
    _add_shelf(book, export)
    opening = _add_answer(book, export)
    (opening if export.view == "shortlist" else sheets[export.view].sheet).activate()


def write_workbook(export: Export, path: Path) -> None:
    result = export.result
    rows = result.feasible_count if export.view == "all" else result.pareto_count
    if export.limit and export.view != "shortlist":
        rows = min(rows, export.limit)
    if rows > MOST_ROWS:
        raise InputError(Message("workbook.too_many_rows", path=str(path), rows=rows, most=MOST_ROWS))
    with replacing(path) as draft, TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = Workbook(draft, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        book.set_properties({"created": CREATED})
        _fill(book, export)
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
