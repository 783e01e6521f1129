"""One shaft: its end, its layout, its loads, its bearings, and the strength of its keys and sections."""

from __future__ import annotations

import numpy as np

from drivesel.api.shafts import one
from drivesel.mechanics import keys, shafts
from drivesel.members.bearing_tables import PartsDuty
from drivesel.messages import Message
from drivesel.output.note import bearings
from drivesel.output.note.bearings import TOPIC
from drivesel.output.note.shaft_loads import Loads
from drivesel.output.note.sheet import SHAFTS, Sheet
from drivesel.trains.hardware import Floating
from drivesel.trains.shafts import Shaft, SizedShaft, parts, sections, supports
from drivesel.trains.shafts.description import IN_ONE_BOSS
from drivesel.trains.shafts.sizing import Worked, worked
from drivesel.trains.shafts.strength import Key, Stressed, least_root_mm


def shafts_and_bearings(whole: Sheet) -> None:
    """A section for each shaft of the drive."""
    hardware, duty = whole.drive.evaluation.hardware, whole.drive.gearbox.shaft_rules.duty
    for numeral, each in zip(SHAFTS, hardware.shafts if hardware else (), strict=False):
        whole.section(Message("note_shafts.of_shaft", shaft=numeral))
        if isinstance(each, Floating):
            sheet = _opened(whole, each.shaft, duty)
            sheet.say("floats")
            _section(sheet, each.shaft, 1, each.root, None, duty)
        else:
            shaft(whole, each.shaft, each.sized, duty)


def _opened(whole: Sheet, given: Shaft, duty: PartsDuty) -> Sheet:
    sheet = whole.scope().reading(TOPIC)
    sheet.put("torque", "T", one(given.torque_nm), "N·m")
    sheet.put("speed", "n", one(given.speed_rpm), "rpm")
    sheet.know("K_A", duty.application_factor)
    sheet.know("k", one(given.peak_factor))
    return sheet


def shaft(whole: Sheet, given: Shaft, sized: SizedShaft, duty: PartsDuty) -> None:
    """A shaft on bearings. The checks of its gears' fit stand with their stages."""
    sheet = _opened(whole, given, duty)
    work, rated, strength = worked(given, sized, duty)
    if given.has_end:
        _end(sheet, given, sized, duty)
    _layout(sheet, work)
    loads = Loads(sheet, given, work.supports)
    _loads(loads, work)
    sheet.heading("bearing_life")
    if not one(work.bearing.listed):
        sheet.warn(sheet.message("not_checked"))
    elif not given.unloaded:
        bearings.of_shaft(loads, work, rated, duty)
    else:
        sheet.say("no_load")
        sheet.check("bearing_speed", "n", part=given.name)
    for key in strength.keys:
        _key(sheet.scope(), key, given.name)
    fitted = {key.part: key for key in strength.keys}
    for number, stressed in enumerate(strength.sections, 1):
        _section(sheet, given, number, stressed, fitted.get(stressed.part), duty, loads)
    sheet.heading("least_safety")
    for name, symbol in (("shaft_fatigue", "S_"), ("shaft_peak", "S_T")):
        every = [f"{symbol}{number}" for number in range(1, len(strength.sections) + 1)]
        least = f"min({', '.join(every)})" if every[1:] else every[0]
        sheet.check(name, f"{symbol.rstrip('_')} = {least}", part=given.name)


def _end(sheet: Sheet, given: Shaft, sized: SizedShaft, duty: PartsDuty) -> None:
    least_mm = float(np.cbrt(duty.application_factor * one(given.torque_nm) / shafts.END_NM_PER_MM3))
    sheet.put("least_end", f"d_min = (K_A·T / {shafts.END_NM_PER_MM3:g})^(1/3)", least_mm, "mm", "assumed")
    table = "shaft_ends_gost12080"
    source = table if one(sized.end_mm) <= duty.catalog[table]["diameter_mm"][-1] else "estimate"
    sheet.put("end", "d_e", one(sized.end_mm), "mm", source if given.stated_end_mm is None else "stated")
    sheet.put("end_length", "l_e", one(sized.end_length_mm), "mm", source)


def _layout(sheet: Sheet, work: Worked) -> None:
    given, bearing, at = work.given.shaft, work.bearing, work.supports
    one_boss = given.arrangement in IN_ONE_BOSS
    sheet.heading("layout")
    bearings.sizes(sheet, bearing, "" if given.stated_bearing is None else "stated")
    sheet.check("bearing_bore", "d", "d_e", given.name)
    sheet.limit("room", "D_max", "bearing_room", given.name, "from_layout")
    sheet.check("bearing_room", "D", "D_max", given.name)
    sheet.check("bearing_width", "w", part=given.name, source="from_layout")
    if one(bearing.induced):
        sheet.put("load_centre", "a", one(bearing.load_centre_mm), "mm")
        name, formula = ("back_to_back", "a") if one_boss else ("face_to_face", "w − a")
    else:
        name, formula = "inset", "w / 2"
    sheet.put(name, f"z = {formula}", one(at.inset_mm), "mm")
    for n, (gear, load) in enumerate(zip(given.gears, at.loads, strict=True), 1):
        name, formula = (
            ("outside", f"−(w − z + e_{n})") if one_boss else ("inside", f"z {'+−'[gear.overhung]} e_{n}")
        )
        sheet.put(name, f"e_{n}", one(gear.place_mm), "mm", "from_layout", gear.part)
        sheet.put("place", f"x_{n} = {formula}", one(load.x_mm), "mm", part=gear.part)
        if gear.fixing == "keyed":
            sheet.put("hub", f"H_{n}", one(gear.width_mm), "mm", "from_layout", gear.part)
            seat_mm, rule = (
                (bearing.bore_mm, "as_bore") if gear.overhung else (bearing.seat_mm, "over_chamfers")
            )
            sheet.put("seat", "d_s", one(seat_mm), "mm", rule, gear.part)
    if one_boss:
        least = [f"{supports.SPAN_BORES[given.arrangement]:g}·d", "2·w", "2·z"]
        least += [f"−{supports.SPAN_OVERHANGS:g}·x_1"] * (given.arrangement == "overhung")
        sheet.put("span", f"L = max({', '.join(least)})", one(at.span_mm), "mm", "assumed")
    else:
        sheet.put("inner", "L_0", one(given.inner_mm), "mm", "from_layout")
        crossed = one(at.span_mm) == supports.LEAST_SPAN_MM
        sheet.put("span", "L" if crossed else "L = L_0 + 2·z", one(at.span_mm), "mm")
    if given.has_end:
        sheet.put("seal", "b_s", one(bearing.seal_mm), "mm", "lip_seals_gost8752")
        covered = "w + b_s"
        if one(given.wall_mm) > one(bearing.width_mm + bearing.seal_mm):
            sheet.put("through_wall", covered := "e_w", one(given.wall_mm), "mm", "from_layout")
        formula = f"c = {covered} − z + {supports.END_GAP_MM:g} + l_e / 2"
        sheet.put("overhang", formula, one(at.overhang_mm), "mm")


def _loads(loads: Loads, work: Worked) -> None:
    sheet, given = loads.sheet, loads.shaft
    sheet.heading("loads")
    loads.gears()
    loads.reactions()
    axial = " + ".join(f"F_a{n}" for n, gear in enumerate(given.gears, 1) if one(gear.axial_n))
    sheet.put("thrust", f"F_x = {axial}" if axial else "F_x", one(work.given.thrust_n), "N")
    if given.has_end:
        at_a_n, at_b_n = map(one, work.supports.overhung_shares_n)
        sheet.put("overhung_load", "F_o", one(given.overhung_load_n), "N")
        sheet.put(sheet.message("overhung_share", side="A"), "R_Ao = F_o·c / L", at_a_n, "N")
        sheet.put(sheet.message("overhung_share", side="B"), "R_Bo = F_o·(L + c) / L", at_b_n, "N")


def _key(sheet: Sheet, key: Key, shaft_name: str) -> None:
    sheet.heading("key", part=Message(f"part.{key.part}"))
    if not one(key.keyway.listed):
        sheet.warn(sheet.message("key_not_checked"))
        return
    sheet.put("key_width", "b", one(key.keyway.width_mm), "mm", "keys_gost23360")
    sheet.put("key_height", "h", one(key.keyway.height_mm), "mm", "keys_gost23360")
    sheet.put("key_depth", "t_1", one(key.keyway.depth_mm), "mm", "keys_gost23360")
    sheet.put("key_length", "l", one(key.length_mm), "mm", "key_lengths_gost23360")
    if one(key.second):
        sheet.say("two_keys", count=keys.TWO_KEYS)
    count = f"{keys.TWO_KEYS:g}·" if one(key.second) else ""
    working = "(l − b)" if one(key.length_mm) > one(key.keyway.width_mm) else f"{keys.LEAST_WORKING_MM:g}"
    name, diameter = ("end_key", "d_e") if key.part == "shaft_end" else ("hub_key", "d_s")
    sheet.check(name, f"σ = 2000·K_A·T / ({count}{diameter}·(h − t_1)·{working})", part=shaft_name)


def _factors(sheet: Sheet, at: sections.Section, own_steel: bool, duty: PartsDuty) -> None:
    metal, catalog, surface = at.metal, duty.catalog, f"{shafts.SURFACE_FACTOR:g}"
    source = "from_gear_steel" if own_steel else "shaft_steels"
    sheet.put("tensile", "σ_B", one(metal.tensile_mpa), "MPa", source)
    sheet.put("yield", "σ_T", one(metal.yield_mpa), "MPa", source)
    formulas = (f" = 0.43·min(σ_B, {shafts.STRONGEST_MPA:g})", " = 0.58·σ_R") if own_steel else ("", "")
    sheet.put("bending_endurance", f"σ_R{formulas[0]}", one(metal.sigma_minus1_mpa), "MPa")
    sheet.put("shear_endurance", f"τ_R{formulas[1]}", one(metal.tau_minus1_mpa), "MPa")
    if at.notch == "press_fit":
        kappa = one(sections.press_fit(at.diameter_mm, metal, catalog))
        sheet.put("press_fit", "κ", kappa, source="shaft_press_fit_factors")
        formulas = f"κ / {surface}", f"(0.6·κ + 0.4) / {surface}"
    else:
        notches = sections.concentrations(at.notch, metal, catalog)
        for stress, notch, size in zip(
            "στ", notches, sections.size_factors(at.diameter_mm, metal, catalog), strict=True
        ):
            sheet.put(at.notch, f"k_{stress}", one(notch), source="shaft_notch_factors")
            sheet.put("size_factor", f"ε_{stress}", one(size), source="shaft_size_factors")
        formulas = f"k_σ / (ε_σ·{surface})", f"k_τ / (ε_τ·{surface})"
    sheet.put("bending_factor", f"K_σ = {formulas[0]}", one(at.k_sigma))
    sheet.put("shear_factor", f"K_τ = {formulas[1]}", one(at.k_tau))


def _moment(loads: Loads, number: int, part: str) -> str:
    if number <= len(loads.shaft.gears):
        return loads.moment(number)
    return (
        loads.moment(0)
        if part == "journal_a"
        else {"journal_b": "F_o·c", "end_shoulder": "F_o·l_e / 2"}.get(part, "")
    )


def _section(
    sheet: Sheet,
    given: Shaft,
    number: int,
    stressed: Stressed,
    key: Key | None,
    duty: PartsDuty,
    loads: Loads | None = None,
) -> None:
    at = stressed.section
    sheet.heading("section", number=number, part=Message(f"part.{stressed.part}"))
    cut = number <= len(given.gears) and not key
    d = f"d_{number}"
    sheet.put("root" if cut else "diameter", d, one(at.diameter_mm), "mm")
    formula = _moment(loads, number, stressed.part) if loads else ""
    sheet.put("moment", f"M = {formula}" if formula else "M", one(stressed.moment_nmm), "N·mm")
    keyway = ""
    if key:
        sheet.know("b", one(key.keyway.width_mm))
        sheet.know("t_1", one(key.keyway.depth_mm))
        keyway = f" − {'2·' * bool(one(key.second))}b·t_1·({d} − t_1)² / (2·{d})"
    sheet.put("bending_modulus", f"W = π·{d}³ / 32{keyway}", one(at.w_mm3), "mm³")
    sheet.put("polar_modulus", f"W_p = π·{d}³ / 16{keyway}", one(at.wp_mm3), "mm³")
    sheet.put("bending_stress", "σ = M / W", one(stressed.moment_nmm / at.w_mm3), "MPa")
    sheet.put("shear_stress", "τ = 1000·T / W_p", one(1000 * given.torque_nm / at.wp_mm3), "MPa")
    _factors(sheet, at, given.steel is not None, duty)
    shear = "K_τ·τ / τ_R" if duty.reversing else f"(K_τ + {one(at.metal.psi_tau):g})·τ / (2·τ_R)"
    formula = f"S_{number} = 1 / (K_A·√((K_σ·σ / σ_R)² + ({shear})²))"
    sheet.put("fatigue_safety", formula, 1 / one(stressed.fatigue_usage))
    normal = f"(σ + 4·|F_x| / (π·{d}²))" if one(stressed.thrust_n) else "σ"
    formula = f"S_T{number} = σ_T / (k·√({normal}² + 3·τ²))"
    sheet.put("peak_safety", formula, 1 / one(given.peak_factor * stressed.yield_usage))
    if cut:
        short = f"max({shafts.FATIGUE_SAFETY:g} / S_{number}, {shafts.PEAK_SAFETY:g} / S_T{number})"
        sheet.put(
            "least_root", f"[d_f] = {d}·{short}^(1/3)", one(least_root_mm(stressed, given.peak_factor)), "mm"
        )


def method(sheet: Sheet) -> None:
    sheet = sheet.reading(TOPIC)
    sheet.heading("title")
    sheet.say("method_shafts")
    sheet.say(
        "assumed_shafts",
        bore=parts.BORE_OVER_END,
        fatigue=shafts.FATIGUE_SAFETY,
        peak=shafts.PEAK_SAFETY,
        surface=shafts.SURFACE_FACTOR,
        key=keys.ALLOWABLE_MPA,
    )
