"""Kinematics of the axial ball gear as a differential, and as a reversing gear."""

from __future__ import annotations

from typing import NamedTuple

from drivesel.inputs.requirements.validation import KeyFault, Model, Number, at_key, validate
from drivesel.mechanics import axial_ball
from drivesel.members.axial_ball import Periods, Slots, require_slots
from drivesel.messages import Message


class DifferentialSpeeds(NamedTuple):
    """Speeds of the three sleeves. Those of one sign turn the same way."""

    inner_cam_rpm: float
    separator_rpm: float
    outer_cam_rpm: float


class ReversingGear(NamedTuple):
    """The separator's two rows of slots, and the signed ratio while each row's outer cam is braked."""

    forward_slots: int
    forward_ratio: float
    reverse_slots: int
    reverse_ratio: float


class _Differential(Model):
    z1: Periods
    z3: Periods
    slots: Slots
    inner_cam_rpm: Number | None = None
    separator_rpm: Number | None = None
    outer_cam_rpm: Number | None = None


class _Reversing(Model):
    z1: Periods
    z3: Periods
    reverse_z3: Periods | None = None


def ball_differential(
    z1: int,
    z3: int,
    slots: int,
    *,
    inner_cam_rpm: float | None = None,
    separator_rpm: float | None = None,
    outer_cam_rpm: float | None = None,
) -> DifferentialSpeeds:
    """All three speeds of an axial ball gear from any two: Z1 (n1 − n2) = ∓Z3 (n3 − n2).

    The minus holds for ``slots`` = z3 + z1, and the plus for z3 − z1. Bad input raises InputError.

    >>> ball_differential(1, 6, 7, inner_cam_rpm=1400, outer_cam_rpm=-70)
    DifferentialSpeeds(inner_cam_rpm=1400.0, separator_rpm=140.0, outer_cam_rpm=-70.0)
    """
    source, names = "ball_differential", DifferentialSpeeds._fields
    speeds = dict(zip(names, (inner_cam_rpm, separator_rpm, outer_cam_rpm), strict=True))
    stated = {name: rpm for name, rpm in speeds.items() if rpm is not None}
    gear = validate(_Differential, {"z1": z1, "z3": z3, "slots": slots} | stated, source)
    try:
        require_slots(gear.z1, gear.z3, gear.slots)
    except KeyFault as fault:
        raise at_key(source, fault.key, fault.message) from None
    if len(stated) != 2:
        raise at_key(source, "", Message("axial_ball.two_speeds", names=names, given=len(stated)))
    weights = axial_ball.speed_weights(gear.z1, gear.z3, axial_ball.sense(gear.z3, gear.slots))
    weight = dict(zip(names, map(float, weights), strict=True))
    known = {name: getattr(gear, name) for name in stated}
    balance = sum(weight[name] * rpm for name, rpm in known.items())
    return DifferentialSpeeds(*(known.get(name, 0.0 - balance / weight[name]) for name in names))


def ball_reversing_gear(z1: int, z3: int, *, reverse_z3: int | None = None) -> ReversingGear:
    """One inner cam and one separator with two rows of balls, under two outer cams that are braked in turn.

    The forward row has z3 + z1 slots and the reverse row z3 − z1. ``reverse_z3`` gives the second outer cam
    other periods: with z3 + 2 z1 the output turns equally fast both ways. Bad input raises InputError.

    >>> ball_reversing_gear(1, 6)
    ReversingGear(forward_slots=7, forward_ratio=7.0, reverse_slots=5, reverse_ratio=-5.0)
    """
    source = "ball_reversing_gear"
    stated = {"z1": z1, "z3": z3} | ({} if reverse_z3 is None else {"reverse_z3": reverse_z3})
    gear = validate(_Reversing, stated, source)
    second = gear.reverse_z3 or gear.z3
    if second <= gear.z1:
        key = "z3" if reverse_z3 is None else "reverse_z3"
        raise at_key(source, key, Message("axial_ball.no_reverse_row", z1=gear.z1))
    forward = float(axial_ball.signed_ratio(gear.z1, gear.z3, 1, cam_held=True))
    reverse = float(axial_ball.signed_ratio(gear.z1, second, -1, cam_held=True))
    return ReversingGear(gear.z3 + gear.z1, forward, second - gear.z1, reverse)
