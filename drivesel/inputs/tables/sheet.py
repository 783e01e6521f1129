"""A table as it was understood: rows of typed values, and the way back to their cells."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from drivesel.errors import InputError
from drivesel.inputs.tables.columns import Cell, Column
from drivesel.inputs.tables.grid import quoted
from drivesel.inputs.tables.headers import Heading, letter
from drivesel.messages import Message


class RowNumber(int):
    """A row's number in a table that is joined from several worksheets. It knows which ``part`` it is in."""

    part = 0


@dataclass(frozen=True, slots=True)
class Row:
    """A row's number in its file, and its values by column name.

    A cell that is empty, and has no default, is left out of ``values``. So is a bad one: its
    message, which names the file, the row and the column, is in ``problems``.
    """

    number: int
    values: Mapping[str, Cell]
    problems: tuple[Message, ...] = ()


@dataclass(frozen=True)
class Sheet:
    """``form`` describes the file, and ``notes`` say what was dropped, assumed or converted.

    If the table runs ``across``, a row's number is that of a column of the file. A table that is
    joined from several worksheets has them as its ``parts``.
    """

    source: str
    form: Message
    header_row: int
    headings: tuple[Heading, ...]
    rows: tuple[Row, ...]
    notes: tuple[Message, ...]
    currency: str = ""  # that of its prices, if it names one
    across: bool = False
    worksheet: str = ""
    parts: tuple[Sheet, ...] = ()

    def heading(self, name: str) -> Heading | None:
        """The column of the file that was taken for this one."""
        return next((h for h in self.headings if h.column and h.column.name == name), None)

    def part_of(self, row: int) -> Sheet:
        """The worksheet that this row is on."""
        return self.parts[row.part] if self.parts and isinstance(row, RowNumber) else self

    def place(self, row: int) -> Message:
        """Where a row is in the file: "row 5", "column C", or either with its worksheet."""
        part = self.part_of(row)
        if part is not self:
            return Message("tables.on_worksheet", place=part.place(row), worksheet=part.worksheet)
        if self.across:
            return Message("tables.in_column", letter=letter(row - 1))
        return Message("tables.in_row", row=int(row))

    def locate(self, row: int, name: str, problem: Message) -> Message:
        """A problem with a cell, preceded by its file, row and column."""
        part = self.part_of(row)
        heading = part.heading(name)
        column = heading.label if heading else name
        if heading and part.across:
            row, column = heading.row, Message("tables.column", letter=letter(row - 1), header=heading.text)
        place = {"source": part.source, "row": int(row), "column": column}
        return Message("tables.at_cell", **place, problem=problem, name=name)

    def counted(self, key: str, rows: Sequence[int], **values: object) -> list[Message]:
        """A note that counts these rows and names the first; none if there are none."""
        counts = {"count": len(rows), "total": len(self.rows)}
        return [
            Message(key, source=self.source, place=self.place(row), **counts, **values) for row in rows[:1]
        ]

    def raise_problems(self) -> None:
        """Raise the first bad cell's message, saying which other rows are bad."""
        bad = [row for row in self.rows if row.problems]
        if len(bad) > 1:
            by_place = self.across or self.parts
            rows = [self.place(row.number) if by_place else row.number for row in bad[1:11]]
            more = [*rows, *["…"] * (len(bad) > 11)]
            raise InputError(Message("tables.and_more", first=bad[0].problems[0], rows=more))
        if bad:
            raise InputError(bad[0].problems[0])


def missing_column(source: str, row: int, headings: Sequence[Heading], column: Column) -> InputError:
    found = [quoted(heading.text) for heading in headings if heading.text][:30]
    return InputError(
        Message("tables.missing_column", source=source, row=row, name=names_of(column), found=found)
    )


def names_of(column: Column) -> Message | str:
    """A column's own name and, where it has one, a Russian header for it."""
    russian = next((name for name in "|".join(column.names).split("|") if not name.isascii()), None)
    return Message("tables.either", name=column.name, other=russian) if russian else column.name
