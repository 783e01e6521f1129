"""The worm-spiroid gears that the search tries: a set of shapes, each in every size. All of it is assumed."""

from __future__ import annotations

from functools import cache

import numpy as np

from drivesel.mechanics.arrays import Array, whole
from drivesel.members.checks import all_passed
from drivesel.members.worm_spiroid_form import (
    SPIROID_FRICTION,
    WORM_FRICTION,
    Form,
    WormSpiroidKeys,
    form_checks,
)
from drivesel.table import ColumnDict, Columns, cross, take

CENTRE_DISTANCES_MM = {
    "standard": (25, 32, 40, 50, 63, 80, 100, 125),
    "exhaustive": (25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125),
}
SHAFT_ANGLES_DEG = {"standard": (95, 105, 115, 125), "exhaustive": (95, 100, 105, 115, 125)}
# A shape is a gear of this centre distance, so its lengths are in % of it.
SHAPE_MM = 100.0
SCALED = ("centre_distance_mm", "worm_radius_mm", "spiroid_radius_mm", "spiroid_position_mm")
# Radius, z1 and z2. The thinner worm is about as thin as the rule q ≥ 0.212 z2 allows.
WORM_PAIRS = ((18, 2, 50), (18, 1, 50), (18, 1, 71), (18, 1, 100), (26, 1, 40), (26, 1, 56))
SPIROID_RADII = (24, 30, 36)
POSITIONS = (130, 145, 160, 180, 200, 220, 245)
# Multiples of 6, so that the number of satellites divides z5 + z4 whenever it divides z5 − z4.
FIXED_TEETH = (30, 36, 42, 48, 54, 60)
TWO_WORM_STARTS, ONE_WORM_STARTS = (1, 2, 3, 4), (1, 2)
SATELLITES_AND_EXTRA_TEETH = ((1, 1), (1, 2), (1, 4), (2, 2), (2, 4), (3, 3), (3, 6))
LEAST_ROOT_SHARE = 0.55  # of a spiroid worm's pitch diameter
FINEST_MODULE_MM = 0.8
MENDED_BY_ROOM = ("wheel_proportion", "worm_wheel_clearance")


def grid(depth: str) -> WormSpiroidKeys:
    """The keys of every shape in every size."""
    keys = cross(_shapes(depth), size_mm=np.array(CENTRE_DISTANCES_MM[depth], dtype=float))
    size_mm = keys.pop("size_mm")
    keys |= {name: np.round(keys[name] * size_mm / SHAPE_MM, 2) for name in SCALED}
    module_mm = keys.pop("module_mm") * size_mm / SHAPE_MM
    return WormSpiroidKeys(**take(keys, module_mm >= FINEST_MODULE_MM))


def _with_rows(
    table: Columns, names: tuple[str, ...], rows: tuple[tuple[float | str, ...], ...]
) -> ColumnDict:
    """Every row of a table with each of these rows."""
    crossed = cross(table, row=np.arange(len(rows)))
    row = crossed.pop("row")
    columns = (np.array(column) for column in zip(*rows, strict=True))
    return crossed | {
        name: (column if column.dtype.kind == "U" else column.astype(float))[row]
        for name, column in zip(names, columns, strict=True)
    }


@cache
def _shapes(depth: str) -> Columns:
    """Left-hand worms have the steeper leads here, and so the lower losses."""
    common = cross(
        {},
        shaft_angle_deg=np.array(SHAFT_ANGLES_DEG[depth], dtype=float),
        spiroid_radius_mm=np.array(SPIROID_RADII, dtype=float),
        z4=np.array(FIXED_TEETH, dtype=float),
    )
    common = _with_rows(common, ("worm_radius_mm", "z1", "z2"), WORM_PAIRS)
    two = _with_rows(common, ("satellites", "z5"), SATELLITES_AND_EXTRA_TEETH)
    two = cross(two | {"z5": two["z4"] + two["z5"]}, z3=np.array(TWO_WORM_STARTS, dtype=float))
    # Wheels on the outer side would run into the other worm.
    two = _with_rows(two, ("arrangement", "spiroid_hand", "side"), (("two-worm", "left", "inner"),))
    one = cross(common, satellites=np.arange(1.0, 4.0), z3=np.array(ONE_WORM_STARTS, dtype=float))
    # In both, the output wheel has the favourable mesh and so the more teeth.
    ways = (("one-worm", "left", "outer"), ("one-worm", "right", "inner"))
    one = _with_rows(one, ("arrangement", "spiroid_hand", "side"), ways)
    shared = {
        "centre_distance_mm": SHAPE_MM,
        "worm_hand": np.array("left"),
        "worm_friction": WORM_FRICTION,
        "spiroid_friction": SPIROID_FRICTION,
    }
    found = [part for each in (two, one) for part in _closest(each | shared | {"z3_fixed": each["z3"]})]
    return {
        name: np.concatenate([part[name] for part in found]) for name in found[0] if name not in shared
    } | shared


def _closest(shapes: Columns) -> list[ColumnDict]:
    """The sound shapes, each with its spiroid worms at the first position that leaves room for wheel 2."""
    found = []
    for position_mm in POSITIONS:
        rows = len(shapes["z4"])
        keys = {**shapes, "spiroid_position_mm": np.full(rows, float(position_mm))}
        if "z5" not in keys:
            keys["z5"] = _teeth_for_equal_leads(keys)
        g = Form(WormSpiroidKeys(**keys)).fit()
        checks = form_checks(g)
        thick = g.spiroid_root_mm >= LEAST_ROOT_SHARE * 2 * g.spiroid_radius_mm
        sound = all_passed(checks, rows) & thick & (g.z5 > g.z4)
        found.append(take(keys | {"module_mm": g.module_mm}, sound))
        shapes = take(shapes, thick & ~all_passed([c for c in checks if c.name in MENDED_BY_ROOM], rows))
    return found


def _teeth_for_equal_leads(keys: Columns) -> Array:
    """The z5 that assembles and is nearest to the same lead in both meshes: cot γ5 is linear in z5."""
    z4, satellites = keys["z4"], keys["satellites"]
    first, second = (Form(WormSpiroidKeys(**keys, z5=z5)).threads() for z5 in (z4, z4 + 1))
    wanted, start, step = (
        1 / np.tan(np.radians(lead_deg))
        for lead_deg in (
            first.fixed_lead_angle_deg,
            first.output_lead_angle_deg,
            second.output_lead_angle_deg,
        )
    )
    return z4 + satellites * np.maximum(whole((wanted - start) / (step - start) / satellites), 0)
