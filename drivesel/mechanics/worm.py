"""Geometry, forces, efficiency and strength of worm pairs.

Sizes follow GOST 2144 and GOST 19672. The formulas are those of the course books, by Chernavsky and by Dunaev
and Lelikov, for a hardened and ground steel worm.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import DECIMALS, Array, Floats, whole
from drivesel.mechanics.involute import PRESSURE_ANGLE

DEDENDUM_MODULES = 1.2
STEEL_MODULUS_MPA = 210000.0
SPAN_WHEEL_DIAMETERS = 0.9  # assumed: the distance between the worm's bearings
STATIC_LOCKING_ANGLE = np.radians(5.0)  # assumed
WHEEL_WIDTH_SHARE, FOUR_START_WIDTH_SHARE = 0.75, 0.67  # of the worm's tip diameter
STEEL_ON_RIM_FACTOR = 5400  # holds the two elastic moduli, the wrap of the rim, and N·m to N·mm
CONTACT_BASE_CYCLES, CONTACT_EXPONENT = 1e7, 8
CONTACT_LIFE_RANGE = (0.67, 1.15)
BENDING_BASE_CYCLES, MOST_BENDING_CYCLES, BENDING_EXPONENT = 1e6, 25e7, 9
TIN_BRONZE_CONTACT_SHARE = 0.9  # of the tensile strength
BRONZE_YIELD_SHARE, BRONZE_TENSILE_SHARE = 0.25, 0.08  # their parts in [σF]
# [σH] at rest in MPa, and its fall for each m/s of sliding.
TIN_FREE_SCUFFING, IRON_SCUFFING = (300, 25), (200, 35)
LEAST_SCUFFING_MPA = 1.0


def shift(centre_distance_mm: Floats, module_mm: Floats, diameter_factor: Floats, z2: Floats) -> Array:
    """x = aw/m − (q + z2)/2, the wheel's profile shift in modules (course books).

    A sound wheel has it within ±1.

    >>> float(shift(125, 4, 12.5, 49))
    0.5
    """
    return np.round(centre_distance_mm / module_mm - (diameter_factor + z2) / 2, DECIMALS) + 0.0


def lead_angle(z1: Floats, diameter_factor: Floats) -> Array:
    """γ = atan(z1/q), in radians (course books).

    With qw = q + 2x in place of q it is the working angle γw.

    >>> round(float(np.degrees(lead_angle(2, 12.5))), 4)
    9.0903
    """
    return np.arctan(z1 / diameter_factor)


def diameters_mm(pitch_mm: Floats, module_mm: Floats, shift: Floats = 0.0) -> tuple[Floats, Floats]:
    """Tip and root diameters: d + 2m (1 + x) and d − 2m (1.2 − x) (course books).

    For a 20° thread. The worm itself has no shift.

    >>> diameters_mm(50, 4)
    (58.0, 40.4)
    """
    return pitch_mm + 2 * module_mm * (1 + shift), pitch_mm - 2 * module_mm * (DEDENDUM_MODULES - shift)


def outside_diameter_mm(tip_mm: Floats, module_mm: Floats, z1: Floats) -> Floats:
    """The wheel's largest diameter, at the edges of its rim: da2 + 6m/(z1 + 2) (course books)."""
    return tip_mm + 6 * module_mm / (z1 + 2)


def wheel_width_mm(worm_tip_mm: Floats, z1: Floats) -> Array:
    """b2 = 0.75 da1, or 0.67 da1 from four starts, in whole millimetres (course books).

    >>> wheel_width_mm(58, np.array([2, 4])).tolist()
    [44.0, 39.0]
    """
    return whole(np.where(z1 >= 4, FOUR_START_WIDTH_SHARE, WHEEL_WIDTH_SHARE) * worm_tip_mm)


def thread_length_mm(c1: Floats, c2: Floats, z2: Floats, module_mm: Floats) -> Floats:
    """b1 = (c1 + c2 z2) m, before the allowance for grinding (course books).

    c1 and c2 come from the table `worm_thread_length_b1`, for shifts within ±1.
    """
    return (c1 + c2 * z2) * module_mm


def sliding_speed_m_s(worm_rim_speed_m_s: Floats, working_lead: Floats) -> Array:
    """vs = v1 / cos γw, with v1 taken at the working diameter m qw (course books)."""
    return worm_rim_speed_m_s / np.cos(working_lead)


def mesh_efficiency(lead_angle: Floats, friction_angle: Floats) -> Array:
    """η = tan γ / tan(γ + ρ′), without bearings and churning (course books).

    For a worm that drives, and γ + ρ′ below 90°.

    >>> round(float(mesh_efficiency(np.radians(9.0903), np.radians(1.4333))), 4)
    0.8613
    """
    return np.tan(lead_angle) / np.tan(lead_angle + friction_angle)


def worm_force_ratio(lead_angle: Floats, friction_angle: Floats) -> Array:
    """Ft1 / Ft2 = tan(γw + ρ′), for a worm that drives (course books)."""
    return np.tan(lead_angle + friction_angle)


def radial_force_n(wheel_force_n: Floats) -> Floats:
    """Fr = Ft2 tan 20°, which pushes worm and wheel apart (course books)."""
    return wheel_force_n * np.tan(PRESSURE_ANGLE)


def locking_angles(friction_angle: Floats) -> dict[str, Floats]:
    """The largest working lead angle that locks, in radians: running, and at rest.

    Running, it is the friction angle ρ′ (course books). At rest it is 5° (assumed), or ρ′ if that is
    larger.
    """
    return {"dynamic": friction_angle, "static": np.maximum(STATIC_LOCKING_ANGLE, friction_angle)}


def concentration_factor(z2: Floats, deformation: Floats, mean_load: float) -> Floats:
    """Kβ = 1 + (z2/θ)³ (1 − X), for the worm's sag under a changing load (course books).

    A pure number. X, from 0 to 1, is the mean load over the full one: under a constant load the wheel runs
    in, and Kβ is 1.

    >>> concentration_factor(50, 100, 0.5)
    1.0625
    """
    return 1 + (z2 / deformation) ** 3 * (1 - mean_load)


def unit_contact_stress(working_factor: Floats, z2: Floats, centre_distance_mm: Floats) -> Array:
    """σH under 1 N·m at the wheel: 5400 (qw/z2) √(((z2/qw + 1)/aw)³), in MPa/√(N·m) (course books).

    For a steel worm on bronze or iron. Under load it grows as √(K T2).

    >>> round(float(unit_contact_stress(12.5, 50, 125) * np.sqrt(1.1 * 152.059)), 2)
    139.68
    """
    size_term = np.sqrt(((z2 / working_factor + 1) / centre_distance_mm) ** 3)
    return STEEL_ON_RIM_FACTOR * (working_factor / z2) * size_term


def unit_bending_stress(form: Floats, width_mm: Floats, module_mm: Floats, working_lead: Floats) -> Array:
    """σF of the wheel under 1 N: 0.7 YF / (b2 m cos γw), in MPa/N (course books).

    m is the axial module. Under load it grows as K Ft2.
    """
    return 0.7 * form / (width_mm * module_mm * np.cos(working_lead))


def contact_life_factor(cycles: Floats) -> Array:
    """KHL = (1e7 / equivalent cycles)^(1/8), for tin bronze (course books).

    A pure number, held to 0.67…1.15.

    >>> contact_life_factor(np.array([1e5, 1e7, 1e9])).tolist()
    [1.15, 1.0, 0.67]
    """
    return np.clip((CONTACT_BASE_CYCLES / cycles) ** (1 / CONTACT_EXPONENT), *CONTACT_LIFE_RANGE)


def bending_life_factor(cycles: Floats) -> Array:
    """KFL = (1e6 / equivalent cycles)^(1/9), for bronze (course books).

    A pure number. The cycles are held to 1e6…25e7, so it lies between 0.54 and 1.
    """
    counted = np.clip(cycles, BENDING_BASE_CYCLES, MOST_BENDING_CYCLES)
    return (BENDING_BASE_CYCLES / counted) ** (1 / BENDING_EXPONENT)


def tin_bronze_contact_mpa(tensile_mpa: float, wear_factor: Floats, life: Floats) -> Floats:
    """[σH] = 0.9 Cv σB KHL: tin bronze fails by pitting (course books).

    For a hardened and ground worm, up to the bronze's top sliding speed.
    """
    return TIN_BRONZE_CONTACT_SHARE * tensile_mpa * wear_factor * life


def scuffing_contact_mpa(sliding_m_s: Floats, iron: bool) -> Array:
    """[σH] = 300 − 25 vs for tin-free bronze and 200 − 35 vs for iron, which scuff (course books).

    It holds up to the material's top sliding speed. Far beyond that it is held to 1 MPa, to stay positive.

    >>> float(scuffing_contact_mpa(4, iron=False))
    200.0
    """
    at_rest_mpa, fall = IRON_SCUFFING if iron else TIN_FREE_SCUFFING
    return np.maximum(at_rest_mpa - fall * sliding_m_s, LEAST_SCUFFING_MPA)


def bronze_bending_mpa(tensile_mpa: float, yield_mpa: float, life: Floats) -> Floats:
    """[σF] = (0.25 σT + 0.08 σB) KFL, for bronze teeth bent one way (course books).

    >>> bronze_bending_mpa(275, 200, 1.0)
    72.0
    """
    return (BRONZE_YIELD_SHARE * yield_mpa + BRONZE_TENSILE_SHARE * tensile_mpa) * life


def worm_compliance_mm_n(wheel_pitch_mm: Floats, tip_mm: Floats, root_mm: Floats) -> Floats:
    """Sag of the worm under 1 N: L³ / (48 E J) (assumed: the course books' rule).

    The worm is a beam on two bearings L = 0.9 d2 apart, loaded midway. Its thread stiffens it: J = π df1⁴
    (0.375 + 0.625 da1/df1) / 64.
    """
    inertia_mm4 = np.pi * root_mm**4 * (0.375 + 0.625 * tip_mm / root_mm) / 64
    return (SPAN_WHEEL_DIAMETERS * wheel_pitch_mm) ** 3 / (48 * STEEL_MODULUS_MPA * inertia_mm4)
