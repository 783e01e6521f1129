"""How far each shaft runs. The layout fixes only its axis and its diameter."""

from __future__ import annotations

import math
from collections.abc import Sequence

from drivesel.api.drive import Drive
from drivesel.members.shapes import AXES, Body, Shaft
from drivesel.output.housing import Housing
from drivesel.trains.layout import extent_mm
from drivesel.trains.torsion_shafts import SHAFT_END_DIAMETERS

SAME_PLACE_MM = 1e-6


def _gap_mm(shaft: Shaft, body: Body) -> float:
    """From the shaft's endless axis to the body's surface; zero or less if it runs through."""
    offsets = {
        axis: abs(through - centre)
        for axis, through, centre in zip(AXES, shaft.through_mm, body.centre_mm, strict=True)
        if axis != shaft.axis
    }
    if body.axis == shaft.axis:
        return math.hypot(*offsets.values()) - body.diameter_mm / 2
    halves = {axis: (body.length_mm if axis == body.axis else body.diameter_mm) / 2 for axis in offsets}
    return math.hypot(*(max(offsets[axis] - halves[axis], 0) for axis in offsets))


def _carries(shaft: Shaft, body: Body) -> bool:
    return body.axis == shaft.axis and _gap_mm(shaft, body) + body.diameter_mm / 2 < SAME_PLACE_MM


def _coaxial_end_mm(shaft: Shaft, bodies: Sequence[Body], output: bool) -> float:
    """The input runs to a coaxial stage's middle; the output starts in a solid beyond it, or at its end."""
    along = AXES.index(shaft.axis)
    solids_mm = [body.centre_mm[along] for body in bodies if _carries(shaft, body) and not body.bore_mm]
    low_mm, high_mm = extent_mm(bodies, shaft.axis)
    middle_mm = (low_mm + high_mm) / 2
    beyond_mm = [place_mm for place_mm in solids_mm if place_mm > middle_mm + SAME_PLACE_MM]
    return float(max(beyond_mm, default=high_mm) if output else middle_mm)


def shaft_bodies(drive: Drive, housing: Housing) -> tuple[list[Body], bool]:
    """The shafts as cylinders, input first; and whether one had to stop short of a wall.

    A shaft runs from wall to wall, and the outer two stand out. One that would meet a gear of another
    shaft stops at its own stage.
    """
    stages, last = drive.gearbox.stages, len(drive.shafts) - 1
    shafts, stopped = [], False
    for number, (shaft, diameter_mm) in enumerate(drive.shafts):
        along = AXES.index(shaft.axis)
        low_mm, high_mm = housing.outside_mm[along]
        low_mm += -SHAFT_END_DIAMETERS * diameter_mm if number == 0 else housing.wall_mm / 2
        high_mm -= -SHAFT_END_DIAMETERS * diameter_mm if number == last else housing.wall_mm / 2
        if number > 0 and stages[number - 1].axes == "coaxial":
            low_mm = _coaxial_end_mm(shaft, drive.bodies[number - 1], output=True)
        if number < last and stages[number].axes == "coaxial":
            high_mm = _coaxial_end_mm(shaft, drive.bodies[number], output=False)
        elif number == 0 and last > 1:
            in_the_way = (b for b in drive.bodies[1] if not _carries(shaft, b))
            if stopped := any(_gap_mm(shaft, body) < diameter_mm / 2 for body in in_the_way):
                high_mm = float(extent_mm(drive.bodies[0], shaft.axis)[1])
        x, y, z = ((low_mm + high_mm) / 2 if n == along else mm for n, mm in enumerate(shaft.through_mm))
        shafts.append(Body("shaft", shaft.axis, diameter_mm, high_mm - low_mm, (x, y, z)))
    return shafts, stopped
