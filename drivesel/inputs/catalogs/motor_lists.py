"""Making a supplier's motor list whole: poles derived, figures cross-checked, repeats resolved."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from drivesel.errors import InputError
from drivesel.inputs.catalogs.specs.motors import MOTORS
from drivesel.inputs.tables.reader import Row, Sheet, missing_column
from drivesel.messages import Message

# Synchronous speed times poles: 120 f.
RPM_POLES_50_HZ = 6000
RPM_POLES_60_HZ = 7200
# The smallest built-in motors slip by 14 %. A 60 Hz motor taken for a 50 Hz one mostly slips by over 20 %.
MAX_SLIP = 0.2
MAX_SLIP_WITH_POLES_GIVEN = 0.3
# Signs of watts under a kW heading. Built-in motors of 90 kW and more slip by under 2 %,
# and none is lighter than 4 kg/kW.
LARGE_MOTOR_KW = 90
MAX_SLIP_OF_LARGE_MOTOR = 0.04
MIN_KG_PER_KW = 0.3


def complete_motors(sheet: Sheet) -> tuple[list[Row], list[Message]]:
    """Rows that all have a speed and poles, no two of them the same motor; and what was assumed."""
    if not (sheet.heading("rated_rpm") or sheet.heading("sync_rpm")):
        speed = next(column for column in MOTORS.columns if column.name == "rated_rpm")
        raise missing_column(sheet.source, sheet.header_row, sheet.headings, speed)
    completed = replace(
        sheet, rows=tuple(row if row.problems else _complete(row, sheet) for row in sheet.rows)
    )
    completed.raise_problems()
    rows, repeats, renamed = _distinct(completed.rows)
    affected = {
        "catalog.synchronous": [row for row in rows if row.values["rated_rpm"] == row.values["sync_rpm"]],
        "catalog.poles_derived": [row for row in sheet.rows if "poles" not in row.values],
        "catalog.repeats_merged": repeats,
        "catalog.repeats_numbered": renamed,
    }
    notes = [
        Message(key, source=sheet.source, count=len(found), total=len(sheet.rows), row=found[0].number)
        for key, found in affected.items()
        if found
    ]
    return rows, notes


def _complete(row: Row, sheet: Sheet) -> Row:
    values: dict[str, Any] = dict(row.values)
    try:
        _fill_speeds(values)
        _check_power(values)
    except _BadCell as bad:
        name = bad.name if sheet.heading(bad.name) else "sync_rpm"
        return replace(row, problems=(sheet.locate(row.number, name, bad.message),))
    return Row(row.number, values)


class _BadCell(InputError):
    def __init__(self, name: str, message: Message) -> None:
        super().__init__(message)
        self.name = name


def _fill_speeds(values: dict[str, Any]) -> None:
    """Give the motor a rated speed, poles and a synchronous speed that agree with each other."""
    sync, poles = values.get("sync_rpm"), values.get("poles")
    speed = values.setdefault("rated_rpm", sync)
    if speed is None:
        raise _BadCell("rated_rpm", Message("tables.empty_cell"))
    if poles is None:
        poles = _poles_of(sync) if sync else None
        if poles is None:
            poles = 2 * (RPM_POLES_50_HZ // 2 // speed)
            if not poles or speed < (1 - MAX_SLIP) * RPM_POLES_50_HZ / poles:
                raise _BadCell("rated_rpm", Message("catalog.no_poles", speed=speed))
    if poles % 2:
        raise _BadCell("poles", Message("catalog.odd_poles", poles=poles))
    sync = (RPM_POLES_50_HZ if speed <= RPM_POLES_50_HZ / poles else RPM_POLES_60_HZ) / poles
    if not (1 - MAX_SLIP_WITH_POLES_GIVEN) * sync <= speed <= sync:
        problem = Message("catalog.wrong_poles", speed=speed, poles=poles, sync=RPM_POLES_50_HZ / poles)
        raise _BadCell("rated_rpm", problem)
    values.update(poles=float(poles), sync_rpm=sync)


def _poles_of(sync_rpm: float) -> float | None:
    counts = (product / sync_rpm for product in (RPM_POLES_50_HZ, RPM_POLES_60_HZ))
    return next((count for count in counts if count % 2 == 0), None)


def _check_power(values: Mapping[str, Any]) -> None:
    power_kw, speed, mass_kg = values["power_kw"], values["rated_rpm"], values.get("mass_kg")
    if mass_kg and mass_kg < MIN_KG_PER_KW * power_kw:
        raise _BadCell("power_kw", Message("catalog.too_light", power=power_kw, mass=mass_kg))
    if power_kw >= LARGE_MOTOR_KW and speed < (1 - MAX_SLIP_OF_LARGE_MOTOR) * values["sync_rpm"]:
        raise _BadCell("power_kw", Message("catalog.too_slow", power=power_kw, speed=speed))


def _distinct(rows: tuple[Row, ...]) -> tuple[list[Row], list[Row], list[Row]]:
    """The rows to keep; those left out as exact repeats; and those kept under a numbered designation.

    A drive is known by its motor's designation, power and speed, so no two rows may share all three.
    """
    taken = {tuple(row.values[name] for name in MOTORS.key) for row in rows}
    contents = MOTORS.contents
    seen: set[tuple[Any, ...]] = set()
    numbers: dict[tuple[Any, ...], int] = {}
    kept, repeats, renamed = [], [], []
    for row in rows:
        content = tuple(row.values.get(name) for name in contents)
        if content in seen:
            repeats.append(row)
            continue
        seen.add(content)
        key = tuple(row.values[name] for name in MOTORS.key)
        numbers[key] = numbers.get(key, 0) + 1
        if numbers[key] > 1:
            while (f"{key[0]} ({numbers[key]})", *key[1:]) in taken:
                numbers[key] += 1
            names = {"designation", "designation_ascii"} & row.values.keys()
            row = Row(row.number, {**row.values, **{n: f"{row.values[n]} ({numbers[key]})" for n in names}})
            renamed.append(row)
        kept.append(row)
    return kept, repeats, renamed
