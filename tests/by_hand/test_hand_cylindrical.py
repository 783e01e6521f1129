"""Stresses, load factors and limits of form of spur and helical pairs."""

import numpy as np
import pytest
from hand_designs import CARBURIZED, HELICAL, LOSSLESS, SOFT, SOFTER, SPUR, checked, near, pair, the

import drivesel
from drivesel.mechanics import gear_strength, involute

SHIFTED = SPUR | {"centre_distance_mm": 204, "helix_angle_deg": 0, "shift1": 0.6, "shift2": 0.472}


def stresses(drive, stage=1):
    """σH, and σF of pinion and wheel."""
    bending = [the(drive, "bending_stress", part, stage).value for part in ("pinion", "wheel")]
    return [the(drive, "contact_stress", stage=stage).value, *bending]


def test_soft_spur_pair():
    # εα = (53.2332 + 124.064 − 136.808) / 23.6171 = 1.71443; Zε = √((4 − εα) / 3) = 0.872845; ZH = 2.49457
    # Grade 8: w = δ × 6.1 × 3.14159 × √(200 / 3) = 9.38826 for δH = 0.06, and 25.0354 for δF = 0.16
    # KHv = 1 + 9.38826 × 80 / 10000 = 1.07511; KFv = 1.20028; at b/d1 = 0.8, KHβ = 1.03 and KFβ = 1.07
    # Kα0 = 1 + 0.06 × 3 = 1.18; at 248.5 HB, KHw = 0.280389; KHα = 1.05047; KH = 1.16325; KF = 1.51548
    # σH = 190 ZH Zε √(10000 KH × 4 / (80 × 100 × 3)); σF = 10000 KF YFS / 320, with YFS = 3.998 and 3.646
    drive = pair()
    assert stresses(drive) == near([576.033, 189.340, 172.670])
    assert drive.record["s1_tangential_force_n"] == near(10000)
    assert drive.record["s1_contact_ratio"] == near(1.71443)
    assert drive.record["s1_load_factor"] == near(1.16325)
    assert drive.record["s1_utilisation"] == near(1.17634)  # 576.033 / 489.682
    assert drive.record["volume_l"] == near(6.32245)  # π (100² × 85 + 300² × 80) / 4e6
    assert drive.record["reverses"]


def test_peak_stresses_grow_as_the_root_of_the_load_and_as_the_load():
    drive = pair(peak_factor=2.25)
    assert the(drive, "peak_contact").value == near(864.050)  # 1.5 × 576.033
    assert the(drive, "peak_bending", "pinion").value == near(426.015)  # 2.25 × 189.340
    assert the(drive, "peak_bending", "wheel").value == near(388.508)  # 2.25 × 172.670


def test_shocks_raise_the_load_and_dilute_the_dynamic_share():
    # KHv = 1 + 9.38826 × 80 / 15000 = 1.05007, so KH = 1.5 × 1.05007 × 1.03 × 1.05047 = 1.70424
    # KFv = 1.13352, so KF = 1.5 × 1.13352 × 1.07 × 1.18 = 2.14678
    assert stresses(pair(application_factor=1.5)) == near([697.231, 268.213, 244.598])


def test_hard_spur_pair():
    # δH = 0.14: KHv = 1.17525; KHβ = 1.07; KHw = 0.90708, KHα = 1.16327; KH = 1.46283
    # KF = 1.20028 × 1.14 × 1.18 = 1.61462
    assert stresses(pair(SPUR, CARBURIZED, CARBURIZED)) == near([645.965, 201.727, 183.966])


def test_one_soft_gear_makes_the_pair_soft_and_runs_it_in():
    assert stresses(pair(SPUR, CARBURIZED, SOFTER)) == near([576.033, 189.340, 172.670])


def test_soft_helical_pair_with_full_overlap():
    # αt = 20.7635°; εα = (54.0443 + 127.181 − 141.805) / 24.4796 = 1.61036; εβ = 60 × 0.28 / 4π = 1.33690
    # ZH = √(2 × 0.964765 / tan αt) / cos αt = 2.41264; Zε = √(1 / εα) = 0.788023
    # δ = 0.02 and 0.06: KHv = 1.01878, KFv = 1.05633; Kβ = 1.02 and 1.05; Kα0 = 1.75, held to 1.6
    # KHα = 1 + 0.6 × 0.280389 = 1.16823; KH = 1.21397; KF = 1.77463
    # zv = z / 0.96³: YFS = 3.95660 and 3.63220; Yβ = 1 − εβ × 16.2602 / 120 = 0.818848; Yε = 1 / εα
    drive = pair(HELICAL)
    assert stresses(drive) == near([593.313, 148.765, 136.568])
    assert drive.record["s1_helix_angle_deg"] == near(16.2602)


def test_fast_hard_helical_pair_with_part_overlap():
    # εβ = 0.891268: Zε = √((4 − εα)(1 − εβ) / 3 + εβ / εα) = 0.800044; Yε = 0.2 + 0.8 / εα = 0.696784
    # v = 12.5664 m/s needs grade 7: g0 = 5.3; δ = 0.04 and 0.06; KHv = 1.08701, KFv = 1.13051
    # Kβ = 1.02 and 1.04; Kα0 = 1 + 0.15 × 2 = 1.3, and KHw = 1; KH = 1.44137; KF = 1.52845; Yβ = 0.879232
    drive = pair(HELICAL | {"face_width_mm": 40}, CARBURIZED, CARBURIZED, rpm=2400)
    assert stresses(drive) == near([803.874, 231.556, 212.571])


def test_shifted_spur_pair():
    # cos αtw = 200 cos 20° / 204, so αtw = 22.8879° and ZH = 2.31625; Δy = 1.072 − 1 = 0.072
    # da = 112.224 and 311.2; εα = (61.3515 + 131.808 − 158.683) / 23.6171 = 1.45981; Zε = 0.920180
    # KH = 1.16406; KF = 1.51799; YFS = 3.47 + (13.2 − 27.9 x) / z + 0.092 x² = 3.36152 and 3.49091
    drive = pair(SHIFTED)
    assert stresses(drive) == near([564.058, 159.461, 165.599])
    # αa = 33.1401°: 112.224 × ((π/2 + 1.2 tan 20°) / 25 + 0.0149044 − 0.0744855), against 0.25 m
    tip = the(drive, "tip_thickness", "pinion")
    assert (tip.value, tip.limit, tip.passed) == (near(2.32543), 1, True)
    assert the(drive, "undercut", "pinion").limit == near(6.8)  # 17 (1 − 0.6)


def test_shifts_must_close_the_backlash_within_a_tenth():
    # The sum that closes it is 100 (inv 22.8879° − inv 20°) / (2 tan 20°) = 1.07072.
    assert pair(SHIFTED | {"shift2": 0.38}).record["s1_shift2"] == 0.38
    with pytest.raises(drivesel.InputError, match="centre_distance_mm"):
        pair(SHIFTED | {"shift2": 0.36})


def test_the_module_chooses_the_pitch_error():
    # g0 = 5.6: w = 8.61873, KHv = 1.06895
    assert pair(SPUR | {"module_mm": 2, "z1": 50, "z2": 150}).record["s1_load_factor"] == near(1.15659)
    # g0 = 7.3: w = 0.06 × 7.3 × 3.14159 × √200 = 19.4598, KHv = 1 + w × 240 / 10000 = 1.46704
    large = SPUR | {"module_mm": 12, "centre_distance_mm": 600, "face_width_mm": 240}
    assert pair(large, rpm=200, torque_nm=4500).record["s1_load_factor"] == near(1.58731)


def test_each_of_two_stages_has_its_own_bearing_scheme_speed_and_torque():
    materials = {"gears": {"pinion": SOFT, "wheel": SOFTER}}
    drive = checked("cylindrical-cylindrical", [SPUR, SPUR], 600, 4500, materials=materials, losses=LOSSLESS)
    # Scheme 3: the soft spur pair with Kβ = 1.12 and 1.24
    assert stresses(drive, 1) == near([600.673, 219.422, 200.103])
    # Scheme 5: Kβ = 1.05 and 1.12; Ft = 30000 N, v = 1.0472 m/s; Kv = 1.00835 and 1.02225; KHα = 1.04651
    assert stresses(drive, 2) == near([973.738, 506.376, 461.792])


@pytest.mark.parametrize(
    ("stage", "speed_m_s", "grade", "passed"),
    [
        *((SPUR, v, grade, True) for v, grade in [(1, 8), (5.9, 8), (6.1, 7), (11.9, 7), (12.1, 6)]),
        *((HELICAL, v, grade, True) for v, grade in [(9.9, 8), (10.1, 7), (19.9, 7), (20.1, 6)]),
        (SPUR, 19.9, 6, True),
        (SPUR, 20.1, 6, False),
        (HELICAL, 29.9, 6, True),
        (HELICAL, 30.1, 6, False),
    ],
)
def test_the_speed_sets_the_accuracy_grade(stage, speed_m_s, grade, passed):
    drive = pair(stage, rpm=190.986 * speed_m_s)  # 60000 / (π × 100)
    assert drive.record["s1_accuracy_grade"] == grade
    assert (the(drive, "pitch_speed").value, the(drive, "pitch_speed").passed) == (near(speed_m_s), passed)


@pytest.mark.parametrize(
    ("stage", "z1", "z2", "fewest", "passed"),
    [
        (SPUR, 17, 83, 17, True),
        (SPUR, 16, 84, 17, False),
        (HELICAL, 16, 80, 15.0405, True),  # 17 × 0.96³
        (HELICAL, 15, 81, 15.0405, False),
    ],
)
def test_undercut(stage, z1, z2, fewest, passed):
    check = the(pair(stage | {"z1": z1, "z2": z2}), "undercut", "pinion")
    assert (check.value, check.limit, check.passed) == (z1, near(fewest), passed)


@pytest.mark.parametrize(
    ("steel", "width_mm", "passed"),
    [(SOFT, 160, True), (SOFT, 161, False), (CARBURIZED, 140, True), (CARBURIZED, 141, False)],
)
def test_the_width_ends_with_the_shorter_table_of_k_beta(steel, width_mm, passed):
    assert the(pair(SPUR | {"face_width_mm": width_mm}, steel, steel), "face_width").passed == passed


def test_a_pair_of_teeth_must_always_be_in_mesh():
    check = the(pair(), "contact_ratio")
    assert (check.value, check.limit, check.passed) == (near(1.71443), 1, True)


def test_bending_sets_the_utilisation_where_it_is_the_higher():
    drive = pair(stated={"allowable_bending_mpa": 100})
    assert drive.record["s1_utilisation"] == near(1.89340)  # the pinion's 189.340 / 100


def test_clamps_of_the_factors():
    # 0.16 × 6.1 × 50 × √100 = 488 is held to the grade's 410
    assert gear_strength.dynamic_load_n_mm(0.16, 6.1, np.array([40, 50]), 200, 2, 410) == near([390.4, 410])
    assert gear_strength.helix_factor(np.array([1.7, 1.9]), 20) == near([0.716667, 0.7])  # 1 − 38/120 < 0.7
    grades, helical, spur = np.array([4, 6, 7, 10]), np.array(True), np.array(False)
    assert gear_strength.new_sharing_factor(grades, helical, hard=False) == near([1, 1.25, 1.5, 1.6])
    assert gear_strength.new_sharing_factor(grades, helical, hard=True) == near([1, 1.15, 1.3, 1.6])
    assert gear_strength.new_sharing_factor(grades, spur, hard=True) == near([1, 1.06, 1.12, 1.25])
    # 0.2 + 0.8 / 1.6 below εβ = 1, and 1 / 1.6 from there
    assert gear_strength.overlap_factor(1.6, np.array([0.99, 1.0]), helical) == near([0.7, 0.625])


def test_root_circles_and_forces():
    assert involute.root_diameter_mm(100, 4, 0.5) == near(94)  # 100 − 8 (1.25 − 0.5)
    assert involute.root_diameter_mm(300, 3, 0, sign=-1) == near(307.5)  # a ring: 300 + 6 × 1.25
    assert involute.radial_force_n(10000, np.arccos(0.96)) == near(3791.36)  # 10000 × 0.363970 / 0.96
    assert involute.axial_force_n(10000, np.arccos(0.96)) == near(2916.67)  # 10000 × 0.28 / 0.96


def test_a_tip_inside_its_base_circle_adds_nothing_to_the_contact_ratio():
    # (0 + √(50² − 30²) − 2 × 10) / (2 × 10)
    assert involute.contact_ratio((29, 50), (30, 30), 10, 10) == near(1)
