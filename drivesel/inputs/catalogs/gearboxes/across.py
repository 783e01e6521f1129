"""Turning a table whose sizes, ratios or input speeds run across the top into a plain list."""

from __future__ import annotations

import re
from collections.abc import Sequence

from drivesel.inputs.catalogs.gearboxes import words as said
from drivesel.inputs.catalogs.gearboxes.heads import (
    KEYS,
    NAMES,
    TORQUE,
    Facts,
    Head,
    HeadReader,
    cell_at,
    is_lone,
    joined_words,
)
from drivesel.inputs.tables import Cell
from drivesel.inputs.tables.grid import Line, as_text

# These change with the ratio, so a row of them that names no ratio belongs to the one above.
_OF_ONE_RATIO = (TORQUE, "efficiency", "rated_input_kw")

Group = tuple[tuple[str, Cell], ...]


class Across:
    """What a figure measures is told by its row, or else by its column, or else by a title.

    A row with no ratio or size of its own, such as "Mass", holds for its whole column.
    """

    def __init__(self, reader: HeadReader, heads: Sequence[Head], titles: Sequence[str]) -> None:
        self.reader, self.heads = reader, heads
        usual = said.torque_header(titles)
        self.usual = Head(usual, TORQUE if usual else "")
        speed = "ratio" if any(head.name == "ratio" for head in heads) else "output_rpm"
        self.keys = {"ratio", speed, *NAMES} - {name for head in heads for name in head.facts}
        self.texts: dict[str, str] = {}  # the header of each column of the list
        self.rows: list[tuple[int, Facts | str]] = []  # a text is a subheading
        self.skipped: list[int] = []
        self._open: dict[tuple[Group, Group], Facts] = {}
        self._shared: dict[Group, Facts] = {}
        self._last_key: Facts = {}
        self._keyed = set(_OF_ONE_RATIO)

    def add(self, number: int, cells: Sequence[Cell]) -> None:
        figures = [(head, cell_at(cells, at)) for at, head in enumerate(self.heads) if head.facts]
        if is_lone(cells):
            self.rows.append((number, joined_words(cells)))
            self._open = {}
            return
        label, key = self._row_head(cells)
        if self.keys & key.keys():
            self._keyed.add(label.name)
            self._last_key = key
        elif label.name in self._keyed - {""}:
            key = self._last_key | key
        elif label.name:
            key = {}
        else:
            self.skipped.append(number)
            return
        if not label.name:
            self._open = {}
        for head, cell in figures:
            measure = label if label.name else head if head.text else self.usual
            if not as_text(cell).strip("-–— ") or not measure.name:
                continue
            group = tuple(head.facts.items())
            if self.texts.setdefault(measure.name, measure.text) != measure.text:
                self.skipped.append(number)
            elif key:
                self._entry(number, group, key, measure.name)[measure.name] = cell
            else:
                self._shared.setdefault(group, {})[measure.name] = cell

    def _entry(self, number: int, group: Group, key: Facts, name: str) -> Facts:
        place = group, tuple((each, key[each]) for each in (*NAMES, "ratio", "input_rpm") if each in key)
        if place not in self._open or name in self._open[place]:
            self._open[place] = {n: v for n, v in key.items() if n != name} | dict(group)
            self.rows.append((number, self._open[place]))
        return self._open[place]

    def _row_head(self, cells: Sequence[Cell]) -> tuple[Head, Facts]:
        """What a row measures, if it says; and its values in the columns that do not run across."""
        label, key = Head(), Facts()
        for head, cell in zip(self.heads, cells, strict=False):
            if head.facts or cell == "":
                continue
            facts, rest = (
                said.facts_in(cell) if isinstance(cell, str) and head.name in ("", *KEYS) else ({}, "")
            )
            key |= facts
            if self.reader.name(rest) not in ("", *KEYS):
                label = Head(rest, self.reader.name(rest))
            elif label.name and self.reader.is_unit(label.text, cell):
                label.text += f", {cell}"
            elif (
                head.name
                and not facts
                and (head.name != "ratio" or re.match(r"\d", as_text(said.plain_ratio(cell))))
            ):
                key[head.name] = cell
                self.texts.setdefault(head.name, head.text)
        return label, key

    def lines(self, header_row: int) -> list[Line]:
        """The header and the rows of the list; none if nothing in the table is called a torque."""
        if TORQUE not in self.texts:
            return []
        texts = {name: name for _, row in self.rows if not isinstance(row, str) for name in row} | self.texts
        lines: list[Line] = [(header_row, list(texts.values()))]
        for number, row in self.rows:
            if isinstance(row, str):
                lines.append((number, [row]))
            elif TORQUE in row:
                common = [given for group, given in self._shared.items() if row.items() >= set(group)]
                values = {name: value for given in (*common, row) for name, value in given.items()}
                lines.append((number, [values.get(name, "") for name in texts]))
        return lines
