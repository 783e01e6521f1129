"""The record of a stock drive: the columns that it shares with designed drives, and its own."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.trains.stock.drives import Drives

STOCK_COLUMNS = (
    *("gearbox", "series", "service_factor", "required_service_factor", "efficiency_assumed", "gearmotor"),
    *("gearbox_catalog", "gearbox_basis", "gearbox_price", "gearbox_currency"),
)


def stock_record(drives: Drives) -> dict[str, Array]:
    """What the unit, its motor and the gearbox's shafts tell. An unknown figure is NaN."""
    unit, motor = drives.unit, drives.motor
    columns = {
        "scheme": unit.kind,
        "maturity": "standard",
        "supply": "stock",
        "motor": motor.designation,
        "motor_power_kw": motor.power_kw,
        "motor_speed_rpm": motor.speed_rpm,
        "motor_poles": motor.poles,
        "motor_mass_kg": motor.mass_kg,
        "motor_mass_estimated": motor.mass_estimated,
        "ratio": unit.ratio,
        "speed_error_pct": drives.speed_error_pct,
        "gearbox_output_speed_rpm": drives.output_rpm,
        "gearbox_output_torque_nm": drives.ends.torque_nm,
        "torque_capacity_nm": drives.rated.torque_nm,
        "required_power_kw": drives.required_power_kw,
        "efficiency": drives.efficiency,
        "mass_kg": drives.mass_kg,
        "gearbox_mass_kg": unit.gearbox_mass_kg,
        "length_mm": unit.length_mm,
        "width_mm": unit.width_mm,
        "height_mm": unit.height_mm,
        "output_shaft_mm": unit.output_shaft_mm,
        "unchecked": drives.unchecked,
        "gearbox": unit.designation,
        "series": unit.series,
        "service_factor": drives.service_factor,
        "required_service_factor": drives.service.required_factor,
        "efficiency_assumed": drives.rated.efficiency_assumed,
        "gearmotor": unit.is_gearmotor,
        "gearbox_catalog": unit.catalog,
        "gearbox_basis": unit.basis,
        "gearbox_price": unit.price,
        "gearbox_currency": unit.currency,
    }
    return {name: np.broadcast_to(np.asarray(column), len(drives)) for name, column in columns.items()}
