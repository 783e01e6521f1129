"""``before_gearbox`` and ``after_gearbox``: a V-belt or a chain to size, or a bare ratio and efficiency."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Annotated, Final, Literal, Self

from pydantic import (
    BeforeValidator,
    Field,
    SerializerFunctionWrapHandler,
    WithJsonSchema,
    model_serializer,
    model_validator,
)

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import KeyFault, Name, Range, not_a_choice, to_number, to_word
from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.requirements.validation import Model
from drivesel.messages import Message

BELT: Final = "v-belt"
CHAIN: Final = "chain"
SECTIONS = ("Z", "A", "B", "C", "D")
EFFICIENCIES = {BELT: 0.95, CHAIN: 0.92}  # assumed: the course books give 0.93…0.96 and 0.90…0.94
RATIO_LIMITS = (1.0, 6.0)
SEARCHED_RATIOS = (1.25, 5.0)  # assumed: the range of a ratio that is left unset
SIZES = {
    BELT: ("section", "count", "d1_mm", "d2_mm", "length_mm", "centre_distance_mm"),
    CHAIN: ("designation", "pitch_mm", "z1", "z2", "links", "centre_distance_mm"),
}
WHEELS = {BELT: ("d1_mm", "d2_mm"), CHAIN: ("z1", "z2")}
PLACES = {BELT: "before_gearbox", CHAIN: "after_gearbox"}

_ANY_RATIO = Range(0.01, 1000)
_SPAN = re.compile(r"\s*(\d[\d.,]*?)\s*(?:\.{2,3}|[…–—-])\s*(\d[\d.,]*)\s*")
# Cyrillic letters that can mean only one section. В is the old name of C, and looks like B.
_CYRILLIC_SECTIONS = {"О": "Z", "А": "A", "Б": "B", "С": "C", "Г": "D"}


def _ratio(value: object) -> float | tuple[float, float] | None:
    """A number, or a range as a list or as text such as ``2..4``, which a table's cell can hold."""
    if isinstance(value, str) and (span := _SPAN.fullmatch(value)):
        value = span.groups()
    if not isinstance(value, list | tuple):
        return None if value is None else to_number(value)
    if len(value) != 2:
        raise InputError(Message("input.not_ratio_range", value=shown(value)))
    low, high = map(to_number, value)
    if low > high:
        raise InputError(Message("input.ratio_upside_down", low=shown(high), high=shown(low)))
    return low if low == high else (low, high)


def _section(value: object) -> str:
    letter = shown(value).strip().upper()
    if letter == "В":
        raise InputError(Message("input.section_in_doubt"))
    if (letter := _CYRILLIC_SECTIONS.get(letter, letter)) not in SECTIONS:
        raise InputError(not_a_choice(value, SECTIONS))
    return letter


_RATIO_RANGE_SCHEMA = {
    "type": "array",
    "items": Range(*RATIO_LIMITS).json_schema(),
    "minItems": 2,
    "maxItems": 2,
}
Ratio = Annotated[
    float | tuple[float, float] | None,
    BeforeValidator(_ratio),
    WithJsonSchema(
        {
            "anyOf": [
                *_ANY_RATIO.json_schema()["anyOf"],
                _RATIO_RANGE_SCHEMA,
                {"type": "string", "pattern": f"^{_SPAN.pattern}$"},
                {"type": "null"},
            ]
        }
    ),
]
Section = Annotated[
    str, BeforeValidator(_section), WithJsonSchema({"enum": [*SECTIONS, *_CYRILLIC_SECTIONS]})
]
Pulley = Annotated[float, Range(20, 5000)]
Teeth = Annotated[int, Range(7, 300, whole=True)]


class Transmission(Model):
    """A belt or a chain outside the gearbox. With a kind it is sized; sizes that are stated are kept."""

    kind: Annotated[Literal["v-belt", "chain"] | None, BeforeValidator(to_word)] = Field(
        default=None, description="v-belt before the gearbox, chain after it. Unset: nothing is sized."
    )
    ratio: Ratio = Field(
        default=None, description="Input speed over output speed. With a kind: also a range, or unset."
    )
    efficiency: Annotated[float, Range(0.1, 1)] = Field(
        default=EFFICIENCIES[BELT], description="Efficiency, as a fraction. For kind chain, 0.92 if unset."
    )
    section: Section | None = Field(default=None, description="The belt's section: Z, A, B, C or D.")
    count: Annotated[int, Range(1, 20, whole=True)] | None = Field(
        default=None, description="Belts in the set."
    )
    d1_mm: Pulley | None = Field(default=None, description="Pitch diameter of the motor's pulley, mm.")
    d2_mm: Pulley | None = Field(default=None, description="Pitch diameter of the gearbox's pulley, mm.")
    length_mm: Annotated[float, Range(100, 30000)] | None = Field(
        default=None, description="Pitch length of the belt, mm."
    )
    designation: Name | None = Field(default=None, description="The chain, such as PR-25.4-60 or 16B-1.")
    pitch_mm: Annotated[float, Range(4, 200)] | None = Field(
        default=None, description="The chain's pitch, mm."
    )
    z1: Teeth | None = Field(default=None, description="Teeth of the gearbox's sprocket.")
    z2: Teeth | None = Field(default=None, description="Teeth of the driven sprocket.")
    links: Annotated[int, Range(10, 2000, whole=True)] | None = Field(
        default=None, description="Links of the chain."
    )
    centre_distance_mm: Annotated[float, Range(30, 20000)] | None = Field(
        default=None, description="Between the shafts, mm. It chooses the nearest length or number of links."
    )

    @model_validator(mode="before")
    @classmethod
    def _efficiency_of_a_chain(cls, data: object) -> object:
        if isinstance(data, Mapping) and to_word(data.get("kind")) == CHAIN:
            return {"efficiency": EFFICIENCIES[CHAIN], **data}
        return data

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for kind, sizes in SIZES.items():
            for key in sizes:
                if getattr(self, key) is not None and key not in SIZES.get(self.kind or "", ()):
                    if self.kind is None:
                        raise KeyFault(key, Message("input.size_without_kind"))
                    choices = list(SIZES[self.kind])
                    raise KeyFault(key, Message("input.size_of_other_kind", kind=kind, choices=choices))
        if self.kind is None:
            self._check_bare_ratio()
            return self
        low, high = RATIO_LIMITS
        if not low <= self.ratios[0] <= self.ratios[1] <= high:
            stated = shown(list(self.ratio) if isinstance(self.ratio, tuple) else self.ratio)
            raise KeyFault("ratio", Message("input.ratio_beyond_kind", value=stated, low=low, high=high))
        small, large = WHEELS[self.kind]
        if self.has_wheels and getattr(self, small) > getattr(self, large):
            raise KeyFault(small, Message("input.wheels_swapped", small=small, large=large))
        return self

    def _check_bare_ratio(self) -> None:
        if isinstance(self.ratio, tuple):
            raise KeyFault("ratio", Message("input.range_without_kind"))
        if self.ratio is None:
            empty = "ratio" in self.model_fields_set
            raise KeyFault("ratio", Message("input.no_value" if empty else "input.ratio_or_kind"))
        try:
            _ANY_RATIO.check(self.ratio)
        except InputError as error:
            raise KeyFault("ratio", error.message) from None

    @model_serializer(mode="wrap")
    def _without_unset_keys(self, handler: SerializerFunctionWrapHandler) -> dict[str, object]:
        return {key: value for key, value in handler(self).items() if value is not None}

    @property
    def ratios(self) -> tuple[float, float]:
        """The least and the greatest ratio; they are equal where a number is stated."""
        if self.ratio is None:
            return SEARCHED_RATIOS
        return self.ratio if isinstance(self.ratio, tuple) else (self.ratio, self.ratio)

    @property
    def is_free(self) -> bool:
        """Whether the ratio is left to be chosen."""
        return self.ratios[0] < self.ratios[1] and not self.has_wheels

    @property
    def has_wheels(self) -> bool:
        """Whether both pulleys or both sprockets are stated, which fixes the ratio."""
        return self.kind is not None and all(getattr(self, key) is not None for key in WHEELS[self.kind])


def _refuse(kind: str) -> BeforeValidator:
    """The place is checked first: to mend another key of a misplaced kind would be wasted work."""

    def check(value: object) -> object:
        stated = value.get("kind") if isinstance(value, Mapping) else getattr(value, "kind", None)
        if to_word(stated) == kind:
            raise KeyFault("kind", Message("input.kind_misplaced", kind=kind, place=PLACES[kind]))
        return value

    return BeforeValidator(check)


BeforeGearbox = Annotated[Transmission, _refuse(CHAIN)]
AfterGearbox = Annotated[Transmission, _refuse(BELT)]
