"""What is drawn, in the gearbox's frame and in millimetres."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple, TypeAlias

from drivesel.members.shapes import AXES, Body, Shaft
from drivesel.messages import Message
from drivesel.output.housing import Housing

Span: TypeAlias = tuple[float, float]
Place: TypeAlias = tuple[float, float, float]

SAME_PLACE_MM = 1e-6


class Layer(StrEnum):
    """The values are the names in a DXF file."""

    housing = "HOUSING"
    overall = "OVERALL"
    oil = "OIL"
    shafts = "SHAFTS"
    bearings = "BEARINGS"
    gears = "GEARS"
    roots = "ROOT_CIRCLES"
    pitch = "PITCH_CIRCLES"
    swept = "SWEPT"
    belt = "BELT"
    chain = "CHAIN"
    motor = "MOTOR"
    centres = "CENTRE_LINES"
    dimensions = "DIMENSIONS"
    text = "TEXT"


class Solid(NamedTuple):
    """``stage`` counts from 1, and is 0 for what belongs to none."""

    layer: Layer
    body: Body
    stage: int = 0
    pitch_mm: float | None = None
    orbits: bool = False  # a planet or its bearing, about the x axis


class Loop(NamedTuple):
    """A belt or a chain, on the pitch circles of two wheels."""

    small: Solid
    large: Solid
    name: str


class Size(NamedTuple):
    """The distance between two points along one axis.

    It stands in the first of ``views`` that is drawn, and on its ``far`` side (the top or the right) or its
    near one. Without a side, it takes the one that its points are nearer to. A small picture leaves out
    the ``minor`` ones.
    """

    axis: str
    start: Place
    end: Place
    views: Sequence[str]
    far: bool | None = None
    sign: str = ""
    decimals: int = 2
    layer: Layer = Layer.dimensions
    minor: bool = False


class Machine(NamedTuple):
    """A gearbox, or what stands around one. ``axes`` are cylinders that show only by their centre lines."""

    solids: Sequence[Solid]
    axes: Sequence[Solid]
    sizes: Sequence[Size]
    remarks: Sequence[Message]
    housing: Housing | None = None
    loops: Sequence[Loop] = ()
    overall_mm: Sequence[Span] = ()  # the box that holds bosses and feet too


def span_mm(bodies: Iterable[Body], axis: str) -> Span:
    """The least and the greatest coordinate that the bodies reach along an axis."""
    along = AXES.index(axis)
    halves = [(b.centre_mm[along], (b.length_mm if b.axis == axis else b.diameter_mm) / 2) for b in bodies]
    return min(mm - half for mm, half in halves), max(mm + half for mm, half in halves)


def at(place: Place, axis: str, mm: float) -> Place:
    """The place with one coordinate changed.

    >>> at((1.0, 2.0, 3.0), "y", 5.0)
    (1.0, 5.0, 3.0)
    """
    x, y, z = (mm if each == axis else old for each, old in zip(AXES, place, strict=True))
    return x, y, z


def along(place: Place, axis: str) -> float:
    return place[AXES.index(axis)]


def is_on(shaft: Shaft, body: Body) -> bool:
    """Whether the body turns about this axis."""
    offsets = (along(body.centre_mm, a) - along(shaft.through_mm, a) for a in AXES if a != shaft.axis)
    return body.axis == shaft.axis and all(abs(mm) < SAME_PLACE_MM for mm in offsets)


def cylinder(name: str, shaft: Shaft, diameter_mm: float, ends_mm: Span) -> Body:
    """On this axis, between two coordinates along it."""
    centre_mm = at(shaft.through_mm, shaft.axis, sum(ends_mm) / 2)
    return Body(name, shaft.axis, diameter_mm, abs(ends_mm[1] - ends_mm[0]), centre_mm)
