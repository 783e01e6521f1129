"""Motor series and suppliers' lists. Expected values are those in the files, or worked out beside them."""

import pickle

import numpy as np
import pytest

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.motors import load_motors

HEADER = "Марка;Мощность, кВт;Частота вращения, об/мин"


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        return load_motors(str(tmp_path / "list.csv"), load_catalog())

    return load


def notes(motors):
    assert all(note.text("ru") for note in motors.notes)
    return {note.key.partition(".")[2] for note in motors.notes}


@pytest.mark.parametrize(
    ("name", "count"), [("air", 109), ("АИР", 109), ("Motors_AIR_textbook", 50), ("4a", 87), ("4А", 87)]
)
def test_built_in_series_are_complete_and_sorted(name, count):
    motors = load_motors(name, load_catalog())
    assert len(motors) == count
    assert (motors.mass_kg > 0).all() and (motors.peak_factor > 1).all()
    order = list(zip(motors.poles, motors.power_kw, motors.designation, strict=True))
    assert order == sorted(order)
    assert pickle.loads(pickle.dumps(motors)) == motors


@pytest.mark.parametrize("name", ["АИР112M4", "аир112м4", "air112m4", "AИP 112 M4"])
def test_find_in_either_alphabet(name):
    motors = load_motors("air", load_catalog())
    (index,) = motors.find(name)
    assert (motors.power_kw[index], motors.speed_rpm[index], motors.mass_kg[index]) == (5.5, 1440, 45)
    assert motors.find(name + "0") == []


def test_an_unknown_series_names_the_nearest():
    with pytest.raises(InputError, match="Did you mean air_textbook"):
        load_motors("air_texbook", load_catalog())


def test_three_columns_are_enough_and_the_rest_is_assumed_aloud(load):
    motors = load(f"{HEADER}\nД8;4;720\nД2;4;2 880\nД6;4;960\nД4;5,5;1440\n")
    assert motors.poles.tolist() == [2, 4, 6, 8]
    assert motors.designation_ascii.tolist() == ["D2", "D4", "D6", "D8"]
    # The АИР motors of these powers and poles: 100S2, 112M4, 112MB6, 132S8.
    assert motors.mass_kg.tolist() == [20.5, 45, 50, 70]
    assert motors.mass_estimated.all() and np.isnan(motors.price).all() and (motors.peak_factor == 2.2).all()
    assert notes(motors) == {"poles_derived", "peak_assumed", "mass_estimated"}


def test_mass_by_frame_and_beyond_the_table(load):
    motors = load(f"{HEADER};frame_mm;Масса\nA;0,06;1350;;\nB;3;1410;100;\nC;4;1435;100;31\n")
    # A: АИР56A4 at half the power. B: the mean of the six АИР100 motors.
    expected = [5.7 * 0.5**0.75, (20.5 + 28 + 21 + 37 + 33.5 + 33.5) / 6, 31]
    assert motors.mass_kg == pytest.approx(expected, abs=0.005)
    assert motors.mass_estimated.tolist() == [True, True, False]


@pytest.mark.parametrize(
    "header",
    [
        "Тип двигателя;Номинальная мощность P, кВт;n, мин⁻¹;Вес, кг;Цена с НДС, руб.",
        "МАРКА;кВт;об/мин;кг;Стоимость",
        "Model;Rated output (kW);Rated speed (r/min);Net weight [kg];Price, EUR",
    ],
)
def test_headers_as_suppliers_write_them(load, header):
    clean = load("designation,power_kw,rated_rpm,mass_kg,price\nM1,5.5,1440,45,21500.5\n")
    assert clean.price.tolist() == [21500.5]
    assert load(f"{header}\nM1;5,5;1 440;45;21 500,50\n") == clean


def test_rated_speed_is_preferred_and_synchronous_speed_is_warned_of(load):
    both = load(f"{HEADER};Синхронная частота вращения\nA;4;1430;1500\n")
    assert both.speed_rpm.tolist() == [1430] and "synchronous" not in notes(both)
    for header in (HEADER, "designation;power_kw;sync_rpm"):
        motors = load(f"{header}\nA;4;1500\n")
        assert motors.poles.tolist() == [4] and "synchronous" in notes(motors)


def test_repeated_rows_never_share_an_identity(load):
    rows = ["A;4;1430;100", "A;4;1430;100", "A;4;1430;120", "A;5,5;2900;130", "A (2);4;1430;140"]
    motors = load("\n".join([f"{HEADER};Цена", *rows]))
    assert motors.designation.tolist() == ["A", "A", "A (2)", "A (3)"]
    assert motors.price.tolist() == [130, 100, 140, 120]
    assert motors.find("a") == [0, 1]
    assert {"repeats_merged", "repeats_numbered"} <= notes(motors)


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        (f"{HEADER}\nA;5,5;1,440", "row 2, column C .*ambiguous"),
        (f"{HEADER}\nA;5.5;1.440", "row 2, column C .*ambiguous"),
        (f"{HEADER}\nA;5500;1440", "row 2, column B .*watts"),
        (f"{HEADER}\nA;550;1390", "row 2, column B .*watts"),
        (f"{HEADER};Масса\nA;550;1500;8", "row 2, column B .*watts"),
        (f"{HEADER}\nA;4;2000", "row 2, column C .*Only induction motors"),
        (f"{HEADER};Число полюсов\nA;4;1440;2", "does not agree with 2 poles"),
        (f"{HEADER};Число полюсов\nA;4;960;3", "column D .*not pairs"),
        (f"{HEADER}\nA;4;", "row 2, column C .*empty"),
        (f"{HEADER};Масса\nA;4;1440;0", "row 2, column D .*too small"),
        (f"{HEADER};Цена\nA;4;1440;100 руб.\nB;4;1440;$5", "row 3, column D .*one currency"),
        (f"{HEADER};Power\nA;4;1440;5", "could each be power_kw"),
        ("Марка;Мощность\nA;4", "no column rated_rpm"),
    ],
)
def test_what_is_ambiguous_or_implausible_is_refused(load, text, pattern):
    with pytest.raises(InputError, match=pattern) as caught:
        load(text)
    assert "list.csv" in caught.value.message.text("ru")


def test_a_60_hz_motor_loads_with_its_poles(load):
    assert load(f"{HEADER};poles\nA;4;1750;4").speed_rpm.tolist() == [1750]


def test_a_series_of_ones_own_in_the_catalog_folder(tmp_path):
    (tmp_path / "motors_Plant.csv").write_text(f"{HEADER}\nA;4;1430\n", encoding="cp1251")
    assert load_motors("plant", load_catalog(tmp_path)).speed_rpm.tolist() == [1430]
