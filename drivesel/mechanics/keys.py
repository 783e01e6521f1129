"""Parallel keys with round ends, by GOST 23360-78. Sizes are in mm, torques in N·m and stresses in MPa."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

ALLOWABLE_MPA = 150.0  # assumed: the top of the course books' 100 to 150 for a steel hub
REVERSING_SHARE = 0.75  # assumed
TWO_KEYS = 1.5  # two keys never share the torque evenly, and count as this many
END_GAP_MM = 5.0  # a key is at least this much shorter than its hub
LEAST_WORKING_MM = 0.1  # keeps the stress finite where a hub is too short for any key


def allowable_mpa(*, reversing: bool) -> float:
    """[σ] = 150 MPa in a steel hub, and three quarters of it under a load that reverses.

    >>> allowable_mpa(reversing=True)
    112.5
    """
    return ALLOWABLE_MPA * (REVERSING_SHARE if reversing else 1.0)


def length_mm(hub_mm: Floats, series_mm: Array) -> Array:
    """The longest key of an ascending series that is 5 mm shorter than its hub; else the shortest.

    >>> float(length_mm(60.0, np.array([45.0, 50.0, 56.0])))
    50.0
    """
    return series_mm.take(np.searchsorted(series_mm[1:], hub_mm - END_GAP_MM, side="right"))


def crushing_mpa(
    torque_nm: Floats, shaft_mm: Floats, proud_mm: Floats, length_mm: Floats, width_mm: Floats
) -> Array:
    """σ = 2000 T / (d (h − t1) (l − b)) for one key, which stands h − t1 proud of the shaft (Chernavsky).

    >>> round(float(crushing_mpa(5.3, 12, 4 - 2.5, 12, 4)), 2)
    73.61
    """
    return 2000 * torque_nm / (shaft_mm * proud_mm * np.maximum(length_mm - width_mm, LEAST_WORKING_MM))


def shared(one_key_mpa: Array, allowable_mpa: float) -> tuple[Array, Array]:
    """Whether a second key is needed, and the stress with the keys that are then fitted.

    >>> [each.tolist() for each in shared(np.array([140.0, 180.0]), 150)]
    [[False, True], [140.0, 120.0]]
    """
    second = one_key_mpa > allowable_mpa
    return second, one_key_mpa / (1 + (TWO_KEYS - 1) * second)
