"""A table of records that needs no pandas until a DataFrame is asked for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.table import ColumnDict

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Records:
    """Rows in pieces, one for each scheme. A piece is its rows' places, and the columns that it has."""

    names: Sequence[str]
    pieces: Sequence[tuple[Array, Mapping[str, Array]]]

    def __len__(self) -> int:
        return sum(len(places) for places, _ in self.pieces)

    def column(self, name: str) -> Array:
        """One column, with NaN or None in the rows to which it does not apply."""
        having = [(places, columns[name]) for places, columns in self.pieces if name in columns]
        numeric = all(values.dtype.kind in "iuf" for _, values in having)
        if having and len(having) == len(self.pieces):
            kind = np.result_type(*(values.dtype for _, values in having))
            column = np.empty(len(self), dtype=object if kind.kind == "U" else kind)
        else:
            column = np.full(len(self), np.nan) if numeric else np.full(len(self), None, dtype=object)
        for places, values in having:
            column[places] = _shared_strings(values) if values.dtype.kind == "U" else values
        return column

    def __iter__(self) -> Iterator[ColumnDict]:
        """Each row as a dict of plain values, with None where a column does not apply."""
        rows = [dict.fromkeys(self.names) for _ in range(len(self))]
        for places, columns in self.pieces:
            names = [name for name in self.names if name in columns]
            for place, *values in zip(
                places.tolist(), *(_plain(columns[name]) for name in names), strict=True
            ):
                rows[place].update(zip(names, values, strict=True))
        return iter(rows)

    def frame(self) -> pd.DataFrame:
        return frame([self], len(self))


def frame(chunks: Iterable[Records], rows: int, names: Sequence[str] | None = None) -> pd.DataFrame:
    """One DataFrame of records that come a chunk at a time. It needs little more memory than it holds."""
    import pandas as pd

    columns: dict[str, Array] = {}
    start = 0
    for records in chunks:
        if unknown := set(names or ()) - set(records.names):
            raise KeyError(f"these records have no column {min(unknown)!r}")
        for name in names or records.names:
            part = records.column(name)
            column = columns.setdefault(name, np.empty(rows, part.dtype))
            if (kind := np.result_type(column, part)) != column.dtype:
                column = columns[name] = column.astype(kind)
            column[start : start + len(part)] = part
        start += len(records)
    return pd.DataFrame(columns, copy=False)


def _plain(values: Array) -> list[object]:
    """A figure that is not known is None."""
    if values.dtype.kind == "f" and (unknown := np.isnan(values)).any():
        return np.where(unknown, None, values.astype(object)).tolist()  # type: ignore[call-overload]
    return values.tolist()


def _shared_strings(values: Array) -> Array:
    """Texts as objects. Rows with the same text share one object."""
    seen: dict[str, str] = {}
    texts = values[:1].tolist() if values.strides == (0,) else values.tolist()
    return np.array(list(map(seen.setdefault, texts, texts)), dtype=object)
