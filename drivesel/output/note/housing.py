"""The gearbox as a whole: its housing, and its parts with their volume, mass and cost."""

from __future__ import annotations

import math

from drivesel.api.shafts import one
from drivesel.mechanics import housing, power
from drivesel.members.shapes import AXES, Part
from drivesel.messages import Message
from drivesel.output import titles
from drivesel.output.note.notation import numeral
from drivesel.output.note.sheet import SHAFTS, Sheet
from drivesel.trains import layout
from drivesel.trains.overall import OVERALL
from drivesel.trains.prices import cost_unit


def box(sheet: Sheet) -> None:
    sheet.section("housing")
    values = sheet.drive.values
    for axis, side in zip(AXES, "LBH", strict=True):
        sheet.put(f"span_{axis}", f"{side}_0", values[f"{axis}_span_mm"], "mm", "from_layout")
    sheet.put("clearance", "a = max(L_0, B_0, H_0)^(1/3) + 3", values["clearance_mm"], "mm")
    wall = f"δ = max(0.01·max(L_0, B_0, H_0) + 1, {housing.THINNEST_WALL_MM:g})"
    if sheet.drive.gearbox.on_bearings:
        thinnest_mm = housing.THINNEST_CASTING_MM[sheet.drive.gearbox.casting.material]
        wall = (
            f"δ = max({housing.WALL_PER_TORQUE:g}·T_{SHAFTS[len(sheet.drive.stages)]}^(1/4), {thinnest_mm:g})"
        )
    sheet.put("wall", wall, values["wall_mm"], "mm", "assumed")
    gaps = ("2·a + ", f"a + {housing.FLOOR_CLEARANCES}·a + ") if values["side_gap_mm"] else ("", "")
    sheet.put("length", "L = L_0 + 2·a + 2·δ", values["length_mm"], "mm")
    sheet.put("width", f"B = B_0 + {gaps[0]}2·δ", values["width_mm"], "mm")
    sheet.put("height", f"H = H_0 + {gaps[1]}2·δ", values["height_mm"], "mm")
    for name, symbol in (("max_length", "L"), ("max_width", "B"), ("max_height", "H")):
        sheet.check(name, symbol)
    for name, side in zip(OVERALL, "LBH", strict=True):
        sheet.put(Message(f"column.{name}"), f"{side}_1", values[name], "mm", "from_layout")
    _envelope(sheet)
    _passings(sheet.scope())
    if sheet.drive.stages[1:]:
        _immersion(sheet.scope())
    sheet.say("about_walls" if sheet.drive.gearbox.on_bearings else "about_housing")


def _envelope(sheet: Sheet) -> None:
    sizes = sorted(zip((sheet.drive.values[name] for name in OVERALL), "LBH", strict=True))
    if sides_mm := sorted(sheet.requirements.limits.envelope_mm or ()):
        shares = [f"{side}_1 / {numeral(mm)}" for (_, side), mm in zip(sizes, sides_mm, strict=True)]
        sheet.check("envelope", f"e = 100·max({', '.join(shares)})")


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
    drive, values = sheet.drive, sheet.drive.values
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
    _mass(sheet.scope(), every)
    _cost(sheet.scope(), every)


def _others(sheet: Sheet) -> dict[str, float]:
    """The masses beside the gears', by their symbols. Each gets its line."""
    values, casting, hardware = (
        sheet.drive.values,
        sheet.drive.gearbox.casting,
        sheet.drive.evaluation.hardware,
    )
    surface = "π·B·(L + B / 2)" if casting.is_round else "2·(L·B + B·H + L·H)"
    sheet.put(
        "wall_surface",
        f"A = {surface} / 10^6",
        values["own_surface_m2" if casting.is_round else "surface_m2"],
        "m²",
    )
    sheet.put(f"density_{casting.material}", "ρ", casting.density_kg_l)
    sheet.put("walls_mass", f"M_box = {casting.allowance:g}·ρ·A·δ", values["shell_mass_kg"], "kg", "estimate")
    sheet.put("shafts_mass", "M_shafts", values["shafts_mass_kg"], "kg", "from_layout")
    others = {"M_box": values["shell_mass_kg"], "M_shafts": values["shafts_mass_kg"]}
    if hardware:
        pairs = [(2, one(each.sized.bearing.mass_kg)) for each in hardware.mounted]
        sheet.total("bearings_mass", "M_b = Σ 2·M_i", pairs, values["bearings_mass_kg"], "kg")
        sheet.put("bosses_mass", "M_c", values["bosses_mass_kg"], "kg", "from_layout")
        others |= {"M_b": values["bearings_mass_kg"], "M_c": values["bosses_mass_kg"]}
    return others


def _mass(sheet: Sheet, every: list[Part]) -> None:
    drive, others = sheet.drive, _others(sheet)
    masses_kg = [*((part.pieces, part.mass_kg) for part in every), *((kg,) for kg in others.values())]
    equation = f"M_gear = Σ i·M_i + {' + '.join(others)}"
    sheet.total("gearbox_mass", equation, masses_kg, drive.values["gearbox_mass_kg"], "kg")
    if open_kg := one(drive.evaluation.ends.mass_kg) - drive.motor["mass_kg"]:
        sheet.put("open_drives_mass", "M_o", open_kg, "kg")
    sheet.put("mass_kg", f"M = M_gear + M_mot{' + M_o' * bool(open_kg)}", drive.values["mass_kg"], "kg")
    sheet.check("max_mass", "M")


def _cost(sheet: Sheet, every: list[Part]) -> None:
    drive, values, prices = sheet.drive, sheet.drive.values, sheet.drive.gearbox.prices
    by_mass = [
        *((part.pieces, part.mass_kg, prices[part.price_item]) for part in every),
        (values["shell_mass_kg"] + values["bosses_mass_kg"], prices[drive.gearbox.casting.price_item]),
        (values["shafts_mass_kg"], prices["shaft_steel"]),
        (values["bearings_mass_kg"] + values["planet_bearings_kg"], prices["bearing_steel"]),
    ]
    by_piece = [
        *((part.pieces, prices[part.making]) for part in every if part.making),
        (values["bearing_count"], prices["piece_bearing"]),
        (prices["piece_housing"],),
    ]
    for name, equation, products in (
        ("cost_by_mass", "C_m = Σ i·M_i·c_i", by_mass),
        ("cost_by_piece", "C_p = Σ i·p_i", by_piece),
    ):
        sheet.total(name, equation, [each for each in products if each[0]], sum(map(math.prod, products)))
    sheet.put("motor_cost", "C_mot", drive.motor["cost"])
    if open_cost := one(drive.evaluation.ends.cost) - drive.motor["cost"]:
        sheet.put("open_drives_cost", "C_o", open_cost)
    unit = cost_unit(drive.problem.catalog)
    label = Message("note.cost_index") if unit == "index" else Message("note.cost", unit=unit)
    sheet.put(label, f"C = C_m + C_p + C_mot{' + C_o' * bool(open_cost)}", values["cost"])


def method(sheet: Sheet) -> None:
    gearbox, assumed = sheet.drive.gearbox, {"hub": power.HUB_DIAMETERS, "gap": layout.STAGE_GAP_MM}
    if gearbox.on_bearings:
        sheet.say("assumed_layout", **assumed)
        sheet.say("fitted_walls", allowance=gearbox.casting.allowance)
    else:
        sheet.say("assumed_drive", torsion=power.ALLOWABLE_TORSION_MPA, **assumed)
        sheet.say("snug_shell" if gearbox.snug else "assumed_shell", allowance=gearbox.casting.allowance)
