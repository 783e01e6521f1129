"""What a maker's table allows each unit at an input speed."""

from __future__ import annotations

import numpy as np

from drivesel.inputs.catalogs.gearboxes.loading import Gearboxes
from drivesel.mechanics import power, stock
from drivesel.mechanics.arrays import Array
from drivesel.table import Table

# Wider than the logarithms of all input speeds, so that one sorted key holds both unit and speed.
KEY_STEP = 64.0


class AtSpeed(Table):
    """The figures lie between the listed ratings ``lower`` and ``upper``, which may be the same."""

    lower: Array
    upper: Array
    highest_rpm: Array
    torque_nm: Array
    efficiency: Array
    efficiency_assumed: Array
    overhung_load_n: Array


class RatingTable:
    """The listed ratings, with an efficiency for each, and no more torque than the listed power gives."""

    def __init__(self, gearboxes: Gearboxes) -> None:
        self.units, self.listed = gearboxes.units, gearboxes.ratings
        listed = self.listed
        self.efficiency_assumed = np.isnan(listed.efficiency)
        self.efficiency = listed.efficiency.copy()
        lacking = np.flatnonzero(self.efficiency_assumed)
        unit = self.units.rows(listed.unit[lacking])
        stages = np.nan_to_num(unit.stages).astype(np.int64)
        for kind, count in set(zip(unit.kind.tolist(), stages.tolist(), strict=True)):
            alike = (unit.kind == kind) & (stages == count)
            self.efficiency[lacking[alike]] = stock.assumed_efficiency(kind, count, unit.ratio[alike])
        output_rpm = listed.input_rpm / self.units.ratio[listed.unit]
        self.torque_nm = np.fmin(
            listed.torque_nm, power.torque_nm(listed.power_kw * self.efficiency, output_rpm)
        )
        self.least_efficiency = np.minimum.reduceat(self.efficiency, self.units.first_rating)
        self.most_efficiency = np.maximum.reduceat(self.efficiency, self.units.first_rating)
        self._keys = listed.unit * KEY_STEP + np.log(listed.input_rpm)

    def at_speed(self, unit_row: Array, input_rpm: Array) -> AtSpeed:
        unit, speeds_rpm = self.units.rows(unit_row), self.listed.input_rpm
        key = unit_row * KEY_STEP + np.log(input_rpm)
        lower = np.clip(np.searchsorted(self._keys, key, "right") - 1, unit.first_rating, unit.last_rating)
        upper = np.minimum(lower + (input_rpm > speeds_rpm[lower]), unit.last_rating)
        share = stock.speed_share(input_rpm, speeds_rpm[lower], speeds_rpm[upper])
        highest_rpm = speeds_rpm[unit.last_rating]

        def between(column: Array) -> Array:
            return stock.between_speeds(column[lower], column[upper], share)

        return AtSpeed(
            lower=lower,
            upper=upper,
            highest_rpm=highest_rpm,
            torque_nm=between(self.torque_nm) * stock.overspeed_factor(input_rpm, highest_rpm),
            efficiency=between(self.efficiency),
            efficiency_assumed=self.efficiency_assumed[lower] | self.efficiency_assumed[upper],
            overhung_load_n=between(self.listed.overhung_load_n),
        )
