"""A worm-spiroid stage: worm 1, worm wheel 2, spiroid worms 3, fixed face wheel 4, output face wheel 5."""

from __future__ import annotations

from drivesel.mechanics import worm_spiroid_layout as layout
from drivesel.members.worm_spiroid import PAIR, WHEEL_MODULES
from drivesel.members.worm_spiroid_form import RUNNING_GAP_SHARE
from drivesel.output.note import fits, kinds
from drivesel.output.note.kinds import worm
from drivesel.output.note.sheet import Figures, Sheet
from drivesel.table import Prefixed

# Each mesh by its mate's index: the prefix of its figures, and the mate's name.
MESHES = {1: ("worm", "worm"), 4: ("fixed", "fixed_face_wheel"), 5: ("output", "output_face_wheel")}
WHEELS = {n: MESHES[n] for n in (4, 5)}
STARTS = {4: "z_3f", 5: "z_3"}
SPEED_DECIMALS = 9  # the ratio turns on the small difference of two speeds


def motion(sheet: Sheet, f: Figures) -> None:
    sheet.fact("arrangement", sheet.message(f["arrangement"]))
    sheet.fact("side", sheet.message(f["side"]))
    for name in ("worm_hand", "spiroid_hand"):
        sheet.fact(name, sheet.message(f[name]))
    sheet.put("satellites", "k", f["satellites"])
    sheet.put("starts", "z_1", f["z1"])
    sheet.put("teeth", "z_2", f["z2"], part="worm_wheel")
    for n, column in ((4, "z3_fixed"), (5, "z3")):
        sheet.put("spiroid_starts", STARTS[n], f[column], part=WHEELS[n][1])
        sheet.put("teeth", f"z_{n}", f[f"z{n}"], part=WHEELS[n][1])
    for (n, (mesh, part)), teeth in zip(
        MESHES.items(), ("z_2 / z_1", "z_3f / z_4", "z_3 / z_5"), strict=True
    ):
        speed = f[f"{mesh}_relative_speed"]
        formula = f"w_{n} = {'−' * (speed < 0)}{teeth}"
        sheet.put("relative_speed", formula, speed, part=part, decimals=SPEED_DECIMALS)
    sheet.put("signed_ratio", "i = (w_1 − w_4) / (w_5 − w_4)", -f["ratio"] if f["reverses"] else f["ratio"])
    sheet.put("stage_ratio", "u = |i|", f["ratio"])
    sheet.put("centre_distance", "a_w", f["centre_distance_mm"], "mm")
    sheet.put("shaft_angle", "φ", f["shaft_angle_deg"], "deg")
    sheet.put("worm_radius", "r_1", f["worm_radius_mm"], "mm")
    sheet.put("spiroid_radius", "r_3", f["spiroid_radius_mm"], "mm")
    sheet.put("spiroid_position", "B", f["spiroid_position_mm"], "mm")
    sheet.put("worm_friction", "f_1", f["worm_friction"])
    sheet.put("spiroid_friction", "f_3", f["spiroid_friction"])
    sheet.say("about_vectors")
    for n, (mesh, part) in MESHES.items():
        sheet.put("sliding", f"s_{n}", f[f"{mesh}_sliding_mm"], "mm", "from_vectors", part)
        sheet.put("lever", f"l_{n}", f[f"{mesh}_lever_mm"], "mm", "from_vectors", part)
    useful, spent = (
        f"w_{n} − w_4 − {friction}·s_{n} / l_{n} + f_3·s_4 / l_4" for n, friction in ((1, "f_1"), (5, "f_3"))
    )
    sheet.put("mesh_efficiency", f"η_mesh = ({useful}) / (i·({spent}))", f["mesh_efficiency"])


def strength(sheet: Sheet, f: Figures) -> None:
    _geometry(sheet, f)
    sheet.heading("forces")
    sheet.put("sharing", "Ω", f["sharing_factor"], source="assumed")
    sheet.put("satellite_torque", "T_s = T_2·Ω / k", f["satellite_torque_nm"], "N·m")
    forces = ("1000·T_s / (u·η_mesh·|l_1|)", "1000·T_s·|1 − 1 / (i·η_mesh)| / |l_4|", "1000·T_s / |l_5|")
    for (n, (mesh, part)), formula in zip(MESHES.items(), forces, strict=True):
        sheet.put("normal_force", f"N_{n} = {formula}", f[f"{mesh}_normal_force_n"], "N", part=part)
    sheet.put("thrust", "F_a", f["worm_thrust_n"], "N", "from_vectors")
    sheet.heading("similarity")
    similar = f"D = {layout.REFERENCE_WHEEL_MM:g}·(K_A·T_s / {layout.REFERENCE_TORQUE_NM:g})^(1/3)"
    sheet.limit("smaller_wheel", "D_min = min(D_4, D_5)", "face_wheel_size")
    sheet.check("face_wheel_size", similar, "D_min", source="assumed")
    sheet.limit("smaller_module", "m_min = min(m_4, m_5)", "spiroid_module")
    sheet.check("spiroid_module", f"m_req = D / {WHEEL_MODULES}", "m_min", source="assumed")
    sheet.heading("satellite_shaft")
    sheet.put("bending_moment", "M_b", f["bending_moment_nm"], "N·m", "from_vectors")
    sheet.put("twisting_moment", "M_t", f["twisting_moment_nm"], "N·m", "from_vectors")
    sheet.limit("allowable_shaft", "[σ]", "satellite_shaft", source="assumed")
    sheet.check("satellite_shaft", "σ = 32000·K_A·√(M_b² + 0.75·M_t²) / (π·d_f3³)", "[σ]")
    sheet.limit("peak_shaft", "[σ_max]", "satellite_shaft_peak", source="assumed")
    sheet.check("satellite_shaft_peak", "σ_max = σ·K_peak", "[σ_max]")
    _worm_pair(sheet.scope().reading(kinds.topic("worm")), f, Prefixed(f, PAIR))


def _geometry(sheet: Sheet, f: Figures) -> None:
    sheet.heading("geometry")
    sheet.put("lead_angle", "γ_1", f["lead_angle_deg"], "deg", "from_vectors", "worm")
    sheet.put("module", "m = 2·r_1·tan(γ_1) / z_1", f["module_mm"], "mm", part="worm")
    for n, (mesh, part) in WHEELS.items():
        sheet.put("lead_angle", f"γ_{n}", f[f"{mesh}_lead_angle_deg"], "deg", "from_vectors", part)
        sheet.put(
            "module", f"m_{n} = 2·r_3·sin(γ_{n}) / {STARTS[n]}", f[f"{mesh}_module_mm"], "mm", part=part
        )
        sheet.put("wheel_diameter", f"D_{n}", f[f"{mesh}_wheel_mm"], "mm", "from_layout", part)
    root = "d_f3 = 2·r_3 − 2.4·max(m_4, m_5)"
    sheet.put("root_diameter", root, f["spiroid_root_mm"], "mm", part="spiroid_worm")
    sheet.check("assembly", "r = ((z_3f·z_5 − z_3·z_4) / gcd(z_3f, z_3)) mod k")
    one_worm = f["arrangement"] == "one-worm"
    sheet.check("equal_leads", "Δp = 100·|tan(γ_5) / tan(γ_4) − 1|" if one_worm else "Δp")
    sheet.check("spiroid_lead", "γ_3 = max(γ_4, γ_5)")
    sheet.check("wheel_proportion", "λ = max(D_4, D_5) / a_w")
    sheet.put("running_gap", f"c_min = {RUNNING_GAP_SHARE:g}·a_w", f["running_gap_mm"], "mm", "assumed")
    for _, part in WHEELS.values():
        sheet.check("worm_wheel_clearance", "c", "c_min", part, "from_layout")
    for name in ("face_wheel_clearance", "neighbour_clearance"):
        sheet.check(name, "c", "c_min", source="from_layout")


def _worm_pair(sheet: Sheet, f: Figures, pair: Figures) -> None:
    """The right-angle pair that stands for worm 1 and wheel 2. Its z_2 and T_2 are its own."""
    sheet.heading("equivalent_pair")
    sheet.say("about_pair")
    sheet.put("satellite_speed", "n_s = n_1 / |w_1 − w_4|", f["satellite_speed_rpm"], "rpm")
    sheet.check("sliding_speed", "v_s = π·s_1·n_s / 30000")
    worm.friction(sheet, pair)
    sheet.put("diameter_factor", "q = 2·r_1 / m", pair["diameter_factor"])
    sheet.put("equivalent_teeth", "z_2 = 2·(a_w − r_1) / m", pair["z2"])
    sheet.put("shift", "x", pair["wheel_shift"])
    sheet.put("working_factor", "q_w = q + 2·x", pair["working_factor"])
    sheet.put("working_lead", "γ_w = atan(z_1 / q_w)", pair["working_lead_deg"], "deg")
    worm.geometry(sheet, pair)
    fits.on_shafts(sheet, "d_f3")
    sheet.put("equivalent_torque", "T_2 = F_a·d_2 / 2000", pair["torque_out_nm"], "N·m")
    worm.under_load(sheet, pair, "n_s")


def method(sheet: Sheet) -> None:
    sheet.heading("title")
    sheet.say("published")
    sheet.say("assumed_here", diameter=layout.REFERENCE_WHEEL_MM, torque=layout.REFERENCE_TORQUE_NM)
    worm.method(sheet.scope().reading(kinds.topic("worm")))
