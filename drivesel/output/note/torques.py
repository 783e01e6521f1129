"""From load to motor: the torque on each shaft."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics import power
from drivesel.messages import Message
from drivesel.output.note.sheet import SHAFTS, Cell, Sheet
from drivesel.output.note.train import of_shaft


def torques(sheet: Sheet) -> None:
    sheet.section("shafts")
    record, stages, after = sheet.drive.record, sheet.drive.stages, sheet.requirements.after_gearbox
    ends = [(f, "in") for f in stages] + [(stages[-1], "out")]
    sized = sheet.drive.gearbox.on_bearings
    loads = [
        (f[f"speed_{end}_rpm"], f[f"torque_{end}_nm"], mm)
        for (f, end), (_, mm) in zip(ends, sheet.drive.shafts, strict=True)
    ]
    formula = "T / (u_after·η_after)" if after else "T"
    for place in reversed(range(len(loads))):
        sheet.put(of_shaft("torque", place), f"T_{SHAFTS[place]} = {formula}", loads[place][1], "N·m")
        formula = f"T_{SHAFTS[place]} / (u_s{place}·η_s{place})"
    if not sized:
        _by_torsion(sheet, loads)
    motor_kw, motor_rpm = record["required_power_kw"], record["motor_speed_rpm"]
    driven_nm, driven_rpm = record["output_torque_nm"], record["output_speed_rpm"]
    rows: list[tuple[Cell, ...]] = [
        (Message("note.motor"), motor_kw, motor_rpm, float(power.torque_nm(motor_kw, motor_rpm)), None),
        *((SHAFTS[n], float(power.power_kw(nm, rpm)), rpm, nm, mm) for n, (rpm, nm, mm) in enumerate(loads)),
        (Message("note.driven"), float(power.power_kw(driven_nm, driven_rpm)), driven_rpm, driven_nm, None),
    ]
    sheet.table(("column_shaft", "column_power", "column_speed", "column_torque", "column_diameter"), rows)
    sheet.say("about_sized_shafts" if sized else "about_shafts", per_kw=round(power.NM_RPM_PER_KW, 1))


def _by_torsion(sheet: Sheet, loads: list[tuple[float, float, float]]) -> None:
    sheet.put("torsion", "[τ]", power.ALLOWABLE_TORSION_MPA, "MPa", "assumed")
    for place, (_, torque_nm, size_mm) in enumerate(loads):
        # Beyond the end of its series, the kernel gives the diameter unrounded.
        exact_mm = power.shaft_diameter_mm(np.array([torque_nm]), np.array([power.SMALLEST_SHAFT_MM])).item()
        formula = f"(1000·T_{SHAFTS[place]} / (0.2·[τ]))^(1/3)"
        if exact_mm == power.SMALLEST_SHAFT_MM:
            formula = f"max({formula}, {power.SMALLEST_SHAFT_MM:g})"
        sheet.put(of_shaft("least", place), f"d = {formula}", exact_mm, "mm")
        sheet.put(of_shaft("size", place), f"d_{SHAFTS[place]}", size_mm, "mm", "normal_sizes_ra40_gost6636")
