"""What the sections of a requirements file share: their base, and the ranges of common quantities.

The ranges are far wider than practice. They catch slips of unit, and keep the formulas clear of overflow.
"""

from __future__ import annotations

from typing import Annotated, Any, ClassVar

from pydantic import (
    ConfigDict,
    Field,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)

from drivesel.inputs.requirements.fields import (
    Range,
)
from drivesel.inputs.requirements.validation import Model

Power = Annotated[float, Range(1e-6, 1e5)]
Speed = Annotated[float, Range(1e-4, 1e5)]
Length = Annotated[float, Range(1, 1e6)]
Mass = Annotated[float, Range(0.001, 1e7)]
Share = Annotated[float, Range(0, 1)]
Efficiency = Annotated[float, Range(0.1, 1)]
PeakFactor = Annotated[float, Range(1, 100)]
ContactStress = Annotated[float, Range(10, 1e4)]
BendingStress = Annotated[float, Range(1, 1e4)]


def key(default: object, description: str) -> Any:
    """A key with its default."""
    return Field(default=default, description=description)


class Section(Model):
    """A section that may be left empty, which YAML reads as null."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "null"]})

    # Keys whose absence means something else than their default, or that another key stands in for.
    omitted_unless_stated: ClassVar[tuple[str, ...]] = ()

    @model_serializer(mode="wrap")
    def _without_unstated(self, handler: SerializerFunctionWrapHandler) -> object:
        """So that a dump loads back with the same meaning."""
        unstated = set(self.omitted_unless_stated) - self.model_fields_set
        return {name: value for name, value in handler(self).items() if name not in unstated}

    @model_validator(mode="before")
    @classmethod
    def _empty_means_defaults(cls, data: object) -> object:
        return {} if data is None else data
