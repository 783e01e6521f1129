"""The bearings of a shaft and of a planet: their data, loads, life and static safety."""

from __future__ import annotations

import numpy as np

from drivesel.api.shafts import one
from drivesel.inputs.catalogs.specs.shafts import BEARING_TABLES
from drivesel.mechanics import bearings
from drivesel.mechanics.power import RIM_MODULES
from drivesel.members.bearing_tables import Bearings, PartsDuty
from drivesel.members.planet_bearings import Planet, PlanetBearing
from drivesel.messages import Message
from drivesel.output.note.shaft_loads import Loads
from drivesel.output.note.sheet import Sheet
from drivesel.trains.shafts.sizing import Worked
from drivesel.trains.shafts.supports import Rating

TOPIC = "note_shafts"


def _kind(bearing: Bearings) -> str:
    return str(np.ravel(bearing.kind)[0])


def sizes(sheet: Sheet, bearing: Bearings, source: str = "") -> None:
    """The bearing's name, unless it is only an estimate, and d, D and w."""
    iso, gost = (str(np.ravel(names)[0]) for names in (bearing.iso, bearing.gost))
    if iso:
        name = sheet.message("iso_and_gost" if gost else "iso", iso=iso, gost=gost)
        sheet.fact(Message(f"bearing.{_kind(bearing)}"), name, source)
    table = BEARING_TABLES[_kind(bearing)] if iso else "estimate"
    sheet.put("bore", "d", one(bearing.bore_mm), "mm", table)
    sheet.put("outer", "D", one(bearing.outer_mm), "mm", table)
    sheet.put("width", "w", one(bearing.width_mm), "mm", table)


def _ratings(sheet: Sheet, bearing: Bearings, duty: PartsDuty) -> None:
    table = BEARING_TABLES[_kind(bearing)]
    sheet.put("dynamic_rating", "C", one(bearing.c_n), "N", table)
    sheet.put("static_rating", "C_0", one(bearing.c0_n), "N", table)
    sheet.put("oil_speed", "n_oil", one(bearing.top_speed_rpm) / bearings.SPEED_SHARE, "rpm", table)
    sheet.put("shock_factor", f"K_b = max({bearings.GEARBOX_FACTOR:g}, K_A)", duty.shock_factor)
    sheet.put("regime_factor", "K_E", duty.regime_factors[not one(bearing.ball)], source="from_regime")


def _checks(sheet: Sheet, bearing: Bearings, stem: str, life_h: float, part: str = "") -> None:
    """The sheet has P, P_0, the speed n and the peak factor k."""
    ball = one(bearing.ball)
    sheet.put("required_life", "[L_h]", life_h, "h")
    sheet.check(
        f"{stem}_life", f"L_h = 10^6·(C / P){'³' if ball else '^(10/3)'} / (60·n)", "[L_h]", part=part
    )
    half = f"{bearings.HEAVIEST_LOAD:g}·C"
    sheet.limit("heaviest_load", f"[P] = {f'min({half}, C_0)' if ball else half}", f"{stem}_load", part=part)
    sheet.check(f"{stem}_load", "P", "[P]", part=part)
    sheet.check(f"{stem}_static", "s_0 = C_0 / (k·P_0)", part=part)
    sheet.limit("top_speed", f"[n] = {bearings.SPEED_SHARE:g}·n_oil", f"{stem}_speed", part, source="assumed")
    sheet.check(f"{stem}_speed", "n", "[n]", part=part)


def _factors(sheet: Sheet, bearing: Bearings, rated: Rating) -> None:
    kind = _kind(bearing)
    own = BEARING_TABLES[kind] if kind == "tapered" else "bearing_type_factors"
    sheet.put("x", "X", one(bearing.x), source="bearing_type_factors")
    if kind == "ball":
        sheet.put("f0", "f_0", one(bearing.f0), source=BEARING_TABLES[kind])
    sheet.put("y", "Y", one(rated.y), source="bearing_ball_xy_iso281" if kind == "ball" else own)
    sheet.put("x0", "X_0", one(bearing.x0), source="bearing_type_factors")
    sheet.put("y0", "Y_0", one(bearing.y0), source=own)


def _case(loads: Loads, work: Worked, rated: Rating, case: int) -> None:
    """The radial and the axial loads of both bearings in one load case."""
    sheet, induced = loads.sheet, one(work.bearing.induced)
    if loads.terms:
        sheet.say(f"case_{case}")
    radial_n = dict(zip("AB", map(one, rated.radial_n[2 * case :]), strict=False))
    for side, load_n in radial_n.items():
        shares = [loads.size(f"R_{side}", case)] * bool(loads.terms) + [f"R_{side}o"] * loads.shaft.has_end
        sheet.put(sheet.message("radial_load", side=side), f"F_r{side} = {' + '.join(shares)}", load_n, "N")
    for side, load_n in radial_n.items() if induced else ():
        formula = f"{bearings.ANGULAR_INDUCED:g}·F_r{side}"
        if _kind(work.bearing) == "tapered":
            formula = f"{bearings.TAPERED_INDUCED:g}·F_r{side} / Y"
        sheet.put(sheet.message("induced", side=side), f"F_s{side} = {formula}", induced * load_n, "N")
    for place, (side, other) in enumerate((("A", "B"), ("B", "A"))):
        sign = "+" if place != case % 2 else "−"
        formula = f"max(F_s{side}, F_s{other} {sign} F_x)" if induced else f"max(0, {sign.strip('+')}F_x)"
        load_n = one(rated.axial_n[2 * case + place])
        sheet.put(sheet.message("axial_load", side=side), f"F_a{side} = {formula}", load_n, "N")


def of_shaft(loads: Loads, work: Worked, rated: Rating, duty: PartsDuty) -> None:
    """The worst case for the life, and the worst for the static safety if that is another."""
    sheet, bearing = loads.sheet, work.bearing
    _ratings(sheet, bearing, duty)
    _factors(sheet, bearing, rated)
    sheet.check("bearing_thrust", "F = |F_x|", part=loads.shaft.name)
    written = -1
    for name, start, x, y, index, load_n in (
        ("equivalent_load", "P = K_b·K_E·", bearing.x, rated.y, "", rated.load_n),
        ("static_load", "P_0 = ", bearing.x0, bearing.y0, "_0", rated.static_load_n),
    ):
        each_n = [one(bearings.equivalent_load_n(*pair, x, y)) for pair in zip(*rated[1:3], strict=True)]
        case, place = divmod(each_n.index(max(each_n)), 2)
        if case != written:
            _case(loads, work, rated, written := case)
        side = "AB"[place]
        equation = f"{start}max(F_r{side}, X{index}·F_r{side} + Y{index}·F_a{side})"
        sheet.put(sheet.message(name, side=side), equation, one(load_n), "N")
    _checks(sheet, bearing, "bearing", loads.shaft.life_h, loads.shaft.name)


def of_planet(sheet: Sheet, planet: Planet, chosen: PlanetBearing, duty: PartsDuty) -> None:
    """The sheet has the stage's F_t, m, b and d_f2, and the teeth z_2 and z_3."""
    sheet, bearing = sheet.scope().reading(TOPIC), chosen.bearing
    sheet.heading("planet_bearings")
    sheet.know("K_A", duty.application_factor)
    sheet.know("k", one(planet.peak_factor))
    sheet.put("carrier_speed", "n_H", one(planet.carrier_rpm), "rpm")
    sheet.put("pin_speed", "n = n_H·z_3 / z_2", one(planet.speed_rpm), "rpm")
    sheet.put("planet_mass", "M_2", one(planet.mass_kg), "kg")
    sheet.put("orbit", "a_w", one(planet.orbit_mm), "mm")
    sheet.put("centrifugal", "F_c = M_2·(π·n_H / 30)²·a_w / 1000", one(chosen.centrifugal_n), "N")
    sheet.put("pin_force", "F_p = √((2·F_t)² + F_c²)", one(chosen.force_n), "N")
    sizes(sheet, bearing)
    sheet.put("side_by_side", "j", one(bearing.count))
    sheet.limit("planet_bore", f"D_max = d_f2 − 2·{RIM_MODULES:g}·m", "planet_bearing", source="assumed")
    sheet.check("planet_bearing", "D", "D_max")
    sheet.put("pin_length", f"l = b + {bearings.PIN_PLAY_MM:g}", one(chosen.pin_length_mm), "mm", "assumed")
    sheet.check("planet_bearing_width", "B = j·w", "l")
    _ratings(sheet, bearing, duty)
    sheet.put("ring_factor", "V", bearings.OUTER_RING_FACTOR)
    sheet.put("each_static_load", "P_0 = F_p / j", one(chosen.force_n) / one(bearing.count), "N")
    sheet.put("each_load", "P = V·K_b·K_E·P_0", one(chosen.load_n), "N")
    _checks(sheet, bearing, "planet_bearing", planet.life_h)
    sheet.check("planet_pin", "σ = 32·(F_p·l / 8) / (π·d³)", source="assumed")
