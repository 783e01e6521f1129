"""Geometry and forces of spur and helical pairs with a 20° rack, after GOST 16532.

``sign`` is +1 for an external mesh, and −1 where gear 2 is a ring.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

PRESSURE_ANGLE = np.radians(20.0)
DEDENDUM_MODULES = 1.25
NEWTON_STEPS = 8  # invert the involute to the last digit
UNDERCUT_TEETH = 17  # the fewest spur teeth without shift: 2 / sin²α, as the course books round it


def helix_cosine(centre_distance_mm: Floats, module_mm: Floats, tooth_sum: Floats) -> Floats:
    """cos β = m (z1 + z2) / (2 aw), without profile shift (GOST 16532).

    m is the normal module. A result above 1 means that the teeth do not fit this centre distance.

    >>> helix_cosine(250, 5, 96)
    0.96
    """
    return module_mm * tooth_sum / (2 * centre_distance_mm)


def transverse_pressure_angle(cos_helix: Floats) -> Array:
    """αt = atan(tan α / cos β), in radians (GOST 16532).

    It is 20° for spur teeth, and grows with the helix angle.
    """
    return np.arctan(np.tan(PRESSURE_ANGLE) / cos_helix)


def base_helix_cosine(sin_helix: Floats) -> Array:
    """cos βb, with sin βb = sin β cos α (GOST 16532)."""
    return np.sqrt(1 - (sin_helix * np.cos(PRESSURE_ANGLE)) ** 2)


def pitch_diameter_mm(module_mm: Floats, teeth: Floats, cos_helix: Floats) -> Floats:
    """d = m z / cos β, with m the normal module (GOST 16532)."""
    return module_mm * teeth / cos_helix


def tip_diameter_mm(
    pitch_mm: Floats, module_mm: Floats, shift: Floats, tip_shortening: Floats, sign: int = 1
) -> Floats:
    """da = d ± 2m (1 + x − Δy), with Δy = x1 + x2 − (aw − a)/m (GOST 16532).

    For a ring it holds without shift only.
    """
    return pitch_mm + sign * 2 * module_mm * (1 + shift - tip_shortening)


def root_diameter_mm(pitch_mm: Floats, module_mm: Floats, shift: Floats, sign: int = 1) -> Floats:
    """df = d ∓ 2m (1.25 − x) (GOST 16532).

    For a ring it holds without shift only.
    """
    return pitch_mm - sign * 2 * module_mm * (DEDENDUM_MODULES - shift)


def shift_sum(centre_distance_mm: Floats, module_mm: Floats, tooth_sum: Floats, cos_helix: Floats) -> Array:
    """The x1 + x2 that closes the backlash: (z1 + z2)(inv αtw − inv αt) / (2 tan α) (GOST 16532).

    In modules, for an external mesh whose base circles do not overlap.

    ISO/TR 6336-30, example 1:

    >>> round(float(shift_sum(500, 8, 120, np.cos(np.radians(15.8)))), 3)
    0.145
    """
    transverse = transverse_pressure_angle(cos_helix)
    reference_mm = pitch_diameter_mm(module_mm, tooth_sum, cos_helix) / 2
    working = np.arccos(np.minimum(reference_mm * np.cos(transverse) / centre_distance_mm, 1))
    return tooth_sum * (_involute(working) - _involute(transverse)) / (2 * np.tan(PRESSURE_ANGLE))


def closing_distance_mm(module_mm: Floats, teeth: Floats, shifts: Floats) -> Array:
    """The centre distance at which a spur pair has no backlash: m z cos α / (2 cos αw) (GOST 16532).

    inv αw = inv α + 2 x tan α / z, where z and x are the sums z2 + z1 and x2 + x1, or for a ring the
    differences. It is NaN where that involute is not positive.

    >>> round(float(closing_distance_mm(21, 18 + 36, 0.389 + 0.5039)), 1)
    584.0
    """
    wanted = _involute(PRESSURE_ANGLE) + 2 * np.tan(PRESSURE_ANGLE) * shifts / teeth
    wanted = np.where(wanted > 0, wanted, np.nan)
    angle = np.arctan(wanted + np.cbrt(3 * wanted))
    for _ in range(NEWTON_STEPS):
        angle = angle - (_involute(angle) - wanted) / np.tan(angle) ** 2
    return module_mm * teeth / 2 * np.cos(PRESSURE_ANGLE) / np.cos(angle)


def _involute(angle: Floats) -> Array:
    return np.tan(angle) - angle


def tip_thickness_mm(
    pitch_mm: Floats, tip_mm: Floats, teeth: Floats, shift: Floats, cos_helix: Floats
) -> Array:
    """sat = da ((π/2 + 2 x tan α) / z + inv αt − inv αa), with cos αa = db / da.

    It follows from the involute itself, for external teeth, in the transverse plane. It is negative where
    the tooth comes to a point below its tip circle.

    Twenty spur teeth without shift have the well-known 0.695 m:

    >>> round(float(tip_thickness_mm(20, 22, 20, 0, 1)), 3)
    0.695
    """
    transverse = transverse_pressure_angle(cos_helix)
    at_tip = np.arccos(np.minimum(pitch_mm * np.cos(transverse) / tip_mm, 1))
    half_angle = (np.pi / 2 + 2 * shift * np.tan(PRESSURE_ANGLE)) / teeth
    return tip_mm * (half_angle + _involute(transverse) - _involute(at_tip))


def contact_ratio(
    tips_mm: tuple[Floats, Floats],
    bases_mm: tuple[Floats, Floats],
    line_of_action_mm: Floats,
    base_pitch_mm: Floats,
    sign: int = 1,
) -> Array:
    """εα = [√(da1² − db1²) ± √(da2² − db2²) ∓ 2 aw sin αtw] / (2 pbt) (GOST 16532).

    A pure number, for teeth that are not undercut. ``line_of_action_mm`` is aw sin αtw. A tip inside its
    base circle adds nothing.
    """
    reach1_mm, reach2_mm = (
        np.sqrt(np.maximum(tip**2 - base**2, 0)) for tip, base in zip(tips_mm, bases_mm, strict=True)
    )
    return (reach1_mm + sign * (reach2_mm - 2 * line_of_action_mm)) / (2 * base_pitch_mm)


def overlap_ratio(face_width_mm: Floats, sin_helix: Floats, module_mm: Floats) -> Floats:
    """εβ = b sin β / (π m), a pure number that is 0 for spur teeth (GOST 16532)."""
    return face_width_mm * sin_helix / (np.pi * module_mm)


def fewest_teeth(cos_helix: Floats, shift: Floats = 0.0) -> Floats:
    """Fewest teeth that a rack cuts without undercut: 17 (1 − x) cos³β (course books).

    For external teeth. The result is not rounded.

    >>> fewest_teeth(1.0, 0.5)
    8.5
    """
    return UNDERCUT_TEETH * (1 - shift) * cos_helix**3


def radial_force_n(tangential_n: Floats, helix: Floats) -> Array:
    """Fr = Ft tan α / cos β, at the pitch circle, with β in radians (course books)."""
    return tangential_n * np.tan(PRESSURE_ANGLE) / np.cos(helix)


def axial_force_n(tangential_n: Floats, helix: Floats) -> Array:
    """Fa = Ft tan β, at the pitch circle, with β in radians (course books)."""
    return tangential_n * np.tan(helix)
