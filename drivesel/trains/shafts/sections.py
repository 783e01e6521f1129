"""A shaft's cross-sections: what their size, notch and steel let them carry."""

from __future__ import annotations

from typing import Literal, TypeAlias

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.mechanics import shafts
from drivesel.mechanics.arrays import Array, Floats, band
from drivesel.members.bearing_tables import PartsDuty, rows_with
from drivesel.table import Table
from drivesel.trains.shafts.description import ShaftSteel

Notch: TypeAlias = Literal["keyway", "fillet", "worm_thread", "press_fit"]
MEAN_SHEAR_FACTOR = 0.1  # ψτ of a steel that the table does not list


class Metal(Table):
    """The steel at a section."""

    tensile_mpa: Floats
    yield_mpa: Floats
    sigma_minus1_mpa: Floats
    tau_minus1_mpa: Floats
    psi_tau: Floats
    alloy: Array | bool


class Section(Table):
    """Cross-sections with one kind of notch."""

    notch: Notch
    metal: Metal
    diameter_mm: Floats
    area_mm2: Floats
    w_mm3: Floats
    wp_mm3: Floats
    k_sigma: Floats  # Kσ and Kτ, with size and surface in them
    k_tau: Floats
    yield_mpa: Floats
    per_moment: Floats  # 1 / Sσ for each N·mm of nominal moment, with KA
    per_torque: Floats  # 1 / Sτ for each N·m

    def fatigue_usage(self, moment_nmm: Floats, torque_nm: Floats) -> Array:
        """1 / S."""
        return shafts.fatigue_usage(self.per_moment * moment_nmm, self.per_torque * torque_nm)

    def yield_usage(self, moment_nmm: Floats, torque_nm: Floats, thrust_n: Floats) -> Array:
        """σ / σT under the nominal load."""
        sizes = self.area_mm2, self.w_mm3, self.wp_mm3
        return shafts.combined_stress_mpa(moment_nmm, torque_nm, thrust_n, *sizes) / self.yield_mpa


def _metal(steel: ShaftSteel | None, diameter_mm: Floats, catalog: Catalog) -> Metal:
    """A shaft is hardened after rough turning, so each section takes the table's row for its own diameter."""
    if steel is not None:
        sigma_mpa, tau_mpa = shafts.endurance_mpa(steel.tensile_mpa)
        return Metal(
            tensile_mpa=steel.tensile_mpa,
            yield_mpa=steel.yield_mpa,
            sigma_minus1_mpa=sigma_mpa,
            tau_minus1_mpa=tau_mpa,
            psi_tau=MEAN_SHEAR_FACTOR,
            alloy=steel.alloy,
        )
    table = catalog["shaft_steels"]
    order = np.argsort(table["max_blank_diameter_mm"])  # the row without a limit comes last
    row = order[band(table["max_blank_diameter_mm"][order], diameter_mm)]
    figures = {name: table[name][row] for name in Metal.names if name != "alloy"}
    return Metal(**figures, alloy=table["kind"][row] == "alloy")


def size_factors(diameter_mm: Floats, metal: Metal, catalog: Catalog) -> tuple[Floats, Floats]:
    """εσ and ετ."""
    table = catalog["shaft_size_factors"]

    def read(column: str) -> Floats:
        return np.interp(diameter_mm, table["diameter_mm"], table[column])

    if np.ndim(metal.alloy):
        return np.where(metal.alloy, read("eps_sigma_alloy"), read("eps_sigma_carbon")), read("eps_tau")
    return read("eps_sigma_alloy" if metal.alloy else "eps_sigma_carbon"), read("eps_tau")


def concentrations(notch: Notch, metal: Metal, catalog: Catalog) -> tuple[Floats, Floats]:
    """kσ and kτ."""
    rows = rows_with(catalog["shaft_notch_factors"], notch=notch)
    tensile_mpa = np.minimum(metal.tensile_mpa, shafts.STRONGEST_MPA)
    k_sigma, k_tau = (
        np.interp(tensile_mpa, rows["tensile_mpa"], rows[name]) for name in ("k_sigma", "k_tau")
    )
    return k_sigma, k_tau


def press_fit(diameter_mm: Floats, metal: Metal, catalog: Catalog) -> Floats:
    """κ = kσ / εσ, by the diameter and the tensile strength."""
    table = catalog["shaft_press_fit_factors"]
    strengths_mpa = np.unique(table["tensile_mpa"])
    tensile_mpa = np.minimum(metal.tensile_mpa, shafts.STRONGEST_MPA)
    terms = []
    for strength_mpa in strengths_mpa:
        rows = table.where(tensile_mpa=strength_mpa)
        weight = np.interp(tensile_mpa, strengths_mpa, strengths_mpa == strength_mpa)
        terms.append(weight * np.interp(diameter_mm, rows["diameter_mm"], rows["k_sigma_over_eps"]))
    return shafts.total(terms)


def section(
    notch: Notch,
    diameter_mm: Floats,
    steel: ShaftSteel | None,
    duty: PartsDuty,
    keyways_mm: tuple[Floats, Floats] = (0.0, 0.0),
) -> Section:
    """``keyways_mm`` is the width of all keyways together, and their depth."""
    metal = _metal(steel, diameter_mm, duty.catalog)
    if notch == "press_fit":
        k_sigma, k_tau = shafts.press_fit_factors(press_fit(diameter_mm, metal, duty.catalog))
    else:
        factors = concentrations(notch, metal, duty.catalog), size_factors(diameter_mm, metal, duty.catalog)
        k_sigma, k_tau = map(shafts.notch_factor, *factors)
    w_mm3, wp_mm3 = shafts.moduli_mm3(diameter_mm, *keyways_mm)
    ka = duty.application_factor
    return Section(
        notch=notch,
        metal=metal,
        diameter_mm=diameter_mm,
        area_mm2=(np.pi / 4) * diameter_mm * diameter_mm,
        w_mm3=w_mm3,
        wp_mm3=wp_mm3,
        k_sigma=k_sigma,
        k_tau=k_tau,
        yield_mpa=metal.yield_mpa,
        per_moment=shafts.bending_usage(ka, w_mm3, k_sigma, metal.sigma_minus1_mpa),
        per_torque=shafts.torsion_usage(
            ka, wp_mm3, k_tau, metal.psi_tau, metal.tau_minus1_mpa, reversing=duty.reversing
        ),
    )
