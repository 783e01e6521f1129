"""The worm pairs that the search tries, by GOST 2144 and GOST 19672."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics import worm
from drivesel.mechanics.arrays import EPSILON, Array, band, nearest, whole
from drivesel.members.setting import Setting
from drivesel.table import Table, cross, take

FEWEST_TEETH = 28
TEETH_OFF_NOMINAL = 2
RATIO_TOLERANCE = 0.04
LEAST_FACTOR_PER_TOOTH = 0.212  # q ≥ 0.212 z2 keeps the worm stiff
LARGEST_SHIFT = 1.0


class WormKeys(Table):
    centre_distance_mm: Array
    module_mm: Array
    z1: Array  # the worm's starts
    z2: Array
    diameter_factor: Array  # q
    face_width_mm: Array | None = None  # of the wheel; by rule, unless it is stated


def grid(setting: Setting) -> WormKeys:
    """A coarse grid has one pair for each centre distance and nominal ratio."""
    sizes, starts = setting.catalog["worm_m_q_z1"], setting.catalog["worm_starts_by_ratio"]
    sizes = sizes.take(
        np.isin(sizes["module_mm"], setting.series("worm_modules_gost19672", "module_mm"))
        & np.isin(sizes["q"], setting.series("worm_diameter_factors_gost19672", "q"))
    )
    ratios = setting.series("worm_ratios_gost2144", "ratio")
    offsets = np.arange(-TEETH_OFF_NOMINAL, TEETH_OFF_NOMINAL + 1)
    pairs = cross({}, size=np.arange(len(sizes)), nominal=ratios, offset=offsets)
    nominal, size = pairs["nominal"], pairs["size"]
    z1 = starts["z1"][band(np.nan_to_num(starts["ratio_up_to"], nan=np.inf), nominal)]
    z2, q = whole(z1 * nominal) + pairs["offset"], sizes["q"][size]
    teeth = take(
        {"module_mm": sizes["module_mm"][size], "z1": z1, "z2": z2, "diameter_factor": q},
        lists(sizes["z1_allowed"][size], z1)
        & (z2 >= FEWEST_TEETH)
        & (np.abs(z2 - z1 * nominal) <= TEETH_OFF_NOMINAL + EPSILON)
        & (np.abs(z2 / z1 / nominal - 1) <= RATIO_TOLERANCE + EPSILON)
        & (nearest(ratios, z2 / z1) == nominal)
        & (q >= LEAST_FACTOR_PER_TOOTH * z2 - EPSILON),
    )
    keys = WormKeys(
        **cross(teeth, centre_distance_mm=setting.series("worm_centre_distances_gost2144", "aw_mm"))
    )
    keys = keys.take(np.abs(_shift(keys)) <= LARGEST_SHIFT)
    return _one_for_each_size(keys, ratios) if setting.coarse else keys


def _shift(keys: WormKeys) -> Array:
    return worm.shift(keys.centre_distance_mm, keys.module_mm, keys.diameter_factor, keys.z2)


def _one_for_each_size(keys: WormKeys, ratios: Array) -> WormKeys:
    """The pair with the most slender worm, which loses least; and of those, the least shifted."""
    size = np.stack([nearest(ratios, keys.z2 / keys.z1), keys.centre_distance_mm])
    order = np.lexsort((np.abs(_shift(keys)), keys.diameter_factor, *size))
    return keys.take(order[np.diff(size[:, order], prepend=0).any(axis=0)])


def lists(cells: Array, numbers: Array) -> Array:
    """Whether each cell, such as "1 2 4", lists its number."""
    padded = np.strings.add(np.strings.add(" ", cells), " ")
    wanted = np.strings.add(np.strings.add(" ", numbers.astype(int).astype(str)), " ")
    return np.strings.find(padded, wanted) >= 0
