"""A planetary stage of spur gears: sun in, ring fixed, carrier out."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Annotated

import numpy as np

from drivesel.inputs.catalogs.materials import Steel
from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import involute, planetary
from drivesel.mechanics.arrays import Array, Floats, whole
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.mechanics.power import RIM_MODULES, tangential_force_n
from drivesel.members import planetary_grid
from drivesel.members.base import Geometry, Load, Motion, Stage
from drivesel.members.checks import STRESS_COLUMNS, Check, stress_summary, tightest
from drivesel.members.design import Length, Module, Shift, Teeth
from drivesel.members.mesh import Mesh, MeshGeometry, MeshKeys, MeshMotion, MeshStresses
from drivesel.members.planet_bearings import RACEWAY_HRC, Planet
from drivesel.members.planetary_grid import PlanetaryKeys
from drivesel.members.setting import Setting
from drivesel.members.shapes import Body, Part, Toothing
from drivesel.members.steel import GearSteel
from drivesel.messages import Message
from drivesel.table import ColumnDict, Columns, prefix

RING_RIM_MODULES = 3.5
CHEEK_WIDTHS, THINNEST_CHEEK_MM = 0.3, 5.0
BEARING_SCHEME = 6  # a planet sits midway between the cheeks
CLOSING_MODULES = 0.05  # assumed: backlash and rounding account for this much of a centre distance
SIZE_CLASSES_PER_DECADE = 10
RING = "ring_"  # marks the columns of the planet's mesh with the ring


class PlanetaryDesign(Model):
    """A planetary stage: z1 is the sun, z2 a planet, z3 the ring.

    A positive shift3 moves the ring's teeth outward. Without a centre distance, it is the one at which the
    sun and the planets mesh.
    """

    module_mm: Module
    z1: Teeth
    z2: Teeth
    z3: Teeth
    planets: Annotated[int, Range(2, 12, whole=True)]
    face_width_mm: Length
    centre_distance_mm: Length | None = None
    shift1: Shift = 0.0
    shift2: Shift = 0.0
    shift3: Annotated[float, Range(-1.5, 4.5)] = 0.0


class PlanetarySet(MeshGeometry, Geometry):
    """The mesh of sun and planet, and that of planet and ring."""

    ring: MeshGeometry
    z3: Array
    planets: Array
    shift3: Floats
    shifted: bool  # or set off the centre distance that its teeth give
    orbit_mm: Array  # of the planets' axes. A mesh that does not close there is rated where it does.
    sun_closing_mm: Array  # the centre distance at which each mesh has no backlash
    ring_closing_mm: Array
    d3_mm: Floats
    loss_factor: Floats  # ψ
    sharing_factor: Floats  # Ω
    planet_bore_mm: Floats  # the largest that leaves a rim under the teeth


class PlanetaryMotion(MeshMotion, Motion):
    ring: MeshMotion
    relative_speed_rpm: Floats  # of the sun, seen from the carrier


class PlanetaryStresses(MeshStresses):
    """The utilisation is that of the whole stage."""

    ring: MeshStresses


class PlanetaryStage(Stage[PlanetaryKeys, PlanetarySet, PlanetaryMotion, PlanetaryStresses]):
    kind = "planetary"
    axes = "coaxial"
    on_bearings = True
    design_model = PlanetaryDesign
    keys_table = PlanetaryKeys
    identity = ("module_mm", "z1", "z2", "z3", "planets", "face_width_mm")
    shown = (
        *("centre_distance_mm", "d1_mm", "d2_mm", "d3_mm", "contact_ratio", "accuracy_grade"),
        *("tangential_force_n", "load_factor"),
        *STRESS_COLUMNS,
        *("shift1", "shift2", "shift3"),
    )

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.steels = sun, planet, ring = (
            GearSteel(setting, "pinion"),
            GearSteel(setting, "wheel", both_ways=True),
            GearSteel(setting, "ring"),
        )
        self.outer = Mesh(setting, (sun, planet), ("sun", "planet"), BEARING_SCHEME, label="sun_mesh")
        self.inner = Mesh(
            setting, (planet, ring), ("planet_at_ring", "ring"), BEARING_SCHEME, True, "ring_mesh"
        )

    @property
    def geometry_key(self) -> Hashable:
        return self.setting.position == "single", self.outer.hard, self.inner.hard

    def grid(self) -> PlanetaryKeys:
        return planetary_grid.grid(self.setting, self.outer)

    def design_keys(self, design: PlanetaryDesign) -> ColumnDict:
        if design.z3 <= max(design.z1, design.z2) + 2:
            raise KeyFault(
                "z3", Message("stage.ring_too_small", z3=design.z3, coaxial=design.z1 + 2 * design.z2)
            )
        keys, m = super().design_keys(design), design.module_mm
        meshes = (
            ("shift1", design.z2 + design.z1, design.shift2 + design.shift1),
            ("shift3", design.z3 - design.z2, design.shift3 - design.shift2),
        )
        for key, teeth, shifts in meshes:
            if np.isnan(involute.closing_distance_mm(m, teeth, shifts)):
                raise KeyFault(key, Message("method.no_working_angle"))
        plain_mm, shifts_given = (
            m * (design.z1 + design.z2) / 2,
            design.shift1 or design.shift2 or design.shift3,
        )
        if not shifts_given and np.isclose(keys.get("centre_distance_mm", plain_mm), plain_mm, rtol=1e-9):
            keys.pop("centre_distance_mm", None)
        else:
            keys.setdefault("centre_distance_mm", float(involute.closing_distance_mm(m, *meshes[0][1:])))
        return keys

    def identity_columns(self, g: PlanetarySet) -> list[Floats | str]:
        return [
            *super().identity_columns(g),
            *([g.orbit_mm, g.shift1, g.shift2, g.shift3] if g.shifted else []),
        ]

    def geometry(self, keys: PlanetaryKeys) -> PlanetarySet:
        m, width_mm, z1, z2, z3 = keys.module_mm, keys.face_width_mm, keys.z1, keys.z2, keys.z3
        x1, x2, x3 = keys.shift1, keys.shift2, keys.shift3
        orbit_mm, closing_mm = keys.centre_distance_mm, [m * (z1 + z2) / 2, m * (z3 - z2) / 2]
        sun_mm, ring_mm = closing_mm
        if orbit_mm is not None:
            closing_mm = [
                involute.closing_distance_mm(m, *mesh) for mesh in ((z2 + z1, x2 + x1), (z3 - z2, x3 - x2))
            ]
            sun_mm, ring_mm = (
                np.where(np.abs(mm - orbit_mm) <= CLOSING_MODULES * m, orbit_mm, mm) for mm in closing_mm
            )
        at_sun = MeshKeys(
            centre_distance_mm=sun_mm, module_mm=m, z1=z1, z2=z2, face_width_mm=width_mm, shift1=x1, shift2=x2
        )
        outer = self.outer.geometry(at_sun)
        at_ring = at_sun.replace(centre_distance_mm=ring_mm, z1=z2, z2=z3, shift1=x2, shift2=x3)
        inner = self.inner.geometry(at_ring, outer.da2_mm)
        ratio = np.asarray(planetary.ratio(z1, z3))
        return PlanetarySet(
            **outer.columns(),
            ring=inner,
            z3=z3,
            shift3=x3,
            shifted=orbit_mm is not None,
            orbit_mm=sun_mm if orbit_mm is None else orbit_mm,
            sun_closing_mm=closing_mm[0],
            ring_closing_mm=closing_mm[1],
            planets=keys.planets,
            d3_mm=inner.d2_mm,
            ratio=ratio,
            nominal_ratio=planetary_grid.nominal_ratio(self.setting, ratio),
            reverses=False,
            loss_factor=planetary.loss_factor(z1, z2, z3),
            sharing_factor=planetary.sharing_factor(keys.planets),
            planet_bore_mm=outer.df2_mm - 2 * RIM_MODULES * m,
        )

    def form_checks(self, g: PlanetarySet) -> list[Check]:
        m, ring = g.module_mm, g.ring
        meshes = (("sun_mesh", g.sun_closing_mm), ("ring_mesh", g.ring_closing_mm))
        closing = [
            Check("coaxiality", np.abs(mm - g.orbit_mm), CLOSING_MODULES * m, "mm", part)
            for part, mm in meshes
        ]
        spacing, room = (
            planetary.planet_spacing(g.orbit_mm / m, g.planets),
            planetary.planet_room(g.da2_mm / m),
        )
        least_tip = planetary.interference_radius(
            g.z3, ring.centre_distance_mm / m, np.radians(ring.working_angle_deg)
        )
        return [
            *(closing if g.shifted else [Check("coaxiality", np.abs(g.z3 - g.z1 - 2 * g.z2), 0)]),
            Check("assembly", (g.z1 + g.z3) % g.planets, 0),
            Check("neighbour_clearance", spacing, room, at_least=True),
            Check("undercut", g.z1, involute.fewest_teeth(1.0, g.shift1), part="sun", at_least=True),
            Check("undercut", g.z2, involute.fewest_teeth(1.0, g.shift2), part="planet", at_least=True),
            Check("ring_interference", ring.da2_mm / (2 * m), least_tip, at_least=True),
            *self.outer.tip_checks(g),
            *self.outer.form_checks(g),
            *self.inner.form_checks(g.ring),
        ]

    def mesh_efficiency(self, g: PlanetarySet, speed_rpm: Floats) -> Floats:
        return planetary.efficiency(g.loss_factor, g.ratio)

    def at_speed(
        self, g: PlanetarySet, speed_rpm: Floats, easing_rpm: Floats | None = None
    ) -> PlanetaryMotion:
        """Speeds and cycles are those seen from the carrier. Sun and ring meet every planet in a turn."""
        sun_share, planet_turns = 1 - 1 / g.ratio, g.z1 / g.z2
        sun_rpm = speed_rpm * sun_share
        sun_easing_rpm = sun_rpm if easing_rpm is None else easing_rpm * sun_share
        outer = self.outer.at_speed(g, sun_rpm, (g.planets, planet_turns), sun_easing_rpm)
        inner = self.inner.at_speed(
            g.ring, sun_rpm * planet_turns, (1, g.planets * g.z2 / g.z3), sun_easing_rpm * planet_turns
        )
        return PlanetaryMotion(
            **outer.columns(),
            ring=inner,
            mesh_efficiency=self.mesh_efficiency(g, speed_rpm),
            relative_speed_rpm=sun_rpm,
        )

    def speed_bounds(
        self, g: PlanetarySet, low_rpm: Floats, high_rpm: Floats
    ) -> tuple[PlanetaryMotion, PlanetaryMotion]:
        return self.at_speed(g, low_rpm, high_rpm), self.at_speed(g, high_rpm, low_rpm)

    def under_load(self, g: PlanetarySet, s: PlanetaryMotion, load: Load) -> PlanetaryStresses:
        force_n = tangential_force_n(load.torque_in_nm, g.d1_mm) * g.sharing_factor / g.planets
        outer, inner = self.outer.under_load(g, s, force_n), self.inner.under_load(g.ring, s.ring, force_n)
        assert outer.steady_utilisation is not None and inner.steady_utilisation is not None
        both = outer.replace(
            utilisation=np.maximum(outer.utilisation, inner.utilisation),
            steady_utilisation=np.maximum(outer.steady_utilisation, inner.steady_utilisation),
        )
        return PlanetaryStresses(**both.columns(), ring=inner)

    def checks(
        self, g: PlanetarySet, s: PlanetaryMotion, load: Load, v: PlanetaryStresses, peak: Floats
    ) -> list[Check]:
        return self.outer.checks(s, v, peak) + self.inner.checks(s.ring, v.ring, peak)

    def toothings(self, g: PlanetarySet, v: PlanetaryStresses) -> list[Toothing]:
        """The planets' forces cancel on the sun."""
        return [Toothing("sun", g.d1_mm / 2, g.face_width_mm, g.df1_mm)]

    @property
    def shaft_steel(self) -> Steel:
        return self.steels[0].steel

    def planet(
        self, g: PlanetarySet, speed_rpm: Floats, v: PlanetaryStresses, peak: Floats, life_h: float
    ) -> Planet:
        """What a planet asks of its bearings. Its solid disc stands for its mass with them."""
        carrier_rpm, steel = speed_rpm / g.ratio, self.steels[1].steel
        return Planet(
            tangential_n=v.tangential_force_n,
            mass_kg=STEEL_KG_L * cylinder_volume_l(g.d2_mm, g.face_width_mm),
            orbit_mm=g.orbit_mm,
            carrier_rpm=carrier_rpm,
            speed_rpm=carrier_rpm * g.z3 / g.z2,
            root_mm=g.df2_mm,
            module_mm=g.module_mm,
            width_mm=g.face_width_mm,
            peak_factor=peak,
            life_h=life_h,
            hard_bore=steel.surface_scale == "HRC" and steel.surface_hardness >= RACEWAY_HRC,
        )

    def summary(
        self, g: PlanetarySet, s: PlanetaryMotion, v: PlanetaryStresses, checks: list[Check]
    ) -> ColumnDict:
        at_ring = tightest(checks, "contact_stress")[0] != v.contact_stress_mpa
        return {
            **self.outer.constants(),
            **prefix(RING, self.inner.constants()),
            **stress_summary(checks),
            "centre_distance_mm": g.orbit_mm,
            "sun_centre_distance_mm": g.centre_distance_mm,
            "sun_contact_stress_mpa": v.contact_stress_mpa,
            "sun_allowable_contact_mpa": s.allowable_contact_mpa,
            "sun_load_factor": v.load_factor,
            "load_factor": np.where(at_ring, v.ring.load_factor, v.load_factor),
            "material": " / ".join(steel.steel.name for steel in self.steels),
            "oil_speed_m_s": s.pitch_speed_m_s,
        }

    def warnings(self, figures: Columns, number: int) -> list[Message]:
        given, sun, ring = (figures[name] for name in ("orbit_mm", "sun_closing_mm", "ring_closing_mm"))
        closed = max(abs(sun - given), abs(ring - given)) <= CLOSING_MODULES * figures["module_mm"]
        return [] if closed else [Message("method.not_closed", stage=number, given=given, sun=sun, ring=ring)]

    def materials(self) -> dict[str, dict[str, str]]:
        return {"gears": {steel.gear: steel.name for steel in self.steels}}

    def centre_distance_mm(self, g: PlanetarySet) -> Floats:
        return g.centre_distance_mm

    def size_class(self, g: PlanetarySet) -> Array:
        """Centre distances follow no series here, so they are grouped by the steps of R10.

        Of several stages, those with the same nominal ratios differ too little in size to be another choice.
        """
        if self.setting.position != "single":
            return np.zeros(1)
        return whole(SIZE_CLASSES_PER_DECADE * np.log10(g.centre_distance_mm))

    def bodies(self, g: PlanetarySet) -> list[Body]:
        root_mm, width_mm = g.ring.df2_mm, g.face_width_mm
        outside_mm = root_mm + 2 * RING_RIM_MODULES * g.module_mm
        ring = Body("ring", "x", outside_mm, width_mm, root_mm=root_mm, bore_mm=g.ring.da2_mm)
        cheek_mm = np.maximum(CHEEK_WIDTHS * width_mm, THINNEST_CHEEK_MM)
        offset_mm = (width_mm + cheek_mm) / 2 + planetary.CHEEK_GAP_MM
        carrier_mm = 2 * g.centre_distance_mm + g.planet_bore_mm
        return [
            ring,
            *(Body("carrier", "x", carrier_mm, cheek_mm, (side * offset_mm, 0.0, 0.0)) for side in (-1, 1)),
        ]

    def drawing(self, g: PlanetarySet) -> list[Body]:
        width_mm, orbit_mm = g.face_width_mm, g.centre_distance_mm
        angles = np.linspace(0, 2 * np.pi, int(np.max(g.planets)), endpoint=False)
        places_mm = [(0.0, orbit_mm * np.sin(angle), orbit_mm * np.cos(angle)) for angle in angles]
        planets = [Body("planet", "x", g.da2_mm, width_mm, place, g.df2_mm) for place in places_mm]
        return [*self.bodies(g), *planets, Body("sun", "x", g.da1_mm, width_mm, root_mm=g.df1_mm)]

    def parts(self, g: PlanetarySet) -> list[Part]:
        m, width_mm = g.module_mm, g.face_width_mm
        sun, planet, ring = self.steels
        ring_body, cheek, _ = self.bodies(g)
        ring_fill = (ring_body.diameter_mm / g.d3_mm) ** 2 - 1
        carrier_kg = 2 * STEEL_KG_L * cylinder_volume_l(cheek.diameter_mm, cheek.length_mm)
        return [
            sun.part("sun", m, g.z1, g.d1_mm, width_mm),
            planet.part("planet", m, g.z2, g.d2_mm, width_mm)._replace(pieces=g.planets),
            ring.part("ring", m, g.z3, g.d3_mm, width_mm, ring_fill),
            Part(
                "carrier",
                "45",
                "shaft_steel",
                carrier_kg,
                diameter_mm=cheek.diameter_mm,
                making="piece_carrier",
            ),
        ]
