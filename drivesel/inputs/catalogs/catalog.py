"""The catalog: the built-in tables, with a user's own in place of any of them."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from drivesel.inputs.catalogs.collection import Catalog, builtin_directory, builtin_names
from drivesel.inputs.catalogs.table import CatalogTable

__all__ = ["Catalog", "CatalogTable", "builtin_directory", "builtin_names", "load_catalog"]


def load_catalog(directory: str | Path | None = None) -> Catalog:
    """The built-in tables, each replaced by the file of its name in ``directory``, if there is one."""
    if directory is None:
        return _default_catalog()
    from drivesel.inputs.catalogs.files import read_directory

    return read_directory(Path(directory))


@cache
def _default_catalog() -> Catalog:
    return Catalog()
