"""Finding, for many rows at once, the first entry of a list that meets several demands.

The list is cut into pages. The entries of a page that a row may still take are the bits of one integer, and
a demand is one table look-up, which clears the bits of the entries that fall short of it.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

PAGE = 62  # entries on a page: the bits of a positive 64-bit integer, with one to spare
_MANTISSA_BITS, _EXPONENT_BIAS = 52, 1023
_GRADE_SHIFT = _MANTISSA_BITS - 6  # 64 grades to a doubling


def _grade(value: Floats) -> Array:
    """A whole number that never falls as a positive value rises: the leading bits of its float."""
    return np.asarray(value, dtype=np.float64).view(np.int64) >> _GRADE_SHIFT


class Pages:
    """Lists of entries, each on as many pages as it needs."""

    def __init__(self, lists: list[Array]) -> None:
        counts = np.array([max(-(-len(each) // PAGE), 1) for each in lists])
        self.first = np.cumsum(counts) - counts  # the first page of each list
        self.more = np.ones(counts.sum(), dtype=bool)  # whether the list goes on after a page
        self.more[self.first + counts - 1] = False
        self.entries = np.full((counts.sum(), PAGE), -1)
        for page, each in zip(self.first, lists, strict=True):
            self.entries.ravel()[page * PAGE : page * PAGE + len(each)] = each
        self.bits = np.where(self.entries >= 0, np.int64(1) << np.arange(PAGE, dtype=np.int64), 0)

    def pick(self, page: Array, mask: Array) -> Array:
        """The entry of the lowest bit of each mask; for an empty mask, any."""
        lowest = (mask & -mask).astype(np.float64).view(np.int64) >> _MANTISSA_BITS
        return self.entries.take(page * PAGE + (lowest - _EXPONENT_BIAS), mode="clip")


class Offer:
    """A positive figure that each entry offers, such as its load rating. An infinite one meets any demand."""

    def __init__(self, pages: Pages, offered: Array) -> None:
        finite = _grade(offered[np.isfinite(offered)])
        self._lowest, highest = (int(finite.min()), int(finite.max()) + 1) if len(finite) else (0, 0)
        self._count = highest - self._lowest + 1
        grades = np.minimum(_grade(offered), highest)[pages.entries] - self._lowest
        masks = np.zeros((len(pages.entries), self._count), dtype=np.int64)
        np.bitwise_or.at(masks, (np.arange(len(masks))[:, None], grades), pages.bits)
        self._masks = np.bitwise_or.accumulate(masks[:, ::-1], axis=1)[:, ::-1].ravel()

    def meeting(self, page: Array, demand: Floats) -> Array:
        """Every entry that offers at least the demand, and perhaps some that fall short by under 1.6 %."""
        grade = np.minimum(np.maximum(_grade(demand) - self._lowest, 0), self._count - 1)
        return self._masks.take(page * self._count + grade)
