"""Rolling bearings: life by ISO 281 and static safety by ISO 76. Forces are in N and sizes in mm."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

BALL_EXPONENT = 3.0
ROLLER_EXPONENT = 10 / 3
GEARBOX_FACTOR = 1.3  # Kb of the course books for gearboxes
OUTER_RING_FACTOR = 1.2  # V, where the outer ring turns against the load
TAPERED_INDUCED = 0.5  # Fs = 0.5 Fr / Y
ANGULAR_INDUCED = 1.14  # assumed: Fs = e Fr at 40°
HEAVIEST_LOAD = 0.5  # the life equation holds up to this share of C
SPEED_SHARE = 0.8  # assumed: of the catalog's limit in oil, which is for light loads
# Assumed, after GOST R 50891: the life asked of bearings unless the user states one.
GEAR_LIFE_H = 12_500.0
WORM_LIFE_H = 5_000.0
ALLOWABLE_PIN_MPA = 120.0  # assumed
PIN_PLAY_MM = 4.0  # assumed: the carrier's cheeks stand this much wider than the planet


def required_life_h(service_life_h: float, *, worm: bool) -> float:
    """The service life, but no more than 12,500 h, or 5,000 h in a worm stage.

    >>> required_life_h(20000, worm=True), required_life_h(2000, worm=False)
    (5000.0, 2000)
    >>> required_life_h(20000, worm=False)
    12500.0
    """
    return min(service_life_h, WORM_LIFE_H if worm else GEAR_LIFE_H)


def axial_load_n(own_induced_n: Floats, other_induced_n: Floats, thrust_n: Floats) -> Array:
    """Fa = max(Fs, Fs' + Fx) on one bearing of a pair; the thrust Fx is positive towards it.

    Radial ball bearings induce nothing, so the one that the thrust points at takes it all.

    >>> float(axial_load_n(900, 500, 1000)), float(axial_load_n(500, 900, -1000))
    (1500.0, 500.0)
    """
    return np.maximum(own_induced_n, other_induced_n + thrust_n)


def ball_y(axial_n: Floats, f0: Floats, c0_n: Floats, table_loads: Array, table_y: Array) -> Array:
    """Y of a radial ball bearing by f0 Fa / C0 (ISO 281, table 3), held at the table's ends.

    >>> round(float(ball_y(1000, 14, 17900, np.array([0.689, 1.03]), np.array([1.71, 1.55]))), 2)
    1.67
    """
    return np.asarray(np.interp(f0 * axial_n / c0_n, table_loads, table_y))


def equivalent_load_n(radial_n: Floats, axial_n: Floats, x: Floats, y: Floats) -> Array:
    """P = max(Fr, X Fr + Y Fa) by ISO 281, or P0 by ISO 76 with X0 and Y0.

    The larger of the two stands for the standard's test of Fa / Fr against e.

    >>> round(float(equivalent_load_n(2500, 1000, 0.56, 1.67)))
    3070
    """
    return np.maximum(radial_n, x * radial_n + y * axial_n)


def life_h(c_n: Floats, load_n: Floats, speed_rpm: Floats, exponent: Floats) -> Array:
    """L10h = 10⁶ (C / P)^p / (60 n) by ISO 281, for P ≤ 0.5 C. Without a load it is infinite.

    >>> round(float(life_h(29100, 2500, 900, BALL_EXPONENT)), -3)
    29000.0
    """
    with np.errstate(divide="ignore", over="ignore"):
        return np.power(np.divide(c_n, load_n), exponent) * (1e6 / 60) / speed_rpm


def rating_ratio(life_h: Floats, speed_rpm: Floats, exponent: float) -> Array:
    """The least C / P for a life: (60 n Lh / 10⁶)^(1/p), and no less than the 2 up to which that holds.

    >>> rating_ratio(10000, np.array([1.0, 45.0]), BALL_EXPONENT).round(9).tolist()
    [2.0, 3.0]
    """
    return np.maximum(np.power((60e-6 * life_h) * speed_rpm, 1 / exponent), 1 / HEAVIEST_LOAD)


def heaviest_load_n(c_n: Floats, c0_n: Floats, ball: Array | bool) -> Array:
    """The load up to which ISO 281 gives a life: 0.5 C, and for balls also C0.

    >>> float(heaviest_load_n(4550, 1970, True)), float(heaviest_load_n(4550, 1970, False))
    (1970.0, 2275.0)
    """
    return np.minimum(HEAVIEST_LOAD * c_n, np.where(ball, c0_n, np.inf))


def static_safety(c0_n: Floats, static_load_n: Floats, peak_factor: Floats) -> Array:
    """s0 = C0 / (k P0) by ISO 76, under the peak load. Without a load it is infinite.

    >>> float(static_safety(18000, 3000, 2))
    3.0
    """
    with np.errstate(divide="ignore", over="ignore"):
        return np.divide(c0_n, peak_factor * static_load_n)


def centrifugal_force_n(mass_kg: Floats, carrier_rpm: Floats, orbit_mm: Floats) -> Floats:
    """Fc = m (π n / 30)² a / 1000.

    >>> round(centrifugal_force_n(2, 300, 100), 1)
    197.4
    """
    return (np.pi**2 / 9e5) * mass_kg * carrier_rpm**2 * orbit_mm


def planet_load_n(tangential_n: Floats, centrifugal_n: Floats) -> Array:
    """Fp = √((2 Ft)² + Fc²): the two meshes' tangential forces add, and their radial ones cancel.

    >>> float(planet_load_n(200, 300))
    500.0
    """
    return np.sqrt(4 * tangential_n**2 + centrifugal_n**2)


def pin_stress_mpa(load_n: Floats, length_mm: Floats, diameter_mm: Floats) -> Floats:
    """σ = 32 (F l / 8) / (π d³): a pin between two cheeks, loaded evenly.

    >>> round(pin_stress_mpa(10000, 40, 20), 1)
    63.7
    """
    return (4 / np.pi) * load_n * length_mm / (diameter_mm * diameter_mm * diameter_mm)


def room_beside_wheel_mm(centre_distance_mm: Floats, wheel_radius_mm: Floats, along_mm: Floats) -> Array:
    """The largest bearing on a worm that stays outside a radius R about the wheel's axis.

    D = 2 (aw − √(R² − s²)), with the bearing's face s from the worm's middle. From s = R on, any fits.

    >>> room_beside_wheel_mm(100, 100, np.array([80.0, 100.0])).tolist()
    [80.0, inf]
    """
    across_mm2 = wheel_radius_mm**2 - along_mm**2
    return np.where(across_mm2 > 0, 2 * (centre_distance_mm - np.sqrt(np.abs(across_mm2))), np.inf)
