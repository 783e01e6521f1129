"""The base of input models, and the turning of pydantic's errors into one message."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, NamedTuple, TypeVar, get_args

from pydantic import (
    BaseModel,
    ConfigDict,
    GetJsonSchemaHandler,
    ValidationError,
    ValidationInfo,
    field_validator,
    model_validator,
)
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, ErrorDetails

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import Flag, KeyFault, Name, Range, to_number
from drivesel.inputs.requirements.hints import closest_key, not_a_choice
from drivesel.inputs.requirements.quantities import WITH_UNIT, in_own_unit, quantity_of
from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.tables.names import ALIKE
from drivesel.messages import Message

__all__ = [
    "Count",
    "Fault",
    "Flag",
    "KeyFault",
    "Model",
    "Name",
    "Number",
    "Positive",
    "Range",
    "at_key",
    "faults",
    "not_a_choice",
    "unknown_key",
    "validate",
]

# Wide enough for any drive, and narrow enough that no product of powers of them overflows a float.
Number = Annotated[float, Range(-1e9, 1e9)]
Positive = Annotated[float, Range(1e-6, 1e9)]
Count = Annotated[int, Range(1, 1_000_000, whole=True)]

_BOUNDS = {"greater_than": ">", "greater_than_equal": "≥", "less_than": "<", "less_than_equal": "≤"}
# By the first word of pydantic's error type, as in "int_parsing" and "int_type".
_WRONG_KIND = {
    "bool": "input.not_flag",
    "dict": "input.not_mapping",
    "finite": "input.not_finite",
    "float": "input.not_number",
    "int": "input.not_whole",
    "list": "input.not_list",
    "mapping": "input.not_mapping",
    "model": "input.not_mapping",
    "string": "input.not_name",
    "tuple": "input.not_list",
}
# A key of the same section that is this alike beats the very same name in another section.
_VERY_ALIKE = 0.8
# Drawings state the angle of the basic rack, so a toothed stage may too, although it has no choice.
_RACK_ANGLE_KEY = re.compile(r"((normal_)?(pressure|profile)_angle|alpha(_n)?)(_deg)?")
_RACK_ANGLE_DEG = 20


class Model(BaseModel):
    """An immutable, hashable input with no unknown keys. It is compiled on first use, not on import.

    A key whose name ends in a unit takes a number with any unit of that kind.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @field_validator("*", mode="before")
    @classmethod
    def _without_unit(cls, value: object, info: ValidationInfo) -> object:
        return in_own_unit(info.field_name or "", value)

    @model_validator(mode="before")
    @classmethod
    def _without_rack_angle(cls, data: object) -> object:
        if "module_mm" not in cls.model_fields or not isinstance(data, Mapping):
            return data
        stated = [key for key in data if key not in cls.model_fields and _RACK_ANGLE_KEY.fullmatch(str(key))]
        for key in stated:
            try:
                angle_deg = to_number(in_own_unit("pressure_angle_deg", data[key]))
            except InputError as error:
                raise KeyFault(key, error.message) from None
            if angle_deg != _RACK_ANGLE_DEG:
                raise KeyFault(key, Message("input.rack_angle", value=angle_deg, only=_RACK_ANGLE_DEG))
        return {key: value for key, value in data.items() if key not in stated}

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        schema = handler(core)
        keys = handler.resolve_ref_schema(schema).get("properties", {})
        with_unit = {"type": "string", "pattern": WITH_UNIT}
        for key, allowed in keys.items():
            if quantity_of(key) and with_unit not in allowed.get("anyOf", [with_unit]):
                allowed["anyOf"].append(dict(with_unit))
        if "module_mm" in keys:
            keys.setdefault("pressure_angle_deg", {"const": _RACK_ANGLE_DEG})
        return schema


SomeModel = TypeVar("SomeModel", bound=BaseModel)


class Fault(NamedTuple):
    """What is wrong, and at which dotted key. The items of a list count from 1: ``stages[1].z1``."""

    key: str
    problem: Message


def at_key(source: str, key: str, problem: Message) -> InputError:
    """The error that names the file, the key and the problem."""
    if not key:
        return InputError(Message("input.at_source", source=source, problem=problem))
    return InputError(Message("input.at_key", source=source, key=key, problem=problem))


def validate(model: type[SomeModel], data: object, source: str, prefix: str = "") -> SomeModel:
    """``data`` as a ``model``, or an InputError about its first fault. ``prefix`` is its key in the file."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise at_key(source, *_faults(error, model, data, prefix.rstrip("."))[0]) from None


def faults(model: type[BaseModel], data: object) -> list[Fault]:
    """Everything that is wrong with ``data``, in the order in which ``validate`` would report it."""
    try:
        model.model_validate(data)
    except ValidationError as error:
        return _faults(error, model, data, "")
    return []


def unknown_key(model: type[BaseModel], path: tuple[str, ...], prefix: str = "") -> Message | None:
    """The complaint about a key that ``model`` lacks, with the nearest right one; None if it has the key."""
    known = sorted(_paths(model), key=len)
    if path in known:
        return None
    *section, name = path
    if re.match(r"\w+:\S", name):
        return Message("input.glued_colon", value=shown(name))
    if _RACK_ANGLE_KEY.fullmatch(name):
        return Message("input.rack_angle_elsewhere", only=_RACK_ANGLE_DEG)
    siblings = [other[-1] for other in known if list(other[:-1]) == section]
    elsewhere = {other[-1]: other for other in reversed(known)}
    guess = closest_key(name, siblings, _VERY_ALIKE)
    if not guess and name not in elsewhere:
        guess = closest_key(name, siblings, ALIKE)
    if guess:
        return Message("input.unknown_near", guess=guess)
    if guess := closest_key(name.rpartition(".")[2], elsewhere, _VERY_ALIKE):
        return Message("input.unknown_elsewhere", guess=_join(prefix, ".".join(elsewhere[guess])))
    return Message("input.unknown", choices=siblings or list(model.model_fields))


def _paths(annotation: object, within: tuple[object, ...] = ()) -> Iterator[tuple[str, ...]]:
    """The path of every key below a type."""
    if arguments := get_args(annotation):
        for argument in arguments:
            yield from _paths(argument, within)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel) and annotation not in within:
        for attribute, field in annotation.model_fields.items():
            name = field.alias or attribute
            yield (name,)
            yield from ((name, *path) for path in _paths(field.annotation, (*within, annotation)))


def _join(prefix: str, key: str) -> str:
    return prefix + ("." if prefix and key and not key.startswith("[") else "") + key


def _faults(error: ValidationError, model: type[BaseModel], data: object, prefix: str) -> list[Fault]:
    # A misspelt key comes first: it is the cause of the missing one.
    details = sorted(error.errors(include_url=False), key=lambda detail: detail["type"] != "extra_forbidden")
    return [_fault(detail, model, data, prefix) for detail in details[:20]]


def _fault(detail: ErrorDetails, model: type[BaseModel], data: object, prefix: str) -> Fault:
    path = _path_in(data, detail["loc"], keep_last=detail["type"] in ("missing", "extra_forbidden"))
    key = prefix
    for step in path:
        key = _join(key, f"[{step + 1}]" if isinstance(step, int) else shown(step))
    cause = detail.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        return Fault(_join(key, cause.key) if isinstance(cause, KeyFault) else key, cause.message)
    if detail["type"] in ("extra_forbidden", "invalid_key"):
        names = tuple(step for step in path if isinstance(step, str))
        if names and (problem := unknown_key(model, names, prefix)):
            return Fault(key, problem)
    return Fault(key, _problem(detail))


def _path_in(data: object, location: tuple[int | str, ...], *, keep_last: bool) -> list[int | str]:
    """The steps of pydantic's location that the user wrote: it adds others for the members of a union."""
    path: list[int | str] = []
    for place, step in enumerate(location, 1):
        if isinstance(data, Mapping) and step in data:
            path.append(str(step))
            data = data[step]
        elif isinstance(data, list | tuple) and isinstance(step, int) and step < len(data):
            path.append(step)
            data = data[step]
        elif keep_last and place == len(location):
            path.append(step)
    return path


def _problem(detail: ErrorDetails) -> Message:
    kind, context, value = detail["type"], detail.get("ctx", {}), shown(detail["input"])
    if kind == "missing":
        return Message("input.missing")
    if detail["input"] is None:
        return Message("input.no_value")
    if kind in ("literal_error", "enum"):
        return not_a_choice(value, [word.strip("'") for word in re.split(", | or ", context["expected"])])
    if kind in _BOUNDS:
        return Message("input.bound", value=value, sign=_BOUNDS[kind], bound=shown(*context.values()))
    if kind == "too_short":
        return Message("input.too_short", limit=context["min_length"])
    if kind == "too_long":
        return Message("input.too_long", limit=context["max_length"])
    if key := _WRONG_KIND.get(kind.partition("_")[0]):
        return Message(key, value=value)
    return Message("input.invalid", value=value, reason=str(context.get("error", detail["msg"])))
