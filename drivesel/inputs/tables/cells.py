"""Turning one column's cells into values."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from fractions import Fraction

from drivesel.inputs.tables.columns import Cell, Column
from drivesel.inputs.tables.grid import MAX_TEXT_LENGTH, as_text, quoted
from drivesel.inputs.tables.headers import words
from drivesel.inputs.tables.names import closest_name, fold
from drivesel.inputs.tables.numbers import Figure, parse_figure
from drivesel.inputs.tables.units import CURRENCIES, MONEY
from drivesel.messages import Message

# Ways of saying that a figure is not known.
_NO_FIGURE_TEXTS = "-|n/a|na|null|none|н/д|нет|нет данных|on request|по запросу|под заказ|договорная"
_NO_FIGURE = {words(text) for text in _NO_FIGURE_TEXTS.split("|")}
_CURRENCY_OF = {words(sign): code for code, signs in CURRENCIES.items() for sign in signs.split("|")}
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?\.\d\d\.\d{4}|\d\d?[.-][^\W\d]{3}|[^\W\d]{3}[.-]\d\d")

_PER_PIECE = {word for text in ("шт", "за", "ед", "pc", "pcs", "each", "per") for word in words(text)}
_TWO_FIGURES = re.compile(r"(.*?\d[^\d/]*?(?:/[^\W\d]+\.?)?) ?[/xх×*] ?(\d.*)")
_FRACTION = re.compile(r"(?:(\d)-)?(1/[23468]|3/4)")
# What a lenient column forgives. A doubtful figure or an uncomputed formula may well be a real one.
_ODD = {f"tables.{key}" for key in ("not_a_number", "date", "too_small", "too_great")}

# A cell's value, None if it is empty, or what is wrong with it.
Value = Cell | Message | None


def currency_in(text: str) -> str:
    """The code of the currency that a header or a unit names, or an empty text."""
    return next((_CURRENCY_OF[(word,)] for word in words(text) if (word,) in _CURRENCY_OF), "")


def half_of(cell: Cell, half: int) -> Cell:
    """The first or second figure of a cell that holds two.

    >>> half_of("5,5/1500", 1), half_of("5,5 кВт х 1500 об/мин", 2), half_of("5,5", 2)
    ('5,5', '1500 об/мин', '')
    """
    match = _TWO_FIGURES.fullmatch(as_text(cell)[:MAX_TEXT_LENGTH])
    return match[half] if match else cell if half == 1 else ""


def figures_of(cells: Sequence[Cell]) -> list[Figure | None]:
    known = {cell: parse_figure(cell) if isinstance(cell, str) else Figure(cell) for cell in set(cells)}
    return [known[cell] for cell in cells]


def decimal_marks(figures: Sequence[Figure | None]) -> set[str]:
    """The marks that these figures use beyond doubt as decimal ones."""
    return {figure.mark for figure in set(figures) if figure and figure.mark and not figure.doubtful}


def read_texts(cells: Sequence[Cell], column: Column) -> list[Value]:
    allowed = {_word_key(word): word for word in column.words}
    allowed |= {_word_key(alias): word for alias, word in column.aliases.items()}

    def read(text: str) -> Value:
        if not text:
            return _empty(column)
        if len(text) > MAX_TEXT_LENGTH:
            return Message("tables.too_long", limit=MAX_TEXT_LENGTH)
        if not allowed:
            return text
        return allowed.get(_word_key(text)) or Message(
            "tables.unknown_word",
            cell=quoted(text),
            nearest=closest_name(text, column.words),
            known=column.words,
        )

    return [read(as_text(cell)) for cell in cells]


def _word_key(text: str) -> str:
    return fold(text).replace("_", "").replace("-", "")


def _empty(column: Column) -> Value:
    return column.default if column.blank else Message("tables.empty_cell")


class NumberReader:
    """Reads the numbers of one column, given the decimal marks that it and the whole table use.

    It keeps the cells that it took for empty although they were not, and those in another unit.
    """

    def __init__(self, column: Column, header: str, scale: float, own: set[str], everywhere: set[str]):
        self.column, self.scale = column, scale
        self.units = {words(unit): worth for unit, worth in column.units.items()}
        self.currency = currency_in(header) if column.units == MONEY else ""
        # A comma must prove itself in its own column. A point is trusted where it alone is the rule.
        self.trusted_marks = own if len(own) == 1 else everywhere if everywhere == {"."} else set()
        self.emptied: set[Cell] = set()
        self.converted: set[Cell] = set()

    def read(self, cell: Cell, figure: Figure | None) -> Value:
        value = self._value(cell, figure)
        if self.column.lenient and isinstance(value, Message) and value.key in _ODD:
            value = self.column.default
            self.emptied.add(cell)
        return value

    def _value(self, cell: Cell, figure: Figure | None) -> Value:
        if figure is None:
            return self._not_a_figure(as_text(cell))
        scale = self.scale
        if figure.unit and (value := self._customary(as_text(cell), figure)):
            figure = Figure(value)
            self.converted.add(cell)
        if figure.unit:
            unit = words(figure.unit)
            if self.column.units == MONEY:
                unit = tuple(word for word in unit if word not in _PER_PIECE)
            if unit not in self.units or figure.unit[0] in "<>≤≥~≈-/":
                return self._not_a_figure(as_text(cell))
            scale = self.units[unit]
            if currency := self.column.units == MONEY and currency_in(figure.unit):
                # A sign in a cell or its format does not undo "тыс. руб." in the header.
                scale = self.scale if scale == 1 else scale
                self.currency = self.currency or currency
                if currency != self.currency:
                    return Message("tables.two_currencies", cell=quoted(cell), currency=self.currency)
            if scale != self.scale:
                self.converted.add(cell)
        value = figure.value if scale == 1 else float(f"{figure.value * scale:.12g}")
        # Neither hours nor money are given to three decimals.
        in_thousands = (self.column.thousands or bool(self.currency)) and scale == 1
        trusted = figure.mark in self.trusted_marks and self._plausible(value) and not in_thousands
        if figure.doubtful and not trusted and self._plausible(1000 * value):
            large = round(1000 * figure.value)
            written = f"{figure.value:.4f}".replace(".", figure.mark)
            return Message("tables.ambiguous", cell=quoted(cell), large=large, written=written)
        if not self._plausible(value):
            return self._implausible(cell, value)
        if self.column.kind == "integer" and not value.is_integer():
            return Message("tables.not_whole", cell=quoted(cell))
        return value

    def _customary(self, text: str, figure: Figure) -> float:
        """A multiple of π radians a second, or a fraction of a horsepower; 0 for anything else."""
        if figure.unit == "π" and self.scale == self.column.units.get("rad/s"):
            return figure.value * math.pi
        if self.scale == self.column.units.get("hp") and (match := _FRACTION.fullmatch(text)):
            return int(match[1] or 0) + float(Fraction(match[2]))
        return 0

    def _plausible(self, value: float) -> bool:
        return math.isfinite(value) and self.column.low <= value <= self.column.high

    def _not_a_figure(self, text: str) -> Value:
        if text.startswith("="):
            return Message("tables.formula", cell=quoted(text))
        if not text or (words(text) in _NO_FIGURE and self.column.blank and "##" not in text):
            self.emptied |= {text} - {""}
            return _empty(self.column)
        return Message("tables.date" if _DATE.fullmatch(text) else "tables.not_a_number", cell=quoted(text))

    def _implausible(self, cell: Cell, value: float) -> Message:
        low, high = self.column.low, self.column.high
        if not math.isfinite(value):
            return Message("tables.not_a_number", cell=quoted(cell))
        if "kW" in self.column.units and value > high and self._plausible(value / 1000):
            return Message("tables.watts", cell=quoted(cell))
        key = "tables.too_small" if value < low else "tables.too_great"
        return Message(key, cell=quoted(cell), name=self.column.name, limit=low if value < low else high)
