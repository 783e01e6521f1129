"""The whole drive: power flow, capacity, oil, heat and the user's limits.

The usual worm drive gives 300 N·m at 60 rpm, which is 1.88496 kW. Its η is 0.870535 × 0.99² × 0.98 =
0.836147, so it takes 2.25434 kW and turns 369.380 W into heat.
"""

import pytest
from hand_designs import CARBURIZED, PLANETARY, SPUR, WORM, checked, near, pair, the, worm_drive

STATED_LOSSES = {"cylindrical_mesh": 0.96, "bearing_pair": 0.98, "worm_churning": 0.9}


@pytest.mark.parametrize(
    ("scheme", "stages", "rpm", "losses", "efficiency"),
    [
        ("cylindrical", [SPUR], 1500, {}, 0.950697),  # 0.97 × 0.99²
        ("cylindrical-cylindrical", [SPUR, SPUR], 1500, {}, 0.912954),  # 0.97² × 0.99³
        ("planetary", [PLANETARY], 1500, {}, 0.962491),  # 0.982033 × 0.99²
        ("worm", [WORM], 1500, {}, 0.836147),
        ("worm-cylindrical", [WORM, SPUR], 1500, STATED_LOSSES, 0.707910),  # 0.870535 × 0.96 × 0.98³ × 0.9
        # The worm turns at 600 rpm: 0.97 × 0.798621 × 0.99³ × 0.98
        ("cylindrical-worm", [SPUR, WORM], 1800, {}, 0.736621),
    ],
)
def test_efficiency_chain(scheme, stages, rpm, losses, efficiency):
    assert checked(scheme, stages, rpm, 300, losses=losses).record["efficiency"] == near(efficiency)


def test_torques_go_backward_through_each_stage_and_its_bearings():
    record = checked("worm-cylindrical", [WORM, SPUR], 1500, 900).record
    # The worm wheel and the pinion carry 900 / (3 × 0.97 × 0.99) = 312.402 N·m, on 200 and 100 mm.
    assert [record[f"s{n}_tangential_force_n"] for n in (1, 2)] == near([3124.02, 6248.05])
    assert [record["ratio"], record["output_speed_rpm"]] == near([75, 20])


@pytest.mark.parametrize(
    ("output", "torque_nm", "error_pct"),
    [
        ({"power_kw": 2, "speed_rpm": 50}, 381.972, 20),  # 9549.3 × 2 / 50
        # 60000 / (π × 300) = 63.6620 rpm; 2000 N × 0.15 m
        ({"force_kn": 2, "linear_speed_m_s": 1, "drum_diameter_mm": 300}, 300, -5.75222),
        # 60000 / (10 × 125) = 48 rpm; 9549.3 × 2 / 48
        ({"force_kn": 2, "linear_speed_m_s": 1, "sprocket_teeth": 10, "chain_pitch_mm": 125}, 397.887, 25),
    ],
)
def test_forms_of_the_load(output, torque_nm, error_pct):
    record = worm_drive(output=output).record
    assert [record["output_torque_nm"], record["speed_error_pct"]] == near([torque_nm, error_pct])


@pytest.mark.parametrize(
    ("motor_kw", "overload_pct", "passed"),
    [(2.26, 0, True), (2.25, 0, False), (2.2, 2.5, True), (2.2, 2.4, False)],  # 2.255 and 2.2528 kW
)
def test_required_power_is_taken_at_the_true_speed(motor_kw, overload_pct, passed):
    drive = worm_drive(output_rpm=62, motor_kw=motor_kw, motors={"overload_pct": overload_pct})
    assert drive.record["required_power_kw"] == near(2.25434)
    assert the(drive, "motor_power").passed == passed


@pytest.mark.parametrize(
    ("rpm", "stated", "passed"),
    [
        # 1500 rpm is exact, and 4 % of it is 60 rpm.
        *((rpm, {}, passed) for rpm, passed in [(1560, True), (1561, False), (1440, True), (1439, False)]),
        (1515, {"speed_tolerance_pct": 1}, True),
        (1516, {"speed_tolerance_pct": 1}, False),
    ],
)
def test_speed_tolerance(rpm, stated, passed):
    drive = worm_drive(rpm=rpm, output={"torque_nm": 300, "speed_rpm": 60} | stated)
    assert the(drive, "output_speed").passed == passed


def test_a_belt_before_and_a_chain_after():
    before, after = {"ratio": 2}, {"ratio": 3, "efficiency": 0.9}
    drive = worm_drive(rpm=3000, torque_nm=810, output_rpm=20, before_gearbox=before, after_gearbox=after)
    # The gearbox works as usual: at 3000 / 2 rpm, against 810 / (3 × 0.9) = 300 N·m.
    expected = {
        "gearbox_output_torque_nm": 300,
        "gearbox_output_speed_rpm": 60,
        "output_speed_rpm": 20,
        "speed_error_pct": 0,
        "ratio": 25,
        "efficiency": 0.836147,
        "s1_contact_stress_mpa": 196.192,
        "required_power_kw": 2.37298,  # 2.25434 / 0.95, the belt's efficiency when none is stated
        "torque_capacity_nm": 822.067,  # 810 × (197.648 / 196.192)²
    }
    assert {name: drive.record[name] for name in expected} == near(expected)


@pytest.mark.parametrize(
    ("change", "capacity_nm"),
    [
        ({}, 1083.99),  # contact: 1500 (489.682 / 576.033)²
        ({"stated": {"allowable_bending_mpa": 100}}, 792.226),  # bending: 1500 × 100 / 189.340
        # Peak bending of the wheel: 1500 × 1292.2 / (2 × 172.670); peak contact would allow 7258.
        ({"stated": {"allowable_contact_mpa": 2000, "allowable_bending_mpa": 1000}}, 5612.73),
    ],
)
def test_torque_capacity_is_that_of_the_first_stress_to_fail(change, capacity_nm):
    assert pair(**change).record["torque_capacity_nm"] == near(capacity_nm)


def test_peak_contact_can_set_the_torque_capacity():
    drive = worm_drive(rim="БрА9Ж3Л chill", service={"peak_factor": 6})
    assert drive.record["torque_capacity_nm"] == near(274.867)  # 300 (460 / 196.192)² / 6


@pytest.mark.parametrize(
    ("rpm", "torque_nm", "grade"),
    [
        (1500, 300, 100),  # 196 MPa at 3.98 m/s
        (1500, 320, 220),  # 196.192 √(320 / 300) = 203 MPa
        (1500, 500, 460),  # 253 MPa
        (600, 300, 220),  # 187 MPa at 1.59 m/s
        (2000, 300, 68),  # 196 MPa at 5.30 m/s
    ],
)
def test_oil_for_a_worm(rpm, torque_nm, grade):
    assert worm_drive(rpm=rpm, torque_nm=torque_nm).record["oil"] == f"И-Т-Д-{grade} (ISO VG {grade})"


def test_oil_for_steel_gears_and_for_two_stages():
    assert pair().record["oil"] == "И-Г-А-46 (ISO VG 46)"  # 576 MPa at 3.14 m/s
    assert pair(SPUR, CARBURIZED, CARBURIZED).record["oil"] == "И-Г-С-68 (ISO VG 68)"  # 646 MPa
    # The thicker oil serves both: the slow stage has about 990 √(4000 / 4500) = 930 MPa, at 1.05 m/s.
    assert checked("cylindrical-cylindrical", [SPUR, SPUR], 600, 4000).record["oil"].startswith("И-Г-С-100")
    # A worm has its own oil, whatever the other stage asks for: 196.192 √(281 / 300) = 190 MPa.
    assert checked("worm-cylindrical", [WORM, SPUR], 1500, 810).record["oil"].startswith("И-Т-Д-100")


def test_immersion_difference():
    def difference_mm(scheme, stages):
        return checked(scheme, stages, 1500, 300).record["immersion_difference_mm"]

    assert difference_mm("worm", [WORM]) == 0
    assert difference_mm("worm-cylindrical", [WORM, SPUR]) == near(0.2)  # |125 + 40.4 / 2 − 290 / 2|
    assert difference_mm("cylindrical-worm", [SPUR, WORM]) == near(124.8)  # |290 / 2 − 40.4 / 2|


def rise_on_one_m2(drive, ambient_c=20):
    """The oil's rise times the housing's surface, which is Q / (kt (1 + base share))."""
    length, width, height = (drive.record[f"{side}_mm"] / 1000 for side in ("length", "width", "height"))
    return (drive.record["oil_temperature_c"] - ambient_c) * 2 * (length * width + (length + width) * height)


@pytest.mark.parametrize(
    ("cooling", "service", "rise"),
    [
        ({}, {}, 24.6253),  # 369.380 / 15
        ({}, {"ambient_c": 35}, 24.6253),
        ({}, {"duty_cycle_pct": 40}, 9.85013),  # 0.4 × 369.380 / 15
        ({"heat_transfer_w_m2k": 12}, {}, 30.7817),
        ({"base_share": 0.25}, {}, 19.7003),  # 369.380 / (15 × 1.25)
        ({"fan": True}, {}, 16.7900),  # kt = 0.65 × 15 + 0.35 × 35 = 22
        ({"fan": True, "heat_transfer_w_m2k": 40}, {}, 9.23450),  # a fan never lowers kt
        ({"heat_from": "motor_rating"}, {}, 32.7706),  # 3000 (1 − 0.836147) / 15
    ],
)
def test_heat_balance(cooling, service, rise):
    drive = worm_drive(cooling=cooling, service=service)
    assert rise_on_one_m2(drive, service.get("ambient_c", 20)) == near(rise)


@pytest.mark.parametrize(
    ("scheme", "stages", "rpm", "gain"),
    [
        ("cylindrical", [SPUR], 3000, 1.81667),  # (0.65 × 15 + 0.35 × 50) / 15
        ("cylindrical-worm", [SPUR, WORM], 3000, 1.32667),  # on the worm, at 1000 rpm: 29 W/(m²·K)
        ("worm", [WORM], 1250, 1.39667),  # midway between 29 and 35
    ],
)
def test_the_fan_turns_with_the_worm(scheme, stages, rpm, gain):
    still, blown = (checked(scheme, stages, rpm, 300, cooling={"fan": fan}) for fan in (False, True))
    assert rise_on_one_m2(still) / rise_on_one_m2(blown) == near(gain)


def test_the_oil_may_reach_80_degrees_unless_stated():
    assert the(worm_drive(), "oil_temperature").limit == 80


@pytest.mark.parametrize(
    ("key", "name", "column", "is_floor"),
    [
        ("min_efficiency", "min_efficiency", "efficiency", True),
        ("min_utilisation", "utilisation", "s1_utilisation", True),
        ("oil_temperature_c", "oil_temperature", "oil_temperature_c", False),
        ("max_length_mm", "max_length", "length_mm", False),
        ("max_width_mm", "max_width", "width_mm", False),
        ("max_height_mm", "max_height", "height_mm", False),
        ("max_mass_kg", "max_mass", "mass_kg", False),
    ],
)
def test_each_limit_bounds_its_own_column_and_allows_equality(key, name, column, is_floor):
    actual = worm_drive().record[column]
    for share, passed in ((0.999, is_floor), (1, True), (1.001, not is_floor)):
        drive = worm_drive(limits={key: share * actual})
        assert (the(drive, name).value, the(drive, name).passed) == (actual, passed)
        assert passed or not drive.record["passed"]
