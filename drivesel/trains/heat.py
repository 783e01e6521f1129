"""The heat balance of a housing."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import cooling, housing
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, Floats
from drivesel.table import Table
from drivesel.trains.ends import Ends
from drivesel.trains.housing import Walls
from drivesel.trains.scheme import Scheme


class Transfer(Table):
    heat_transfer_w_m2k: Floats  # from the surface to the air
    fan_speed_rpm: Floats | None = None
    blown_transfer_w_m2k: Floats | None = None
    plain_transfer_w_m2k: Floats | None = None  # of a real housing, before its ribs and the air count
    ribs: str | None = None


class Heat(Transfer):
    heating_power_kw: Floats
    heat_w: Floats
    cooling_surface_m2: Floats
    temperature_rise_k: Floats
    oil_temperature_c: Array


class HeatModel(ABC):
    """How a housing sheds the power that its gearbox loses."""

    keys: ClassVar[str]  # those by which the user can state better cooling

    def __init__(self, scheme: Scheme, requirements: Requirements, catalog: Catalog) -> None:
        self.cooling, self.service, self.catalog = requirements.cooling, requirements.service, catalog
        # The fan is on the first worm's shaft, or else on the input shaft.
        self.scheme = scheme
        self.fan_shaft = scheme.kinds.index("worm") if "worm" in scheme.kinds else 0

    @abstractmethod
    def transfer(self, speeds_rpm: Sequence[Floats]) -> Transfer:
        """``speeds_rpm`` are the stages' input speeds."""

    @abstractmethod
    def surface_m2(self, walls: Walls) -> Floats:
        """The surface that the coefficient acts on."""

    @abstractmethod
    def fan_gain(self) -> float:
        """By how many times a fan can raise the heat that is shed, at most."""

    def balance(
        self, ends: Ends, speeds_rpm: Sequence[Floats], required_kw: Floats, efficiency: Floats, walls: Walls
    ) -> Heat:
        """``speeds_rpm`` are the stages' input speeds, and ``required_kw`` the power at the motor's shaft."""
        power_kw = ends.motor.power_kw if self.cooling.heat_from == "motor_rating" else required_kw
        power_kw = power_kw * ends.before_efficiency  # a belt's loss does not enter the gearbox
        heat_w = housing.heat_w(power_kw, efficiency, self.service.duty_cycle_pct / 100)
        transfer, surface_m2 = self.transfer(speeds_rpm), self.surface_m2(walls)
        rise_k = housing.temperature_rise_k(
            heat_w, transfer.heat_transfer_w_m2k, surface_m2, self.cooling.base_share
        )
        return Heat(
            **transfer.columns(),
            heating_power_kw=power_kw,
            heat_w=heat_w,
            cooling_surface_m2=surface_m2,
            temperature_rise_k=rise_k,
            oil_temperature_c=np.round(self.service.ambient_c + rise_k, CRITERION_DECIMALS),
        )


class BareBox(HeatModel):
    """The course books' balance: a plain box, at one coefficient, of which a fan blows over a part."""

    keys = "cooling.heat_transfer_w_m2k"

    def transfer(self, speeds_rpm: Sequence[Floats]) -> Transfer:
        still = self.cooling.heat_transfer_w_m2k
        if not self.cooling.fan:
            return Transfer(heat_transfer_w_m2k=still)
        fan_rpm, table = speeds_rpm[self.fan_shaft], self.catalog["worm_thermal"].where(quantity="Kt_fan")
        order = np.argsort(table["fan_rpm"])
        blown = np.interp(fan_rpm, [0, *table["fan_rpm"][order]], [still, *table["value_min"][order]])
        blown = np.maximum(blown, still)
        return Transfer(
            heat_transfer_w_m2k=housing.heat_transfer_with_fan(still, blown),
            fan_speed_rpm=fan_rpm,
            blown_transfer_w_m2k=blown,
        )

    def fan_gain(self) -> float:
        still = self.cooling.heat_transfer_w_m2k
        blown = max(still, *self.catalog["worm_thermal"].where(quantity="Kt_fan")["value_min"])
        return float(housing.heat_transfer_with_fan(still, blown) / still)

    def surface_m2(self, walls: Walls) -> Floats:
        return walls.surface_m2


class RealHousing(HeatModel):
    """The housing's own surface, with its ribs and the air around it."""

    keys = "cooling.ribs, cooling.air"

    def transfer(self, speeds_rpm: Sequence[Floats]) -> Transfer:
        with_worm = "worm" in self.scheme.kinds
        usual = "full" if with_worm else "none" if self.scheme.coaxial else "some"  # assumed
        ribs = self.cooling.ribs or usual
        rpm = speeds_rpm[self.fan_shaft] if with_worm else cooling.SPEED_WITHOUT_WORM_RPM
        plain = cooling.heat_transfer_w_m2k(rpm, fan=self.cooling.fan)
        return Transfer(
            heat_transfer_w_m2k=cooling.housing_transfer_w_m2k(plain, ribs, self.cooling.air),
            fan_speed_rpm=rpm,
            plain_transfer_w_m2k=plain,
            ribs=ribs,
        )

    def surface_m2(self, walls: Walls) -> Floats:
        return walls.own_surface_m2

    def fan_gain(self) -> float:
        rpm = cooling.SPEED_RANGE_RPM[1] if "worm" in self.scheme.kinds else cooling.SPEED_WITHOUT_WORM_RPM
        return float(cooling.heat_transfer_w_m2k(rpm, fan=True) / cooling.heat_transfer_w_m2k(rpm))
