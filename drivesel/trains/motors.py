"""Motors as columns, with the range of required power that each is chosen for."""

from __future__ import annotations

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.motors import DEFAULT_PEAK_FACTOR, Motors, estimate_mass_kg
from drivesel.inputs.requirements.model import DesignMotor, Requirements
from drivesel.inputs.tables.names import closest_name
from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.power import jam_factor
from drivesel.messages import Message
from drivesel.table import Table
from drivesel.trains.prices import cost_unit, prices_of

SYNCHRONOUS_RPM_POLES = (6000, 7200)  # at 50 Hz and at 60 Hz
LARGEST_SLIP = 0.15  # assumed


class Motor(Table):
    """Each serves a required power above ``least_kw``, up to ``most_kw``. An unknown size is NaN."""

    designation: Array
    power_kw: Array
    poles: Array
    speed_rpm: Array
    peak_factor: Array  # Tmax/Tnom, unless the user states the peak
    mass_kg: Array
    mass_estimated: Array
    shaft_diameter_mm: Array
    frame_mm: Array
    cost: Array
    cost_estimated: Array  # from its mass, for want of a price
    peak_stated: bool = False
    most_kw: Array
    least_kw: Floats = 0.0

    def peak(self, required_kw: Floats) -> Floats:
        """The peak over the working load: as stated, or else that of a jam."""
        return (
            self.peak_factor if self.peak_stated else jam_factor(self.peak_factor, self.power_kw, required_kw)
        )


def _costs(motors: Motors, catalog: Catalog) -> Array:
    """Prices where the list has them. Beside a relative index they keep only their proportions."""
    by_mass = motors.mass_kg * prices_of(catalog)["motor"]
    priced = ~np.isnan(motors.price)
    if priced.any() and cost_unit(catalog) == "index":
        return np.where(priced, motors.price * np.median(by_mass[priced] / motors.price[priced]), by_mass)
    return np.where(priced, motors.price, by_mass)


def _in_service(motor: Motor, requirements: Requirements) -> Motor:
    peak = requirements.service.peak_factor
    return motor.replace(
        peak_factor=motor.peak_factor if peak is None else np.full(len(motor.power_kw), peak),
        peak_stated=peak is not None,
        most_kw=motor.power_kw * (1 + requirements.motors.overload_pct / 100),
    )


def _listed(motors: Motors, requirements: Requirements, catalog: Catalog) -> Motor:
    motor = Motor(
        designation=motors.designation,
        power_kw=motors.power_kw,
        poles=motors.poles,
        speed_rpm=motors.speed_rpm,
        peak_factor=motors.peak_factor,
        mass_kg=motors.mass_kg,
        mass_estimated=motors.mass_estimated,
        shaft_diameter_mm=motors.shaft_diameter_mm,
        frame_mm=motors.frame_mm,
        cost=_costs(motors, catalog),
        cost_estimated=np.isnan(motors.price),
        most_kw=motors.power_kw,
    )
    return _in_service(motor, requirements)


def motor_choices(motors: Motors, requirements: Requirements, catalog: Catalog) -> Motor:
    """The motors of the wanted poles.

    At ``least_kw`` or less, a motor is more than `oversize_steps` sizes above the smallest that would do.
    """
    motor = _listed(motors, requirements, catalog).take(np.isin(motors.poles, requirements.motors.poles))
    least_kw = np.zeros(len(motor.poles))
    for poles in np.unique(motor.poles):
        alike = motor.poles == poles
        steps_kw, step = np.unique(motor.most_kw[alike], return_inverse=True)
        smaller = step - requirements.motors.oversize_steps - 1
        least_kw[alike] = np.where(smaller >= 0, steps_kw[np.maximum(smaller, 0)], 0.0)
    return motor.replace(least_kw=least_kw)


def given_motor(
    motor: str | DesignMotor, motors: Motors, requirements: Requirements, catalog: Catalog
) -> Motor:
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
    return _listed(motors, requirements, catalog).take(np.array(found))


def _poles(speed_rpm: float) -> int:
    """At 50 Hz, unless the slip would be more than any induction motor's and 60 Hz explains it.

    >>> _poles(1440), _poles(1755), _poles(880), _poles(1160)
    (4, 4, 6, 6)
    """
    at_50, at_60 = (max(2, 2 * int(product / speed_rpm / 2)) for product in SYNCHRONOUS_RPM_POLES)
    slip_50, slip_60 = (
        1 - speed_rpm * poles / product
        for poles, product in zip((at_50, at_60), SYNCHRONOUS_RPM_POLES, strict=True)
    )
    return at_60 if slip_50 > LARGEST_SLIP >= slip_60 else at_50


def _stated(motor: DesignMotor, requirements: Requirements, catalog: Catalog) -> Motor:
    power_kw, unknown = np.array([motor.power_kw]), np.array([np.nan])
    poles = np.array([_poles(motor.speed_rpm)])
    mass_kg = np.array([motor.mass_kg]) if motor.mass_kg else estimate_mass_kg(power_kw, poles * 1.0, unknown)
    stated = Motor(
        designation=np.array([motor.designation or f"{motor.power_kw:g} kW {motor.speed_rpm:g} rpm"]),
        power_kw=power_kw,
        poles=poles,
        speed_rpm=np.array([motor.speed_rpm]),
        peak_factor=np.array([motor.peak_factor or DEFAULT_PEAK_FACTOR]),
        mass_kg=mass_kg,
        mass_estimated=np.array([motor.mass_kg is None]),
        cost=mass_kg * prices_of(catalog)["motor"],
        cost_estimated=np.array([True]),
        shaft_diameter_mm=unknown,
        frame_mm=unknown,
        most_kw=power_kw,
    )
    return _in_service(stated, requirements)
