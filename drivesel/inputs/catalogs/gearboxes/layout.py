"""Bringing a supplier's layout to one row for each size, ratio and input speed.

A title or a subheading may state what holds for the rows below it. That is put into columns of its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from drivesel.inputs.catalogs.gearboxes import words as said
from drivesel.inputs.catalogs.gearboxes.across import Across
from drivesel.inputs.catalogs.gearboxes.heads import (
    TORQUE,
    Facts,
    Head,
    HeadReader,
    cell_at,
    is_lone,
    joined_words,
)
from drivesel.inputs.tables import Cell
from drivesel.inputs.tables.grid import Grid, Line, as_text


class Layout:
    """Reshapes each grid of one file, and remembers what it found."""

    def __init__(self) -> None:
        self._reader = HeadReader()
        self.titles: list[str] = []
        self.stated: dict[str, list[Cell]] = {}  # what titles and subheadings gave, by column
        self.across = False
        self.skipped: list[int] = []

    def __call__(self, grid: Grid) -> Grid:
        span = self._reader.span(grid.lines)
        if span is None:
            return grid
        above, band, body = grid.lines[: span.start], grid.lines[span], grid.lines[span.stop :]
        if len(body) > 1 and _numbers_columns(body[0][1]):
            self.skipped.append(body.pop(0)[0])
        titles = [grid.worksheet, *(joined_words(cells) for _, cells in above)]
        header = [cells for _, cells in band]
        heads = self._reader.heads(header)
        if any(head.facts for head in heads):
            titles += [joined_words(cells) for cells in header if is_lone(cells)]
            across = Across(self._reader, heads, [*titles, *map(joined_words, header)])
            for number, cells in body:
                if cells not in header:
                    across.add(number, cells)
            if lines := across.lines(band[0][0]):
                self.across, self.skipped = True, self.skipped + across.skipped
                band, body = lines[:1], lines[1:]
                heads = [Head(as_text(cell), self._reader.name(cell)) for cell in band[0][1]]
        if all(head.name != TORQUE for head in heads):
            return grid
        self.titles += titles
        band, body = ([(number, list(cells)) for number, cells in lines] for lines in (band, body))
        for position, head in enumerate(heads):
            _mend_column(position, head, band, body)
        return replace(grid, lines=[*above, *self._with_facts(heads, band, body, titles, grid.delimiter)])

    def _with_facts(
        self, heads: Sequence[Head], band: list[Line], body: list[Line], titles: Sequence[str], delimiter: str
    ) -> list[Line]:
        present = {head.name for head in heads}
        present |= {"designation"} if "size" in present else set()
        current: Facts = {}
        for title in titles:
            current |= _facts(title, present)
        rows: list[tuple[int, list[Cell], Facts]] = []
        for number, cells in body:
            if not is_lone(cells):
                rows.append((number, cells, current if any(map(said.is_figure, cells)) else {}))
            elif facts := _facts(joined_words(cells), present):
                current = {n: v for n, v in current.items() if n != "stages" or "kind" not in facts} | facts
            else:
                rows.append((number, cells, {}))
        names = list(dict.fromkeys(name for _, _, facts in rows for name in facts))
        if not names:
            return [*band, *body]
        for name in names:
            self.stated.setdefault(name, []).extend(facts[name] for _, _, facts in rows if name in facts)
        width = max(len(cells) for _, cells in band)
        header = {tuple(cells): _widened(cells, width, [""] * len(names)) for _, cells in band[1:]}
        header[tuple(band[0][1])] = _widened(band[0][1], width, names)
        if delimiter == ",":  # a header such as "Mass, kg" may have been split in two
            width = min(width, max(len(cells) for _, cells, _ in rows))
        return [(number, header[tuple(cells)]) for number, cells in band] + [
            (number, header.get(tuple(cells)) or _widened(cells, width, [facts.get(n, "") for n in names]))
            for number, cells, facts in rows
        ]


def _facts(text: str, present: set[str]) -> Facts:
    """What a title or a subheading states, of the columns that the table lacks. A footnote states nothing."""
    facts, rest = said.facts_in(text)
    facts |= {"kind": said.kind_in(rest), "stages": float(said.stages_in(rest))}
    facts["designation"] = said.designation_in(rest)
    if "rated_input_kw" in present:
        facts.pop("motor_power_kw", None)
    return {name: value for name, value in facts.items() if value and name not in present and text[0] != "*"}


def _mend_column(position: int, head: Head, band: list[Line], body: list[Line]) -> None:
    """Make ratios plain, and rename "Type" or "Motor" where it holds kinds or lists of frames."""
    rows = [
        cells for _, cells in body if cell_at(cells, position) not in ("", head.text) and not is_lone(cells)
    ]
    texts = {as_text(cells[position]) for cells in rows} if head.name in ("designation", "motor") else set()
    if head.name == "ratio":
        for cells in rows:
            cells[position] = said.plain_ratio(cells[position])
    if head.name == "motor" and any(" " in said.frames_in(text) for text in texts):
        head.name = "motor_frames"
    elif (
        head.name == "designation"
        and texts
        and all(said.kind_in(t) and not said.designation_in(t) for t in texts)
    ):
        head.name = "kind"
    else:
        return
    for _, cells in (*band, *body):
        if cell_at(cells, position) == head.text:
            cells[position] = head.name


def _numbers_columns(cells: Sequence[Cell]) -> bool:
    filled = [as_text(cell) for cell in cells if cell != ""]
    return len(filled) > 2 and filled == [str(number + 1) for number in range(len(filled))]


def _widened(cells: Sequence[Cell], width: int, more: Sequence[Cell]) -> list[Cell]:
    return [*(cell_at(cells, at) for at in range(width)), *more, *cells[width:]]
