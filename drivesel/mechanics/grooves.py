"""A ball in a wavy groove: the groove's slope, and Hertz's point contact of steel on steel."""

from __future__ import annotations

from functools import cache

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

STEEL_MODULUS_MPA, STEEL_POISSON_RATIO = 210_000, 0.3
# E* = E / (2 (1 − ν²)), for two steel bodies
CONTACT_MODULUS_MPA = STEEL_MODULUS_MPA / (2 * (1 - STEEL_POISSON_RATIO**2))
GROOVE_CONFORMITY = 1.04  # assumed: the groove's radius over the ball's, as in a ball bearing
QUADRATURE_POINTS, ELLIPSE_STEPS = 512, 60  # either is ample for twelve digits


def mean_slope(periods: Floats, amplitude_share: Floats) -> Array:
    """α = atan(2 Z A / (π R)), in radians, with A / R the amplitude's share (published).

    A helical groove has this slope all along. For a sinusoid it is the mean.

    >>> round(float(np.degrees(mean_slope(6, 8 / 20))), 2)
    56.8
    """
    return np.arctan((2 / np.pi) * periods * amplitude_share)


def steepest_slope(periods: Floats, amplitude_share: Floats) -> Array:
    """atan(Z A / R), in radians: a sinusoid's slope where it crosses its mean line (derived)."""
    return np.arctan(periods * amplitude_share)


def crest_share(periods: Floats, radius_mm: Floats, ball_mm: Floats, slope: Floats) -> Array:
    """The share of a flank that the ball's own width cuts away at a crest: Z d sin α / (2 π R) (derived).

    A ball carries no load there. Exact for a helical groove; an upper bound for a sinusoid at its
    steepest slope.
    """
    return periods * ball_mm * np.sin(slope) / (2 * np.pi * radius_mm)


def pitch_mm(radius_mm: Floats, count: Floats) -> Array:
    """Distance between the centres of n ≥ 2 neighbours on a circle: the chord t = 2 R sin(π / n)."""
    return 2 * radius_mm * np.sin(np.pi / count)


@cache
def contact_factor(conformity: float) -> float:
    """C of `contact_stress_mpa`, for a straight groove whose radius is ``conformity`` times the ball's.

    With ρ the ratio of the two relative radii of curvature, and K and E the complete elliptic integrals of
    the contact ellipse, its axes are in the ratio k = √((ρ (K − E) + K) / E). Its smaller half-axis is
    b = ∛(3 E N R / (π k E*)), where R = r ρ / (1 + ρ), and the peak pressure is 3 N / (2 π k b²).
    A flat wall has an infinite conformity, and C = ∛6 / π.

    By Hertz's theory, for a conformity above 1.

    >>> round(contact_factor(np.inf), 4)
    0.5784
    """
    radii = 1 / (1 - 1 / conformity)
    sines = np.sin((np.arange(QUADRATURE_POINTS) + 0.5) * (np.pi / 2 / QUADRATURE_POINTS)) ** 2
    axes, second = radii ** (2 / np.pi), 1.0  # a first guess; 1 would be a false fixed point
    for _ in range(ELLIPSE_STEPS):
        root = np.sqrt(1 - (1 - axes**-2) * sines)
        first, second = np.pi / 2 * np.mean(1 / root), np.pi / 2 * np.mean(root)
        axes = np.sqrt((radii * (first - second) + first) / second)
    half_axis = np.cbrt(3 * second * radii / (np.pi * axes * (1 + radii)))
    return float(3 / (2 * np.pi * axes * half_axis**2))


def contact_stress_mpa(force_n: Floats, ball_mm: Floats, conformity: float = GROOVE_CONFORMITY) -> Array:
    """Peak Hertz pressure under a ball of radius r: σH = C ∛(N E*² / r²).

    For steel on steel, while the contact is elastic and small beside the ball.

    >>> round(float(contact_stress_mpa(100, 10, conformity=np.inf)))
    2176
    """
    return contact_factor(conformity) * np.cbrt(force_n * (2 * CONTACT_MODULUS_MPA / ball_mm) ** 2)
