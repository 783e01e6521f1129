"""What is given: the load, the service and the motor."""

from __future__ import annotations

import math

import numpy as np

from drivesel.inputs.catalogs.motors import DEFAULT_PEAK_FACTOR
from drivesel.mechanics import hoist
from drivesel.mechanics.power import NM_RPM_PER_KW
from drivesel.messages import Message
from drivesel.output.note import belt, chain
from drivesel.output.note.notation import numeral
from drivesel.output.note.sheet import Sheet
from drivesel.table import ColumnDict, Table
from drivesel.trains.duty import Duty

PER_KW = numeral(NM_RPM_PER_KW)
HOIST_TORQUE = f"T = {hoist.GRAVITY_M_S2:g}·Q·D / (2000·i_r·η_t·η_r)"


def load(sheet: Sheet) -> None:
    sheet.section("duty")
    duty, output = sheet.drive.gearbox.duty, sheet.requirements.output
    if output.mass_kg:
        _hoist(sheet, duty)
    elif output.linear_speed_m_s:
        if output.force_kn:
            sheet.put("pull", "F", output.force_kn, "kN")
        sheet.put("linear_speed", "v", output.linear_speed_m_s, "m/s")
        if output.sprocket_teeth and output.chain_pitch_mm:
            sheet.put("sprocket_teeth", "z", output.sprocket_teeth)
            sheet.put("chain_pitch", "p", output.chain_pitch_mm, "mm")
        elif output.drum_diameter_mm:
            sheet.put("drum", "D", output.drum_diameter_mm, "mm")
        travel = "π·D" if output.drum_diameter_mm else "z·p"
        sheet.put("load_speed", f"n = 60000·v / ({travel})", duty.speed_rpm, "rpm")
    else:
        sheet.put("load_speed", "n", duty.speed_rpm, "rpm")
    if output.torque_nm or output.mass_kg:
        sheet.put("load_torque", "T" if output.torque_nm else HOIST_TORQUE, duty.torque_nm, "N·m")
        sheet.put("load_power", f"P = T·n / {PER_KW}", duty.power_kw, "kW")
    else:
        sheet.put("load_power", "P = F·v" if output.force_kn else "P", duty.power_kw, "kW")
        sheet.put("load_torque", f"T = {PER_KW}·P / n", duty.torque_nm, "N·m")
    sheet.put("tolerance", "[Δn]", duty.tolerance_pct, "%")
    for side in ("before", "after"):
        if (bare := getattr(sheet.requirements, f"{side}_gearbox")) and not bare.kind:
            sheet.put(f"{side}_ratio", f"u_{side}", bare.ratio)
            sheet.put(f"{side}_efficiency", f"η_{side}", bare.efficiency)
    _service(sheet)


def _hoist(sheet: Sheet, duty: Duty) -> None:
    output = sheet.requirements.output
    reeving = output.reeving or 1
    sheet.put("hoist_mass", "Q", output.mass_kg or 0, "kg")
    sheet.put("hoist_speed", "v", output.linear_speed_m_s or 0, "m/s")
    sheet.put("drum", "D", output.drum_diameter_mm or 0, "mm")
    sheet.put("reeving", "i_r", reeving)
    sheet.put("sheave_efficiency", "η_r", hoist.SHEAVE_EFFICIENCY, source="assumed")
    sheet.put(
        "tackle_efficiency", f"η_t = (1 − η_r^{reeving}) / ((1 − η_r)·i_r)", hoist.tackle_efficiency(reeving)
    )
    sheet.put("load_speed", "n = 60000·v·i_r / (π·D)", duty.speed_rpm, "rpm")


def _service(sheet: Sheet) -> None:
    service = sheet.requirements.service
    sheet.put("life", "L_h", service.life_h, "h")
    if service.load_steps:
        sheet.table(
            ("column_step", "column_share", "column_time"),
            [(str(place), *step) for place, step in enumerate(service.load_steps, 1)],
        )
        for place, (share, time) in enumerate(service.load_steps, 1):
            sheet.know(f"r_L{place}", share)
            sheet.know(f"t_L{place}", time)
    else:
        sheet.fact("regime", Message(f"note.regime_{service.load_regime}"))
    sheet.put("application_factor", "K_A", service.gear_factor)
    sheet.fact("reversing", Message("table.yes" if service.reversing else "table.no"))
    sheet.put("duty_cycle", "DC", service.duty_cycle_pct, "%")
    sheet.put("ambient", "t_0", service.ambient_c, "°C")


def regime_factor(sheet: Sheet, name: str, symbol: str, value: float, exponent: int, table: str) -> None:
    """A factor of the load regime: summed over the user's load steps, or else read from a table."""
    places = range(1, len(sheet.requirements.service.load_steps or ()) + 1)
    if not places:
        sheet.put(name, symbol, value, source=table)
        return
    power = f"^{exponent}" if exponent > 1 else ""
    work, time = " + ".join(f"t_L{n}·r_L{n}{power}" for n in places), " + ".join(f"t_L{n}" for n in places)
    sheet.put(name, f"{symbol} = ({work}) / ({time})", value)


def motor(sheet: Sheet) -> None:
    sheet.section("motor")
    motor, requirements = sheet.drive.motor, sheet.requirements
    sheet.fact("designation", motor["designation"])
    sheet.fact("poles", motor["poles"])
    sheet.put("motor_power", "P_mot", motor["power_kw"], "kW")
    if overload_pct := requirements.motors.overload_pct:
        sheet.put("overload", "ΔP", overload_pct, "%")
        sheet.put("most_power", "P_max = P_mot·(1 + ΔP / 100)", motor["most_kw"], "kW")
    sheet.put("motor_speed", "n_mot", motor["speed_rpm"], "rpm")
    source = "motor_peak_or_default" if motor["peak_factor"] == DEFAULT_PEAK_FACTOR else "motor_peak"
    if requirements.service.peak_factor:
        sheet.put("peak_factor", "K_peak", motor["peak_factor"], source="stated")
    else:
        sheet.put("breakdown", "λ", motor["peak_factor"], source=source)
    sheet.put("motor_mass", "M_mot", motor["mass_kg"], "kg", "estimate" if motor["mass_estimated"] else "")
    if not math.isnan(motor["shaft_diameter_mm"]):
        sheet.put("motor_shaft", "d_mot", motor["shaft_diameter_mm"], "mm")
    _open_drives(sheet)


def _open_drives(sheet: Sheet) -> None:
    """A sized belt follows from the motor alone, and a sized chain from the load alone."""
    ends = sheet.drive.evaluation.ends
    if ends.belt:
        belt.write(sheet, _figures(ends.belt))
    if ends.chain:
        chain.write(sheet, _figures(ends.chain))


def _figures(table: Table) -> ColumnDict:
    return {name: np.asarray(column).item() for name, column in table.flat().items()}
