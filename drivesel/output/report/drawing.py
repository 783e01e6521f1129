"""The drawing of a drive as SVG paths in pixels. `report.css` gives each style its look."""

from __future__ import annotations

import math
from typing import NamedTuple

from drivesel.api.drive import Drive
from drivesel.messages import Message, text
from drivesel.output.drawing.marks import Circle, Mark, Polyline
from drivesel.output.drawing.page import page
from drivesel.output.drawing.solids import Layer

WIDTH, HEIGHT, TEXT_HEIGHT = 440, 400, 12
STYLES = {
    Layer.housing: "wall",
    Layer.oil: "oil",
    Layer.shafts: "shaft",
    Layer.bearings: "bearing",
    Layer.pitch: "pitch",
    Layer.swept: "swept",
    Layer.belt: "open",
    Layer.chain: "open",
    Layer.motor: "motor",
    Layer.centres: "axis",
    Layer.dimensions: "size",
    Layer.text: "size bar",
}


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


def _path(shape: Circle | Polyline) -> str:
    if isinstance(shape, Polyline):
        return "M" + " ".join(f"{x:.1f} {-y:.1f}" for x, y in shape.points) + "Z" * shape.closed
    # Half turns by exact steps, since rounding their ends would move the centre.
    (x, y), radius = shape.centre, round(shape.diameter / 2, 1)
    halves = "".join(f"a{radius} {radius} 0 0 0 {way * 2 * radius:.1f} 0" for way in (1, -1))
    return f"M{x - radius:.1f} {-y:.1f}{halves}Z"


def _style(mark: Mark) -> str:
    if mark.blank:
        return "wall blank"
    if mark.layer is Layer.roots:
        return f"s{mark.stage} root"
    if mark.layer is Layer.gears:
        return f"s{mark.stage}" + " plain" * (not mark.toothed)
    if mark.layer is Layer.oil and not mark.filled:
        return "level"
    hollow = not mark.filled and mark.layer in (Layer.housing, Layer.bearings, Layer.belt, Layer.chain)
    return STYLES[mark.layer] + " hollow" * hollow


def draw(drive: Drive, lang: str) -> Drawing:
    drawn = page(drive, lang, WIDTH, HEIGHT, TEXT_HEIGHT, small=True)
    shapes: list[Shape] = []
    for mark in drawn.marks:
        named = mark.part and mark.layer is not Layer.swept
        name = text(f"part.{mark.part}", lang) if named else ""
        shape = Shape(_style(mark), "".join(map(_path, mark.shapes)), name)
        # Lines of one style in a row are one path, which keeps the page small.
        if shapes and not mark.filled and (shapes[-1].style, shapes[-1].name) == (shape.style, name):
            shape = shape._replace(path=shapes.pop().path + shape.path)
        shapes.append(shape)
    labels = [
        Label("size depth" if layer is Layer.oil else STYLES[layer], x, -y, words, upright)
        for layer, (x, y), words, upright in drawn.words
    ]
    return Drawing(WIDTH, math.ceil(drawn.height), shapes, labels, drawn.remarks)
