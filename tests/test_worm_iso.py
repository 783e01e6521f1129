"""ISO/TS 14521, against MITCalc's table, a second implementation and hand calculations."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.mechanics import worm, worm_iso

MITCALC = np.genfromtxt(Path(__file__).parent / "data/worm_iso_mitcalc.csv", delimiter=",", names=True)


def row(table, **cells):
    return {name: values[0] for name, values in load_catalog()[table].where(**cells).columns.items()}


@pytest.fixture(scope="module")
def safeties():
    """MITCalc prints no inputs. These are inferred: 3 kW out, 1500 rpm, KA 1.35, 25000 h, CuSn12 on steel of
    E 206000, polyglycol 220, no shift, b2 = 0.75 da1, a clearance of 0.25 m, Zu = 1, and the p* of 1998."""
    z1, z2, q, m, a = (MITCALC[name] for name in ("z1", "z2", "q", "module_mm", "centre_distance_mm"))
    rim, oil = row("worm_iso_materials", iso_grade="CuSn12-C-GZ"), row("worm_polyglycol_grades", iso_vg=220)
    modulus = 2 / ((1 - 0.35**2) / 88300 + (1 - 0.3**2) / 206000)
    u, lead, width = z2 / z1, worm.lead_angle(z1, q), 0.75 * m * (q + 2)
    nominal = 9550 * 3 * u / 1500
    torque = 1.35 * nominal
    shape = np.sqrt(2 * q - 1) / 6.9 + (q + 50 * (u + 1) / u) / (15.9 + 37.5 * q)
    pressure = 1.03 * (0.4 + 0.01 * z2 - 0.083 * width / m + shape)
    contact = worm_iso.unit_contact_stress(pressure, a, modulus) * np.sqrt(torque)
    sliding = worm_iso.sliding_speed_m_s(m, q, lead, 1500)
    limit = worm_iso.pitting_limit_mpa(
        rim["sigma_hlimt_mpa"], worm_iso.life_factor(25000), worm_iso.size_factor(a), 1
    )

    mean = worm_iso.wheel_mean_diameter_mm(a, m, q)
    film = worm_iso.film_parameter(m, q, z1, z2, 0, width)
    efficiency = worm.mesh_efficiency(lead, np.arctan(worm_iso.friction(sliding, a, film, rim["y_w"])))
    loss = worm_iso.mesh_loss_w(nominal, 1500 / u, efficiency)
    hot = worm_iso.wheel_temperature_c(110 / MITCALC["s_temperature"], loss, 1500, width, mean)
    kinematic = worm_iso.kinematic_viscosity_mm2_s(hot, oil["nu40_mm2_s"], oil["nu100_mm2_s"])
    viscosity = worm_iso.dynamic_viscosity_pa_s(kinematic, hot, oil["density15_kg_dm3"])
    thickness = worm_iso.film_thickness_um(film, viscosity, 1500, a, modulus, torque)
    wear, path = worm_iso.wear_parameter(thickness, viscosity, contact), worm_iso.path_parameter(u, lead)
    rate = worm_iso.wear_rate_mm_h(wear, rim["wml_polyglycol"], path, contact, a, 1500 / u, modulus)

    root = worm_iso.root_thickness_mm(m, mean, mean - 2.5 * m, lead, 25000 * rate / np.cos(lead))
    shear = worm_iso.unit_root_stress(worm_iso.form_factor(m, root), width, m, mean, lead) * torque
    return {
        "s_pitting_1998": limit * worm_iso.speed_factor(sliding) / contact,
        "s_root": rim["tau_flimt_mpa"] / shear,
        "s_wear": worm_iso.wear_life_h(rate, m, lead) / 25000,
    }


@pytest.mark.parametrize(
    ("name", "rows", "tolerance"),
    [("s_pitting_1998", 27, 0.002), ("s_root", 22, 0.002), ("s_wear", 17, 0.015)],
)
def test_mitcalcs_safety_factors(safeties, name, rows, tolerance):
    printed = np.isfinite(MITCALC[name])
    assert printed.sum() == rows
    assert safeties[name][printed] == approx(MITCALC[name][printed], rel=tolerance)


def test_a_second_implementations_pitting():
    """a 100, z 2/41, m 4, q 9, 1500 rpm, 587.28 N·m, CuSn12Ni2, 25000 h."""
    rim = row("worm_iso_materials", grade="БрО10Н1Ф1")
    pressure = worm_iso.pressure_parameter(100, 4, 9, 2, 41, 0)
    assert pressure == approx(0.9470, abs=5e-5)
    contact = worm_iso.unit_contact_stress(pressure, 100, rim["e_red_mpa"]) * np.sqrt(587.28)
    assert contact == approx(368.52, rel=1e-4)
    factors = worm_iso.life_factor(25000), worm_iso.size_factor(100), worm_iso.ratio_factor(20.5)
    speed = worm_iso.speed_factor(worm_iso.sliding_speed_m_s(4, 9, worm.lead_angle(2, 9), 1500))
    assert worm_iso.pitting_limit_mpa(rim["sigma_hlimt_mpa"], *factors) * speed == approx(442.77, rel=1e-4)


def test_the_shift_in_the_pressure_parameter_by_hand():
    """a 100, m 4, q 8, z 4/40: 0.9800 without the terms in x; (z1/q)^2.6872 = 0.15526, 0.5^4.18 = 0.05517."""
    at = worm_iso.pressure_parameter(100, 4, 8, 4, 40, np.array([1, -0.5, -1]))
    held = 0.97996 - 0.00420 - 0.08631
    assert at == approx([0.97996 + 0.0761 + 0.17559, held, held], rel=1e-4)


def test_factors_and_their_clamps_by_hand():
    assert worm_iso.life_factor(np.array([1000, 5000, 50000])) == approx([1.6, 1.30766, 0.89090], rel=1e-5)
    assert worm_iso.ratio_factor(np.array([8, 20.5, 80])) == approx([0.85485, 1, 1], rel=1e-5)
    assert worm_iso.size_factor(400) == approx(0.95346, rel=1e-5)
    # 0.018 + 0.025445 + 0.025 + 0.009091 − 0.000551 + 0.024298 − 0.020378
    assert worm_iso.film_parameter(5, 10, 2, 40, 1, 45) == approx(0.080905, rel=1e-4)
    # At rest 0.024 + 0.164 is held to 0.094. √(100/65) = 1.24035, √(100/250) = 0.63246.
    assert worm_iso.friction(0, 100, 0.07, 0.95) == approx(0.094 * 0.95)
    assert worm_iso.friction(0.9, np.array([40, 400]), 0.07, 1) == approx([0.033737, 0.017203], rel=1e-4)
    assert worm_iso.friction(0.9, 100, np.array([0.28, 0.01]), 1) == approx([0.0136, 0.0544])
    # Below 150 rpm αL stays 4190.
    assert worm_iso.wheel_temperature_c(60, 419, np.array([20, 150]), 50, 200) == approx([70, 70])
    # 0.1^−0.35 = 2.23872, 0.9^4.5 = 0.62243
    assert worm_iso.wear_parameter(0.3, 0.1, np.array([400, 500])) == approx([0.67162, 0.41803], rel=1e-4)


def test_the_rims_are_known_tin_bronzes_and_the_default_oil_is_listed():
    catalog = load_catalog()
    assert set(catalog["worm_iso_materials"]["grade"]) <= set(
        catalog["worm_wheel_materials"].where(group="tin_bronze")["grade"]
    )
    assert row("worm_polyglycol_grades", iso_vg=worm_iso.DEFAULT_ISO_VG)["nu100_mm2_s"] == 54
