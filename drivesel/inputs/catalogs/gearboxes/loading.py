"""Stock gearboxes and gearmotors, built in or a supplier's, found by name or read from a file."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, builtin_names
from drivesel.inputs.catalogs.gearboxes.units import Places, Ratings, Units, units_of
from drivesel.inputs.catalogs.specs.stock import STOCK_PREFIXES
from drivesel.inputs.catalogs.table import CatalogTable, digest_of
from drivesel.inputs.tables.names import closest_name, fold, to_ascii
from drivesel.messages import Message

# How far a design's ratio may be from the listed one: as far as printing it to three digits takes it.
RATIO_SLACK = 0.005
NEAREST_SHOWN = 3


@dataclass(frozen=True, eq=False)
class Gearboxes:
    """The units of one or more tables. Equal when their values are. ``notes`` says what was assumed."""

    units: Units
    ratings: Ratings
    notes: tuple[Message, ...]
    files: tuple[Path, ...] = ()  # those that the user named

    def __len__(self) -> int:
        return len(self.units.ratio)

    @cached_property
    def digest(self) -> str:
        return digest_of(self.units.columns()) + digest_of(self.ratings.columns())

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Gearboxes) and self.digest == other.digest)

    def __hash__(self) -> int:
        return len(self)

    @property
    def catalogs(self) -> list[str]:
        return list(dict.fromkeys(self.units.catalog.tolist()))

    def find(self, designation: str, ratio: float | None = None, catalog: str | None = None) -> Places:
        """The units so named, in any case or alphabet, of this ratio and table. There is at least one."""
        tables = [catalog] if catalog else self.catalogs
        among = np.isin(self.units.catalog, tables)
        names = list(dict.fromkeys(self.units.designation[among].tolist()))
        same = [designation] if designation in names else [n for n in names if _alike(n, designation)]
        if not same:
            nearest: list[str] = []
            while names and len(nearest) < NEAREST_SHOWN:
                nearest.append(names.pop(names.index(closest_name(designation, names))))
            raise InputError(
                Message("stock.unknown_designation", name=designation, tables=tables, nearest=nearest)
            )
        found = np.flatnonzero(among & np.isin(self.units.designation, same))
        if ratio is None:
            return found
        off = np.abs(np.log(self.units.ratio[found] / ratio))
        if off.min() > RATIO_SLACK:
            ratios = list(dict.fromkeys(self.units.ratio[found[np.argsort(off)]].round(2).tolist()))
            raise InputError(
                Message(
                    "stock.unknown_ratio", name=same[0], ratio=ratio, nearest=sorted(ratios[:NEAREST_SHOWN])
                )
            )
        return found[off == off.min()]


def _alike(listed: str, typed: str) -> bool:
    def spellings(text: str) -> set[str]:
        return {fold(each).replace("-", "").replace(",", ".") for each in (text, to_ascii(text))}

    return bool(spellings(listed) & spellings(typed))


def stock_tables(catalog: Catalog) -> dict[str, str]:
    """The catalog's tables of stock units, by their short names, such as ``nmrv``."""
    return {name.partition("_")[2]: name for name in catalog.names if name.startswith(STOCK_PREFIXES)}


def stock_table_name(name: str, catalog: Catalog) -> str | None:
    """The catalog's table for a name such as ``NMRV`` or ``3МП``; None if there is no such table."""
    tables = stock_tables(catalog).items()
    return next((table for short, table in tables if _alike(short, name) or table == name.lower()), None)


def load_gearboxes(names_or_paths: Sequence[str] | None, catalog: Catalog) -> Gearboxes:
    """The units of these tables, series and files; or, for None, of all the catalog's tables."""
    if names_or_paths is None:
        return _all_gearboxes(catalog)
    kept: dict[str, set[str]] = {}  # the series that are wanted of each table
    paths: dict[Path, Path] = {}
    for wanted in names_or_paths:
        path = Path(wanted)
        if found := _series_named(wanted, catalog):
            kept.setdefault(found[0], set()).update(found[1])
        elif path.suffix or path.is_file():
            paths.setdefault(path.resolve(), path)
        else:
            known = list(stock_tables(catalog))
            raise InputError(
                Message(
                    "stock.unknown_table", name=path.name, nearest=closest_name(path.name, known), known=known
                )
            )
    tables = [_named(name, catalog, sorted(series)) for name, series in kept.items()]
    if paths:
        from drivesel.inputs.catalogs.gearboxes.supplier import read_supplier

        uses = Counter(path.name for path in paths)
        for whole, path in paths.items():
            label = whole.name if uses[whole.name] == 1 else f"{whole.parent.name}/{whole.name}"
            tables.append((label, read_supplier(path).table))
    return replace(gearboxes_of(tables), files=tuple(paths.values()))


def gearboxes_of(tables: Sequence[tuple[str, CatalogTable]]) -> Gearboxes:
    return Gearboxes(*units_of(tables), notes=tuple(note for _, table in tables for note in table.notes))


@lru_cache(maxsize=4)
def _all_gearboxes(catalog: Catalog) -> Gearboxes:
    return gearboxes_of([_named(name, catalog) for name in stock_tables(catalog).values()])


def _named(name: str, catalog: Catalog, series: Sequence[str] = ()) -> tuple[str, CatalogTable]:
    table = catalog[name]
    if name in catalog.replaced and name in builtin_names():  # an added table was read with its notes
        from drivesel.inputs.catalogs.gearboxes.notes import with_notes

        table = with_notes(table)
    return name.partition("_")[2], table.take(np.isin(table["series"], series)) if series else table


def _series_named(wanted: str, catalog: Catalog) -> tuple[str, set[str]] | None:
    """The table and its series, if ``wanted`` names a table or one series of a table."""
    if name := stock_table_name(wanted, catalog):
        return name, set(catalog[name]["series"].tolist())
    if Path(wanted).suffix:
        return None
    for name in stock_tables(catalog).values():
        if series := {each for each in set(catalog[name]["series"].tolist()) if _alike(each, wanted)}:
            return name, series
    return None
