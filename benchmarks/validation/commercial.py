"""The efficiency and the torque of a maker's worm gearboxes."""

from __future__ import annotations

import math
from functools import cache

import pandas as pd

import drivesel
from benchmarks.validation.tables import markdown, published

INPUT_RPM = 1400
LIFE_H = 25_000


@cache
def compared(method: str = "industrial", rim: str | None = None) -> pd.DataFrame:
    """The catalog's rows, with what `check` gives at the rated torque. ``share`` is our capacity over it."""
    table = published("commercial_worm_gearboxes")
    records = []
    for row in table.itertuples():
        stage = {
            "centre_distance_mm": row.centre_distance_mm,
            "module_mm": row.module_mm,
            "z1": row.z1,
            "z2": round(row.z1 * row.ratio),
            "diameter_factor": row.z1 / math.tan(math.radians(row.lead_angle_deg)),
        }
        motor = {"power_kw": row.rated_input_kw, "speed_rpm": INPUT_RPM}
        design = {
            "method": method,
            "service": {"life_h": LIFE_H},
            "materials": {"worm_wheel": {"material": rim}},
            "output": {"torque_nm": row.rated_torque_nm, "speed_rpm": INPUT_RPM / row.ratio},
            "design": {"scheme": "worm", "motor": motor, "stages": [stage]},
        }
        records.append(drivesel.check(design).record)
    computed = pd.DataFrame(records)
    return table.assign(
        error=computed["efficiency"] - table["efficiency"],
        share=computed["torque_capacity_nm"] / table["rated_torque_nm"],
        oil_c=computed["oil_temperature_c"],
        wear_h=computed.get("s1_wear_life_h"),
    )


def _spread(values: pd.Series, spec: str) -> str:
    return f"{values.median():{spec}} ({values.min():{spec}}–{values.max():{spec}})"


def section() -> str:
    table = compared().assign(book_share=compared("course-book")["share"])
    groups = [*table.groupby("centre_distance_mm"), ("all", table)]
    rows = [
        (
            size,
            len(group),
            f"{group['error'].abs().mean():.4f}",
            f"{group['error'][group['error'].abs().idxmax()]:+.4f}",
            *(_spread(group[name], ".2f") for name in ("share", "book_share")),
            _spread(group["oil_c"], ".0f"),
            _spread(group["wear_h"] / 1000, ".0f"),
        )
        for size, group in groups
    ]
    header = (
        *("aw, mm", "rows", "mean error of η", "worst error", "capacity / rated", "by `course-book`"),
        *("oil, °C", "wear life, 1000 h"),
    )
    return f"""## Commercial worm gearboxes

Motovario NMRV catalog rows at {INPUT_RPM} rpm and their rated torque, with q = z1 / tan γ, a life of {LIFE_H:,} h and the
default rim, БрО10Ф1. The maker's bronze and life are not known. The churning factor of 0.98 and the pitting safety of 1.1
were chosen on this catalog, so this is a fit and not a blind test. A cell gives the median, and the range in brackets.
The aim for the median of our torque capacity over the rated torque is 0.85 to 1.15.

{markdown(header, rows)}

With a rim of БрО10Н1Ф1 that share is {_spread(compared(rim="БрО10Н1Ф1")["share"], ".2f")}. The capacity counts the course books' limits on
peak load and on the worm's deflection too; they set the lowest shares.
"""
