"""Solids seen from one side, in millimetres. They are drawn as if of glass, the smaller over the larger."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from drivesel.members.shapes import AXES, Body, Shaft
from drivesel.output.drawing.marks import Box, Circle, Mark, Point, Polyline, box_around, line, rectangle
from drivesel.output.drawing.solids import (
    SAME_PLACE_MM,
    Layer,
    Loop,
    Machine,
    Place,
    Solid,
    along,
    is_on,
    span_mm,
)
from drivesel.output.housing import Housing

SPHERES = ("ball", "roller")  # round from every side
AXIS_OVERRUN_MM = 5.0
# Seen from the side, these are painted in this order, and all else between the last two.
UNDER, OVER = (Layer.housing, Layer.shafts), Layer.bearings


class View(NamedTuple):
    """The axes that run across and up the page. ``way`` is -1 if the first runs to the left."""

    name: str
    across: str
    up: str
    way: int = 1

    def faces(self, body: Body) -> bool:
        """Whether the body is seen end on."""
        return body.axis not in (self.across, self.up)

    def point(self, place: Place) -> Point:
        return self.way * along(place, self.across), along(place, self.up)

    def box(self, spans_mm: Sequence[tuple[float, float]]) -> Box:
        """From the spans along x, y and z."""
        return box_around(self.point((x, y, z)) for x, y, z in zip(*spans_mm, strict=True))

    def outline(self, body: Body, diameter_mm: float) -> Circle | Polyline:
        """A cylinder of this diameter in the body's place: a circle end on, and else a rectangle."""
        if self.faces(body) or body.name in SPHERES:
            return Circle(self.point(body.centre_mm), diameter_mm)
        return rectangle(self.box([span_mm([body._replace(diameter_mm=diameter_mm)], a) for a in AXES]))

    def side_line(self, body: Body, offset_mm: float, overrun_mm: float = 0.0) -> Polyline:
        """Along a body that is seen from the side, this far from its axis."""
        (x, y), half = self.point(body.centre_mm), body.length_mm / 2 + overrun_mm
        if body.axis == self.across:
            return line((x - half, y + offset_mm), (x + half, y + offset_mm))
        return line((x + offset_mm, y - half), (x + offset_mm, y + half))

    def trace(self, body: Body, diameter_mm: float) -> tuple[Circle | Polyline, ...]:
        """A pitch or a root cylinder: a circle end on, and else its two edges."""
        if self.faces(body):
            return (self.outline(body, diameter_mm),)
        return tuple(self.side_line(body, side * diameter_mm / 2) for side in (-1, 1))


# First-angle projection, as ГОСТ 2.305 has it.
FRONT, LEFT, ABOVE = View("front", "x", "z"), View("left", "y", "z", -1), View("above", "x", "y")
VIEWS = (FRONT, LEFT, ABOVE)


def two_views(machines: Iterable[Machine]) -> tuple[View, View]:
    """Those in which every pitch circle shows as a circle. No gear turns about the upright axis."""
    about_x = any(solid.body.axis == "x" for machine in machines for solid in machine.solids)
    return FRONT, LEFT if about_x else ABOVE


def marks(machine: Machine, view: View) -> list[Mark]:
    """In the order of painting. What would fall exactly on another mark is left out."""
    found = list(_housing(machine.housing, view)) if machine.housing else []
    found += [Mark(Layer.overall, (rectangle(view.box(machine.overall_mm)),))] if machine.overall_mm else []
    shown = [solid for solid in machine.solids if not _is_lost(solid, machine.solids, view)]
    for solid in sorted(shown, key=lambda solid: _depth(solid, view)):
        found += _solid(solid, view)
    found += [_strands(loop, view) for loop in machine.loops]
    found += [Mark(Layer.pitch, view.trace(s.body, s.pitch_mm), stage=s.stage) for s in shown if s.pitch_mm]
    axes = [axis.body for axis in machine.axes if not _is_lost(axis, (), view)]
    found += [Mark(Layer.centres, _centre_lines(body, view)) for body in axes]
    return list(dict.fromkeys(found))


def _is_lost(solid: Solid, solids: Sequence[Solid], view: View) -> bool:
    """From the side, only the planets in the main axis' plane are shown; end on, a shaft's thinnest step."""
    body = solid.body
    if solid.orbits and not view.faces(body):
        (depth,) = set(AXES) - {view.across, view.up}
        return abs(along(body.centre_mm, depth)) > SAME_PLACE_MM
    if solid.layer is not Layer.shafts or not view.faces(body):
        return False
    shaft = Shaft(body.axis, body.centre_mm)
    steps = (other.body for other in solids if other.layer is Layer.shafts and is_on(shaft, other.body))
    return any(step.diameter_mm < body.diameter_mm for step in steps)


def _depth(solid: Solid, view: View) -> tuple[int, float]:
    if solid.layer in UNDER[: 1 if view.faces(solid.body) else None]:
        return UNDER.index(solid.layer), -solid.body.diameter_mm
    return len(UNDER) + (solid.layer is OVER and not view.faces(solid.body)), -solid.body.diameter_mm


def _housing(housing: Housing, view: View) -> Iterator[Mark]:
    outside, inside = view.box(housing.outside_mm), view.box(housing.inside_mm)
    (left, right), (floor, top) = inside
    is_round = housing.is_round and view is LEFT
    centre = ((left + right) / 2, (floor + top) / 2)
    if is_round:
        walls = [Circle(centre, high - low) for (low, high), _ in (outside, inside)]
        yield Mark(Layer.housing, tuple(walls), filled=True)
    else:
        yield Mark(Layer.housing, (rectangle(outside), rectangle(inside)), filled=True)
    if view.up == "z":
        level = min(housing.oil_mm, top)
        bath = (
            _segment(centre, top - centre[1], level) if is_round else rectangle((inside[0], (floor, level)))
        )
        yield Mark(Layer.oil, (bath,), filled=True)
        ends = bath.points[-1], bath.points[0 if is_round else -2]
        yield Mark(Layer.oil, (line(*ends),))


def _segment(centre: Point, radius: float, level: float, chords: int = 16) -> Polyline:
    """The part of a circle that is under a level."""
    half_angle = math.acos(max(-1.0, min(1.0, (centre[1] - level) / radius)))
    angles = (half_angle * (2 * step / chords - 1) for step in range(chords + 1))
    points = ((centre[0] + radius * math.sin(a), centre[1] - radius * math.cos(a)) for a in angles)
    return Polyline(tuple(points), closed=True)


def _solid(solid: Solid, view: View) -> Iterator[Mark]:
    layer, body, stage = solid.layer, solid.body, solid.stage
    end_on = view.faces(body)
    if layer is Layer.bearings and not end_on:
        yield from _bearing(body, view)
        return
    outlines = tuple(view.outline(body, mm) for mm in (body.diameter_mm, body.bore_mm) if mm)
    see_through = layer in (Layer.swept, Layer.motor) or (end_on and layer in (Layer.housing, Layer.bearings))
    yield Mark(layer, outlines, not see_through, stage, body.name, body.root_mm is not None)
    if layer is Layer.housing and not end_on:
        yield Mark(layer, outlines[1:], filled=True, blank=True)
    if body.root_mm is not None:
        yield Mark(Layer.roots, view.trace(body, body.root_mm), stage=stage)


def _bearing(body: Body, view: View) -> Iterator[Mark]:
    """Its section on each side of the shaft, crossed by the diagonals, as ГОСТ 2.420 has it."""
    boxes, crosses = [], []
    for side in (-1, 1):
        (a, b), (d, c) = (
            view.side_line(body, side * mm / 2).points for mm in (body.bore_mm, body.diameter_mm)
        )
        boxes.append(Polyline((a, b, c, d), closed=True))
        crosses += [line(a, c), line(b, d)]
    yield Mark(Layer.bearings, tuple(boxes), filled=True, part=body.name)
    yield Mark(Layer.bearings, tuple(crosses))


def _centre_lines(body: Body, view: View) -> tuple[Polyline, ...]:
    """Along the body, or a cross on its end."""
    if not view.faces(body):
        return (view.side_line(body, 0.0, AXIS_OVERRUN_MM),)
    (x, y), arm = view.point(body.centre_mm), body.diameter_mm / 2 + AXIS_OVERRUN_MM
    return line((x - arm, y), (x + arm, y)), line((x, y - arm), (x, y + arm))


def _strands(loop: Loop, view: View) -> Mark:
    """The common tangents of the two pitch circles; or, from the side, the band that they make."""
    wheels = [solid.body._replace(diameter_mm=solid.pitch_mm) for solid in (loop.small, loop.large)]
    if not view.faces(wheels[0]):
        band = rectangle(view.box([span_mm(wheels, axis) for axis in AXES]))
        return Mark(loop.small.layer, (band,), part=loop.name)
    (x1, y1), (x2, y2) = centres = [view.point(wheel.centre_mm) for wheel in wheels]
    radii = [wheel.diameter_mm / 2 for wheel in wheels]
    towards, distance = math.atan2(y2 - y1, x2 - x1), math.hypot(x2 - x1, y2 - y1)
    if distance <= abs(radii[0] - radii[1]):  # a design that fails: one wheel lies within the other
        return Mark(loop.small.layer, (line(*centres),), part=loop.name)
    turn = math.acos((radii[0] - radii[1]) / distance)
    strands = (
        line(*((x + r * math.cos(a), y + r * math.sin(a)) for (x, y), r in zip(centres, radii, strict=True)))
        for a in (towards + turn, towards - turn)
    )
    return Mark(loop.small.layer, tuple(strands), part=loop.name)
