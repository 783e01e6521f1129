"""Sizes, clearances and the satellite's shaft of the planetary worm-spiroid gear.

The frame is that of `worm_spiroid`. Only the reference wheel and its torque are published. The
gaps and lengths are derived from the geometry, for satellites that are equally spaced.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.power import MM_PER_M
from drivesel.mechanics.worm_spiroid import Axis, Contact, Vector, dot

Complexes: TypeAlias = Array | complex

REFERENCE_WHEEL_MM, REFERENCE_TORQUE_NM = 155.0, 500.0  # the last wheel of a three-stage spiroid gearbox
HALF_FACE_SHARE = 0.14  # assumed: the teeth reach this share of the mesh's radius inwards and outwards
SHARING_FACTORS = np.array([1.0, 1.2, 1.3])  # assumed: Ω for one, two and three satellites


class FaceWheel(NamedTuple):
    """A ring of teeth on the rim of a cup. The cup's bottom lies from it in the direction ``back`` of z."""

    radius_mm: Array  # of the mesh
    inner_mm: Array  # radius
    outer_mm: Array  # radius
    tips_mm: Array  # z of the teeth where they stand furthest out of the cup
    back: Array


def sharing_factor(satellites: Array) -> Array:
    """Ω: the most loaded of one to three satellites carries Ω / k of the torque (assumed)."""
    return SHARING_FACTORS[np.asarray(satellites, dtype=np.intp) - 1]


def similar_wheel_mm(torque_nm: Floats) -> Array:
    """D = 155 ∛(T / 500): the face wheel that one mesh loads as hard as the reference wheel is loaded.

    The similarity is assumed. It rests on one published gearbox, and is no check of stress.

    >>> float(similar_wheel_mm(4000))
    310.0
    """
    return REFERENCE_WHEEL_MM * np.cbrt(torque_nm / REFERENCE_TORQUE_NM)


def face_wheel(contact: Contact, addendum_mm: Floats) -> FaceWheel:
    """The wheel whose pitch cone touches a spiroid worm at this contact. Its face's width is assumed."""
    (x, y, z), e = contact
    radius_mm = np.sqrt(x**2 + y**2)
    half_mm, back = HALF_FACE_SHARE * radius_mm, -np.sign(e[2])
    proud_mm = (addendum_mm + half_mm * np.sqrt(e[0] ** 2 + e[1] ** 2)) / np.abs(e[2])
    return FaceWheel(radius_mm, radius_mm - half_mm, radius_mm + half_mm, z - back * proud_mm, back)


def thread_length_mm(axis: Axis, along_mm: Floats, face_mm: Floats) -> Array:
    """The length of a spiroid worm that crosses a face of this radial width: b ρ / (B sin² Σ), at most B."""
    across_mm = along_mm * axis.sin
    return np.minimum(
        face_mm * np.sqrt(axis.distance_mm**2 + across_mm**2) / (across_mm * axis.sin), along_mm
    )


def worm_wheel_gap_mm(
    axis: Axis, radius_mm: Floats, width_mm: Floats, wheel: FaceWheel, end_gap_mm: Floats
) -> Array:
    """The radial gap from the worm wheel to the inside of a face wheel's cup.

    It is taken on both edges of the worm wheel, at the height at which they come within ``end_gap_mm``
    of the tips. What lies between the two face wheels may reach further out.
    """
    height_mm, reach_mm = wheel.back * wheel.tips_mm - end_gap_mm, 0.0
    for edge_mm in (-width_mm / 2, width_mm / 2):
        up_mm = np.clip((height_mm - edge_mm * axis.cos) / axis.sin, 0, radius_mm)
        x, y = axis.distance_mm + np.sqrt(radius_mm**2 - up_mm**2), edge_mm * axis.sin - up_mm * axis.cos
        reach_mm = np.maximum(reach_mm, np.sqrt(x**2 + y**2))
    return wheel.inner_mm - reach_mm


def idle_worm_gap_mm(axis: Axis, along_mm: Floats, tip_radius_mm: Floats, wheel: FaceWheel) -> Array:
    """The axial gap from a spiroid worm to the face wheel with which it does not mesh."""
    return wheel.back * (wheel.tips_mm - along_mm * axis.cos) - tip_radius_mm * axis.sin


def wheels_gap_mm(axis: Axis, radius_mm: Floats, width_mm: Floats, satellites: Floats) -> Array:
    """At least this far apart are neighbouring worm wheels: twice the gap to the plane between them."""
    half = np.pi / np.maximum(satellites, 2)
    tilt = np.cos(half) * axis.sin
    return 2 * (axis.distance_mm * np.sin(half) - tilt * width_mm / 2 - radius_mm * np.sqrt(1 - tilt**2))


def shafts_distance_mm(axis: Axis, low_mm: Floats, high_mm: Floats, satellites: Floats) -> Array:
    """The least distance between neighbouring satellites' axes, each running from B = low to B = high."""
    turn = 2 * np.pi / np.maximum(satellites, 2)
    cos, sin = np.cos(turn), np.sin(turn)
    own, other = axis.direction, (-sin * axis.sin, cos * axis.sin, axis.cos)
    apart = (axis.distance_mm * (1 - cos), -axis.distance_mm * sin, 0.0)
    skew, own_mm, other_mm = dot(own, other), dot(own, apart), dot(other, apart)
    # The nearest points of two segments: clamp one, find the other, and find the first again.
    s = np.clip((skew * other_mm - own_mm) / (1 - skew**2), low_mm, high_mm)
    t = np.clip(skew * s + other_mm, low_mm, high_mm)
    s = np.clip(skew * t - own_mm, low_mm, high_mm)
    return np.sqrt(sum((gap + s * a - t * b) ** 2 for gap, a, b in zip(apart, own, other, strict=True)))


def swept_mm(
    axis: Axis, wheel_radius_mm: Floats, width_mm: Floats, tip_radius_mm: Floats, end_mm: Floats
) -> tuple[Array, Array]:
    """Radius and half length of a cylinder about the main axis that holds wheel 2 and the shaft."""
    tilt = np.abs(axis.cos)
    wheel_mm = np.hypot(axis.distance_mm + wheel_radius_mm, width_mm / 2)
    shaft_mm = np.hypot(axis.distance_mm + tip_radius_mm, end_mm * axis.sin + tip_radius_mm * tilt)
    half_mm = np.maximum(wheel_radius_mm * axis.sin + width_mm / 2 * tilt, end_mm * tilt + tip_radius_mm)
    return np.maximum(wheel_mm, shaft_mm), np.maximum(half_mm, wheel_radius_mm)


class ShaftLoad(NamedTuple):
    """A force on the satellite. Across the shaft, a vector is a complex number: x + i (A × x)."""

    along_mm: Floats
    across_n: Complexes
    couple_n_mm: Complexes  # of the axial force, which acts off the axis
    torque_n_mm: Array


def shaft_load(axis: Axis, contact: Contact, force_n: Vector) -> ShaftLoad:
    """A force at a contact, moved to the satellite's axis with its couple and its torque (statics)."""
    x, y, z = contact.point_mm
    arm_mm = (x - axis.distance_mm) + 1j * (y * axis.cos - z * axis.sin)
    across_n = force_n[0] + 1j * (force_n[1] * axis.cos - force_n[2] * axis.sin)
    couple_n_mm = dot(force_n, axis.direction) * arm_mm
    return ShaftLoad(y * axis.sin + z * axis.cos, across_n, couple_n_mm, (np.conj(arm_mm) * across_n).imag)


def bearing_force_n(loads: Sequence[ShaftLoad], bearing_mm: Floats, other_mm: Floats) -> Complexes:
    """The radial force of one of the shaft's two bearings, from the moments about the other."""
    moment_n_mm = sum(load.across_n * (load.along_mm - other_mm) - load.couple_n_mm for load in loads)
    return moment_n_mm / (other_mm - bearing_mm)


def bending_moment_n_mm(bearing_n: Complexes, arm_mm: Floats, couple_n_mm: Complexes) -> Array:
    """The larger moment on the two sides of the worm that is next to a bearing, ``arm_mm`` along A away."""
    return np.maximum(np.abs(bearing_n * arm_mm), np.abs(bearing_n * arm_mm - couple_n_mm))


def shaft_stress_mpa(bending_nm: Floats, torque_nm: Floats, diameter_mm: Floats) -> Array:
    """σ = 32 √(M² + 0.75 T²) / (π d³): von Mises's stress in a solid round shaft, without notches.

    >>> round(float(shaft_stress_mpa(100, 0, 20)), 1)
    127.3
    """
    return (32 * MM_PER_M / np.pi) * np.sqrt(bending_nm**2 + 0.75 * torque_nm**2) / diameter_mm**3
