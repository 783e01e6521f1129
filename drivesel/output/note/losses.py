"""The computed losses of steel stages and of the box. They depend on the torque, so they go backward."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from drivesel.mechanics import involute, losses, power
from drivesel.output.note.duty import PER_KW
from drivesel.output.note.mesh import DIAMETER_DECIMALS
from drivesel.output.note.notation import numeral
from drivesel.output.note.sheet import SHAFTS, Figures, Sheet
from drivesel.trains.flow import box_shares

TOPIC = "note_losses"
BELOW = "from_geometry"


def are_computed(f: Figures) -> bool:
    return "mesh_share" in f


def constants(sheet: Sheet) -> None:
    sheet.say("about_losses")
    sheet.put("viscosity", "η_M", losses.OIL_VISCOSITY_MPA_S, "mPa·s", "assumed")
    sheet.put("roughness", "Ra", losses.ROUGHNESS_UM, "µm", "assumed")
    sheet.put("lubricant", "X_L", losses.LUBRICANT_FACTOR, source="assumed")


def gears(sheet: Sheet, f: Figures, parts: Sequence[tuple[int, str, Figures, int]]) -> None:
    """The sizes that the stage's own section works out: each gear's index, name, mesh and place in it."""
    sheet.put("face_width", "b", f["face_width_mm"], "mm")
    sheet.put("transverse_angle", "α_t", f["transverse_angle_deg"], "deg", BELOW)
    for n, part, mesh, place in parts:
        for name, symbol, column in (("pitch_diameter", "d_", "d"), ("tip_diameter", "d_a", "da")):
            size_mm = mesh[f"{column}{place}_mm"]
            sheet.put(name, f"{symbol}{n}", size_mm, "mm", BELOW, part, DIAMETER_DECIMALS)


def base_force(sheet: Sheet, f: Figures, planets: int = 0) -> None:
    """On one mesh, from the input torque without losses."""
    force_n = losses.base_force_n(f["torque_out_nm"] / (f["ratio"] * (planets or 1)), f["base1_mm"])
    formula = f"F_bt = 2000·T_2 / (u·{'k·' if planets else ''}d_1·cos(α_t))"
    sheet.put("base_force", formula, float(force_n), "N")


def mesh(sheet: Sheet, f: Figures, first: int, speed: str, friction: float, part: str = "") -> None:
    """H_V and μ of gear ``first`` with the next, under that index. Gear 3 is a ring. The sheet has F_bt."""
    i, j, sign = first, first + 1, -1 if first == 2 else 1
    plus = "+" if sign > 0 else "−"
    transverse, working, helix = np.radians(
        [f["transverse_angle_deg"], f["working_angle_deg"], f["helix_angle_deg"]]
    ).tolist()
    cos_base = float(involute.base_helix_cosine(math.sin(helix)))
    sheet.put("working_angle", "α_tw", f["working_angle_deg"], "deg", BELOW, part)
    if helix:
        sheet.put("helix_angle", "β", f["helix_angle_deg"], "deg", BELOW, decimals=4)
        sheet.put("base_helix", "β_b = asin(sin(β)·cos(20°))", math.degrees(math.acos(cos_base)), "deg")
    for n, place, side in ((i, 1, 1), (j, 2, sign)):
        base_mm = f[f"d{place}_mm"] * math.cos(transverse)
        value = losses.addendum_contact_ratio(f[f"z{place}"], base_mm, f[f"da{place}_mm"], working, side)
        tangents = [f"tan(acos(d_{n}·cos(α_t) / d_a{n}))", "tan(α_tw)"][::side]
        sheet.put(
            "addendum_ratio", f"ε_{n} = z_{n}·({' − '.join(tangents)}) / (2·π)", float(value), part=part
        )
    path = f"(1 − ε_{i} − ε_{j} + ε_{i}² + ε_{j}²){' / cos(β_b)' if helix else ''}"
    formula = f"H_V{i} = π·(1 / z_{i} {plus} 1 / z_{j})·{path}"
    sheet.put("tooth_loss", formula, f["tooth_loss_factor"], part=part)
    spread = math.cos(transverse) / math.cos(working)
    sheet.put(
        "working_diameter", f"d_w{i} = d_{i}·cos(α_t) / cos(α_tw)", spread * f["d1_mm"], "mm", part=part
    )
    rolling_m_s = 2 * spread * f["pitch_speed_m_s"] * math.sin(working)
    sheet.put("rolling", f"v_Σ = 2·π·d_w{i}·{speed}·sin(α_tw) / 60000", rolling_m_s, "m/s", part=part)
    radius_mm = losses.curvature_radius_mm(spread * f["d1_mm"], working, f["z2"] / f["z1"], cos_base, sign)
    formula = f"ρ = d_w{i}·sin(α_tw)·z_{j} / (2·(z_{j} {plus} z_{i}){'·cos(β_b)' if helix else ''})"
    sheet.put("curvature", formula, float(radius_mm), "mm", part=part)
    schlenk = "0.048·(F_bt / (b·v_Σ·ρ))^0.2·η_M^(−0.05)·Ra^0.25·X_L"
    sheet.put("friction", f"μ_{i} = min({schlenk}, {losses.MAX_FRICTION:g})", friction, part=part)


def churning(sheet: Sheet, f: Figures, meshes: int = 1) -> None:
    least, most = losses.CHURNING_FACTOR_RANGE
    factor = f"min(max((n_I / {losses.CHURNING_RPM:g})², {least:g}), {most:g})"
    formula = f"ζ_oil = {f'{meshes}·' if meshes > 1 else ''}{losses.CHURNING_SHARE:g}·{factor}"
    sheet.put("churning_share", formula, f["churning_share"], source="fitted")


def nominal_shaft(
    sheet: Sheet, name: str, symbol: str, torque: str, torque_nm: float, part: str = ""
) -> None:
    formula = f"{symbol} = ({torque} / {losses.SHAFT_NM_PER_MM3:g})^(1/3)"
    sheet.put(name, formula, float(losses.nominal_shaft_mm(torque_nm)), "mm", "assumed", part)


def box(whole: Sheet) -> None:
    """η_0, of the drag and the seals. The sheet has the torque and the speed of the gearbox's output."""
    drive, sheet = whole.drive, whole.scope().reading(TOPIC)
    last, torque_nm = SHAFTS[len(drive.stages)], drive.stages[-1]["torque_out_nm"]
    input_rpm, output_rpm = drive.stages[0]["speed_in_rpm"], drive.stages[-1]["speed_out_rpm"]
    drag, *seals = (np.asarray(share).item() for share in box_shares(drive.evaluation.ends, output_rpm))
    sheet.heading("of_box")
    formula = f"P_2 = T_{last}·n_{last} / {PER_KW}"
    sheet.put("output_power", formula, float(power.power_kw(torque_nm, output_rpm)), "kW")
    ends = (
        ("input", "I", f"T_{last}·n_{last} / n_I", torque_nm * output_rpm / input_rpm),
        ("output", last, f"T_{last}", torque_nm),
    )
    for n, (end, shaft, torque, nm), share in zip((1, 2), ends, seals, strict=True):
        nominal_shaft(sheet, f"{end}_shaft", f"d_s{n}", torque, nm)
        watts = f"{numeral(float(losses.seal_loss_w(1, 1)))}·d_s{n}²·n_{shaft}"
        sheet.put(f"{end}_seal", f"ζ_s{n} = {watts} / (1000·P_2)", share)
    sheet.put("drag", "ζ_0", drag, source="assumed")
    sheet.put("box_efficiency", "η_0 = 1 / (1 + ζ_0 + ζ_s1 + ζ_s2)", drive.values["box_efficiency"])
    whole.know("η_0", drive.values["box_efficiency"])
