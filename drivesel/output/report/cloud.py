"""The variants that the page's script ranks and plots, as packed columns within a number of bytes."""

from __future__ import annotations

import base64
import json
import zlib
from typing import NamedTuple

import numpy as np

from drivesel.api.records import Records
from drivesel.api.result import Result
from drivesel.mechanics.arrays import Array
from drivesel.messages import harmless
from drivesel.output import figures
from drivesel.selection.rating import COLUMNS
from drivesel.trains.registry import SCHEMES, STAGE_PREFIXES

MOST_CONTENDERS = 50_000  # more never fit
SAMPLE = 5_000
SAMPLE_SHARE = 0.25  # of the bytes, at most
SHRINK = 0.98  # aim a little short, since bytes are not quite in proportion to rows
PLOTTED = (*COLUMNS.values(), "motor_power_kw", "output_speed_rpm")
STAGE_FIGURES = [at + name for at in STAGE_PREFIXES for name in ("nominal_ratio", "centre_distance_mm")]
# The schemes of the method's four plots, and the column of each one's cylindrical ratio.
CYLINDRICAL_RATIO = {
    scheme.name: f"s{scheme.kinds.index('cylindrical') + 1}_ratio"
    for scheme in SCHEMES.values()
    if sorted(scheme.kinds) == ["cylindrical", "worm"]
}

Packed = dict[str, tuple[str, str]]


class Cloud(NamedTuple):
    """``kept`` of the ``total`` contenders are in it, and ``on_front`` of those are on the front."""

    contenders: Packed
    sample: Packed
    kept: int
    total: int
    on_front: int
    sampled: int


def series_key(catalog: str, series: str) -> str:
    return harmless(f"{catalog}: {series}")


def group_of(record: figures.Record) -> str:
    """What gives a drive its colour: its scheme, or the series of a stock unit."""
    return (
        series_key(record["gearbox_catalog"], record["series"])
        if figures.is_stock(record)
        else record["scheme"]
    )


def _stage_labels(records: Records, lang: str) -> Array:
    sizes = np.nan_to_num(np.stack([records.column(name) for name in STAGE_FIGURES], axis=1))
    distinct, which = np.unique(sizes, axis=0, return_inverse=True)
    labels = [
        figures.stages({name: size or None for name, size in zip(STAGE_FIGURES, row, strict=True)}, lang)
        for row in distinct.tolist()
    ]
    return np.array(labels, dtype=object)[which.ravel()]


def _columns(records: Records, exact: list[str], lang: str) -> dict[str, Array]:
    """The ``exact`` columns keep every bit; seven digits do for the others."""
    columns = {name: records.column(name).astype("<f4") for name in (*PLOTTED, "pareto")}
    columns |= {name: records.column(name).astype("<f8") for name in exact}
    columns |= {name: records.column(name) for name in ("id", "scheme", "motor")}
    ratio = np.zeros(len(records), dtype="<f4")
    for scheme, name in CYLINDRICAL_RATIO.items():
        ratio = np.where(columns["scheme"] == scheme, records.column(name).astype("<f4"), ratio)
    columns |= {"stages": _stage_labels(records, lang), "cylindrical_ratio": ratio}
    names = ("supply", "gearbox_catalog", "series", "gearbox", "ratio", "service_factor")
    columns["efficiency_assumed"] = np.zeros(len(records), dtype="<f4")
    for places, piece in records.pieces:
        if "gearbox" in piece:
            columns["efficiency_assumed"][places] = piece["efficiency_assumed"]
            units = [
                dict(zip(names, row, strict=True))
                for row in zip(*(piece[n].tolist() for n in names), strict=True)
            ]
            columns["scheme"][places] = [group_of(unit) for unit in units]
            columns["stages"][places] = [f"{unit['gearbox']} {figures.stages(unit, lang)}" for unit in units]
    return columns


def _pack(column: Array) -> tuple[str, str]:
    """The column's type, and its bytes deflated and in base 64."""
    if column.dtype == object:
        texts = [harmless(each) if isinstance(each, str) else each for each in column.tolist()]
        kind, raw = "json", json.dumps(texts, separators=(",", ":")).encode()
    else:
        kind, raw = column.dtype.name, column.tobytes()
    return kind, base64.b64encode(zlib.compress(raw)).decode()


def _size(packed: Packed) -> int:
    return sum(len(data) for _, data in packed.values())


def _fit(columns: dict[str, Array], most_bytes: float) -> tuple[Packed, int]:
    """As many of the first rows as fit, and their number."""
    rows = len(columns["id"])
    while True:
        packed = {name: _pack(column[:rows]) for name, column in columns.items()}
        if _size(packed) <= most_bytes or rows <= 1:
            return packed, rows
        rows = max(1, int(SHRINK * rows * most_bytes / _size(packed)))


def cloud(result: Result, lang: str, most_bytes: int) -> Cloud:
    """The front with whatever else can win, and a sample of the other variants."""
    others = _columns(result.sample_records(SAMPLE), [], lang)
    # In no order, so that to cut the sample short favours none.
    shuffled = np.random.default_rng(0).permutation(np.flatnonzero(others["pareto"] == 0))
    sample, sampled = _fit({name: c[shuffled] for name, c in others.items()}, SAMPLE_SHARE * most_bytes)
    records, total = result.contender_records(MOST_CONTENDERS)
    columns = _columns(records, [COLUMNS[name] for name in result.weights], lang)
    columns["tie_order"] = records.column("tie_order").astype("<u4")
    contenders, kept = _fit(columns, most_bytes - _size(sample))
    return Cloud(contenders, sample, kept, total, int(columns["pareto"][:kept].sum()), sampled)
