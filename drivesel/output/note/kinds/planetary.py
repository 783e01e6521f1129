"""A planetary stage: sun 1, planets 2, ring 3."""

from __future__ import annotations

from drivesel.mechanics import planetary
from drivesel.mechanics.involute import DEDENDUM_MODULES
from drivesel.members.planetary import RING
from drivesel.messages import Message
from drivesel.output.note import fits, mesh, steels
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
    sheet.put("friction", "f", planetary.MESH_FRICTION, source="assumed")
    formula = f"ψ = 2.3·f·(1 / z_1 + 2 / z_2 − 1 / z_3) + {planetary.PLANET_BEARING_LOSS:g}"
    sheet.put("loss_factor", formula, f["loss_factor"])
    sheet.put("mesh_efficiency", "η_mesh = 1 − ψ·(1 − 1 / u)", f["mesh_efficiency"])


def strength(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(mesh.TOPIC)
    # The stage's own load factor is that of whichever mesh has less margin.
    outer, inner = {**f, "load_factor": f["sun_load_factor"]}, Prefixed(f, RING)
    _geometry(sheet, outer, inner)
    _conditions(sheet)
    sheet.heading("forces")
    sheet.put("relative_speed", "n_rel = n_1·(1 − 1 / u)", f["relative_speed_rpm"], "rpm")
    sheet.put("sharing", "Ω", f["sharing_factor"], source="assumed")
    sheet.put("tangential_force", "F_t = 2000·T_1·Ω / (k·d_1)", f["tangential_force_n"], "N")
    steels.allowables(sheet, Prefixed(outer, "gear1_"), 1, "sun", "k·n_rel")
    steels.allowables(sheet, Prefixed(outer, "gear2_"), 2, "planet", PLANET_SPEED)
    steels.allowables(sheet, Prefixed(inner, "gear2_"), 3, "ring", "k·(n_rel·z_1 / z_3)")
    _mesh(MeshLines(sheet, outer, {1: "sun", 2: "planet"}, "u_z", "sun_mesh"), "n_rel")
    _mesh(MeshLines(sheet, inner, {2: "planet_at_ring", 3: "ring"}, "u_z", "ring_mesh", True), PLANET_SPEED)
    fits.planet_bearing(sheet, f)


def _geometry(sheet: Sheet, outer: Figures, inner: Figures) -> None:
    sheet.heading("geometry")
    sheet.put("module", "m", outer["module_mm"], "mm")
    sheet.put("face_width", "b", outer["face_width_mm"], "mm")
    sheet.put("pressure_angle", "α", 20, "deg")
    for (n, part), f, place in zip(GEARS.items(), (outer, outer, inner), (1, 2, 2), strict=True):
        plus, minus = "−+" if part == "ring" else "+−"
        for name, column, equation in (
            ("pitch_diameter", "d", f"d_{n} = m·z_{n}"),
            ("tip_diameter", "da", f"d_a{n} = d_{n} {plus} 2·m"),
            ("root_diameter", "df", f"d_f{n} = d_{n} {minus} {2 * DEDENDUM_MODULES:g}·m"),
        ):
            sheet.put(name, equation, f[f"{column}{place}_mm"], "mm", part=part, decimals=DIAMETER_DECIMALS)


def _conditions(sheet: Sheet) -> None:
    sheet.heading("conditions")
    sheet.check("coaxiality", "Δz = |z_3 − z_1 − 2·z_2|")
    sheet.check("assembly", "r = (z_1 + z_3) mod k")
    sheet.limit("room", "s_min = z_2 + 2", "neighbour_clearance")
    sheet.check("neighbour_clearance", "s = (z_1 + z_2)·sin(180° / k)", "s_min")
    sheet.check("undercut", "z_1", part="sun")
    sheet.check("undercut", "z_2", part="planet")
    formula = "r_min = √((z_3·cos(α) / 2)² + ((z_3 − z_2)·sin(α) / 2)²)"
    sheet.limit("least_tip_radius", formula, "ring_interference")
    sheet.check("ring_interference", "r_a = z_3 / 2 − 1", "r_min")
    fits.on_shafts(sheet)


def _mesh(lines: MeshLines, speed: str) -> None:
    sheet, f = lines.sheet, lines.f
    sheet.heading("mesh_of", gears=Message(f"part.{lines.label}"))
    teeth = "z_3 − z_2" if lines.internal else "z_1 + z_2"
    sheet.put("centre_distance", f"a_w = m·({teeth}) / 2", f["centre_distance_mm"], "mm")
    wheel = lines.first + lines.second - lines.pinion
    sheet.put("tooth_ratio", f"u_z = z_{wheel} / z_{lines.pinion}", f["tooth_ratio"])
    lines.overlap()
    lines.load_factors(speed)
    lines.contact()
    lines.bending()


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    sheet.say("method_planetary")
    sheet.say(
        "assumed_planetary",
        friction=planetary.MESH_FRICTION,
        loss=planetary.PLANET_BEARING_LOSS,
        pin=planetary.PIN_BENDING_MPA,
        bore=planetary.BORE_PIN_DIAMETERS,
    )
    mesh.method(sheet)
