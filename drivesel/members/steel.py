"""What a gear steel allows, over a given life and load regime."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.materials import Steel, find_steel
from drivesel.mechanics import gear_strength as strength
from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.housing import STEEL_KG_L, cylinder_volume_l
from drivesel.mechanics.power import load_cycles
from drivesel.members.setting import Setting
from drivesel.members.shapes import Part
from drivesel.table import ColumnDict, Table

SOFT_UP_TO_HB = 350
SMALLEST_MODULE_MM = 1.0  # for teeth that carry power
# Hardness scales side by side: from 45 HRC as the course books give them, and below it as is customary.
HRC = (20, 25, 30, 35, 40, 45, 50, 55, 60)
HB = (226, 253, 286, 327, 371, 425, 480, 540, 600)
PEAK_CONTACT_PER_YIELD = 2.8  # assumed, like the next: the course books' rule
PEAK_CONTACT_PER_HRC = {"nitrided": 35.0, "carburized": 44.0, "induction_hardened": 44.0}
BLANK_STOCK_MM = 6  # turned off a pinion's blank
CONTACT_EXPONENT = 6  # of the fatigue curve up to the base cycles
CONTACT_REGIME_EXPONENT = 3
GEARS = ("pinion", "wheel", "ring")


class Fatigue(NamedTuple):
    """How a class of teeth tires, by GOST 21354-87. The ceilings are the largest life factors."""

    contact_ceiling: float
    bending_exponent: int
    bending_ceiling: float
    reversal: float  # YA of teeth that are bent both ways


SOFT_TEETH = Fatigue(contact_ceiling=2.6, bending_exponent=6, bending_ceiling=4.0, reversal=0.65)
HARD_TEETH = Fatigue(contact_ceiling=1.8, bending_exponent=9, bending_ceiling=2.5, reversal=0.75)


class Allowables(Table):
    """What one gear's teeth may carry over their life."""

    cycles: Floats
    contact_life: Floats  # ZN
    bending_life: Floats  # YN
    allowable_contact_mpa: Floats
    allowable_bending_mpa: Floats


def brinell(hardness: Floats, scale: Array | str) -> Array:
    """A hardness on either scale as HB."""
    return np.where(scale == "HRC", np.interp(hardness, HRC, HB), hardness)


class GearSteel:
    """The steel of the pinion, the wheel or the ring: the user's, or else the scheme's choice."""

    def __init__(self, setting: Setting, gear: str, both_ways: bool = False) -> None:
        self.setting = setting
        self.gear = gear
        self.name = name = getattr(setting.materials.gears, gear) or setting.steels[GEARS.index(gear)]
        self.steel: Steel = find_steel(
            name, setting.catalog, prefer="harder" if gear == "pinion" else "softer"
        )
        steel = self.steel
        self.surface_hb = float(brinell(steel.surface_hardness, steel.surface_scale))
        self.hard = self.surface_hb > SOFT_UP_TO_HB
        on_hrc = steel.surface_scale == "HRC"
        hardness = {
            "": 0.0,
            "HB": self.surface_hb,
            "HRC": steel.surface_hardness if on_hrc else float(np.interp(self.surface_hb, HB, HRC)),
            "core_HRC": float(np.interp(steel.core_hb, HB, HRC)),
        }
        row = setting.catalog["gear_endurance_limits"].where(treatment=steel.treatment)
        self.surface_hrc, self.core_hrc = hardness["HRC"], hardness["core_HRC"]
        # Each endurance limit is linear in one hardness: its slope, the hardness's name, and its constant.
        self.contact_rule, self.bending_rule = rules = [
            tuple(row[f"{limit}_{name}"][0].item() for name in ("slope", "hardness", "const_mpa"))
            for limit in ("hlim", "flim")
        ]
        self.contact_limit_mpa, self.bending_limit_mpa = (
            slope * hardness[scale] + constant_mpa for slope, scale, constant_mpa in rules
        )
        self.contact_ceiling, self.bending_exponent, self.bending_ceiling, reversal = (
            HARD_TEETH if self.hard else SOFT_TEETH
        )
        self.contact_safety, self.bending_safety = float(row["s_h"][0]), float(row["s_f"][0])
        self.base_cycles = strength.contact_base_cycles(self.surface_hb)
        self.contact_regime = setting.regime("load_regimes_gear", "mu_h", CONTACT_REGIME_EXPONENT)
        self.bending_regime = setting.regime(
            "load_regimes_gear", f"mu_f_exponent_{self.bending_exponent}", self.bending_exponent
        )
        self.reversal = reversal if both_ways or setting.service.reversing else 1.0
        self.peak_bending_mpa = strength.peak_bending_limit_mpa(
            self.bending_limit_mpa, self.bending_ceiling, self.hard
        )
        per_hrc = PEAK_CONTACT_PER_HRC.get(steel.treatment)
        self.peak_contact_mpa = (
            per_hrc * hardness["HRC"] if per_hrc else PEAK_CONTACT_PER_YIELD * steel.yield_mpa
        )

    def allowables(self, meshes_per_minute: Floats) -> Allowables:
        """Cycles, life factors and allowable stresses of a tooth that is loaded so often."""
        cycles = load_cycles(meshes_per_minute, self.setting.service.life_h)
        contact_life = self.setting.rules.contact_life(
            self.base_cycles / self.contact_regime, cycles, CONTACT_EXPONENT, self.contact_ceiling
        )
        bending_life = strength.life_factor(
            strength.BENDING_BASE_CYCLES / self.bending_regime,
            cycles,
            self.bending_exponent,
            self.bending_ceiling,
        )
        return Allowables(
            cycles=cycles,
            contact_life=contact_life,
            bending_life=bending_life,
            allowable_contact_mpa=strength.allowable_contact_mpa(
                self.contact_limit_mpa, contact_life, self.contact_safety
            ),
            allowable_bending_mpa=self.setting.materials.gears.allowable_bending_mpa
            or strength.allowable_bending_mpa(
                self.bending_limit_mpa, bending_life, self.reversal, self.bending_safety
            ),
        )

    def constants(self) -> ColumnDict:
        """The figures behind the allowables."""
        names = (
            "surface_hb contact_limit_mpa bending_limit_mpa contact_safety bending_safety base_cycles "
            "bending_exponent contact_regime bending_regime reversal peak_bending_mpa peak_contact_mpa "
            "surface_hrc core_hrc hard contact_rule bending_rule contact_ceiling bending_ceiling"
        )
        of_steel = {"material": self.steel.name, "treatment": self.steel.treatment}
        return (
            {name: getattr(self, name) for name in names.split()}
            | of_steel
            | {"yield_mpa": self.steel.yield_mpa}
        )

    def part(
        self,
        name: str,
        module_mm: Floats,
        teeth: Floats,
        pitch_mm: Floats,
        width_mm: Floats,
        fill: Floats = 1.0,
    ) -> Part:
        """A gear of this steel, in which metal fills a share of the pitch cylinder."""
        steel = self.steel
        volume_l = cylinder_volume_l(pitch_mm, width_mm)
        bar_too_thick = pitch_mm + 2 * module_mm + BLANK_STOCK_MM > steel.max_blank_diameter_mm
        # A disc hardens through its web or its rim, whichever is thicker.
        disc_too_thick = np.maximum(width_mm / 2, 8 * module_mm) > steel.max_section_mm
        return Part(
            name,
            steel.name,
            steel.treatment,
            mass_kg=STEEL_KG_L * fill * volume_l,
            volume_l=volume_l,
            hardness=f"{steel.surface_min:g}–{steel.surface_max:g} {steel.surface_scale}",
            making="piece_internal" if name == "ring" else "piece_ground" if self.hard else "piece_cut",
            module_mm=module_mm,
            teeth=teeth,
            diameter_mm=pitch_mm,
            width_mm=width_mm,
            oversize_blank=bar_too_thick if name in ("pinion", "sun") else disc_too_thick,
        )
