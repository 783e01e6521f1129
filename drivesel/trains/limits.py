"""The user's limits on a whole drive."""

from __future__ import annotations

from drivesel.inputs.requirements.model import Limits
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
    return ["self_locking"] * bool(limits.self_locking) + names


def limit_checks(limits: Limits, values: Columns) -> list[Check]:
    """Heat comes last."""
    return [
        Check(name, values[column], getattr(limits, key), unit, at_least=at_least)
        for name, key, column, unit, at_least in LIMITS
        if getattr(limits, key) is not None
    ]
