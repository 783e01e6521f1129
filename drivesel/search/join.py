"""The join: from the load to the motor, each stage's candidates meet what has passed behind them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from operator import mul
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, spread
from drivesel.members.checks import Check, all_passed
from drivesel.search import heat_bound, intervals
from drivesel.search.groups import Groups
from drivesel.search.plan import Plan
from drivesel.search.tally import Tally, nearest_misses
from drivesel.table import Table
from drivesel.trains.ends import Ends
from drivesel.trains.flow import Flow, Running, motor_checks
from drivesel.trains.gearbox import Assembly
from drivesel.trains.mounting import Boxed

# Large enough to make Python's overhead small, and small enough to stay near the processor's cache.
VARIANTS_AT_ONCE = 32768
NEAREST_SIZED = (200, 4000)  # of the drives that miss a limit: at first, and if none of those is sound
# Assumed: a stage's centre distance over that of the next, slower one.
LARGEST_FAST_STAGE = 1.25


class Batch(NamedTuple):
    """Feasible drives of one scheme: each one's ends, its candidate for each stage, and some figures."""

    end: Array
    rows: tuple[Array, ...]
    values: dict[str, Array]


class Tail(Table):
    """The last stages of some variants, which have passed their checks."""

    group: Array
    running: tuple[Running, ...]
    candidates: tuple[Array, ...]


def choice_checks(ends: Ends, running: Sequence[Running], flow: Flow) -> list[Check]:
    """What makes a sound drive a poor choice. They bind the search, but not a given design."""
    sizes_mm = [run.stage.centre_distance_mm(run.g) for run in running]
    return [
        Check("motor_oversize", flow.required_power_kw > ends.motor.least_kw, True, at_least=True),
        *(Check("stage_proportion", fast, LARGEST_FAST_STAGE * slow) for fast, slow in pairwise(sizes_mm)),
    ]


class Join:
    """A plan in chunks. A chunk gives the same batch whenever, and in whichever thread, it is run."""

    def __init__(self, plan: Plan, columns: Sequence[str]) -> None:
        self.plan, self.columns, self.gearbox = plan, columns, plan.gearbox
        self._source, self._groups = _split(plan.groups)
        self._largest = heat_bound.largest_reaches(plan) if plan.cuts_by_heat and plan.variants else []
        reached = np.cumsum(self._groups.work()) - 1
        starts = np.flatnonzero(np.diff(reached // VARIANTS_AT_ONCE, prepend=-1)).tolist()
        self.chunks = [slice(start, end) for start, end in pairwise([*starts, len(reached)])]

    def run(self, chunk: slice) -> tuple[Batch, Tally]:
        gearbox, tally, groups = self.gearbox, Tally(), self._groups.rows(chunk)
        tail = Tail(group=np.arange(len(groups)), running=(), candidates=())
        for number in reversed(range(len(gearbox.stages))):
            tail = self._extended(tail, number, groups, self._source[chunk], tally)
        end = groups.end.take(tail.group)
        ends, running = self.plan.ends.rows(end), tail.running
        flow = gearbox.flow(ends, running)
        checks = motor_checks(ends, flow) + choice_checks(ends, running, flow)
        checks += [check for run in running for check in run.checks(flow.peak_factor)]
        copies = groups.copies.take(tail.group)
        sound = tally.sift(checks, len(end), copies)
        boxed = gearbox.box(ends, running, flow)
        kept, figures = self._finished(boxed, sound, copies, tally)
        rows = tuple(row.take(kept).astype(np.int32) for row in tail.candidates)
        return Batch(end.take(kept).astype(np.int32), rows, figures), tally

    def _finished(
        self, boxed: Boxed, sound: Array, copies: Array, tally: Tally
    ) -> tuple[Array, dict[str, Array]]:
        """The feasible ones of the sound rows, and their figures. Only those within the limits get shafts."""
        gearbox, limits = self.gearbox, self.gearbox.box_checks(boxed.rows(sound))
        within = kept = sound.take(tally.sift(limits, len(sound), copies.take(sound)))
        figures = {name: np.zeros(0) for name in self.columns}
        if len(within):
            drives = gearbox.assemble(boxed if len(within) == len(copies) else boxed.rows(within))
            kept = tally.sift_whole(_of_shafts(drives), gearbox.drive_checks(drives), copies.take(within))
            values = drives.figures if drives.figures.keys() >= set(self.columns) else drives.values
            figures = {name: np.broadcast_to(values[name], len(within)).take(kept) for name in self.columns}
            kept = within.take(kept)
        if not len(kept):
            self._note_misses(boxed.rows(sound), len(sound), limits, tally)
        return kept, figures

    def _note_misses(self, boxed: Boxed, among: int, limits: Sequence[Check], tally: Tally) -> None:
        """Size the drives that come nearest to each limit, so that the advice quotes one that is sound."""
        for count in NEAREST_SIZED:
            rows, complete = nearest_misses(limits, among, count)
            if not len(rows):
                return
            drives = self.gearbox.assemble(boxed.rows(rows))
            sound = all_passed(_of_shafts(drives), len(rows))
            tally.note_misses(self.gearbox.drive_checks(drives), sound)
            if (
                complete
                or all_passed([each.check for each in self.gearbox.passings(drives)], len(rows))[sound].any()
            ):
                return

    def _extended(self, tail: Tail, number: int, groups: Groups, source: Array, tally: Tally) -> Tail:
        """Each tail with each of its group's candidates for the stage before it; those that pass."""
        plan, stage = self.plan, self.gearbox.stages[number]
        ahead = reduce(mul, groups.count[:number], groups.copies)
        behind = np.bincount(tail.group, minlength=len(groups))
        # A candidate is set to its speed once in each group, however many tails it meets there.
        group, places = spread(groups.first[number], groups.count[number] * (behind > 0))
        if self._largest and not tail.running:
            own = source.take(group)
            largest = [each.rows(own) for each in self._largest]
            heat = heat_bound.coolest(
                plan, groups.rows(group), plan.bounds.rows(own), largest, number, places
            )
            cool = tally.sift([heat], len(group), ahead.take(group))
            group, places = group.take(cool), places.take(cool)
        g, speed_rpm = plan.candidates(number, places), groups.speed_rpm[number].take(group)
        s = stage.at_speed(g, speed_rpm)

        count = np.bincount(group, minlength=len(groups))
        old, new = spread((np.cumsum(count) - count).take(tail.group), count.take(tail.group))
        tail, group = tail.rows(old), group.take(new)
        ends = plan.ends.rows(groups.end)
        power_kw = intervals.required_power_kw(self.gearbox, ends, plan.bounds.rows(source).efficiency)
        peak = np.broadcast_to(intervals.least_peak(ends, power_kw), len(groups)).take(group)
        met = ends.rows(group)
        torque_nm = tail.running[0].load.torque_in_nm if tail.running else met.torque_nm
        run = Running.of(stage, g.rows(new), speed_rpm.take(new), s.rows(new), torque_nm, met.input_rpm)
        sound = tally.sift(run.checks(peak) + run.v.floor_checks(plan.floor), len(new), ahead.take(group))
        rows = plan.lists[number].take(places).take(new)
        return Tail(group=group, running=(run, *tail.running), candidates=(rows, *tail.candidates)).rows(
            sound
        )


def _of_shafts(drives: Assembly) -> list[Check]:
    return [check for _, check in drives.hardware.checks] if drives.hardware else []


def _split(groups: Groups) -> tuple[Array, Groups]:
    """Cut the last stage's runs in groups that are too large for one chunk. Gives each piece's group too."""
    last = len(groups.count) - 1
    width = np.maximum(VARIANTS_AT_ONCE // groups.work(without=last), 1)
    group, piece = spread(np.zeros_like(width), -(-groups.count[last] // width))
    cut, skipped = groups.take(group), piece * width[group]
    return group, cut.with_runs(
        last, cut.first[last] + skipped, np.minimum(cut.count[last] - skipped, width[group])
    )
