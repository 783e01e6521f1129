"""The shafts of a train in their places: what each carries, where its bearings stand, and their room."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import bearings
from drivesel.mechanics.arrays import Floats
from drivesel.members.bearing_tables import PartsDuty
from drivesel.members.shapes import AXES, Point, Toothing
from drivesel.members.worm import WormPair, WormStage
from drivesel.table import Table
from drivesel.trains import layout
from drivesel.trains.clearance import SHAFT_CLEARANCE_MM, shaft_names
from drivesel.trains.ends import Ends
from drivesel.trains.flow import Flow, Running
from drivesel.trains.heat import Heat
from drivesel.trains.housing import Walls
from drivesel.trains.scheme import Scheme
from drivesel.trains.shafts import Gear, Shaft, ShaftSteel, first_sizes, usual_overhung_load_n

BEARING_GAP_MM = 3.0  # assumed: the least from a worm's bearing to a wheel's face or hub
# In a stage's own frame, the way from its input shaft to its output shaft.
TOWARDS_OUTPUT: dict[str, Point] = {"parallel": (1.0, 0.0, 0.0), "crossed": (0.0, 0.0, 1.0)}


class Boxed(Table):
    """Drives as far as their walls and their heat, neither of which depends on the bearings."""

    ends: Ends
    stages: tuple[Running, ...]
    flow: Flow
    placed: tuple[layout.Placed, ...]
    walls: Walls
    heat: Heat


class Frame(NamedTuple):
    """A shaft's axis. Its gears' places start at ``face_mm``, and ``way`` leads from A to B."""

    axis: str
    through_mm: Point
    face_mm: Floats
    way: int


class ShaftRules:
    """What the requirements ask of the shafts of one scheme."""

    def __init__(self, scheme: Scheme, requirements: Requirements, catalog: Catalog) -> None:
        self.scheme, self.service, self.catalog = scheme, requirements.service, catalog
        self.duty = PartsDuty.of(requirements.service, catalog)
        self.names = shaft_names(len(scheme.slots) + 1)

    def life_h(self, *kinds: str) -> float:
        """That of bearings in stages of these kinds."""
        return self.service.bearing_life_h or bearings.required_life_h(
            self.service.life_h, worm="worm" in kinds
        )

    def input_load_n(self, ends: Ends, torque_nm: Floats) -> Floats:
        """A belt's pull; else the customary load, but none under the flanged motor of a planetary gearbox."""
        if ends.input_pull_n is not None:
            return ends.input_pull_n
        return 0.0 if self.scheme.coaxial else usual_overhung_load_n(torque_nm, "any", self.catalog)

    def output_load_n(self, ends: Ends) -> Floats:
        """A chain's pull and the stated load together; without either, the customary load."""
        stated_n, kinds = self.service.overhung_load_n, self.scheme.kinds
        if ends.output_pull_n is not None:
            return ends.output_pull_n + (stated_n or 0.0)
        if stated_n is not None:
            return stated_n
        rows: dict[tuple[str, ...], str] = {("cylindrical",): "one_stage_helical", ("worm",): "worm"}
        row = "planetary" if self.scheme.coaxial else rows.get(kinds, "two_stage_helical_or_mixed")
        return usual_overhung_load_n(ends.torque_nm, row, self.catalog)

    def floats(self, number: int) -> bool:
        """Whether this shaft, counted from 0, is a carrier that floats in the next stage's sun."""
        return self.scheme.coaxial and 0 < number < len(self.scheme.slots)


class Mounting:
    """Describes each shaft of some drives. Shafts and stages count from 0: shaft n drives stage n."""

    def __init__(self, rules: ShaftRules, drives: Boxed) -> None:
        self.rules, self.drives, self.runs, self.slots = rules, drives, drives.stages, rules.scheme.slots
        self.placements = layout.placements(drives.placed)
        self.toothings = [run.stage.toothings(run.g, run.v) for run in self.runs]
        self.last = len(self.runs)

    def _centre_mm(self, stage: int, axis: str) -> Floats:
        """Along either shaft of a stage, its gear is centred on the stage's own origin."""
        return self.placements[stage].shift_mm[AXES.index(axis)]

    def _angle_deg(self, number: int) -> float:
        """Between the two meshes of a middle shaft."""
        back, ahead = (
            layout.Placement(self.slots[n].turn).point(TOWARDS_OUTPUT[self.runs[n].stage.axes])
            for n in (number - 1, number)
        )
        return float(np.round(np.degrees(np.arccos(-np.dot(back, ahead)))))

    def _gear(self, stage: int, driving: bool, frame: Frame, overhung: bool = False) -> Gear:
        """The two axial forces on a middle shaft are taken to oppose each other."""
        teeth: Toothing = self.toothings[stage][not driving]
        place_mm = (self._centre_mm(stage, frame.axis) - frame.face_mm) * (
            -frame.way if overhung else frame.way
        )
        opposed = driving and stage > 0 and not self.rules.scheme.coaxial
        return Gear(
            part=teeth.name,
            fixing="worm" if teeth.name == "worm" else "cut" if driving else "keyed",
            place_mm=place_mm,
            width_mm=teeth.width_mm if driving else self.drives.placed[stage].hub_mm,
            overhung=overhung,
            radius_mm=teeth.radius_mm,
            angle_deg=self._angle_deg(stage) if opposed else 0.0,
            tangential_n=-teeth.tangential_n if driving else teeth.tangential_n,
            radial_n=teeth.radial_n,
            axial_n=-teeth.axial_n if opposed else teeth.axial_n,
            root_mm=teeth.root_mm,
            largest_bore_mm=np.inf if driving else teeth.largest_bore_mm,
        )

    def _torque_nm(self, number: int) -> Floats:
        return self.runs[0].load.torque_in_nm if not number else self.runs[number - 1].load.torque_out_nm

    def _bare(self, number: int) -> tuple[Shaft, Frame]:
        """Without its arrangement. The input's end points the negative way, and the output's the positive."""
        rules, drives, stage = self.rules, self.drives, min(number, self.last - 1)
        run, torque_nm, is_output = self.runs[stage], self._torque_nm(number), number == self.last
        axis, through_mm = self.placements[stage].shaft(run.stage.shafts(run.g)[is_output])
        steel = None if is_output else run.stage.shaft_steel
        load_n = 0.0 if number else rules.input_load_n(drives.ends, torque_nm)
        shaft = Shaft(
            name=rules.names[number],
            arrangement="coaxial",
            gears=(),
            speed_rpm=drives.flow.gearbox_output_speed_rpm if is_output else run.speed_rpm,
            torque_nm=torque_nm,
            peak_factor=drives.flow.peak_factor,
            life_h=rules.life_h(*rules.scheme.kinds[max(number - 1, 0) : number + 1]),
            has_end=is_output or not number,
            overhung_load_n=rules.output_load_n(drives.ends) if is_output else load_n,
            steel=ShaftSteel.of(steel) if steel else None,
        )
        return shaft, Frame(axis, through_mm, 0.0, 1 if number else -1)

    def shaft(self, number: int, next_outer_mm: Floats) -> tuple[Shaft, Frame]:
        """``next_outer_mm`` is the size of the bearings on the next, slower shaft, which are chosen first."""
        shaft, frame = self._bare(number)
        kinds = self.rules.scheme.kinds[number:]
        if self.rules.scheme.coaxial:
            return self._coaxial(number, shaft, frame)
        if kinds[:1] == ("worm",):
            return self._worm(number, shaft, frame)
        low_mm, high_mm = self.drives.walls.inside_mm(frame.axis)
        if not number and kinds[1:2] == ("worm",):
            frame = frame._replace(face_mm=low_mm)
            return shaft.replace(arrangement="overhung", gears=(self._gear(0, True, frame, True),)), frame
        frame = frame._replace(face_mm=low_mm if frame.way > 0 else high_mm)
        gears = [self._gear(number - 1, False, frame)] if number else []
        gears += [self._gear(number, True, frame)] if kinds else []
        return shaft.replace(
            arrangement="worm_wheel" if gears[0].part == "worm_wheel" else "walls",
            gears=tuple(gears[::-1] if kinds and self.slots[number].folded else gears),
            inner_mm=high_mm - low_mm,
            wall_mm=self.drives.walls.wall_mm,
            largest_outer_mm=self._room_in_wall_mm(number, next_outer_mm),
        ), frame

    def _room_in_wall_mm(self, number: int, next_outer_mm: Floats) -> Floats:
        """(D1 + D2) / 2 + 5 ≤ aw. The faster shaft is left room for the smallest bearing that it can have."""
        neighbours: list[tuple[Running, Floats]] = [
            (run, next_outer_mm) for run in self.runs[number : number + 1]
        ]
        if number and self.runs[number - 1].stage.axes == "parallel":
            least_mm = first_sizes(self._torque_nm(number - 1), self.rules.duty).outer_mm
            neighbours.append((self.runs[number - 1], least_mm))
        rooms_mm = [
            2 * (run.stage.centre_distance_mm(run.g) - SHAFT_CLEARANCE_MM) - mm for run, mm in neighbours
        ]
        return _least(rooms_mm)

    def _worm(self, number: int, shaft: Shaft, frame: Frame) -> tuple[Shaft, Frame]:
        """Its bearings stand close to its wheel, on either side. A wheel that drives it is overhung."""
        run, walls = self.runs[number], self.drives.walls
        assert isinstance(run.stage, WormStage) and isinstance(run.g, WormPair)
        half_mm, middle_mm = run.stage.bearing_faces_mm(run.g), self._centre_mm(number, frame.axis)
        frame = frame._replace(face_mm=middle_mm - frame.way * half_mm)
        wheel_mm = run.g.outside_diameter_mm / 2 + SHAFT_CLEARANCE_MM
        apart_mm = run.g.centre_distance_mm  # nor may a bearing reach the wheel's axis
        rooms_mm: list[Floats] = [bearings.room_beside_wheel_mm(apart_mm, wheel_mm, half_mm), 2 * apart_mm]
        if self.rules.scheme.kinds[number + 1 : number + 2] == ("cylindrical",):
            axis, beside = self.slots[number].output_axis, self.toothings[number + 1][1]
            apart_mm = self._centre_mm(number + 1, axis) - self._centre_mm(number, axis) - beside.width_mm / 2
            rooms_mm.append(2 * (apart_mm - BEARING_GAP_MM))
        worm = self._gear(number, True, frame)
        shaft = shaft.replace(arrangement="worm", inner_mm=2 * half_mm, largest_outer_mm=_least(rooms_mm))
        if not number:
            wall_mm = middle_mm - half_mm - walls.inside_mm(frame.axis)[0] + walls.wall_mm
            return shaft.replace(gears=(worm,), wall_mm=wall_mm), frame
        wheel = self._gear(number - 1, False, frame, overhung=True)
        width_mm = wheel.place_mm - wheel.width_mm / 2 - BEARING_GAP_MM
        return shaft.replace(gears=(wheel, worm), largest_width_mm=width_mm), frame

    def _coaxial(self, number: int, shaft: Shaft, frame: Frame) -> tuple[Shaft, Frame]:
        """The bearings of the sun and of the last carrier stand in the housing's noses."""
        placed, (low_mm, high_mm) = self.drives.placed, self.drives.walls.inside_mm(frame.axis)
        if number == self.last:
            return shaft, frame._replace(face_mm=high_mm - placed[-1].noses_mm[1])
        if number:  # it floats, and its places start at the joint behind it
            face_mm = self._centre_mm(number, frame.axis) - placed[number].shift_mm[0]
            frame = frame._replace(face_mm=face_mm - layout.STAGE_GAP_MM / 2, way=-1)
        else:
            frame = frame._replace(face_mm=low_mm + placed[0].noses_mm[0])
        return shaft.replace(gears=(self._gear(number, True, frame, overhung=True),)), frame


def _least(rooms_mm: Sequence[Floats]) -> Floats:
    """No room at all counts as a millimetre, so that a margin can be given."""
    return np.maximum(reduce(np.minimum, rooms_mm), 1.0) if rooms_mm else np.inf
