"""One involute mesh: its contact ratio, load factors and stresses."""

from __future__ import annotations

import math

from drivesel.mechanics import gear_strength as strength
from drivesel.mechanics.involute import DEDENDUM_MODULES, UNDERCUT_TEETH
from drivesel.messages import Message
from drivesel.output.note.sheet import Figures, Sheet

TOPIC = "note_mesh"
DIAMETER_DECIMALS = 3  # as on a drawing


class MeshLines:
    """``f`` holds the mesh's figures; ``gears`` the index and the part's name of its gears 1 and 2.

    The sheet has m, b, α, a_w, the teeth and diameters, β if it is not zero, and the shifts if there are any.
    ``ratio`` is the symbol of the larger gear's teeth over the smaller's.
    """

    def __init__(
        self,
        sheet: Sheet,
        f: Figures,
        gears: dict[int, str],
        ratio: str = "u",
        label: str = "",
        internal: bool = False,
    ) -> None:
        self.sheet, self.f, self.gears = sheet.scope().reading(TOPIC), f, gears
        self.ratio, self.label, self.internal = ratio, label, internal
        self.first, self.second = gears
        self.pinion = self.first if f["z1"] <= f["z2"] else self.second
        self.spur = f["helix_angle_deg"] == 0
        self.transverse = "α" if self.spur else "α_t"
        self.working = "α_tw" if is_shifted(f) else self.transverse

    def overlap(self) -> None:
        sheet, f, i, j = self.sheet, self.f, self.first, self.second
        if not self.spur:
            sheet.put("transverse_angle", "α_t = atan(tan(α) / cos(β))", f["transverse_angle_deg"], "deg")
        if is_shifted(f):
            pitches = f"d_{j} − d_{i}" if self.internal else f"d_{i} + d_{j}"
            formula = f"α_tw = acos(({pitches})·cos({self.transverse}) / (2·a_w))"
            sheet.put("working_angle", formula, f["working_angle_deg"], "deg")
        reach1, reach2 = (f"√(d_a{n}² − (d_{n}·cos({self.transverse}))²)" for n in (i, j))
        plus, minus = "−+" if self.internal else "+−"
        path = f"({reach1} {plus} {reach2} {minus} 2·a_w·sin({self.working})){'' if self.spur else '·cos(β)'}"
        sheet.check("contact_ratio", f"ε_α = {path} / (2·π·m·cos({self.transverse}))", part=self.label)
        if not self.spur:
            sheet.put("overlap_ratio", "ε_β = b·sin(β) / (π·m)", f["overlap_ratio"])
        sheet.check("face_width", f"ψ_bd = b / d_{self.pinion}", part=self.label)

    def tips(self) -> None:
        for n, part in self.gears.items():
            tip = f"acos(d_{n}·cos({self.transverse}) / d_a{n})"
            involutes = f"tan({self.transverse}) − tan({tip}) + π·({tip} − {self.transverse}) / 180°"
            formula = f"s_a{n} = d_a{n}·((π / 2 + 2·x_{n}·tan(α)) / z_{n} + {involutes})"
            self.sheet.check("tip_thickness", formula, part=part)

    def load_factors(self, speed: str) -> None:
        """``speed`` is the symbol of the first gear's speed. The sheet has F_t."""
        sheet, f = self.sheet, self.f
        sheet.check("pitch_speed", f"v = π·d_{self.first}·{speed} / 60000", part=self.label)
        sheet.put("grade", "G", f["accuracy_grade"], source="gear_accuracy_by_speed")
        sheet.put("g0", "g_0", f["g0"], source="gear_dynamic_g0_gost21354")
        sheet.put("w_limit", "w_max", f["w_limit_n_mm"], "N/mm", "gear_dynamic_g0_gost21354")
        for x, name in (("H", "contact"), ("F", "bending")):
            sheet.put(f"delta_{name}", f"δ_{x}", f[f"delta_{x.lower()}"], "", "gear_dynamic_delta_gost21354")
            formula = f"w_{x} = min(δ_{x}·g_0·v·√(a_w / {self.ratio}), w_max)"
            sheet.put(f"w_{name}", formula, f[f"w_{name}_n_mm"], "N/mm")
            sheet.put(f"dynamic_{name}", f"K_{x}v = 1 + w_{x}·b / (F_t·K_A)", f[f"k_{x.lower()}v"])
            label = Message(f"{TOPIC}.face_{name}", scheme=f["bearing_scheme"])
            sheet.put(label, f"K_{x}β", f[f"k_{x.lower()}beta"], source="gear_kbeta_by_scheme")
        helical_step = 0.15 if f["gear1_hard"] and f["gear2_hard"] else 0.25
        step, most = (helical_step, 1.6) if f["helical"] else (0.06, 1.25)
        grades = "(G − 5)" if f["accuracy_grade"] >= 5 else "max(G − 5, 0)"
        sheet.put("sharing_bending", f"K_Fα = min(1 + {step}·{grades}, {most})", f["k_falpha"], "", "assumed")
        sheet.put("running_in", "K_Hw", f["k_hw"], source="gear_running_in_khw")
        sheet.put("sharing_contact", "K_Hα = 1 + (K_Fα − 1)·K_Hw", f["k_halpha"])
        sheet.put("load_contact", "K_H = K_A·K_Hv·K_Hβ·K_Hα", f["load_factor"])
        sheet.put("load_bending", "K_F = K_A·K_Fv·K_Fβ·K_Fα", f["bending_load_factor"])

    def contact(self) -> None:
        """The sheet has both gears' allowables."""
        sheet, f, i, j, u = self.sheet, self.f, self.first, self.second, self.ratio
        base_helix = "" if self.spur else "·cos(asin(sin(β)·cos(α)))"
        formula = f"Z_H = √(2{base_helix} / tan({self.working})) / cos({self.transverse})"
        sheet.put("zone_factor", formula, f["zone_factor"])
        partial = "(4 − ε_α) / 3" if self.spur else "(4 − ε_α)·(1 − ε_β) / 3 + ε_β / ε_α"
        formula = f"Z_ε = √({partial if f['overlap_ratio'] < 1 else '1 / ε_α'})"
        sheet.put("contact_ratio_factor", formula, f["contact_ratio_factor"])
        if sheet.requirements.materials.gears.allowable_contact_mpa:
            sheet.limit("pair_allowable", "[σ_H]", "contact_stress", self.label, "stated")
        else:
            least = f"min([σ_H{i}], [σ_H{j}])"
            mean = f"min(max(0.45·([σ_H{i}] + [σ_H{j}]), {least}), 1.25·{least})"
            formula = f"[σ_H] = {mean if f['helical'] else least}"
            sheet.limit("pair_allowable", formula, "contact_stress", self.label)
        root = f"√(F_t·K_H·({u} {'−' if self.internal else '+'} 1) / (b·d_{self.pinion}·{u}))"
        formula = f"σ_H = {strength.STEEL_ELASTICITY_FACTOR:g}·Z_H·Z_ε·{root}"
        sheet.check("contact_stress", formula, "[σ_H]", self.label)
        sheet.limit("pair_peak", f"[σ_Hmax] = min([σ_Hmax{i}], [σ_Hmax{j}])", "peak_contact", self.label)
        sheet.check("peak_contact", "σ_Hmax = σ_H·√(K_peak)", "[σ_Hmax]", self.label)

    def bending(self) -> None:
        sheet, f = self.sheet, self.f
        if not self.spur:
            sheet.put("helix_factor", "Y_β = max(1 − ε_β·β / 120°, 0.7)", f["helix_factor"])
            formula = " = 0.2 + 0.8 / ε_α" if f["overlap_ratio"] < 1 else " = 1 / ε_α"
            sheet.put("overlap_factor", f"Y_ε{formula if f['helical'] else ''}", f["overlap_factor"])
        for place, (n, part) in enumerate(self.gears.items(), 1):
            teeth = f"z_{n}" if self.spur else f"(z_{n} / cos³(β))"
            minus = "+" if part == "ring" else "−"  # a positive shift thins a ring's teeth
            formula = (
                f"(13.2 {minus} 27.9·x_{n}) / {teeth} + 0.092·x_{n}²"
                if f[f"shift{place}"]
                else f"13.2 / {teeth}"
            )
            sheet.put("form_factor", f"Y_FS{n} = 3.47 + {formula}", f[f"form_factor{place}"], part=part)
            formula = f"σ_F{n} = F_t·K_F·Y_FS{n}{'' if self.spur else '·Y_β·Y_ε'} / (b·m)"
            sheet.check("bending_stress", formula, f"[σ_F{n}]", part)
            sheet.check("peak_bending", f"σ_Fmax{n} = σ_F{n}·K_peak", f"[σ_Fmax{n}]", part)


def diameters(n: int, spur: bool, shifted: bool) -> dict[str, str]:
    """With shift, a tip is cut down so as to keep the standard clearance to its mate's root."""
    mate = 3 - n
    tip = f"2·a_w − d_{mate} + 2·m·(1 − x_{mate})" if shifted else f"d_{n} + 2·m"
    depth = f"2·m·({DEDENDUM_MODULES:g} − x_{n})" if shifted else f"{2 * DEDENDUM_MODULES:g}·m"
    return {
        "d": f"d_{n} = m·z_{n}{'' if spur else ' / cos(β)'}",
        "da": f"d_a{n} = {tip}",
        "df": f"d_f{n} = d_{n} − {depth}",
    }


def undercut(sheet: Sheet, n: int, part: str, spur: bool, shifted: bool) -> None:
    fewest = f"{UNDERCUT_TEETH}{f'·(1 − x_{n})' if shifted else ''}{'' if spur else '·cos³(β)'}"
    sheet.limit("fewest_teeth", f"z_min = {fewest}", "undercut", part)
    sheet.check("undercut", f"z_{n}", "z_min", part)


def is_shifted(f: Figures) -> bool:
    """Whether the teeth are shifted, or the gears stand off their reference centre distance."""
    apart = not math.isclose(f["working_angle_deg"], f["transverse_angle_deg"], rel_tol=1e-7)
    return bool(f["shift1"] or f["shift2"] or apart)


def counts_long_life(sheet: Sheet) -> bool:
    """Whether the contact allowable goes on falling past the base cycles."""
    return sheet.drive.gearbox.method.rules.contact_life is strength.contact_life_factor


def method(sheet: Sheet) -> None:
    sheet = sheet.reading(TOPIC)
    sheet.say("method_mesh")
    sheet.say("long_life" if counts_long_life(sheet) else "no_long_life")
    sheet.say("assumed_mesh", roughness=strength.ROUGHNESS_AND_SPEED_FACTOR)
