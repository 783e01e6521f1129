"""The join: feeds meet the slow candidates in their windows, and each pair is evaluated in full."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, spread
from drivesel.members.base import Load, Rating
from drivesel.members.checks import Check
from drivesel.members.columns import Columns, Rows
from drivesel.search.heat_bound import slow_check
from drivesel.search.screen import Plan
from drivesel.search.tally import Tally
from drivesel.trains.gearbox import Running

# Large enough to make Python's overhead small, and small enough to stay near the processor's cache.
PAIRS_AT_ONCE = 32768
# Assumed: the fast centre distance over the slow one.
LARGEST_FAST_STAGE = 1.25


class Batch(NamedTuple):
    """Feasible drives of one scheme: each one's motor, its candidate for each stage, and some figures."""

    motor: Array
    rows: tuple[Array, ...]
    values: dict[str, Array]


def choice_checks(motor: Columns, running: Sequence[Running], flow: Columns) -> list[Check]:
    """What makes a sound drive a poor choice. They bind the search, but not a given design."""
    checks = [Check("motor_oversize", flow["required_power_kw"] > motor["least_kw"], True, at_least=True)]
    if len(running) == 2:
        fast_mm, slow_mm = (run.g["centre_distance_mm"] for run in running)
        checks.append(Check("stage_proportion", fast_mm, LARGEST_FAST_STAGE * slow_mm))
    return checks


class Join:
    """A plan in chunks. A chunk gives the same batch whenever, and in whichever thread, it is run."""

    def __init__(self, plan: Plan, columns: Sequence[str]) -> None:
        self.plan, self.columns, self.gearbox = plan, columns, plan.gearbox
        stages = self.gearbox.stages
        self._slow = Rows(stages[-1].candidates, plan.slow)
        if plan.fast is not None:
            self._fast = Rows(stages[0].candidates, plan.fast)
            self._fast_print = self.gearbox.footprint(stages[0], self._fast)
            self._slow_print = self.gearbox.footprint(stages[-1], self._slow)
        self._groups = _split(plan.groups)
        reached = np.cumsum(self._groups["slow_count"] * self._groups["feed_count"]) - 1
        starts = np.flatnonzero(np.diff(reached // PAIRS_AT_ONCE, prepend=-1)).tolist()
        self.chunks = [slice(start, end) for start, end in pairwise([*starts, len(reached)])]

    def run(self, chunk: slice) -> tuple[Batch, Tally]:
        plan, gearbox, tally = self.plan, self.gearbox, Tally()
        groups = Rows(self._groups, chunk)
        # The last stage is rated once for each speed, however many feeds give that speed.
        group, slow = spread(groups["first_slow"], groups["slow_count"])
        if plan.cuts_by_heat:
            met = Rows(groups, group)
            coolest = slow_check(plan, met, Rows(self._slow_print, slow))
            cool = tally.sift([coolest], len(slow), met["feed_count"])
            group, slow = group.take(cool), slow.take(cool)
        stage, g = gearbox.stages[-1], Rows(self._slow, slow)
        met = Rows(groups, group)
        s = stage.at_speed(g, met["speed_rpm"])
        peak = plan.motors["peak_factor"].take(met["motor"])
        load = stage.load(g, s, gearbox.duty.gearbox_torque_nm, gearbox.output_shaft_mm, peak)
        weights = None if plan.fast is None else met["feed_count"]
        sound = tally.sift(self._stage_checks(stage.under_load(g, s, load)), len(slow), weights)

        if plan.fast is None:
            pick, fast_runs, fast_checks = sound, [], []
        else:
            pair, feed = spread(met["first_feed"].take(sound), met["feed_count"].take(sound))
            pick = sound.take(pair)
        motor_row, slow = met["motor"].take(pick), slow.take(pick)
        motor, g = Rows(plan.motors, motor_row), Rows(self._slow, slow)
        load = Load(*Rows(load._asdict(), pick).values())
        footprint = gearbox.footprint(stage, g) if plan.fast is None else Rows(self._slow_print, slow)
        slow_run = Running(stage, g, Rows(s, pick), footprint, met["speed_rpm"].take(pick), load)
        if plan.fast is not None:
            fast_run = self._fast_stage(feed, motor, load)
            fast_runs = [fast_run]
            fast_checks = self._stage_checks(fast_run.stage.under_load(fast_run.g, fast_run.s, fast_run.load))

        running = [*fast_runs, slow_run]
        flow = gearbox.power_flow(running)
        values = flow | gearbox.assemble(motor, running, flow)
        checks = [*gearbox.motor_checks(motor, flow), *choice_checks(motor, running, flow), *fast_checks]
        kept = tally.sift(checks, len(pick), watched=gearbox.drive_checks(running, values))
        tally.evaluated, tally.feasible = len(pick), len(kept)
        rows = [plan.slow.take(slow.take(kept))]
        if plan.fast is not None:
            rows.insert(0, plan.fast.take(feed.take(kept)))
        figures = {name: np.broadcast_to(values[name], len(pick)).take(kept) for name in self.columns}
        return Batch(
            motor_row.take(kept).astype(np.int32), tuple(row.astype(np.int32) for row in rows), figures
        ), tally

    def _fast_stage(self, feed: Array, motor: Columns, behind: Load) -> Running:
        stage, g, s = self.gearbox.stages[0], Rows(self._fast, feed), Rows(self.plan.fast_speed or {}, feed)
        load = stage.load(g, s, behind.torque_in_nm, behind.shaft_in_mm, behind.peak_factor)
        return Running(stage, g, s, Rows(self._fast_print, feed), self.gearbox.input_speed_rpm(motor), load)

    def _stage_checks(self, rating: Rating) -> list[Check]:
        return rating.checks + rating.floor_checks(self.plan.floor)


def _split(groups: Columns) -> dict[str, Any]:
    """Cut the windows of groups that are too large for one chunk."""
    width = np.maximum(PAIRS_AT_ONCE // groups["feed_count"], 1)
    group, piece = spread(np.zeros_like(width), -(-groups["slow_count"] // width))
    cut = Rows(groups, group)
    skipped = piece * width[group]
    return {
        **cut,
        "first_slow": cut["first_slow"] + skipped,
        "slow_count": np.minimum(cut["slow_count"] - skipped, width[group]),
    }
