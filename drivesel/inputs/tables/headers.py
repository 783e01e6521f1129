"""Recognising which header means which column, and in what unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from drivesel.errors import InputError
from drivesel.inputs.tables import units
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
# The tier of a header that has none of a column's names, and is known by its unit and a cue.
BY_CUE = 99
_BROKEN_WORD = re.compile(r"(?<=[а-я]{2})- (?=[а-я]{2})")
_UNIT_PLACES = (r"(.*)[(\[]([^()\[\]]+)[)\]]\W*", r"(.*),([^,]+)", r"(.*)[ _]([^ _]+)")


@lru_cache(maxsize=4096)
def words(text: str) -> Words:
    """The words of a header or unit, without case, punctuation or the alphabet of look-alike letters.

    >>> words("Power_kW") == words("power (kW)")
    True
    """
    return tuple(fold(word) for word in re.findall(r"[^\W_]+|[%$€₽£¥₸₴]", _plain(text)))


def _plain(text: str) -> str:
    lower = unicodedata.normalize("NFKC", text[:_MAX_HEADER_LENGTH]).casefold().replace("ё", "е")
    return _BROKEN_WORD.sub("", lower)


@cache
def _all_units() -> set[Words]:
    return set(map(words, units.ALL))


def is_any_unit(text: str) -> bool:
    return words(text) in _all_units()


@lru_cache(maxsize=4096)
def split_unit(header: str) -> tuple[str, str]:
    """A header's words, and the known unit that ends it, if one does.

    >>> split_unit("Скорость ленты V, м/с"), split_unit("Pull (kN)"), split_unit("Подача, т/ч")
    (('Скорость ленты V', 'м/с'), ('Pull', 'kN'), ('Подача, т/ч', ''))
    """
    for pattern in _UNIT_PLACES if len(header) <= _MAX_HEADER_LENGTH else ():
        match = re.fullmatch(pattern, header)
        # A lone letter after a space is a symbol: "Частота вращения n" is not in newtons.
        if match and is_any_unit(match[2]) and (len(match[2]) > 1 or pattern != _UNIT_PLACES[-1]):
            return match[1].strip(" ,"), match[2].strip()
    return header, ""


def letter(position: int) -> str:
    """A column's letter in a spreadsheet.

    >>> letter(0), letter(27)
    ('A', 'AB')
    """
    return (letter(position // 26 - 1) if position >= 26 else "") + chr(ord("A") + position % 26)


@dataclass(frozen=True)
class Heading:
    """A column of the file. ``column`` is None if it is not used; ``scale`` converts its unit.

    A column such as "kW/rpm" has two headings, for ``half`` 1 and 2 of its cells. In a table that runs
    across, a heading stands in the file's ``row``.
    """

    position: int
    text: str
    column: Column | None = None
    scale: float = 1.0
    half: int = 0
    row: int = 0
    by_cue: bool = False

    @property
    def label(self) -> Message:
        return Message("tables.column", letter=self.row or letter(self.position), header=quoted(self.text))


class Fit(NamedTuple):
    """How well a header names a column, the lowest tier being the best; and the scale of its unit."""

    tier: int
    scale: float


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
        self.name_words = {word for name in self.tiers for word in name}

    def _bare(self, header: Words) -> Words:
        return tuple(word for word in header if word not in self.qualifiers) or header

    def fit(self, header: Words) -> Fit | None:
        """None if the header uses none of the names. A name may itself be a unit, as "HP" is."""
        if self.name_words.isdisjoint(header):
            return None
        header = self._bare(header)
        for end in (len(header), *range(1, len(header))):
            name, unit = header[:end], header[end:]
            scale = self.units.get(unit) if unit else self._scale_of_name(name)
            if scale is not None and (tier := min(self._tiers_of(name), default=None)) is not None:
                return Fit(tier, scale)
        return None

    def _scale_of_name(self, name: Words) -> float:
        # One letter is a symbol: "m" is a module, not metres.
        return self.units.get(name, 1.0) if len("".join(name)) > 1 else 1.0

    def fit_by_cue(self, text: str) -> Fit | None:
        if not self.column.cue:
            return None
        name, unit = split_unit(text) if self.units else (text, "")
        scale = self.units.get(words(unit)) if self.units else 1.0
        if scale and re.search(self.column.cue, _plain(name)) and not self.rules_out(name):
            return Fit(BY_CUE, scale)
        return None

    def rules_out(self, text: str) -> bool:
        return bool(self.column.unless and re.search(self.column.unless, _plain(text)))

    def _tiers_of(self, name: Words) -> Iterator[int]:
        if name in self.tiers:
            yield self.tiers[name]
        # A name may be followed by its symbol, or by itself in the other language: "Модуль m".
        for end in range(1, len(name)):
            parts = name[:end], name[end:]
            if all(part in self.tiers and self._scale_of_name(part) == 1 for part in parts):
                yield min(self.tiers[part] for part in parts)

    def resembles(self, text: str) -> bool:
        """Whether the header begins with one of the best names, or is one misspelt.

        So it does if it has the cue, and ends in what may be a unit that is not known.
        """
        name, has_tail = re.subn(r"[,(\[] ?[^ ,(\[]+$", "", text[:_MAX_HEADER_LENGTH])
        is_cued = self.column.cue and re.search(self.column.cue, _plain(name)) and not self.rules_out(name)
        if has_tail and is_cued and self.units and not split_unit(text)[1]:
            return True
        header = self._bare(words(text))
        names = [
            n for n, tier in self.tiers.items() if not tier and len("".join(n)) >= _MIN_RESEMBLING_LENGTH
        ]
        beginnings = {" ".join(header[: len(name)]) for name in names}
        spelt = [" ".join(name) for name in names]
        return any(get_close_matches(beginning, spelt, cutoff=_MISSPELT) for beginning in beginnings)


class Headers:
    """Tells which columns the cells of a row name."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self._vocabularies = {column.name: _Vocabulary(column) for column in columns}
        self._fits: dict[str, dict[str, Fit]] = {}
        self._halves: dict[str, tuple[str, ...]] = {}

    def fits(self, cell: Cell) -> dict[str, Fit]:
        """The columns that a header could be, by name."""
        text = as_text(cell)
        if text not in self._fits:
            header, vocabularies = words(text), self._vocabularies.items()
            found = {name: fit for name, each in vocabularies if (fit := each.fit(header))}
            self._fits[text] = found or {n: fit for n, each in vocabularies if (fit := each.fit_by_cue(text))}
        return self._fits[text]

    def halves(self, cell: Cell) -> tuple[str, ...]:
        """The two headers in one such as "кВт/об.мин" or "Power/speed, kW/rpm"; or else the header alone."""
        text = as_text(cell)
        if text not in self._halves:
            is_named = any(fit.tier < BY_CUE for fit in self.fits(text).values())
            pairs = () if is_named or len(text) > _MAX_HEADER_LENGTH else _pairs(text)
            self._halves[text] = next((pair for pair in pairs if self._are_two_figures(pair)), (text,))
        return self._halves[text]

    def _are_two_figures(self, pair: tuple[str, str]) -> bool:
        first, second = (
            {n for n, fit in self.fits(half).items() if fit.tier < BY_CUE and self._vocabularies[n].units}
            for half in pair
        )
        return bool(first and second and not first & second)

    def known(self, cells: Sequence[Cell]) -> set[str]:
        return {name for cell in cells for half in self.halves(cell) for name in self.fits(half)}

    def rivals(self, cells: Sequence[Cell]) -> int:
        """How many of the headers name a column that another names too."""
        return sum(bool(self.fits(cell)) for cell in cells) - len({*map(tuple, map(self.fits, cells))} - {()})

    def rules_out(self, above: str, header: str) -> bool:
        """Whether a header over several columns, such as "Motor", changes what the one under it means."""
        return any(self._vocabularies[name].rules_out(above) for name in self.fits(header))

    def score(self, lines: Sequence[Line]) -> int:
        """How many columns the best header row among the first lines has."""
        return max((len(self.known(cells)) for _, cells in lines[: MAX_TITLE_ROWS + 1]), default=0)

    def find(self, lines: Sequence[Line]) -> int:
        """The index of the header row: the first of the best, unless it is a title right above another."""
        scores = [len(self.known(cells)) for _, cells in lines[: MAX_TITLE_ROWS + 1]]
        best = max(scores)
        index = scores.index(best)
        while scores[index + 1 : index + 2] == [best] and (
            self.known(lines[index][1]) == self.known(lines[index + 1][1])
        ):
            index += 1
        return index

    def is_unit(self, header: Cell, cell: Cell) -> bool:
        """Whether the cell holds just a unit of the column that has this header."""
        text = as_text(cell)
        names = self.fits(header).keys() | self.fits(f"{as_text(header)}, {text}").keys()
        return any(words(text) in self._vocabularies[name].units for name in names)

    def bind(
        self, cells: Sequence[Cell], source: str, row: int, across: Sequence[int] = ()
    ) -> tuple[list[Heading], list[Message]]:
        """Each header with its column, and notes on those that were passed over or known by a cue."""
        headings = [
            Heading(position, text, half=half * (len(halves) - 1), row=across[position] if across else 0)
            for position, halves in enumerate(map(self.halves, cells))
            for half, text in enumerate(halves, 1)
        ]
        ranks: dict[str, dict[int, tuple[int, bool]]] = {}
        for index, heading in enumerate(headings):
            if name := self._meaning(heading, source, row):
                # Of "kW" and "hp" side by side, the one that needs no conversion is the unrounded one.
                fit = self.fits(heading.text)[name]
                ranks.setdefault(name, {})[index] = (fit.tier, fit.scale != 1)
        for name, by_index in ranks.items():
            best = min(by_index.values())
            rivals = [index for index, rank in by_index.items() if rank == best]
            column, by_cue = self._vocabularies[name].column, best[0] == BY_CUE
            if column.prefer:
                rivals = [i for i in rivals if re.search(column.prefer, _plain(headings[i].text))] or rivals
            elif len(rivals) > 1 and by_cue:
                continue
            elif len(rivals) > 1:
                labels = [headings[index].label for index in rivals]
                raise InputError(
                    Message("tables.two_columns", source=source, row=row, columns=labels, name=name)
                )
            taken = headings[rivals[0]]
            scale = self.fits(taken.text)[name].scale
            headings[rivals[0]] = replace(taken, column=column, scale=scale, by_cue=by_cue)
        return headings, list(self._notes(headings, source))

    def _meaning(self, heading: Heading, source: str, row: int) -> str:
        if not (fits := self.fits(heading.text)):
            return ""
        exact = [name for name in fits if words(name) == words(heading.text)]
        best_tier = min(fit.tier for fit in fits.values())
        names = exact or [name for name, fit in fits.items() if fit.tier == best_tier]
        if len(names) > 1 and best_tier < BY_CUE:
            raise InputError(
                Message("tables.two_meanings", source=source, row=row, column=heading.label, names=names)
            )
        return names[0] if len(names) == 1 else ""

    def _notes(self, headings: Sequence[Heading], source: str) -> Iterator[Message]:
        used = {heading.column.name: heading for heading in headings if heading.column}
        for heading in headings:
            if heading.column and heading.by_cue:
                yield Message("tables.by_cue", source=source, column=heading.label, name=heading.column.name)
            if heading.column or not heading.text:
                continue
            unit = words(split_unit(heading.text)[1])
            by_unit = sorted(self._vocabularies.values(), key=lambda each: unit not in each.units)
            names = (each.column.name for each in by_unit if each.resembles(heading.text))
            name = next(iter(self.fits(heading.text)), None) or next(names, None)
            if name in used:
                taken = used[name].label
                yield Message(
                    "tables.passed_over", source=source, column=heading.label, name=name, used=taken
                )
            elif name:
                yield Message("tables.not_understood", source=source, column=heading.label, name=name)


def _pairs(text: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as two, cut at a stroke or a cross."""

    def cuts(part: str) -> list[tuple[str, str]]:
        marks = re.finditer(r"[/×*]| [xх] ", part)
        return [(part[: mark.start()].strip(), part[mark.end() :].strip()) for mark in marks]

    if both := re.fullmatch(r"([^,(]+)[,(]([^,(]+)", text):
        for first, second in cuts(both[1]):
            for unit, other_unit in cuts(both[2].rstrip(")")):
                yield f"{first}, {unit}", f"{second}, {other_unit}"
    yield from cuts(text)
