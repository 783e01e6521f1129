"""The overall sizes of a gearbox: its walls with bosses, covers and feet, but without the shaft ends."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from drivesel.mechanics import housing
from drivesel.mechanics.arrays import Floats
from drivesel.members.shapes import AXES
from drivesel.trains.hardware import Mounted
from drivesel.trains.housing import Walls

OVERALL = ("overall_length_mm", "overall_width_mm", "overall_height_mm")
# How far the feet or the flange stand out of the walls, in walls: for each axis, the low side and the high.
BOX_FEET = ((0.0, 0.0), (housing.FOOT_WALLS, housing.FOOT_WALLS), (housing.SOLE_WALLS, 0.0))
ROUND_FLANGE = ((0.0, 0.0), *[(housing.FLANGE_WALLS, housing.FLANGE_WALLS)] * 2)


def _bosses_mm(each: Mounted, axis: str) -> tuple[Floats, Floats]:
    """The least and the greatest coordinate that a shaft's bosses reach."""
    frame, bosses_mm = each.frame, each.bosses_mm
    if axis != frame.axis:
        centre_mm, radius_mm = frame.through_mm[AXES.index(axis)], each.sized.bearing.boss_diameter_mm / 2
        return centre_mm - radius_mm, centre_mm + radius_mm
    if frame.way > 0:
        return frame.face_mm + bosses_mm[0][0], frame.face_mm + bosses_mm[-1][1]
    return frame.face_mm - bosses_mm[-1][1], frame.face_mm - bosses_mm[0][0]


def overall_mm(walls: Walls, mounted: Sequence[Mounted], is_round: bool) -> dict[str, Floats]:
    """The sizes by the names of their columns."""
    sizes_mm: dict[str, Floats] = {}
    for name, axis, (below, above) in zip(OVERALL, AXES, ROUND_FLANGE if is_round else BOX_FEET, strict=True):
        low_mm, high_mm = walls.inside_mm(axis)
        own_mm = low_mm - (1 + below) * walls.wall_mm, high_mm + (1 + above) * walls.wall_mm
        lows_mm, highs_mm = zip(own_mm, *(_bosses_mm(each, axis) for each in mounted), strict=True)
        sizes_mm[name] = reduce(np.maximum, highs_mm) - reduce(np.minimum, lows_mm)
    return sizes_mm
