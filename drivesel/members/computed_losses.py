"""Steel stages whose losses are computed from their load and speed, after ISO/TR 14179-2.

Their efficiency falls as the torque rises, and with the churning at a high input speed of the gearbox.
"""

from __future__ import annotations

from abc import abstractmethod
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np

from drivesel.mechanics import losses
from drivesel.mechanics.arrays import Floats
from drivesel.members.base import SPEED_RANGE_RPM, K, Load, Stage, V
from drivesel.members.cylindrical import CylindricalStage, Pair, PairMotion
from drivesel.members.mesh import MeshKeys, MeshStresses
from drivesel.members.planetary import PlanetaryMotion, PlanetarySet, PlanetaryStage, PlanetaryStresses
from drivesel.members.planetary_grid import PlanetaryKeys
from drivesel.table import Table

ENDLESS = 1e30  # a torque or a friction that drives every share to its cap
G = TypeVar("G", Pair, PlanetarySet)
S = TypeVar("S", PairMotion, PlanetaryMotion)


class Shares(Table):
    """Losses as shares of the power. One that a stated efficiency replaces is zero."""

    mesh_efficiency: Floats  # without churning and the shafts' bearings
    efficiency: Floats
    mesh_friction: Floats  # μ
    ring_mesh_friction: Floats | None = None
    mesh_share: Floats
    churning_share: Floats
    bearing_share: Floats


class ComputedLoad(Load, Shares):
    pass


class ComputedLosses(Stage[K, G, S, V], Generic[K, G, S, V]):
    @abstractmethod
    def frictions(self, s: S) -> tuple[Floats, ...]:
        """Each mesh's μ under 1 N."""

    @abstractmethod
    def shares(
        self, g: G, frictions: tuple[Floats, ...], torque_out_nm: Floats, gearbox_rpm: Floats
    ) -> Shares:
        """Nothing iterates: the friction is that of the torque without losses."""

    def load(self, g: G, s: S, torque_out_nm: Floats, gearbox_rpm: Floats) -> Load:
        shares = self.shares(g, self.frictions(s), torque_out_nm, gearbox_rpm)
        return ComputedLoad(
            **(shares.columns() | self.carried(g, torque_out_nm, shares.efficiency).columns())
        )

    def best_efficiency(self, g: G, speed_rpm: Floats) -> Floats:
        return self.efficiency_range[1]

    @cached_property
    def efficiency_range(self) -> tuple[float, float]:
        g, (slowest_rpm, fastest_rpm) = self.candidates, SPEED_RANGE_RPM
        if not len(g.ratio):
            return 1.0, 1.0
        worst = self.shares(g, (ENDLESS, ENDLESS), ENDLESS, fastest_rpm)
        best = self.shares(g, (0.0, 0.0), 0.0, slowest_rpm)
        return float(np.min(worst.efficiency)), float(np.max(best.efficiency))

    @property
    def stated_bearings(self) -> float:
        """The efficiency of the stage's bearings, if it is stated; else 1, and a share stands for them."""
        return 1.0 if self.setting.rules.computed_bearings else self.setting.losses.bearing_pair


class ComputedCylindrical(ComputedLosses[MeshKeys, Pair, PairMotion, MeshStresses], CylindricalStage):
    def frictions(self, s: PairMotion) -> tuple[Floats, ...]:
        return (s.friction_at_speed,)

    def shares(
        self, g: Pair, frictions: tuple[Floats, ...], torque_out_nm: Floats, gearbox_rpm: Floats
    ) -> Shares:
        rules, torque_in_nm = self.setting.rules, torque_out_nm / g.ratio
        friction = losses.friction(frictions[0], losses.base_force_n(torque_in_nm, g.base1_mm))
        mesh = friction * g.tooth_loss_factor * rules.computed_mesh
        churning = losses.churning_share(gearbox_rpm) * rules.computed_mesh
        gears = ((torque_in_nm, g.d1_mm), (torque_out_nm, g.d2_mm))
        # No shaft is larger than its gear.
        pinion, wheel = (
            losses.bearing_share(np.minimum(losses.nominal_shaft_mm(nm), mm), mm) for nm, mm in gears
        )
        bearings = (pinion + wheel) * rules.computed_bearings
        stated_mesh = 1.0 if rules.computed_mesh else self.setting.losses.cylindrical_mesh
        return Shares(
            mesh_efficiency=stated_mesh * losses.efficiency(mesh),
            efficiency=stated_mesh * self.stated_bearings * losses.efficiency(mesh + churning + bearings),
            mesh_friction=friction,
            mesh_share=mesh,
            churning_share=churning,
            bearing_share=bearings,
        )


class ComputedPlanetary(
    ComputedLosses[PlanetaryKeys, PlanetarySet, PlanetaryMotion, PlanetaryStresses], PlanetaryStage
):
    """The mesh forces cancel on the sun and on the carrier, so only the planets' bearings lose under load."""

    def frictions(self, s: PlanetaryMotion) -> tuple[Floats, ...]:
        return s.friction_at_speed, s.ring.friction_at_speed

    def shares(
        self, g: PlanetarySet, frictions: tuple[Floats, ...], torque_out_nm: Floats, gearbox_rpm: Floats
    ) -> Shares:
        force_n = losses.base_force_n(torque_out_nm / (g.ratio * g.planets), g.base1_mm)
        at_sun, at_ring = (losses.friction(each, force_n) for each in frictions)
        mesh = losses.planetary_share(
            g.ratio, at_sun * g.tooth_loss_factor + at_ring * g.ring.tooth_loss_factor
        )
        churning = losses.churning_share(gearbox_rpm, meshes=2)
        return Shares(
            mesh_efficiency=losses.efficiency(mesh),
            efficiency=self.stated_bearings * losses.efficiency(mesh + churning),
            mesh_friction=at_sun,
            ring_mesh_friction=at_ring,
            mesh_share=mesh,
            churning_share=churning,
            bearing_share=0.0,
        )
