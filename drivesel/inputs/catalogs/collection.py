"""Tables by name: the built-in ones, read when first asked for, and any that replace them."""

from __future__ import annotations

import csv
import hashlib
from collections.abc import Iterable, Mapping
from functools import cache, cached_property
from pathlib import Path

from drivesel.inputs.catalogs.specs import spec_of
from drivesel.inputs.catalogs.table import CatalogTable, build_table, digest_of


class Catalog:
    """Tables by name. Catalogs with the same contents are equal, and a pickle carries every table."""

    def __init__(
        self, tables: Mapping[str, CatalogTable] | None = None, replaced: Iterable[str] | None = None
    ):
        self._tables = dict(tables or {})
        self.names = tuple(sorted({*builtin_names(), *self._tables}))
        self.replaced = tuple(sorted(self._tables if replaced is None else replaced))

    def __getitem__(self, name: str) -> CatalogTable:
        if name not in self.names:
            raise KeyError(name)
        return self._tables[name] if name in self._tables else _builtin_table(name)

    def __contains__(self, name: str) -> bool:
        return name in self.names

    def differs(self, name: str) -> bool:
        """Whether a table's figures are the user's own. An exported table, left as it was, is built-in."""
        if name not in self.replaced or name not in builtin_names():
            return name in self.replaced
        contents = spec_of(name).contents
        own, built_in = ({c: table[c] for c in contents} for table in (self[name], _builtin_table(name)))
        return digest_of(own) != digest_of(built_in)

    @cached_property
    def digest(self) -> str:
        """SHA-256 of all the tables' values; a file's format, encoding and place do not count."""
        return hashlib.sha256("".join(name + self[name].digest for name in self.names).encode()).hexdigest()

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Catalog) and self.digest == other.digest)

    def __hash__(self) -> int:
        # Not the digest: a catalog used as a cache key should not have to parse all of its tables.
        return hash(self.names)

    def __reduce__(self) -> tuple[object, ...]:
        return Catalog, ({name: self[name] for name in self.names}, self.replaced)


@cache
def builtin_directory() -> Path:
    """Where the built-in tables lie: inside an installed package, or beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    return package / "_catalogs" if (package / "_catalogs").is_dir() else package.parent / "catalogs"


@cache
def builtin_names() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in builtin_directory().glob("*.csv")))


@cache
def _builtin_table(name: str) -> CatalogTable:
    """Built-in files are plain CSV that the tests validate, so they skip the general reader."""
    path = builtin_directory() / f"{name}.csv"
    with path.open(encoding="utf-8-sig", newline="") as file:
        header, *rows = (row for row in csv.reader(file) if row)
    cells = dict(zip(header, zip(*rows, strict=True), strict=True))
    return build_table(path.name, spec_of(name), cells, range(2, len(rows) + 2))
