"""Checks that gears go on their shafts, for any kind of stage that has them."""

from __future__ import annotations

from drivesel.mechanics import planetary, worm
from drivesel.mechanics.power import HUB_DIAMETERS, RIM_MODULES
from drivesel.members.worm import SAG_MODULES
from drivesel.output.note.sheet import SHAFTS, Figures, Sheet


def on_shafts(sheet: Sheet, in_wheel: str = "") -> None:
    """The sheet has the root diameters d_f1 and d_f2, and the module m.

    ``in_wheel`` is the symbol of the wheel's shaft, where that is not the stage's output shaft.
    """
    sheet.check("pinion_shaft", "d_f1", f"d_{SHAFTS[sheet.stage - 1]}")
    formula = f"d_max = min(d_f2 / {HUB_DIAMETERS:g}, d_f2 − 2·{RIM_MODULES:g}·m)"
    sheet.limit("largest_bore", formula, "wheel_rim", source="assumed")
    sheet.check("wheel_rim", in_wheel or f"d_{SHAFTS[sheet.stage]}", "d_max")


def planet_bearing(sheet: Sheet, f: Figures) -> None:
    sheet.heading("bearing")
    moment = f"2·F_t·(b + 2·{planetary.CHEEK_GAP_MM:g}) / 4"
    formula = f"d_pin = (32·({moment}) / (π·{planetary.PIN_BENDING_MPA:g}))^(1/3)"
    sheet.put("pin", formula, f["pin_diameter_mm"], "mm", "assumed")
    sheet.limit("bore", f"d_max = d_f2 − 2·{RIM_MODULES:g}·m", "planet_bearing")
    sheet.check("planet_bearing", f"D = {planetary.BORE_PIN_DIAMETERS:g}·d_pin", "d_max", source="assumed")


def worm_stiffness(sheet: Sheet) -> None:
    sheet.heading("stiffness")
    sheet.put("modulus", "E", worm.STEEL_MODULUS_MPA, "MPa")
    sheet.limit("allowable_sag", f"[y] = {SAG_MODULES:g}·m", "worm_deflection", source="assumed")
    inertia = "π·d_f1^4·(0.375 + 0.625·d_a1 / d_f1) / 64"
    sag = f"y = √(F_t1² + F_r²)·({worm.SPAN_WHEEL_DIAMETERS:g}·d_2)³ / (48·E·{inertia})"
    sheet.check("worm_deflection", sag, "[y]")
