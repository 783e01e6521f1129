"""How the mass of a two-stage planetary gearbox depends on the split U = u1 u2 of its ratio.

k is a stage's number of planets. n is the mass of housing, carrier and ring, as a multiple of a disc that is
as wide as the sun and twice the centre distance across. B is the second sun's mass over the first's.

The formulas are those of a method published for aircraft actuators: see docs/split.md. All figures are pure
numbers, and each stage's ratio must be above 2.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

LEAST_RATIO = 2.0  # of one stage: the planets have shrunk to nothing
SCAN_POINTS, SCANS = 1001, 3  # each scan narrows the range 500 times


def stage_mass(ratio: Floats, planets: Floats, housing_factor: Floats) -> Floats:
    """A = 1 + k ((u − 2)/2)² + n u²/4: a stage's mass over its sun's.

    >>> stage_mass(4, 3, 7)
    32.0
    """
    return 1 + planets * ((ratio - 2) / 2) ** 2 + housing_factor * ratio**2 / 4


def mass_analogue(
    u1: Floats, u2: Floats, planets: tuple[int, int], housing_factor: Floats, sun_ratio: Floats
) -> Floats:
    """M = u1 / (U k1 (u1 − 2)) × (A1 + B A2).

    The gearbox's mass in units of the first sun's contact load. It compares splits, and is no mass in kg.

    >>> round(mass_analogue(4, 10, (3, 3), 7, 1), 4)
    4.2667
    """
    first, second = (stage_mass(u, k, housing_factor) for u, k in zip((u1, u2), planets, strict=True))
    return (first + sun_ratio * second) / (u2 * planets[0] * (u1 - 2))


def equal_strength_sun_ratio(
    u1: Floats, u2: Floats, planets: tuple[int, int], strength_ratio: Floats
) -> Floats:
    """B = (k1/k2) u2 (u1 − 2) / ((u2 − 2) Π), where the second stage may carry Π times the contact load."""
    return planets[0] / planets[1] * u2 * (u1 - 2) / ((u2 - 2) * strength_ratio)


def size_ratio(u1: Floats, u2: Floats, sun_ratio: Floats) -> Array:
    """K = √B (u2 − 1)/(u1 − 1): the second ring's diameter over the first's, at equal face widths."""
    return np.sqrt(sun_ratio) * (u2 - 1) / (u1 - 1)


def equal_strength_coefficient(u1: Floats, u2: Floats) -> Floats:
    """AH = u2 (u1 − 2)(u2 − 1)² / ((u2 − 2)(u1 − 1)²)."""
    return u2 * (u1 - 2) * (u2 - 1) ** 2 / ((u2 - 2) * (u1 - 1) ** 2)


def equal_suns_first_ratio(total_ratio: Floats, size_ratio: Floats) -> Array:
    """The u1 at which B = 1 gives this K: the positive root of K u1² + (1 − K) u1 − U = 0.

    >>> float(equal_suns_first_ratio(40, 3))
    4.0
    """
    return (size_ratio - 1 + np.sqrt((size_ratio - 1) ** 2 + 4 * size_ratio * total_ratio)) / (2 * size_ratio)


def lightest(mass: Callable[[Array], Floats], low: float, high: float) -> float:
    """Where a function with one minimum is least, strictly between two ends, to 1e-8 of their distance.

    >>> round(lightest(lambda u: u + 9 / u, 2, 20), 5)
    3.0
    """
    for _ in range(SCANS):
        points = np.linspace(low, high, SCAN_POINTS)
        best = int(np.argmin(mass(points[1:-1]))) + 1
        low, high = points[best - 1], points[best + 1]
    return float(low + high) / 2
