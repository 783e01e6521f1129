"""The columns of the tables of gears, worms, oils and prices."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import OPTIONAL, PROVENANCE, Spec, length, number, table, whole, word
from drivesel.inputs.tables import Column

REGIMES = ("0", "I", "II", "III", "IV", "V")
TREATMENTS = ("quenched_tempered", "induction_hardened", "carburized", "nitrided")
WHEEL_GROUPS = ("tin_bronze", "tin_free_bronze", "cast_iron")
CASTINGS = ("centrifugal", "chill", "sand")
HARDNESS_CLASSES = ("soft", "hard")
SCALES = ("HB", "HRC")
PRICE_ITEMS = ("shaft_steel", *TREATMENTS, "bearing_steel", *WHEEL_GROUPS, "housing", "motor")
# A table may lack these. A "piece" row is the price of making or buying one part, besides its kilograms.
PIECES = ("cut", "ground", "internal", "machined", "carrier", "housing", "bearing")
OPTIONAL_PRICE_ITEMS = ("aluminium_housing", *(f"piece_{name}" for name in PIECES))


def _series(value: Column, rows: bool = True) -> Spec:
    row = whole("row", 1, 3, default=1.0, names=("ряд|preference row|preferred row|series",), **OPTIONAL)
    return table(1, value, row) if rows else table(1, value)


_MODULES = _series(length("module_mm", 0.05, 100, "module|модуль|m|mn|нормальный модуль"))
_CENTRES = _series(
    length("aw_mm", 10, 5000, "aw|a|centre distance|center distance|межосевое расстояние|межосевое")
)
_RATIO_NAMES = ("u|i|gear ratio|передаточное число|передаточное отношение",)
_Q = number("q", 4, 40, names=("diameter factor|коэффициент диаметра|коэффициент диаметра червяка",))
_GRADE = whole("accuracy_grade", 1, 12)
_CLASS = word("hardness_class", *HARDNESS_CLASSES)
_REGIME = word("regime", *REGIMES, aliases={str(index): name for index, name in enumerate(REGIMES)})
_SLIDING = number("sliding_speed_m_s", 0.001, 100)

SPECS: dict[str, Spec] = {
    "gear_accuracy_by_speed": table(
        1, _GRADE, number("max_speed_spur_m_s", 0.1, 200), number("max_speed_helical_m_s", 0.1, 200)
    ),
    "gear_centre_distances_gost2185": _CENTRES,
    "gear_dynamic_delta_gost21354": table(
        2,
        _CLASS,
        word("tooth", "spur", "spur_tip_relief", "helical"),
        number("delta_h", 0.001, 1),
        number("delta_f", 0.001, 1),
    ),
    "gear_dynamic_g0_gost21354": table(
        3,
        number("module_above_mm", 0, 100, blank=True, default=0.0),
        number("module_up_to_mm", 0.05, 100, blank=True),
        _GRADE,
        number("g0", 0.1, 100),
        number("w_limit_n_per_mm", 10, 10_000),
    ),
    "gear_endurance_limits": table(
        1,
        word("treatment", *TREATMENTS),
        word("hlim_hardness", *SCALES, blank=True),
        number("hlim_slope", 0, 100),
        number("hlim_const_mpa", 0, 3000),
        number("s_h", 1, 5),
        word("flim_hardness", *SCALES, "core_HRC", blank=True),
        number("flim_slope", 0, 100),
        number("flim_const_mpa", 0, 3000),
        number("s_f", 1, 5),
    ),
    "gear_kbeta_by_scheme": table(
        4,
        word("factor", "k_hbeta", "k_fbeta"),
        _CLASS,
        whole("scheme", 1, 7),
        number("psi_bd", 0.01, 5),
        number("value", 1, 5),
    ),
    "gear_modules_gost9563": _MODULES,
    "gear_psi_ba_gost2185": _series(
        number("psi_ba", 0.05, 2, names=("ψba|width factor|коэффициент ширины",)), rows=False
    ),
    "gear_psi_recommended": table(
        2,
        word("layout", "symmetric", "asymmetric", "overhung"),
        _CLASS,
        number("psi_ba_min", 0.05, 2),
        number("psi_ba_max", 0.05, 2),
        number("psi_bd_limit_low", 0.05, 5),
        number("psi_bd_limit_high", 0.05, 5),
    ),
    "gear_ratios_gost2185": _series(number("ratio", 1, 25, names=_RATIO_NAMES)),
    "gear_running_in_khw": Spec(
        (
            number("hardness", 20, 700),
            word("hardness_scale", *SCALES),
            number("speed_m_s", 0, 200),
            number("k_hw", 0.01, 1),
            *PROVENANCE,
        ),
        key=("hardness_scale", "hardness", "speed_m_s"),
    ),
    "gear_steels": Spec(
        (
            word("grade"),
            word("grade_ascii", **OPTIONAL),
            word("treatment", *TREATMENTS),
            number("max_blank_diameter_mm", 10, 10_000, blank=True),
            number("max_section_mm", 5, 10_000, blank=True),
            number("core_hb_min", 100, 700),
            number("core_hb_max", 100, 700),
            number("surface_min", 20, 700),
            number("surface_max", 20, 700),
            word("surface_scale", *SCALES),
            number("yield_mpa", 100, 3000),
            *PROVENANCE,
        ),
        key=("grade", "treatment", "surface_min", "surface_max"),
        ordered=False,
    ),
    "load_regimes_gear": table(
        1,
        _REGIME,
        word("name", **OPTIONAL),
        *(number(name, 1e-6, 1) for name in ("mu_h", "mu_f_exponent_6", "mu_f_exponent_9")),
    ),
    "load_regimes_worm": table(
        1,
        _REGIME,
        word("name", **OPTIONAL),
        *(number(name, 1e-6, 1) for name in ("k_he", "k_fe", "mean_load_x")),
    ),
    "normal_sizes_ra40_gost6636": _series(length("size_mm", 0.1, 20_000, "size|размер"), rows=False),
    "oil_grade_choice": table(
        5,
        word("gearing", "cylindrical", "worm"),
        number("sigma_h_above_mpa", 0, 5000, blank=True, default=0.0),
        number("sigma_h_up_to_mpa", 10, 5000, blank=True),
        number("speed_above_m_s", 0, 200, blank=True, default=0.0),
        number("speed_up_to_m_s", 0.01, 200, blank=True),
        word("grade_gost17479"),
        number("iso_vg", 2, 3200),
    ),
    "prices": table(
        1,
        word("item", *PRICE_ITEMS, *OPTIONAL_PRICE_ITEMS),
        number("price_per_kg", 1e-6, 1e9),
        word("unit", default="index", **OPTIONAL),
    ),
    "worm_centre_distances_gost2144": _CENTRES,
    "worm_deformation_theta": table(2, whole("z1", 1, 12), _Q, number("theta", 5, 1000)),
    "worm_diameter_factors_gost19672": _series(_Q),
    "worm_dynamic_kv": table(
        2,
        _GRADE,
        number("sliding_speed_above_m_s", 0, 100, blank=True, default=0.0),
        number("sliding_speed_up_to_m_s", 0.01, 100),
        number("kv", 1, 5),
    ),
    "worm_form_factor_yf": table(1, number("zv", 5, 1000), number("yf", 0.5, 5)),
    "worm_friction_tin_bronze": table(
        1,
        _SLIDING,
        number("f_min", 0.001, 0.5),
        number("f_max", 0.001, 0.5),
        number("rho_min_deg", 0.01, 30, **OPTIONAL),
        number("rho_max_deg", 0.01, 30, **OPTIONAL),
    ),
    "worm_m_q_z1": table(2, _MODULES.columns[0], _Q, word("z1_allowed")),
    "worm_modules_gost19672": _MODULES,
    "worm_ratios_gost2144": _series(number("ratio", 4, 200, names=_RATIO_NAMES)),
    "worm_starts_by_ratio": table(
        1,
        number("ratio_above", 0, 200, blank=True),
        number("ratio_up_to", 1, 200, blank=True),
        whole("z1", 1, 12),
    ),
    "worm_thermal": table(
        3,
        word("quantity", "Kt", "Kt_fan", "psi", "oil_temperature_limit", "oil_temperature_rise_limit"),
        word("condition", blank=True),
        number("fan_rpm", 10, 10_000, blank=True),
        number("value_min", 0, 500),
        number("value_max", 0, 500),
        word("unit", **OPTIONAL),
    ),
    "worm_thread_length_allowance": table(
        1, word("module_condition", "m<10", "10<=m<=16", "m>16"), number("extra_length_mm", 0, 200)
    ),
    "worm_thread_length_b1": table(
        2, number("profile_shift_x", -2, 2), word("z1"), number("c1", 1, 50), number("c2", 0, 1)
    ),
    "worm_wear_factor_cv": table(1, _SLIDING, number("cv", 0.1, 5)),
    "worm_wheel_materials": Spec(
        (
            word("grade"),
            word("grade_ascii", **OPTIONAL),
            word("group", *WHEEL_GROUPS),
            word("casting", *CASTINGS),
            number("tensile_mpa", 50, 2000, blank=True),
            number("yield_mpa", 20, 2000, blank=True),
            number("bending_strength_mpa", 50, 2000, **OPTIONAL),
            number("max_sliding_speed_m_s", 0.1, 100),
            *PROVENANCE,
        ),
        key=("grade", "casting"),
        ordered=False,
    ),
}
