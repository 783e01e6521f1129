"""Speeds, forces and efficiency of the planetary worm-spiroid gear.

Worm 1 turns on the main axis z. A satellite carries the worm wheel 2 and the spiroid worms that mesh with
the fixed face wheel 4 and the output face wheel 5. Its axis passes through O = (aw, 0, 0) along
A = (0, sin Σ, cos Σ). Speeds w are seen from the carrier, with the satellite turning at +1.

The ratio and the balance of forces are published: see docs/methods/worm-spiroid.md. Angles are in radians.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.involute import PRESSURE_ANGLE
from drivesel.mechanics.power import MM_PER_M, rim_speed_m_s

Vector: TypeAlias = tuple[Floats, Floats, Floats]


def dot(a: Vector, b: Vector) -> Floats:
    """The scalar product, row by row."""
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    """The vector product, row by row."""
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


class Axis(NamedTuple):
    """The satellite's axis: aw, sin Σ and cos Σ."""

    distance_mm: Floats
    sin: Floats
    cos: Floats

    @classmethod
    def at(cls, distance_mm: Floats, shaft_angle: Floats) -> Axis:
        return cls(distance_mm, np.sin(shaft_angle), np.cos(shaft_angle))

    @property
    def direction(self) -> Vector:
        return 0.0, self.sin, self.cos

    def point(self, along_mm: Floats) -> Vector:
        """O + B A."""
        return self.distance_mm, along_mm * self.sin, along_mm * self.cos


class Contact(NamedTuple):
    """The mid-point P of a mesh, and the normal e to the pitch surfaces, which points into the satellite."""

    point_mm: Vector
    normal: Vector


class Mesh(NamedTuple):
    """A contact with a mate that turns at w. The satellite slides over it by |v|, along the thread v̂."""

    contact: Contact
    speed: Floats
    sliding_mm: Floats
    thread: Vector


class Balance(NamedTuple):
    """One satellite under 1 N·m on wheel 5. Each list is of the meshes with 1, 4 and 5.

    Where ``moves`` is false the meshes jam, and the other figures mean nothing.
    """

    normal_forces_n: list[Array]
    flanks: list[Array]
    levers_mm: list[Array]  # moment about the main axis of a unit normal force
    power_ratio: Array  # wheel 5's power over worm 1's
    moves: Array


def ratio(w1: Floats, w4: Floats, w5: Floats) -> Floats:
    """i = (w1 − w4) / (w5 − w4), for w5 ≠ w4 (published). Negative if the output turns against the input.

    >>> round(ratio(70, -1 / 20, -1 / 22))
    15411
    """
    return (w1 - w4) / (w5 - w4)


def worm_contact(worm_radius_mm: Floats) -> Contact:
    """The contact with worm 1: P = (r1, 0, 0) and e = (1, 0, 0) (published)."""
    return Contact((worm_radius_mm, 0.0, 0.0), (1.0, 0.0, 0.0))


def spiroid_contact(axis: Axis, along_mm: Floats, radius_mm: Floats, side: Floats) -> Contact:
    """P = O + B A + side r c and e = −side c, where c points from O + B A to (0, 0, B / cos Σ).

    ``side`` is +1 for a wheel on the side of the worm that faces the main axis, and −1 for the other.

    Published. Σ must not be 90°.
    """
    x, y, z = axis.point(along_mm)
    rise_mm = along_mm / axis.cos - z
    scale = side / np.sqrt(x**2 + y**2 + rise_mm**2)
    e = (x * scale, y * scale, -rise_mm * scale)
    return Contact((x - radius_mm * e[0], y - radius_mm * e[1], z - radius_mm * e[2]), e)


def mesh(axis: Axis, contact: Contact, speed: Floats) -> Mesh:
    """The sliding v = A × (P − O) − w (z × P), in mm for each radian of the satellite (published)."""
    x, y, z = contact.point_mm
    own = cross(axis.direction, (x - axis.distance_mm, y, z))
    v = (own[0] + speed * y, own[1] - speed * x, own[2])
    size_mm = np.sqrt(dot(v, v))
    return Mesh(contact, speed, size_mm, (v[0] / size_mm, v[1] / size_mm, v[2] / size_mm))


def sliding_speed_m_s(sliding_mm: Floats, satellite_rpm: Floats) -> Floats:
    """vs = |v| ω, since |v| is the sliding for each radian that the satellite turns."""
    return rim_speed_m_s(2 * sliding_mm, satellite_rpm)


def worm_lead_angle(worm_mesh: Mesh) -> Array:
    """The angle of v to worm 1's circumference. Beyond 90° the thread has changed its hand."""
    return np.arctan2(worm_mesh.thread[2], -np.sign(worm_mesh.speed) * worm_mesh.thread[1])


def spiroid_lead_angle(axis: Axis, spiroid_mesh: Mesh) -> Array:
    """The angle of v to a spiroid worm's circumference. Beyond 90° the thread has changed its hand."""
    thread, around = spiroid_mesh.thread, cross(spiroid_mesh.contact.normal, axis.direction)
    return np.arctan2(np.abs(dot(thread, axis.direction)), dot(thread, around))


def normal_module_mm(radius_mm: Floats, lead_angle: Floats, starts: Floats) -> Array:
    """mn = 2 r sin γ / z, of a worm with z starts and the lead angle γ at radius r (by definition)."""
    return 2 * radius_mm * np.sin(lead_angle) / starts


def unit_force(each: Mesh, flank: Floats, friction: Floats) -> Vector:
    """The force on the satellite per unit of normal force: ±cos α (e × v̂) + sin α e − f v̂.

    Published, with α = 20°. ``flank`` is the sign, +1 or −1.
    """
    e, push = each.contact.normal, flank * np.cos(PRESSURE_ANGLE)
    x, y, z = (
        push * across + np.sin(PRESSURE_ANGLE) * normal - friction * along
        for across, normal, along in zip(cross(e, each.thread), e, each.thread, strict=True)
    )
    return x, y, z


def balance(meshes: Sequence[Mesh], frictions: Sequence[Floats], backwards: bool = False) -> Balance:
    """The equilibrium of a satellite, with worm 1 driving or, ``backwards``, wheel 5.

    A unit normal force has the moment b about the main axis, and k b about the satellite's axis, where
    k = w − f |v| / b by the balance of power in that mesh. With M = N b, the moments about both axes
    vanish if M1 + M4 + M5 = 0 and k1 M1 + k4 M4 + k5 M5 = 0, so M1 = −M5 (k5 − k4) / (k1 − k4).
    The flow of power gives the sign of each M, and so the flank that carries it.

    The balance of moments is published; this closed form of it is derived.
    """
    w1, w4, w5 = (each.speed for each in meshes)
    flow = -1.0 if backwards else 1.0
    output_sign = -flow * np.sign(w5 - w4)
    signs = (flow * np.sign(w1 - w4), -output_sign, output_sign)
    flanks, levers_mm, k = [], [], []
    with np.errstate(divide="ignore", invalid="ignore"):
        for each, friction, sign in zip(meshes, frictions, signs, strict=True):
            around = (-each.contact.point_mm[1], each.contact.point_mm[0], 0.0)
            across_mm = dot(cross(each.contact.normal, each.thread), around)
            flanks.append(sign * np.sign(across_mm))
            levers_mm.append(
                flanks[-1] * np.cos(PRESSURE_ANGLE) * across_mm - friction * dot(each.thread, around)
            )
            k.append(each.speed - friction * each.sliding_mm / levers_mm[-1])
        output_n_mm = MM_PER_M * output_sign
        input_n_mm = -output_n_mm * (k[2] - k[1]) / (k[0] - k[1])
        moments_n_mm = (input_n_mm, -input_n_mm - output_n_mm, output_n_mm)
        forces_n = [moment / lever for moment, lever in zip(moments_n_mm, levers_mm, strict=True)]
        power_ratio = -output_n_mm * (w5 - w4) / (input_n_mm * (w1 - w4))
    moves = (power_ratio > 0) & np.isfinite(power_ratio)
    for force_n in forces_n:
        moves = moves & (force_n > 0) & np.isfinite(force_n)
    return Balance(forces_n, flanks, levers_mm, power_ratio, moves)


def assembly_remainder(z3_fixed: Floats, z3: Floats, z4: Floats, z5: Floats, satellites: Floats) -> Array:
    """0 if equal satellites fit at equal spacing: (z3′ z5 − z3 z4) mod (k gcd(z3, z3′)) (derived).

    Carry one satellite round by 1/k of a turn. Wheel 4 stands still, so the next goes in only if wheel 5
    has moved by whole pitches, give or take a start of the worms. With equal starts, k divides z5 − z4.

    >>> assembly_remainder(1, 1, 40, np.array([43, 44]), 3).tolist()
    [0.0, 1.0]
    """
    common = np.gcd(np.asarray(z3_fixed, dtype=np.int64), np.asarray(z3, dtype=np.int64))
    return (z3_fixed * z5 - z3 * z4) / common % satellites
