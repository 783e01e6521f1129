"""A named check: a value against its limit, for many variants at once."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.table import ColumnDict

# Line contact grows as the square root of the load, and bending as the load.
STRESS_EXPONENTS = {"contact_stress": 2, "peak_contact": 2, "bending_stress": 1, "peak_bending": 1}
STRESS_COLUMNS = (
    "contact_stress_mpa",
    "allowable_contact_mpa",
    "bending_stress_mpa",
    "allowable_bending_mpa",
)


class Check(NamedTuple):
    """The value must not exceed the limit or, with ``at_least``, fall short of it. A NaN fails.

    ``name`` is the key under which rejections are counted. ``part`` tells like checks of one stage apart.
    """

    name: str
    value: Floats
    limit: Floats
    unit: str = ""
    part: str = ""
    at_least: bool = False

    def passed(self) -> Array | bool:
        return self.value >= self.limit if self.at_least else self.value <= self.limit


def all_passed(checks: Iterable[Check], rows: int) -> Array:
    """Which rows pass every check."""
    passed = np.ones(rows, dtype=bool)
    for check in checks:
        passed &= check.passed()
    return passed


def tightest(checks: Iterable[Check], name: str) -> tuple[Floats, Floats]:
    """Value and limit of whichever check of this name has the least margin, row by row."""
    first, *others = (check for check in checks if check.name == name)
    value, limit = first.value, first.limit
    for check in others:
        tighter = check.value / check.limit > value / limit
        value, limit = np.where(tighter, check.value, value), np.where(tighter, check.limit, limit)
    return value, limit


def capacity_factor(checks: Iterable[Check], exponents: Mapping[str, float]) -> Array:
    """By how much the load may grow until the first of the named checks fails, at fixed load factors.

    A value that grows as the e-th root of the load leaves (limit / value)^e.
    """
    room = [
        (check.limit / check.value) ** exponents[check.name] for check in checks if check.name in exponents
    ]
    return np.maximum(reduce(np.minimum, room), 0)


def stress_summary(checks: list[Check], exponents: Mapping[str, float] = STRESS_EXPONENTS) -> ColumnDict:
    """The record's stresses, each of the gear with the least margin, and the stage's capacity."""
    contact_mpa, allowable_contact_mpa = tightest(checks, "contact_stress")
    bending_mpa, allowable_bending_mpa = tightest(checks, "bending_stress")
    return {
        "contact_stress_mpa": contact_mpa,
        "allowable_contact_mpa": allowable_contact_mpa,
        "bending_stress_mpa": bending_mpa,
        "allowable_bending_mpa": allowable_bending_mpa,
        "capacity_factor": capacity_factor(checks, exponents),
    }
