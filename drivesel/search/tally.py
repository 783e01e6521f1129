"""The count of rejected variants, by the name of the first check that each fails."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.members.checks import Check


@dataclass
class Tally:
    """``evaluated`` counts the drives of which every check was computed; the others were cut by bounds.

    ``misses`` holds the failures nearest to passing: by whether that variant fails nothing else, and by
    the check's place among those of the whole drive.
    """

    rejections: Counter[str] = field(default_factory=Counter)
    misses: dict[tuple[bool, int], Check] = field(default_factory=dict)
    by_shafts: Counter[str] = field(default_factory=Counter)  # the rejections by shafts and bearings
    evaluated: int = 0
    feasible: int = 0

    def reject(self, name: str, count: float) -> None:
        if count:
            self.rejections[name] += round(count)

    def sift(self, checks: Sequence[Check], rows: int, weights: Array | None = None) -> Array:
        """Count the failures and return the rows that pass. A row may stand for several variants."""
        return np.flatnonzero(self._count(checks, np.ones(rows, dtype=bool), weights))

    def sift_whole(self, of_shafts: Sequence[Check], watched: Sequence[Check], weights: Array) -> Array:
        """The same for whole drives. If none passes, the ``watched`` checks' nearest misses are noted."""
        before = self.rejections.copy()
        sound = self._count(of_shafts, np.ones(len(weights), dtype=bool), weights)
        self.by_shafts += self.rejections - before
        alive = self._count(watched, sound, weights)
        if not alive.any():
            self.note_misses(watched, sound)
        self.evaluated += int(weights.sum())
        self.feasible += int(weights[alive].sum())
        return np.flatnonzero(alive)

    def _count(self, checks: Sequence[Check], alive: Array, weights: Array | None) -> Array:
        left = int(np.count_nonzero(alive))
        for check in checks:
            passed = alive & check.passed()
            remaining = int(np.count_nonzero(passed))
            if remaining < left:
                self.reject(
                    check.name, left - remaining if weights is None else weights[alive ^ passed].sum()
                )
                alive, left = passed, remaining
        return alive

    def note_misses(self, watched: Sequence[Check], sound: Array) -> None:
        """Of the ``sound`` rows, which pass all but these checks."""
        if not watched:
            return
        failed = np.array([sound & np.logical_not(check.passed()) for check in watched])
        sole, first = failed.sum(axis=0) == 1, failed.argmax(axis=0)
        for place, check in enumerate(watched):
            for alone, rows in ((True, failed[place] & sole), (False, failed[place] & (first == place))):
                if rows.any():
                    values = np.broadcast_to(check.value, len(rows))[rows]
                    nearest = float(values.max() if check.at_least else values.min())
                    self._note((alone, place), check._replace(value=nearest))

    def _note(self, place: tuple[bool, int], miss: Check) -> None:
        known = self.misses.get(place)
        if known is None or (miss.value > known.value if miss.at_least else miss.value < known.value):
            self.misses[place] = miss

    def furthest_miss(self) -> Check | None:
        """What stopped the variant that passed the most checks, if any got as far as the whole drive."""
        return self.misses[max(self.misses)] if self.misses else None

    @property
    def sole_misses(self) -> list[Check]:
        """For each check, the nearest miss of the variants that pass all the others."""
        return [miss for (alone, _), miss in sorted(self.misses.items()) if alone]

    def add(self, other: Tally) -> None:
        self.rejections.update(other.rejections)
        self.by_shafts.update(other.by_shafts)
        self.evaluated += other.evaluated
        self.feasible += other.feasible
        for place, miss in other.misses.items():
            self._note(place, miss)


def nearest_misses(checks: Sequence[Check], among: int, count: int) -> tuple[Array, bool]:
    """For each check, the rows nearest to passing, of those that fail it alone and that fail it first.

    Also says whether these are all the rows that fail.
    """
    if not checks:
        return np.zeros(0, dtype=np.intp), True
    failed = np.array([np.broadcast_to(np.logical_not(check.passed()), among) for check in checks])
    sole, first, picked = failed.sum(axis=0) == 1, failed.argmax(axis=0), np.zeros(among, dtype=bool)
    for place, check in enumerate(checks):
        for rows in map(np.flatnonzero, (failed[place] & sole, failed[place] & (first == place))):
            if len(rows) > count:
                values = np.broadcast_to(check.value, len(picked)).take(rows).astype(float)
                rows = rows.take(np.argpartition(-values if check.at_least else values, count)[:count])
            picked[rows] = True
    return np.flatnonzero(picked), bool(picked.sum() == failed.any(axis=0).sum())
