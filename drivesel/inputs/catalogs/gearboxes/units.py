"""Tables of stock gearboxes as typed columns: the units that can be ordered, and their ratings by speed."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from drivesel.inputs.catalogs.gearboxes.balance import Flags, Floats, balance, listed_power_kw
from drivesel.inputs.catalogs.table import CatalogTable
from drivesel.table import Table, joined, take

Texts = NDArray[np.str_]
Places = NDArray[np.intp]

USUAL_INPUT_RPM = 1400.0
TWO_POLE_RPM = 2880.0  # a usual rated speed, from which a gearmotor's poles are told
_UNREAD = ("derived_fields", "note")


class Ratings(Table):
    """A row for each unit and listed input speed, in the order of the units and then of the speeds."""

    unit: Places
    input_rpm: Floats
    torque_nm: Floats  # of a gearmotor, the delivered torque times its service factor
    power_kw: Floats  # NaN unless it is this that limits the torque
    efficiency: Floats  # NaN where the table cannot tell it
    overhung_load_n: Floats


class Units(Table):
    """A gearbox of one size and ratio, or a gearmotor with one motor. What a table lacks is NaN or empty."""

    catalog: Texts  # a built-in table's short name, or a file's name
    series: Texts
    series_number: Places  # two suppliers' series of one name are two series
    designation: Texts
    kind: Texts  # such as worm or bevel-cylindrical, or else unknown
    stages: Floats
    ratio: Floats
    first_rating: Places
    last_rating: Places
    thermal_power_kw: Floats
    thermal_rpm: Floats  # the input speed of the row that gave it
    thermal_ambient_c: Floats
    peak_torque_nm: Floats
    mass_kg: Floats  # of what is bought: a gearmotor's includes its motor
    gearbox_mass_kg: Floats
    length_mm: Floats
    width_mm: Floats
    height_mm: Floats
    output_shaft_mm: Floats
    motor_frames: Texts  # such as "71 80 90"
    price: Floats
    currency: Texts
    source: Texts
    basis: Texts
    weak: Flags  # the torque is for the size, and no source lists this ratio
    is_gearmotor: Flags
    motor: Texts
    motor_power_kw: Floats
    motor_speed_rpm: Floats
    motor_poles: NDArray[np.int64]


def units_of(tables: Sequence[tuple[str, CatalogTable]]) -> tuple[Units, Ratings]:
    """The units of named tables, by table, series, designation, motor and ratio."""
    rows = joined([{n: c for n, c in table.columns.items() if n not in _UNREAD} for _, table in tables])
    rows["table"] = np.repeat(np.arange(len(tables)), [len(table) for _, table in tables])
    is_gearmotor = ~np.isnan(rows["motor_power_kw"])
    rows["own_kw"] = np.nan_to_num(rows["motor_power_kw"])
    rows["own_rpm"] = np.where(is_gearmotor, rows["input_rpm"], 0.0)
    key = ("table", "series", "designation", "motor", "own_kw", "own_rpm", "ratio")
    rows = take(rows, np.lexsort([rows[name] for name in ("input_rpm", *reversed(key))]))
    unit = _run_numbers([rows[name] for name in key])
    first = np.flatnonzero(np.diff(unit, prepend=-1))

    def largest(name: str) -> Floats:
        return np.fmax.reduceat(rows[name], first)

    def usual(known: Flags) -> Places:
        """Of each unit's rows, those that are ``known`` first, the one nearest to the usual speed."""
        return np.lexsort([np.abs(np.log(rows["input_rpm"] / USUAL_INPUT_RPM)), ~known, unit])[first]

    head = take(rows, usual(rows["motor_frames"] != ""))
    thermal_row = usual(~np.isnan(rows["thermal_power_kw"]))
    is_gearmotor = head["own_kw"] > 0
    units = Units(
        catalog=np.array([name for name, _ in tables])[head["table"]],
        series=head["series"],
        series_number=_run_numbers([head["table"], head["series"]]),
        designation=head["designation"],
        kind=np.where(head["kind"] == "", "unknown", head["kind"]),
        stages=head["stages"],
        ratio=head["ratio"],
        first_rating=first,
        last_rating=np.append(first[1:], len(unit)) - 1,
        thermal_power_kw=rows["thermal_power_kw"][thermal_row],
        thermal_rpm=rows["input_rpm"][thermal_row],
        thermal_ambient_c=rows["thermal_ambient_c"][thermal_row],
        peak_torque_nm=np.fmin.reduceat(rows["peak_torque_nm"], first),
        mass_kg=np.where(is_gearmotor, largest("gearmotor_mass_kg"), largest("mass_kg")),
        gearbox_mass_kg=largest("mass_kg"),
        length_mm=largest("length_mm"),
        width_mm=largest("width_mm"),
        height_mm=largest("height_mm"),
        output_shaft_mm=largest("output_shaft_mm"),
        motor_frames=head["motor_frames"],
        price=largest("price"),
        currency=np.array([table.currency for _, table in tables])[head["table"]],
        source=head["source"],
        basis=head["basis"],
        weak=np.strings.find(head["unverified_fields"], "ratio") >= 0,
        is_gearmotor=is_gearmotor,
        motor=head["motor"],
        motor_power_kw=head["motor_power_kw"],
        motor_speed_rpm=head["own_rpm"],
        motor_poles=2 * np.maximum(np.rint(TWO_POLE_RPM / head["input_rpm"]), 1).astype(np.int64),
    )
    told = balance(rows, rows["kind"])
    factor = np.nan_to_num(rows["service_factor"], nan=1.0)
    ratings = Ratings(
        unit=unit,
        input_rpm=rows["input_rpm"],
        torque_nm=rows["rated_torque_nm"] * factor,
        power_kw=np.where(told.too_much_torque, listed_power_kw(rows) * factor, np.nan),
        efficiency=told.efficiency,
        overhung_load_n=rows["overhung_load_n"],
    )
    return units, ratings


def _run_numbers(columns: Sequence[NDArray[np.generic]]) -> Places:
    """0, 1, 2, … for the runs of rows that are alike in these columns."""
    changed = np.logical_or.reduce([column[1:] != column[:-1] for column in columns])
    return np.concatenate([[0], np.cumsum(changed)]).astype(np.intp)
