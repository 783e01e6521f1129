"""The kinds of stage. A new kind is a module with a `Stage` subclass, and a line here."""

from __future__ import annotations

from importlib import import_module

from drivesel.members.base import Stage

# A module is imported only when a scheme needs it.
KINDS = {
    "cylindrical": "cylindrical.CylindricalStage",
    "worm": "worm.WormStage",
    "planetary": "planetary.PlanetaryStage",
    "spherical-roller": "spherical_roller.SphericalRollerStage",
    "axial-ball": "axial_ball.AxialBallStage",
    "worm-spiroid": "worm_spiroid.WormSpiroidStage",
}


def stage_class(kind: str) -> type[Stage]:
    """The class that implements a kind of stage."""
    module, name = KINDS[kind].split(".")
    return getattr(import_module(f"{__name__}.{module}"), name)
