"""Columns as CSV text that Excel opens as it was meant."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import numpy.typing as npt

from drivesel.messages import harmless

CSV_ENCODING = "utf-8-sig"  # without the byte-order mark, Excel garbles АИР
NUMBER_FORMAT = ".10g"
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
LINE_END = "\r\n"


class Dialect(NamedTuple):
    delimiter: str
    decimal: str


DIALECTS = {"excel": Dialect(",", "."), "excel-ru": Dialect(";", ",")}


def cell(value: object, dialect: Dialect) -> str:
    """One value. Text that a spreadsheet would run as a formula gets an apostrophe before it.

    >>> [cell(value, DIALECTS["excel-ru"]) for value in (-4.2, "=1+1", "a;b", None, True)]
    ['-4,2', "'=1+1", '"a;b"', '', 'true']
    """
    if isinstance(value, float):
        return format(value, NUMBER_FORMAT).replace(".", dialect.decimal) if value == value else ""
    if value is None or isinstance(value, bool):
        return "" if value is None else str(value).lower()
    if not isinstance(value, str):
        return str(value)
    if value.lstrip(" ").startswith(FORMULA_STARTS):
        value = "'" + value
    value = harmless(value)
    return '"' + value.replace('"', '""') + '"' if any(mark in value for mark in ',;"\r\n\t') else value


def line(values: Iterable[object], dialect: Dialect) -> str:
    """One row."""
    return dialect.delimiter.join(cell(value, dialect) for value in values) + LINE_END


def lines(columns: Sequence[npt.NDArray[np.generic]], dialect: Dialect) -> str:
    """Many rows. Each distinct value of a column is formatted once."""
    rows = zip(*(_cells(column, dialect) for column in columns), strict=True)
    return LINE_END.join([*map(dialect.delimiter.join, rows), ""])


def _cells(column: npt.NDArray[np.generic], dialect: Dialect) -> list[str]:
    if column.dtype == object:
        values = column.tolist()
        return list(map({value: cell(value, dialect) for value in set(values)}.__getitem__, values))
    distinct, which = np.unique(column, return_inverse=True)
    if column.dtype.kind == "f":
        # What `cell` gives, but in one call for all the numbers.
        joined = (f"%{NUMBER_FORMAT} " * len(distinct)) % tuple(distinct.tolist())
        texts = joined.replace("nan", "").replace(".", dialect.decimal).split(" ")
    else:
        texts = [cell(value, dialect) for value in distinct.tolist()]
    return np.array(texts, dtype=object)[which].tolist()
