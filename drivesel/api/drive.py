"""One drive with every figure and check: a given design, or a row of a ranking."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from drivesel.api.open_drives import open_drive_notes
from drivesel.api.problem import Problem
from drivesel.api.shafts import hardware_bodies, shaft_notes, stated_shafts
from drivesel.inputs.requirements.loading import dump_requirements
from drivesel.members.base import Geometry
from drivesel.members.checks import Check
from drivesel.members.shapes import Body, Part, Shaft
from drivesel.messages import Message
from drivesel.table import ColumnDict, Columns
from drivesel.trains import layout
from drivesel.trains.clearance import Passing
from drivesel.trains.ends import Ends
from drivesel.trains.flow import Running
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.record import record, stage_figures

Shape = TypeVar("Shape", Body, Part, Shaft, Passing)


def _plain(value: Any) -> Any:
    """The one value of a column with one row."""
    if isinstance(value, tuple):
        return tuple(map(_plain, value))
    return value.item() if isinstance(value, np.ndarray | np.generic) else value


def _row(columns: Columns) -> ColumnDict:
    return {name: _plain(column) for name, column in columns.items()}


def _shape(shape: Shape) -> Shape:
    return type(shape)(*_plain(tuple(shape)))


@dataclass(frozen=True)
class CheckResult:
    """One check of one drive. ``stage`` counts from 1, and is 0 for the drive as a whole."""

    name: str
    stage: int
    part: str
    value: float
    limit: float
    unit: str
    at_least: bool
    passed: bool

    @property
    def key(self) -> str:
        """Such as ``s2_bending_stress_pinion``: unique within a drive."""
        return "_".join(filter(None, (f"s{self.stage}" if self.stage else "", self.name, self.part)))

    @property
    def margin_pct(self) -> float | None:
        """How far the value is inside its limit, in % of the limit; None for a check that is yes or no."""
        if isinstance(self.limit, bool) or self.limit == 0:
            return None
        return 100 * (self.value - self.limit if self.at_least else self.limit - self.value) / abs(self.limit)

    @property
    def title(self) -> Message:
        name = Message(f"check.{self.name}")
        return Message("drive.check_of", check=name, part=Message(f"part.{self.part}")) if self.part else name


class Drive:
    """``ranking`` holds the rank, the rating and the points of a selected drive; else it is empty."""

    def __init__(
        self,
        problem: Problem,
        gearbox: Gearbox,
        ends: Ends,
        geometries: Sequence[Geometry],
        ranking: Columns | None = None,
    ) -> None:
        self.problem, self.gearbox, self.ranking = problem, gearbox, dict(ranking or {})
        stated, self._name_notes = ([], []) if self.ranking else stated_shafts(problem, gearbox)
        self.evaluation = gearbox.evaluate(ends, geometries, stated)
        self.motor = _row(ends.motor.columns())
        self.values = _row(self.evaluation.values)

    @cached_property
    def stages(self) -> list[ColumnDict]:
        """For each stage, every figure that the kernels gave."""
        return [_row(figures) for figures in stage_figures(self.evaluation)]

    @cached_property
    def checks(self) -> list[CheckResult]:
        checks = self.gearbox.checks(self.evaluation)
        if floor := self.problem.requirements.limits.min_utilisation:
            for number, stage in enumerate(self.stages, 1):
                checks.append((number, Check("utilisation", stage["utilisation"], floor, at_least=True)))
        return [
            CheckResult(
                c.name, n, c.part, _plain(c.value), _plain(c.limit), c.unit, c.at_least, _plain(c.passed())
            )
            for n, c in sorted(checks, key=lambda numbered: numbered[0] or np.inf)
        ]

    @property
    def failed_checks(self) -> list[CheckResult]:
        return [check for check in self.checks if not check.passed]

    @property
    def passed(self) -> bool:
        return not self.failed_checks

    @cached_property
    def record(self) -> ColumnDict:
        """The drive's row, then its verdict and each check's margin."""
        verdict = {
            "passed": self.passed,
            "failed_checks": " ".join(c.key for c in self.failed_checks) or "none",
        }
        margins = {f"margin_{c.key}_pct": c.margin_pct for c in self.checks if c.margin_pct is not None}
        return _row(record(self.gearbox, self.evaluation)) | verdict | margins

    @cached_property
    def parts(self) -> list[list[Part]]:
        """Each stage's parts."""
        return [[_shape(part) for part in run.stage.parts(run.g)] for run in self.evaluation.stages]

    @cached_property
    def bodies(self) -> list[list[Body]]:
        """Each stage's bodies, where the housing was built around them."""
        return [
            [_shape(place.body(body)) for body in run.stage.drawing(run.g)] for run, place in self._places
        ]

    @cached_property
    def envelopes(self) -> list[list[Body]]:
        """The cylinders that hold each stage, in their places. Some stand for room, and not for metal."""
        return [[_shape(place.body(body)) for body in run.stage.bodies(run.g)] for run, place in self._places]

    @cached_property
    def lowest_roots_mm(self) -> tuple[float, ...]:
        """The height of each stage's lowest root circle."""
        return tuple(map(_plain, layout.lowest_roots_mm(self.evaluation.placed)))

    @cached_property
    def shafts(self) -> list[tuple[Shaft, float]]:
        """Each shaft in its place, input first, with its diameter in mm."""
        pairs = [[place.shaft(shaft) for shaft in run.stage.shafts(run.g)] for run, place in self._places]
        axes = [*(pair[0] for pair in pairs), pairs[-1][1]]
        return [(_shape(axis), _plain(mm)) for axis, mm in zip(axes, self.evaluation.shafts_mm, strict=True)]

    @cached_property
    def hardware(self) -> list[Body]:
        """Each step of each "shaft", and each "bearing", "hub" and "boss"; none for a research gear."""
        return hardware_bodies(self.evaluation)

    @cached_property
    def passings(self) -> list[Passing]:
        """The gears that must pass a neighbouring shaft."""
        return [_shape(passing) for passing in self.gearbox.passings(self.evaluation)]

    @property
    def _places(self) -> list[tuple[Running, layout.Placement]]:
        return list(zip(self.evaluation.stages, layout.placements(self.evaluation.placed), strict=True))

    @property
    def notes(self) -> list[Message]:
        """Warnings and assumptions that bear on this drive."""
        notes = [
            Message(
                "drive.oversize_blank",
                stage=number,
                part=Message(f"part.{part.name}"),
                material=part.material,
            )
            for number, parts in enumerate(self.parts, 1)
            for part in parts
            if part.oversize_blank
        ]
        for number, (stage, figures) in enumerate(zip(self.gearbox.stages, self.stages, strict=True), 1):
            notes += stage.warnings(figures, number)
        notes += self._name_notes + shaft_notes(
            self.evaluation.hardware, self.problem.requirements.service.life_h
        )
        if self.motor["mass_estimated"]:
            notes.append(Message("drive.motor_mass_estimated", mass=self.motor["mass_kg"]))
        if self.record["self_locking"] != "no":
            notes.append(Message("drive.not_a_brake"))
        base_mm = self.values["z_low_mm"] - self.values["floor_gap_mm"] - self.values["wall_mm"]
        notes += open_drive_notes(self, self.shafts[0][0].through_mm[2] - base_mm)
        return notes + self.gearbox.caveats

    def design(self) -> ColumnDict:
        """The requirements with this drive as their ``design``: a file that `check` accepts.

        It names its method and its materials, so that it does not depend on any default of theirs.
        """
        data = dump_requirements(self.problem.requirements)
        # A drive that was selected has its own motor, whatever design the requirements hold.
        motor = self.motor["designation"] if self.ranking else data["design"]["motor"]
        if isinstance(motor, str) and len(self.problem.motors.find(motor)) > 1:
            motor = {name: self.motor[name] for name in ("designation", "power_kw", "speed_rpm")}
        stages = [
            {name: self.record[f"s{number}_{name}"] for name in stage.design_model.model_fields}
            for number, stage in enumerate(self.gearbox.stages, 1)
        ]
        data |= {
            "method": self.gearbox.method.name,
            "materials": self._materials(data.get("materials") or {}),
        }
        data |= self.evaluation.ends.design_keys(self.problem.requirements)
        design = {"scheme": self.gearbox.scheme.name, "motor": motor, "stages": stages}
        shafts = None if self.ranking else data["design"].get("shafts")
        return data | {"design": design | ({"shafts": shafts} if shafts else {})}

    def _materials(self, stated: Columns) -> ColumnDict:
        materials = dict(stated)
        for stage in self.gearbox.stages:
            for section, names in stage.materials().items():
                given = materials.get(section) or {}
                materials[section] = names | {key: value for key, value in given.items() if value is not None}
        return materials
