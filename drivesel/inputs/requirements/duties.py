"""A table of duties: one load to a row, under headers that stand for keys of the requirements."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import cast, get_args

from pydantic import BaseModel

from drivesel.errors import InputError
from drivesel.inputs.requirements.duty_headers import (
    CUES,
    HEADERS,
    NAME_HEADERS,
    OF_DRUM,
    OF_LOAD,
    SYMBOLS,
    UNITS,
)
from drivesel.inputs.requirements.fields import Range
from drivesel.inputs.requirements.model import LOAD_FORMS, Requirements
from drivesel.inputs.requirements.open_drives import PLACES, SIZES
from drivesel.inputs.requirements.priorities import CRITERIA
from drivesel.inputs.requirements.validation import unknown_key
from drivesel.inputs.requirements.yaml_file import parse_value
from drivesel.inputs.tables import Cell, Column, units
from drivesel.inputs.tables.headers import Heading, split_unit, words
from drivesel.inputs.tables.reader import Row, Sheet, read_table
from drivesel.messages import Message

NAME = "name"
# No motor list may hold a larger motor, so a greater figure is most likely in watts.
MAX_POWER_KW = 1000
LIFE, MOST_YEARS = "service.life_h", 50
_NO_VALUE = ("-", "–", "—")
_AT_SHAFT = ("power_kw", "torque_nm", "speed_rpm")
_OF_PULL = ("linear_speed_m_s", "drum_diameter_mm", "sprocket_teeth", "chain_pitch_mm", "reeving")
_LOAD_KEYS = {f"output.{key}" for form in LOAD_FORMS for key in form}
# "Length", "Count" and "Kind" head many a column that is about the machine, and not about its belt.
_DOTTED_ONLY = {"kind", *(size for sizes in SIZES.values() for size in sizes)}
_MASS, _REEVING = "output.mass_kg", "output.reeving"
_OF_LIFE = re.compile(r"срок|ресурс|долговечн|life|^[lt]\w{0,2}\b", re.IGNORECASE)


def _parts(annotation: object) -> Iterator[object]:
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
    ending = next((ending for ending in UNITS if last.endswith(ending)), "")
    names = "|".join(filter(None, (last, last.removesuffix(ending), HEADERS.get(key))))
    # A plain "catalog" is that of the motors.
    if key == "gearboxes.catalog" or (last in _DOTTED_ONLY and key.startswith(tuple(PLACES.values()))):
        names = ""
    column = Column(key, "text", required=False, blank=True, names=(names,))
    if bounds is None:
        return column
    cue, unless = CUES.get(key, ("", ""))
    return replace(
        column,
        kind="integer" if bounds.whole else "number",
        low=bounds.low,
        high=MAX_POWER_KW if key == "output.power_kw" else bounds.high,
        names=(names, SYMBOLS[key]) if key in SYMBOLS else (names,),
        units={"%": 0.01} if bounds.high == 1 else UNITS.get(ending, {}),
        qualifiers=OF_DRUM if last in _AT_SHAFT else OF_LOAD if key.startswith("output.") else "",
        cue=cue,
        unless=unless,
        thousands=ending == "_h",
    )


@cache
def duty_columns() -> tuple[Column, ...]:
    # Weights go by their dotted keys alone: "mass" and "cost" head many a column that is no weight.
    by_criterion = [f"{section}.{name}" for section in ("priorities", "weights") for name in CRITERIA]
    return (
        Column(NAME, "text", required=False, blank=True, names=NAME_HEADERS, qualifiers="конвейера привода"),
        *(_column(key, bounds) for key, bounds in requirement_keys().items()),
        *(Column(key, required=False, blank=True) for key in by_criterion),
    )


def read_duties(path: Path, max_rows: int) -> Sheet:
    """The rows of a duty list, with values by dotted key. A bad row has ``problems``, and stops no other."""
    sheet = read_table(path, duty_columns(), max_rows)
    if not stated_keys(sheet):
        raise InputError(Message("sweep.no_key_column", source=sheet.source, row=sheet.header_row))
    if len({frozenset(stated_keys(part)) for part in sheet.parts}) > 1:
        sheets = [part.worksheet for part in sheet.parts]
        raise InputError(Message("tables.unlike_sheets", source=sheet.source, sheets=sheets))
    sheet = _without(sheet, _guessed_needlessly(sheet))
    sheet = _without(sheet, _descriptive(sheet))
    notes = list(sheet.notes)
    for part in sheet.parts or (sheet,):
        unused = [heading for heading in part.headings if heading.text and not heading.column]
        for heading in unused:
            _refuse_misspelt_key(heading, part)
        labels = [heading.label for heading in unused]
        for label in (heading.label for heading in unused if _is_life_in_years(heading.text)):
            notes = [note for note in notes if note.values.get("column") != label]
            if not part.heading(LIFE):
                notes.append(Message("tables.years_unused", source=part.source, column=label))
        notes += [Message("sweep.unused_columns", source=part.source, columns=labels)] if unused else []
    return replace(sheet, rows=tuple(_duty(row, sheet) for row in sheet.rows), notes=tuple(notes))


def _is_life_in_years(header: str) -> bool:
    in_years = any(words(unit)[0] in words(header) for unit in units.YEARS)
    return in_years and _OF_LIFE.search(header) is not None


def _guessed_needlessly(sheet: Sheet) -> set[str]:
    """Where the headers that are known by name state a whole load, no other header adds to it."""
    load = {h.column.name: h.by_cue for h in sheet.headings if h.column and h.column.name in _LOAD_KEYS}
    named = {key.removeprefix("output.") for key, by_cue in load.items() if not by_cue}
    is_whole = any(set(form) <= named for form in LOAD_FORMS)
    return {key for key, by_cue in load.items() if by_cue and is_whole and key != _REEVING}


def _descriptive(sheet: Sheet) -> set[str]:
    """The columns that only describe the machine.

    Such is a mass beside a power, a torque or a force, and a bare "Mass" with no speed of lifting.
    With a shaft's speed and nothing that pulls, so are a belt's speed and a drum's size, unless
    some row has no shaft's speed and needs them.
    """
    keys, rows = set(stated_keys(sheet)), [row.values.keys() for row in sheet.rows]
    efforts = {"output.power_kw", "output.torque_nm", "output.force_kn"}
    header = mass.text.lower() if (mass := sheet.heading(_MASS)) else ""
    is_bare = split_unit(header)[0] == "mass" and (header != "mass_kg" or "output.speed_rpm" in keys)
    is_lifted = any(_MASS in row and not row & efforts for row in rows)
    is_lifted &= not is_bare or "output.linear_speed_m_s" in keys
    is_lifted |= header == _MASS
    idle = set() if is_lifted else {_MASS}
    if "output.speed_rpm" in keys and "output.force_kn" not in keys and not is_lifted:
        by_belt = {"output.torque_nm", "output.linear_speed_m_s"}
        if not any(by_belt <= row and "output.speed_rpm" not in row for row in rows):
            idle |= {f"output.{key}" for key in _OF_PULL}
    return idle & keys


def stated_keys(sheet: Sheet) -> list[str]:
    """The keys that a duty list has columns for."""
    return [h.column.name for h in sheet.headings if h.column and h.column.name != NAME]


def _without(sheet: Sheet, keys: set[str]) -> Sheet:
    """The sheet with the columns of these keys unused."""
    if not keys:
        return sheet

    def of_others(messages: tuple[Message, ...]) -> tuple[Message, ...]:
        return tuple(message for message in messages if message.values.get("name") not in keys)

    rows = (
        Row(
            row.number,
            {k: value for k, value in row.values.items() if k not in keys},
            of_others(row.problems),
        )
        for row in sheet.rows
    )
    headings = (replace(h, column=None) if h.column and h.column.name in keys else h for h in sheet.headings)
    parts = tuple(_without(part, keys) for part in sheet.parts)
    return replace(
        sheet, headings=tuple(headings), rows=tuple(rows), notes=of_others(sheet.notes), parts=parts
    )


def _refuse_misspelt_key(heading: Heading, sheet: Sheet) -> None:
    """A header such as ``service.lif_h`` was surely meant as a key."""
    path = tuple(heading.text.lower().split("."))
    is_dotted = path[0] in Requirements.model_fields and len(path) > 1 and path[1].isidentifier()
    if is_dotted and (problem := unknown_key(Requirements, path)):
        place = {"source": sheet.source, "row": sheet.header_row, "column": heading.label}
        raise InputError(Message("tables.at_cell", **place, problem=problem))


def _duty(row: Row, sheet: Sheet) -> Row:
    """The row with its lists and mappings parsed."""
    values: dict[str, Cell] = {}
    problems = list(row.problems)
    for key, value in row.values.items():
        if key == NAME or not isinstance(value, str):
            values[key] = value
        elif value.startswith(("[", "{")):
            try:
                # The requirements' model checks what it holds.
                values[key] = cast(Cell, parse_value(value, key))
            except InputError as error:
                problems.append(sheet.locate(row.number, key, error.message.values["problem"]))
        elif value not in _NO_VALUE:
            values[key] = value
    life = sheet.part_of(row.number).heading(LIFE) if float(values.get(LIFE, "inf")) <= MOST_YEARS else None
    if life and words(life.text)[-1:] not in map(words, units.HOURS):
        problems.append(sheet.locate(row.number, LIFE, Message("tables.life_in_years", life=values[LIFE])))
    if not problems and not values.keys() - {NAME}:
        problems.append(Message("tables.no_duty", source=sheet.source, place=sheet.place(row.number)))
    return Row(row.number, values, tuple(problems))
