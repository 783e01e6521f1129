"""An axial ball stage: the inner cam in; the separator or the outer cam out, and the other held."""

from __future__ import annotations

from typing import Annotated, Literal

import numpy as np
from pydantic import BeforeValidator

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import to_word
from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import axial_ball as gear
from drivesel.mechanics import grooves
from drivesel.mechanics.arrays import EPSILON, Array, Floats
from drivesel.mechanics.power import rim_speed_m_s, tangential_force_n
from drivesel.members import grooved
from drivesel.members.base import Load
from drivesel.members.checks import STRESS_COLUMNS, Check
from drivesel.members.design import Length
from drivesel.members.shapes import Body, Part
from drivesel.messages import Message
from drivesel.table import ColumnDict, Table, cross, take

FEWEST_PHASES = 3  # balls at only two points of their stroke all reach a crest together: a dead centre
# All the rest is assumed.
FRICTION = 0.05
# The grid.
INNER_PERIODS, OUTER_PERIODS = np.arange(1.0, 4.0), np.arange(2.0, 31.0)
LOWEST_RATIO = 2.0
RADIUS_RANGE_MM = (8, 160)
AMPLITUDE_RANGE_MM, AMPLITUDES_PER_DECADE = (1, 160), 10
AMPLITUDE_SHARES = (0.1, 1.0)  # A / R: the best efficiency of nearly every gear lies between these
MOST_RADIUS_BALLS = 10  # R / d: smaller balls would not share the load within the grooves' errors
# Proportions, in ball diameters.
THINNEST_BAR = 1 / 3
SEPARATOR_WALL, SLEEVE_GAP = 0.4, 0.02  # so each groove is 0.28 of a ball deep
CAM_MARGIN = 1.0  # from the end of the stroke to the cam's face, and from the balls' centres to its outside
END_RING = 1.0  # of the separator, beyond each end of the slots
RUNNING_GAP_MM = 1.0  # between the housing and an outer cam that turns


def _one_profile(value: object) -> object:
    """A list, or text that names both profiles, is a mix."""
    word = to_word(value)
    if word == "mixed" or all(name in str(word).lower() for name in ("helical", "sinusoidal")):
        raise InputError(Message("axial_ball.mixed_profiles"))
    return word


Periods = Annotated[int, Range(1, 200, whole=True)]
Slots = Annotated[int, Range(1, 400, whole=True)]


class AxialBallDesign(Model):
    """An axial ball stage: z1 is the periods of the inner, driving cam, and z3 those of the outer cam."""

    z1: Periods
    z3: Periods
    slots: Slots
    radius_mm: Length
    amplitude_mm: Length
    ball_diameter_mm: Length
    held: Annotated[Literal["cam", "separator"], BeforeValidator(to_word)] = "cam"
    profile: Annotated[Literal["helical", "sinusoidal"], BeforeValidator(_one_profile)] = "helical"
    friction: grooved.Friction = FRICTION


def require_slots(z1: int, z3: int, slots: int) -> None:
    """Refuse a number of slots that does not meet the crossings of the two grooves."""
    fitting = [count for count in (z3 + z1, z3 - z1) if count > 0]
    if slots not in fitting:
        raise KeyFault("slots", Message("axial_ball.wrong_slots", slots=slots, z1=z1, z3=z3, fitting=fitting))


class AxialBallKeys(Table):
    z1: Array
    z3: Array
    slots: Array
    radius_mm: Array
    amplitude_mm: Array
    ball_diameter_mm: Array
    held: Array
    profile: Array | str
    friction: Floats


class AxialBallSet(AxialBallKeys, grooved.GroovedGeometry):
    sense: Array  # +1 if slots = z3 + z1, and −1 if slots = z3 − z1
    cam_held: Array
    slope1_rad: Array  # mean slopes of the grooves
    slope3_rad: Array


class AxialBallMotion(grooved.GroovedMotion):
    relative_speed_m_s: Floats  # of the inner cam, seen from the separator
    inner_groove_speed_m_s: Array
    slot_speed_m_s: Array
    outer_groove_speed_m_s: Array


class AxialBallStresses(grooved.GroovedStresses):
    """All forces but the tangential one are the mean on one ball."""

    inner_tangent: Array  # these four are those of `mechanics.axial_ball.Wedges`
    outer_tangent: Array
    outer_share: Array
    slot_share: Array
    tangential_force_n: Floats
    ball_axial_force_n: Array
    inner_cam_force_n: Array
    separator_force_n: Array
    outer_cam_force_n: Array
    inner_cam_contact_mpa: Array
    separator_contact_mpa: Array
    outer_cam_contact_mpa: Array
    bar_length_mm: Floats
    bar_width_mm: Floats
    bar_thickness_mm: Floats


class AxialBallStage(grooved.GroovedStage[AxialBallKeys, AxialBallSet, AxialBallMotion, AxialBallStresses]):
    kind = "axial-ball"
    caveat = "axial_ball.caveat"
    design_model = AxialBallDesign
    keys_table = AxialBallKeys
    identity = ("z1", "z3", "slots", "radius_mm", "amplitude_mm", "ball_diameter_mm", "held", "profile")
    whole_numbers = ("slots",)
    shown = (
        *("inner_groove_speed_m_s", "slot_speed_m_s", "outer_groove_speed_m_s", "sliding_speed_m_s"),
        *("tangential_force_n", "load_factor"),
        *STRESS_COLUMNS,
    )

    def grid(self) -> AxialBallKeys:
        """Helical grooves only: at its mean slope a sinusoid gives the same figures."""
        sets = cross({}, z1=INNER_PERIODS, z3=OUTER_PERIODS, sense=np.array([1, -1]), held=np.array([1, 0]))
        ratio = gear.signed_ratio(sets["z1"], sets["z3"], sets["sense"], sets["held"] == 1)
        sets["slots"] = sets["z3"] + sets.pop("sense") * sets["z1"]
        sets = take(sets, (np.abs(ratio) >= LOWEST_RATIO) & (sets["z3"] > sets["z1"]))
        keys = cross(sets, radius_mm=self.sizes(*RADIUS_RANGE_MM), ball_diameter_mm=grooved.BALLS_MM)
        radius_mm, ball_mm = keys["radius_mm"], keys["ball_diameter_mm"]
        in_proportion = (radius_mm <= MOST_RADIUS_BALLS * ball_mm) & (radius_mm > ball_mm)
        keys = take(keys, in_proportion & _bar_check(radius_mm, keys["slots"], ball_mm).passed())
        amplitudes_mm = self.sizes(*AMPLITUDE_RANGE_MM, AMPLITUDES_PER_DECADE)
        share = amplitudes_mm / keys["radius_mm"][:, None]
        row, amplitude = np.nonzero((share >= AMPLITUDE_SHARES[0] - EPSILON) & (share <= AMPLITUDE_SHARES[1]))
        keys["held"] = np.where(keys["held"], "cam", "separator")
        return AxialBallKeys(
            **take(keys, row), amplitude_mm=amplitudes_mm[amplitude], profile="helical", friction=FRICTION
        )

    def design_keys(self, design: AxialBallDesign) -> ColumnDict:
        require_slots(design.z1, design.z3, design.slots)
        keys = dict(design)
        room_mm = min(float(_pitch_mm(design.radius_mm, design.slots)), 2 * design.radius_mm)
        if design.ball_diameter_mm >= room_mm:
            fault = Message("axial_ball.no_bars", slots=design.slots, radius=design.radius_mm, room=room_mm)
            raise KeyFault("ball_diameter_mm", fault)
        g = self.geometry(AxialBallKeys(**keys))
        steep, flat = self._jamming_checks(g, 1.0)
        if not steep.passed() or not flat.passed() or g.efficiency_at_any_speed < grooved.LEAST_EFFICIENCY:
            key, check = min(("jams_steep", steep), ("jams_flat", flat), key=lambda each: _margin(each[1]))
            fault = Message(f"axial_ball.{key}", slope=float(check.value), limit=float(check.limit))
            raise KeyFault("amplitude_mm", fault)
        return keys

    def geometry(self, keys: AxialBallKeys) -> AxialBallSet:
        z1, z3, cam_held = keys.z1, keys.z3, keys.held == "cam"
        sense = gear.sense(z3, keys.slots)
        ratio = np.abs(signed := gear.signed_ratio(z1, z3, sense, cam_held))
        slope1, slope3 = (grooves.mean_slope(z, keys.amplitude_mm / keys.radius_mm) for z in (z1, z3))
        forces = gear.wedges(slope1, slope3, sense, keys.friction)
        output = gear.output_share(forces, sense, cam_held)
        return AxialBallSet(
            **keys.columns(),
            sense=sense,
            cam_held=cam_held,
            ratio=ratio,
            nominal_ratio=np.round(ratio, 2),
            reverses=signed < 0,
            slope1_rad=slope1,
            slope3_rad=slope3,
            efficiency_at_any_speed=gear.efficiency(output, forces.inner_tangent, ratio),
        )

    def _jamming_checks(self, g: AxialBallSet, friction_multiple: float) -> list[Check]:
        rho = friction_multiple * np.arctan(g.friction)
        steepest, flattest = gear.slope_limits(g.slope1_rad, g.sense, g.cam_held, rho)
        return [
            Check("jamming", np.degrees(g.slope1_rad), np.degrees(steepest), "deg", "inner_cam"),
            Check("jamming", np.degrees(g.slope3_rad), np.degrees(flattest), "deg", "outer_cam", True),
        ]

    def form_checks(self, g: AxialBallSet) -> list[Check]:
        periods, radius_mm = np.maximum(g.z1, g.z3), g.radius_mm
        slope = grooves.mean_slope if np.all(g.profile == "helical") else grooves.steepest_slope
        crest = grooves.crest_share(
            periods, radius_mm, g.ball_diameter_mm, slope(periods, g.amplitude_mm / radius_mm)
        )
        return [
            *self._jamming_checks(g, grooved.STARTING_FRICTION),
            Check("ball_phases", gear.phases(g.z1, g.slots), FEWEST_PHASES, at_least=True),
            _bar_check(radius_mm, g.slots, g.ball_diameter_mm),
            Check("crest_share", crest, grooved.LARGEST_CREST_SHARE),
        ]

    def at_speed(self, g: AxialBallSet, speed_rpm: Floats) -> AxialBallMotion:
        separator_rpm = g.cam_held * speed_rpm / np.where(g.reverses, -g.ratio, g.ratio)
        relative_m_s = rim_speed_m_s(2 * g.radius_mm, np.abs(speed_rpm - separator_rpm))
        inner_m_s, slot_m_s, outer_m_s = gear.ball_speeds_m_s(relative_m_s, g.slope1_rad, g.slope3_rad)
        return AxialBallMotion(
            mesh_efficiency=self.mesh_efficiency(g, speed_rpm),
            relative_speed_m_s=relative_m_s,
            inner_groove_speed_m_s=inner_m_s,
            slot_speed_m_s=slot_m_s,
            outer_groove_speed_m_s=outer_m_s,
            sliding_speed_m_s=np.maximum(inner_m_s, outer_m_s),
        )

    def under_load(self, g: AxialBallSet, s: AxialBallMotion, load: Load) -> AxialBallStresses:
        ball_mm, friction = g.ball_diameter_mm, g.friction
        shares = gear.wedges(g.slope1_rad, g.slope3_rad, g.sense, friction)
        tangential_n = tangential_force_n(load.torque_out_nm, 2 * g.radius_mm)
        push_n = tangential_n / (g.slots * gear.output_share(shares, g.sense, g.cam_held))
        inner_n = gear.groove_force_n(push_n, shares.inner_tangent, friction)
        outer_n = gear.groove_force_n(push_n * shares.outer_share, shares.outer_tangent, friction)
        slot_n = push_n * np.abs(shares.slot_share)
        inner_mpa, outer_mpa = self.contact_mpa(inner_n, ball_mm), self.contact_mpa(outer_n, ball_mm)
        slot_mpa = self.contact_mpa(slot_n, ball_mm, flat=True)
        length_mm, thickness_mm = 2 * g.amplitude_mm + ball_mm, SEPARATOR_WALL * ball_mm
        width_mm = _pitch_mm(g.radius_mm, g.slots) - ball_mm
        bar_mpa = gear.bar_stress_mpa(self.load_factor * slot_n, length_mm, width_mm, thickness_mm)
        steel = grooved.stresses((inner_mpa, slot_mpa, outer_mpa), bar_mpa, 2 * g.radius_mm - ball_mm)
        return AxialBallStresses(
            **steel.columns(),
            **shares._asdict(),
            tangential_force_n=tangential_n,
            ball_axial_force_n=push_n,
            inner_cam_force_n=inner_n,
            separator_force_n=slot_n,
            outer_cam_force_n=outer_n,
            inner_cam_contact_mpa=inner_mpa,
            separator_contact_mpa=slot_mpa,
            outer_cam_contact_mpa=outer_mpa,
            bar_length_mm=length_mm,
            bar_width_mm=width_mm,
            bar_thickness_mm=thickness_mm,
        )

    def checks(
        self, g: AxialBallSet, s: AxialBallMotion, load: Load, v: AxialBallStresses, peak: Floats
    ) -> list[Check]:
        contacts_mpa = {
            "inner_cam": v.inner_cam_contact_mpa,
            "separator": v.separator_contact_mpa,
            "outer_cam": v.outer_cam_contact_mpa,
        }
        return [
            *self.steel_checks(contacts_mpa, "separator", s, v, peak),
            Check("groove_root", v.root_mm, load.shaft_in_mm, "mm", at_least=True),
        ]

    def summary(
        self, g: AxialBallSet, s: AxialBallMotion, v: AxialBallStresses, checks: list[Check]
    ) -> ColumnDict:
        return super().summary(g, s, v, checks) | {
            "signed_ratio": gear.signed_ratio(g.z1, g.z3, g.sense, g.cam_held),
            "slope1_deg": np.degrees(g.slope1_rad),
            "slope3_deg": np.degrees(g.slope3_rad),
            "friction_angle_deg": np.degrees(np.arctan(g.friction)),
            "flat_contact_factor": grooves.contact_factor(np.inf),
        }

    def size_class(self, g: AxialBallSet) -> Array:
        return grooved.size_class(g.radius_mm)

    def _sleeves(self, g: AxialBallSet) -> list[Body]:
        ball_mm, pitch_mm, stroke_mm = g.ball_diameter_mm, 2 * g.radius_mm, 2 * g.amplitude_mm
        wall_mm, lip_mm = SEPARATOR_WALL * ball_mm, (SEPARATOR_WALL + 2 * SLEEVE_GAP) * ball_mm
        margins_mm = 2 * CAM_MARGIN * ball_mm
        width_mm, separator_mm = stroke_mm + margins_mm, stroke_mm + (1 + 2 * END_RING) * ball_mm
        outer = Body("outer_cam", "x", pitch_mm + margins_mm, width_mm, root_mm=pitch_mm + ball_mm)
        return [
            Body("inner_cam", "x", pitch_mm - lip_mm, width_mm, root_mm=pitch_mm - ball_mm),
            Body("separator", "x", pitch_mm + wall_mm, separator_mm, bore_mm=pitch_mm - wall_mm),
            outer._replace(bore_mm=pitch_mm + lip_mm),
        ]

    def bodies(self, g: AxialBallSet) -> list[Body]:
        inner, separator, outer = self._sleeves(g)
        swept_mm = outer.diameter_mm + np.where(g.cam_held, 0.0, 2 * RUNNING_GAP_MM)
        return [inner, separator, outer._replace(diameter_mm=swept_mm)]

    def drawing(self, g: AxialBallSet) -> list[Body]:
        wave = np.cos(g.z1 * np.linspace(0, 2 * np.pi, int(np.max(g.slots)), endpoint=False))
        offsets_mm = g.amplitude_mm * np.where(g.profile == "helical", 2 / np.pi * np.arcsin(wave), wave)
        balls = grooved.ball_row("ball", g.ball_diameter_mm, g.radius_mm, offsets_mm)
        return [*reversed(self._sleeves(g)), *balls]

    def parts(self, g: AxialBallSet) -> list[Part]:
        inner, separator, outer = self._sleeves(g)
        ball_mm = g.ball_diameter_mm
        return [
            grooved.grooved_part(inner, g.z1, g.radius_mm),
            grooved.hardened("separator", grooved.metal_l(separator))._replace(
                teeth=g.slots, diameter_mm=separator.diameter_mm, width_mm=separator.length_mm
            ),
            grooved.grooved_part(outer, g.z3, g.radius_mm),
            grooved.hardened("ball", np.pi / 6e6 * ball_mm**3)._replace(pieces=g.slots, diameter_mm=ball_mm),
        ]


def _pitch_mm(radius_mm: Floats, slots: Floats) -> Floats:
    """From slot to slot, along the separator's middle circle."""
    return 2 * np.pi * radius_mm / slots


def _bar_check(radius_mm: Floats, slots: Floats, ball_mm: Floats) -> Check:
    width_mm = _pitch_mm(radius_mm, slots) - ball_mm
    return Check("bar_width", width_mm, THINNEST_BAR * ball_mm, "mm", at_least=True)


def _margin(check: Check) -> float:
    return float(check.value - check.limit if check.at_least else check.limit - check.value)
