"""A roller chain. ``f`` holds the columns of a `Chain`, and the sheet's checks are its own."""

from __future__ import annotations

from drivesel.inputs.requirements.open_drives import CHAIN, EFFICIENCIES
from drivesel.mechanics import chains
from drivesel.mechanics.hoist import GRAVITY_M_S2
from drivesel.mechanics.housing import STEEL_KG_L
from drivesel.output.note.sheet import Figures, Sheet

TOPIC = "note_chain"
FACTORS = "chain_service_factors"
SPROCKETS = {1: "small_sprocket", 2: "large_sprocket"}
# The factors of Kэ that come straight from the table.
SYMBOLS = {
    "dynamic_factor": "K_dyn",
    "incline_factor": "K_incl",
    "adjustment_factor": "K_adj",
    "lubrication_factor": "K_lub",
    "shifts_factor": "K_shifts",
}


def write(whole: Sheet, f: Figures) -> None:
    """The chain's section. It needs the load's symbols, and defines u_after, η_after and M_after."""
    sheet = whole.scope().reading(TOPIC)
    sheet.section("title")
    _geometry(sheet, f)
    _wear(sheet, f)
    _breaking(sheet, f)
    _masses(sheet, f)
    sheet.say("method_chain")
    for symbol, name in (("u_after", "ratio"), ("η_after", "efficiency"), ("M_after", "mass_kg")):
        whole.know(symbol, f[name])


def _geometry(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    sheet.fact("designation", f["designation"])
    sheet.put("pitch", "t", f["pitch_mm"], "mm")
    sheet.put("rows", "i", f["rows_count"])
    sheet.check("chain_fewest_teeth", "z_1")
    sheet.check("chain_most_teeth", "z_2")
    sheet.put("chain_ratio", "u_after = z_2 / z_1", f["ratio"])
    source = "assumed" if f["efficiency"] == EFFICIENCIES[CHAIN] else "stated"
    sheet.put("chain_efficiency", "η_after", f["efficiency"], source=source)
    for n, part in SPROCKETS.items():
        sheet.put("pitch_diameter", f"d_{n} = t / sin(180° / z_{n})", f[f"d{n}_mm"], "mm", part=part)
        formula = f"D_e{n} = t·(0.5 + 1 / tan(180° / z_{n}))"
        sheet.put("tip_diameter", formula, f[f"outside{n}_mm"], "mm", part=part)
    sheet.put("links", "W", f["links"])
    sheet.check("chain_even_links")
    free = "W − (z_1 + z_2) / 2"
    formula = f"a = t·({free} + √(({free})² − 8·((z_2 − z_1) / (2·π))²)) / 4"
    sheet.put("centre_distance", formula, f["centre_distance_mm"], "mm")
    share = chains.MOUNTING_SHARE
    sheet.put("mounted", f"a_m = {share:g}·a", share * f["centre_distance_mm"], "mm")
    formula = f"a_min = (D_e1 + D_e2) / 2 + {chains.TIP_GAP_MM:g}"
    sheet.limit("least_distance", formula, "chain_least_distance", source="assumed")
    sheet.check("chain_least_distance", "a", "a_min")
    sheet.limit("most_distance", f"a_max = {chains.MOST_PITCHES}·t", "chain_most_distance", source="assumed")
    sheet.check("chain_most_distance", "a", "a_max")


def _wear(sheet: Sheet, f: Figures) -> None:
    sheet.heading("wear")
    sheet.put("power", "P_1 = P·(1 + [Δn] / 100) / η_after", f["power_kw"], "kW")
    sheet.check("chain_speed", "n_1 = u_after·n·(1 + [Δn] / 100)")
    sheet.limit("most_impacts", f"[ν] = {chains.IMPACTS_MM_S:g} / t", "chain_impacts", source="assumed")
    sheet.check("chain_impacts", "ν = 4·z_1·n_1 / (60·W)", "[ν]")
    sheet.put("chain_speed", "v = z_1·t·n_1 / 60000", f["speed_m_s"], "m/s")
    sheet.put("tangential_force", "F_t = 1000·P_1 / v", f["pull_n"], "N")
    factors = SYMBOLS | {"distance_factor": "K_a"}
    for name, symbol in factors.items():
        sheet.put(name, symbol, f[name], source=FACTORS)
    sheet.put("service_factor", f"K_serv = {'·'.join(factors.values())}", f["service_factor"])
    sheet.put("area", "A", f["bearing_area_one_row_mm2"], "mm²")
    sheet.put("rows_factor", "m", f["rows_factor"], source=FACTORS)
    sheet.put("table_pressure", "p_0", f["table_pressure_mpa"], "MPa", "chain_allowable_pressure")
    sheet.put("allowable_pressure", "[p] = p_0·(1 + 0.01·(z_1 − 17))", f["allowable_pressure_mpa"], "MPa")
    sheet.check("chain_wear", "p = F_t·K_serv / (A·m)", "[p]")


def _breaking(sheet: Sheet, f: Figures) -> None:
    sheet.heading("breaking")
    sheet.put("breaking_load", "Q", f["breaking_load_kn"], "kN")
    sheet.put("mass_per_metre", "q", f["mass_kg_per_m"], "kg/m")
    sheet.put("sag_factor", "k_f", f["sag_factor"], source=FACTORS)
    sheet.put("sag_pull", f"F_f = {GRAVITY_M_S2:g}·k_f·q·a / 1000", f["sag_pull_n"], "N")
    sheet.put("least_safety", "[s]", f["least_safety"], source="chain_safety_factor")
    sheet.check("chain_strength", "s = 1000·Q / (K_dyn·F_t + q·v² + F_f)", "[s]")
    sheet.put("shaft_load", f"F_s = {chains.SHAFT_LOAD_FACTOR:g}·F_t", f["shaft_load_n"], "N")


def _masses(sheet: Sheet, f: Figures) -> None:
    sheet.heading("sprockets")
    sheet.put("inner_width", "B", f["inner_width_mm"], "mm")
    sheet.put("tooth_width", "b = 0.9·B − 0.15", f["tooth_width_mm"], "mm")
    for n, part in SPROCKETS.items():
        formula = f"M_{n} = {chains.HUB_ALLOWANCE:g}·{STEEL_KG_L:g}·π·d_{n}²·i·b / (4·10^6)"
        sheet.put("piece_mass", formula, f[f"sprocket{n}_mass_kg"], "kg", "estimate", part)
    sheet.put("whole_mass", "M_after = M_1 + M_2 + q·W·t / 1000", f["mass_kg"], "kg")
