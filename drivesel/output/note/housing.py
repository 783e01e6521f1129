"""The gearbox as a whole: its housing, and its parts with their volume, mass and cost."""

from __future__ import annotations

from drivesel.mechanics import housing, power
from drivesel.members.shapes import AXES
from drivesel.messages import Message
from drivesel.output import titles
from drivesel.output.note.sheet import SHAFTS, Sheet
from drivesel.trains import layout
from drivesel.trains.prices import cost_unit


def box(sheet: Sheet) -> None:
    sheet.section("housing")
    values = sheet.drive.values
    for axis, side in zip(AXES, "LBH", strict=True):
        sheet.put(f"span_{axis}", f"{side}_0", values[f"{axis}_span_mm"], "mm", "from_layout")
    sheet.put("clearance", "a = max(L_0, B_0, H_0)^(1/3) + 3", values["clearance_mm"], "mm")
    wall = f"δ = max(0.01·max(L_0, B_0, H_0) + 1, {housing.THINNEST_WALL_MM:g})"
    sheet.put("wall", wall, values["wall_mm"], "mm", "assumed")
    gaps = ("2·a + ", f"a + {housing.FLOOR_CLEARANCES}·a + ") if values["side_gap_mm"] else ("", "")
    sheet.put("length", "L = L_0 + 2·a + 2·δ", values["length_mm"], "mm")
    sheet.put("width", f"B = B_0 + {gaps[0]}2·δ", values["width_mm"], "mm")
    sheet.put("height", f"H = H_0 + {gaps[1]}2·δ", values["height_mm"], "mm")
    for name, symbol in (("max_length", "L"), ("max_width", "B"), ("max_height", "H")):
        sheet.check(name, symbol)
    _passings(sheet.scope())
    if sheet.drive.stages[1:]:
        _immersion(sheet.scope())
    sheet.say("about_housing")


def _passings(sheet: Sheet) -> None:
    """The gears of each inner shaft against the shafts beside it."""
    for passing in sheet.drive.passings:
        own, other = SHAFTS[passing.shaft - 1], SHAFTS[passing.other_shaft - 1]
        sheet.put(
            Message("note.between_shafts", first=own, second=other), "a_w", float(passing.apart_mm), "mm"
        )
        sheet.put(Message("note.gear_on_shaft", shaft=own), "d_a", 2 * float(passing.radius_mm), "mm")
        sheet.put(Message("note.in_its_way", shaft=other), "d", 2 * float(passing.other_radius_mm), "mm")
        sheet.check("shaft_clearance", "c = a_w − d_a / 2 − d / 2", part=passing.other_name)


def _immersion(sheet: Sheet) -> None:
    """How one oil bath serves all the stages."""
    drive = sheet.drive
    for number, bodies in enumerate(drive.bodies, 1):
        toothed = [body for body in bodies if body.root_mm is not None]
        toothed = toothed or [body._replace(root_mm=body.diameter_mm) for body in bodies]
        lowest = max(toothed, key=lambda body: body.root_mm / 2 - body.centre_mm[2])
        sheet.put(Message("note.lowest_root", number=number), "d_f", lowest.root_mm, "mm", part=lowest.name)
        if axis_mm := -lowest.centre_mm[2]:
            sheet.put("axis_depth", "e", axis_mm, "mm")
        depth_mm = -drive.lowest_roots_mm[number - 1]
        sheet.put("depth", f"h_s{number} = {'e + ' if axis_mm else ''}d_f / 2", depth_mm, "mm")
    depths = ", ".join(f"h_s{number}" for number in range(1, len(drive.bodies) + 1))
    sheet.put(
        "immersion", f"Δh = max({depths}) − min({depths})", drive.record["immersion_difference_mm"], "mm"
    )


def parts(sheet: Sheet) -> None:
    sheet.section("parts")
    drive, values, catalog = sheet.drive, sheet.drive.values, sheet.drive.problem.catalog
    named = [
        (Message("note.part_of", number=number, part=Message(f"part.{part.name}")), part)
        for number, of_stage in enumerate(drive.parts, 1)
        for part in of_stage
    ]
    for name, part in named:
        sheet.fact(name, f"{titles.material(part.material, sheet.lang)} {part.hardness}")
    sheet.table(
        [f"column_{name}" for name in ("part", "pieces", "d", "width", "volume", "mass")],
        [(name, p.pieces, p.diameter_mm, p.width_mm, p.volume_l or None, p.mass_kg) for name, p in named],
    )
    sheet.say("about_parts")
    every = [part for _, part in named]
    volumes = [(part.pieces, part.volume_l) for part in every if part.volume_l]
    sheet.total("volume", "V = Σ i·V_i", volumes, values["volume_l"], "l")
    shell = f"M_box = {values['shell_allowance']:g}·{housing.IRON_KG_L:g}·A·δ"
    sheet.put("shell_mass", shell, values["shell_mass_kg"], "kg", "estimate")
    sheet.put("shafts_mass", "M_shafts", values["shafts_mass_kg"], "kg", "from_layout")
    masses = [(part.pieces, part.mass_kg) for part in every]
    masses_kg = [*masses, (values["shell_mass_kg"],), (values["shafts_mass_kg"],)]
    sheet.total(
        "gearbox_mass", "M_gear = Σ i·M_i + M_box + M_shafts", masses_kg, values["gearbox_mass_kg"], "kg"
    )
    sheet.put("mass_kg", "M = M_gear + M_mot", values["mass_kg"], "kg")
    sheet.check("max_mass", "M")
    items = [*(part.price_item for part in every), "housing", "shaft_steel"]
    costs = [(*kg, drive.gearbox.prices[item]) for kg, item in zip(masses_kg, items, strict=True)]
    unit = cost_unit(catalog)
    sheet.put("motor_cost", "C_mot", drive.motor["cost"])
    label = Message("note.cost_index") if unit == "index" else Message("note.cost", unit=unit)
    sheet.total(label, "C = Σ i·M_i·c_i + C_mot", [*costs, (drive.motor["cost"],)], values["cost"])


def method(sheet: Sheet) -> None:
    sheet.say(
        "assumed_drive",
        torsion=power.ALLOWABLE_TORSION_MPA,
        hub=power.HUB_DIAMETERS,
        gap=layout.STAGE_GAP_MM,
    )
    values = sheet.drive.values
    sheet.say("fitted_shell" if values["side_gap_mm"] else "snug_shell", allowance=values["shell_allowance"])
