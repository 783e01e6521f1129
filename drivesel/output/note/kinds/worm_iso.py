"""A worm pair's pitting, root and wear by ISO/TS 14521. The sheet has the pair's geometry and torques."""

from __future__ import annotations

import math

from drivesel.mechanics import worm_iso as iso
from drivesel.members.worm_iso import LIFE_EXPONENT, MATERIALS, THINNEST_FILM
from drivesel.output.note.duty import regime_factor
from drivesel.output.note.notation import numeral
from drivesel.output.note.sheet import Figures, Sheet

OILS = "worm_polyglycol_grades"


def applies(f: Figures) -> bool:
    return "iso_grade" in f


def pitting(sheet: Sheet, f: Figures) -> None:
    sheet.heading("pitting")
    sheet.fact("iso_grade", f["iso_grade"], MATERIALS)
    sheet.put("iso_endurance", "σ_HlimT", f["iso_endurance_mpa"], "MPa", MATERIALS)
    sheet.put("reduced_modulus", "E_r", f["iso_modulus_mpa"], "MPa", MATERIALS)
    regime_factor(sheet, "contact_regime", "μ_H", f["iso_life_regime"], LIFE_EXPONENT, "load_regimes_gear")
    formula = f"Z_h = min(({iso.BASE_LIFE_H:g} / (μ_H·L_h))^(1/6), {iso.MAX_LIFE_FACTOR:g})"
    sheet.put("contact_life", formula, f["iso_life_factor"])
    sheet.put("iso_sliding", "v_g = m·q·n_1 / (19098·cos(γ))", f["iso_sliding_speed_m_s"], "m/s")
    sheet.put("speed_factor", "Z_v = √(5 / (4 + v_g))", f["speed_factor"])
    sheet.put("size_factor", "Z_s = √(3000 / (2900 + a_w))", f["iso_size_factor"])
    sheet.put("ratio_factor", f"Z_u = min((u / {iso.BASE_RATIO:g})^(1/6), 1)", f["iso_ratio_factor"])
    sheet.put("pitting_limit", "σ_HG = σ_HlimT·Z_h·Z_v·Z_s·Z_u", f["pitting_limit_mpa"], "MPa")
    formula = f"[σ_H] = σ_HG / {iso.PITTING_SAFETY:g}"
    sheet.put("allowable_contact", formula, f["allowable_contact_mpa"], "MPa", "fitted_safety")
    if math.isnan(f["iso_pressure_parameter"]):
        sheet.check("contact_stress", "σ_Hm", "[σ_H]")
        return
    held = max(f["wheel_shift"], iso.LOWEST_SHIFT)
    sheet.put("held_shift", f"x_p = max(x, {numeral(iso.LOWEST_SHIFT)})", held, source="assumed")
    formula = (
        "p_m = 0.1794 + 0.2389·a_w / (m·q) + 0.0761·x_p·|x_p|^3.18 + 0.0536·q − 0.00369·z_2 − 0.2272"
        " + 44.9814·(x_p + 0.005657)·(z_1 / q)^2.6872 / z_2"
    )
    sheet.put("pressure", formula, f["iso_pressure_parameter"])
    sheet.check("contact_stress", "σ_Hm = 4·√(1000·p_m·K_A·T_2·E_r / a_w³) / π", "[σ_H]")


def root(sheet: Sheet, f: Figures) -> None:
    sheet.heading("root")
    sheet.say("about_root")
    sheet.put("root_limit", "τ_FlimT", f["iso_root_limit_mpa"], "MPa", MATERIALS)
    sheet.put("reversal", "Y_A", f["reversal"], source="assumed")
    formula = f"[τ_F] = τ_FlimT·Y_A / {iso.ROOT_SAFETY:g}"
    sheet.put("allowable_shear", formula, f["allowable_bending_mpa"], "MPa")
    sheet.put("mean_diameter", "d_m2 = 2·a_w − m·q", f["iso_mean_diameter_mm"], "mm")
    formula = f"s_f = 1.06·(π·m / 2 − {iso.WEAR_LIMIT_MODULES:g}·m + (d_m2 − d_f2)·tan(20°) / cos(γ))"
    sheet.put("root_thickness", formula, f["iso_root_thickness_mm"], "mm")
    sheet.put("form_factor", "Y_F2 = 2.9·m / s_f", f["iso_form_factor"])
    sheet.check("bending_stress", "τ_F = 0.5·(2000·K_A·T_2 / d_m2)·Y_F2 / (b_2·m·cos(γ))", "[τ_F]")


def wear(sheet: Sheet, f: Figures) -> None:
    if math.isnan(f["iso_pressure_parameter"]):
        return
    sheet = sheet.scope()
    sheet.heading("wear")
    _temperature(sheet, f)
    _viscosity(sheet, f)
    film = f"21·h_m·({numeral(iso.PRESSURE_VISCOSITY_M2_N)})^0.6·(η_M·n_1)^0.7·a_w^1.39·E_r^0.03"
    sheet.put("film", f"h = {film} / (K_A·T_2)^0.13", f["film_um"], "µm")
    sheet.put("wear_parameter", "K_W = h·η_M^(−0.35)·min((450 / σ_Hm)^4.5, 1)", f["wear_parameter"])
    sheet.put("path", "s_m = 0.78 + 0.21·u + 5.6 / tan(γ)", f["path_parameter"])
    sheet.put("wear_material", "W_ML", f["iso_wear_factor"], source=MATERIALS)
    intensity = f"{numeral(iso.WEAR_COEFFICIENT)}·K_W^(−{iso.WEAR_EXPONENT:g})·W_ML"
    sheet.put("wear_rate", f"δ_W = {intensity}·s_m·σ_Hm·a_w·60·n_1 / (u·E_r)", f["wear_rate_mm_h"], "mm/h")
    sheet.put("wear_life", f"L_W = {iso.WEAR_LIMIT_MODULES:g}·m·cos(γ) / δ_W", f["wear_life_h"], "h")
    sheet.say("about_wear")


def _temperature(sheet: Sheet, f: Figures) -> None:
    film = (
        "0.018 + q / (7.86·(q + z_2)) + 1 / z_2 + x / 110 − u / 36300 + b_2 / (370.4·m) − √(2·q − 1) / 213.9"
    )
    held = f["film_parameter"] <= THINNEST_FILM
    formula = f"h_m = max({film}, {THINNEST_FILM:g})" if held else f"h_m = {film}"
    sheet.put("film_parameter", formula, f["film_parameter"])
    sheet.put("friction_material", "Y_W", f["iso_friction_factor"], source=MATERIALS)
    base = f"min(0.024 + 0.0032 / (v_g + 0.1)^1.71, {iso.MAX_BASE_FRICTION:g})"
    formula = f"μ = {base}·√(100 / min(max(a_w, 65), 250))·min(√(0.07 / h_m), 2)·Y_W"
    sheet.put("iso_friction", formula, f["iso_friction"])
    sheet.put("iso_efficiency", "η_z = tan(γ) / tan(γ + atan(μ))", f["iso_mesh_efficiency"])
    sheet.put("oil_temperature_c", "t", sheet.drive.record["oil_temperature_c"], "°C", "from_heat")
    rise = "10^5·T_2·(n_1 / u)·(1 / η_z − 1) / ((1940 + 15·max(n_1, 150))·b_2·d_m2)"
    sheet.put("wheel_temperature", f"t_M = t + {rise}", f["wheel_temperature_c"], "°C")


def _viscosity(sheet: Sheet, f: Figures) -> None:
    """The exponent and the logarithm are steps within one kernel, and are taken back from its result."""
    at_40, at_100, hot = (
        math.log10(f[name] + 0.7)
        for name in ("oil_at_40_mm2_s", "oil_at_100_mm2_s", "kinematic_viscosity_mm2_s")
    )
    sheet.put("at_40", "ν_40", f["oil_at_40_mm2_s"], "mm²/s", OILS)
    sheet.put("at_100", "ν_100", f["oil_at_100_mm2_s"], "mm²/s", OILS)
    sheet.put("density", "ρ_15", f["oil_density_kg_l"], "kg/l", OILS)
    formula = "c = lg(lg(ν_100 + 0.7) / lg(ν_40 + 0.7)) / lg(373 / 313)"
    sheet.put("walther_slope", formula, math.log(at_100 / at_40) / math.log(373 / 313))
    sheet.put("walther", "y = lg(ν_40 + 0.7)·((t_M + 273) / 313)^(c)", hot)
    sheet.put("kinematic", "ν = 10^(y) − 0.7", f["kinematic_viscosity_mm2_s"], "mm²/s")
    formula = f"η_M = ν·ρ_15 / (1000·(1 + {numeral(iso.EXPANSION_PER_K)}·(t_M − 15)))"
    sheet.put("dynamic_viscosity", formula, f["viscosity_pa_s"], "Pa·s")
