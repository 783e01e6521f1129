"""A spherical roller gear with a double-row satellite. 1 is the crank, 2 the output track, 3 the fixed one.

The model is a published one, at the mean slopes α of the tracks: see docs/methods/spherical-roller.md.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.power import MM_PER_M, rim_speed_m_s

SATELLITE_BEARING_FRICTION = 0.0025  # the middle of the published 0.002 to 0.003


class RollerForces(NamedTuple):
    """Mean forces on one roller: Q, Qp, N2, N3 and Nz."""

    driven_reaction_n: Array
    reduced_reaction_n: Array
    driven_force_n: Array
    fixed_force_n: Array
    axial_force_n: Array


def signed_ratio(z2: Floats, z3: Floats) -> Floats:
    """i = (Z3 + 1) Z2 / (Z2 − Z3), for Z2 ≠ Z3 (published). A negative ratio reverses.

    >>> signed_ratio(13, 12), signed_ratio(12, 13)
    (169.0, -168.0)
    """
    return (z3 + 1) * z2 / (z2 - z3)


def friction_angle(friction: Floats, z2: Floats, z3: Floats) -> Array:
    """ψ = atan f × sign(Z2 − Z3), in radians (published)."""
    return np.arctan(friction) * np.sign(z2 - z3)


def tilt_factor(tilt: Floats) -> Array:
    """K = 2 / (1 + cos Θ), with Θ the crank's tilt in radians (published). It is 1 without tilt."""
    return 2 / (1 + np.cos(tilt))


def mesh_efficiency(ratio: Floats, slope1: Floats, slope2: Floats, slope3: Floats, psi: Floats) -> Array:
    """η = sin(α3 − ψ) sin(α2 + ψ) (tan α1 + tan α3) / (i sin(α2 − α3 + 2ψ) tan α1 tan α3), with i signed.

    It is 0 where the gear jams: where the flatter track is no steeper than |ψ|.

    Published, for slopes in radians.
    """
    tan1, tan3 = np.tan(slope1), np.tan(slope3)
    useful = np.sin(slope3 - psi) * np.sin(slope2 + psi) * (tan1 + tan3)
    return np.clip(useful / (ratio * np.sin(slope2 - slope3 + 2 * psi) * tan1 * tan3), 0.0, 1.0)


def bearing_efficiency(slope1: Floats, friction: float = SATELLITE_BEARING_FRICTION) -> Array:
    """Efficiency of the satellite's bearings on the crank: η = tan α1 / tan(α1 + atan fb) (published).

    For a slope α1 above zero.
    """
    return np.tan(slope1) / np.tan(slope1 + np.arctan(friction))


def roller_forces(
    torque_nm: Floats,
    tilt: Floats,
    rows_mm: tuple[Floats, Floats],
    slopes: tuple[Floats, Floats],
    psi: Floats,
) -> RollerForces:
    """Forces of a gear that does not jam. ``rows_mm`` is (R2 n2, R3 n3), and ``slopes`` is (α2, α3).

    Q = 1000 T2 K / (R2 n2 sin(α2 + ψ)) and Qp = Q R2 n2 / (R3 n3); N2 = Q cos ψ;
    N3 = Qp cos ψ sin(α2 + ψ) / sin(α3 − ψ); Nz = Qp |sin(α2 − α3 + 2ψ)| / sin(α3 − ψ).

    Published; each is the mean on one roller.
    """
    (row2_mm, row3_mm), (slope2, slope3) = rows_mm, slopes
    sin2, sin3, cos_psi = np.sin(slope2 + psi), np.sin(slope3 - psi), np.cos(psi)
    reaction_n = MM_PER_M * torque_nm * tilt_factor(tilt) / (row2_mm * sin2)
    reduced_n = reaction_n * row2_mm / row3_mm
    return RollerForces(
        reaction_n,
        reduced_n,
        driven_force_n=reaction_n * cos_psi,
        fixed_force_n=reduced_n * cos_psi * sin2 / sin3,
        axial_force_n=reduced_n * np.abs(np.sin(slope2 - slope3 + 2 * psi)) / sin3,
    )


def track_speed_m_s(
    crank_rpm: Floats, z3: Floats, periods: Floats, radius_mm: Floats, slope: Floats
) -> Array:
    """A roller's mean speed along a track: v = π R n / (30000 cos α) (derived).

    The satellite turns at n1 / (Z3 + 1), so at n = n1 Z3 / ((Z3 + 1) Z) against a track of Z periods.
    """
    return rim_speed_m_s(2 * radius_mm, crank_rpm * z3 / ((z3 + 1) * periods)) / np.cos(slope)


def shank_stress_mpa(force_n: Floats, arm_mm: Floats, shank_mm: Floats) -> Floats:
    """Bending of a roller's shank, assumed to be a round cantilever: σ = 32 N l / (π d³).

    >>> round(shank_stress_mpa(1000, 10, 10), 1)
    101.9
    """
    return (32 / np.pi) * force_n * arm_mm / shank_mm**3
