"""The columns of the tables of belts, chains and couplings."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import OPTIONAL, Spec, length, number, table, whole, word

SECTIONS = ("Z", "A", "B", "C", "D")
CHAIN_FACTORS = ("k_dynamic", "k_distance", "k_incline", "k_adjust", "k_lube", "k_shifts", "k_rows", "k_sag")

_LOAD_CLASS = word("load_class", "uniform", "moderate", "heavy")
_PITCH = number("pitch_mm", 4, 200)
_SPEED = number("n1_rpm", 1, 10_000)
_CHAINS = table(
    1,
    word("designation"),
    whole("rows", 1, 6),
    _PITCH,
    number("inner_width_mm", 1, 200),
    number("row_pitch_mm", 2, 300, **OPTIONAL),
    number("breaking_load_kn", 1, 5000),
    number("mass_kg_per_m", 0.05, 200),
    number("bearing_area_one_row_mm2", 5, 10_000),
    number("n1_max_rpm", 10, 10_000),
)
_COUPLINGS = table(
    1,
    word("designation"),
    number("torque_nm", 0.1, 1e7),
    number("n_max_rpm", 10, 100_000),
    number("bore_min_mm", 1, 1000),
    number("bore_max_mm", 1, 1000),
    number("diameter_mm", 5, 5000),
    number("length_mm", 5, 5000),
)

SPECS: dict[str, Spec] = {
    "chain_allowable_pressure": table(2, _PITCH, _SPEED, number("pressure_at_17_teeth_mpa", 1, 200)),
    "chain_safety_factor": table(2, _PITCH, _SPEED, number("safety_min", 1, 100)),
    "chain_service_factors": table(2, word("factor", *CHAIN_FACTORS), word("case"), number("value", 0.5, 10)),
    "chains_gost13568": _CHAINS,
    "chains_iso606": _CHAINS,
    "coupling_service_factor": table(
        1,
        _LOAD_CLASS,
        *(number(name, 0.5, 10) for name in ("under_3_h_a_day", "from_3_to_10_h", "over_10_h")),
    ),
    "couplings_gear_renold": _COUPLINGS,
    "couplings_muvp_gost21424": _COUPLINGS,
    "vbelt_count_factor": table(1, whole("belts_min", 1, 50), number("cz", 0.3, 1)),
    "vbelt_lengths": table(1, length("length_mm", 100, 30_000, "length|l|lp|длина|длина ремня")),
    "vbelt_pulley_diameters_gost20889": table(
        1, length("diameter_mm", 20, 5000, "diameter|d|dp|диаметр|диаметр шкива")
    ),
    "vbelt_ratio_factor": table(1, number("ratio", 1, 20), number("cu", 1, 2)),
    "vbelt_sections": table(
        1,
        word("section", *SECTIONS),
        word("gost_letter", **OPTIONAL),
        number("mass_kg_per_m", 0.01, 5),
        number("length_min_mm", 100, 30_000),
        number("length_max_mm", 100, 30_000),
        number("base_length_mm", 100, 30_000),
        number("pulley_min_mm", 20, 2000),
        number("groove_above_pitch_mm", 0.5, 30),
        number("groove_pitch_mm", 3, 100),
        number("groove_edge_mm", 2, 100),
        number("max_power_kw", 0.01, 10_000, **OPTIONAL),
        # The coefficients of mechanics.belts.length_factor and basic_power_kw.
        number("cl_slope", 0, 0.6),
        number("c1", 0.01, 20),
        number("c2", 0, 5000),
        number("c3", 0, 0.01),
        number("c4", 0, 5),
        number("d_fitted_max_mm", 20, 5000),
    ),
    "vbelt_service_factor": table(
        1, _LOAD_CLASS, *(number(name, 1, 5) for name in ("cp_1_shift", "cp_2_shifts", "cp_3_shifts"))
    ),
}
