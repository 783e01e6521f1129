"""A gearbox to scale in three views, first-angle as ГОСТ 2.305 has them: front, from the left, from above.

Bodies are drawn as if of glass, the smaller over the larger. Every shape is an SVG path, in pixels.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from drivesel.api.drive import Drive
from drivesel.members.shapes import AXES, Body
from drivesel.messages import Message, has_text, number, text
from drivesel.output.housing import Housing
from drivesel.output.report.shafts import shaft_bodies
from drivesel.trains.layout import extent_mm

WIDTH, HEIGHT = 440, 400
LEFT, RIGHT, TOP, BOTTOM, BETWEEN = 36, 34, 10, 8, 42  # margins, with room for the dimensions
DIMENSION_OFFSET, TICK, AXIS_OVERRUN, TEXT_GAP, TEXT_HEIGHT = 12, 4, 5, 4, 10
LONGEST_SCALE_BAR = 80
SPHERES = ("ball", "roller")  # round from every side

Span = tuple[float, float]


class Shape(NamedTuple):
    style: str
    path: str
    name: str = ""


class Label(NamedTuple):
    style: str
    x: float
    y: float
    words: str
    upright: bool = False


class Drawing(NamedTuple):
    """``notes`` say what the layout shows and a designer must see to."""

    width: float
    height: float
    shapes: list[Shape]
    labels: list[Label]
    notes: list[Message]


@dataclass(frozen=True)
class View:
    """The axes that run across and up the page, where their zeros fall, and their pixels to a mm."""

    across: str
    up: str
    zero: tuple[float, float]
    scale: tuple[float, float]

    def x(self, mm: float) -> float:
        return self.zero[0] + self.scale[0] * mm

    def y(self, mm: float) -> float:
        return self.zero[1] - self.scale[1] * mm

    def box(self, spans: dict[str, Span]) -> str:
        (left, right), (low, high) = map(self.x, spans[self.across]), map(self.y, spans[self.up])
        return f"M{left:.1f} {low:.1f}H{right:.1f}V{high:.1f}H{left:.1f}Z"

    def outline(self, body: Body, diameter_mm: float) -> str:
        """A cylinder of this diameter in the body's place: a circle end on, and else a rectangle."""
        cylinder = [body._replace(diameter_mm=diameter_mm)]
        spans = {axis: extent_mm(cylinder, axis) for axis in (self.across, self.up)}
        if body.axis in spans and body.name not in SPHERES:
            return self.box(spans)
        x, radius = self.x(sum(spans[self.across]) / 2), self.scale[1] * diameter_mm / 2
        low, high = (self.y(mm) for mm in spans[self.up])
        # Quarter turns, since rounding the ends of a half turn would move its centre.
        middle, quarter = (low + high) / 2, f"A{radius:.1f} {radius:.1f} 0 0 0 "
        ends = ((x + radius, middle), (x, high), (x - radius, middle), (x, low))
        return f"M{x:.1f} {low:.1f}" + "".join(f"{quarter}{a:.1f} {b:.1f}" for a, b in ends) + "Z"

    def centre_line(self, shaft: Body) -> str:
        """Along the shaft, or a cross on its end."""
        (left, right), (low, high) = (
            sorted(map(place, extent_mm([shaft], axis)))
            for place, axis in ((self.x, self.across), (self.y, self.up))
        )
        level = f"M{left - AXIS_OVERRUN:.1f} {(low + high) / 2:.1f}H{right + AXIS_OVERRUN:.1f}"
        plumb = f"M{(left + right) / 2:.1f} {low - AXIS_OVERRUN:.1f}V{high + AXIS_OVERRUN:.1f}"
        return level * (shaft.axis != self.up) + plumb * (shaft.axis != self.across)


def _swept(drive: Drive) -> Iterator[Body]:
    """Bodies that the housing was built around, but that stand for room and not for metal."""
    for envelopes, drawn in zip(drive.envelopes, drive.bodies, strict=True):
        names = {body.name for body in drawn}
        yield from (body for body in envelopes if body.name not in names)


def _view_shapes(
    view: View, drive: Drive, housing: Housing, shafts: list[Body], lang: str
) -> Iterator[Shape]:
    inside = dict(zip(AXES, housing.inside_mm, strict=True))
    yield Shape("wall", view.box(dict(zip(AXES, housing.outside_mm, strict=True))) + view.box(inside))
    if view.up == "z":
        yield Shape("oil", view.box(inside | {"z": (inside["z"][0], housing.oil_mm)}))
    end_on = [shaft for shaft in shafts if shaft.axis not in (view.across, view.up)]
    for shaft in shafts:
        if shaft not in end_on:
            yield Shape("shaft", view.outline(shaft, shaft.diameter_mm))
    staged = [(f"s{n}", body) for n, bodies in enumerate(drive.bodies, 1) for body in bodies]
    staged += [("shaft", shaft) for shaft in end_on]
    for style, body in sorted(staged, key=lambda each: -each[1].diameter_mm):
        bore = view.outline(body, body.bore_mm) if body.bore_mm else ""
        name = "" if body in end_on else text(f"part.{body.name}", lang)
        plain = " plain" if name and body.root_mm is None else ""
        yield Shape(style + plain, view.outline(body, body.diameter_mm) + bore, name)
        if body.root_mm is not None:
            yield Shape(f"{style} root", view.outline(body, body.root_mm))
    for body in _swept(drive):
        yield Shape("swept", view.outline(body, body.diameter_mm))
    yield Shape("axis", "".join(map(view.centre_line, shafts)))
    if view.up == "z":
        left, right = map(view.x, inside[view.across])
        yield Shape("level", f"M{left:.1f} {view.y(housing.oil_mm):.1f}H{right:.1f}")


def _level_size(style: str, ends: Span, y: float, words: str) -> tuple[Shape, Label]:
    """A dimension line across the page, with its figure under it."""
    ticks = "".join(f"M{x:.1f} {y - TICK:.1f}v{2 * TICK}" for x in ends)
    line = Shape(style, f"M{ends[0]:.1f} {y:.1f}H{ends[1]:.1f}{ticks}")
    return line, Label(style, sum(ends) / 2, y + TEXT_GAP + TEXT_HEIGHT + 1, words)


def _upright_size(style: str, ends: Span, x: float, words: str, right: bool = False) -> tuple[Shape, Label]:
    ticks = "".join(f"M{x - TICK:.1f} {y:.1f}h{2 * TICK}" for y in ends)
    line = Shape(style, f"M{x:.1f} {ends[0]:.1f}V{ends[1]:.1f}{ticks}")
    text_x = x + TEXT_GAP + TEXT_HEIGHT + 1 if right else x - TEXT_GAP - 1
    return line, Label(style, text_x, sum(ends) / 2, words, upright=True)


def _round_length_mm(most_mm: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on that is no more than this.

    >>> _round_length_mm(340.0)
    200.0
    """
    decade = 10.0 ** math.floor(math.log10(most_mm))
    return max(step * decade for step in (1, 2, 5) if step * decade <= most_mm)


def draw(drive: Drive, lang: str) -> Drawing:
    housing = Housing.of(drive)
    shafts, overhung = shaft_bodies(drive, housing)
    walls = housing.outside_mm
    reaches = [(*extent_mm(shafts, axis), *span) for axis, span in zip(AXES, walls, strict=True)]
    (x0, x1), (y0, y1), (z0, z1) = ((float(min(reach)), float(max(reach))) for reach in reaches)
    scale = min(
        (WIDTH - LEFT - RIGHT - BETWEEN) / (x1 - x0 + y1 - y0),
        (HEIGHT - TOP - BOTTOM - BETWEEN) / (z1 - z0 + y1 - y0),
    )
    left = LEFT + (WIDTH - LEFT - RIGHT - BETWEEN - scale * (x1 - x0 + y1 - y0)) / 2
    front = View("x", "z", (left - scale * x0, TOP + scale * z1), (scale, scale))
    side = View("y", "z", (front.x(x1) + BETWEEN + scale * y1, front.zero[1]), (-scale, scale))
    above = View("x", "y", (front.zero[0], front.y(z0) + BETWEEN + scale * y1), (scale, scale))
    shapes = [s for view in (front, side, above) for s in _view_shapes(view, drive, housing, shafts, lang)]

    length, width, height = (number(high - low, lang, ".0f") for low, high in walls)
    under, foot = front.y(z0) + DIMENSION_OFFSET, above.y(y0)
    oil = (side.y(housing.inside_mm[2][0]), side.y(housing.oil_mm))
    bar_mm, corner = _round_length_mm(LONGEST_SCALE_BAR / scale), side.x(y0)
    bar = f"{number(bar_mm, lang)} {text('unit.mm', lang)}"
    sizes = [
        _level_size("size", (front.x(walls[0][0]), front.x(walls[0][1])), under, length),
        _level_size("size", (side.x(walls[1][0]), side.x(walls[1][1])), under, width),
        _upright_size("size", (front.y(walls[2][0]), front.y(walls[2][1])), left - DIMENSION_OFFSET, height),
        _upright_size(
            "size depth", oil, corner + DIMENSION_OFFSET, number(housing.oil_level_mm, lang, ".0f"), True
        ),
        _level_size("size bar", (corner - scale * bar_mm, corner), foot - TEXT_GAP - TEXT_HEIGHT, bar),
    ]
    shapes += [line for line, _ in sizes]
    remarks = {
        f"drawn_{stage.kind}": has_text(f"report.drawn_{stage.kind}") for stage in drive.gearbox.stages
    }
    remarks |= {"overhung": overhung, "input_under_oil": housing.oil_mm > shafts[0].centre_mm[2]}
    notes = [Message(f"report.{name}") for name, holds in remarks.items() if holds]
    return Drawing(WIDTH, math.ceil(foot + BOTTOM), shapes, [label for _, label in sizes], notes)
