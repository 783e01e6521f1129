"""The forms in which a load may be stated."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import (
    ConfigDict,
    model_validator,
)

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import (
    Range,
)
from drivesel.inputs.requirements.sections import (
    Mass,
    Power,
    Section,
    Speed,
    key,
)
from drivesel.messages import Message

LOAD_FORMS = (
    ("power_kw", "speed_rpm"),
    ("torque_nm", "speed_rpm"),
    ("force_kn", "linear_speed_m_s", "drum_diameter_mm"),
    ("force_kn", "linear_speed_m_s", "sprocket_teeth", "chain_pitch_mm"),
    ("torque_nm", "linear_speed_m_s", "drum_diameter_mm"),
    ("torque_nm", "linear_speed_m_s", "sprocket_teeth", "chain_pitch_mm"),
    ("mass_kg", "linear_speed_m_s", "drum_diameter_mm"),
    ("mass_kg", "linear_speed_m_s", "drum_diameter_mm", "reeving"),
)


class Output(Section):
    """The load: power or torque with a speed; force or torque on a drum or a sprocket; or a mass to hoist."""

    model_config = ConfigDict(
        json_schema_extra={"anyOf": [{"required": list(form)} for form in LOAD_FORMS]},
    )

    power_kw: Power | None = key(None, "Power at the driven shaft, kW.")
    torque_nm: Annotated[float, Range(1e-4, 1e9)] | None = key(None, "Torque at the driven shaft, N·m.")
    speed_rpm: Speed | None = key(None, "Speed of the driven shaft, rpm.")
    force_kn: Annotated[float, Range(1e-4, 1e5)] | None = key(None, "Pull of the belt, rope or chain, kN.")
    linear_speed_m_s: Annotated[float, Range(1e-5, 1000)] | None = key(
        None, "Speed of the belt, rope or chain, or of a hoist's hook, m/s."
    )
    drum_diameter_mm: Annotated[float, Range(5, 1e5)] | None = key(None, "Diameter of the drum, mm.")
    sprocket_teeth: Annotated[int, Range(3, 1000, whole=True)] | None = key(None, "Teeth of the sprocket.")
    chain_pitch_mm: Annotated[float, Range(1, 1e4)] | None = key(None, "Pitch of the chain, mm.")
    mass_kg: Mass | None = key(None, "A hoist's load, with the hook, kg.")
    reeving: Annotated[int, Range(1, 20, whole=True)] | None = key(
        None, "A hoist's rope speed over hook speed. Unset: 1."
    )
    speed_tolerance_pct: Annotated[float, Range(1e-6, 50)] = key(4.0, "Allowed speed error either way, %.")

    @model_validator(mode="after")
    def _one_whole_load(self) -> Self:
        given = [name for name, value in self if value is not None and name != "speed_tolerance_pct"]
        forms = [form for form in LOAD_FORMS if set(given) <= set(form)]
        if not given:
            raise InputError(Message("input.no_load", forms=Message("input.forms_of_load")))
        if not forms:
            raise InputError(Message("input.two_loads", given=given, forms=Message("input.forms_of_load")))
        forms = [form for form in forms if ("reeving" in form) == ("reeving" in given)]
        missing = [" + ".join(name for name in form if name not in given) for form in forms]
        if all(missing):
            raise InputError(Message("input.part_load", given=given, missing=missing))
        return self
