"""Circles and lines in a plane, whose x runs to the right and whose y runs up."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from drivesel.output.drawing.solids import Layer, Span

Point: TypeAlias = tuple[float, float]
Box: TypeAlias = tuple[Span, Span]


class Move(NamedTuple):
    """A change of scale, and then a shift."""

    shift: Point = (0.0, 0.0)
    scale: float = 1.0

    def __call__(self, point: Point) -> Point:
        return self.shift[0] + self.scale * point[0], self.shift[1] + self.scale * point[1]


class Circle(NamedTuple):
    centre: Point
    diameter: float

    def moved(self, move: Move) -> Circle:
        return Circle(move(self.centre), move.scale * self.diameter)

    @property
    def points(self) -> tuple[Point, ...]:
        """The corners of the square around it."""
        (x, y), radius = self.centre, self.diameter / 2
        return (x - radius, y - radius), (x + radius, y + radius)


class Polyline(NamedTuple):
    points: tuple[Point, ...]
    closed: bool = False

    def moved(self, move: Move) -> Polyline:
        return Polyline(tuple(move(point) for point in self.points), self.closed)


class Mark(NamedTuple):
    """Shapes that are painted as one. Of a ``filled`` mark, a shape within another is a hole."""

    layer: Layer
    shapes: tuple[Circle | Polyline, ...]
    filled: bool = False
    stage: int = 0
    part: str = ""
    toothed: bool = False
    blank: bool = False  # an opening, which only covers what was painted before it

    def moved(self, move: Move) -> Mark:
        return self._replace(shapes=tuple(shape.moved(move) for shape in self.shapes))


class Words(NamedTuple):
    """``place`` is the middle of the base line. Upright words read from the bottom to the top."""

    layer: Layer
    place: Point
    text: str
    upright: bool = False


def line(start: Point, end: Point) -> Polyline:
    return Polyline((start, end))


def rectangle(box: Box) -> Polyline:
    (left, right), (low, high) = box
    return Polyline(((left, low), (right, low), (right, high), (left, high)), closed=True)


def box_around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return (min(xs), max(xs)), (min(ys), max(ys))


def box_of(marks: Iterable[Mark]) -> Box:
    return box_around(point for mark in marks for shape in mark.shapes for point in shape.points)
