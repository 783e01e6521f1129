"""A finished sweep, as read from its folder."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import TYPE_CHECKING

from drivesel.errors import InputError
from drivesel.messages import Message
from drivesel.storage.csv_text import CSV_ENCODING, DIALECTS, FORMULA_STARTS
from drivesel.sweeps.folder import ORDER, SHORTLISTS, SUMMARY, read_manifest, sha256_of
from drivesel.trains.registry import STAGE_PREFIXES

if TYPE_CHECKING:
    import pandas as pd

# These stay text even if every cell looks like a number: a conveyor "007", a steel "45".
_TEXTS = (
    "name",
    "message",
    "notes",
    "motor",
    "designation",
    "cases",
    *("gearbox", "series", "gearbox_catalog", "designation_gost"),
    *(f"shaft{n}_bearing{end}" for n in range(1, len(STAGE_PREFIXES) + 2) for end in ("", "_gost")),
    *(f"{at}planet_bearing" for at in STAGE_PREFIXES),
    *(f"{at}material" for at in STAGE_PREFIXES),
)
_FORMULA_GUARD = f"^'(?= *[{re.escape(''.join(FORMULA_STARTS))}])"


class SweepResult:
    """The tables in a sweep's folder, whichever run or release wrote them.

    ``counts`` has the number of cases of each status. Of a run that has just ended, ``computed_count``
    says how many searches it made, ``notes`` what it assumed, and ``errors`` holds the first ten errors.
    """

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.folder = Path(folder)
        manifest = read_manifest(self.folder)
        if not manifest or not manifest.get("complete"):
            raise InputError(Message("sweep.unfinished", path=str(folder)))
        self._manifest = manifest
        self.counts: dict[str, int] = manifest["counts"]
        self.computed_count = 0
        self.notes: list[Message] = []
        self.errors: list[Message] = []

    def __repr__(self) -> str:
        return f"<SweepResult {str(self.folder)!r} {self.counts}>"

    def summary(self) -> pd.DataFrame:
        """A row for each case, with its winner."""
        return self._read(SUMMARY)

    def shortlists(self) -> pd.DataFrame:
        """The shortlists of all cases. Ratings compare drives within one case only."""
        return self._read(SHORTLISTS)

    def order(self) -> pd.DataFrame:
        """The winners' motors and gearboxes, counted."""
        return self._read(ORDER)

    def _read(self, name: str) -> pd.DataFrame:
        import pandas as pd

        path, dialect = self.folder / name, DIALECTS[self._manifest["csv_dialect"]]
        if sha256_of(path) != self._manifest["outputs"][name]:
            raise InputError(Message("sweep.table_changed", path=str(path)))
        table = pd.read_csv(
            path,
            sep=dialect.delimiter,
            decimal=dialect.decimal,
            encoding=CSV_ENCODING,
            dtype=dict.fromkeys(_TEXTS, str),
            keep_default_na=False,
            na_values=[""],
            low_memory=False,
        )
        for column in table.columns.intersection(list(_TEXTS)):
            table[column] = table[column].fillna("").str.replace(_FORMULA_GUARD, "", regex=True)
        return table
