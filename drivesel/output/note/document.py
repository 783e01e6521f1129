"""A note as data, already in its language.

A field typed `Math` is in the markup of `notation`, and never holds a user's text. All others are plain.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeAlias

Math: TypeAlias = str


class Heading(NamedTuple):
    """Level 1 is a numbered section, and level 2 a part of one."""

    text: str
    level: int


class Paragraph(NamedTuple):
    text: str
    tone: Literal["", "warning", "failure"] = ""


class Fact(NamedTuple):
    """A line whose value is words."""

    label: str
    text: str
    remark: str = ""


class Verdict(NamedTuple):
    """``bound`` is the relation that holds and the limit; ``text`` the margin and the outcome."""

    bound: Math
    text: str
    passed: bool


class Line(NamedTuple):
    """``terms`` are equal: the symbol, the formula, the numbers put in and the result, where each exists."""

    label: str
    terms: tuple[Math, ...]
    remark: str = ""
    verdict: Verdict | None = None


class Listing(NamedTuple):
    """The first column holds words, and the others numbers."""

    headers: Sequence[str]
    rows: Sequence[Sequence[str]]


Block: TypeAlias = Heading | Paragraph | Fact | Line | Listing


class Note(NamedTuple):
    title: str
    lang: str
    blocks: Sequence[Block]


class Picture(NamedTuple):
    """A drawing as a PNG file, as wide as a page's text. ``remarks`` stand under its caption."""

    png: bytes
    caption: str
    remarks: Sequence[str] = ()
