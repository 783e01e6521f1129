"""V-belts, against a published design, the tables of GOST 1284.3-96 and hand calculations."""

import csv
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.requirements.open_drives import Transmission
from drivesel.mechanics import belts
from drivesel.members import belt
from drivesel.members.open_drive import passing

SECTIONS = load_catalog()["vbelt_sections"]
PUBLISHED = {"section": "A", "d1_mm": 100, "d2_mm": 280, "length_mm": 1640}


def reference(name):
    with (Path(__file__).parent / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def drives(*service, **keys):
    return belt.Belts(load_catalog(), Transmission(kind="v-belt", **keys), *service)


def failed(one):
    return {check.name for check in belt.checks(one) if not check.passed().all()}


def test_the_published_design():
    """Course work by GB/T 13575, which has no Cz and so takes two belts: P Cp 2.7238 kW at 1430 rpm."""
    two = drives(count=2, **PUBLISHED).given(2.7238, 1430)
    printed = {
        "speed_m_s": 7.487,
        "centre_distance_mm": 513.45,
        "wrap_deg": 159.9,
        "wrap_factor": 0.95,
        "length_factor": 0.99,
        "pretension_n": 153.99,
        "shaft_load_n": 606.5,
    }
    assert {name: getattr(two, name).item() for name in printed} == approx(printed, rel=0.01)
    assert two.basic_power_kw * two.ratio_factor == approx(1.49, rel=0.01)
    assert 2.7238 / two.one_belt_kw == approx(1.94, rel=0.01)
    assert failed(two) == {"belt_power"}  # 2 × 0.95 < 1.94
    assert drives(**PUBLISHED).given(2.7238, 1430).count == 3


def test_the_standards_table_of_power():
    rows = reference("vbelt_rated_power")
    for row in rows:
        section, d1_mm = SECTIONS.where(section=row["section"]), float(row["d1_mm"])
        speed = np.pi * d1_mm * float(row["n1_rpm"]) / 60000
        found = belts.basic_power_kw(speed, d1_mm, *(section[f"c{n}"] for n in range(1, 5))).item()
        if row["section"] == "Z":  # 0.8 of classes III and IV, whose small figures are printed to 0.01 kW
            assert found / 0.8 == approx(float(row["p0_kw"]), rel=0.012, abs=0.01), row
        else:
            assert found == approx(float(row["p0_kw"]), rel=0.012), row
    assert sum(row["section"] != "Z" for row in rows) == 247


def test_the_standards_tables_of_wrap_and_length():
    for row in reference("vbelt_wrap_factor"):
        assert belts.wrap_factor(float(row["wrap_deg"])) == approx(float(row["c_alpha"]), abs=0.004), row
    for row in reference("vbelt_length_factor"):
        section = SECTIONS.where(section=row["section"])
        found = belts.length_factor(float(row["length_mm"]), section["base_length_mm"], section["cl_slope"])
        assert found == approx(float(row["cl"]), abs=0.013), row


def test_a_drive_by_hand():
    """B, 160/400, 2240 long, 7.5 kW at 1450 rpm, moderate shocks in two shifts."""
    one = drives("moderate", 16, section="B", d1_mm=160, d2_mm=400, length_mm=2240).given(7.5, 1450)
    by_hand = {
        "ratio": 2.5381,
        "centre_distance_mm": 669.42,  # (1360.35 + √(1360.35² − 115200)) / 4
        "wrap_deg": 159.35,
        "basic_power_kw": 3.6222,  # 12.1475 × (0.7858 − 0.31763 − 0.01816 − 0.15183)
        "ratio_factor": 1.12833,  # 1.105 + 0.035 × 1/1.5
        "wrap_factor": 0.94930,
        "count": 3,  # 9 kW / 3.8798 = 2.32
        "carried_kw": 11.057,
        "pretension_n": 211.46,  # 500 × 1.5507 × 8.25 / (0.9493 × 12.1475 × 3) + 26.56
        "shaft_load_n": 1248.2,
        "width_mm": 63,
        "outside2_mm": 408.4,
        "mass_kg": 22.134,  # 3.08 × 0.65372 × (2.0526 + 8.3397) + 3 × 0.4032
    }
    assert {name: getattr(one, name).item() for name in by_hand} == approx(by_hand, rel=2e-4)
    assert sum(part.mass_kg * part.pieces for part in belt.parts(one)) == approx(22.134, rel=2e-4)
    assert belt.parts(one)[-1].material == "B-2240"


@pytest.mark.parametrize(
    ("load_class", "hours", "factor"),
    [
        ("uniform", 1, 1),
        ("uniform", 8.5, 1.1),
        ("uniform", 24, 1.4),
        ("moderate", 8, 1.1),
        ("heavy", 17, 1.6),
    ],
)
def test_the_service_factor(load_class, hours, factor):
    assert drives(load_class, hours, **PUBLISHED).given(3, 1430).service_factor == factor


def test_the_count_factor_and_the_holds_of_the_fit():
    factors = [drives(count=z, **PUBLISHED).given(3, 1430).count_factor.item() for z in (1, 2, 3, 4, 6, 7)]
    assert factors == [1, 0.95, 0.95, 0.9, 0.9, 0.85]
    # A at 250 mm and 10 m/s takes c2/180: 10 × (0.4455 − 0.10928 − 0.00702 − 0.08078)
    large = drives(section="A", d1_mm=250, d2_mm=500).given(3, 600000 / (250 * np.pi))
    assert large.basic_power_kw == approx(2.4842, rel=1e-4)
    # At 0.1 m/s the logarithm is that of 0.5: 0.1 × (0.4 + 0.030103)
    assert belts.basic_power_kw(0.1, 100, 0.4, 0, 0, 0.1) == approx(0.0430103, rel=1e-5)


@pytest.mark.parametrize(
    ("sizes", "motor", "expected"),
    [
        (("A", 80, 160, 1000), (0.5, 1430), {"belt_pulley"}),
        (("C", 200, 200, 1600), (3, 960), {"belt_shortest"}),
        (("Z", 200, 400, 2800), (1, 960), {"belt_longest"}),
        (("A", 100, 280, 1120), (1, 1430), {"belt_least_distance"}),  # a 245 < 266
        (("A", 100, 280, 2240), (1, 1430), {"belt_most_distance"}),  # a 817 > 760
        (("A", 90, 630, 2300), (1, 1430), {"belt_wrap"}),  # a 513, α 116°
        (("B", 200, 400, 2240), (3, 2900), {"belt_speed"}),  # 30.4 m/s
        (("A", 125, 125, 750), (1, 3500), {"belt_runs"}),  # 22.9 m/s on 0.75 m
        (("Z", 100, 200, 1320), (2.2, 1430), {"belt_section_power"}),
        (("A", 100, 280, 1600), (11, 1430), {"belt_power"}),
    ],
)
def test_each_limit_fails_by_name(sizes, motor, expected):
    assert failed(drives(**dict(zip(PUBLISHED, sizes, strict=True))).given(*motor)) == expected


def test_each_motor_gets_sound_belts_over_the_range():
    power, speed = np.array([0.37, 3, 45, 11]), np.array([1400, 1430, 2940, 730])
    motor, found = drives(ratio=[2, 4]).lightest(power, speed)
    assert motor.tolist() == [0] * 4 + [1] * 4 + [3] * 4  # six belts do not carry 45 kW at 2940 rpm
    assert passing(belt.checks(found)).all() and (found.power_kw == power[motor]).all()
    assert ((found.ratio >= 2) & (found.ratio <= 4)).all()
    assert found.ratio.reshape(3, 4) == approx(np.tile([2, 2.5, 3.15, 4], (3, 1)), rel=0.12)
    assert len(drives().lightest(power[:1], speed[:1])[0]) == 7


def test_no_belt_of_the_same_ratio_is_lighter():
    """Against every section and pair of pulleys, each sized as a given design."""
    _, best = drives(ratio=2.5).lightest(np.array([3.0]), np.array([1430.0]))
    pairs = [(63, 160), (71, 180), (80, 200), (90, 224), (100, 250), (112, 280), (125, 315), (160, 400)]
    others = [drives(section=s, d1_mm=d1, d2_mm=d2).given(3, 1430) for s in "ZAB" for d1, d2 in pairs]
    assert best.mass_kg == approx(min(each.mass_kg for each in others if not failed(each)))
    assert drives(ratio=2.5).given(3, 1430).mass_kg == best.mass_kg


def test_sizes_that_are_left_out_follow_by_rule():
    # At a = 500 the belt would be 1613 long.
    assert drives(d1_mm=100, d2_mm=280, centre_distance_mm=500).given(3, 1430).length_mm == 1600
    assert drives(d1_mm=100, ratio=2.8).given(3, 1430).d2_mm == 280
    assert drives(d2_mm=280, ratio=[2, 4]).given(3, 1430, ratio=2.5).d1_mm == 112
    assert set(drives(section="B").lightest(np.array([3.0]), np.array([1430.0]))[1].section) == {"B"}


def test_the_most_power_that_is_named_is_possible():
    most = drives().obstacle(45, 2940).values["most"]
    motor, _ = drives().lightest(np.array([0.999, 1.001]) * most, np.full(2, 2940.0))
    assert set(motor) == {0}
    assert "belt speed" in drives(d1_mm=250).obstacle(3, 2940).text()


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"ratio": [2.95, 3.05]}, "ratio", "nearest is 2.9"),
        ({"ratio": 2, **PUBLISHED}, "ratio", "give a ratio of 2.843"),
        (PUBLISHED | {"length_mm": 900}, "length_mm", "would touch"),
        ({"d1_mm": 100, "d2_mm": 280, "centre_distance_mm": 150}, "centre_distance_mm", "would touch"),
        ({"centre_distance_mm": 600, **PUBLISHED}, "centre_distance_mm", "513.7 mm"),
        ({"d2_mm": 40}, "d2_mm", "no standard pulley"),
    ],
)
def test_sizes_that_cannot_go_together(keys, key, words):
    with pytest.raises(InputError, match=words) as caught:
        drives(**keys).given(3, 1430)
    assert caught.value.key == key
