"""What belts and chains share: the steps of ratio that are tried, and the choice at each step."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, CatalogTable
from drivesel.inputs.requirements.fields import KeyFault
from drivesel.inputs.requirements.open_drives import Transmission
from drivesel.mechanics.arrays import EPSILON, Array, Floats
from drivesel.members.checks import Check
from drivesel.messages import Message

SHIFT_H = 8
STEP = 10**0.1  # between ratios: the series R10
STEPS_RANGE = (4, 7)
# As logarithms of one ratio over another.
AS_NEAR = 0.02  # assumed: among ratios within this of the nearest, mass decides
MOST_MISS = 0.07  # of a stated ratio: a little over half a step of the pulleys' series
CENTRE_DISTANCE_MISS = 0.02  # of a stated centre distance, from that of the stated length


def cell(table: CatalogTable, column: str, **key: str) -> float:
    """The figure in the row that has these words. A user's table may lack that row."""
    if not len(row := table.where(**key)):
        cells = [Message("catalog.cell", name=name, value=word) for name, word in key.items()]
        raise InputError(Message("catalog.missing_row", source=table.source, cells=cells))
    return float(row[column][0])


def stated_or(value: float | None, series: Array) -> Array:
    """The stated size alone, or else the whole series."""
    return series if value is None else np.array([float(value)])


def passing(checks: Sequence[Check]) -> Array:
    """Where every check holds. The checks' figures may have any shapes that broadcast."""
    return np.logical_and.reduce(np.broadcast_arrays(*(check.passed() for check in checks)))


def overload(checks: Sequence[Check]) -> Array:
    """The sum of the shares by which limits are broken; 0 where all hold."""
    shares = [np.where(c.passed(), 0, np.abs(1.0 * c.value / c.limit - 1)) for c in checks]
    return np.sum(np.broadcast_arrays(*shares), axis=0)


@dataclass(frozen=True)
class OpenDrive:
    """A belt or a chain as the user asks for it, and the service that it is rated for."""

    catalog: Catalog
    asked: Transmission
    load_class: str = "uniform"
    hours_per_day: float = SHIFT_H

    @property
    def shifts(self) -> int:
        return min(max(math.ceil(self.hours_per_day / SHIFT_H), 1), 3)

    @property
    def steps(self) -> Array:
        """The ratios to aim at: both ends of the range, and at most five between, evenly in logarithms."""
        low, high = self.asked.ratios
        if low == high or self.asked.has_wheels:
            return np.array([low])
        count = round(math.log(high / low, STEP)) + 1
        return np.geomspace(low, high, min(max(count, STEPS_RANGE[0]), STEPS_RANGE[1]))

    def aim(self, ratio: float | None) -> float:
        """The ratio within the asked range that is nearest to ``ratio``; without one, the range's middle."""
        low, high = self.asked.ratios
        return math.sqrt(low * high) if ratio is None else min(max(ratio, low), high)

    def allows(self, ratio: Array) -> Array:
        """Which true ratios are within the asked range, or near the asked number."""
        low, high = self.asked.ratios
        if self.asked.ratio is None and self.asked.has_wheels:
            return np.ones(ratio.shape, dtype=bool)
        if low == high:
            return np.abs(np.log(ratio / low)) <= MOST_MISS
        return (ratio >= low - EPSILON) & (ratio <= high + EPSILON)

    def allowed(self, ratio: Array) -> Array:
        """As `allows`, but it is bad input if there is none."""
        if (mask := self.allows(ratio)).any():
            return mask
        nearest = float(ratio[np.argmin(np.abs(np.log(ratio / self.aim(None))))])
        key = "input.wheels_give_ratio" if self.asked.has_wheels else "input.no_such_ratio"
        raise KeyFault("ratio", Message(key, ratio=nearest))

    def check_centre_distance(self, true_mm: Array) -> Array:
        """Which drives of a stated length have the stated centre distance; it is bad input if none has."""
        stated_mm = self.asked.centre_distance_mm
        miss = np.abs(true_mm / (stated_mm or true_mm) - 1)
        if miss.min() > CENTRE_DISTANCE_MISS:
            problem = Message("input.other_centre_distance", true=float(true_mm[miss.argmin()]))
            raise KeyFault("centre_distance_mm", problem)
        return miss <= CENTRE_DISTANCE_MISS


def choose(ratio: Array, mass_kg: Floats, sound: Array, aim: float) -> Array:
    """Along the last axis, the lightest of the sound drives that come nearest to a ratio; −1 without any."""
    miss = np.where(sound, np.abs(np.log(ratio / aim)), np.inf)
    near = sound & (miss <= miss.min(axis=-1, keepdims=True) + AS_NEAR)
    return np.where(sound.any(axis=-1), np.where(near, mass_kg, np.inf).argmin(axis=-1), -1)


def choose_given(ratio: Array, mass_kg: Floats, checks: Sequence[Check], aim: float) -> Array:
    """The index, in an array of one, of the drive that `choose` takes; if all fail, of the least bad one."""
    sound = passing(checks)
    if sound.any():
        return choose(ratio, mass_kg, sound, aim).reshape(1)
    return choose(ratio, overload(checks), ~sound, aim).reshape(1)
