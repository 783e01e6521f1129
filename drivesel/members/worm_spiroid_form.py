"""The form of a worm-spiroid gear: its keys, and all that follows from them without a table or a load."""

from __future__ import annotations

from typing import Annotated, Literal

import numpy as np
from pydantic import BeforeValidator

from drivesel.inputs.requirements.fields import to_word
from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import worm
from drivesel.mechanics import worm_spiroid as gear
from drivesel.mechanics import worm_spiroid_layout as layout
from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.checks import Check
from drivesel.members.design import Length, Teeth
from drivesel.messages import Message
from drivesel.table import ColumnDict, Table

WORM_FRICTION, SPIROID_FRICTION = 0.025, 0.08  # published
LEAST_WHEEL_PROPORTION = 3.4  # published: a face wheel's diameter over the centre distance
# All assumed.
LEAD_MISMATCH_PCT = 2.0
STEEPEST_LEAD_DEG = 45.0
RUNNING_GAP_SHARE = 0.04  # of the centre distance, between parts that pass each other
BEARING_RADII = 1.0  # a satellite's bearing is as wide as the spiroid worm's radius

Starts = Annotated[int, Range(1, 12, whole=True)]
Friction = Annotated[float, Range(0, 0.5)]
Hand = Annotated[Literal["left", "right"], BeforeValidator(to_word)]


class WormSpiroidDesign(Model):
    """A worm-spiroid gear. z1 and z3 are starts; z2, the fixed z4 and the output z5 are teeth."""

    arrangement: Annotated[Literal["one-worm", "two-worm"], BeforeValidator(to_word)]
    centre_distance_mm: Length
    shaft_angle_deg: Annotated[float, Range(91, 135)]
    worm_radius_mm: Length
    spiroid_radius_mm: Length
    spiroid_position_mm: Length
    z1: Starts
    z2: Teeth
    z3: Starts
    z4: Teeth
    z5: Teeth
    z3_fixed: Starts | None = None
    satellites: Annotated[int, Range(1, 3, whole=True)] = 1
    worm_hand: Hand = "left"
    spiroid_hand: Hand = "left"
    side: Annotated[Literal["inner", "outer"], BeforeValidator(to_word)] = "inner"
    worm_friction: Friction = WORM_FRICTION
    spiroid_friction: Friction = SPIROID_FRICTION


class WormSpiroidKeys(Table):
    arrangement: Array
    centre_distance_mm: Array
    shaft_angle_deg: Array
    worm_radius_mm: Array
    spiroid_radius_mm: Array
    spiroid_position_mm: Array
    z1: Array
    z2: Array
    z3: Array
    z4: Array
    z5: Array
    z3_fixed: Array
    satellites: Array
    worm_hand: Array
    spiroid_hand: Array
    side: Array
    worm_friction: Floats
    spiroid_friction: Floats


class Threads(Table):
    """The first six are of worm 1 and wheel 2, and the rest of the spiroid worms."""

    d1_mm: Array
    d2_mm: Array
    module_mm: Array
    face_width_mm: Array
    outside_diameter_mm: Floats
    lead_angle_deg: Array
    fixed_lead_angle_deg: Array
    output_lead_angle_deg: Array
    lead_mismatch_pct: Array
    fixed_module_mm: Array
    output_module_mm: Array
    spiroid_tip_mm: Floats
    spiroid_root_mm: Floats


class WheelFit(Table):
    """A face wheel."""

    wheel_mm: Array  # outside diameter
    bore_mm: Array
    tips_mm: Array  # along the main axis, from wheel 2's centre
    gap_mm: Array  # to wheel 2


class Fit(WormSpiroidKeys, Threads):
    fixed: WheelFit
    output: WheelFit
    running_gap_mm: Floats
    spiroid_length_mm: Array
    shaft_low_mm: Array  # the ends of a satellite's shaft
    shaft_high_mm: Array
    neighbour_gap_mm: Array
    spiroid_gap_mm: Array


class SatelliteLoads(Table):
    worm_normal_force_n: Array
    fixed_normal_force_n: Array
    output_normal_force_n: Array
    worm_thrust_n: Array
    bearing_force_n: Array
    bending_moment_nm: Array
    twisting_moment_nm: Array


class Statics(Table):
    """The meshes ``worm``, ``fixed`` and ``output`` are those with worm 1, wheel 4 and wheel 5."""

    ratio: Array
    reverses: Array | bool
    satellite_efficiency: Array
    worm_relative_speed: Floats  # over the satellite's, both seen from the carrier
    fixed_relative_speed: Floats
    output_relative_speed: Floats
    worm_sliding_mm: Floats  # for one radian of the satellite
    fixed_sliding_mm: Floats
    output_sliding_mm: Floats
    worm_lever_mm: Array  # the moment of a unit normal force about the main axis
    fixed_lever_mm: Array
    output_lever_mm: Array
    unit: SatelliteLoads  # of a satellite that carries 1 N·m


def _sign(positive: Array) -> Array:
    return np.where(positive, 1.0, -1.0)


class Form:
    """The meshes of these designs. Each method gives some columns of their geometry."""

    def __init__(self, keys: WormSpiroidKeys) -> None:
        self.keys, self.two_worms = keys, keys.arrangement == "two-worm"
        self.axis = axis = gear.Axis.at(keys.centre_distance_mm, np.radians(keys.shaft_angle_deg))
        along_mm, radius_mm = keys.spiroid_position_mm, keys.spiroid_radius_mm
        side, mirror = _sign(keys.side == "inner"), _sign(self.two_worms)
        contacts = (
            gear.worm_contact(keys.worm_radius_mm),
            gear.spiroid_contact(axis, along_mm, radius_mm, side),
            gear.spiroid_contact(axis, -mirror * along_mm, radius_mm, mirror * side),
        )
        # In this frame a left-hand worm and its mate turn the same way.
        worm_way, way = (_sign(hand == "left") for hand in (keys.worm_hand, keys.spiroid_hand))
        speeds = (
            worm_way * keys.z2 / keys.z1,
            way * keys.z3_fixed / keys.z4,
            way * keys.z3 / keys.z5,
        )
        self.meshes = [gear.mesh(axis, *each) for each in zip(contacts, speeds, strict=True)]
        self.frictions = (keys.worm_friction, keys.spiroid_friction, keys.spiroid_friction)

    def threads(self) -> Threads:
        """Lead angles, modules and diameters of the worms and of the worm wheel."""
        keys, (first, *spiroids) = self.keys, self.meshes
        lead, radius_mm = gear.worm_lead_angle(first), keys.spiroid_radius_mm
        d1_mm = 2 * keys.worm_radius_mm
        d2_mm, module_mm = 2 * self.axis.distance_mm - d1_mm, d1_mm * np.tan(lead) / keys.z1
        fixed, output = (gear.spiroid_lead_angle(self.axis, each) for each in spiroids)
        fixed_mm = gear.normal_module_mm(radius_mm, fixed, keys.z3_fixed)
        output_mm = gear.normal_module_mm(radius_mm, output, keys.z3)
        tip_mm, root_mm = worm.diameters_mm(2 * radius_mm, np.maximum(fixed_mm, output_mm))
        return Threads(
            d1_mm=d1_mm,
            d2_mm=d2_mm,
            module_mm=module_mm,
            face_width_mm=np.maximum(worm.wheel_width_mm(d1_mm + 2 * module_mm, keys.z1), 1),
            outside_diameter_mm=worm.outside_diameter_mm(d2_mm + 2 * module_mm, module_mm, keys.z1),
            lead_angle_deg=np.degrees(lead),
            fixed_lead_angle_deg=np.degrees(fixed),
            output_lead_angle_deg=np.degrees(output),
            lead_mismatch_pct=np.where(self.two_worms, 0, 100 * np.abs(np.tan(output) / np.tan(fixed) - 1)),
            fixed_module_mm=fixed_mm,
            output_module_mm=output_mm,
            spiroid_tip_mm=tip_mm,
            spiroid_root_mm=root_mm,
        )

    def fit(self) -> Fit:
        """The keys, the threads, the face wheels, and the gaps between the parts."""
        keys, threads, axis = self.keys, self.threads(), self.axis
        along_mm, satellites, width_mm = keys.spiroid_position_mm, keys.satellites, threads.face_width_mm
        gap_mm, reach_mm = RUNNING_GAP_SHARE * axis.distance_mm, threads.outside_diameter_mm / 2
        modules_mm = threads.fixed_module_mm, threads.output_module_mm
        wheels = [
            layout.face_wheel(each.contact, m) for each, m in zip(self.meshes[1:], modules_mm, strict=True)
        ]
        fixed, output = (
            WheelFit(
                wheel_mm=2 * wheel.outer_mm,
                bore_mm=2 * wheel.inner_mm,
                tips_mm=wheel.back * wheel.tips_mm,
                gap_mm=layout.worm_wheel_gap_mm(axis, reach_mm, width_mm, wheel, gap_mm),
            )
            for wheel in wheels
        )
        face_mm = np.maximum(*(wheel.outer_mm - wheel.inner_mm for wheel in wheels))
        length_mm = layout.thread_length_mm(axis, along_mm, face_mm)
        bearing_mm = BEARING_RADII * keys.spiroid_radius_mm
        high_mm = along_mm + length_mm / 2 + bearing_mm
        low_mm = np.where(self.two_worms, -high_mm, -width_mm / 2 - bearing_mm)
        between_mm = np.minimum(
            layout.wheels_gap_mm(axis, reach_mm, width_mm, satellites),
            layout.shafts_distance_mm(axis, low_mm, high_mm, satellites) - threads.spiroid_tip_mm,
        )
        idle_mm = np.minimum(
            layout.idle_worm_gap_mm(axis, -along_mm, threads.spiroid_tip_mm / 2, wheels[0]),
            layout.idle_worm_gap_mm(axis, along_mm, threads.spiroid_tip_mm / 2, wheels[1]),
        )
        # One worm has no idle mate, and it is the wheels' parallel cones that must pass each other.
        cones_mm = 2 * keys.spiroid_radius_mm - threads.fixed_module_mm - threads.output_module_mm
        return Fit(
            **keys.columns(),
            **threads.columns(),
            fixed=fixed,
            output=output,
            running_gap_mm=gap_mm,
            spiroid_length_mm=length_mm,
            shaft_low_mm=low_mm,
            shaft_high_mm=high_mm,
            neighbour_gap_mm=np.where(satellites > 1, between_mm, axis.distance_mm),
            spiroid_gap_mm=np.where(self.two_worms, idle_mm, cones_mm),
        )

    def statics(self, g: Fit) -> Statics:
        """Ratio and efficiency, and the loads of a satellite that carries 1 N·m."""
        solved = gear.balance(self.meshes, self.frictions)
        first, fixed, output = self.meshes
        ratio = gear.ratio(first.speed, fixed.speed, output.speed)
        return Statics(
            ratio=np.abs(ratio),
            reverses=ratio < 0,
            satellite_efficiency=np.minimum(solved.power_ratio, 1.0),  # rounding, where f = 0
            worm_relative_speed=first.speed,
            fixed_relative_speed=fixed.speed,
            output_relative_speed=output.speed,
            worm_sliding_mm=first.sliding_mm,
            fixed_sliding_mm=fixed.sliding_mm,
            output_sliding_mm=output.sliding_mm,
            worm_lever_mm=solved.levers_mm[0],
            fixed_lever_mm=solved.levers_mm[1],
            output_lever_mm=solved.levers_mm[2],
            unit=self._unit_loads(g, solved),
        )

    def _unit_loads(self, g: Fit, solved: gear.Balance) -> SatelliteLoads:
        """The satellite's shaft has a bearing at each end, and is rated at the spiroid worms' root circle."""
        forces_n, loads = [], []
        for each, friction, normal_n, flank in zip(
            self.meshes, self.frictions, solved.normal_forces_n, solved.flanks, strict=True
        ):
            x, y, z = (normal_n * part for part in gear.unit_force(each, flank, friction))
            forces_n.append((x, y, z))
            loads.append(layout.shaft_load(self.axis, each.contact, (x, y, z)))
        _, fixed, output = loads
        inset_mm = BEARING_RADII * g.spiroid_radius_mm / 2
        low_mm, high_mm = g.shaft_low_mm + inset_mm, g.shaft_high_mm - inset_mm
        low_n = layout.bearing_force_n(loads, low_mm, high_mm)
        high_n = layout.bearing_force_n(loads, high_mm, low_mm)
        couple_n_mm = fixed.couple_n_mm + np.where(self.two_worms, 0, output.couple_n_mm)
        at_high = layout.bending_moment_n_mm(high_n, high_mm - fixed.along_mm, couple_n_mm)
        at_low = layout.bending_moment_n_mm(low_n, low_mm - output.along_mm, output.couple_n_mm)
        return SatelliteLoads(
            worm_normal_force_n=solved.normal_forces_n[0],
            fixed_normal_force_n=solved.normal_forces_n[1],
            output_normal_force_n=solved.normal_forces_n[2],
            worm_thrust_n=np.abs(forces_n[0][2]),
            bearing_force_n=np.maximum(np.abs(low_n), np.abs(high_n)),
            bending_moment_nm=np.maximum(at_high, np.where(self.two_worms, at_low, 0)) / 1000,
            twisting_moment_nm=np.abs([load.torque_n_mm for load in loads]).max(axis=0) / 1000,
        )


def form_checks(g: Fit) -> list[Check]:
    """That the threads can be cut, that the parts pass each other, and that they go together."""
    remainder = gear.assembly_remainder(g.z3_fixed, g.z3, g.z4, g.z5, g.satellites)
    lead_deg = np.maximum(g.fixed_lead_angle_deg, g.output_lead_angle_deg)
    proportion = np.maximum(g.fixed.wheel_mm, g.output.wheel_mm) / g.centre_distance_mm
    gap_mm = g.running_gap_mm
    return [
        Check("assembly", remainder, 0),
        Check("equal_leads", g.lead_mismatch_pct, LEAD_MISMATCH_PCT, "%"),
        Check("spiroid_lead", lead_deg, STEEPEST_LEAD_DEG, "deg"),
        Check("wheel_proportion", proportion, LEAST_WHEEL_PROPORTION, at_least=True),
        Check("worm_wheel_clearance", g.fixed.gap_mm, gap_mm, "mm", "fixed_face_wheel", True),
        Check("worm_wheel_clearance", g.output.gap_mm, gap_mm, "mm", "output_face_wheel", True),
        Check("face_wheel_clearance", g.spiroid_gap_mm, gap_mm, "mm", at_least=True),
        Check("neighbour_clearance", g.neighbour_gap_mm, gap_mm, "mm", at_least=True),
    ]


def possible_keys(design: WormSpiroidDesign) -> ColumnDict:
    """The design's keys. Raises KeyFault if no such gear can be cut, or if it cannot turn."""
    starts = design.z3_fixed or design.z3
    if design.arrangement == "one-worm" and starts != design.z3:
        raise KeyFault("z3_fixed", Message("stage.one_worm_starts", z3=design.z3))
    if starts * design.z5 == design.z3 * design.z4:
        raise KeyFault("z5", Message("stage.output_stands_still", z4=design.z4, z5=design.z5))
    keys: ColumnDict = dict(design) | {"z3_fixed": starts}
    for name in ("worm_radius_mm", "spiroid_radius_mm"):
        if keys[name] >= design.centre_distance_mm:
            raise KeyFault(name, Message("stage.radius_too_large", distance=design.centre_distance_mm))
    form = Form(WormSpiroidKeys(**keys))
    g = form.threads()
    worm_root_mm, wheel_root_mm = (worm.diameters_mm(d, g.module_mm)[1] for d in (g.d1_mm, g.d2_mm))
    if g.lead_angle_deg >= 90 or np.minimum(worm_root_mm, wheel_root_mm) <= 0:
        raise KeyFault("worm_radius_mm", Message("stage.no_worm_thread", lead=float(g.lead_angle_deg)))
    lead_deg = float(np.maximum(g.fixed_lead_angle_deg, g.output_lead_angle_deg))
    if lead_deg >= 90 or g.spiroid_root_mm <= 0:
        raise KeyFault("spiroid_radius_mm", Message("stage.no_spiroid_thread", lead=lead_deg))
    if not gear.balance(form.meshes, form.frictions).moves:
        jam = Message("stage.meshes_jam", worm=design.worm_friction, spiroid=design.spiroid_friction)
        raise KeyFault("spiroid_friction", jam)
    return keys
