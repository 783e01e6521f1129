"""Pruning by heat: a stage that is too hot even beside the largest partners that it can meet."""

from __future__ import annotations

from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace

import numpy as np

from drivesel.mechanics.arrays import Array, spread
from drivesel.members.checks import Check
from drivesel.members.shapes import Point
from drivesel.search import intervals
from drivesel.search.groups import Groups, put
from drivesel.search.intervals import Interval
from drivesel.search.plan import ROWS_AT_ONCE, Bounds, Plan
from drivesel.trains.layout import ORIGIN, Reach, point
from drivesel.trains.limits import stated_limits

SLACK_K = 1e-6


def applies(plan: Plan) -> bool:
    """Only where heat is the one limit: the advice on another needs the variants that this would cut."""
    return plan.variants > 0 and stated_limits(plan.gearbox.limits) == ["oil_temperature"]


def _reach(plan: Plan, number: int, places: Array, torque_nm: Interval) -> Reach:
    """The most that the candidates at these places of a stage's list can reach, with their longest hubs."""
    return plan.gearbox.place(number, plan.candidates(number, places), torque_nm.widened().high)


def largest_reaches(plan: Plan) -> list[Reach]:
    """For each stage, what no candidate of a group reaches beyond."""
    return [_largest_reach(plan, number) for number in range(len(plan.lists))]


def _largest_reach(plan: Plan, number: int) -> Reach:
    each = _reach(plan, number, np.arange(len(plan.lists[number])), plan.bounds.torque_nm[number].hull())
    runs = plan.groups.first[number], plan.groups.count[number]

    def extremes(extreme: np.ufunc, mm: Point) -> Point:
        return mm if mm is ORIGIN else point([intervals.over_runs(extreme, along, *runs) for along in mm])

    return Reach(
        low_mm=extremes(np.minimum, each.low_mm),
        high_mm=extremes(np.maximum, each.high_mm),
        step_low_mm=extremes(np.minimum, each.step_low_mm),
        step_high_mm=extremes(np.maximum, each.step_high_mm),
    )


def coolest(
    plan: Plan, met: Groups, bounds: Bounds, largest: Sequence[Reach], number: int, places: Array
) -> Check:
    """The oil's temperature with one stage's candidates, each in the largest housing of its group.

    It is taken at the group's best efficiency and at the lowest output speed.
    """
    gearbox, ends, efficiencies = plan.gearbox, plan.ends.rows(met.end), list(bounds.efficiency)
    stage, g = gearbox.stages[number], plan.candidates(number, places)
    own = stage.best_efficiency(g, met.speed_rpm[number])
    efficiencies[number] = intervals.exactly(np.minimum(own, efficiencies[number].high))
    efficiency = intervals.best_efficiency(gearbox, ends, efficiencies)
    power_kw = ends.required_power_kw(ends.output_range_rpm[0], efficiency)
    reach = _reach(plan, number, places, bounds.torque_nm[number])
    walls = gearbox.walls([*largest[:number], reach, *largest[number + 1 :]], ends)
    heat = gearbox.cooling.balance(ends, met.speed_rpm, power_kw, efficiency, walls)
    return Check("oil_temperature", heat.oil_temperature_c, gearbox.limits.oil_temperature_c + SLACK_K)


def without_hot_candidates(plan: Plan) -> Plan:
    """A copy of the plan whose leading stages can all be cool enough. The join cuts the last stage's."""
    plan = replace(plan, tally=deepcopy(plan.tally), cuts_by_heat=True)
    for number in range(len(plan.lists) - 1):
        if not len(plan.groups):
            break
        groups, largest = plan.groups, largest_reaches(plan)
        group, places = spread(groups.first[number], groups.count[number])
        cool, others = np.zeros(len(places), dtype=bool), groups.variants(without=number)
        for start in range(0, len(places), ROWS_AT_ONCE):
            own, part = group[start : start + ROWS_AT_ONCE], places[start : start + ROWS_AT_ONCE]
            reaches = [each.rows(own) for each in largest]
            check = coolest(plan, groups.rows(own), plan.bounds.rows(own), reaches, number, part)
            cool[start + plan.tally.sift([check], len(own), others[own])] = True
        plan.lists = put(plan.lists, number, plan.lists[number][places[cool]])
        plan.groups = groups.with_members(number, group[cool])
        plan.keep(plan.groups.count[number] > 0)
    return plan
