"""A spur or helical pair on parallel shafts."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Annotated

import numpy as np

from drivesel.inputs.catalogs.materials import Steel
from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import involute
from drivesel.mechanics.arrays import Array, Floats, nearest
from drivesel.mechanics.power import largest_bore_mm, tangential_force_n
from drivesel.members import cylindrical_grid
from drivesel.members.base import Geometry, Load, Motion, Stage
from drivesel.members.checks import STRESS_COLUMNS, Check, stress_summary
from drivesel.members.design import Length, Module, Shift, Teeth
from drivesel.members.mesh import Mesh, MeshGeometry, MeshKeys, MeshMotion, MeshStresses
from drivesel.members.setting import Setting
from drivesel.members.shapes import WHEEL_FILL, Body, Part, Shaft, Toothing
from drivesel.members.steel import GearSteel
from drivesel.messages import Message
from drivesel.table import ColumnDict

PINION_WIDER_MM = 5.0
# How the gears sit between their bearings, as numbered in gear_kbeta_by_scheme (assumed): the fast pinion
# is the furthest off centre, and on the most slender shaft.
BEARING_SCHEMES = {"single": 6, "fast": 3, "middle": 4, "slow": 5}
STEEPEST_HELIX_DEG = 45.0
SHIFT_TOLERANCE = 0.1  # more than any backlash or rounding accounts for


class CylindricalDesign(Model):
    """A spur or helical pair. Without a helix angle, it is the one that the centre distance calls for."""

    centre_distance_mm: Length
    module_mm: Module
    z1: Teeth
    z2: Teeth
    face_width_mm: Length
    helix_angle_deg: Annotated[float, Range(0, STEEPEST_HELIX_DEG)] | None = None
    shift1: Shift = 0.0
    shift2: Shift = 0.0


class Pair(MeshGeometry, Geometry):
    largest_bore_mm: Array  # of the wheel


class PairMotion(MeshMotion, Motion):
    pass


class CylindricalStage(Stage[MeshKeys, Pair, PairMotion, MeshStresses]):
    kind = "cylindrical"
    axes = "parallel"
    on_bearings = True
    design_model = CylindricalDesign
    keys_table = MeshKeys
    identity = ("centre_distance_mm", "module_mm", "z1", "z2", "face_width_mm", "shift1", "shift2")
    shown = (
        *("d1_mm", "d2_mm", "contact_ratio", "accuracy_grade", "tangential_force_n", "load_factor"),
        *STRESS_COLUMNS,
    )

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        steels = GearSteel(setting, "pinion"), GearSteel(setting, "wheel")
        self.mesh = Mesh(setting, steels, ("pinion", "wheel"), BEARING_SCHEMES[setting.position])

    @property
    def geometry_key(self) -> Hashable:
        return self.setting.position, self.mesh.hard

    def grid(self) -> MeshKeys:
        return cylindrical_grid.grid(self.setting, self.mesh)

    def design_keys(self, design: CylindricalDesign) -> ColumnDict:
        if design.z1 > design.z2:
            raise KeyFault("z1", Message("stage.pinion_larger", z1=design.z1, z2=design.z2))
        sizes = design.centre_distance_mm, design.module_mm, design.z1 + design.z2
        shifts = design.shift1 + design.shift2
        cosines = np.cos(np.radians(np.linspace(STEEPEST_HELIX_DEG, 0, 4501)))
        closing: Floats = np.interp(shifts, involute.shift_sum(*sizes, cosines), cosines)
        if shifts == 0:
            closing = np.clip(involute.helix_cosine(*sizes), cosines[0], 1)
        helix_deg = float(np.degrees(np.arccos(closing)))
        # A stated angle that is only this one rounded gives way to it, so a record checks as it was found.
        if design.helix_angle_deg is not None and abs(design.helix_angle_deg - helix_deg) > 0.005:
            helix_deg = design.helix_angle_deg
        cos_helix = np.cos(np.radians(helix_deg))
        needed = float(involute.shift_sum(*sizes, cos_helix))
        reference_mm = involute.pitch_diameter_mm(sizes[1], sizes[2], cos_helix) / 2
        bases_mm = reference_mm * np.cos(involute.transverse_pressure_angle(cos_helix))
        if abs(needed - shifts) > SHIFT_TOLERANCE or bases_mm >= sizes[0]:
            problem = Message(
                "stage.no_mesh", given=sizes[0], helix=helix_deg, reference=reference_mm, shifts=shifts
            )
            raise KeyFault("centre_distance_mm", problem)
        return dict(design) | {"helix_angle_deg": helix_deg}

    def geometry(self, keys: MeshKeys) -> Pair:
        g = self.mesh.geometry(keys)
        return Pair(
            **g.columns(),
            ratio=g.tooth_ratio,
            nominal_ratio=nearest(self.setting.series("gear_ratios_gost2185", "ratio"), g.tooth_ratio),
            reverses=True,
            largest_bore_mm=largest_bore_mm(g.df2_mm, g.module_mm),
        )

    def form_checks(self, g: Pair) -> list[Check]:
        cos_helix = np.cos(np.radians(g.helix_angle_deg))
        undercut = [
            Check("undercut", teeth, involute.fewest_teeth(cos_helix, shift), "", name, True)
            for name, teeth, shift in (("pinion", g.z1, g.shift1), ("wheel", g.z2, g.shift2))
        ]
        return undercut + self.mesh.tip_checks(g) + self.mesh.form_checks(g)

    def mesh_efficiency(self, g: Pair, speed_rpm: Floats) -> Floats:
        return self.setting.losses.cylindrical_mesh

    def at_speed(self, g: Pair, speed_rpm: Floats, easing_rpm: Floats | None = None) -> PairMotion:
        s = self.mesh.at_speed(g, speed_rpm, (1, 1 / g.ratio), easing_rpm)
        return PairMotion(**s.columns(), mesh_efficiency=self.mesh_efficiency(g, speed_rpm))

    def speed_bounds(self, g: Pair, low_rpm: Floats, high_rpm: Floats) -> tuple[PairMotion, PairMotion]:
        return self.at_speed(g, low_rpm, high_rpm), self.at_speed(g, high_rpm, low_rpm)

    def under_load(self, g: Pair, s: PairMotion, load: Load) -> MeshStresses:
        return self.mesh.under_load(g, s, tangential_force_n(load.torque_in_nm, g.d1_mm))

    def checks(self, g: Pair, s: PairMotion, load: Load, v: MeshStresses, peak: Floats) -> list[Check]:
        return self.mesh.checks(s, v, peak)

    def toothings(self, g: Pair, v: MeshStresses) -> list[Toothing]:
        force_n, helix = v.tangential_force_n, np.radians(g.helix_angle_deg)
        forces_n = force_n, involute.radial_force_n(force_n, helix), involute.axial_force_n(force_n, helix)
        return [
            Toothing("pinion", g.d1_mm / 2, g.face_width_mm + PINION_WIDER_MM, g.df1_mm, *forces_n),
            Toothing("wheel", g.d2_mm / 2, g.face_width_mm, g.df2_mm, *forces_n, g.largest_bore_mm),
        ]

    @property
    def shaft_steel(self) -> Steel:
        return self.mesh.steels[0].steel

    def summary(self, g: Pair, s: PairMotion, v: MeshStresses, checks: list[Check]) -> ColumnDict:
        helix = np.radians(g.helix_angle_deg)
        return {
            **self.mesh.constants(),
            **stress_summary(checks),
            "material": " / ".join(steel.steel.name for steel in self.mesh.steels),
            "oil_speed_m_s": s.pitch_speed_m_s,
            "radial_force_n": involute.radial_force_n(v.tangential_force_n, helix),
            "axial_force_n": involute.axial_force_n(v.tangential_force_n, helix),
        }

    def materials(self) -> dict[str, dict[str, str]]:
        return {"gears": {steel.gear: steel.name for steel in self.mesh.steels}}

    def centre_distance_mm(self, g: Pair) -> Floats:
        return g.centre_distance_mm

    def shafts(self, g: Pair) -> tuple[Shaft, Shaft]:
        return Shaft("y", (-g.centre_distance_mm, 0.0, 0.0)), Shaft("y")

    def bodies(self, g: Pair) -> list[Body]:
        width_mm, pinion_at_mm = g.face_width_mm, self.shafts(g)[0].through_mm
        return [
            Body("pinion", "y", g.da1_mm, width_mm + PINION_WIDER_MM, pinion_at_mm, g.df1_mm),
            Body("wheel", "y", g.da2_mm, width_mm, root_mm=g.df2_mm),
        ]

    def parts(self, g: Pair) -> list[Part]:
        pinion, wheel = self.mesh.steels
        module_mm, width_mm = g.module_mm, g.face_width_mm
        return [
            pinion.part("pinion", module_mm, g.z1, g.d1_mm, width_mm + PINION_WIDER_MM),
            wheel.part("wheel", module_mm, g.z2, g.d2_mm, width_mm, WHEEL_FILL),
        ]
