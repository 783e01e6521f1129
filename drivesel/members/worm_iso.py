"""A worm pair rated by ISO/TS 14521. Its geometry, efficiency, sag and peak limits are the course books'."""

from __future__ import annotations

from collections.abc import Hashable

import numpy as np

from drivesel.mechanics import worm, worm_iso
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.base import Load
from drivesel.members.setting import Setting
from drivesel.members.worm import WormMotion, WormPair, WormStage, WormStresses
from drivesel.members.worm_grid import WormKeys
from drivesel.messages import Message
from drivesel.table import ColumnDict, Columns, Table

MATERIALS = "worm_iso_materials"
LIFE_EXPONENT = 3  # assumed: of the load steps, in the life that pitting counts
THINNEST_FILM = 0.005  # assumed: h* is held to this, far outside the standard's sizes


class IsoForm(Table):
    lead: Array  # γ at the reference diameter, in radians
    mean_diameter_mm: Floats  # dm2
    pressure_parameter: Array  # p*
    size_factor: Array  # Zs
    ratio_factor: Array  # Zu
    root_thickness_mm: Array  # sf, of a tooth worn to its limit
    form_factor: Floats  # YF
    unit_contact: Array  # σHm under 1 N·m
    unit_root: Array  # τF under 1 N·m


class IsoPair(WormPair):
    iso: IsoForm


class IsoMotion(WormMotion):
    iso_sliding_speed_m_s: Array
    speed_factor: Array  # Zv
    pitting_limit_mpa: Floats  # σHG


class IsoStresses(WormStresses):
    """The course books' stresses, which the peak limits are set against."""

    book_contact_mpa: Array
    book_bending_mpa: Floats
    book_load_factor: Floats


class IsoWormStage(WormStage):
    shown = (*WormStage.shown, "wear_life_h")

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        row = setting.catalog[MATERIALS].where(grade=self.rim.material.grade)
        self.iso_grade = str(row["iso_grade"][0])
        self.endurance_mpa, self.root_limit_mpa, self.modulus_mpa, self.friction_factor, self.wear_factor = (
            float(row[name][0])
            for name in ("sigma_hlimt_mpa", "tau_flimt_mpa", "e_red_mpa", "y_w", "wml_polyglycol")
        )
        self.life_regime = setting.regime("load_regimes_gear", "mu_h", LIFE_EXPONENT)
        self.life_factor = float(worm_iso.life_factor(self.life_regime * setting.service.life_h))

    @property
    def geometry_key(self) -> Hashable:
        return super().geometry_key, self.modulus_mpa

    def geometry(self, keys: WormKeys) -> IsoPair:
        g = super().geometry(keys)
        a, m, q = g.centre_distance_mm, g.module_mm, g.diameter_factor
        lead, mean_mm = worm.lead_angle(g.z1, q), worm_iso.wheel_mean_diameter_mm(a, m, q)
        pressure = worm_iso.pressure_parameter(a, m, q, g.z1, g.z2, g.wheel_shift)
        pressure = np.where(pressure > 0, pressure, np.nan)  # the formula has run out, and the check fails
        root_mm = worm_iso.root_thickness_mm(m, mean_mm, g.df2_mm, lead, worm_iso.WEAR_LIMIT_MODULES * m)
        form = worm_iso.form_factor(m, root_mm)
        iso = IsoForm(
            lead=lead,
            mean_diameter_mm=mean_mm,
            pressure_parameter=pressure,
            size_factor=worm_iso.size_factor(a),
            ratio_factor=worm_iso.ratio_factor(g.ratio),
            root_thickness_mm=root_mm,
            form_factor=form,
            unit_contact=worm_iso.unit_contact_stress(pressure, a, self.modulus_mpa),
            unit_root=worm_iso.unit_root_stress(form, g.face_width_mm, m, mean_mm, lead),
        )
        return IsoPair(**g.columns(), iso=iso)

    def at_speed(self, g: WormPair, speed_rpm: Floats) -> IsoMotion:
        assert isinstance(g, IsoPair)
        sliding_m_s = worm_iso.sliding_speed_m_s(g.module_mm, g.diameter_factor, g.iso.lead, speed_rpm)
        speed_factor = worm_iso.speed_factor(sliding_m_s)
        at_rest_mpa = worm_iso.pitting_limit_mpa(
            self.endurance_mpa, self.life_factor, g.iso.size_factor, g.iso.ratio_factor
        )
        limit_mpa = speed_factor * at_rest_mpa
        s = (
            super()
            .at_speed(g, speed_rpm)
            .replace(
                allowable_contact_mpa=limit_mpa / worm_iso.PITTING_SAFETY,
                # Assumed: a reversing load lowers the root's limit as it does in the course books.
                allowable_bending_mpa=self.rim.reversal * self.root_limit_mpa / worm_iso.ROOT_SAFETY,
            )
        )
        return IsoMotion(
            **s.columns(),
            iso_sliding_speed_m_s=sliding_m_s,
            speed_factor=speed_factor,
            pitting_limit_mpa=limit_mpa,
        )

    def under_load(self, g: WormPair, s: WormMotion, load: Load) -> IsoStresses:
        assert isinstance(g, IsoPair)
        book, factor = super().under_load(g, s, load), self.setting.service.application_factor
        contact_mpa = g.iso.unit_contact * np.sqrt(factor * load.torque_out_nm)
        root_mpa = g.iso.unit_root * (factor * load.torque_out_nm)
        v = book.replace(
            load_factor=factor,
            contact_stress_mpa=contact_mpa,
            bending_stress_mpa=root_mpa,
            utilisation=np.maximum(contact_mpa / s.allowable_contact_mpa, root_mpa / s.allowable_bending_mpa),
        )
        return IsoStresses(
            **v.columns(),
            book_contact_mpa=book.contact_stress_mpa,
            book_bending_mpa=book.bending_stress_mpa,
            book_load_factor=book.load_factor,
        )

    def stresses_for_peak_mpa(self, v: WormStresses) -> tuple[Floats, Floats]:
        assert isinstance(v, IsoStresses)
        return v.book_contact_mpa, v.book_bending_mpa

    def in_oil(
        self, g: WormPair, speed_rpm: Floats, load: Load, v: WormStresses, oil_c: Floats
    ) -> ColumnDict:
        """The hours until the wheel's flanks wear to their limit, and the figures on the way."""
        assert isinstance(g, IsoPair)
        a, m, q, lead = g.centre_distance_mm, g.module_mm, g.diameter_factor, g.iso.lead
        oil = self.setting.catalog["worm_polyglycol_grades"]
        oil = oil.take(np.argsort(np.abs(oil["iso_vg"] - worm_iso.DEFAULT_ISO_VG))[:1])
        at_40, at_100, density = (float(oil[n][0]) for n in ("nu40_mm2_s", "nu100_mm2_s", "density15_kg_dm3"))
        film = np.maximum(
            worm_iso.film_parameter(m, q, g.z1, g.z2, g.wheel_shift, g.face_width_mm), THINNEST_FILM
        )
        path, wheel_rpm = worm_iso.path_parameter(g.ratio, lead), speed_rpm / g.ratio
        friction = worm_iso.friction(
            worm_iso.sliding_speed_m_s(m, q, lead, speed_rpm), a, film, self.friction_factor
        )
        efficiency = worm.mesh_efficiency(lead, np.arctan(friction))
        loss_w = worm_iso.mesh_loss_w(load.torque_out_nm, wheel_rpm, efficiency)
        wheel_c = worm_iso.wheel_temperature_c(
            oil_c, loss_w, speed_rpm, g.face_width_mm, g.iso.mean_diameter_mm
        )
        kinematic = worm_iso.kinematic_viscosity_mm2_s(wheel_c, at_40, at_100)
        viscosity = worm_iso.dynamic_viscosity_pa_s(kinematic, wheel_c, density)
        film_um = worm_iso.film_thickness_um(
            film, viscosity, speed_rpm, a, self.modulus_mpa, v.load_factor * load.torque_out_nm
        )
        wear = worm_iso.wear_parameter(film_um, viscosity, v.contact_stress_mpa)
        rate = worm_iso.wear_rate_mm_h(
            wear, self.wear_factor, path, v.contact_stress_mpa, a, wheel_rpm, self.modulus_mpa
        )
        return {
            "iso_grade": self.iso_grade,
            "iso_endurance_mpa": self.endurance_mpa,
            "iso_root_limit_mpa": self.root_limit_mpa,
            "iso_modulus_mpa": self.modulus_mpa,
            "iso_life_regime": self.life_regime,
            "iso_life_factor": self.life_factor,
            "iso_friction_factor": self.friction_factor,
            "iso_wear_factor": self.wear_factor,
            "oil_at_40_mm2_s": at_40,
            "oil_at_100_mm2_s": at_100,
            "oil_density_kg_l": density,
            "film_parameter": film,
            "path_parameter": path,
            "iso_friction": friction,
            "iso_mesh_efficiency": efficiency,
            "wheel_temperature_c": wheel_c,
            "kinematic_viscosity_mm2_s": kinematic,
            "viscosity_pa_s": viscosity,
            "film_um": film_um,
            "wear_parameter": wear,
            "wear_rate_mm_h": rate,
            "wear_life_h": worm_iso.wear_life_h(rate, m, lead),
        }

    def warnings(self, figures: Columns, number: int) -> list[Message]:
        life_h, warnings = self.setting.service.life_h, []
        if figures["wear_life_h"] < life_h:
            warnings.append(
                Message("method.short_wear", stage=number, wear=figures["wear_life_h"], life=life_h)
            )
        if figures["wheel_shift"] < worm_iso.LOWEST_SHIFT:
            shift = figures["wheel_shift"]
            warnings.append(
                Message("method.shift_held", stage=number, shift=shift, held=worm_iso.LOWEST_SHIFT)
            )
        if np.isnan(figures["iso_pressure_parameter"]):
            warnings.append(Message("method.no_pressure", stage=number))
        elif figures["film_parameter"] <= THINNEST_FILM:
            warnings.append(Message("method.film_held", stage=number, held=THINNEST_FILM))
        return warnings
