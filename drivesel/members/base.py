"""What every kind of stage provides."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, ClassVar, Literal, NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Losses, Materials, Search, Service
from drivesel.inputs.requirements.validation import Model
from drivesel.mechanics import power
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.checks import Check, all_passed
from drivesel.members.columns import Columns, Rows, take
from drivesel.members.shapes import Body, Part, Shaft

Position = Literal["single", "fast", "slow"]
SPEED_RANGE_RPM = (1e-6, 1e6)  # wider than any shaft turns
# Assumed: the share of the floor on utilisation that the useful load must reach by itself. A huge gear that
# turns fast is highly stressed by its own tooth errors, however small its load.
STEADY_SHARE = 0.8


@dataclass(frozen=True)
class Setting:
    """All that a stage depends on. The load is not here, so one stage serves many duties."""

    catalog: Catalog
    service: Service
    materials: Materials
    losses: Losses
    search: Search
    max_sliding_speed_m_s: float | None = None
    position: Position = "single"
    steels: tuple[str, ...] = ()  # the scheme's choice where the user names none: pinion, wheel, ring

    def series(self, table: str, column: str) -> Array:
        """A standard series in ascending order, of the preferred rows only."""
        rows = self.catalog[table]
        return np.unique(rows[column][np.isin(rows["row"], self.search.preferred_rows)])

    def regime(self, table: str, column: str, exponent: float) -> float:
        """A factor of the load regime: from the user's load steps, or else from the regime's row."""
        if self.service.load_steps:
            shares, times = np.array(self.service.load_steps).T
            return power.regime_factor(shares, times, exponent)
        regime = ("0", "I", "II", "III", "IV", "V")[self.service.load_regime]
        return float(self.catalog[table].where(regime=regime)[column][0])


class Load(NamedTuple):
    """The torques on a stage, the shafts that they call for, and the peak load as a multiple."""

    torque_in_nm: Any
    torque_out_nm: Any
    shaft_in_mm: Any
    shaft_out_mm: Any
    peak_factor: Any


class Rating(NamedTuple):
    """A stage under load. ``values`` holds every intermediate figure, and always ``utilisation``.

    A stage with a dynamic load of its own also gives ``steady_utilisation``, which leaves that load out.
    """

    values: Columns
    checks: list[Check]

    def floor_checks(self, floor: float) -> list[Check]:
        """That the stage is not far larger than its load needs."""
        floors = {"utilisation": floor, "steady_utilisation": STEADY_SHARE * floor}
        return [
            Check("utilisation", self.values[name], least, at_least=True)
            for name, least in floors.items()
            if name in self.values
        ]


class Stage(ABC):
    """One kind of stage, in one position of a scheme.

    The work comes in three steps, so that each is done as seldom as it can be: `geometry` once for
    each candidate, `at_speed` once for each speed, and `under_load` once for each torque. By convention
    ``g`` holds the columns of the first step and ``s`` those of the second.
    """

    kind: ClassVar[str]
    design_model: ClassVar[type[Model]]  # the stage's keys in a design file
    identity: ClassVar[tuple[str, ...]]  # the columns that fix a design, and so its id
    shown: ClassVar[tuple[str, ...]]  # further columns of the record
    whole_numbers: ClassVar[tuple[str, ...]] = ()  # its counts in the record, besides z1, z2 and z3
    oil_gearing: ClassVar[str] = "cylindrical"  # its rows in the table of oils
    axes: ClassVar[Literal["parallel", "crossed", "coaxial"]]
    snug: ClassVar[bool] = False  # its outer member is set in the housing's wall, with no gap and no sump
    can_lock: ClassVar[bool] = False
    caveat: ClassVar[str] = ""  # the key of a message that every output must carry with this kind

    def __init__(self, setting: Setting) -> None:
        self.setting = setting

    @abstractmethod
    def grid(self) -> Columns:
        """The design keys of everything that the search tries."""

    @abstractmethod
    def geometry(self, keys: Columns) -> dict[str, Any]:
        """The keys, and all that follows from them: ``ratio``, ``nominal_ratio`` and ``reverses`` too."""

    def form_checks(self, g: Columns) -> list[Check]:
        """Checks that depend on neither speed nor load. A candidate that fails one is never searched."""
        return []

    @abstractmethod
    def mesh_efficiency(self, g: Columns, speed_rpm: Floats) -> Floats:
        """Efficiency without the shafts' bearings, above 0. It must not fall as the input speed rises."""

    def at_speed(self, g: Columns, speed_rpm: Floats) -> dict[str, Any]:
        """All that depends on the input speed, but not on the torque; ``mesh_efficiency`` at least."""
        return {"mesh_efficiency": self.mesh_efficiency(g, speed_rpm)}

    def speed_bounds(self, g: Columns, low_rpm: Floats, high_rpm: Floats) -> tuple[Columns, Columns]:
        """The mildest and the harshest that `at_speed` can be in a range of speeds.

        The search prunes with these. This default suits a stage that wears more, and loses less, as it
        turns faster.
        """
        slow, fast = self.at_speed(g, low_rpm), self.at_speed(g, high_rpm)
        swap = "mesh_efficiency"
        return slow | {swap: fast[swap]}, fast | {swap: slow[swap]}

    @abstractmethod
    def under_load(self, g: Columns, s: Columns, load: Load) -> Rating:
        """Forces, stresses and checks. More torque must never mend a check or lower the utilisation."""

    @abstractmethod
    def summary(self, g: Columns, s: Columns, rating: Rating) -> dict[str, Any]:
        """Figures that the search does not need.

        They include ``material``; ``contact_stress_mpa`` and ``oil_speed_m_s``, which choose the oil;
        and ``capacity_factor``, by which the torque may grow until the first stress check fails.
        """

    @abstractmethod
    def bodies(self, g: Columns) -> list[Body]:
        """Cylinders that hold the whole stage, in its own frame.

        Unless the stage is coaxial, the first is on its input shaft and the last on its output shaft.
        """

    def drawing(self, g: Columns) -> list[Body]:
        """The bodies of a single design, in the detail that a drawing needs."""
        return self.bodies(g)

    def shafts(self, g: Columns) -> tuple[Shaft, Shaft]:
        """The input and the output shaft, in the frame of `bodies`."""
        return Shaft("x"), Shaft("x")

    @abstractmethod
    def parts(self, g: Columns) -> list[Part]:
        """The parts, from which volume, mass and cost follow."""

    def size_class(self, g: Columns) -> Array:
        """Stages of one nominal ratio and one size class count as the same choice in a shortlist."""
        return g["centre_distance_mm"]

    def locking(self, g: Columns, s: Columns, level: str) -> Any:
        """Whether the load cannot turn the stage back, at the level ``static`` or ``dynamic``."""
        return False

    def design_keys(self, design: Any) -> dict[str, Any]:
        """The keys of a validated `design_model`. Raises InputError if no such stage can exist."""
        return {name: value for name, value in design if value is not None}

    @property
    def churning(self) -> float:
        """Efficiency of stirring the oil."""
        return 1.0

    def efficiency(self, mesh_efficiency: Floats) -> Floats:
        """Efficiency with churning and one pair of bearings."""
        return mesh_efficiency * (self.churning * self.setting.losses.bearing_pair)

    def shaft_mm(self, torque_nm: Floats) -> Array:
        return power.shaft_diameter_mm(
            torque_nm, self.setting.catalog["normal_sizes_ra40_gost6636"]["size_mm"]
        )

    def load(self, g: Columns, s: Columns, torque_out_nm: Floats, shaft_out_mm: Floats, peak: Floats) -> Load:
        """Carry the output torque back through the stage: T_in = T_out / (u η)."""
        torque_in_nm = torque_out_nm / (g["ratio"] * self.efficiency(s["mesh_efficiency"]))
        return Load(torque_in_nm, torque_out_nm, self.shaft_mm(torque_in_nm), shaft_out_mm, peak)

    @property
    def geometry_key(self) -> Hashable:
        """What the candidates depend on, besides the catalog and the depth. Stages alike in it share them."""
        return self.setting

    @cached_property
    def candidates(self) -> dict[str, Any]:
        """The geometry of every candidate that can be made, in ascending order of ratio."""
        return _candidates(
            _Like((self.kind, self.setting.catalog, self.setting.search, self.geometry_key), self)
        )

    @cached_property
    def ratio_classes(self) -> tuple[Array, Array, Array]:
        """The candidates' distinct ratios, the class of each candidate, and the size of each class."""
        ratios = self.candidates["ratio"]
        starts = np.flatnonzero(np.diff(ratios, prepend=0.0))
        sizes = np.diff(starts, append=len(ratios))
        return ratios[starts], np.repeat(np.arange(len(starts)), sizes), sizes

    @cached_property
    def efficiency_range(self) -> tuple[float, float]:
        """The lowest and the highest efficiency of any candidate at any speed."""
        g = Rows(self.candidates, slice(None))
        low, high = (self.efficiency(self.mesh_efficiency(g, speed)) for speed in SPEED_RANGE_RPM)
        return (float(np.min(low)), float(np.max(high))) if np.size(low) else (1.0, 1.0)


@dataclass(frozen=True)
class _Like:
    """A stage that stands for all those with its key."""

    key: Hashable
    stage: Stage = field(compare=False)


@lru_cache(maxsize=16)
def _candidates(like: _Like) -> dict[str, Any]:
    g = like.stage.geometry(like.stage.grid())
    sound = np.flatnonzero(all_passed(like.stage.form_checks(g), len(g["ratio"])))
    order = sound[np.argsort(g["ratio"][sound], kind="stable")]
    # A grid that is sound and in order already needs no copy.
    return g if np.array_equal(order, np.arange(len(g["ratio"]))) else take(g, order)
