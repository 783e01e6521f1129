"""Sizing a shaft: its end, then its bearings, then its strength, which may call for a larger bore."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple, cast

import numpy as np

from drivesel.mechanics import bearings, keys, shafts
from drivesel.mechanics.arrays import EPSILON, Array, Floats, band
from drivesel.mechanics.housing import STEEL_KG_L
from drivesel.members.bearing_tables import PartsDuty
from drivesel.table import Table
from drivesel.trains.shafts.choice import Ladder, Wanted, ladder, wanted
from drivesel.trains.shafts.description import BEARING_KINDS, IN_ONE_BOSS, Shaft, ShaftSteel
from drivesel.trains.shafts.parts import (
    BORE_OVER_END,
    Ends,
    ShaftBearings,
    first_steps,
    shaft_bearings,
    shaft_ends,
)
from drivesel.trains.shafts.strength import (
    Key,
    Strength,
    bearing_sections,
    body_strength,
    end_strength,
    least_root_mm,
    shortfall,
)
from drivesel.trains.shafts.supports import END_GAP_MM, Loaded, Rating, Supports, loaded, rating, supports


class SizedShaft(Table):
    """A shaft on two like bearings. Where nothing passes, it is the nearest miss.

    Bearings that are not ``bearing.listed`` are not checked: their life and static safety are NaN.
    """

    end_row: Array  # of `shaft_ends`
    bearing_row: Array  # of `shaft_bearings`
    end_mm: Floats  # 0 without an end, like its length
    end_length_mm: Floats
    bearing: ShaftBearings  # with the bore, the seat of keyed gears and the boss's diameter
    span_mm: Array
    places_mm: tuple[Floats, ...]  # of the gears, from A's load centre
    inset_mm: Array  # from a bearing's inner face to its load centre
    overhang_mm: Floats
    thrust_n: Floats
    bearing_load_n: Array  # P of the more loaded one
    bearing_life_h: Array  # infinite without a load
    static_safety: Array
    fatigue_safety: Array  # the least of all sections, like the next
    peak_safety: Array
    least_roots_mm: tuple[Array, ...]  # that strength calls for, of each gear that is cut on the shaft
    keys: tuple[Key, ...]  # of the keyed gears, and then of the end
    boss_length_mm: Array  # from the wall's inner face: of each of two bosses, or of the one
    length_mm: Array
    shaft_mass_kg: Array  # without the gears that are cut on it
    bearings_mass_kg: Array


class Worked(NamedTuple):
    """A shaft on the bearings of these rows of `shaft_bearings`, but for its end."""

    given: Loaded
    row: Array
    bearing: ShaftBearings
    supports: Supports
    body: Strength


def _row_count(table: Table) -> int:
    def count(column: object) -> int:
        if isinstance(column, Table):
            return _row_count(column)
        if type(column) is tuple:
            return max(map(count, column), default=-1)
        return len(column) if isinstance(column, np.ndarray) and column.ndim else -1

    return max(map(count, table.columns().values()))


def _holds(strength: Strength, shaft: Shaft, duty: PartsDuty) -> Array:
    holds = shortfall(strength.sections, shaft.peak_factor) <= 1
    for key in strength.keys:
        holds = holds & (key.stress_mpa <= keys.allowable_mpa(reversing=duty.reversing))
    return holds


def _loads_of_end(shaft: Shaft) -> Array:
    """An array as long as the end's loads are; often all rows share them."""
    return np.atleast_1d(np.broadcast_arrays(shaft.torque_nm, shaft.overhung_load_n, shaft.peak_factor)[0])


def _end_rows(shaft: Shaft, duty: PartsDuty) -> Array:
    """The first end that the torque allows and that is strong enough. Without an end, it sets the bore."""
    torque_nm = _loads_of_end(shaft)
    if shaft.stated_end_mm is not None:
        return np.zeros(len(torque_nm), dtype=np.intp)
    torques_nm = first_steps(duty)[0]
    end, rows, some = band(torques_nm, torque_nm), np.arange(len(torque_nm)), shaft
    while shaft.has_end and len(rows):
        tried = end.take(rows)
        rows = rows[~_holds(end_strength(some, tried, duty), some, duty) & (tried < len(torques_nm) - 1)]
        end[rows] += 1
        some = shaft.rows(rows)
    return end


@lru_cache(maxsize=32)
def _mildest_journals(steps: Ladder, steel: ShaftSteel | None, one_boss: bool) -> tuple[Array, Array]:
    """For each bore, a row of `shaft_bearings`, and the least that any bearing and its seal stand out."""
    table = steps.table
    outset_mm = table.width_mm - table.load_centre_mm if one_boss else table.load_centre_mm
    usable = np.concatenate([steps.lists[0], np.flatnonzero(~table.listed)])
    usable = usable[np.lexsort((outset_mm[usable], table.bore_mm[usable]))]
    rows = usable[table.bore_mm[usable].searchsorted(steps.bores_mm)]
    return rows, outset_mm[rows] + table.seal_mm[rows]


def _least_bores(shaft: Shaft, end: Ends, steps: Ladder, duty: PartsDuty) -> Array:
    """The first bore that clears the end, and whose journal at B can hold at the shortest overhang."""
    least = band(steps.bores_mm, BORE_OVER_END * end.diameter_mm - EPSILON)
    if not shaft.has_end:
        return least
    journals = bearing_sections(duty, shaft.steel)[1]
    mildest, reach_mm = _mildest_journals(steps, shaft.steel, shaft.arrangement in IN_ONE_BOSS)
    rows, some, beyond_mm = np.arange(len(least)), shaft, END_GAP_MM + end.length_mm / 2
    while len(rows):
        tried = least.take(rows)
        moment_nmm = some.overhung_load_n * (reach_mm.take(tried) + beyond_mm.take(rows))
        usage = journals.rows(mildest.take(tried)).fatigue_usage(moment_nmm, some.torque_nm)
        rows = rows[(shafts.FATIGUE_SAFETY * usage > 1) & (tried < len(mildest) - 1)]
        least[rows] += 1
        some = shaft.rows(rows)
    return least


def _too_weak(work: Worked, duty: PartsDuty) -> Array:
    """Whether a seat, a journal or a gear's key fails. A larger bore mends those, and not a root circle."""
    shaft, body = work.given.shaft, work.body
    cut = {number for number, gear in enumerate(shaft.gears) if gear.fixing != "keyed"}
    sections = [each for number, each in enumerate(body.sections) if number not in cut]
    return ~_holds(Strength(sections, body.keys), shaft, duty) if sections else np.asarray(False)


def _larger_bores(need: Wanted, bore_mm: Array, steps: Ladder, duty: PartsDuty) -> Array:
    """The bearings of shafts that are too weak at these bores."""
    chosen, rows, some = np.empty(len(bore_mm), dtype=np.intp), np.arange(len(bore_mm)), need
    while len(rows):
        row, found = steps.choose(some, steps.bores_mm.searchsorted(bore_mm, "right"))
        chosen[rows], work = row, _worked(some.given, row, duty)
        weak = found & _too_weak(work, duty) & (work.bearing.bore_mm < steps.bores_mm[-1])
        rows, bore_mm = rows[weak], work.bearing.bore_mm[weak]
        some = need.rows(rows)
    return chosen


def _worked(given: Loaded, row: Array, duty: PartsDuty) -> Worked:
    bearing = shaft_bearings(duty).rows(row)
    at = supports(given, bearing)
    return Worked(given, row, bearing, at, body_strength(given, row, at, duty))


def worked(shaft: Shaft, sized: SizedShaft, duty: PartsDuty) -> tuple[Worked, Rating, Strength]:
    """Every figure behind a sized shaft: its places and loads, its bearings', and all sections and keys."""
    work = _worked(loaded(shaft, sized.end_length_mm), sized.bearing_row, duty)
    rated = rating(work.given, work.bearing, work.supports, duty.catalog)
    return work, rated, _with_end(work, sized.end_row, duty)


def _with_end(work: Worked, end_row: Array, duty: PartsDuty) -> Strength:
    if not work.given.shaft.has_end:
        return work.body
    of_end = end_strength(work.given.shaft, end_row, duty)
    return Strength(work.body.sections + of_end.sections, work.body.keys + of_end.keys)


def _length_and_mass(shaft: Shaft, end: Ends, work: Worked) -> tuple[Array, Array]:
    """Journals at the bore; the rest at the seat's diameter, but for the end and the gears cut on it."""
    bearing, at = work.bearing, work.supports
    journals_mm, body_mm = 2 * bearing.width_mm, at.span_mm - 2 * at.inset_mm
    for gear in shaft.gears:
        if gear.overhung:
            counted_mm = 0.0 if shaft.arrangement in IN_ONE_BOSS else bearing.width_mm
            journals_mm = journals_mm + (gear.place_mm + gear.width_mm / 2 - counted_mm)
    if shaft.has_end:
        journals_mm = journals_mm + (at.overhang_mm - at.outset_mm - end.length_mm / 2)
    length_mm = journals_mm + body_mm
    for gear in shaft.gears:
        if gear.fixing != "keyed" and gear.overhung:
            journals_mm = journals_mm - gear.width_mm
        elif gear.fixing != "keyed":
            body_mm = body_mm - gear.width_mm
    squares_mm3 = bearing.bore_mm**2 * journals_mm + bearing.seat_mm**2 * body_mm
    if shaft.has_end:
        length_mm, squares_mm3 = length_mm + end.length_mm, squares_mm3 + end.diameter_mm**2 * end.length_mm
    return length_mm, (STEEL_KG_L * np.pi / 4e6) * squares_mm3


def _bearing_figures(work: Worked, duty: PartsDuty) -> tuple[Array, Array, Array]:
    """P, the life and the static safety."""
    shaft, bearing = work.given.shaft, work.bearing
    if shaft.unloaded:
        return np.zeros(len(work.row)), np.full(len(work.row), np.inf), np.full(len(work.row), np.inf)
    rated = rating(work.given, bearing, work.supports, duty.catalog)
    return (
        rated.load_n,
        bearings.life_h(bearing.c_n, rated.load_n, shaft.speed_rpm, bearing.exponent),
        bearings.static_safety(bearing.c0_n, rated.static_load_n, shaft.peak_factor),
    )


def _summary(work: Worked, end_row: Array, duty: PartsDuty) -> SizedShaft:
    """``end_row`` may be one that all rows share."""
    shaft, bearing, at = work.given.shaft, work.bearing, work.supports
    end = shaft_ends(duty, shaft.stated_end_mm).rows(end_row)
    load_n, life_h, static_safety = _bearing_figures(work, duty)
    sections, fitted = _with_end(work, end_row, duty)
    length_mm, mass_kg = _length_and_mass(shaft, end, work)
    held_mm = at.span_mm + 2 * at.outset_mm if shaft.arrangement in IN_ONE_BOSS else bearing.width_mm
    return SizedShaft(
        end_row=end_row,
        bearing_row=work.row,
        end_mm=end.diameter_mm if shaft.has_end else 0.0,
        end_length_mm=end.length_mm if shaft.has_end else 0.0,
        bearing=bearing,
        span_mm=at.span_mm,
        places_mm=tuple(load.x_mm for load in at.loads),
        inset_mm=at.inset_mm,
        overhang_mm=at.overhang_mm,
        thrust_n=np.abs(work.given.thrust_n),
        bearing_load_n=load_n,
        bearing_life_h=life_h,
        static_safety=static_safety,
        fatigue_safety=1 / shafts.largest([each.fatigue_usage for each in sections]),
        peak_safety=1 / (shaft.peak_factor * shafts.largest([each.yield_usage for each in sections])),
        least_roots_mm=tuple(
            least_root_mm(root, shaft.peak_factor)
            for gear, root in zip(shaft.gears, sections, strict=False)
            if gear.fixing != "keyed"
        ),
        keys=tuple(fitted),
        boss_length_mm=held_mm + bearing.seal_mm,
        length_mm=length_mm,
        shaft_mass_kg=mass_kg,
        bearings_mass_kg=2 * bearing.mass_kg,
    )


def _with_rows(old: object, rows: Array, new: object) -> object:
    """A column with new values in some rows. One that all rows share does not depend on the bearings."""
    if isinstance(old, tuple) and isinstance(new, tuple):
        return tuple(_with_rows(each, rows, other) for each, other in zip(old, new, strict=True))
    if isinstance(old, Table):
        names = [name for name in old.names if name != "bearing"]
        return old.replace(**{n: _with_rows(getattr(old, n), rows, getattr(new, n)) for n in names})
    if not isinstance(old, np.ndarray) or not old.ndim:
        return old
    changed = old.copy()
    changed[rows] = new
    return changed


def size_shaft(shaft: Shaft, duty: PartsDuty) -> SizedShaft:
    """The end, the bearings and the keys of each row, which do not depend on the other rows."""
    count = abs(_row_count(shaft))  # a shaft of single values is one row
    end_row = _end_rows(shaft, duty)
    end = shaft_ends(duty, shaft.stated_end_mm).rows(end_row)
    given = loaded(shaft, _shared(end.length_mm))
    if shaft.stated_bearing is not None:
        return _summary(_worked(given, np.full(count, shaft.stated_bearing), duty), _shared(end_row), duty)
    steps, need = ladder(duty, BEARING_KINDS[shaft.arrangement]), wanted(given)
    row, found = steps.choose(need, np.broadcast_to(_least_bores(shaft, end, steps, duty), count))
    work = _worked(given, row, duty)
    sized = _summary(work, _shared(end_row), duty)
    weak = np.flatnonzero(found & _too_weak(work, duty) & (work.bearing.bore_mm < steps.bores_mm[-1]))
    if not len(weak):
        return sized
    row = _larger_bores(need.rows(weak), work.bearing.bore_mm.take(weak), steps, duty)
    again = _summary(_worked(given.rows(weak), row, duty), sized.rows(weak).end_row, duty)
    sized = cast(SizedShaft, _with_rows(sized, weak, again))
    return sized.replace(bearing=steps.table.rows(sized.bearing_row))


def _shared(column: Array) -> Array:
    """One value for all rows, if there is only one."""
    return column.reshape(()) if len(column) == 1 else column
