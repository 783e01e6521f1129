"""The workbook, read back with openpyxl. Expected values are the CSV's, or follow from the duty by hand."""

import csv
import math
import re
from pathlib import Path

import hostile
import openpyxl
import pytest

from drivesel.members import KINDS, stage_class
from drivesel.messages import LANGUAGES, has_text
from drivesel.output import parts, titles, workbook
from drivesel.trains.record import DRIVE_COLUMNS, stage_columns

DUTY = "output: {power_kw: 1.1, speed_rpm: 70}\nschemes: [worm, cylindrical-worm]\nmotors: {poles: [4]}\n"
SELECT = ("select", "duty.yaml")


@pytest.fixture(autouse=True)
def duty(tmp_path):
    (tmp_path / "duty.yaml").write_text(DUTY, encoding="utf-8")


def csv_rows(path):
    with open(path, newline="", encoding="utf-8-sig") as file:
        return list(csv.reader(file))


def lines(sheet):
    header, *rows = sheet.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def as_cell(field, name):
    """A CSV field as the value that a cell must hold."""
    if field in ("", "true", "false"):
        return {"": None, "true": True, "false": False}[field]
    is_name = name == "motor" or name.endswith(("_bearing", "_bearing_gost"))
    return float(field) if re.fullmatch(r"-?[\d.]+(e-?\d+)?", field) and not is_name else field


@pytest.mark.parametrize(
    ("options", "name"),
    [((), "Shortlist"), (("--pareto",), "Pareto front"), (("--all", "--top", 150), "All variants")],
)
def test_a_sheet_holds_the_values_of_the_csv(cli, options, name):
    cli(*SELECT, *options, "-o", "a.xlsx", "-o", "a.csv")
    book, (names, *rows) = openpyxl.load_workbook("a.xlsx"), csv_rows("a.csv")
    assert book.active.title == (name if options else "Answer")
    assert len(rows) > 5
    assert list(book[name].values)[1:] == [tuple(map(as_cell, row, names)) for row in rows]
    assert book.sheetnames[:4] == ["Shortlist", "Pareto front", "Duty", "Parts"]
    assert 1 < book["Shortlist"].max_row <= 11


def test_sheets_have_units_a_frozen_header_filters_and_room(cli):
    cli(*SELECT, "-o", "a.xlsx")
    book = openpyxl.load_workbook("a.xlsx")
    assert {"Motor power, kW", "Cost, index", "Stage 1: module, mm"} < set(lines(book["Shortlist"])[0])
    for sheet in book.worksheets[:-1]:  # the answer is no table
        assert sheet.freeze_panes.endswith("2")
        assert sheet.auto_filter.ref == sheet.dimensions
        sizes = {n: c for c in sheet.column_dimensions.values() for n in range(c.min, c.max + 1)}
        for number, (_, *values) in enumerate(sheet.iter_cols(values_only=True), 1):
            longest = max((len(value) for value in values if isinstance(value, str)), default=0)
            assert sizes[number].width >= min(longest, workbook.WIDEST)
            assert sizes[number].hidden == all(value is None for value in values)


def test_the_duty_and_the_parts_are_those_of_the_run(cli):
    cli(*SELECT, "--set", "schemes=worm", "-o", "a.xlsx", "-o", "a.csv")
    book, (names, first, *_) = openpyxl.load_workbook("a.xlsx"), csv_rows("a.csv")
    record = dict(zip(names, map(as_cell, first, names), strict=True))
    duty = dict(book["Duty"].values)
    assert duty["Torque at the driven shaft, N·m"] == pytest.approx(1100 / (70 * math.pi / 30))
    assert (duty["Weight: volume"], duty["motors.poles"]) == (pytest.approx(5 / 15), "4")
    items = {line["Item"]: line for line in lines(book["Parts"]) if line["Id"] == record["id"]}
    motor, worm, wheel = items["motor"], items["worm"], items["worm wheel"]
    # The catalog's row for 1.5 kW and four poles.
    assert (motor["Designation or material"], motor["Shaft diameter, mm"]) == ("АИР80B4", 22)
    assert (worm["Teeth or starts"], worm["Hardness"]) == (record["s1_z1"], "56–63 HRC")
    assert worm["Diameter, mm"] == pytest.approx(record["s1_module_mm"] * record["s1_diameter_factor"])
    assert [wheel[title] for title in ("Module, mm", "Teeth or starts", "Width or length, mm")] == [
        record[name] for name in ("s1_module_mm", "s1_z2", "s1_face_width_mm")
    ]
    assert wheel["Designation or material"].startswith("Бр")
    assert items["oil"]["Designation or material"] == record["oil"]


def test_a_russian_workbook_has_the_same_numbers_and_no_english(cli):
    cli(*SELECT, "-o", "en.xlsx")
    cli(*SELECT, "-o", "ru.xlsx", "--lang", "ru")
    english, russian = map(openpyxl.load_workbook, ("en.xlsx", "ru.xlsx"))
    for one, other in zip(english, russian, strict=True):
        numbers = [[v for row in s.values for v in row if not isinstance(v, str)] for s in (one, other)]
        assert numbers[0] == numbers[1]
        if one.title != "Duty":  # which ends with the requirements' keys
            words = [other.title, *(v for row in other.values for v in row if isinstance(v, str))]
            assert [each for each in words if re.search("[a-z]{3}", each)] == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_names_stay_text(cli, tmp_path, lang):
    cli("select", hostile.write_duty(tmp_path), "--top", 50, "--lang", lang, "-o", "a.xlsx")
    shortlist, _, _, order, *_ = openpyxl.load_workbook("a.xlsx")
    for sheet in (shortlist, order):
        cells = [cell for row in sheet.iter_rows() for cell in row]
        assert set(hostile.NAMES) <= {cell.value for cell in cells}
        assert "f" not in {cell.data_type for cell in cells}


def test_more_rows_than_excel_holds_are_refused(cli, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 20)
    Path("a.xlsx").write_text("earlier")
    assert "--top N" in cli(*SELECT, "--all", "-o", "a.xlsx", status=2).stderr
    assert Path("a.xlsx").read_text() == "earlier"
    cli(*SELECT, "--all", "--top", 20, "-o", "a.xlsx")
    assert openpyxl.load_workbook("a.xlsx")["All variants"].max_row == 21


def test_the_same_input_gives_the_same_bytes(cli):
    for name in ("a", "b"):
        cli(*SELECT, "-o", f"{name}.xlsx", "-o", f"{name}.html")
    for suffix in ("xlsx", "html"):
        assert Path(f"a.{suffix}").read_bytes() == Path(f"b.{suffix}").read_bytes()


def test_every_column_has_a_title_with_its_unit():
    of_stages = [name for kind in KINDS for name in stage_columns(stage_class(kind))]
    names = [*DRIVE_COLUMNS, *parts.COLUMNS, *of_stages]
    assert [name for name in names if not has_text(f"column.{name}")] == []
    assert [kind for kind in KINDS if not has_text(f"term.{kind}")] == []
    assert titles.title("s2_sliding_speed_m_s", "ru") == "Ступень 2: скорость скольжения, м/с"
    assert titles.title("cost", "en", "RUB") == "Cost, RUB"
    assert titles.in_words("oversize_blanks", "s2_pinion", "ru") == "шестерня ступени 2"
