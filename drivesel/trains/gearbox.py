"""A scheme set to a duty: stages under load, and the figures and checks of the whole drive."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, reduce
from operator import add, mul, or_
from typing import Any, NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import housing
from drivesel.members import stage_class
from drivesel.members.base import Load, Position, Rating, Setting, Stage
from drivesel.members.checks import Check
from drivesel.members.columns import Columns
from drivesel.members.shapes import AXES
from drivesel.messages import Message
from drivesel.trains import layout
from drivesel.trains.duty import Duty
from drivesel.trains.motors import price_per_kg
from drivesel.trains.registry import Scheme

SHAFT_CLEARANCE_MM = 5.0
SHAFT_END_DIAMETERS = 2.0  # assumed: how far the input and output shafts stand out
# Criteria are rounded to this many decimals, so that figures which are equal on paper are equal here.
CRITERION_DECIMALS = 9
# The user's limits: name of the check, key under `limits`, column, unit, and whether it is a lower bound.
LIMITS = (
    ("min_efficiency", "min_efficiency", "efficiency", "", True),
    ("max_length", "max_length_mm", "length_mm", "mm", False),
    ("max_width", "max_width_mm", "width_mm", "mm", False),
    ("max_height", "max_height_mm", "height_mm", "mm", False),
    ("max_mass", "max_mass_kg", "mass_kg", "kg", False),
    ("oil_temperature", "oil_temperature_c", "oil_temperature_c", "°C", False),
)


class Running(NamedTuple):
    """A stage at its input speed and under its load. ``f`` is its footprint, with its mass and cost."""

    stage: Stage
    g: Columns
    s: Columns
    f: Columns
    speed_rpm: Any
    load: Load


class Evaluation(NamedTuple):
    """Whole drives with every figure and check. A check's stage counts from 1; 0 is the drive itself."""

    motor: Columns
    stages: list[Running]
    ratings: list[Rating]
    values: dict[str, Any]
    checks: list[tuple[int, Check]]


@lru_cache(maxsize=32)
def _stage(kind: str, setting: Setting) -> Stage:
    """Stages hold their candidates, which do not depend on the load: many duties share one."""
    return stage_class(kind)(setting)


class Gearbox:
    """One scheme for one set of requirements. `evaluate` takes one drive or a million."""

    def __init__(self, scheme: Scheme, requirements: Requirements, catalog: Catalog) -> None:
        self.scheme, self.requirements, self.catalog = scheme, requirements, catalog
        self.duty = Duty.of(requirements)
        positions: tuple[Position, ...] = ("single",) if len(scheme.kinds) == 1 else ("fast", "slow")
        # No stage reads the figures of heat, so duties that differ only in those share their stages.
        service = requirements.service.model_copy(update={"ambient_c": 0, "duty_cycle_pct": 100})
        shared = (requirements.materials, requirements.losses, requirements.search)
        top_speed_m_s = requirements.limits.max_sliding_speed_m_s
        self.stages = [
            _stage(kind, Setting(catalog, service, *shared, top_speed_m_s, position, scheme.steels))
            for kind, position in zip(scheme.kinds, positions, strict=True)
        ]
        self.can_lock = any(stage.can_lock for stage in self.stages)
        self.caveats = [Message(key) for key in dict.fromkeys(stage.caveat for stage in self.stages) if key]
        self._prices = {item: price_per_kg(catalog, item) for item in catalog["prices"]["item"].tolist()}
        self.output_shaft_mm = float(self.stages[-1].shaft_mm(self.duty.gearbox_torque_nm))

    def input_speed_rpm(self, motor: Columns) -> Any:
        return motor["speed_rpm"] / self.duty.before.ratio

    def efficiency(self, stage_efficiencies: Sequence[Any]) -> Any:
        """Each stage counts one pair of bearings; there is one shaft more than there are stages."""
        return reduce(mul, stage_efficiencies, self.requirements.losses.bearing_pair)

    def placement(self, stage: Stage, g: Columns) -> layout.Placement:
        return layout.placement(stage, g, self.scheme.turn)

    def footprint(self, stage: Stage, g: Columns) -> dict[str, Any]:
        """All that the whole drive needs to know of a stage's geometry."""
        place, parts = self.placement(stage, g), stage.parts(g)
        bodies = [place.body(body) for body in stage.bodies(g)]
        masses_kg = [part.pieces * part.mass_kg for part in parts]
        return {
            **layout.footprint(bodies),
            "volume_l": sum(part.pieces * part.volume_l for part in parts),
            "mass_kg": sum(masses_kg),
            "cost": sum(
                kg * self._prices[part.price_item] for kg, part in zip(masses_kg, parts, strict=True)
            ),
            # By the convention of `Stage.bodies`, the first is on the input shaft and the last on the output.
            "input_radius_mm": bodies[0].diameter_mm / 2,
            "output_radius_mm": bodies[-1].diameter_mm / 2,
        }

    def evaluate(self, motor: Columns, geometries: Sequence[Columns]) -> Evaluation:
        """Speeds go forward from the motor, and torques backward from the load."""
        speeds_rpm = [self.input_speed_rpm(motor)]
        for g in geometries[:-1]:
            speeds_rpm.append(speeds_rpm[-1] / g["ratio"])
        running: list[Running] = []
        torque_nm, shaft_mm = self.duty.gearbox_torque_nm, self.output_shaft_mm
        for stage, g, speed_rpm in reversed(list(zip(self.stages, geometries, speeds_rpm, strict=True))):
            s = stage.at_speed(g, speed_rpm)
            load = stage.load(g, s, torque_nm, shaft_mm, motor["peak_factor"])
            running.insert(0, Running(stage, g, s, self.footprint(stage, g), speed_rpm, load))
            torque_nm, shaft_mm = load.torque_in_nm, load.shaft_in_mm
        ratings = [run.stage.under_load(run.g, run.s, run.load) for run in running]
        flow = self.power_flow(running)
        values = flow | self.assemble(motor, running, flow)
        checks = [(0, check) for check in self.motor_checks(motor, flow)]
        for number, (run, rating) in enumerate(zip(running, ratings, strict=True), 1):
            checks += [(number, check) for check in run.stage.form_checks(run.g) + rating.checks]
        checks += [(0, check) for check in self.drive_checks(running, values)]
        return Evaluation(motor, running, ratings, values, checks)

    def power_flow(self, running: Sequence[Running]) -> dict[str, Any]:
        """Output speed, efficiency, and the power that the motor must give."""
        speed_rpm = running[-1].speed_rpm / running[-1].g["ratio"]
        efficiency = self.efficiency([run.stage.efficiency(run.s["mesh_efficiency"]) for run in running])
        wanted_rpm = self.duty.speed_rpm * self.duty.after.ratio
        return {
            "gearbox_output_speed_rpm": speed_rpm,
            "speed_error_pct": np.round(speed_rpm * (100 / wanted_rpm) - 100, CRITERION_DECIMALS) + 0.0,
            "efficiency": np.round(efficiency, CRITERION_DECIMALS),
            "required_power_kw": self.duty.required_power_kw(speed_rpm, efficiency),
        }

    def motor_checks(self, motor: Columns, flow: Columns) -> list[Check]:
        return [
            Check("output_speed", np.abs(flow["speed_error_pct"]), self.duty.tolerance_pct, "%"),
            Check("motor_power", flow["required_power_kw"], motor["most_kw"], "kW"),
        ]

    def assemble(self, motor: Columns, running: Sequence[Running], flow: Columns) -> dict[str, Any]:
        """Housing, heat, mass and cost of drives whose stages are known."""
        prints = [run.f for run in running]
        snug = all(stage.snug for stage in self.stages)
        values = layout.box(prints, snug)
        allowance = housing.SNUG_SHELL_ALLOWANCE if snug else housing.SHELL_ALLOWANCE
        shell_kg = housing.shell_mass_kg(values["surface_m2"], values["wall_mm"], allowance)
        shafts_kg = self._shafts_kg(running, values)
        gearbox_kg = reduce(add, [f["mass_kg"] for f in prints], shell_kg + shafts_kg)
        cost = shell_kg * self._prices["housing"] + shafts_kg * self._prices["shaft_steel"] + motor["cost"]
        heat = self.heat(motor, [run.speed_rpm for run in running], flow, values["surface_m2"])
        criteria = {
            "volume_l": reduce(add, [f["volume_l"] for f in prints]),
            "oil_temperature_c": self.requirements.service.ambient_c + heat["temperature_rise_k"],
            "immersion_difference_mm": np.abs(prints[0]["lowest_root_mm"] - prints[-1]["lowest_root_mm"]),
            "mass_kg": gearbox_kg + motor["mass_kg"],
            "cost": reduce(add, [f["cost"] for f in prints], cost),
        }
        return {
            **values,
            **heat,
            **{name: np.round(column, CRITERION_DECIMALS) for name, column in criteria.items()},
            "motor_speed_rpm": motor["speed_rpm"],
            "gearbox_mass_kg": gearbox_kg,
            "shell_allowance": allowance,
            "shell_mass_kg": shell_kg,
            "shafts_mass_kg": shafts_kg,
        }

    def _shafts_kg(self, running: Sequence[Running], box: Columns) -> Any:
        """Each shaft spans the housing; shafts on one axis share that span. The outer two stand out."""
        first, last = running[0], running[-1]
        turn = layout.Placement(self.scheme.turn)
        axes = [
            turn.axis(first.stage.shafts(first.g)[0].axis),
            *(run.stage.shafts(run.g)[0].axis for run in running[1:]),
        ]
        axes.append(last.stage.shafts(last.g)[1].axis)
        diameters_mm = [run.load.shaft_in_mm for run in running] + [last.load.shaft_out_mm]
        share = 1 / len(axes) if all(stage.axes == "coaxial" for stage in self.stages) else 1.0
        volume_l: Any = 0.0
        for number, (axis, diameter_mm) in enumerate(zip(axes, diameters_mm, strict=True)):
            length_mm = share * box[layout.SIDES[AXES.index(axis)]]
            if number in (0, len(running)):
                length_mm = length_mm + SHAFT_END_DIAMETERS * diameter_mm
            volume_l = volume_l + housing.cylinder_volume_l(diameter_mm, length_mm)
        return housing.STEEL_KG_L * volume_l

    def heat(
        self, motor: Columns, speeds_rpm: Sequence[Any], flow: Columns, surface_m2: Any
    ) -> dict[str, Any]:
        """The heat balance of a housing. ``speeds_rpm`` are the stages' input speeds."""
        cooling = self.requirements.cooling
        power_kw = motor["power_kw"] if cooling.heat_from == "motor_rating" else flow["required_power_kw"]
        heat_w = housing.heat_w(power_kw, flow["efficiency"], self.requirements.service.duty_cycle_pct / 100)
        transfer: Any = cooling.heat_transfer_w_m2k
        fan = {}
        if cooling.fan:
            # The fan is on the first worm's shaft, or else on the input shaft.
            fan_rpm = speeds_rpm[self.scheme.kinds.index("worm") if "worm" in self.scheme.kinds else 0]
            table = self.catalog["worm_thermal"].where(quantity="Kt_fan")
            order = np.argsort(table["fan_rpm"])
            blown = np.interp(fan_rpm, [0, *table["fan_rpm"][order]], [transfer, *table["value_min"][order]])
            fan = {"fan_speed_rpm": fan_rpm, "blown_transfer_w_m2k": np.maximum(blown, transfer)}
            transfer = housing.heat_transfer_with_fan(transfer, fan["blown_transfer_w_m2k"])
        return {
            **fan,
            "heating_power_kw": power_kw,
            "heat_w": heat_w,
            "heat_transfer_w_m2k": transfer,
            "temperature_rise_k": housing.temperature_rise_k(
                heat_w, transfer, surface_m2, cooling.base_share
            ),
        }

    def locking(self, running: Sequence[Running], level: str) -> Any:
        """One stage that locks holds the whole drive."""
        return reduce(or_, [run.stage.locking(run.g, run.s, level) for run in running])

    def drive_checks(self, running: Sequence[Running], values: Columns) -> list[Check]:
        """That the stages go together, and then the user's limits, with heat last."""
        checks = []
        fast, slow = running[0], running[-1]
        if len(running) == 2 and slow.stage.axes == "parallel":
            gap_mm = slow.g["centre_distance_mm"] - fast.f["output_radius_mm"] - slow.load.shaft_out_mm / 2
            checks.append(Check("shaft_clearance", gap_mm, SHAFT_CLEARANCE_MM, "mm", "output_shaft", True))
            if fast.stage.axes == "parallel":
                gap_mm = fast.g["centre_distance_mm"] - slow.f["input_radius_mm"] - fast.load.shaft_in_mm / 2
                checks.append(Check("shaft_clearance", gap_mm, SHAFT_CLEARANCE_MM, "mm", "input_shaft", True))
        limits = self.requirements.limits
        if limits.self_locking:
            checks.append(
                Check("self_locking", self.locking(running, limits.self_locking), True, at_least=True)
            )
        return checks + [
            Check(name, values[column], getattr(limits, key), unit, at_least=at_least)
            for name, key, column, unit, at_least in LIMITS
            if getattr(limits, key) is not None
        ]
