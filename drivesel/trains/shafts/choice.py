"""The search for a shaft's bearings: the lightest pair that passes, from a least bore upward.

It goes as a designer does. The loads on a trial pair tell what rating is needed; the first bearing that
offers it is then checked with its own load centres and factors, and so on until one passes.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from drivesel.mechanics import bearings, shafts
from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.members.bearing_tables import EXPONENTS, PartsDuty
from drivesel.members.sieve import PAGE, Offer, Pages
from drivesel.table import Table
from drivesel.trains.shafts.description import IN_ONE_BOSS
from drivesel.trains.shafts.parts import ShaftBearings, shaft_bearings
from drivesel.trains.shafts.supports import Loaded, Supports, rating, supports

SHAFT_BORES = 2.0  # assumed: each bearing is weighed with a piece of shaft so many bores long
PAIRED_WEIGHT = 2.0  # assumed: a bearing that must be adjusted counts as this many times its mass
# Another bearing moves the load centres, and with them the loads. So one is passed over untried only if it
# offers less than this share of what a trial pair's loads call for: between walls, and in one boss.
DOUBT = (0.92, 0.75)
Y_GROUPS = (1.0, 1.65)  # tapered bearings with Y between these bounds are sieved together


def weight_kg(table: ShaftBearings) -> Array:
    """What "lightest" means. The piece of shaft sets a larger bore against a heavier series."""
    shaft_kg = STEEL_KG_L * cylinder_volume_l(table.bore_mm, SHAFT_BORES * table.bore_mm)
    return table.mass_kg * np.where(table.kind == "ball", 1.0, PAIRED_WEIGHT) + shaft_kg


class Wanted(Table):
    """A shaft, and the C / P that its life calls for in ball and in roller bearings."""

    given: Loaded
    ball_ratio: Floats
    roller_ratio: Floats


def wanted(given: Loaded) -> Wanted:
    if given.shaft.unloaded:
        return Wanted(given=given, ball_ratio=1.0, roller_ratio=1.0)
    ball, roller = (bearings.rating_ratio(given.shaft.life_h, given.shaft.speed_rpm, p) for p in EXPONENTS)
    return Wanted(given=given, ball_ratio=ball, roller_ratio=roller)


class _Group(NamedTuple):
    """Like bearings, with the mildest factors that any of them has."""

    rating: Offer
    ball: bool
    x: float
    y: float
    induced: float


class Ladder:
    """For each least bore, the bearings of some kinds in the order in which they are tried."""

    def __init__(self, duty: PartsDuty, kinds: tuple[str, ...]) -> None:
        self.duty, self.table = duty, shaft_bearings(duty)
        table = self.table
        order = np.argsort(weight_kg(table), kind="stable")
        order = order[np.isin(table.kind[order], kinds)]
        listed, estimated = order[table.listed[order]], order[~table.listed[order]]
        self.listed_bores = len(listed_mm := np.unique(table.bore_mm[listed]))
        estimated = estimated[table.bore_mm[estimated] > listed_mm[-1]]
        self.bores_mm = np.append(listed_mm, table.bore_mm[estimated])
        self.lists = [listed[table.bore_mm[listed] >= bore_mm] for bore_mm in listed_mm]
        self.pages = pages = Pages(self.lists)
        self._lightest = np.append([each[0] for each in self.lists], estimated)
        self._room, self._speed = (
            Offer(pages, 1 / table.outer_mm),
            Offer(pages, self._own(table.top_speed_rpm)),
        )
        self._width = Offer(pages, 1 / table.width_mm)
        self._static = Offer(pages, self._own(table.c0_n / table.least_static_safety))
        self._groups = [
            self._group(members)
            for kind in kinds
            for group in range(len(Y_GROUPS) + 1)
            if (
                members := table.listed & (table.kind == kind) & (np.digitize(table.y, Y_GROUPS) == group)
            ).any()
        ]
        self._outers_mm = np.unique(table.outer_mm[listed])
        # The least outer diameter on each page and on those after it.
        self._smallest_from_mm = np.array(
            [table.outer_mm[each[start:]].min() for each in self.lists for start in range(0, len(each), PAGE)]
        )
        self._misses = np.array([self._strongest_within(each) for each in self.lists])

    def _own(self, offered: Array) -> Array:
        return np.where(self.table.listed, offered, np.inf)

    def _group(self, members: Array) -> _Group:
        table, like = self.table, self.table.take(members)
        offer = Offer(self.pages, np.where(members, table.c_n / table.load_factor, np.inf))
        y = float((self.duty.catalog["bearing_ball_xy_iso281"]["y"] if like.f0.any() else like.y).min())
        return _Group(offer, bool(like.ball[0]), like.x.min(), y, (like.induced * like.y).min() / y)

    def _strongest_within(self, rows: Array) -> Array:
        """For no room, and for each outer diameter: the strongest that fits, or else the smallest."""
        outer_mm = self.table.outer_mm[rows]
        fits = outer_mm <= np.maximum(np.append(0, self._outers_mm), outer_mm.min())[:, None]
        return rows[np.argmax(fits * self.table.c_n[rows], axis=1)]

    def _enough(self, need: Wanted, page: Array, at_a_n: list[Array], at_b_n: list[Array]) -> Array:
        """The bearings that may carry the radial loads of a trial pair, and the thrust."""
        given, radial_n = need.given, shafts.largest(at_a_n + at_b_n)
        doubt = DOUBT[given.shaft.arrangement in IN_ONE_BOSS]
        # Case 0 is to be that in which the thrust points at B.
        forward, thrust_n = np.asarray(given.thrust_n) >= 0, np.abs(given.thrust_n)
        (a0, a1), (b0, b1) = at_a_n[:2], at_b_n[:2]
        if not forward.any():
            a0, a1, b0, b1 = a1, a0, b1, b0
        elif not forward.all():
            a0, a1, b0, b1 = (np.where(forward, *pair) for pair in ((a0, a1), (a1, a0), (b0, b1), (b1, b0)))
        ratios = doubt * need.roller_ratio, doubt * need.ball_ratio
        mask = self._static.meeting(page, (doubt * given.shaft.peak_factor) * radial_n)
        for offer, ball, x, y, induced in self._groups:
            pair_n = np.maximum(x * b0 + (y * induced) * a0, x * a1 + (y * induced) * b1)
            mask &= offer.meeting(page, np.maximum(radial_n, pair_n + y * thrust_n) * ratios[ball])
        return mask

    def _possible(self, need: Wanted, page: Array) -> Array:
        shaft = need.given.shaft
        room = self._room.meeting(page, 1 / np.maximum(shaft.largest_outer_mm, 1.0))
        if np.ndim(shaft.largest_width_mm):
            room &= self._width.meeting(page, 1 / shaft.largest_width_mm)
        return room & self._speed.meeting(page, shaft.speed_rpm)

    def _passes(self, need: Wanted, bearing: ShaftBearings, at: Supports) -> Array:
        shaft, rated = need.given.shaft, rating(need.given, bearing, at, self.duty.catalog)
        return (
            (rated.load_n * np.where(bearing.ball, need.ball_ratio, need.roller_ratio) <= bearing.c_n)
            & (rated.load_n <= bearing.heaviest_load_n)
            & (rated.static_load_n * shaft.peak_factor * bearing.least_static_safety <= bearing.c0_n)
            & (shaft.speed_rpm <= bearing.top_speed_rpm)
            & (bearing.outer_mm <= shaft.largest_outer_mm)
            & (bearing.width_mm <= shaft.largest_width_mm)
        )

    def _on_page(self, need: Wanted, page: Array) -> Array:
        """The first bearing of each row's page that passes, or −1."""
        chosen, rows, some = np.full(len(page), -1), np.arange(len(page)), need
        at = supports(need.given, self.table.rows(self.pages.entries[:, 0].take(page)))
        mask = self._possible(need, page) & self._enough(need, page, at.radial_a_n, at.radial_b_n)
        while mask.any():
            if not mask.all():
                left = np.flatnonzero(mask)
                rows, page, mask, some = rows.take(left), page.take(left), mask.take(left), some.rows(left)
            trial = self.pages.pick(page, mask)
            bearing = self.table.rows(trial)
            at = supports(some.given, bearing)
            chosen[rows] = trial
            left = np.flatnonzero(~self._passes(some, bearing, at))
            if not len(left):
                break
            rows, page, mask = rows.take(left), page.take(left), mask.take(left)
            chosen[rows], some = -1, need.rows(rows)
            loads_n = ([each.take(left) for each in cases] for cases in (at.radial_a_n, at.radial_b_n))
            mask &= (mask - 1) & self._enough(some, page, *loads_n)
        return chosen

    def choose(self, need: Wanted, least: Array) -> tuple[Array, Array]:
        """A row of `shaft_bearings` for each least bore, an index of ``bores_mm``, and whether it passes.

        Where none passes, it is the strongest that there is room for, or else the smallest.
        """
        chosen, found = self._lightest.take(least), least >= self.listed_bores
        if need.given.shaft.unloaded and np.all(need.given.shaft.largest_outer_mm == np.inf):
            found = found | (need.given.shaft.speed_rpm <= self.table.top_speed_rpm.take(chosen))
        rows = np.flatnonzero(~found)
        page = self.pages.first.take(least.take(rows))
        while len(rows):
            some = need if len(rows) == len(least) else need.rows(rows)
            picked = self._on_page(some, page)
            chosen[rows], found[rows] = picked, picked >= 0
            left = np.flatnonzero((picked < 0) & self.pages.more.take(page))
            rows, page = rows.take(left), page.take(left) + 1
            if len(rows):
                room_mm = need.given.shaft.rows(rows).largest_outer_mm
                hopeful = self._smallest_from_mm.take(page) <= room_mm
                rows, page = rows[hopeful], page[hopeful]
        if len(rows := np.flatnonzero(~found)):
            room = self._outers_mm.searchsorted(need.given.shaft.rows(rows).largest_outer_mm, "right")
            chosen[rows] = self._misses[least.take(rows), room]
        return chosen, found


ladder = lru_cache(maxsize=32)(Ladder)
