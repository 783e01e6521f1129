"""What the steel of one gear allows."""

from __future__ import annotations

from drivesel.mechanics import gear_strength as strength
from drivesel.members.steel import PEAK_CONTACT_PER_HRC, PEAK_CONTACT_PER_YIELD
from drivesel.messages import Message
from drivesel.output import titles
from drivesel.output.note.duty import regime_factor
from drivesel.output.note.mesh import counts_long_life
from drivesel.output.note.notation import numeral
from drivesel.output.note.sheet import Figures, Sheet

LIMITS = "gear_endurance_limits"
HARDNESS = {"HB": "HB", "HRC": "HRC", "core_HRC": "HRC_core"}


def allowables(sheet: Sheet, gear: Figures, index: int, part: str, meshes_per_minute: str) -> None:
    """Defines [σ_H], [σ_F], [σ_Hmax] and [σ_Fmax] with the gear's index."""
    stated = sheet.requirements.materials.gears
    sheet.heading("allowables_of", part=Message(f"part.{part}"))
    sheet.fact("steel", titles.terms(gear["material"], sheet.lang), "gear_steels")
    per_hrc = PEAK_CONTACT_PER_HRC.get(gear["treatment"])
    scales = (gear["contact_rule"][1], gear["bending_rule"][1])
    if per_hrc or "HRC" in scales:
        sheet.put("hardness", "HRC", gear["surface_hrc"])
    converted = gear["material"].endswith("HRC")
    sheet.put("hardness", "HB", gear["surface_hb"], source="converted" if converted else "")
    if "core_HRC" in scales:
        sheet.put("core_hardness", "HRC_core", gear["core_hrc"], source="converted")
    sheet.put("cycles", f"N = 60·{meshes_per_minute}·L_h", gear["cycles"])
    if not stated.allowable_contact_mpa:
        _contact(sheet, gear, index)
    _endurance(sheet, gear, "bending", "σ_Flim")
    if stated.allowable_bending_mpa:
        sheet.put("allowable_bending", f"[σ_F{index}]", gear["allowable_bending_mpa"], "MPa", "stated")
    else:
        _bending(sheet, gear, index)
    if not per_hrc:
        sheet.put("yield", "σ_T", gear["yield_mpa"], "MPa", "gear_steels")
    formula = f"{per_hrc:g}·HRC" if per_hrc else f"{PEAK_CONTACT_PER_YIELD:g}·σ_T"
    sheet.put("peak_contact", f"[σ_Hmax{index}] = {formula}", gear["peak_contact_mpa"], "MPa", "assumed")
    factors = f"{gear['bending_ceiling']:g}·{1.2 if gear['hard'] else 1.3} / {strength.PEAK_BENDING_SAFETY:g}"
    sheet.put(
        "peak_bending", f"[σ_Fmax{index}] = σ_Flim·{factors}", gear["peak_bending_mpa"], "MPa", "assumed"
    )


def _endurance(sheet: Sheet, gear: Figures, name: str, symbol: str) -> None:
    slope, scale, constant_mpa = gear[f"{name}_rule"]
    if slope and scale:
        symbol += f" = {numeral(slope)}·{HARDNESS[scale]}" + (
            f" + {numeral(constant_mpa)}" * bool(constant_mpa)
        )
    sheet.put(f"{name}_limit", symbol, gear[f"{name}_limit_mpa"], "MPa", LIMITS)


def _contact(sheet: Sheet, gear: Figures, index: int) -> None:
    _endurance(sheet, gear, "contact", "σ_Hlim")
    sheet.put("base_cycles", "N_HG = min(30·HB^2.4, 12·10^7)", gear["base_cycles"])
    regime_factor(sheet, "contact_regime", "μ_H", gear["contact_regime"], 3, "load_regimes_gear")
    life = f"Z_N = min(max((N_HG / (μ_H·N))^(1/6), 1), {gear['contact_ceiling']:g})"
    if counts_long_life(sheet) and gear["contact_regime"] * gear["cycles"] > gear["base_cycles"]:
        life = (
            f"Z_N = max((N_HG / (μ_H·N))^(1/{strength.LONG_LIFE_EXPONENT}), {strength.LEAST_CONTACT_LIFE:g})"
        )
    sheet.put("contact_life", life, gear["contact_life"])
    sheet.put("contact_safety", "S_H", gear["contact_safety"], source=LIMITS)
    formula = f"[σ_H{index}] = {strength.ROUGHNESS_AND_SPEED_FACTOR:g}·σ_Hlim·Z_N / S_H"
    sheet.put("allowable_contact", formula, gear["allowable_contact_mpa"], "MPa")


def _bending(sheet: Sheet, gear: Figures, index: int) -> None:
    exponent, base = gear["bending_exponent"], numeral(strength.BENDING_BASE_CYCLES)
    regime_factor(sheet, "bending_regime", "μ_F", gear["bending_regime"], exponent, "load_regimes_gear")
    life = f"Y_N = min(max(({base} / (μ_F·N))^(1/{exponent}), 1), {gear['bending_ceiling']:g})"
    sheet.put("bending_life", life, gear["bending_life"])
    sheet.put("reversal", "Y_A", gear["reversal"])
    sheet.put("bending_safety", "S_F", gear["bending_safety"], source=LIMITS)
    formula = f"[σ_F{index}] = σ_Flim·Y_N·Y_A / S_F"
    sheet.put("allowable_bending", formula, gear["allowable_bending_mpa"], "MPa")
