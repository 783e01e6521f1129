"""The JSON Schema of requirements and design files."""

from __future__ import annotations

from pydantic.json_schema import JsonSchemaValue

from drivesel.inputs.requirements.model import Requirements
from drivesel.members import KINDS, stage_class
from drivesel.trains.registry import GROUPS, SCHEMES

# What the keys of a stage mean: in every kind that has them, and in one kind.
STAGE_KEYS = {
    "kind": "The stage's kind. It may be left out, since the scheme gives it.",
    "centre_distance_mm": "Centre distance, mm.",
    "module_mm": "Module, mm: the normal one of helical teeth, and the axial one of a worm.",
    "face_width_mm": "Face width of the wheel, or of the planets, mm.",
    "pressure_angle_deg": "Pressure angle of the basic rack. Only 20° is supported.",
    "friction": "Coefficient of friction in the grooves.",
}
OWN_KEYS = {
    "cylindrical": {
        "z1": "Teeth of the pinion.",
        "z2": "Teeth of the wheel.",
        "helix_angle_deg": "Helix angle, degrees. Unset: the one that the centre distance calls for.",
        "shift1": "Profile shift of the pinion, in modules.",
        "shift2": "Profile shift of the wheel, in modules.",
    },
    "worm": {"z1": "Starts of the worm.", "z2": "Teeth of the wheel.", "diameter_factor": "q = d1 / m."},
    "planetary": {
        "z1": "Teeth of the sun.",
        "z2": "Teeth of a planet.",
        "z3": "Teeth of the ring.",
        "planets": "Number of planets.",
        "shift1": "Profile shift of the sun, in modules.",
        "shift2": "Profile shift of a planet, in modules.",
        "shift3": "Profile shift of the ring, in modules; positive moves its teeth outward.",
    },
    "spherical-roller": {
        "z2": "Periods of the output track.",
        "z3": "Periods of the fixed track.",
        "r2_mm": "Radius of the output track, mm.",
        "r3_mm": "Radius of the fixed track, mm.",
        "tilt_rad": "Tilt of the crank, radians.",
        "roller_diameter_mm": "Diameter of a roller's head, mm.",
    },
    "axial-ball": {
        "z1": "Periods of the inner, driving cam.",
        "z3": "Periods of the outer cam.",
        "slots": "Slots of the separator: z3 + z1 or z3 − z1.",
        "radius_mm": "Radius of the balls' centres, mm.",
        "amplitude_mm": "Amplitude of the grooves, mm.",
        "ball_diameter_mm": "Diameter of a ball, mm.",
        "held": "The member that is held: the outer cam or the separator.",
        "profile": "The form of both grooves.",
    },
    "worm-spiroid": {
        "arrangement": "Whether a satellite has one spiroid worm for both face wheels, or one for each.",
        "shaft_angle_deg": "Angle between a satellite's axis and the main one, degrees.",
        "worm_radius_mm": "Pitch radius of the central worm, mm.",
        "spiroid_radius_mm": "Pitch radius of a spiroid worm, mm.",
        "spiroid_position_mm": "From a satellite's wheel to its spiroid worm, along its axis, mm.",
        "z1": "Starts of the central worm.",
        "z2": "Teeth of a satellite's wheel.",
        "z3": "Starts of the spiroid worm that meets the output wheel.",
        "z3_fixed": "Starts of the one that meets the fixed wheel. Unset: z3.",
        "z4": "Teeth of the fixed face wheel.",
        "z5": "Teeth of the output face wheel.",
        "satellites": "Number of satellites.",
        "worm_hand": "Hand of the central worm.",
        "spiroid_hand": "Hand of the spiroid worms.",
        "side": "The side of its spiroid worm on which the fixed wheel lies.",
        "worm_friction": "Coefficient of friction in the worm mesh.",
        "spiroid_friction": "Coefficient of friction in the spiroid meshes.",
    },
}


def _describe_sections(schema: JsonSchemaValue) -> None:
    """A key that holds a section is described by the first line of that section's own description."""
    for model in (schema, *schema["$defs"].values()):
        for key in model.get("properties", {}).values():
            if "description" not in key:
                target = key.get("$ref") or key["allOf"][0]["$ref"]
                key["description"] = schema["$defs"][target.rpartition("/")[2]]["description"].partition(
                    "\n"
                )[0]


def json_schema() -> JsonSchemaValue:
    """The requirements' own schema, with the names of the schemes and the keys of each kind of stage."""
    schema = Requirements.model_json_schema()
    _describe_sections(schema)
    name = {"enum": [*GROUPS, *SCHEMES]}
    schema["properties"]["schemes"]["anyOf"] = [name, {"type": "array", "items": name, "minItems": 1}]
    stages = [stage_class(kind).design_model.model_json_schema() for kind in KINDS]
    for kind, stage in zip(KINDS, stages, strict=True):
        stage["properties"]["kind"] = {"const": kind}
        for key, allowed in stage["properties"].items():
            allowed["description"] = (STAGE_KEYS | OWN_KEYS[kind])[key]
    design = schema["$defs"]["Design"]["properties"]
    design["scheme"]["enum"] = list(SCHEMES)
    design["stages"]["items"] = {"anyOf": stages}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}
