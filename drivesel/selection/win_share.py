"""How firm a winner is: the share of plausible weightings in which each variant rates first."""

from __future__ import annotations

import numpy as np

from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics.arrays import Array
from drivesel.selection.front import undominated

WEIGHTINGS = 2000
WEIGHT_VARIATION = 0.25  # each stated weight is varied by this share, either way
PRIMES = (2, 3, 5, 7, 11, 13, 17)  # one for each criterion
VARIANTS_AT_ONCE = 512


def _halton(dimensions: int) -> Array:
    """A fixed set of points that fill the open unit cube evenly, one to a row."""
    bases = np.array(PRIMES[:dimensions])
    digits_left = np.arange(1, WEIGHTINGS + 1)[:, None] + np.zeros_like(bases)
    points, place = np.zeros(digits_left.shape), 1.0 / bases
    while digits_left.any():
        digits_left, digit = np.divmod(digits_left, bases)
        points, place = points + digit * place, place / bases
    return points


def weightings(requirements: Requirements) -> tuple[Array, Array]:
    """The weightings, each a row of ``mixes`` times the matrix of ``extremes``; no mix is negative.

    Those that keep an order of priorities are the blends of "the first degree alone", "the first two
    degrees alike", and so on; they are spread evenly over all such blends. Tied criteria weigh the same.
    """
    if stated := requirements.stated_weights:
        return 1 + WEIGHT_VARIATION * (2 * _halton(len(stated)) - 1), np.diag(list(stated.values()))
    degrees = np.array(list((requirements.degrees or {}).values()))
    counted = degrees <= np.unique(degrees)[:, None]
    return -np.log(_halton(len(counted))), counted / counted.sum(axis=1, keepdims=True)


def win_shares_pct(points: Array, requirements: Requirements) -> Array:
    """For each variant of the front, given best first by its points. The first of equals wins."""
    mixes, extremes = weightings(requirements)
    scores = (extremes[:, :, None] * points).sum(axis=1)
    contenders = undominated(-scores)
    best, winner = np.full(WEIGHTINGS, -np.inf), np.zeros(WEIGHTINGS, dtype=np.intp)
    for start in range(0, len(contenders), VARIANTS_AT_ONCE):
        some = contenders[start : start + VARIANTS_AT_ONCE]
        ratings = np.einsum("we,ev->wv", mixes, scores[:, some])
        better = ratings.max(axis=1) > best
        best[better], winner[better] = ratings.max(axis=1)[better], some[ratings.argmax(axis=1)][better]
    return np.bincount(winner, minlength=points.shape[1]) * (100 / WEIGHTINGS)
