"""A spherical roller stage: crank 1, output track 2, fixed track 3."""

from __future__ import annotations

from drivesel.members.grooved import STARTING_FRICTION
from drivesel.members.spherical_roller import LEAST_PITCH, OVERHANG, SHANK
from drivesel.output.note import grooves
from drivesel.output.note.sheet import SHAFTS, Figures, Sheet

TRACKS = {2: "driven_track", 3: "fixed_track"}
TILT = "180°·Θ / π"
SLOPE_DECIMALS = 5  # the efficiency turns on the small difference of two slopes

method = grooves.method


def motion(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(grooves.TOPIC)
    for n, part in TRACKS.items():
        sheet.put("periods", f"Z_{n}", f[f"z{n}"], part=part)
    sheet.put("signed_ratio", "i = (Z_3 + 1)·Z_2 / (Z_2 − Z_3)", f["signed_ratio"])
    sheet.put("stage_ratio", "u = |i|", f["ratio"])
    sheet.put("tilt", "Θ", f["tilt_rad"], "rad")
    sheet.put("crank_slope", "α_1 = atan(2·Θ / π)", f["slope1_deg"], "deg")
    for n, part in TRACKS.items():
        formula = f"α_{n} = atan(2·Θ·Z_{n} / π)"
        sheet.put("slope", formula, f[f"slope{n}_deg"], "deg", part=part, decimals=SLOPE_DECIMALS)
    sheet.put("friction", "f", f["friction"])
    formula = f"ψ = {'' if f['z2'] > f['z3'] else '−'}atan(f)"
    sheet.put("friction_angle", formula, f["friction_angle_deg"], "deg", decimals=SLOPE_DECIMALS)
    useful, spent = (
        "sin(α_3 − ψ)·sin(α_2 + ψ)·(tan(α_1) + tan(α_3))",
        "sin(α_2 − α_3 + 2·ψ)·tan(α_1)·tan(α_3)",
    )
    sheet.put("mesh_efficiency", f"η_1 = {useful} / (i·{spent})", f["mesh_efficiency"])
    sheet.put("bearing_friction", "f_b", f["satellite_bearing_friction"])
    formula = "η_2 = tan(α_1) / tan(α_1 + atan(f_b))"
    sheet.put("bearing_efficiency", formula, f["satellite_bearing_efficiency"])
    sheet.put("both_efficiencies", "η_mesh = η_1·η_2", f["efficiency_at_any_speed"])


def strength(sheet: Sheet, f: Figures) -> None:
    sheet = sheet.reading(grooves.TOPIC)
    _geometry(sheet, f)
    sheet.heading("speeds_and_forces")
    for n, part in TRACKS.items():
        formula = f"v_{n} = π·R_{n}·n_1·Z_3 / (30000·(Z_3 + 1)·Z_{n}·cos(α_{n}))"
        sheet.put("track_speed", formula, f[f"{part}_speed_m_s"], "m/s", part=part)
    sheet.check("groove_speed", "v = max(v_2, v_3)")
    sheet.put("tilt_factor", f"K_Θ = 2 / (1 + cos({TILT}))", f["tilt_factor"])
    sheet.put("reaction", "Q = 1000·T_2·K_Θ / (R_2·k_2·sin(α_2 + ψ))", f["driven_reaction_n"], "N")
    sheet.put("reduced_reaction", "Q_p = Q·R_2·k_2 / (R_3·k_3)", f["reduced_reaction_n"], "N")
    sheet.put("normal_force", "N_2 = Q·cos(ψ)", f["driven_force_n"], "N", part=TRACKS[2])
    formula = "N_3 = Q_p·cos(ψ)·sin(α_2 + ψ) / sin(α_3 − ψ)"
    sheet.put("normal_force", formula, f["fixed_force_n"], "N", part=TRACKS[3])
    sheet.put("crank_force", "N_z = Q_p·|sin(α_2 − α_3 + 2·ψ)| / sin(α_3 − ψ)", f["axial_force_n"], "N")
    grooves.constants(sheet, f)
    grooves.contacts(sheet, {n: (part, "C") for n, part in TRACKS.items()})
    sheet.heading("bending")
    sheet.put("shank", f"d_s = {SHANK:g}·d", f["shank_mm"], "mm", "assumed")
    sheet.put("overhang", f"l = {OVERHANG:g}·d", f["overhang_mm"], "mm", "assumed")
    grooves.bending(sheet, "32·K·max(N_2, N_3)·l / (π·d_s³)", "roller")


def _geometry(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    sheet.put("roller", "d", f["roller_diameter_mm"], "mm")
    sheet.limit("least_pitch", f"t_min = {LEAST_PITCH:g}·d", "neighbour_clearance", TRACKS[2], "assumed")
    for n, part in TRACKS.items():
        sheet.put("radius", f"R_{n}", f[f"r{n}_mm"], "mm", part=part)
        sheet.put("amplitude", f"A_{n} = Θ·R_{n}", f[f"amplitude{n}_mm"], "mm", part=part)
        sheet.put("rollers", f"k_{n} = Z_{n} + 1", f[f"rollers{n}"], part=part)
        sheet.check("neighbour_clearance", f"t_{n} = 2·R_{n}·sin(180° / k_{n})", "t_min", part)
        sheet.check("crest_share", f"c_{n} = Z_{n}·d·sin(atan(Θ·Z_{n})) / (2·π·R_{n})", part=part)
    sheet.check("row_gap", "ΔR = |R_3 − R_2|", "d")
    sheet.limit("least_slope", f"α_min = {STARTING_FRICTION:g}·|ψ|", "jamming", source="assumed")
    sheet.check("jamming", "α = min(α_2, α_3)", "α_min")
    sheet.check("groove_root", f"d_f = 2·min(R_2, R_3)·cos({TILT}) − d", f"d_{SHAFTS[sheet.stage]}")
