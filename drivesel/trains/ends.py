"""What stands at the two ends of a gearbox: a motor with its belt, and a chain with the load."""

from __future__ import annotations

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import power
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.checks import Check
from drivesel.table import ColumnDict, Table
from drivesel.trains.duty import Duty
from drivesel.trains.motors import Motor


class Ends(Table):
    """One row for each way to drive and to load the gearbox. The search tries every gearbox between each."""

    motor: Motor
    input_rpm: Array
    before_efficiency: Floats
    output_rpm: Floats  # that the load asks of the gearbox
    torque_nm: Floats  # on the gearbox's output shaft
    after_ratio: Floats
    after_efficiency: Floats
    tolerance_pct: float
    mass_kg: Array  # of all that is not the gearbox
    cost: Array
    # The pull of a sized belt on the input shaft's end, and of a sized chain on the output's.
    input_pull_n: Floats | None = None
    output_pull_n: Floats | None = None
    copies: Array | int = 1  # how many rows this one stands for in the search; 0 if another stands for it

    @classmethod
    def of(cls, motor: Motor, duty: Duty) -> Ends:
        return cls(
            motor=motor,
            input_rpm=motor.speed_rpm / duty.before.ratio,
            before_efficiency=duty.before.efficiency,
            output_rpm=duty.speed_rpm * duty.after.ratio,
            torque_nm=duty.gearbox_torque_nm,
            after_ratio=duty.after.ratio,
            after_efficiency=duty.after.efficiency,
            tolerance_pct=duty.tolerance_pct,
            mass_kg=motor.mass_kg,
            cost=motor.cost,
        )

    def __len__(self) -> int:
        return len(self.input_rpm)

    def record(self) -> ColumnDict:
        """The record's columns for a sized belt and a sized chain."""
        return {}

    def identity(self) -> list[Floats | str]:
        """What goes into a drive's id."""
        return [self.motor.designation, self.motor.power_kw, self.motor.speed_rpm]

    def checks(self) -> list[Check]:
        """Those of a sized belt and a sized chain."""
        return []

    def design_keys(self, requirements: Requirements) -> ColumnDict:
        """For one row: the keys of a design file that fix its belt and its chain."""
        return {}

    def likeness(self, by_mass: bool) -> list[Array]:
        """All that a designed gearbox can tell of its ends. Their mass counts only under a limit on it."""
        motor = self.motor
        columns = [
            motor.power_kw,
            motor.least_kw,
            motor.speed_rpm,
            motor.peak_factor,
            *[self.mass_kg] * by_mass,
        ]
        others = (self.input_rpm, self.before_efficiency, self.output_rpm, self.torque_nm)
        return [np.broadcast_to(column, len(self)) for column in (*columns, *others)]

    @property
    def output_range_rpm(self) -> tuple[Floats, Floats]:
        """The slowest and the fastest output of the gearbox, a hair wider than the check that follows."""
        share = self.tolerance_pct / 100 + 1e-9
        return self.output_rpm * (1 - share), self.output_rpm * (1 + share)

    def required_power_kw(self, output_rpm: Floats, gearbox_efficiency: Floats) -> Array:
        """Power at the motor's shaft: the torque at the true output speed, over all efficiencies."""
        return np.asarray(
            power.power_kw(self.torque_nm / self.before_efficiency, output_rpm) / gearbox_efficiency
        )


def searched_ends(motors: Motor, requirements: Requirements, catalog: Catalog) -> Ends:
    """Every way that the search tries."""
    return Ends.of(motors, Duty.of(requirements))


def given_ends(motor: Motor, requirements: Requirements, catalog: Catalog) -> Ends:
    """The one row of a design file."""
    return Ends.of(motor, Duty.of(requirements))
