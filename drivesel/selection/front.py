"""The Pareto front of penalties: a row for each criterion, a column for each variant, less is better."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array

CELLS_PER_VARIANT = 4
MOST_CELLS = 200_000
EDGE_SAMPLE = 2048
FEW_ENOUGH = 500  # to sort without sieving first


class Sieve:
    """Strikes out, by one look-up each, most of the variants that some known ones beat.

    A grid spans all criteria but one. Each node holds the least value of that one among the known variants
    that are no worse than the node in the others. A variant beyond a node and above its value is beaten.
    """

    def __init__(self, known: Array) -> None:
        step = max(known.shape[1] // EDGE_SAMPLE, 1)
        levels = [np.unique(row[::step]) for row in known]
        *self._rows, self._last = np.argsort([len(each) for each in levels], kind="stable").tolist()
        cells = float(min(CELLS_PER_VARIANT * known.shape[1], MOST_CELLS))
        self._edges = []
        for place, row in enumerate(self._rows):
            # A criterion with few values, such as the motor's speed, leaves more nodes for the others.
            count = min(len(levels[row]), max(int(cells ** (1 / (len(self._rows) - place))), 1))
            cells /= count
            self._edges.append(levels[row][np.arange(1, count + 1) * len(levels[row]) // count - 1])
        nodes = np.full([len(edges) + 2 for edges in self._edges], np.inf)
        np.minimum.at(nodes.reshape(-1), self._nodes(known, above=True), known[self._last])
        for axis in range(nodes.ndim):
            np.minimum.accumulate(nodes, axis, out=nodes)
        self._least = nodes.reshape(-1)

    def _nodes(self, penalty: Array, above: bool) -> Array:
        """The nearest node at or above each variant, or at or below it. Node 0 lies below every edge."""
        nodes = np.zeros(penalty.shape[1], dtype=np.intp)
        for row, edges in zip(self._rows, self._edges, strict=True):
            nodes *= len(edges) + 2
            nodes += edges.searchsorted(penalty[row], "left" if above else "right") + above
        return nodes

    def survivors(self, penalty: Array) -> Array:
        return np.flatnonzero(~(self._least.take(self._nodes(penalty, above=False)) < penalty[self._last]))


def thinned(penalty: Array) -> Array:
    """The variants that their own sieve leaves. The front is among them."""
    left = np.arange(penalty.shape[1])
    while len(left) > FEW_ENOUGH:
        kept = Sieve(penalty).survivors(penalty)
        worth_more = len(kept) < 0.7 * len(left)
        left, penalty = left.take(kept), penalty.take(kept, axis=1)
        if not worth_more:
            break
    return left


def undominated(penalty: Array) -> Array:
    """The variants that no other beats. Equal variants are all kept.

    >>> undominated(np.array([[1.0, 2.0, 2.0, 1.0], [3.0, 1.0, 3.0, 3.0]])).tolist()
    [0, 1, 3]
    """
    from moocore import is_nondominated

    if np.isnan(penalty).any():
        raise ValueError("a NaN would stand on the front unnoticed")
    left = thinned(penalty)
    if len(left) < 2:
        return left
    return left[is_nondominated(np.ascontiguousarray(penalty.take(left, axis=1).T, float), keep_weakly=True)]
