"""One stock drive with every figure and check: a given unit, or a row of a ranking."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from drivesel.api.drive import CheckResult, Drive
from drivesel.api.open_drives import open_drive_notes
from drivesel.api.problem import Problem
from drivesel.inputs.requirements.loading import dump_requirements
from drivesel.messages import Message, has_text
from drivesel.table import ColumnDict, Columns
from drivesel.trains.duty import Duty
from drivesel.trains.stock.drives import Drives
from drivesel.trains.stock.record import stock_record


def _row(columns: Columns) -> ColumnDict:
    """The values of columns with one row; None for one that is not known."""
    values = {name: np.asarray(column).item() for name, column in columns.items()}
    return {name: value if value == value else None for name, value in values.items()}


def unchecked_titles(words: str) -> list[Message | str]:
    """The checks that a record's ``unchecked`` names."""
    return [Message(f"check.{w}") if has_text(f"check.{w}") else w for w in words.split() if w != "none"]


class StockDrive(Drive):
    """A bought gearbox or gearmotor. Its inside is not known, so it has no stages, parts or shafts.

    ``unit`` is its row of the table, and ``figures`` holds all that was computed of it.
    """

    def __init__(
        self, problem: Problem, figures: Drives, ranking: Columns | None = None, *, given: bool = False
    ) -> None:
        self.problem, self.figures, self.ranking = problem, figures, dict(ranking or {})
        self._given = given  # it is the design of the requirements
        self.duty = Duty.of(problem.requirements)
        self.unit, self.motor = _row(figures.unit.columns()), _row(figures.motor.columns())
        self.values = _row(stock_record(figures, self.duty, problem.requirements.method))
        vars(self).update({name: [] for name in ("stages", "parts", "bodies", "envelopes", "shafts")})

    @cached_property
    def checks(self) -> list[CheckResult]:
        """Those that could be made. The others are in the record's ``unchecked``."""
        results = []
        for check in [*self.figures.checks(), *self.figures.ends.checks()]:
            value, limit, passed = (np.asarray(x).item() for x in (check.value, check.limit, check.passed()))
            results.append(
                CheckResult(check.name, 0, check.part, value, limit, check.unit, check.at_least, passed)
            )
        return results

    @cached_property
    def record(self) -> ColumnDict:
        """The drive's row, then its verdict and each check's margin."""
        failed = " ".join(check.key for check in self.failed_checks) or "none"
        margins = {f"margin_{c.key}_pct": c.margin_pct for c in self.checks if c.margin_pct is not None}
        return self.values | {"passed": self.passed, "failed_checks": failed} | margins

    @property
    def notes(self) -> list[Message]:
        """What the buyer must confirm, what was not checked, and what was assumed."""
        unit, figures, record = self.unit, self.figures, self.values
        stall_nm, peak_nm = figures.stall_torque_nm.item(), figures.peak_limit_nm.item()
        unchecked = unchecked_titles(record["unchecked"])
        guarded = figures.service.peak_factor is not None
        applies = {
            Message("stock.confirm"): True,
            Message("stock.unchecked", checks=unchecked): unchecked,
            Message("stock.efficiency_assumed", efficiency=record["efficiency"]): record[
                "efficiency_assumed"
            ],
            Message("stock.jam", stall=stall_nm, peak=peak_nm): not guarded and stall_nm > peak_nm,
            Message("stock.power_limited"): figures.power_limited.item(),
            Message("stock.weak_table", series=[unit["series"]]): unit["weak"],
            Message("stock.nominal_speed"): unit["is_gearmotor"] and figures.is_synchronous.item(),
            Message("stock.flange"): figures.service.flanged and not unit["is_gearmotor"],
            Message("drive.motor_mass_estimated", mass=self.motor["mass_kg"]): self.motor["mass_estimated"],
        }
        return [note for note, holds in applies.items() if holds] + open_drive_notes(self)

    def design(self) -> ColumnDict:
        """The requirements with this drive as their ``design``: a file that `check` accepts."""
        requirements, unit = self.problem.requirements, self.unit
        data, gearboxes = dump_requirements(requirements), self.problem.gearboxes
        motor = self.motor["designation"]
        if not unit["is_gearmotor"] and len(self.problem.motors.find(motor)) != 1:
            motor = {name: self.motor[name] for name in ("designation", "power_kw", "speed_rpm")}
        gearbox = {name: unit[name] for name in ("designation", "ratio")}
        if len(set(gearboxes.units.catalog[gearboxes.find(unit["designation"])].tolist())) > 1:
            gearbox["catalog"] = unit["catalog"]
        if self._given:
            motor = data["design"].get("motor") or motor
        data |= {"method": requirements.method} | self.figures.ends.design_keys(requirements)
        return data | {"design": {"motor": motor, "gearbox": gearbox}}
