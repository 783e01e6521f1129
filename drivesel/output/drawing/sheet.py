"""Views side by side in millimetres, with their dimensions in rows around them.

Dimensions take room by the height of their figures, so a sheet is laid out for one height of text.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from drivesel.messages import number
from drivesel.output.drawing.marks import Box, Mark, Move, Point, Words, box_around, box_of, line
from drivesel.output.drawing.solids import Layer, Machine, Size, Span, along
from drivesel.output.drawing.views import ABOVE, FRONT, LEFT, View, marks

# In heights of the text.
FIRST_ROW, ROW, BETWEEN_VIEWS, LETTER, TEXT_GAP, TICK = 0.7, 1.45, 1.2, 0.6, 0.25, 0.28


class Dimension(NamedTuple):
    """From two points to a dimension line, which runs through ``base``, level or upright."""

    layer: Layer
    start: Point
    end: Point
    base: Point
    upright: bool
    sign: str
    decimals: int
    text: str

    def moved(self, move: Move) -> Dimension:
        return self._replace(start=move(self.start), end=move(self.end), base=move(self.base))

    def drawn(self, text_height: float) -> tuple[Mark, Words]:
        """For a medium that has no dimensions of its own: its lines with their ticks, and its figure."""
        (x, y), tick, gap = self.base, TICK * text_height, TEXT_GAP * text_height
        feet = [(x, p[1]) if self.upright else (p[0], y) for p in (self.start, self.end)]
        ticks = [line((a - tick, b - tick), (a + tick, b + tick)) for a, b in feet]
        lines = (line(*feet), line(self.start, feet[0]), line(self.end, feet[1]), *ticks)
        place = (x - gap, y) if self.upright else (x, y + gap)
        return Mark(Layer.dimensions, lines), Words(self.layer, place, self.text, self.upright)


class Seen(NamedTuple):
    """A view in its own frame. Each size comes with the box that it stands outside."""

    view: View
    marks: list[Mark]
    box: Box
    sizes: list[tuple[Size, Box]]


class Framed(NamedTuple):
    """A view with its dimensions and the box around both, and the shift that takes it onto the sheet."""

    view: View
    marks: list[Mark]
    dimensions: list[Dimension]
    box: Box
    shift: Point = (0.0, 0.0)


def see(machines: Sequence[Machine], views: Sequence[View]) -> list[Seen]:
    """The machines together, from each side. The sizes of each stand around it and those before it."""
    names, seen = [view.name for view in views], []
    for view in views:
        found: list[Mark] = []
        sizes: list[tuple[Size, Box]] = []
        for machine in machines:
            found += marks(machine, view)
            box = box_of(found)
            homes = [(size, next((n for n in size.views if n in names), None)) for size in machine.sizes]
            sizes += [(size, box) for size, home in homes if home == view.name]
        seen.append(Seen(view, found, box, sizes))
    return seen


def figure(size: Size, lang: str) -> str:
    mm = round(abs(along(size.end, size.axis) - along(size.start, size.axis)), size.decimals)
    return size.sign + number(mm, lang, ".10g")


def _dimensions(seen: Seen, text_mm: float, lang: str) -> Iterator[tuple[Dimension, Box]]:
    """Each with the room that it takes. The shortest come first, and each takes the first free row."""
    taken: dict[tuple[Box, bool, bool, int], list[Span]] = defaultdict(list)
    for size, box in sorted(
        seen.sizes, key=lambda s: abs(along(s[0].end, s[0].axis) - along(s[0].start, s[0].axis))
    ):
        start, end, words = seen.view.point(size.start), seen.view.point(size.end), figure(size, lang)
        upright = size.axis == seen.view.up
        run, off = int(upright), int(not upright)
        far = start[off] + end[off] > sum(box[off]) if size.far is None else size.far
        if start[run] > end[run]:  # CAD would hang the figure under the line
            start, end = end, start
        middle = (start[run] + end[run]) / 2
        half = max(abs(end[run] - start[run]), (len(words) + 0.5) * LETTER * text_mm) / 2 - 1e-6
        row = 0
        while any(
            low < middle + half and middle - half < high for low, high in taken[box, upright, far, row]
        ):
            row += 1
        taken[box, upright, far, row].append((middle - half, middle + half))
        # A figure stands over its line or to the left of it: on two sides, between the line and the view.
        inwards = far == upright
        out_mm = (FIRST_ROW + ROW * row + inwards * (1 - TEXT_GAP)) * text_mm
        line_mm = box[off][1] + out_mm if far else box[off][0] - out_mm
        reach_mm = line_mm + (1 if far else -1) * text_mm * (TICK if inwards else 1 + TEXT_GAP)
        base = (line_mm, middle) if upright else (middle, line_mm)
        spans = (middle - half, middle + half), (reach_mm, reach_mm)
        room = (spans[1], spans[0]) if upright else spans
        yield Dimension(size.layer, start, end, base, upright, size.sign, size.decimals, words), room


def arrange(seen: Sequence[Seen], text_mm: float, lang: str, gap: float = BETWEEN_VIEWS) -> list[Framed]:
    """The front view keeps its place, with that from the left to its right, and that from above under it."""
    framed = {}
    for each in seen:
        placed = list(_dimensions(each, text_mm, lang))
        boxes = [each.box, *(room for _, room in placed)]
        box = box_around(corner for box in boxes for corner in zip(*box, strict=True))
        framed[each.view] = Framed(each.view, each.marks, [dimension for dimension, _ in placed], box)
    (_, right), (low, _) = framed[FRONT].box
    if left := framed.get(LEFT):
        framed[LEFT] = left._replace(shift=(right + gap * text_mm - left.box[0][0], 0.0))
    if above := framed.get(ABOVE):
        framed[ABOVE] = above._replace(shift=(0.0, low - gap * text_mm - above.box[1][1]))
    return list(framed.values())


def sheet_box(sheet: Sequence[Framed]) -> Box:
    return box_around(Move(view.shift)(corner) for view in sheet for corner in zip(*view.box, strict=True))
