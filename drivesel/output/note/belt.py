"""A V-belt drive. ``f`` holds the columns of a `Belt`, and the sheet's checks are its own."""

from __future__ import annotations

import math

from drivesel.inputs.requirements.open_drives import BELT, EFFICIENCIES
from drivesel.mechanics import belts
from drivesel.members.belt import MOST_BELTS
from drivesel.output.note.sheet import Figures, Sheet

TOPIC = "note_belt"
SECTIONS = "vbelt_sections"


def write(whole: Sheet, f: Figures) -> None:
    """The belt's section. It needs the motor's symbols, and defines u_before, η_before and M_before."""
    sheet = whole.scope().reading(TOPIC)
    sheet.section("title")
    _geometry(sheet, f)
    _rating(sheet, f)
    _forces(sheet, f)
    _pulleys(sheet, f)
    sheet.say("method_belt", most=MOST_BELTS)
    for symbol, name in (("u_before", "ratio"), ("η_before", "efficiency"), ("M_before", "mass_kg")):
        whole.know(symbol, f[name])


def _geometry(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    letter = f" ({f['gost_letter']})" if f["gost_letter"] else ""
    sheet.fact("section", f["section"] + letter, SECTIONS)
    sheet.put("pitch_diameter", "d_1", f["d1_mm"], "mm", part="small_pulley")
    sheet.put("pitch_diameter", "d_2", f["d2_mm"], "mm", part="large_pulley")
    sheet.check("belt_pulley", "d_1", source=SECTIONS)
    sheet.put("slip", "ε", belts.SLIP)
    sheet.put("belt_ratio", "u_before = d_2 / (d_1·(1 − ε))", f["ratio"])
    source = "assumed" if f["efficiency"] == EFFICIENCIES[BELT] else "stated"
    sheet.put("belt_efficiency", "η_before", f["efficiency"], source=source)
    sheet.put("belt_length", "L", f["length_mm"], "mm")
    sheet.check("belt_shortest", "L")
    sheet.check("belt_longest", "L")
    free = "L − π·(d_1 + d_2) / 2"
    sheet.put(
        "centre_distance", f"a = ({free} + √(({free})² − 2·(d_2 − d_1)²)) / 4", f["centre_distance_mm"], "mm"
    )
    ends = zip(("least", "most"), ("a_min", "a_max"), belts.CENTRE_DISTANCE_RANGE, strict=True)
    for end, symbol, share in ends:
        sheet.limit(f"{end}_distance", f"{symbol} = {share:g}·(d_1 + d_2)", f"belt_{end}_distance")
        sheet.check(f"belt_{end}_distance", "a", symbol)
    sheet.put("take_up", f"Δa = {belts.TAKE_UP_SHARE:g}·L", belts.TAKE_UP_SHARE * f["length_mm"], "mm")
    sheet.check("belt_wrap", "α = 180° − 2·asin((d_2 − d_1) / (2·a))")


def _rating(sheet: Sheet, f: Figures) -> None:
    sheet.heading("rating")
    sheet.put(
        "motor_power",
        "P = P_max" if sheet.requirements.motors.overload_pct else "P = P_mot",
        f["power_kw"],
        "kW",
    )
    sheet.check("belt_section_power", "P", source=SECTIONS)
    sheet.put("motor_speed", "n_1 = n_mot", f["speed_rpm"], "rpm")
    sheet.check("belt_speed", "v = π·d_1·n_1 / 60000")
    sheet.check("belt_runs", "ν = 1000·v / L")
    for number in range(1, 5):
        sheet.put(
            sheet.message("coefficient", number=number), f"c_{number}", f[f"c{number}"], source=SECTIONS
        )
    diameter = "d_1"
    if f["d1_mm"] > f["d_fitted_max_mm"]:
        sheet.put("largest_fitted", diameter := "d_max", f["d_fitted_max_mm"], "mm", SECTIONS)
    held_m_s = max(f["speed_m_s"], belts.SLOWEST_FITTED_M_S)
    sheet.put(sheet.message("log_speed", speed=held_m_s), "λ_v", math.log10(held_m_s))
    per_speed = f"c_1 − c_2 / {diameter} − c_3·v² − c_4·λ_v"
    if math.isclose(f["basic_power_kw"], f["speed_m_s"] * belts.LEAST_FACTOR):
        per_speed = f"v·max({per_speed}, {belts.LEAST_FACTOR:g})"
    else:
        per_speed = f"v·({per_speed})"
    sheet.put("basic_power", f"P_0 = {per_speed}", f["basic_power_kw"], "kW")
    sheet.put("ratio_factor", "C_u", f["ratio_factor"], source="vbelt_ratio_factor")
    sheet.put("wrap_factor", "C_α = 1.25·(1 − 5^(−α / 180°))", f["wrap_factor"])
    log_length = math.log(f["length_mm"] / f["base_length_mm"])
    sheet.put(sheet.message("log_length", base=f["base_length_mm"]), "λ_L", log_length)
    sheet.put("length_slope", "k_L", f["cl_slope"], source=SECTIONS)
    formula = "1 + k_L·λ_L"
    formula = (
        f"max({formula}, {belts.LEAST_FACTOR:g})" if f["length_factor"] == belts.LEAST_FACTOR else formula
    )
    sheet.put("length_factor", f"C_L = {formula}", f["length_factor"])
    sheet.put("one_belt", "P_1 = P_0·C_u·C_α·C_L", f["one_belt_kw"], "kW")
    sheet.put("count", "z", f["count"])
    sheet.put("count_factor", "C_z", f["count_factor"], source="vbelt_count_factor")
    sheet.put("carried", "[P] = z·C_z·P_1", f["carried_kw"], "kW")
    sheet.put("service_factor", "C_p", f["service_factor"], source="vbelt_service_factor")
    sheet.check("belt_power", "P_p = P·C_p", "[P]")


def _forces(sheet: Sheet, f: Figures) -> None:
    sheet.heading("tension")
    sheet.put("one_shift_factor", "C_p1", f["one_shift_factor"], source="vbelt_service_factor")
    sheet.put("mass_per_metre", "q", f["mass_kg_per_m"], "kg/m", SECTIONS)
    sheet.put("pretension", "F_0 = 500·(2.5 − C_α)·P·C_p1 / (C_α·v·z) + q·v²", f["pretension_n"], "N")
    sheet.put("shaft_load", "F_s = 2·z·F_0·sin(α / 2)", f["shaft_load_n"], "N")


def _pulleys(sheet: Sheet, f: Figures) -> None:
    sheet.heading("pulleys")
    sheet.put("groove_pitch", "e", f["groove_pitch_mm"], "mm", SECTIONS)
    sheet.put("groove_edge", "f", f["groove_edge_mm"], "mm", SECTIONS)
    sheet.put("groove_above", "b", f["groove_above_pitch_mm"], "mm", SECTIONS)
    sheet.put("rim_width", "B = (z − 1)·e + 2·f", f["width_mm"], "mm")
    for n, part in enumerate(("small_pulley", "large_pulley"), 1):
        sheet.put("outside", f"d_e{n} = d_{n} + 2·b", f[f"outside{n}_mm"], "mm", part=part)
        formula = f"M_{n} = 3.08·(d_{n} / 100)^1.53·(B / 100)^0.92"
        sheet.put("piece_mass", formula, f[f"pulley{n}_mass_kg"], "kg", "estimate", part)
    sheet.put("whole_mass", "M_before = M_1 + M_2 + z·q·L / 1000", f["mass_kg"], "kg")
