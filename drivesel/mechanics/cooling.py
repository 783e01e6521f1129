"""The heat that a real housing sheds: Q = k f a F Δt, with F its own outer surface.

k and f are MITCalc's, for worm gearboxes; a is Motovario's. Makers' thermal powers differ among
themselves by a factor of about two.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

RIB_FACTORS = {"none": 1.3, "some": 1.7, "full": 2.2}  # f: feet, bosses and ribs add surface
AIR_FACTORS = {"still": 0.54, "draught": 0.71, "ventilated": 1.0, "outdoors": 1.4}  # a
STILL_W_M2K = 6.6
SPEED_COEFFICIENT = 0.23
FAN_SPEED_COEFFICIENT = 0.42
SPEED_RANGE_RPM = (700.0, 1500.0)
SPEED_WITHOUT_WORM_RPM = 1400.0  # assumed
COLD_START_C = -20.0  # assumed: below it, the oil may be too thick to start in


def heat_transfer_w_m2k(worm_rpm: Floats = SPEED_WITHOUT_WORM_RPM, *, fan: bool = False) -> Array:
    """k = 6.6 (1 + c (n/60)^0.75), with c = 0.23, or 0.42 with a fan; n is held to 700…1500 rpm.

    >>> round(float(heat_transfer_w_m2k(960)), 3)
    18.744
    """
    coefficient = FAN_SPEED_COEFFICIENT if fan else SPEED_COEFFICIENT
    return STILL_W_M2K * (1 + coefficient * (np.clip(worm_rpm, *SPEED_RANGE_RPM) / 60) ** 0.75)


def housing_transfer_w_m2k(transfer_w_m2k: Floats, ribs: str, air: str) -> Floats:
    """k f a: what a square metre of the plain outer surface sheds for each kelvin.

    >>> round(housing_transfer_w_m2k(20, "full", "outdoors"), 6)
    61.6
    """
    return (RIB_FACTORS[ribs] * AIR_FACTORS[air]) * transfer_w_m2k


def round_surface_m2(diameter_mm: Floats, length_mm: Floats) -> Floats:
    """The surface of a round housing with its two covers: F = π D (L + D/2).

    >>> round(round_surface_m2(200, 400), 4)
    0.3142
    """
    return (np.pi / 1e6) * diameter_mm * (length_mm + diameter_mm / 2)
