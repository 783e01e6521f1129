"""A shaft on two bearings: reactions, moments, fatigue and peak strength, after Chernavsky's course book.

Forces are in N, sizes in mm, torques in N·m, bending moments in N·mm and stresses in MPa. Bearing A is at
x = 0 and B at x = L; the shaft's end lies beyond B.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from drivesel.mechanics.arrays import Array, Floats

END_NM_PER_MM3 = 0.008  # T ≤ 0.008 d³ in N·m and mm, which is a shear of 40 MPa
SURFACE_FACTOR = 0.92  # β of a finely turned shaft
STRONGEST_MPA = 900.0  # assumed: a notched shaft gains nothing from a higher tensile strength
FATIGUE_SAFETY = 2.0  # assumed: the middle of the books' 1.5 to 2.5
PEAK_SAFETY = 1.5  # assumed


class Parts(NamedTuple):
    """A force or a moment across the shaft, split by its cause: the meshes' Fr, their Ft and their Fa.

    The whole is ``radial + i tangential + axial``. Each part is real while all meshes lie in one plane, and
    complex otherwise. The parts stay apart, since the sense of rotation and the hand of the teeth may turn
    the last two round.
    """

    radial: Floats
    tangential: Floats
    axial: Floats


class MeshLoad(NamedTuple):
    """What a gear puts on its shaft at x: the force ``radial + i tangential``, and a couple."""

    x_mm: Floats
    radial_n: Floats
    tangential_n: Floats
    couple_nmm: Floats


def mesh_load(
    x_mm: Floats, radius_mm: Floats, angle_deg: Floats, ft_n: Floats, fr_n: Floats, fa_n: Floats
) -> MeshLoad:
    """F = (−Fr + i Ft) e^(iθ) and Q = −Fa r e^(iθ), for a mesh at the angle θ about the shaft.

    Ft is positive on a driven gear and negative on a driving one; Fa is positive towards B.

    >>> mesh_load(40.0, 50.0, 180.0, 1000.0, 364.0, 200.0)
    MeshLoad(x_mm=40.0, radial_n=364.0, tangential_n=-1000.0, couple_nmm=10000.0)
    """
    way: Floats
    if np.ndim(angle_deg) == 0 and angle_deg % 180 == 0:
        way = -1.0 if angle_deg % 360 else 1.0
    else:
        way = np.exp(1j * np.radians(angle_deg))
    return MeshLoad(x_mm, -way * fr_n, way * ft_n, -way * fa_n * radius_mm)


def total(terms: Sequence[Floats]) -> Floats:
    """The sum, without the pass over the rows that ``sum`` spends on its leading zero."""
    return sum(terms[1:], terms[0]) if terms else 0.0


def reactions_n(loads: Sequence[MeshLoad], span_mm: Floats) -> tuple[Parts, Parts]:
    """RB = −Σ(F x + Q) / L and RA = −ΣF − RB. A gear may stand outside the span.

    >>> reactions_n([MeshLoad(25.0, -400.0, 1000.0, -2000.0)], 100.0)[1]
    Parts(radial=100.0, tangential=-250.0, axial=20.0)
    """
    per_mm = -1 / span_mm
    shares = [load.x_mm * per_mm for load in loads]
    rests = [-1 - share for share in shares]
    couple_n = total([load.couple_nmm for load in loads]) * per_mm

    def reaction(weights: list[Floats], axial_n: Floats) -> Parts:
        pairs = list(zip(loads, weights, strict=True))
        radial_n = total([load.radial_n * weight for load, weight in pairs])
        return Parts(radial_n, total([load.tangential_n * weight for load, weight in pairs]), axial_n)

    return reaction(rests, -couple_n), reaction(shares, couple_n)


def moment_nmm(x_mm: Floats, at_a: Parts, loads_before: Sequence[MeshLoad]) -> Parts:
    """M = RA x + Σ(F (x − xi) − Q) within the span, over the gears that stand before x.

    >>> moment_nmm(25.0, Parts(300.0, -750.0, -20.0), [])
    Parts(radial=7500.0, tangential=-18750.0, axial=-500.0)
    """
    radial, tangential, axial = (part * x_mm for part in at_a)
    for load in loads_before:
        arm_mm = x_mm - load.x_mm
        radial, tangential = radial + load.radial_n * arm_mm, tangential + load.tangential_n * arm_mm
        axial = axial - load.couple_nmm
    return Parts(radial, tangential, axial)


def magnitudes(parts: Parts) -> list[Array]:
    """The size in each load case: with Fa as given and reversed, and then both again with Ft reversed.

    While the meshes lie in one plane the sense of Ft changes nothing, and only two cases are given.

    >>> [float(each) for each in magnitudes(Parts(7.0, 12.0, 2.0))]
    [15.0, 13.0]
    """
    radial, tangential, axial = map(np.asarray, parts)
    if not any(map(np.iscomplexobj, parts)):
        across = tangential * tangential
        return [np.sqrt(along * along + across) for along in (radial + axial, radial - axial)]
    y, z, ty, tz = np.real(radial), np.imag(radial), -np.imag(tangential), np.real(tangential)
    qy, qz = np.real(axial), np.imag(axial)
    turns = ((y + ty, z + tz), (y - ty, z - tz))
    return [np.sqrt(u * u + v * v) for y, z in turns for u, v in ((y + qy, z + qz), (y - qy, z - qz))]


def largest(values: Sequence[Floats]) -> Array:
    """The greatest, row by row."""
    return np.asarray(reduce(np.maximum, values))


def overhung_load_n(torque_nm: Floats, n_per_sqrt_nm: float) -> Array:
    """Fo = q √T, the radial load that a gearbox should stand on the middle of a shaft's end.

    >>> float(overhung_load_n(400, 250))
    5000.0
    """
    return n_per_sqrt_nm * np.sqrt(torque_nm)


def overhung_shares_n(load_n: Floats, overhang_mm: Floats, span_mm: Floats) -> tuple[Floats, Floats]:
    """Fo c / L on A and Fo (L + c) / L on B. Its direction is unknown, so they add to the reactions' sizes.

    >>> [round(share) for share in overhung_shares_n(232, 80, 245)]
    [76, 308]
    """
    at_a_n = load_n * overhang_mm / span_mm
    return at_a_n, at_a_n + load_n


def moduli_mm3(diameter_mm: Floats, key_width_mm: Floats = 0, depth_mm: Floats = 0) -> tuple[Floats, Floats]:
    """W = π d³ / 32 − Δ and Wp = π d³ / 16 − Δ, with Δ = b t1 (d − t1)² / (2 d); b is all keys' width.

    >>> [round(each) for each in moduli_mm3(70, 20, 7.5)]
    [29489, 63163]
    """
    round_mm3 = (np.pi / 32) * diameter_mm * diameter_mm * diameter_mm
    if np.ndim(key_width_mm) == 0 and not key_width_mm:
        return round_mm3, 2 * round_mm3
    keyway_mm3 = key_width_mm * depth_mm * (diameter_mm - depth_mm) ** 2 / (2 * diameter_mm)
    return round_mm3 - keyway_mm3, 2 * round_mm3 - keyway_mm3


def endurance_mpa(tensile_mpa: float) -> tuple[float, float]:
    """σ−1 = 0.43 σB and τ−1 = 0.58 σ−1, with σB no higher than 900.

    >>> [round(each) for each in endurance_mpa(1100)]
    [387, 224]
    """
    bending_mpa = 0.43 * min(tensile_mpa, STRONGEST_MPA)
    return bending_mpa, 0.58 * bending_mpa


def notch_factor(concentration: Floats, size_factor: Floats, surface: float = SURFACE_FACTOR) -> Floats:
    """K = k / (ε β), for bending or for torsion.

    >>> round(notch_factor(1.75, 0.76, 0.8), 2)
    2.88
    """
    return concentration / surface / size_factor


def press_fit_factors(k_sigma_over_eps: Floats) -> tuple[Floats, Floats]:
    """Kσ = κ / β and Kτ = (0.6 κ + 0.4) / β under a bearing's ring, with κ = kσ / εσ from the table.

    >>> [round(each, 2) for each in press_fit_factors(4.0)]
    [4.35, 3.04]
    """
    return k_sigma_over_eps / SURFACE_FACTOR, (0.6 * k_sigma_over_eps + 0.4) / SURFACE_FACTOR


def bending_usage(moment_nmm: Floats, w_mm3: Floats, k_sigma: Floats, endurance_mpa: Floats) -> Floats:
    """1 / Sσ = Kσ σa / σ−1, with σa = M / W on a turning shaft.

    >>> bending_usage(50000, 1000, 2, 400)
    0.25
    """
    return moment_nmm / endurance_mpa * k_sigma / w_mm3


def torsion_usage(
    torque_nm: Floats, wp_mm3: Floats, k_tau: Floats, psi: Floats, endurance_mpa: Floats, *, reversing: bool
) -> Floats:
    """1 / Sτ = (Kτ τa + ψτ τm) / τ−1. One way, τa = τm = τ / 2; reversing, τa = τ = 1000 T / Wp and τm = 0.

    >>> round(torsion_usage(40, 2000, 1.9, 0.1, 200, reversing=False), 9)
    0.1
    """
    return (1000 * torque_nm / endurance_mpa) * (k_tau if reversing else (k_tau + psi) / 2) / wp_mm3


def fatigue_usage(bending: Floats, torsion: Floats) -> Array:
    """1 / S = √(1 / Sσ² + 1 / Sτ²), which stays finite where there is no moment.

    >>> float(fatigue_usage(0.3, 0.4))
    0.5
    """
    return np.sqrt(bending * bending + torsion * torsion)


def combined_stress_mpa(
    moment_nmm: Floats, torque_nm: Floats, thrust_n: Floats, area_mm2: Floats, w_mm3: Floats, wp_mm3: Floats
) -> Array:
    """σ = √((M / W + Fx / A)² + 3 (1000 T / Wp)²), by von Mises.

    >>> float(combined_stress_mpa(9000, 16, 200, 100, 1000, 2000))  # doctest: +ELLIPSIS
    17.69...
    """
    normal_mpa, shear = moment_nmm / w_mm3 + thrust_n / area_mm2, torque_nm / wp_mm3
    return np.sqrt(normal_mpa * normal_mpa + 3e6 * shear * shear)
