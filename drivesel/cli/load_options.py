"""A load that is given on the command line, with a file or without one."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.errors import InputError
from drivesel.messages import Message

if TYPE_CHECKING:
    from drivesel.api.problem import Problem

# Text, so that a decimal comma and a unit are read as they are in a file.
PowerOption = Annotated[
    str | None, typer.Option("--power-kw", metavar="P", help="Power at the driven shaft.")
]
TorqueOption = Annotated[str | None, typer.Option("--torque-nm", metavar="T", help="Its torque, instead.")]
SpeedOption = Annotated[
    str | None, typer.Option("--speed-rpm", metavar="N", help="Its speed. These replace a file's load.")
]
KEPT = "speed_tolerance_pct"


def problem_of(
    path: Path | None,
    catalog: Path | None,
    overrides: list[str] | None,
    *,
    power_kw: str | None,
    torque_nm: str | None,
    speed_rpm: str | None,
) -> Problem:
    """The file's requirements, if there is one, with the options' load and then each ``--set``."""
    from drivesel.api.problem import load_problem

    given = {"power_kw": power_kw, "torque_nm": torque_nm, "speed_rpm": speed_rpm}
    load = {key: value for key, value in given.items() if value is not None}
    if path is None and not load and not overrides:
        raise InputError(Message("answer.no_load"))
    changes = _as_overrides(load) if load else []
    try:
        return load_problem({} if path is None else path, catalog, [*changes, *(overrides or ())])
    except InputError as error:
        problem = error.message.values.get("problem")
        if load and isinstance(problem, Message) and problem.key == "input.part_load":
            raise InputError(Message("answer.no_speed")) from None
        raise


def _as_overrides(load: dict[str, str]) -> list[str]:
    """A power or a torque alone keeps the speed_rpm of a file."""
    from drivesel.inputs.requirements.load import Output
    from drivesel.inputs.requirements.validation import at_key, faults
    from drivesel.inputs.requirements.yaml_file import parse_value

    if "power_kw" in load and "torque_nm" in load:
        raise InputError(Message("answer.power_and_torque"))
    if load.keys() == {"speed_rpm"}:
        raise InputError(Message("answer.speed_alone"))
    options = {key: "--" + key.replace("_", "-") for key in load}
    values = {key: parse_value(value, options[key], key) for key, value in load.items()}
    for key, value in values.items():
        if value is None:
            raise at_key(options[key], "", Message("input.no_value"))
    for fault in faults(Output, {"speed_rpm": 1} | values):
        raise at_key(options[fault.key], "", fault.problem)
    dropped = [key for key in Output.model_fields if key not in (*load, "speed_rpm", KEPT)]
    return [f"output.{key}=null" for key in dropped] + [
        f"output.{key}={value}" for key, value in load.items()
    ]
