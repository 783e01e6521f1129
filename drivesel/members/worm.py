"""A worm pair: a hardened and ground worm under a wheel of bronze or iron."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property
from typing import Annotated, ClassVar

import numpy as np

from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.materials import Steel, find_steel
from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import worm
from drivesel.mechanics.arrays import EPSILON, Array, Floats, band, nearest
from drivesel.mechanics.housing import IRON_KG_L, STEEL_KG_L, cylinder_volume_l
from drivesel.mechanics.involute import UNDERCUT_TEETH
from drivesel.mechanics.power import RIM_MODULES, largest_bore_mm, rim_speed_m_s, tangential_force_n
from drivesel.members import worm_grid
from drivesel.members.base import Geometry, Load, Motion, Stage, Stresses
from drivesel.members.checks import STRESS_COLUMNS, STRESS_EXPONENTS, Check, stress_summary
from drivesel.members.design import Length, Module, Teeth
from drivesel.members.setting import Setting
from drivesel.members.shapes import WHEEL_FILL, Body, Part, Shaft, Toothing
from drivesel.members.worm_grid import LARGEST_SHIFT, WormKeys, lists
from drivesel.members.worm_wheel import RimAllowables, WheelRim
from drivesel.messages import Message
from drivesel.table import ColumnDict

IMPOSSIBLE_SHIFT = 2.0  # beyond this the teeth come to a point or miss the thread
WIDEST_WHEEL = 0.85  # assumed: b2/da1 at which the rim wraps about 120° of the worm; more carries nothing
SAG_MODULES = 0.01  # assumed: the course books' rule
THREAD_GAP_MM = 3.0  # assumed: the least from the thread to a bearing
ACCURACY_GRADES = (7, 6)  # the second only where the speed needs it
WORM_STEEL = ("18ХГТ carburized", "carburized", "56–63 HRC")  # assumed: name, price item, hardness


class WormDesign(Model):
    """A worm pair. The wheel's profile shift follows from the centre distance."""

    centre_distance_mm: Length
    module_mm: Module
    z1: Annotated[int, Range(1, 8, whole=True)]
    z2: Teeth
    diameter_factor: Annotated[float, Range(4, 100)]
    face_width_mm: Length | None = None


class WormPair(WormKeys, Geometry):
    face_width_mm: Array  # of the wheel
    wheel_shift: Array
    working_factor: Array  # qw = q + 2x
    lead_angle_deg: Array
    working_lead: Array  # γw, in radians
    d1_mm: Array  # pitch diameters
    d2_mm: Array
    da1_mm: Floats  # tip diameters
    da2_mm: Floats
    df1_mm: Floats  # root diameters
    df2_mm: Floats
    outside_diameter_mm: Floats  # the wheel's largest
    cut_length_mm: Array
    thread_length_mm: Array  # with the allowance for grinding
    largest_bore_mm: Array
    virtual_teeth: Array
    form_factor: Array  # YF
    deformation_factor: Array  # θ
    k_beta: Floats
    sliding_per_rpm: Array  # m/s
    unit_contact: Array  # σH under 1 N·m
    unit_bending: Array  # σF under 1 N
    compliance_mm_n: Floats  # the worm's sag under 1 N


class Sliding(Motion):
    sliding_speed_m_s: Floats
    friction: Floats
    friction_angle: Array  # ρ′, in radians
    worm_force_ratio: Array  # Ft1 / Ft2


class WormMotion(Sliding, RimAllowables):
    speed_band: Array  # its row in the table of Kv
    accuracy_grade: Array
    k_v: Array


class WormStresses(Stresses):
    load_factor: Floats
    tangential_force_n: Floats  # on the wheel
    worm_force_n: Floats
    radial_force_n: Floats
    contact_stress_mpa: Array
    bending_stress_mpa: Floats
    deflection_mm: Floats  # on the course books' span


class WormStage(Stage[WormKeys, WormPair, WormMotion, WormStresses]):
    kind = "worm"
    axes = "crossed"
    oil_gearing = "worm"
    can_lock = True
    on_bearings = True
    design_model = WormDesign
    keys_table = WormKeys
    identity = ("centre_distance_mm", "module_mm", "z1", "z2", "diameter_factor", "face_width_mm")
    shown: ClassVar[tuple[str, ...]] = (
        *("wheel_shift", "thread_length_mm", "d1_mm", "d2_mm", "lead_angle_deg", "sliding_speed_m_s"),
        *("accuracy_grade", "tangential_force_n", "load_factor"),
        *STRESS_COLUMNS,
    )

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.rim = WheelRim(setting)
        table = setting.catalog["worm_dynamic_kv"]
        usual, finer = (table.where(accuracy_grade=grade) for grade in ACCURACY_GRADES)
        finer = finer.take(finer["sliding_speed_up_to_m_s"] > usual["sliding_speed_up_to_m_s"].max())
        self._speed_bands, self._kv, self._grades = (
            np.concatenate([usual[name], finer[name]])
            for name in ("sliding_speed_up_to_m_s", "kv", "accuracy_grade")
        )
        self.top_speed_m_s = min(
            self._speed_bands[-1],
            self.rim.material.max_sliding_speed_m_s,
            setting.max_sliding_speed_m_s or np.inf,
        )

    @property
    def churning(self) -> float:
        return self.setting.losses.worm_churning

    @property
    def geometry_key(self) -> Hashable:
        return self.rim.mean_load

    def grid(self) -> WormKeys:
        return worm_grid.grid(self.setting)

    def design_keys(self, design: WormDesign) -> ColumnDict:
        shift = float(
            worm.shift(design.centre_distance_mm, design.module_mm, design.diameter_factor, design.z2)
        )
        if abs(shift) >= IMPOSSIBLE_SHIFT or design.z1 > 2 * (design.diameter_factor + 2 * shift):
            plain_mm = design.centre_distance_mm - shift * design.module_mm
            problem = Message(
                "stage.no_worm_mesh", given=design.centre_distance_mm, shift=shift, plain=plain_mm
            )
            raise KeyFault("centre_distance_mm", problem)
        return super().design_keys(design)

    def geometry(self, keys: WormKeys) -> WormPair:
        aw, m, q = keys.centre_distance_mm, keys.module_mm, keys.diameter_factor
        z1, z2 = keys.z1, keys.z2
        shift = worm.shift(aw, m, q, z2)
        working_factor = q + 2 * shift
        working_lead = worm.lead_angle(z1, working_factor)
        d1, d2 = m * q, m * z2
        (da1, df1), (da2, df2) = worm.diameters_mm(d1, m), worm.diameters_mm(d2, m, shift)
        width_mm = worm.wheel_width_mm(da1, z1) if keys.face_width_mm is None else keys.face_width_mm
        virtual_teeth = z2 / np.cos(working_lead) ** 3
        forms = self.setting.catalog["worm_form_factor_yf"]
        # The row at or below, as the published example reads it: YF falls with zv, so this errs safely.
        form = forms["yf"][np.searchsorted(forms["zv"][1:], virtual_teeth, side="right")]
        deformation = self._deformation(z1, q)
        cut_mm = self._cut_length_mm(z1, z2, m, shift)
        return WormPair(
            **keys.replace(face_width_mm=width_mm).columns(),
            ratio=z2 / z1,
            nominal_ratio=nearest(self.setting.series("worm_ratios_gost2144", "ratio"), z2 / z1),
            reverses=False,
            wheel_shift=shift,
            working_factor=working_factor,
            lead_angle_deg=np.degrees(worm.lead_angle(z1, q)),
            working_lead=working_lead,
            d1_mm=d1,
            d2_mm=d2,
            da1_mm=da1,
            df1_mm=df1,
            da2_mm=da2,
            df2_mm=df2,
            outside_diameter_mm=worm.outside_diameter_mm(da2, m, z1),
            cut_length_mm=cut_mm,
            thread_length_mm=np.ceil(cut_mm - EPSILON) + self._grinding_allowance_mm(m),
            largest_bore_mm=largest_bore_mm(df2, m),
            virtual_teeth=virtual_teeth,
            form_factor=form,
            deformation_factor=deformation,
            k_beta=worm.concentration_factor(z2, deformation, self.rim.mean_load),
            sliding_per_rpm=worm.sliding_speed_m_s(rim_speed_m_s(m * working_factor, 1), working_lead),
            unit_contact=worm.unit_contact_stress(working_factor, z2, aw),
            unit_bending=worm.unit_bending_stress(form, width_mm, m, working_lead),
            compliance_mm_n=worm.worm_compliance_mm_n(d2, da1, df1),
        )

    def _deformation(self, z1: Array, q: Array) -> Array:
        table = self.setting.catalog["worm_deformation_theta"]
        starts = np.unique(table["z1"])
        by_starts = [np.interp(q, rows["q"], rows["theta"]) for rows in (table.where(z1=z) for z in starts)]
        return np.choose(band(starts, z1), by_starts)

    def _cut_length_mm(self, z1: Array, z2: Array, module_mm: Array, shift: Array) -> Array:
        """The longer of the two rows nearest in shift. Three starts, or more than four, go as four."""
        table = self.setting.catalog["worm_thread_length_b1"]
        length_mm = np.zeros(len(z2))
        for starts, chosen in ((1, z1 == 1), (2, z1 == 2), (4, z1 > 2)):
            rows = table.take(lists(table["z1"], np.array(starts)))
            shifts = rows["profile_shift_x"]
            for row in (np.searchsorted(shifts[1:], shift, side="right"), band(shifts, shift)):
                by_row_mm = worm.thread_length_mm(rows["c1"][row], rows["c2"][row], z2, module_mm)
                length_mm = np.where(chosen, np.maximum(length_mm, by_row_mm), length_mm)
        return length_mm

    def _grinding_allowance_mm(self, module_mm: Array) -> Array:
        table = self.setting.catalog["worm_thread_length_allowance"]
        bands = {"m<10": module_mm < 10, "10<=m<=16": module_mm <= 16, "m>16": module_mm > 16}
        extras_mm = [table.where(module_condition=name)["extra_length_mm"][0] for name in bands]
        return np.select(list(bands.values()), extras_mm)

    def form_checks(self, g: WormPair) -> list[Check]:
        return [
            Check("wheel_shift", np.abs(g.wheel_shift), LARGEST_SHIFT),
            Check("undercut", g.z2, UNDERCUT_TEETH, at_least=True),
            Check("face_width", g.face_width_mm / g.da1_mm, WIDEST_WHEEL),
        ]

    def _sliding(self, g: WormPair, speed_rpm: Floats) -> Sliding:
        """Sliding speed, and all that follows from the friction at that speed."""
        sliding_m_s = g.sliding_per_rpm * speed_rpm
        friction = self.rim.friction(sliding_m_s)
        friction_angle = np.arctan(friction)
        return Sliding(
            sliding_speed_m_s=sliding_m_s,
            friction=friction,
            friction_angle=friction_angle,
            mesh_efficiency=worm.mesh_efficiency(g.working_lead, friction_angle),
            worm_force_ratio=worm.worm_force_ratio(g.working_lead, friction_angle),
        )

    def mesh_efficiency(self, g: WormPair, speed_rpm: Floats) -> Floats:
        return self._sliding(g, speed_rpm).mesh_efficiency

    def at_speed(self, g: WormPair, speed_rpm: Floats) -> WormMotion:
        s = self._sliding(g, speed_rpm)
        speed_band = band(self._speed_bands, s.sliding_speed_m_s)
        return WormMotion(
            **s.columns(),
            **self.rim.allowables(speed_rpm / g.ratio, s.sliding_speed_m_s).columns(),
            speed_band=speed_band,
            accuracy_grade=self._grades.take(speed_band),
            k_v=self._kv.take(speed_band),
        )

    def speed_bounds(self, g: WormPair, low_rpm: Floats, high_rpm: Floats) -> tuple[WormMotion, WormMotion]:
        slow, fast = self.at_speed(g, low_rpm), self.at_speed(g, high_rpm)
        least_kv = np.minimum.accumulate(self._kv[::-1])[::-1].take(slow.speed_band)
        most_kv = np.maximum.accumulate(self._kv).take(fast.speed_band)
        return _eased(slow, fast).replace(k_v=least_kv), _eased(fast, slow).replace(k_v=most_kv)

    def under_load(self, g: WormPair, s: WormMotion, load: Load) -> WormStresses:
        load_factor = self.setting.service.application_factor * s.k_v * g.k_beta
        force_n = tangential_force_n(load.torque_out_nm, g.d2_mm)
        worm_force_n, radial_n = force_n * s.worm_force_ratio, worm.radial_force_n(force_n)
        contact_mpa = g.unit_contact * np.sqrt(load_factor * load.torque_out_nm)
        bending_mpa = g.unit_bending * load_factor * force_n
        return WormStresses(
            load_factor=load_factor,
            tangential_force_n=force_n,
            worm_force_n=worm_force_n,
            radial_force_n=radial_n,
            contact_stress_mpa=contact_mpa,
            bending_stress_mpa=bending_mpa,
            deflection_mm=g.compliance_mm_n * np.sqrt(worm_force_n**2 + radial_n**2),
            utilisation=np.maximum(
                contact_mpa / s.allowable_contact_mpa, bending_mpa / s.allowable_bending_mpa
            ),
        )

    def stresses_for_peak_mpa(self, v: WormStresses) -> tuple[Floats, Floats]:
        """The contact and the bending stress that the rim's peak limits are meant for."""
        return v.contact_stress_mpa, v.bending_stress_mpa

    def checks(self, g: WormPair, s: WormMotion, load: Load, v: WormStresses, peak: Floats) -> list[Check]:
        contact_mpa, bending_mpa = self.stresses_for_peak_mpa(v)
        return [
            Check("sliding_speed", s.sliding_speed_m_s, self.top_speed_m_s, "m/s"),
            Check("contact_stress", v.contact_stress_mpa, s.allowable_contact_mpa, "MPa"),
            Check("bending_stress", v.bending_stress_mpa, s.allowable_bending_mpa, "MPa"),
            Check("peak_contact", contact_mpa * np.sqrt(peak), self.rim.peak_contact_mpa, "MPa"),
            Check("peak_bending", bending_mpa * peak, self.rim.peak_bending_mpa, "MPa"),
            *(self._torsion_checks(g, load, v) if load.by_torsion else ()),
        ]

    def _torsion_checks(self, g: WormPair, load: Load, v: WormStresses) -> list[Check]:
        """For a pair within a gear whose bearings are not sized."""
        return [
            self.deflection_check(g, v, worm.SPAN_WHEEL_DIAMETERS * g.d2_mm),
            Check("pinion_shaft", g.df1_mm, load.shaft_in_mm, "mm", at_least=True),
            Check("wheel_rim", load.shaft_out_mm, g.largest_bore_mm, "mm"),
        ]

    def deflection_check(self, g: WormPair, v: WormStresses, span_mm: Floats) -> Check:
        """The sag grows as the cube of the span."""
        longer = span_mm / (worm.SPAN_WHEEL_DIAMETERS * g.d2_mm)
        return Check(
            "worm_deflection", v.deflection_mm * longer * longer * longer, SAG_MODULES * g.module_mm, "mm"
        )

    def bearing_faces_mm(self, g: WormPair) -> Floats:
        """From the worm's middle to each bearing."""
        return np.maximum(worm.SPAN_WHEEL_DIAMETERS * g.d2_mm, g.thread_length_mm + 2 * THREAD_GAP_MM) / 2

    def toothings(self, g: WormPair, v: WormStresses) -> list[Toothing]:
        """Each one's tangential force is the other's axial force."""
        forces_n, radius_mm = (v.worm_force_n, v.radial_force_n, v.tangential_force_n), g.d2_mm / 2
        return [
            Toothing("worm", g.centre_distance_mm - radius_mm, g.thread_length_mm, g.df1_mm, *forces_n),
            Toothing("worm_wheel", radius_mm, g.face_width_mm, g.df2_mm, *forces_n[::-1], g.largest_bore_mm),
        ]

    @cached_property
    def shaft_steel(self) -> Steel:
        """A catalog of the user's own need not list the worm's steel."""
        return find_steel(WORM_STEEL[0], load_catalog())

    def summary(self, g: WormPair, s: WormMotion, v: WormStresses, checks: list[Check]) -> ColumnDict:
        return {
            **self.rim.constants(),
            **stress_summary(checks, STRESS_EXPONENTS | {"worm_deflection": 1}),
            "oil_speed_m_s": s.sliding_speed_m_s,
            "working_lead_deg": np.degrees(g.working_lead),
            "friction_angle_deg": np.degrees(s.friction_angle),
        }

    def materials(self) -> dict[str, dict[str, str]]:
        return {"worm_wheel": {"material": self.rim.material.name}}

    def centre_distance_mm(self, g: WormPair) -> Floats:
        return g.centre_distance_mm

    def locking(self, g: WormPair, s: WormMotion, level: str) -> Array | bool:
        return g.working_lead <= worm.locking_angles(s.friction_angle)[level]

    def shafts(self, g: WormPair) -> tuple[Shaft, Shaft]:
        return Shaft("x", (0.0, 0.0, -g.centre_distance_mm)), Shaft("y")

    def bodies(self, g: WormPair) -> list[Body]:
        return [
            Body("worm", "x", g.da1_mm, g.thread_length_mm, self.shafts(g)[0].through_mm, g.df1_mm),
            Body("worm_wheel", "y", g.outside_diameter_mm, g.face_width_mm, root_mm=g.df2_mm),
        ]

    def parts(self, g: WormPair) -> list[Part]:
        m, width_mm, material = g.module_mm, g.face_width_mm, self.rim.material
        worm_l = cylinder_volume_l(g.d1_mm, g.thread_length_mm)
        wheel_l = cylinder_volume_l(g.d2_mm, width_mm)
        centre_mm = np.maximum(g.df2_mm - 2 * RIM_MODULES * m, 0)
        rim_kg = self.rim.density_kg_l * cylinder_volume_l(g.da2_mm, width_mm, centre_mm)
        centre_kg = IRON_KG_L * WHEEL_FILL * cylinder_volume_l(centre_mm, width_mm)
        steel, treatment, hardness = WORM_STEEL
        worm_sizes = (m, g.z1, g.d1_mm, g.thread_length_mm)
        wheel_sizes = (m, g.z2, g.d2_mm, width_mm)
        return [
            Part("worm", steel, treatment, STEEL_KG_L * worm_l, worm_l, 1, hardness, *worm_sizes)._replace(
                making="piece_ground"
            ),
            Part("worm_wheel", material.name, material.group, rim_kg, wheel_l, 1, "", *wheel_sizes)._replace(
                making="piece_cut"
            ),
            Part("wheel_centre", "СЧ15", "cast_iron", centre_kg, diameter_mm=centre_mm, width_mm=width_mm),
        ]


def _eased(s: WormMotion, other_end: WormMotion) -> WormMotion:
    """Friction falls as the speed rises, so a bound takes it from the other end of the range."""
    return s.replace(mesh_efficiency=other_end.mesh_efficiency, worm_force_ratio=other_end.worm_force_ratio)
