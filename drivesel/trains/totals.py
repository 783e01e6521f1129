"""The volume, the mass and the cost of whole drives."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import reduce
from operator import add

import numpy as np

from drivesel.mechanics import housing
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, Floats
from drivesel.members.shapes import Part
from drivesel.table import Table
from drivesel.trains.ends import Ends
from drivesel.trains.housing import Walls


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


class Totals(Table):
    volume_l: Array
    mass_kg: Array
    cost: Array
    gearbox_mass_kg: Floats
    gearbox_cost: Floats
    shell_allowance: float
    shell_mass_kg: Floats
    shafts_mass_kg: Floats


def totals(
    ends: Ends,
    bulks: Sequence[Bulk],
    walls: Walls,
    shafts_kg: Floats,
    snug: bool,
    prices: Mapping[str, float],
) -> Totals:
    allowance = housing.SNUG_SHELL_ALLOWANCE if snug else housing.SHELL_ALLOWANCE
    shell_kg = housing.shell_mass_kg(walls.surface_m2, walls.wall_mm, allowance)
    gearbox_kg = reduce(add, [bulk.mass_kg for bulk in bulks], shell_kg + shafts_kg)
    cost = shell_kg * prices["housing"] + shafts_kg * prices["shaft_steel"] + prices["piece_housing"]
    cost = reduce(add, [bulk.cost for bulk in bulks], cost)
    return Totals(
        volume_l=np.round(reduce(add, [bulk.volume_l for bulk in bulks]), CRITERION_DECIMALS),
        mass_kg=np.round(gearbox_kg + ends.mass_kg, CRITERION_DECIMALS),
        cost=np.round(cost + ends.cost, CRITERION_DECIMALS),
        gearbox_mass_kg=gearbox_kg,
        gearbox_cost=cost,
        shell_allowance=allowance,
        shell_mass_kg=shell_kg,
        shafts_mass_kg=shafts_kg,
    )
