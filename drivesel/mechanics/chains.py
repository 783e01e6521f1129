"""Roller chain drives, by the course books' method (Chernavsky). Sprocket 1 is the small one, and drives."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats, whole
from drivesel.mechanics.hoist import GRAVITY_M_S2
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l

FEWEST_TEETH = 13
MOST_TEETH = 120
USUAL_PITCHES = 40  # the centre distance, in pitches
SHORT_PITCHES = (25.0, 30.0)  # the factor for a short drive falls from its full value to 1 between these
MOST_PITCHES = 80
MOUNTING_SHARE = 0.997  # of the centre distance, so that the slack strand sags
TIP_GAP_MM = 30.0  # assumed
SHAFT_LOAD_FACTOR = 1.15  # up to 40° from the horizontal
HUB_ALLOWANCE = 1.5  # assumed: a sprocket's mass over that of its disc
IMPACTS_MM_S = 508.0  # assumed


def speed_m_s(teeth: Floats, pitch_mm: Floats, speed_rpm: Floats) -> Floats:
    """The chain's mean speed: v = z t n / 60000.

    >>> speed_m_s(20, 30, 100)
    1.0
    """
    return teeth * pitch_mm * speed_rpm / 60000


def exact_links(pitches: Floats, z1: Floats, z2: Floats) -> Floats:
    """W = 2 a/t + (z1 + z2)/2 + Δ² t/a, with Δ = (z2 − z1)/2π; ``pitches`` is a/t.

    >>> round(exact_links(44, 25, 50), 2)
    125.86
    """
    return 2 * pitches + (z1 + z2) / 2 + ((z2 - z1) / (2 * np.pi)) ** 2 / pitches


def even_links(exact_links: Floats) -> Array:
    """The nearest even number, which needs no cranked link.

    >>> even_links(np.array([124.9, 125.1])).tolist()
    [124.0, 126.0]
    """
    return 2 * whole(exact_links / 2)


def centre_distance_mm(links: Floats, pitch_mm: Floats, z1: Floats, z2: Floats) -> Array:
    """a = t [e + √(e² − 8Δ²)] / 4, with e = W − (z1 + z2)/2, for a chain that goes round.

    >>> float(centre_distance_mm(100, 10, 20, 20))
    400.0
    """
    free = links - (z1 + z2) / 2
    return pitch_mm * (free + np.sqrt(free**2 - 8 * ((z2 - z1) / (2 * np.pi)) ** 2)) / 4


def pitch_diameter_mm(pitch_mm: Floats, teeth: Floats) -> Array:
    """d = t / sin(180°/z).

    >>> round(float(pitch_diameter_mm(10, 6)), 6)
    20.0
    """
    return pitch_mm / np.sin(np.pi / teeth)


def tip_diameter_mm(pitch_mm: Floats, teeth: Floats) -> Array:
    """De = t (0.5 + cot(180°/z)). GOST 591 has 0.48 to 0.575 for the 0.5.

    >>> round(float(tip_diameter_mm(25.4, 25)), 2)
    213.76
    """
    return pitch_mm * (0.5 + 1 / np.tan(np.pi / teeth))


def tooth_width_mm(inner_width_mm: Floats) -> Floats:
    """b = 0.9 × the chain's inner width − 0.15.

    >>> tooth_width_mm(10)
    8.85
    """
    return 0.9 * inner_width_mm - 0.15


def sprocket_mass_kg(diameter_mm: Floats, tooth_width_mm: Floats, rows: Floats) -> Floats:
    """1.5 times a steel disc of the pitch diameter, as wide as the rows of teeth (assumed).

    >>> round(sprocket_mass_kg(200, 10, 1), 2)
    3.7
    """
    return HUB_ALLOWANCE * STEEL_KG_L * cylinder_volume_l(diameter_mm, rows * tooth_width_mm)


def pull_n(power_kw: Floats, speed_m_s: Floats) -> Floats:
    """Ft = 1000 P / v, with P on the driving shaft.

    >>> pull_n(3, 1.5)
    2000.0
    """
    return 1000 * power_kw / speed_m_s


def distance_factor(pitches: Floats, short: float) -> Array:
    """Ka: ``short`` up to 25 pitches, 1 from 30, and linear between (assumed). A long drive gains nothing.

    >>> distance_factor(np.array([20, 28, 70]), 1.25).round(6).tolist()
    [1.25, 1.1, 1.0]
    """
    return np.interp(np.asarray(pitches), SHORT_PITCHES, (short, 1.0))


def pressure_mpa(pull_n: Floats, service: Floats, area_mm2: Floats, rows_factor: Floats) -> Floats:
    """In the joints: p = Ft Kэ / (A m), with A the bearing area of one row.

    >>> pressure_mpa(2000, 1.5, 100, 1)
    30.0
    """
    return pull_n * service / (area_mm2 * rows_factor)


def teeth_factor(z1: Floats) -> Floats:
    """The allowable pressure over that at 17 teeth: 1 + 0.01 (z1 − 17).

    >>> teeth_factor(27)
    1.1
    """
    return 1 + 0.01 * (z1 - 17)


def sag_pull_n(sag_factor: float, mass_kg_m: Floats, centre_distance_mm: Floats) -> Floats:
    """Ff = 9.81 kf q a/1000; kf is 6 for a level drive, 1.5 at 45° and 1 for an upright one.

    >>> round(sag_pull_n(6, 2, 1000), 2)
    117.72
    """
    return GRAVITY_M_S2 * sag_factor * mass_kg_m * centre_distance_mm / 1000


def safety(
    breaking_kn: Floats, pull_n: Floats, dynamic: Floats, mass_kg_m: Floats, speed_m_s: Floats, sag_n: Floats
) -> Floats:
    """Against breaking: s = 1000 Q / (Kд Ft + q v² + Ff).

    >>> safety(60, 4000, 1.2, 2, 5, 150)
    12.0
    """
    return 1000 * breaking_kn / (dynamic * pull_n + mass_kg_m * speed_m_s**2 + sag_n)


def impacts_per_s(z1: Floats, speed_rpm: Floats, links: Floats) -> Floats:
    """How often a link meets or leaves a sprocket: 4 z1 n1 / (60 W). It should not pass 508/t.

    >>> impacts_per_s(20, 150, 100)
    2.0
    """
    return 4 * z1 * speed_rpm / (60 * links)
