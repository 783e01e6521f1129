"""The variants that can come first under some weights.

With every weight above zero, the winner is on the Pareto front. With some at zero, it need only equal a
variant of the front on the other criteria: the tie-breaks may then prefer it, though it is beaten.
"""

from __future__ import annotations

from itertools import combinations

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.selection.front import thinned, undominated
from drivesel.selection.pool import Pool
from drivesel.selection.rating import penalties
from drivesel.table import Columns, joined, take

WEIGHTINGS = 200
UNEVENNESS = 0.5  # Dirichlet's parameter: below 1, most weightings favour a few criteria


def tie_order(pool: Pool, variants: Columns) -> Array:
    """The variants' places, in the order that settles equal ratings."""
    return np.lexsort([variants[name] for name in reversed(pool.tie_breaks)])


def _cells(table: Array, subset: tuple[int, ...], places: Array) -> Array:
    return table[np.array(subset)[:, None], places]


class _PartialFronts:
    """For each subset of the criteria, the values that nothing beats on that subset alone.

    Each value of a criterion has a random 64-bit tag, and the sum of a variant's tags stands for its values.
    """

    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        penalty = penalties(pool.weights, pool.front)
        whole = tuple(range(len(penalty)))
        fronts = {whole: np.arange(penalty.shape[1])}
        for size in reversed(whole[1:]):
            for subset in combinations(whole, size):
                # A subset's front is within that of any larger one.
                wider = (fronts[tuple(sorted({*subset, more}))] for more in whole if more not in subset)
                places = min(wider, key=len)
                places = places[thinned(_cells(penalty, subset, places))]
                fronts[subset] = places[undominated(_cells(penalty, subset, places))]
        del fronts[whole]
        self.values = [
            np.unique(np.concatenate([row[places] for subset, places in fronts.items() if n in subset]))
            for n, row in enumerate(penalty)
        ]
        random = np.random.default_rng(0)
        self.tags = [random.integers(1, 2**64, len(values), dtype=np.uint64) for values in self.values]
        tags = self._tags(penalty)
        self.sums = {s: np.unique(_cells(tags, s, places).sum(axis=0)) for s, places in fronts.items()}

    def _tags(self, penalty: Array) -> Array:
        """Zero for a value that is on none of the fronts."""
        tags = np.zeros(penalty.shape, dtype=np.uint64)
        for row, given, values, known in zip(tags, penalty, self.values, self.tags, strict=True):
            place = np.searchsorted(values[:-1], given)
            row[:] = known[place] * (values[place] == given)
        return tags

    def firsts(self, variants: Columns) -> dict[str, Array]:
        """Of the variants that stand at each point of each front, the one that wins their tie."""
        tags = self._tags(penalties(self.pool.weights, variants))
        tagged = tags > 0
        chosen = np.zeros(tags.shape[1], dtype=bool)
        for subset, wanted in self.sums.items():
            places = np.flatnonzero(tagged[list(subset)].all(axis=0))
            sums = _cells(tags, subset, places).sum(axis=0)
            there = wanted[np.searchsorted(wanted[:-1], sums)] == sums
            if there.any():
                places, sums = places[there], sums[there]
                order = tie_order(self.pool, {name: variants[name][places] for name in self.pool.tie_breaks})
                chosen[places[order[np.unique(sums[order], return_index=True)[1]]]] = True
        return take(variants, chosen)


def tie_winners(pool: Pool) -> Columns:
    """Every variant, on the front or not, that can come first when some weights are zero."""
    if len(pool.weights) == 1:
        return pool.front
    fronts = _PartialFronts(pool)
    return fronts.firsts(joined([fronts.firsts(block) for block in pool.blocks()]))


def likeliest_first(pool: Pool, variants: Columns) -> Array:
    """The variants' places, by how near each comes to winning under the pool's weights or a fixed spread."""
    order = tie_order(pool, variants)
    points = pool.scale.points(penalties(pool.weights, variants)[:, order])
    shortfall = variants["rating"].max() - variants["rating"][order]
    for weights in np.random.default_rng(0).dirichlet(np.full(len(points), UNEVENNESS), WEIGHTINGS):
        ratings = np.einsum("c,cv->v", weights, points)
        shortfall = np.minimum(shortfall, ratings.max() - ratings)
    # The winner by each criterion alone is the first that a reader looks for.
    shortfall[points.argmax(axis=1)] = 0.0
    return order[np.argsort(shortfall, kind="stable")]
