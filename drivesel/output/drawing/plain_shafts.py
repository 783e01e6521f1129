"""Shafts that are sized by torsion alone, of which the layout fixes only the axis and the diameter."""

from __future__ import annotations

from drivesel.api.drive import Drive
from drivesel.members.shapes import AXES, Body
from drivesel.output.drawing.solids import SAME_PLACE_MM, along, cylinder, is_on, span_mm
from drivesel.output.housing import Housing
from drivesel.trains.torsion_shafts import SHAFT_END_DIAMETERS


def plain_shafts(drive: Drive, housing: Housing) -> list[Body]:
    """Each runs from wall to wall, and the outer two stand out.

    In a coaxial stage the input stops at the middle, and the output starts in a solid beyond it, or at the
    stage's end.
    """
    stages, last = drive.gearbox.stages, len(drive.shafts) - 1
    shafts = []
    for number, (shaft, diameter_mm) in enumerate(drive.shafts):
        walls_mm = housing.outside_mm[AXES.index(shaft.axis)]
        low_mm, high_mm = walls_mm[0] + housing.wall_mm / 2, walls_mm[1] - housing.wall_mm / 2
        end_mm = SHAFT_END_DIAMETERS * diameter_mm
        if number == 0:
            low_mm = walls_mm[0]
            shafts.append(cylinder("shaft", shaft, diameter_mm, (low_mm - end_mm, low_mm)))
        if number == last:
            high_mm = walls_mm[1]
            shafts.append(cylinder("shaft", shaft, diameter_mm, (high_mm, high_mm + end_mm)))
        if number > 0 and stages[number - 1].axes == "coaxial":
            bodies = drive.bodies[number - 1]
            stage_mm = span_mm(bodies, shaft.axis)
            solids_mm = [along(b.centre_mm, shaft.axis) for b in bodies if is_on(shaft, b) and not b.bore_mm]
            beyond_mm = [mm for mm in solids_mm if mm > sum(stage_mm) / 2 + SAME_PLACE_MM]
            low_mm = max(beyond_mm, default=stage_mm[1])
        if number < last and stages[number].axes == "coaxial":
            high_mm = sum(span_mm(drive.bodies[number], shaft.axis)) / 2
        shafts.append(cylinder("shaft", shaft, diameter_mm, (low_mm, high_mm)))
    return shafts
