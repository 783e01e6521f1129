"""Classical V-belt drives, after GOST 1284.3. Pulley 1 is the small one, and drives.

Diameters and lengths are at the pitch line. Angles are in degrees.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

SLIP = 0.015
MAX_SPEED_M_S = 30.0
MAX_RUNS_PER_S = 30.0
MIN_WRAP_DEG = 120.0
CENTRE_DISTANCE_RANGE = (0.7, 2.0)  # of d1 + d2
TAKE_UP_SHARE = 0.025  # of the length
SLOWEST_FITTED_M_S = 0.5  # assumed: below the table, a belt pulls no harder than here
LEAST_FACTOR = 1e-3  # keeps the fits above zero, far outside their tables


def ratio(d1_mm: Floats, d2_mm: Floats) -> Floats:
    """u = d2 / (d1 (1 − ε)), with a slip ε of 0.015.

    >>> round(ratio(100, 197), 6)
    2.0
    """
    return d2_mm / (d1_mm * (1 - SLIP))


def length_mm(centre_distance_mm: Floats, d1_mm: Floats, d2_mm: Floats) -> Floats:
    """L = 2a + π (d1 + d2)/2 + (d2 − d1)²/(4a).

    >>> round(length_mm(500, 100, 300), 1)
    1648.3
    """
    return (
        2 * centre_distance_mm + np.pi * (d1_mm + d2_mm) / 2 + (d2_mm - d1_mm) ** 2 / (4 * centre_distance_mm)
    )


def centre_distance_mm(length_mm: Floats, d1_mm: Floats, d2_mm: Floats) -> Array:
    """a = [L − w + √((L − w)² − 2 (d2 − d1)²)] / 4, with w = π (d1 + d2)/2, for a belt that goes round.

    >>> round(float(centre_distance_mm(1648.32, 100, 300)), 1)
    500.0
    """
    free_mm = length_mm - np.pi * (d1_mm + d2_mm) / 2
    return (free_mm + np.sqrt(free_mm**2 - 2 * (d2_mm - d1_mm) ** 2)) / 4


def wrap_deg(centre_distance_mm: Floats, d1_mm: Floats, d2_mm: Floats) -> Array:
    """The arc of contact on the small pulley: α = 180° − 2 asin((d2 − d1)/(2a)).

    >>> round(float(wrap_deg(400, 100, 500)), 6)
    120.0
    """
    return 180 - 2 * np.degrees(np.arcsin((d2_mm - d1_mm) / (2 * centre_distance_mm)))


def runs_per_s(speed_m_s: Floats, length_mm: Floats) -> Floats:
    """How often the belt goes round: 1000 v / L.

    >>> runs_per_s(10, 2000)
    5.0
    """
    return 1000 * speed_m_s / length_mm


def basic_power_kw(speed_m_s: Floats, d1_mm: Floats, c1: Floats, c2: Floats, c3: Floats, c4: Floats) -> Array:
    """One belt at u = 1, α = 180° and its base length: P0 = v (c1 − c2/d1 − c3 v² − c4 lg v).

    Fitted to the tables of GOST 1284.3-96, classes 0 to II. Hold d1 to the largest diameter of the fit.

    >>> round(float(basic_power_kw(10, 100, 0.45, 20, 1e-4, 0.08)), 6)
    1.6
    """
    fatigue = c4 * np.log10(np.maximum(speed_m_s, SLOWEST_FITTED_M_S))
    return speed_m_s * np.maximum(c1 - c2 / d1_mm - c3 * speed_m_s**2 - fatigue, LEAST_FACTOR)


def wrap_factor(wrap_deg: Floats) -> Floats:
    """Cα = 1.25 (1 − 5^(−α/180)).

    >>> wrap_factor(180)
    1.0
    """
    return 1.25 * (1 - 5 ** (-wrap_deg / 180))


def length_factor(length_mm: Floats, base_length_mm: Floats, slope: Floats) -> Array:
    """CL = 1 + slope × ln(L/L0), fitted to the table of GOST 1284.3-96.

    >>> round(float(length_factor(3400, 1700, 0.265)), 3)
    1.184
    """
    return np.maximum(1 + slope * np.log(length_mm / base_length_mm), LEAST_FACTOR)


def fewest_belts(needed: Floats, count_factors: Array) -> Array:
    """The least z with z Cz ≥ ``needed``, given Cz for 1, 2, … belts; the last z if none is enough.

    >>> fewest_belts(np.array([1.0, 1.94, 9.0]), np.array([1, 0.95, 0.95, 0.9])).tolist()
    [1, 3, 4]
    """
    carried = np.maximum.accumulate(np.arange(1, len(count_factors) + 1) * count_factors)
    return np.searchsorted(carried[:-1], needed) + 1


def pretension_n(
    design_kw: Floats, speed_m_s: Floats, wrap_factor: Floats, count: Floats, mass_kg_m: Floats
) -> Floats:
    """In one strand of one belt: F0 = 500 (2.5 − Cα) P Cp / (Cα v z) + q v², with Cp for one shift.

    >>> pretension_n(4, 10, 1, 2, 0.1)
    160.0
    """
    return (
        500 * (2.5 - wrap_factor) * design_kw / (wrap_factor * speed_m_s * count) + mass_kg_m * speed_m_s**2
    )


def shaft_load_n(pretension_n: Floats, count: Floats, wrap_deg: Floats) -> Array:
    """On each shaft, along the line of centres: 2 z F0 sin(α/2).

    >>> float(shaft_load_n(160, 2, 180))
    640.0
    """
    return 2 * count * pretension_n * np.sin(np.radians(wrap_deg / 2))


def rim_width_mm(count: Floats, groove_pitch_mm: Floats, groove_edge_mm: Floats) -> Floats:
    """B = (z − 1) e + 2 f, by GOST 20889.

    >>> rim_width_mm(3, 15, 10)
    50
    """
    return (count - 1) * groove_pitch_mm + 2 * groove_edge_mm


def pulley_mass_kg(diameter_mm: Floats, width_mm: Floats) -> Floats:
    """3.08 (d/100)^1.53 (B/100)^0.92, fitted to 593 cast-iron Optibelt pulleys of 50 to 1000 mm.

    Four in five are within 30 %. The bush is left out.

    >>> pulley_mass_kg(100, 100)
    3.08
    """
    return 3.08 * (diameter_mm / 100) ** 1.53 * (width_mm / 100) ** 0.92
