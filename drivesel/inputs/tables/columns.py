"""What a caller expects of a table's columns."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

# A cell as a file holds it: text, or a spreadsheet's own number.
Cell = str | float


@dataclass(frozen=True)
class Column:
    """One column to look for, and the values that it may hold.

    ``names`` are other headers for it. Each item lists equally good ones, joined by ``|``; a later
    item counts only if no header fits an earlier one. ``name`` itself belongs to the first item.
    ``units`` maps a unit, as written in a header or after a figure, to its worth in the column's own.
    ``qualifiers`` are words, joined by spaces, that a header may add without changing its meaning.
    ``low`` and ``high`` bound what is plausible, both inclusive. ``words`` lists the allowed texts,
    and ``aliases`` maps other spellings to them.
    A column that is not ``required`` may be absent; one that is ``blank`` may have empty cells.
    Either way the value is ``default``.

    If no header has one of the names, one may still be taken, with a note: it ends in one of the
    ``units`` (if there are any), and holds the pattern ``cue`` but not the pattern ``unless``.
    Both are sought in lower case. Two headers that fit equally are an error, unless there is a
    pattern to ``prefer``: then the first that holds it is taken, or else the first of all.
    In a ``lenient`` column, a cell that is no plausible figure counts as empty, with a note.
    In a column of ``thousands``, "20.000" is ambiguous even where the point is the decimal mark.
    """

    name: str
    kind: Literal["number", "integer", "text"] = "number"
    required: bool = True
    blank: bool = False
    default: Cell | None = None
    low: float = -math.inf
    high: float = math.inf
    words: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    names: tuple[str, ...] = ()
    units: Mapping[str, float] = field(default_factory=dict)
    qualifiers: str = ""
    cue: str = ""
    unless: str = ""
    prefer: str = ""
    lenient: bool = False
    thousands: bool = False
