"""The heat balance and the oil."""

from __future__ import annotations

from drivesel.mechanics import housing
from drivesel.messages import Message
from drivesel.output.housing import DIP_MM, Housing
from drivesel.output.note.sheet import Sheet


def heat(sheet: Sheet) -> None:
    sheet.section("heat")
    values, cooling = sheet.drive.values, sheet.requirements.cooling
    sheet.put("surface", "A = 2·(L·B + B·H + L·H) / 10^6", values["surface_m2"], "m²")
    heating = "P_mot" if cooling.heat_from == "motor_rating" else "P_req"
    sheet.put("heat_flow", f"Q = 1000·{heating}·(1 − η)·DC / 100", values["heat_w"], "W")
    unit = "W/(m²·K)"
    sheet.put("transfer", "k_t0" if cooling.fan else "k_t", cooling.heat_transfer_w_m2k, unit, "from_cooling")
    if cooling.fan:
        sheet.put("fan_speed", "n_fan", values["fan_speed_rpm"], "rpm")
        sheet.put("blown_transfer", "k_fan", values["blown_transfer_w_m2k"], unit, "worm_thermal")
        formula = f"k_t = {1 - housing.FAN_AREA_SHARE:g}·k_t0 + {housing.FAN_AREA_SHARE:g}·k_fan"
        sheet.put("mean_transfer", formula, values["heat_transfer_w_m2k"], unit)
    sheet.put("base_share", "ψ", cooling.base_share, source="from_cooling")
    sheet.check("oil_temperature", "t = t_0 + Q / (k_t·A·(1 + ψ))", "[t]")
    sheet.fact("oil", sheet.drive.record["oil"], "oil_grade_choice")
    level = Message("note.oil_level", dip=DIP_MM)
    sheet.put(level, "h_oil", Housing.of(sheet.drive).oil_level_mm, "mm", "assumed")
    if sheet.requirements.service.duty_cycle_pct < 100:
        sheet.say("about_duty_cycle")
