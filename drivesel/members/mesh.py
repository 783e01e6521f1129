"""One involute mesh, rated by GOST 21354-87. Cylindrical and planetary stages are made of these."""

from __future__ import annotations

import numpy as np

from drivesel.inputs.catalogs.catalog import CatalogTable
from drivesel.mechanics import gear_strength as strength
from drivesel.mechanics import involute, losses
from drivesel.mechanics.arrays import Array, Floats, band
from drivesel.mechanics.power import rim_speed_m_s
from drivesel.members.base import Stresses
from drivesel.members.checks import Check
from drivesel.members.setting import Setting
from drivesel.members.steel import Allowables, GearSteel, brinell
from drivesel.table import ColumnDict, Table, prefix

COARSEST_GRADE = 8
HELICAL_FROM_DEG = 5.0  # assumed: a smaller helix earns none of the helical teeth's credit
LEAST_CONTACT_RATIO = 1.0
THINNEST_TIP_MODULES = 0.25  # assumed


class MeshKeys(Table):
    centre_distance_mm: Array
    module_mm: Array
    z1: Array
    z2: Array
    face_width_mm: Array
    helix_angle_deg: Floats = 0.0
    shift1: Floats = 0.0
    shift2: Floats = 0.0


class MeshGeometry(MeshKeys):
    helical: Array
    module_band: Array  # its row among the modules of the table of g0
    tooth_ratio: Array  # the larger gear's teeth over the smaller's
    d1_mm: Floats  # pitch diameters
    d2_mm: Floats
    da1_mm: Floats  # tip diameters
    da2_mm: Floats
    df1_mm: Floats  # root diameters
    df2_mm: Floats
    transverse_angle_deg: Floats  # αt
    working_angle_deg: Floats  # αtw
    contact_ratio: Array  # εα
    overlap_ratio: Floats  # εβ
    width_ratio: Array  # b over the smaller pitch diameter
    k_hbeta: Floats
    k_fbeta: Floats
    zone_factor: Array  # ZH
    contact_ratio_factor: Array  # Zε
    helix_factor: Array  # Yβ
    overlap_factor: Array  # Yε
    form_factor1: Floats  # YFS
    form_factor2: Floats
    unit_contact: Array  # σH under 1 N
    unit_bending1: Floats  # σF under 1 N
    unit_bending2: Floats
    base1_mm: Floats  # the base diameter of gear 1
    tooth_loss_factor: Floats  # HV
    unit_friction: Floats  # μ under 1 N, with the pitch circles at 1 m/s


class MeshMotion(Table):
    gear1: Allowables
    gear2: Allowables
    pitch_speed_m_s: Floats
    top_speed_m_s: Array  # that the finest accuracy grade allows
    accuracy_grade: Array
    g0: Array
    w_limit_n_mm: Array
    delta_h: Array
    delta_f: Array
    w_contact_n_mm: Array  # dynamic loads
    w_bending_n_mm: Array
    friction_at_speed: Floats  # μ under 1 N
    k_hw: Floats
    k_falpha: Array
    k_halpha: Floats
    allowable_contact_mpa: Floats  # of the pair


class MeshStresses(Stresses):
    tangential_force_n: Floats
    k_hv: Floats
    k_fv: Floats
    load_factor: Floats  # KH
    bending_load_factor: Floats  # KF
    contact_stress_mpa: Array
    gear1_bending_stress_mpa: Floats
    gear2_bending_stress_mpa: Floats


class Mesh:
    """Two gears in mesh. Either may be the smaller; with ``internal`` the second is a ring."""

    def __init__(
        self,
        setting: Setting,
        steels: tuple[GearSteel, GearSteel],
        names: tuple[str, str],
        bearing_scheme: int,
        internal: bool = False,
        label: str = "",
    ) -> None:
        self.setting, self.steels, self.names, self.label = setting, steels, names, label
        self.sign = -1 if internal else 1
        self.hard = all(steel.hard for steel in steels)
        self.hardness_class = "hard" if self.hard else "soft"
        self.bearing_scheme = bearing_scheme
        catalog = setting.catalog
        spread = catalog["gear_kbeta_by_scheme"].where(
            hardness_class=self.hardness_class, scheme=bearing_scheme
        )
        self._face_factors = {name: spread.where(factor=name) for name in ("k_hbeta", "k_fbeta")}
        self.widest = min(float(rows["psi_bd"].max()) for rows in self._face_factors.values())
        deltas = catalog["gear_dynamic_delta_gost21354"].where(hardness_class=self.hardness_class)
        self._deltas = {
            name: [float(deltas.where(tooth=tooth)[name][0]) for tooth in ("helical", "spur")]
            for name in ("delta_h", "delta_f")
        }
        self._read_accuracy()
        self._read_running_in(min(steel.surface_hb for steel in steels))

    def _read_accuracy(self) -> None:
        table = self.setting.catalog["gear_accuracy_by_speed"]
        order = np.argsort(-table["accuracy_grade"])
        order = order[table["accuracy_grade"][order] <= max(COARSEST_GRADE, table["accuracy_grade"].min())]
        self._grades = table["accuracy_grade"][order]
        self._top_speeds = [table[f"max_speed_{tooth}_m_s"][order] for tooth in ("helical", "spur")]
        errors = self.setting.catalog["gear_dynamic_g0_gost21354"]
        by_grade = [errors.where(accuracy_grade=grade) for grade in self._grades]
        self._module_bands = np.sort(np.nan_to_num(by_grade[0]["module_up_to_mm"], nan=np.inf))
        self._g0, self._w_limit = (
            np.concatenate([rows[name][np.argsort(rows["module_above_mm"])] for rows in by_grade])
            for name in ("g0", "w_limit_n_per_mm")
        )

    def _read_running_in(self, hardness_hb: float) -> None:
        """KHw against speed, at the hardness of the softer gear."""
        table = self.setting.catalog["gear_running_in_khw"]
        hardness = brinell(table["hardness"], table["hardness_scale"])
        self._run_in_speeds = np.unique(table["speed_m_s"])
        self._run_in = []
        for speed in self._run_in_speeds:
            rows = np.flatnonzero(table["speed_m_s"] == speed)
            rows = rows[np.argsort(hardness[rows])]
            self._run_in.append(np.interp(hardness_hb, hardness[rows], table["k_hw"][rows]))

    def advice(self, layout: str) -> CatalogTable:
        """The row of recommended widths for gears that sit so between their bearings."""
        return self.setting.catalog["gear_psi_recommended"].where(
            layout=layout, hardness_class=self.hardness_class
        )

    def widest_searched(self, layout: str) -> float:
        """The largest b/d1 that is tried: the recommended one, or all that the table of Kβ covers."""
        if self.setting.search.depth == "exhaustive":
            return self.widest
        return min(self.widest, float(self.advice(layout)["psi_bd_limit_high"][0]))

    def geometry(self, keys: MeshKeys, tip1_mm: Floats | None = None) -> MeshGeometry:
        """Diameters, contact ratios, and the stresses under a unit force.

        A planet comes to the ring with its tips already cut for the sun, to ``tip1_mm``; then neither is
        cut down here. A positive shift moves a ring's teeth outward, and so thins them.
        """
        aw, m, b = keys.centre_distance_mm, keys.module_mm, keys.face_width_mm
        z1, z2, x1, x2 = keys.z1, keys.z2, keys.shift1, self.sign * keys.shift2
        sign, helix_deg = self.sign, keys.helix_angle_deg
        cos_helix, sin_helix = np.cos(np.radians(helix_deg)), np.sin(np.radians(helix_deg))
        helical = np.asarray(helix_deg >= HELICAL_FROM_DEG)
        transverse = involute.transverse_pressure_angle(cos_helix)
        cos_transverse = np.cos(transverse)
        d1, d2 = (involute.pitch_diameter_mm(m, z, cos_helix) for z in (z1, z2))
        reference_mm = (d2 + sign * d1) / 2
        cos_working = reference_mm * cos_transverse / aw
        sin_working = np.sqrt(1 - cos_working**2)
        shortening = x1 + x2 - (aw - reference_mm) / m if tip1_mm is None else 0.0
        da1 = involute.tip_diameter_mm(d1, m, x1, shortening) if tip1_mm is None else tip1_mm
        da2 = involute.tip_diameter_mm(d2, m, x2, shortening, sign)
        base_pitch_mm = np.pi * m * cos_transverse / cos_helix
        bases_mm = (d1 * cos_transverse, d2 * cos_transverse)
        contact = involute.contact_ratio((da1, da2), bases_mm, aw * sin_working, base_pitch_mm, sign)
        overlap = involute.overlap_ratio(b, sin_helix, m)
        rated_contact = np.clip(contact, 0.1, 3.9)  # keeps the stresses finite where the teeth barely meet
        zone = strength.zone_factor(sin_helix, cos_transverse, sin_working / cos_working)
        contact_factor = strength.contact_ratio_factor(rated_contact, overlap)
        helix_factor = strength.helix_factor(overlap, helix_deg)
        overlap_factor = strength.overlap_factor(rated_contact, overlap, helical)
        form1, form2 = (strength.form_factor(z / cos_helix**3, x) for z, x in ((z1, x1), (z2, x2)))
        width_ratio = b / np.minimum(d1, d2)
        k_hbeta, k_fbeta = (
            np.interp(width_ratio, rows["psi_bd"], rows["value"]) for rows in self._face_factors.values()
        )
        working, cos_base_helix = np.arccos(cos_working), involute.base_helix_cosine(sin_helix)
        part1 = losses.addendum_contact_ratio(z1, bases_mm[0], da1, working)
        part2 = losses.addendum_contact_ratio(z2, bases_mm[1], da2, working, sign)
        spread = aw / reference_mm  # of the working pitch circles over the reference ones
        curvature_mm = losses.curvature_radius_mm(spread * d1, working, z2 / z1, cos_base_helix, sign)
        return MeshGeometry(
            **keys.columns(),
            k_hbeta=k_hbeta,
            k_fbeta=k_fbeta,
            helical=helical,
            module_band=band(self._module_bands, m).astype(np.int8),
            tooth_ratio=np.maximum(z1, z2) / np.minimum(z1, z2),
            d1_mm=d1,
            d2_mm=d2,
            da1_mm=da1,
            da2_mm=da2,
            df1_mm=involute.root_diameter_mm(d1, m, x1),
            df2_mm=involute.root_diameter_mm(d2, m, x2, sign),
            transverse_angle_deg=np.degrees(transverse),
            working_angle_deg=np.degrees(working),
            base1_mm=bases_mm[0],
            tooth_loss_factor=losses.loss_factor(z1, z2, part1, part2, cos_base_helix, sign),
            unit_friction=losses.friction_at_speed(losses.unit_friction(b, curvature_mm, working), spread),
            contact_ratio=contact,
            overlap_ratio=overlap,
            width_ratio=width_ratio,
            zone_factor=zone,
            contact_ratio_factor=contact_factor,
            helix_factor=helix_factor,
            overlap_factor=overlap_factor,
            form_factor1=form1,
            form_factor2=form2,
            unit_contact=strength.unit_contact_stress(zone, contact_factor, b, d1, z2 / z1, sign),
            unit_bending1=strength.unit_bending_stress(form1, helix_factor, overlap_factor, b, m),
            unit_bending2=strength.unit_bending_stress(form2, helix_factor, overlap_factor, b, m),
        )

    def form_checks(self, g: MeshGeometry) -> list[Check]:
        return [
            Check("contact_ratio", g.contact_ratio, LEAST_CONTACT_RATIO, part=self.label, at_least=True),
            Check("face_width", np.round(g.width_ratio, 9), self.widest, part=self.label),
        ]

    def tip_checks(self, g: MeshGeometry) -> list[Check]:
        """For an external mesh. Only a shift can bring a tooth to a point, and the search tries none."""
        cos_helix, least_mm = np.cos(np.radians(g.helix_angle_deg)), THINNEST_TIP_MODULES * g.module_mm
        gears = ((g.d1_mm, g.da1_mm, g.z1, g.shift1), (g.d2_mm, g.da2_mm, g.z2, g.shift2))
        return [
            Check("tip_thickness", involute.tip_thickness_mm(*gear, cos_helix), least_mm, "mm", name, True)
            for name, gear in zip(self.names, gears, strict=True)
            if np.any(gear[3])
        ]

    def _grade_step(self, g: MeshGeometry, speed_m_s: Floats) -> Array:
        """How many grades finer than the coarsest the teeth must be cut to run at this speed."""
        step = np.zeros(np.shape(speed_m_s), dtype=np.intp)
        for helical_m_s, spur_m_s in zip(self._top_speeds[0][:-1], self._top_speeds[1][:-1], strict=True):
            step += speed_m_s > np.where(g.helical, helical_m_s, spur_m_s)
        return step

    def at_speed(
        self,
        g: MeshGeometry,
        speed_rpm: Floats,
        meshes: tuple[Floats, Floats],
        easing_rpm: Floats | None = None,
    ) -> MeshMotion:
        """Dynamic loads, sharing factors and allowables, with gear 1 at a speed.

        ``meshes`` is how often a tooth of each gear is loaded in one turn of gear 1. A higher speed
        brings a finer accuracy grade and less friction. So a bound over a range of speeds takes
        those two from the other end of the range, ``easing_rpm``.
        """
        helical = g.helical
        speed_m_s = rim_speed_m_s(g.d1_mm, speed_rpm)
        easing_m_s = speed_m_s if easing_rpm is None else rim_speed_m_s(g.d1_mm, easing_rpm)
        step = self._grade_step(g, easing_m_s)
        grade = self._grades.take(step)
        cell = step * len(self._module_bands) + g.module_band
        g0, w_limit = self._g0.take(cell), self._w_limit.take(cell)
        delta_h, delta_f = (np.where(helical, *self._deltas[name]) for name in ("delta_h", "delta_f"))
        w_contact, w_bending = (
            strength.dynamic_load_n_mm(delta, g0, speed_m_s, g.centre_distance_mm, g.tooth_ratio, w_limit)
            for delta in (delta_h, delta_f)
        )
        k_falpha = strength.new_sharing_factor(grade, helical, self.hard)
        running_in = np.interp(speed_m_s, self._run_in_speeds, self._run_in)
        first, second = (
            steel.allowables(speed_rpm * n) for steel, n in zip(self.steels, meshes, strict=True)
        )
        return MeshMotion(
            gear1=first,
            gear2=second,
            pitch_speed_m_s=speed_m_s,
            top_speed_m_s=np.where(helical, self._top_speeds[0][-1], self._top_speeds[1][-1]),
            accuracy_grade=grade,
            g0=g0,
            w_limit_n_mm=w_limit,
            delta_h=delta_h,
            delta_f=delta_f,
            w_contact_n_mm=w_contact,
            w_bending_n_mm=w_bending,
            friction_at_speed=losses.friction_at_speed(g.unit_friction, easing_m_s),
            k_hw=running_in,
            k_falpha=k_falpha,
            k_halpha=strength.run_in_sharing_factor(k_falpha, running_in),
            allowable_contact_mpa=self.setting.materials.gears.allowable_contact_mpa
            or strength.pair_allowable_contact_mpa(
                first.allowable_contact_mpa, second.allowable_contact_mpa, helical
            ),
        )

    def under_load(self, g: MeshGeometry, s: MeshMotion, force_n: Floats) -> MeshStresses:
        """Stresses under a tangential force."""
        k_a = self.setting.service.application_factor
        service_n = force_n * k_a
        k_hv = strength.dynamic_factor(s.w_contact_n_mm, g.face_width_mm, service_n)
        k_fv = strength.dynamic_factor(s.w_bending_n_mm, g.face_width_mm, service_n)
        k_h = k_a * k_hv * g.k_hbeta * s.k_halpha
        k_f = k_a * k_fv * g.k_fbeta * s.k_falpha
        contact_mpa = g.unit_contact * np.sqrt(force_n * k_h)
        bending_n = force_n * k_f
        bending_mpa = (g.unit_bending1 * bending_n, g.unit_bending2 * bending_n)
        allowable_mpa = (s.gear1.allowable_bending_mpa, s.gear2.allowable_bending_mpa)
        bending_use = np.maximum(bending_mpa[0] / allowable_mpa[0], bending_mpa[1] / allowable_mpa[1])
        contact_use = contact_mpa / s.allowable_contact_mpa
        return MeshStresses(
            tangential_force_n=force_n,
            k_hv=k_hv,
            k_fv=k_fv,
            load_factor=k_h,
            bending_load_factor=k_f,
            contact_stress_mpa=contact_mpa,
            gear1_bending_stress_mpa=bending_mpa[0],
            gear2_bending_stress_mpa=bending_mpa[1],
            utilisation=np.maximum(contact_use, bending_use),
            steady_utilisation=np.maximum(contact_use / np.sqrt(k_hv), bending_use / k_fv),
        )

    def checks(self, s: MeshMotion, v: MeshStresses, peak: Floats) -> list[Check]:
        peak_contact_mpa = min(steel.peak_contact_mpa for steel in self.steels)
        bending_mpa = (v.gear1_bending_stress_mpa, v.gear2_bending_stress_mpa)
        gears = list(zip(self.names, self.steels, bending_mpa, (s.gear1, s.gear2), strict=True))
        return [
            Check("contact_stress", v.contact_stress_mpa, s.allowable_contact_mpa, "MPa", self.label),
            *(
                Check("bending_stress", stress, allowed.allowable_bending_mpa, "MPa", name)
                for name, _, stress, allowed in gears
            ),
            Check("peak_contact", v.contact_stress_mpa * np.sqrt(peak), peak_contact_mpa, "MPa", self.label),
            *(
                Check("peak_bending", stress * peak, steel.peak_bending_mpa, "MPa", name)
                for name, steel, stress, _ in gears
            ),
            Check("pitch_speed", s.pitch_speed_m_s, s.top_speed_m_s, "m/s", self.label),
        ]

    def constants(self) -> ColumnDict:
        """The figures that are the same for every design."""
        first, second = (steel.constants() for steel in self.steels)
        return prefix("gear1_", first) | prefix("gear2_", second) | {"bearing_scheme": self.bearing_scheme}
