"""The columns of the tables of stock gearboxes and gearmotors.

A gearbox has a row for each ratio and input speed. A gearmotor has one for each motor and output speed.
"""

from __future__ import annotations

from dataclasses import replace

from drivesel.inputs.catalogs.specs.base import OPTIONAL, PROVENANCE, Spec, number, whole, word

GEARBOX_PREFIX = "gearboxes_"
GEARMOTOR_PREFIX = "gearmotors_"
STOCK_PREFIXES = (GEARBOX_PREFIX, GEARMOTOR_PREFIX)

_COLUMNS = (
    word("series"),
    word("designation"),
    word("kind", **OPTIONAL),
    whole("stages", 1, 6, **OPTIONAL),
    number("ratio", 0.5, 1e5),
    number("input_rpm", 10, 10_000),
    number("output_rpm", 0.01, 10_000, **OPTIONAL),
    number("rated_torque_nm", 0.05, 1e7),
    number("service_factor", 0.2, 200, **OPTIONAL),
    number("rated_input_kw", 0.001, 1e5, **OPTIONAL),
    number("efficiency", 0.05, 1, **OPTIONAL),
    number("overhung_load_n", 20, 1e7, **OPTIONAL),
    number("thermal_power_kw", 0.01, 1e5, **OPTIONAL),
    number("thermal_ambient_c", -20, 60, **OPTIONAL),
    number("peak_torque_nm", 0.05, 1e8, **OPTIONAL),
    number("mass_kg", 0.05, 1e5, **OPTIONAL),
    number("length_mm", 10, 20_000, **OPTIONAL),
    number("width_mm", 10, 20_000, **OPTIONAL),
    number("height_mm", 10, 20_000, **OPTIONAL),
    number("output_shaft_mm", 3, 1000, **OPTIONAL),
    word("motor_frames", **OPTIONAL),
    word("motor", **OPTIONAL),
    number("motor_power_kw", 0.001, 1e4, **OPTIONAL),
    number("gearmotor_mass_kg", 0.05, 1e5, **OPTIONAL),
    number("price", 0.01, 1e12, **OPTIONAL),
    word("source", **OPTIONAL),
    *PROVENANCE,
    word("derived_fields", **OPTIONAL),
    word("note", **OPTIONAL),
)

GEARBOXES = Spec(_COLUMNS, key=("designation", "ratio", "input_rpm"), ordered=False)
GEARMOTORS = Spec(
    tuple(
        replace(column, required=True, blank=False)
        if column.name in ("output_rpm", "motor_power_kw")
        else column
        for column in _COLUMNS
    ),
    key=("designation", "ratio", "motor", "motor_power_kw", "output_rpm"),
    ordered=False,
)

SPECS: dict[str, Spec] = {
    **{GEARBOX_PREFIX + name: GEARBOXES for name in ("b", "ch", "cu", "hpl", "nmrv", "ph", "rcv")},
    GEARMOTOR_PREFIX + "3mp": GEARMOTORS,
}
