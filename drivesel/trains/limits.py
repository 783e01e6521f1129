"""The user's limits on a whole drive."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from drivesel.inputs.requirements.model import Limits
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Floats
from drivesel.members.checks import Check
from drivesel.table import Columns

# The name of the check, its key under `limits`, the column, its unit, and whether it is a lower bound.
LIMITS = (
    ("min_efficiency", "min_efficiency", "efficiency", "", True),
    ("max_length", "max_length_mm", "length_mm", "mm", False),
    ("max_width", "max_width_mm", "width_mm", "mm", False),
    ("max_height", "max_height_mm", "height_mm", "mm", False),
    ("max_mass", "max_mass_kg", "mass_kg", "kg", False),
    ("oil_temperature", "oil_temperature_c", "oil_temperature_c", "°C", False),
)


def stated_limits(limits: Limits) -> list[str]:
    """The names of the checks that these limits call for."""
    names = [name for name, key, *_ in LIMITS if getattr(limits, key) is not None]
    return ["self_locking"] * bool(limits.self_locking) + ["envelope"] * bool(limits.envelope_mm) + names


def limit_checks(limits: Limits, values: Columns) -> list[Check]:
    """Of those limits whose figures are among the values. Heat comes last."""
    return [
        Check(name, values[column], getattr(limits, key), unit, at_least=at_least)
        for name, key, column, unit, at_least in LIMITS
        if getattr(limits, key) is not None and column in values
    ]


def envelope_check(envelope_mm: Sequence[float], sizes_mm: Sequence[Floats]) -> Check:
    """The largest share that a size takes of its side of the envelope, with both in order of size."""
    ordered_mm = np.sort(np.broadcast_arrays(*sizes_mm), axis=0)
    shares = [size_mm / side_mm for size_mm, side_mm in zip(ordered_mm, sorted(envelope_mm), strict=True)]
    return Check("envelope", np.round(100 * np.max(shares, axis=0), CRITERION_DECIMALS), 100.0, "%")
