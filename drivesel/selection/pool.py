"""All feasible variants, ranked without a table of them all.

Variants arrive in blocks. The pool keeps each criterion's range, the running front, and a bound on each
block's rating. Blocks are held up to a fixed number of variants; later ones are computed again if needed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.selection.front import Sieve, undominated
from drivesel.selection.rating import TOP_POINTS, Scale, penalties
from drivesel.table import ColumnDict, Columns, joined, take

HELD_VARIANTS = 2_000_000  # about 150 MB
UNSORTED_FRONT_ROWS = 200_000
CEILING_SLACK = 1e-9  # so that rounding cannot hide a variant


class Block(NamedTuple):
    """``best`` is each criterion's least penalty; ``least_sum`` the least ``slopes`` · (penalty − best)."""

    group: int
    best: Array
    slopes: Array
    least_sum: float
    load: Callable[[], Columns]

    def ceiling(self, scale: Scale) -> float:
        """No variant here rates higher.

        The final slopes are a share of those known when the block came, and a rest. The bound is exact for
        the share, and takes the best of every criterion for the rest.
        """
        counted = self.slopes > 0
        share = np.min(scale.slopes[counted] / self.slopes[counted])
        shortfall = share * self.least_sum + scale.slopes @ (self.best - scale.best)
        return TOP_POINTS - shortfall + CEILING_SLACK


class Pool:
    """``tie_breaks`` are the columns that order variants of equal rating, and tell all variants apart.

    ``family`` gives the variants of a block a number that near-copies share. No family spans two groups.
    """

    def __init__(
        self, weights: Mapping[str, float], tie_breaks: Sequence[str], family: Callable[[Columns], Array]
    ):
        self.weights, self.tie_breaks, self.family = weights, tie_breaks, family
        self.count = 0
        self._blocks: list[Block] = []
        self.scale = Scale(weights, np.full(len(weights), np.inf), np.full(len(weights), -np.inf))
        self._front: list[Columns] = []
        self._sieve: Sieve | None = None
        self._unsorted = 0

    def add(self, group: int, variants: Columns, again: Callable[[], Columns]) -> None:
        penalty = penalties(self.weights, variants)
        self.count += penalty.shape[1]
        best = penalty.min(axis=1)
        worst = np.maximum(self.scale.worst, penalty.max(axis=1))
        self.scale = Scale(self.weights, np.minimum(self.scale.best, best), worst)
        slopes, load = self.scale.slopes, again if self.count > HELD_VARIANTS else lambda: variants
        least_sum = np.einsum("c,cv->v", slopes, penalty - best[:, None]).min()
        self._blocks.append(Block(group, best, slopes, least_sum, load))
        hopeful = take(variants, self._sieve.survivors(penalty)) if self._sieve else variants
        self._front.append(hopeful)
        self._unsorted += len(hopeful[self.tie_breaks[0]])
        if self._unsorted > UNSORTED_FRONT_ROWS:
            self._sieve = Sieve(penalties(self.weights, self._settled_front()))

    def _settled_front(self) -> Columns:
        hopeful = joined(self._front)
        self._front = [take(hopeful, undominated(penalties(self.weights, hopeful)))]
        # A large front is sorted again only once as much has come in.
        self._unsorted = -len(self._front[0][self.tie_breaks[0]])
        return self._front[0]

    def rated(self, variants: Columns) -> ColumnDict:
        return {**variants, "rating": self.scale.rating(penalties(self.weights, variants))}

    def ranked(self, variants: Columns) -> ColumnDict:
        """Rated variants, best first."""
        keys = [variants[name] for name in reversed(self.tie_breaks)]
        return take(variants, np.lexsort([*keys, -variants["rating"]]))

    @cached_property
    def front(self) -> ColumnDict:
        """The Pareto front, best first."""
        return self.ranked(self.rated(self._settled_front()))

    def blocks(self) -> Iterator[Columns]:
        """Every variant, rated, a block at a time and in no useful order."""
        return (self.rated(block.load()) for block in self._blocks)

    def shortlist(self, top: int, group: int | None = None) -> ColumnDict:
        """The best variant of each of the best families. Blocks that cannot hold one are not opened."""
        blocks = [block for block in self._blocks if group is None or block.group == group]
        ceilings = np.array([block.ceiling(self.scale) for block in blocks])
        leaders: list[Columns] = []
        least = -np.inf
        for place in np.argsort(-ceilings, kind="stable"):
            if ceilings[place] < least:
                break
            variants = self.rated(blocks[place].load())
            least = max(least, variants["rating"].max()) if top == 1 else least
            variants = take(variants, variants["rating"] >= least)
            if len(variants["rating"]):
                leaders = [
                    self._leaders(joined([*leaders, variants | {"family": self.family(variants)}]), top)
                ]
                least = leaders[0]["rating"][-1] if len(leaders[0]["rating"]) == top else least
        return dict(leaders[0])

    def capped_shortlist(self, top: int, per_group: int | None) -> ColumnDict:
        """The shortlist, with no more than so many families of any one group."""
        if per_group is None or per_group >= top:
            return self.shortlist(top)
        groups = dict.fromkeys(block.group for block in self._blocks)
        return take(self.ranked(joined([self.shortlist(per_group, group) for group in groups])), slice(top))

    def _leaders(self, variants: Columns, top: int) -> ColumnDict:
        # Only those that equal their family's best rating need the full sort.
        names, family = np.unique(variants["family"], return_inverse=True)
        best = np.full(len(names), -np.inf)
        np.maximum.at(best, family, variants["rating"])
        variants = self.ranked(take(variants, variants["rating"] == best[family]))
        return take(variants, np.sort(np.unique(variants["family"], return_index=True)[1])[:top])
