"""The flow of power through a train: speeds go forward from the motor, and torques backward from the load."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from operator import mul

import numpy as np

from drivesel.mechanics import losses, power
from drivesel.mechanics.arrays import CRITERION_DECIMALS, Array, Floats
from drivesel.members.base import AnyStage, Geometry, Load, Motion, Stresses
from drivesel.members.checks import Check
from drivesel.table import Table
from drivesel.trains.ends import Ends


class Running(Table):
    """A stage at its input speed and under its load."""

    stage: AnyStage
    g: Geometry
    speed_rpm: Floats
    s: Motion
    load: Load
    v: Stresses

    @classmethod
    def of(
        cls,
        stage: AnyStage,
        g: Geometry,
        speed_rpm: Floats,
        s: Motion,
        torque_nm: Floats,
        gearbox_rpm: Floats,
    ) -> Running:
        """``torque_nm`` is on the stage's output, and ``gearbox_rpm`` the gearbox's input speed."""
        load = stage.load(g, s, torque_nm, gearbox_rpm)
        return cls(stage=stage, g=g, speed_rpm=speed_rpm, s=s, load=load, v=stage.under_load(g, s, load))

    def checks(self, peak: Floats) -> list[Check]:
        return self.stage.checks(self.g, self.s, self.load, self.v, peak)


class Flow(Table):
    gearbox_output_speed_rpm: Array
    speed_error_pct: Array
    efficiency: Array  # of the gearbox
    box_efficiency: Floats  # of what belongs to no stage
    required_power_kw: Array  # at the motor's shaft
    peak_factor: Floats  # the peak load over the working load


def run_through(stages: Sequence[AnyStage], geometries: Sequence[Geometry], ends: Ends) -> list[Running]:
    speeds_rpm = [ends.input_rpm]
    for g in geometries[:-1]:
        speeds_rpm.append(speeds_rpm[-1] / g.ratio)
    running: list[Running] = []
    torque_nm = ends.torque_nm
    for stage, g, speed_rpm in reversed(list(zip(stages, geometries, speeds_rpm, strict=True))):
        running.insert(
            0, Running.of(stage, g, speed_rpm, stage.at_speed(g, speed_rpm), torque_nm, ends.input_rpm)
        )
        torque_nm = running[0].load.torque_in_nm
    return running


def box_shares(ends: Ends, output_rpm: Floats) -> tuple[Floats, Floats, Floats]:
    """The losses of the bearings' drag, of the input's seal and of the output's, as shares of the power."""
    power_kw, input_nm = (
        power.power_kw(ends.torque_nm, output_rpm),
        ends.torque_nm * output_rpm / ends.input_rpm,
    )
    shafts = ((input_nm, ends.input_rpm), (ends.torque_nm, output_rpm))
    at_input, at_output = (
        losses.seal_share(losses.nominal_shaft_mm(nm), rpm, power_kw) for nm, rpm in shafts
    )
    return losses.DRAG_SHARE, at_input, at_output


def gearbox_efficiency(of_box: Floats, of_stages: Sequence[Floats]) -> Floats:
    """The stages' efficiencies, with that of what belongs to no stage."""
    return reduce(mul, of_stages, of_box)


def power_flow(ends: Ends, running: Sequence[Running], box_efficiency: Floats) -> Flow:
    speed_rpm = running[-1].speed_rpm / running[-1].g.ratio
    efficiency = gearbox_efficiency(box_efficiency, [run.load.efficiency for run in running])
    required_kw = ends.required_power_kw(speed_rpm, efficiency)
    return Flow(
        gearbox_output_speed_rpm=speed_rpm,
        speed_error_pct=np.round(speed_rpm * (100 / ends.output_rpm) - 100, CRITERION_DECIMALS) + 0.0,
        efficiency=np.round(efficiency, CRITERION_DECIMALS),
        box_efficiency=box_efficiency,
        required_power_kw=required_kw,
        peak_factor=ends.motor.peak(required_kw),
    )


def motor_checks(ends: Ends, flow: Flow) -> list[Check]:
    return [
        Check("output_speed", np.abs(flow.speed_error_pct), ends.tolerance_pct, "%"),
        Check("motor_power", flow.required_power_kw, ends.motor.most_kw, "kW"),
    ]
