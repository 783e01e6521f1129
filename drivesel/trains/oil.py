"""The oil of a gearbox's one bath."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.mechanics.arrays import Array
from drivesel.mechanics.worm_iso import DEFAULT_ISO_VG
from drivesel.members.base import AnyStage
from drivesel.table import Columns

# The oil's name from the gearing, and from the grade and the viscosity that the table of oils gives.
Naming = Callable[[str, str, float], str]


def mineral(gearing: str, grade: str, viscosity: float) -> str:
    """By GOST 17479.4."""
    return f"{grade} (ISO VG {viscosity:g})"


def synthetic(gearing: str, grade: str, viscosity: float) -> str:
    """As DIN 51502 marks them: the polyglycol that worms are rated in, and else a polyalphaolefin."""
    base, viscosity = ("PG", DEFAULT_ISO_VG) if gearing == "worm" else ("HC", viscosity)
    return f"CLP {base} {viscosity:g} (ISO VG {viscosity:g})"


def oil(stages: Sequence[AnyStage], figures: Sequence[Columns], catalog: Catalog, naming: Naming) -> Array:
    """A worm's oil if there is a worm, and the thickest that any such stage asks for."""
    gearing = "worm" if any(stage.oil_gearing == "worm" for stage in stages) else "cylindrical"
    table = catalog["oil_grade_choice"].where(gearing=gearing)
    table = table.take(np.argsort(table["iso_vg"], kind="stable"))
    choice: Array | int = 0
    for stage, known in zip(stages, figures, strict=True):
        if stage.oil_gearing == gearing:
            stress, speed = (
                np.atleast_1d(known[name])[:, None] for name in ("contact_stress_mpa", "oil_speed_m_s")
            )
            # An empty bound is NaN, which excludes nothing.
            outside = (stress <= table["sigma_h_above_mpa"]) | (stress > table["sigma_h_up_to_mpa"])
            outside = outside | (speed <= table["speed_above_m_s"]) | (speed > table["speed_up_to_m_s"])
            choice = np.maximum(choice, np.where(outside.all(axis=1), len(table) - 1, outside.argmin(axis=1)))
    grades = zip(table["grade_gost17479"].tolist(), table["iso_vg"].tolist(), strict=True)
    return np.array([naming(gearing, grade, viscosity) for grade, viscosity in grades])[choice]
