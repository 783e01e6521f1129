"""A catalog table in memory: named columns as numpy arrays."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from drivesel.inputs.catalogs.specs.base import Spec
from drivesel.inputs.tables import Cell, Column
from drivesel.messages import Message

# A column of numbers or of text: its name tells which, and the type checker cannot.
Values = NDArray[Any]


@dataclass(frozen=True, eq=False)
class CatalogTable:
    """Columns of float64, with NaN for an empty cell, or of text, with "" for one.

    ``rows`` holds each row's number in its file, and ``notes`` what was assumed in reading it.
    ``first_empty`` says where in a user's file each column's first empty cell is.
    """

    source: str
    columns: Mapping[str, Values] = field(repr=False)
    rows: NDArray[np.int64] = field(repr=False)
    notes: tuple[Message, ...] = ()
    currency: str = ""  # that of its prices, if it names one
    first_empty: Mapping[str, Message] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        # Tables are cached and shared between runs.
        for values in self.columns.values():
            values.flags.writeable = False

    def __getitem__(self, column: str) -> Values:
        return self.columns[column]

    def __contains__(self, column: str) -> bool:
        return column in self.columns

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, index: Values) -> CatalogTable:
        """The rows at these positions, or under this mask."""
        columns = {name: values[index] for name, values in self.columns.items()}
        return replace(self, columns=columns, rows=self.rows[index])

    def where(self, **cells: Cell) -> CatalogTable:
        """The rows that have these values in these columns."""
        mask = np.ones(len(self), dtype=bool)
        for name, value in cells.items():
            mask &= self[name] == value
        return self.take(mask)

    @property
    def digest(self) -> str:
        return digest_of(self.columns)


def digest_of(columns: Mapping[str, Values]) -> str:
    """SHA-256 of the names and values, the same on every platform."""
    return hashlib.sha256(repr([(k, v.tolist()) for k, v in columns.items()]).encode()).hexdigest()


def build_table(
    source: str, spec: Spec, cells: Mapping[str, Sequence[Cell | None]], rows: Iterable[int]
) -> CatalogTable:
    """A table with every column of the spec, in the spec's row order."""
    numbers = np.fromiter(rows, dtype=np.int64)
    absent = [None] * len(numbers)
    columns = {column.name: _array(column, cells.get(column.name, absent)) for column in spec.columns}
    table = CatalogTable(source, columns, numbers)
    if not spec.ordered:
        return table
    by_name = {column.name: column for column in spec.columns}
    return table.take(np.lexsort([_sort_key(by_name[name], table[name]) for name in reversed(spec.key)]))


def _array(column: Column, cells: Sequence[Cell | None]) -> Values:
    text = column.kind == "text"
    empty = column.default if column.default is not None else "" if text else math.nan
    values = [empty if cell is None or cell == "" else cell for cell in cells]
    return np.array(values, dtype=np.str_ if text else np.float64)


def _sort_key(column: Column, values: Values) -> Values:
    if column.words:
        return np.array([column.words.index(word) for word in values.tolist()])
    return values if column.kind == "text" else np.where(np.isnan(values), -np.inf, values)
