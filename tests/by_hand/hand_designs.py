"""Designs with round figures, for the tests whose expected values are worked by hand.

Those values follow from the formulas in docs/methods and the tables in catalogs, to six digits.
"""

import pytest

import drivesel

SOFT, SOFTER = "40Х 269-302", "40Х 235-262"  # quenched and tempered to a mean of 285.5 and 248.5 HB
INDUCTION = "40Х induction hardened"  # 47.5 HRC, which is 452.5 HB
CARBURIZED = "18ХГТ carburized"  # 59.5 HRC, which is 594 HB
NITRIDED = "38Х2МЮА nitrided"  # 62.5 HRC, on a core of 248.5 HB
LOSSLESS = {"cylindrical_mesh": 1, "bearing_pair": 1}

# Both have u = 3 and d1 = 100 mm. The helical pair has cos β = 4 × 96 / 400 = 0.96, so β = 16.2602°.
SPUR = {"centre_distance_mm": 200, "module_mm": 4, "z1": 25, "z2": 75, "face_width_mm": 80}
HELICAL = SPUR | {"z1": 24, "z2": 72, "face_width_mm": 60}
# u = 25, x = 0, γ = atan(2 / 12.5) = 9.09028°, d1 = 50 mm, d2 = 200 mm, b2 = 44 mm.
WORM = {"centre_distance_mm": 125, "module_mm": 4, "z1": 2, "z2": 50, "diameter_factor": 12.5}
# u = 6; the pitch diameters are 60, 120 and 300 mm.
PLANETARY = {"module_mm": 3, "z1": 20, "z2": 40, "z3": 100, "planets": 3, "face_width_mm": 48}


def near(expected):
    """Equal, but for the rounding of a calculation that keeps six digits."""
    return pytest.approx(expected, rel=2e-5)


def checked(scheme, stages, motor_rpm, torque_nm, *, output_rpm=50, motor_kw=3, service=None, **sections):
    """A checked drive: 20000 h of constant load, with peaks of twice that load, unless stated."""
    return drivesel.check(
        {
            "output": {"torque_nm": torque_nm, "speed_rpm": output_rpm},
            "service": {"life_h": 20000, "peak_factor": 2} | (service or {}),
            "design": {
                "scheme": scheme,
                "motor": {"power_kw": motor_kw, "speed_rpm": motor_rpm},
                "stages": stages,
            },
        }
        | sections
    )


def pair(stage=SPUR, pinion=SOFT, wheel=SOFTER, *, rpm=600, torque_nm=1500, stated=None, **service):
    """One pair without losses. By default T1 = 500 N·m, Ft = 10000 N and v = 3.14159 m/s."""
    gears = {"pinion": pinion, "wheel": wheel} | (stated or {})
    sections = {"materials": {"gears": gears}, "losses": LOSSLESS, "service": service}
    return checked("cylindrical", [stage], rpm, torque_nm, **sections)


def worm_drive(stage=WORM, rim="БрО10Ф1 chill", *, rpm=1500, torque_nm=300, stated=None, **sections):
    """One worm pair. By default Ft2 = 3000 N, and vs = π × 50 × 1500 / (60000 cos γ) = 3.97694 m/s."""
    materials = {"worm_wheel": {"material": rim} | (stated or {})}
    return checked("worm", [stage], rpm, torque_nm, materials=materials, **{"output_rpm": 60} | sections)


def the(drive, name, part="", stage=None):
    """The one check of this name and part."""
    (found,) = (c for c in drive.checks if (c.name, c.part) == (name, part) and stage in (None, c.stage))
    return found
