"""A spur or helical pair."""

from __future__ import annotations

from drivesel.mechanics.losses import BEARING_FRICTION
from drivesel.members.cylindrical import PINION_WIDER_MM
from drivesel.output.note import fits, losses, mesh, steels
from drivesel.output.note.mesh import DIAMETER_DECIMALS, MeshLines
from drivesel.output.note.sheet import Figures, Sheet
from drivesel.table import Prefixed

GEARS = {1: "pinion", 2: "wheel"}


def motion(sheet: Sheet, f: Figures) -> None:
    for n, part in GEARS.items():
        sheet.put("teeth", f"z_{n}", f[f"z{n}"], part=part)
    sheet.put("stage_ratio", "u = z_2 / z_1", f["ratio"])
    sheet.put("nominal_ratio", "u_nom", f["nominal_ratio"], source="gear_ratios_gost2185")
    if not sheet.drive.gearbox.method.rules.computed_mesh:
        sheet.put(
            "mesh_efficiency", "η_mesh", sheet.requirements.losses.cylindrical_mesh, source="from_losses"
        )


def efficiency(sheet: Sheet, f: Figures) -> str:
    rules, shares = sheet.drive.gearbox.method.rules, []
    if rules.computed_mesh or rules.computed_bearings:
        losses.gears(sheet, f, [(n, part, f, n) for n, part in GEARS.items()])
    if rules.computed_mesh:
        losses.base_force(sheet, f)
        losses.mesh(sheet, f, 1, "n_1", f["mesh_friction"])
        sheet.put("mesh_share", "ζ_mesh = μ_1·H_V1", f["mesh_share"])
        losses.churning(sheet, f)
        shares += ["ζ_mesh", "ζ_oil"]
    if rules.computed_bearings:
        losses.nominal_shaft(
            sheet, "nominal_shaft", "d_s1", "T_2 / u", f["torque_out_nm"] / f["ratio"], "pinion"
        )
        losses.nominal_shaft(sheet, "nominal_shaft", "d_s2", "T_2", f["torque_out_nm"], "wheel")
        formula = f"ζ_b = {BEARING_FRICTION:g}·(min(d_s1 / d_1, 1) + min(d_s2 / d_2, 1))"
        sheet.put("bearing_share", formula, f["bearing_share"], source="assumed")
        shares.append("ζ_b")
    stated = "·".join(["η_mesh"] * (not rules.computed_mesh) + ["η_b"] * (not rules.computed_bearings))
    return f"{stated or 1} / (1 + {' + '.join(shares)})" if shares else stated


def strength(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(mesh.TOPIC)
    lines = MeshLines(sheet, f, GEARS)
    _geometry(sheet, f)
    lines.overlap()
    lines.tips()
    fits.on_shafts(sheet)
    sheet.heading("forces")
    sheet.put("tangential_force", "F_t = 2000·T_1 / d_1", f["tangential_force_n"], "N")
    sheet.put(
        "radial_force", f"F_r = F_t·tan(α){'' if lines.spur else ' / cos(β)'}", f["radial_force_n"], "N"
    )
    if not lines.spur:
        sheet.put("axial_force", "F_a = F_t·tan(β)", f["axial_force_n"], "N")
    for (n, part), speed in zip(GEARS.items(), ("n_1", "(n_1 / u)"), strict=True):
        steels.allowables(sheet, Prefixed(f, f"gear{n}_"), n, part, speed)
    sheet.heading("load_factors")
    lines.load_factors("n_1")
    sheet.heading("contact")
    lines.contact()
    sheet.heading("bending")
    lines.bending()


def _geometry(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    spur, shifted = f["helix_angle_deg"] == 0, mesh.is_shifted(f)
    sheet.put("centre_distance", "a_w", f["centre_distance_mm"], "mm")
    sheet.put("module", "m", f["module_mm"], "mm")
    sheet.put("face_width", "b", f["face_width_mm"], "mm", part="wheel")
    pinion_mm = sheet.drive.parts[sheet.stage - 1][0].width_mm
    sheet.put("face_width", f"b_1 = b + {PINION_WIDER_MM:g}", pinion_mm, "mm", part="pinion")
    sheet.put("pressure_angle", "α", 20, "deg")
    helix = "β" if spur or shifted else "β = acos(m·(z_1 + z_2) / (2·a_w))"
    sheet.put("helix_angle", helix, f["helix_angle_deg"], "deg", decimals=4)
    for n, part in GEARS.items() if shifted else ():
        sheet.put("shift", f"x_{n}", f[f"shift{n}"], part=part)
    for name, column in (("pitch_diameter", "d"), ("tip_diameter", "da"), ("root_diameter", "df")):
        for n, part in GEARS.items():
            equation = mesh.diameters(n, spur, shifted)[column]
            sheet.put(name, equation, f[f"{column}{n}_mm"], "mm", part=part, decimals=DIAMETER_DECIMALS)
    for n, part in GEARS.items():
        mesh.undercut(sheet, n, part, spur, shifted)


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    mesh.method(sheet)
