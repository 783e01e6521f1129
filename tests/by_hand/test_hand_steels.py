"""What a gear steel allows. At 600 rpm the pinion sees 36000 cycles an hour."""

import pytest
from hand_designs import CARBURIZED, HELICAL, INDUCTION, NITRIDED, SOFT, SOFTER, SPUR, near, pair, the


def allowables(steel, **service):
    """[σH] and [σF] of a spur pinion whose wheel, of the same steel, sees fewer cycles."""
    drive = pair(SPUR, steel, steel, **service)
    return the(drive, "contact_stress").limit, the(drive, "bending_stress", "pinion").limit


@pytest.mark.parametrize(
    ("steel", "contact", "bending"),
    [
        (SOFT, 553.591, 293.897),  # 0.95 (2 × 285.5 + 70) / 1.1; 1.75 × 285.5 / 1.7
        (SOFTER, 489.682, 255.809),  # 0.95 (2 × 248.5 + 70) / 1.1; 1.75 × 248.5 / 1.7
        (INDUCTION, 797.604, 352.941),  # 0.95 (17 × 47.5 + 200) / 1.2; 600 / 1.7
        (CARBURIZED, 1083.40, 516.129),  # 0.95 × 23 × 59.5 / 1.2; 800 / 1.55
        # The core is 20 + 5 × 22.5 / 27 = 24.1667 HRC, between 226 and 253 HB.
        (NITRIDED, 831.25, 341.176),  # 0.95 × 1050 / 1.2; (12 × 24.1667 + 290) / 1.7
    ],
)
def test_past_the_base_cycles_the_life_factors_stay_at_one(steel, contact, bending):
    assert allowables(steel) == near((contact, bending))


@pytest.mark.parametrize(
    ("steel", "contact", "bending"),
    [
        (SOFT, 553.591, 191.033),  # 0.65 × 293.897
        (INDUCTION, 797.604, 264.706),  # 0.75 × 352.941
    ],
)
def test_a_reversing_load_lowers_bending_and_not_contact(steel, contact, bending):
    assert allowables(steel, reversing=True) == near((contact, bending))


STEPS = [[1.0, 1], [0.5, 3]]  # Σ t rᵉ is 0.34375, 0.261719 and 0.251465 for e = 3, 6 and 9


@pytest.mark.parametrize(
    ("steel", "service", "contact", "bending"),
    [
        # NHG = 30 × 285.5^2.4 = 2.34734e7. ZN = (NHG / 3.6e5)^(1/6) = 2.00622; YN = 11.1111^(1/6) = 1.49380
        (SOFT, {"life_h": 10}, 1110.63, 439.024),
        # NHG = 30 × 452.5^2.4 = 7.08934e7. ZN = (NHG / 3.6e6)^(1/6) = 1.64330; YN = 1.11111^(1/9) = 1.01178
        (INDUCTION, {"life_h": 100}, 1310.70, 357.097),
        # 30 × 594^2.4 = 13.6e7 is held to 12e7. ZN = (12e7 / 3.6e7)^(1/6) = 1.22221; YN = 1
        (CARBURIZED, {"life_h": 1000}, 1324.14, 516.129),
        # ZN = (NHG / (0.25 × 3.6e6))^(1/6) = 1.72209; YN = (4e6 / (0.143 × 3.6e6))^(1/6) = 1.40735
        (SOFT, {"life_h": 100, "load_regime": 2}, 953.333, 413.617),
        # ZN = 2.07 is held to 1.8; YN = (4e6 / (0.1 × 3.6e6))^(1/9) = 1.30676
        (INDUCTION, {"life_h": 100, "load_regime": 2}, 1435.69, 461.209),
        # ZN = (NHG / (0.34375 × 3.6e6))^(1/6) = 1.63307; YN = (4e6 / (0.261719 × 3.6e6))^(1/6) = 1.27249
        (SOFT, {"life_h": 100, "load_steps": STEPS}, 904.053, 373.981),
        # ZN = 1.96 is held to 1.8; YN = (4e6 / (0.251465 × 3.6e6))^(1/9) = 1.17950
        (INDUCTION, {"life_h": 100, "load_steps": STEPS}, 1435.69, 416.294),
        # ZN = 4.67 is held to 2.6, and YN = (4e6 / (0.013 × 36000))^(1/6) = 4.52 to 4
        (SOFT, {"life_h": 1, "load_regime": 5}, 1439.34, 1175.59),
        # ZN is held to 1.8, and YN = (4e6 / (0.004 × 36000))^(1/9) = 3.12 to 2.5
        (INDUCTION, {"life_h": 1, "load_regime": 5}, 1435.69, 882.353),
    ],
)
def test_a_short_life_raises_the_allowables_up_to_their_ceilings(steel, service, contact, bending):
    assert allowables(steel, **service) == near((contact, bending))


def test_the_wheel_counts_its_own_cycles():
    # N = 60 × 200 × 30 = 3.6e5, so YN = 1.49380, times 255.809
    assert the(pair(life_h=30), "bending_stress", "wheel").limit == near(382.127)


@pytest.mark.parametrize(
    ("steel", "contact", "bending"),
    [
        (SOFT, 2100, 1484.6),  # 2.8 × 750; 499.625 × 4 × 1.3 / 1.75
        (INDUCTION, 2090, 1028.57),  # 44 × 47.5; 600 × 2.5 × 1.2 / 1.75
        (CARBURIZED, 2618, 1371.43),  # 44 × 59.5; 800 × 2.5 × 1.2 / 1.75
        (NITRIDED, 2187.5, 994.286),  # 35 × 62.5; 580 × 2.5 × 1.2 / 1.75
    ],
)
def test_peak_limits(steel, contact, bending):
    drive = pair(SPUR, steel, steel)
    assert the(drive, "peak_contact").limit == near(contact)
    assert the(drive, "peak_bending", "pinion").limit == near(bending)


def test_the_weaker_gear_sets_the_peak_contact_limit_and_each_its_own_bending():
    drive = pair(SPUR, CARBURIZED, SOFTER)
    assert the(drive, "peak_contact").limit == near(1792)  # 2.8 × 640
    assert the(drive, "peak_bending", "wheel").limit == near(1292.2)  # 434.875 × 4 × 1.3 / 1.75


@pytest.mark.parametrize(
    ("stage", "pinion", "wheel", "contact"),
    [
        (SPUR, INDUCTION, SOFT, 553.591),  # spur teeth take the smaller
        (HELICAL, INDUCTION, SOFT, 608.038),  # 0.45 (797.604 + 553.591)
        (HELICAL, SOFT, SOFTER, 489.682),  # 0.45 (553.591 + 489.682) = 469.5 is below the smaller
        (HELICAL, CARBURIZED, SOFTER, 612.102),  # 0.45 (1083.40 + 489.682) = 707.9 is above 1.25 × 489.682
        # The credit starts at a helix of 5°: cos β = 200 / 200.7 is 4.79°, and 200 / 200.8 is 5.12°.
        (SPUR | {"centre_distance_mm": 200.7}, INDUCTION, SOFT, 553.591),
        (SPUR | {"centre_distance_mm": 200.8}, INDUCTION, SOFT, 608.038),
    ],
)
def test_the_allowable_of_a_pair(stage, pinion, wheel, contact):
    assert the(pair(stage, pinion, wheel), "contact_stress").limit == near(contact)


def test_stated_allowables_replace_the_computed_ones():
    drive = pair(stated={"allowable_contact_mpa": 410, "allowable_bending_mpa": 222}, reversing=True)
    assert the(drive, "contact_stress").limit == 410
    assert [the(drive, "bending_stress", part).limit for part in ("pinion", "wheel")] == [222, 222]


@pytest.mark.parametrize(
    ("module_mm", "z1", "width_mm", "oversize"),
    [
        # Steel 45 of 269–302 HB hardens through a bar of 80 mm, and a section of 50 mm.
        (2, 35, 60, "none"),  # the pinion's bar is 70 + 2 × 2 + 6 = 80 mm
        (1, 73, 60, "s1_pinion"),  # 73 + 2 + 6 = 81 mm
        (2, 35, 100, "none"),  # the wheel's web is half its width
        (2, 35, 101, "s1_wheel"),
        (6.25, 20, 60, "s1_pinion"),  # its rim is 8 modules
        (6.5, 20, 60, "s1_pinion s1_wheel"),
    ],
)
def test_blanks_too_large_to_harden_through(module_mm, z1, width_mm, oversize):
    stage = {"centre_distance_mm": 2 * module_mm * z1, "module_mm": module_mm, "face_width_mm": width_mm}
    drive = pair(stage | {"z1": z1, "z2": 3 * z1}, "45 269-302", "45 269-302")
    assert drive.record["oversize_blanks"] == oversize
