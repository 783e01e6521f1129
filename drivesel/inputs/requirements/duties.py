"""A table of duties: one load to a row, under headers that stand for keys of the requirements."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, get_args

from pydantic import BaseModel

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import Range
from drivesel.inputs.requirements.model import Requirements
from drivesel.inputs.requirements.priorities import CRITERIA
from drivesel.inputs.requirements.validation import unknown_key
from drivesel.inputs.requirements.yaml_file import parse_value
from drivesel.inputs.tables import Column, units
from drivesel.inputs.tables.headers import Heading, words
from drivesel.inputs.tables.reader import Row, Sheet, read_table
from drivesel.messages import Message

NAME = "name"
# No motor list may hold a larger motor, so a greater figure is most likely in watts.
MAX_POWER_KW = 1000
LIFE, MOST_YEARS = "service.life_h", 50
_NO_VALUE = ("-", "–", "—")
# By the end of a key.
_UNITS = {
    "_m_s": units.METRES_PER_SECOND,
    "_kw": units.KILOWATTS,
    "_rpm": units.RPM,
    "_nm": units.NEWTON_METRES,
    "_kn": units.KILONEWTONS,
    "_mm": units.MILLIMETRES,
    "_kg": units.KILOGRAMS,
    "_mpa": units.MEGAPASCALS,
    "_pct": units.PERCENT,
    "_h": units.HOURS,
    "_c": units.CELSIUS,
}
_NAME_HEADERS = (
    "название|наименование|имя",
    "duty|conveyor|machine|equipment|конвейер|механизм|машина|оборудование",
    "tag|position|позиция|поз|обозначение",
)
_HEADERS = {
    "output.power_kw": "мощность",
    "output.torque_nm": "момент|крутящий момент|вращающий момент",
    "output.speed_rpm": "rpm|частота вращения|скорость вращения|скорость|обороты|число оборотов",
    "output.force_kn": "pull|усилие|тяговое усилие|тяговая сила|окружная сила",
    "output.linear_speed_m_s": "belt speed|chain speed|скорость|скорость ленты|скорость цепи",
    "output.drum_diameter_mm": "диаметр барабана",
    "output.sprocket_teeth": "число зубьев звёздочки",
    "output.chain_pitch_mm": "шаг цепи",
    "output.speed_tolerance_pct": "допуск скорости|допускаемое отклонение скорости",
    "schemes": "scheme|схема|схемы",
    "priorities": "приоритеты",
    "service.life_h": "service life|ресурс|срок службы",
    "service.load_regime": "режим нагружения|режим нагрузки",
    "service.application_factor": "коэффициент внешней нагрузки",
    "service.peak_factor": "коэффициент перегрузки",
    "service.reversing": "реверс|реверсивность",
    "service.duty_cycle_pct": "пв|продолжительность включения",
    "service.ambient_c": "ambient temperature|температура воздуха|температура окружающей среды",
    "motors.catalog": "каталог|каталог двигателей",
    "motors.poles": "число полюсов",
    "cooling.fan": "вентилятор",
}
# These count only if no header has a name above. A symbol needs its unit: "N" alone numbers the rows.
_SYMBOLS = {
    "output.power_kw": "kW|кВт|P kW|P кВт|N кВт",
    "output.torque_nm": "T Nm|T N·m|T Н·м|T Нм|M Н·м|M Нм",
    "output.speed_rpm": "об/мин|n rpm|n об/мин|n мин-1",
    "output.force_kn": "F kN|F кН|Ft кН",
    "output.linear_speed_m_s": "speed|v m/s|v м/с",
    "output.drum_diameter_mm": "D mm|D мм",
}
_OF_LOAD = (
    "output shaft required load на валу вала выходе выходном выходного требуемая требуемый нагрузки привода"
)
_OF_DRUM = f"{_OF_LOAD} drum pulley барабана барабане звёздочки звёздочке приводного приводном"
_AT_SHAFT = ("power_kw", "torque_nm", "speed_rpm")
_OF_PULL = ("linear_speed_m_s", "drum_diameter_mm", "sprocket_teeth", "chain_pitch_mm")


def _parts(annotation: Any) -> Iterator[Any]:
    """A type, and what its unions and annotations hold. The items of a tuple are not looked into."""
    yield annotation
    if getattr(annotation, "__origin__", None) is not tuple:
        for argument in get_args(annotation):
            yield from _parts(argument)


def _leaves(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, Range | None]]:
    for name, field in model.model_fields.items():
        parts = [*field.metadata, *_parts(field.annotation)]
        section = next((p for p in parts if isinstance(p, type) and issubclass(p, BaseModel)), None)
        if section is None:
            yield prefix + name, next((part for part in parts if isinstance(part, Range)), None)
        elif name != "design":
            yield from _leaves(section, f"{prefix}{name}.")


@cache
def requirement_keys() -> dict[str, Range | None]:
    """Every dotted key that takes a value, in the order of the file, with its range if it is a number.

    >>> requirement_keys()["service.duty_cycle_pct"], requirement_keys()["motors.poles"]
    (Range(low=1, high=100, whole=False), None)
    """
    return dict(_leaves(Requirements))


def _column(key: str, bounds: Range | None) -> Column:
    last = key.rpartition(".")[2]
    ending = next((ending for ending in _UNITS if last.endswith(ending)), "")
    names = "|".join(filter(None, (last, last.removesuffix(ending), _HEADERS.get(key))))
    column = Column(key, "text", required=False, blank=True, names=(names,))
    if bounds is None:
        return column
    return replace(
        column,
        kind="integer" if bounds.whole else "number",
        low=bounds.low,
        high=MAX_POWER_KW if key == "output.power_kw" else bounds.high,
        names=(names, _SYMBOLS[key]) if key in _SYMBOLS else (names,),
        units={"%": 0.01} if bounds.high == 1 else _UNITS.get(ending, {}),
        qualifiers=_OF_DRUM if last in _AT_SHAFT else _OF_LOAD if key.startswith("output.") else "",
    )


@cache
def duty_columns() -> tuple[Column, ...]:
    # Weights go by their dotted keys alone: "mass" and "cost" head many a column that is no weight.
    by_criterion = [f"{section}.{name}" for section in ("priorities", "weights") for name in CRITERIA]
    return (
        Column(NAME, "text", required=False, blank=True, names=_NAME_HEADERS, qualifiers="конвейера привода"),
        *(_column(key, bounds) for key, bounds in requirement_keys().items()),
        *(Column(key, required=False, blank=True) for key in by_criterion),
    )


def read_duties(path: Path, max_rows: int) -> Sheet:
    """The rows of a duty list, with values by dotted key. A bad row has ``problems``, and stops no other."""
    sheet = read_table(path, duty_columns(), max_rows)
    keys = set(stated_keys(sheet))
    if not keys:
        raise InputError(Message("sweep.no_key_column", source=sheet.source, row=sheet.header_row))
    if "output.force_kn" not in keys and "output.speed_rpm" in keys:
        sheet = _without(sheet, {f"output.{key}" for key in _OF_PULL} & keys)
    unused = [heading for heading in sheet.headings if heading.text and not heading.column]
    for heading in unused:
        _refuse_misspelt_key(heading, sheet)
    labels = [heading.label for heading in unused]
    notes = [Message("sweep.unused_columns", source=sheet.source, columns=labels)] if unused else []
    return replace(sheet, rows=tuple(_duty(row, sheet) for row in sheet.rows), notes=(*sheet.notes, *notes))


def stated_keys(sheet: Sheet) -> list[str]:
    """The keys that a duty list has columns for."""
    return [h.column.name for h in sheet.headings if h.column and h.column.name != NAME]


def _without(sheet: Sheet, keys: set[str]) -> Sheet:
    """With a shaft's speed and no force, a belt's speed or a drum's size only describes the machine."""
    if not keys:
        return sheet
    dropped = [h for h in sheet.headings if h.column and h.column.name in keys]
    labels = [heading.label for heading in dropped]
    rows = (
        Row(
            row.number,
            {key: value for key, value in row.values.items() if key not in keys},
            tuple(problem for problem in row.problems if problem.values.get("column") not in labels),
        )
        for row in sheet.rows
    )
    headings = (Heading(h.position, h.text) if h in dropped else h for h in sheet.headings)
    return replace(sheet, headings=tuple(headings), rows=tuple(rows))


def _refuse_misspelt_key(heading: Heading, sheet: Sheet) -> None:
    """A header such as ``service.lif_h`` was surely meant as a key."""
    path = tuple(heading.text.lower().split("."))
    is_dotted = path[0] in Requirements.model_fields and len(path) > 1 and path[1].isidentifier()
    if is_dotted and (problem := unknown_key(Requirements, path)):
        place = {"source": sheet.source, "row": sheet.header_row, "column": heading.label}
        raise InputError(Message("tables.at_cell", **place, problem=problem))


def _duty(row: Row, sheet: Sheet) -> Row:
    """The row with its lists and mappings parsed."""
    values: dict[str, Any] = {}
    problems = list(row.problems)
    for key, value in row.values.items():
        if key == NAME or not isinstance(value, str):
            values[key] = value
        elif value.startswith(("[", "{")):
            try:
                values[key] = parse_value(value, key)
            except InputError as error:
                problems.append(sheet.locate(row.number, key, error.message.values["problem"]))
        elif value not in _NO_VALUE:
            values[key] = value
    life = sheet.heading(LIFE) if values.get(LIFE, MOST_YEARS + 1) <= MOST_YEARS else None
    if life and words(life.text)[-1:] not in map(words, units.HOURS):
        problems.append(sheet.locate(row.number, LIFE, Message("tables.life_in_years", life=values[LIFE])))
    if not problems and not values.keys() - {NAME}:
        problems.append(Message("sweep.no_duty", source=sheet.source, row=row.number))
    return Row(row.number, values, tuple(problems))
