"""The planetary worm-spiroid gear: a worm as the sun, and skew satellites between two face wheels."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from drivesel.mechanics import worm
from drivesel.mechanics import worm_spiroid as gear
from drivesel.mechanics import worm_spiroid_layout as layout
from drivesel.mechanics.arrays import Array, Floats, nearest
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.members import worm_spiroid_grid
from drivesel.members.base import Geometry, Load, Motion, Stage, Stresses
from drivesel.members.checks import STRESS_COLUMNS, STRESS_EXPONENTS, Check, capacity_factor
from drivesel.members.setting import Setting
from drivesel.members.shapes import Body, Part
from drivesel.members.worm import WORM_STEEL, WormMotion, WormPair, WormStage, WormStresses
from drivesel.members.worm_grid import WormKeys
from drivesel.members.worm_spiroid_form import (
    Fit,
    Form,
    SatelliteLoads,
    Statics,
    WheelFit,
    WormSpiroidDesign,
    WormSpiroidKeys,
    form_checks,
    possible_keys,
)
from drivesel.table import ColumnDict, prefix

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


class WormSpiroidSet(Fit, Statics, Geometry):
    pair: WormPair


class WormSpiroidMotion(Motion):
    pair: WormMotion
    satellite_speed_rpm: Array


class WormSpiroidStresses(SatelliteLoads, Stresses):
    """Forces and moments are those of the most loaded satellite, at the working torque."""

    pair: WormStresses
    pair_torque_out_nm: Array
    sharing_factor: Array
    satellite_torque_nm: Array
    needed_wheel_mm: Array
    shaft_stress_mpa: Array
    spiroid_utilisation: Array


class WormSpiroidStage(Stage[WormSpiroidKeys, WormSpiroidSet, WormSpiroidMotion, WormSpiroidStresses]):
    kind = "worm-spiroid"
    axes = "coaxial"
    oil_gearing = "worm"
    can_lock = True
    caveat = "caveat.worm-spiroid"
    design_model = WormSpiroidDesign
    keys_table = WormSpiroidKeys
    identity = tuple(name for name in WormSpiroidDesign.model_fields if not name.endswith("_friction"))
    whole_numbers = ("z4", "z5", "z3_fixed", "satellites")
    shown = (
        *("module_mm", "d1_mm", "d2_mm", "face_width_mm", "lead_angle_deg", "sliding_speed_m_s"),
        *("fixed_wheel_mm", "output_wheel_mm", "fixed_lead_angle_deg", "output_lead_angle_deg"),
        *("fixed_module_mm", "output_module_mm"),
        *("worm_normal_force_n", "fixed_normal_force_n", "output_normal_force_n"),
        *("shaft_stress_mpa", "load_factor"),
        *STRESS_COLUMNS,
    )

    def __init__(self, setting: Setting) -> None:
        super().__init__(setting)
        self.pair = WormStage(setting)

    @property
    def churning(self) -> float:
        return self.pair.churning

    def grid(self) -> WormSpiroidKeys:
        return worm_spiroid_grid.grid(self.setting.search.depth)

    def design_keys(self, design: WormSpiroidDesign) -> ColumnDict:
        return possible_keys(design)

    def geometry(self, keys: WormSpiroidKeys) -> WormSpiroidSet:
        form = Form(keys)
        fit = form.fit()
        statics, m, pair_ratio = form.statics(fit), fit.module_mm, keys.z2 / keys.z1
        # The same diameters, lead and axial module; the true ratio and sliding then replace its own.
        pair_keys = WormKeys(
            centre_distance_mm=keys.centre_distance_mm,
            module_mm=m,
            z1=keys.z1,
            z2=fit.d2_mm / m,
            diameter_factor=fit.d1_mm / m,
            face_width_mm=fit.face_width_mm,
        )
        sliding_per_rpm = gear.sliding_speed_m_s(statics.worm_sliding_mm, 1 / pair_ratio)
        return WormSpiroidSet(
            **fit.columns(),
            **statics.columns(),
            pair=self.pair.geometry(pair_keys).replace(ratio=pair_ratio, sliding_per_rpm=sliding_per_rpm),
            nominal_ratio=nearest(NOMINAL_RATIOS, statics.ratio),
        )

    def form_checks(self, g: WormSpiroidSet) -> list[Check]:
        return form_checks(g)

    def mesh_efficiency(self, g: WormSpiroidSet, speed_rpm: Floats) -> Floats:
        return g.satellite_efficiency

    def _satellite_rpm(self, g: WormSpiroidSet, speed_rpm: Floats) -> Array:
        return speed_rpm / np.abs(g.worm_relative_speed - g.fixed_relative_speed)

    def _worm_rpm(self, g: WormSpiroidSet, speed_rpm: Floats) -> Array:
        """Worm 1's speed as the carrier sees it."""
        return self._satellite_rpm(g, speed_rpm) * g.pair.ratio

    def _motion(self, g: WormSpiroidSet, speed_rpm: Floats, pair: WormMotion) -> WormSpiroidMotion:
        return WormSpiroidMotion(
            pair=pair,
            satellite_speed_rpm=self._satellite_rpm(g, speed_rpm),
            mesh_efficiency=self.mesh_efficiency(g, speed_rpm),
        )

    def at_speed(self, g: WormSpiroidSet, speed_rpm: Floats) -> WormSpiroidMotion:
        return self._motion(g, speed_rpm, self.pair.at_speed(g.pair, self._worm_rpm(g, speed_rpm)))

    def speed_bounds(
        self, g: WormSpiroidSet, low_rpm: Floats, high_rpm: Floats
    ) -> tuple[WormSpiroidMotion, WormSpiroidMotion]:
        mild, harsh = self.pair.speed_bounds(g.pair, self._worm_rpm(g, low_rpm), self._worm_rpm(g, high_rpm))
        return self._motion(g, low_rpm, mild), self._motion(g, high_rpm, harsh)

    def under_load(self, g: WormSpiroidSet, s: WormSpiroidMotion, load: Load) -> WormSpiroidStresses:
        factor, sharing = self.setting.service.application_factor, layout.sharing_factor(g.satellites)
        torque_nm = load.torque_out_nm * sharing / g.satellites
        loads = SatelliteLoads(**{name: torque_nm * unit for name, unit in g.unit.columns().items()})
        # A right-angle pair has the same normal force if its wheel's tangential force is this worm's thrust.
        pair_nm = loads.worm_thrust_n * g.d2_mm / 2000
        pair = self.pair.under_load(g.pair, s.pair, _pair_load(g, load, pair_nm))
        needed_mm, (wheel_mm, module_mm) = layout.similar_wheel_mm(factor * torque_nm), _least_sizes_mm(g)
        shaft_mpa = factor * layout.shaft_stress_mpa(
            loads.bending_moment_nm, loads.twisting_moment_nm, g.spiroid_root_mm
        )
        # In similar gears the contact stress goes as √(T / D³).
        spiroid_use = np.maximum(needed_mm / wheel_mm, needed_mm / WHEEL_MODULES / module_mm) ** 1.5
        return WormSpiroidStresses(
            **loads.columns(),
            pair=pair,
            pair_torque_out_nm=pair_nm,
            sharing_factor=sharing,
            satellite_torque_nm=torque_nm,
            needed_wheel_mm=needed_mm,
            shaft_stress_mpa=shaft_mpa,
            spiroid_utilisation=spiroid_use,
            utilisation=np.maximum(np.maximum(spiroid_use, shaft_mpa / SHAFT_MPA), pair.utilisation),
        )

    def checks(
        self, g: WormSpiroidSet, s: WormSpiroidMotion, load: Load, v: WormSpiroidStresses, peak: Floats
    ) -> list[Check]:
        wheel_mm, module_mm = _least_sizes_mm(g)
        return [
            Check("face_wheel_size", v.needed_wheel_mm, wheel_mm, "mm"),
            Check("spiroid_module", v.needed_wheel_mm / WHEEL_MODULES, module_mm, "mm"),
            Check("satellite_shaft", v.shaft_stress_mpa, SHAFT_MPA, "MPa"),
            Check("satellite_shaft_peak", v.shaft_stress_mpa * peak, SHAFT_PEAK_MPA, "MPa"),
            *self.pair.checks(g.pair, s.pair, _pair_load(g, load, v.pair_torque_out_nm), v.pair, peak),
        ]

    def summary(
        self, g: WormSpiroidSet, s: WormSpiroidMotion, v: WormSpiroidStresses, checks: list[Check]
    ) -> ColumnDict:
        pair, rpm = self.pair.summary(g.pair, s.pair, v.pair, checks), s.satellite_speed_rpm
        return {
            **prefix(PAIR, pair),
            **{name: pair[name] for name in (*STRESS_COLUMNS, "oil_speed_m_s")},
            "worm_sliding_speed_m_s": gear.sliding_speed_m_s(g.worm_sliding_mm, rpm),
            "fixed_sliding_speed_m_s": gear.sliding_speed_m_s(g.fixed_sliding_mm, rpm),
            "output_sliding_speed_m_s": gear.sliding_speed_m_s(g.output_sliding_mm, rpm),
            "material": f"{pair['material']} / {FACE_WHEEL_STEEL[0]}",
            "capacity_factor": capacity_factor(checks, EXPONENTS),
            "sliding_speed_m_s": s.pair.sliding_speed_m_s,
            "load_factor": v.pair.load_factor,
            "carrier_speed_rpm": rpm * np.abs(g.fixed_relative_speed),
            "allowable_shaft_mpa": SHAFT_MPA,
            "peak_shaft_mpa": SHAFT_PEAK_MPA,
        }

    def locking(self, g: WormSpiroidSet, s: WormSpiroidMotion, level: str) -> Array:
        """It locks when running if the meshes have no equilibrium with the load driving."""
        form = Form(g)
        locks = ~gear.balance(form.meshes, form.frictions, backwards=True).moves
        return locks | ((level == "static") & (np.radians(g.lead_angle_deg) <= worm.STATIC_LOCKING_ANGLE))

    def centre_distance_mm(self, g: WormSpiroidSet) -> Floats:
        return g.centre_distance_mm

    def size_class(self, g: WormSpiroidSet) -> Array:
        """Each arrangement, with each number of satellites, is a choice of its own."""
        return 10 * g.centre_distance_mm + g.satellites + 5 * (g.arrangement == "two-worm")

    def bodies(self, g: WormSpiroidSet) -> list[Body]:
        carrier = _carrier(g)
        return [carrier, *(body for cup in _cups(g, carrier) for body in (cup.ring, cup.bottom))]

    def drawing(self, g: WormSpiroidSet) -> list[Body]:
        """One satellite, above the main axis. Its parts are in their places, but drawn without their tilt."""
        aw, angle = g.centre_distance_mm, np.radians(g.shaft_angle_deg)
        # The fixed wheel lies towards −z of the formulas if it is on the inner side.
        way = np.where(g.side == "inner", 1.0, -1.0)
        along_mm = g.spiroid_position_mm * way
        places_mm = [
            (way * end * g.spiroid_position_mm * np.cos(angle), end * along_mm * np.sin(angle), aw)
            for end in ((1, -1) if np.all(g.arrangement == "two-worm") else (1,))
        ]
        spiroid = Body("spiroid_worm", "y", g.spiroid_tip_mm, g.spiroid_length_mm, root_mm=g.spiroid_root_mm)
        sun, wheel = self.pair.bodies(g.pair)
        sun_mm = np.minimum(sun.length_mm, _carrier(g).length_mm)
        return [
            *self.bodies(g)[1:],
            sun._replace(centre_mm=(0.0, 0.0, 0.0), length_mm=sun_mm),
            wheel._replace(centre_mm=(0.0, 0.0, aw)),
            *(spiroid._replace(centre_mm=place) for place in places_mm),
        ]

    def parts(self, g: WormSpiroidSet) -> list[Part]:
        carrier, satellites = _carrier(g), g.satellites
        sun, rim, centre = self.pair.parts(g.pair)
        parts = [sun, rim._replace(pieces=satellites, teeth=g.z2), centre._replace(pieces=satellites)]
        pitch_mm, length_mm = 2 * g.spiroid_radius_mm, g.shaft_high_mm - g.shaft_low_mm
        threads_mm = g.spiroid_length_mm * np.where(g.arrangement == "two-worm", 2, 1)
        steel, treatment, hardness = WORM_STEEL
        shaft_kg = STEEL_KG_L * cylinder_volume_l(pitch_mm, length_mm)
        threads = (
            cylinder_volume_l(pitch_mm, threads_mm),
            satellites,
            hardness,
            g.output_module_mm,
            g.z3,
        )
        parts.append(Part("satellite_shaft", steel, treatment, shaft_kg, *threads, pitch_mm, length_mm))
        steel, treatment, hardness = FACE_WHEEL_STEEL
        for ring, bottom, module_mm, teeth in _cups(g, carrier):
            outside_mm = ring.diameter_mm
            metal_l = cylinder_volume_l(outside_mm, ring.length_mm, ring.bore_mm)
            wheel_kg = STEEL_KG_L * (metal_l + cylinder_volume_l(outside_mm, bottom.length_mm))
            volume_l = cylinder_volume_l(outside_mm, RING_MODULES * module_mm)
            rim_sizes = (module_mm, teeth, outside_mm, (outside_mm - ring.bore_mm) / 2)
            parts.append(Part(ring.name, steel, treatment, wheel_kg, volume_l, 1, hardness, *rim_sizes))
        carrier_kg = STEEL_KG_L * CARRIER_FILL * cylinder_volume_l(carrier.diameter_mm, carrier.length_mm)
        return [*parts, Part("carrier", "45", "shaft_steel", carrier_kg, diameter_mm=carrier.diameter_mm)]


def _pair_load(g: WormSpiroidSet, load: Load, torque_nm: Array) -> Load:
    """Wheel 2 sits on the satellite's shaft."""
    return load.replace(torque_out_nm=torque_nm, shaft_out_mm=g.spiroid_root_mm)


def _least_sizes_mm(g: WormSpiroidSet) -> tuple[Array, Array]:
    """The smaller diameter and the smaller module of the two face wheels."""
    return np.minimum(g.fixed.wheel_mm, g.output.wheel_mm), np.minimum(g.fixed_module_mm, g.output_module_mm)


def _carrier(g: WormSpiroidSet) -> Body:
    """The cylinder that the satellites sweep."""
    axis = gear.Axis.at(g.centre_distance_mm, np.radians(g.shaft_angle_deg))
    radius_mm, half_mm = layout.swept_mm(
        axis, g.outside_diameter_mm / 2, g.face_width_mm, g.spiroid_tip_mm / 2, g.shaft_high_mm
    )
    return Body("carrier", "x", 2 * radius_mm, 2 * half_mm)


class _Cup(NamedTuple):
    """A face wheel as a ring and a bottom."""

    ring: Body
    bottom: Body
    module_mm: Array
    teeth: Array


def _cups(g: WormSpiroidSet, carrier: Body) -> list[_Cup]:
    """The fixed face wheel, which is at the input end, and the output one."""

    def cup(name: str, way: int, wheel: WheelFit, module_mm: Array, teeth: Array) -> _Cup:
        floor_mm = np.maximum(
            carrier.length_mm / 2 + g.running_gap_mm, wheel.tips_mm + RING_MODULES * module_mm
        )
        depth_mm, bottom_mm = floor_mm - wheel.tips_mm, BOTTOM_SHARE * wheel.wheel_mm
        ring_at, bottom_at = ((way * (floor_mm + by_mm / 2), 0.0, 0.0) for by_mm in (-depth_mm, bottom_mm))
        ring = Body(name, "x", wheel.wheel_mm, depth_mm, ring_at, bore_mm=wheel.bore_mm)
        return _Cup(ring, Body(name, "x", wheel.wheel_mm, bottom_mm, bottom_at), module_mm, teeth)

    return [
        cup("fixed_face_wheel", -1, g.fixed, g.fixed_module_mm, g.z4),
        cup("output_face_wheel", 1, g.output, g.output_module_mm, g.z5),
    ]
