"""The rules of the grids, the choice of motors and the rating, as invariants over all variants.

The duties are loose, so that the variants reach the edges of each rule as well as keep within them.
"""

import numpy as np
import pandas as pd
import pytest
from hand_designs import CARBURIZED, NITRIDED, SOFT, SOFTER

import drivesel
from drivesel.members.checks import Check
from drivesel.search.tally import nearest_misses

HAIR = 1e-9


def variants(scheme, speed_rpm, *, torque_nm=300, tolerance_pct=50, floor=0.3, **sections):
    requirements = {
        "output": {"torque_nm": torque_nm, "speed_rpm": speed_rpm, "speed_tolerance_pct": tolerance_pct},
        "method": "course-book",
        "schemes": scheme,
        "service": {"peak_factor": 2},
        "motors": {"poles": 4},
        "limits": {"min_utilisation": floor, "oil_temperature_c": 150},
    }
    found = drivesel.select(requirements | sections).variants()
    return found.rename(columns={name: name[3:] for name in found if name[:3] == "s1_"} | {"ratio": "u"})


def spans(column, low, high, reach):
    """The column keeps between two ends, and comes within reach of each."""
    return low - HAIR <= column.min() <= low + reach and high - reach <= column.max() <= high + HAIR


def helical_pairs(pinion, wheel, depth, torque_nm):
    sections = {"materials": {"gears": {"pinion": pinion, "wheel": wheel}}, "search": {"depth": depth}}
    return pd.concat([variants("cylindrical", rpm, torque_nm=torque_nm, **sections) for rpm in (180, 450)])


@pytest.fixture(scope="module")
def soft_pairs():
    return helical_pairs(SOFT, SOFTER, "exhaustive", 300)


@pytest.fixture(scope="module")
def hard_pairs():
    # The small torque brings in aw = 125 mm, where a module of 4 mm is just too large.
    return pd.concat([helical_pairs(CARBURIZED, CARBURIZED, "standard", nm) for nm in (120, 300)])


def test_helical_ratios(soft_pairs):
    off, low = soft_pairs.u / soft_pairs.nominal_ratio - 1, soft_pairs.nominal_ratio <= 4.5
    assert spans(off[low], -0.025, 0.025, HAIR)
    assert spans(off[~low], -0.04, 0.04, HAIR)
    assert soft_pairs.nominal_ratio.max() == 8


def test_helical_modules(soft_pairs, hard_pairs):
    assert spans(soft_pairs.module_mm / soft_pairs.centre_distance_mm, 0.01, 0.02, HAIR)
    assert spans(hard_pairs.module_mm / hard_pairs.centre_distance_mm, 0.016, 0.0315, 0.001)


def test_no_module_is_below_one_millimetre():
    assert variants("cylindrical", 450, torque_nm=15, floor=0.1).module_mm.min() == 1


def test_helix_angles_teeth_and_shifts(soft_pairs, hard_pairs):
    assert spans(soft_pairs.helix_angle_deg, 8, 20, 0.3)
    for pairs in (soft_pairs, hard_pairs):
        cos_helix = np.cos(np.radians(pairs.helix_angle_deg))
        assert np.allclose(pairs.module_mm * (pairs.z1 + pairs.z2), 2 * pairs.centre_distance_mm * cos_helix)
        assert 1 <= (pairs.z1 / (17 * cos_helix**3)).min() < 1.05
        assert not pairs.shift1.any() and not pairs.shift2.any()


def test_standard_depth_takes_the_tooth_sums_nearest_to_three_helices(hard_pairs):
    spur_sum = (2 * hard_pairs.centre_distance_mm / hard_pairs.module_mm).to_numpy(float)
    trials = spur_sum[:, None] * [0.984808, 0.970296, 0.951057]  # cos 10°, 14° and 18°
    off = np.abs(trials - (hard_pairs.z1 + hard_pairs.z2).to_numpy(float)[:, None])
    assert off.min(axis=1).max() < 1  # half a tooth, or one where the nearest sum is outside 8° to 20°
    assert set(off.argmin(axis=1)) == {0, 1, 2}


def test_helical_widths(soft_pairs, hard_pairs):
    assert spans(soft_pairs.face_width_mm / soft_pairs.d1_mm, 0, 1.6, 0.3)
    # Of the recommended ψba of 0.25 to 0.3 only 0.25 is standard, and b/d1 is recommended up to 1.
    assert (hard_pairs.face_width_mm == np.floor(0.25 * hard_pairs.centre_distance_mm + 0.5)).all()
    assert 0.9 < (hard_pairs.face_width_mm / hard_pairs.d1_mm).max() <= 1 + HAIR


@pytest.fixture(scope="module")
def worms():
    return pd.concat([variants("worm", rpm) for rpm in (25, 60, 130)])


def test_worm_ratios_and_teeth(worms):
    assert spans(worms.u / worms.nominal_ratio - 1, -0.04, 0.04, HAIR)
    assert spans(worms.z2 - worms.z1 * worms.nominal_ratio, -2, 2, HAIR)
    assert worms.z2.min() == 31  # 4 % below 4 × 8, 2 × 16 or 31.5, so the floor of 28 never binds
    assert (worms.z1 == np.select([worms.nominal_ratio <= 14, worms.nominal_ratio <= 30], [4, 2], 1)).all()


def test_worms_are_stiff_and_their_wheels_shifted_by_at_most_a_module(worms):
    assert 0.212 <= (worms.diameter_factor / worms.z2).min() < 0.22
    shift = worms.centre_distance_mm / worms.module_mm - (worms.diameter_factor + worms.z2) / 2
    assert spans(shift, -1, 1, HAIR)


def assert_widths_are_shares_of_the_ring(sets, shares):
    off_mm = np.abs(np.outer(sets.d3_mm, shares) - sets.face_width_mm.to_numpy(float)[:, None])
    assert off_mm.min(axis=1).max() <= 0.5 + HAIR
    assert set(off_mm.argmin(axis=1)) == set(range(len(shares)))


def test_planetary_sets():
    materials = {"gears": {"pinion": CARBURIZED, "wheel": CARBURIZED, "ring": NITRIDED}}
    sets = pd.concat([variants("planetary", rpm, materials=materials) for rpm in (150, 400)])
    assert spans(sets.u, 2.8, 11, 0.3)
    assert set(sets.planets) == {3, 4, 5}
    assert (sets.z3 == sets.z1 + 2 * sets.z2).all()
    assert ((sets.z1 + sets.z3) % sets.planets == 0).all()
    assert ((sets.z1 + sets.z2) * np.sin(np.pi / sets.planets) > sets.z2 + 2).all()
    assert spans(np.minimum(sets.z1, sets.z2), 17, 30, 0)
    assert 190 < sets.z3.max() <= 200
    assert sets.module_mm.min() == 1
    assert_widths_are_shares_of_the_ring(sets, [0.1, 0.14, 0.18])


def test_exhaustive_planetary_sets():
    sets = variants("planetary", 360, tolerance_pct=2, floor=0.1, search={"depth": "exhaustive"})
    assert np.minimum(sets.z1, sets.z2).max() == 40
    assert_widths_are_shares_of_the_ring(sets, [0.1, 0.12, 0.14, 0.16, 0.18, 0.22])


def test_each_variant_has_the_smallest_motor_that_covers_it(worms):
    sizes_kw = np.array([0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11])  # the four-pole АИР motors
    assert (worms.motor_power_kw == sizes_kw[np.searchsorted(sizes_kw, worms.required_power_kw)]).all()


@pytest.mark.parametrize(
    ("stated", "weights"),
    [
        # Volume, efficiency, temperature, immersion and motor speed weigh 5, 4, 3, 2 and 1, of 15.
        ({}, [5 / 15, 4 / 15, 3 / 15, 2 / 15, 1 / 15]),
        ({"priorities": ["motor_speed", "volume"]}, [1 / 3, 0, 0, 0, 2 / 3]),
        ({"priorities": {"volume": 1, "efficiency": 1, "temperature": 3}}, [3 / 7, 3 / 7, 1 / 7, 0, 0]),
        ({"weights": {"temperature": 3, "efficiency": 1}}, [0, 0.25, 0.75, 0, 0]),
    ],
)
def test_the_rating_is_the_weighted_mean_of_points_from_worst_to_best(stated, weights):
    found = variants("worm", 60, tolerance_pct=4, motors={"poles": [2, 4, 6]}, **stated)

    def points(merit):
        return 10 * (merit - merit.min()) / (merit.max() - merit.min())

    each = [
        points(-found.volume_l),
        points(found.efficiency),
        points(-found.oil_temperature_c),
        10,  # one stage has no immersion difference, and equal variants all get 10
        points(found.motor_speed_rpm),
    ]
    assert np.allclose(found.rating, sum(w * x for w, x in zip(weights, each, strict=True)))
    assert found.rating.is_monotonic_decreasing


@pytest.mark.parametrize(("count", "rows", "whole"), [(1, [2], False), (3, [1, 2, 3], True)])
def test_the_nearest_misses_say_whether_they_are_all(count, rows, whole):
    masses = Check("mass", np.array([5.0, 14.0, 11.0, 12.0]), 10.0)
    picked, are_all = nearest_misses([masses], 4, count)
    assert (picked.tolist(), are_all) == (rows, whole)
