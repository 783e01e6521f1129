"""Where the stages stand.

Two stages in a row meet at a *joint*: a point on the shaft that they share, in the gap between them. The
first joint is the gearbox's origin. Each stage is placed against a joint of its own: the first against its
output, and the others against their input. So a stage's reach depends on that stage alone, and the steps
from joint to joint add up.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Floats
from drivesel.members.base import AnyStage, Geometry
from drivesel.members.shapes import AXES, Amount, Body, Point, Shaft
from drivesel.table import Table
from drivesel.trains.scheme import Scheme

STAGE_GAP_MM = 10.0  # assumed: between two stages, along the shaft that they share
ORIGIN: Point = (0.0, 0.0, 0.0)


def point(coordinates: Sequence[Floats]) -> Point:
    x, y, z = coordinates
    return x, y, z


def moved(point_mm: Point, by_mm: Point) -> Point:
    return point_mm if by_mm is ORIGIN else point([a + b for a, b in zip(point_mm, by_mm, strict=True)])


class Placement(NamedTuple):
    """The turn and the shift that take a stage from its own frame into the gearbox."""

    turn: str
    shift_mm: Point = ORIGIN

    def axis(self, axis: str) -> str:
        return self.turn[AXES.index(axis)].lower()

    def point(self, point_mm: Point) -> Point:
        placed = list(self.shift_mm)
        for way, coordinate in zip(self.turn, point_mm, strict=True):
            slot = AXES.index(way.lower())
            placed[slot] = placed[slot] + (-coordinate if way.isupper() else coordinate)
        return point(placed)

    def body(self, body: Body) -> Body:
        return body._replace(axis=self.axis(body.axis), centre_mm=self.point(body.centre_mm))

    def shaft(self, shaft: Shaft) -> Shaft:
        return Shaft(self.axis(shaft.axis), self.point(shaft.through_mm))


class Reach(Table):
    """How far a stage reaches from its joint, and the step from there to the next stage's joint.

    The two steps are equal, unless the reach stands for several stages and holds the extremes of them all.
    """

    low_mm: Point
    high_mm: Point
    step_low_mm: Point
    step_high_mm: Point


class Placed(Reach):
    placement: Placement  # against its own joint
    lowest_root_mm: Floats  # the height of its lowest root circle, from that joint
    input_radius_mm: Floats  # of the gear on its input shaft
    output_radius_mm: Floats


def extent_mm(bodies: Sequence[Body], axis: str) -> tuple[Amount, Amount]:
    """The least and the greatest coordinate that the bodies reach along an axis."""
    centres = [body.centre_mm[AXES.index(axis)] for body in bodies]
    halves = [(body.length_mm if body.axis == axis else body.diameter_mm) / 2 for body in bodies]
    return (
        reduce(np.minimum, [centre - half for centre, half in zip(centres, halves, strict=True)]),
        reduce(np.maximum, [centre + half for centre, half in zip(centres, halves, strict=True)]),
    )


def _joint_mm(shaft: Shaft, bodies: Sequence[Body], beyond: bool) -> Point:
    """The point on a shaft that is half a gap beyond the bodies, or half a gap before them."""
    low_mm, high_mm = extent_mm(bodies, shaft.axis)
    joint_mm = list(shaft.through_mm)
    joint_mm[AXES.index(shaft.axis)] = high_mm + STAGE_GAP_MM / 2 if beyond else low_mm - STAGE_GAP_MM / 2
    return point(joint_mm)


def place(scheme: Scheme, number: int, stage: AnyStage, g: Geometry) -> Placed:
    """The stage in one slot of a scheme, counted from 0."""
    slot, following = scheme.slots[number], scheme.slots[number + 1 : number + 2]
    own_bodies, turned = stage.bodies(g), Placement(slot.turn)
    bodies = [turned.body(body) for body in own_bodies]
    input_shaft, output_shaft = map(turned.shaft, stage.shafts(g))
    joints_mm = [_joint_mm(input_shaft, bodies, slot.folded)] if number else []
    joints_mm += [_joint_mm(output_shaft, bodies, not after.folded) for after in following]
    placement = Placement(slot.turn, point([-mm for mm in joints_mm[0]])) if joints_mm else turned
    step_mm = moved(joints_mm[1], placement.shift_mm) if joints_mm[1:] else ORIGIN
    bodies = [placement.body(body) for body in own_bodies]
    lows_mm, highs_mm = zip(*(extent_mm(bodies, axis) for axis in AXES), strict=True)
    roots_mm = [body.centre_mm[2] - body.root_mm / 2 for body in bodies if body.root_mm is not None]
    return Placed(
        low_mm=point(lows_mm),
        high_mm=point(highs_mm),
        step_low_mm=step_mm,
        step_high_mm=step_mm,
        placement=placement,
        lowest_root_mm=reduce(np.minimum, roots_mm) if roots_mm else lows_mm[2],
        # By the convention of `Stage.bodies`, the first is on the input shaft and the last on the output.
        input_radius_mm=bodies[0].diameter_mm / 2,
        output_radius_mm=bodies[-1].diameter_mm / 2,
    )


def joints_mm(steps_mm: Sequence[Point]) -> list[Point]:
    """Each stage's own joint in the gearbox's frame, from each stage's step."""
    joints = [ORIGIN]
    for step_mm in steps_mm[:-1]:
        joints.append(moved(joints[-1], step_mm))
    return joints


def corners_mm(reaches: Sequence[Reach]) -> tuple[Point, Point]:
    """The lowest and the highest corner of the box around all the stages."""
    lows = map(moved, [r.low_mm for r in reaches], joints_mm([r.step_low_mm for r in reaches]))
    highs = map(moved, [r.high_mm for r in reaches], joints_mm([r.step_high_mm for r in reaches]))
    return (
        point([reduce(np.minimum, along) for along in zip(*lows, strict=True)]),
        point([reduce(np.maximum, along) for along in zip(*highs, strict=True)]),
    )


def placements(placed: Sequence[Placed]) -> list[Placement]:
    """What takes each stage into the gearbox's frame."""
    joints = joints_mm([each.step_low_mm for each in placed])
    return [
        Placement(each.placement.turn, moved(each.placement.shift_mm, joint_mm))
        for each, joint_mm in zip(placed, joints, strict=True)
    ]


def lowest_roots_mm(placed: Sequence[Placed]) -> list[Floats]:
    """The height of each stage's lowest root circle in the gearbox."""
    joints = joints_mm([each.step_low_mm for each in placed])
    return [each.lowest_root_mm + joint_mm[2] for each, joint_mm in zip(placed, joints, strict=True)]


def immersion_difference_mm(placed: Sequence[Placed]) -> Floats:
    """How far apart in height the stages' lowest root circles are, so how well one oil bath serves them."""
    roots_mm = lowest_roots_mm(placed)
    return reduce(np.maximum, roots_mm) - reduce(np.minimum, roots_mm)
