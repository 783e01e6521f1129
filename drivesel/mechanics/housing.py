"""The housing around the gears: its size, its mass, and the heat that it sheds."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

STEEL_KG_L = 7.85
IRON_KG_L = 7.2
BRONZE_KG_L = 8.7
FLOOR_CLEARANCES = 4  # the oil sump under the lowest gear
LEAST_CLEARANCE_MM = 3
HOUSING_KG_L = {"iron": IRON_KG_L, "aluminium": 2.7}
THINNEST_CASTING_MM = {"iron": 6.0, "aluminium": 4.0}  # assumed
WALL_PER_TORQUE = 1.3
# Flanges, feet, ribs and bolts, as a multiple of the bare walls. Fitted: docs/validation.md.
BOX_ALLOWANCE = 1.35
ROUND_ALLOWANCE = 1.0
# Assumed, in walls: how far the feet stand out on each side and below, and a round housing's flange.
FOOT_WALLS, SOLE_WALLS, FLANGE_WALLS = 4.0, 1.5, 3.0
# The housings of gears whose bearings are not sized. Their allowance covers bosses and bearings too.
THINNEST_WALL_MM = 8.0
WALL_PER_SPAN = 0.01
SHELL_ALLOWANCE = 3.24  # assumed
# Assumed: a snug housing is a tube with two covers, and has no feet, sump or split flange. The corners of
# its box stand for its bearings. The allowance above would make it heavier than a solid block.
SNUG_SHELL_ALLOWANCE = 1.0
FAN_AREA_SHARE = 0.35
MM3_PER_L = MM2_PER_M2 = 1e6
W_PER_KW = 1000


def cylinder_volume_l(diameter_mm: Floats, length_mm: Floats, bore_mm: Floats = 0.0) -> Floats:
    """V = π (d² − bore²) b / 4, in litres, for a bore no larger than the diameter."""
    return (np.pi / (4 * MM3_PER_L)) * (diameter_mm**2 - bore_mm**2) * length_mm


def clearance_mm(gear_span_mm: Floats) -> Array:
    """Gap from the gears to each wall: a = ∛L + 3 (course books).

    L is the largest span of the gears. The rule is empirical, and holds in millimetres only.

    >>> round(float(clearance_mm(512)), 1)
    11.0
    """
    return np.cbrt(gear_span_mm) + LEAST_CLEARANCE_MM


def cast_wall_mm(torque_nm: Floats, material: str) -> Array:
    """δ = 1.3 T^(1/4) of the output torque in N·m (course books), at least 6 mm in iron and 4 in aluminium.

    >>> cast_wall_mm(np.array([81.0, 10000.0]), "iron").tolist(), float(cast_wall_mm(81, "aluminium"))
    ([6.0, 13.0], 4.0)
    """
    return np.maximum(WALL_PER_TORQUE * np.sqrt(np.sqrt(torque_nm)), THINNEST_CASTING_MM[material])


def wall_mm(gear_span_mm: Floats) -> Array:
    """δ = 0.01 L + 1, at least 8 mm (assumed: the course books' 0.025 aw + 1, at L = 2.5 aw)."""
    return np.maximum(WALL_PER_SPAN * gear_span_mm + 1, THINNEST_WALL_MM)


def surface_m2(length_mm: Floats, width_mm: Floats, height_mm: Floats) -> Floats:
    """F = 2 (LB + BH + LH): all six faces of the box, without ribs.

    >>> surface_m2(1000, 500, 250)
    1.75
    """
    return (length_mm * width_mm + (length_mm + width_mm) * height_mm) / (MM2_PER_M2 / 2)


def shell_mass_kg(
    surface_m2: Floats, wall_mm: Floats, allowance: float = SHELL_ALLOWANCE, density_kg_l: float = IRON_KG_L
) -> Floats:
    """Mass of the cast walls: F δ ρ, times the allowance."""
    return (allowance * density_kg_l) * surface_m2 * wall_mm


def boss_volume_l(diameter_mm: Floats, bore_mm: Floats, length_mm: Floats, cover_mm: Floats) -> Floats:
    """A tube around a bearing, and the cover that closes it.

    >>> round(boss_volume_l(110, 80, 30, 8), 4)
    0.2103
    """
    return cylinder_volume_l(diameter_mm, length_mm, bore_mm) + cylinder_volume_l(diameter_mm, cover_mm)


def heat_transfer_with_fan(still_w_m2k: float, blown_w_m2k: Floats) -> Floats:
    """kt = 0.65 kt,still + 0.35 kt,blown, in W/(m²·K) (course books).

    For a fan on the worm's shaft, which blows over 35 % of the housing.

    >>> round(heat_transfer_with_fan(15, 35), 1)
    22.0
    """
    return (1 - FAN_AREA_SHARE) * still_w_m2k + FAN_AREA_SHARE * blown_w_m2k


def heat_w(power_kw: Floats, efficiency: Floats, duty_cycle: float) -> Floats:
    """Q = 1000 P (1 − η) × duty cycle, with P the input power (course books).

    The duty cycle, from 0 to 1, counts only for cycles that are short beside the warm-up time.
    """
    return (W_PER_KW * duty_cycle) * power_kw * (1 - efficiency)


def temperature_rise_k(
    heat_w: Floats, transfer_w_m2k: Floats, surface_m2: Floats, base_share: float
) -> Floats:
    """Δt = Q / (kt F (1 + share lost to the base)): the oil's steady rise over the air (course books).

    kt is taken as the same at any temperature. The share is 0 on concrete, and up to 0.3 on a metal base.

    >>> temperature_rise_k(600, 12, 1.0, 0.25)
    40.0
    """
    return heat_w / (transfer_w_m2k * (1 + base_share) * surface_m2)
