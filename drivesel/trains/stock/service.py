"""What the requirements ask of a stock unit: its service, and the limits on it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import stock
from drivesel.trains.limits import LIMITS

# Limits on what no maker's table lists: the name of each check, and its key.
UNLISTED_LIMITS = {
    "oil_temperature": "oil_temperature_c",
    "utilisation": "min_utilisation",
    "sliding_speed": "max_sliding_speed_m_s",
    "self_locking": "self_locking",
}


class Limit(NamedTuple):
    """A user's bound, under ``key`` of `limits`, on a ``figure`` of stock drives; "" if they have none."""

    name: str
    key: str
    figure: str
    bound: float
    unit: str = ""
    at_least: bool = False


@dataclass(frozen=True)
class Service:
    """The keys of the requirements that a maker's rules read. None stands for one that is not stated."""

    load_class: str
    hours_per_day: float
    starts_per_hour: float
    service_factor: float | None
    application_factor: float | None
    peak_factor: float | None
    duty_cycle_pct: float
    ambient_c: float
    air: str
    overhung_load_n: float
    flanged: bool  # the motor sits on the gearbox, with nothing between them
    poles: tuple[int, ...]
    oversize_steps: int
    overload_pct: float
    limits: tuple[Limit, ...]
    envelope_mm: tuple[float, ...]

    @classmethod
    def of(cls, requirements: Requirements) -> Service:
        service, motors = requirements.service, requirements.motors
        has_factor = "application_factor" in service.model_fields_set
        return cls(
            load_class=service.load_class,
            hours_per_day=service.hours_per_day,
            starts_per_hour=service.starts_per_hour,
            service_factor=service.service_factor,
            application_factor=service.application_factor if has_factor else None,
            peak_factor=service.peak_factor,
            duty_cycle_pct=service.duty_cycle_pct,
            ambient_c=service.ambient_c,
            air=requirements.cooling.air,
            overhung_load_n=service.overhung_load_n or 0.0,
            flanged=requirements.before_gearbox is None,
            poles=motors.poles,
            oversize_steps=motors.oversize_steps,
            overload_pct=motors.overload_pct,
            limits=_limits(requirements),
            envelope_mm=requirements.limits.envelope_mm or (),
        )

    @property
    def tabulated_factor(self) -> float:
        return stock.service_factor(self.load_class, self.hours_per_day, self.starts_per_hour)

    @property
    def required_factor(self) -> float:
        """The least rated torque over working torque."""
        return self.service_factor or max(self.tabulated_factor, self.application_factor or 0.0)


def _limits(requirements: Requirements) -> tuple[Limit, ...]:
    limits = requirements.limits
    stated = {key: getattr(limits, key) for key in limits.model_fields_set}
    found = [
        Limit(name, key, column, stated[key], unit, at_least)
        for name, key, column, unit, at_least in LIMITS
        if stated.get(key) is not None and name not in UNLISTED_LIMITS
    ]
    if limits.envelope_mm:
        found.append(Limit("envelope", "envelope_mm", "outline", 100.0, "%"))
    return (*found, *(Limit(name, key, "", 0.0) for name, key in UNLISTED_LIMITS.items() if stated.get(key)))
