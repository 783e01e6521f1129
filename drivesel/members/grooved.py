"""What the gears with balls in wavy grooves share: their steel, its checks, and the sizes searched.

Every constant here is assumed: the papers on these gears stop short of strength.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Annotated, TypeVar

import numpy as np

from drivesel.inputs.requirements.validation import Range
from drivesel.mechanics import grooves
from drivesel.mechanics.arrays import Array, Floats, nearest, whole
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.members.base import Geometry, K, Motion, Stage, Stresses
from drivesel.members.checks import Check, stress_summary
from drivesel.members.shapes import Body, Part
from drivesel.table import ColumnDict

STEEL, HARDNESS = "ШХ15", "60–64 HRC"
SHARING_FACTOR = 2.0  # the most loaded ball over the mean
LARGEST_CREST_SHARE = 1 - 1 / SHARING_FACTOR  # beyond it, fewer balls carry than that factor allows for
ALLOWABLE_CONTACT_MPA = 2500.0
PEAK_CONTACT_MPA = 4200.0  # the pressure at a ball bearing's static load rating
ALLOWABLE_BENDING_MPA = 300.0  # a notched, hardened part under a load that changes its direction
PEAK_BENDING_MPA = 1000.0
STARTING_FRICTION = 2.0  # a gear must not jam at this multiple of its friction angle
LEAST_EFFICIENCY = 1e-6  # a given design below this stands on the edge of jamming, and is refused with it
# Point contact grows as the cube root of the load.
STRESS_EXPONENTS = {"contact_stress": 3, "peak_contact": 3, "bending_stress": 1, "peak_bending": 1}
BALLS_MM = np.array([3.0, 4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 30, 40])  # common sizes of bearing balls
SIZES_PER_DECADE = {"standard": 20, "exhaustive": 40}

Friction = Annotated[float, Range(0, 0.5)]


class GroovedGeometry(Geometry):
    efficiency_at_any_speed: Array


class GroovedMotion(Motion):
    sliding_speed_m_s: Array  # in the faster groove


class GroovedStresses(Stresses):
    highest_contact_mpa: Array
    bending_stress_mpa: Floats  # of the one part that bends
    root_mm: Floats  # the diameter that the innermost groove leaves for a shaft


G = TypeVar("G", bound=GroovedGeometry)
S = TypeVar("S", bound=GroovedMotion)
V = TypeVar("V", bound=GroovedStresses)


class GroovedStage(Stage[K, G, S, V]):
    """A coaxial stage of hardened bearing steel."""

    axes = "coaxial"
    snug = True

    def sizes(self, low: float, high: float, per_decade: int | None = None) -> Array:
        """The normal sizes nearest to a geometric series, by default as fine as the search's depth."""
        steps = per_decade or SIZES_PER_DECADE[self.setting.search.depth]
        first, last = whole(steps * np.log10([low, high]))
        series = self.setting.catalog["normal_sizes_ra40_gost6636"]["size_mm"]
        return np.unique(nearest(series, 10 ** (np.arange(first, last + 1) / steps)))

    def mesh_efficiency(self, g: G, speed_rpm: Floats) -> Floats:
        return g.efficiency_at_any_speed

    @property
    def load_factor(self) -> float:
        return SHARING_FACTOR * self.setting.service.application_factor

    def contact_mpa(self, mean_n: Floats, ball_mm: Floats, flat: bool = False) -> Array:
        """Pressure under the most loaded ball, in a groove or on a flat wall."""
        conformity = np.inf if flat else grooves.GROOVE_CONFORMITY
        return grooves.contact_stress_mpa(self.load_factor * mean_n, ball_mm, conformity)

    def steel_checks(
        self, contacts_mpa: Mapping[str, Array], bent: str, s: S, v: V, peak: Floats
    ) -> list[Check]:
        """Checks of the contacts, by part; of the one part that bends; and of the user's limit on speed."""
        checks = [
            *(
                Check("contact_stress", mpa, ALLOWABLE_CONTACT_MPA, "MPa", p)
                for p, mpa in contacts_mpa.items()
            ),
            Check("bending_stress", v.bending_stress_mpa, ALLOWABLE_BENDING_MPA, "MPa", bent),
            Check("peak_contact", v.highest_contact_mpa * np.cbrt(peak), PEAK_CONTACT_MPA, "MPa"),
            Check("peak_bending", v.bending_stress_mpa * peak, PEAK_BENDING_MPA, "MPa", bent),
        ]
        if (top_m_s := self.setting.max_sliding_speed_m_s) is not None:
            checks.append(Check("groove_speed", s.sliding_speed_m_s, top_m_s, "m/s"))
        return checks

    def summary(self, g: G, s: S, v: V, checks: list[Check]) -> ColumnDict:
        return {
            **stress_summary(checks, STRESS_EXPONENTS),
            "material": STEEL,
            "oil_speed_m_s": s.sliding_speed_m_s,
            "sharing_factor": SHARING_FACTOR,
            "load_factor": self.load_factor,
            "contact_modulus_mpa": grooves.CONTACT_MODULUS_MPA,
            "groove_conformity": grooves.GROOVE_CONFORMITY,
            "groove_contact_factor": grooves.contact_factor(grooves.GROOVE_CONFORMITY),
        }


def stresses(contacts_mpa: Sequence[Array], bending_mpa: Floats, root_mm: Floats) -> GroovedStresses:
    """The highest contact stress, and the utilisation that it and the bending stress give."""
    highest_mpa = reduce(np.maximum, contacts_mpa)
    return GroovedStresses(
        highest_contact_mpa=highest_mpa,
        bending_stress_mpa=bending_mpa,
        root_mm=root_mm,
        utilisation=np.maximum(highest_mpa / ALLOWABLE_CONTACT_MPA, bending_mpa / ALLOWABLE_BENDING_MPA),
    )


def size_class(radius_mm: Floats) -> Array:
    """Radii are grouped by the steps of R10."""
    return whole(10 * np.log10(radius_mm))


def hardened(name: str, steel_l: Floats) -> Part:
    """A part of bearing steel, by the volume of its metal."""
    making = {"ball": "", "roller": "piece_bearing"}.get(name, "piece_ground")
    return Part(name, STEEL, "bearing_steel", STEEL_KG_L * steel_l, hardness=HARDNESS, making=making)


def metal_l(body: Body) -> Floats:
    return cylinder_volume_l(body.diameter_mm, body.length_mm, body.bore_mm)


def grooved_part(body: Body, periods: Floats, radius_mm: Floats) -> Part:
    """A cam or a track. Like a gear, it counts towards the volume with its whole pitch cylinder."""
    pitch_l = cylinder_volume_l(2 * radius_mm, body.length_mm)
    return hardened(body.name, metal_l(body))._replace(
        volume_l=pitch_l, teeth=periods, diameter_mm=2 * radius_mm, width_mm=body.length_mm
    )


def ball_row(name: str, ball_mm: Floats, radius_mm: Floats, offsets_mm: Array) -> list[Body]:
    """Balls of one design, evenly spaced round the axis from the top, each at its own place along it."""
    angles = np.linspace(0, 2 * np.pi, len(offsets_mm), endpoint=False)
    return [
        Body(name, "x", ball_mm, ball_mm, (offset_mm, radius_mm * np.sin(angle), radius_mm * np.cos(angle)))
        for offset_mm, angle in zip(offsets_mm, angles, strict=True)
    ]
