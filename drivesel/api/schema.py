"""The JSON Schema of requirements and design files."""

from __future__ import annotations

from pydantic.json_schema import JsonSchemaValue

from drivesel.inputs.requirements.model import Requirements
from drivesel.members import KINDS, stage_class
from drivesel.trains.registry import GROUPS, SCHEMES


def json_schema() -> JsonSchemaValue:
    """The requirements' own schema, with the names of the schemes and the keys of each kind of stage."""
    schema = Requirements.model_json_schema()
    name = {"enum": [*GROUPS, *SCHEMES]}
    schema["properties"]["schemes"]["anyOf"] = [name, {"type": "array", "items": name, "minItems": 1}]
    stages = [stage_class(kind).design_model.model_json_schema() for kind in KINDS]
    for kind, stage in zip(KINDS, stages, strict=True):
        stage["properties"]["kind"] = {"const": kind}
    design = schema["$defs"]["Design"]["properties"]
    design["scheme"]["enum"] = list(SCHEMES)
    design["stages"]["items"] = {"anyOf": stages}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
