"""Motors as columns, with the range of required power that each is chosen for."""

from __future__ import annotations

from typing import Any

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.motors import DEFAULT_PEAK_FACTOR, Motors, estimate_mass_kg
from drivesel.inputs.requirements.model import DesignMotor, Requirements
from drivesel.inputs.tables.names import closest_name
from drivesel.mechanics.arrays import Array
from drivesel.members.columns import Columns, take
from drivesel.messages import Message

SYNCHRONOUS_RPM_POLES = 6000  # at 50 Hz
FIELDS = ("designation", "power_kw", "poles", "speed_rpm", "peak_factor", "mass_kg", "mass_estimated")
FIELDS_IF_KNOWN = ("shaft_diameter_mm", "frame_mm")


def price_per_kg(catalog: Catalog, item: str) -> float:
    return float(catalog["prices"].where(item=item)["price_per_kg"][0])


def cost_unit(catalog: Catalog) -> str:
    """``index``, or the currency of the user's table of prices."""
    return str(catalog["prices"]["unit"][0]) or "index"


def _costs(motors: Motors, catalog: Catalog) -> Array:
    """Prices where the list has them. Beside a relative index they keep only their proportions."""
    by_mass = motors.mass_kg * price_per_kg(catalog, "motor")
    priced = ~np.isnan(motors.price)
    if priced.any() and cost_unit(catalog) == "index":
        return np.where(priced, motors.price * np.median(by_mass[priced] / motors.price[priced]), by_mass)
    return np.where(priced, motors.price, by_mass)


def _in_service(columns: Columns, requirements: Requirements) -> dict[str, Any]:
    peak = requirements.service.peak_factor
    return {
        **columns,
        "peak_factor": columns["peak_factor"] if peak is None else np.full(len(columns["power_kw"]), peak),
        "most_kw": columns["power_kw"] * (1 + requirements.motors.overload_pct / 100),
    }


def _listed(motors: Motors, requirements: Requirements, catalog: Catalog) -> dict[str, Any]:
    columns = {name: getattr(motors, name) for name in FIELDS + FIELDS_IF_KNOWN}
    return _in_service(columns | {"cost": _costs(motors, catalog)}, requirements)


def motor_choices(motors: Motors, requirements: Requirements, catalog: Catalog) -> dict[str, Any]:
    """The motors of the wanted poles. Each serves a required power above ``least_kw``, up to ``most_kw``.

    At ``least_kw`` or less, a motor is more than `oversize_steps` sizes above the smallest that would do.
    """
    table = take(_listed(motors, requirements, catalog), np.isin(motors.poles, requirements.motors.poles))
    table["least_kw"] = np.zeros(len(table["poles"]))
    for poles in np.unique(table["poles"]):
        alike = table["poles"] == poles
        steps_kw, step = np.unique(table["most_kw"][alike], return_inverse=True)
        smaller = step - requirements.motors.oversize_steps - 1
        table["least_kw"][alike] = np.where(smaller >= 0, steps_kw[np.maximum(smaller, 0)], 0.0)
    return table


def given_motor(
    motor: str | DesignMotor, motors: Motors, requirements: Requirements, catalog: Catalog
) -> Columns:
    """The one motor of a design file, by its designation or by its figures."""
    name = motor if isinstance(motor, str) else motor.designation
    found = motors.find(name) if name else []
    if isinstance(motor, DesignMotor):
        same = [
            i for i in found if (motors.power_kw[i], motors.speed_rpm[i]) == (motor.power_kw, motor.speed_rpm)
        ]
        if not same or motor.peak_factor or motor.mass_kg:
            return _stated(motor, requirements, catalog)
        found = same
    if not found:
        guess = closest_name(str(name), motors.designation.tolist())
        raise InputError(Message("drive.unknown_motor", name=name, source=motors.source, nearest=guess))
    if len(found) > 1:
        kinds = [Message("drive.motor", power=motors.power_kw[i], speed=motors.speed_rpm[i]) for i in found]
        raise InputError(Message("drive.ambiguous_motor", name=name, source=motors.source, kinds=kinds))
    return take(_listed(motors, requirements, catalog), np.array(found))


def _stated(motor: DesignMotor, requirements: Requirements, catalog: Catalog) -> Columns:
    power_kw, unknown = np.array([motor.power_kw]), np.array([np.nan])
    poles = np.array([max(2, 2 * int(SYNCHRONOUS_RPM_POLES / motor.speed_rpm / 2))])
    mass_kg = np.array([motor.mass_kg]) if motor.mass_kg else estimate_mass_kg(power_kw, poles * 1.0, unknown)
    columns = {
        "designation": np.array([motor.designation or f"{motor.power_kw:g} kW {motor.speed_rpm:g} rpm"]),
        "power_kw": power_kw,
        "poles": poles,
        "speed_rpm": np.array([motor.speed_rpm]),
        "peak_factor": np.array([motor.peak_factor or DEFAULT_PEAK_FACTOR]),
        "mass_kg": mass_kg,
        "mass_estimated": np.array([motor.mass_kg is None]),
        "cost": mass_kg * price_per_kg(catalog, "motor"),
    }
    return _in_service(columns | dict.fromkeys(FIELDS_IF_KNOWN, unknown), requirements)
