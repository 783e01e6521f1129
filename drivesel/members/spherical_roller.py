"""A spherical roller stage: a crank in, a wobbling satellite with two rows of rollers, a track out."""

from __future__ import annotations

from typing import Annotated

import numpy as np

from drivesel.inputs.requirements.validation import KeyFault, Model, Range
from drivesel.mechanics import grooves
from drivesel.mechanics import spherical_roller as gear
from drivesel.mechanics.arrays import EPSILON, Array, Floats, nearest
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.members import grooved
from drivesel.members.base import Load
from drivesel.members.checks import STRESS_COLUMNS, Check, all_passed
from drivesel.members.design import Length
from drivesel.members.shapes import Body, Part
from drivesel.messages import Message
from drivesel.table import ColumnDict, Table, cross, take

FRICTION = 0.02  # the published value
RATIO_RANGE = (15, 300)  # as published
# All the rest is assumed. First the grid.
PERIODS = np.arange(4.0, 31.0)
TILTS_RAD = np.array([0.05, 0.07, 0.1, 0.14, 0.2, 0.3])
RADIUS_RANGE_MM = (16, 200)
MOST_RADIUS_ROLLERS = 16  # R3 / d: smaller rollers would not share the load within the tracks' errors
# Then proportions, in roller diameters.
ROW_GAPS = (2.0, 3.0)  # R3 − R2 as searched: two overhangs and the satellite between them
LEAST_PITCH = 1.1
SHANK, OVERHANG, ROLLER_LENGTH = 0.8, 0.6, 2.0
GROOVE_DEPTH = 0.4
TRACK_MARGIN = (
    1.0  # from the end of the rollers' swing to the track's face, and from their centres to its back
)
THINNEST_SATELLITE = 0.2
CRANK_RADII = 1.0  # length of the crank with the satellite's bearings, in radii of the inner row
CRANK_FILL = 0.7  # the share of their cylinder that crank, bearings and the satellite's hub fill

Periods = Annotated[int, Range(2, 200, whole=True)]


class SphericalRollerDesign(Model):
    """A spherical roller stage: z2 and r2_mm belong to the output track, z3 and r3_mm to the fixed one."""

    z2: Periods
    z3: Periods
    r2_mm: Length
    r3_mm: Length
    tilt_rad: Annotated[float, Range(0.005, 0.8)]
    roller_diameter_mm: Length
    friction: grooved.Friction = FRICTION


class Tracks(Table):
    z2: Array
    z3: Array
    r2_mm: Array
    r3_mm: Array
    roller_diameter_mm: Array


class RollerKeys(Tracks):
    tilt_rad: Array
    friction: Floats


class RollerSet(RollerKeys, grooved.GroovedGeometry):
    slope2_rad: Array  # mean slopes of the tracks
    slope3_rad: Array
    psi_rad: Array  # the friction angle, with the sign of the ratio


class RollerMotion(grooved.GroovedMotion):
    driven_track_speed_m_s: Array
    fixed_track_speed_m_s: Array


class RollerStresses(grooved.GroovedStresses):
    driven_reaction_n: Array  # these five are those of `mechanics.spherical_roller.RollerForces`
    reduced_reaction_n: Array
    driven_force_n: Array
    fixed_force_n: Array
    axial_force_n: Array
    design_force_n: Array  # on the most loaded roller
    driven_track_contact_mpa: Array
    fixed_track_contact_mpa: Array


class SphericalRollerStage(grooved.GroovedStage[RollerKeys, RollerSet, RollerMotion, RollerStresses]):
    """The search's ``mesh_efficiency`` includes the satellite's bearings. `summary` tells the two apart."""

    kind = "spherical-roller"
    caveat = "spherical_roller.caveat"
    design_model = SphericalRollerDesign
    keys_table = RollerKeys
    identity = ("z2", "z3", "r2_mm", "r3_mm", "tilt_rad", "roller_diameter_mm")
    whole_numbers = ("rollers2", "rollers3")
    shown = (
        *("rollers2", "rollers3", "amplitude2_mm", "amplitude3_mm", "satellite_bearing_efficiency"),
        *("sliding_speed_m_s", "driven_force_n", "fixed_force_n", "axial_force_n", "load_factor"),
        *STRESS_COLUMNS,
    )

    def grid(self) -> RollerKeys:
        pairs = cross({}, z2=PERIODS, z3=PERIODS)
        pairs = take(pairs, pairs["z2"] != pairs["z3"])
        ratio = np.abs(gear.signed_ratio(pairs["z2"], pairs["z3"]))
        pairs = take(pairs, (ratio >= RATIO_RANGE[0]) & (ratio <= RATIO_RANGE[1]))
        sizes = cross(
            {},
            r3_mm=self.sizes(*RADIUS_RANGE_MM),
            roller_diameter_mm=grooved.BALLS_MM,
            gap=np.array(ROW_GAPS),
        )
        roller_mm = sizes["roller_diameter_mm"]
        sizes["r2_mm"] = sizes["r3_mm"] - sizes.pop("gap") * roller_mm
        sizes = take(
            sizes, (sizes["r2_mm"] > roller_mm) & (sizes["r3_mm"] <= MOST_RADIUS_ROLLERS * roller_mm)
        )
        keys = cross(pairs, size=np.arange(len(sizes["r3_mm"])))
        keys |= take(sizes, keys.pop("size"))
        keys = take(keys, all_passed(self._spacing_checks(Tracks(**keys)), len(keys["z2"])))
        return RollerKeys(**cross(keys, tilt_rad=TILTS_RAD), friction=FRICTION)

    def design_keys(self, design: SphericalRollerDesign) -> ColumnDict:
        keys = dict(design)
        if design.z2 == design.z3:
            raise KeyFault("z2", Message("spherical_roller.equal_periods", periods=design.z2))
        for name in ("r2_mm", "r3_mm"):
            if design.roller_diameter_mm >= keys[name]:
                fault = Message("spherical_roller.roller_too_large", key=name, radius=keys[name])
                raise KeyFault("roller_diameter_mm", fault)
        g = self.geometry(RollerKeys(**keys))
        if g.efficiency_at_any_speed < grooved.LEAST_EFFICIENCY:
            slope_deg, friction_deg = np.degrees([np.minimum(g.slope2_rad, g.slope3_rad), abs(g.psi_rad)])
            raise KeyFault(
                "tilt_rad", Message("spherical_roller.jams", slope=slope_deg, friction=friction_deg)
            )
        return keys

    def geometry(self, keys: RollerKeys) -> RollerSet:
        z2, z3, tilt = keys.z2, keys.z3, keys.tilt_rad
        ratio, psi = gear.signed_ratio(z2, z3), gear.friction_angle(keys.friction, z2, z3)
        slope1, slope2, slope3 = (grooves.mean_slope(periods, tilt) for periods in (1, z2, z3))
        efficiency = gear.mesh_efficiency(ratio, slope1, slope2, slope3, psi) * gear.bearing_efficiency(
            slope1
        )
        return RollerSet(
            **keys.columns(),
            ratio=np.abs(ratio),
            nominal_ratio=nearest(self.sizes(1, 1000, 40), np.abs(ratio)),
            reverses=ratio < 0,
            slope2_rad=slope2,
            slope3_rad=slope3,
            psi_rad=psi,
            efficiency_at_any_speed=efficiency,
        )

    def _spacing_checks(self, keys: Tracks) -> list[Check]:
        least_mm = LEAST_PITCH * keys.roller_diameter_mm - EPSILON
        return [
            Check("neighbour_clearance", grooves.pitch_mm(radius_mm, periods + 1), least_mm, "mm", part, True)
            for part, periods, radius_mm in _tracks(keys)
        ]

    def form_checks(self, g: RollerSet) -> list[Check]:
        roller_mm, tilt = g.roller_diameter_mm, g.tilt_rad
        flatter_deg = np.degrees(np.minimum(g.slope2_rad, g.slope3_rad))
        starting_deg = grooved.STARTING_FRICTION * np.degrees(np.abs(g.psi_rad))
        crests = {
            part: grooves.crest_share(periods, radius_mm, roller_mm, grooves.steepest_slope(periods, tilt))
            for part, periods, radius_mm in _tracks(g)
        }
        return [
            Check("jamming", flatter_deg, starting_deg, "deg", at_least=True),
            Check("row_gap", np.abs(g.r3_mm - g.r2_mm), roller_mm - EPSILON, "mm", at_least=True),
            *self._spacing_checks(g),
            *(
                Check("crest_share", share, grooved.LARGEST_CREST_SHARE, part=p)
                for p, share in crests.items()
            ),
        ]

    def at_speed(self, g: RollerSet, speed_rpm: Floats) -> RollerMotion:
        driven_m_s = gear.track_speed_m_s(speed_rpm, g.z3, g.z2, g.r2_mm, g.slope2_rad)
        fixed_m_s = gear.track_speed_m_s(speed_rpm, g.z3, g.z3, g.r3_mm, g.slope3_rad)
        return RollerMotion(
            mesh_efficiency=self.mesh_efficiency(g, speed_rpm),
            driven_track_speed_m_s=driven_m_s,
            fixed_track_speed_m_s=fixed_m_s,
            sliding_speed_m_s=np.maximum(driven_m_s, fixed_m_s),
        )

    def under_load(self, g: RollerSet, s: RollerMotion, load: Load) -> RollerStresses:
        roller_mm = g.roller_diameter_mm
        rows_mm = g.r2_mm * (g.z2 + 1), g.r3_mm * (g.z3 + 1)
        slopes = g.slope2_rad, g.slope3_rad
        forces = gear.roller_forces(load.torque_out_nm, g.tilt_rad, rows_mm, slopes, g.psi_rad)
        driven_mpa = self.contact_mpa(forces.driven_force_n, roller_mm)
        fixed_mpa = self.contact_mpa(forces.fixed_force_n, roller_mm)
        largest_n = self.load_factor * np.maximum(forces.driven_force_n, forces.fixed_force_n)
        shank_mpa = gear.shank_stress_mpa(largest_n, OVERHANG * roller_mm, SHANK * roller_mm)
        root_mm = (2 * np.minimum(g.r2_mm, g.r3_mm) * np.cos(g.tilt_rad)) - roller_mm
        return RollerStresses(
            **grooved.stresses((driven_mpa, fixed_mpa), shank_mpa, root_mm).columns(),
            **forces._asdict(),
            design_force_n=largest_n,
            driven_track_contact_mpa=driven_mpa,
            fixed_track_contact_mpa=fixed_mpa,
        )

    def checks(
        self, g: RollerSet, s: RollerMotion, load: Load, v: RollerStresses, peak: Floats
    ) -> list[Check]:
        contacts_mpa = {"driven_track": v.driven_track_contact_mpa, "fixed_track": v.fixed_track_contact_mpa}
        return [
            *self.steel_checks(contacts_mpa, "roller", s, v, peak),
            Check("groove_root", v.root_mm, load.shaft_out_mm, "mm", at_least=True),
        ]

    def summary(self, g: RollerSet, s: RollerMotion, v: RollerStresses, checks: list[Check]) -> ColumnDict:
        tilt, roller_mm = g.tilt_rad, g.roller_diameter_mm
        ratio, slope1 = gear.signed_ratio(g.z2, g.z3), grooves.mean_slope(1, tilt)
        return super().summary(g, s, v, checks) | {
            "signed_ratio": ratio,
            "rollers2": g.z2 + 1,
            "rollers3": g.z3 + 1,
            "amplitude2_mm": tilt * g.r2_mm,
            "amplitude3_mm": tilt * g.r3_mm,
            "slope1_deg": np.degrees(slope1),
            "slope2_deg": np.degrees(g.slope2_rad),
            "slope3_deg": np.degrees(g.slope3_rad),
            "friction_angle_deg": np.degrees(g.psi_rad),
            "tilt_factor": gear.tilt_factor(tilt),
            "mesh_efficiency": gear.mesh_efficiency(ratio, slope1, g.slope2_rad, g.slope3_rad, g.psi_rad),
            "satellite_bearing_friction": gear.SATELLITE_BEARING_FRICTION,
            "satellite_bearing_efficiency": gear.bearing_efficiency(slope1),
            "shank_mm": SHANK * roller_mm,
            "overhang_mm": OVERHANG * roller_mm,
        }

    def size_class(self, g: RollerSet) -> Array:
        return grooved.size_class(g.r3_mm)

    def _track(self, g: RollerSet, name: str, radius_mm: Floats, outside: Array) -> Body:
        """A ring around its row of rollers, or a solid hub within it."""
        roller_mm = g.roller_diameter_mm
        width_mm = 2 * (radius_mm * np.sin(g.tilt_rad) + TRACK_MARGIN * roller_mm)
        lip_mm = (1 - 2 * GROOVE_DEPTH) * roller_mm
        across_mm = 2 * radius_mm + np.where(outside, 2 * TRACK_MARGIN * roller_mm, -lip_mm)
        root_mm = 2 * radius_mm + np.where(outside, roller_mm, -roller_mm)
        bore_mm = np.where(outside, 2 * radius_mm + lip_mm, 0.0)
        return Body(name, "x", across_mm, width_mm, root_mm=root_mm, bore_mm=bore_mm)

    def bodies(self, g: RollerSet) -> list[Body]:
        """The tracks are centred on the point about which the satellite wobbles; the crank is before them."""
        fixed = self._track(g, "fixed_track", g.r3_mm, g.r3_mm >= g.r2_mm)
        driven = self._track(g, "driven_track", g.r2_mm, g.r3_mm < g.r2_mm)
        inner_mm = np.minimum(g.r2_mm, g.r3_mm)
        length_mm = CRANK_RADII * inner_mm
        place_mm = -(np.maximum(fixed.length_mm, driven.length_mm) + length_mm) / 2
        return [Body("crank", "x", 2 * inner_mm, length_mm, (place_mm, 0.0, 0.0)), fixed, driven]

    def _satellite(self, g: RollerSet) -> Body:
        """The ring that holds the shanks of both rows, untilted."""
        roller_mm, middle_mm = g.roller_diameter_mm, g.r2_mm + g.r3_mm
        wall_mm = np.abs(g.r3_mm - g.r2_mm) - 2 * OVERHANG * roller_mm
        wall_mm = np.maximum(wall_mm, THINNEST_SATELLITE * roller_mm)
        width_mm = 2 * TRACK_MARGIN * roller_mm
        return Body("roller_satellite", "x", middle_mm + wall_mm, width_mm, bore_mm=middle_mm - wall_mm)

    def drawing(self, g: RollerSet) -> list[Body]:
        bodies = [*self.bodies(g), self._satellite(g)]
        for _, periods, radius_mm in _tracks(g):
            angles = np.linspace(0, 2 * np.pi, int(np.max(periods)) + 1, endpoint=False)
            offsets_mm = radius_mm * np.sin(g.tilt_rad) * np.cos(angles)
            bodies += grooved.ball_row("roller", g.roller_diameter_mm, radius_mm, offsets_mm)
        return bodies

    def parts(self, g: RollerSet) -> list[Part]:
        crank, fixed, driven = self.bodies(g)
        roller_mm, satellite = g.roller_diameter_mm, self._satellite(g)
        crank_kg = STEEL_KG_L * CRANK_FILL * grooved.metal_l(crank)
        roller_l = cylinder_volume_l(SHANK * roller_mm, ROLLER_LENGTH * roller_mm)
        return [
            Part(
                "crank",
                "45",
                "shaft_steel",
                crank_kg,
                diameter_mm=crank.diameter_mm,
                width_mm=crank.length_mm,
            ),
            grooved.hardened(satellite.name, grooved.metal_l(satellite))._replace(
                diameter_mm=satellite.diameter_mm
            ),
            grooved.hardened("roller", roller_l)._replace(pieces=g.z2 + g.z3 + 2, diameter_mm=roller_mm),
            grooved.grooved_part(fixed, g.z3, g.r3_mm),
            grooved.grooved_part(driven, g.z2, g.r2_mm),
        ]


def _tracks(keys: Tracks) -> list[tuple[str, Array, Array]]:
    """Each track's name, periods and radius."""
    return [("driven_track", keys.z2, keys.r2_mm), ("fixed_track", keys.z3, keys.r3_mm)]
