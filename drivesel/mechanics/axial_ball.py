"""An axial ball gear. 1 is the inner cam, 2 the separator with n slots, 3 the outer cam.

``sense`` is s: +1 for n = Z3 + Z1, where the grooves cross against each other, and −1 for n = Z3 − Z1.
``cam_held`` is true where the outer cam is held and the separator is the output.

Only the kinematics are published; docs/methods/axial-ball.md derives the forces.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, Floats


class Wedges(NamedTuple):
    """Forces on one ball, for each newton by which the inner groove pushes it along its slot."""

    inner_tangent: Array  # a = tan(α1 + ρ): the inner groove's force round the axis
    outer_tangent: Array  # b = tan(α3 − ρ)
    outer_share: Array  # q: the outer groove's force along the slot
    slot_share: Array  # a + s q b: the force on the slot's wall


def sense(z3: Floats, slots: Floats) -> Array:
    """s = sign(n − Z3): +1 or −1, for n = Z3 ± Z1 (published).

    >>> sense(6, np.array([7, 5])).tolist()
    [1, -1]
    """
    return np.sign(slots - z3)


def speed_weights(z1: Floats, z3: Floats, sense: Floats) -> tuple[Floats, Floats, Floats]:
    """Z1 (ω1 − ω2) = −s Z3 (ω3 − ω2), as the weights of ω1, ω2 and ω3 in a sum that is zero (published).

    The speeds may be in any one unit, and any member may turn.
    """
    return z1, -(z1 + sense * z3), sense * z3


def signed_ratio(z1: Floats, z3: Floats, sense: Floats, cam_held: Array | bool) -> Array:
    """i = s n / Z1 with the outer cam held, and −s Z3 / Z1 with the separator held (published).

    The inner cam drives. A negative ratio reverses.

    >>> signed_ratio(1, 6, np.array([1, -1, 1, -1]), np.array([True, True, False, False])).tolist()
    [7.0, -5.0, -6.0, 6.0]
    """
    inner, separator, outer = speed_weights(z1, z3, sense)
    return -np.where(cam_held, separator, outer) / inner


def phases(z1: Floats, slots: Floats) -> Array:
    """How many different points of their stroke the balls are at: n / gcd(n, Z1) (derived).

    For whole numbers of periods and slots.
    """
    return slots / np.gcd(np.asarray(slots, dtype=np.int64), np.asarray(z1, dtype=np.int64))


def slope_limits(slope1: Floats, sense: Floats, cam_held: Array | bool, rho: Floats) -> tuple[Floats, Array]:
    """The steepest inner groove and the flattest outer one that do not jam, with ρ = atan f (derived).

    α1 < 90° − 2ρ, or the ball sticks in its slot. An outer cam that is driven needs α3 > ρ. A separator that
    is driven needs α3 > α1 + 2ρ if both grooves lean the same way.
    """
    return np.pi / 2 - 2 * rho, np.where(cam_held, np.where(sense < 0, slope1 + 2 * rho, 0.0), rho)


def wedges(slope1: Floats, slope3: Floats, sense: Floats, friction: Floats) -> Wedges:
    """One ball's equilibrium along its slot, 1 = q + f |a + s q b|, gives q = (1 − w s f a) / (1 + w f b).

    w = sign(b + s a) says which wall of the slot the ball bears on. It is +1 unless the grooves lean the
    same way at nearly the same slope.

    Derived, for slopes in radians within `slope_limits`.
    """
    rho = np.arctan(friction)
    inner, outer = np.tan(slope1 + rho), np.tan(slope3 - rho)
    wall_friction = np.where(outer + sense * inner < 0, -friction, friction)
    share = (1 - sense * wall_friction * inner) / (1 + wall_friction * outer)
    return Wedges(inner, outer, share, inner + sense * share * outer)


def output_share(forces: Wedges, sense: Floats, cam_held: Array | bool) -> Array:
    """The force that drives the output: (b + s a) / (1 + f b) on the separator, or q b on the outer cam.

    Derived. It is a share of the force by which the inner groove pushes a ball along its slot.
    """
    return np.where(cam_held, sense * forces.slot_share, forces.outer_share * forces.outer_tangent)


def efficiency(output_share: Floats, inner_tangent: Floats, ratio: Floats) -> Array:
    """η = (b + s a) / (|i| a (1 + f b)) with the outer cam held, else b (1 − s f a) / (|i| a (1 + f b)).

    Derived, and not measured. It holds within `slope_limits`, and is held to 0…1.
    """
    return np.clip(output_share / (np.abs(ratio) * inner_tangent), 0.0, 1.0)


def groove_force_n(axial_n: Floats, tangent: Floats, friction: Floats) -> Array:
    """Normal force on a groove from its part along the slot: N = P √((1 + a²) / (1 + f²)), or with b.

    Derived, for a ball that slides along the groove.
    """
    return axial_n * np.sqrt((1 + tangent**2) / (1 + friction**2))


def ball_speeds_m_s(relative_m_s: Floats, slope1: Floats, slope3: Floats) -> tuple[Array, Array, Array]:
    """A ball's speed along the inner groove, its slot and the outer groove, from v = |v1 − v2|.

    They are v / cos α1, v tan α1 and v tan α1 / sin α3.

    Published. In a sinusoidal groove they are means.
    """
    slot_m_s = relative_m_s * np.tan(slope1)
    return relative_m_s / np.cos(slope1), slot_m_s, slot_m_s / np.sin(slope3)


def bar_stress_mpa(force_n: Floats, length_mm: Floats, width_mm: Floats, thickness_mm: Floats) -> Floats:
    """σ = (N l / 2) / (t b² / 6): a bar between two rings, loaded at the ring that carries no torque.

    The beam is assumed. l is the bar's length, b its width round the axis, and t its radial thickness.

    >>> bar_stress_mpa(100, 20, 5, 4)
    60.0
    """
    return 3 * force_n * length_mm / (thickness_mm * width_mm**2)
