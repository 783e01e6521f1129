"""That the gears of one stage pass the shafts, and the gears, of its neighbours."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Floats
from drivesel.members.checks import Check
from drivesel.trains.flow import Running
from drivesel.trains.layout import Placed
from drivesel.trains.scheme import Scheme

SHAFT_CLEARANCE_MM = 5.0


class Passing(NamedTuple):
    """A gear on one shaft, and the largest thing in its plane on a parallel one. Shafts count from 1."""

    shaft: int
    other_shaft: int
    other_name: str
    apart_mm: Floats
    radius_mm: Floats
    other_radius_mm: Floats

    @property
    def check(self) -> Check:
        gap_mm = self.apart_mm - self.radius_mm - self.other_radius_mm
        return Check("shaft_clearance", gap_mm, SHAFT_CLEARANCE_MM, "mm", self.other_name, at_least=True)


def shaft_names(shafts: int) -> list[str]:
    """As parts, from the input."""
    return ["input_shaft", *(f"shaft{number}" for number in range(2, shafts)), "output_shaft"]


def passings(
    scheme: Scheme, running: Sequence[Running], placed: Sequence[Placed], shafts_mm: Sequence[Floats]
) -> Iterator[Passing]:
    """The two gears on each inner shaft, against the parallel shafts on either side.

    ``shafts_mm`` are the shafts' diameters. A folded stage stands in the plane of the stage two before it,
    so there its pinion is in the way too.
    """
    names = shaft_names(len(shafts_mm))
    for n, (driving, driven) in enumerate(pairwise(running)):
        if driven.stage.axes != "parallel":
            continue
        ahead_mm = shafts_mm[n + 2] / 2
        for slot, further in zip(scheme.slots[n + 2 : n + 3], placed[n + 2 :], strict=False):
            ahead_mm = np.maximum(ahead_mm, further.input_radius_mm) if slot.folded else ahead_mm
        apart_mm = driven.stage.centre_distance_mm(driven.g)
        yield Passing(n + 2, n + 3, names[n + 2], apart_mm, placed[n].output_radius_mm, ahead_mm)
        if driving.stage.axes == "parallel":
            apart_mm = driving.stage.centre_distance_mm(driving.g)
            yield Passing(n + 2, n + 1, names[n], apart_mm, placed[n + 1].input_radius_mm, shafts_mm[n] / 2)
