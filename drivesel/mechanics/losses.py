"""Power losses of steel gears, after ISO/TR 14179-2, as shares of the power that a stage delivers.

``sign`` is +1 for an external mesh, and −1 where gear 2 is a ring. Angles are in radians.
The friction comes in three steps: ``unit_friction``, ``friction_at_speed`` and ``friction``.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

OIL_VISCOSITY_MPA_S = 45.0  # assumed
ROUGHNESS_UM = 0.8  # assumed
LUBRICANT_FACTOR = 1.0  # assumed
MAX_FRICTION = 0.1  # assumed
PLANET_BEARINGS_SHARE = 0.005  # assumed
BEARING_FRICTION = 0.0026  # assumed: a friction of 0.002, under the whole force on the teeth
DRAG_SHARE = 0.002  # assumed: the idle drag of all the bearings of one gearbox
SHAFT_NM_PER_MM3 = 0.008  # 0.2 [τ] at 40 MPa
CHURNING_SHARE = 0.005  # of one mesh at 1400 rpm; fitted to the efficiencies in makers' catalogs
CHURNING_RPM = 1400.0
CHURNING_FACTOR_RANGE = (0.5, 4.3)  # assumed


def addendum_contact_ratio(
    teeth: Floats, base_mm: Floats, tip_mm: Floats, working_angle: Floats, sign: int = 1
) -> Array:
    """One gear's part of εα: ε = ±z (tan αa − tan αtw) / 2π, with cos αa = db/da. The minus is for a ring.

    Two spur gears of 20 teeth have εα = 1.557, half from each:

    >>> round(float(addendum_contact_ratio(20, 18.7939, 22, np.radians(20))), 3)
    0.778
    """
    tan_tip = np.sqrt(np.maximum((tip_mm / base_mm) ** 2 - 1, 0))
    return sign * teeth * (tan_tip - np.tan(working_angle)) / (2 * np.pi)


def loss_factor(
    z1: Floats, z2: Floats, part1: Floats, part2: Floats, cos_base_helix: Floats = 1.0, sign: int = 1
) -> Floats:
    """Ohlendorf's HV = π (1/z1 ± 1/z2)(1 − ε1 − ε2 + ε1² + ε2²) / cos βb; the mesh loses μ HV.

    The parts are those of ``addendum_contact_ratio``. It is exact for spur gears with 1 ≤ εα ≤ 2 and
    both parts under 1.

    >>> round(loss_factor(20, 20, 0.7784, 0.7784), 4)
    0.2058
    """
    return np.pi * (1 / z1 + sign / z2) * (1 - part1 - part2 + part1**2 + part2**2) / cos_base_helix


def curvature_radius_mm(
    working_d1_mm: Floats, working_angle: Floats, ratio: Floats, cos_base_helix: Floats = 1.0, sign: int = 1
) -> Array:
    """The flanks' reduced radius at the pitch point: ρ = dw1 sin αtw u / (2 (u ± 1) cos βb).

    >>> round(float(curvature_radius_mm(100, np.radians(30), 4)), 6)
    20.0
    """
    return working_d1_mm * np.sin(working_angle) * ratio / (2 * (ratio + sign) * cos_base_helix)


def unit_friction(
    width_mm: Floats,
    curvature_mm: Floats,
    working_angle: Floats,
    viscosity_mpa_s: float = OIL_VISCOSITY_MPA_S,
    roughness_um: float = ROUGHNESS_UM,
    lubricant: float = LUBRICANT_FACTOR,
) -> Array:
    """Schlenk's μ = 0.048 (Fbt / (b vΣ ρ))^0.2 η^−0.05 Ra^0.25 XL, at Fbt = 1 N and v = 1 m/s.

    The sum of the rolling speeds is vΣ = 2 v sin αtw. ISO/TR 14179-2.

    >>> round(float(unit_friction(4, 8, np.radians(30), 1, 1)), 6)
    0.024
    """
    oil_and_flanks = 0.048 * viscosity_mpa_s**-0.05 * roughness_um**0.25 * lubricant
    return oil_and_flanks * (2 * np.sin(working_angle) * width_mm * curvature_mm) ** -0.2


def friction_at_speed(unit: Floats, speed_m_s: Floats) -> Floats:
    """μ at Fbt = 1 N: the unit friction times v^−0.2, with v the speed of the working pitch circle.

    >>> round(friction_at_speed(0.024, 32), 6)
    0.012
    """
    return unit * speed_m_s**-0.2


def base_force_n(torque_nm: Floats, base_mm: Floats) -> Floats:
    """The force along the line of action: Fbt = 2000 T1/db1.

    >>> base_force_n(200, 80)
    5000.0
    """
    return 2000 * torque_nm / base_mm


def friction(at_speed: Floats, base_force_n: Floats) -> Array:
    """μ: the friction at 1 N times Fbt^0.2, and at most 0.1. It rises with the load and falls with speed.

    >>> friction(0.012, np.array([32, 1e5])).round(6).tolist()
    [0.024, 0.1]
    """
    return np.minimum(at_speed * base_force_n**0.2, MAX_FRICTION)


def planetary_share(ratio: Floats, meshes_share: Floats) -> Floats:
    """(1 − 1/u)(μ HV of both meshes + 0.005): only the power relative to the carrier passes the teeth.

    Each μ is for one planet's force, at its speed relative to the carrier.

    >>> round(planetary_share(5, 0.015), 6)
    0.016
    """
    return (1 - 1 / ratio) * (meshes_share + PLANET_BEARINGS_SHARE)


def nominal_shaft_mm(torque_nm: Floats) -> Array:
    """The diameter that bearings and seals are reckoned on: ∛(T/0.008), of the torque without losses.

    >>> round(float(nominal_shaft_mm(216)), 6)
    30.0
    """
    return np.cbrt(torque_nm / SHAFT_NM_PER_MM3)


def bearing_share(shaft_mm: Floats, gear_mm: Floats) -> Floats:
    """The friction of one gear's bearings under the force on its teeth: 0.0026 d_shaft/d_gear.

    >>> round(bearing_share(30, 60), 6)
    0.0013
    """
    return BEARING_FRICTION * shaft_mm / gear_mm


def seal_loss_w(shaft_mm: Floats, speed_rpm: Floats) -> Floats:
    """The friction of one lip seal: 7.69e-6 d² n watts. ISO/TR 14179-2.

    >>> round(seal_loss_w(30, 1000), 3)
    6.921
    """
    return 7.69e-6 * shaft_mm**2 * speed_rpm


def seal_share(shaft_mm: Floats, speed_rpm: Floats, power_kw: Floats) -> Floats:
    """One seal's loss over the power. On a nominal shaft it falls as the torque's cube root.

    >>> round(seal_share(30, 1000, 3), 6)
    0.002307
    """
    return seal_loss_w(shaft_mm, speed_rpm) / (1000 * power_kw)


def churning_share(input_rpm: Floats, meshes: int = 1) -> Array:
    """0.005 a mesh, times (n/1400)² held to 0.5…4.3; n is the gearbox's input speed.

    A planetary stage has two meshes.

    >>> churning_share(np.array([700, 1400, 2800, 3600])).round(6).tolist()
    [0.0025, 0.005, 0.02, 0.0215]
    """
    return (CHURNING_SHARE * meshes) * np.clip((input_rpm / CHURNING_RPM) ** 2, *CHURNING_FACTOR_RANGE)


def efficiency(shares: Floats) -> Floats:
    """η = 1 / (1 + the sum of the shares).

    >>> efficiency(0.25)
    0.8
    """
    return 1 / (1 + shares)
