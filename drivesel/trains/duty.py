"""The load as a torque and a speed, and what it asks of the gearbox."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from drivesel.inputs.requirements.model import Requirements, Transmission
from drivesel.mechanics import power

DIRECT = Transmission.model_construct(ratio=1.0, efficiency=1.0)


@dataclass(frozen=True)
class Duty:
    """Torque and required speed at the driven shaft, and the belts or chains beside the gearbox."""

    torque_nm: float
    speed_rpm: float
    tolerance_pct: float
    before: Transmission = DIRECT
    after: Transmission = DIRECT

    @classmethod
    def of(cls, requirements: Requirements) -> Duty:
        load: Any = requirements.output
        speed_rpm, power_kw = load.speed_rpm, load.power_kw
        if load.force_kn is not None:
            drum_mm = load.drum_diameter_mm
            travel_mm = math.pi * drum_mm if drum_mm else load.sprocket_teeth * load.chain_pitch_mm
            speed_rpm = power.turning_speed_rpm(load.linear_speed_m_s, travel_mm)
            power_kw = load.force_kn * load.linear_speed_m_s
        torque_nm = load.torque_nm or power.torque_nm(power_kw, speed_rpm)
        before, after = requirements.before_gearbox or DIRECT, requirements.after_gearbox or DIRECT
        return cls(float(torque_nm), float(speed_rpm), load.speed_tolerance_pct, before, after)

    @property
    def power_kw(self) -> float:
        return float(power.power_kw(self.torque_nm, self.speed_rpm))

    @property
    def gearbox_torque_nm(self) -> float:
        """Torque on the gearbox's output shaft."""
        return self.torque_nm / (self.after.ratio * self.after.efficiency)

    @property
    def gearbox_speeds_rpm(self) -> tuple[float, float]:
        """The range of the gearbox's output speed, a hair wider than the check that follows."""
        speed_rpm, share = self.speed_rpm * self.after.ratio, self.tolerance_pct / 100 + 1e-9
        return speed_rpm * (1 - share), speed_rpm * (1 + share)

    def required_power_kw(self, gearbox_speed_rpm: Any, gearbox_efficiency: Any) -> Any:
        """Power at the motor's shaft: the torque at the true output speed, over all efficiencies."""
        return (
            power.power_kw(self.gearbox_torque_nm / self.before.efficiency, gearbox_speed_rpm)
            / gearbox_efficiency
        )
