"""Pruning: which candidates of each stage could be part of a feasible drive.

Each bound runs the stage's own kernels at the mildest and at the harshest conditions that the candidate
can meet. What breaks at the mildest, or idles at the harshest, cannot be feasible.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, spread
from drivesel.members.base import Stage
from drivesel.members.checks import Check
from drivesel.members.columns import Columns, Rows, take
from drivesel.search.tally import Tally
from drivesel.trains.gearbox import Gearbox

SLACK = 1e-9  # every bound is widened by this share, so that rounding cannot make it cut
ROWS_AT_ONCE = 16384  # keeps the kernels' intermediates in the processor's cache


class Range(NamedTuple):
    low: Any
    high: Any

    def at(self, index: Array | slice) -> Range:
        return Range(*(end[index] if np.ndim(end) else end for end in self))

    def widened(self) -> Range:
        return Range(self.low * (1 - SLACK), self.high * (1 + SLACK))


@dataclass
class Plan:
    """What is left to join after pruning.

    A *feed* is a motor with a candidate for the fast stage, or a motor alone if there is one stage.
    Feeds that turn the last stage at one speed form a *group*, which meets a window of the ``slow`` rows.
    """

    gearbox: Gearbox
    motors: Columns
    floor: float
    searched: int
    tally: Tally
    slow: Array
    groups: Columns  # motor, speed_rpm, first_slow, slow_count, first_feed, feed_count
    fast: Array | None = None
    fast_speed: Columns | None = None  # `Stage.at_speed` of each feed
    cuts_by_heat: bool = False

    @property
    def pairs(self) -> int:
        return int(self.groups["slow_count"] @ self.groups["feed_count"])


def usable_motors(gearbox: Gearbox, motors: Columns) -> Array:
    """The motors between those that the best and the worst efficiency would call for."""
    best_kw, worst_kw = _power_range(gearbox, [Range(*stage.efficiency_range) for stage in gearbox.stages])
    return np.flatnonzero((motors["most_kw"] >= best_kw) & (motors["least_kw"] < worst_kw))


def _power_range(gearbox: Gearbox, efficiencies: list[Range]) -> Range:
    slowest_rpm, fastest_rpm = gearbox.duty.gearbox_speeds_rpm
    return Range(
        gearbox.duty.required_power_kw(slowest_rpm, gearbox.efficiency([each.high for each in efficiencies])),
        gearbox.duty.required_power_kw(fastest_rpm, gearbox.efficiency([each.low for each in efficiencies])),
    ).widened()


def _window(gearbox: Gearbox, groups: Columns, ratios: Array) -> dict[str, Any]:
    """The groups, each with the run of ascending ratios that brings its speed within tolerance."""
    slowest_rpm, fastest_rpm = gearbox.duty.gearbox_speeds_rpm
    first = np.searchsorted(ratios, groups["speed_rpm"] / fastest_rpm)
    end = np.searchsorted(ratios, groups["speed_rpm"] / slowest_rpm, side="right")
    return {**groups, "first_slow": first, "slow_count": end - first}


def _pairs(groups: Columns) -> Array:
    return groups["slow_count"] * groups["feed_count"]


def _power_checks(motor: Columns, power_kw: Range) -> list[Check]:
    return [
        Check("motor_power", power_kw.low, motor["most_kw"]),
        Check("motor_oversize", power_kw.high, motor["least_kw"], at_least=True),
    ]


def _bound(
    stage: Stage, g: Columns, conditions: tuple[Columns, Columns], torque: Range, peak: Range, floor: float
) -> list[Check]:
    """The stage's checks at their mildest, and its utilisation at its harshest."""
    mild, harsh = (
        stage.under_load(g, s, stage.load(g, s, torque_nm, stage.shaft_mm(torque_nm), peak_factor))
        for s, torque_nm, peak_factor in zip(conditions, torque.widened(), peak, strict=True)
    )
    return [*mild.checks, *harsh.floor_checks(floor)]


def _screen(
    stage: Stage, weights: Array, speed: Range, torque: Range, peak: Range, floor: float, tally: Tally
) -> Array:
    """The candidates that stand for any variants, and that may serve somewhere in the ranges."""
    wanted = np.flatnonzero(weights)
    kept = [wanted[:0]]
    for start in range(0, len(wanted), ROWS_AT_ONCE):
        rows = wanted[start : start + ROWS_AT_ONCE]
        g = Rows(stage.candidates, rows)
        checks = _bound(
            stage, g, stage.speed_bounds(g, *speed.at(rows).widened()), torque.at(rows), peak, floor
        )
        kept.append(rows[tally.sift(checks, len(rows), weights[rows])])
    return np.concatenate(kept)


def plan(gearbox: Gearbox, motors: Columns, floor: float) -> Plan:
    """Prune a scheme's grid for a floor on utilisation. Every variant that is cut is counted."""
    tally, usable = Tally(), usable_motors(gearbox, motors)
    *first, last = gearbox.stages
    ratios, _, sizes = first[0].ratio_classes if first else (np.ones(1), None, np.ones(1, dtype=np.intp))
    motor, ratio_class = np.repeat(usable, len(ratios)), np.tile(np.arange(len(ratios)), len(usable))
    groups: Columns = {
        "motor": motor,
        "ratio_class": ratio_class,
        "speed_rpm": gearbox.input_speed_rpm(motors)[motor] / ratios[ratio_class],
        "feed_count": sizes[ratio_class],
    }
    slow = np.arange(len(last.candidates["ratio"]))
    searched = max(len(usable), 1) * int(sizes.sum()) * len(slow)
    groups = _window(gearbox, groups, last.candidates["ratio"])
    tally.reject("output_speed" if len(usable) else "motor_power", searched - int(_pairs(groups).sum()))
    groups = take(groups, groups["slow_count"] > 0)
    if not first or not len(groups["motor"]):
        return Plan(gearbox, motors, floor, searched, tally, slow, groups | {"first_feed": groups["motor"]})
    peaks = motors["peak_factor"][usable]
    peak = Range(peaks.min(), peaks.max())
    slow, groups = _screen_slow(gearbox, motors, groups, peak, floor, tally)
    fast, fast_speed, groups = _screen_fast(gearbox, motors, groups, peak, floor, tally)
    return Plan(gearbox, motors, floor, searched, tally, slow, groups, fast, fast_speed)


def _screen_slow(
    gearbox: Gearbox, motors: Columns, groups: Columns, peak: Range, floor: float, tally: Tally
) -> tuple[Array, Columns]:
    """The slow candidates that may serve; and the groups, with the torques that their windows ask for."""
    fast_stage, stage = gearbox.stages
    ratios = stage.candidates["ratio"]
    opening, closing = (
        np.bincount(edge, groups["feed_count"], len(ratios) + 1)
        for edge in (groups["first_slow"], groups["first_slow"] + groups["slow_count"])
    )
    speed = Range(*(ratios * rpm for rpm in gearbox.duty.gearbox_speeds_rpm))
    torque_nm = gearbox.duty.gearbox_torque_nm
    slow = _screen(
        stage, np.cumsum(opening - closing)[:-1], speed, Range(torque_nm, torque_nm), peak, floor, tally
    )
    groups = _window(gearbox, groups, ratios[slow])
    groups = take(groups, groups["slow_count"] > 0)
    g = Rows(stage.candidates, slow)
    worst, best = (stage.efficiency(stage.mesh_efficiency(g, rpm)) for rpm in speed.at(slow))
    efficiency = Range(over_windows(np.minimum, worst, groups), over_windows(np.maximum, best, groups))
    groups |= {
        "slow_efficiency_low": efficiency.low,
        "slow_efficiency_high": efficiency.high,
        "torque_low_nm": torque_nm
        / (g["ratio"][groups["first_slow"] + groups["slow_count"] - 1] * efficiency.high),
        "torque_high_nm": torque_nm / (g["ratio"][groups["first_slow"]] * efficiency.low),
    }
    power_kw = _power_range(gearbox, [Range(*fast_stage.efficiency_range), efficiency])
    checks = _power_checks(Rows(motors, groups["motor"]), power_kw)
    return slow, take(groups, tally.sift(checks, len(groups["motor"]), _pairs(groups)))


def over_windows(extreme: np.ufunc, values: Any, groups: Columns) -> Any:
    """The least or the greatest of the slow rows' values in each group's window."""
    if not np.ndim(values) or not len(groups["motor"]):
        return values if not np.ndim(values) else values[:0]
    # In ascending order of start, the runs between one window and the next are short.
    order = np.argsort(groups["first_slow"], kind="stable")
    edges = np.stack([groups["first_slow"], groups["first_slow"] + groups["slow_count"]], axis=1)[order]
    result = np.empty(len(order))
    result[order] = extreme.reduceat(np.append(values, values[-1]), edges.ravel())[::2]
    return result


def _screen_fast(
    gearbox: Gearbox, motors: Columns, groups: Columns, peak: Range, floor: float, tally: Tally
) -> tuple[Array, Columns, Columns]:
    """The feeds that may serve: first against all motors at once, and the survivors motor by motor."""
    stage = gearbox.stages[0]
    ratios, class_of, _ = stage.ratio_classes
    input_rpm = gearbox.input_speed_rpm(motors)
    torque = Range(np.full(len(ratios), np.inf), np.zeros(len(ratios)))
    np.minimum.at(torque.low, groups["ratio_class"], groups["torque_low_nm"])
    np.maximum.at(torque.high, groups["ratio_class"], groups["torque_high_nm"])
    weights = np.bincount(groups["ratio_class"], groups["slow_count"], len(ratios))[class_of]
    speeds_rpm = input_rpm[groups["motor"]]
    speed = Range(speeds_rpm.min(initial=input_rpm.max()), speeds_rpm.max(initial=input_rpm.min()))
    rows = _screen(stage, weights, speed, torque.at(class_of), peak, floor, tally)

    sizes = np.bincount(class_of[rows], minlength=len(ratios))
    group, place = spread((np.cumsum(sizes) - sizes)[groups["ratio_class"]], sizes[groups["ratio_class"]])
    fast = rows[place]
    kept = [group[:0]]
    for start in range(0, len(fast), ROWS_AT_ONCE):
        part = slice(start, start + ROWS_AT_ONCE)
        g, met = Rows(stage.candidates, fast[part]), Rows(groups, group[part])
        motor = Rows(motors, met["motor"])
        s = stage.at_speed(g, gearbox.input_speed_rpm(motor))
        own = stage.efficiency(s["mesh_efficiency"])
        power_kw = _power_range(
            gearbox, [Range(own, own), Range(met["slow_efficiency_low"], met["slow_efficiency_high"])]
        )
        torque, peak = Range(met["torque_low_nm"], met["torque_high_nm"]), Range(*[motor["peak_factor"]] * 2)
        checks = _power_checks(motor, power_kw) + _bound(stage, g, (s, s), torque, peak, floor)
        kept.append(start + tally.sift(checks, len(met["motor"]), met["slow_count"]))
    group, fast = group[np.concatenate(kept)], fast[np.concatenate(kept)]
    fast_speed = stage.at_speed(Rows(stage.candidates, fast), input_rpm[groups["motor"][group]])
    return fast, fast_speed, with_feeds(groups, group)


def with_feeds(groups: Columns, group: Array) -> dict[str, Any]:
    """The groups that have feeds left, given each remaining feed's group in ascending order."""
    counts = np.bincount(group, minlength=len(groups["motor"]))
    return take({**groups, "feed_count": counts, "first_feed": np.cumsum(counts) - counts}, counts > 0)
