"""Kinds of value for input models: each takes what people write and refuses the rest with a message."""

from __future__ import annotations

import math
import os
import re
from dataclasses import dataclass
from decimal import Decimal
from numbers import Integral, Real
from typing import Annotated, overload

from pydantic import BeforeValidator, GetCoreSchemaHandler, GetJsonSchemaHandler, WithJsonSchema
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from drivesel.errors import InputError
from drivesel.inputs.requirements.hints import not_a_choice as not_a_choice
from drivesel.inputs.requirements.scalars import parse_number, shown
from drivesel.messages import Message

FLAG_WORDS = dict.fromkeys(("true", "yes", "on", "да", "истина", "1"), True) | dict.fromkeys(
    ("false", "no", "off", "нет", "ложь", "0"), False
)
# An editor's YAML parser leaves 4,2 and 20 000 as text, so the JSON Schema allows such text too.
NUMBER_AS_TEXT = {"type": "string", "pattern": r"^[-+]?[0-9.][0-9 _.,]*([eE][-+]?[0-9]+)?$"}


class KeyFault(InputError):
    """Raised by a validator to blame a key inside the value that it checks."""

    def __init__(self, key: str, message: Message) -> None:
        super().__init__(message)
        self.key = key


def to_number(value: object) -> float:
    """A finite float from a number or from its text."""
    if value is None:
        raise InputError(Message("input.no_value"))
    number = parse_number(value) if isinstance(value, str) else value
    if isinstance(number, bool) or not isinstance(number, Real | Decimal):
        raise InputError(Message("input.not_number", value=shown(value)))
    try:
        if math.isfinite(number):
            return float(number)
    except (OverflowError, ValueError):
        pass
    raise InputError(Message("input.not_finite", value=shown(value)))


@dataclass(frozen=True)
class Range:
    """Annotates a float, or with ``whole`` an int, that lies between two inclusive bounds."""

    low: float
    high: float
    whole: bool = False

    def check(self, value: object) -> float:
        number = to_number(value)
        if not self.low <= number <= self.high:
            raise InputError(self._complaint(number))
        if self.whole and not number.is_integer():
            raise InputError(Message("input.not_whole", value=shown(number)))
        return int(number) if self.whole else number

    def _complaint(self, number: float) -> Message:
        low, high = (f"{bound:.12f}".rstrip("0").rstrip(".") for bound in (self.low, self.high))
        key, meant = "input.range", number
        if number <= 0 < self.low < 1:
            key = "input.not_positive"
        elif self.high == 1 and 2 <= number <= 100:
            key, meant = "input.not_share", number / 100
        elif (self.low, self.high, self.whole) == (1, 100, False) and 0 < number < 1:
            key, meant = "input.not_percent", number * 100
        return Message(key, value=shown(number), low=low, high=high, meant=shown(meant))

    def json_schema(self) -> JsonSchemaValue:
        number = {"type": "integer" if self.whole else "number", "minimum": self.low, "maximum": self.high}
        return {"anyOf": [number, dict(NUMBER_AS_TEXT)]}

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, handler(source))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return self.json_schema()


def to_items(value: object) -> list[object]:
    """The items of a list that is not empty. One value, or text such as ``mass, cost``, is a list too."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, str):
        value = [item.strip() for item in re.split("[,;]", value) if item.strip()]
    if value is None:
        raise InputError(Message("input.no_value"))
    items = list(value) if isinstance(value, list | tuple | range) else [value]
    if not items:
        raise InputError(Message("input.empty_list"))
    return items


@dataclass(frozen=True)
class WholeNumbers:
    """Annotates a tuple of distinct ints, each one of ``allowed``."""

    allowed: range

    def check(self, value: object) -> tuple[int, ...]:
        if isinstance(value, float) and re.fullmatch(r"\d+\.\d+", shown(value)):
            raise InputError(Message("input.needs_brackets", items=shown(value).split(".")))
        numbers = [to_number(item) for item in to_items(value)]
        for number in numbers:
            if number not in self.allowed:
                raise InputError(Message("input.choice", value=shown(number), choices=list(self.allowed)))
        return tuple(dict.fromkeys(map(int, numbers)))

    def __get_pydantic_core_schema__(self, source: object, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.check, handler(source))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> JsonSchemaValue:
        return one_or_many({"enum": list(self.allowed)})


def one_or_many(item: JsonSchemaValue) -> JsonSchemaValue:
    """The JSON Schema of one item or a list of them."""
    return {"anyOf": [item, {"type": "array", "items": dict(item), "minItems": 1}]}


@overload
def to_word(value: str) -> str: ...
@overload
def to_word(value: object) -> object: ...
def to_word(value: object) -> object:
    """A keyword without regard to case or outer spaces."""
    return value.strip().lower() if isinstance(value, str) else value


def to_flag(value: object) -> bool:
    """True or false, from any of their usual spellings."""
    if value is None:
        raise InputError(Message("input.no_value"))
    word = to_word(shown(value))
    if word not in FLAG_WORDS:
        raise InputError(Message("input.not_flag", value=shown(value)))
    return FLAG_WORDS[word]


def to_name(value: object) -> str:
    """A name on one line. Steel 45 is a name, although YAML reads it as a number."""
    if isinstance(value, os.PathLike):
        value = os.fspath(value)
    elif isinstance(value, Integral) and not isinstance(value, bool):
        value = shown(value)
    if value is None or (isinstance(value, str) and not value.strip()):
        raise InputError(Message("input.no_value"))
    if not isinstance(value, str):
        raise InputError(Message("input.not_name", value=shown(value)))
    if re.search("[\x00-\x1f]", value.strip()):
        raise InputError(Message("input.backslash"))
    return value.strip()


Flag = Annotated[
    bool,
    BeforeValidator(to_flag),
    WithJsonSchema({"anyOf": [{"type": "boolean"}, {"enum": [*FLAG_WORDS, 0, 1]}]}),
]
Name = Annotated[str, BeforeValidator(to_name), WithJsonSchema({"type": ["string", "integer"]})]
