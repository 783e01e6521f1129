"""What stands at the two ends of a gearbox: a motor with its belt, and a chain with the load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.inputs.requirements.open_drives import Transmission
from drivesel.mechanics import power
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members import belt as belts
from drivesel.members import chain as chains
from drivesel.members.belt import Belt
from drivesel.members.chain import Chain
from drivesel.members.checks import Check
from drivesel.members.shapes import Part
from drivesel.table import ColumnDict, Table, prefix
from drivesel.trains.duty import Duty
from drivesel.trains.motors import Motor
from drivesel.trains.open_drives import OpenDrives
from drivesel.trains.prices import prices_of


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
    belt: Belt | None = None
    chain: Chain | None = None
    copies: Array | int = 1  # how many rows this one stands for in the search; 0 if another stands for it

    @classmethod
    def of(cls, motor: Motor, duty: Duty) -> Ends:
        """With bare ratios, before any belt or chain is sized."""
        before, after = duty.before.ratios[0], duty.after.ratios[0]
        return cls(
            motor=motor,
            input_rpm=motor.speed_rpm / before,
            before_efficiency=duty.before.efficiency,
            output_rpm=duty.speed_rpm * after,
            torque_nm=duty.gearbox_torque_nm,
            after_ratio=after,
            after_efficiency=duty.after.efficiency,
            tolerance_pct=duty.tolerance_pct,
            mass_kg=motor.mass_kg,
            cost=motor.cost,
        )

    def with_belt(self, belt: Belt, prices: Mapping[str, float]) -> Ends:
        """The same rows, each with its belt."""
        return self.replace(
            belt=belt,
            input_rpm=self.motor.speed_rpm / belt.ratio,
            input_pull_n=belt.shaft_load_n,
            mass_kg=self.mass_kg + belt.mass_kg,
            cost=self.cost + cost_of(belts.parts(belt), prices),
        )

    def with_chain(self, chain: Chain, duty: Duty, prices: Mapping[str, float]) -> Ends:
        """The same rows, each with its chain."""
        return self.replace(
            chain=chain,
            output_rpm=duty.speed_rpm * chain.ratio,
            torque_nm=duty.torque_nm / (chain.ratio * chain.efficiency),
            after_ratio=chain.ratio,
            output_pull_n=chain.shaft_load_n,
            mass_kg=self.mass_kg + chain.mass_kg,
            cost=self.cost + cost_of(chains.parts(chain), prices),
        )

    def __len__(self) -> int:
        return len(self.input_rpm)

    def record(self) -> ColumnDict:
        """The record's columns for a sized belt and a sized chain."""
        return prefix("belt_", _named(self.belt, belts.RECORD)) | prefix(
            "chain_", _named(self.chain, chains.RECORD)
        )

    def identity(self) -> list[Floats | str]:
        """What goes into a drive's id."""
        sizes = _named(self.belt, belts.IDENTITY) | _named(self.chain, chains.IDENTITY)
        return [self.motor.designation, self.motor.power_kw, self.motor.speed_rpm, *sizes.values()]

    def checks(self) -> list[Check]:
        """Those of a sized belt and a sized chain."""
        return (belts.checks(self.belt) if self.belt else []) + (
            chains.checks(self.chain) if self.chain else []
        )

    def design_keys(self, requirements: Requirements) -> ColumnDict:
        """For one row: the keys of a design file that fix its belt and its chain."""
        sides = (
            ("before_gearbox", requirements.before_gearbox, _named(self.belt, belts.IDENTITY)),
            ("after_gearbox", requirements.after_gearbox, _named(self.chain, chains.IDENTITY)),
        )
        return {key: _fixed(asked, sizes) for key, asked, sizes in sides if asked and sizes}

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
        pulls = [pull for pull in (self.input_pull_n, self.output_pull_n) if pull is not None]
        return [np.broadcast_to(column, len(self)) for column in (*columns, *others, *pulls)]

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


def _named(table: Table | None, names: Sequence[str]) -> ColumnDict:
    return {name: getattr(table, name) for name in names} if table else {}


def _fixed(asked: Transmission, sizes: ColumnDict) -> ColumnDict:
    """The sizes give the ratio, so the one that was asked for is left out."""
    return {"kind": asked.kind, "efficiency": asked.efficiency} | {
        n: size.item() for n, size in sizes.items()
    }


def cost_of(parts: Sequence[Part], prices: Mapping[str, float]) -> Floats:
    """By the kilogram, and by the piece for what is machined."""
    return sum(
        part.pieces * (part.mass_kg * prices[part.price_item] + prices.get(part.making, 0.0))
        for part in parts
    )


def searched_ends(motors: Motor, requirements: Requirements, catalog: Catalog) -> Ends:
    """Every way that the search tries: each motor, with each of its belts, with each chain.

    Raises InputError if no belt or no chain can serve.
    """
    drives, prices = OpenDrives(requirements, catalog), prices_of(catalog)
    ends = Ends.of(motors, drives.duty)
    if found := drives.searched_belts(motors):
        ends = ends.take(found[0]).with_belt(found[1], prices)
    if chain := drives.searched_chains(len(ends)):
        end, step = np.indices((len(ends), len(chain.ratio))).reshape(2, -1)
        ends = ends.rows(end).with_chain(chain.rows(step), drives.duty, prices)
    return ends


def given_ends(
    motor: Motor, requirements: Requirements, catalog: Catalog, gearbox_ratio: float | None = None
) -> Ends:
    """The one row of a design file. A ratio that it leaves open takes what ``gearbox_ratio`` leaves over."""
    drives, prices = OpenDrives(requirements, catalog), prices_of(catalog)
    ends, (belt, chain) = Ends.of(motor, drives.duty), drives.given(motor, gearbox_ratio)
    ends = ends.with_belt(belt, prices) if belt else ends
    return ends.with_chain(chain, drives.duty, prices) if chain else ends
