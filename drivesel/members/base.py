"""What every kind of gear stage provides."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeAlias, TypeVar, cast

import numpy as np

from drivesel.inputs.catalogs.materials import Steel
from drivesel.inputs.requirements.validation import Model
from drivesel.mechanics import power
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.checks import Check, all_passed
from drivesel.members.setting import Setting
from drivesel.members.shapes import Body, Part, Shaft, Toothing
from drivesel.messages import Message
from drivesel.table import ColumnDict, Columns, Table

SPEED_RANGE_RPM = (1e-6, 1e6)  # wider than any shaft turns
# Assumed: the share of the floor on utilisation that the useful load must reach by itself. A huge gear that
# turns fast is highly stressed by its own tooth errors, however small its load.
STEADY_SHARE = 0.8


class Geometry(Table):
    """A stage's design keys, and all that follows from them."""

    ratio: Array
    nominal_ratio: Array
    reverses: Array | bool  # whether the output turns against the input


class Motion(Table):
    """All that depends on the input speed, but not on the torque."""

    mesh_efficiency: Floats  # without churning and the shafts' bearings


class Load(Table):
    """The torques on a stage; and, if ``by_torsion``, the shafts that torsion alone calls for."""

    torque_in_nm: Floats
    torque_out_nm: Floats
    efficiency: Floats  # with churning and bearings
    by_torsion: bool = False
    shaft_in_mm: Floats = 0.0
    shaft_out_mm: Floats = 0.0


class Stresses(Table):
    """Forces and stresses. The utilisation is the largest stress over its allowable."""

    utilisation: Array
    steady_utilisation: Array | None = None  # without the stage's own dynamic load, if it has one

    def floor_checks(self, floor: float) -> list[Check]:
        """That the stage is not far larger than its load needs."""
        floors = ((self.utilisation, floor), (self.steady_utilisation, STEADY_SHARE * floor))
        return [Check("utilisation", use, least, at_least=True) for use, least in floors if use is not None]


class RatioClasses(NamedTuple):
    """The candidates' distinct ratios, the class of each candidate, and the size of each class."""

    ratios: Array
    of_candidate: Array
    sizes: Array


K = TypeVar("K", bound=Table)
G = TypeVar("G", bound=Geometry)
S = TypeVar("S", bound=Motion)
V = TypeVar("V", bound=Stresses)


class Stage(ABC, Generic[K, G, S, V]):
    """One kind of stage, in one slot of a scheme.

    The work comes in three steps, so that each is done as seldom as it can be: `geometry` once for each
    candidate, `at_speed` once for each speed, and `under_load` once for each torque. By convention ``g``,
    ``s`` and ``v`` hold the columns of these three steps.

    The search's bounds rely on two rules. More torque never mends a check, never lowers the utilisation,
    and never raises the efficiency. And a higher peak never mends a check.
    """

    kind: ClassVar[str]
    design_model: ClassVar[type[Model]]  # the stage's keys in a design file
    keys_table: type[K]  # the same keys as columns
    identity: ClassVar[tuple[str, ...]]  # the columns that fix a design, and so its id
    shown: ClassVar[tuple[str, ...]]  # further columns of the record
    whole_numbers: ClassVar[tuple[str, ...]] = ()  # its counts in the record, besides z1, z2 and z3
    oil_gearing: ClassVar[str] = "cylindrical"  # its rows in the table of oils
    axes: ClassVar[Literal["parallel", "crossed", "coaxial"]]
    snug: ClassVar[bool] = False  # its outer member is set in the housing's wall, with no gap and no sump
    on_bearings: ClassVar[bool] = False  # its shafts are sized with their bearings, and not by torsion alone
    can_lock: ClassVar[bool] = False
    caveat: ClassVar[str] = ""  # the key of a message that every output must carry with this kind

    def __init__(self, setting: Setting) -> None:
        self.setting = setting

    @abstractmethod
    def grid(self) -> K:
        """The design keys of everything that the search tries."""

    @abstractmethod
    def geometry(self, keys: K) -> G:
        """The keys, and all that follows from them."""

    def form_checks(self, g: G) -> list[Check]:
        """Checks that depend on neither speed nor load. A candidate that fails one is never searched."""
        return []

    @abstractmethod
    def mesh_efficiency(self, g: G, speed_rpm: Floats) -> Floats:
        """Efficiency without the shafts' bearings, above 0. It must not fall as the input speed rises."""

    @abstractmethod
    def at_speed(self, g: G, speed_rpm: Floats) -> S:
        """All that depends on the input speed, but not on the torque."""

    def speed_bounds(self, g: G, low_rpm: Floats, high_rpm: Floats) -> tuple[S, S]:
        """Two results of `at_speed` for a range of speeds: a mild one and a harsh one.

        No speed in the range gives lower stresses, higher allowables or a higher efficiency than the mild
        one, and none gives worse than the harsh one. This default suits a stage that wears more, and loses
        less, as it turns faster.
        """
        slow, fast = self.at_speed(g, low_rpm), self.at_speed(g, high_rpm)
        return (
            slow.replace(mesh_efficiency=fast.mesh_efficiency),
            fast.replace(mesh_efficiency=slow.mesh_efficiency),
        )

    def load(self, g: G, s: S, torque_out_nm: Floats, gearbox_rpm: Floats) -> Load:
        """Carry the output torque back through the stage. ``gearbox_rpm`` is the gearbox's input speed."""
        return self.carried(g, torque_out_nm, self.efficiency(s.mesh_efficiency))

    def carried(self, g: G, torque_out_nm: Floats, efficiency: Floats) -> Load:
        """T_in = T_out / (u η)."""
        torque_in_nm = torque_out_nm / (g.ratio * efficiency)
        load = Load(torque_in_nm=torque_in_nm, torque_out_nm=torque_out_nm, efficiency=efficiency)
        if self.on_bearings:
            return load
        return load.replace(
            by_torsion=True,
            shaft_in_mm=self.shaft_mm(torque_in_nm),
            shaft_out_mm=self.shaft_mm(torque_out_nm),
        )

    @abstractmethod
    def under_load(self, g: G, s: S, load: Load) -> V:
        """Forces and stresses at the working load."""

    @abstractmethod
    def checks(self, g: G, s: S, load: Load, v: V, peak: Floats) -> list[Check]:
        """The checks at the working load, and at ``peak`` times it."""

    @abstractmethod
    def summary(self, g: G, s: S, v: V, checks: list[Check]) -> ColumnDict:
        """Figures for the record and the note, which the search does not need.

        They include ``material``; ``contact_stress_mpa`` and ``oil_speed_m_s``, which choose the oil;
        and ``capacity_factor``, by which the torque may grow until the first stress check fails.
        """

    def in_oil(self, g: G, speed_rpm: Floats, load: Load, v: V, oil_c: Floats) -> ColumnDict:
        """Further figures for the record, which depend on the oil's temperature."""
        return {}

    def warnings(self, figures: Columns, number: int) -> list[Message]:
        """What the user must know of one such stage, given its plain figures and its number in the train."""
        return []

    def materials(self) -> dict[str, dict[str, str]]:
        """Its materials as a file's ``materials`` would name them, if the user may choose them."""
        return {}

    def identity_columns(self, g: G) -> list[Floats | str]:
        return [getattr(g, name) for name in self.identity]

    @abstractmethod
    def bodies(self, g: G) -> list[Body]:
        """Cylinders that hold the whole stage, in its own frame.

        Unless the stage is coaxial, the first is on its input shaft and the last on its output shaft.
        """

    def drawing(self, g: G) -> list[Body]:
        """The bodies of a single design, in the detail that a drawing needs."""
        return self.bodies(g)

    def shafts(self, g: G) -> tuple[Shaft, Shaft]:
        """The input and the output shaft, in the frame of `bodies`."""
        return Shaft("x"), Shaft("x")

    def toothings(self, g: G, v: V) -> list[Toothing]:
        """Of a kind ``on_bearings``: the gear on its input shaft, and any on its output shaft."""
        return []

    @property
    def shaft_steel(self) -> Steel | None:
        """That of the gear which is cut on its input shaft."""
        return None

    @abstractmethod
    def parts(self, g: G) -> list[Part]:
        """The parts, from which volume, mass and cost follow."""

    def centre_distance_mm(self, g: G) -> Floats:
        """The size by which stages of one gearbox are compared."""
        return 0.0

    def size_class(self, g: G) -> Floats:
        """Stages of one nominal ratio and one size class count as the same choice in a shortlist."""
        return self.centre_distance_mm(g)

    def locking(self, g: G, s: S, level: str) -> Array | bool:
        """Whether the load cannot turn the stage back, at the level ``static`` or ``dynamic``."""
        return False

    def design_keys(self, design: Any) -> ColumnDict:
        """The keys of a validated `design_model`. Raises InputError if no such stage can exist."""
        return {name: value for name, value in design if value is not None}

    def given(self, keys: Columns) -> G:
        """The geometry of one design, from plain values of its keys."""
        columns = {name: np.array([v], None if isinstance(v, str) else float) for name, v in keys.items()}
        return self.geometry(self.keys_table(**columns))

    @property
    def churning(self) -> float:
        """Efficiency of stirring the oil."""
        return 1.0

    def efficiency(self, mesh_efficiency: Floats) -> Floats:
        """Efficiency with churning and one pair of bearings."""
        return mesh_efficiency * (self.churning * self.setting.losses.bearing_pair)

    def best_efficiency(self, g: G, speed_rpm: Floats) -> Floats:
        """No load gives a higher efficiency at this speed."""
        return self.efficiency(self.mesh_efficiency(g, speed_rpm))

    def shaft_mm(self, torque_nm: Floats) -> Array:
        sizes_mm = self.setting.catalog["normal_sizes_ra40_gost6636"]["size_mm"]
        return power.shaft_diameter_mm(torque_nm, sizes_mm)

    @property
    def geometry_key(self) -> Hashable:
        """What the candidates depend on, besides the catalog and the grid. Stages alike in it share them."""
        return self.setting

    @cached_property
    def candidates(self) -> G:
        """The geometry of every candidate that can be made, in ascending order of ratio."""
        setting = self.setting
        key = (type(self), setting.catalog, setting.search, setting.coarse, self.geometry_key)
        return cast(G, _candidates(_Like(key, self)))

    @cached_property
    def ratio_classes(self) -> RatioClasses:
        ratios = self.candidates.ratio
        starts = np.flatnonzero(np.diff(ratios, prepend=0.0))
        sizes = np.diff(starts, append=len(ratios))
        return RatioClasses(ratios[starts], np.repeat(np.arange(len(starts)), sizes), sizes)

    @cached_property
    def efficiency_range(self) -> tuple[float, float]:
        """The lowest and the highest efficiency of any candidate, at any speed and load."""
        low, high = (self.efficiency(self.mesh_efficiency(self.candidates, rpm)) for rpm in SPEED_RANGE_RPM)
        return (float(np.min(low)), float(np.max(high))) if np.size(low) else (1.0, 1.0)


AnyStage: TypeAlias = Stage[Any, Any, Any, Any]


@dataclass(frozen=True)
class _Like:
    """A stage that stands for all those with its key."""

    key: Hashable
    stage: AnyStage = field(compare=False)


@lru_cache(maxsize=24)
def _candidates(like: _Like) -> Geometry:
    g: Geometry = like.stage.geometry(like.stage.grid())
    sound = np.flatnonzero(all_passed(like.stage.form_checks(g), len(g.ratio)))
    order = sound[np.argsort(g.ratio[sound], kind="stable")]
    # A grid that is sound and in order already needs no copy.
    return g if np.array_equal(order, np.arange(len(g.ratio))) else g.take(order)
