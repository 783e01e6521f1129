"""The motor, the belt and the chain around a gearbox.

Only the sizes are calculated. That both lie level and lead away from the gearbox is one way to mount them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from drivesel.api.drive import Drive
from drivesel.members.belt import Belt
from drivesel.members.chain import Chain
from drivesel.members.shapes import AXES, Body, Shaft
from drivesel.messages import Message
from drivesel.output.drawing.gearbox import END_ON, End, shaft_ends
from drivesel.output.drawing.solids import (
    Layer,
    Loop,
    Machine,
    Size,
    Solid,
    Span,
    along,
    at,
    cylinder,
    span_mm,
)

# Assumed, since motor lists give no outline: the body's diameter and length over the shaft's height, and
# the length of the shaft's end over its diameter.
MOTOR_DIAMETER, MOTOR_LENGTH, MOTOR_END = 2.0, 3.3, 2.2
GAP_MM = 5.0  # assumed: between two coupled ends, and the least between the motor and the gearbox
WHEELS = {Layer.belt: ("pulley", "belt"), Layer.chain: ("sprocket", "chain")}


def train(drive: Drive, box: Machine) -> Machine | None:
    """None if the drive has neither a sized belt nor a sized chain."""
    ends = drive.evaluation.ends
    if ends.belt is None and ends.chain is None:
        return None
    first, last = shaft_ends(drive, box)
    taken_mm = box.overall_mm
    belt = None if ends.belt is None else _loop(Layer.belt, ends.belt, first)
    chain = None if ends.chain is None else _loop(Layer.chain, ends.chain, last)
    motor = (
        _belted_motor(drive, belt.small.body, first.way, taken_mm) if belt else _coupled_motor(drive, first)
    )
    loops = [loop for loop in (belt, chain) if loop]
    wheels = [wheel for loop in loops for wheel in (loop.small, loop.large)]

    remarks = [Message("drawing.train")]
    for wheel, end in ((belt and belt.large, first), (chain and chain.small, last)):
        if wheel:
            remarks += _remarks(wheel.body, end.body, taken_mm)
    solids = [*wheels, *(Solid(Layer.motor, body) for body in motor)]
    axes = [Solid(Layer.centres, body) for body in (*(wheel.body for wheel in wheels), *motor[:1])]
    return Machine(solids, axes, [_centre_distance(loop) for loop in loops], remarks, loops=loops)


def _level_across(axis: str) -> str:
    return "y" if axis == "x" else "x"


def _loop(layer: Layer, sized: Belt | Chain, end: End) -> Loop:
    """The gearbox carries the large pulley, or the small sprocket, on the middle of its shaft's end.

    A wheel that is wider than the end is long stands against the shoulder.
    """
    (wheel, name), driven = WHEELS[layer], layer is Layer.belt
    axis, across, width_mm = end.body.axis, _level_across(end.body.axis), float(sized.width_mm.item())
    place = end.body.centre_mm
    place = at(place, axis, along(place, axis) + end.way * max(width_mm - end.body.length_mm, 0) / 2)
    apart_mm = sized.centre_distance_mm.item()
    away = at(place, across, along(place, across) + (-apart_mm if driven else apart_mm))
    wheels = (
        ("small", sized.outside1_mm, sized.d1_mm, away if driven else place),
        ("large", sized.outside2_mm, sized.d2_mm, place if driven else away),
    )
    small, large = (
        Solid(layer, Body(f"{size}_{wheel}", axis, outside.item(), width_mm, centre), pitch_mm=pitch.item())
        for size, outside, pitch, centre in wheels
    )
    return Loop(small, large, name)


def _centre_distance(loop: Loop) -> Size:
    small, large = loop.small.body, loop.large.body
    across = _level_across(small.axis)
    return Size(across, small.centre_mm, large.centre_mm, [END_ON[small.axis]], far=True, decimals=1)


def _motor(drive: Drive, shaft: Shaft, tip_mm: float, way: int, least_end_mm: float = 0.0) -> list[Body]:
    """Its body and its shaft's end, from the end's tip towards the body. None, if its frame is not known."""
    height_mm, end_mm = drive.motor["frame_mm"], drive.motor["shaft_diameter_mm"]
    if math.isnan(height_mm + end_mm):
        return []
    face_mm = tip_mm + way * max(MOTOR_END * end_mm, least_end_mm)
    back_mm = face_mm + way * MOTOR_LENGTH * height_mm
    return [
        cylinder("motor", shaft, MOTOR_DIAMETER * height_mm, (face_mm, back_mm)),
        cylinder("motor", shaft, end_mm, (tip_mm, face_mm)),
    ]


def _coupled_motor(drive: Drive, end: End) -> list[Body]:
    body, way = end
    tip_mm = span_mm([body], body.axis)[way > 0] + way * GAP_MM
    return _motor(drive, Shaft(body.axis, body.centre_mm), tip_mm, way)


def _belted_motor(drive: Drive, pulley: Body, way: int, taken_mm: Sequence[Span]) -> list[Body]:
    """Beside the gearbox if there is room for it, and else on the other side of the belt."""
    shaft, faces_mm = Shaft(pulley.axis, pulley.centre_mm), span_mm([pulley], pulley.axis)
    beside, beyond = (
        _motor(drive, shaft, faces_mm[w < 0], w, pulley.length_mm + GAP_MM) for w in (-way, way)
    )
    across = _level_across(pulley.axis)
    clear = beside and span_mm(beside, across)[1] + GAP_MM <= taken_mm[AXES.index(across)][0]
    return beside if clear else beyond


def _remarks(wheel: Body, end: Body, taken_mm: Sequence[Span]) -> Iterator[Message]:
    part = Message(f"part.{wheel.name}")
    if (below_mm := taken_mm[2][0] - span_mm([wheel], "z")[0]) >= 1:
        yield Message("drawing.below_base", part=part, depth=below_mm)
    if wheel.length_mm > end.length_mm:
        yield Message("drawing.wider_than_end", part=part, width=wheel.length_mm, length=end.length_mm)
