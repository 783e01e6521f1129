"""What describes a catalog table, and shorthands for its columns.

The bounds are far wider than any real table: they catch a wrong unit or a slipped decimal mark.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypedDict, Unpack

from drivesel.inputs.tables import Cell, Column, units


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


class _Presence(TypedDict, total=False):
    required: bool
    blank: bool


class _Reading(_Presence, total=False):
    default: Cell | None
    aliases: Mapping[str, str]
    qualifiers: str
    cue: str
    unless: str
    prefer: str
    lenient: bool
    thousands: bool


class _Options(_Reading, total=False):
    """The fields of ``Column`` that the shorthands pass on."""

    names: tuple[str, ...]
    units: Mapping[str, float]


def number(name: str, low: float, high: float, **more: Unpack[_Options]) -> Column:
    return Column(name, low=low, high=high, **more)


def whole(name: str, low: float, high: float, **more: Unpack[_Options]) -> Column:
    return Column(name, "integer", low=low, high=high, **more)


def word(name: str, *words: str, **more: Unpack[_Options]) -> Column:
    return Column(name, "text", words=words, **more)


OPTIONAL: _Presence = {"required": False, "blank": True}
PROVENANCE = (word("basis", **OPTIONAL), word("unverified_fields", **OPTIONAL))


def table(key_length: int, *columns: Column) -> Spec:
    return Spec((*columns, *PROVENANCE), tuple(column.name for column in columns[:key_length]))


def length(name: str, low: float, high: float, names: str, **more: Unpack[_Reading]) -> Column:
    return number(name, low, high, names=(names,), units=units.MILLIMETRES, **more)
