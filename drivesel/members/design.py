"""Types for the keys of a stage in a design file. The ranges are wide: they catch slips, not oddities."""

from __future__ import annotations

from typing import Annotated

from drivesel.inputs.requirements.validation import Range

Length = Annotated[float, Range(0.5, 20000)]
Module = Annotated[float, Range(0.05, 200)]
Teeth = Annotated[int, Range(5, 5000, whole=True)]
Shift = Annotated[float, Range(-1.5, 1.5)]
