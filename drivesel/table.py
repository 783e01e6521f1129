"""Variants as columns: a table with declared fields, each an array or one value that all rows share."""

from __future__ import annotations

import inspect
from collections.abc import Iterator, Mapping, Sequence
from operator import is_
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypeAlias, cast, dataclass_transform

import numpy as np
import numpy.typing as npt

Index: TypeAlias = npt.NDArray[np.integer] | slice
# Columns by name, where the names are data: a record, a design's keys, the figures of a note.
Columns: TypeAlias = Mapping[str, Any]
ColumnDict: TypeAlias = dict[str, Any]


def _gathered(column: object, index: Index) -> object:
    if isinstance(column, np.ndarray) and column.ndim:
        return column[index] if isinstance(index, slice) else column.take(index)
    if isinstance(column, Table):
        return column.rows(index)
    if not isinstance(column, tuple):
        return column
    parts = [_gathered(each, index) for each in column]
    if all(map(is_, parts, column)):
        return column
    return tuple(parts) if type(column) is tuple else cast(NamedTuple, column)._make(parts)


def _settled(column: object) -> object:
    if isinstance(column, Table):
        return type(column)(**{name: _settled(each) for name, each in column.columns().items()})
    return (
        tuple(map(_settled, column))
        if type(column) is tuple and column and isinstance(column[0], Table)
        else column
    )


@dataclass_transform(kw_only_default=True)
class Table:
    """A subclass declares its columns as annotations, so that mypy rejects a misspelt one.

    A column may be another table, or a tuple of columns. A field's default is a value that all rows share.

    >>> class Pair(Table):
    ...     z1: npt.NDArray[np.int64]
    ...     planets: int = 3
    >>> second = Pair(z1=np.array([18, 21])).rows(np.array([1]))
    >>> second.z1.tolist(), second.planets
    ([21], 3)
    """

    names: ClassVar[tuple[str, ...]] = ()
    _defaults: ClassVar[dict[str, object]] = {}

    def __init_subclass__(cls) -> None:
        own = [name for name, kind in inspect.get_annotations(cls).items() if "ClassVar" not in str(kind)]
        bases = [base for base in cls.__bases__ if issubclass(base, Table)]
        cls.names = tuple(dict.fromkeys([*(name for base in bases for name in base.names), *own]))
        cls._defaults = {name: value for base in bases for name, value in base._defaults.items()}
        for name in own:
            if name in vars(cls):  # left on the class, a default would hide the rows' own column
                cls._defaults[name] = vars(cls)[name]
                delattr(cls, name)

    def __init__(self, **columns: object) -> None:
        vars(self).update(self._defaults, **columns)
        if wrong := vars(self).keys() ^ self.names:
            raise TypeError(f"{type(self).__name__}: missing or unknown columns {sorted(wrong)}")

    if not TYPE_CHECKING:  # seen by mypy, this would make every name a column

        def __getattr__(self, name):
            if name not in self.names:
                raise AttributeError(f"{type(self).__name__} has no column {name!r}")
            column = vars(self)[name] = _gathered(getattr(self._source, name), self._index)
            return column

    def rows(self, index: Index) -> Self:
        """Some rows. A column is gathered when it is first read, so unused ones cost nothing."""
        view = object.__new__(type(self))
        vars(view).update(_source=self, _index=index)
        return view

    def take(self, which: npt.NDArray[np.integer | np.bool_]) -> Self:
        """A copy of the rows that an index or a mask picks, which does not keep this table alive."""
        return cast(Self, _settled(self.rows(_as_index(which))))

    def columns(self) -> ColumnDict:
        """Every column by name; ``Wider(**narrower.columns(), more=…)`` extends a table."""
        return {name: getattr(self, name) for name in self.names}

    def replace(self, **columns: object) -> Self:
        """The same table with some columns changed."""
        if unknown := columns.keys() - self.names:
            raise TypeError(f"{type(self).__name__}: unknown columns {sorted(unknown)}")
        changed = object.__new__(type(self))
        vars(changed).update(vars(self), **columns)
        return changed

    def flat(self) -> ColumnDict:
        """Every column by name. Those of an inner table take its name as a prefix, as in ``ring_d1_mm``."""
        flat: ColumnDict = {}
        for name, column in self.columns().items():
            flat |= prefix(f"{name}_", column.flat()) if isinstance(column, Table) else {name: column}
        return flat


def _as_index(which: npt.NDArray[np.integer | np.bool_]) -> npt.NDArray[np.intp]:
    return np.flatnonzero(which) if which.dtype == bool else which.astype(np.intp, copy=False)


def prefix(text: str, columns: Columns) -> ColumnDict:
    """The same columns with a prefix to their names."""
    return {text + name: column for name, column in columns.items()}


class Prefixed(Columns):
    """The columns whose names have a prefix, without it."""

    def __init__(self, columns: Columns, prefix: str) -> None:
        self._columns, self._prefix = columns, prefix

    def __getitem__(self, name: str) -> Any:
        return self._columns[self._prefix + name]

    def __iter__(self) -> Iterator[str]:
        return (name.removeprefix(self._prefix) for name in self._columns if name.startswith(self._prefix))

    def __len__(self) -> int:
        return sum(1 for _ in self)


def take(columns: Columns, which: npt.NDArray[np.integer | np.bool_] | slice) -> ColumnDict:
    """The rows of named columns that an index, a mask or a slice picks."""
    index = which if isinstance(which, slice) else _as_index(which)
    return {name: _gathered(column, index) for name, column in columns.items()}


def joined(tables: Sequence[Columns]) -> ColumnDict:
    """Named columns that are alike, end to end."""
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def cross(columns: Columns, **series: npt.NDArray[np.generic]) -> ColumnDict:
    """Every row of named columns, which may be none, with every combination of the series.

    >>> {name: column.tolist() for name, column in cross({}, a=np.array([1, 2]), b=np.array([5, 6])).items()}
    {'a': [1, 1, 2, 2], 'b': [5, 6, 5, 6]}
    """
    rows = max((len(column) for column in columns.values() if np.ndim(column)), default=1)
    row, *picks = np.indices((rows, *map(len, series.values()))).reshape(len(series) + 1, -1)
    crossed = {name: values[pick] for (name, values), pick in zip(series.items(), picks, strict=True)}
    return take(columns, row) | crossed
