"""The planetary worm-spiroid gear: a worm as the sun, and skew satellites between two face wheels."""

from __future__ import annotations

from typing import Any

import numpy as np

from drivesel.mechanics import worm
from drivesel.mechanics import worm_spiroid as gear
from drivesel.mechanics import worm_spiroid_layout as layout
from drivesel.mechanics.arrays import Array, Floats, nearest
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.members import worm_spiroid_grid
from drivesel.members.base import Load, Rating, Setting, Stage
from drivesel.members.checks import STRESS_COLUMNS, STRESS_EXPONENTS, Check, capacity_factor
from drivesel.members.columns import Columns, Prefixed, prefix
from drivesel.members.shapes import Body, Part
from drivesel.members.worm import WORM_STEEL, WormStage
from drivesel.members.worm_spiroid_form import MESHES, Form, WormSpiroidDesign, form_checks, possible_keys

PAIR = "pair_"  # marks the columns of the right-angle worm pair that stands for worm 1 and wheel 2
NOMINAL_RATIOS = np.outer(
    10.0 ** np.arange(-2, 7), [100, 125, 160, 200, 250, 315, 400, 500, 630, 800]
).ravel()
# All assumed.
SHAFT_MPA, SHAFT_PEAK_MPA = 250.0, 640.0  # a carburized thread's root in rotating bending; 0.8 of its yield
WHEEL_MODULES = 80  # teeth finer than the needed diameter over this are not similar to the reference
FACE_WHEEL_STEEL = ("38Х2МЮА nitrided", "nitrided", "58–67 HRC")
BOTTOM_SHARE = 0.05  # a cup's bottom is as thick as this share of its diameter
RING_MODULES = 4.0  # the least depth of a face wheel's ring, from the tips
CARRIER_FILL = 0.15  # of the cylinder that the satellites sweep
# A value that grows as the e-th root of the torque.
EXPONENTS = STRESS_EXPONENTS | {
    "worm_deflection": 1,
    "face_wheel_size": 3,
    "spiroid_module": 3,
    "satellite_shaft": 1,
    "satellite_shaft_peak": 1,
}
UNIT_LOADS = (
    *(f"{name}_normal_force_n" for name in MESHES),
    *("worm_thrust_n", "bearing_force_n", "bending_moment_nm", "twisting_moment_nm"),
)


class WormSpiroidStage(Stage):
    """Forces and moments among its figures are those of the most loaded satellite, at the working torque."""

    kind = "worm-spiroid"
    axes = "coaxial"
    oil_gearing = "worm"
    can_lock = True
    caveat = "caveat.worm-spiroid"
    design_model = WormSpiroidDesign
    identity = tuple(name for name in WormSpiroidDesign.model_fields if not name.endswith("_friction"))
    whole_numbers = ("z4", "z5", "z3_fixed", "satellites")
    shown = (
        *("module_mm", "d1_mm", "d2_mm", "face_width_mm", "lead_angle_deg", "sliding_speed_m_s"),
        *("fixed_wheel_mm", "output_wheel_mm", "fixed_lead_angle_deg", "output_lead_angle_deg"),
        *("fixed_module_mm", "output_module_mm"),
        *(f"{name}_normal_force_n" for name in MESHES),
        *("shaft_stress_mpa", "load_factor"),
        *STRESS_COLUMNS,
    )

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.pair = WormStage(setting)

    @property
    def churning(self) -> float:
        return self.pair.churning

    def grid(self) -> Columns:
        return worm_spiroid_grid.grid(self.setting.search.depth)

    def design_keys(self, design: WormSpiroidDesign) -> dict[str, Any]:
        return possible_keys(design)

    def geometry(self, keys: Columns) -> dict[str, Any]:
        form = Form(keys)
        g = form.fit()
        g |= form.statics(g)
        m = g["module_mm"]
        # The same diameters, lead and axial module; the true ratio and sliding then replace its own.
        pair = self.pair.geometry(
            {name: g[name] for name in ("centre_distance_mm", "module_mm", "z1", "face_width_mm")}
            | {"z2": g["d2_mm"] / m, "diameter_factor": g["d1_mm"] / m}
        )
        pair["ratio"] = g["z2"] / g["z1"]
        pair["sliding_per_rpm"] = gear.sliding_speed_m_s(g["worm_sliding_mm"], 1 / pair["ratio"])
        return g | prefix(PAIR, pair) | {"nominal_ratio": nearest(NOMINAL_RATIOS, g["ratio"])}

    def form_checks(self, g: Columns) -> list[Check]:
        return form_checks(g)

    def mesh_efficiency(self, g: Columns, speed_rpm: Floats) -> Floats:
        return g["satellite_efficiency"]

    def _satellite_rpm(self, g: Columns, speed_rpm: Floats) -> Array:
        return speed_rpm / np.abs(g["worm_relative_speed"] - g["fixed_relative_speed"])

    def _worm_rpm(self, g: Columns, speed_rpm: Floats) -> Array:
        """Worm 1's speed as the carrier sees it."""
        return self._satellite_rpm(g, speed_rpm) * g[PAIR + "ratio"]

    def at_speed(self, g: Columns, speed_rpm: Floats) -> dict[str, Any]:
        pair = self.pair.at_speed(Prefixed(g, PAIR), self._worm_rpm(g, speed_rpm))
        own = {"satellite_speed_rpm": self._satellite_rpm(g, speed_rpm)}
        return prefix(PAIR, pair) | own | super().at_speed(g, speed_rpm)

    def speed_bounds(self, g: Columns, low_rpm: Floats, high_rpm: Floats) -> tuple[Columns, Columns]:
        ends = self.pair.speed_bounds(
            Prefixed(g, PAIR), self._worm_rpm(g, low_rpm), self._worm_rpm(g, high_rpm)
        )
        mild, harsh = (prefix(PAIR, end) | {"mesh_efficiency": g["satellite_efficiency"]} for end in ends)
        return mild, harsh

    def under_load(self, g: Columns, s: Columns, load: Load) -> Rating:
        factor, sharing = self.setting.service.application_factor, layout.sharing_factor(g["satellites"])
        torque_nm = load.torque_out_nm * sharing / g["satellites"]
        loads = {name: torque_nm * g[f"unit_{name}"] for name in UNIT_LOADS}
        # A right-angle pair has the same normal force if its wheel's tangential force is this worm's thrust.
        pair_load = load._replace(
            torque_out_nm=loads["worm_thrust_n"] * g["d2_mm"] / 2000, shaft_out_mm=g["spiroid_root_mm"]
        )
        pair = self.pair.under_load(Prefixed(g, PAIR), Prefixed(s, PAIR), pair_load)
        needed_mm = layout.similar_wheel_mm(factor * torque_nm)
        wheel_mm = np.minimum(g["fixed_wheel_mm"], g["output_wheel_mm"])
        module_mm = np.minimum(g["fixed_module_mm"], g["output_module_mm"])
        shaft_mpa = factor * layout.shaft_stress_mpa(
            loads["bending_moment_nm"], loads["twisting_moment_nm"], g["spiroid_root_mm"]
        )
        checks = [
            Check("face_wheel_size", needed_mm, wheel_mm, "mm"),
            Check("spiroid_module", needed_mm / WHEEL_MODULES, module_mm, "mm"),
            Check("satellite_shaft", shaft_mpa, SHAFT_MPA, "MPa"),
            Check("satellite_shaft_peak", shaft_mpa * load.peak_factor, SHAFT_PEAK_MPA, "MPa"),
        ]
        # In similar gears the contact stress goes as √(T / D³).
        spiroid_use = np.maximum(needed_mm / wheel_mm, needed_mm / WHEEL_MODULES / module_mm) ** 1.5
        values = {
            **prefix(PAIR, pair.values),
            **loads,
            PAIR + "torque_out_nm": pair_load.torque_out_nm,
            "sharing_factor": sharing,
            "satellite_torque_nm": torque_nm,
            "needed_wheel_mm": needed_mm,
            "shaft_stress_mpa": shaft_mpa,
            "spiroid_utilisation": spiroid_use,
            "utilisation": np.maximum(
                np.maximum(spiroid_use, shaft_mpa / SHAFT_MPA), pair.values["utilisation"]
            ),
        }
        return Rating(values, checks + pair.checks)

    def summary(self, g: Columns, s: Columns, rating: Rating) -> dict[str, Any]:
        values, rpm = rating.values, s["satellite_speed_rpm"]
        pair = self.pair.summary(
            Prefixed(g, PAIR), Prefixed(s, PAIR), Rating(Prefixed(values, PAIR), rating.checks)
        )
        return {
            **prefix(PAIR, pair),
            **{name: pair[name] for name in (*STRESS_COLUMNS, "oil_speed_m_s")},
            **{f"{n}_sliding_speed_m_s": gear.sliding_speed_m_s(g[f"{n}_sliding_mm"], rpm) for n in MESHES},
            "material": f"{pair['material']} / {FACE_WHEEL_STEEL[0]}",
            "capacity_factor": capacity_factor(rating.checks, EXPONENTS),
            "sliding_speed_m_s": s[PAIR + "sliding_speed_m_s"],
            "load_factor": values[PAIR + "load_factor"],
            "carrier_speed_rpm": rpm * np.abs(g["fixed_relative_speed"]),
            "allowable_shaft_mpa": SHAFT_MPA,
            "peak_shaft_mpa": SHAFT_PEAK_MPA,
        }

    def locking(self, g: Columns, s: Columns, level: str) -> Any:
        """It locks when running if the meshes have no equilibrium with the load driving."""
        form = Form(g)
        locks = ~gear.balance(form.meshes, form.frictions, backwards=True).moves
        return locks | ((level == "static") & (np.radians(g["lead_angle_deg"]) <= worm.STATIC_LOCKING_ANGLE))

    def size_class(self, g: Columns) -> Array:
        """Each arrangement, with each number of satellites, is a choice of its own."""
        return 10 * g["centre_distance_mm"] + g["satellites"] + 5 * (g["arrangement"] == "two-worm")

    def _envelope(self, g: Columns) -> dict[str, Any]:
        """Sizes along the main axis, from wheel 2's centre; and the diameter that the satellites sweep."""
        axis = gear.Axis.at(g["centre_distance_mm"], np.radians(g["shaft_angle_deg"]))
        sweep_mm, half_mm = layout.swept_mm(
            axis,
            g["outside_diameter_mm"] / 2,
            g["face_width_mm"],
            g["spiroid_tip_mm"] / 2,
            g["shaft_high_mm"],
        )
        sizes = {"sweep_mm": 2 * sweep_mm, "sweep_length_mm": 2 * half_mm}
        for name in MESHES[1:]:
            ring_mm = g[f"{name}_tips_mm"] + RING_MODULES * g[f"{name}_module_mm"]
            sizes[f"{name}_floor_mm"] = np.maximum(half_mm + g["running_gap_mm"], ring_mm)
            sizes[f"{name}_bottom_mm"] = BOTTOM_SHARE * g[f"{name}_wheel_mm"]
        return sizes

    def _cups(self, g: Columns, sizes: Columns) -> list[tuple[Body, Body]]:
        """Each face wheel as a ring and a bottom. The fixed one is at the input end."""
        cups = []
        for name, way in zip(MESHES[1:], (-1, 1), strict=True):
            title, outside_mm, floor_mm = (
                f"{name}_face_wheel",
                g[f"{name}_wheel_mm"],
                sizes[f"{name}_floor_mm"],
            )
            depth_mm, bottom_mm = floor_mm - g[f"{name}_tips_mm"], sizes[f"{name}_bottom_mm"]
            ring_at, bottom_at = (
                (way * (floor_mm + by_mm / 2), 0.0, 0.0) for by_mm in (-depth_mm, bottom_mm)
            )
            ring = Body(title, "x", outside_mm, depth_mm, ring_at, bore_mm=g[f"{name}_bore_mm"])
            cups.append((ring, Body(title, "x", outside_mm, bottom_mm, bottom_at)))
        return cups

    def bodies(self, g: Columns) -> list[Body]:
        sizes = self._envelope(g)
        carrier = Body("carrier", "x", sizes["sweep_mm"], sizes["sweep_length_mm"])
        return [carrier, *(body for cup in self._cups(g, sizes) for body in cup)]

    def drawing(self, g: Columns) -> list[Body]:
        """One satellite, above the main axis. Its parts are in their places, but drawn without their tilt."""
        aw, angle = g["centre_distance_mm"], np.radians(g["shaft_angle_deg"])
        # The fixed wheel lies towards −z of the formulas if it is on the inner side.
        way = np.where(g["side"] == "inner", 1.0, -1.0)
        along_mm = g["spiroid_position_mm"] * way
        places_mm = [
            (way * end * g["spiroid_position_mm"] * np.cos(angle), end * along_mm * np.sin(angle), aw)
            for end in ((1, -1) if np.all(g["arrangement"] == "two-worm") else (1,))
        ]
        spiroid = Body(
            "spiroid_worm", "y", g["spiroid_tip_mm"], g["spiroid_length_mm"], root_mm=g["spiroid_root_mm"]
        )
        sun, wheel = self.pair.bodies(Prefixed(g, PAIR))
        sun_mm = np.minimum(sun.length_mm, self._envelope(g)["sweep_length_mm"])
        return [
            *self.bodies(g)[1:],
            sun._replace(centre_mm=(0.0, 0.0, 0.0), length_mm=sun_mm),
            wheel._replace(centre_mm=(0.0, 0.0, aw)),
            *(spiroid._replace(centre_mm=place) for place in places_mm),
        ]

    def parts(self, g: Columns) -> list[Part]:
        sizes, satellites = self._envelope(g), g["satellites"]
        sun, rim, centre = self.pair.parts(Prefixed(g, PAIR))
        parts = [sun, rim._replace(pieces=satellites, teeth=g["z2"]), centre._replace(pieces=satellites)]
        pitch_mm, length_mm = 2 * g["spiroid_radius_mm"], g["shaft_high_mm"] - g["shaft_low_mm"]
        threads_mm = g["spiroid_length_mm"] * np.where(g["arrangement"] == "two-worm", 2, 1)
        steel, treatment, hardness = WORM_STEEL
        shaft_kg = STEEL_KG_L * cylinder_volume_l(pitch_mm, length_mm)
        threads = (
            cylinder_volume_l(pitch_mm, threads_mm),
            satellites,
            hardness,
            g["output_module_mm"],
            g["z3"],
        )
        parts.append(Part("satellite_shaft", steel, treatment, shaft_kg, *threads, pitch_mm, length_mm))
        steel, treatment, hardness = FACE_WHEEL_STEEL
        for name, teeth, (ring, bottom) in zip(MESHES[1:], ("z4", "z5"), self._cups(g, sizes), strict=True):
            outside_mm, module_mm = ring.diameter_mm, g[f"{name}_module_mm"]
            metal_l = cylinder_volume_l(outside_mm, ring.length_mm, ring.bore_mm)
            wheel_kg = STEEL_KG_L * (metal_l + cylinder_volume_l(outside_mm, bottom.length_mm))
            volume_l = cylinder_volume_l(outside_mm, RING_MODULES * module_mm)
            rim_sizes = (module_mm, g[teeth], outside_mm, (outside_mm - ring.bore_mm) / 2)
            parts.append(Part(ring.name, steel, treatment, wheel_kg, volume_l, 1, hardness, *rim_sizes))
        carrier_kg = (
            STEEL_KG_L * CARRIER_FILL * cylinder_volume_l(sizes["sweep_mm"], sizes["sweep_length_mm"])
        )
        return [*parts, Part("carrier", "45", "shaft_steel", carrier_kg, diameter_mm=sizes["sweep_mm"])]
