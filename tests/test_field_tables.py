"""Price lists and duty tables in the forms that real ones have. Expected values are those in the files.

Loads are worked by hand: P = F v; n = 60 000 v / (π D) on a drum, and 60 000 v / (z p) on a sprocket.
"""

import math
from pathlib import Path

import pytest

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.motors import load_motors
from drivesel.inputs.requirements.duties import read_duties

FIELD = Path(__file__).parent / "data" / "field"
NAN = math.nan
HEADER = "Тип;Мощность, кВт;Обороты"


@pytest.fixture
def file(tmp_path):
    """A file of the field's by its name, or else one of this text."""

    def file(content, folder):
        if "\n" not in content:
            return FIELD / folder / content
        (tmp_path / "table.csv").write_text(content, encoding="utf-8")
        return tmp_path / "table.csv"

    return file


def said(notes):
    assert all(note.text("ru") for note in notes)
    return "\n".join(map(str, notes))


def short(value):
    return ascii(value)[:30]


FOUR = {"power_kw": [1.5, 2.2, 1.1, 1.5], "price": [8200, 9000, 8450, 9100]}
THREE = {"speed_rpm": [2850, 1420, 1410], "price": [8200, 8450, 9100]}
TWO = {"power_kw": [1.1, 1.5], "speed_rpm": [1420, 1410], "mass_kg": [11.9, 13.8], "price": [8450, 9100]}
ONE = {"power_kw": [1.1], "speed_rpm": [1420]}


@pytest.mark.parametrize(
    ("content", "expected", "note"),
    [
        ("unpriced.csv", {"price": [9000, 11000, NAN, 15000]}, "unknown for 1 of 4 motors (first: row 4)"),
        # 1 hp is 0.7457 kW.
        ("sixty_hertz.csv", {"power_kw": [1.1185, 0.7457], "poles": [2, 4]}, "60 Hz supply (2 of 2"),
        (
            "horsepower.csv",
            {"power_kw": [1.4914, 3.7285, 3.7285], "poles": [4, 4, 6]},
            "60 Hz supply (3 of 3",
        ),
        ("hidden_row.xlsx", {"power_kw": [1.5]}, "hidden rows are left out (1; first: row 2)"),
        ("second_sheet_no_header.xlsx", THREE, "“стр2” has no header"),
        ("sheet_for_each_speed.xlsx", THREE, "one table: 3000, 1500"),
        ("cp1252.csv", ONE, "Windows-1252, which gives “Müller Größe 80”"),
        ("price_words.csv", {"price": [9000, NAN, NAN]}, "(2; first: row 3, “договор.”)"),
        ("price_zero.csv", {"price": [8200, 9000, NAN]}, "(1; first: row 4, “0”)"),
        ("subheadings.csv", FOUR, "skipped (2; first: row 2"),
        ("footnotes.csv", FOUR, "skipped (2; first: row 7"),
        ("column_numbers.csv", ONE, "skipped (1; first: row 2"),
        ("two_row_header.xlsx", {"speed_rpm": [1420, 1410], "price": [7000, 8000]}, "from column E"),
        ("with_and_without_vat.csv", {"price": [7000, 8000]}, "from column D “Цена без НДС, руб”"),
        ("type_header.csv", {"power_kw": [3], "speed_rpm": [1420]}, ""),
        ("power_as_n.csv", ONE | {"mass_kg": [11.9]}, ""),
        ("line_break.xlsx", {"power_kw": [1.5], "speed_rpm": [1420]}, ""),
        ("power_slash_speed.csv", {"power_kw": [1.1, 5.5], "poles": [4, 4]}, "speeds are synchronous"),
        ("part_name_case.xlsx", ONE, ""),
        ("old.xls", TWO, ""),
        ("calc.ods", TWO, ""),
        # The same kinds in other words, units and layouts.
        ("Model;Speed/Power, rpm/W\nA;1420 / 1100\n", ONE, "multiplied by 0.001"),
        ("Тип;Мощность х обороты\nA;1,1 кВт х 1420 об/мин\n", ONE, ""),
        ("Тип;Мощ- ность двиг., Вт;Частота вращ. ротора, мин-1\nA;1100;1420\n", ONE, "is taken for power_kw"),
        ("Тип;л.с.;Обороты;Вес, lb\nA;2;1420;100\n", {"power_kw": [1.471], "mass_kg": [45.36]}, "0.735"),
        ("Тип;Мощность;;Обороты\n;л.с.;кВт;\nA;1,5;1,1;1420\n", ONE, ""),
        ("Тип;Параметры;;Цена\n;Мощность, кВт;Обороты;\nA;1,1;1420;5\n", ONE | {"price": [5]}, ""),
        ("Параметр;A;B\nМощность, кВт;1,1;1,5\nОбороты;1420;1410\n", {"power_kw": [1.1, 1.5]}, "runs across"),
        ("Model,kW,RPM\nA,4,870\nB,4,1750\n", {"poles": [4, 8]}, "60 Hz supply (2 of 2"),
        ("Model,kW,RPM\nA,0.25,870\nB,4,1440\n", {"poles": [4, 6]}, ""),
        ("Model,Power (hp),RPM 60Hz\nA,1/2,1725\nB,1-1/2,1740\n", {"power_kw": [0.37285, 1.11855]}, "“1/2”"),
        (f"{HEADER}\nA;1,1;1420\n1) доставка;1500 руб\nДиректор;Иванов\n", ONE, "skipped (2; first: row 3"),
        ("Model,kW,RPM,Hz\nA,4,870,60\n", {"poles": [8]}, "60 Hz supply"),
        ("Model,kW,RPM\nA,4,1200\n", {"poles": [6]}, "60 Hz supply"),
        (f"{HEADER};Цена с НДС 20%;Цена без НДС\nA;1,1;1420;120;100\n", {"price": [100]}, "from column E"),
        (f"{HEADER};Цена\nA;1;1420;1\nB;2;1420;9 000 руб/шт\n", {"price": [NAN, 9000]}, "1 or less"),
        (f"{HEADER};Цена\nA;1;1420;call\nB;2;1420;100-120\n", {"price": [NAN, NAN]}, "(2; first: row 2"),
        (
            f"{HEADER}\n;4 полюса\nA;1,1;1420\nИтого;1,1\nТел.:;8 800 000-00-00\n",
            ONE,
            "skipped (3; first: row 2",
        ),
        (
            "Model,kW,RPM\nA,1.1,1420\nPrices are ex works, less tax, until May\n",
            ONE,
            "skipped (1; first: row 3",
        ),
    ],
    ids=short,
)
def test_motor_lists(file, content, expected, note):
    motors = load_motors(str(file(content, "motors")), load_catalog())
    for name, values in expected.items():
        assert getattr(motors, name).tolist() == pytest.approx(values, rel=1e-4, nan_ok=True)
    assert note in said(motors.notes)


@pytest.mark.parametrize(
    ("content", "pattern"),
    [
        ("currency_column.csv", "row 3, column E .*150 EUR.*one currency"),
        ("currency_format.xlsx", "row 3, column E .*160 €.*one currency"),
        ("html.xls", "web page"),
        ("servo.csv", "Only induction motors are covered"),
        (f"{HEADER};Цена;\nA;1;1420;8400;р.\nB;1;1420;150;$\n", "row 3, .*one currency"),
        (f"Currency;{HEADER};Цена\nSEK;A;1;1420;8400\nNOK;B;1;1420;150\n", "row 3, .*one currency"),
        (f"{HEADER};Цена, руб\nA;1;1420;8400\nИмпорт (цены в евро)\nB;1;1420;150\n", "row 3: .*one currency"),
        (f"{HEADER};Цена, руб\nA;1.1;1420;8.400\n", "ambiguous"),
        (f"{HEADER}\nСерводвигатель С1;1;3000\n", "only induction motors"),
        (f"{HEADER}\nA;1;1420\nB;много;мало\n", "row 3, column B"),
    ],
    ids=short,
)
def test_motor_lists_that_are_refused(file, content, pattern):
    with pytest.raises(InputError, match=pattern) as caught:
        load_motors(str(file(content, "motors")), load_catalog())
    assert caught.value.message.text("ru")


@pytest.mark.parametrize(
    ("name", "encoding"), [("MÜLLER 80", "cp1252"), ("Moteur fermé", "cp1252"), ("5А80МA4", "cp1251")]
)
def test_a_code_page_is_told_by_the_names(tmp_path, name, encoding):
    (tmp_path / "list.csv").write_text(f"Model;kW;rpm\n{name};1;1420\n", encoding=encoding)
    motors = load_motors(str(tmp_path / "list.csv"), load_catalog())
    assert motors.designation.tolist() == [name]
    assert f"Windows-{encoding[2:]}" in said(motors.notes)


def load_of(values):
    load = {key.removeprefix("output."): value for key, value in values.items()}
    if "power_kw" in load:
        return load["power_kw"], load["speed_rpm"]
    round_mm = math.pi * load.get("drum_diameter_mm", 0) or load["sprocket_teeth"] * load["chain_pitch_mm"]
    return load["force_kn"] * load["linear_speed_m_s"], 60_000 * load["linear_speed_m_s"] / round_mm


BELT, BELTS = {"1": (4.08, 71.6)}, {"1": (4.08, 71.6), "2": (3.69, 61.4)}


@pytest.mark.parametrize(
    ("content", "loads", "note"),
    [
        ("semicolons.csv", {"1": (2.4, 47.5), "2": (3.1, 62.5)}, ""),
        (
            "two_sheets.xlsx",
            {"Шнек": (1.1, 70), "Элеватор": (1.5, 60), "Лента": (0.75, 40)},
            "(1; first: row 3)",
        ),
        ("belt_headers.csv", BELT, "a year are not known. Give service.life_h"),
        ("belt_speed.csv", BELT, ""),
        ("chain_headers.csv", {"1": (2.16, 40)}, ""),
        ("variants_across.csv", BELTS, "runs across"),
        (
            "№ варианта;Ft, Н;Vл, м/мин;Dб, м\n1;3400;72;0,32\n",
            BELT,
            "0.001 to give output.force_kn (cells: 1; first: row 2)",
        ),
        # 5 rad/s is 47.75 rpm.
        ("Вариант;Р3, кВт;Угловая скорость ω3, рад/с\n1;2,4;5\n", {"1": (2.4, 47.75)}, ""),
        ("Вариант;1\nР3, кВт;3\nω3, рад/с;2,5π\n", {"1": (3, 75)}, ""),
        ("Вариант,1,2\nF, кН,3.4,4.1\nV, м/с,1.2,0.9\nD, мм,320,280\n", BELTS, ""),
        (
            "Вариант;Тяговая сила;Скорость ленты;Диаметр барабана\n;F, Н;v, м/с;D, м\n1;3400;1,2;0,32\n",
            BELT,
            "",
        ),
        ("Вариант;P, кВт;n, об/мин\n1;2;3\n2;3;4\n", {"1": (2, 3), "2": (3, 4)}, ""),
        (
            "Вариант;Pвых, кВт;nвых, об/мин;Pдв, кВт;n1, об/мин\n1;2;30;3;1420\n",
            {"1": (2, 30)},
            "D “Pдв, кВт”",
        ),
        (
            "Вариант;Мощность;Обороты;Усилие на ноже, кН;Масса, кг\n1;2;30;5;90\n",
            {"1": (2, 30)},
            "E “Масса, кг”",
        ),
        (
            "Вариант;Двигатель;;Выходной вал;\n;Мощность;Обороты;Мощность;Обороты\n1;3;1420;2;30\n",
            {"1": (2, 30)},
            "",
        ),
        (
            "Задание 3\nИсходные данные;Варианты;\n;1;2\nТяговая сила ленты F, кН;3,4;4,1\n"
            "Скорость ленты v, м/с;1,2;0,9\nДиаметр барабана D, мм;320;280\n"
            "Срок службы Lг, лет;5;6\nПримечание: без реверса\n",
            BELTS,
            "skipped (1; first: row 8",
        ),
        (
            "№;Величина;Обозначение;Ед. изм.;1;2\n1;Тяговое усилие;F;Н;3400;4100\n"
            "2;Скорость ленты;v;м/с;1,2;0,9\n3;Диаметр барабана;D;м;0,32;0,28\n",
            BELTS,
            "",
        ),
    ],
    ids=short,
)
def test_duty_tables(file, content, loads, note):
    sheet = read_duties(file(content, "duties"), 100)
    sheet.raise_problems()
    found = {row.values["name"]: load_of(row.values) for row in sheet.rows}
    assert found == {name: pytest.approx(load, rel=1e-3) for name, load in loads.items()}
    assert note in said(sheet.notes)


@pytest.mark.parametrize(
    ("content", "pattern"),
    [
        ("uncomputed_formula.xlsx", "row 2, column D “ambient_c”: the formula “=20\\+25” has no saved value"),
        ("Вариант;1;2\nP, кВт;3;4\nn, об/мин;30;x\n", "row 3, column C “n, об/мин”"),
    ],
    ids=short,
)
def test_a_bad_cell_of_a_duty_is_named_where_it_stands(file, content, pattern):
    with pytest.raises(InputError, match=pattern):
        read_duties(file(content, "duties"), 100).raise_problems()


def test_a_load_in_an_unknown_unit_is_not_passed_over_in_silence(file):
    notes = read_duties(file("Мощность;Угловая скорость, с-1\n3;5\n", "duties"), 100).notes
    assert (notes[0].key, notes[0].values["name"]) == ("tables.not_understood", "output.speed_rpm")
