"""Variants as index columns: the link between the search, which knows gears, and the pool, which does not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from drivesel.api.records import Records
from drivesel.api.stock import Offer
from drivesel.mechanics.arrays import Array
from drivesel.members.base import Geometry
from drivesel.search.join import Batch
from drivesel.table import ColumnDict, Columns, take
from drivesel.trains.ends import Ends
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.identity import drive_ids, families, fingerprint
from drivesel.trains.record import column_names, record
from drivesel.trains.stock.drives import Drives
from drivesel.trains.stock.record import ID_PREFIX, STOCK_COLUMNS, stock_ids


@dataclass(frozen=True)
class Space:
    """The schemes and the ends that index columns point into. Series of stock units follow the schemes."""

    gearboxes: Sequence[Gearbox]
    ends: Ends
    offer: Offer | None = None

    @property
    def stage_rows(self) -> tuple[str, ...]:
        """A column for each stage of the longest train. A shorter one has zeros in the rest."""
        most = max((len(each.stages) for each in self.gearboxes), default=1)
        return tuple(f"stage{n}_row" for n in range(1, most + 1))

    @property
    def index(self) -> tuple[str, ...]:
        """The columns that tell a variant from all others."""
        return ("scheme_row", "end_row", *self.stage_rows)

    @property
    def tie_breaks(self) -> tuple[str, ...]:
        return ("motor_power_kw", "volume_l", *self.index)

    def variants(self, place: int, batch: Batch) -> ColumnDict:
        """A scheme's batch as the columns that the pool ranks."""
        return {
            **batch.values,
            "scheme_row": np.full(len(batch.end), place, dtype=np.int8),
            "end_row": batch.end,
            **dict.fromkeys(self.stage_rows, np.broadcast_to(np.int32(0), len(batch.end))),
            **dict(zip(self.stage_rows, batch.rows, strict=False)),
            "motor_power_kw": self.ends.motor.power_kw.take(batch.end),
        }

    def keys(self, variants: Columns) -> Array:
        """Each variant's index as one string of bytes, which can be sorted and searched."""
        rows = np.stack([variants[name] for name in self.index], axis=1).astype(np.int32)
        return rows.view(f"S{rows.shape[1] * rows.itemsize}").ravel()

    def by_scheme(self, variants: Columns) -> Iterator[tuple[Array, Gearbox, Ends, list[Geometry]]]:
        """For each designed scheme among the variants: their places, and their ends and stages."""
        for place in np.flatnonzero(np.bincount(variants["scheme_row"])[: len(self.gearboxes)]).tolist():
            gearbox, places = self.gearboxes[place], np.flatnonzero(variants["scheme_row"] == place)
            geometries = [
                stage.candidates.rows(variants[name][places])
                for stage, name in zip(gearbox.stages, self.stage_rows, strict=False)
            ]
            yield places, gearbox, self.ends.rows(variants["end_row"][places]), geometries

    def stock_places(self, variants: Columns) -> Array:
        return np.flatnonzero(variants["scheme_row"] >= len(self.gearboxes))

    def of_stock(self, variants: Columns) -> Iterator[tuple[Array, Offer, Drives]]:
        """If there are stock units among the variants: their places, and their figures."""
        if self.offer and len(places := self.stock_places(variants)):
            yield (
                places,
                self.offer,
                self.offer.drives(variants[self.stage_rows[0]][places], variants["end_row"][places]),
            )

    def families(self, variants: Columns) -> Array:
        numbers = np.empty(len(variants["end_row"]), dtype=np.uint64)
        for places, gearbox, _, geometries in self.by_scheme(variants):
            numbers[places] = families(gearbox, variants["end_row"][places], geometries)
        if len(places := self.stock_places(variants)):
            numbers[places] = fingerprint(["stock", *(variants[name][places] for name in self.index)])
        return numbers

    def with_id(self, variants: Columns, drive_id: str) -> Array:
        """The places of the variants that have this id."""
        found = [
            places[drive_ids(gearbox, ends, geometries) == drive_id]
            for places, gearbox, ends, geometries in self.by_scheme(variants)
            if drive_id.startswith(f"{gearbox.scheme.code}-")
        ]
        if drive_id.startswith(ID_PREFIX):
            found += [places[stock_ids(drives) == drive_id] for places, _, drives in self.of_stock(variants)]
        return np.concatenate([np.zeros(0, dtype=np.intp), *found])

    def names(self, ranking: Sequence[str]) -> list[str]:
        """The record's columns, with the rank first and the other columns of a ranking after `maturity`."""
        names = [*column_names(self.gearboxes), *self.ends.rows(slice(0)).record()]
        if self.offer:
            after = names.index("unchecked") + 1
            names[after:after] = STOCK_COLUMNS
        after = names.index("maturity") + 1
        return [*ranking[:1], *names[:after], *ranking[1:], *names[after:]]

    def records(self, variants: Columns, ranking: Columns) -> Records:
        """Full records, from the same kernels that the search ran."""
        pieces = [
            (places, {**record(gearbox, gearbox.evaluate(ends, geometries)), **take(ranking, places)})
            for places, gearbox, ends, geometries in self.by_scheme(variants)
        ]
        for places, offer, drives in self.of_stock(variants):
            pieces.append((places, {**offer.record(drives), **take(ranking, places)}))
        return Records(self.names(list(ranking)), pieces)
