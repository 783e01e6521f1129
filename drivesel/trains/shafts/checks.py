"""The named checks of a sized shaft."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics import keys, shafts
from drivesel.mechanics.arrays import Array
from drivesel.members.bearing_tables import PartsDuty
from drivesel.members.checks import Check
from drivesel.trains.shafts.description import Shaft
from drivesel.trains.shafts.parts import shaft_bearings
from drivesel.trains.shafts.sizing import SizedShaft


def _where_listed(listed: Array, checks: list[Check]) -> list[Check]:
    """No checks of a part that is beyond the tables. Among other rows, such a row is let through."""
    if listed.all():
        return checks
    if not listed.any():
        return []
    return [
        c._replace(value=np.where(listed, c.value, 0), limit=np.where(listed, c.limit, 0)) for c in checks
    ]


def shaft_checks(shaft: Shaft, sized: SizedShaft, duty: PartsDuty) -> list[Check]:
    """The gears' fit, the bearings, the shaft's strength and the keys."""
    bearing, roots_mm, checks = sized.bearing, iter(sized.least_roots_mm), []
    for gear in shaft.gears:
        if gear.fixing != "keyed":
            checks.append(Check("pinion_shaft", gear.root_mm, next(roots_mm), "mm", gear.part, at_least=True))
        elif np.ndim(gear.largest_bore_mm) or np.isfinite(gear.largest_bore_mm):
            checks.append(Check("wheel_rim", bearing.seat_mm, gear.largest_bore_mm, "mm", gear.part))
    of_bearings = []
    if shaft.stated_bearing is not None and shaft.has_end:
        of_bearings.append(Check("bearing_bore", bearing.bore_mm, sized.end_mm, "mm", at_least=True))
    if shaft.stated_bearing is not None and shaft_bearings(duty).kind[shaft.stated_bearing] == "cylindrical":
        of_bearings.append(Check("bearing_thrust", sized.thrust_n, 0.0, "N"))
    if np.ndim(shaft.largest_outer_mm) or np.isfinite(shaft.largest_outer_mm):
        of_bearings.append(Check("bearing_room", bearing.outer_mm, shaft.largest_outer_mm, "mm"))
    of_bearings += [
        Check("bearing_life", sized.bearing_life_h, shaft.life_h, "h", at_least=True),
        Check("bearing_load", sized.bearing_load_n, bearing.heaviest_load_n, "N"),
        Check("bearing_static", sized.static_safety, bearing.least_static_safety, at_least=True),
        Check("bearing_speed", shaft.speed_rpm, bearing.top_speed_rpm, "rpm"),
    ]
    checks += _where_listed(bearing.listed, of_bearings)
    checks += [
        Check("shaft_fatigue", sized.fatigue_safety, shafts.FATIGUE_SAFETY, at_least=True),
        Check("shaft_peak", sized.peak_safety, shafts.PEAK_SAFETY, at_least=True),
    ]
    allowable_mpa = keys.allowable_mpa(reversing=duty.reversing)
    for key in sized.keys:
        checks += _where_listed(
            key.keyway.listed, [Check("key", key.stress_mpa, allowable_mpa, "MPa", key.part)]
        )
    return checks
