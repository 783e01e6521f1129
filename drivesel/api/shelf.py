"""Off the shelf: the best stock unit of each series, or why none serves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drivesel.api.records import Records
from drivesel.api.stock import Offer
from drivesel.api.stock_drive import StockDrive
from drivesel.inputs.requirements.model import STOCK_PRIORITIES
from drivesel.mechanics.arrays import Array
from drivesel.messages import Message
from drivesel.selection.rating import Scale, penalties, rank_sum_weights
from drivesel.table import Columns, joined, take
from drivesel.trains.stock.record import ID_PREFIX, stock_ids

FIRST_COLUMNS = ("id", "series", "gearbox", "ratio", "motor", "service_factor", "mass_kg", "unchecked")


@dataclass(frozen=True)
class Shelf:
    """The units and ends that lead their series: best first if stock is ranked, or else lightest first."""

    offer: Offer
    unit_row: Array
    end_row: Array

    @classmethod
    def by_mass_and_efficiency(cls, offer: Offer) -> Shelf:
        """Each series is ranked by itself, so that no other's heavy units blunt the scale of mass."""
        leaders = [_leader(variants) for _, variants in offer.by_series()]
        if not leaders:
            return cls(offer, *np.zeros((2, 0), dtype=np.intp))
        best = joined(leaders)
        order = np.argsort(best["mass_kg"], kind="stable")
        return cls(offer, best["unit_row"][order], best["end_row"][order])

    @cached_property
    def records(self) -> Records:
        columns = self.offer.record(self.offer.drives(self.unit_row, self.end_row))
        names = list(dict.fromkeys([*FIRST_COLUMNS, *columns]))
        return Records(names, [(np.arange(len(self.unit_row)), columns)])

    def drives(self, top: int | None = None) -> list[StockDrive]:
        return [
            self._drive(self.unit_row[at : at + 1], self.end_row[at : at + 1])
            for at in range(len(self.unit_row))[:top]
        ]

    def with_id(self, drive_id: str) -> StockDrive | None:
        """Any stock unit that serves, and not only the best of a series."""
        if not drive_id.startswith(ID_PREFIX):
            return None
        choice = self.offer.choice
        found = np.flatnonzero(stock_ids(self.offer.drives(choice.unit_row, choice.end_row)) == drive_id)[:1]
        return self._drive(choice.unit_row[found], choice.end_row[found]) if len(found) else None

    def _drive(self, unit_row: Array, end_row: Array) -> StockDrive:
        return StockDrive(self.offer.problem, self.offer.drives(unit_row, end_row))

    @property
    def unserved(self) -> list[int]:
        """The series that have no unit for the duty."""
        return [series for series, count in enumerate(self.offer.feasible_counts) if not count]

    @property
    def reasons(self) -> dict[str, Message]:
        """For each such series, why not."""
        return {self.offer.names[series]: self.offer.reason(series) for series in self.unserved}

    @property
    def lacking(self) -> Sequence[Message]:
        """The same in few lines: series with the same cause share one."""
        alike: dict[Message, list[int]] = {}
        for series in self.unserved:
            alike.setdefault(self.offer.cause(series), []).append(series)
        return [
            Message(
                "stock.none_of",
                series=[self.offer.names[each] for each in series],
                reason=cause if len(series) > 1 else self.offer.reason(series[0]),
            )
            for cause, series in alike.items()
        ]


def _leader(variants: Columns) -> Columns:
    """Units with no mass count only if the series has no others."""
    weighed = ~np.isnan(variants["mass_kg"])
    variants, names = (
        (take(variants, weighed), STOCK_PRIORITIES) if weighed.any() else (variants, ("efficiency",))
    )
    shares = rank_sum_weights({name: place for place, name in enumerate(names, 1)})
    weights = {name: share / sum(shares.values()) for name, share in shares.items()}
    penalty = penalties(weights, variants)
    rating = Scale(weights, penalty.min(axis=1), penalty.max(axis=1)).rating(penalty)
    ties = (variants["unit_row"], variants["end_row"], variants["motor_power_kw"])
    return take(variants, np.lexsort([*ties, -rating])[:1])
