"""The volume, the mass and the cost of whole drives."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import reduce
from operator import add
from typing import NamedTuple

import numpy as np

from drivesel.mechanics import housing
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, Floats
from drivesel.members.shapes import Part
from drivesel.table import Table
from drivesel.trains.ends import Ends
from drivesel.trains.hardware import Hardware
from drivesel.trains.housing import Walls
from drivesel.trains.mounting import Boxed


class Bulk(Table):
    """Of one stage's parts."""

    volume_l: Floats
    mass_kg: Floats
    cost: Floats

    @classmethod
    def of(cls, parts: Sequence[Part], prices: Mapping[str, float]) -> Bulk:
        masses_kg = [part.pieces * part.mass_kg for part in parts]
        return cls(
            volume_l=sum(part.pieces * part.volume_l for part in parts),
            mass_kg=sum(masses_kg),
            cost=sum(
                kg * prices[part.price_item] + (part.pieces * prices[part.making] if part.making else 0.0)
                for kg, part in zip(masses_kg, parts, strict=True)
            ),
        )


class Fittings(Table):
    """All that is neither gears nor walls. A planet's bearings add to the cost alone: its disc is solid."""

    shafts_mass_kg: Floats
    bearings_mass_kg: Floats = 0.0
    bosses_mass_kg: Floats = 0.0
    planet_bearings_kg: Floats = 0.0
    bearing_count: Floats = 0.0

    @classmethod
    def of(cls, hardware: Hardware, drives: Boxed, density_kg_l: float) -> Fittings:
        planets, mounted = hardware.planets.values(), hardware.mounted
        return cls(
            shafts_mass_kg=hardware.shafts_mass_kg(drives),
            bearings_mass_kg=reduce(add, [each.sized.bearings_mass_kg for each in mounted]),
            bosses_mass_kg=density_kg_l * hardware.bosses_volume_l(drives.walls.wall_mm),
            planet_bearings_kg=sum(each.pieces * each.chosen.mass_kg for each in planets),
            bearing_count=sum(
                (each.pieces * each.chosen.bearing.count for each in planets), 2.0 * len(mounted)
            ),
        )


class Casting(NamedTuple):
    """What the housing is cast in, and its walls' allowance."""

    material: str
    allowance: float
    is_round: bool

    @classmethod
    def of(cls, material: str, *, on_bearings: bool, snug: bool) -> Casting:
        if on_bearings:
            return cls(material, housing.ROUND_ALLOWANCE if snug else housing.BOX_ALLOWANCE, snug)
        return cls(material, housing.SNUG_SHELL_ALLOWANCE if snug else housing.SHELL_ALLOWANCE, False)

    @property
    def density_kg_l(self) -> float:
        return housing.HOUSING_KG_L[self.material]

    @property
    def price_item(self) -> str:
        return "aluminium_housing" if self.material == "aluminium" else "housing"


class Totals(Fittings):
    volume_l: Array
    mass_kg: Array
    cost: Array
    gearbox_mass_kg: Floats
    gearbox_cost: Floats
    shell_allowance: float
    shell_mass_kg: Floats


def totals(
    ends: Ends,
    bulks: Sequence[Bulk],
    walls: Walls,
    casting: Casting,
    fittings: Fittings,
    prices: Mapping[str, float],
) -> Totals:
    surface_m2 = walls.own_surface_m2 if casting.is_round else walls.surface_m2
    shell_kg = housing.shell_mass_kg(surface_m2, walls.wall_mm, casting.allowance, casting.density_kg_l)
    cast_kg = shell_kg + fittings.bosses_mass_kg
    others_kg = cast_kg + fittings.shafts_mass_kg + fittings.bearings_mass_kg
    gearbox_kg = reduce(add, [bulk.mass_kg for bulk in bulks], others_kg)
    cost = (
        cast_kg * prices[casting.price_item]
        + fittings.shafts_mass_kg * prices["shaft_steel"]
        + (fittings.bearings_mass_kg + fittings.planet_bearings_kg) * prices["bearing_steel"]
        + (fittings.bearing_count * prices["piece_bearing"] + prices["piece_housing"])
    )
    cost = reduce(add, [bulk.cost for bulk in bulks], cost)
    return Totals(
        **fittings.columns(),
        volume_l=np.round(reduce(add, [bulk.volume_l for bulk in bulks]), CRITERION_DECIMALS),
        mass_kg=np.round(gearbox_kg + ends.mass_kg, CRITERION_DECIMALS),
        cost=np.round(cost + ends.cost, CRITERION_DECIMALS),
        gearbox_mass_kg=gearbox_kg,
        gearbox_cost=cost,
        shell_allowance=casting.allowance,
        shell_mass_kg=shell_kg,
    )
