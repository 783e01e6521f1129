"""The sections and keys of a shaft: those of its end, and those that follow from its bearings."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from drivesel.mechanics import keys, shafts
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.bearing_tables import PartsDuty
from drivesel.table import Table
from drivesel.trains.shafts.description import Gear, Shaft, ShaftSteel
from drivesel.trains.shafts.parts import Keyway, key_length_mm, shaft_bearings, shaft_ends
from drivesel.trains.shafts.sections import Section, section
from drivesel.trains.shafts.supports import Loaded, Supports


class Key(Table):
    """The keys of one hub."""

    part: str
    keyway: Keyway
    length_mm: Array
    second: Array  # whether there are two
    stress_mpa: Array


class Stressed(NamedTuple):
    """A section under its nominal loads. The usages are 1 / S, and σ / σT without the peak factor."""

    part: str
    section: Section
    moment_nmm: Floats
    thrust_n: Floats
    fatigue_usage: Array
    yield_usage: Array


class Strength(NamedTuple):
    sections: list[Stressed]
    keys: list[Key]


def _stressed(part: str, at: Section, moment_nmm: Floats, torque_nm: Floats, thrust_n: Floats) -> Stressed:
    usages = at.fatigue_usage(moment_nmm, torque_nm), at.yield_usage(moment_nmm, torque_nm, thrust_n)
    return Stressed(part, at, moment_nmm, thrust_n, *usages)


def shortfall(sections: list[Stressed], peak_factor: Floats) -> Array:
    """The required safety over the least one, in fatigue or at the peak: up to 1 passes."""
    fatigue = shafts.FATIGUE_SAFETY * shafts.largest([each.fatigue_usage for each in sections])
    peak = (shafts.PEAK_SAFETY * peak_factor) * shafts.largest([each.yield_usage for each in sections])
    return np.maximum(fatigue, peak)


def _keyed(keyway: Keyway, steel: ShaftSteel | None, duty: PartsDuty) -> Section:
    """Row 2 i is diameter i with one keyway, and the next row is with two."""
    twice = keyway.rows(np.arange(2 * len(keyway.shaft_mm)) // 2)
    count = np.tile([1, 2], len(keyway.shaft_mm))
    return section("keyway", twice.shaft_mm, steel, duty, (count * twice.width_mm, twice.depth_mm))


@lru_cache(maxsize=32)
def _end_sections(
    duty: PartsDuty, steel: ShaftSteel | None, stated_mm: float | None
) -> tuple[Section, Section]:
    ends = shaft_ends(duty, stated_mm)
    return _keyed(ends.keyway, steel, duty), section("fillet", ends.diameter_mm, steel, duty)


@lru_cache(maxsize=32)
def bearing_sections(duty: PartsDuty, steel: ShaftSteel | None) -> tuple[Section, Section, Section]:
    """The keyed seats, the journals and the overhung seats that go with `shaft_bearings`."""
    table = shaft_bearings(duty)
    journals = section("press_fit", table.bore_mm, steel, duty)
    return _keyed(table.keyway, steel, duty), journals, _keyed(table.outer_keyway, steel, duty)


def _key(part: str, keyway: Keyway, length_mm: Array, one_key_mpa: Array, duty: PartsDuty) -> Key:
    second, stress_mpa = keys.shared(one_key_mpa, keys.allowable_mpa(reversing=duty.reversing))
    return Key(part=part, keyway=keyway, length_mm=length_mm, second=second, stress_mpa=stress_mpa)


def end_strength(shaft: Shaft, row: Array, duty: PartsDuty) -> Strength:
    """The end of these rows of `shaft_ends`: its keyway under the torque alone, and its shoulder."""
    end, torque_nm = shaft_ends(duty, shaft.stated_end_mm).rows(row), shaft.torque_nm
    keyed, shoulders = _end_sections(duty, shaft.steel, shaft.stated_end_mm)
    key = _key("shaft_end", end.keyway, end.key_length_mm, end.key_mpa_per_nm * torque_nm, duty)
    moment_nmm = shaft.overhung_load_n * end.length_mm / 2
    sections = [
        _stressed("shaft_end", keyed.rows(2 * row + key.second), 0.0, torque_nm, 0.0),
        _stressed("end_shoulder", shoulders.rows(row), moment_nmm, torque_nm, 0.0),
    ]
    return Strength(sections, [key])


def _moment_nmm(number: int, shaft: Shaft, at: Supports) -> Floats:
    """At a gear, on its worse side and in the worst case."""
    load = at.loads[number]
    if shaft.gears[number].overhung:
        return np.abs(load.couple_nmm)
    before = shafts.moment_nmm(load.x_mm, at.reactions_n[0], at.loads[:number])
    after = before._replace(axial=before.axial - load.couple_nmm)
    moment_nmm = shafts.largest(shafts.magnitudes(before) + shafts.magnitudes(after))
    return moment_nmm + at.overhung_shares_n[0] * load.x_mm if shaft.has_end else moment_nmm


def root_section(gear: Gear, shaft: Shaft, duty: PartsDuty) -> Section:
    """The root circle of a gear that is cut on the shaft."""
    return section("worm_thread" if gear.fixing == "worm" else "fillet", gear.root_mm, shaft.steel, duty)


def floating_root(shaft: Shaft, duty: PartsDuty) -> Stressed:
    """The root circle of a sun that a floating carrier drives: it carries the torque alone."""
    (sun,) = shaft.gears
    return _stressed(sun.part, root_section(sun, shaft, duty), 0.0, shaft.torque_nm, 0.0)


def least_root_mm(root: Stressed, peak_factor: Floats) -> Array:
    """The root diameter at which the required safeties are just met, with the factors as they are."""
    return root.section.diameter_mm * np.cbrt(shortfall([root], peak_factor))


def body_strength(given: Loaded, row: Array, at: Supports, duty: PartsDuty) -> Strength:
    """The section at each gear in turn, and then the journals that carry a moment.

    ``row`` is that of `shaft_bearings`.
    """
    shaft, bearing = given.shaft, shaft_bearings(duty).rows(row)
    seats, journals, outer_seats = bearing_sections(duty, shaft.steel)
    torque_nm, thrust_n = shaft.torque_nm, np.abs(given.thrust_n)
    sections, fitted = [], []
    for number, gear in enumerate(shaft.gears):
        if gear.fixing == "keyed":
            keyway = bearing.outer_keyway if gear.overhung else bearing.keyway
            length_mm = key_length_mm(gear.width_mm, keyway, duty.catalog)
            one_key_mpa = keyway.stress_mpa(duty.application_factor * torque_nm, length_mm)
            fitted.append(_key(gear.part, keyway, length_mm, one_key_mpa, duty))
            under = (outer_seats if gear.overhung else seats).rows(2 * row + fitted[-1].second)
        else:
            under = root_section(gear, shaft, duty)
        sections.append(_stressed(gear.part, under, _moment_nmm(number, shaft, at), torque_nm, thrust_n))
    journal = journals.rows(row)
    if outside := [load for load, gear in zip(at.loads, shaft.gears, strict=True) if gear.overhung]:
        moments_nmm = shafts.magnitudes(shafts.moment_nmm(0.0, shafts.Parts(0.0, 0.0, 0.0), outside))
        sections.append(_stressed("journal_a", journal, shafts.largest(moments_nmm), torque_nm, thrust_n))
    if shaft.has_end:
        sections.append(
            _stressed("journal_b", journal, shaft.overhung_load_n * at.overhang_mm, torque_nm, thrust_n)
        )
    return Strength(sections, fitted)
