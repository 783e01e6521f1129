"""The bearings inside a planet, and the pin that they run on: the lightest set that fits and lasts."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from drivesel.mechanics import bearings
from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.power import RIM_MODULES
from drivesel.members.bearing_tables import EXPONENTS, Bearings, PartsDuty, all_bearings
from drivesel.members.checks import Check
from drivesel.members.sieve import Offer, Pages
from drivesel.table import Table

RACEWAY_HRC = 58.0  # assumed: needles run in the planet's own bore only if it is this hard
# Assumed: how many stand side by side. One ball bearing alone would let the planet tilt.
SIDE_BY_SIDE = {"ball": (2,), "cylindrical": (1, 2), "needle": (1, 2, 3)}


class Planet(Table):
    """One planet under load. ``tangential_n`` is that of one mesh, with the uneven sharing in it."""

    tangential_n: Floats
    mass_kg: Floats
    orbit_mm: Floats
    carrier_rpm: Floats
    speed_rpm: Floats  # on its pin
    root_mm: Floats
    module_mm: Floats
    width_mm: Floats
    peak_factor: Floats
    life_h: float  # that its bearings must reach
    hard_bore: bool  # whether needles may run in it


class BearingSets(Bearings):
    """So many of one bearing, side by side."""

    count: Array


class PlanetBearing(Table):
    """The chosen set. Where none passes, it is the strongest that fits, or else the smallest."""

    bearing: BearingSets
    centrifugal_n: Floats
    force_n: Array  # on the pin
    load_n: Array  # P of each bearing
    life_h: Array
    static_safety: Array
    pin_length_mm: Floats
    pin_stress_mpa: Floats
    largest_outer_mm: Floats
    mass_kg: Array  # of one planet's bearings


def rated(planet: Planet, bearing: BearingSets) -> PlanetBearing:
    """The loads, life and pin of planets on given bearings."""
    centrifugal_n, force_n, outer_mm, length_mm = _demands(planet)
    each_n = force_n / bearing.count
    load_n = bearings.OUTER_RING_FACTOR * bearing.load_factor * each_n
    return PlanetBearing(
        bearing=bearing,
        centrifugal_n=centrifugal_n,
        force_n=force_n,
        load_n=load_n,
        life_h=bearings.life_h(bearing.c_n, load_n, planet.speed_rpm, bearing.exponent),
        static_safety=bearings.static_safety(bearing.c0_n, each_n, planet.peak_factor),
        pin_length_mm=length_mm,
        pin_stress_mpa=bearings.pin_stress_mpa(force_n, length_mm, bearing.bore_mm),
        largest_outer_mm=outer_mm,
        mass_kg=bearing.count * bearing.mass_kg,
    )


def _demands(planet: Planet) -> tuple[Floats, Array, Floats, Floats]:
    """The centrifugal and the whole force, and the room across and along the pin."""
    centrifugal_n = bearings.centrifugal_force_n(planet.mass_kg, planet.carrier_rpm, planet.orbit_mm)
    return (
        centrifugal_n,
        bearings.planet_load_n(planet.tangential_n, centrifugal_n),
        planet.root_mm - 2 * RIM_MODULES * planet.module_mm,
        planet.width_mm + bearings.PIN_PLAY_MM,
    )


def planet_checks(planet: Planet, chosen: PlanetBearing) -> list[Check]:
    """Room first, then life and strength."""
    bearing = chosen.bearing
    return [
        Check("planet_bearing", bearing.outer_mm, chosen.largest_outer_mm, "mm"),
        Check("planet_bearing_width", bearing.count * bearing.width_mm, chosen.pin_length_mm, "mm"),
        Check("planet_bearing_life", chosen.life_h, planet.life_h, "h", at_least=True),
        Check("planet_bearing_load", chosen.load_n, bearing.heaviest_load_n, "N"),
        Check("planet_bearing_static", chosen.static_safety, bearing.least_static_safety, at_least=True),
        Check("planet_bearing_speed", planet.speed_rpm, bearing.top_speed_rpm, "rpm"),
        Check("planet_pin", chosen.pin_stress_mpa, bearings.ALLOWABLE_PIN_MPA, "MPa"),
    ]


def bearing_sets(duty: PartsDuty, hard_bore: bool) -> BearingSets:
    """Every set that a planet may take, the lightest first."""
    table = all_bearings(duty)
    kinds = [kind for kind in SIDE_BY_SIDE if hard_bore or kind != "needle"]
    pairs = [
        (row, j) for kind in kinds for row in np.flatnonzero(table.kind == kind) for j in SIDE_BY_SIDE[kind]
    ]
    rows, count = np.array(pairs).T
    order = np.argsort(count * table.mass_kg[rows], kind="stable")
    return BearingSets(**table.take(rows[order]).columns(), count=count[order].astype(float))


class _Choice:
    """The sets, and what each offers, as forces on the pin."""

    def __init__(self, duty: PartsDuty, hard_bore: bool) -> None:
        self.sets = sets = bearing_sets(duty, hard_bore)
        share = sets.count / (bearings.OUTER_RING_FACTOR * sets.load_factor)
        rating_n, length_mm = share * sets.c_n, sets.count * sets.width_mm
        self.exact = np.array(
            [
                1 / sets.outer_mm,
                1 / length_mm,
                np.where(sets.ball, rating_n, np.inf),
                np.where(sets.ball, np.inf, rating_n),
                share * sets.heaviest_load_n,
                sets.count * sets.c0_n / sets.least_static_safety,
                sets.top_speed_rpm,
                bearings.ALLOWABLE_PIN_MPA / bearings.pin_stress_mpa(1.0, 1.0, sets.bore_mm),
            ]
        )
        as_good = (self.exact[:, :, None] >= self.exact[:, None, :]).all(axis=0)
        useful = np.flatnonzero(~np.triu(as_good, 1).any(axis=0))  # no lighter set is as good in every way
        self.pages = Pages([useful])
        self.offers = [Offer(self.pages, offered) for offered in self.exact]
        # The strongest set within each outer diameter and length. Where none fits, the smallest.
        self.outers_mm, self.lengths_mm = np.unique(sets.outer_mm), np.unique(length_mm)
        smallest = np.lexsort((length_mm, sets.outer_mm))[0]
        by_rating = np.append(smallest, np.argsort(rating_n, kind="stable"))
        rank = np.zeros((len(self.outers_mm) + 1, len(self.lengths_mm) + 1), dtype=np.intp)
        cells = self._cell(sets.outer_mm[by_rating[1:]], length_mm[by_rating[1:]])
        np.maximum.at(rank, cells, np.arange(1, len(by_rating)))
        self.strongest = by_rating[np.maximum.accumulate(np.maximum.accumulate(rank), axis=1)]

    def _cell(self, outer_mm: Floats, length_mm: Floats) -> tuple[Array, Array]:
        return self.outers_mm.searchsorted(outer_mm, "right"), self.lengths_mm.searchsorted(
            length_mm, "right"
        )

    def rows(self, planet: Planet) -> Array:
        _, force_n, outer_mm, length_mm = _demands(planet)
        ratings_n = [force_n * bearings.rating_ratio(planet.life_h, planet.speed_rpm, p) for p in EXPONENTS]
        room = 1 / np.maximum(outer_mm, 1.0), 1 / length_mm
        loads = force_n, force_n * planet.peak_factor, planet.speed_rpm, force_n * length_mm
        demands = np.broadcast_arrays(*np.atleast_1d(*room, *ratings_n, *loads))
        chosen = np.broadcast_to(self.strongest[self._cell(outer_mm, length_mm)], demands[0].shape).copy()
        # What the strongest set that fits cannot carry, no set can.
        hopeful = self.exact[2:4].min(axis=0).take(chosen) >= np.minimum(*ratings_n)
        rows = np.flatnonzero(hopeful)
        for number in range(len(self.pages.entries)):
            page, wanted = np.array(number), [demand.take(rows) for demand in demands]
            mask = np.bitwise_and.reduce(
                [o.meeting(page, w) for o, w in zip(self.offers, wanted, strict=True)]
            )
            found, trying = np.zeros(len(rows), dtype=bool), np.flatnonzero(mask)
            while len(trying):
                pick = self.pages.pick(page, mask[trying])
                good = np.all([o[pick] >= w[trying] for o, w in zip(self.exact, wanted, strict=True)], axis=0)
                chosen[rows[trying[good]]], found[trying[good]] = pick[good], True
                trying = trying[~good]
                mask[trying] &= mask[trying] - 1
                trying = trying[mask[trying] != 0]
            rows = rows[~found]
            if not len(rows):
                break
        return chosen


_choice = lru_cache(maxsize=16)(_Choice)


def size_planet_bearing(planet: Planet, duty: PartsDuty) -> PlanetBearing:
    """The lightest set that passes `planet_checks`, row by row."""
    choice = _choice(duty, planet.hard_bore)
    return rated(planet, choice.sets.rows(choice.rows(planet)))
