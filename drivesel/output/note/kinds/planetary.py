"""A planetary stage: sun 1, planets 2, ring 3."""

from __future__ import annotations

import math

from drivesel.mechanics import planetary
from drivesel.mechanics.involute import DEDENDUM_MODULES, PRESSURE_ANGLE
from drivesel.mechanics.losses import PLANET_BEARINGS_SHARE
from drivesel.members.planetary import CLOSING_MODULES, RING
from drivesel.messages import Message
from drivesel.output.note import fits, losses, mesh, steels
from drivesel.output.note.mesh import DIAMETER_DECIMALS, MeshLines
from drivesel.output.note.sheet import Figures, Sheet
from drivesel.table import Prefixed

GEARS = {1: "sun", 2: "planet", 3: "ring"}
PLANET_SPEED = "(n_rel·z_1 / z_2)"


def motion(sheet: Sheet, f: Figures) -> None:
    for n, part in GEARS.items():
        sheet.put("teeth", f"z_{n}", f[f"z{n}"], part=part)
    sheet.put("planets", "k", f["planets"])
    sheet.put("stage_ratio", "u = 1 + z_3 / z_1", f["ratio"])
    sheet.put("relative_speed", "n_rel = n_1·(1 − 1 / u)", f["relative_speed_rpm"], "rpm")
    if losses.are_computed(f):
        return
    sheet.put("friction", "f", planetary.MESH_FRICTION, source="assumed")
    formula = f"ψ = 2.3·f·(1 / z_1 + 2 / z_2 − 1 / z_3) + {planetary.PLANET_BEARING_LOSS:g}"
    sheet.put("loss_factor", formula, f["loss_factor"])
    sheet.put("mesh_efficiency", "η_mesh = 1 − ψ·(1 − 1 / u)", f["mesh_efficiency"])


def efficiency(sheet: Sheet, f: Figures) -> str:
    inner = Prefixed(f, RING)
    losses.gears(sheet, f, [(1, "sun", f, 1), (2, "planet", f, 2), (3, "ring", inner, 2)])
    losses.base_force(sheet, f, f["planets"])
    losses.mesh(sheet, f, 1, "n_rel", f["mesh_friction"], "sun_mesh")
    losses.mesh(sheet, inner, 2, PLANET_SPEED, f["ring_mesh_friction"], "ring_mesh")
    formula = f"ζ_mesh = (1 − 1 / u)·(μ_1·H_V1 + μ_2·H_V2 + {PLANET_BEARINGS_SHARE:g})"
    sheet.put("planetary_share", formula, f["mesh_share"])
    losses.churning(sheet, f, meshes=2)
    return f"{1 if sheet.drive.gearbox.method.rules.computed_bearings else 'η_b'} / (1 + ζ_mesh + ζ_oil)"


def strength(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(mesh.TOPIC)
    # The stage's own load factor is that of whichever mesh has less margin.
    own = {"load_factor": f["sun_load_factor"], "centre_distance_mm": f["sun_centre_distance_mm"]}
    outer, inner, shifted = {**f, **own}, Prefixed(f, RING), f["shifted"]
    _geometry(sheet, outer, inner)
    _conditions(sheet, shifted)
    sheet.heading("forces")
    sheet.put("sharing", "Ω", f["sharing_factor"], source="assumed")
    sheet.put("tangential_force", "F_t = 2000·T_1·Ω / (k·d_1)", f["tangential_force_n"], "N")
    steels.allowables(sheet, Prefixed(outer, "gear1_"), 1, "sun", "k·n_rel")
    steels.allowables(sheet, Prefixed(outer, "gear2_"), 2, "planet", PLANET_SPEED)
    steels.allowables(sheet, Prefixed(inner, "gear2_"), 3, "ring", "k·(n_rel·z_1 / z_3)")
    _mesh(MeshLines(sheet, outer, {1: "sun", 2: "planet"}, "u_z", "sun_mesh"), "n_rel", shifted)
    at_ring = MeshLines(sheet, inner, {2: "planet_at_ring", 3: "ring"}, "u_z", "ring_mesh", True)
    _mesh(at_ring, PLANET_SPEED, shifted)
    fits.planet_bearing(sheet, f)


def _geometry(sheet: Sheet, outer: Figures, inner: Figures) -> None:
    sheet.heading("geometry")
    shifted, dedendum = outer["shifted"], f"{DEDENDUM_MODULES:g}"
    sheet.put("module", "m", outer["module_mm"], "mm")
    sheet.put("face_width", "b", outer["face_width_mm"], "mm")
    sheet.put("pressure_angle", "α", 20, "deg")
    if shifted:
        _closing(sheet, outer)
    ring = {
        "d": "d_3 = m·z_3",
        "da": "d_a3 = d_3 − 2·m" + "·(1 − x_3)" * shifted,
        "df": "d_f3 = d_3 + " + (f"2·m·({dedendum} + x_3)" if shifted else f"{2 * DEDENDUM_MODULES:g}·m"),
    }
    for name, column in (("pitch_diameter", "d"), ("tip_diameter", "da"), ("root_diameter", "df")):
        for (n, part), f, place in zip(GEARS.items(), (outer, outer, inner), (1, 2, 2), strict=True):
            equation = (ring if part == "ring" else mesh.diameters(n, True, shifted))[column]
            sheet.put(name, equation, f[f"{column}{place}_mm"], "mm", part=part, decimals=DIAMETER_DECIMALS)


def _closing(sheet: Sheet, f: Figures) -> None:
    """The centre distance that each mesh needs for its shifts. Leaves a_w as that of the sun's mesh."""
    for n, part in GEARS.items():
        sheet.put("shift", f"x_{n}", f[f"shift{n}"], part=part)
    sheet.put("orbit", "a", f["orbit_mm"], "mm", decimals=DIAMETER_DECIMALS)
    for part, pair, teeth, closing_mm in (
        ("sun_mesh", "({0}_1 + {0}_2)", f["z1"] + f["z2"], f["sun_closing_mm"]),
        ("ring_mesh", "({0}_3 − {0}_2)", f["z3"] - f["z2"], f["ring_closing_mm"]),
    ):
        angle = math.acos(f["module_mm"] * teeth * math.cos(PRESSURE_ANGLE) / (2 * closing_mm))
        formula = f"θ = tan(α) − π·α / 180° + 2·tan(α)·{pair.format('x')} / {pair.format('z')}"
        sheet.put("involute", formula, math.tan(angle) - angle, part=part)
        sheet.put("closing_angle", "α_0", math.degrees(angle), "deg", "from_involute", part, decimals=4)
        formula = f"a_0 = m·{pair.format('z')}·cos(α) / (2·cos(α_0))"
        sheet.put("closing_distance", formula, closing_mm, "mm", part=part, decimals=4)
        sheet.limit("closing_limit", f"[Δa] = {CLOSING_MODULES:g}·m", "coaxiality", part, "assumed")
        sheet.check("coaxiality", "Δa = |a_0 − a|", "[Δa]", part)
    if sheet.drive.gearbox.stages[sheet.stage - 1].warnings(f, sheet.stage):
        sheet.say("about_open_mesh")
    _centre_distance(sheet, f["sun_centre_distance_mm"], "sun_mesh")


def _centre_distance(sheet: Sheet, distance_mm: float, part: str) -> None:
    sheet.put("centre_distance", "a_w", distance_mm, "mm", part=part, decimals=DIAMETER_DECIMALS)


def _conditions(sheet: Sheet, shifted: bool) -> None:
    sheet.heading("conditions")
    sheet.check("coaxiality", "Δz = |z_3 − z_1 − 2·z_2|")
    sheet.check("assembly", "r = (z_1 + z_3) mod k")
    tip, orbit = ("d_a2 / m", "(2·a / m)") if shifted else ("z_2 + 2", "(z_1 + z_2)")
    sheet.limit("room", f"s_min = {tip} + {planetary.TIPS_APART:g}", "neighbour_clearance", source="assumed")
    sheet.check("neighbour_clearance", f"s = {orbit}·sin(180° / k)", "s_min")
    for n in (1, 2):
        mesh.undercut(sheet, n, GEARS[n], True, shifted)
    fits.on_shafts(sheet)


def _mesh(lines: MeshLines, speed: str, shifted: bool) -> None:
    sheet, f = lines.sheet, lines.f
    sheet.heading("mesh_of", gears=Message(f"part.{lines.label}"))
    if not shifted:
        teeth = "z_3 − z_2" if lines.internal else "z_1 + z_2"
        sheet.put("centre_distance", f"a_w = m·({teeth}) / 2", f["centre_distance_mm"], "mm")
    elif lines.internal:
        _centre_distance(sheet, f["centre_distance_mm"], lines.label)
    wheel = lines.first + lines.second - lines.pinion
    sheet.put("tooth_ratio", f"u_z = z_{wheel} / z_{lines.pinion}", f["tooth_ratio"])
    lines.overlap()
    if lines.internal:
        formula = f"r_min = √((z_3·cos(α) / 2)² + (a_w·sin({lines.working}) / m)²)"
        sheet.limit("least_tip_radius", formula, "ring_interference")
        sheet.check("ring_interference", "r_a = d_a3 / (2·m)", "r_min")
    else:
        lines.tips()
    lines.load_factors(speed)
    lines.contact()
    lines.bending()


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    sheet.say("method_planetary")
    if not any(map(losses.are_computed, sheet.drive.stages)):
        sheet.say("assumed_friction", friction=planetary.MESH_FRICTION)
    sheet.say(
        "assumed_planetary",
        loss=planetary.PLANET_BEARING_LOSS,
    )
    mesh.method(sheet)
