"""Pruning: which candidates of each stage could be part of a feasible drive.

The stages are screened from the load to the motor. What is left of one stage bounds its efficiency, and so
the torque on the stage before it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from drivesel.mechanics.arrays import Array, spread
from drivesel.members.base import AnyStage, Geometry
from drivesel.search import intervals
from drivesel.search.groups import Groups, by_ratio, put, window
from drivesel.search.intervals import Conditions, Interval, exactly
from drivesel.search.size import require_rows
from drivesel.search.tally import Tally
from drivesel.table import Table
from drivesel.trains.ends import Ends
from drivesel.trains.gearbox import Gearbox

ROWS_AT_ONCE = 16384  # keeps the kernels' intermediates in the processor's cache


class Bounds(Table):
    """What is known of each group. The tuples have an entry for each stage."""

    efficiency: tuple[Interval, ...]
    torque_nm: tuple[Interval, ...]  # on the stage's output


@dataclass
class Plan:
    """What is left to join. ``lists`` holds each stage's candidates, into which the groups' runs point."""

    gearbox: Gearbox
    ends: Ends
    floor: float
    searched: int
    tally: Tally
    groups: Groups
    lists: tuple[Array, ...]
    bounds: Bounds
    cuts_by_heat: bool = False

    @property
    def variants(self) -> int:
        return int(self.groups.variants().sum())

    @property
    def work(self) -> int:
        """How many variants the join may have to evaluate."""
        return int(self.groups.work().sum())

    def keep(self, which: Array) -> None:
        self.groups, self.bounds = self.groups.take(which), self.bounds.take(which)

    def candidates(self, number: int, places: Array) -> Geometry:
        """The geometry at these places of a stage's list."""
        return self.gearbox.stages[number].candidates.rows(self.lists[number].take(places))


def _efficiency_ranges(gearbox: Gearbox) -> tuple[Interval, ...]:
    return tuple(Interval.of(*stage.efficiency_range) for stage in gearbox.stages)


def usable_ends(gearbox: Gearbox, ends: Ends) -> Array:
    """Those whose motor is between the ones that the best and the worst efficiency would call for."""
    power_kw = intervals.required_power_kw(gearbox, ends, _efficiency_ranges(gearbox))
    near = (ends.motor.most_kw >= power_kw.low) & (ends.motor.least_kw < power_kw.high)
    return np.flatnonzero(near & (ends.copies > 0))


def make_plan(gearbox: Gearbox, ends: Ends, floor: float) -> Plan:
    """Prune a scheme's grid for a floor on utilisation. Every variant that is cut is counted."""
    stages, usable = gearbox.stages, usable_ends(gearbox, ends)
    lists = tuple(np.arange(len(stage.candidates.ratio)) for stage in stages)
    searched = max(int(np.broadcast_to(ends.copies, len(ends))[usable].sum()), 1) * math.prod(map(len, lists))
    none = (usable[:0],) * len(stages)
    groups = (
        by_ratio(stages, ends, usable)
        if searched
        else Groups(end=none[0], copies=none[0], speed_rpm=none, first=none, count=none)
    )
    torque_nm = exactly(ends.rows(groups.end).torque_nm)
    bounds = Bounds(efficiency=_efficiency_ranges(gearbox), torque_nm=(torque_nm,) * len(stages))
    plan = Plan(gearbox, ends, floor, searched, Tally(), groups, lists, bounds)
    plan.tally.reject("output_speed" if len(usable) else "motor_power", searched - plan.variants)
    *leading, last = range(len(stages))
    if len(plan.groups):
        _screen_last(plan, last)
    for number in reversed(leading):
        if len(plan.groups):
            _screen_leading(plan, number)
    return plan


def _conditions(plan: Plan, number: int) -> Conditions:
    """What a stage can meet in each group."""
    ends = plan.ends.rows(plan.groups.end)
    power_kw = intervals.required_power_kw(plan.gearbox, ends, plan.bounds.efficiency)
    return Conditions(
        torque_nm=plan.bounds.torque_nm[number],
        gearbox_rpm=exactly(ends.input_rpm),
        least_peak=intervals.least_peak(ends, power_kw),
    )


def _screen(
    plan: Plan, stage: AnyStage, weights: Array, speed_rpm: Interval, met: Conditions
) -> tuple[Array, Interval]:
    """The candidates that stand for any variants and that may serve, with their efficiency.

    The arguments have a row for each of the stage's candidates.
    """
    wanted = np.flatnonzero(weights)
    kept, lows, highs = [wanted[:0]], [np.zeros(0)], [np.zeros(0)]
    for start in range(0, len(wanted), ROWS_AT_ONCE):
        rows = wanted[start : start + ROWS_AT_ONCE]
        g, speeds = stage.candidates.rows(rows), speed_rpm.rows(rows).widened()
        motions = stage.speed_bounds(g, speeds.low, speeds.high)
        checks, efficiency = intervals.bound(stage, g, motions, met.rows(rows), plan.floor)
        sound = plan.tally.sift(checks, len(rows), weights[rows])
        kept.append(rows[sound])
        lows.append(np.broadcast_to(efficiency.low, len(rows))[sound])
        highs.append(np.broadcast_to(efficiency.high, len(rows))[sound])
    return np.concatenate(kept), Interval.of(np.concatenate(lows), np.concatenate(highs))


def _screen_last(plan: Plan, number: int) -> None:
    """The last stage's speed follows from its ratio and the output speed: each candidate is rated once."""
    stage, groups, met = plan.gearbox.stages[number], plan.groups, _conditions(plan, number)
    ratios, others = stage.candidates.ratio, groups.variants(without=number)
    opening, closing = (
        np.bincount(edge, others, len(ratios) + 1)
        for edge in (groups.first[number], groups.first[number] + groups.count[number])
    )
    output_rpm = Interval.of(*plan.ends.rows(groups.end).output_range_rpm)
    anywhere = Conditions(
        torque_nm=met.torque_nm.hull(), gearbox_rpm=met.gearbox_rpm.hull(), least_peak=np.min(met.least_peak)
    )
    speed_rpm = exactly(ratios).times(output_rpm.hull())
    rows, efficiency = _screen(plan, stage, np.cumsum(opening - closing)[:-1], speed_rpm, anywhere)
    plan.lists = put(plan.lists, number, rows)
    plan.groups = groups.with_runs(number, *window(ratios[rows], groups.speed_rpm[number], output_rpm))
    _settle(plan, number, efficiency)


def _screen_leading(plan: Plan, number: int) -> None:
    """A stage before the last: each candidate against all its groups at once, and the rest group by group."""
    stage, groups, met = plan.gearbox.stages[number], plan.groups, _conditions(plan, number)
    ratios, class_of, _ = stage.ratio_classes
    group_class, others = class_of[groups.first[number]], groups.variants(without=number)
    of_class = Conditions(
        torque_nm=met.torque_nm.hull_by(group_class, len(ratios)),
        gearbox_rpm=met.gearbox_rpm.hull(),
        least_peak=np.min(met.least_peak),
    )
    speed_rpm = exactly(groups.speed_rpm[number]).hull_by(group_class, len(ratios))
    weights = np.bincount(group_class, others, len(ratios))[class_of]
    rows, _ = _screen(plan, stage, weights, speed_rpm.rows(class_of), of_class.rows(class_of))

    sizes = np.bincount(class_of[rows], minlength=len(ratios))
    require_rows(int(sizes[group_class].sum()))
    group, place = spread((np.cumsum(sizes) - sizes)[group_class], sizes[group_class])
    rows = rows[place]
    sound, efficiency = np.zeros(len(rows), dtype=bool), np.empty((2, len(rows)))
    for start in range(0, len(rows), ROWS_AT_ONCE):
        part = slice(start, start + ROWS_AT_ONCE)
        g, own = stage.candidates.rows(rows[part]), group[part]
        s = stage.at_speed(g, groups.speed_rpm[number].take(own))
        checks, bounded = intervals.bound(stage, g, (s, s), met.rows(own), plan.floor)
        ends, known = plan.ends.rows(groups.end.take(own)), plan.bounds.rows(own).efficiency
        power_kw = intervals.required_power_kw(
            plan.gearbox, ends, [*known[:number], bounded, *known[number + 1 :]]
        )
        sound[
            start + plan.tally.sift(intervals.power_checks(ends, power_kw) + checks, len(own), others[own])
        ] = True
        efficiency[0, part], efficiency[1, part] = bounded.low, bounded.high
    plan.lists = put(plan.lists, number, rows[sound])
    plan.groups = groups.with_members(number, group[sound])
    _settle(plan, number, Interval.of(*efficiency[:, sound]))


def _settle(plan: Plan, number: int, efficiency: Interval) -> None:
    """Carry a screened stage's efficiency, given for each place of its list, into the groups' bounds."""
    plan.keep(plan.groups.count[number] > 0)
    first, count = plan.groups.first[number], plan.groups.count[number]
    efficiency, known = efficiency.hull_over(first, count), plan.bounds
    ratio = Interval.of(
        plan.candidates(number, first).ratio, plan.candidates(number, first + count - 1).ratio
    )
    torque_in_nm = known.torque_nm[number].over(ratio.times(efficiency))
    plan.bounds = Bounds(
        efficiency=(*known.efficiency[:number], efficiency, *known.efficiency[number + 1 :]),
        torque_nm=(*[torque_in_nm] * number, *known.torque_nm[number:]),
    )
    ends = plan.ends.rows(plan.groups.end)
    checks = intervals.power_checks(
        ends, intervals.required_power_kw(plan.gearbox, ends, plan.bounds.efficiency)
    )
    plan.keep(plan.tally.sift(checks, len(plan.groups), plan.groups.variants()))
