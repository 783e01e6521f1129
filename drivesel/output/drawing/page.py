"""A drive on a page: the gearbox in three views and, under it at its own scale, the whole train.

The page's units are the caller's. Its origin is the top left corner, so all on it has a negative y.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from drivesel.api.drive import Drive
from drivesel.messages import Message, number, text
from drivesel.output.drawing.gearbox import gearbox
from drivesel.output.drawing.marks import Mark, Move, Words, line
from drivesel.output.drawing.sheet import TEXT_GAP, TICK, Framed, Seen, arrange, see, sheet_box
from drivesel.output.drawing.solids import Layer, Machine
from drivesel.output.drawing.train import train
from drivesel.output.drawing.views import VIEWS, two_views

TRAIN_HEIGHT = 0.7  # over that of the gearbox's views
SCALE_BAR_WIDTH = 0.18  # at most, over that of the page
FITTING_STEPS = 12


class Page(NamedTuple):
    width: float
    height: float
    marks: list[Mark]
    words: list[Words]
    remarks: list[Message]


def page(drive: Drive, lang: str, width: float, height: float, text_height: float, small: bool) -> Page:
    """``height`` is the most for the gearbox. A ``small`` page leaves out the overall box and minor sizes."""
    box = gearbox(drive)
    around = train(drive, box)
    if small:
        box = box._replace(sizes=[size for size in box.sizes if not size.minor], overall_mm=())
    drawn = Page(width, 0.0, [], [], [*box.remarks, *(around.remarks if around else ())])
    drawn = _add(drawn, see([box], VIEWS), height, text_height, lang)
    if around:
        whole = [_plain(box), around]
        drawn = _add(drawn, see(whole, two_views([around])), TRAIN_HEIGHT * height, text_height, lang)
    return drawn


def _plain(box: Machine) -> Machine:
    """The gearbox as it shows at the scale of the whole train."""
    solids = [
        solid._replace(body=solid.body._replace(root_mm=None), pitch_mm=None)
        for solid in box.solids
        if solid.layer is not Layer.bearings
    ]
    return box._replace(solids=solids, sizes=[], axes=[], overall_mm=())


def _fit(
    seen: Sequence[Seen], width: float, height: float, text_height: float, lang: str
) -> tuple[list[Framed], float]:
    """The sheet whose text has this height on the page, and its scale there."""
    text_mm = 0.0
    for _ in range(FITTING_STEPS):
        sheet = arrange(seen, text_mm, lang)
        (left, right), (low, high) = sheet_box(sheet)
        scale = min(width / (right - left), height / (high - low))
        if text_height / scale < 1.01 * text_mm:
            break
        text_mm = text_height / scale
    return sheet, scale


def _round_length_mm(most_mm: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on that is no more than this.

    >>> _round_length_mm(340.0)
    200.0
    """
    decade = 10.0 ** math.floor(math.log10(most_mm))
    return max(step * decade for step in (1, 2, 5) if step * decade <= most_mm)


def _add(drawn: Page, seen: Sequence[Seen], height: float, text_height: float, lang: str) -> Page:
    """The page with these views under what it has, and a scale bar in their lower right corner."""
    margin = TICK * text_height
    sheet, scale = _fit(seen, drawn.width - 2 * margin, height, text_height, lang)
    (left, right), (low, high) = sheet_box(sheet)
    top = -drawn.height - (text_height if drawn.marks else margin)
    to_page = Move(((drawn.width - scale * (left + right)) / 2, top - scale * high), scale)
    marks, words = list(drawn.marks), list(drawn.words)
    for view in sheet:
        move = Move(to_page(view.shift), scale)
        marks += [mark.moved(move) for mark in view.marks]
        for dimension in view.dimensions:
            lines, figure = dimension.moved(move).drawn(text_height)
            marks.append(lines)
            words.append(figure)
    # Three views leave that corner empty.
    foot = to_page((0.0, low))[1] - (0 if len(sheet) == len(VIEWS) else 1.6 * text_height)
    bar_mm, end = _round_length_mm(SCALE_BAR_WIDTH * drawn.width / scale), drawn.width - text_height
    start = end - scale * bar_mm
    ticks = (line((x, foot - margin), (x, foot + margin)) for x in (start, end))
    marks.append(Mark(Layer.text, (line((start, foot), (end, foot)), *ticks)))
    length = f"{number(bar_mm, lang)} {text('unit.mm', lang)}"
    words.append(Words(Layer.text, ((start + end) / 2, foot + 2 * TEXT_GAP * text_height), length))
    return drawn._replace(height=2 * margin - foot, marks=marks, words=words)
