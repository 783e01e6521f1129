"""Intervals, and the bounds that run a stage's own kernels at their ends.

A stage is rated twice: under the mildest conditions that it can meet, and under the harshest. If it fails a
check even under the mildest, it fails everywhere. If it is below the floor on utilisation even under the
harshest, it is too large everywhere. Either way it is part of no feasible drive.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.base import AnyStage, Geometry, Motion
from drivesel.members.checks import Check
from drivesel.table import Table
from drivesel.trains.ends import Ends
from drivesel.trains.flow import Running, gearbox_efficiency
from drivesel.trains.gearbox import Gearbox

SLACK = 1e-9  # every bound is widened by this share, so that rounding cannot make it cut


class Interval(Table):
    """Of a figure that is positive."""

    low: Floats
    high: Floats

    @classmethod
    def of(cls, low: Floats, high: Floats) -> Interval:
        return cls(low=low, high=high)

    def widened(self) -> Interval:
        return Interval.of(self.low * (1 - SLACK), self.high * (1 + SLACK))

    def times(self, other: Interval) -> Interval:
        return Interval.of(self.low * other.low, self.high * other.high)

    def over(self, other: Interval) -> Interval:
        return Interval.of(self.low / other.high, self.high / other.low)

    def hull(self) -> Interval:
        """The one interval that holds those of all rows, of which there must be some."""
        return Interval.of(float(np.min(self.low)), float(np.max(self.high)))

    def hull_by(self, group: Array, groups: int) -> Interval:
        """For each group, the interval that holds those of its rows."""
        low, high = np.full(groups, np.inf), np.zeros(groups)
        np.minimum.at(low, group, self.low)
        np.maximum.at(high, group, self.high)
        return Interval.of(low, high)

    def hull_over(self, first: Array, count: Array) -> Interval:
        """For each run of rows, the interval that holds theirs."""
        return Interval.of(
            over_runs(np.minimum, self.low, first, count), over_runs(np.maximum, self.high, first, count)
        )


def exactly(value: Floats) -> Interval:
    return Interval.of(value, value)


def over_runs(extreme: np.ufunc, values: Floats, first: Array, count: Array) -> Floats:
    """The least or the greatest value in each run of rows. Runs may overlap, and none is empty.

    >>> over_runs(np.maximum, np.array([1.0, 5.0, 2.0]), np.array([2, 0]), np.array([1, 2])).tolist()
    [2.0, 5.0]
    """
    if not isinstance(values, np.ndarray) or not values.ndim:
        return values
    if not len(first):
        return values[:0]
    # In ascending order of start, the gaps between one run and the next are short.
    order = np.argsort(first, kind="stable")
    edges = np.stack([first, first + count], axis=1)[order]
    result = np.empty(len(order))
    result[order] = extreme.reduceat(np.append(values, values[-1]), edges.ravel())[::2]
    return result


def best_efficiency(gearbox: Gearbox, ends: Ends, of_stages: Sequence[Interval]) -> Floats:
    """What belongs to no stage takes its smallest share of the power at the highest output speed."""
    of_box = gearbox.box_efficiency(ends, ends.output_range_rpm[1])
    return gearbox_efficiency(of_box, [each.high for each in of_stages])


def required_power_kw(gearbox: Gearbox, ends: Ends, efficiencies: Sequence[Interval]) -> Interval:
    """At the motor's shaft, given the efficiency of each stage."""
    slowest_rpm, fastest_rpm = ends.output_range_rpm
    worst = gearbox_efficiency(gearbox.box_efficiency(ends, slowest_rpm), [each.low for each in efficiencies])
    return Interval.of(
        ends.required_power_kw(slowest_rpm, best_efficiency(gearbox, ends, efficiencies)),
        ends.required_power_kw(fastest_rpm, worst),
    ).widened()


def power_checks(ends: Ends, power_kw: Interval) -> list[Check]:
    return [
        Check("motor_power", power_kw.low, ends.motor.most_kw),
        Check("motor_oversize", power_kw.high, ends.motor.least_kw, at_least=True),
    ]


def least_peak(ends: Ends, power_kw: Interval) -> Floats:
    """The lowest peak factor of a drive whose motor is large enough."""
    return ends.motor.peak(np.minimum(power_kw.high, ends.motor.most_kw * (1 + SLACK)))


class Conditions(Table):
    """What a stage can meet, besides its own speed."""

    torque_nm: Interval  # on its output
    gearbox_rpm: Interval
    least_peak: Floats


def bound(
    stage: AnyStage, g: Geometry, motions: tuple[Motion, Motion], met: Conditions, floor: float
) -> tuple[list[Check], Interval]:
    """The checks that a stage must pass to be part of any feasible drive; and its efficiency."""
    torque_nm = met.torque_nm.widened()
    mild = Running.of(stage, g, np.nan, motions[0], torque_nm.low, met.gearbox_rpm.low)
    harsh = Running.of(stage, g, np.nan, motions[1], torque_nm.high, met.gearbox_rpm.high)
    checks = mild.checks(met.least_peak) + harsh.v.floor_checks(floor)
    return checks, Interval.of(harsh.load.efficiency, mild.load.efficiency)
