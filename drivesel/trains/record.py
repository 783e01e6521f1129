"""The flat record of a drive: what a buyer needs first, and then each stage."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce
from operator import mul, xor

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.members.base import AnyStage
from drivesel.table import Columns
from drivesel.trains.gearbox import Assembly, Gearbox
from drivesel.trains.identity import drive_ids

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
)
EVERY_STAGE = ("ratio", "nominal_ratio", "mesh_efficiency", "material")
WHOLE_NUMBERS = ("z1", "z2", "z3", "planets", "accuracy_grade")


def stage_columns(stage: AnyStage) -> list[str]:
    """A stage's columns in the record, without their prefix."""
    return ["kind", *stage.design_model.model_fields, *EVERY_STAGE, *stage.shown, "utilisation"]


def column_names(gearboxes: Iterable[Gearbox]) -> list[str]:
    """The record's columns for these schemes. A drive leaves empty those that its stages lack."""
    places = [(n, stage) for gearbox in gearboxes for n, stage in enumerate(gearbox.stages, 1)]
    names = [
        f"s{n}_{name}" for n, stage in sorted(places, key=lambda at: at[0]) for name in stage_columns(stage)
    ]
    return [*DRIVE_COLUMNS, *dict.fromkeys(names)]


def stage_figures(drives: Assembly) -> list[Columns]:
    """For each stage, every figure that the kernels gave."""
    figures: list[Columns] = []
    for run in drives.stages:
        own = {
            "kind": run.stage.kind,
            "speed_in_rpm": run.speed_rpm,
            "speed_out_rpm": run.speed_rpm / run.g.ratio,
        }
        summary = run.stage.summary(run.g, run.s, run.v, run.checks(drives.flow.peak_factor))
        loaded = run.load.flat() | {"peak_factor": drives.flow.peak_factor}
        figures.append(run.g.flat() | run.s.flat() | run.v.flat() | loaded | summary | own)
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
        "id": drive_ids(gearbox, motor, [run.g for run in running]),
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
        "oil": _oil(gearbox, figures),
        "input_shaft_mm": running[0].load.shaft_in_mm,
        "output_shaft_mm": running[-1].load.shaft_out_mm,
        "oversize_blanks": _oversize_blanks(drives),
    }
    columns = {name: drive[name] for name in DRIVE_COLUMNS}
    for number, (stage, known) in enumerate(zip(gearbox.stages, figures, strict=True), 1):
        for name in stage_columns(stage):
            is_whole = name in WHOLE_NUMBERS or name in stage.whole_numbers
            columns[f"s{number}_{name}"] = np.asarray(known[name], dtype=np.int64 if is_whole else None)
    return {name: np.broadcast_to(column, len(motor.power_kw)) for name, column in columns.items()}


def _oil(gearbox: Gearbox, figures: Sequence[Columns]) -> Array:
    """One oil for the bath: a worm's if there is one, and the thickest that any such stage asks for."""
    gearing = "worm" if any(stage.oil_gearing == "worm" for stage in gearbox.stages) else "cylindrical"
    table = gearbox.catalog["oil_grade_choice"].where(gearing=gearing)
    table = table.take(np.argsort(table["iso_vg"], kind="stable"))
    choice: Array | int = 0
    for stage, known in zip(gearbox.stages, figures, strict=True):
        if stage.oil_gearing == gearing:
            stress, speed = (
                np.atleast_1d(known[name])[:, None] for name in ("contact_stress_mpa", "oil_speed_m_s")
            )
            # An empty bound is NaN, which excludes nothing.
            outside = (stress <= table["sigma_h_above_mpa"]) | (stress > table["sigma_h_up_to_mpa"])
            outside = outside | (speed <= table["speed_above_m_s"]) | (speed > table["speed_up_to_m_s"])
            choice = np.maximum(choice, np.where(outside.all(axis=1), len(table) - 1, outside.argmin(axis=1)))
    grades = zip(table["grade_gost17479"].tolist(), table["iso_vg"].tolist(), strict=True)
    return np.array([f"{grade} (ISO VG {viscosity:g})" for grade, viscosity in grades])[choice]


def _oversize_blanks(drives: Assembly) -> Array:
    """Such as "s2_pinion s2_wheel", or "none": the gears too large for their steel to harden through."""
    names = np.array("")
    for number, run in enumerate(drives.stages, 1):
        for part in run.stage.parts(run.g):
            names = np.strings.add(names, np.where(part.oversize_blank, f" s{number}_{part.name}", ""))
    return np.where(names == "", "none", np.strings.lstrip(names))
