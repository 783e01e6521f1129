"""The sheet on which a note is written, a line at a time."""

from __future__ import annotations

import copy
from collections import ChainMap
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from drivesel.api.drive import CheckResult, Drive
from drivesel.messages import Message, has_text, number, text
from drivesel.output.note import notation
from drivesel.output.note.document import Block, Fact, Heading, Line, Listing, Paragraph, Verdict
from drivesel.table import Columns

Figures: TypeAlias = Columns
Cell: TypeAlias = str | float | Message | None
Name: TypeAlias = str | Message

SHAFTS = ("I", "II", "III", "IV")
RELATIONS = {(False, True): "≤", (False, False): ">", (True, True): "≥", (True, False): "<"}


def one_line(words: str) -> str:
    """A user's text without line breaks or control characters."""
    return " ".join("".join(sign if sign.isprintable() else " " for sign in words).split())


class Sheet:
    """Lines of a note, and the symbols that they have defined so far.

    A formula may use only symbols from the lines above it. Its result is always given, never computed.
    A name is an entry of one of the sheet's message topics, or else a `Message`.
    """

    def __init__(self, drive: Drive, lang: str) -> None:
        self.drive, self.lang, self.requirements = drive, lang, drive.problem.requirements
        self.blocks: list[Block] = []
        self.stage = 0
        self._topics: tuple[str, ...] = ("note",)
        self._numerals: ChainMap[str, str] = ChainMap()
        self._unwritten = list(drive.checks)
        self._sections: list[Name] = []

    def scope(self, stage: int | None = None) -> Sheet:
        """The same sheet, for lines whose symbols are their own; with ``stage``, for that stage's checks."""
        inner = copy.copy(self)
        inner._numerals = self._numerals.new_child()
        inner.stage = self.stage if stage is None else stage
        return inner

    def reading(self, topic: str) -> Sheet:
        """The same sheet, which looks for names in this topic first."""
        inner = copy.copy(self)
        inner._topics = (topic, *self._topics)
        return inner

    def message(self, name: Name, /, **values: object) -> Message:
        if isinstance(name, Message):
            return name
        keys = [f"{topic}.{name}" for topic in self._topics]
        return Message(next(filter(has_text, keys), keys[0]), **values)

    def words(self, name: Name, /, **values: object) -> str:
        return one_line(self.message(name, **values).text(self.lang))

    def section(self, name: Name, /, **values: object) -> None:
        self._sections.append(name)
        self.blocks.append(Heading(f"{len(self._sections)}. {self.words(name, **values)}", 1))

    def heading(self, name: Name, /, **values: object) -> None:
        self.blocks.append(Heading(self.words(name, **values), 2))

    def say(self, name: Name, /, **values: object) -> None:
        self.blocks.append(Paragraph(self.words(name, **values)))

    def warn(self, message: Message, failure: bool = False) -> None:
        self.blocks.append(Paragraph(self.words(message), "failure" if failure else "warning"))

    def fact(self, name: Name, value: Cell, source: str = "") -> None:
        self.blocks.append(Fact(self._label(name), self._cell(value), self._remark(source)))

    def table(self, headers: Iterable[Name], rows: Iterable[Sequence[Cell]]) -> None:
        cells = [[self._cell(cell) for cell in row] for row in rows]
        self.blocks.append(Listing([self.words(name) for name in headers], cells))

    def know(self, symbol: str, value: float, unit: str = "", decimals: int = 0) -> None:
        """Give a symbol to a figure that stands above in a table, or under another symbol."""
        self._numerals[symbol] = notation.numeral(value, decimals) + ("°" if unit == "deg" else "")

    def put(
        self,
        name: Name,
        equation: str,
        value: float,
        unit: str = "",
        source: str = "",
        part: str = "",
        decimals: int = 0,
    ) -> None:
        """A line. ``equation`` is ``symbol = formula``, or the symbol alone for a figure that is given.

        ``source`` is a catalog table, or the name of a remark such as ``assumed``.
        """
        terms = self._terms(equation, value, unit, decimals)
        self.blocks.append(Line(self._label(name, part), terms, self._remark(source)))

    def total(
        self, name: Name, equation: str, products: Iterable[Sequence[float]], value: float, unit: str = ""
    ) -> None:
        """A line whose formula is a sum over a list, and whose numbers are those of each product."""
        numbers = " + ".join("·".join(map(notation.numeral, factors)) for factors in products)
        self.blocks.append(Line(self._label(name), self._terms(equation, value, unit, numbers=numbers)))

    def find(self, name: str, part: str = "") -> CheckResult | None:
        """A check of this sheet's stage that is not yet written."""
        return next((c for c in self.unwritten() if (c.name, c.part) == (name, part)), None)

    def unwritten(self) -> list[CheckResult]:
        return [check for check in self._unwritten if check.stage == self.stage]

    def limit(self, name: Name, equation: str, check_name: str, part: str = "", source: str = "") -> None:
        """A line for the limit of a check that follows."""
        if check := self.find(check_name, part):
            self.put(name, equation, check.limit, check.unit, source)

    def check(self, name: str, equation: str = "", limit: str = "", part: str = "", source: str = "") -> None:
        """A check's line, if the drive has that check. ``limit`` is the symbol of a line above, or empty."""
        if not (check := self.find(name, part)):
            return
        self._unwritten.remove(check)
        outcome = Message("note.passes" if check.passed else "note.fails")
        if isinstance(check.limit, bool):
            self.fact(check.title, outcome)
            return
        if check.margin_pct is not None:
            outcome = Message("note.margin", margin=check.margin_pct, outcome=outcome)
        allowed = self._amount(notation.numeral(check.limit), check.unit)
        named = f"{notation.localised(limit, self.lang)} = {allowed}" if limit else allowed
        verdict = Verdict(
            f"{RELATIONS[check.at_least, check.passed]} {named}", self.words(outcome), check.passed
        )
        terms = self._terms(equation, check.value, check.unit)
        self.blocks.append(Line(self._label(check.title), terms, self._remark(source), verdict))

    def other_checks(self) -> None:
        """Every check of this stage that no line has shown: none is ever left out of a note."""
        for check in self.unwritten():
            self.check(check.name, part=check.part)

    def _terms(
        self, equation: str, value: float, unit: str, decimals: int = 0, numbers: str = ""
    ) -> tuple[str, ...]:
        symbol, _, formula = equation.partition(" = ")
        numbers = numbers or notation.substitute(formula, self._numerals)
        self.know(symbol, value, unit, decimals)
        working = dict.fromkeys(term for term in (symbol, formula, numbers) if term)
        working.pop(self._numerals[symbol], None)
        result = self._amount(notation.numeral(value, decimals), unit)
        return (*(notation.localised(term, self.lang) for term in working), result)

    def _amount(self, numeral: str, unit: str) -> str:
        name = text(f"unit.{unit}", self.lang) if has_text(f"unit.{unit}") else unit
        gap = "" if unit in ("", "deg") else " "
        return notation.localised(numeral, self.lang) + gap + name

    def _label(self, name: Name, part: str = "") -> str:
        words = self.words(name)
        if part:
            words = text("drive.check_of", self.lang, check=words, part=Message(f"part.{part}"))
        return words[0].upper() + words[1:]

    def _remark(self, source: str) -> str:
        if source in self.drive.problem.catalog.names:
            own = source in self.drive.problem.catalog.replaced
            return self.words("from_own_table" if own else "from_table", name=source)
        return source and self.words(source)

    def _cell(self, cell: Cell) -> str:
        if isinstance(cell, int | float):
            return number(float(f"{cell:.{notation.DIGITS}g}"), self.lang, ".12g")
        return self.words(cell) if isinstance(cell, Message) else one_line(cell or "")
