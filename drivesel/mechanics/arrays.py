"""Array types, and the ways in which tables are read."""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy as np
import numpy.typing as npt

Array: TypeAlias = npt.NDArray[Any]
Floats: TypeAlias = Array | float

# Absorbs binary rounding where a decimal figure stands exactly on a limit, such as 0.02 × 125 = 2.5.
EPSILON = 1e-9
# Criteria are rounded to this many decimals, so that figures which are equal on paper are equal here.
CRITERION_DECIMALS = 9
DECIMALS = 9  # rounding to so many places does the same


def band(upper_ends: Array, value: Floats) -> Array:
    """Index of the first band whose upper end is not below the value; the last band beyond them all.

    >>> band(np.array([1.5, 3.0, 7.5]), np.array([1.5, 1.6, 99.0])).tolist()
    [0, 1, 2]
    """
    return np.searchsorted(upper_ends[:-1], value)


def nearest(series: Array, value: Floats) -> Array:
    """The member of an ascending series that is nearest to each value on a logarithmic scale.

    >>> nearest(np.array([4.0, 5.0, 6.3]), np.array([4.4, 4.5])).tolist()
    [4.0, 5.0]
    """
    return series[np.searchsorted(np.sqrt(series[:-1] * series[1:]), value)]


def whole(value: Floats) -> Array:
    """Round to a whole number, halves upwards.

    >>> whole(np.array([2.4, 2.5, 3.5])).tolist()
    [2.0, 3.0, 4.0]
    """
    return np.floor(value + 0.5 + EPSILON)


def spread(starts: Array, counts: Array) -> tuple[Array, Array]:
    """All runs start, start + 1, … of the given lengths, end to end: (number of the run, value).

    >>> [part.tolist() for part in spread(np.array([10, 20]), np.array([2, 3]))]
    [[0, 0, 1, 1, 1], [10, 11, 20, 21, 22]]
    """
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) + np.repeat(starts - (np.cumsum(counts) - counts), counts)
