"""A spur or helical pair on parallel shafts."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Annotated, Any

import numpy as np

from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import involute
from drivesel.mechanics.arrays import EPSILON, Floats, nearest, spread, whole
from drivesel.mechanics.power import largest_bore_mm, tangential_force_n
from drivesel.members.base import Load, Rating, Setting, Stage
from drivesel.members.checks import STRESS_COLUMNS, Check, stress_summary
from drivesel.members.columns import Columns, cross, take
from drivesel.members.design import Length, Module, Teeth
from drivesel.members.mesh import Mesh
from drivesel.members.shapes import WHEEL_FILL, Body, Part, Shaft
from drivesel.members.steel import SMALLEST_MODULE_MM, GearSteel
from drivesel.messages import Message

LARGEST_RATIO = 8.0
HELIX_RANGE_DEG = (8.0, 20.0)
TRIAL_HELIX_DEG = (10.0, 14.0, 18.0)  # assumed
MODULES_PER_CENTRE_DISTANCE = {"soft": (0.01, 0.02), "hard": (0.016, 0.0315)}
PINION_WIDER_MM = 5.0
# How the gears sit between their bearings, as numbered in gear_kbeta_by_scheme (assumed): the fast pinion
# is the furthest off centre, and on the most slender shaft.
BEARING_SCHEMES = {"single": 6, "fast": 3, "slow": 5}
STEEPEST_HELIX_DEG = 45.0
THINNEST_TIP_MODULES = 0.25  # assumed
SHIFT_TOLERANCE = 0.1  # more than any backlash or rounding accounts for


class CylindricalDesign(Model):
    """A spur or helical pair. Without a helix angle, it is the one that the centre distance calls for."""

    centre_distance_mm: Length
    module_mm: Module
    z1: Teeth
    z2: Teeth
    face_width_mm: Length
    helix_angle_deg: Annotated[float, Range(0, STEEPEST_HELIX_DEG)] | None = None
    shift1: Annotated[float, Range(-1.5, 1.5)] = 0.0
    shift2: Annotated[float, Range(-1.5, 1.5)] = 0.0


class CylindricalStage(Stage):
    kind = "cylindrical"
    axes = "parallel"
    design_model = CylindricalDesign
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

    def grid(self) -> Columns:
        ratios = self.setting.series("gear_ratios_gost2185", "ratio")
        pairs = cross(self._tooth_sums(), nominal=ratios[ratios <= LARGEST_RATIO], up=np.array([0, 1]))
        tooth_sum, nominal = pairs["tooth_sum"], pairs["nominal"]
        exact = np.round(tooth_sum / (nominal + 1), 9)
        z1 = np.maximum(np.floor(exact) + pairs["up"], 1)
        ratio = (tooth_sum - z1) / z1
        cos_helix = involute.helix_cosine(pairs["centre_distance_mm"], pairs["module_mm"], tooth_sum)
        pairs |= {"z1": z1, "z2": tooth_sum - z1, "cos_helix": cos_helix}
        pairs = take(
            pairs,
            (z1 < exact + 1)
            & (ratio >= 1)
            & (np.abs(ratio / nominal - 1) <= np.where(nominal <= 4.5, 0.025, 0.04) + EPSILON)
            & (nearest(ratios, ratio) == nominal)
            & (z1 >= involute.fewest_teeth(cos_helix)),
        )
        keys = self._with_widths(take(pairs, np.argsort(pairs["z2"] / pairs["z1"], kind="stable")))
        helix_deg = np.degrees(np.arccos(keys["cos_helix"]))
        given = {name: keys[name] for name in self.identity[:5]}
        return given | {"helix_angle_deg": helix_deg, "shift1": 0.0, "shift2": 0.0}

    def _tooth_sums(self) -> Columns:
        """Each centre distance with its modules, and the tooth sums that give a helix angle in range."""
        sizes = cross(
            {},
            centre_distance_mm=self.setting.series("gear_centre_distances_gost2185", "aw_mm"),
            module_mm=self.setting.series("gear_modules_gost9563", "module_mm"),
        )
        least, most = (
            np.maximum(share * sizes["centre_distance_mm"], SMALLEST_MODULE_MM)
            for share in MODULES_PER_CENTRE_DISTANCE[self.mesh.hardness_class]
        )
        sizes = take(sizes, (sizes["module_mm"] >= least - EPSILON) & (sizes["module_mm"] <= most + EPSILON))
        spur_sum = 2 * sizes["centre_distance_mm"] / sizes["module_mm"]
        largest = np.floor(spur_sum * np.cos(np.radians(HELIX_RANGE_DEG[0]))).astype(int)
        smallest = np.ceil(spur_sum * np.cos(np.radians(HELIX_RANGE_DEG[1]))).astype(int)
        size, tooth_sum = spread(smallest, np.maximum(largest - smallest + 1, 0))
        if self.setting.search.depth == "standard":
            trials = whole(spur_sum[:, None] * np.cos(np.radians(TRIAL_HELIX_DEG)))
            trials = np.clip(trials, smallest[:, None], largest[:, None])
            tried = (trials[size] == tooth_sum[:, None]).any(axis=1)
            size, tooth_sum = size[tried], tooth_sum[tried]
        return take(sizes, size) | {"tooth_sum": tooth_sum.astype(float)}

    def _with_widths(self, pairs: Columns) -> Columns:
        factors = np.unique(self.setting.catalog["gear_psi_ba_gost2185"]["psi_ba"])
        layout = "symmetric" if self.setting.position == "single" else "asymmetric"
        widest = self.mesh.widest_searched(layout)
        if self.setting.search.depth == "standard":
            advice = self.mesh.advice(layout)
            factors = factors[(factors >= advice["psi_ba_min"][0]) & (factors <= advice["psi_ba_max"][0])]
        widths_mm = whole(pairs["centre_distance_mm"][:, None] * factors)
        d1_mm = involute.pitch_diameter_mm(pairs["module_mm"], pairs["z1"], pairs["cos_helix"])
        distinct = np.diff(widths_mm, prepend=0.0) > 0
        pair, width = np.nonzero(distinct & (widths_mm <= (widest + EPSILON) * np.asarray(d1_mm)[:, None]))
        return take(pairs, pair) | {"face_width_mm": widths_mm[pair, width]}

    def design_keys(self, design: CylindricalDesign) -> dict[str, Any]:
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

    def geometry(self, keys: Columns) -> dict[str, Any]:
        g = self.mesh.geometry(keys)
        return g | {
            "ratio": g["tooth_ratio"],
            "nominal_ratio": nearest(self.setting.series("gear_ratios_gost2185", "ratio"), g["tooth_ratio"]),
            "reverses": True,
            "largest_bore_mm": largest_bore_mm(g["df2_mm"], g["module_mm"]),
        }

    def form_checks(self, g: Columns) -> list[Check]:
        cos_helix = np.cos(np.radians(g["helix_angle_deg"]))
        undercut = [
            Check("undercut", g[f"z{n}"], involute.fewest_teeth(cos_helix, g[f"shift{n}"]), "", name, True)
            for n, name in enumerate(self.mesh.names, 1)
        ]
        # Only a shift can bring a tooth to a point, and the search tries none.
        tips = [
            Check(
                "tip_thickness",
                self._tip_mm(g, n, cos_helix),
                THINNEST_TIP_MODULES * g["module_mm"],
                "mm",
                name,
                True,
            )
            for n, name in enumerate(self.mesh.names, 1)
            if np.any(g[f"shift{n}"])
        ]
        return undercut + tips + self.mesh.form_checks(g)

    @staticmethod
    def _tip_mm(g: Columns, n: int, cos_helix: Floats) -> Floats:
        return involute.tip_thickness_mm(g[f"d{n}_mm"], g[f"da{n}_mm"], g[f"z{n}"], g[f"shift{n}"], cos_helix)

    def mesh_efficiency(self, g: Columns, speed_rpm: Floats) -> Floats:
        return self.setting.losses.cylindrical_mesh

    def at_speed(self, g: Columns, speed_rpm: Floats, grade_rpm: Floats | None = None) -> dict[str, Any]:
        s = self.mesh.at_speed(g, speed_rpm, (1, 1 / g["ratio"]), grade_rpm)
        return s | super().at_speed(g, speed_rpm)

    def speed_bounds(self, g: Columns, low_rpm: Floats, high_rpm: Floats) -> tuple[Columns, Columns]:
        return self.at_speed(g, low_rpm, high_rpm), self.at_speed(g, high_rpm, low_rpm)

    def under_load(self, g: Columns, s: Columns, load: Load) -> Rating:
        force_n = tangential_force_n(load.torque_in_nm, g["d1_mm"])
        values, checks = self.mesh.under_load(g, s, force_n, load.peak_factor)
        fits = [
            Check("pinion_shaft", g["df1_mm"], load.shaft_in_mm, "mm", at_least=True),
            Check("wheel_rim", load.shaft_out_mm, g["largest_bore_mm"], "mm"),
        ]
        return Rating(values, checks + fits)

    def summary(self, g: Columns, s: Columns, rating: Rating) -> dict[str, Any]:
        force_n, helix = rating.values["tangential_force_n"], np.radians(g["helix_angle_deg"])
        return {
            **self.mesh.constants(),
            **stress_summary(rating.checks),
            "material": " / ".join(steel.steel.name for steel in self.mesh.steels),
            "oil_speed_m_s": s["pitch_speed_m_s"],
            "radial_force_n": involute.radial_force_n(force_n, helix),
            "axial_force_n": involute.axial_force_n(force_n, helix),
        }

    def shafts(self, g: Columns) -> tuple[Shaft, Shaft]:
        return Shaft("y", (-g["centre_distance_mm"], 0.0, 0.0)), Shaft("y")

    def bodies(self, g: Columns) -> list[Body]:
        width_mm, pinion_at_mm = g["face_width_mm"], self.shafts(g)[0].through_mm
        return [
            Body("pinion", "y", g["da1_mm"], width_mm + PINION_WIDER_MM, pinion_at_mm, g["df1_mm"]),
            Body("wheel", "y", g["da2_mm"], width_mm, root_mm=g["df2_mm"]),
        ]

    def parts(self, g: Columns) -> list[Part]:
        pinion, wheel = self.mesh.steels
        module_mm, width_mm = g["module_mm"], g["face_width_mm"]
        return [
            pinion.part("pinion", module_mm, g["z1"], g["d1_mm"], width_mm + PINION_WIDER_MM),
            wheel.part("wheel", module_mm, g["z2"], g["d2_mm"], width_mm, WHEEL_FILL),
        ]
