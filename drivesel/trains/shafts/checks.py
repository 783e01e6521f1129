"""The named checks of a sized shaft."""

from __future__ import annotations

import numpy as np

from drivesel.mechanics import keys, shafts
from drivesel.mechanics.arrays import Array, Floats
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


def _limited(limit: Floats) -> bool:
    return bool(np.ndim(limit) or np.isfinite(limit))


def gear_checks(shaft: Shaft, sized: SizedShaft) -> list[Check]:
    """For each gear in turn: a cut one's root circle, or a keyed one's bore."""
    roots_mm, fitted = iter(sized.least_roots_mm), iter(sized.keys)
    return [
        Check("wheel_rim", next(fitted).keyway.shaft_mm, gear.largest_bore_mm, "mm")
        if gear.fixing == "keyed"
        else Check("pinion_shaft", gear.root_mm, next(roots_mm), "mm", at_least=True)
        for gear in shaft.gears
    ]


def _bearing_checks(shaft: Shaft, sized: SizedShaft, duty: PartsDuty) -> list[Check]:
    bearing, checks = sized.bearing, []
    if shaft.stated_bearing is not None and shaft.has_end:
        checks.append(Check("bearing_bore", bearing.bore_mm, sized.end_mm, "mm", at_least=True))
    if shaft.stated_bearing is not None and shaft_bearings(duty).kind[shaft.stated_bearing] == "cylindrical":
        checks.append(Check("bearing_thrust", sized.thrust_n, 0.0, "N"))
    if _limited(shaft.largest_outer_mm):
        checks.append(Check("bearing_room", bearing.outer_mm, shaft.largest_outer_mm, "mm"))
    if _limited(shaft.largest_width_mm):
        checks.append(Check("bearing_width", bearing.width_mm, shaft.largest_width_mm, "mm"))
    if not shaft.unloaded:
        checks += [
            Check("bearing_life", sized.bearing_life_h, shaft.life_h, "h", at_least=True),
            Check("bearing_load", sized.bearing_load_n, bearing.heaviest_load_n, "N"),
            Check("bearing_static", sized.static_safety, bearing.least_static_safety, at_least=True),
        ]
    return [*checks, Check("bearing_speed", shaft.speed_rpm, bearing.top_speed_rpm, "rpm")]


def shaft_checks(shaft: Shaft, sized: SizedShaft, duty: PartsDuty) -> list[Check]:
    """The bearings, the shaft's strength and the keys, with the shaft's name as their part."""
    checks = [
        *_where_listed(sized.bearing.listed, _bearing_checks(shaft, sized, duty)),
        Check("shaft_fatigue", sized.fatigue_safety, shafts.FATIGUE_SAFETY, at_least=True),
        Check("shaft_peak", sized.peak_safety, shafts.PEAK_SAFETY, at_least=True),
    ]
    allowable_mpa = keys.allowable_mpa(reversing=duty.reversing)
    for key in sized.keys:
        name = "end_key" if key.part == "shaft_end" else "hub_key"
        checks += _where_listed(key.keyway.listed, [Check(name, key.stress_mpa, allowable_mpa, "MPa")])
    return [check._replace(part=shaft.name) for check in checks]
