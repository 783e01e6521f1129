"""One given drive, as a design file states it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import (
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    SerializerFunctionWrapHandler,
    Tag,
    model_serializer,
    model_validator,
)

from drivesel.inputs.requirements.fields import (
    KeyFault,
    Name,
    Range,
    to_items,
)
from drivesel.inputs.requirements.sections import (
    Mass,
    PeakFactor,
    Power,
    Section,
    Speed,
    key,
)
from drivesel.inputs.requirements.validation import Model
from drivesel.messages import Message
from drivesel.table import ColumnDict


class DesignMotor(Model):
    """A motor that is in no catalog."""

    power_kw: Power = Field(description="Rated power, kW.")
    speed_rpm: Speed = Field(description="Rated speed, rpm.")
    designation: Name | None = key(None, "Its name in the results.")
    peak_factor: PeakFactor | None = key(None, "Tmax/Tnom.")
    mass_kg: Mass | None = key(None, "Mass, kg.")


def _motor_form(value: object) -> str:
    return "stated" if isinstance(value, Mapping | DesignMotor) else "named"


class DesignShaft(Section):
    """What is left out follows by rule."""

    bearing: Name | None = key(None, "The ISO designation of its two bearings.")
    end_mm: Annotated[float, Range(3, 2000)] | None = key(None, "Diameter of an input or output end, mm.")


class DesignGearbox(Model):
    """A stock gearbox or gearmotor."""

    designation: Name = Field(description="As its table has it.")
    ratio: Annotated[float, Range(0.1, 1e6)] | None = key(None, "One of its listed ratios.")
    catalog: Name | None = key(None, "Its table's name, if several tables list it.")


class Design(Model):
    """One given drive, to be checked: a scheme with its stages, or a stock gearbox."""

    model_config = ConfigDict(
        json_schema_extra={"anyOf": [{"required": ["scheme", "motor", "stages"]}, {"required": ["gearbox"]}]}
    )

    scheme: Name = key("", "The scheme's name.")
    motor: Annotated[
        Annotated[Name, Tag("named")] | Annotated[DesignMotor, Tag("stated")], Discriminator(_motor_form)
    ] = key("", "A catalog designation, or the motor's own figures.")
    stages: Annotated[tuple[ColumnDict, ...], BeforeValidator(to_items)] = key(
        (), "The sizes of each stage, fast stage first."
    )
    shafts: Annotated[tuple[DesignShaft, ...], BeforeValidator(to_items)] = key(
        (), "Its shafts, from the input."
    )
    gearbox: DesignGearbox | None = key(None, "A stock unit, instead of scheme and stages.")

    @model_validator(mode="after")
    def _built_or_bought(self) -> Self:
        for name in ("scheme", "stages", "shafts") if self.gearbox else ():
            if getattr(self, name):
                raise KeyFault(name, Message("input.either", first="gearbox", second=name))
        for name in () if self.gearbox else ("scheme", "motor", "stages"):
            if name not in self.model_fields_set:
                raise KeyFault(name, Message("input.missing"))
        return self

    @model_serializer(mode="wrap")
    def _without_unstated(self, handler: SerializerFunctionWrapHandler) -> object:
        """So that a dump loads back."""
        return {name: value for name, value in handler(self).items() if value}
