"""Shafts that are sized by torsion alone."""

from __future__ import annotations

from collections.abc import Sequence

from drivesel.mechanics import housing
from drivesel.mechanics.arrays import Floats
from drivesel.members.shapes import AXES
from drivesel.trains.flow import Running
from drivesel.trains.housing import Walls
from drivesel.trains.scheme import Scheme

SHAFT_END_DIAMETERS = 2.0  # assumed: how far the input and output shafts stand out


def shafts_mass_kg(scheme: Scheme, running: Sequence[Running], walls: Walls) -> Floats:
    """Each shaft spans the housing; shafts on one axis share that span. The outer two stand out."""
    axes = [*(slot.input_axis for slot in scheme.slots), scheme.slots[-1].output_axis]
    diameters_mm = [*(run.load.shaft_in_mm for run in running), running[-1].load.shaft_out_mm]
    share = 1 / len(axes) if all(run.stage.axes == "coaxial" for run in running) else 1.0
    volume_l: Floats = 0.0
    for number, (axis, diameter_mm) in enumerate(zip(axes, diameters_mm, strict=True)):
        length_mm = share * walls.sides_mm[AXES.index(axis)]
        if number in (0, len(running)):
            length_mm = length_mm + SHAFT_END_DIAMETERS * diameter_mm
        volume_l = volume_l + housing.cylinder_volume_l(diameter_mm, length_mm)
    return housing.STEEL_KG_L * volume_l
