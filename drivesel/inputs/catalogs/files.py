"""A user's own catalog tables: finding them in a folder, reading and validating them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path

from drivesel.errors import InputError
from drivesel.inputs.catalogs.collection import Catalog, builtin_names
from drivesel.inputs.catalogs.motor_lists import complete_motors
from drivesel.inputs.catalogs.rules import check_catalog, check_table
from drivesel.inputs.catalogs.specs import spec_of
from drivesel.inputs.catalogs.specs.base import Spec
from drivesel.inputs.catalogs.specs.motors import LIST_COLUMNS, MOTOR_PREFIX
from drivesel.inputs.catalogs.specs.stock import STOCK_PREFIXES
from drivesel.inputs.catalogs.table import CatalogTable, build_table
from drivesel.inputs.tables.names import closest_name
from drivesel.inputs.tables.reader import SUFFIXES, Row, Sheet, read_table
from drivesel.messages import Message

# Far above real use; the search multiplies the lengths of the series together.
MAX_MOTORS = 100_000
MAX_TABLE_ROWS = 10_000
_UNREAD_SUFFIXES = (".xlsm", ".xlsb", ".txt")
# Beside a table in a newer format, a file in one of these is taken for the original it was saved from.
_OLDER_SUFFIXES = (".xls", ".ods")
# How like a known name a file's must be to count as a slip rather than as another file.
_NEAR_MISS = 0.8
# A file whose name begins so adds a table of motors or of stock units.
_FAMILIES = (MOTOR_PREFIX, *STOCK_PREFIXES)


@dataclass(frozen=True)
class Reading:
    """A validated table, and the file as it was understood."""

    name: str
    table: CatalogTable
    sheet: Sheet


def read_directory(directory: Path) -> Catalog:
    return catalog_of([read_file(path, name) for name, path in table_files(directory).items()])


def catalog_of(readings: list[Reading]) -> Catalog:
    """The built-in catalog with these tables in it, checked for agreement between tables."""
    catalog = Catalog({reading.name: reading.table for reading in readings})
    check_catalog(catalog)
    return catalog


def read_file(path: Path, name: str) -> Reading:
    """Read and validate a file as the table of this name."""
    if name.startswith(STOCK_PREFIXES) and name not in builtin_names():
        from drivesel.inputs.catalogs.gearboxes.supplier import read_supplier

        supplier = read_supplier(path)
        return Reading(name, supplier.table, supplier.sheet)
    spec = spec_of(name)
    is_motors = name.startswith(MOTOR_PREFIX)
    if is_motors:
        sheet = read_table(path, LIST_COLUMNS, MAX_MOTORS)
    else:
        sheet = read_table(path, spec.columns, MAX_TABLE_ROWS, strict=True)
    rows, notes = complete_motors(sheet) if is_motors else _distinct_rows(sheet, spec)
    cells = {column.name: [row.values.get(column.name) for row in rows] for column in spec.columns}
    table = build_table(sheet.source, spec, cells, (row.number for row in rows))
    check_table(name, table)
    first_empty = {n: sheet.place(rows[each.index(None)].number) for n, each in cells.items() if None in each}
    table = replace(table, notes=(*sheet.notes, *notes), currency=sheet.currency, first_empty=first_empty)
    return Reading(name, table, sheet)


def table_name(path: Path) -> str | None:
    """The table that a file's name stands for, if any."""
    name = path.stem.lower()
    is_series = name.startswith(_FAMILIES) and name not in _FAMILIES
    return name if is_series or name in builtin_names() else None


def near_miss(path: Path) -> str | None:
    """The known table whose name the file's name nearly is: misspelt, cut short, or added to."""
    stem = path.stem.lower().replace("-", "_").replace(" ", "_")
    # A file such as "gearboxes.csv" is a supplier's, and no slip for a table of stock units.
    known = [name for name in builtin_names() if not name.startswith(STOCK_PREFIXES)]
    close = get_close_matches(stem, known, n=1, cutoff=_NEAR_MISS)
    within = [name for name in known if stem.startswith(name) or ("_" in stem and name.startswith(stem))]
    return next(iter(close + within), None)


def table_files(directory: Path) -> dict[str, Path]:
    """The folder's tables by name. Other files are left alone, unless they look meant to be tables."""
    source = str(directory)
    try:
        paths = sorted(path for path in directory.iterdir() if not path.name.startswith((".", "~$")))
    except (OSError, ValueError):
        raise InputError(Message("catalog.no_folder", source=source)) from None
    files: dict[str, Path] = {}
    for path in sorted(paths, key=lambda path: path.suffix.lower() in _OLDER_SUFFIXES):
        name, suffix = table_name(path), path.suffix.lower()
        if suffix not in SUFFIXES or (suffix in _OLDER_SUFFIXES and (not name or name in files)):
            continue
        if name in files:
            raise InputError(Message("catalog.two_files", first=str(files[name]), second=path.name))
        if name:
            files[name] = path
        elif meant := near_miss(path):
            raise InputError(Message("catalog.near_miss", source=str(path), nearest=meant + suffix))
    for path in paths:
        if path.suffix.lower() in _UNREAD_SUFFIXES and table_name(path) not in (None, *files):
            raise InputError(Message("catalog.unread_format", source=str(path)))
    if not files:
        if others := [path for path in paths if path.suffix.lower() in SUFFIXES]:
            meant = closest_name(others[0].stem, builtin_names()) + others[0].suffix
            raise InputError(
                Message("catalog.no_known_table", source=source, file=others[0].name, nearest=meant)
            )
        raise InputError(Message("catalog.no_table", source=source))
    return files


def _distinct_rows(sheet: Sheet, spec: Spec) -> tuple[list[Row], list[Message]]:
    """The rows without repeats. Two rows with one key but different values are an error."""
    sheet.raise_problems()
    distinct: dict[tuple[object, ...], Row] = {}
    repeats = []
    for row in sheet.rows:
        first = distinct.setdefault(tuple(row.values.get(name) for name in spec.key), row)
        if first is row:
            continue
        if name := next((n for n in spec.contents if row.values.get(n) != first.values.get(n)), None):
            problem = Message("catalog.contradicts", other=first.number, key=spec.key)
            raise InputError(sheet.locate(row.number, name, problem))
        repeats.append(row.number)
    return list(distinct.values()), sheet.counted("catalog.repeats_merged", repeats)
