"""What to order for one drive: the motor, each part, the shaft ends and the oil."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from drivesel.api.drive import Drive
from drivesel.members.shapes import Part
from drivesel.messages import text
from drivesel.output import titles
from drivesel.output.housing import Housing

COLUMNS = (
    *("stage", "item", "designation", "hardness", "pieces", "module_mm", "teeth", "diameter_mm"),
    *("part_width_mm", "helix_angle_deg", "shift", "diameter_factor", "lead_angle_deg", "piece_mass_kg"),
    *("motor_power_kw", "motor_speed_rpm", "shaft_diameter_mm", "frame_mm"),
    *("oil_level_mm", "oil_volume_l", "remark"),
)
# What else it takes to cut a gear: the column here, and the stage's figure that fills it.
CUTTING = {
    "pinion": {"helix_angle_deg": "helix_angle_deg", "shift": "shift1"},
    "wheel": {"helix_angle_deg": "helix_angle_deg", "shift": "shift2"},
    "worm": {"diameter_factor": "diameter_factor", "lead_angle_deg": "lead_angle_deg"},
    "worm_wheel": {"diameter_factor": "diameter_factor", "shift": "wheel_shift"},
}

Line = dict[str, Any]


def _known(line: Line) -> Line:
    """Without the cells that are unknown or do not apply."""
    return {
        name: value
        for name, value in line.items()
        if value not in (None, "") and not (isinstance(value, float) and math.isnan(value))
    }


def _motor(drive: Drive, lang: str) -> Line:
    motor = drive.motor
    remarks = {
        "mass_estimated": motor["mass_estimated"],
        "shaft_unknown": math.isnan(motor["shaft_diameter_mm"]),
    }
    return {
        "item": text("workbook.motor", lang),
        "designation": motor["designation"],
        "pieces": 1,
        "piece_mass_kg": motor["mass_kg"],
        "motor_power_kw": motor["power_kw"],
        "motor_speed_rpm": motor["speed_rpm"],
        "shaft_diameter_mm": motor["shaft_diameter_mm"],
        "frame_mm": motor["frame_mm"],
        "remark": " ".join(text(f"workbook.{name}", lang) for name, holds in remarks.items() if holds),
    }


def _part(part: Part, number: int, stage: Mapping[str, Any], lang: str) -> Line:
    return {
        "stage": number,
        "item": text(f"part.{part.name}", lang),
        "designation": titles.material(part.material, lang),
        "hardness": part.hardness,
        "pieces": round(part.pieces),
        "module_mm": part.module_mm,
        "teeth": None if part.teeth is None else round(part.teeth),
        "diameter_mm": part.diameter_mm,
        "part_width_mm": part.width_mm,
        **{column: stage.get(figure) for column, figure in CUTTING.get(part.name, {}).items()},
        "piece_mass_kg": part.mass_kg,
        "remark": text("workbook.blank", lang) if part.oversize_blank else "",
    }


def stage_lines(drive: Drive, lang: str) -> list[Line]:
    """A line for each part of each stage. A line has only those of `COLUMNS` that apply."""
    return [
        _known(_part(part, number, stage, lang))
        for number, (parts, stage) in enumerate(zip(drive.parts, drive.stages, strict=True), 1)
        for part in parts
    ]


def order_lines(drive: Drive, lang: str) -> list[Line]:
    """The motor, the stages' parts, the two shaft ends and the oil."""
    housing = Housing.of(drive)
    shafts = [
        {
            "item": text(f"part.{name}", lang),
            "pieces": 1,
            "shaft_diameter_mm": drive.record[f"{name}_mm"],
            "remark": text("workbook.by_torsion", lang),
        }
        for name in ("input_shaft", "output_shaft")
    ]
    oil = {
        "item": text("workbook.oil", lang),
        "designation": drive.record["oil"],
        "oil_level_mm": housing.oil_level_mm,
        "oil_volume_l": housing.oil_volume_l,
        "remark": text("workbook.oil_assumed", lang),
    }
    return [_known(_motor(drive, lang)), *stage_lines(drive, lang), *shafts, oil]
