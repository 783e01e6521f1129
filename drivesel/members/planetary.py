"""A planetary stage of spur gears: sun in, ring fixed, carrier out."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Annotated, Any

import numpy as np

from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import planetary
from drivesel.mechanics.arrays import EPSILON, Array, Floats, nearest, whole
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.mechanics.involute import UNDERCUT_TEETH
from drivesel.mechanics.power import RIM_MODULES, tangential_force_n
from drivesel.members.base import Load, Rating, Setting, Stage
from drivesel.members.checks import STRESS_COLUMNS, STRESS_EXPONENTS, Check, stress_summary, tightest
from drivesel.members.columns import Columns, Prefixed, cross, prefix, take
from drivesel.members.design import Length, Module, Teeth
from drivesel.members.mesh import Mesh
from drivesel.members.shapes import Body, Part
from drivesel.members.steel import SMALLEST_MODULE_MM, GearSteel
from drivesel.messages import Message

RATIO_RANGE = (2.8, 11.0)
# All assumed. The pinion is the smaller of sun and planet. Widths are shares of the ring's diameter:
# a narrower stage is a pancake, whose carrier does not keep the planets square.
MOST_PINION_TEETH = {"standard": 30, "exhaustive": 40}
MOST_RING_TEETH = {"standard": 200, "exhaustive": 400}
WIDTH_FACTORS = {"standard": (0.1, 0.14, 0.18), "exhaustive": (0.1, 0.12, 0.14, 0.16, 0.18, 0.22)}
RING_RIM_MODULES = 3.5
CHEEK_WIDTHS, THINNEST_CHEEK_MM = 0.3, 5.0
BEARING_SCHEME = 6  # a planet sits midway between the cheeks
SIZE_CLASSES_PER_DECADE = 10
RING = "ring_"  # marks the columns of the planet's mesh with the ring


class PlanetaryDesign(Model):
    """A planetary stage: z1 is the sun, z2 a planet, z3 the ring."""

    module_mm: Module
    z1: Teeth
    z2: Teeth
    z3: Teeth
    planets: Annotated[int, Range(2, 12, whole=True)]
    face_width_mm: Length


class PlanetaryStage(Stage):
    kind = "planetary"
    axes = "coaxial"
    design_model = PlanetaryDesign
    identity = ("module_mm", "z1", "z2", "z3", "planets", "face_width_mm")
    shown = (
        *("centre_distance_mm", "d1_mm", "d2_mm", "d3_mm", "contact_ratio", "accuracy_grade"),
        *("tangential_force_n", "load_factor"),
        *STRESS_COLUMNS,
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

    def tooth_sets(self) -> Columns:
        """The sets that are searched. Of two stages at standard depth, the nearest to each nominal ratio."""
        search = self.setting.search
        most = MOST_PINION_TEETH[search.depth]
        suns = np.arange(UNDERCUT_TEETH, int(2 * most / (RATIO_RANGE[0] - 2)) + 2)
        sets = planetary.tooth_sets(suns, np.unique(search.planets), RATIO_RANGE)
        coarse = (np.minimum(sets["z1"], sets["z2"]) <= most) & (sets["z3"] <= MOST_RING_TEETH[search.depth])
        sets = take(sets, coarse)
        if search.depth == "exhaustive" or self.setting.position == "single":
            return sets
        ratio = planetary.ratio(sets["z1"], sets["z3"])
        nominal = self._nominal(ratio)
        group = np.stack([np.minimum(sets["z1"], sets["z2"]), sets["planets"], nominal])
        order = np.lexsort((np.abs(np.log(ratio / nominal)), *group))
        return take(sets, order[np.diff(group[:, order], prepend=0).any(axis=0)])

    @property
    def geometry_key(self) -> Hashable:
        return self.setting.position == "single", self.outer.hard, self.inner.hard

    def grid(self) -> Columns:
        sets = self.tooth_sets()
        return self.sizes_of(take(sets, np.argsort(planetary.ratio(sets["z1"], sets["z3"]), kind="stable")))

    def sizes_of(self, sets: Columns) -> Columns:
        """Each tooth set with every module and face width."""
        modules = self.setting.series("gear_modules_gost9563", "module_mm")
        keys = cross(
            {name: column.astype(float) for name, column in sets.items()},
            module_mm=modules[modules >= SMALLEST_MODULE_MM],
            factor=np.array(WIDTH_FACTORS[self.setting.search.depth]),
        )
        factor, pinion_teeth = keys.pop("factor"), np.minimum(keys["z1"], keys["z2"])
        widest = self.outer.widest_searched("symmetric")
        keys["face_width_mm"] = whole(factor * keys["module_mm"] * keys["z3"])
        return take(keys, factor * keys["z3"] <= widest * pinion_teeth + EPSILON)

    def _nominal(self, ratio: Floats) -> Array:
        return nearest(self.setting.series("gear_ratios_gost2185", "ratio"), ratio)

    def design_keys(self, design: PlanetaryDesign) -> dict[str, Any]:
        if design.z3 <= max(design.z1, design.z2) + 2:
            raise KeyFault(
                "z3", Message("stage.ring_too_small", z3=design.z3, coaxial=design.z1 + 2 * design.z2)
            )
        return dict(design)

    def geometry(self, keys: Columns) -> dict[str, Any]:
        m, width_mm, z1, z2, z3 = (keys[name] for name in ("module_mm", "face_width_mm", "z1", "z2", "z3"))
        spur = {
            "module_mm": m,
            "face_width_mm": width_mm,
            "helix_angle_deg": 0.0,
            "shift1": 0.0,
            "shift2": 0.0,
        }
        outer = self.outer.geometry(spur | {"z1": z1, "z2": z2, "centre_distance_mm": m * (z1 + z2) / 2})
        inner = self.inner.geometry(spur | {"z1": z2, "z2": z3, "centre_distance_mm": m * (z3 - z2) / 2})
        ratio, loss = planetary.ratio(z1, z3), planetary.loss_factor(z1, z2, z3)
        return {
            **outer,
            **prefix(RING, inner),
            "z3": z3,
            "planets": keys["planets"],
            "d3_mm": inner["d2_mm"],
            "ratio": ratio,
            "nominal_ratio": self._nominal(ratio),
            "reverses": False,
            "loss_factor": loss,
            "sharing_factor": planetary.sharing_factor(keys["planets"]),
            "planet_bore_mm": outer["df2_mm"] - 2 * RIM_MODULES * m,
        }

    def form_checks(self, g: Columns) -> list[Check]:
        z1, z2, z3, planets = g["z1"], g["z2"], g["z3"], g["planets"]
        spacing = planetary.planet_spacing(z1, z2, planets)
        return [
            Check("coaxiality", np.abs(z3 - z1 - 2 * z2), 0),
            Check("assembly", (z1 + z3) % planets, 0),
            Check("neighbour_clearance", spacing, planetary.planet_room(z2), at_least=True),
            Check("undercut", z1, UNDERCUT_TEETH, part="sun", at_least=True),
            Check("undercut", z2, UNDERCUT_TEETH, part="planet", at_least=True),
            Check("ring_interference", z3 / 2 - 1, planetary.interference_radius(z2, z3), at_least=True),
            *self.outer.form_checks(g),
            *self.inner.form_checks(Prefixed(g, RING)),
        ]

    def mesh_efficiency(self, g: Columns, speed_rpm: Floats) -> Floats:
        return planetary.efficiency(g["loss_factor"], g["ratio"])

    def at_speed(self, g: Columns, speed_rpm: Floats, grade_rpm: Floats | None = None) -> dict[str, Any]:
        """Speeds and cycles are those seen from the carrier. Sun and ring meet every planet in a turn."""
        sun_share = 1 - 1 / g["ratio"]
        planet_turns = g["z1"] / g["z2"]
        sun_rpm = speed_rpm * sun_share
        sun_grade_rpm = sun_rpm if grade_rpm is None else grade_rpm * sun_share
        outer = self.outer.at_speed(g, sun_rpm, (g["planets"], planet_turns), sun_grade_rpm)
        inner = self.inner.at_speed(
            Prefixed(g, RING),
            sun_rpm * planet_turns,
            (1, g["planets"] * g["z2"] / g["z3"]),
            sun_grade_rpm * planet_turns,
        )
        return outer | prefix(RING, inner) | super().at_speed(g, speed_rpm) | {"relative_speed_rpm": sun_rpm}

    def speed_bounds(self, g: Columns, low_rpm: Floats, high_rpm: Floats) -> tuple[Columns, Columns]:
        return self.at_speed(g, low_rpm, high_rpm), self.at_speed(g, high_rpm, low_rpm)

    def under_load(self, g: Columns, s: Columns, load: Load) -> Rating:
        force_n = tangential_force_n(load.torque_in_nm, g["d1_mm"]) * g["sharing_factor"] / g["planets"]
        outer = self.outer.under_load(g, s, force_n, load.peak_factor)
        inner = self.inner.under_load(Prefixed(g, RING), Prefixed(s, RING), force_n, load.peak_factor)
        pin_mm = planetary.pin_diameter_mm(force_n, g["face_width_mm"])
        fits = [
            Check("planet_bearing", planetary.BORE_PIN_DIAMETERS * pin_mm, g["planet_bore_mm"], "mm"),
            Check("pinion_shaft", g["df1_mm"], load.shaft_in_mm, "mm", at_least=True),
        ]
        values = {
            **outer.values,
            **prefix(RING, inner.values),
            "sun_contact_stress_mpa": outer.values["contact_stress_mpa"],
            "pin_diameter_mm": pin_mm,
            **{
                n: np.maximum(outer.values[n], inner.values[n]) for n in ("utilisation", "steady_utilisation")
            },
        }
        return Rating(values, outer.checks + inner.checks + fits)

    def summary(self, g: Columns, s: Columns, rating: Rating) -> dict[str, Any]:
        values = rating.values
        at_ring = tightest(rating.checks, "contact_stress")[0] != values["sun_contact_stress_mpa"]
        return {
            **self.outer.constants(),
            **prefix(RING, self.inner.constants()),
            **stress_summary(rating.checks, STRESS_EXPONENTS | {"planet_bearing": 3}),
            "sun_allowable_contact_mpa": s["allowable_contact_mpa"],
            "sun_load_factor": values["load_factor"],
            "load_factor": np.where(at_ring, values[RING + "load_factor"], values["load_factor"]),
            "material": " / ".join(steel.steel.name for steel in self.steels),
            "oil_speed_m_s": s["pitch_speed_m_s"],
        }

    def size_class(self, g: Columns) -> Array:
        """Centre distances follow no series here, so they are grouped by the steps of R10.

        Of two stages, those with the same nominal ratios differ too little in size to be another choice.
        """
        if self.setting.position != "single":
            return np.zeros(1)
        return whole(SIZE_CLASSES_PER_DECADE * np.log10(g["centre_distance_mm"]))

    def bodies(self, g: Columns) -> list[Body]:
        root_mm, width_mm = g[RING + "df2_mm"], g["face_width_mm"]
        outside_mm = root_mm + 2 * RING_RIM_MODULES * g["module_mm"]
        ring = Body("ring", "x", outside_mm, width_mm, root_mm=root_mm, bore_mm=g[RING + "da2_mm"])
        cheek_mm = np.maximum(CHEEK_WIDTHS * width_mm, THINNEST_CHEEK_MM)
        offset_mm = (width_mm + cheek_mm) / 2 + planetary.CHEEK_GAP_MM
        carrier_mm = 2 * g["centre_distance_mm"] + g["planet_bore_mm"]
        return [
            ring,
            *(Body("carrier", "x", carrier_mm, cheek_mm, (side * offset_mm, 0.0, 0.0)) for side in (-1, 1)),
        ]

    def drawing(self, g: Columns) -> list[Body]:
        width_mm, orbit_mm = g["face_width_mm"], g["centre_distance_mm"]
        angles = np.linspace(0, 2 * np.pi, int(np.max(g["planets"])), endpoint=False)
        places_mm = [(0.0, orbit_mm * np.sin(angle), orbit_mm * np.cos(angle)) for angle in angles]
        planets = [Body("planet", "x", g["da2_mm"], width_mm, place, g["df2_mm"]) for place in places_mm]
        return [*self.bodies(g), *planets, Body("sun", "x", g["da1_mm"], width_mm, root_mm=g["df1_mm"])]

    def parts(self, g: Columns) -> list[Part]:
        m, width_mm = g["module_mm"], g["face_width_mm"]
        sun, planet, ring = self.steels
        ring_body, cheek, _ = self.bodies(g)
        ring_fill = (ring_body.diameter_mm / g["d3_mm"]) ** 2 - 1
        carrier_kg = 2 * STEEL_KG_L * cylinder_volume_l(cheek.diameter_mm, cheek.length_mm)
        return [
            sun.part("sun", m, g["z1"], g["d1_mm"], width_mm),
            planet.part("planet", m, g["z2"], g["d2_mm"], width_mm)._replace(pieces=g["planets"]),
            ring.part("ring", m, g["z3"], g["d3_mm"], width_mm, ring_fill),
            Part("carrier", "45", "shaft_steel", carrier_kg, diameter_mm=cheek.diameter_mm),
        ]
