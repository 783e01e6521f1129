"""Random shafts of every arrangement, with the proportions of real gearboxes."""

import numpy as np

from drivesel.trains.shafts import Gear, Shaft, ShaftSteel, first_sizes

STEEL = ShaftSteel("40Х", 900.0, 750.0, True)
KINDS = (
    "input",
    "middle",
    "output",
    "worm",
    "worm_with_wheel",
    "worm_wheel_with_pinion",
    "pinion",
    "carrier",
)


def sample(kind, count, duty, seed=0, torques_nm=(3, 20000)):
    random = np.random.default_rng(seed)

    def between(low, high):
        return np.exp(random.uniform(np.log(low), np.log(high), count))

    torque_nm = between(*torques_nm) / (20 if kind in ("input", "worm", "pinion") else 1)
    size_mm = np.cbrt(torque_nm / 0.008)
    hub_mm = first_sizes(torque_nm, duty).hub_mm

    def gear(part, fixing, diameter_mm, place_mm, width_mm, sign, shares=(0.37, 0.2), **more):
        force_n = 2000 * torque_nm / diameter_mm
        return Gear(
            part=part,
            fixing=fixing,
            place_mm=place_mm,
            width_mm=width_mm,
            radius_mm=diameter_mm / 2,
            tangential_n=sign * force_n,
            radial_n=shares[0] * force_n,
            axial_n=sign * shares[1] * force_n,
            root_mm=0.88 * diameter_mm,
            **more,
        )

    small_mm, large_mm = size_mm * between(1.8, 3.5), size_mm * between(4, 8)
    wide_mm, far_mm = small_mm * between(0.6, 1.2), large_mm * between(1, 1.6)
    inner_mm = hub_mm + wide_mm + 30
    wheel = gear("wheel", "keyed", large_mm, 10 + hub_mm / 2, hub_mm, 1)
    pinion = gear("pinion", "cut", small_mm, inner_mm - 10 - wide_mm / 2, wide_mm, -1, angle_deg=180.0)
    worm = gear("worm", "worm", 1.3 * small_mm, far_mm, far_mm, -1, (1.5, 4.0))
    fast = {"speed_rpm": between(700, 2900), "steel": STEEL}
    slow = {"speed_rpm": between(5, 300)}
    end = {"has_end": True, "overhung_load_n": (50 if torque_nm.max() < 1001 else 250) * np.sqrt(torque_nm)}
    outside = {"place_mm": 10 + hub_mm / 2 + size_mm * (kind != "pinion"), "overhung": True}
    own = {
        "input": dict(arrangement="walls", gears=(pinion,), inner_mm=inner_mm, **fast, **end),
        "middle": dict(arrangement="walls", gears=(wheel, pinion), inner_mm=inner_mm, steel=STEEL, **slow),
        "output": dict(arrangement="walls", gears=(wheel,), inner_mm=inner_mm, **slow, **end),
        "worm": dict(arrangement="worm", gears=(worm,), inner_mm=2 * far_mm, **fast, **end),
        "worm_with_wheel": dict(
            arrangement="worm",
            gears=(wheel.replace(angle_deg=90.0, **outside), worm),
            inner_mm=2 * far_mm,
            **slow,
        ),
        "worm_wheel_with_pinion": dict(
            arrangement="worm_wheel", gears=(wheel.replace(angle_deg=90.0), pinion), inner_mm=inner_mm, **slow
        ),
        "pinion": dict(arrangement="overhung", gears=(pinion.replace(**outside),), **fast, **end),
        "carrier": dict(arrangement="coaxial", gears=(), **slow, **end),
    }[kind]
    room_mm = 20 + size_mm * between(2.5, 8)
    return Shaft(torque_nm=torque_nm, peak_factor=2.2, life_h=12500.0, largest_outer_mm=room_mm, **own)
