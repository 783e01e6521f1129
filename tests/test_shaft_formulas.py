"""Shafts, bearings and keys against makers' handbooks and course work, within 1 %, and in equilibrium."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.mechanics import bearings, keys, shafts


def printed(value):
    return pytest.approx(value, rel=0.01)


def radial_loads(loads, span_mm):
    return [shafts.magnitudes(each)[0] for each in shafts.reactions_n(loads, span_mm)]


def tapered_loads(radial_n, y, thrust_on_a_n, induced=bearings.TAPERED_INDUCED):
    by_a, by_b = (induced * fr / each for fr, each in zip(radial_n, y, strict=True))
    axial_n = (
        bearings.axial_load_n(by_a, by_b, thrust_on_a_n),
        bearings.axial_load_n(by_b, by_a, -thrust_on_a_n),
    )
    return bearings.equivalent_load_n(np.array(radial_n), np.array(axial_n), 0.4, np.array(y))


@pytest.mark.parametrize(
    ("c_n", "c0_n", "radial_n", "speed_rpm", "axial_n", "expected"),
    [
        pytest.param(29100, 17900, 2500, 900, 1000, (29000, 1.67, 3070, 15800), id="NSK E1102e 5.7"),
        pytest.param(32500, 17800, 3200, 650, 1800, (27000, 1.44, 4380, 10500), id="NTN 2203/E 4"),
    ],
)
def test_a_ball_bearing_6208(c_n, c0_n, radial_n, speed_rpm, axial_n, expected):
    table = load_catalog()["bearing_ball_xy_iso281"]
    y = bearings.ball_y(axial_n, 14, c0_n, table["f0_fa_c0"], table["y"])
    loads_n = bearings.equivalent_load_n(radial_n, np.array([0, axial_n]), 0.56, y)
    lives_h = bearings.life_h(c_n, loads_n, speed_rpm, bearings.BALL_EXPONENT)
    assert (lives_h[0], y, loads_n[1], lives_h[1]) == printed(expected)


def test_tapered_bearings_of_a_spur_gear_by_ntn():
    force_n = 2000 * (9549.3 * 150 / 2000) / 150
    radial_n = radial_loads([shafts.mesh_load(70, 75, 0, force_n, force_n * np.tan(np.radians(20)), 0)], 170)
    loads_n = tapered_loads(radial_n, (2.06, 2.07), 0)
    lives_h = bearings.life_h(np.array([30500, 36000]), loads_n, 2000, bearings.ROLLER_EXPONENT)
    assert (*radial_n, *loads_n, *lives_h) == printed((5980, 4180, 5980, 4670, 1900, 7550))


def test_tapered_bearings_under_thrust_by_nsk():
    radial_n = radial_loads([shafts.mesh_load(59.9, 0, 0, 0, 5500, 0)], 83.8)
    loads_n = tapered_loads(radial_n, (0.73, 1.6), 2000, induced=0.6)
    lives_h = bearings.life_h(np.array([38000, 43000]), loads_n, 600, bearings.ROLLER_EXPONENT)
    assert (*radial_n, *loads_n, *lives_h) == printed((1569, 3931, 3164, 3931, 109750, 80400))


def test_a_worm_wheels_shaft_from_course_work():
    """The overhung load's direction is known here: against Ft."""
    wheel = shafts.mesh_load(85, 184, 0, 6526.3, 2375.4, -3102.2)
    loads = [wheel, shafts.mesh_load(280, 0, 0, -3002.1, 0, 0)]
    radial_n = radial_loads(loads, 170)
    assert (radial_n[0], 1.1 * tapered_loads(radial_n, (1.625, 1.625), 3102.2)[0]) == printed((6910.8, 10089))
    moment_nmm = shafts.magnitudes(shafts.moment_nmm(85, shafts.reactions_n(loads, 170)[0], []))[0]
    w_mm3, wp_mm3 = shafts.moduli_mm3(70, 20, 7.5)
    bending = shafts.bending_usage(moment_nmm, w_mm3, shafts.notch_factor(1.75, 0.76, 0.8), 261.6)
    torsion = shafts.torsion_usage(
        1200.84, wp_mm3, shafts.notch_factor(1.5, 0.73, 0.8), 0, 132, reversing=False
    )
    assert 1 / shafts.fatigue_usage(bending, torsion) == printed(3.49)


def test_an_overhung_load_and_a_key_from_course_work():
    at_a_n, at_b_n = shafts.overhung_shares_n(232, 80, 245)
    mesh_n = shafts.magnitudes(shafts.Parts(254, 1058, 0))[0]
    assert (at_a_n, at_b_n, mesh_n + at_b_n) == printed((76, 308, 1396))
    assert keys.crushing_mpa(5.3, 12, 4 - 2.5, 12, 4) == printed(73.61)


FORCES = st.floats(-1e4, 1e4)
ANGLES = st.one_of(st.sampled_from([0.0, 180.0]), st.floats(0, 360))
GEARS = st.tuples(st.floats(-200, 600), st.floats(5, 400), ANGLES, FORCES, st.floats(0, 1e4), FORCES)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(GEARS, min_size=1, max_size=3), st.floats(20, 500))
def test_forces_and_moments_are_in_equilibrium(gears, span_mm):
    """In space, by cross products, with each force at its mesh point."""
    loads = [shafts.mesh_load(*gear) for gear in gears]
    reactions = shafts.reactions_n(loads, span_mm)
    for case, (turn, hand) in enumerate([(1, 1), (1, -1), (-1, 1), (-1, -1)]):
        points, forces = [], []
        for x_mm, radius_mm, angle_deg, ft_n, fr_n, fa_n in gears:
            out = np.array([0, np.cos(np.radians(angle_deg)), np.sin(np.radians(angle_deg))])
            points.append([x_mm, 0, 0] + radius_mm * out)
            forces.append(turn * ft_n * np.cross([1, 0, 0], out) - fr_n * out + [hand * fa_n, 0, 0])
        for x_mm, parts in zip((0, span_mm), reactions, strict=True):
            whole = complex(parts.radial + 1j * turn * parts.tangential + hand * parts.axial)
            sizes = shafts.magnitudes(parts)
            assert sizes[case % len(sizes)] == pytest.approx(abs(whole), abs=1e-6)
            points.append([x_mm, 0, 0])
            forces.append([0, whole.real, whole.imag])
        assert np.sum(forces, axis=0)[1:] == pytest.approx([0, 0], abs=1e-6)
        assert np.cross(points, forces).sum(axis=0)[1:] == pytest.approx([0, 0], abs=1e-3)
    assert max(shafts.magnitudes(shafts.moment_nmm(span_mm, reactions[0], loads))) < 1e-3
