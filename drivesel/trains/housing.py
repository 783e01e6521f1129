"""The walls around the stages."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from drivesel.mechanics import cooling, housing
from drivesel.mechanics.arrays import Floats
from drivesel.table import Table
from drivesel.trains import layout

SIDES = ("length_mm", "width_mm", "height_mm")


class Walls(Table):
    """The outer sizes along x, y and z; and the corner and the spans of the gears' own box."""

    length_mm: Floats
    width_mm: Floats
    height_mm: Floats
    x_low_mm: Floats
    y_low_mm: Floats
    z_low_mm: Floats
    x_span_mm: Floats
    y_span_mm: Floats
    z_span_mm: Floats
    gear_span_mm: Floats  # the largest of the three
    clearance_mm: Floats  # from the gears to the end walls
    side_gap_mm: Floats
    floor_gap_mm: Floats
    wall_mm: Floats
    surface_m2: Floats  # of the plain box
    own_surface_m2: Floats  # the same, or that of a round housing

    @property
    def sides_mm(self) -> tuple[Floats, Floats, Floats]:
        return self.length_mm, self.width_mm, self.height_mm

    def inside_mm(self, axis: str) -> tuple[Floats, Floats]:
        """Where the two inner faces stand along an axis."""
        if axis == "x":
            return self.x_low_mm - self.clearance_mm, self.x_low_mm + self.x_span_mm + self.clearance_mm
        if axis == "y":
            return self.y_low_mm - self.side_gap_mm, self.y_low_mm + self.y_span_mm + self.side_gap_mm
        return self.z_low_mm - self.floor_gap_mm, self.z_low_mm + self.z_span_mm + self.side_gap_mm


def walls(reaches: Sequence[layout.Reach], snug: bool, is_round: bool, wall_mm: Floats | None) -> Walls:
    """A snug housing, for coaxial stages along x, has its walls directly on their outer members.

    Without ``wall_mm``, the walls' thickness follows from their span.
    """
    lows_mm, highs_mm = layout.corners_mm(reaches)
    spans_mm = [high - low for low, high in zip(lows_mm, highs_mm, strict=True)]
    largest_mm = reduce(np.maximum, spans_mm)
    clearance_mm = housing.clearance_mm(largest_mm)
    wall_mm = housing.wall_mm(largest_mm) if wall_mm is None else wall_mm
    side_gap_mm = 0.0 if snug else clearance_mm
    floor_gap_mm = housing.FLOOR_CLEARANCES * side_gap_mm
    length_mm = spans_mm[0] + 2 * (clearance_mm + wall_mm)
    width_mm = spans_mm[1] + 2 * (side_gap_mm + wall_mm)
    height_mm = spans_mm[2] + side_gap_mm + floor_gap_mm + 2 * wall_mm
    surface_m2 = housing.surface_m2(length_mm, width_mm, height_mm)
    return Walls(
        length_mm=length_mm,
        width_mm=width_mm,
        height_mm=height_mm,
        x_low_mm=lows_mm[0],
        y_low_mm=lows_mm[1],
        z_low_mm=lows_mm[2],
        x_span_mm=spans_mm[0],
        y_span_mm=spans_mm[1],
        z_span_mm=spans_mm[2],
        gear_span_mm=largest_mm,
        clearance_mm=clearance_mm,
        side_gap_mm=side_gap_mm,
        floor_gap_mm=floor_gap_mm,
        wall_mm=wall_mm,
        surface_m2=surface_m2,
        own_surface_m2=cooling.round_surface_m2(width_mm, length_mm) if is_round else surface_m2,
    )
