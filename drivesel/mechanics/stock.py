"""The rules by which a stock gearbox is chosen from its maker's table.

The factors are those of Motovario's catalogs. Other makers' differ by 10 % or more.
"""

from __future__ import annotations

import numpy as np

from drivesel.mechanics.arrays import Array, Floats, band

HOURS_A_DAY = np.array([2.0, 8.0, 16.0, 24.0])
# For each load class: the service factor at those hours, and what 100 starts an hour add to it.
SERVICE_FACTORS = {
    "uniform": ((0.8, 1.0, 1.2, 1.5), 0.19),
    "moderate": ((1.0, 1.2, 1.4, 1.7), 0.25),
    "heavy": ((1.2, 1.4, 1.6, 1.9), 0.30),
}
FREE_STARTS, TABULATED_STARTS = 5.0, 100.0
OVERSPEED = 1.08  # assumed: a table for 1400 rpm serves a motor of up to 1512 rpm
OIL_LIMIT_C = 95.0
THERMAL_AMBIENT_C = 20.0
THERMAL_RPM = 1400.0
RUNNING_TIME_FACTORS = ((20, 40, 70, 80, 100), (1.8, 1.36, 1.15, 1.06, 1.0))
THERMAL_SPEED_FACTORS = ((500, 700, 900, 1400, 1750, 2800), (1.73, 1.41, 1.3, 1.0, 0.81, 0.5))
PEAK_OVER_RATED = 2.0
# Assumed, for a table that gives neither efficiency nor power.
STAGE_EFFICIENCIES = {"cylindrical": 0.98, "planetary": 0.97, "bevel": 0.97}
# By ratio: the median over the sizes of Motovario's NMRV at 1400 rpm.
WORM_EFFICIENCIES = (
    (5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100),
    (0.89, 0.89, 0.88, 0.86, 0.83, 0.81, 0.77, 0.73, 0.70, 0.66, 0.62, 0.58),
)
LARGEST_WORM_RATIO = 100.0


def service_factor(load_class: str, hours_per_day: float, starts_per_hour: float) -> float:
    """The least rated torque over working torque.

    The hours are rounded up to 2, 8, 16 or 24. The addition for starts grows in a straight line from
    5 an hour. Motovario's chart ends at 100; the line is carried on past that (assumed).

    >>> round(service_factor("moderate", 10, 24), 3)
    1.45
    """
    by_hours, addition = SERVICE_FACTORS[load_class]
    share = max(starts_per_hour - FREE_STARTS, 0.0) / (TABULATED_STARTS - FREE_STARTS)
    return by_hours[int(band(HOURS_A_DAY, hours_per_day))] + addition * share


def speed_share(input_rpm: Floats, lower_rpm: Floats, upper_rpm: Floats) -> Array:
    """s = ln(n / n_lower) / ln(n_upper / n_lower), held within 0 to 1; 0 where the two speeds are one.

    >>> float(speed_share(1400.0, 700.0, 2800.0))
    0.5
    """
    span = np.log(upper_rpm / lower_rpm)
    return np.clip(np.log(input_rpm / lower_rpm) / np.where(span > 0, span, np.inf), 0, 1)


def between_speeds(at_lower: Floats, at_upper: Floats, share: Floats) -> Array:
    """A figure between two listed speeds, on a straight line in logarithms (assumed): y1^(1 − s) y2^s.

    >>> round(float(between_speeds(400.0, 100.0, 0.5)), 6)
    200.0
    """
    return np.power(at_lower, 1 - share) * np.power(at_upper, share)


def overspeed_factor(input_rpm: Floats, highest_rpm: Floats) -> Array:
    """Above the highest listed speed the power is held (assumed), so the torque falls as n_highest / n.

    It holds up to ``OVERSPEED`` times that speed.

    >>> overspeed_factor(np.array([700.0, 1450.0]), 1400.0).round(4).tolist()
    [1.0, 0.9655]
    """
    return np.minimum(highest_rpm / input_rpm, 1.0)


def ambient_factor(ambient_c: Floats, listed_ambient_c: Floats) -> Array:
    """fa = (95 − t) / (95 − t_listed): the room for the oil to warm, against that in the table.

    >>> float(ambient_factor(35.0, 20.0))
    0.8
    """
    return np.maximum(OIL_LIMIT_C - ambient_c, 0.0) / (OIL_LIMIT_C - listed_ambient_c)


def running_time_factor(duty_cycle_pct: float) -> float:
    """fd, from 1 in continuous running to 1.8 at 20 % or less, on straight lines between the listed points.

    >>> running_time_factor(40)
    1.36
    """
    return float(np.interp(duty_cycle_pct, *RUNNING_TIME_FACTORS))


def thermal_speed_factor(input_rpm: Floats) -> Array:
    """fn, which is 1 at 1400 rpm. Below 500 rpm it is held, and above 2800 it falls as 1 / n (assumed).

    >>> thermal_speed_factor(np.array([900.0, 1575.0])).round(3).tolist()
    [1.3, 0.905]
    """
    speeds_rpm, factors = THERMAL_SPEED_FACTORS
    return np.interp(input_rpm, speeds_rpm, factors) * overspeed_factor(input_rpm, speeds_rpm[-1])


def worm_efficiency(ratio: Floats, worms: Floats = 1.0) -> Array:
    """η of NMRV at this ratio (assumed for other worms); of k worms in a row, η(ratio^(1/k))^k.

    >>> float(worm_efficiency(20.0)), round(float(worm_efficiency(900.0, 2)), 4)
    (0.83, 0.5929)
    """
    ratios, efficiencies = WORM_EFFICIENCIES
    return np.interp(np.log(ratio) / worms, np.log(ratios), efficiencies) ** worms


def assumed_efficiency(kind: str, stages: int, ratio: Array) -> Array:
    """η of a gearbox of which only the kind is known, such as ``bevel-cylindrical``.

    A stage that the kind does not name is like its last. A worm is taken to bear the whole ratio. An
    unknown kind counts as a worm, or as two above a ratio of 100, so that the motor is not too small.

    >>> assumed_efficiency("bevel-cylindrical", 3, np.array([20.0])).round(4).tolist()
    [0.9316]
    """
    names = kind.split("-")
    if not set(names) <= {"worm", *STAGE_EFFICIENCIES}:
        return worm_efficiency(ratio, np.where(ratio > LARGEST_WORM_RATIO, 2.0, 1.0))
    names += names[-1:] * (stages - len(names))
    gears = np.prod([STAGE_EFFICIENCIES[name] for name in names if name != "worm"])
    return gears * (worm_efficiency(ratio, names.count("worm")) if "worm" in names else np.ones_like(ratio))
