"""Numbers with a unit, under keys whose names end in one: ``power_kw: 4200 Вт`` is 4.2."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from drivesel.errors import InputError
from drivesel.inputs.requirements.scalars import parse_number, shown
from drivesel.inputs.tables import units
from drivesel.messages import Message

# A life of up to this many hours was more likely meant in years.
MOST_YEARS = 50
WITH_UNIT = r"^[-+−]?[0-9.][0-9 _.,]*[^0-9 _.,]"  # for the JSON Schema

_NUMBER_AND_UNIT = re.compile(r"([-+−–]?\.?[0-9](?:[0-9\s_'.,]*[0-9])?(?:[eE][-+]?[0-9]+)?)\s*(.*)")
_RECIPROCAL = re.compile(r"(.*[0-9])\s+(1\s*/.+)")  # in "25 1/min" the 1 belongs to the unit
_DEGREES_MINUTES = re.compile(r"(\d+)\s*°\s*([0-5]?\d)\s*['′’](?:\s*([0-5]?\d)\s*(?:[\"″”]|''|′′))?")
_POINT_OR_THOUSANDS = re.compile(r"\+?[1-9][0-9]{0,2}\.[0-9]{3}")
_CALENDAR = re.compile(
    r"(y|yrs?|years?|a|months?|weeks?|days?|d|г|год\w*|лет|мес\w*|нед\w*|дн\w*|день|сут\w*)"
)
_TO_CYRILLIC = str.maketrans("ABCEHKMOPTXacekmopx", "АВСЕНКМОРТХасекморх")
_LONGEST = 80


def _plain(unit: str) -> str:
    """A unit without what typing varies: case, spaces, signs of product and power, and look-alike letters."""
    unit = unicodedata.normalize("NFKC", unit.replace("º", "°")).replace("−", "-").replace("–", "-")
    if re.search("[а-яА-Я]", unit):
        unit = unit.translate(_TO_CYRILLIC)
    return re.sub(r"[\s.·⋅∙•*×^()]|-(?!1)", "", unit).casefold()


def _spelt(worth: float, spellings: str) -> dict[str, float]:
    return dict.fromkeys(spellings.split("|"), worth)


class Quantity(NamedTuple):
    """``worths`` has the worth of each spelling in the key's own unit."""

    name: str
    unit: str
    worths: Mapping[str, float]


def _quantity(name: str, unit: str, *tables: Mapping[str, float], per: float = 1) -> Quantity:
    worths = {_plain(spelling): worth / per for table in tables for spelling, worth in table.items()}
    return Quantity(name, unit, worths)


# The pound-force is 4.4482216 N, the inch 25.4 mm, and the kilogram-force 9.80665 N.
_FORCES = (
    units.KILONEWTONS,
    _spelt(1e-3, "newton|newtons|ньютон|ньютона|ньютонов") | _spelt(4.4482216e-3, "lbf"),
    _spelt(1e-2, "daN|даН"),
)
_ANGLES = (
    _spelt(1, "°|deg|degree|degrees|град|градус|градуса|градусов"),
    _spelt(180 / math.pi, "rad|radians|рад"),
)
_HOURS = (units.HOURS, _spelt(1, "hr|hrs|hour|часа") | _spelt(1e3, "тыс. ч|тыс. час|тыс. часов"))
# By the end of a key.
QUANTITIES = {
    "_kw": _quantity(
        "power", "kw", units.KILOWATTS, _spelt(1, "kilowatt|киловатт"), _spelt(1e-3, "watt|ватт")
    ),
    "_rpm": _quantity(
        "speed",
        "rpm",
        units.RPM,
        _spelt(1, "/min|/мин|об/минуту|оборотов в минуту"),
        _spelt(60, "rps|rev/s|об/с|об/сек"),
    ),
    "_nm": _quantity(
        "torque",
        "nm",
        units.NEWTON_METRES,
        _spelt(1e-3, "N·mm|Н·мм") | _spelt(10, "daN·m|даН·м") | _spelt(0.0980665, "kgf·cm|кгс·см"),
        _spelt(1.35581795, "lbf·ft|lb·ft|ft·lbf|ft·lb") | _spelt(0.11298483, "lbf·in|lb·in|in·lbf|in·lb"),
    ),
    "_kn": _quantity("force", "kn", *_FORCES),
    "_n": _quantity("force", "n", *_FORCES, per=1e-3),
    "_m_s": _quantity(
        "linear_speed",
        "m_s",
        units.METRES_PER_SECOND,
        _spelt(1, "m/sec|м/сек") | _spelt(1e-3, "mm/s|мм/с") | _spelt(1 / 3.6, "km/h|км/ч"),
        _spelt(0.00508, "ft/min|fpm"),
    ),
    "_mm": _quantity("length", "mm", units.MILLIMETRES, _spelt(25.4, 'in|inch|inches|"|дюйм|дюйма|дюймов')),
    "_kg": _quantity("mass", "kg", units.KILOGRAMS, _spelt(1e3, "tonne|tonnes|тонна|тонны|тонн")),
    "_mpa": _quantity(
        "stress", "mpa", units.MEGAPASCALS, _spelt(1e3, "GPa|ГПа"), _spelt(9.80665, "kgf/mm2|кгс/мм2")
    ),
    "_h": _quantity("time", "h", *_HOURS),
    "hours_per_day": _quantity("time", "h", units.HOURS, _spelt(1, "часа|h/day|ч/сут|ч/сутки|ч/день")),
    "_c": _quantity("temperature", "c", units.CELSIUS, _spelt(1, "C|С|°|deg|град|град. С|градусов")),
    "_pct": _quantity("share", "pct", units.PERCENT, _spelt(1, "percent|процента|процентов")),
    "_deg": _quantity("angle", "deg", *_ANGLES),
    "_rad": _quantity("angle", "rad", *_ANGLES, per=180 / math.pi),
    "_w_m2k": _quantity("heat_transfer", "w_m2k", _spelt(1, "W/m2K|W/m2°C|W/m2/K|Вт/м2К|Вт/м2°С")),
}


@lru_cache(maxsize=1024)
def quantity_of(key: str) -> Quantity | None:
    """What a key measures, if its name says so."""
    return next((quantity for ending, quantity in QUANTITIES.items() if key.endswith(ending)), None)


def refuse_unclear_hours(key: str, text: str) -> None:
    """Nobody gives hours to three decimals, and much of Europe writes twenty thousand as 20.000."""
    if key.endswith("_h"):
        _refuse_point(text)


def _refuse_point(digits: str) -> None:
    if _POINT_OR_THOUSANDS.fullmatch(digits):
        fraction = f"{float(digits):g}"
        fraction += "0" * (fraction == digits)  # a fourth decimal leaves no doubt
        raise InputError(
            Message("input.point", value=digits, whole=digits.replace(".", ""), fraction=fraction)
        )


def _read(key: str, quantity: Quantity, text: str) -> tuple[float, bool] | None:
    """The figure in the key's unit, and whether it was converted. None if the text has no unit."""
    text = text.strip()
    if quantity.name == "angle" and (angle := _DEGREES_MINUTES.fullmatch(text)):
        degrees = sum(int(part or 0) / 60**place for place, part in enumerate(angle.groups()))
        return degrees * quantity.worths["°"], True
    if len(text) > _LONGEST or not (parts := _RECIPROCAL.fullmatch(text) or _NUMBER_AND_UNIT.fullmatch(text)):
        return None
    digits, unit = parts.groups()
    refuse_unclear_hours(key, digits)
    worth = quantity.worths.get(_plain(unit))
    if worth is None and not re.fullmatch(r"(1\s*/)?[^\d\s.,;:+\-−–…±][^\d]*[123]?[^\d]*", unit):
        return None  # a bare number, a range, or several numbers
    if (number := parse_number(digits)) is None:
        return None
    if worth is None:
        raise InputError(_wrong_unit(quantity, unit))
    if worth <= 1e-3:
        _refuse_point(digits)  # 4.200 W
    return float(f"{number * worth:.12g}"), not math.isclose(worth, 1)


def _wrong_unit(quantity: Quantity, unit: str) -> Message:
    if quantity.name == "time" and _CALENDAR.fullmatch(_plain(unit)):
        return Message("input.calendar_time", unit=shown(unit))
    needed = {"needed": Message(f"input.of_{quantity.name}"), "own": Message(f"input.in_{quantity.unit}")}
    for other in QUANTITIES.values():
        if other.name != quantity.name and _plain(unit) in other.worths:
            return Message(
                "input.wrong_unit", unit=shown(unit), of=Message(f"input.of_{other.name}"), **needed
            )
    return Message("input.unknown_unit", unit=shown(unit), **needed)


def in_own_unit(key: str, value: object) -> object:
    """A key's value, or each of its items, with any unit taken off. Raises InputError for a wrong unit.

    >>> in_own_unit("power_kw", "4200 Вт"), in_own_unit("envelope_mm", ["0,6 м", 400])
    (4.2, [600.0, 400])
    """
    if not isinstance(value, str | list | tuple) or not (quantity := quantity_of(key)):
        return value
    if not isinstance(value, str):
        return [in_own_unit(key, item) if isinstance(item, str) else item for item in value]
    read = _read(key, quantity, value)
    return read[0] if read else value


def value_notes(data: object, source: str, key: str = "") -> Iterator[Message]:
    """A note for each value that is converted, and for each life that may be in years."""
    if isinstance(data, Mapping):
        for name, value in data.items():
            yield from value_notes(value, source, f"{key}.{name}" if key else str(name))
    elif isinstance(data, list | tuple):
        for place, item in enumerate(data, 1):
            yield from value_notes(item, source, f"{key}[{place}]" if isinstance(item, Mapping) else key)
    elif quantity := quantity_of(key):
        with suppress(InputError):  # validation reports it
            if note := _note(key, quantity, data):
                yield Message("input.at_key", source=source, key=key, problem=note)


def _note(key: str, quantity: Quantity, value: object) -> Message | None:
    if isinstance(value, str):
        if read := _read(key, quantity, value):
            own = Message(f"input.in_{quantity.unit}")
            return (
                Message("input.converted", value=shown(value), number=read[0], own=own) if read[1] else None
            )
        value = parse_number(value)
    if key.endswith("life_h") and isinstance(value, int | float) and 0 < value <= MOST_YEARS:
        return Message("input.may_be_years", life=value)
    return None
