"""The table reader. Expected values are those typed into each file."""

import datetime
import io
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drivesel.errors import InputError
from drivesel.inputs.tables import Column, units
from drivesel.inputs.tables.grid import MAX_BYTES
from drivesel.inputs.tables.numbers import parse_figure
from drivesel.inputs.tables.reader import read_table

OPTIONAL = {"required": False, "blank": True}
DUTY = (
    Column("name", "text", names=("название",), **OPTIONAL),
    Column("output.power_kw", low=0.001, high=1000, names=("power|мощность",), units=units.KILOWATTS),
    Column("output.speed_rpm", low=0.01, high=5000, names=("speed|частота вращения",), units=units.RPM),
    Column("service.life_h", low=1, names=("life|ресурс",), units=units.HOURS, **OPTIONAL),
    Column("service.duty_cycle_pct", low=1, high=100, names=("пв",), units=units.PERCENT, **OPTIONAL),
    Column("before_gearbox.ratio", names=("ratio",), **OPTIONAL),
    Column("after_gearbox.ratio", names=("ratio",), **OPTIONAL),
)
EXPECTED = [
    {"name": "Лента 1", "output.power_kw": 4.2, "output.speed_rpm": 25, "service.life_h": 20000},
    {"name": "Шнек", "output.power_kw": 11, "output.speed_rpm": 12.5},
]
CLEAN = "name,power_kw,speed_rpm,life_h\nЛента 1,4.2,25,20000\nШнек,11,12.5,\n"
RUSSIAN = (
    'Название;Мощность, кВт;"Частота вращения,\nоб/мин";Ресурс, ч\r\n'
    "Лента 1;4,2;25;20 000\r\nШнек;11;12,5;—\r\n"
)
FORMS = {
    "clean": CLEAN,
    "russian": RUSSIAN,
    "tabs": CLEAN.replace(",", "\t"),
    "old line ends": CLEAN.replace("\n", "\r"),
    "upper case": "NAME,POWER (KW),Speed [rpm],Life" + CLEAN[CLEAN.index("\n") :],
    "dotted keys": "name,output.power_kw,output.speed_rpm,service.life_h" + CLEAN[CLEAN.index("\n") :],
    "title": "Конвейеры, цех 2, мощность\n;;;\n\n" + RUSSIAN,
    "declared delimiter": "sep=;\n" + RUSSIAN,
    "no-break thousands": RUSSIAN.replace("20 000", "20\u00a0000"),
    "empty rows": CLEAN.replace("\n", "\n,,,\n\n-,-,-,-\n"),
    "quoted decimal commas": CLEAN.replace("4.2", '"4,2"').replace("12.5", '"12,5"'),
    "other order": "№;speed;note;life;name;power\n1;25;x;2e4;Лента 1;4.2\n2;12.5;;;Шнек;11\n",
    "row of units": "name;Мощность;speed;Ресурс\n;Вт;об/мин;ч\nЛента 1;4200;25;20000\nШнек;11000;12,5",
    "units in cells": "name;power;speed;life\nЛента 1;4,2 кВт;25 об/мин;20000 ч\nШнек;11000 W;12,5;\n",
    "unquoted header": "name,Power, kW,Speed, rpm,life" + CLEAN[CLEAN.index("\n") :],
    "repeated header": CLEAN.replace("Шнек", "name,power_kw,speed_rpm,life_h\nШнек"),
    "padded": 'name ; power ; speed ; life\n"Лента 1" ; 4.2 ; 25 ; 20000\n Шнек ; 11 ; 12.5 ; \n',
}


def write(tmp_path, content, encoding="utf-8"):
    path = tmp_path / "duties.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
    return path


def workbook(tmp_path, change=lambda book: None, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(tmp_path / "duties.xlsx")
    return tmp_path / "duties.xlsx"


def values(path):
    sheet = read_table(path, DUTY)
    sheet.raise_problems()
    return [row.values for row in sheet.rows]


def refusal(path):
    with pytest.raises(InputError) as caught:
        values(path)
    assert path.name in caught.value.message.text("ru")
    return str(caught.value)


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_as_the_clean_one(tmp_path, form):
    assert values(write(tmp_path, FORMS[form])) == EXPECTED


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1251"])
def test_encodings(tmp_path, encoding):
    assert values(write(tmp_path, RUSSIAN, encoding)) == EXPECTED


@pytest.mark.parametrize(
    ("text", "number"),
    [("1 234 567,5", 1234567.5), ("1,234.5", 1234.5), ("1.234,5", 1234.5),
     ("1,234,567", 1234567), (",5", 0.5), ("−5", -5), ("1,5E+03", 1500), ("1'440", 1440)],
)  # fmt: skip
def test_numbers(text, number):
    assert parse_figure(text).value == number


@pytest.mark.parametrize(
    "cell",
    ["1 44", "1,2,3", "4/5,5", "4-5", "10³", "nan", "inf", "1e999", "1_0", ">4", "4 kg", "4+", "4?", "(4)"],
)
def test_what_is_not_one_number_is_refused(tmp_path, cell):
    assert "is not a number" in refusal(write(tmp_path, f"power;speed\n{cell};25\n"))


def test_a_mark_before_three_digits_is_decimal_only_when_that_is_certain(tmp_path):
    def speeds(text):
        return [row["output.speed_rpm"] for row in values(write(tmp_path, "power;speed\n" + text))]

    assert speeds("4.2;1.440") == [1.44]
    assert speeds("4;0,125") == [0.125]
    assert speeds("4;12,125") == [12.125]  # 12125 rpm is out of range
    assert speeds("4;1,125\n4;2,5") == [1.125, 2.5]
    for text in ("4;1,440", "4;1.440", "4,2;1,440", "4,2;1.440", "4;1,440\n4;2.5"):
        message = refusal(write(tmp_path, "power;speed\n" + text))
        assert "row 2, column B “speed”" in message and "ambiguous" in message


def test_a_bad_cell_spoils_only_its_row(tmp_path):
    sheet = read_table(write(tmp_path, "title\n\nname;power;speed\na;4;25\nb;много;25\n\nc;5;30\n"), DUTY)
    assert [(row.number, len(row.problems)) for row in sheet.rows] == [(4, 0), (5, 1), (7, 0)]
    assert sheet.rows[1].values == {"name": "b", "output.speed_rpm": 25}
    assert "row 5, column B “power”: “много”" in str(sheet.rows[1].problems[0])


@pytest.mark.parametrize(
    ("text", "fragment"),
    [
        ("", "is empty"),
        ("power;speed\n", "no data"),
        ("4;25\n5;30\n", "no header"),
        ("power;life\n4;25\n", "no column output.speed_rpm"),
        ("Power, MW;speed\n4;25\n", "no column output.power_kw"),
        ("power;Мощность, кВт;speed\n4;5;25\n", "A “power” and B “Мощность, кВт”"),
        ("power;speed;ratio\n4;25;2\n", "before_gearbox.ratio or after_gearbox.ratio"),
        ("power,speed\n4,2,25\n", "row 2: the row has 3 cells"),
        ("power_kw;speed\n4200;25\n", "looks like watts"),
        ("power;speed\n-4;25\n", "too small"),
        ("power;speed\n4;\n", "row 2, column B “speed”: the cell is empty"),
        ("power;speed\n05.май;25\n", "is a date"),
        ("power;speed\nx;25\n4;25\ny;25\n", "Other rows with errors: 4."),
        ("4;25\npower;speed\n5;30\n", "row 1: a row of data stands above"),
        ("note\n" * 60 + "power;speed\n4;25\n", "row 61: the header stands too far down"),
        ("note,x\n" * 300 + "power,speed\n4,25\n", "row 301: the header stands too far down"),
        (RUSSIAN.replace("—", "").encode("cp866"), "CP866"),
        (CLEAN.encode("cp866"), "CP866"),
        (RUSSIAN.replace("—", "").encode("koi8-r"), "KOI8-R"),
        ("<!DOCTYPE html><table><tr><td>power", "web page"),
        ('power;speed;name\n4;25;"a\n5;30;b\n6;35;c\n', "row 2: a quotation mark"),
        ("name;power;speed\n" + "x" * 501 + ";4;25\n", "longer than 500"),
        ("power;speed\n4;25" + ";1" * 1000, "too large"),
        (b"PK\x03\x04 damaged", "not a readable"),
        (b"\xd0\xcf\x11\xe0 old", ".xls"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_refusals(tmp_path, text, fragment):
    assert fragment in refusal(write(tmp_path, text))


def test_columns_that_were_passed_over_or_converted_are_noted(tmp_path):
    sheet = read_table(write(tmp_path, "Power, x;Power, W;speed;note;life max\n1;750;25;1;1"), DUTY)
    assert sheet.rows[0].values == {"output.power_kw": 0.75, "output.speed_rpm": 25}
    notes = " ".join(map(str, sheet.notes))
    assert "column A “Power, x” is not used" in notes
    assert "column E “life max” is not used" in notes
    assert "column B “Power, W” is multiplied by 0.001" in notes


def test_a_strict_table_skips_nothing(tmp_path):
    path = write(tmp_path, "name;power;speed\nЦех 1\na;4;25\nИтого:;4;25\n")
    assert len(values(path)) == 1
    first, _, last = read_table(path, DUTY, strict=True).rows
    assert "the cell is empty" in str(first.problems[0]) and "row of totals" in str(last.problems[0])


def test_a_caller_may_reshape_the_cells(tmp_path):
    def unfold(grid):
        (top, (_, *speeds)), *body = grid.lines
        pairs = [
            (n, [power, speed])
            for n, (_, *powers) in body
            for power, speed in zip(powers, speeds, strict=True)
        ]
        return replace(grid, lines=[(top, ["power", "speed"]), *pairs])

    rows = read_table(write(tmp_path, "speed;25;50\npower;1;2\n"), DUTY, reshape=unfold).rows
    assert [(row.number, *row.values.values()) for row in rows] == [(2, 1, 25), (2, 2, 50)]


def test_limits(tmp_path):
    with pytest.raises(InputError, match="too large"):
        read_table(write(tmp_path, "power;speed\n" + "4;25\n" * 4), DUTY, max_rows=3)
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    assert "50" in refusal(tmp_path / "big.csv")
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(MAX_BYTES + 1))
    assert "unpacks to more than 50 MB" in refusal(write(tmp_path, packed.getvalue()))


def test_a_workbook_with_a_cover_sheet_a_title_and_numbers_as_text(tmp_path):
    rows = [["Конвейеры"], [], [None, "Название", "Мощность, кВт", "Частота вращения", "Ресурс"]]
    rows += [[None, "Лента 1", 4.2, 25, "20 000"], [], [None, "Шнек", 11, "12,5"]]
    assert values(workbook(tmp_path, cover=[["Название", "ООО Ромашка"]], data=rows)) == EXPECTED


def test_a_workbooks_own_numbers_are_never_ambiguous_and_percentages_read_as_shown(tmp_path):
    def as_percent(book):
        book["data"]["C2"].number_format = "0%"

    path = workbook(tmp_path, as_percent, data=[["power", "speed", "ПВ"], ["4,2", 1.125, 0.4]])
    assert values(path) == [{"output.power_kw": 4.2, "output.speed_rpm": 1.125, "service.duty_cycle_pct": 40}]


@pytest.mark.parametrize(
    ("cell", "fragment"),
    [("=2*3", "no saved value"), (datetime.date(2024, 5, 5), "is a date"), (True, "not a number")],
)
def test_workbook_cells_that_are_not_figures(tmp_path, cell, fragment):
    assert fragment in refusal(workbook(tmp_path, data=[["power", "speed", "life"], [4, 25, cell]]))


def test_two_worksheets_of_data_are_joined_unless_one_is_hidden_or_the_table_is_strict(tmp_path):
    def hide(book):
        book["old"].sheet_state = "hidden"

    sheets = {"old": [["power", "speed"], [1, 2]], "new": [["power", "speed"], [3, 4]]}
    assert [row["output.power_kw"] for row in values(workbook(tmp_path, **sheets))] == [1, 3]
    with pytest.raises(InputError, match="old, new"):
        read_table(workbook(tmp_path, **sheets), DUTY, strict=True)
    assert "not read: old" in str(read_table(workbook(tmp_path, hide, **sheets), DUTY).notes[0])
    assert values(workbook(tmp_path, hide, **sheets)) == [{"output.power_kw": 3, "output.speed_rpm": 4}]


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(
    st.lists(
        st.sampled_from([*'\n\n;;,"\r\t -.e0145', "power", "speed", "кВт", "power;speed\n"]), max_size=30
    )
)
def test_any_text_gives_plausible_values_or_a_message(tmp_path_factory, pieces):
    path = write(tmp_path_factory.getbasetemp(), "".join(pieces))
    try:
        rows = values(path)
    except InputError as error:
        assert path.name in str(error)
    else:
        assert rows and all(0.001 <= row["output.power_kw"] <= 1000 for row in rows)
