"""A worksheet that takes whole columns at once, several times faster than cell by cell.

XlsxWriter makes the workbook and streams each sheet's rows to a file. This writes rows to that same file.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from xml.sax.saxutils import escape

from xlsxwriter.format import Format
from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

from drivesel.messages import harmless
from drivesel.storage.csv_text import NUMBER_FORMAT

LONGEST_TEXT = 32767  # that a cell holds
# Excel reads _x0041_ as an escape, and XML has no place for these characters.
_LOOKS_ESCAPED, _NOT_XML = re.compile("_(?=x[0-9a-fA-F]{4}_)"), re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")


def _content(value: object, style: int) -> str:
    """A cell's XML after its address; nothing for an empty cell. Numbers have the digits of the CSV."""
    if isinstance(value, bool):
        return f' t="b"><v>{value:d}</v></c>'
    if isinstance(value, int | float) and math.isfinite(value):
        return f' s="{style}"><v>{value:{"d" if isinstance(value, int) else NUMBER_FORMAT}}</v></c>'
    if value is None or value == "" or value != value:
        return ""
    words = _LOOKS_ESCAPED.sub("_x005F_", harmless(str(value))[:LONGEST_TEXT])
    words = _NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", words)
    return f' t="inlineStr"><is><t xml:space="preserve">{escape(words)}</t></is></c>'


class ColumnSheet(Worksheet):  # type: ignore[misc]
    """For a workbook with ``constant_memory``. Text is always text, and never a formula or a link."""

    def append(self, first_row: int, columns: Sequence[Sequence[object]], formats: Sequence[Format]) -> None:
        """Rows from ``first_row`` on, counted from 0, below all that was written before."""
        numbers = [str(row) for row in range(first_row + 1, first_row + 1 + len(columns[0]))]
        if not numbers:
            return
        self._write_single_row(first_row + len(numbers) - 1)
        self._check_dimensions(first_row + len(numbers) - 1, len(columns) - 1)
        cells = [[f'<row r="{number}">' for number in numbers]]
        for place, (values, shown) in enumerate(zip(columns, formats, strict=True)):
            start, style = f'<c r="{xl_col_to_name(place)}', shown._get_xf_index()
            # True equals 1, so a column that mixes types cannot look its cells up by value.
            if len(set(map(type, values)) - {type(None)}) > 1:
                contents = [_content(value, style) for value in values]
            else:
                known = {value: _content(value, style) for value in set(values) if value == value}
                contents = [known.get(value, "") for value in values]
            cells.append([each and f'{start}{n}"{each}' for n, each in zip(numbers, contents, strict=True)])
        self.fh.write("</row>".join(map("".join, zip(*cells, strict=True))) + "</row>")
