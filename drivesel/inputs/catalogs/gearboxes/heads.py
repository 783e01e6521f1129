"""A header of several rows: where it lies, and what each of its columns measures, and for what."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from drivesel.inputs.catalogs.gearboxes import words as said
from drivesel.inputs.catalogs.gearboxes.columns import COLUMNS
from drivesel.inputs.tables import Cell
from drivesel.inputs.tables.grid import MAX_TITLE_ROWS, Line, as_text
from drivesel.inputs.tables.headers import Headers

TORQUE = "rated_torque_nm"
NAMES = ("designation", "size")
KEYS = (*NAMES, "series", "ratio", "input_rpm", "output_rpm")  # the columns that tell rows apart
MAX_HEADER_ROWS = 4
MAX_LABEL_LENGTH = 40
_CORNER = re.compile(
    r"(наименование )?(параметр|характеристик|показател)|parameter|characteristic", re.IGNORECASE
)

Facts = dict[str, Cell]


@dataclass
class Head:
    """What is measured, as ``text`` and as a column's ``name``; and ``facts``, such as the size."""

    text: str = ""
    name: str = ""
    facts: Facts = field(default_factory=dict)


def cell_at(cells: Sequence[Cell], position: int) -> Cell:
    return cells[position] if position < len(cells) else ""


def joined_words(cells: Sequence[Cell]) -> str:
    return " ".join(dict.fromkeys(as_text(cell) for cell in cells if cell != ""))


def is_lone(cells: Sequence[Cell]) -> bool:
    """Whether a row is one text, as a title or a subheading is."""
    filled = set(cells) - {""}
    return len(filled) == 1 and not said.is_figure(filled.pop())


def _first(cells: Sequence[Cell]) -> int:
    return next((at for at, cell in enumerate(cells) if cell != ""), len(cells))


class HeadReader:
    def __init__(self) -> None:
        self._headers = Headers(COLUMNS)

    def name(self, cell: Cell) -> str:
        """The column that a header stands for, or else ""."""
        fits = self._headers.fits(cell) if isinstance(cell, str) and cell else {}
        return min(fits, key=lambda name: fits[name][0], default="")

    def is_unit(self, header: Cell, cell: Cell) -> bool:
        return self._headers.is_unit(header, cell)

    def span(self, lines: Sequence[Line]) -> slice | None:
        """The header's rows. Beside its main row, they leave the first column empty or repeat it."""
        rows = [cells for _, cells in lines[: MAX_TITLE_ROWS + MAX_HEADER_ROWS]]
        main = next((at for at, cells in enumerate(rows) if self._is_main(cells)), None)
        if main is None:
            return None
        left = min(map(_first, rows[main : main + MAX_HEADER_ROWS]))
        start, end = main, main + 1
        while start and main - start < 2 and _first(rows[start - 1]) > left:
            start -= 1
        while end < len(rows) and end - start < MAX_HEADER_ROWS:
            cell, over = cell_at(rows[end], left), cell_at(rows[end - 1], left)
            continues = cell in ("", over) or self.name(cell) in KEYS or self.is_unit(over, cell)
            is_subheading = is_lone(rows[end]) and bool(said.facts_in(joined_words(rows[end]))[0])
            if not continues or is_subheading or self._is_data(rows[end], rows[main]):
                break
            end += 1
        return slice(start, end)

    def _is_main(self, cells: Sequence[Cell]) -> bool:
        filled = [cell for cell in cells if cell != ""]
        has_key = any(self.name(self._corner(cell)) in KEYS for cell in filled)
        return len(set(filled)) > 1 and (has_key or bool(_CORNER.match(as_text(filled[0]))))

    def _is_data(self, cells: Sequence[Cell], header: Sequence[Cell]) -> bool:
        """Sizes and ratios in a header may be figures too, but they stand under one heading."""
        over = {cell_at(header, at) for at, cell in enumerate(cells) if cell != "" and said.is_figure(cell)}
        return len(over) > 1 and "" not in over

    def _corner(self, cell: Cell) -> Cell:
        """Of a corner such as "i / Size", the part that heads the column below it."""
        parts = re.split(r"\s?[\\/]\s?", cell) if isinstance(cell, str) else []
        return parts[0] if len(parts) == 2 and all(self.name(part) in KEYS for part in parts) else cell

    def heads(self, band: Sequence[Sequence[Cell]]) -> list[Head]:
        stacks: list[list[Cell]] = []
        for column in zip_longest(*band, fillvalue=""):
            stack = [self._corner(cell) for cell in column]
            # A cell that spans several columns stands only in the first of them.
            top = _first(stack)
            if stacks and top < len(stack) and stacks[-1][top] != "":
                stack[:top] = [cell if cell != stacks[-1][top] else "" for cell in stacks[-1][:top]]
            stacks.append(stack)
        texts = [list(dict.fromkeys(as_text(cell) for cell in stack if cell != "")) for stack in stacks]
        plain = {
            head.name
            for head in (self._head(parts, "") for parts in texts)
            if not head.facts.keys() - {"input_rpm"}
        }
        axis = "designation" if not plain & set(NAMES) else "" if "ratio" in plain else "ratio"
        heads = [self._head(parts, axis) for parts in texts]
        is_list = TORQUE in plain and any(head.name == TORQUE and axis not in head.facts for head in heads)
        return [self._head(parts, "") for parts in texts] if is_list else heads

    def _head(self, parts: Sequence[str], axis: str) -> Head:
        """``axis`` is what a label in the header stands for, where nothing above it says."""
        head, words = Head(), list[str]()
        for part in parts:
            facts, rest = said.facts_in(part)
            head.facts |= {name: value for name, value in facts.items() if name in KEYS}
            above = words[-1] if words else ""
            over = self.name(above)
            meant = "designation" if over in NAMES else over if over in ("ratio", "input_rpm") else axis
            if meant and meant not in head.facts and self._is_label(rest, meant, above):
                head.facts[meant] = said.plain_ratio(rest)
                words = words[:-1] if over in KEYS else words
            elif rest:
                words.append(rest)
        tails = [", ".join(words[start:]) for start in range(len(words))]
        head.text = next((text for text in (*tails, *words) if self.name(text)), ", ".join(words))
        head.name = self.name(head.text)
        return head

    def _is_label(self, text: str, axis: str, above: str) -> bool:
        if axis != "designation":
            return said.is_figure(said.plain_ratio(text))
        is_header = self.name(text) or self.is_unit(above, text) or said.names_torque(text)
        return (
            bool(re.search(r"\d\d|^[^\W\d]+[- ]?\d$", text))
            and len(text) <= MAX_LABEL_LENGTH
            and not is_header
        )
