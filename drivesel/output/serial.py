"""Records as CSV and as JSON, a piece of text at a time."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping

from drivesel.api.records import Records
from drivesel.messages import harmless
from drivesel.storage.csv_text import DIALECTS, NUMBER_FORMAT, line, lines


def csv_text(chunks: Iterable[Records], dialect: str = "excel") -> Iterator[str]:
    for place, records in enumerate(chunks):
        if place == 0:
            yield line(records.names, DIALECTS[dialect])
        yield lines([records.column(name) for name in records.names], DIALECTS[dialect])


def _rounded(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _rounded(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_rounded(item) for item in value]
    return float(format(value, NUMBER_FORMAT)) if isinstance(value, float) else value


def json_object(record: Mapping[str, object], ascii_only: bool = False, indent: int | None = 2) -> str:
    return harmless(json.dumps(_rounded(record), ensure_ascii=ascii_only, allow_nan=False, indent=indent))


def json_text(chunks: Iterable[Records], ascii_only: bool = False) -> Iterator[str]:
    """A list of records, one to a line. A column that does not apply is null."""
    yield "["
    separator = "\n"
    for records in chunks:
        for record in records:
            yield separator + json_object(record, ascii_only, indent=None)
            separator = ",\n"
    yield "\n]\n"
