"""Making a supplier's motor list whole: poles derived, figures cross-checked, repeats resolved."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from statistics import median

from drivesel.errors import InputError
from drivesel.inputs.catalogs.specs.motors import MOTORS
from drivesel.inputs.tables import Cell
from drivesel.inputs.tables.grid import quoted
from drivesel.inputs.tables.reader import Row, Sheet, missing_column
from drivesel.messages import Message

# Synchronous speed times poles: 120 f.
RPM_POLES_50_HZ = 6000
RPM_POLES_60_HZ = 7200
# The smallest built-in motors slip by 14 %. A 60 Hz motor taken for a 50 Hz one mostly slips by over 20 %.
MAX_SLIP = 0.2
MAX_SLIP_WITH_POLES_GIVEN = 0.3
# Assumed: a speed alone shows a 60 Hz motor only if it is this near to a synchronous one.
MAX_SLIP_AT_60_HZ = 0.12
# Signs of watts under a kW heading. Built-in motors of 90 kW and more slip by under 2 %,
# and none is lighter than 4 kg/kW.
LARGE_MOTOR_KW = 90
MAX_SLIP_OF_LARGE_MOTOR = 0.04
MIN_KG_PER_KW = 0.3
# Accounting programs put 1 or 0.01 for "no price". Assumed: it is that if the list's median is 100 or more.
TOKEN_PRICE, MIN_MEDIAN_PRICE = 1, 100
_NOT_INDUCTION = re.compile(r"servo|stepper|bldc|серво|шаговый|постоянного тока", re.IGNORECASE)


def complete_motors(sheet: Sheet) -> tuple[list[Row], list[Message]]:
    """Rows that all have a speed and poles, no two of them the same motor; and what was assumed."""
    for part in sheet.parts or (sheet,):
        if not (part.heading("rated_rpm") or part.heading("sync_rpm")):
            speed = next(column for column in MOTORS.columns if column.name == "rated_rpm")
            raise missing_column(part.source, part.header_row, part.headings, speed)
    usual_hz = _usual_frequency(sheet)
    completed = tuple(row if row.problems else _complete(row, sheet, usual_hz) for row in sheet.rows)
    replace(sheet, rows=completed).raise_problems()
    priced, tokens = _without_token_prices(completed)
    rows, repeats, renamed = _distinct(priced)
    affected = {
        "catalog.synchronous": [row for row in rows if row.values["rated_rpm"] == row.values["sync_rpm"]],
        "catalog.sixty_hertz": [row for row in rows if row.values["frequency_hz"] == 60],
        "catalog.poles_derived": [row for row in sheet.rows if "poles" not in row.values],
        "catalog.token_price": tokens,
        "catalog.repeats_merged": repeats,
        "catalog.repeats_numbered": renamed,
    }
    counted = (sheet.counted(key, [row.number for row in found]) for key, found in affected.items())
    return rows, [note for notes in counted for note in notes]


def _figure(values: Mapping[str, Cell], name: str) -> float:
    """A row's figure, or 0 if it has none."""
    return float(values.get(name, 0))


def _poles_at(speed_rpm: float, frequency_hz: int) -> int:
    """The poles of an induction motor that runs at this speed on this supply; 0 if none does.

    >>> _poles_at(1440, 50), _poles_at(1755, 50), _poles_at(1755, 60), _poles_at(1200, 50)
    (4, 0, 4, 0)
    """
    poles = 2 * int(60 * frequency_hz // speed_rpm)
    slip = 1 - speed_rpm * poles / (120 * frequency_hz)
    return poles if round(slip, 9) < (MAX_SLIP if frequency_hz == 50 else MAX_SLIP_AT_60_HZ) else 0


def _usual_frequency(sheet: Sheet) -> int:
    """The supply for speeds that suit both, as 870 rpm does: 60 Hz if all that is known points to it."""
    speeds = {_figure(row.values, "rated_rpm") or _figure(row.values, "sync_rpm") for row in sheet.rows} - {0}
    suits = {(bool(_poles_at(speed, 50)), bool(_poles_at(speed, 60))) for speed in speeds}
    headers = " ".join(heading.text for heading in sheet.headings if heading.column)
    is_stated = re.search(r"60 ?(hz|гц)", headers, re.IGNORECASE) is not None
    return 60 if (is_stated or (False, True) in suits) and (True, False) not in suits else 50


def _complete(row: Row, sheet: Sheet, usual_hz: int) -> Row:
    values = dict(row.values)
    try:
        if _NOT_INDUCTION.search(str(values["designation"])):
            raise _BadCell(
                "designation", Message("catalog.not_induction", cell=quoted(values["designation"]))
            )
        _fill_speeds(values, usual_hz)
        _check_power(values)
    except _BadCell as bad:
        name = bad.name if sheet.part_of(row.number).heading(bad.name) else "sync_rpm"
        return replace(row, problems=(sheet.locate(row.number, name, bad.message),))
    return Row(row.number, values)


class _BadCell(InputError):
    def __init__(self, name: str, message: Message) -> None:
        super().__init__(message)
        self.name = name


def _fill_speeds(values: dict[str, Cell], usual_hz: int) -> None:
    given = _figure(values, "rated_rpm"), _figure(values, "sync_rpm"), _figure(values, "poles")
    values |= _speeds(*given, str(values.get("frequency_hz", "")), usual_hz)


@lru_cache(maxsize=4096)
def _speeds(speed: float, sync: float, poles: float, supply: str, usual_hz: int) -> Mapping[str, float]:
    """A rated speed, poles, a synchronous speed and a supply that agree. A figure not given is 0."""
    speed = speed or sync
    if not speed:
        raise _BadCell("rated_rpm", Message("tables.empty_cell"))
    stated = [hz for hz in (50, 60) if str(hz) in supply]
    first_hz = stated[0] if len(stated) == 1 else usual_hz
    frequencies = (50, 60) if first_hz == 50 else (60, 50)
    if sync and not poles:
        poles = next((120 * hz / sync for hz in frequencies if 120 * hz / sync % 2 == 0), 0)
    poles = poles or _poles_at(speed, frequencies[0]) or _poles_at(speed, frequencies[1])
    if not poles:
        raise _BadCell("rated_rpm", Message("catalog.no_poles", speed=speed))
    if poles % 2:
        raise _BadCell("poles", Message("catalog.odd_poles", poles=poles))
    frequency_hz = 50 if speed <= RPM_POLES_50_HZ / poles else 60
    sync = 120 * frequency_hz / poles
    if not (1 - MAX_SLIP_WITH_POLES_GIVEN) * sync <= speed <= sync:
        problem = Message("catalog.wrong_poles", speed=speed, poles=poles, sync=RPM_POLES_50_HZ / poles)
        raise _BadCell("rated_rpm", problem)
    return {"rated_rpm": speed, "poles": float(poles), "sync_rpm": sync, "frequency_hz": frequency_hz}


def _check_power(values: Mapping[str, Cell]) -> None:
    power_kw, speed = _figure(values, "power_kw"), _figure(values, "rated_rpm")
    if 0 < (mass_kg := _figure(values, "mass_kg")) < MIN_KG_PER_KW * power_kw:
        raise _BadCell("power_kw", Message("catalog.too_light", power=power_kw, mass=mass_kg))
    if power_kw >= LARGE_MOTOR_KW and speed < (1 - MAX_SLIP_OF_LARGE_MOTOR) * _figure(values, "sync_rpm"):
        raise _BadCell("power_kw", Message("catalog.too_slow", power=power_kw, speed=speed))


def _without_token_prices(rows: Sequence[Row]) -> tuple[list[Row], list[Row]]:
    """The rows, less the prices that only stand for none; and the rows that had such a price."""
    prices = [price for row in rows if (price := _figure(row.values, "price"))]
    real = [price for price in prices if price > TOKEN_PRICE]
    if len(real) in (0, len(prices)) or median(real) < MIN_MEDIAN_PRICE:
        return list(rows), []
    kept, tokens = [], []
    for row in rows:
        if 0 < _figure(row.values, "price") <= TOKEN_PRICE:
            row = Row(row.number, {name: value for name, value in row.values.items() if name != "price"})
            tokens.append(row)
        kept.append(row)
    return kept, tokens


def _distinct(rows: Sequence[Row]) -> tuple[list[Row], list[Row], list[Row]]:
    """The rows to keep; those left out as exact repeats; and those kept under a numbered designation.

    A drive is known by its motor's designation, power and speed, so no two rows may share all three.
    """
    keys = [tuple(map(row.values.get, MOTORS.key)) for row in rows]
    taken = set(keys)
    if len(taken) == len(rows):
        return list(rows), [], []
    contents = MOTORS.contents
    seen: set[tuple[Cell | None, ...]] = set()
    numbers: dict[tuple[Cell | None, ...], int] = {}
    kept, repeats, renamed = [], [], []
    for key, row in zip(keys, rows, strict=True):
        content = tuple(map(row.values.get, contents))
        if content in seen:
            repeats.append(row)
            continue
        seen.add(content)
        numbers[key] = numbers.get(key, 0) + 1
        if numbers[key] > 1:
            while (f"{key[0]} ({numbers[key]})", *key[1:]) in taken:
                numbers[key] += 1
            names = {"designation", "designation_ascii"} & row.values.keys()
            row = Row(row.number, {**row.values, **{n: f"{row.values[n]} ({numbers[key]})" for n in names}})
            renamed.append(row)
        kept.append(row)
    return kept, repeats, renamed
