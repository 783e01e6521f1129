"""A spur or helical pair."""

from __future__ import annotations

from drivesel.mechanics.involute import DEDENDUM_MODULES, UNDERCUT_TEETH
from drivesel.members.cylindrical import PINION_WIDER_MM
from drivesel.output.note import fits, mesh, steels
from drivesel.output.note.mesh import DIAMETER_DECIMALS, MeshLines
from drivesel.output.note.sheet import Figures, Sheet
from drivesel.table import Prefixed

GEARS = {1: "pinion", 2: "wheel"}


def motion(sheet: Sheet, f: Figures) -> None:
    for n, part in GEARS.items():
        sheet.put("teeth", f"z_{n}", f[f"z{n}"], part=part)
    sheet.put("stage_ratio", "u = z_2 / z_1", f["ratio"])
    sheet.put("nominal_ratio", "u_nom", f["nominal_ratio"], source="gear_ratios_gost2185")
    sheet.put("mesh_efficiency", "η_mesh", f["mesh_efficiency"], source="from_losses")


def strength(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(mesh.TOPIC)
    lines = MeshLines(sheet, f, GEARS)
    _geometry(sheet, f)
    lines.overlap()
    for n, part in GEARS.items():
        angle = lines.transverse
        tip = f"acos(d_{n}·cos({angle}) / d_a{n})"
        involutes = f"tan({angle}) − tan({tip}) + π·({tip} − {angle}) / 180°"
        formula = f"s_a{n} = d_a{n}·((π / 2 + 2·x_{n}·tan(α)) / z_{n} + {involutes})"
        lines.sheet.check("tip_thickness", formula, part=part)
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
            equation = _diameters(n, spur, shifted)[column]
            sheet.put(name, equation, f[f"{column}{n}_mm"], "mm", part=part, decimals=DIAMETER_DECIMALS)
    for n, part in GEARS.items():
        fewest = f"{UNDERCUT_TEETH}{f'·(1 − x_{n})' if shifted else ''}{'' if spur else '·cos³(β)'}"
        sheet.limit("fewest_teeth", f"z_min = {fewest}", "undercut", part)
        sheet.check("undercut", f"z_{n}", "z_min", part)


def _diameters(n: int, spur: bool, shifted: bool) -> dict[str, str]:
    """With shift, a tip is cut down so as to keep the standard clearance to its mate's root."""
    mate = 3 - n
    tip = f"2·a_w − d_{mate} + 2·m·(1 − x_{mate})" if shifted else f"d_{n} + 2·m"
    depth = f"2·m·({DEDENDUM_MODULES:g} − x_{n})" if shifted else f"{2 * DEDENDUM_MODULES:g}·m"
    return {
        "d": f"d_{n} = m·z_{n}{'' if spur else ' / cos(β)'}",
        "da": f"d_a{n} = {tip}",
        "df": f"d_f{n} = d_{n} − {depth}",
    }


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    mesh.method(sheet)
