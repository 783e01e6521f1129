"""What to order besides the motor and the gearbox: belts, chains, their wheels, and couplings."""

from __future__ import annotations

from drivesel.api.open_drives import AnyDrive, ShaftCoupling, couplings, open_drive_parts
from drivesel.members.shapes import Part
from drivesel.messages import text
from drivesel.output import titles
from drivesel.table import ColumnDict, Columns


def _part(part: Part, drive: AnyDrive, lang: str) -> ColumnDict:
    record = drive.record
    if part.name.endswith("pulley"):
        remark = text("part.grooves", lang, section=record["belt_section"], count=record["belt_count"])
    elif part.name.endswith("sprocket"):
        remark = text("part.for_chain", lang, chain=record["chain_designation"])
    elif part.name == "chain":
        remark = text(
            "part.links", lang, links=record["chain_links"], distance=record["chain_centre_distance_mm"]
        )
    else:
        remark = text("part.belt_set", lang, distance=record["belt_centre_distance_mm"])
    bores_mm = {
        "small_pulley": drive.motor["shaft_diameter_mm"],
        "large_pulley": record.get("input_shaft_mm"),
        "small_sprocket": record.get("output_shaft_mm"),
    }
    return {
        "item": text(f"part.{part.name}", lang),
        "designation": titles.terms(part.material, lang),
        "pieces": part.pieces,
        "teeth": part.teeth,
        "diameter_mm": part.diameter_mm,
        "part_width_mm": part.width_mm,
        "piece_mass_kg": part.mass_kg,
        "shaft_diameter_mm": bores_mm.get(part.name),
        "remark": remark,
    }


def _coupling(need: ShaftCoupling, lang: str) -> ColumnDict:
    line = {"item": text(f"part.{need.place}_coupling", lang), "pieces": 1}
    if not (chosen := need.coupling):
        return line | {"remark": text("part.no_coupling", lang, torque=need.torque_nm)}
    figures = {"rated": chosen.torque_nm, "needed": chosen.design_torque_nm}
    remarks = [text("part.coupling", lang, **figures, low=chosen.bore_min_mm, high=chosen.bore_max_mm)]
    if chosen.small_bore:
        remarks.append(text("part.small_bore", lang, shaft=min(need.shafts_mm)))
    return line | {
        "designation": chosen.designation,
        "diameter_mm": chosen.diameter_mm,
        "part_width_mm": chosen.length_mm,
        "shaft_diameter_mm": need.shafts_mm[-1] if need.shafts_mm else None,
        "remark": " ".join(remarks),
    }


def order_lines(drive: AnyDrive, lang: str) -> list[ColumnDict]:
    """Lines with those of the parts list's columns that apply, and that are known."""
    lines = [_part(part, drive, lang) for part in open_drive_parts(drive)]
    lines += [_coupling(need, lang) for need in couplings(drive)]
    return [
        {name: cell for name, cell in line.items() if cell is not None and cell == cell} for line in lines
    ]


def in_brief(record: Columns, lang: str) -> list[str]:
    """A line for a drive's belt and one for its chain, for a table of results."""
    lines = []
    for kind, mark in (("belt", "belt_section"), ("chain", "chain_designation")):
        if record.get(mark):
            figures = {name: figure for name, figure in record.items() if name.startswith(f"{kind}_")}
            lines.append(text(f"part.{kind}_in_brief", lang, **figures))
    return lines
