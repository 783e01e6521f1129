"""Variants as index columns: the link between the search, which knows gears, and the pool, which does not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from drivesel.api.records import Records
from drivesel.mechanics.arrays import Array
from drivesel.members.columns import Columns, Rows
from drivesel.search.join import Batch
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.identity import drive_ids, families
from drivesel.trains.record import column_names, record

STAGE_ROWS = ("first_row", "last_row")
INDEX = ("scheme_row", "motor_row", *STAGE_ROWS)
TIE_BREAKS = ("motor_power_kw", "volume_l", *INDEX)


@dataclass(frozen=True)
class Space:
    """The schemes and the motors that index columns point into."""

    gearboxes: Sequence[Gearbox]
    motors: Columns

    def variants(self, place: int, batch: Batch) -> dict[str, Any]:
        """A scheme's batch as the columns that the pool ranks."""
        return {
            **batch.values,
            "scheme_row": np.full(len(batch.motor), place, dtype=np.int8),
            "motor_row": batch.motor,
            "first_row": batch.rows[0],
            "last_row": batch.rows[-1],
            "motor_power_kw": self.motors["power_kw"].take(batch.motor),
        }

    def keys(self, variants: Columns) -> Array:
        """One number for each variant, which tells it from all others."""
        most_rows = [max(len(g.stages[end].candidates["ratio"]) for g in self.gearboxes) for end in (0, -1)]
        sizes = (len(self.gearboxes), len(self.motors["power_kw"]), *most_rows)
        return np.asarray(np.ravel_multi_index([variants[name] for name in INDEX], sizes))

    def by_scheme(self, variants: Columns) -> Iterator[tuple[Array, Gearbox, Columns, list[Columns]]]:
        """For each scheme among the variants: their places, and their motors and stages."""
        for place in np.flatnonzero(np.bincount(variants["scheme_row"])).tolist():
            gearbox, places = self.gearboxes[place], np.flatnonzero(variants["scheme_row"] == place)
            rows = Rows(variants, places)
            geometries: list[Columns] = [
                Rows(stage.candidates, rows[name])
                for stage, name in zip(gearbox.stages, STAGE_ROWS, strict=False)
            ]
            yield places, gearbox, Rows(self.motors, rows["motor_row"]), geometries

    def families(self, variants: Columns) -> Array:
        numbers = np.empty(len(variants["motor_row"]), dtype=np.uint64)
        for places, gearbox, _, geometries in self.by_scheme(variants):
            numbers[places] = families(gearbox, variants["motor_row"][places], geometries)
        return numbers

    def with_id(self, variants: Columns, drive_id: str) -> Array:
        """The places of the variants that have this id."""
        found = [
            places[drive_ids(gearbox, motor, geometries) == drive_id]
            for places, gearbox, motor, geometries in self.by_scheme(variants)
            if drive_id.startswith(f"{gearbox.scheme.code}-")
        ]
        return np.concatenate([np.zeros(0, dtype=np.intp), *found])

    def names(self, ranking: Sequence[str]) -> list[str]:
        """The record's columns, with the rank first and the other columns of a ranking after `maturity`."""
        names = column_names(self.gearboxes)
        after = names.index("maturity") + 1
        return [*ranking[:1], *names[:after], *ranking[1:], *names[after:]]

    def records(self, variants: Columns, ranking: Columns) -> Records:
        """Full records, from the same kernels that the search ran."""
        pieces = [
            (places, {**record(gearbox, gearbox.evaluate(motor, geometries)), **Rows(ranking, places)})
            for places, gearbox, motor, geometries in self.by_scheme(variants)
        ]
        return Records(self.names(list(ranking)), pieces)
