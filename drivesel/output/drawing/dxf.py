"""The layout as a DXF file: two views in model space, in millimetres at 1:1, on named layers.

The front view keeps the gearbox's own x and z as its coordinates.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from drivesel.api.drive import Drive
from drivesel.messages import Message, harmless, text
from drivesel.output.drawing.gearbox import gearbox
from drivesel.output.drawing.marks import Circle, Mark, Move
from drivesel.output.drawing.sheet import TEXT_GAP, Dimension, arrange, see, sheet_box
from drivesel.output.drawing.solids import Layer, Machine
from drivesel.output.drawing.train import train
from drivesel.output.drawing.views import two_views
from drivesel.storage.files import replacing
from drivesel.version import __version__

if TYPE_CHECKING:
    from ezdxf.document import Drawing
    from ezdxf.layouts.layout import Modelspace

VERSION = "R2010"  # its text is UTF-8
STYLE = "DRIVESEL"  # of text and of dimensions
TEXT_HEIGHTS_MM = (2.5, 3.5, 5.0, 7.0, 10.0, 14.0, 20.0, 28.0, 40.0)  # ГОСТ 2.304
TEXT_SHARE, TRAIN_SHARE = 1 / 55, 1 / 180  # of the gearbox's longest side, and of a whole train's length
LINE_OVER_CAPITALS = 1.4  # CAD gives the height of the capitals, and a sheet that of the line
BETWEEN_VIEWS, LEGEND_WIDTH = 4, 90  # in heights of the text
# Dashes and gaps, in heights of the text.
LINE_TYPES = {"CENTER": (4.0, -0.5, 0.3, -0.5), "DASHED": (1.5, -0.6)}
# The AutoCAD colour, the line type, and the line's width in hundredths of a millimetre.
LAYERS = {
    Layer.housing: (7, "Continuous", 50),
    Layer.overall: (8, "DASHED", 18),
    Layer.oil: (32, "DASHED", 25),
    Layer.shafts: (7, "Continuous", 50),
    Layer.bearings: (6, "Continuous", 35),
    Layer.gears: (150, "Continuous", 50),
    Layer.roots: (150, "Continuous", 18),
    Layer.pitch: (1, "CENTER", 18),
    Layer.swept: (8, "DASHED", 18),
    Layer.belt: (30, "Continuous", 50),
    Layer.chain: (30, "Continuous", 50),
    Layer.motor: (8, "DASHED", 25),
    Layer.centres: (1, "CENTER", 18),
    Layer.dimensions: (94, "Continuous", 18),
    Layer.text: (7, "Continuous", 25),
}
_ESCAPES = str.maketrans({"\\": "\\\\{}", "{": "\\{", "}": "\\}", "^": "^ "})


def literal(words: str) -> str:
    r"""One line of MTEXT that shows these very words.

    An empty group parts what CAD would read as a code: ``%%d``, ``\U+00B0``, or a field's ``%<``.

    >>> print(literal(r"50%%d {\P}"))
    50%{}%d \{\\{}P\}
    """
    return re.sub("%(?=[%<])", "%{}", " ".join(harmless(words).split()).translate(_ESCAPES))


def write_dxf(drive: Drive, path: Path, lang: str = "en") -> None:
    document = layout(drive, lang)
    with replacing(path) as draft:
        document.saveas(draft)


def layout(drive: Drive, lang: str = "en") -> Drawing:
    from ezdxf import zoom

    box = gearbox(drive)
    machines = [box, *filter(None, [train(drive, box)])]
    seen = see(machines, two_views(machines))
    longest_mm = max(high - low for low, high in box.overall_mm)
    wanted_mm = max(TEXT_SHARE * longest_mm, *(TRAIN_SHARE * (s.box[0][1] - s.box[0][0]) for s in seen))
    text_mm = min(TEXT_HEIGHTS_MM, key=lambda mm: abs(math.log(mm / wanted_mm)))
    sheet = arrange(seen, LINE_OVER_CAPITALS * text_mm, lang, BETWEEN_VIEWS)
    document = _empty(text_mm, lang)
    space = document.modelspace()
    for view in sheet:
        # A whole number of millimetres, so that the second view's coordinates are as round as the first's.
        move = Move((round(view.shift[0]), round(view.shift[1])))
        _add_marks(space, [mark.moved(move) for mark in view.marks])
        for dimension in view.dimensions:
            _add_dimension(space, dimension.moved(move))

    (left, right), (low, high) = sheet_box(sheet)
    lines, width_mm = list(_legend(drive, machines, lang)), max(right - left, LEGEND_WIDTH * text_mm)
    place = {"insert": (left, low - 3 * text_mm), "width": width_mm, "char_height": text_mm}
    space.add_mtext("\\P".join(map(literal, lines)), {"layer": Layer.text.value, "style": STYLE} | place)
    corners = (left, low - (6 + 2 * len(lines)) * text_mm, 0), (left + width_mm, high, 0)
    space.reset_extents(*corners)
    zoom.window(space, *corners)
    return document


def _empty(text_mm: float, lang: str) -> Drawing:
    from ezdxf import units
    from ezdxf.filemanagement import new

    document = new(VERSION, units=units.MM)
    document.header["$LWDISPLAY"] = 1
    document.styles.add(STYLE, font="arial.ttf")
    for name, dashes in LINE_TYPES.items():
        document.linetypes.add(name, [text_mm * mm for mm in (sum(map(abs, dashes)), *dashes)])
    for layer, (colour, line_type, width) in LAYERS.items():
        document.layers.add(layer.value, color=colour, linetype=line_type, lineweight=width)
    style = {"dimtxsty": STYLE, "dimtxt": text_mm, "dimasz": text_mm, "dimgap": TEXT_GAP * text_mm}
    style |= {"dimexe": text_mm / 2, "dimexo": 0, "dimlfac": 1, "dimtad": 1, "dimtih": 0, "dimtoh": 0}
    style |= {"dimdec": 2, "dimzin": 8, "dimdsep": ord(text("note.decimal_sign", lang))}
    document.dimstyles.add(STYLE, dxfattribs=style)
    document.header["$DIMSTYLE"] = document.header["$TEXTSTYLE"] = STYLE
    return document


def _add_marks(space: Modelspace, marks: Sequence[Mark]) -> None:
    """Each shape once on its layer. Of the oil, only its level is drawn."""
    shown = (mark for mark in marks if not mark.blank and not (mark.layer is Layer.oil and mark.filled))
    for layer, shape in dict.fromkeys((mark.layer, shape) for mark in shown for shape in mark.shapes):
        on_layer = {"layer": layer.value}
        if isinstance(shape, Circle):
            space.add_circle(shape.centre, shape.diameter / 2, on_layer)
        elif shape.closed:
            space.add_lwpolyline(shape.points, close=True, dxfattribs=on_layer)
        else:
            space.add_line(shape.points[0], shape.points[1], on_layer)


def _add_dimension(space: Modelspace, dimension: Dimension) -> None:
    """CAD measures it: its figure is not typed in."""
    space.add_linear_dim(
        dimension.base,
        dimension.start,
        dimension.end,
        text="%%c<>" if dimension.sign else "<>",
        angle=90 * dimension.upright,
        dimstyle=STYLE,
        override={"dimdec": dimension.decimals},
        dxfattribs={"layer": dimension.layer.value},
    ).render()


def _legend(drive: Drive, machines: Sequence[Machine], lang: str) -> Iterator[str]:
    """What a draughtsman needs beside the views: the motor, the gears, the bearings and the warnings."""
    record = drive.record
    yield text("drawing.title", lang, id=record["id"], scheme=Message(f"scheme.{record['scheme']}"))
    if not drive.passed:
        yield text("drawing.fails", lang, checks=[check.title for check in drive.failed_checks])
    rating = Message("drive.motor", power=record["motor_power_kw"], speed=record["motor_speed_rpm"])
    yield text("drawing.motor", lang, motor=record["motor"], rating=rating)
    for number, parts in enumerate(drive.parts, 1):
        pitched = {solid.pitch_mm for solid in machines[0].solids if solid.stage == number}
        for part in parts:
            if part.module_mm and part.diameter_mm in pitched:
                sizes = {"m": part.module_mm, "z": part.teeth, "d": part.diameter_mm, "b": part.width_mm}
                yield text("drawing.gear", lang, stage=number, part=Message(f"part.{part.name}"), **sizes)
        if bearing := record.get(f"s{number}_planet_bearing"):
            yield text("drawing.planet_bearings", lang, stage=number, name=bearing)
    for number in range(1, len(drive.shafts) + 1):
        if iso := record.get(f"shaft{number}_bearing"):
            gost = record.get(f"shaft{number}_bearing_gost") or "—"
            yield text("drawing.bearings", lang, shaft=number, iso=iso, gost=gost)
    for name in ("belt", "chain"):
        if sizes := {
            key.removeprefix(f"{name}_"): v for key, v in record.items() if key.startswith(f"{name}_")
        }:
            yield text(f"drawing.{name}", lang, **sizes)
    yield from (remark.text(lang) for machine in machines for remark in machine.remarks)
    yield from (warning.text(lang) for warning in drive.notes)
    yield text("drawing.colophon", lang, version=__version__)
