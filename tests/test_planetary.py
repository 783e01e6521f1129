"""Planetary stages. The conditions are recomputed here in plain Python, from tooth numbers alone."""

import math
import random
from fractions import Fraction

import numpy as np
import pytest

import drivesel
from drivesel.mechanics.planetary import tooth_sets

STAGE = {"module_mm": 2, "z1": 18, "z2": 36, "z3": 90, "planets": 3, "face_width_mm": 30}


def can_be_built(z1, z2, z3, planets):
    cos, sin = math.cos(math.radians(20)), math.sin(math.radians(20))
    return (
        z3 == z1 + 2 * z2
        and (z1 + z3) % planets == 0
        and (z1 + z2) * math.sin(math.pi / planets) >= z2 + 2.5 - 1e-9
        and min(z1, z2) >= 17
        and (z3 - 2) ** 2 >= (z3 * cos) ** 2 + ((z3 - z2) * sin) ** 2
        and Fraction(28, 10) <= Fraction(z1 + z3, z1) <= 11
    )


def checked(**changes):
    motor = {"power_kw": 5.5, "speed_rpm": 1440}
    design = {"scheme": "planetary", "motor": motor, "stages": [STAGE | changes]}
    return drivesel.check({"output": {"torque_nm": 150, "speed_rpm": 240}, "design": design})


def test_tooth_sets_equal_those_of_a_loop():
    found = tooth_sets(np.arange(12, 50), np.array([3, 4, 5]), (2.8, 11))
    looped = [
        (z1, z2, z1 + 2 * z2, planets)
        for z1 in range(12, 50)
        for planets in (3, 4, 5)
        for z2 in range(1, 300)
        if can_be_built(z1, z2, z1 + 2 * z2, planets)
    ]
    assert list(zip(*(found[name].tolist() for name in ("z1", "z2", "z3", "planets")), strict=True)) == looped


@pytest.mark.parametrize("seed", range(4))
def test_every_selected_stage_can_be_built(seed):
    rng = random.Random(seed)
    output = {"power_kw": rng.uniform(0.5, 6), "speed_rpm": rng.uniform(20, 70) * (4 if seed % 2 else 1)}
    result = drivesel.select(
        {"output": output, "schemes": "planetary"}
        if seed % 2
        else {"output": output, "schemes": "planetary-planetary", "motors": {"poles": 4 + seed}}
    )
    for prefix in ["s1_"] if seed % 2 else ["s1_", "s2_"]:
        sets = result.variants([prefix + name for name in ("z1", "z2", "z3", "planets")]).drop_duplicates()
        assert len(sets)
        assert all(can_be_built(*teeth) for teeth in sets.to_numpy().tolist())


def test_efficiency_and_force_by_hand():
    record = checked().record
    mesh = 1 - (2.3 * 0.08 * (1 / 18 + 2 / 36 - 1 / 90) + 0.005) * (1 - 1 / 6)
    assert record["ratio"] == 6
    assert record["efficiency"] == pytest.approx(mesh * 0.99**2)
    sun_nm = 150 / (6 * mesh * 0.99)
    assert record["s1_tangential_force_n"] == pytest.approx(2000 * sun_nm * 1.15 / (3 * 36))


@pytest.mark.parametrize(
    ("changes", "condition"),
    [
        ({"z1": 19, "z3": 91}, "assembly"),
        ({"z3": 93}, "coaxiality"),
        ({"planets": 6}, "neighbour_clearance"),
        ({"z1": 15, "z2": 30, "z3": 75}, "undercut"),
        ({"z1": 19, "z2": 17, "z3": 53}, "ring_interference"),
    ],
)
def test_check_names_the_condition_that_fails(changes, condition):
    assert condition not in [check.name for check in checked().failed_checks]
    assert condition in [check.name for check in checked(**changes).failed_checks]
