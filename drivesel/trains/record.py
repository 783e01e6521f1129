"""The flat record of a drive: what a buyer needs first, and then each stage."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from operator import mul, xor

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.members.base import AnyStage
from drivesel.members.planetary import PlanetaryStage
from drivesel.table import Columns
from drivesel.trains.gearbox import Assembly, Gearbox
from drivesel.trains.identity import drive_ids
from drivesel.trains.oil import oil
from drivesel.trains.overall import OVERALL
from drivesel.trains.shaft_columns import OF_PLANETS, OF_SHAFT, shaft_columns

DRIVE_COLUMNS = (
    *("id", "scheme", "maturity", "motor", "motor_power_kw", "motor_speed_rpm", "ratio", "output_speed_rpm"),
    *(
        "speed_error_pct",
        "output_torque_nm",
        "torque_capacity_nm",
        "required_power_kw",
        "efficiency",
        "volume_l",
    ),
    *("oil_temperature_c", "immersion_difference_mm", "mass_kg", "gearbox_mass_kg", "cost"),
    *("length_mm", "width_mm", "height_mm", "self_locking", "reverses", "oil"),
    *("motor_poles", "motor_mass_kg", "motor_mass_estimated", "gearbox_output_speed_rpm"),
    *("gearbox_output_torque_nm", "input_shaft_mm", "output_shaft_mm", "oversize_blanks"),
    *("method", "supply", "total_ratio", "total_efficiency", "cost_estimated", "unchecked"),
    *(*OVERALL, "bearing_life_h", "shaft_safety"),
)
EVERY_STAGE = ("ratio", "nominal_ratio", "mesh_efficiency", "material")
WHOLE_NUMBERS = ("z1", "z2", "z3", "planets", "accuracy_grade")


def stage_columns(stage: AnyStage) -> list[str]:
    """A stage's columns in the record, without their prefix."""
    keys = [name for name in stage.design_model.model_fields if name not in stage.shown]
    return ["kind", *keys, *EVERY_STAGE, *stage.shown, "utilisation"]


def column_names(gearboxes: Iterable[Gearbox]) -> list[str]:
    """The record's columns for these schemes. A drive leaves empty those that its stages lack."""
    boxes = list(gearboxes)
    places = [(n, stage) for gearbox in boxes for n, stage in enumerate(gearbox.stages, 1)]
    names = [
        f"s{n}_{name}"
        for n, stage in sorted(places, key=lambda at: at[0])
        for name in (*stage_columns(stage), *(OF_PLANETS if isinstance(stage, PlanetaryStage) else ()))
    ]
    shafts = max((len(gearbox.stages) + 1 for gearbox in boxes if gearbox.on_bearings), default=0)
    names += [f"shaft{number}_{name}" for number in range(1, shafts + 1) for name in OF_SHAFT]
    return [*DRIVE_COLUMNS, *dict.fromkeys(names)]


def stage_figures(drives: Assembly) -> list[Columns]:
    """For each stage, every figure that the kernels gave."""
    figures: list[Columns] = []
    of_shafts = drives.hardware.checks if drives.hardware else []
    # A jam is the motor's doing, and does not grow with the load: it sets no limit to the capacity.
    peak = drives.flow.peak_factor if drives.ends.motor.peak_stated else 1.0
    for number, run in enumerate(drives.stages, 1):
        own = {
            "kind": run.stage.kind,
            "speed_in_rpm": run.speed_rpm,
            "speed_out_rpm": run.speed_rpm / run.g.ratio,
        }
        checks = run.checks(peak) + [check for n, check in of_shafts if n == number]
        summary = run.stage.summary(run.g, run.s, run.v, checks)
        loaded = run.load.flat() | {"peak_factor": drives.flow.peak_factor}
        in_oil = run.stage.in_oil(run.g, run.speed_rpm, run.load, run.v, drives.heat.oil_temperature_c)
        figures.append(run.g.flat() | run.s.flat() | run.v.flat() | loaded | summary | in_oil | own)
    return figures


def record(gearbox: Gearbox, drives: Assembly) -> dict[str, Array]:
    """The records of evaluated drives, as columns."""
    motor, running, duty = drives.ends.motor, drives.stages, gearbox.duty
    figures = stage_figures(drives)
    dynamic, static = (gearbox.locking(running, level) for level in ("dynamic", "static"))
    crossed = any(stage.axes == "crossed" for stage in gearbox.stages)
    drive = {
        **drives.values,
        **{
            f"motor_{name}": getattr(motor, name)
            for name in ("power_kw", "poles", "mass_kg", "mass_estimated")
        },
        "id": drive_ids(gearbox, drives.ends, [run.g for run in running]),
        "scheme": gearbox.scheme.name,
        "maturity": "research" if gearbox.scheme.research else "standard",
        "motor": motor.designation,
        "ratio": reduce(mul, [stage["ratio"] for stage in figures]),
        "output_speed_rpm": drives.flow.gearbox_output_speed_rpm / drives.ends.after_ratio,
        "output_torque_nm": duty.torque_nm,
        "gearbox_output_torque_nm": drives.ends.torque_nm,
        "torque_capacity_nm": duty.torque_nm
        * reduce(np.minimum, [stage["capacity_factor"] for stage in figures]),
        "self_locking": np.where(dynamic, "dynamic", np.where(static, "static", "no")),
        "reverses": False if crossed else reduce(xor, [stage["reverses"] for stage in figures]),
        "oil": oil(gearbox.stages, figures, gearbox.catalog, gearbox.method.oil_name),
        "method": gearbox.method.name,
        "supply": "designed",
        "total_ratio": motor.speed_rpm / drives.flow.gearbox_output_speed_rpm * drives.ends.after_ratio,
        "total_efficiency": drives.flow.efficiency
        * drives.ends.before_efficiency
        * drives.ends.after_efficiency,
        "cost_estimated": motor.cost_estimated,
        "oversize_blanks": _oversize_blanks(drives),
    }
    of_shafts = shaft_columns(drives)
    drive |= of_shafts
    columns = {name: drive[name] for name in DRIVE_COLUMNS if name in drive}
    for number, (stage, known) in enumerate(zip(gearbox.stages, figures, strict=True), 1):
        for name in stage_columns(stage):
            is_whole = name in WHOLE_NUMBERS or name in stage.whole_numbers
            columns[f"s{number}_{name}"] = np.asarray(known[name], dtype=np.int64 if is_whole else None)
    columns |= of_shafts | drives.ends.record()
    return {name: np.broadcast_to(column, len(motor.power_kw)) for name, column in columns.items()}


def _oversize_blanks(drives: Assembly) -> Array:
    """Such as "s2_pinion s2_wheel", or "none": the gears too large for their steel to harden through."""
    names = np.array("")
    for number, run in enumerate(drives.stages, 1):
        for part in run.stage.parts(run.g):
            names = np.strings.add(names, np.where(part.oversize_blank, f" s{number}_{part.name}", ""))
    return np.where(names == "", "none", np.strings.lstrip(names))
