"""The balance of power and torque in a table of gearboxes: what it tells of each row's efficiency."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

NM_RPM_PER_KW = 30000 / np.pi
# All assumed. Rounding to two digits puts rows of the RCV table up to 10 % off their balance.
ROUNDING = 1.1
BEST_STAGE = 0.98
BEST_GEARMOTOR = 0.99  # makers work a gearmotor's torque out at its nominal speed, which flatters it
WORST_WITHOUT_WORM = 0.8
WORST_SHARE_OF_STATED = 0.8
# The worst of any kind is 0.8 ratio^-0.2: 0.44 at a ratio of 20, where the smallest NMRV has 0.72.
WORST_AT_RATIO_ONE, WORST_EXPONENT = 0.8, -0.2


class Balance(NamedTuple):
    """``implied`` is output over input power. ``efficiency`` is that to use, or NaN if the table cannot tell.

    With ``too_much_torque`` the listed power cannot give the listed torque; with ``too_much_power`` the
    losses would be more than a gearbox has.
    """

    implied: Floats
    efficiency: Floats
    too_much_torque: Flags
    too_much_power: Flags


def listed_power_kw(table: Mapping[str, Floats]) -> Floats:
    """The power that goes with the listed torque: a gearmotor's motor's, or a gearbox's rated input."""
    return np.where(np.isnan(table["motor_power_kw"]), table["rated_input_kw"], table["motor_power_kw"])


def balance(table: Mapping[str, Floats], kind: NDArray[np.str_]) -> Balance:
    """Compare each row's torque at its output speed with its power."""
    is_gearmotor = ~np.isnan(table["motor_power_kw"])
    output_rpm = np.where(is_gearmotor, table["output_rpm"], table["input_rpm"] / table["ratio"])
    implied = table["rated_torque_nm"] * output_rpm / NM_RPM_PER_KW / listed_power_kw(table)
    stated = table["efficiency"]
    is_stated = ~np.isnan(stated)
    no_worm = (kind != "") & (np.strings.find(kind, "worm") < 0)

    best = np.where(is_gearmotor, BEST_GEARMOTOR, BEST_STAGE ** np.nan_to_num(table["stages"], nan=1.0))
    # Where the kind gives no better guess, a figure that rounding explains is held at the best.
    highest = np.where(is_stated, ROUNDING * stated, np.where(no_worm, best, ROUNDING * best))
    worst = np.where(no_worm, WORST_WITHOUT_WORM, WORST_AT_RATIO_ONE * table["ratio"] ** WORST_EXPONENT)
    too_high = implied > highest
    too_low = implied < np.where(is_stated, WORST_SHARE_OF_STATED * stated, worst)
    derived = np.where(too_high | (too_low & no_worm), np.nan, np.minimum(implied, best))
    return Balance(implied, np.where(is_stated, stated, derived), too_high, too_low)
