"""Pitting, root strength and wear of worm pairs by the closed-form method of ISO/TS 14521 (DIN 3996).

The formulas follow MITCalc's account of the standard. They hold for a hardened, ground worm and a
tin-bronze rim in a bath of polyglycol. γ is the lead angle at the reference diameter, atan(z1/q), in
radians. T is the wheel's torque times KA; there is no Kv or Kβ.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.involute import PRESSURE_ANGLE

PITTING_SAFETY = 1.1  # fitted: it rates as Motovario does. The standard asks for 1.0
ROOT_SAFETY = 1.1
LOWEST_SHIFT = -0.5  # assumed: below it the formula for p* promises up to 38 % less
BASE_LIFE_H = 25000.0
MAX_LIFE_FACTOR = 1.6
BASE_RATIO = 20.5
WEAR_LIMIT_MODULES = 0.3
DEFAULT_ISO_VG = 320
# Polyglycol. Its Zoil is 1.
PRESSURE_VISCOSITY_M2_N = 1.3e-8  # cα
EXPANSION_PER_K = 7.7e-4  # kρ
MAX_BASE_FRICTION = 0.094
WEAR_COEFFICIENT, WEAR_EXPONENT = 2.23e-10, 1.91  # j and k of tin bronze in a bath


def wheel_mean_diameter_mm(centre_distance_mm: Floats, module_mm: Floats, diameter_factor: Floats) -> Floats:
    """dm2 = 2a − m q.

    >>> wheel_mean_diameter_mm(100, 4, 9)
    164
    """
    return 2 * centre_distance_mm - module_mm * diameter_factor


def sliding_speed_m_s(module_mm: Floats, diameter_factor: Floats, lead: Floats, worm_rpm: Floats) -> Array:
    """v = m q n1 / (19098 cos γ), at the worm's reference diameter.

    >>> round(float(sliding_speed_m_s(4, 9, np.arctan(2 / 9), 1500)), 3)
    2.896
    """
    return module_mm * diameter_factor / (19098 * np.cos(lead)) * worm_rpm


def pressure_parameter(
    centre_distance_mm: Floats,
    module_mm: Floats,
    diameter_factor: Floats,
    z1: Floats,
    z2: Floats,
    shift: Floats,
) -> Array:
    """The mean Hertzian pressure of the tooth form, p*, with x held to −0.5 or more.

    p* = 0.1794 + 0.2389 a/(m q) + 0.0761 x |x|^3.18 + 0.0536 q − 0.00369 z2 − 0.2272
    + 44.9814 (x + 0.005657)/z2 (z1/q)^2.6872; the 0.2272 is 0.01136 for each degree of the 20° profile.

    >>> round(float(pressure_parameter(100, 4, 9, 2, 41, 0)), 4)
    0.947
    """
    held = np.maximum(shift, LOWEST_SHIFT)
    return (
        0.1794
        + 0.2389 * centre_distance_mm / (module_mm * diameter_factor)
        + 0.0761 * held * np.abs(held) ** 3.18
        + 0.0536 * diameter_factor
        - 0.00369 * z2
        - 0.2272
        + 44.9814 * (held + 0.005657) / z2 * (z1 / diameter_factor) ** 2.6872
    )


def unit_contact_stress(pressure: Floats, centre_distance_mm: Floats, reduced_modulus_mpa: float) -> Array:
    """σHm under 1 N·m: (4/π) √(1000 p* Ered / a³), in MPa. Under load it grows as √T.

    >>> round(float(unit_contact_stress(0.947, 100, 150622) * np.sqrt(587.28)), 1)
    368.5
    """
    return 4 / np.pi * np.sqrt(1000 * reduced_modulus_mpa * pressure / centre_distance_mm**3)


def life_factor(equivalent_life_h: Floats) -> Array:
    """Zh = (25000/Lh)^(1/6), at most 1.6. Under load steps Lh is the life times Σ t r³ (assumed).

    >>> life_factor(np.array([100, 25000, 1.6e6])).round(6).tolist()
    [1.6, 1.0, 0.5]
    """
    return np.minimum((BASE_LIFE_H / equivalent_life_h) ** (1 / 6), MAX_LIFE_FACTOR)


def speed_factor(sliding_m_s: Floats) -> Array:
    """Zv = √(5/(4 + v)).

    >>> float(speed_factor(16))
    0.5
    """
    return np.sqrt(5 / (4 + sliding_m_s))


def size_factor(centre_distance_mm: Floats) -> Array:
    """Zs = √(3000/(2900 + a)).

    >>> float(size_factor(100))
    1.0
    """
    return np.sqrt(3000 / (2900 + centre_distance_mm))


def ratio_factor(ratio: Floats) -> Array:
    """Zu = (u/20.5)^(1/6), at most 1.

    >>> ratio_factor(np.array([10, 40])).round(4).tolist()
    [0.8872, 1.0]
    """
    return np.minimum((ratio / BASE_RATIO) ** (1 / 6), 1.0)


def pitting_limit_mpa(endurance_mpa: float, life: Floats, size: Floats, ratio: Floats) -> Floats:
    """σHlimT Zh Zs Zu. Times Zv it is σHG, and the pair holds while σHG/σHm ≥ 1.1.

    >>> pitting_limit_mpa(520, 1.25, 1.0, 0.5)
    325.0
    """
    return endurance_mpa * life * size * ratio


def root_thickness_mm(
    module_mm: Floats, mean_mm: Floats, root_mm: Floats, lead: Floats, thinning_mm: Floats
) -> Array:
    """The wheel tooth's root: sf = 1.06 (π m/2 − Δs + (dm2 − df2) tan 20°/cos γ).

    Δs is the wear over cos γ, and 0.3 m at the limit of wear.

    >>> round(float(root_thickness_mm(4, 164, 154.4, 0, 1.2)), 3)
    9.092
    """
    flanks_mm = (mean_mm - root_mm) * np.tan(PRESSURE_ANGLE) / np.cos(lead)
    return 1.06 * (np.pi * module_mm / 2 - thinning_mm + flanks_mm)


def form_factor(module_mm: Floats, root_thickness_mm: Floats) -> Floats:
    """YF = 2.9 m/sf.

    >>> form_factor(4, 8)
    1.45
    """
    return 2.9 * module_mm / root_thickness_mm


def unit_root_stress(
    form: Floats, width_mm: Floats, module_mm: Floats, mean_mm: Floats, lead: Floats
) -> Array:
    """τF under 1 N·m: 0.5 Ft YF / (b2 m cos γ) with Ft = 2000/dm2, in MPa. Under load it grows as T.

    The root holds while τFlimT/τF ≥ 1.1.

    >>> round(float(unit_root_stress(1.2, 30, 4, 160, 0)), 6)
    0.0625
    """
    return 0.5 * (2000 / mean_mm) * form / (width_mm * module_mm * np.cos(lead))


def film_parameter(
    module_mm: Floats, diameter_factor: Floats, z1: Floats, z2: Floats, shift: Floats, width_mm: Floats
) -> Array:
    """The tooth form's oil film, h*. Far outside the standard's sizes it may come to zero or less.

    h* = 0.018 + q/(7.86 (q + z2)) + 1/z2 + x/110 − u/36300 + b2/(370.4 m) − √(2q − 1)/213.9

    >>> round(float(film_parameter(4, 9, 2, 41, 0, 33)), 4)
    0.0677
    """
    return (
        0.018
        + diameter_factor / (7.86 * (diameter_factor + z2))
        + 1 / z2
        + shift / 110
        - z2 / z1 / 36300
        + width_mm / (370.4 * module_mm)
        - np.sqrt(2 * diameter_factor - 1) / 213.9
    )


def path_parameter(ratio: Floats, lead: Floats) -> Array:
    """The tooth form's sliding path: s* = 0.78 + 0.21 u + 5.6/tan γ.

    >>> round(float(path_parameter(20, np.arctan(0.2))), 6)
    32.98
    """
    return 0.78 + 0.21 * ratio + 5.6 / np.tan(lead)


def friction(sliding_m_s: Floats, centre_distance_mm: Floats, film: Floats, material: float) -> Array:
    """μ = min(0.094, 0.024 + 0.0032/(v + 0.1)^1.71) √(100/a) min(2, √(0.07/h*)) YW; a is held to 65…250.

    It serves the wheel's temperature alone; the pair's efficiency comes from ``worm``.

    >>> round(float(friction(0.9, 100, 0.07, 1)), 6)
    0.0272
    """
    base = np.minimum(0.024 + 0.0032 / (sliding_m_s + 0.1) ** 1.71, MAX_BASE_FRICTION)
    size = np.sqrt(100 / np.clip(centre_distance_mm, 65, 250))
    return base * size * np.minimum(np.sqrt(0.07 / film), 2) * material


def mesh_loss_w(wheel_torque_nm: Floats, wheel_rpm: Floats, mesh_efficiency: Floats) -> Floats:
    """The heat of the mesh: 0.1 T2 n2 (1/ηz − 1), with T2 taken without KA.

    >>> mesh_loss_w(400, 50, 0.8)
    500.0
    """
    return 0.1 * wheel_torque_nm * wheel_rpm * (1 / mesh_efficiency - 1)


def wheel_temperature_c(
    oil_c: Floats, loss_w: Floats, worm_rpm: Floats, width_mm: Floats, mean_mm: Floats
) -> Array:
    """θM = θoil + the mesh's heat / (αL b2 dm2), with αL = 1940 + 15 max(n1, 150) W/(m²·K).

    >>> round(float(wheel_temperature_c(70, 847, 1000, 50, 200)), 6)
    75.0
    """
    return oil_c + 1e6 * loss_w / ((1940 + 15 * np.maximum(worm_rpm, 150)) * width_mm * mean_mm)


def kinematic_viscosity_mm2_s(temperature_c: Floats, at_40_mm2_s: float, at_100_mm2_s: float) -> Array:
    """Walther's law: lg lg(ν + 0.7) is linear in lg(θ + 273), through ν40 and ν100.

    >>> kinematic_viscosity_mm2_s(np.array([40, 100]), 320, 54).round(6).tolist()
    [320.0, 54.0]
    """
    at_40, at_100 = np.log10(at_40_mm2_s + 0.7), np.log10(at_100_mm2_s + 0.7)
    slope = np.log(at_100 / at_40) / np.log(373 / 313)
    return 10 ** (at_40 * ((temperature_c + 273) / 313) ** slope) - 0.7


def dynamic_viscosity_pa_s(kinematic_mm2_s: Floats, temperature_c: Floats, density15_kg_l: float) -> Floats:
    """η0 = ν ρ15 / (1000 (1 + kρ (θM − 15))).

    >>> dynamic_viscosity_pa_s(100, 15, 1.06)
    0.106
    """
    return kinematic_mm2_s * density15_kg_l / (1000 * (1 + EXPANSION_PER_K * (temperature_c - 15)))


def film_thickness_um(
    film: Floats,
    viscosity_pa_s: Floats,
    worm_rpm: Floats,
    centre_distance_mm: Floats,
    reduced_modulus_mpa: float,
    torque_nm: Floats,
) -> Floats:
    """h = 21 h* cα^0.6 η0^0.7 n1^0.7 a^1.39 Ered^0.03 / T^0.13.

    >>> round(film_thickness_um(0.07, 0.1, 1000, 100, 150000, 500), 3)
    0.263
    """
    materials = 21 * PRESSURE_VISCOSITY_M2_N**0.6 * reduced_modulus_mpa**0.03
    return materials * film * (viscosity_pa_s * worm_rpm) ** 0.7 * centre_distance_mm**1.39 / torque_nm**0.13


def wear_parameter(film_um: Floats, viscosity_pa_s: Floats, contact_mpa: Floats) -> Array:
    """KW = h η0^−0.35 min(1, (450/σHm)^4.5).

    >>> wear_parameter(0.2, 1, np.array([300, 900])).round(6).tolist()
    [0.2, 0.008839]
    """
    return film_um * viscosity_pa_s**-0.35 * np.minimum((450 / contact_mpa) ** 4.5, 1.0)


def wear_rate_mm_h(
    wear: Floats,
    material: float,
    path: Floats,
    contact_mpa: Floats,
    centre_distance_mm: Floats,
    wheel_rpm: Floats,
    reduced_modulus_mpa: float,
) -> Floats:
    """The flank's wear in an hour: j KW^−k WML s* σHm a × 60 n2 / Ered. ``material`` is WML.

    >>> round(1e6 * wear_rate_mm_h(1, 2, 30, 300, 100, 50, 150000), 3)
    8.028
    """
    path_mm_h = path * contact_mpa * centre_distance_mm * 60 * wheel_rpm / reduced_modulus_mpa
    return (WEAR_COEFFICIENT * material) * wear**-WEAR_EXPONENT * path_mm_h


def wear_life_h(rate_mm_h: Floats, module_mm: Floats, lead: Floats) -> Array:
    """The hours in which the flank wears by its limit, 0.3 m cos γ.

    >>> round(float(wear_life_h(1e-4, 4, 0)))
    12000
    """
    return WEAR_LIMIT_MODULES * module_mm * np.cos(lead) / rate_mm_h
