"""A pool in which one variant stands for several that differ only in the mass and the cost of their ends.

A dealer's list has many motors of one rating. The search takes the first of each kind; the pool ranks only
those of the others that can be best or worst, and brings the rest back in what it hands out.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, spread
from drivesel.selection.pool import Pool
from drivesel.selection.rating import COLUMNS
from drivesel.table import ColumnDict, Columns, take

# Each criterion that is a sum of the ends' share and the gearbox's, and the column of the gearbox's.
GEARBOX_SHARES = {"mass_kg": "gearbox_mass_kg", "cost": "gearbox_cost"}
ROWS_AT_ONCE = 200_000


class Sets(NamedTuple):
    """For each row of the ends, a run of ``members``: the rows that it stands for."""

    members: Array
    first: Array
    size: Array

    @classmethod
    def of(cls, label: Array, among: Array) -> Sets:
        """Rows with the same label form a set, of which only those ``among`` are listed."""
        members = among[np.argsort(label[among], kind="stable")]
        first = np.searchsorted(label[members], label)
        return cls(members, first, np.searchsorted(label[members], label, side="right") - first)


def first_alike(columns: Sequence[Array]) -> Array:
    """For each row, the first one that equals it in all these columns.

    >>> first_alike([np.array([4.0, 5.5, 4.0]), np.array([2, 2, 2])]).tolist()
    [0, 1, 0]
    """
    _, first, which = np.unique(np.stack(columns, axis=1), axis=0, return_index=True, return_inverse=True)
    return first[which.ravel()]


def _notable(kind: Array, shares: Sequence[Array]) -> Array:
    """Of each kind: its first row, the worst by each share, and those that no other beats on one or two."""
    notable = kind == np.arange(len(kind))
    for share in shares:
        order = np.lexsort((-share, kind))
        notable[order[np.diff(kind[order], prepend=-1) > 0]] = True
    if shares:
        # Along the first share, a row is unbeaten if it sets a new low of the last. Each kind starts afresh.
        order = np.lexsort((shares[-1], shares[0], kind))
        low = np.unique(shares[-1], return_inverse=True)[1][order] - len(kind) * kind[order].astype(np.int64)
        notable[order[np.diff(np.minimum.accumulate(low), prepend=low[0] + 1) < 0]] = True
    return np.flatnonzero(notable)


class AlikePool(Pool):
    """``kind`` is each row's first alike row among the ends; ``shares`` the ends' own mass and cost.

    Variants of a supply that was not searched by kinds are added as usual, with `add`.
    """

    def __init__(
        self,
        weights: Mapping[str, float],
        tie_breaks: Sequence[str],
        family: Callable[[Columns], Array],
        kind: Array,
        shares: Columns,
    ) -> None:
        super().__init__(weights, tie_breaks, lambda variants: family(self._of_kind(variants)))
        self._own_family, self._kind = family, kind
        self._shares = {COLUMNS[name]: shares[COLUMNS[name]] for name in weights if COLUMNS[name] in shares}
        self._by_kind: set[int] = set()
        every = np.arange(len(kind))
        self._all = Sets.of(kind, every)
        self._notable = Sets.of(kind, _notable(kind, list(self._shares.values())))
        self._equal = Sets.of(first_alike([kind, *self._shares.values()]), every)

    def add_kinds(self, group: int, variants: Columns, again: Callable[[], Columns]) -> None:
        """Add variants whose ends are each the first of their kind, and stand for it all."""
        self._by_kind.add(group)
        notable = self._spread(variants, self._notable)
        self.add(group, notable, lambda: self._spread(again(), self._notable))
        self.count += int(self._all.size[variants["end_row"]].sum()) - len(notable["end_row"])

    def _stands_for_more(self, variants: Columns) -> Array:
        return np.isin(variants["scheme_row"], list(self._by_kind))

    def _of_kind(self, variants: Columns) -> ColumnDict:
        end = variants["end_row"]
        return {**variants, "end_row": np.where(self._stands_for_more(variants), self._kind[end], end)}

    def _spread(self, variants: Columns, sets: Sets) -> ColumnDict:
        """Each variant with every member of its ends' set in their place."""
        end, more = variants["end_row"], self._stands_for_more(variants)
        row, place = spread(sets.first[end], np.where(more, sets.size[end], 1))
        spread_out, more = take(variants, row), more[row]
        end = np.where(more, sets.members[place], end[row]).astype(end.dtype)
        for name, share in self._shares.items():
            total = np.round(spread_out[GEARBOX_SHARES[name]] + share[end], CRITERION_DECIMALS)
            spread_out[name] = np.where(more, total, spread_out[name])
        return spread_out | {"end_row": end}

    @cached_property
    def front(self) -> ColumnDict:
        return self.ranked(self.rated(self._spread(self._settled_front(), self._equal)))

    def blocks(self) -> Iterator[Columns]:
        step = max(ROWS_AT_ONCE // int(self._all.size.max()), 1)
        for block in super().blocks():
            firsts = take(block, self._of_kind(block)["end_row"] == block["end_row"])
            for start in range(0, len(firsts["end_row"]), step):
                yield self.rated(self._spread(take(firsts, slice(start, start + step)), self._all))

    def shortlist(self, top: int, group: int | None = None) -> ColumnDict:
        """The best families of all are among the members of the best families of kinds."""
        members = self.rated(self._spread(super().shortlist(top, group), self._all))
        best = take(self.ranked(members), slice(top))
        return best | {"family": self._own_family(best)}
