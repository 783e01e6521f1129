"""The planetary stages that the search tries."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics import planetary
from drivesel.mechanics.arrays import EPSILON, Array, Floats, nearest, whole
from drivesel.mechanics.involute import UNDERCUT_TEETH
from drivesel.members.mesh import Mesh
from drivesel.members.setting import Setting
from drivesel.members.steel import SMALLEST_MODULE_MM
from drivesel.table import Columns, Table, cross, take

RATIO_RANGE = (2.8, 11.0)
# All assumed. The pinion is the smaller of sun and planet. Widths are shares of the ring's diameter:
# a narrower stage is a pancake, whose carrier does not keep the planets square.
MOST_PINION_TEETH = {"standard": 30, "exhaustive": 40}
MOST_RING_TEETH = {"standard": 200, "exhaustive": 400}
WIDTH_FACTORS = {"standard": (0.1, 0.14, 0.18), "exhaustive": (0.1, 0.12, 0.14, 0.16, 0.18, 0.22)}
COARSE_PINION_TEETH = 21  # the most, on a coarse grid


class PlanetaryKeys(Table):
    module_mm: Array
    z1: Array  # the sun
    z2: Array  # a planet
    z3: Array  # the ring
    planets: Array
    face_width_mm: Array
    # The search tries no profile shift, and leaves the centre distance to follow from the teeth.
    centre_distance_mm: Array | None = None
    shift1: Floats = 0.0
    shift2: Floats = 0.0
    shift3: Floats = 0.0


def nominal_ratio(setting: Setting, ratio: Floats) -> Array:
    return nearest(setting.series("gear_ratios_gost2185", "ratio"), ratio)


def grid(setting: Setting, sun_mesh: Mesh) -> PlanetaryKeys:
    sets = _tooth_sets(setting)
    return sizes_of(
        setting, sun_mesh, take(sets, np.argsort(planetary.ratio(sets["z1"], sets["z3"]), kind="stable"))
    )


def _tooth_sets(setting: Setting) -> Columns:
    """Every set within the caps; or, in a train of stages, those nearest to each nominal ratio.

    A fine grid keeps one for each pinion and number of planets. A coarse one keeps one in all, with the
    most planets that fit; or, at exhaustive depth, one for each number of planets.
    """
    search = setting.search
    most = COARSE_PINION_TEETH if setting.coarse else MOST_PINION_TEETH[search.depth]
    suns = np.arange(UNDERCUT_TEETH, int(2 * most / (RATIO_RANGE[0] - 2)) + 2)
    sets = planetary.tooth_sets(suns, np.unique(search.planets), RATIO_RANGE)
    sets = take(
        sets, (np.minimum(sets["z1"], sets["z2"]) <= most) & (sets["z3"] <= MOST_RING_TEETH[search.depth])
    )
    if not setting.coarse and (search.depth == "exhaustive" or setting.position == "single"):
        return sets
    ratio = planetary.ratio(sets["z1"], sets["z3"])
    nominal = nominal_ratio(setting, ratio)
    keys = np.stack([np.minimum(sets["z1"], sets["z2"]), -sets["planets"], nominal])
    if not setting.coarse:
        keys[1] *= -1
        order = np.lexsort((np.abs(np.log(ratio / nominal)), *keys))
    else:
        order = np.lexsort((np.abs(np.log(ratio / nominal)), *keys[1:]))
        keys = keys[1 if search.depth == "exhaustive" else 2 :]
    return take(sets, order[np.diff(keys[:, order], prepend=0).any(axis=0)])


def sizes_of(setting: Setting, sun_mesh: Mesh, sets: Columns) -> PlanetaryKeys:
    """Each tooth set with every module and face width."""
    modules = setting.series("gear_modules_gost9563", "module_mm")
    keys = cross(
        {name: column.astype(float) for name, column in sets.items()},
        module_mm=modules[modules >= SMALLEST_MODULE_MM],
        factor=np.array(WIDTH_FACTORS["standard" if setting.coarse else setting.search.depth]),
    )
    factor, pinion_teeth = keys.pop("factor"), np.minimum(keys["z1"], keys["z2"])
    sizes = PlanetaryKeys(**keys, face_width_mm=whole(factor * keys["module_mm"] * keys["z3"]))
    return sizes.take(factor * sizes.z3 <= sun_mesh.widest_searched("symmetric") * pinion_teeth + EPSILON)
