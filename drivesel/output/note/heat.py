"""The heat balance and the oil."""

from __future__ import annotations

from drivesel.mechanics import cooling as air
from drivesel.mechanics import housing
from drivesel.messages import Message
from drivesel.output.housing import DIP_MM, Housing
from drivesel.output.note.sheet import Sheet
from drivesel.trains.heat import RealHousing

UNIT = "W/(m²·K)"
BOX_SURFACE = "A = 2·(L·B + B·H + L·H) / 10^6"


def heat(sheet: Sheet) -> None:
    sheet.section("heat")
    values, cooling = sheet.drive.values, sheet.requirements.cooling
    heating = "P_mot" if cooling.heat_from == "motor_rating" else "P_req"
    if sheet.requirements.before_gearbox:
        sheet.put("heating_power", f"P_1 = {heating}·η_before", values["heating_power_kw"], "kW")
        heating = "P_1"
    sheet.put("heat_flow", f"Q = 1000·{heating}·(1 − η)·DC / 100", values["heat_w"], "W")
    real = isinstance(sheet.drive.gearbox.cooling, RealHousing)
    is_round = real and sheet.drive.gearbox.scheme.coaxial
    sheet.put("box_surface" if is_round else "surface", BOX_SURFACE, values["surface_m2"], "m²")
    if is_round:
        sheet.put("round_surface", "A_r = π·B·(L + B / 2) / 10^6", values["cooling_surface_m2"], "m²")
    (_real_housing if real else _bare_box)(sheet)
    sheet.put("base_share", "ψ", cooling.base_share, source="from_cooling")
    sheet.check("oil_temperature", f"t = t_0 + Q / (k_t·{'A_r' if is_round else 'A'}·(1 + ψ))", "[t]")
    sheet.fact("oil", sheet.drive.record["oil"], "oil_grade_choice")
    level = Message("note.oil_level", dip=DIP_MM)
    sheet.put(level, "h_oil", Housing.of(sheet.drive).oil_level_mm, "mm", "assumed")
    if sheet.requirements.service.duty_cycle_pct < 100:
        sheet.say("about_duty_cycle")
    sheet.say("about_real_housing" if real else "about_bare_box")


def _bare_box(sheet: Sheet) -> None:
    values, cooling = sheet.drive.values, sheet.requirements.cooling
    sheet.put("transfer", "k_t0" if cooling.fan else "k_t", cooling.heat_transfer_w_m2k, UNIT, "from_cooling")
    if cooling.fan:
        sheet.put("fan_speed", "n_fan", values["fan_speed_rpm"], "rpm")
        sheet.put("blown_transfer", "k_fan", values["blown_transfer_w_m2k"], UNIT, "worm_thermal")
        formula = f"k_t = {1 - housing.FAN_AREA_SHARE:g}·k_t0 + {housing.FAN_AREA_SHARE:g}·k_fan"
        sheet.put("mean_transfer", formula, values["heat_transfer_w_m2k"], UNIT)


def _real_housing(sheet: Sheet) -> None:
    values, stated = sheet.drive.values, sheet.requirements.cooling
    if "worm" in sheet.drive.gearbox.scheme.kinds:
        sheet.put("worm_speed", "n_t", values["fan_speed_rpm"], "rpm")
    else:
        sheet.put("cooling_speed", "n_t", values["fan_speed_rpm"], "rpm", "assumed")
    speed = "min(max(n_t, {:g}), {:g})".format(*air.SPEED_RANGE_RPM)
    factor = air.FAN_SPEED_COEFFICIENT if stated.fan else air.SPEED_COEFFICIENT
    formula = f"k_t0 = {air.STILL_W_M2K:g}·(1 + {factor:g}·({speed} / 60)^0.75)"
    sheet.put("blown_transfer" if stated.fan else "transfer", formula, values["plain_transfer_w_m2k"], UNIT)
    source = "from_cooling" if stated.ribs else "assumed"
    sheet.put(f"ribs_{values['ribs']}", "f_r", air.RIB_FACTORS[values["ribs"]], source=source)
    sheet.put(f"air_{stated.air}", "f_a", air.AIR_FACTORS[stated.air], source="from_cooling")
    sheet.put("housing_transfer", "k_t = k_t0·f_r·f_a", values["heat_transfer_w_m2k"], UNIT)
