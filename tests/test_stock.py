"""Choosing stock units. Expected values are worked by hand from the tables, or come from a plain loop."""

import random
from pathlib import Path

import numpy as np
import pytest

import drivesel
from drivesel.mechanics import stock
from tests import plain_stock

DATA = Path(__file__).parent / "data" / "gearboxes"


def requirements(tables, torque, speed, poles=(2, 4, 6, 8), air="ventilated", **service):
    return {
        "output": {"torque_nm": torque, "speed_rpm": speed},
        "schemes": "stock",
        "gearboxes": {"catalog": tables},
        "motors": {"poles": poles},
        "cooling": {"air": air},
        "service": service,
    }


def feasible(*arguments, **keys):
    """The records of all variants, the lightest first."""
    result = drivesel.select(requirements(*arguments, **keys))
    assert result.searched_count == result.feasible_count + sum(result.rejections.values())
    records = [record for chunk in result.variant_records() for record in chunk]
    return sorted(records, key=lambda record: (record["mass_kg"], -record["efficiency"]))


def checks(gearbox, ratio, motor, *arguments, **keys):
    design = {"motor": motor, "gearbox": {"designation": gearbox, "ratio": ratio}}
    drive = drivesel.check(requirements(*arguments, **keys) | {"design": design})
    return {check.name: check for check in drive.checks}


def failed(found):
    return [name for name, check in found.items() if not check.passed]


def duty(load_class, hours, poles=4, **more):
    return {"load_class": load_class, "hours_per_day": hours, "poles": (poles,), **more}


# The table, torque and speed; the service; the lightest drive; its rating, required power and mass.
BY_HAND = [
    # s = ln(1410/1400) / ln 2 = 0.01027; 432 (310/432)^s; 1.7226 kW over 0.79 (0.83/0.79)^s.
    (("nmrv", 350, 47), duty("uniform", 8), ("NMRV090", 30, "АИР90L4"), (430.53, 2.1795, 30)),
    # 280 N·m is too much for NMRV075. s = ln(920/900) / ln(1400/900) = 0.04974; 429 (391/429)^s.
    (("nmrv", 200, 46), duty("moderate", 16, 6), ("NMRV090", 20, "АИР90L6"), (427.03, 1.1728, 31)),
    # 160 N·m against 185 × 2800/2850; 0.9948 kW over 0.81.
    (("nmrv", 100, 95), duty("heavy", 12, 2), ("NMRV075", 30, "АИР80A2"), (181.75, 1.2282, 22)),
    # 0.8 × 330 = 264 N·m; at 680 rpm the figures for 900 rpm are kept: 0.7833 kW over 0.74.
    (("nmrv", 330, 23), duty("uniform", 2, 8), ("NMRV075", 30, "АИР90LB8"), (285, 1.0585, 37)),
    # Two worms of 30: 0.77² = 0.5929; 0.15417 kW at 1325/900 rpm.
    (("nmrv", 1000, 1.5), duty("uniform", 8), ("NMRV050/110", 900, "АИР63B4"), (1265, 0.26003, 48)),
    # 1400 × 1400/1460; 8.0216 kW over 0.9.
    (("b", 1000, 76), duty("moderate", 8), ("B103", 19.06, "АИР132M4"), (1342.5, 8.9128, 118.8)),
    # 540 × 1400/1460; 14.157 kW over 0.97, within 17 × 0.9674 kW of heat.
    (("hpl", 400, 338), duty("uniform", 8), ("HPL010/1", 4.32, "АИР160S4"), (517.81, 14.594, 160)),
    # At 35 °C two sizes are too hot. The third's 48.4 kW gives 1383.4 N·m, less than the listed 1450.
    (
        ("hpl", 400, 338),
        duty("uniform", 8, ambient_c=35),
        ("HPL030/1", 4.32, "АИР160S4"),
        (1326.5, 14.594, 184),
    ),
    # 12900 × 1400/1480; 79.889 kW over 0.96.
    (("ph", 10000, 76), duty("uniform", 16), ("P2H 200", 19.4, "АИР250M4"), (12202.7, 83.218, 975)),
    # 86 × 2800/2840; 0.74007 kW over 0.95.
    (("rcv", 70, 101), duty("uniform", 8, 2), ("RCV 202A", 28.13, "АИР71B2"), (84.789, 0.77902, 15.2)),
    # A stated factor of 1.3 asks 520 N·m; 1.4766 kW over NMRV's 0.73.
    (("Ч", 400, 35.25), duty("heavy", 24, service_factor=1.3), ("Ч-125", 40, "АИР90L4"), (525, 2.0227, 105)),
    # A stated KA of 1.5 asks 90 N·m, too much for 2Ч-63; 0.20813 kW over 0.73.
    (
        ("2Ч", 60, 33.5),
        duty("uniform", 8, application_factor=1.5),
        ("2Ч-80", 40, "АИР63B4"),
        (170, 0.28511, 28.1),
    ),
    # 1.2 + 0.3 asks 750 N·m; 1.8457 kW over 0.98².
    (
        ("1Ц2У", 500, 35.25),
        duty("heavy", 1, starts_per_hour=100),
        ("1Ц2У-160", 40, "АИР90L4"),
        (1250, 1.9218, 112),
    ),
    # 480 N·m against 481; the motor's 3 kW × 400/481 × 55.97/56.
    (("3mp", 400, 56), duty("moderate", 8), ("3МП-50-56", 26.8, "АИР100S4"), (481, 2.4935, 77)),
    # 7000 N is too much for size 50; 5.5 kW × 400/882 × 55.97/56.
    (
        ("3mp", 400, 56),
        duty("uniform", 8, overhung_load_n=7000),
        ("3МП-63-56", 26.8, "АИР112M4"),
        (882, 2.4930, 140),
    ),
]


@pytest.mark.parametrize(("load", "service", "names", "figures"), BY_HAND, ids=range(len(BY_HAND)))
def test_selections_worked_by_hand(load, service, names, figures):
    best = feasible(*load, **service)[0]
    assert (best["gearbox"], best["ratio"], best["motor"]) == names
    found = (best["torque_capacity_nm"], best["required_power_kw"], best["mass_kg"])
    assert found == pytest.approx(figures, rel=1e-4)
    assert best["service_factor"] == pytest.approx(figures[0] / load[1], rel=1e-4)


def test_a_unit_that_fails_on_heat_alone():
    """12.5 kW × (95 − 40)/(95 − 25) × 1.06 × (1 − 0.19 × 60/350) × 0.71 = 7.151 kW, against 8.913."""
    found = checks("B103", 19.06, "АИР132M4", "b", 1000, 76, ambient_c=40, duty_cycle_pct=80, air="draught")
    assert failed(found) == ["heat"]
    assert (found["heat"].value, found["heat"].limit) == pytest.approx((8.913, 7.151), rel=1e-4)


def test_a_unit_that_fails_on_overhung_load_alone():
    """At 920 rpm: 4951 (4273/4951)^0.04974 = 4914.9 N."""
    found = checks("NMRV090", 20, "АИР90L6", "nmrv", 200, 46, overhung_load_n=4930)
    assert failed(found) == ["overhung_load"] and found["overhung_load"].limit == pytest.approx(
        4914.9, rel=1e-4
    )
    assert "heat" not in found and "peak_torque" not in found


def test_peak_input_speed_and_frame():
    """Twice 430.53 N·m is less than 2.5 × 350; HPL lists its own peak; 1.08 × 1400 rpm is 1512."""
    found = checks("NMRV090", 30, "АИР90L4", "nmrv", 350, 47, peak_factor=2.5)
    assert failed(found) == ["peak_torque"] and found["peak_torque"].limit == pytest.approx(861.06, rel=1e-4)
    assert checks("HPL010/1", 4.32, "АИР160S4", "hpl", 400, 338, peak_factor=5)["peak_torque"].limit == 2400
    found = checks("B103", 19.06, "АИР132M2", "b", 300, 152)
    assert failed(found) == ["input_speed"] and found["input_speed"].limit == 1512
    assert failed(checks("NMRV090", 30, "АИР132S4", "nmrv", 350, 47)) == ["motor_frame"]


def test_what_a_table_lacks_is_named():
    worm, planetary = feasible("Ч", 400, 35.25, overhung_load_n=100)[0], feasible("hpl", 400, 338)[0]
    assert (worm["unchecked"], worm["efficiency_assumed"]) == ("heat overhung_load motor_frame", True)
    assert (planetary["unchecked"], planetary["efficiency_assumed"]) == ("none", False)


def test_factors_at_the_ends_of_their_tables():
    hours = [stock.service_factor("uniform", each, 0) for each in (0.5, 2, 2.1, 8, 16, 16.5, 24)]
    assert hours == [0.8, 0.8, 1.0, 1.0, 1.2, 1.5, 1.5]
    for load_class, factors in (("moderate", [1.25, 1.45, 1.65, 1.95]), ("heavy", [1.5, 1.7, 1.9, 2.2])):
        assert [stock.service_factor(load_class, each, 100) for each in (2, 8, 16, 24)] == pytest.approx(
            factors
        )
    assert stock.service_factor("uniform", 8, 195) == pytest.approx(1.38)
    assert [stock.running_time_factor(each) for each in (5, 55, 100)] == pytest.approx([1.8, 1.255, 1])
    assert stock.thermal_speed_factor(np.array([300, 700, 2900])) == pytest.approx(
        [1.73, 1.41, 0.48276], rel=1e-4
    )
    assert stock.ambient_factor(100.0, 20.0) == 0
    assert stock.assumed_efficiency("unknown", 0, np.array([20.0, 400.0])) == pytest.approx([0.83, 0.83**2])


def test_the_feasible_set_is_that_of_a_plain_loop():
    draw, total = random.Random(14), 0
    for _ in range(20):
        torque, speed = 10 ** draw.uniform(1.3, 3.8), 10 ** draw.uniform(0.3, 2.5)
        service = {
            "load_class": draw.choice(["uniform", "moderate", "heavy"]),
            "hours_per_day": draw.uniform(1, 24),
            "starts_per_hour": draw.uniform(0, 100),
            "overhung_load_n": draw.choice([0, 250 * torque**0.5]),
            "peak_factor": draw.choice([None, 3.5]),
            "duty_cycle_pct": draw.choice([100, 60]),
            "ambient_c": draw.uniform(0, 60),
        }
        air = draw.choice(list(plain_stock.AIR))
        found = [
            (r["gearbox"], r["ratio"], r["motor"]) for r in feasible(None, torque, speed, air=air, **service)
        ]
        assert sorted(found) == sorted(plain_stock.variants(torque, speed, service, air))
        total += len(found)
    assert total > 200


@pytest.mark.parametrize("name", ["long.csv", "sizes_across.xlsx", "gearmotors.csv"])
def test_one_series_in_three_layouts(name):
    """РЧ-80 is rated for 220 N·m, and РЧ-100 for 400."""
    assert [(r["gearbox"], r["ratio"]) for r in feasible(str(DATA / name), 300, 70)] == [("РЧ-100", 20)]
