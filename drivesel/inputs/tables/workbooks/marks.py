"""What a worksheet says about its cells, beyond their values."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from drivesel.inputs.tables import units
from drivesel.inputs.tables.headers import is_any_unit

# A cell's row, from 1, and its column, from 0.
Address = tuple[int, int]

ERROR_TEXT = "#ERROR"
# The formats 9 and 10 of every Excel workbook.
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"}
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([$€₽£¥₸₴])')


@dataclass
class Marks:
    """``texts`` stand in place of values: errors, and formulas never computed.

    ``units`` are those that a cell's format shows beside its number. ``merges`` gives the last row of
    each merged cell. ``height`` and ``width`` reach to the last cells that hold anything.
    """

    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    texts: dict[Address, str] = field(default_factory=dict)
    units: dict[Address, str] = field(default_factory=dict)
    merges: dict[Address, int] = field(default_factory=dict)
    height: int = 0
    width: int = 0

    def reach(self, row: int, column: int) -> None:
        if row > self.height:
            self.height = row
        if column >= self.width:
            self.width = column + 1


def unit_of_format(code: str) -> str:
    """The unit or currency that an Excel number format shows; "%" if it shows hundredths.

    >>> [unit_of_format(code) for code in ("[$€-2] #,##0.00", '0.0" кВт"', "0%", "[$-419]0.00")]
    ['€', 'кВт', '%', '']
    """
    positive = code.partition(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return "%"
    return unit_of_literal("".join("".join(parts) for parts in _LITERAL.findall(positive)))


def unit_of_literal(text: str) -> str:
    """The text that a format adds to a number, if it is a unit. A literal "%" scales nothing."""
    return text.strip() if is_any_unit(text) and text.strip() not in units.PERCENT else ""
