"""Variants are columns: a mapping from a name to an array, or to one value that all rows share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

import numpy as np

from drivesel.mechanics.arrays import Array

Columns: TypeAlias = Mapping[str, Any]


class Rows(Mapping[str, Any]):
    """Some rows of a table. A column is gathered when it is first read, so unused ones cost nothing."""

    def __init__(self, table: Columns, index: Array | slice) -> None:
        self._table = table
        self._index = index
        self._read: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        column = self._read.get(name)
        if column is None:
            column = self._table[name]
            if isinstance(column, np.ndarray) and column.ndim:
                column = column[self._index] if isinstance(self._index, slice) else column.take(self._index)
            self._read[name] = column
        return column

    def __iter__(self) -> Iterator[str]:
        return iter(self._table)

    def __len__(self) -> int:
        return len(self._table)


class Prefixed(Mapping[str, Any]):
    """The columns whose names have a prefix, without it."""

    def __init__(self, table: Columns, prefix: str) -> None:
        self._table = table
        self._prefix = prefix

    def __getitem__(self, name: str) -> Any:
        return self._table[self._prefix + name]

    def __iter__(self) -> Iterator[str]:
        return (name.removeprefix(self._prefix) for name in self._table if name.startswith(self._prefix))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def prefix(text: str, table: Columns) -> dict[str, Any]:
    """The same columns with a prefix to their names."""
    return {text + name: column for name, column in table.items()}


def take(table: Columns, which: Array) -> dict[str, Any]:
    """A copy of the rows that an index or a mask picks."""
    return dict(Rows(table, np.flatnonzero(which) if which.dtype == bool else which))


def cross(table: Columns, **series: Array) -> dict[str, Any]:
    """Every row of a table, which may be empty, with every combination of the series.

    >>> {name: column.tolist() for name, column in cross({}, a=np.array([1, 2]), b=np.array([5, 6])).items()}
    {'a': [1, 1, 2, 2], 'b': [5, 6, 5, 6]}
    """
    rows = max((len(column) for column in table.values() if np.ndim(column)), default=1)
    row, *picks = np.indices((rows, *map(len, series.values()))).reshape(len(series) + 1, -1)
    crossed = {name: values[pick] for (name, values), pick in zip(series.items(), picks, strict=True)}
    return take(table, row) | crossed
