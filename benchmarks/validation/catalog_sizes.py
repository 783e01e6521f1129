"""Our lightest designs beside makers' gearboxes: their size, their efficiency and their thermal power."""

from __future__ import annotations

from functools import cache

import numpy as np
import pandas as pd

import drivesel
from benchmarks.validation.tables import markdown, published

SMALLEST_MM = 63
SIZE_RANGE = (0.8, 1.3)
POWERS_KW, OUTPUT_RPM = (1.5, 4, 11, 22, 45), 50
# What makers state, and what is asked of our lightest design.
EFFICIENCIES = {
    "cylindrical-cylindrical": ((0.96, 0.97), (0.955, 0.978)),
    "planetary-planetary": ((0.94, 0.96), (0.935, 0.965)),
}


def lightest(scheme: str, **output: float) -> pd.Series | None:
    """With a four-pole motor, as the catalogs rate their gearboxes."""
    duty = {"output": output, "schemes": scheme, "motors": {"poles": 4}, "priorities": "mass"}
    result = drivesel.select(duty)
    return result.shortlist(top=1).iloc[0] if result.feasible_count else None


@cache
def sizes() -> pd.DataFrame:
    """The catalog's rows with ``ours_mm``, the slow centre distance of our design, and its ``share``."""
    table = published("commercial_gearboxes").query(f"slow_centre_distance_mm >= {SMALLEST_MM}")
    ours_mm = []
    for row in table.itertuples():
        drive = lightest(row.kind, torque_nm=row.rated_torque_nm, speed_rpm=row.output_rpm)
        ours_mm.append(np.nan if drive is None else drive[f"s{row.kind.count('-') + 1}_centre_distance_mm"])
    return table.assign(ours_mm=ours_mm, share=ours_mm / table["slow_centre_distance_mm"])


@cache
def efficiencies(scheme: str) -> list[float]:
    drives = [lightest(scheme, power_kw=power_kw, speed_rpm=OUTPUT_RPM) for power_kw in POWERS_KW]
    return [np.nan if drive is None else float(drive["efficiency"]) for drive in drives]


def _pair(aw_mm: float, ratio: float) -> dict[str, float]:
    """Of usual proportions: 120 teeth in all, at a helix of 16°."""
    z1 = round(120 / (ratio + 1))
    sizes = {"centre_distance_mm": aw_mm, "module_mm": 0.016 * aw_mm, "face_width_mm": 0.315 * aw_mm}
    return sizes | {"z1": z1, "z2": 120 - z1}


def thermal_power_kw(slow_mm: float, input_rpm: float, ambient_c: float, oil_c: float) -> float:
    """The input power that brings a fully ribbed two-stage helical gearbox of ratio 12 to this temperature."""
    motor = {"power_kw": 10, "speed_rpm": input_rpm}
    stages = [_pair(0.7 * slow_mm, 4), _pair(slow_mm, 3)]
    duty = {
        "method": "industrial",
        "service": {"ambient_c": ambient_c},
        "cooling": {"ribs": "full"},
        "design": {"scheme": "cylindrical-cylindrical", "motor": motor, "stages": stages},
    }
    power_kw = 10.0
    for _ in range(4):
        record = drivesel.check(duty | {"output": {"power_kw": power_kw, "speed_rpm": input_rpm / 12}}).record
        power_kw *= (oil_c - ambient_c) / (record["oil_temperature_c"] - ambient_c)
    return float(power_kw / record["efficiency"])


def _marked(value: float, bounds: tuple[float, float], spec: str) -> str:
    return f"{value:{spec}}" if bounds[0] <= value <= bounds[1] else f"**{value:{spec}}, a miss**"


def _thermal_rows() -> list[tuple[str, ...]]:
    rows = []
    for row in published("helical_thermal_power_rossi").itertuples():
        ours_kw = thermal_power_kw(row.size, row.input_rpm, row.ambient_c, row.oil_c)
        theirs_kw = row.thermal_power_kw
        rows.append(
            (f"{row.series} {row.size}", f"{theirs_kw:g}", f"{ours_kw:.1f}", f"{ours_kw / theirs_kw:.2f}")
        )
    return rows


def section() -> str:
    by_size = [
        (
            *(row.designation, row.kind, f"{row.ratio:g}", f"{row.rated_torque_nm:g}"),
            *(f"{row.slow_centre_distance_mm:g}", f"{row.ours_mm:g}", _marked(row.share, SIZE_RANGE, ".2f")),
        )
        for row in sizes().itertuples()
    ]
    by_power = [
        (
            scheme,
            *("{}–{}".format(*bounds) for bounds in (stated, aim)),
            *(_marked(value, aim, ".3f") for value in efficiencies(scheme)),
        )
        for scheme, (stated, aim) in EFFICIENCIES.items()
    ]
    return f"""## Sizes, efficiency and heat beside makers' catalogs

All by the `industrial` method, with a four-pole motor and every other key at its default.

Each catalog gearbox with a slow centre distance aw of {SMALLEST_MM} mm or more stands beside our lightest design of its kind
at its rated duty. The aim is {SIZE_RANGE[0]} to {SIZE_RANGE[1]} times its aw. The strength formulas of steel gears have no fitted constant,
but the widths and modules that the search tries were chosen with these rows in view. The ratios and speeds of the
Russian gearboxes are unverified.

{markdown(("gearbox", "kind", "ratio", "torque, N·m", "its aw, mm", "our aw, mm", "ours / its"), by_size)}

The efficiency of the lightest two-stage gearbox for {OUTPUT_RPM} rpm. The churning loss is fitted to these catalog
figures, so this is no blind test.

{markdown(("scheme", "makers state", "aim", *(f"{power_kw:g} kW" for power_kw in POWERS_KW)), by_power)}

The thermal power of Rossi's two-stage helical gearboxes, at 1400 rpm with oil at 95 °C in air at 40 °C. The catalog
does not give the gears, so each is modelled at ratio 12 in usual proportions, with `cooling.ribs: full`. Nothing was
fitted to these. Makers' thermal powers differ among themselves by a factor of about two.

{markdown(("gearbox", "catalog, kW", "ours, kW", "ours / catalog"), _thermal_rows())}
"""
