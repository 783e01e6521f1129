"""What describes a catalog table, and shorthands for its columns.

The bounds are far wider than any real table: they catch a wrong unit or a slipped decimal mark.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from drivesel.inputs.tables import Column, units


@dataclass(frozen=True)
class Spec:
    """A table's columns, and the ``key`` columns that tell its rows apart and, if ``ordered``, sort them."""

    columns: tuple[Column, ...]
    key: tuple[str, ...]
    ordered: bool = True

    @property
    def contents(self) -> list[str]:
        """The names of the columns, less those of provenance."""
        return [column.name for column in self.columns if column not in PROVENANCE]


def number(name: str, low: float, high: float, **more: Any) -> Column:
    return Column(name, low=low, high=high, **more)


def whole(name: str, low: float, high: float, **more: Any) -> Column:
    return Column(name, "integer", low=low, high=high, **more)


def word(name: str, *words: str, **more: Any) -> Column:
    return Column(name, "text", words=words, **more)


OPTIONAL: dict[str, Any] = {"required": False, "blank": True}
PROVENANCE = (word("basis", **OPTIONAL), word("unverified_fields", **OPTIONAL))


def table(key_length: int, *columns: Column) -> Spec:
    return Spec((*columns, *PROVENANCE), tuple(column.name for column in columns[:key_length]))


def length(name: str, low: float, high: float, names: str, **more: Any) -> Column:
    return number(name, low, high, names=(names,), units=units.MILLIMETRES, **more)
