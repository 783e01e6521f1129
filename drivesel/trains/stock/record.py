"""The record of a stock drive: the columns that it shares with designed drives, and its own."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.trains.duty import Duty
from drivesel.trains.identity import ALPHABET, ID_LETTERS, fingerprint
from drivesel.trains.stock.drives import SIDES, Drives

ID_PREFIX = "ST-"
STOCK_COLUMNS = (
    *("gearbox", "series", "service_factor", "required_service_factor", "efficiency_assumed", "gearmotor"),
    *("gearbox_catalog", "gearbox_basis", "gearbox_price", "gearbox_currency"),
)


def stock_ids(drives: Drives) -> Array:
    """Such as ``ST-7K3F9QX2MA``: a hash of the ends and of the unit's table, designation and ratio."""
    unit = drives.unit
    ends = drives.ends.replace(motor=drives.motor)
    state = fingerprint([*ends.identity(), unit.catalog, unit.series, unit.designation, unit.ratio])
    digits = (state[:, None] >> np.arange(59, 59 - 5 * ID_LETTERS, -5).astype(np.uint64)) & np.uint64(31)
    return np.strings.add(ID_PREFIX, ALPHABET[digits.astype(np.intp)].view(f"U{ID_LETTERS}").ravel())


def stock_record(drives: Drives, duty: Duty, method: str) -> dict[str, Array]:
    """The records of stock drives, as columns. A figure that the table lacks is NaN."""
    unit, motor, ends = drives.unit, drives.motor, drives.ends
    columns = {
        "id": stock_ids(drives),
        "scheme": unit.kind,
        "maturity": "standard",
        "motor": motor.designation,
        "motor_power_kw": motor.power_kw,
        "motor_speed_rpm": motor.speed_rpm,
        "ratio": unit.ratio,
        "output_speed_rpm": drives.output_rpm / ends.after_ratio,
        "speed_error_pct": drives.speed_error_pct,
        "output_torque_nm": duty.torque_nm,
        "torque_capacity_nm": drives.rated.torque_nm,
        "required_power_kw": drives.required_power_kw,
        "efficiency": drives.efficiency,
        "mass_kg": drives.mass_kg,
        "gearbox_mass_kg": unit.gearbox_mass_kg,
        "cost": drives.cost,
        **{prefix + side: getattr(unit, side) for prefix in ("", "overall_") for side in SIDES},
        "motor_poles": motor.poles,
        "motor_mass_kg": motor.mass_kg,
        "motor_mass_estimated": motor.mass_estimated,
        "gearbox_output_speed_rpm": drives.output_rpm,
        "gearbox_output_torque_nm": ends.torque_nm,
        "output_shaft_mm": unit.output_shaft_mm,
        "method": method,
        "supply": "stock",
        "total_ratio": motor.speed_rpm / drives.output_rpm * ends.after_ratio,
        "total_efficiency": drives.efficiency * ends.before_efficiency * ends.after_efficiency,
        "cost_estimated": motor.cost_estimated & ~np.isnan(drives.cost),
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
        **ends.record(),
    }
    return {name: np.broadcast_to(np.asarray(column), len(drives)) for name, column in columns.items()}
