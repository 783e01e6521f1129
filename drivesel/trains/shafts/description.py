"""What is given of a shaft. Bearing A is on the side away from its end, and x runs from A to B."""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.materials import Steel
from drivesel.mechanics import shafts
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.bearing_tables import rows_with
from drivesel.table import Table

TENSILE_PER_HB = 3.15  # σB / HB of the books' quenched and tempered steels: 780 at 248, and 900 at 285

# The first three stand between two walls, face to face, and the last two in one long boss, back to back.
Arrangement: TypeAlias = Literal["walls", "worm_wheel", "worm", "overhung", "coaxial"]
IN_ONE_BOSS = ("overhung", "coaxial")
BEARING_KINDS: dict[Arrangement, tuple[str, ...]] = {
    "walls": ("ball", "tapered"),
    "worm_wheel": ("tapered",),  # they let the wheel be set along its axis
    "worm": ("tapered", "angular_40deg"),
    "overhung": ("ball", "tapered"),
    "coaxial": ("ball", "tapered"),
}


class ShaftSteel(NamedTuple):
    """The steel of a shaft that has a gear cut on it."""

    name: str
    tensile_mpa: float
    yield_mpa: float
    alloy: bool

    @classmethod
    def of(cls, steel: Steel) -> ShaftSteel:
        """The gear steel's core. A grade of digits alone is a carbon steel."""
        return cls(steel.name, TENSILE_PER_HB * steel.core_hb, steel.yield_mpa, not steel.grade.isdigit())


class Gear(Table):
    """A gear on the shaft, with its nominal forces.

    ``place_mm`` leads from A's inner face to its middle: towards B or, if it is ``overhung``, away from B.
    In one boss it starts at A's outer face. A sun is overhung and has no forces.
    """

    part: str  # its name in the checks
    fixing: Literal["keyed", "cut", "worm"]
    place_mm: Floats
    width_mm: Floats  # of its hub, if it is keyed
    overhung: bool = False
    radius_mm: Floats = 0.0
    angle_deg: Floats = 0.0  # at which it meshes, about the shaft
    tangential_n: Floats = 0.0  # positive if it is driven, negative if it drives
    radial_n: Floats = 0.0
    axial_n: Floats = 0.0  # positive towards B; the opposite sense, of all gears at once, is tried too
    root_mm: Floats = 0.0  # of a gear that is cut on the shaft
    largest_bore_mm: Floats = np.inf  # of a keyed one


class Shaft(Table):
    """A shaft to be sized. Its gears are listed from A to B, and the whole torque runs through each."""

    name: str = ""  # as a part, in the checks
    arrangement: Arrangement
    gears: tuple[Gear, ...]
    speed_rpm: Floats
    torque_nm: Floats
    peak_factor: Floats
    life_h: float  # that its bearings must reach
    inner_mm: Floats = 0.0  # between the bearings' inner faces; in one boss it follows from the bearings
    has_end: bool = False
    overhung_load_n: Floats = 0.0  # on the middle of the end
    wall_mm: Floats = 0.0  # from B's inner face to the outside of the wall that the end passes through
    largest_outer_mm: Floats = np.inf  # of a bearing
    largest_width_mm: Floats = np.inf
    steel: ShaftSteel | None = None  # unset, that of the table of shaft steels
    stated_bearing: int | None = None  # a row that `find_bearing` gave
    stated_end_mm: float | None = None

    @property
    def unloaded(self) -> bool:
        """Whether no row puts a force on its bearings."""
        return (
            self.arrangement == "coaxial" and not np.ndim(self.overhung_load_n) and not self.overhung_load_n
        )


def usual_overhung_load_n(torque_nm: Floats, gearbox: str, catalog: Catalog) -> Array:
    """Fo on the output end of this kind of gearbox, or with "any" on an input end."""
    row = rows_with(catalog["shaft_overhung_loads"], gearbox=gearbox)
    return shafts.overhung_load_n(torque_nm, float(row["n_per_sqrt_nm"][0]))
