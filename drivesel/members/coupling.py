"""The coupling of a shaft that has no belt, chain or flanged motor. It changes no criterion."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.members.open_drive import SHIFT_H, cell

TABLES = ("couplings_muvp_gost21424", "couplings_gear_renold")  # in order of preference


class Coupling(NamedTuple):
    """A row of ``table``. ``small_bore`` says that a shaft is thinner than the least bore listed for it."""

    designation: str
    table: str
    torque_nm: float
    n_max_rpm: float
    bore_min_mm: float
    bore_max_mm: float
    diameter_mm: float
    length_mm: float
    service_factor: float
    design_torque_nm: float
    small_bore: bool


def service_factor(catalog: Catalog, load_class: str, hours_per_day: float) -> float:
    """K, by which the working torque is multiplied."""
    column = (
        "under_3_h_a_day" if hours_per_day < 3 else "from_3_to_10_h" if hours_per_day <= 10 else "over_10_h"
    )
    return cell(catalog["coupling_service_factor"], column, load_class=load_class)


def coupling(
    catalog: Catalog,
    torque_nm: float,
    speed_rpm: float,
    shafts_mm: Sequence[float],
    load_class: str = "uniform",
    hours_per_day: float = SHIFT_H,
) -> Coupling | None:
    """The smallest that carries K T at this speed and takes the shafts; None if none is large enough.

    A shaft whose diameter is NaN is unknown, and left out. Where no coupling lists both bores, the smallest
    that takes the thicker shaft is named, and its other half must be bored to order.
    """
    factor = service_factor(catalog, load_class, hours_per_day)
    known_mm = [mm for mm in shafts_mm if not math.isnan(mm)]
    for small_bore in (False, True):
        for name in TABLES:
            table = catalog[name]
            fits = (table["torque_nm"] >= factor * torque_nm) & (table["n_max_rpm"] >= speed_rpm)
            fits &= table["bore_max_mm"] >= max(known_mm, default=0.0)
            fits &= small_bore | (table["bore_min_mm"] <= min(known_mm, default=math.inf))
            if fits.any():
                row = np.where(fits, table["torque_nm"], np.inf).argmin()
                figures = {
                    column: table[column][row].item() for column in Coupling._fields if column in table
                }
                return Coupling(
                    **figures,
                    table=name,
                    service_factor=factor,
                    design_torque_nm=factor * torque_nm,
                    small_bore=small_bore,
                )
    return None
