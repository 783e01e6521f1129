"""What to order for one drive: the motor, each part, the shafts with their bearings, and the oil."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import Any

from drivesel.api.drive import Drive
from drivesel.api.shafts import one
from drivesel.members.bearing_tables import Bearings
from drivesel.members.shapes import Part
from drivesel.messages import Message, text
from drivesel.output import open_drive_parts, titles
from drivesel.output.housing import Housing
from drivesel.trains.hardware import Mounted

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


def _bearing(bearing: Bearings, pieces: float, life_h: float, lang: str) -> Line:
    iso, gost, kind = (str(names.item()) for names in (bearing.iso, bearing.gost, bearing.kind))
    remarks = [text("parts.bore", lang, bore=one(bearing.bore_mm))]
    remarks += [text("parts.life", lang, life=life_h)] * math.isfinite(life_h)
    remarks += [] if iso else [text("parts.not_checked", lang)]
    return {
        "item": text(f"bearing.{kind}", lang),
        "designation": iso and text("parts.iso_and_gost" if gost else "parts.iso", lang, iso=iso, gost=gost),
        "pieces": round(pieces),
        "diameter_mm": one(bearing.outer_mm),
        "part_width_mm": one(bearing.width_mm),
        "piece_mass_kg": one(bearing.mass_kg),
        "remark": " ".join(remarks),
    }


def _of_shaft(each: Mounted, plain_steel: str, lang: str) -> Iterator[Line]:
    """The shaft, and then what goes on it."""
    shaft, sized, name = each.shaft, each.sized, text(f"part.{each.shaft.name}", lang)
    yield {
        "item": name,
        "designation": titles.material(shaft.steel.name if shaft.steel else plain_steel, lang),
        "pieces": 1,
        "diameter_mm": one(each.diameter_mm),
        "part_width_mm": one(sized.length_mm),
        "piece_mass_kg": one(sized.shaft_mass_kg),
        "shaft_diameter_mm": one(sized.end_mm) or None,
        "remark": text("parts.with_gear", lang) if shaft.steel else "",
    }
    lines = [_bearing(sized.bearing, 2, one(sized.bearing_life_h), lang)]
    for key in (key for key in sized.keys if one(key.keyway.listed)):
        size = "×".join(f"{one(mm):g}" for mm in (key.keyway.width_mm, key.keyway.height_mm, key.length_mm))
        lines.append(
            {
                "item": text("parts.key", lang),
                "designation": text("parts.key_size", lang, size=size),
                "pieces": 1 + round(one(key.second)),
                "remark": text("parts.key_of", lang, part=Message(f"part.{key.part}")),
            }
        )
    if shaft.has_end:
        seal = {"item": text("parts.seal", lang), "pieces": 1, "part_width_mm": one(sized.bearing.seal_mm)}
        lines.append(seal | {"designation": text("parts.seal_size", lang, bore=one(sized.bearing.bore_mm))})
    for line in lines:
        yield line | {"item": text("drive.check_of", lang, check=line["item"], part=name)}


def shaft_lines(drive: Drive, lang: str) -> list[Line]:
    """The planets' bearings, and each shaft with its bearings, keys and seal; or else the two shaft ends."""
    if not (hardware := drive.evaluation.hardware):
        remark = {"pieces": 1, "remark": text("workbook.by_torsion", lang)}
        return [
            {"item": text(f"part.{name}", lang), "shaft_diameter_mm": drive.record[f"{name}_mm"], **remark}
            for name in ("input_shaft", "output_shaft")
        ]
    lines = [
        {
            "stage": number,
            **_bearing(chosen.bearing, one(planets * chosen.bearing.count), one(chosen.life_h), lang),
        }
        for number, (_, chosen, planets) in hardware.planets.items()
    ]
    steel = str(drive.problem.catalog["shaft_steels"]["grade"][0])
    return [
        _known(line)
        for line in (*lines, *(line for each in hardware.mounted for line in _of_shaft(each, steel, lang)))
    ]


def order_lines(drive: Drive, lang: str) -> list[Line]:
    """The motor, the stages' parts, the shafts with their bearings, and the oil."""
    housing, shafts = Housing.of(drive), shaft_lines(drive, lang)
    oil = {
        "item": text("workbook.oil", lang),
        "designation": drive.record["oil"],
        "oil_level_mm": housing.oil_level_mm,
        "oil_volume_l": housing.oil_volume_l,
        "remark": text("workbook.oil_assumed", lang),
    }
    return [
        _known(_motor(drive, lang)),
        *stage_lines(drive, lang),
        *shafts,
        oil,
        *open_drive_parts.order_lines(drive, lang),
    ]
