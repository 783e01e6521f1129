"""One given drive, as a design file states it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated

from pydantic import (
    BeforeValidator,
    Discriminator,
    Field,
    Tag,
)

from drivesel.inputs.requirements.fields import (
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


class Design(Model):
    """One given drive, to be checked."""

    scheme: Name = Field(description="The scheme's name.")
    motor: Annotated[
        Annotated[Name, Tag("named")] | Annotated[DesignMotor, Tag("stated")], Discriminator(_motor_form)
    ] = Field(description="A catalog designation, or the motor's own figures.")
    stages: Annotated[tuple[ColumnDict, ...], BeforeValidator(to_items)] = Field(
        description="The sizes of each stage, fast stage first."
    )
    shafts: Annotated[tuple[DesignShaft, ...], BeforeValidator(to_items)] = key(
        (), "Its shafts, from the input."
    )
