"""The criteria, and the two ways of saying how much each matters.

Both are kept as (name, figure) pairs in the user's order, so that requirements stay hashable.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Annotated

from pydantic import PlainSerializer, PlainValidator, WithJsonSchema
from pydantic.json_schema import JsonSchemaValue

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import KeyFault, Range, not_a_choice, to_items, to_word
from drivesel.inputs.requirements.scalars import shown
from drivesel.messages import Message

DEFAULT_PRIORITIES = ("volume", "efficiency", "temperature", "immersion_difference", "motor_speed")
CRITERIA = ("motor_speed", "volume", "temperature", "efficiency", "immersion_difference", "mass", "cost")

_DEGREE = Range(1, 1000, whole=True)
_WEIGHT = Range(0, 1e9)


def _figures(pairs: Iterable[tuple[object, object]], allowed: Range) -> dict[str, float]:
    figures: dict[str, float] = {}
    for written, figure in pairs:
        name = to_word(written)
        if not isinstance(name, str) or name not in CRITERIA:
            raise InputError(not_a_choice(written, CRITERIA))
        if name in figures:
            raise InputError(Message("input.repeated", value=name))
        try:
            figures[name] = allowed.check(figure)
        except InputError as error:
            raise KeyFault(name, error.message) from None
    if not figures:
        raise InputError(Message("input.empty_list"))
    return figures


def _read_degrees(value: object) -> tuple[tuple[str, int], ...]:
    if isinstance(value, Mapping):
        pairs = list(value.items())
    else:
        pairs = [(name, place) for place, name in enumerate(to_items(value), 1)]
    degrees = {name: int(degree) for name, degree in _figures(pairs, _DEGREE).items()}
    for name, degree in degrees.items():
        # Of k criteria, degree p weighs k + 1 - p, which must stay above zero.
        if degree > len(degrees):
            raise KeyFault(name, Message("input.degree", value=degree, count=len(degrees)))
    return tuple(degrees.items())


def _write_degrees(pairs: tuple[tuple[str, int], ...]) -> object:
    in_order = all(degree == place for place, (_, degree) in enumerate(pairs, 1))
    return [name for name, _ in pairs] if in_order else dict(pairs)


def _read_weights(value: object) -> tuple[tuple[str, float], ...]:
    if not isinstance(value, Mapping):
        raise InputError(Message("input.not_weights", value=shown(value)))
    weights = _figures(value.items(), _WEIGHT)
    if not any(weights.values()):
        raise InputError(Message("input.zero_weights"))
    return tuple(weights.items())


def _write_weights(pairs: tuple[tuple[str, float], ...]) -> object:
    return dict(pairs)


def _by_criterion(figure: Range) -> JsonSchemaValue:
    return {
        "type": "object",
        "propertyNames": {"enum": list(CRITERIA)},
        "additionalProperties": figure.json_schema(),
        "minProperties": 1,
    }


_NAMES = {"type": "array", "items": {"enum": list(CRITERIA)}, "minItems": 1, "uniqueItems": True}

Priorities = Annotated[
    tuple[tuple[str, int], ...],
    PlainValidator(_read_degrees),
    PlainSerializer(_write_degrees),
    WithJsonSchema({"anyOf": [{"enum": list(CRITERIA)}, _NAMES, _by_criterion(_DEGREE)]}),
]
Weights = Annotated[
    tuple[tuple[str, float], ...],
    PlainValidator(_read_weights),
    PlainSerializer(_write_weights),
    WithJsonSchema(_by_criterion(_WEIGHT)),
]
