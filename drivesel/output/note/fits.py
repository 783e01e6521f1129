"""Checks that gears go on their shafts, for any kind of stage that has them."""

from __future__ import annotations

from drivesel.api.shafts import one
from drivesel.mechanics import worm
from drivesel.mechanics.power import HUB_DIAMETERS, RIM_MODULES
from drivesel.members.worm import SAG_MODULES
from drivesel.messages import Message
from drivesel.output.note import bearings
from drivesel.output.note.sheet import SHAFTS, Figures, Sheet


def on_shafts(sheet: Sheet, in_wheel: str = "") -> None:
    """The sheet has the root diameters d_f1 and d_f2, and the module m.

    ``in_wheel`` is the symbol of the wheel's shaft, where that is not the stage's output shaft.
    """
    sized = sheet.drive.gearbox.on_bearings
    if sized:
        sheet.limit(Message("note_shafts.least_root"), "[d_f]", "pinion_shaft", source="see_shaft")
    sheet.check("pinion_shaft", "d_f1", "[d_f]" if sized else f"d_{SHAFTS[sheet.stage - 1]}")
    formula = f"d_max = min(d_f2 / {HUB_DIAMETERS:g}, d_f2 − 2·{RIM_MODULES:g}·m)"
    sheet.limit("largest_bore", formula, "wheel_rim", source="assumed")
    if sized:
        sheet.check("wheel_rim", "d_s", "d_max", source="see_shaft")
    else:
        sheet.check("wheel_rim", in_wheel or f"d_{SHAFTS[sheet.stage]}", "d_max")


def planet_bearing(sheet: Sheet, f: Figures) -> None:
    if hardware := sheet.drive.evaluation.hardware:
        planet, chosen, _ = hardware.planets[sheet.stage]
        bearings.of_planet(sheet, planet, chosen, sheet.drive.gearbox.shaft_rules.duty)


def worm_stiffness(sheet: Sheet) -> None:
    sheet.heading("stiffness")
    sheet.put("modulus", "E", worm.STEEL_MODULUS_MPA, "MPa")
    span, hardware = f"({worm.SPAN_WHEEL_DIAMETERS:g}·d_2)", sheet.drive.evaluation.hardware
    if hardware:
        span_mm = one(hardware.mounted[sheet.stage - 1].sized.span_mm)
        sheet.put(Message("note_shafts.span"), span := "L", span_mm, "mm", "see_shaft")
    sheet.limit("allowable_sag", f"[y] = {SAG_MODULES:g}·m", "worm_deflection", source="assumed")
    inertia = "π·d_f1^4·(0.375 + 0.625·d_a1 / d_f1) / 64"
    sheet.check("worm_deflection", f"y = √(F_t1² + F_r²)·{span}³ / (48·E·{inertia})", "[y]")
