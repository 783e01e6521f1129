"""The members of a train. A new kind of gear stage is a module with a `Stage` subclass, and a line here."""

from __future__ import annotations

from importlib import import_module
from typing import NamedTuple

from drivesel.members.base import AnyStage


class Kind(NamedTuple):
    """Where a kind's class is, and the axes of its two shafts in its own frame."""

    home: str
    input_axis: str = "x"
    output_axis: str = "x"


KINDS = {
    "cylindrical": Kind("cylindrical.CylindricalStage", "y", "y"),
    "worm": Kind("worm.WormStage", "x", "y"),
    "planetary": Kind("planetary.PlanetaryStage"),
    "spherical-roller": Kind("spherical_roller.SphericalRollerStage"),
    "axial-ball": Kind("axial_ball.AxialBallStage"),
    "worm-spiroid": Kind("worm_spiroid.WormSpiroidStage"),
}


def stage_class(kind: str) -> type[AnyStage]:
    """The class that implements a kind of stage by the course books."""
    return class_at(KINDS[kind].home)


def class_at(home: str) -> type[AnyStage]:
    """A class by its module and name. The module is imported only when a scheme needs it."""
    module, name = home.split(".")
    return getattr(import_module(f"{__name__}.{module}"), name)
