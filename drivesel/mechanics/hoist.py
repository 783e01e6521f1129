"""The load that a hoist's rope puts on its drum."""

from __future__ import annotations

GRAVITY_M_S2 = 9.81
SHEAVE_EFFICIENCY = 0.98  # assumed: of one sheave on rolling bearings, and of the drum


def tackle_efficiency(reeving: int) -> float:
    """ηt = (1 − η^i) / ((1 − η) i), for a rope that runs from the hook block straight to the drum.

    >>> round(tackle_efficiency(1), 6), round(tackle_efficiency(2), 6)
    (1.0, 0.99)
    """
    return (1 - SHEAVE_EFFICIENCY**reeving) / ((1 - SHEAVE_EFFICIENCY) * reeving)


def drum_torque_nm(mass_kg: float, drum_mm: float, reeving: int) -> float:
    """Lifting at a steady speed: T = 9.81 m D / (2000 i ηt × 0.98). The drum turns i times as fast.

    >>> round(drum_torque_nm(980, 200, 1), 6)
    981.0
    """
    return (
        GRAVITY_M_S2 * mass_kg * drum_mm / (2000 * reeving * tackle_efficiency(reeving) * SHEAVE_EFFICIENCY)
    )
