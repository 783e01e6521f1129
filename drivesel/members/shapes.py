"""What a stage is made of, and the room that it takes."""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias

AXES = "xyz"  # length, width, height
WHEEL_FILL = 0.7  # assumed: a wheel with a web fills this share of its pitch cylinder

# An array where a shape stands for many variants; a plain value in one drive; None where it does not apply.
Amount: TypeAlias = Any
Point: TypeAlias = tuple[Amount, Amount, Amount]


class Body(NamedTuple):
    """A cylinder along one axis. ``root_mm`` is the root circle of its teeth, if it has any."""

    name: str
    axis: str
    diameter_mm: Amount
    length_mm: Amount
    centre_mm: Point = (0.0, 0.0, 0.0)
    root_mm: Amount = None
    bore_mm: Amount = 0.0


class Shaft(NamedTuple):
    """A shaft's direction, and a point on its axis."""

    axis: str
    through_mm: Point = (0.0, 0.0, 0.0)


class Toothing(NamedTuple):
    """A gear as its shaft sees it. The forces are nominal, and without their signs."""

    name: str
    radius_mm: Amount  # at which it meshes
    width_mm: Amount
    root_mm: Amount
    tangential_n: Amount = 0.0
    radial_n: Amount = 0.0
    axial_n: Amount = 0.0
    largest_bore_mm: Amount = None  # of a wheel


class Part(NamedTuple):
    """A line of the parts list. Mass and gear volume are those of one piece.

    ``price_item`` and ``making`` are rows of the prices table: for a kilogram, and for a piece.
    ``oversize_blank`` says where the part is too large for its steel to harden through.
    """

    name: str
    material: str
    price_item: str
    mass_kg: Amount
    volume_l: Amount = 0.0
    pieces: Amount = 1
    hardness: str = ""
    module_mm: Amount = None
    teeth: Amount = None
    diameter_mm: Amount = None
    width_mm: Amount = None
    oversize_blank: Amount = False
    making: str = "piece_machined"
