"""Planetary stages with the sun z1 driving, planets z2, the ring z3 fixed and the carrier out."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import DECIMALS, EPSILON, Array, Floats, spread
from drivesel.mechanics.involute import PRESSURE_ANGLE, UNDERCUT_TEETH

MESH_FRICTION = 0.08  # assumed
PLANET_BEARING_LOSS = 0.005  # assumed
CHEEK_GAP_MM = 3.0  # assumed: from a planet to each cheek of the carrier
TIPS_APART = 0.5  # assumed: the least gap between neighbouring planets, in modules
FEWEST_PLANETS_SHARING, SHARING_PER_PLANET = 1.15, 0.1  # assumed: Ω for three planets, and its step


def ratio(z1: Floats, z3: Floats) -> Floats:
    """u = 1 + z3/z1, the sun's speed over the carrier's (Willis's equation, with the ring fixed).

    It is above 2 for any coaxial set.

    >>> ratio(18, 90)
    6.0
    """
    return 1 + z3 / z1


def largest_ratio(planets: Floats) -> Array:
    """The ratio at which neighbours touch however fine the teeth: 2 / (1 − sin(π/k)).

    It follows from `planet_spacing`. Two planets never touch, and get a huge finite ratio.

    >>> round(float(largest_ratio(5)), 2)
    4.85
    """
    return 2 / np.maximum(1 - np.sin(np.pi / planets), EPSILON)


def planet_spacing(orbit: Floats, planets: Floats) -> Array:
    """The chord between two of k ≥ 2 equally spaced planets: 2 aw sin(π/k), in the unit of the orbit aw.

    Without profile shift it is (z1 + z2) sin(π/k) modules (course books).
    """
    return 2 * orbit * np.sin(np.pi / planets)


def planet_room(tip: Floats) -> Floats:
    """The spacing that planets need, in modules: their tip diameter, z2 + 2 without shift, and a gap."""
    return tip + TIPS_APART


def interference_radius(z3: Floats, orbit: Floats, working_angle: Floats = PRESSURE_ANGLE) -> Array:
    """The least tip radius of the ring: √((z3/2 cos α)² + (aw sin αw)²), all in modules (course books).

    A smaller tip circle would touch the planet below its base circle, where it has no involute.
    """
    return np.hypot(z3 / 2 * np.cos(PRESSURE_ANGLE), orbit * np.sin(working_angle))


def tooth_sets(sun_teeth: Array, planets: Array, ratios: tuple[float, float]) -> dict[str, Array]:
    """Every coaxial set in a range of ratios that assembles, clears, and neither undercuts nor interferes.

    The course books' conditions, for spur teeth without shift: z3 = z1 + 2 z2; k divides z1 + z3; z1 and z2
    are at least 17. Both ends of the range of ratios count.

    >>> found = tooth_sets(np.array([18]), np.array([3]), (5.9, 6.1))
    >>> [int(found[name][0]) for name in ("z1", "z2", "z3")]
    [18, 36, 90]
    """
    z1, k = (grid.ravel() for grid in np.meshgrid(sun_teeth, planets, indexing="ij"))
    most = np.ceil(z1 * (ratios[1] - 2) / 2).astype(int)
    run, z2 = spread(np.full(len(z1), UNDERCUT_TEETH), np.maximum(most - UNDERCUT_TEETH + 1, 0))
    z1, k = z1[run], k[run]
    z3 = z1 + 2 * z2
    u = np.round(ratio(z1, z3), DECIMALS)
    good = (
        (z1 >= UNDERCUT_TEETH)
        & (u >= ratios[0])
        & (u <= ratios[1])
        & ((z1 + z3) % k == 0)
        & (planet_spacing((z1 + z2) / 2, k) >= planet_room(z2 + 2))
        & (z3 / 2 - 1 >= interference_radius(z3, (z3 - z2) / 2))
    )
    return {"z1": z1[good], "z2": z2[good], "z3": z3[good], "planets": k[good]}


def sharing_factor(planets: Floats) -> Floats:
    """Ω: the most loaded of k planets carries Ω / k of the torque (assumed).

    It is 1.15, 1.25 and 1.35 for 3, 4 and 5 planets, with the same step beyond, and 1.15 below.
    """
    return FEWEST_PLANETS_SHARING + SHARING_PER_PLANET * np.maximum(planets - 3, 0)


def loss_factor(z1: Floats, z2: Floats, z3: Floats) -> Floats:
    """ψ = 2.3 f (1/z1 + 2/z2 − 1/z3) + 0.005, the share of power lost with the carrier held (course books).

    For spur teeth. The friction f = 0.08 and the 0.005 of the planets' bearings are assumed.
    """
    return 2.3 * MESH_FRICTION * (1 / z1 + 2 / z2 - 1 / z3) + PLANET_BEARING_LOSS


def efficiency(loss_factor: Floats, ratio: Floats) -> Floats:
    """η = 1 − ψ (1 − 1/u), with the sun driving, without the shafts' bearings (course books).

    Only the share 1 − 1/u of the power rolls through the meshes.

    >>> round(efficiency(0.025, 5), 3)
    0.98
    """
    return 1 - loss_factor * (1 - 1 / ratio)
