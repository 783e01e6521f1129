"""All that a stage depends on, besides its speed and its load."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Losses, Materials, Search, Service
from drivesel.mechanics import gear_strength, power
from drivesel.mechanics.arrays import Array, Floats

Position = Literal["single", "fast", "middle", "slow"]


@dataclass(frozen=True)
class GearRules:
    """What a method decides for steel gears. The defaults are the course books'."""

    # ZN from the base cycles, the cycles, the exponent and the ceiling.
    contact_life: Callable[[float, Floats, float, float], Array] = gear_strength.life_factor
    computed_mesh: bool = False  # the loss of a helical mesh, with its churning
    computed_bearings: bool = False
    makers_proportions: bool = False  # hard helical pairs are also tried with finer and wider teeth


@dataclass(frozen=True)
class Setting:
    """The load is not here, so one stage serves many duties. A ``coarse`` grid is for long trains."""

    catalog: Catalog
    service: Service
    materials: Materials
    losses: Losses
    search: Search
    max_sliding_speed_m_s: float | None = None
    position: Position = "single"
    steels: tuple[str, ...] = ()  # where the user names none: pinion, wheel, ring
    coarse: bool = False
    rules: GearRules = field(default_factory=GearRules)

    def series(self, table: str, column: str) -> Array:
        """A standard series in ascending order, of the preferred rows only."""
        rows = self.catalog[table]
        return np.unique(rows[column][np.isin(rows["row"], self.search.preferred_rows)])

    def regime(self, table: str, column: str, exponent: float) -> float:
        """A factor of the load regime: from the user's load steps, or else from the regime's row."""
        if self.service.load_steps:
            shares, times = np.array(self.service.load_steps).T
            return power.regime_factor(shares, times, exponent)
        regime = ("0", "I", "II", "III", "IV", "V")[self.service.load_regime]
        return float(self.catalog[table].where(regime=regime)[column][0])
