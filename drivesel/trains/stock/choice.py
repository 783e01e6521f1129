"""Choosing among stock units: which pairs of a unit and its ends pass, and why the others do not."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.gearboxes.loading import Gearboxes
from drivesel.mechanics.arrays import EPSILON, Array, spread
from drivesel.members.checks import Check
from drivesel.trains.ends import Ends
from drivesel.trains.stock.costs import Pricing
from drivesel.trains.stock.drives import Drives, Rule
from drivesel.trains.stock.rating import RatingTable
from drivesel.trains.stock.service import Service

SIZES_KEPT = 2  # the smallest that passes, and the next
CHUNK_PAIRS = 100_000
SLACK = 1e-3  # keeps a bound clear of the rounding in the check itself


class Miss(NamedTuple):
    """The check that stopped a drive, its place among the checks, and how far off it was, as a ratio."""

    place: int
    excess: float
    check: Check
    unit_row: int


@dataclass
class Choice:
    """The variants, as rows of the units and of the ends.

    By series, ``rejections`` counts the other pairs under the first check that each fails, and ``misses``
    holds the pair that came nearest. A series with no ratio for the speed has no miss.
    """

    unit_row: Array
    end_row: Array
    rejections: dict[int, Counter[str]]
    misses: dict[int, Miss] = field(default_factory=dict)
    evaluated: Counter[int] = field(default_factory=Counter)


@lru_cache(maxsize=8)
def rating_table(gearboxes: Gearboxes) -> RatingTable:
    """It does not depend on the load, so the duties of a sweep share it."""
    return RatingTable(gearboxes)


class Stock:
    """Stock units set to one service, with every motor, belt and chain that may go with them."""

    def __init__(self, gearboxes: Gearboxes, ends: Ends, service: Service, pricing: Pricing) -> None:
        self.gearboxes, self.ends, self.service, self.pricing = gearboxes, ends, service, pricing
        self.units, self.table = gearboxes.units, rating_table(gearboxes)
        self.series_count = int(self.units.series_number[-1]) + 1

    def drives(self, unit_row: Array, end_row: Array) -> Drives:
        return Drives(self.table, unit_row, self.ends.rows(end_row), self.service, self.pricing)

    def choose(self, usable: Array | bool = True) -> Choice:
        """Try each ``usable`` gearbox with all ends, and each gearmotor with each chain, if any."""
        units, none = self.units, np.zeros(0, dtype=np.intp)
        has_poles = np.isin(units.motor_poles, self.service.poles)
        own = usable & units.is_gearmotor & has_poles & self.service.flanged
        ends, outlets = np.arange(len(self.ends)), self._outlets() if own.any() else none
        wanted_rpm = np.broadcast_to(self.ends.output_rpm, len(ends))
        choice = Choice(none, none, {series: Counter() for series in range(self.series_count)})
        kept = [(none, none)]
        # Each unit has a figure, and each end a target for it: the output speed is their quotient.
        for mask, figure, rows, target in (
            (usable & ~units.is_gearmotor, 1 / units.ratio, ends, wanted_rpm / self.ends.input_rpm),
            (own, units.motor_speed_rpm / units.ratio, outlets, wanted_rpm[outlets]),
        ):
            outside = np.bincount(units.series_number[mask], minlength=self.series_count) * len(rows)
            for unit_row, place in self._near_speed(np.flatnonzero(mask), figure, target):
                outside -= np.bincount(units.series_number[unit_row], minlength=self.series_count)
                near = self._near_power(unit_row, rows[place], choice)
                unit_row, end_row = unit_row[near], rows[place[near]]
                passed = self._sift(unit_row, end_row, choice)
                kept.append((unit_row[passed], end_row[passed]))
            _count(choice, "output_speed", outside)
        choice.unit_row, choice.end_row = (np.concatenate(part) for part in zip(*kept, strict=True))
        return choice

    def _outlets(self) -> Array:
        """A row of the ends for each chain, or else any one."""
        ends = self.ends
        side = [np.broadcast_to(column, len(ends)) for column in (ends.output_rpm, *ends.record().values())]
        order = np.lexsort(side)
        return order[_starts([column[order] for column in side])]

    def _near_power(self, unit_row: Array, end_row: Array, choice: Choice) -> Array:
        """The pairs whose motor may be of the right size at some listed efficiency. A long list has few."""
        unit, ends = self.units.rows(unit_row), self.ends.rows(end_row)
        output_rpm = ends.input_rpm / unit.ratio
        least_kw = ends.required_power_kw(output_rpm, self.table.most_efficiency[unit_row]) * (1 - SLACK)
        most_kw = ends.required_power_kw(output_rpm, self.table.least_efficiency[unit_row]) * (1 + SLACK)
        weak = ~unit.is_gearmotor & (least_kw > ends.motor.most_kw)
        large = ~unit.is_gearmotor & ~weak & (most_kw < ends.motor.least_kw)
        for name, rows in (("motor_power", weak), ("motor_oversize", large)):
            _count(choice, name, np.bincount(unit.series_number[rows], minlength=self.series_count))
        return ~(weak | large)

    def _near_speed(self, unit_row: Array, figure: Array, target: Array) -> Iterator[tuple[Array, Array]]:
        """The pairs of a unit and a target within the tolerance, in chunks that split no target."""
        unit_row = unit_row[np.argsort(figure[unit_row], kind="stable")]
        share = self.ends.tolerance_pct / 100 + EPSILON
        first, last = (np.searchsorted(figure[unit_row], target * (1 + side * share)) for side in (-1, 1))
        chunk = np.cumsum(last - first) // CHUNK_PAIRS
        for places in np.split(np.arange(len(target)), np.flatnonzero(np.diff(chunk)) + 1):
            run, position = spread(first[places], (last - first)[places])
            if len(run):
                yield unit_row[position], places[run]

    def _sift(self, unit_row: Array, end_row: Array, choice: Choice) -> Array:
        """The places of the pairs that are variants. The others are counted in ``choice``."""
        drives = self.drives(unit_row, end_row)
        series = drives.unit.series_number
        alive = np.ones(len(drives), dtype=bool)
        choice.evaluated.update(dict(enumerate(np.bincount(series).tolist())))

        def drop(name: str, failed: Array) -> Array:
            failed = alive & failed
            alive[failed] = False
            _count(choice, name, np.bincount(series[failed], minlength=self.series_count))
            return np.flatnonzero(failed)

        spare = Check("motor_oversize", drives.motor.least_kw, drives.required_power_kw - EPSILON, "kW")
        rules = list(drives.rules)
        rules.insert([rule.check.name for rule in rules].index("motor_power") + 1, Rule(spare))
        for place, rule in enumerate(rules):
            if len(rows := drop(rule.check.name, rule.failed())):
                _note_misses(choice, place, rule.check, rows, drives)
        if drives.unit.is_gearmotor.any():
            # A gearmotor is stronger only with a larger motor, so motors are compared among those that pass.
            step = _ranks(alive, [end_row, series, drives.motor.poles], [drives.motor.power_kw])
            drop("motor_oversize", step > self.service.oversize_steps)
        alike = [end_row, series, drives.unit.ratio, drives.motor.power_kw]
        size = [np.nan_to_num(drives.unit.mass_kg, nan=np.inf), drives.rated.torque_nm, unit_row]
        drop("gearbox_oversize", _ranks(alive, alike, size) >= SIZES_KEPT)
        return np.flatnonzero(alive)


def _count(choice: Choice, name: str, by_series: Array) -> None:
    for series in np.flatnonzero(by_series).tolist():
        choice.rejections[series][name] += int(by_series[series])


def _note_misses(choice: Choice, place: int, check: Check, rows: Array, drives: Drives) -> None:
    value, limit = (np.broadcast_to(side, len(drives))[rows] for side in (check.value, check.limit))
    over, under = (limit, value) if check.at_least else (value, limit)
    excess = over / np.maximum(under, EPSILON)
    series = drives.unit.series_number[rows]
    order = np.lexsort([excess, series])
    for at in order[_starts([series[order]])].tolist():
        known = choice.misses.get(int(series[at]))
        if known is None or (place, -excess[at]) > (known.place, -known.excess):
            nearest = check._replace(value=value[at].item(), limit=limit[at].item())
            choice.misses[int(series[at])] = Miss(
                place, float(excess[at]), nearest, int(drives.unit_row[rows[at]])
            )


def _starts(columns: Sequence[Array]) -> Array:
    """Which of sorted rows differ from the row before."""
    starts = np.ones(len(columns[0]), dtype=bool)
    starts[1:] = np.logical_or.reduce([column[1:] != column[:-1] for column in columns])
    return starts


def _ranks(alive: Array, alike: Sequence[Array], by: Sequence[Array]) -> Array:
    """Among the live rows that are ``alike``, how many distinct values of ``by`` come before a row's own."""
    rows = np.flatnonzero(alive)
    rows = rows[np.lexsort([column[rows] for column in reversed([*alike, *by])])]
    steps = np.cumsum(_starts([column[rows] for column in (*alike, *by)]))
    ranks = np.zeros(len(alive), dtype=np.intp)
    ranks[rows] = steps - np.maximum.accumulate(steps * _starts([column[rows] for column in alike]))
    return ranks
