"""Stock units between their ends: every figure and check, for one drive or a million."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.gearboxes.units import Units
from drivesel.mechanics import cooling, power, stock
from drivesel.mechanics.arrays import CRITERION_DECIMALS as DECIMALS
from drivesel.mechanics.arrays import Array
from drivesel.members.checks import Check
from drivesel.trains.ends import Ends
from drivesel.trains.limits import envelope_check
from drivesel.trains.motors import SYNCHRONOUS_RPM_POLES, Motor
from drivesel.trains.stock.costs import Pricing
from drivesel.trains.stock.rating import RatingTable
from drivesel.trains.stock.service import Limit, Service

SIDES = ("length_mm", "width_mm", "height_mm")


class Rule(NamedTuple):
    """A check for the rows where it ``applies``. It can be made where its figures are ``known``."""

    check: Check
    applies: Array | bool = True
    known: Array | bool = True

    def made(self) -> Array:
        return np.logical_and(self.applies, self.known)

    def failed(self) -> Array:
        return self.made() & np.logical_not(self.check.passed())

    def unchecked(self) -> Array:
        return np.logical_and(self.applies, np.logical_not(self.known))


class Drives:
    """Row by row, a unit of the table and its ends. A gearmotor's own motor takes the place of the ends'."""

    def __init__(
        self, table: RatingTable, unit_row: Array, ends: Ends, service: Service, pricing: Pricing
    ) -> None:
        self.table, self.unit_row, self.ends, self.service, self.pricing = (
            table,
            unit_row,
            ends,
            service,
            pricing,
        )
        self.unit = unit = table.units.rows(unit_row)
        self.motor = _with_own_motors(ends.motor, unit, service) if unit.is_gearmotor.any() else ends.motor
        self.input_rpm = np.where(unit.is_gearmotor, unit.motor_speed_rpm, ends.input_rpm)
        self.rated = table.at_speed(unit_row, self.input_rpm)
        self.output_rpm = self.input_rpm / unit.ratio
        self.speed_error_pct = np.round(self.output_rpm * (100 / ends.output_rpm) - 100, DECIMALS) + 0.0
        self.efficiency = np.round(self.rated.efficiency, DECIMALS)
        self.input_power_kw = power.power_kw(ends.torque_nm, self.output_rpm) / self.efficiency
        self.required_power_kw = np.round(self.input_power_kw / ends.before_efficiency, DECIMALS)
        self.service_factor = np.round(self.rated.torque_nm / ends.torque_nm, DECIMALS)
        spared_kg = np.where(unit.is_gearmotor, ends.motor.mass_kg, 0.0)
        self.mass_kg = np.round(unit.mass_kg + (ends.mass_kg - spared_kg), DECIMALS)

    def __len__(self) -> int:
        return len(self.unit_row)

    @cached_property
    def cost(self) -> Array:
        """NaN for a unit with no price."""
        ends_cost = self.ends.cost - np.where(self.unit.is_gearmotor, self.ends.motor.cost, 0.0)
        return np.round(self.pricing.of_price * self.unit.price + self.pricing.of_ends * ends_cost, DECIMALS)

    @property
    def power_limited(self) -> Array:
        """Whether the listed power, and not the listed torque, sets the rating."""
        cut = self.table.torque_nm < self.table.listed.torque_nm
        return cut[self.rated.lower] | cut[self.rated.upper]

    @property
    def is_synchronous(self) -> Array:
        return np.isin(self.motor.speed_rpm * self.motor.poles, SYNCHRONOUS_RPM_POLES)

    @property
    def ambient_factor(self) -> Array:
        listed_c = np.nan_to_num(self.unit.thermal_ambient_c, nan=stock.THERMAL_AMBIENT_C)
        return stock.ambient_factor(self.service.ambient_c, listed_c)

    @property
    def speed_factor(self) -> Array:
        """A thermal power is for 1400 rpm, unless the table lists the unit only at lower speeds."""
        listed = stock.thermal_speed_factor(np.minimum(self.unit.thermal_rpm, stock.THERMAL_RPM))
        return stock.thermal_speed_factor(self.input_rpm) / listed

    @cached_property
    def thermal_limit_kw(self) -> Array:
        service = self.service
        factor = stock.running_time_factor(service.duty_cycle_pct) * cooling.AIR_FACTORS[service.air]
        return self.unit.thermal_power_kw * self.ambient_factor * self.speed_factor * factor

    @cached_property
    def peak_limit_nm(self) -> Array:
        listed_nm = self.unit.peak_torque_nm
        return np.where(np.isnan(listed_nm), stock.PEAK_OVER_RATED * self.rated.torque_nm, listed_nm)

    @property
    def stall_torque_nm(self) -> Array:
        """What the motor's Tmax puts on the output shaft in a jam. No table lists a gearmotor's."""
        passed_kw = (
            self.motor.peak_factor * self.motor.power_kw * self.ends.before_efficiency * self.efficiency
        )
        return np.asarray(power.torque_nm(passed_kw, self.output_rpm))

    @cached_property
    def rules(self) -> list[Rule]:
        """In the order in which rejections are counted."""
        return [*self._motor_rules(), *self._maker_rules(), *map(self._limit_rule, self.service.limits)]

    def _motor_rules(self) -> list[Rule]:
        fastest_rpm = np.round(stock.OVERSPEED * self.rated.highest_rpm, DECIMALS)
        return [
            Rule(Check("output_speed", np.abs(self.speed_error_pct), self.ends.tolerance_pct, "%")),
            Rule(Check("motor_power", self.required_power_kw, self.motor.most_kw, "kW")),
            Rule(Check("input_speed", self.input_rpm, fastest_rpm, "rpm"), ~self.unit.is_gearmotor),
        ]

    def _maker_rules(self) -> list[Rule]:
        unit, ends, service = self.unit, self.ends, self.service
        needed_nm = np.round(ends.torque_nm * service.required_factor, DECIMALS)
        peak_nm = np.round(ends.torque_nm * (service.peak_factor or 1.0), DECIMALS)
        frame_mm = self.motor.frame_mm
        pull_n = np.maximum(
            service.overhung_load_n, 0.0 if ends.output_pull_n is None else ends.output_pull_n
        )
        return [
            Rule(Check("rated_torque", needed_nm, np.round(self.rated.torque_nm, DECIMALS), "N·m")),
            Rule(
                Check("heat", self.input_power_kw, self.thermal_limit_kw, "kW"),
                known=~np.isnan(unit.thermal_power_kw),
            ),
            Rule(
                Check("overhung_load", pull_n, self.rated.overhung_load_n, "N"),
                pull_n > 0,
                ~np.isnan(self.rated.overhung_load_n),
            ),
            Rule(Check("peak_torque", peak_nm, self.peak_limit_nm, "N·m"), service.peak_factor is not None),
            Rule(
                Check("motor_frame", _among(frame_mm, unit.motor_frames), True, at_least=True),
                ~unit.is_gearmotor & service.flanged,
                (unit.motor_frames != "") & ~np.isnan(frame_mm),
            ),
            # No table lists the pull that the input shaft may take.
            Rule(
                Check("input_overhung_load", np.nan, np.nan, "N"),
                self.input_rpm != self.motor.speed_rpm if ends.input_pull_n is None else True,
                False,
            ),
        ]

    def _limit_rule(self, limit: Limit) -> Rule:
        is_computed = limit.figure in ("efficiency", "mass_kg")
        value = getattr(self, limit.figure) if is_computed else listed_figure(self.unit, limit.figure)
        if limit.figure == "outline":
            value = envelope_check(
                self.service.envelope_mm, [getattr(self.unit, side) for side in SIDES]
            ).value
        check = Check(limit.name, value, limit.bound, limit.unit, "", limit.at_least)
        # An assumed efficiency may rule a unit out, but cannot show that it meets the limit.
        is_guess = self.rated.efficiency_assumed & check.passed() if limit.figure == "efficiency" else False
        return Rule(check, known=~(np.isnan(value) | is_guess))

    def checks(self) -> list[Check]:
        """Of a single drive: the checks that could be made."""
        return [rule.check for rule in self.rules if rule.made().all()]

    @property
    def unchecked(self) -> Array:
        """Such as "heat motor_frame", or "none": the checks for which a table lacks the figure."""
        lacking: dict[str, Array] = {}
        for rule in self.rules:
            lacking[rule.check.name] = lacking.get(rule.check.name, False) | rule.unchecked()
        names = np.full(len(self), "")
        for name, rows in lacking.items():
            if rows.any():
                names = np.strings.add(names, np.where(rows, f" {name}", ""))
        return np.where(names == "", "none", np.strings.lstrip(names))


def listed_figure(units: Units, name: str) -> Array:
    """A mass or a size that a limit may bound. It is NaN where the table lacks it, and for the name ""."""
    if name == "outline":
        return np.max([getattr(units, side) for side in SIDES], axis=0)
    return getattr(units, name) if name else np.full(len(units.ratio), np.nan)


def _with_own_motors(motor: Motor, unit: Units, service: Service) -> Motor:
    own = Motor(
        designation=unit.motor,
        power_kw=unit.motor_power_kw,
        poles=unit.motor_poles,
        speed_rpm=unit.motor_speed_rpm,
        peak_factor=np.array(np.nan),
        mass_kg=unit.mass_kg - unit.gearbox_mass_kg,
        mass_estimated=np.array(False),
        frame_mm=np.array(np.nan),
        shaft_diameter_mm=np.array(np.nan),
        cost=np.array(0.0),
        cost_estimated=np.array(False),
        most_kw=unit.motor_power_kw * (1 + service.overload_pct / 100),
    )
    return own.replace(
        **{n: np.where(unit.is_gearmotor, getattr(own, n), getattr(motor, n)) for n in Motor.names}
    )


def _among(frame_mm: Array, listed: Array) -> Array:
    """Whether each frame is a word of its list."""
    frames_mm, which = np.unique(np.nan_to_num(frame_mm), return_inverse=True)
    words = np.array([f" {frame:g} " for frame in frames_mm.tolist()], dtype=np.str_)[which]
    return np.strings.find(np.strings.add(np.strings.add(" ", listed), " "), words) >= 0
