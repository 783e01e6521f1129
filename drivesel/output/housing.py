"""The housing of one drive in the frame of its bodies, and the oil in it."""

from __future__ import annotations

import math
from typing import NamedTuple

from drivesel.api.drive import Drive
from drivesel.trains.housing import SIDES

DIP_MM = 10.0  # assumed: how far the oil stands above the higher of the stages' lowest root circles


class Housing(NamedTuple):
    """``inside_mm`` is where the inner walls stand along x, y and z; ``roots_mm`` and ``oil_mm`` are heights.

    Each stage has a root: the lowest point of its root circles. The lowest and the highest differ by
    the immersion difference.
    """

    inside_mm: tuple[tuple[float, float], ...]
    wall_mm: float
    roots_mm: tuple[float, ...]
    oil_mm: float
    is_round: bool  # about x

    @classmethod
    def of(cls, drive: Drive) -> Housing:
        box = drive.values
        lows_mm = (
            box["x_low_mm"] - box["clearance_mm"],
            box["y_low_mm"] - box["side_gap_mm"],
            box["z_low_mm"] - box["floor_gap_mm"],
        )
        inside_mm = tuple(
            (low, low + box[side] - 2 * box["wall_mm"]) for low, side in zip(lows_mm, SIDES, strict=True)
        )
        roots_mm = drive.lowest_roots_mm
        is_round = drive.gearbox.scheme.coaxial and drive.gearbox.snug
        return cls(inside_mm, box["wall_mm"], roots_mm, max(roots_mm) + DIP_MM, is_round)

    @property
    def outside_mm(self) -> tuple[tuple[float, float], ...]:
        return tuple((low - self.wall_mm, high + self.wall_mm) for low, high in self.inside_mm)

    @property
    def oil_level_mm(self) -> float:
        """The oil's depth over the floor."""
        return self.oil_mm - self.inside_mm[2][0]

    @property
    def oil_volume_l(self) -> float:
        """The whole bath, with the gears that dip into it: more than it will take."""
        length_mm, width_mm, _ = (high - low for low, high in self.inside_mm)
        if not self.is_round:
            return length_mm * width_mm * self.oil_level_mm / 1e6
        angle = 2 * math.acos(max(1 - 2 * self.oil_level_mm / width_mm, -1))  # that the bath's surface spans
        return length_mm * width_mm**2 / 8 * (angle - math.sin(angle)) / 1e6
