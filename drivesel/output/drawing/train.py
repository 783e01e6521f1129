"""The motor, the belt and the chain around a gearbox."""

from __future__ import annotations

from drivesel.api.drive import Drive
from drivesel.output.drawing.solids import Machine


def train(drive: Drive, box: Machine) -> Machine | None:
    return None
