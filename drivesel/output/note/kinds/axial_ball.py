"""An axial ball stage: inner cam 1, separator 2, outer cam 3."""

from __future__ import annotations

from drivesel.members.axial_ball import SEPARATOR_WALL
from drivesel.members.grooved import STARTING_FRICTION
from drivesel.output.note import grooves
from drivesel.output.note.sheet import SHAFTS, Figures, Sheet

CAMS = {1: "inner_cam", 3: "outer_cam"}

method = grooves.method


def _output(f: Figures) -> str:
    """The force on the output member, for each newton along the slot."""
    return "|a + s·q·b|" if f["cam_held"] else "q·b"


def motion(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(grooves.TOPIC)
    sheet.fact("held", sheet.message(f"held_{f['held']}"))
    sheet.fact("profile", sheet.message(f"profile_{f['profile']}"))
    for n, part in CAMS.items():
        sheet.put("periods", f"Z_{n}", f[f"z{n}"], part=part)
    sheet.put("slots", "k", f["slots"])
    sheet.put("sense", "s = (k − Z_3) / Z_1", f["sense"])
    sheet.put("signed_ratio", "i = s·k / Z_1" if f["cam_held"] else "i = −s·Z_3 / Z_1", f["signed_ratio"])
    sheet.put("stage_ratio", "u = |i|", f["ratio"])
    sheet.put("ball_radius", "R", f["radius_mm"], "mm")
    sheet.put("amplitude", "A", f["amplitude_mm"], "mm")
    for n, part in CAMS.items():
        sheet.put(
            "slope", f"α_{n} = atan(2·A·Z_{n} / (π·R))", f[f"slope{n}_deg"], "deg", part=part, decimals=4
        )
    sheet.put("friction", "f", f["friction"], source="assumed")
    sheet.put("friction_angle", "ρ = atan(f)", f["friction_angle_deg"], "deg")
    sheet.put("wedge", "a = tan(α_1 + ρ)", f["inner_tangent"], part=CAMS[1])
    sheet.put("wedge", "b = tan(α_3 − ρ)", f["outer_tangent"], part=CAMS[3])
    # Where the grooves lean the same way at nearly one slope, the ball bears on the slot's other wall.
    minus, plus = "+−" if f["outer_tangent"] + f["sense"] * f["inner_tangent"] < 0 else "−+"
    sheet.put("outer_share", f"q = (1 {minus} s·f·a) / (1 {plus} f·b)", f["outer_share"])
    sheet.put("mesh_efficiency", f"η_mesh = {_output(f)} / (u·a)", f["mesh_efficiency"])


def strength(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(grooves.TOPIC)
    _geometry(sheet, f)
    sheet.heading("speeds_and_forces")
    relative = "|n_1 − n_1 / i|" if f["cam_held"] else "n_1"
    sheet.put("relative_speed", f"v = π·R·{relative} / 30000", f["relative_speed_m_s"], "m/s")
    sheet.put("ball_speed", "v_1 = v / cos(α_1)", f["inner_groove_speed_m_s"], "m/s", part=CAMS[1])
    sheet.put("ball_speed", "v_2 = v·tan(α_1)", f["slot_speed_m_s"], "m/s", part="separator")
    sheet.put("ball_speed", "v_3 = v_2 / sin(α_3)", f["outer_groove_speed_m_s"], "m/s", part=CAMS[3])
    sheet.check("groove_speed", "v_max = max(v_1, v_3)")
    sheet.put("tangential_force", "F_t = 1000·T_2 / R", f["tangential_force_n"], "N")
    sheet.put("push", f"F = F_t / (k·{_output(f)})", f["ball_axial_force_n"], "N")
    sheet.put("normal_force", "N_1 = F·√((1 + a²) / (1 + f²))", f["inner_cam_force_n"], "N", part=CAMS[1])
    sheet.put("normal_force", "N_2 = F·|a + s·q·b|", f["separator_force_n"], "N", part="separator")
    sheet.put("normal_force", "N_3 = F·q·√((1 + b²) / (1 + f²))", f["outer_cam_force_n"], "N", part=CAMS[3])
    grooves.constants(sheet, f)
    sheet.put("hertz_flat", "C_0 = 6^(1/3) / π", f["flat_contact_factor"])
    grooves.contacts(sheet, {1: (CAMS[1], "C"), 2: ("separator", "C_0"), 3: (CAMS[3], "C")})
    sheet.heading("bending")
    sheet.put("bar_length", "l = 2·A + d", f["bar_length_mm"], "mm")
    sheet.put("bar_thickness", f"h = {SEPARATOR_WALL:g}·d", f["bar_thickness_mm"], "mm", "assumed")
    grooves.bending(sheet, "3·K·N_2·l / (h·w²)", "separator")


def _geometry(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    sheet.put("ball", "d", f["ball_diameter_mm"], "mm")
    sheet.limit("thinnest_bar", "w_min = d / 3", "bar_width", source="assumed")
    sheet.check("bar_width", "w = 2·π·R / k − d", "w_min")
    sheet.check("ball_phases", "k_0 = k / gcd(k, Z_1)")
    n = 3 if f["z3"] >= f["z1"] else 1
    slope = f"α_{n}" if f["profile"] == "helical" else f"atan(Z_{n}·A / R)"
    sheet.check("crest_share", f"c = Z_{n}·d·sin({slope}) / (2·π·R)")
    starting = f"{STARTING_FRICTION:g}·ρ"
    sheet.limit("greatest_slope", f"α_max = 90° − 2·{starting}", "jamming", CAMS[1], "assumed")
    sheet.check("jamming", "α_1", "α_max", CAMS[1])
    least = f" = {starting}" if not f["cam_held"] else f" = α_1 + 2·{starting}" if f["sense"] < 0 else ""
    sheet.limit("least_slope", f"α_min{least}", "jamming", CAMS[3], "assumed")
    sheet.check("jamming", "α_3", "α_min", CAMS[3])
    sheet.check("groove_root", "d_f = 2·R − d", f"d_{SHAFTS[sheet.stage - 1]}")
