"""The columns of the tables of ISO/TS 14521."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import OPTIONAL, Spec, number, table, word

SPECS: dict[str, Spec] = {
    # ``grade`` is that of worm_wheel_materials; ``iso_grade`` is the bronze whose figures stand for it.
    "worm_iso_materials": table(
        1,
        word("grade"),
        word("iso_grade", **OPTIONAL),
        number("sigma_hlimt_mpa", 100, 1500),
        number("tau_flimt_mpa", 20, 400),
        number("e_red_mpa", 50_000, 300_000),
        number("y_w", 0.5, 2),
        number("wml_polyglycol", 0.1, 10),
    ),
    "worm_polyglycol_grades": table(
        1,
        number("iso_vg", 10, 3200),
        number("nu40_mm2_s", 10, 4000),
        number("nu100_mm2_s", 2, 1000),
        number("density15_kg_dm3", 0.7, 1.4),
    ),
}
