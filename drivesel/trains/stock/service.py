"""The service that a stock unit is put to."""

from __future__ import annotations

from dataclasses import dataclass

from drivesel.mechanics import stock


@dataclass(frozen=True)
class Service:
    """The keys of the requirements that a maker's rules read. None stands for one that is not stated."""

    load_class: str = "uniform"
    hours_per_day: float = 8.0
    starts_per_hour: float = 5.0
    service_factor: float | None = None
    application_factor: float | None = None
    peak_factor: float | None = None
    duty_cycle_pct: float = 100.0
    ambient_c: float = 20.0
    air: str = "ventilated"
    overhung_load_n: float = 0.0
    flanged: bool = True  # the motor sits on the gearbox, with no belt between them
    poles: tuple[int, ...] = (2, 4, 6, 8)
    oversize_steps: int = 0
    overload_pct: float = 0.0

    @property
    def tabulated_factor(self) -> float:
        return stock.service_factor(self.load_class, self.hours_per_day, self.starts_per_hour)

    @property
    def required_factor(self) -> float:
        """The least rated torque over working torque."""
        return self.service_factor or max(self.tabulated_factor, self.application_factor or 0.0)
