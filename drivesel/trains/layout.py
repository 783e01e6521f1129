"""Where the stages stand, and the box around them.

Two stages share the middle shaft, whose axis passes through the origin. The fast stage lies on the
negative side of the origin and the slow one on the positive side. So each stage's place depends on that
stage alone, and is found once for each candidate and not for each pair.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from drivesel.mechanics import housing
from drivesel.members.base import Stage
from drivesel.members.columns import Columns
from drivesel.members.shapes import AXES, Body, Shaft

STAGE_GAP_MM = 10.0  # assumed: between the two stages, along the middle shaft
SIDES = ("length_mm", "width_mm", "height_mm")

Point = tuple[Any, Any, Any]


class Placement(NamedTuple):
    """The turn and the shift that take a stage from its own frame into the gearbox."""

    turn: str
    shift_mm: Point = (0.0, 0.0, 0.0)

    def axis(self, axis: str) -> str:
        return self.turn[AXES.index(axis)].lower()

    def point(self, point_mm: Point) -> Point:
        placed = list(self.shift_mm)
        for way, coordinate in zip(self.turn, point_mm, strict=True):
            slot = AXES.index(way.lower())
            placed[slot] = placed[slot] + (-coordinate if way.isupper() else coordinate)
        return placed[0], placed[1], placed[2]

    def body(self, body: Body) -> Body:
        return body._replace(axis=self.axis(body.axis), centre_mm=self.point(body.centre_mm))

    def shaft(self, shaft: Shaft) -> Shaft:
        return Shaft(self.axis(shaft.axis), self.point(shaft.through_mm))


def extent_mm(bodies: Sequence[Body], axis: str) -> tuple[Any, Any]:
    """The least and the greatest coordinate that the bodies reach along an axis."""
    centres = [body.centre_mm[AXES.index(axis)] for body in bodies]
    halves = [(body.length_mm if body.axis == axis else body.diameter_mm) / 2 for body in bodies]
    return (
        reduce(np.minimum, [centre - half for centre, half in zip(centres, halves, strict=True)]),
        reduce(np.maximum, [centre + half for centre, half in zip(centres, halves, strict=True)]),
    )


def placement(stage: Stage, g: Columns, fast_turn: str) -> Placement:
    """Put a stage's end of the middle shaft on the origin, and the stage to its own side."""
    if stage.setting.position == "single":
        return Placement(AXES)
    fast = stage.setting.position == "fast"
    turned = Placement(fast_turn if fast else AXES)
    middle = turned.shaft(stage.shafts(g)[1 if fast else 0])
    low_mm, high_mm = extent_mm([turned.body(body) for body in stage.bodies(g)], middle.axis)
    shift_mm = [-coordinate for coordinate in middle.through_mm]
    shift_mm[AXES.index(middle.axis)] = -high_mm - STAGE_GAP_MM / 2 if fast else STAGE_GAP_MM / 2 - low_mm
    return Placement(turned.turn, (shift_mm[0], shift_mm[1], shift_mm[2]))


def footprint(bodies: Sequence[Body]) -> dict[str, Any]:
    """How far a placed stage reaches each way, and the height of its lowest root circle."""
    reach: dict[str, Any] = {}
    for axis in AXES:
        reach[f"{axis}_low_mm"], reach[f"{axis}_high_mm"] = extent_mm(bodies, axis)
    roots_mm = [body.centre_mm[2] - body.root_mm / 2 for body in bodies if body.root_mm is not None]
    return reach | {"lowest_root_mm": reduce(np.minimum, roots_mm) if roots_mm else reach["z_low_mm"]}


def box(footprints: Sequence[Columns], snug: bool = False) -> dict[str, Any]:
    """The housing around the stages: its outer sizes, and the corner of the gears' own box.

    A snug housing, for a coaxial stage along x, has its walls directly on the stage's outer member.
    """
    lows = [reduce(np.minimum, [stage[f"{axis}_low_mm"] for stage in footprints]) for axis in AXES]
    highs = [reduce(np.maximum, [stage[f"{axis}_high_mm"] for stage in footprints]) for axis in AXES]
    spans_mm = [high - low for low, high in zip(lows, highs, strict=True)]
    largest_mm = reduce(np.maximum, spans_mm)
    clearance_mm, wall_mm = housing.clearance_mm(largest_mm), housing.wall_mm(largest_mm)
    side_gap_mm = 0.0 if snug else clearance_mm
    floor_gap_mm = housing.FLOOR_CLEARANCES * side_gap_mm
    sides_mm = (
        spans_mm[0] + 2 * (clearance_mm + wall_mm),
        spans_mm[1] + 2 * (side_gap_mm + wall_mm),
        spans_mm[2] + side_gap_mm + floor_gap_mm + 2 * wall_mm,
    )
    return {
        **dict(zip(SIDES, sides_mm, strict=True)),
        **{f"{axis}_low_mm": low for axis, low in zip(AXES, lows, strict=True)},
        **{f"{axis}_span_mm": span for axis, span in zip(AXES, spans_mm, strict=True)},
        "gear_span_mm": largest_mm,
        "clearance_mm": clearance_mm,
        "side_gap_mm": side_gap_mm,
        "floor_gap_mm": floor_gap_mm,
        "wall_mm": wall_mm,
        "surface_m2": housing.surface_m2(*sides_mm),
    }
