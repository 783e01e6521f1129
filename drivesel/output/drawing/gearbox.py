"""A gearbox as solids, with its main sizes and what a designer must see to."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from drivesel.api.drive import Drive
from drivesel.members.shapes import AXES, Body, Shaft
from drivesel.messages import Message, has_text
from drivesel.output.drawing.plain_shafts import plain_shafts
from drivesel.output.drawing.solids import (
    SAME_PLACE_MM,
    Layer,
    Machine,
    Size,
    Solid,
    Span,
    along,
    at,
    cylinder,
    is_on,
    span_mm,
)
from drivesel.output.drawing.views import View, two_views
from drivesel.output.housing import Housing
from drivesel.trains.overall import BOX_FEET, ROUND_FLANGE

HARDWARE = {"shaft": Layer.shafts, "bearing": Layer.bearings, "boss": Layer.housing}
CUT_ON = {"spiroid_worm": "satellite_shaft"}  # gears that the parts list has under another name
STANDS_FREE_MM = 1.0  # a part that is further from the wall is not held by it
END_ON = {"x": "left", "y": "front", "z": "above"}  # the view along each axis


class End(NamedTuple):
    """The outermost step of a shaft, and the way that it points along its axis."""

    body: Body
    way: int


def gearbox(drive: Drive) -> Machine:
    housing = Housing.of(drive)
    hardware = drive.hardware or plain_shafts(drive, housing)
    gears = list(_gears(drive))
    solids = [*gears, *(_fitted(body, drive, gears) for body in hardware)]
    machine = Machine(solids, _axes(drive, solids), [], list(_remarks(drive, housing)), housing)
    overall_mm = _overall_mm(drive, housing, [body for body in hardware if body.name == "boss"])
    sizes = [*_walls(housing), *_overall_sizes(overall_mm, housing), *_centre_distances(drive)]
    for end, way in shaft_ends(drive, machine):
        sizes += _end_sizes(end, way, two_views([machine])[end.axis == "y"])
    return machine._replace(sizes=sizes, overall_mm=overall_mm)


def _gears(drive: Drive) -> Iterator[Solid]:
    for number, (bodies, parts) in enumerate(zip(drive.bodies, drive.parts, strict=True), 1):
        pitches_mm = {part.name: part.diameter_mm for part in parts}
        for body in bodies:
            pitch_mm = None if body.root_mm is None else pitches_mm.get(CUT_ON.get(body.name, body.name))
            yield Solid(Layer.gears, body, number, pitch_mm, orbits=body.name == "planet")
        # The housing was built around these too, but they stand for room and not for metal.
        names = {body.name for body in bodies}
        yield from (Solid(Layer.swept, b, number) for b in drive.envelopes[number - 1] if b.name not in names)


def _fitted(body: Body, drive: Drive, gears: Sequence[Solid]) -> Solid:
    """A hub belongs to the stage of the nearest gear on its shaft."""
    if body.name != "hub":
        return Solid(HARDWARE[body.name], body, orbits=not any(is_on(s, body) for s, _ in drive.shafts))
    on_shaft = [gear for gear in gears if is_on(Shaft(body.axis, body.centre_mm), gear.body)]
    nearest = min(on_shaft, key=lambda gear: math.dist(gear.body.centre_mm, body.centre_mm))
    return Solid(Layer.gears, body, nearest.stage)


def _axes(drive: Drive, solids: Sequence[Solid]) -> list[Solid]:
    """For each shaft and each planet, a cylinder around all that turns about its axis."""
    shafts = [(shaft, False) for shaft, _ in drive.shafts]
    shafts += [(Shaft(s.body.axis, s.body.centre_mm), s.orbits) for s in solids if s.pitch_mm]
    axes: list[Solid] = []
    for shaft, orbits in shafts:
        if not any(is_on(shaft, axis.body) for axis in axes):
            on_it = [solid.body for solid in solids if is_on(shaft, solid.body)]
            around = cylinder("", shaft, max(b.diameter_mm for b in on_it), span_mm(on_it, shaft.axis))
            axes.append(Solid(Layer.centres, around, orbits=orbits))
    return axes


def shaft_ends(drive: Drive, box: Machine) -> Iterator[End]:
    """That of the input shaft, which points the negative way, and that of the output."""
    for (shaft, _), way in ((drive.shafts[0], -1), (drive.shafts[-1], 1)):
        steps = [s.body for s in box.solids if s.layer is Layer.shafts and is_on(shaft, s.body)]
        yield End(max(steps, key=lambda step: way * along(step.centre_mm, step.axis)), way)


def _walls(housing: Housing) -> Iterator[Size]:
    (x0, x1), (y0, y1), (z0, z1) = housing.outside_mm
    edge_z, edge_y = ((z0 + z1) / 2, (y0 + y1) / 2) if housing.is_round else (z0, y0)
    yield Size("x", (x0, y0, z0), (x1, y0, z0), ["front"], far=False, decimals=0)
    yield Size("y", (x1, y0, edge_z), (x1, y1, edge_z), ["left", "above"], far=None, decimals=0)
    yield Size("z", (x0, y0, z0), (x0, y0, z1), ["front"], far=False, decimals=0)
    floor, level = (x1, edge_y, housing.inside_mm[2][0]), (x1, edge_y, housing.oil_mm)
    yield Size("z", floor, level, ["left", "front"], far=True, decimals=0, layer=Layer.oil)


def _overall_mm(drive: Drive, housing: Housing, bosses: Sequence[Body]) -> list[Span]:
    """Where the record's overall sizes lie: around the walls with their feet or flange, and the bosses."""
    spans_mm, feet = [], ROUND_FLANGE if drive.gearbox.scheme.coaxial else BOX_FEET
    for axis, (low_mm, high_mm), (below, above) in zip(AXES, housing.outside_mm, feet, strict=True):
        reach_mm = [low_mm - below * housing.wall_mm, high_mm + above * housing.wall_mm]
        reach_mm += span_mm(bosses, axis) if bosses else ()
        spans_mm.append((min(reach_mm), max(reach_mm)))
    return spans_mm


def _overall_sizes(overall_mm: Sequence[Span], housing: Housing) -> Iterator[Size]:
    (x0, _), (y0, _), (z0, _) = overall_mm
    for axis, span, walls in zip(AXES, overall_mm, housing.outside_mm, strict=True):
        if span != walls:
            start, end = (at((x0, y0, z0), axis, mm) for mm in span)
            views = ["left", "above"] if axis == "y" else ["front"]
            yield Size(axis, start, end, views, far=False, decimals=0, minor=True)


def _centre_distances(drive: Drive) -> Iterator[Size]:
    for ((driving, _), (driven, _)), bodies in zip(pairwise(drive.shafts), drive.bodies, strict=True):
        start, end = driving.through_mm, driven.through_mm
        for planet in [body for body in bodies if body.name == "planet"][:1]:
            start, end = at(planet.centre_mm, "z", along(end, "z")), planet.centre_mm
        for axis in AXES:
            apart_mm = abs(along(end, axis) - along(start, axis))
            if axis not in (driving.axis, driven.axis) and apart_mm > SAME_PLACE_MM:
                # Where the two shafts cross, the point on the driving one is taken under the other.
                near = at(start, driving.axis, along(end, driving.axis))
                yield Size(axis, near, end, [END_ON[driven.axis]], far=axis == "x" or None)


def _end_sizes(end: Body, way: int, view: View) -> Iterator[Size]:
    """The diameter and the length of a shaft's end, in a view that shows it from the side."""
    across = view.up if end.axis == view.across else view.across
    ends = [at(end.centre_mm, end.axis, mm) for mm in span_mm([end], end.axis)]
    low_mm, high_mm = span_mm([end], across)
    tip = ends[way > 0]
    yield Size(across, at(tip, across, low_mm), at(tip, across, high_mm), [view.name], sign="Ø", minor=True)
    start, finish = (at(place, across, low_mm) for place in ends)
    yield Size(end.axis, start, finish, [view.name], minor=True)


def _remarks(drive: Drive, housing: Housing) -> Iterator[Message]:
    for kind in dict.fromkeys(drive.gearbox.scheme.kinds):
        if has_text(f"report.drawn_{kind}"):
            yield Message(f"report.drawn_{kind}")
    for boss in (body for body in drive.hardware if body.name == "boss"):
        (low_mm, high_mm), inside_mm = span_mm([boss], boss.axis), housing.inside_mm[AXES.index(boss.axis)]
        if inside_mm[0] + STANDS_FREE_MM < low_mm and high_mm < inside_mm[1] - STANDS_FREE_MM:
            yield Message("drawing.inner_boss")
            break
    bore_mm = housing.inside_mm[2][1] - housing.inside_mm[2][0]
    for number, bodies in enumerate(drive.bodies, 1):
        if any(body.name == "ring" and body.diameter_mm < bore_mm - STANDS_FREE_MM for body in bodies):
            yield Message("drawing.ring_seat", stage=number)
    if housing.oil_mm > drive.shafts[0][0].through_mm[2]:
        yield Message("report.input_under_oil")
