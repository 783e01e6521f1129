"""Duty lists. Expected values are those typed into each file."""

import openpyxl
import pytest

from drivesel.errors import InputError
from drivesel.inputs.requirements.duties import read_duties, requirement_keys


def read(tmp_path, text):
    path = tmp_path / "duties.csv"
    path.write_text(text, encoding="utf-8")
    return read_duties(path, 100)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Мощность на валу, Вт;Скорость, об/мин\n4200;25", {"power_kw": 4.2, "speed_rpm": 25}),
        ("N;P, кВт;n, об/мин\n1;4,2;25", {"power_kw": 4.2, "speed_rpm": 25}),
        ("Torque (kNm),Speed\n1.6,25", {"torque_nm": 1600, "speed_rpm": 25}),
        (
            "Тяговое усилие, Н;Скорость, м/мин;Диаметр барабана, м\n3 200;48;0,4",
            {"force_kn": 3.2, "linear_speed_m_s": 0.8, "drum_diameter_mm": 400},
        ),
        ("Power of the drum,speed_rpm\n3,60", {"speed_rpm": 60}),
        ("Pвых, кВт\n2,4", {"power_kw": 2.4}),
        ("force_kn,linear_speed_m_s\nkN,s\n3,0.8", {"force_kn": 3, "linear_speed_m_s": 0.8}),
        ("Force,Speed (m/s)\n3,0.8", {"force_kn": 3, "linear_speed_m_s": 0.8}),
        ("power;speed;Скорость ленты, м/с\n4;25;about 1", {"power_kw": 4, "speed_rpm": 25}),
    ],
)
def test_headers_of_the_load(tmp_path, text, expected):
    (row,) = read(tmp_path, text).rows
    assert row.values == {f"output.{key}": value for key, value in expected.items()}
    assert not row.problems


def test_every_key_is_a_column_by_its_dotted_name(tmp_path):
    keys = list(requirement_keys())
    sheet = read(tmp_path, ";".join(keys) + "\n" + ";".join("1" for _ in keys))
    assert [heading.column.name for heading in sheet.headings] == keys


def test_lists_mappings_and_shares(tmp_path):
    header = "poles;weights.cost;load_steps;before_gearbox.efficiency;mass;pinion"
    sheet = read(tmp_path, header + "\n4,6;2;[[1, 2], [0.5, 3]];95 %;120;—")
    assert sheet.rows[0].values == {
        "motors.poles": "4,6",
        "weights.cost": 2,
        "service.load_steps": [[1, 2], [0.5, 3]],
        "before_gearbox.efficiency": 0.95,
    }
    assert "not used: E “mass”" in str(sheet.notes[-1])


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("power_kw,ratio\n1,2", "before_gearbox.ratio or after_gearbox.ratio"),
        ("power;Скорость\n1;2", "output.speed_rpm or output.linear_speed_m_s"),
        ("power_kw,speed,Мощность\n1,2,3", "could each be output.power_kw"),
        ("power_kw,service.lif_h\n1,2", r"row 1, column B .* Did you mean life_h"),
        ("name,colour\na,red", "no column is a key"),
    ],
)
def test_unclear_headers_stop_the_table(tmp_path, text, complaint):
    with pytest.raises(InputError, match=complaint):
        read(tmp_path, text)


def test_a_cell_merged_over_rows_holds_for_each(tmp_path):
    book = openpyxl.Workbook()
    rows = [
        ["Название", "Мощность", "Ресурс, ч"],
        [None, "кВт", None],
        ["А", 1, 60000],
        ["Б", 2],
        [],
        ["В", 3],
    ]
    for row in rows:
        book.active.append(row)
    for merged in ("A1:A2", "C3:C5"):
        book.active.merge_cells(merged)
    book.save(tmp_path / "duties.xlsx")
    found = read_duties(tmp_path / "duties.xlsx", 100).rows
    assert [(row.values["name"], row.values.get("service.life_h")) for row in found] == [
        ("А", 60000),
        ("Б", 60000),
        ("В", None),
    ]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("Момент;Обороты\n1.200;50\n800;50", "ambiguous"),
        ("Мощность;Срок службы\n2;5", "looks like years"),
        ("power_kw,life_h\n2.5,20.000", "ambiguous"),
    ],
)
def test_a_doubtful_row_is_not_guessed(tmp_path, text, complaint):
    assert complaint in str(read(tmp_path, text).rows[0].problems[0])


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        ("torque_nm,speed_rpm\n1.200,50", "output.torque_nm", 1.2),
        ("torque_nm;speed_rpm\n1.200;50.5", "output.torque_nm", 1.2),
        ("Мощность;Ресурс, ч\n2;5", "service.life_h", 5),
        ("Тяговое усилие, кгс\n1000", "output.force_kn", 9.80665),
        ("Мощность на валу барабана, кВт;Частота вращения барабана, об/мин\n3;40", "output.speed_rpm", 40),
    ],
)
def test_what_the_table_makes_plain_is_read(tmp_path, text, key, value):
    (row,) = read(tmp_path, text).rows
    assert (row.values[key], row.problems) == (value, ())


def test_rows_under_another_header_are_not_read_by_the_first(tmp_path):
    with pytest.raises(InputError, match="row 3: this is a second header"):
        read(tmp_path, "Название;Мощность;Обороты\nА;2,2;50\nНазвание;Момент, кН·м;Обороты\nБ;0,3;50")


DRUM = {"linear_speed_m_s": 0.2, "drum_diameter_mm": 250}


@pytest.mark.skipif(
    "output.mass_kg" not in requirement_keys(), reason="the requirements have no hoist's load"
)
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Грузоподъёмность, т;Скорость подъёма, м/мин;D, мм;Кратность полиспаста\n2;12;250;2",
            {"mass_kg": 2000, "reeving": 2} | DRUM,
        ),
        (
            "Масса груза m, кг;v, м/с;D, мм;Кратность полиспаста iп\n2000;0,2;250;2",
            {"mass_kg": 2000, "reeving": 2} | DRUM,
        ),
        (
            "Mass (t),Lifting speed (m/s),Drum diameter,Falls\n2,0.2,250,2",
            {"mass_kg": 2000, "reeving": 2} | DRUM,
        ),
        ("mass_kg\n120", {"mass_kg": 120}),
        ("Mass (kg),speed_rpm\n120,25", {"speed_rpm": 25}),
        ("Мощность;Обороты;Масса груза, кг\n3;25;500", {"power_kw": 3, "speed_rpm": 25}),
    ],
)
def test_headers_of_a_hoist(tmp_path, text, expected):
    test_headers_of_the_load(tmp_path, text, expected)


def test_a_torque_with_a_belts_speed_keeps_the_drum(tmp_path):
    text = "Момент на барабане T, Н·м;Обороты;Скорость ленты, м/с;Диаметр барабана, мм\n700;;0,2;250"
    test_headers_of_the_load(tmp_path, text, {"torque_nm": 700} | DRUM)
