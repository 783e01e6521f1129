"""The drawing of a drive as a picture for a printed page."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING, NamedTuple

from drivesel.api.drive import Drive
from drivesel.messages import text
from drivesel.output.drawing.marks import Circle, Mark, Polyline
from drivesel.output.drawing.page import page
from drivesel.output.drawing.solids import Layer
from drivesel.output.note.document import Picture

if TYPE_CHECKING:
    from matplotlib.path import Path

WIDTH_MM, HEIGHT_MM, TEXT_MM = 170.0, 125.0, 3.0
DOTS_PER_INCH, MM_PER_INCH, TEXT_POINTS = 250, 25.4, 7.8
INK, PAPER = "#1c2733", "#ffffff"


class Pen(NamedTuple):
    """A colour may end in its opacity. The width is in points, and the dashes in widths."""

    colour: str = INK
    width: float = 0.3
    fill: str = "none"
    dashes: tuple[float, ...] = ()


CHAIN_DOTTED = (22, 5, 3, 5)
STAGES = (("#1d6fb8", "#9ec8ee"), ("#1f8a64", "#a3dcc3"), ("#8a4fb0", "#d5b8e8"))  # the report's colours
PENS = {
    Layer.housing: Pen("#4a5868", 0.6, "#ccd4dd"),
    Layer.overall: Pen("#566474", 0.3, dashes=(8, 6)),
    Layer.oil: Pen("#a86400", 0.7, "#fbe7ae"),
    Layer.shafts: Pen("#39444f", 0.6, "#a9b3be"),
    Layer.bearings: Pen(INK, 0.45, PAPER),
    Layer.pitch: Pen(dashes=CHAIN_DOTTED),
    Layer.swept: Pen("#1d6fb8", 0.4, dashes=(8, 6)),
    Layer.belt: Pen("#a8462b", 0.7, "#f0c9b880"),
    Layer.chain: Pen("#a8462b", 0.7, "#f0c9b880"),
    Layer.motor: Pen("#566474", 0.5, dashes=(8, 4)),
    Layer.centres: Pen(dashes=CHAIN_DOTTED),
    Layer.dimensions: Pen(),
    Layer.text: Pen("#566474", 0.8),
}


def _pen(mark: Mark) -> Pen:
    if mark.blank:
        return PENS[mark.layer]._replace(fill=PAPER)
    if mark.layer is Layer.oil and mark.filled:
        return PENS[Layer.oil]._replace(colour="none")
    if mark.layer in PENS:
        return PENS[mark.layer]
    colour, fill = STAGES[(mark.stage - 1) % len(STAGES)]
    if mark.layer is Layer.roots:
        return Pen(colour)
    return Pen(colour, 0.7, f"{fill}a0") if mark.toothed else Pen(colour, 0.45, f"{fill}50")


def _path(shape: Circle | Polyline, hole: bool) -> Path:
    """Matplotlib takes an outline for a hole if it runs clockwise."""
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

    if isinstance(shape, Circle):
        radius = shape.diameter / 2
        turn = Affine2D().scale(radius, -radius if hole else radius).translate(*shape.centre)
        return Path.unit_circle().transformed(turn)
    points = shape.points[::-1] if hole else shape.points
    return Path([*points, *points[: shape.closed]], closed=shape.closed)


def picture(drive: Drive, lang: str = "en") -> Picture:
    from matplotlib.figure import Figure
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path
    from matplotlib.style import context

    drawn, png = page(drive, lang, WIDTH_MM, HEIGHT_MM, TEXT_MM, small=False), io.BytesIO()
    with context("default"):  # and not the user's own settings
        figure = Figure((drawn.width / MM_PER_INCH, drawn.height / MM_PER_INCH), DOTS_PER_INCH)
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, drawn.width), ylim=(-drawn.height, 0))
        axes.set_axis_off()
        for mark in drawn.marks:
            pen = _pen(mark)
            patch = PathPatch(
                Path.make_compound_path(*(_path(shape, n > 0) for n, shape in enumerate(mark.shapes))),
                facecolor=pen.fill if mark.filled else "none",
                edgecolor=pen.colour,
                linewidth=pen.width,
                linestyle=(0, pen.dashes) if pen.dashes else "solid",
            )
            axes.add_artist(patch)
        for layer, (x, y), words, upright in drawn.words:
            label = axes.text(x, y, words, size=TEXT_POINTS, color=PENS[layer].colour, ha="center")
            label.set(rotation=90 * upright, rotation_mode="anchor", bbox={"color": PAPER, "pad": 0, "lw": 0})
        figure.savefig(png, format="png")
    remarks = [remark.text(lang) for remark in drawn.remarks]
    return Picture(png.getvalue(), text("drawing.caption", lang), remarks)
