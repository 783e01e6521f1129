"""Where the stages stand.

Two stages in a row meet at a *joint*: a point on the shaft that they share, in the gap between them. The
first joint is the gearbox's origin. Each stage is placed against a joint of its own: the first against its
output, and the others against their input. So a stage's reach depends on that stage and its torque
alone, and the steps from joint to joint add up.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Floats
from drivesel.members.base import AnyStage, Geometry
from drivesel.members.bearing_tables import PartsDuty
from drivesel.members.shapes import AXES, Amount, Body, Point, Shaft
from drivesel.members.worm import WormPair, WormStage
from drivesel.table import Table
from drivesel.trains.scheme import Scheme
from drivesel.trains.shafts import first_sizes

STAGE_GAP_MM = 10.0  # assumed: between two stages, along the shaft that they share
NOSE_BORES = 2.0  # assumed: how far a round housing goes on around a shaft's bearings
WORM_BEARING_SHARE, WORM_BEARING_MM = 0.1, 10.0  # assumed: the room along a worm for its bearing, 0.1 d2 + 10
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
    turn: str
    shift_mm: Point  # against its own joint
    hub_mm: Floats  # the length of the output wheel's hub, if it has one
    face_mm: Floats  # and that wheel's own width
    noses_mm: tuple[Floats, Floats]  # of a round housing, around the input's and the output's bearings
    lowest_root_mm: Floats  # the height of its lowest root circle, from that joint
    input_radius_mm: Floats  # of the gear on its input shaft
    output_radius_mm: Floats

    @property
    def placement(self) -> Placement:
        return Placement(self.turn, self.shift_mm)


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


class _Room(NamedTuple):
    """What a stage's shafts need beside its gears. The bodies count only along their own axes."""

    bodies: list[Body]
    hub_mm: Floats = 0.0
    noses_mm: tuple[Floats, Floats] = (0.0, 0.0)


def _room(
    stage: AnyStage,
    g: Geometry,
    bodies: Sequence[Body],
    ends: tuple[bool, bool],
    torque_nm: Floats,
    duty: PartsDuty,
) -> _Room:
    """``ends`` says whether the stage is first, and whether last. No room shrinks as the torque rises."""
    if not stage.on_bearings:
        return _Room([])
    if stage.axes == "coaxial":
        input_mm = NOSE_BORES * first_sizes(torque_nm / g.ratio, duty).bore_mm if ends[0] else 0.0
        output_mm = NOSE_BORES * first_sizes(torque_nm, duty).bore_mm if ends[1] else 0.0
        low_mm, high_mm = extent_mm(bodies, "x")
        length_mm, middle_mm = high_mm - low_mm + input_mm + output_mm, (output_mm - input_mm) / 2
        return _Room([Body("noses", "x", 0.0, length_mm, (middle_mm, 0.0, 0.0))], 0.0, (input_mm, output_mm))
    wheel = bodies[-1]
    hub_mm = np.maximum(first_sizes(torque_nm, duty).hub_mm, wheel.length_mm)
    room = [Body("hub", wheel.axis, 0.0, hub_mm, wheel.centre_mm)]
    if isinstance(stage, WormStage) and isinstance(g, WormPair) and not ends[0]:
        # A bearing stands between the worm and the wheel that drives it.
        length_mm = stage.bearing_faces_mm(g) + WORM_BEARING_SHARE * g.d2_mm + WORM_BEARING_MM
        room.append(Body("bearing", "x", 0.0, length_mm, (-length_mm / 2, *bodies[0].centre_mm[1:])))
    return _Room(room, hub_mm)


def place(
    scheme: Scheme, number: int, stage: AnyStage, g: Geometry, torque_nm: Floats, duty: PartsDuty
) -> Placed:
    """The stage in one slot of a scheme, counted from 0, with this torque on its output."""
    slot, following = scheme.slots[number], scheme.slots[number + 1 : number + 2]
    own_bodies, turned = stage.bodies(g), Placement(slot.turn)
    room = _room(stage, g, own_bodies, (not number, not following), torque_nm, duty)
    bodies = [turned.body(body) for body in (*own_bodies, *room.bodies)]
    input_shaft, output_shaft = map(turned.shaft, stage.shafts(g))
    joints_mm = [_joint_mm(input_shaft, bodies, slot.folded)] if number else []
    joints_mm += [_joint_mm(output_shaft, bodies, not after.folded) for after in following]
    placement = Placement(slot.turn, point([-mm for mm in joints_mm[0]])) if joints_mm else turned
    step_mm = moved(joints_mm[1], placement.shift_mm) if joints_mm[1:] else ORIGIN
    bodies = [placement.body(body) for body in own_bodies]
    beside = [placement.body(body) for body in room.bodies]
    extents_mm = (extent_mm(bodies + [body for body in beside if body.axis == axis], axis) for axis in AXES)
    lows_mm, highs_mm = zip(*extents_mm, strict=True)
    roots_mm = [body.centre_mm[2] - body.root_mm / 2 for body in bodies if body.root_mm is not None]
    return Placed(
        low_mm=point(lows_mm),
        high_mm=point(highs_mm),
        step_low_mm=step_mm,
        step_high_mm=step_mm,
        turn=placement.turn,
        shift_mm=placement.shift_mm,
        hub_mm=room.hub_mm,
        face_mm=bodies[-1].length_mm,
        noses_mm=room.noses_mm,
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
