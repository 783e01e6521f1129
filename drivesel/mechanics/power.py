"""Power, torque and speed, and the shafts that carry them."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

NM_RPM_PER_KW = 30000 / np.pi  # 9549.3
MM_MIN_PER_M_S = 60000
MM_PER_M = 1000
MINUTES_PER_HOUR = 60
TORSION_MODULUS_SHARE = 0.2  # of d³: π/16, as the course books round it
ALLOWABLE_TORSION_MPA = 25.0  # assumed: low enough to cover bending, as in a first sizing
SMALLEST_SHAFT_MM = 10.0  # assumed: the smallest bore of ordinary gearbox bearings
HUB_DIAMETERS = 1.6  # assumed: a keyed hub is 1.6 shaft diameters across
RIM_MODULES = 2.25  # assumed: least metal under a tooth root


def torque_nm(power_kw: Floats, speed_rpm: Floats) -> Floats:
    """T = 9549.3 P / n, by definition, for n above zero.

    >>> round(torque_nm(4.2, 25), 1)
    1604.3
    """
    return NM_RPM_PER_KW * power_kw / speed_rpm


def power_kw(torque_nm: Floats, speed_rpm: Floats) -> Floats:
    """P = T n / 9549.3, by definition."""
    return torque_nm * speed_rpm / NM_RPM_PER_KW


def turning_speed_rpm(linear_speed_m_s: Floats, travel_per_turn_mm: Floats) -> Floats:
    """n = 60000 v / s, where a drum travels s = π D in a turn and a sprocket s = z p.

    Pure kinematics, without slip. For a sprocket v is the chain's mean speed.

    >>> turning_speed_rpm(0.5, 10 * 100)
    30.0
    """
    return MM_MIN_PER_M_S * linear_speed_m_s / travel_per_turn_mm


def rim_speed_m_s(diameter_mm: Floats, speed_rpm: Floats) -> Floats:
    """v = π d n / 60000, by definition."""
    return (np.pi / MM_MIN_PER_M_S) * speed_rpm * diameter_mm


def tangential_force_n(torque_nm: Floats, diameter_mm: Floats) -> Floats:
    """Ft = 2000 T / d, by definition."""
    return 2 * MM_PER_M * torque_nm / diameter_mm


def load_cycles(speed_rpm: Floats, life_h: float) -> Floats:
    """N = 60 n Lh, for a tooth that meshes once a turn (GOST 21354-87)."""
    return (MINUTES_PER_HOUR * life_h) * speed_rpm


def regime_factor(torque_shares: Array, times: Array, exponent: float) -> float:
    """Σ t rᵉ: the cycles at full torque that harm as much as one cycle of the load steps (course books).

    r are the shares of the full torque, from 0 to 1, and t the shares of the time; ``times`` may be in any
    unit. The speed is taken as the same in all steps.

    >>> regime_factor(np.array([1.0, 0.5]), np.array([1.0, 3.0]), 3)
    0.34375
    """
    return float(np.sum(times * torque_shares**exponent) / np.sum(times))


def shaft_diameter_mm(torque_nm: Floats, sizes_mm: Array) -> Array:
    """d = ∛(1000 T / (0.2 [τ])), the course books' first sizing, with [τ] = 25 MPa (assumed).

    It is at least 10 mm, and rounded up to an ascending series. Beyond the series' end it is not rounded.

    >>> float(shaft_diameter_mm(1604.3, np.array([63.0, 67.0, 71.0])))
    71.0
    """
    mm3_per_nm = MM_PER_M / (TORSION_MODULUS_SHARE * ALLOWABLE_TORSION_MPA)
    exact_mm = np.maximum(np.cbrt(torque_nm * mm3_per_nm), SMALLEST_SHAFT_MM)
    if exact_mm.size == 0:
        return exact_mm
    # Searching only the sizes in reach is several times faster than searching them all.
    first, last = np.searchsorted(sizes_mm[:-1], [exact_mm.min(), exact_mm.max()])
    return np.maximum(sizes_mm[first:].take(np.searchsorted(sizes_mm[first:last], exact_mm)), exact_mm)


def largest_bore_mm(root_diameter_mm: Floats, module_mm: Floats) -> Array:
    """The largest shaft on which a wheel keeps both a hub and a rim under its teeth (assumed).

    It is the smaller of df / 1.6 and df − 4.5 m, and negative for a wheel too small for any bore.

    >>> largest_bore_mm(np.array([160, 40]), 4).tolist()
    [100.0, 22.0]
    """
    return np.minimum(root_diameter_mm / HUB_DIAMETERS, root_diameter_mm - 2 * RIM_MODULES * module_mm)


def jam_factor(breakdown_ratio: Floats, rated_kw: Floats, required_kw: Floats) -> Array:
    """The peak over the working load when the drive jams: Tmax/Tnom × P_rated / P_required; at least 1.

    A stalling motor gives its breakdown torque, a multiple of its own rated torque, whatever the load was.

    >>> float(jam_factor(2.2, 5.5, 4.4).round(6))
    2.75
    """
    return np.maximum(breakdown_ratio * rated_kw / required_kw, 1.0)
