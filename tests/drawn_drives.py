"""One drive of each scheme, for the tests of the drawing and of the Word and CAD files."""

from functools import cache

import drivesel

LOADS = {
    "worm": (1.1, 70),
    "worm-worm": (0.1, 1.5),
    "cylindrical": (15, 300),
    "cylindrical-cylindrical": (4, 60),
    "planetary": (15, 200),
    "cylindrical-cylindrical-cylindrical": (3, 8),
    "planetary-planetary-planetary": (3, 5),
    "axial-ball": (0.37, 200),
    "spherical-roller": (0.37, 15),
    "worm-spiroid": (0.005, 0.1),
}
BELT = {"before_gearbox": {"kind": "v-belt", "ratio": 2.5}}
CHAIN = {"after_gearbox": {"kind": "chain", "ratio": 2}}


@cache
def drive_of(scheme, belted=False):
    """A belted drive has a belt and a chain around a gearbox of the same ratio."""
    power_kw, speed_rpm = LOADS.get(scheme, (1.5, 25))
    output = {"power_kw": power_kw / (5 if belted else 1), "speed_rpm": speed_rpm / (5 if belted else 1)}
    duty = {"output": output, "schemes": scheme, "motors": {"poles": [4]}}
    return drivesel.select(duty | (BELT | CHAIN if belted else {})).drive(1)


def with_motor(drive, designation):
    """The same design, on a motor that its user has named."""
    design = drive.design()
    motor = {"designation": designation} | {name: drive.motor[name] for name in ("power_kw", "speed_rpm")}
    design["design"]["motor"] = motor
    return drivesel.check(design)
