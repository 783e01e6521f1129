"""A supplier's table of gearboxes, in its many layouts. Expected values are those written in each table."""

from pathlib import Path

import numpy as np
import openpyxl
import pytest

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.gearboxes.loading import load_gearboxes
from drivesel.inputs.catalogs.gearboxes.supplier import holds_gearboxes, read_supplier

DATA = Path(__file__).parent / "data" / "gearboxes"
KEY = ("designation", "ratio", "input_rpm", "rated_torque_nm")
# One series: two sizes at two ratios.
SERIES = {("Ч-63", 20, 1400, 110), ("Ч-63", 40, 1400, 120), ("Ч-80", 20, 1400, 220), ("Ч-80", 40, 1400, 240)}
SLOWER = {("Ч-63", 20, 900, 130), ("Ч-63", 40, 900, 140), ("Ч-80", 20, 900, 250), ("Ч-80", 40, 900, 270)}


@pytest.fixture(params=["csv", "xlsx"])
def read(request, tmp_path):
    """Reads rows that are parted by bars, as a text file and as a workbook."""

    def read(text):
        path = tmp_path / f"supplier.{request.param}"
        if request.param == "csv":
            path.write_text(text.replace("|", "\n"), encoding="utf-8")
        else:
            book = openpyxl.Workbook()
            for line in text.split("|"):
                book.active.append(
                    [int(cell) if cell.isdigit() else cell or None for cell in line.split(";")]
                )
            book.save(path)
        assert holds_gearboxes(path)
        return read_supplier(path).table

    return read


def rows(table, *names):
    return set(zip(*(table[name].tolist() for name in names or KEY), strict=True))


def told(table):
    assert all(note.text("ru") for note in table.notes)
    return " ".join(map(str, table.notes))


@pytest.mark.parametrize(
    "text",
    [
        "Type;Ratio;Input speed, rpm;Rated output torque (Nm);Weight kg|Ч-63;20:1;1400;110;9"
        "|Ч-63;40:1;1400;120;9"
        "|Ч-80;20:1;1400;220;14|Ч-80;40:1;1400;240;14",
        "Марка;u;n2, об/мин;Допускаемый крутящий момент на тихоходном валу, кН·м;Масса, кг|Ч-63;20;70;0,11;9"
        "|;40;35;0,12;|Ч-80;20;70;0,22;14|;40;35;0,24;",
        "Редукторы, n1 = 1400 об/мин|Типоразмер;Передаточное число по ГОСТ;Момент при ПВ 100 %, Н·м;"
        "Масса в чугуне, кг|1;2;3;4|Ч-63;20;110;9|Ч-63;40;120;9|Ч-80;20;220;14|Ч-80;40;240;14|* без масла",
        "n1 = 1400 rpm|i;M2;kg|Ч-63|20;110;9|40;120;9|Ч-80|20;220;14|40;240;14",
        "Модель;i;M2 при n1=1400 об/мин, Н·м;Вес|Ч-63;20;110;9|Ч-63;40;120;9|Ч-80;20;220;14|Ч-80;40;240;14",
        "Model;i;n1;M2 max;Mass|;;rpm;daNm;kg|Ч-63;20;1400;11;9|Ч-63;40;1400;12;9"
        "|Ч-80;20;1400;22;14|Ч-80;40;1400;24;14",
        "Output torque, Nm, at 1400 rpm|Ratio;Ч-63;Ч-80|20;110;220|40;120;240|60;-;|Weight, kg;9;14",
        "Момент, кН·м (n1=1400)|i \\ Типоразмер;Ч-63;Ч-80|i=20;0,11;0,22|i=40;0,12;0,24|Масса, кг;9;14",
        "i;n2;Ч-63;;Ч-80;|;;M2, Нм;КПД;M2, Нм;КПД|20;70;110;0,8;220;0,8|40;35;120;0,7;240;0,7"
        "|Масса, кг;;9;;14;",
        ";Ч-63;;Ч-80;|i;M2;η;M2;η|20;110;0,8;220;0,8|40;120;0,7;240;0,7|Масса;9;;14;",
        "i;Параметр;Ч-63;Ч-80|20;M2, Нм;110;220|;КПД, %;80;80|40;M2, Нм;120;240|;КПД, %;70;70"
        "|;Масса, кг;9;14",
        "Параметр;Ч-63;Ч-80|Момент при i=20, Н·м;110;220|Момент при i=40, Н·м;120;240|Масса, кг;9;14",
        "Крутящий момент, Н·м|Типоразмер;Передаточное число;;Масса, кг|;20;40;|Ч-63;110;120;9"
        "|Ч-80;220;240;14",
        "Torque, Nm|Size;i=20;i=40;Weight|Ч-63;110;120;9|Ч-80;220;240;14",
        "Момент, Н·м|Передаточное число;Типоразмер;|;Ч-63;Ч-80|20;110;220|40;120;240|Масса, кг;9;14",
    ],
)
def test_layouts_of_one_series(read, text):
    table = read(text)
    assert rows(table) == SERIES and len(table) == 4
    assert rows(table, "series", "designation", "mass_kg") == {("Ч", "Ч-63", 9), ("Ч", "Ч-80", 14)}


@pytest.mark.parametrize(
    "text",
    [
        "Тип;i;n1 = 1400 об/мин;;n1 = 900 об/мин;|;;n2;M2;n2;M2|Ч-63;20;70;110;45;130|Ч-63;40;35;120;22,5;140"
        "|Ч-80;20;70;220;45;250|Ч-80;40;35;240;22,5;270",
        "Тип;i;M2|n1 = 1400 об/мин|Ч-63;20;110|Ч-63;40;120|Ч-80;20;220|Ч-80;40;240"
        "|n1 = 900 об/мин|Ч-63;20;130|Ч-63;40;140|Ч-80;20;250|Ч-80;40;270",
        "Момент, Нм|n1;i;Ч-63;Ч-80|1400;20;110;220|;40;120;240|900;20;130;250|;40;140;270",
        "Torque, Nm|i;Ч-63;Ч-80|n1 = 1400 rpm|20;110;220|40;120;240|n1 = 900 rpm|20;130;250|40;140;270",
    ],
)
def test_layouts_with_two_input_speeds(read, text):
    assert rows(read(text)) == SERIES | SLOWER


def test_a_worksheet_for_each_input_speed(tmp_path):
    book = openpyxl.Workbook()
    for speed in (1400, 900):
        sheet = book.create_sheet(f"n1={speed}")
        sheet.append(["Тип", "i", "M2, Нм"])
        for name, ratio, _, torque in sorted(SERIES if speed == 1400 else SLOWER):
            sheet.append([name, ratio, torque])
    book.save(tmp_path / "two.xlsx")
    assert rows(read_supplier(tmp_path / "two.xlsx").table) == SERIES | SLOWER


def test_kinds_frames_loads_and_prices(read):
    table = read(
        "Наименование;Тип;i;Момент, Нм;Fr2, кН;Pt, кВт;Двигатель;Цена, руб."
        "|A-100;цилиндрический двухступенчатый;20;250;4,5;6;71-90;12 500"
        "|B-100;червячный;400;300;5;2;63B5, 71B5;"
    )
    assert rows(table, "designation", "kind", "overhung_load_n", "thermal_power_kw", "motor_frames") == {
        ("A-100", "cylindrical-cylindrical", 4500, 6, "71 80 90"),
        ("B-100", "worm-worm", 5000, 2, "63 71"),
    }
    assert table["price"][0] == 12500 and np.isnan(table["price"][1]) and table.currency == "RUB"
    assert "taken to be for 1400 rpm" in told(table) and "left out of a ranking by cost (1 of 2" in told(
        table
    )


def test_kilowatts_under_a_heading_of_watts(read):
    """600 N·m at 22.4 rpm is 1.41 kW, which a motor of 1.5 kW gives and one of 1.5 W does not."""
    table = read(
        "Мотор-редукторы МП-50|Частота вращения выходного вала, об/мин;Крутящий момент на выходном валу, Н.м;"
        "Мощность электродвигателя, Вт;Электродвигатель;Масса мотор-редуктора, кг"
        "|22,4;600;1,5;АИР90L6;70|;740;2,2;АИР100L6;80"
    )
    assert rows(table, "designation", "output_rpm", "input_rpm", "motor_power_kw", "gearmotor_mass_kg") == {
        ("МП-50", 22.4, 1000, 1.5, 70),
        ("МП-50", 22.4, 1000, 2.2, 80),
    }
    assert "holds kilowatts" in told(table) and "multiplied" not in told(table)


def test_gearmotors_under_subheadings_of_power(read):
    table = read("n2;M2;fs;i;Type|P1 = 0.75 kW|70;84;1.5;20;W63|1.5 kW|70;168;1.3;20;W80")
    assert rows(table, "designation", "motor", "service_factor") == {
        ("W63", "0.75 kW 1400 rpm", 1.5),
        ("W80", "1.5 kW 1400 rpm", 1.3),
    }


def test_rows_out_of_balance_are_named(read):
    """At 70 rpm, 110 N·m is 0.81 kW; 2200 N·m is 16.1 kW; 40 N·m is 0.29 kW."""
    table = read("Type;i;n1;M2;P1|W63;20;1400;110;1|W80;20;1400;2200;2|W90;20;1400;40;3.5|W99;20;1400;550;5")
    assert "rows 3. For W80, 2200 N·m is 16.1 kW" in told(table)
    assert "rows 4. For W90, 40 N·m is 0.293 kW" in told(table)


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("Type;i;P1|W63;20;1", "no column rated_torque_nm"),
        ("Мощность, кВт|i;Ч-63;Ч-80|20;1;2", "no column rated_torque_nm"),
        ("Gearboxes|Type;M2|W63;110", "no column ratio"),
        ("i;M2|20;110", "no column designation"),
        ("Type;i;M2|W63;20;110|W63;20;120", "row 3.*row 2 has the same"),
        ("Момент, Нм|i;Ч-63;Ч-80|20;110;22O", "row 3.* of Ч-80"),
        ("Type;i;n1;M2;P1|W63;20;1400;0,11;1|W80;20;1400;0,22;2", "check the units"),
        ("Type;i;n1;M2;P1|W63;20;1400;1100;1|W80;20;1400;2200;2", "check the units"),
    ],
)
def test_refusals(read, text, pattern):
    with pytest.raises(InputError, match=pattern) as caught:
        read(text)
    assert "supplier." in caught.value.message.text("ru")


def test_a_motor_list_is_not_taken_for_gearboxes(tmp_path):
    (tmp_path / "list.csv").write_text("Type,kW,rpm,Torque Nm,I,SF\n90L4,1.5,1410,10.2,3.5,1.15\n")
    assert not holds_gearboxes(tmp_path / "list.csv")


def test_tables_series_and_files_by_name():
    gearboxes = load_gearboxes(["NMRV", "1ц2у", "3mp", str(DATA / "long.csv"), "nmrv"], load_catalog())
    assert gearboxes.catalogs == ["nmrv", "cu", "3mp", "long.csv"]
    assert set(gearboxes.units.series.tolist()) == {"NMRV", "NMRV+NMRV", "1Ц2У", "3МП", "РЧ"}
    assert gearboxes.units.designation[gearboxes.find("rch 100", 20)].tolist() == ["РЧ-100"]
    with pytest.raises(InputError, match="nearest are NMRV090"):
        gearboxes.find("NMRV09")
    with pytest.raises(InputError, match="nearest are 25; 30; 40"):
        gearboxes.find("NMRV090", 31.5)
    with pytest.raises(InputError, match="Did you mean nmrv"):
        load_gearboxes(["nmvr"], load_catalog())
