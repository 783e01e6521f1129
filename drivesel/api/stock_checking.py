"""Check one given stock unit."""

from __future__ import annotations

import numpy as np

from drivesel.api.problem import Problem, blamed_on
from drivesel.api.stock import Offer
from drivesel.api.stock_drive import StockDrive
from drivesel.errors import InputError
from drivesel.inputs.catalogs.gearboxes.units import Units
from drivesel.inputs.requirements.design import DesignGearbox, DesignMotor
from drivesel.inputs.requirements.validation import at_key, not_a_choice
from drivesel.inputs.tables.names import fold, to_ascii
from drivesel.mechanics.arrays import Array
from drivesel.messages import Message
from drivesel.trains.ends import given_ends
from drivesel.trains.motors import given_motor


def check_stock(problem: Problem, gearbox: DesignGearbox, motor: str | DesignMotor) -> StockDrive:
    requirements, source, units = problem.requirements, problem.source, problem.gearboxes.units
    found = _rows(problem, gearbox)
    if units.is_gearmotor[found].all():
        if requirements.before_gearbox:
            raise at_key(
                source, "before_gearbox", Message("stock.belt_on_gearmotor", name=gearbox.designation)
            )
        with blamed_on(source, "design.motor"):
            found = _with_motor(units, found, motor)
        # The ends need a motor, though the unit's own takes its place.
        motor = DesignMotor.model_construct(
            power_kw=float(units.motor_power_kw[found[0]]), speed_rpm=float(units.motor_speed_rpm[found[0]])
        )
    elif not motor:
        raise at_key(source, "design.motor", Message("input.missing"))
    if len(tables := list(dict.fromkeys(units.catalog[found].tolist()))) > 1:
        raise at_key(
            source,
            "design.gearbox.catalog",
            Message("stock.which_table", name=gearbox.designation, tables=tables),
        )
    if len(ratios := np.unique(units.ratio[found]).round(2).tolist()) > 1:
        raise at_key(
            source,
            "design.gearbox.ratio",
            Message("stock.which_ratio", name=gearbox.designation, ratios=ratios),
        )
    with blamed_on(source, "design.motor"):
        given = given_motor(motor, problem.motors, requirements, problem.catalog)
    with blamed_on(source, ""):
        ends = given_ends(given, requirements, problem.catalog, float(units.ratio[found[0]]))
    offer = Offer(problem, ends, alone=True)
    return StockDrive(problem, offer.drives(found[:1], np.zeros(1, dtype=np.intp)), given=True)


def _rows(problem: Problem, gearbox: DesignGearbox) -> Array:
    gearboxes, source = problem.gearboxes, problem.source
    if gearbox.catalog and gearbox.catalog not in gearboxes.catalogs:
        raise at_key(source, "design.gearbox.catalog", not_a_choice(gearbox.catalog, gearboxes.catalogs))
    with blamed_on(source, "design.gearbox.designation"):
        gearboxes.find(gearbox.designation, catalog=gearbox.catalog)
    with blamed_on(source, "design.gearbox.ratio"):
        return gearboxes.find(gearbox.designation, gearbox.ratio, gearbox.catalog)


def _with_motor(units: Units, found: Array, motor: str | DesignMotor) -> Array:
    """Those of a gearmotor's rows that have this motor. It need not be named if there is only one."""
    names, powers_kw = units.motor[found].tolist(), units.motor_power_kw[found]
    if isinstance(motor, DesignMotor):
        same = powers_kw == motor.power_kw
    else:
        same = np.array([not motor or fold(motor) in (fold(name), fold(to_ascii(name))) for name in names])
    if len(set(powers_kw[same].tolist())) != 1:
        name = str(units.designation[found[0]])
        raise InputError(Message("stock.which_motor", name=name, motors=list(dict.fromkeys(names))))
    return found[same]
