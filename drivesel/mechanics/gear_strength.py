"""Contact and bending strength of steel spur and helical teeth, after GOST 21354-87.

The standard is followed as the course books, by Chernavsky and by Dunaev and Lelikov, give it.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.involute import base_helix_cosine

STEEL_ELASTICITY_FACTOR = 190.0  # ZE in √MPa
ROUGHNESS_AND_SPEED_FACTOR = 0.95  # ZR Zv, assumed
LONG_LIFE_EXPONENT, LEAST_CONTACT_LIFE = 20, 0.75
BENDING_BASE_CYCLES = 4e6
MOST_CONTACT_BASE_CYCLES = 12e7
LEAST_HELIX_FACTOR = 0.7
HELICAL_PAIR_SHARE = 0.45  # of the sum of the two gears' [σH]
MOST_HELICAL_PAIR_GAIN = 1.25  # over the smaller [σH]
# The rest are assumed: the course books' rules.
PEAK_BENDING_SAFETY = 1.75
SOFT_PEAK_FACTOR, HARD_PEAK_FACTOR = 1.3, 1.2  # kst
EVEN_SHARING_GRADE = 5  # teeth of this accuracy grade, or a finer one, share the load evenly
SOFT_SHARING_PER_GRADE, HARD_SHARING_PER_GRADE, SPUR_SHARING_PER_GRADE = 0.25, 0.15, 0.06
MOST_HELICAL_SHARING, MOST_SPUR_SHARING = 1.6, 1.25


def zone_factor(sin_helix: Floats, cos_transverse: Floats, tan_working: Floats) -> Array:
    """ZH = √(2 cos βb / tan αtw) / cos αt, with sin βb = sin β cos α (GOST 21354-87).

    A pure number, for a 20° rack and αtw > 0.

    >>> round(float(zone_factor(0.0, 0.93969, 0.36397)), 2)
    2.49
    """
    return np.sqrt(2 * base_helix_cosine(sin_helix) / tan_working) / cos_transverse


def contact_ratio_factor(contact_ratio: Floats, overlap_ratio: Floats) -> Array:
    """Zε = √((4 − εα)(1 − εβ)/3 + εβ/εα), with εβ held to 1 at most (GOST 21354-87).

    A pure number, for 0 < εα < 4. From εβ = 1 it is √(1/εα).

    >>> round(float(contact_ratio_factor(1.5625, 1.2)), 3)
    0.8
    """
    overlap = np.minimum(overlap_ratio, 1)
    return np.sqrt((4 - contact_ratio) * (1 - overlap) / 3 + overlap / contact_ratio)


def unit_contact_stress(
    zone: Floats, contact_factor: Floats, width_mm: Floats, d1_mm: Floats, ratio: Floats, sign: int = 1
) -> Array:
    """σH under a force of 1 N: 190 ZH Zε √((u ± 1) / (b d1 u)), in MPa/√N (GOST 21354-87).

    For steel on steel. Under load it grows as √(Ft KH). ``sign`` is −1 for an internal mesh, which needs u
    > 1.

    >>> round(float(unit_contact_stress(2.5, 0.8, 25, 32, 1)), 3)
    19.0
    """
    return (
        STEEL_ELASTICITY_FACTOR * zone * contact_factor * np.sqrt((ratio + sign) / (width_mm * d1_mm * ratio))
    )


def form_factor(virtual_teeth: Floats, shift: Floats) -> Floats:
    """YFS = 3.47 + 13.2/zv − 27.9 x/zv + 0.092 x², with zv = z / cos³β (GOST 21354-87).

    A pure number, for external teeth that are not undercut. Using it for a ring as well is assumed. The
    example is the pinion of annex 11.

    >>> round(form_factor(32 / 0.96**3, 0.0), 2)
    3.83
    """
    return 3.47 + (13.2 - 27.9 * shift) / virtual_teeth + 0.092 * shift**2


def helix_factor(overlap_ratio: Floats, helix_deg: Floats) -> Array:
    """Yβ = 1 − εβ β°/120 (GOST 21354-87).

    A pure number, held to 0.7 at least. It is 1 for spur teeth.

    >>> helix_factor(np.array([1.0, 4.0]), 15).tolist()
    [0.875, 0.7]
    """
    return np.maximum(LEAST_HELIX_FACTOR, 1 - overlap_ratio * helix_deg / 120)


def overlap_factor(contact_ratio: Floats, overlap_ratio: Floats, helical: Array) -> Array:
    """Yε: 1 for spur teeth, 0.2 + 0.8/εα while εβ < 1, else 1/εα (GOST 21354-87).

    A pure number, which is at most 1 for εα ≥ 1.

    >>> overlap_factor(1.6, np.array([0, 0.5, 1]), np.array([False, True, True])).tolist()
    [1.0, 0.7, 0.625]
    """
    return np.where(helical, np.where(overlap_ratio < 1, 0.2 + 0.8 / contact_ratio, 1 / contact_ratio), 1.0)


def unit_bending_stress(
    form: Floats, helix: Floats, overlap: Floats, width_mm: Floats, module_mm: Floats
) -> Floats:
    """σF under a force of 1 N: YFS Yβ Yε / (b m), in MPa/N (GOST 21354-87).

    At the root of one gear's teeth, with m the normal module. Under load it grows as Ft KF.
    """
    return form * helix * overlap / (width_mm * module_mm)


def dynamic_load_n_mm(
    delta: Floats, g0: Floats, speed_m_s: Floats, centre_distance_mm: Floats, ratio: Floats, limit: Floats
) -> Array:
    """w = δ g0 v √(aw/u), in N per mm of face width (GOST 21354-87).

    δ is δH for contact and δF for bending. w is held to the limit of the accuracy grade.

    GOST 21354-87, annex 11:

    >>> round(float(dynamic_load_n_mm(0.04, 5.3, 13.09, 250, 2, 310)), 1)
    31.0
    """
    return np.minimum(limit, delta * g0 * speed_m_s * np.sqrt(centre_distance_mm / ratio))


def dynamic_factor(dynamic_n_mm: Floats, width_mm: Floats, service_force_n: Floats) -> Floats:
    """Kv = 1 + w b / (Ft KA) (GOST 21354-87).

    A pure number, at least 1. ``service_force_n`` is Ft KA, and must be above zero.
    """
    return 1 + dynamic_n_mm * width_mm / service_force_n


def new_sharing_factor(grade: Floats, helical: Array, hard: bool) -> Array:
    """Kα0 = 1 + A (grade − 5), the uneven sharing between new teeth (assumed: the course books' rule).

    A pure number. For helical teeth A is 0.25 if soft and 0.15 if hard, and Kα0 is held to 1…1.6. For spur
    teeth A is 0.06, and Kα0 is held to 1…1.25.

    >>> new_sharing_factor(np.array([7, 8]), np.array(True), hard=False).tolist()
    [1.5, 1.6]
    """
    steps = grade - EVEN_SHARING_GRADE
    per_grade = HARD_SHARING_PER_GRADE if hard else SOFT_SHARING_PER_GRADE
    for_helical = np.minimum(MOST_HELICAL_SHARING, 1 + per_grade * steps)
    for_spur = np.minimum(MOST_SPUR_SHARING, 1 + SPUR_SHARING_PER_GRADE * steps)
    return np.maximum(np.where(helical, for_helical, for_spur), 1)


def run_in_sharing_factor(new_factor: Floats, running_in: Floats) -> Floats:
    """KHα = 1 + (Kα0 − 1) KHw, the uneven sharing after running in (course books).

    A pure number. KHw, from 0 to 1, is the share of the unevenness that running in leaves.
    """
    return 1 + (new_factor - 1) * running_in


def contact_base_cycles(hardness_hb: float) -> float:
    """NHG = 30 HB^2.4, the cycles at which the contact endurance limit holds (GOST 21354-87).

    It is held to 12e7, which is reached at 563 HB.

    >>> round(contact_base_cycles(250) / 1e6, 1)
    17.1
    """
    return min(MOST_CONTACT_BASE_CYCLES, 30 * hardness_hb**2.4)


def life_factor(base_cycles: float, cycles: Floats, exponent: float, ceiling: float) -> Array:
    """ZN or YN = (base cycles / equivalent cycles)^(1/exponent) (GOST 21354-87).

    A pure number, held between 1 and the ceiling: as in the course books, it does not fall past the base
    cycles.

    >>> life_factor(64e6, np.array([1e3, 1e6, 1e9]), 6, 2.6).round(3).tolist()
    [2.6, 2.0, 1.0]
    """
    return np.clip((base_cycles / cycles) ** (1 / exponent), 1, ceiling)


def contact_life_factor(base_cycles: float, cycles: Floats, exponent: float, ceiling: float) -> Array:
    """ZN by GOST 21354-87, table 11: as `life_factor` up to the base cycles, and the 20th root past them.

    A pure number, at most the ceiling and at least 0.75.

    >>> contact_life_factor(64e6, np.array([1e6, 64e6 * 1.25**20, 1e12]), 6, 2.6).round(3).tolist()
    [2.0, 0.8, 0.75]
    """
    share = base_cycles / cycles
    return np.clip(
        share ** np.where(share > 1, 1 / exponent, 1 / LONG_LIFE_EXPONENT), LEAST_CONTACT_LIFE, ceiling
    )


def allowable_contact_mpa(limit_mpa: float, life: Floats, safety: float) -> Floats:
    """[σH] = 0.95 σHlim ZN / SH, of one gear (GOST 21354-87).

    The 0.95 stands for roughness and speed, at any speed, and is assumed.
    """
    return ROUGHNESS_AND_SPEED_FACTOR * limit_mpa / safety * life


def pair_allowable_contact_mpa(first_mpa: Floats, second_mpa: Floats, helical: Array) -> Array:
    """[σH] of a pair: the smaller of the two, or for helical teeth 0.45 of their sum (GOST 21354-87).

    The helical value is held to 1…1.25 of the smaller.

    >>> pair_allowable_contact_mpa(np.array([500, 700, 1000]), 500, np.array(True)).tolist()
    [500.0, 540.0, 625.0]
    """
    smaller_mpa = np.minimum(first_mpa, second_mpa)
    mean_mpa = np.maximum(HELICAL_PAIR_SHARE * (first_mpa + second_mpa), smaller_mpa)
    return np.where(helical, np.minimum(mean_mpa, MOST_HELICAL_PAIR_GAIN * smaller_mpa), smaller_mpa)


def allowable_bending_mpa(limit_mpa: float, life: Floats, reversal: float, safety: float) -> Floats:
    """[σF] = σFlim YN YA / SF, of one gear (GOST 21354-87).

    ``reversal`` is YA: 1 for teeth bent one way, and less for teeth bent both ways.
    """
    return limit_mpa * reversal / safety * life


def peak_bending_limit_mpa(limit_mpa: float, life_ceiling: float, hard: bool) -> float:
    """The limit of σF under a peak load: σFlim YN,max kst / 1.75 (assumed: the course books' rule).

    kst is 1.3 for soft teeth and 1.2 for hard. It holds for peaks too rare to count as fatigue.

    >>> round(peak_bending_limit_mpa(437.5, 4.0, hard=False))
    1300
    """
    return limit_mpa * life_ceiling * (HARD_PEAK_FACTOR if hard else SOFT_PEAK_FACTOR) / PEAK_BENDING_SAFETY
