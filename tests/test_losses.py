"""Losses and cooling, against the program GEARpie, a numerical integral and hand calculations."""

import numpy as np
import pytest
from pytest import approx

from drivesel.mechanics import cooling, losses

RACK = np.radians(20)


def test_gearpies_loss_factor_and_friction():
    """Its example: z 16/24, m 4.5, aw 91.5, b 14, with 200 N·m on the pinion at 1500 rpm."""
    bases = 4.5 * np.array([16, 24]) * np.cos(RACK)
    angle = np.arccos(bases.sum() / (2 * 91.5))
    parts = losses.addendum_contact_ratio(np.array([16, 24]), bases, np.array([82.636, 118.544]), angle)
    assert losses.loss_factor(16, 24, *parts) == approx(0.1986, rel=0.005)
    working_mm = 2 * 91.5 / 2.5
    curvature = losses.curvature_radius_mm(working_mm, angle, 1.5)
    unit = losses.unit_friction(14, curvature, angle, 13.28, 0.355, 0.846)
    at_speed = losses.friction_at_speed(unit, np.pi * working_mm * 1500 / 60000)
    assert losses.friction(at_speed, losses.base_force_n(200, bases[0])) == approx(0.0449, rel=0.005)


@pytest.mark.parametrize(
    ("z1", "z2", "sign", "ring_addendum"), [(20, 60, 1, 1), (36, 93, -1, 0.8), (27, 72, -1, 0.8)]
)
def test_the_loss_factor_is_the_integral_of_force_times_sliding(z1, z2, sign, ring_addendum):
    """Module 1. Two pairs in contact share the force equally; a flank slides at (ω1 ± ω2) s."""
    base1, base2 = z1 * np.cos(RACK), z2 * np.cos(RACK)
    tip1, tip2 = z1 + 2, z2 + 2 * sign * ring_addendum
    recess = (np.sqrt(tip1**2 - base1**2) - z1 * np.sin(RACK)) / 2
    approach = sign * (np.sqrt(tip2**2 - base2**2) - z2 * np.sin(RACK)) / 2
    pitch = np.pi * np.cos(RACK)
    s = np.linspace(-approach, recess, 20001)
    pairs = 1 + (s + pitch < recess) + (s - pitch > -approach)
    integral = np.mean(np.abs(s) * (1 + sign * z1 / z2) / pairs) * (approach + recess) / (pitch * base1 / 2)
    part1 = losses.addendum_contact_ratio(z1, base1, tip1, RACK)
    part2 = losses.addendum_contact_ratio(z2, base2, tip2, RACK, sign)
    assert losses.loss_factor(z1, z2, part1, part2, sign=sign) == approx(integral, rel=0.01)


def test_a_helix_and_a_ring_by_hand():
    # π × 0.0625 × (1 − 1.5 + 0.64 + 0.49) / 0.96
    assert losses.loss_factor(20, 80, 0.8, 0.7, 0.96) == approx(0.128854, rel=1e-5)
    # 100 × 0.34202 × 3 / (2 × 2 × 0.96)
    assert losses.curvature_radius_mm(100, RACK, 3, 0.96, -1) == approx(26.7203, rel=1e-5)


def test_the_default_oil_and_the_ceiling_of_friction_by_hand():
    # b ρ vΣ = 4 × 8 × 1, so 0.048 × 0.5 × 45^−0.05 × 0.8^0.25 = 0.024 × 0.82669 × 0.94574
    unit = losses.unit_friction(4, 8, np.radians(30))
    assert unit == approx(0.018764, rel=1e-4)
    assert losses.friction(unit, np.array([243, 7776])) == approx([3 * 0.018764, 0.1], rel=1e-4)


def test_the_other_shares_by_hand():
    assert losses.planetary_share(4, 0.011) == approx(0.75 * 0.016)
    assert losses.nominal_shaft_mm(1000) == approx(50)
    assert losses.bearing_share(50, 250) == approx(0.00052)
    assert losses.seal_share(50, 100, 10) == approx(1.9225 / 10000)
    assert losses.churning_share(np.array([900, 2100, 3000]), 2) == approx([0.005, 0.0225, 0.043])
    assert losses.efficiency(0.023 + losses.DRAG_SHARE) == approx(0.97561, rel=1e-5)


def test_heat_transfer_by_hand():
    # (700/60)^0.75 = 6.3126, 16^0.75 = 8, 25^0.75 = 11.1803
    speeds = np.array([100, 700, 960, 1500, 3000])
    assert cooling.heat_transfer_w_m2k(speeds) == approx([16.183, 16.183, 18.744, 23.572, 23.572], rel=1e-4)
    assert cooling.heat_transfer_w_m2k(960, fan=True) == approx(6.6 * 4.36)
    # Without a worm: (1400/60)^0.75 = 10.6165, so k = 22.716.
    k = cooling.heat_transfer_w_m2k()
    for ribs, air, expected in [
        ("none", "ventilated", 29.531),
        ("some", "still", 20.853),
        ("full", "draught", 35.482),
        ("none", "outdoors", 41.343),
    ]:
        assert cooling.housing_transfer_w_m2k(k, ribs, air) == approx(expected, rel=1e-4)
    assert cooling.round_surface_m2(300, 200) == approx(0.188496 + 2 * 0.070686, rel=1e-5)
