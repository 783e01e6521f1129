"""A note for the terminal: labels on the left, and equations broken at their equals signs."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterator

from rich.console import Console
from rich.text import Text

from drivesel.output.note import document
from drivesel.output.note.document import Fact, Heading, Line, Note, Paragraph
from drivesel.output.note.notation import plain
from drivesel.output.terminal import plain_table

WIDEST = 140  # longer lines are hard to follow
LABEL_SHARE = 0.45
INDENT = "    "
TONES = {"": "", "warning": "bold", "failure": "bold red"}


def print_note(console: Console, note: Note, spell: Callable[[str], str] = str) -> None:
    """``spell`` respells what the console cannot show. It comes first, since it changes the widths."""
    layout = _Layout(min(console.width, WIDEST), spell)
    console.print(Text(spell(note.title), "bold"), end="\n\n")
    rows: list[Text] = []
    for before, block in zip([None, *note.blocks], note.blocks, strict=False):
        alike = isinstance(before, Fact | Line) and isinstance(block, Fact | Line)
        if before and not alike and not isinstance(before, Heading):
            rows.append(Text())
        if isinstance(block, document.Listing):
            console.print(Text("\n").join(rows), soft_wrap=True)
            _print_table(console, block, spell)
            rows = []
        else:
            rows += layout.rows(block)
    console.print(Text("\n").join(rows), soft_wrap=True)


def _print_table(console: Console, block: document.Listing, spell: Callable[[str], str]) -> None:
    table = plain_table()
    table.padding = (0, 1, 0, 0)
    for place, header in enumerate(block.headers):
        words = place == 0
        heading = Text(spell(header if words else header.replace(", ", ",\n")))
        table.add_column(heading, justify="left" if words else "right", overflow="fold", no_wrap=not words)
    for row in block.rows:
        table.add_row(*(Text(spell(cell)) for cell in row))
    console.print(table)


class _Layout:
    def __init__(self, width: int, spell: Callable[[str], str]) -> None:
        self.width, self.spell = max(width, 20), spell
        self.sum_sign = "Σ" if spell("Σ") == "Σ" else "sum"  # spelt out, it would read as a stress
        self.column = int(LABEL_SHARE * self.width)

    def rows(self, block: Heading | Paragraph | Fact | Line) -> Iterator[Text]:
        if isinstance(block, Heading):
            yield from self._wrapped(block.text, "bold underline" if block.level == 1 else "bold")
        elif isinstance(block, Paragraph):
            yield from self._wrapped(block.text, TONES[block.tone])
        elif isinstance(block, Fact):
            yield from self._entry(block.label, [block.text], block.remark)
        else:
            terms = [plain(term).replace("Σ", self.sum_sign) for term in block.terms]
            yield from self._entry(block.label, terms, block.remark)
            if verdict := block.verdict:
                words = f"{plain(block.terms[-1])} {plain(verdict.bound)}: {verdict.text}"
                yield from self._wrapped(words, "green" if verdict.passed else "bold red", INDENT)

    def _wrapped(self, words: str, style: str, indent: str = "") -> Iterator[Text]:
        lines = textwrap.wrap(self.spell(words), self.width - len(indent), break_on_hyphens=False)
        return (Text.assemble(indent, (line, style)) for line in lines)

    def _entry(self, label: str, terms: list[str], remark: str) -> Iterator[Text]:
        """Beside its label if it fits there, and else under it."""
        label, terms = self.spell(label), [self.spell(term) for term in terms]
        remark = self.spell(f"  ({remark})" if remark else "")
        equation, lead = " = ".join(terms), f"{label}  ".ljust(self.column)
        if len(lead + equation + remark) <= self.width:
            yield Text.assemble(lead, equation, (remark, "dim"))
            return
        if len(label + remark) <= self.width:
            yield Text.assemble(label, (remark, "dim"))
        else:
            yield from self._wrapped(label + remark, "")
        yield from map(Text, self._broken(terms))

    def _broken(self, terms: list[str]) -> Iterator[str]:
        """Each term on the line before if it fits, else on its own; a long one is broken between factors."""
        hang = INDENT + " " * min(len(terms[0]), 2 * len(INDENT))
        line = INDENT
        for place, term in enumerate(terms):
            if place > 1 and len(f"{line} = {term}") > self.width:
                yield line
                line = hang
            for piece in re.split(r"(?= )|(?<=·)", f" = {term}" if place else term):
                if line.strip() and len(line + piece) > self.width:
                    yield line
                    line, piece = f"{hang}   ", piece.lstrip()
                line += piece
        yield line
