"""Recognising which header means which column, and in what unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache

from drivesel.errors import InputError
from drivesel.inputs.tables.columns import Cell, Column
from drivesel.inputs.tables.grid import MAX_TITLE_ROWS, Line, as_text, quoted
from drivesel.inputs.tables.names import fold
from drivesel.messages import Message

Words = tuple[str, ...]

_MAX_HEADER_LENGTH = 120
# Shorter names, such as "p" or "n", resemble too many headers.
_MIN_RESEMBLING_LENGTH = 3
# The likeness at which "powr" counts as "power", but "cos" not as "cost".
_MISSPELT = 0.87


@lru_cache(maxsize=4096)
def words(text: str) -> Words:
    """The words of a header or unit, without case, punctuation or the alphabet of look-alike letters.

    >>> words("Power_kW") == words("power (kW)")
    True
    """
    plain = unicodedata.normalize("NFKC", text[:_MAX_HEADER_LENGTH]).casefold().replace("ё", "е")
    return tuple(fold(word) for word in re.findall(r"[^\W_]+|[%$€₽£¥₸₴]", plain))


def letter(position: int) -> str:
    """A column's letter in a spreadsheet.

    >>> letter(0), letter(27)
    ('A', 'AB')
    """
    return (letter(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


@dataclass(frozen=True)
class Heading:
    """A column of the file. ``column`` is None if it is not used; ``scale`` converts its unit."""

    position: int
    text: str
    column: Column | None = None
    scale: float = 1.0

    @property
    def label(self) -> Message:
        return Message("tables.column", letter=letter(self.position), header=quoted(self.text))


class _Vocabulary:
    """One column's names and units, as words."""

    def __init__(self, column: Column) -> None:
        self.column = column
        self.qualifiers = {word for qualifier in column.qualifiers.split() for word in words(qualifier)}
        self.units = {words(unit): scale for unit, scale in column.units.items()}
        self.tiers = {self._bare(words(column.name)): 0}
        for tier, names in enumerate(column.names):
            for name in names.split("|"):
                self.tiers.setdefault(self._bare(words(name)), tier)

    def _bare(self, header: Words) -> Words:
        return tuple(word for word in header if word not in self.qualifiers) or header

    def fit(self, header: Words) -> tuple[int, float] | None:
        """The tier of the name that the header uses and the scale of its unit; None if it uses none."""
        header = self._bare(header)
        for end in (len(header), *range(1, len(header))):
            name, unit = header[:end], header[end:]
            scale = self.units.get(unit) if unit else 1.0
            if scale is not None and (tier := min(self._tiers_of(name), default=None)) is not None:
                return tier, scale
        return None

    def _tiers_of(self, name: Words) -> Iterator[int]:
        if name in self.tiers:
            yield self.tiers[name]
        # A name may be followed by its symbol, or by itself in the other language: "Модуль m".
        for end in range(1, len(name)):
            if name[:end] in self.tiers and name[end:] in self.tiers:
                yield min(self.tiers[name[:end]], self.tiers[name[end:]])

    def resembles(self, header: Words) -> bool:
        """Whether the header begins with one of the best names, or is one misspelt."""
        header = self._bare(header)
        names = [
            n for n, tier in self.tiers.items() if not tier and len("".join(n)) >= _MIN_RESEMBLING_LENGTH
        ]
        beginnings = {" ".join(header[: len(name)]) for name in names}
        spelt = [" ".join(name) for name in names]
        return any(get_close_matches(beginning, spelt, cutoff=_MISSPELT) for beginning in beginnings)


class Headers:
    """Finds a table's header row, and the columns in it."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self._vocabularies = {column.name: _Vocabulary(column) for column in columns}
        self._fits: dict[str, dict[str, tuple[int, float]]] = {}

    def fits(self, cell: Cell) -> dict[str, tuple[int, float]]:
        """The columns that a header could be, by name, each with its tier and scale."""
        text = as_text(cell)
        if text not in self._fits:
            header = words(text)
            found = {name: vocabulary.fit(header) for name, vocabulary in self._vocabularies.items()}
            self._fits[text] = {name: fit for name, fit in found.items() if fit}
        return self._fits[text]

    def known(self, cells: Sequence[Cell]) -> set[str]:
        return {name for cell in cells for name in self.fits(cell)}

    def score(self, lines: Sequence[Line]) -> int:
        """How many columns the best header row among the first lines has."""
        return max((len(self.known(cells)) for _, cells in lines[: MAX_TITLE_ROWS + 1]), default=0)

    def find(self, lines: Sequence[Line]) -> int:
        """The index of the header row: the first of the best, unless it is a title right above another."""
        best = self.score(lines)
        scores = [len(self.known(cells)) for _, cells in lines[: MAX_TITLE_ROWS + 1]]
        index = scores.index(best)
        while scores[index + 1 : index + 2] == [best] and (
            self.known(lines[index][1]) == self.known(lines[index + 1][1])
        ):
            index += 1
        return index

    def is_unit(self, header: Cell, cell: Cell) -> bool:
        """Whether the cell holds just a unit of the column that has this header."""
        return any(words(as_text(cell)) in self._vocabularies[name].units for name in self.fits(header))

    def bind(self, cells: Sequence[Cell], source: str, row: int) -> tuple[list[Heading], list[Message]]:
        """Each header with its column, and notes on those that were passed over."""
        headings = [Heading(position, as_text(cell)) for position, cell in enumerate(cells)]
        ranks: dict[str, dict[int, tuple[int, bool]]] = {}
        for heading in headings:
            if fits := self.fits(heading.text):
                name = self._meaning(heading, source, row)
                # Of "kW" and "hp" side by side, the one that needs no conversion is the unrounded one.
                ranks.setdefault(name, {})[heading.position] = (fits[name][0], fits[name][1] != 1)
        for name, by_position in ranks.items():
            first, *others = (
                headings[p] for p, rank in by_position.items() if rank == min(by_position.values())
            )
            if others:
                labels = [heading.label for heading in (first, *others)]
                raise InputError(
                    Message("tables.two_columns", source=source, row=row, columns=labels, name=name)
                )
            column, scale = self._vocabularies[name].column, self.fits(first.text)[name][1]
            headings[first.position] = Heading(first.position, first.text, column, scale)
        return headings, list(self._passed_over(headings, source))

    def _meaning(self, heading: Heading, source: str, row: int) -> str:
        fits = self.fits(heading.text)
        exact = [name for name in fits if words(name) == words(heading.text)]
        best_tier = min(tier for tier, _ in fits.values())
        names = exact or [name for name, (tier, _) in fits.items() if tier == best_tier]
        if len(names) > 1:
            raise InputError(
                Message("tables.two_meanings", source=source, row=row, column=heading.label, names=names)
            )
        return names[0]

    def _passed_over(self, headings: Sequence[Heading], source: str) -> Iterator[Message]:
        used = {heading.column.name: heading for heading in headings if heading.column}
        for heading in headings:
            if heading.column or not heading.text:
                continue
            header = words(heading.text)
            names = (name for name, vocabulary in self._vocabularies.items() if vocabulary.resembles(header))
            name = next(iter(self.fits(heading.text)), None) or next(names, None)
            if name in used:
                yield Message(
                    "tables.passed_over",
                    source=source,
                    column=heading.label,
                    name=name,
                    used=used[name].label,
                )
            elif name:
                yield Message("tables.not_understood", source=source, column=heading.label, name=name)
