"""Stresses, allowables, friction and limits of worm pairs."""

import numpy as np
import pytest
from hand_designs import WORM, near, the, worm_drive

import drivesel
from drivesel.mechanics import worm

TIN, TIN_FREE, IRON = "БрО10Ф1 chill", "БрА9Ж3Л chill", "СЧ15"  # σB/σT 275/200 and 500/230; bending 315
RPM_PER_M_S = 377.174  # 1500 / 3.97694
STRESSES = ("contact_stress", "bending_stress")


def stresses(drive):
    return [the(drive, name).value for name in STRESSES]


def allowables(drive):
    return [the(drive, name).limit for name in STRESSES]


def test_two_starts_without_shift():
    # K = Kv = 1.1. σH = 5400 × 0.25 √((5 / 125)³ × 1.1 × 300)
    # zv = 51.9, so YF = 1.45. σF = 0.7 × 1.45 × 3000 × 1.1 / (44 × 4 × 0.987441)
    drive = worm_drive(service={"peak_factor": 2.25})
    assert stresses(drive) == near([196.192, 19.2733])
    assert the(drive, "peak_contact").value == near(294.288)  # 1.5 × 196.192
    assert the(drive, "peak_bending").value == near(43.3649)  # 2.25 × 19.2733
    # f = 0.028 − 0.005 × 0.97694 = 0.0231153, so ρ′ = 1.32417°. η = 0.16 / tan 10.41445°
    assert drive.record["s1_mesh_efficiency"] == near(0.870535)
    assert drive.record["s1_utilisation"] == near(0.992633)  # 196.192 / 197.648
    assert drive.record["volume_l"] == near(1.54134)  # π (50² × 81 + 200² × 44) / 4e6
    assert the(drive, "worm_deflection").limit == near(0.04)  # 0.01 m


def test_a_shift_changes_the_working_diameter():
    # x = 31.25 − 30.75 = 0.5, so qw = 13.5, γw = 8.42697° and vs = π × 54 × 1500 / (60000 × 0.989203)
    # σH = 5400 (13.5 / 49) √(((49 / 13.5 + 1) / 125)³ × 330); Ft2 = 3061.22 N; f = 0.0225209
    drive = worm_drive(WORM | {"z2": 49})
    assert stresses(drive) == near([192.638, 19.6316])
    names = ("wheel_shift", "sliding_speed_m_s", "mesh_efficiency", "lead_angle_deg")
    assert [drive.record[f"s1_{name}"] for name in names] == near([0.5, 4.28744, 0.865147, 9.09028])


def test_four_starts_take_a_narrower_wheel():
    # b2 = 0.67 × 60 = 40. zv = 40 / 0.928477³ = 49.97 reads the row of 45, YF = 1.48
    # σF = 0.7 × 1.48 × 3000 × 1.1 / (40 × 5 × 0.928477)
    drive = worm_drive(WORM | {"module_mm": 5, "diameter_factor": 10, "z1": 4, "z2": 40})
    assert drive.record["s1_face_width_mm"] == 40
    assert stresses(drive) == near([196.192, 18.4108])


@pytest.mark.parametrize(
    ("stage", "service", "factor"),
    [
        (WORM, {"application_factor": 1.5}, 1.65),  # 1.5 × 1.1
        (WORM, {"load_regime": 1}, 1.11785),  # 1.1 (1 + (50 / 121)³ (1 − 0.77))
        (WORM | {"z1": 1}, {"load_regime": 2}, 1.11882),  # 1.1 (1 + (50 / 154)³ × 0.5)
        (WORM | {"z1": 4}, {"load_regime": 2}, 1.17305),  # 1.1 (1 + (50 / 98)³ × 0.5)
        (WORM, {"load_steps": [[1.0, 1], [0.5, 3]]}, 1.12911),  # X = 0.625: 1.1 (1 + (50 / 121)³ × 0.375)
    ],
)
def test_load_factor(stage, service, factor):
    assert worm_drive(stage, service=service).record["s1_load_factor"] == near(factor)


@pytest.mark.parametrize(
    ("sliding_m_s", "k_v", "grade"),
    [(2.9, 1, 7), (3.1, 1.1, 7), (7.4, 1.1, 7), (7.6, 1.2, 7), (11.9, 1.2, 7), (12.1, 1.3, 6)],
)
def test_sliding_sets_the_dynamic_factor_and_the_grade(sliding_m_s, k_v, grade):
    record = worm_drive(rpm=RPM_PER_M_S * sliding_m_s).record
    assert (record["s1_load_factor"], record["s1_accuracy_grade"]) == (near(k_v), grade)


@pytest.mark.parametrize(
    ("service", "contact", "bending"),
    [
        # Cv = 1.11 − 0.09 × 0.97694 = 1.02208. [σH] = 0.9 × 1.02208 × 275 KHL = 252.964 KHL
        # [σF] = (0.25 × 200 + 0.08 × 275) KFL = 72 KFL. N = 3600 cycles an hour.
        ({}, 197.648, 44.7674),  # KHL = (1e7 / 7.2e7)^(1/8) = 0.781328; KFL = (1 / 72)^(1/9) = 0.621770
        ({"reversing": True}, 197.648, 35.8139),  # 0.8 × 44.7674
        ({"load_regime": 1}, 220.549, 53.5335),  # KHE = 0.416, KFE = 0.2: 0.871860 and 0.743521
        # KHE = 0.25 + 0.75 / 16, KFE = 0.25 + 0.75 / 512: 0.909414 and 0.724842
        ({"load_steps": [[1.0, 1], [0.5, 3]]}, 230.049, 52.1886),
        ({"life_h": 100}, 290.908, 72),  # N = 3.6e5: KHL = 1.52 is held to 1.15, and KFL to 1
        ({"life_h": 100000}, 169.486, 38.9846),  # N = 36e7: KHL is held to 0.67, and KFL to 250^(−1/9)
    ],
)
def test_allowables_of_tin_bronze(service, contact, bending):
    assert allowables(worm_drive(service=service)) == near([contact, bending])


@pytest.mark.parametrize(
    ("rim", "reversing", "contact", "bending"),
    [
        # At 600 rpm vs = 1.59078 m/s, N = 2.88e7 and KFL = 0.688407.
        (TIN_FREE, False, 260.231, 67.1197),  # 300 − 25 vs; (0.25 × 230 + 0.08 × 500) KFL
        (IRON, False, 144.323, 69.3),  # 200 − 35 vs; 0.22 × 315
        (IRON, True, 144.323, 55.44),  # 0.8 × 69.3
    ],
)
def test_allowables_of_rims_that_scuff(rim, reversing, contact, bending):
    drive = worm_drive(rim=rim, rpm=600, service={"reversing": reversing})
    assert allowables(drive) == near([contact, bending])


def test_stated_allowables_replace_the_computed_ones():
    stated = {"allowable_contact_mpa": 170, "allowable_bending_mpa": 10}
    drive = worm_drive(stated=stated, service={"reversing": True})
    assert allowables(drive) == [170, 10]
    assert drive.record["s1_utilisation"] == near(1.92733)  # bending is now the higher: 19.2733 / 10


@pytest.mark.parametrize(
    ("rim", "contact", "bending", "efficiency"),
    [
        # At 600 rpm f = 0.04 − 0.01 × 0.09078 = 0.0390922, so ρ′ = 2.23868°; for 1.4 f it is 3.13262°.
        (TIN, 800, 160, 0.798621),  # 4 × 200; 0.8 × 200; 0.16 / tan 11.32896°
        (TIN_FREE, 460, 184, 0.738600),  # 2 × 230; 0.8 × 230; 0.16 / tan 12.22290°
        (IRON, 519.75, 236.25, 0.738600),  # 1.65 × 315; 0.75 × 315
    ],
)
def test_peak_limits_and_friction(rim, contact, bending, efficiency):
    drive = worm_drive(rim=rim, rpm=600)
    assert [the(drive, name).limit for name in ("peak_contact", "peak_bending")] == near([contact, bending])
    assert drive.record["s1_mesh_efficiency"] == near(efficiency)


@pytest.mark.parametrize(
    ("rim", "stated", "top_m_s"),
    [
        (TIN, None, 12),
        (TIN_FREE, None, 5),
        (IRON, None, 2),
        ("БрО10Н1Ф1", None, 16),  # the bronze allows 25 m/s, but the table of Kv ends sooner
        (TIN, 3, 3),
        (TIN_FREE, 9, 5),  # the user's limit cannot lift the rim's
    ],
)
def test_the_sliding_limit(rim, stated, top_m_s):
    for share, passed in ((0.99, True), (1.01, False)):
        limits = {"max_sliding_speed_m_s": stated}
        check = the(worm_drive(rim=rim, rpm=RPM_PER_M_S * share * top_m_s, limits=limits), "sliding_speed")
        assert (check.value, check.limit, check.passed) == (near(share * top_m_s), top_m_s, passed)


@pytest.mark.parametrize(
    ("change", "name", "passed"),
    [
        ({"centre_distance_mm": 129}, "wheel_shift", True),  # x = 1
        ({"centre_distance_mm": 129.1}, "wheel_shift", False),
        ({"centre_distance_mm": 121}, "wheel_shift", True),  # x = −1
        ({"centre_distance_mm": 120.9}, "wheel_shift", False),
        ({"centre_distance_mm": 132.9}, "wheel_shift", False),  # x = 1.975 is still a pair
        ({"centre_distance_mm": 59, "z2": 17}, "undercut", True),
        ({"centre_distance_mm": 57, "z2": 16}, "undercut", False),
        ({"face_width_mm": 49.2}, "face_width", True),  # 0.85 × 58 = 49.3
        ({"face_width_mm": 49.4}, "face_width", False),
    ],
)
def test_limits_of_form(change, name, passed):
    assert the(worm_drive(WORM | change), name).passed == passed


def test_a_shift_of_two_modules_is_no_pair():
    with pytest.raises(drivesel.InputError, match="centre_distance_mm"):
        worm_drive(WORM | {"centre_distance_mm": 133})


@pytest.mark.parametrize(
    ("change", "length_mm"),
    [
        ({}, 81),  # (11 + 0.06 × 50) × 4 + 25
        ({"z1": 1}, 81),
        ({"z2": 51, "centre_distance_mm": 127}, 82),  # 56.24 is rounded up
        ({"z1": 3}, 93),  # as four starts: (12.5 + 0.09 × 50) × 4 + 25
        ({"centre_distance_mm": 126}, 89),  # x = 0.25 takes the longer row, of 0.5: (11 + 0.1 × 50) × 4 + 25
        ({"centre_distance_mm": 122}, 79),  # x = −0.75 takes the longer row, of −1: (10.5 + 3) × 4 + 25
        ({"module_mm": 10, "centre_distance_mm": 312.5}, 175),  # 140 + 35
        ({"module_mm": 16, "centre_distance_mm": 500}, 259),  # 224 + 35
        ({"module_mm": 20, "centre_distance_mm": 625}, 330),  # 280 + 50
    ],
)
def test_thread_length(change, length_mm):
    assert worm_drive(WORM | change).record["s1_thread_length_mm"] == length_mm


@pytest.mark.parametrize(
    ("q", "rpm", "locking"),
    [
        (11.4, 1500, "no"),  # γ = atan(1 / 11.4) = 5.013°
        (11.5, 1500, "static"),  # 4.970°
        (20, 120, "dynamic"),  # tan γ = 0.05; vs = 0.503 m/s, where f = 0.0549
        (20, 220, "static"),  # vs = 0.923 m/s, where f = 0.0465
    ],
)
def test_self_locking(q, rpm, locking):
    stage = WORM | {"z1": 1, "diameter_factor": q, "centre_distance_mm": 2 * (q + 50)}
    for asked, enough in (("static", ("static", "dynamic")), ("dynamic", ("dynamic",))):
        drive = worm_drive(stage, rpm=rpm, limits={"self_locking": asked})
        assert drive.record["self_locking"] == locking
        assert the(drive, "self_locking").passed == (locking in enough)


def test_diameters_and_forces():
    assert worm.diameters_mm(196, 4, 0.5) == near((208, 190.4))  # 196 + 8 × 1.5; 196 − 8 × 0.7
    assert worm.outside_diameter_mm(208, 4, 2) == near(214)  # 208 + 24 / 4
    assert worm.radial_force_n(3000) == near(1091.91)  # 3000 × 0.363970
    assert worm.worm_force_ratio(np.arctan(0.16), np.arctan(0.025)) == near(0.185743)  # 0.185 / 0.996
    assert worm.scuffing_contact_mpa(6, iron=True) == 1  # 200 − 210 is held above zero


def test_a_working_lead_steeper_than_two_to_one_is_no_pair():
    steep = WORM | {"z1": 8, "diameter_factor": 4}  # without shift aw = 108 mm, and z1 = 2 q
    assert worm_drive(steep | {"centre_distance_mm": 108}).record["ratio"] == 6.25
    with pytest.raises(drivesel.InputError, match="centre_distance_mm"):
        worm_drive(steep | {"centre_distance_mm": 107.6})


def test_the_worm_sags_under_its_own_force_and_the_radial_one():
    # One shaft under two frictions, whatever its span: Ft1 / Ft2 = tan 11.32896° = 0.200345, and
    # tan 12.22290° = 0.216626. With Fr / Ft2 = 0.363970, the resultants are 0.415467 and 0.423558.
    tin, tin_free = (the(worm_drive(rim=rim, rpm=600), "worm_deflection").value for rim in (TIN, TIN_FREE))
    assert tin_free / tin == near(1.01947)
