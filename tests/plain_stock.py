"""The choice of stock units as a plain loop over the CSV files, sharing no code with the package."""

import csv
import math
from collections import defaultdict
from functools import cache
from itertools import pairwise
from pathlib import Path

CATALOGS = Path(__file__).parents[1] / "catalogs"
K = 30000 / math.pi
SERVICE = {
    "uniform": ({2: 0.8, 8: 1.0, 16: 1.2, 24: 1.5}, 0.19),
    "moderate": ({2: 1.0, 8: 1.2, 16: 1.4, 24: 1.7}, 0.25),
    "heavy": ({2: 1.2, 8: 1.4, 16: 1.6, 24: 1.9}, 0.30),
}
AIR = {"still": 0.54, "draught": 0.71, "ventilated": 1, "outdoors": 1.4}
FD = [(20, 1.8), (40, 1.36), (70, 1.15), (80, 1.06), (100, 1)]
FN = [(500, 1.73), (700, 1.41), (900, 1.3), (1400, 1), (1750, 0.81), (2800, 0.5)]


def read(name):
    def value(key, cell):
        is_text = key in ("series", "designation", "kind", "motor", "motor_frames") or not cell[0].isdigit()
        return cell if is_text else float(cell)

    with (CATALOGS / name).open(encoding="utf-8") as file:
        return [{key: value(key, cell) for key, cell in row.items() if cell} for row in csv.DictReader(file)]


def along(points, x):
    x = min(max(x, points[0][0]), points[-1][0])
    return next(y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points) if x <= x1)


@cache
def worm_points():
    listed = defaultdict(list)
    for row in read("gearboxes_nmrv.csv"):
        if row["kind"] == "worm" and row["input_rpm"] == 1400:
            listed[row["ratio"]].append(row["efficiency"])
    # The median, rounded to two digits as the table is; a half goes to the even digit.
    middles = {
        ratio: sorted(each)[(len(each) - 1) // 2 : len(each) // 2 + 1] for ratio, each in listed.items()
    }
    return [(math.log(ratio), round(sum(two) / len(two), 2)) for ratio, two in sorted(middles.items())]


def of_kind(row):
    if "worm" in row["kind"]:
        return along(worm_points(), math.log(row["ratio"]) / row["stages"]) ** row["stages"]
    return (0.98 if "cylindrical" in row["kind"] else 0.97) ** row["stages"]


@cache
def gearboxes():
    units = defaultdict(list)
    for path in CATALOGS.glob("gearboxes_*.csv"):
        for row in read(path.name):
            if "efficiency" not in row:
                row["efficiency"] = of_kind(row)
                if "rated_input_kw" in row:  # in these tables, only where the power limits the torque
                    output_rpm = row["input_rpm"] / row["ratio"]
                    row["rated_torque_nm"] = K * row["rated_input_kw"] * row["efficiency"] / output_rpm
            units[row["designation"], row["ratio"]].append(row)
    return [sorted(rows, key=lambda row: row["input_rpm"]) for rows in units.values()]


def at_speed(rows, name, speed):
    if name not in rows[0]:
        return math.inf
    if len(rows) == 1:
        return rows[0][name]
    return math.exp(
        along([(math.log(row["input_rpm"]), math.log(row[name])) for row in rows], math.log(speed))
    )


def variants(torque, speed, service, air="ventilated"):
    """The set of (designation, ratio, motor), for motors of the АИР series and a tolerance of 4 %."""
    by_hours, addition = SERVICE[service["load_class"]]
    factor = by_hours[min(hours for hours in by_hours if hours >= service["hours_per_day"])]
    factor += addition * max(service["starts_per_hour"] - 5, 0) / 95
    motors = [motor for motor in read("motors_air.csv") if motor["poles"] <= 8]

    def carries(row, rated, overhung):
        peak = torque * (service["peak_factor"] or 0) <= row.get("peak_torque_nm", 2 * rated)
        return rated >= torque * factor and overhung >= service["overhung_load_n"] and peak

    passing = defaultdict(list)
    for motor in motors:
        n1 = motor["rated_rpm"]
        smaller = [
            m["power_kw"]
            for m in motors
            if m["poles"] == motor["poles"] and m["power_kw"] < motor["power_kw"]
        ]
        for rows in gearboxes():
            row = rows[-1]
            if abs(n1 / row["ratio"] / speed - 1) > 0.04 or n1 > 1.08 * row["input_rpm"]:
                continue
            power = torque * n1 / row["ratio"] / K / at_speed(rows, "efficiency", n1)
            rated = at_speed(rows, "rated_torque_nm", n1) * min(row["input_rpm"] / n1, 1)
            thermal = row.get("thermal_power_kw", math.inf) * AIR[air] * along(FD, service["duty_cycle_pct"])
            thermal *= (95 - service["ambient_c"]) / (95 - row.get("thermal_ambient_c", 20))
            thermal *= along(FN, n1) * min(2800 / n1, 1)
            fits = "motor_frames" not in row or f"{motor['frame_mm']:g}" in row["motor_frames"].split()
            is_the_motor = max(smaller, default=0) < power <= motor["power_kw"]
            if (
                is_the_motor
                and fits
                and power <= thermal
                and carries(row, rated, at_speed(rows, "overhung_load_n", n1))
            ):
                passing[row["series"], row["ratio"], motor["designation"]].append(
                    (row["mass_kg"], rated, row["designation"])
                )

    gearmotors = []
    for row in read("gearmotors_3mp.csv"):
        n2 = row["input_rpm"] / row["ratio"]
        efficiency = row["rated_torque_nm"] * row["output_rpm"] / K / row["motor_power_kw"]
        driven = (
            torque * n2 / K / (efficiency if efficiency >= 0.8 else of_kind(row)) <= row["motor_power_kw"]
        )
        if (
            abs(n2 / speed - 1) <= 0.04
            and driven
            and carries(row, row["rated_torque_nm"], row["overhung_load_n"])
        ):
            gearmotors.append(row)
    for row in gearmotors:
        if row["motor_power_kw"] == min(
            r["motor_power_kw"] for r in gearmotors if r["input_rpm"] == row["input_rpm"]
        ):
            size = (row["gearmotor_mass_kg"], row["rated_torque_nm"], row["designation"])
            passing[row["series"], row["ratio"], row["motor"]].append(size)
    return {(name, *key[1:]) for key, sizes in passing.items() for *_, name in sorted(sizes)[:2]}
