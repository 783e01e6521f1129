"""The ways through a train by ratio alone: those that bring the motor's speed within the tolerance."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce
from operator import mul

import numpy as np

from drivesel.mechanics.arrays import Array, spread
from drivesel.members.base import AnyStage
from drivesel.search.intervals import SLACK, Interval
from drivesel.search.size import require_rows
from drivesel.table import Table
from drivesel.trains.ends import Ends


class Groups(Table):
    """A *group* is a row of the ends, with one exact ratio for each stage but the last.

    So every stage's input speed is known. For each stage the group has a run of candidates: those of that
    ratio, or for the last stage those whose ratio gives the output speed. The group stands for every
    combination of them. The tuples have an entry for each stage.
    """

    end: Array
    copies: Array  # how many alike ends that row stands for
    speed_rpm: tuple[Array, ...]
    first: tuple[Array, ...]
    count: tuple[Array, ...]

    def __len__(self) -> int:
        return len(self.end)

    def variants(self, without: int | None = None) -> Array:
        """How many variants each group stands for; or each of its candidates for one stage."""
        counts = [count for number, count in enumerate(self.count) if number != without]
        return reduce(mul, counts, self.copies)

    def work(self, without: int | None = None) -> Array:
        """The same, with alike ends counted once."""
        return self.variants(without) // self.copies

    def with_runs(self, number: int, first: Array, count: Array) -> Groups:
        """The same groups, with other runs for one stage."""
        return self.replace(first=put(self.first, number, first), count=put(self.count, number, count))

    def with_members(self, number: int, group: Array) -> Groups:
        """The same, where a stage's list holds each group's candidates in turn; ``group`` says whose."""
        count = np.bincount(group, minlength=len(self))
        return self.with_runs(number, np.cumsum(count) - count, count)


def put(items: tuple[Array, ...], number: int, item: Array) -> tuple[Array, ...]:
    return (*items[:number], item, *items[number + 1 :])


def window(ratios: Array, speed_rpm: Array, output_rpm: Interval) -> tuple[Array, Array]:
    """The start and the length of the run of ascending ratios that brings each speed into an interval."""
    first = np.searchsorted(ratios, speed_rpm / output_rpm.high)
    return first, np.searchsorted(ratios, speed_rpm / output_rpm.low, side="right") - first


def by_ratio(stages: Sequence[AnyStage], ends: Ends, usable: Array) -> Groups:
    """Every group that has variants. Its runs are rows of the stages' candidates."""
    *leading, last = stages
    groups = Groups(
        end=usable,
        copies=np.broadcast_to(ends.copies, len(ends))[usable],
        speed_rpm=(ends.input_rpm[usable],),
        first=(),
        count=(),
    )
    for number, stage in enumerate(leading):
        ratios, _, sizes = stage.ratio_classes
        rest = [math.prod(after.candidates.ratio[end] for after in stages[number + 1 :]) for end in (0, -1)]
        output_rpm = Interval.of(*ends.rows(groups.end).output_range_rpm)
        rest_ratio = Interval.of(rest[0] * (1 - SLACK), rest[1] * (1 + SLACK))
        first, count = window(ratios, groups.speed_rpm[-1], output_rpm.times(rest_ratio))
        require_rows(int(count.sum()))
        group, ratio_class = spread(first, count)
        before = groups.rows(group)
        groups = Groups(
            end=before.end,
            copies=before.copies,
            speed_rpm=(*before.speed_rpm, before.speed_rpm[-1] / ratios[ratio_class]),
            first=(*before.first, (np.cumsum(sizes) - sizes)[ratio_class]),
            count=(*before.count, sizes[ratio_class]),
        )
    output_rpm = Interval.of(*ends.rows(groups.end).output_range_rpm)
    first, count = window(last.candidates.ratio, groups.speed_rpm[-1], output_rpm)
    return groups.with_runs(len(leading), first, count).take(count > 0)
