"""One motor list and one duty table, written in random mixes of the ways that people write them.

The invariant: a file gives the values that were written into it, or a refusal that names the cause.
"""

import csv
import io
import math
import random
import re
from dataclasses import replace

import openpyxl
import pytest

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.motors import load_motors
from drivesel.inputs.requirements.duties import read_duties

FILES = 150
# Each unit, with how many of it make one of the clean file's. 1 hp is 745.69987 W.
POWER = {"кВт": 1, "kW": 1, "Вт": 1000, "W": 1000, "hp": 1 / 0.74569987}
SPEED = {"об/мин": 1, "rpm": 1, "мин-1": 1, "рад/с": math.pi / 30}
# Each column's wordings, units and values.
MOTORS = {
    "designation": (
        ["Тип", "Марка двигателя", "Model", "Тип, габарит"],
        {},
        ["АИР80A2", "АИР112M4", "5А 160S6"],
    ),
    "power_kw": (["Мощность", "Rated power", "P", "N", "Мощн. двиг."], POWER, [1.5, 5.5, 11]),
    "speed_rpm": (["Частота вращения", "Speed", "n", "Частота вращ. вала"], SPEED, [2850, 1440, 970]),
    "mass_kg": (["Масса", "Weight", "Вес нетто"], {"кг": 1, "kg": 1, "т": 0.001}, [12.4, 45, 125]),
    "price": (
        ["Цена", "Price", "Цена с НДС"],
        {"руб": 1, "RUB": 1, "тыс. руб": 0.001},
        [8200, 21500.5, 64000],
    ),
}
DUTIES = {
    "name": (["Вариант", "Название", "Name"], {}, ["Лента 1", "Б-2", "3"]),
    "output.force_kn": (
        ["Тяговое усилие", "Окружная сила на барабане Ft", "F", "Belt pull"],
        {"кН": 1, "kN": 1, "Н": 1000},
        [3.4, 4.125, 12],
    ),
    "output.linear_speed_m_s": (
        ["Скорость", "Скорость движения ленты V", "v", "Belt speed"],
        {"м/с": 1, "m/s": 1, "м/мин": 60},
        [1.2, 0.9, 2],
    ),
    "output.drum_diameter_mm": (
        ["Диаметр барабана", "Dб", "D", "Drum diameter"],
        {"мм": 1, "mm": 1, "м": 0.001},
        [320, 280, 1250],
    ),
    "service.life_h": (["Ресурс", "Срок службы Lh", "Service life"], {"ч": 1, "h": 1}, [20000, 8000, 12500]),
}
TITLES = ["ООО «Привод», г. Тверь; тел. 12-34", "Данные на 01.02.2025", "Мощность, скорость, цена", "Table 3"]
ASIDES = ["Серия А, 380 В", "1500 об/мин", "* Уточняйте, пожалуйста", "Section 2"]


def written(columns, chance, folder):
    """The table in a random form, and the causes for which that form may be refused."""
    mark, group = chance.choice([(".", ""), (",", ""), (",", " "), (",", "\u00a0"), (".", ","), (",", ".")])
    is_workbook, unit_place = (
        chance.random() < 0.1,
        chance.choice(["{}, {}", "{} ({})", "{} [{}]", "row", "cell"]),
    )

    def figure(value):
        return f"{value:,.10g}".translate({ord("."): mark, ord(","): group})

    lines = []
    for wordings, units, values in columns.values():
        name, unit = chance.choice(wordings), chance.choice(list(units) or [""])
        cells = [value * units[unit] for value in values] if unit else values
        if unit and (not is_workbook or unit_place == "cell"):
            cells = [figure(cell) for cell in cells]
        if unit and unit_place == "cell" and name == wordings[0] and name != "Скорость":
            lines.append([name, *(f"{cell} {unit}" for cell in cells)])
        elif unit_place == "row":
            lines.append([name, unit, *cells])
        else:
            lines.append(
                [(unit_place if "{" in unit_place else "{}, {}").format(name, unit) if unit else name, *cells]
            )
    lines[1:] = chance.sample(lines[1:], len(lines) - 1)
    if chance.random() < 0.7:
        lines = [list(row) for row in zip(*lines, strict=True)]
    for _ in range(chance.randrange(3)):
        lines.insert(chance.randint(2, len(lines)), [chance.choice(ASIDES)])
    lines[:0] = [[title] for title in chance.sample(TITLES, chance.randrange(3))] + [[]] * chance.randrange(2)
    has_doubt = any(
        re.match(r"[1-9]\d{0,2}[.,]\d{3}\b", c) for line in lines for c in line if isinstance(c, str)
    )
    causes = ["ambiguous"] * has_doubt
    if is_workbook:
        book = openpyxl.Workbook()
        for line in lines:
            book.active.append(line)
        book.save(folder / "table.xlsx")
        return folder / "table.xlsx", causes
    width = max(map(len, lines)) * chance.randrange(2)
    writer = csv.writer(text := io.StringIO(), delimiter=chance.choice(";,\t|"))
    writer.writerows([*line, *[""] * (width - len(line))] for line in lines)
    encoding = chance.choice(["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp1251", "utf-8", "cp866"])
    (folder / "table.csv").write_bytes(text.getvalue().encode(encoding, errors="replace"))
    return folder / "table.csv", ["CP866"] if encoding == "cp866" else causes


def motors_in(path):
    motors = load_motors(str(path), load_catalog())
    return {name: getattr(motors, name).tolist() for name in MOTORS}


def duties_in(path):
    sheet = read_duties(path, 100)
    # A subheading may be a machine with no load: it is a bad row by itself, and stops no other.
    rows = [row for row in sheet.rows if "subheading" not in "".join(map(str, row.problems))]
    replace(sheet, rows=tuple(rows)).raise_problems()
    return {key: [row.values.get(key) for row in rows] for row in rows for key in row.values}


@pytest.mark.parametrize(
    ("columns", "read"), [(MOTORS, motors_in), (DUTIES, duties_in)], ids=["motors", "duties"]
)
def test_any_form_gives_the_clean_result_or_names_the_cause(tmp_path, columns, read):
    expected = {
        name: pytest.approx(values, rel=1e-8) if units else values
        for name, (_, units, values) in columns.items()
    }
    refused = 0
    for seed in range(FILES):
        path, causes = written(columns, random.Random(seed), tmp_path)
        try:
            assert read(path) == expected, seed
        except InputError as error:
            assert any(cause in str(error) for cause in causes), seed
            refused += 1
    assert refused < FILES / 2
