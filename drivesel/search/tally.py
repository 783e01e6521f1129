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
    evaluated: int = 0
    feasible: int = 0

    def reject(self, name: str, count: float) -> None:
        if count:
            self.rejections[name] += round(count)

    def sift(
        self, checks: Sequence[Check], rows: int, weights: Array | None = None, watched: Sequence[Check] = ()
    ) -> Array:
        """Count the failures and return the rows that pass. A row may stand for several variants.

        The ``watched`` checks come last. If no row passes them all, their nearest misses are noted.
        """
        sound = self._count(checks, np.ones(rows, dtype=bool), weights)
        alive = self._count(watched, sound, weights)
        if watched and not alive.any():
            self._note_misses(watched, sound)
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

    def _note_misses(self, watched: Sequence[Check], sound: Array) -> None:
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
        self.evaluated += other.evaluated
        self.feasible += other.feasible
        for place, miss in other.misses.items():
            self._note(place, miss)
