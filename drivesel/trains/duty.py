"""The load as a torque and a speed, and what it asks of the gearbox."""

from __future__ import annotations

import math
from dataclasses import dataclass

from drivesel.inputs.requirements.model import Requirements, Transmission
from drivesel.mechanics import hoist, power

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
        load = requirements.output
        speed_rpm, power_kw = load.speed_rpm or 0.0, load.power_kw or 0.0
        torque_nm, reeving = load.torque_nm, load.reeving or 1
        if load.linear_speed_m_s:
            sprocket_mm = (load.sprocket_teeth or 0) * (load.chain_pitch_mm or 0)
            travel_mm = math.pi * load.drum_diameter_mm if load.drum_diameter_mm else sprocket_mm
            speed_rpm = float(power.turning_speed_rpm(load.linear_speed_m_s * reeving, travel_mm))
            power_kw = (load.force_kn or 0.0) * load.linear_speed_m_s
        if load.mass_kg and load.drum_diameter_mm:
            torque_nm = hoist.drum_torque_nm(load.mass_kg, load.drum_diameter_mm, reeving)
        torque_nm = torque_nm or float(power.torque_nm(power_kw, speed_rpm))
        before, after = requirements.before_gearbox or DIRECT, requirements.after_gearbox or DIRECT
        return cls(torque_nm, float(speed_rpm), load.speed_tolerance_pct, before, after)

    @property
    def free_ratios(self) -> bool:
        """Whether the search chooses the ratio of a belt or a chain, and so takes coarse grids of gears."""
        return self.before.is_free or self.after.is_free

    @property
    def power_kw(self) -> float:
        return float(power.power_kw(self.torque_nm, self.speed_rpm))

    @property
    def gearbox_torque_nm(self) -> float:
        """Torque on the gearbox's output shaft; with a range of ratios after it, the greatest."""
        return self.torque_nm / (self.after.ratios[0] * self.after.efficiency)
