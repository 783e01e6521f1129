"""A case's requirements are three layers: the base, a duty over it, and a point of the grid over both."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from drivesel.api.problem import Problem
from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.motors import motors_of
from drivesel.inputs.requirements.loading import apply_overrides
from drivesel.inputs.requirements.model import LOAD_FORMS, Requirements
from drivesel.inputs.requirements.validation import Fault, faults
from drivesel.table import ColumnDict, Columns

LOAD_KEYS = tuple(dict.fromkeys(f"output.{key}" for form in LOAD_FORMS for key in form))
_FORMS = [{f"output.{key}" for key in form} for form in LOAD_FORMS]
# Faults that another layer can mend.
_UNFINISHED = ("input.no_load", "input.part_load", "input.missing", "input.oil_below_air")
_ANY_LOAD = {"power_kw": 1, "speed_rpm": 100}


def value_at(data: object, key: str) -> Any:
    """The value of a dotted key, or None."""
    for step in key.split("."):
        data = data.get(step) if isinstance(data, Mapping) else None
    return data


def load_keys(data: Columns) -> set[str]:
    return {key for key in LOAD_KEYS if value_at(data, key) is not None}


def merged(base: Columns, duty: Columns, point: Columns) -> ColumnDict:
    """The layers as one. A load in another form takes the place of the base's.

    >>> pull = {"output.force_kn": 3, "output.linear_speed_m_s": 1}
    >>> merged({"output": {"power_kw": 4, "speed_rpm": 25}}, pull, {"output.drum_diameter_mm": 400})
    {'output': {'force_kn': 3, 'linear_speed_m_s': 1, 'drum_diameter_mm': 400}}
    """
    data = apply_overrides(apply_overrides(base, duty), point)
    present = load_keys(data)
    stated = present & {*duty, *point}
    forms = [form for form in _FORMS if stated and stated <= form <= present]
    if len(forms) == 1 and present != forms[0]:
        return apply_overrides(data, dict.fromkeys(present - forms[0]))
    return data


def missing_load_key(data: Columns, among: Collection[str]) -> str | None:
    """The first of these keys that would help to complete the load."""
    present = load_keys(data)
    lacking = [form - present for form in _FORMS if present <= form and form - present <= set(among)]
    return next((key for key in LOAD_KEYS if lacking and key in min(lacking, key=len)), None)


def fault_of(error: InputError) -> Fault:
    """The key and the problem in a complaint about requirements."""
    return Fault(error.message.values.get("key", ""), error.message.values["problem"])


def own_fault(data: Columns, catalog: Catalog) -> Fault | None:
    """What is wrong with one layer, whatever the others may add to it."""
    found = [fault for fault in faults(Requirements, data) if fault.problem.key not in _UNFINISHED]
    if found:
        return found[0]
    names = {key: data[key] for key in ("schemes", "materials") if key in data}
    if names:
        requirements = Requirements.model_validate({"output": _ANY_LOAD, **names})
        try:
            Problem(requirements, catalog, motors_of(catalog["motors_air"]))
        except InputError as error:
            return fault_of(error)
    return None
