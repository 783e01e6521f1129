"""A worm pair."""

from __future__ import annotations

import math

from drivesel.mechanics import worm
from drivesel.members import worm_wheel
from drivesel.members.worm import SAG_MODULES
from drivesel.output import titles
from drivesel.output.note import fits
from drivesel.output.note.duty import regime_factor
from drivesel.output.note.kinds import worm_iso
from drivesel.output.note.sheet import Figures, Sheet

MATERIALS, REGIMES = "worm_wheel_materials", "load_regimes_worm"
CONTACT = "σ_H = 5400·(q_w / z_2)·√(((z_2 / q_w + 1) / a_w)³·K·T_2)"
BENDING = "σ_F = 0.7·Y_F·F_t2·K / (b_2·m·cos(γ_w))"
PEAK_CONTACT, PEAK_BENDING = "σ_Hmax = σ_H·√(K_peak)", "σ_Fmax = σ_F·K_peak"


def motion(sheet: Sheet, f: Figures) -> None:
    sheet.put("starts", "z_1", f["z1"])
    sheet.put("teeth", "z_2", f["z2"], part="worm_wheel")
    sheet.put("stage_ratio", "u = z_2 / z_1", f["ratio"])
    sheet.put("nominal_ratio", "u_nom", f["nominal_ratio"], source="worm_ratios_gost2144")
    sheet.put("centre_distance", "a_w", f["centre_distance_mm"], "mm")
    sheet.put("module", "m", f["module_mm"], "mm")
    sheet.put("diameter_factor", "q", f["diameter_factor"])
    sheet.put("shift", "x = a_w / m − (q + z_2) / 2", f["wheel_shift"])
    sheet.check("wheel_shift", "|x|")
    sheet.check("undercut", "z_2")
    sheet.put("working_factor", "q_w = q + 2·x", f["working_factor"])
    sheet.put("working_lead", "γ_w = atan(z_1 / q_w)", f["working_lead_deg"], "deg", decimals=4)
    sheet.check("sliding_speed", "v_s = π·m·q_w·n_1 / (60000·cos(γ_w))")
    friction(sheet, f)
    sheet.put("mesh_efficiency", "η_mesh = tan(γ_w) / tan(γ_w + ρ′)", f["mesh_efficiency"])


def friction(sheet: Sheet, f: Figures) -> None:
    name = "friction" if f["group"] == "tin_bronze" else "friction_tin_free"
    label = sheet.message(name, factor=worm_wheel.TIN_FREE_FRICTION)
    sheet.put(label, "f", f["friction"], source="worm_friction_tin_bronze")
    sheet.put("friction_angle", "ρ′ = atan(f)", f["friction_angle_deg"], "deg")


def strength(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    sheet.put("lead_angle", "γ = atan(z_1 / q)", f["lead_angle_deg"], "deg", decimals=4)
    geometry(sheet, f)
    sheet.check("face_width", "ψ = b_2 / d_a1")
    fits.on_shafts(sheet)
    under_load(sheet, f, "(n_1 / u)")


def under_load(sheet: Sheet, f: Figures, wheel_speed: str) -> None:
    sheet.heading("forces")
    sheet.put("wheel_force", "F_t2 = 2000·T_2 / d_2", f["tangential_force_n"], "N")
    sheet.put("worm_force", "F_t1 = F_t2·tan(γ_w + ρ′)", f["worm_force_n"], "N")
    sheet.put("radial_force", "F_r = F_t2·tan(20°)", f["radial_force_n"], "N")
    if worm_iso.applies(f):
        _by_iso(sheet, f)
    else:
        _by_course_books(sheet, f, wheel_speed)
    fits.worm_stiffness(sheet)


def _by_course_books(sheet: Sheet, f: Figures, wheel_speed: str) -> None:
    _allowables(sheet, f, wheel_speed)
    sheet.heading("load_factors")
    _load_factor(sheet, f, f["load_factor"])
    sheet.heading("contact")
    sheet.check("contact_stress", CONTACT, "[σ_H]")
    sheet.check("peak_contact", PEAK_CONTACT, "[σ_Hmax]")
    sheet.heading("bending")
    _form_factor(sheet, f)
    sheet.check("bending_stress", BENDING, "[σ_F]")
    sheet.check("peak_bending", PEAK_BENDING, "[σ_Fmax]")


def _by_iso(sheet: Sheet, f: Figures) -> None:
    sheet.fact("rim", titles.terms(f["material"], sheet.lang), MATERIALS)
    worm_iso.pitting(sheet, f)
    worm_iso.root(sheet, f)
    worm_iso.wear(sheet, f)
    sheet.heading("peak_load")
    sheet.put("yield", "σ_T", f["yield_mpa"], "MPa", MATERIALS)
    _peak_limits(sheet, f)
    _load_factor(sheet, f, f["book_load_factor"])
    sheet.put("book_contact", CONTACT, f["book_contact_mpa"], "MPa")
    sheet.check("peak_contact", PEAK_CONTACT, "[σ_Hmax]")
    _form_factor(sheet, f)
    sheet.put("book_bending", BENDING, f["book_bending_mpa"], "MPa")
    sheet.check("peak_bending", PEAK_BENDING, "[σ_Fmax]")


def _load_factor(sheet: Sheet, f: Figures, factor: float) -> None:
    sheet.put("grade", "G", f["accuracy_grade"], source="worm_dynamic_kv")
    sheet.put("dynamic", "K_v", f["k_v"], source="worm_dynamic_kv")
    sheet.put("deformation", "θ", f["deformation_factor"], source="worm_deformation_theta")
    regime_factor(sheet, "mean_load", "X", f["mean_load"], 1, REGIMES)
    sheet.put("concentration", "K_β = 1 + (z_2 / θ)³·(1 − X)", f["k_beta"])
    sheet.put("load_factor", "K = K_A·K_v·K_β", factor)


def _form_factor(sheet: Sheet, f: Figures) -> None:
    sheet.put("virtual_teeth", "z_v = z_2 / cos³(γ_w)", f["virtual_teeth"])
    sheet.put("form_factor", "Y_F", f["form_factor"], source="worm_form_factor_yf")


def geometry(sheet: Sheet, f: Figures) -> None:
    dedendum = worm.DEDENDUM_MODULES
    sheet.put("pitch_diameter", "d_1 = m·q", f["d1_mm"], "mm", part="worm")
    sheet.put("tip_diameter", "d_a1 = d_1 + 2·m", f["da1_mm"], "mm", part="worm")
    sheet.put("root_diameter", f"d_f1 = d_1 − {2 * dedendum:g}·m", f["df1_mm"], "mm", part="worm")
    sheet.put("cut_length", "b_0", f["cut_length_mm"], "mm", "worm_thread_length_b1")
    sheet.put("thread_length", "b_1", f["thread_length_mm"], "mm", "worm_thread_length_allowance")
    sheet.put("pitch_diameter", "d_2 = m·z_2", f["d2_mm"], "mm", part="wheel")
    sheet.put("tip_diameter", "d_a2 = d_2 + 2·m·(1 + x)", f["da2_mm"], "mm", part="wheel")
    sheet.put("root_diameter", f"d_f2 = d_2 − 2·m·({dedendum:g} − x)", f["df2_mm"], "mm", part="wheel")
    sheet.put("outside_diameter", "d_aM2 = d_a2 + 6·m / (z_1 + 2)", f["outside_diameter_mm"], "mm")
    by_rule = f["face_width_mm"] == worm.wheel_width_mm(f["da1_mm"], f["z1"])
    width = f"b_2 = round({0.67 if f['z1'] >= 4 else 0.75}·d_a1)" if by_rule else "b_2"
    sheet.put("face_width", width, f["face_width_mm"], "mm", "" if by_rule else "stated", "wheel")


def _allowables(sheet: Sheet, f: Figures, wheel_speed: str) -> None:
    """Defines [σ_H], [σ_F], [σ_Hmax] and [σ_Fmax] of the rim. The sheet has v_s."""
    sheet.heading("allowables")
    stated, iron = sheet.requirements.materials.worm_wheel, f["group"] == "cast_iron"
    sheet.fact("rim", titles.terms(f["material"], sheet.lang), MATERIALS)
    if iron:
        sheet.put("bending_strength", "σ_bend", f["bending_strength_mpa"], "MPa")
    else:
        sheet.put("tensile", "σ_B", f["tensile_mpa"], "MPa")
        sheet.put("yield", "σ_T", f["yield_mpa"], "MPa")
        sheet.put("cycles", f"N = 60·{wheel_speed}·L_h", f["cycles"])
    for name, symbol, formula in (("contact", "[σ_H]", _contact), ("bending", "[σ_F]", _bending)):
        given = getattr(stated, f"allowable_{name}_mpa")
        equation = symbol if given else f"{symbol} = {formula(sheet, f)}"
        sheet.put(f"allowable_{name}", equation, f[f"allowable_{name}_mpa"], "MPa", "stated" if given else "")
    _peak_limits(sheet, f)


def _peak_limits(sheet: Sheet, f: Figures) -> None:
    basis = "σ_bend" if f["group"] == "cast_iron" else "σ_T"
    contact, bending = worm_wheel.PEAK_LIMITS[f["group"]]
    sheet.put("peak_contact", f"[σ_Hmax] = {contact:g}·{basis}", f["peak_contact_mpa"], "MPa")
    sheet.put("peak_bending", f"[σ_Fmax] = {bending:g}·{basis}", f["peak_bending_mpa"], "MPa")


def _contact(sheet: Sheet, f: Figures) -> str:
    if f["group"] != "tin_bronze":
        formula = "200 − 35·v_s" if f["group"] == "cast_iron" else "300 − 25·v_s"
        return formula if f["allowable_contact_mpa"] > 1 else f"max({formula}, 1)"
    regime_factor(sheet, "contact_regime", "K_HE", f["contact_regime"], 4, REGIMES)
    sheet.put("contact_life", "K_HL = min(max((10^7 / (K_HE·N))^(1/8), 0.67), 1.15)", f["contact_life"])
    sheet.put("wear_factor", "C_v", f["wear_factor"], source="worm_wear_factor_cv")
    return "0.9·C_v·σ_B·K_HL"


def _bending(sheet: Sheet, f: Figures) -> str:
    sheet.put("reversal", "Y_A", f["reversal"])
    if f["group"] == "cast_iron":
        return f"{worm_wheel.IRON_BENDING_SHARE:g}·σ_bend·Y_A"
    regime_factor(sheet, "bending_regime", "K_FE", f["bending_regime"], 9, REGIMES)
    sheet.put("bending_life", "K_FL = (10^6 / min(max(K_FE·N, 10^6), 25·10^7))^(1/9)", f["bending_life"])
    return "(0.25·σ_T + 0.08·σ_B)·K_FL·Y_A"


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    sheet.say("method_iso" if any(map(worm_iso.applies, sheet.drive.stages)) else "method_worm")
    sheet.say(
        "assumed_worm",
        friction=worm_wheel.TIN_FREE_FRICTION,
        span=worm.SPAN_WHEEL_DIAMETERS,
        sag=SAG_MODULES,
        locking=math.degrees(worm.STATIC_LOCKING_ANGLE),
    )
