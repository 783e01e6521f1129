"""A scheme: a tuple of slots, each for one gear stage, that can be joined shaft to shaft."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from drivesel.members import KINDS
from drivesel.members.setting import Position
from drivesel.members.shapes import AXES


@dataclass(frozen=True)
class Slot:
    """A stage's kind, and how it stands in the gearbox.

    ``turn`` says where the stage's own x, y and z come to point; a capital letter is the negative way.
    Along the shaft that they share, a stage follows the one before it; a ``folded`` one goes back instead.
    """

    kind: str
    turn: str = AXES
    folded: bool = False

    def axis(self, own_axis: str) -> str:
        """The gearbox's axis along which one of the stage's own comes to lie."""
        return self.turn[AXES.index(own_axis)].lower()

    @property
    def input_axis(self) -> str:
        return self.axis(KINDS[self.kind].input_axis)

    @property
    def output_axis(self) -> str:
        return self.axis(KINDS[self.kind].output_axis)


@dataclass(frozen=True)
class Scheme:
    """Slots from the input to the output. Raises ValueError if they cannot be joined.

    ``code`` begins the id of each drive. ``steels`` are the course books' choice for its gears. A ``coarse``
    scheme searches each kind's coarse grid.
    """

    name: str
    code: str
    slots: tuple[Slot, ...]
    steels: tuple[str, ...] = ()
    coarse: bool = False
    research: bool = False

    def __post_init__(self) -> None:
        if not self.slots or self.slots[0].folded:
            raise ValueError(f"{self.name}: a scheme begins with a slot that is not folded")
        for number, slot in enumerate(self.slots, 1):
            if slot.kind not in KINDS:
                raise ValueError(f"{self.name}: stage {number} is of an unknown kind, {slot.kind!r}")
            if sorted(slot.turn.lower()) != list(AXES):
                raise ValueError(f"{self.name}: the turn of stage {number} must name x, y and z once each")
        for number, (driving, driven) in enumerate(pairwise(self.slots), 1):
            if driving.output_axis != driven.input_axis:
                raise ValueError(
                    f"{self.name}: stage {number} drives a shaft along {driving.output_axis}, but stage "
                    f"{number + 1} takes one along {driven.input_axis}"
                )

    @property
    def kinds(self) -> tuple[str, ...]:
        return tuple(slot.kind for slot in self.slots)

    @property
    def coaxial(self) -> bool:
        """Whether all its shafts are on one axis, so that its housing is round."""
        return all(KINDS[kind].input_axis == KINDS[kind].output_axis == "x" for kind in self.kinds)

    @property
    def positions(self) -> tuple[Position, ...]:
        """Each stage's position, on which its bearings and its widths depend."""
        middles: list[Position] = ["middle" for _ in self.slots[2:]]
        return ("fast", *middles, "slow") if self.slots[1:] else ("single",)
