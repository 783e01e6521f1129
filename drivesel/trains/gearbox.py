"""A scheme set to a duty. It calls, in order, each step that makes whole drives of stages."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import losses
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, Floats
from drivesel.members.base import AnyStage, Geometry
from drivesel.members.checks import Check
from drivesel.members.setting import Setting
from drivesel.messages import Message
from drivesel.table import ColumnDict
from drivesel.trains import clearance, layout
from drivesel.trains.duty import Duty
from drivesel.trains.ends import Ends
from drivesel.trains.flow import Flow, Running, box_shares, motor_checks, power_flow, run_through
from drivesel.trains.heat import Heat
from drivesel.trains.housing import Walls, walls
from drivesel.trains.limits import limit_checks
from drivesel.trains.methods import choose_method
from drivesel.trains.prices import prices_of
from drivesel.trains.scheme import Scheme
from drivesel.trains.torsion_shafts import shafts_mass_kg
from drivesel.trains.totals import Bulk, Totals, totals


class Assembly(NamedTuple):
    """Whole drives with every figure."""

    ends: Ends
    stages: Sequence[Running]
    flow: Flow
    placed: Sequence[layout.Placed]
    walls: Walls
    heat: Heat
    totals: Totals

    @property
    def values(self) -> ColumnDict:
        """The figures of the whole drive by name, as the criteria, the limits and the record read them."""
        values = {
            "motor_speed_rpm": self.ends.motor.speed_rpm,
            "immersion_difference_mm": np.round(
                layout.immersion_difference_mm(self.placed), CRITERION_DECIMALS
            ),
        }
        for table in (self.flow, self.walls, self.heat, self.totals):
            values |= table.columns()
        return values

    @property
    def shafts_mm(self) -> list[Floats]:
        return [*(run.load.shaft_in_mm for run in self.stages), self.stages[-1].load.shaft_out_mm]


@lru_cache(maxsize=48)
def _stage(kind: type[AnyStage], setting: Setting) -> AnyStage:
    """Stages hold their candidates, which do not depend on the load: many duties share one."""
    return kind(setting)


class Gearbox:
    """One scheme for one set of requirements. `evaluate` takes one drive or a million."""

    def __init__(self, scheme: Scheme, requirements: Requirements, catalog: Catalog) -> None:
        self.scheme, self.requirements, self.catalog = scheme, requirements, catalog
        self.duty = Duty.of(requirements)
        self.method = method = choose_method(requirements, catalog)
        self.limits = requirements.limits.model_copy(update={"oil_temperature_c": requirements.oil_limit_c})
        self.steels = method.steels or scheme.steels
        # No stage reads the figures of heat, so duties that differ only in those share their stages.
        unread = {"ambient_c": 0, "duty_cycle_pct": 100, "overhung_load_n": None}
        service = requirements.service.model_copy(
            update=unread | {"application_factor": requirements.service.gear_factor}
        )
        shared = (catalog, service, requirements.materials, requirements.losses, requirements.search)
        top_speed_m_s = self.limits.max_sliding_speed_m_s
        coarse = scheme.coarse or self.duty.free_ratios
        self.stages = [
            _stage(
                method.stage_class(kind),
                Setting(*shared, top_speed_m_s, position, self.steels, coarse, method.rules),
            )
            for kind, position in zip(scheme.kinds, scheme.positions, strict=True)
        ]
        self.snug = all(stage.snug for stage in self.stages)
        self.can_lock = any(stage.can_lock for stage in self.stages)
        self.caveats = [Message(key) for key in dict.fromkeys(stage.caveat for stage in self.stages) if key]
        self.cooling = method.heat_model(scheme, requirements, catalog)
        self.prices = prices_of(catalog)

    def box_efficiency(self, ends: Ends, output_rpm: Floats) -> Floats:
        """Of what belongs to no stage: drag and seals; or else the one pair of bearings that is left over."""
        if self.method.computes_box_losses(self.scheme):
            return losses.efficiency(sum(box_shares(ends, output_rpm)))
        return self.requirements.losses.bearing_pair

    def flow(self, ends: Ends, running: Sequence[Running]) -> Flow:
        output_rpm = running[-1].speed_rpm / running[-1].g.ratio
        return power_flow(ends, running, self.box_efficiency(ends, output_rpm))

    def place(self, number: int, g: Geometry) -> layout.Placed:
        return layout.place(self.scheme, number, self.stages[number], g)

    def walls(self, reaches: Sequence[layout.Reach]) -> Walls:
        return walls(reaches, self.snug, self.scheme.coaxial)

    def assemble(self, ends: Ends, running: Sequence[Running], flow: Flow) -> Assembly:
        """Housing, heat, mass and cost of drives whose stages are known."""
        placed = [self.place(number, run.g) for number, run in enumerate(running)]
        box = self.walls(placed)
        speeds_rpm = [run.speed_rpm for run in running]
        heat = self.cooling.balance(ends, speeds_rpm, flow.required_power_kw, flow.efficiency, box)
        bulks = [Bulk.of(run.stage.parts(run.g), self.prices) for run in running]
        whole = totals(ends, bulks, box, shafts_mass_kg(self.scheme, running, box), self.snug, self.prices)
        return Assembly(ends, running, flow, placed, box, heat, whole)

    def evaluate(self, ends: Ends, geometries: Sequence[Geometry]) -> Assembly:
        running = run_through(self.stages, geometries, ends)
        return self.assemble(ends, running, self.flow(ends, running))

    def checks(self, drives: Assembly) -> list[tuple[int, Check]]:
        """Every check, with its stage counted from 1; 0 is the drive itself."""
        checks = [(0, check) for check in motor_checks(drives.ends, drives.flow) + drives.ends.checks()]
        for number, run in enumerate(drives.stages, 1):
            own = run.stage.form_checks(run.g) + run.checks(drives.flow.peak_factor)
            checks += [(number, check) for check in own]
        return checks + [(0, check) for check in self.drive_checks(drives)]

    def locking(self, running: Sequence[Running], level: str) -> Array | bool:
        """One stage that locks holds the whole drive."""
        return reduce(or_, [run.stage.locking(run.g, run.s, level) for run in running])

    def passings(self, drives: Assembly) -> list[clearance.Passing]:
        return list(clearance.passings(self.scheme, drives.stages, drives.placed, drives.shafts_mm))

    def drive_checks(self, drives: Assembly) -> list[Check]:
        """That the stages go together, and then the user's limits."""
        checks, limits = [passing.check for passing in self.passings(drives)], self.limits
        if limits.self_locking:
            locks = self.locking(drives.stages, limits.self_locking)
            checks.append(Check("self_locking", locks, True, at_least=True))
        return checks + limit_checks(limits, drives.values)
