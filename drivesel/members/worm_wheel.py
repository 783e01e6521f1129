"""What the rim of a worm wheel allows, and how it slides on a hardened and ground worm."""

from __future__ import annotations

import numpy as np

from drivesel.inputs.catalogs.materials import find_wheel_material
from drivesel.mechanics import worm
from drivesel.mechanics.arrays import Floats
from drivesel.mechanics.housing import BRONZE_KG_L, IRON_KG_L
from drivesel.mechanics.power import load_cycles
from drivesel.members.setting import Setting
from drivesel.table import ColumnDict, Table

DEFAULT_MATERIAL = "БрО10Ф1 chill"
TIN_FREE_FRICTION = 1.4  # assumed: times that of tin bronze, for tin-free bronze and iron
REVERSING_FACTOR = 0.8
IRON_BENDING_SHARE = 0.22
# Peak contact and peak bending limits, as multiples of the yield stress, or of iron's bending strength.
PEAK_LIMITS = {"tin_bronze": (4.0, 0.8), "tin_free_bronze": (2.0, 0.8), "cast_iron": (1.65, 0.75)}


class RimAllowables(Table):
    cycles: Floats
    wear_factor: Floats  # Cv
    contact_life: Floats  # KHL
    bending_life: Floats  # KFL
    allowable_contact_mpa: Floats
    allowable_bending_mpa: Floats


class WheelRim:
    """The user's material, or else chill-cast tin bronze."""

    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self.stated = setting.materials.worm_wheel
        self.material = find_wheel_material(self.stated.material or DEFAULT_MATERIAL, setting.catalog)
        self.iron, self.tin = self.material.group == "cast_iron", self.material.group == "tin_bronze"
        self.density_kg_l = IRON_KG_L if self.iron else BRONZE_KG_L
        strength_mpa = self.material.bending_strength_mpa if self.iron else self.material.yield_mpa
        self.peak_contact_mpa, self.peak_bending_mpa = (
            k * strength_mpa for k in PEAK_LIMITS[self.material.group]
        )
        self.contact_regime = setting.regime("load_regimes_worm", "k_he", 4)
        self.bending_regime = setting.regime("load_regimes_worm", "k_fe", 9)
        self.mean_load = setting.regime("load_regimes_worm", "mean_load_x", 1)
        self.reversal = REVERSING_FACTOR if setting.service.reversing else 1.0

    def friction(self, sliding_m_s: Floats) -> Floats:
        table = self.setting.catalog["worm_friction_tin_bronze"]
        return np.interp(sliding_m_s, table["sliding_speed_m_s"], table["f_min"]) * (
            1.0 if self.tin else TIN_FREE_FRICTION
        )

    def allowables(self, wheel_rpm: Floats, sliding_m_s: Floats) -> RimAllowables:
        """Cycles, life and wear factors, and allowable stresses."""
        material, wear = self.material, self.setting.catalog["worm_wear_factor_cv"]
        cycles = load_cycles(wheel_rpm, self.setting.service.life_h)
        wear_factor = np.interp(sliding_m_s, wear["sliding_speed_m_s"], wear["cv"])
        contact_life = worm.contact_life_factor(self.contact_regime * cycles)
        bending_life = worm.bending_life_factor(self.bending_regime * cycles)
        contact_mpa = (
            worm.tin_bronze_contact_mpa(material.tensile_mpa, wear_factor, contact_life)
            if self.tin
            else worm.scuffing_contact_mpa(sliding_m_s, self.iron)
        )
        bending_mpa = (
            IRON_BENDING_SHARE * material.bending_strength_mpa
            if self.iron
            else worm.bronze_bending_mpa(material.tensile_mpa, material.yield_mpa, bending_life)
        )
        return RimAllowables(
            cycles=cycles,
            wear_factor=wear_factor,
            contact_life=contact_life,
            bending_life=bending_life,
            allowable_contact_mpa=self.stated.allowable_contact_mpa or contact_mpa,
            allowable_bending_mpa=self.stated.allowable_bending_mpa or self.reversal * bending_mpa,
        )

    def constants(self) -> ColumnDict:
        """The figures behind the allowables."""
        own = (
            "peak_contact_mpa",
            "peak_bending_mpa",
            "contact_regime",
            "bending_regime",
            "mean_load",
            "reversal",
        )
        of_material = ("group", "tensile_mpa", "yield_mpa", "bending_strength_mpa")
        return (
            {name: getattr(self, name) for name in own}
            | {name: getattr(self.material, name) for name in of_material}
            | {"material": self.material.name}
        )
