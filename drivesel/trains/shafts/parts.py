"""The ends, bearings, seats and keys that a shaft can take, and its first sizes from the torque alone."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.mechanics import keys, shafts
from drivesel.mechanics.arrays import EPSILON, Array, Floats, band
from drivesel.members.bearing_tables import Bearings, PartsDuty, all_bearings
from drivesel.table import Table, joined

BORE_OVER_END = 1.05  # assumed, as are the next four: a shoulder for the coupling's hub
SEAT_CHAMFERS = 3  # a seat is larger than the bore by so many of the bearing's chamfers
HUB_SEATS = (1.2, 1.5)  # a hub's length over its bore: the usual one, and the most for its key's sake
BOSS_OUTERS, BOSS_EXTRA_MM = 1.25, 10.0  # a boss and its cover are 1.25 D + 10 across
END_DIAMETERS = 1.6  # the length of an end that is beyond the table
# Diameters past the tables' ends rise by 6 % a step, in whole centimetres.
BEYOND_MM = np.unique(np.ceil(1.06 ** np.arange(104))) * 10


class Keyway(Table):
    """The key for a diameter. Beyond the table it is scaled up, for the shaft's strength, and not checked."""

    shaft_mm: Array
    listed: Array
    width_mm: Array
    height_mm: Array
    depth_mm: Array
    proud_mm: Array
    longest_mm: Array

    def stress_mpa(self, torque_nm: Floats, length_mm: Floats) -> Array:
        """With one key of this length; 0 for a key that is not listed."""
        stress_mpa = keys.crushing_mpa(torque_nm, self.shaft_mm, self.proud_mm, length_mm, self.width_mm)
        return stress_mpa * self.listed


class Ends(Table):
    """Shaft ends in their long form."""

    diameter_mm: Array
    length_mm: Array
    keyway: Keyway
    key_length_mm: Array
    key_mpa_per_nm: Array  # of one key, with KA


class ShaftBearings(Bearings):
    """Bearings, with the sizes of the shaft and the boss that follow from each."""

    listed: Array  # if not, it is larger than the tables go, and its sizes are estimated
    seat_mm: Array
    keyway: Keyway  # of the seat
    outer_keyway: Keyway  # of an overhung wheel, whose seat the bearing must pass over
    seal_mm: Array  # the seal's width, for which every boss has room
    boss_diameter_mm: Array


class FirstSizes(Table):
    """The least sizes that a torque calls for. None of them falls as the torque rises."""

    end_mm: Array
    bore_mm: Array
    outer_mm: Array  # of the smallest bearing
    seat_mm: Array
    hub_mm: Array  # a keyed wheel's hub is this long, or as long as its face is wide


def _keyway(shaft_mm: Array, catalog: Catalog) -> Keyway:
    table = catalog["keys_gost23360"]
    row = band(table["shaft_up_to_mm"], shaft_mm)
    scale = np.maximum(shaft_mm / table["shaft_up_to_mm"][-1], 1)
    width_mm, height_mm, depth_mm = (
        scale * table[n][row] for n in ("width_mm", "height_mm", "shaft_depth_mm")
    )
    return Keyway(
        shaft_mm=shaft_mm,
        listed=scale == 1,
        width_mm=width_mm,
        height_mm=height_mm,
        depth_mm=depth_mm,
        proud_mm=height_mm - depth_mm,
        longest_mm=table["length_max_mm"][row],
    )


def key_length_mm(hub_mm: Floats, keyway: Keyway, catalog: Catalog) -> Array:
    """The longest standard key of this section that the hub takes."""
    return np.minimum(
        keys.length_mm(hub_mm, catalog["key_lengths_gost23360"]["length_mm"]), keyway.longest_mm
    )


@lru_cache(maxsize=32)
def shaft_ends(duty: PartsDuty, stated_mm: float | None = None) -> Ends:
    """The standard ends and larger ones; or the stated one alone, as long as the next standard one."""
    table = duty.catalog["shaft_ends_gost12080"]
    listed_mm = table["diameter_mm"]
    series_mm = np.append(listed_mm, BEYOND_MM[listed_mm[-1] < BEYOND_MM])
    diameter_mm = series_mm if stated_mm is None else np.array([float(stated_mm)])
    length_mm = table["long_mm"][band(listed_mm, diameter_mm)]
    length_mm = np.maximum(length_mm, np.round(END_DIAMETERS * diameter_mm) * (diameter_mm > listed_mm[-1]))
    keyway = _keyway(diameter_mm, duty.catalog)
    key_mm = key_length_mm(length_mm, keyway, duty.catalog)
    return Ends(
        diameter_mm=diameter_mm,
        length_mm=length_mm,
        keyway=keyway,
        key_length_mm=key_mm,
        key_mpa_per_nm=keyway.stress_mpa(duty.application_factor, key_mm),
    )


def _estimated(table: Bearings) -> Bearings:
    """Bearings for bores past the table: the lightest tapered one of the largest bore, scaled up."""
    tapered = np.flatnonzero(table.kind == "tapered")
    row = tapered[np.lexsort((table.mass_kg[tapered], -table.bore_mm[tapered]))[0]]
    bore_mm = BEYOND_MM[table.bore_mm[row] < BEYOND_MM]
    like, scale = table.take(np.full(len(bore_mm), row)), bore_mm / table.bore_mm[row]
    sizes = ("outer_mm", "width_mm", "chamfer_mm", "load_centre_mm")
    return like.replace(
        **{name: np.round(scale * getattr(like, name)) for name in sizes},
        **{
            name: np.full(len(bore_mm), np.nan)
            for name in ("c_n", "c0_n", "heaviest_load_n", "top_speed_rpm")
        },
        iso=np.full(len(bore_mm), ""),
        gost=np.full(len(bore_mm), ""),
        bore_mm=bore_mm,
        mass_kg=scale**3 * like.mass_kg,
    )


@lru_cache(maxsize=16)
def shaft_bearings(duty: PartsDuty) -> ShaftBearings:
    """The rows of `all_bearings`, and after them the estimated ones."""
    listed = all_bearings(duty)
    table = Bearings(**joined([listed.columns(), _estimated(listed).columns()]))
    sizes_mm, seals = (
        duty.catalog["normal_sizes_ra40_gost6636"]["size_mm"],
        duty.catalog["lip_seals_gost8752"],
    )
    least_mm = np.ceil(table.bore_mm + SEAT_CHAMFERS * table.chamfer_mm - EPSILON)
    seat_mm = np.maximum(sizes_mm[band(sizes_mm, least_mm)], least_mm)
    return ShaftBearings(
        **table.columns(),
        listed=np.arange(len(seat_mm)) < len(listed.iso),
        seat_mm=seat_mm,
        keyway=_keyway(seat_mm, duty.catalog),
        outer_keyway=_keyway(table.bore_mm, duty.catalog),
        seal_mm=seals["width_mm"][band(seals["shaft_mm"], table.bore_mm)],
        boss_diameter_mm=BOSS_OUTERS * table.outer_mm + BOSS_EXTRA_MM,
    )


@lru_cache(maxsize=16)
def first_steps(duty: PartsDuty) -> tuple[Array, FirstSizes]:
    """For each end, the greatest torque for which it is the first, and the sizes that go with it."""
    ends, table = shaft_ends(duty), shaft_bearings(duty)
    allowable_mpa = keys.allowable_mpa(reversing=duty.reversing)
    by_shear_nm = shafts.END_NM_PER_MM3 * ends.diameter_mm**3 / duty.application_factor
    by_keys_nm = keys.TWO_KEYS * allowable_mpa / np.maximum(ends.key_mpa_per_nm, EPSILON**2)
    torque_nm = np.maximum.accumulate(np.minimum(by_shear_nm, by_keys_nm))
    usable = np.flatnonzero(np.isin(table.kind, ("ball", "tapered")))
    usable = usable[np.lexsort((table.seat_mm[usable], table.bore_mm[usable]))]
    least = table.take(usable[band(table.bore_mm[usable], BORE_OVER_END * ends.diameter_mm - EPSILON)])
    lengths_mm = duty.catalog["key_lengths_gost23360"]["length_mm"]
    holds = least.keyway.stress_mpa(duty.application_factor * torque_nm, lengths_mm[:, None]) <= allowable_mpa
    for_key_mm = np.where(holds.any(axis=0), lengths_mm[holds.argmax(axis=0)] + keys.END_GAP_MM, np.inf)
    hub_mm = np.ceil(np.clip(for_key_mm, *(share * least.seat_mm for share in HUB_SEATS)) - EPSILON)
    return torque_nm, FirstSizes(
        end_mm=ends.diameter_mm,
        bore_mm=least.bore_mm,
        outer_mm=np.array(
            [table.outer_mm[usable][table.bore_mm[usable] >= mm].min() for mm in least.bore_mm]
        ),
        seat_mm=np.maximum.accumulate(least.seat_mm),
        hub_mm=np.maximum.accumulate(hub_mm),
    )


def first_sizes(torque_nm: Floats, duty: PartsDuty) -> FirstSizes:
    """The sizes by which the walls are set. The shaft that is then sized is never smaller, unless stated."""
    torques_nm, sizes = first_steps(duty)
    return sizes.rows(band(torques_nm, torque_nm))
