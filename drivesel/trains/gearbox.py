"""A scheme set to a duty. It calls, in order, each step that makes whole drives of stages."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache, reduce
from operator import or_

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import losses
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, Floats
from drivesel.mechanics.housing import cast_wall_mm
from drivesel.members.base import AnyStage, Geometry
from drivesel.members.checks import Check
from drivesel.members.setting import Setting
from drivesel.messages import Message
from drivesel.table import ColumnDict
from drivesel.trains import clearance, layout
from drivesel.trains.duty import Duty
from drivesel.trains.ends import Ends
from drivesel.trains.flow import Flow, Running, box_shares, motor_checks, power_flow, run_through
from drivesel.trains.hardware import Hardware, Stated, size_hardware
from drivesel.trains.housing import Walls, walls
from drivesel.trains.limits import envelope_check, limit_checks
from drivesel.trains.methods import choose_method
from drivesel.trains.mounting import Boxed, ShaftRules
from drivesel.trains.overall import overall_mm
from drivesel.trains.prices import prices_of
from drivesel.trains.scheme import Scheme
from drivesel.trains.torsion_shafts import shafts_mass_kg
from drivesel.trains.totals import Bulk, Casting, Fittings, Totals, totals


def _values(drives: Boxed) -> ColumnDict:
    values: ColumnDict = {"motor_speed_rpm": drives.ends.motor.speed_rpm}
    for table in (drives.flow, drives.walls, drives.heat):
        values |= table.columns()
    return values


class Assembly(Boxed):
    """Whole drives with every figure. A gear whose bearings are not sized has no ``hardware``."""

    hardware: Hardware | None
    totals: Totals
    is_round: bool

    @cached_property
    def overall_mm(self) -> dict[str, Floats]:
        return overall_mm(self.walls, self.hardware.mounted if self.hardware else (), self.is_round)

    @cached_property
    def figures(self) -> ColumnDict:
        """The figures of the whole drive by name, as the criteria and the limits read them."""
        immersion_mm = np.round(layout.immersion_difference_mm(self.placed), CRITERION_DECIMALS)
        return _values(self) | self.totals.columns() | {"immersion_difference_mm": immersion_mm}

    @property
    def values(self) -> ColumnDict:
        """The same, with those that only a record needs."""
        return self.figures | self.overall_mm

    @property
    def shafts_mm(self) -> list[Floats]:
        """Each shaft's diameter within the housing."""
        if self.hardware:
            return [each.diameter_mm for each in self.hardware.shafts]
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
        unread = {"ambient_c": 0, "duty_cycle_pct": 100, "overhung_load_n": None, "bearing_life_h": None}
        service = requirements.service.model_copy(
            update=unread | {"application_factor": requirements.service.gear_factor}
        )
        shared = (catalog, service, requirements.materials, requirements.losses, requirements.search)
        top_speed_m_s = self.limits.max_sliding_speed_m_s
        coarse = scheme.coarse or (self.duty.free_ratios and len(scheme.kinds) > 1)
        self.stages = [
            _stage(
                method.stage_class(kind),
                Setting(*shared, top_speed_m_s, position, self.steels, coarse, method.rules),
            )
            for kind, position in zip(scheme.kinds, scheme.positions, strict=True)
        ]
        self.on_bearings = all(stage.on_bearings for stage in self.stages)
        self.snug = all(stage.snug for stage in self.stages) or (self.on_bearings and scheme.coaxial)
        self.shaft_rules = ShaftRules(scheme, requirements, catalog)
        self.casting = Casting.of(
            requirements.materials.housing, on_bearings=self.on_bearings, snug=self.snug
        )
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

    def place(self, number: int, g: Geometry, torque_nm: Floats) -> layout.Placed:
        """``torque_nm`` is on the stage's output."""
        return layout.place(self.scheme, number, self.stages[number], g, torque_nm, self.shaft_rules.duty)

    def walls(self, reaches: Sequence[layout.Reach], ends: Ends) -> Walls:
        wall_mm = cast_wall_mm(ends.torque_nm, self.casting.material) if self.on_bearings else None
        return walls(reaches, self.snug, self.scheme.coaxial, wall_mm)

    def box(self, ends: Ends, running: Sequence[Running], flow: Flow) -> Boxed:
        """The walls and the heat of drives whose stages are known."""
        placed = tuple(
            self.place(number, run.g, run.load.torque_out_nm) for number, run in enumerate(running)
        )
        box, speeds_rpm = self.walls(placed, ends), [run.speed_rpm for run in running]
        heat = self.cooling.balance(ends, speeds_rpm, flow.required_power_kw, flow.efficiency, box)
        return Boxed(ends=ends, stages=tuple(running), flow=flow, placed=placed, walls=box, heat=heat)

    def assemble(self, drives: Boxed, stated: Sequence[Stated] = ()) -> Assembly:
        """Their shafts and bearings, and then their mass and cost."""
        hardware = size_hardware(self.shaft_rules, drives, stated) if self.on_bearings else None
        if hardware:
            fittings = Fittings.of(hardware, drives, self.casting.density_kg_l)
        else:
            fittings = Fittings(shafts_mass_kg=shafts_mass_kg(self.scheme, drives.stages, drives.walls))
        bulks = [Bulk.of(run.stage.parts(run.g), self.prices) for run in drives.stages]
        whole = totals(drives.ends, bulks, drives.walls, self.casting, fittings, self.prices)
        return Assembly(**drives.columns(), hardware=hardware, totals=whole, is_round=self.scheme.coaxial)

    def evaluate(self, ends: Ends, geometries: Sequence[Geometry], stated: Sequence[Stated] = ()) -> Assembly:
        running = run_through(self.stages, geometries, ends)
        return self.assemble(self.box(ends, running, self.flow(ends, running)), stated)

    def checks(self, drives: Assembly) -> list[tuple[int, Check]]:
        """Every check, with its stage counted from 1; 0 is the drive itself."""
        checks = [(0, check) for check in motor_checks(drives.ends, drives.flow) + drives.ends.checks()]
        for number, run in enumerate(drives.stages, 1):
            own = run.stage.form_checks(run.g) + run.checks(drives.flow.peak_factor)
            checks += [(number, check) for check in own]
        checks += drives.hardware.checks if drives.hardware else []
        return checks + [(0, check) for check in self.drive_checks(drives)]

    def locking(self, running: Sequence[Running], level: str) -> Array | bool:
        """One stage that locks holds the whole drive."""
        return reduce(or_, [run.stage.locking(run.g, run.s, level) for run in running])

    def passings(self, drives: Assembly) -> list[clearance.Passing]:
        return list(clearance.passings(self.scheme, drives.stages, drives.placed, drives.shafts_mm))

    def _locking_checks(self, drives: Boxed) -> list[Check]:
        level = self.limits.self_locking
        return (
            [Check("self_locking", self.locking(drives.stages, level), True, at_least=True)] if level else []
        )

    def box_checks(self, drives: Boxed) -> list[Check]:
        """Those of `drive_checks` that do not wait for the shafts."""
        return self._locking_checks(drives) + limit_checks(self.limits, _values(drives))

    def drive_checks(self, drives: Assembly) -> list[Check]:
        """That the stages go together, and then the user's limits."""
        checks = [passing.check for passing in self.passings(drives)] + self._locking_checks(drives)
        if self.limits.envelope_mm:
            checks.append(envelope_check(self.limits.envelope_mm, list(drives.overall_mm.values())))
        return checks + limit_checks(self.limits, drives.figures)
