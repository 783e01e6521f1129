"""What a stage is made of, and the room that it takes."""

from __future__ import annotations

from typing import Any, NamedTuple

AXES = "xyz"  # length, width, height
WHEEL_FILL = 0.7  # assumed: a wheel with a web fills this share of its pitch cylinder


class Body(NamedTuple):
    """A cylinder along one axis. ``root_mm`` is the root circle of its teeth, if it has any."""

    name: str
    axis: str
    diameter_mm: Any
    length_mm: Any
    centre_mm: tuple[Any, Any, Any] = (0.0, 0.0, 0.0)
    root_mm: Any = None
    bore_mm: Any = 0.0


class Shaft(NamedTuple):
    """A shaft's direction, and a point on its axis."""

    axis: str
    through_mm: tuple[Any, Any, Any] = (0.0, 0.0, 0.0)


class Part(NamedTuple):
    """A line of the parts list. Mass and gear volume are those of one piece.

    ``price_item`` is a row of the prices table. ``oversize_blank`` says where the part is too large
    for its steel to harden through.
    """

    name: str
    material: str
    price_item: str
    mass_kg: Any
    volume_l: Any = 0.0
    pieces: Any = 1
    hardness: str = ""
    module_mm: Any = None
    teeth: Any = None
    diameter_mm: Any = None
    width_mm: Any = None
    oversize_blank: Any = False
