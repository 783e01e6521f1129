"""The helical pairs that the search tries."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics import involute
from drivesel.mechanics.arrays import EPSILON, Array, nearest, spread, whole
from drivesel.members.mesh import Mesh, MeshKeys
from drivesel.members.setting import Setting
from drivesel.members.steel import SMALLEST_MODULE_MM
from drivesel.table import Columns, cross, take

LARGEST_RATIO = 8.0
# GOST 2185: the true ratio is within 2.5 % of the nominal one up to 4.5, and within 4 % above.
CLOSE_RATIOS_UP_TO, CLOSE_TOLERANCE, WIDE_TOLERANCE = 4.5, 0.025, 0.04
HELIX_RANGE_DEG = (8.0, 20.0)
MODULES_PER_CENTRE_DISTANCE = {"soft": (0.01, 0.02), "hard": (0.016, 0.0315)}
# All assumed.
# Makers' ground pairs are finer and wider than the course books advise, and so reach a ratio of 8.
# The finer modules are tried on small pinions only: a large one gains nothing from them.
MAKERS_LEAST_MODULE, MAKERS_MOST_PINION_TEETH = 0.0125, 25
MAKERS_PSI_BA, MAKERS_PSI_BD = 0.315, 1.2  # the widest: b/aw and b/d1
TRIAL_HELIX_DEG = (10.0, 14.0, 18.0)
COARSE_LEAST_RATIO = 2.0
COARSE_PINION_TEETH = {"soft": 24, "hard": 19}  # the pair that is kept has the pinion nearest to this
COARSE_WIDTHS = {"standard": 2, "exhaustive": 4}  # the widest that are kept


def grid(setting: Setting, mesh: Mesh) -> MeshKeys:
    """A coarse grid has one tooth pair for each centre distance and nominal ratio, and few widths."""
    pairs = _tooth_pairs(setting, mesh)
    if setting.coarse:
        pairs = _one_for_each_size(pairs, COARSE_PINION_TEETH[mesh.hardness_class])
    pairs = take(pairs, np.argsort(pairs["z2"] / pairs["z1"], kind="stable"))
    pair, width_mm = _widths(setting, mesh, pairs)
    return MeshKeys(
        centre_distance_mm=pairs["centre_distance_mm"][pair],
        module_mm=pairs["module_mm"][pair],
        z1=pairs["z1"][pair],
        z2=pairs["z2"][pair],
        face_width_mm=width_mm,
        helix_angle_deg=np.degrees(np.arccos(pairs["cos_helix"][pair])),
    )


def _as_makers(setting: Setting, mesh: Mesh) -> bool:
    return setting.rules.makers_proportions and mesh.hard


def _tooth_pairs(setting: Setting, mesh: Mesh) -> Columns:
    """Each tooth sum split for each nominal ratio, with the pinion's teeth rounded down and up."""
    ratios = setting.series("gear_ratios_gost2185", "ratio")
    pairs = cross(_tooth_sums(setting, mesh), nominal=ratios[ratios <= LARGEST_RATIO], up=np.array([0, 1]))
    tooth_sum, nominal = pairs["tooth_sum"], pairs["nominal"]
    exact = np.round(tooth_sum / (nominal + 1), 9)
    z1 = np.maximum(np.floor(exact) + pairs["up"], 1)
    ratio = (tooth_sum - z1) / z1
    cos_helix = involute.helix_cosine(pairs["centre_distance_mm"], pairs["module_mm"], tooth_sum)
    tolerance = np.where(nominal <= CLOSE_RATIOS_UP_TO, CLOSE_TOLERANCE, WIDE_TOLERANCE)
    finest_mm = MODULES_PER_CENTRE_DISTANCE[mesh.hardness_class][0] * pairs["centre_distance_mm"]
    return take(
        pairs | {"z1": z1, "z2": tooth_sum - z1, "cos_helix": cos_helix},
        (z1 < exact + 1)
        & (ratio >= 1)
        & ((pairs["module_mm"] >= finest_mm - EPSILON) | (z1 <= MAKERS_MOST_PINION_TEETH))
        & (np.abs(ratio / nominal - 1) <= tolerance + EPSILON)
        & (nearest(ratios, ratio) == nominal)
        & (z1 >= involute.fewest_teeth(cos_helix)),
    )


def _tooth_sums(setting: Setting, mesh: Mesh) -> Columns:
    """Each centre distance with its modules, and the tooth sums that give a helix angle in range."""
    sizes = cross(
        {},
        centre_distance_mm=setting.series("gear_centre_distances_gost2185", "aw_mm"),
        module_mm=setting.series("gear_modules_gost9563", "module_mm"),
    )
    finest, coarsest = MODULES_PER_CENTRE_DISTANCE[mesh.hardness_class]
    least, most = (
        np.maximum(share * sizes["centre_distance_mm"], SMALLEST_MODULE_MM)
        for share in (MAKERS_LEAST_MODULE if _as_makers(setting, mesh) else finest, coarsest)
    )
    sizes = take(sizes, (sizes["module_mm"] >= least - EPSILON) & (sizes["module_mm"] <= most + EPSILON))
    spur_sum = 2 * sizes["centre_distance_mm"] / sizes["module_mm"]
    largest = np.floor(spur_sum * np.cos(np.radians(HELIX_RANGE_DEG[0]))).astype(int)
    smallest = np.ceil(spur_sum * np.cos(np.radians(HELIX_RANGE_DEG[1]))).astype(int)
    size, tooth_sum = spread(smallest, np.maximum(largest - smallest + 1, 0))
    if setting.search.depth == "standard" or setting.coarse:
        trials = whole(spur_sum[:, None] * np.cos(np.radians(TRIAL_HELIX_DEG)))
        trials = np.clip(trials, smallest[:, None], largest[:, None])
        tried = (trials[size] == tooth_sum[:, None]).any(axis=1)
        size, tooth_sum = size[tried], tooth_sum[tried]
    return take(sizes, size) | {"tooth_sum": tooth_sum.astype(float)}


def _one_for_each_size(pairs: Columns, pinion_teeth: int) -> Columns:
    pairs = take(pairs, pairs["nominal"] >= COARSE_LEAST_RATIO)
    size = np.stack([pairs["nominal"], pairs["centre_distance_mm"]])
    off_nominal = np.abs(pairs["z2"] / pairs["z1"] / pairs["nominal"] - 1)
    order = np.lexsort((off_nominal, np.abs(pairs["z1"] - pinion_teeth), *size))
    return take(pairs, order[np.diff(size[:, order], prepend=0).any(axis=0)])


def _widths(setting: Setting, mesh: Mesh, pairs: Columns) -> tuple[Array, Array]:
    """Each pair's row, once for each of its face widths; and those widths in mm."""
    factors = np.unique(setting.catalog["gear_psi_ba_gost2185"]["psi_ba"])
    layout = "symmetric" if setting.position == "single" else "asymmetric"
    widest = mesh.widest_searched(layout)
    if setting.search.depth == "standard":
        least, most = (mesh.advice(layout)[name][0] for name in ("psi_ba_min", "psi_ba_max"))
        # A user's own table of widths is obeyed.
        if _as_makers(setting, mesh) and not setting.catalog.differs("gear_psi_recommended"):
            most, widest = MAKERS_PSI_BA, min(mesh.widest, MAKERS_PSI_BD)
        factors = factors[(factors >= least) & (factors <= most)]
    widths_mm = whole(pairs["centre_distance_mm"][:, None] * factors)
    d1_mm = np.asarray(involute.pitch_diameter_mm(pairs["module_mm"], pairs["z1"], pairs["cos_helix"]))
    tried = np.diff(widths_mm, prepend=0.0) > 0
    tried &= widths_mm <= (widest + EPSILON) * d1_mm[:, None]
    if setting.coarse:
        tried &= np.cumsum(tried[:, ::-1], axis=1)[:, ::-1] <= COARSE_WIDTHS[setting.search.depth]
    pair, width = np.nonzero(tried)
    return pair, widths_mm[pair, width]
