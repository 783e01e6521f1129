"""Forces, stresses, cycles and conditions of planetary stages. The sun turns at 1200 rpm."""

import numpy as np
import pytest
from hand_designs import CARBURIZED, LOSSLESS, NITRIDED, PLANETARY, checked, near, the

from drivesel.mechanics import planetary

MESHES, GEARS = ("sun_mesh", "ring_mesh"), ("sun", "planet", "planet_at_ring", "ring")


def stage(service=None, **change):
    materials = {"gears": {"pinion": CARBURIZED, "wheel": CARBURIZED, "ring": NITRIDED}}
    sections = {"materials": materials, "losses": LOSSLESS, "service": service}
    return checked("planetary", [PLANETARY | change], 1200, 1200, **sections)


def values(drive, name, parts):
    return [the(drive, name, part).value for part in parts]


def limits(drive, name, parts):
    return [the(drive, name, part).limit for part in parts]


def test_three_planets_larger_than_the_sun():
    drive = stage()
    # ψ = 2.3 × 0.08 (1/20 + 2/40 − 1/100) + 0.005 = 0.02156; η = 1 − ψ × 5/6
    assert [drive.record["ratio"], drive.record["s1_mesh_efficiency"]] == near([6, 0.982033])
    assert not drive.record["reverses"]
    # T1 = 1200 / (6 η) = 203.659 N·m; Ft = 2000 T1 × 1.15 / (3 × 60)
    assert drive.record["s1_tangential_force_n"] == near(2602.31)
    # Against the carrier the sun makes 1000 rpm: v = 3.14159 m/s, grade 8, g0 = 5.6, KHα = 1.16327.
    # Sun: εα = 1.63519, Zε = 0.887846; Kv = 1.30476 and 1.34829; Kβ = 1.07 and 1.14; KH = 1.62404
    # Ring: εα = (56.2181 − 83.4506 + 61.5636) / 17.7128 = 1.93821, Zε = 0.829013; Kv = 1.27258 and 1.31152;
    # Kβ = 1.02 and 1.04; KH = 1.50997. σH = 190 × 2.49457 Zε √(Ft KH × 1.5 / (48 × 120 × 2.5))
    assert values(drive, "contact_stress", MESHES) == near([624.330, 251.385])
    # σF = Ft KF YFS / 144, with KF = 1.81373 and 1.60950, and YFS = 4.13, 3.8 and 3.602
    assert values(drive, "bending_stress", GEARS) == near([135.369, 124.552, 110.528, 104.769])
    assert drive.record["s1_load_factor"] == near(1.62404)
    assert drive.record["s1_utilisation"] == near(0.576271)  # 624.330 / 1083.40
    assert drive.record["volume_l"] == near(5.15724)  # π × 48 (60² + 3 × 120² + 300²) / 4e6


def test_four_planets_smaller_than_the_sun_are_the_pinion():
    drive = stage(z1=40, z2=20, z3=80, planets=4)
    # u = 3; ψ = 0.0257; η = 0.982867; T1 = 406.973 N·m; Ft = 2000 T1 × 1.25 / (4 × 120)
    assert drive.record["s1_tangential_force_n"] == near(2119.65)
    # v = 5.02655 m/s, KHα = 1.18, and b/d = 48/60 in both meshes. KHv = 1.59864 and 1.42331
    # Sun: 190 × 2.49457 × 0.887846 √(Ft × 2.01845 × 3 / (48 × 60 × 2))
    # Ring: 190 × 2.49457 × 0.838713 √(Ft × 1.79707 × 3 / (48 × 60 × 4))
    assert values(drive, "contact_stress", MESHES) == near([628.171, 395.924])
    # KF = 2.26554 and 1.99598; YFS = 3.8, 4.13 and 3.635
    assert values(drive, "bending_stress", GEARS) == near([126.723, 137.728, 121.341, 106.798])


def test_a_planet_is_bent_both_ways_under_any_load():
    # 800 / 1.55, and 0.75 of it for a planet; the ring has 580 / 1.7
    assert limits(stage(), "bending_stress", GEARS) == near([516.129, 387.097, 387.097, 341.176])
    reversing = stage({"reversing": True})
    assert limits(reversing, "bending_stress", GEARS) == near([387.097, 387.097, 387.097, 255.882])


def test_each_mesh_has_the_limits_of_its_weaker_gear():
    drive = stage()
    assert limits(drive, "contact_stress", MESHES) == near([1083.40, 831.25])  # carburized, and nitrided
    assert limits(drive, "peak_contact", MESHES) == near([2618, 2187.5])
    assert values(drive, "peak_bending", ["sun", "ring"]) == near([270.738, 209.538])  # 2 σF


def test_cycles_are_counted_against_the_carrier():
    # In 10 h: the sun 600 × 1000 × 3 = 1.8e6, a planet 600 × 500 = 3e5, the ring 600 × 200 × 3 = 3.6e5.
    # YN = (4e6 / N)^(1/9) = 1.09278, 1.33350 and 1.30676
    drive = stage({"life_h": 10})
    assert limits(drive, "bending_stress", GEARS) == near([564.014, 516.194, 516.194, 445.835])


def test_uneven_sharing():
    assert planetary.sharing_factor(np.arange(2, 7)) == near([1.15, 1.15, 1.25, 1.35, 1.45])


@pytest.mark.parametrize(
    ("teeth", "planets", "name", "part", "passed"),
    [
        ((20, 40, 100), 3, "coaxiality", "", True),
        ((20, 40, 101), 3, "coaxiality", "", False),
        ((20, 40, 99), 3, "coaxiality", "", False),
        ((20, 40, 100), 3, "assembly", "", True),  # 120 / 3
        ((20, 39, 98), 3, "assembly", "", False),  # 118 / 3
        ((20, 36, 92), 4, "neighbour_clearance", "", True),  # 56 sin 45° = 39.6, against 38
        ((20, 42, 104), 4, "neighbour_clearance", "", False),  # 62 sin 45° = 43.8, against 44
        ((17, 40, 97), 3, "undercut", "sun", True),
        ((16, 40, 96), 3, "undercut", "sun", False),
        ((40, 17, 74), 3, "undercut", "planet", True),
        ((40, 16, 72), 3, "undercut", "planet", False),
        ((20, 21, 62), 3, "ring_interference", "", True),  # 30 against √(29.1305² + 7.0114²) = 29.962
        ((20, 20, 60), 3, "ring_interference", "", False),  # 29 against √(28.1908² + 6.8404²) = 29.009
    ],
)
def test_conditions_on_the_teeth(teeth, planets, name, part, passed):
    z1, z2, z3 = teeth
    assert the(stage(z1=z1, z2=z2, z3=z3, planets=planets), name, part).passed == passed


def test_tooth_sets():
    # With 20 teeth on the sun, u = 2 + z2/10, and three planets need 3 to divide 20 + z2.
    # z2 = 19 interferes with its ring; 22 and 28 stand on the ends of the range.
    for ratios in ((3.0, 4.8), (4.2, 4.8)):
        found = planetary.tooth_sets(np.array([16, 20]), np.array([3]), ratios)
        assert [found[name].tolist() for name in ("z1", "z2", "z3")] == [[20] * 3, [22, 25, 28], [64, 70, 76]]
    assert planetary.largest_ratio(np.array([3, 4])) == near([14.9282, 6.82843])  # 2 / (1 − sin(π/k))
