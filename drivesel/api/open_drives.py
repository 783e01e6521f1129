"""One drive's belt, chain and couplings, and the warnings about them. It serves stock drives too."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, NamedTuple, Protocol

import numpy as np

from drivesel.inputs.requirements.open_drives import BELT, CHAIN, Transmission
from drivesel.mechanics import chains, power
from drivesel.members import belt, chain
from drivesel.members.coupling import Coupling, coupling
from drivesel.members.shapes import Part
from drivesel.messages import Message
from drivesel.table import Columns

if TYPE_CHECKING:
    from drivesel.api.problem import Problem

NOTED_SHARE = 0.005  # a stated ratio or centre distance that moves by more than this is reported


class AnyDrive(Protocol):
    @property
    def problem(self) -> Problem: ...

    @property
    def record(self) -> Columns: ...

    @property
    def motor(self) -> Columns: ...


class ShaftCoupling(NamedTuple):
    """``place`` is ``input`` or ``output``. ``coupling`` is None where none in the tables is large enough."""

    place: str
    torque_nm: float
    shafts_mm: tuple[float, ...]  # those that are known
    coupling: Coupling | None


def _sized_belt(drive: AnyDrive) -> belt.Belt | None:
    record = drive.record
    if not record.get("belt_section"):
        return None
    sizes = Transmission(kind=BELT, **{name: record[f"belt_{name}"] for name in belt.IDENTITY})
    return belt.Belts(drive.problem.catalog, sizes).given(record["motor_power_kw"], record["motor_speed_rpm"])


def _sized_chain(drive: AnyDrive) -> chain.Chain | None:
    record = drive.record
    if not record.get("chain_designation"):
        return None
    sizes = Transmission(kind=CHAIN, **{name: record[f"chain_{name}"] for name in chain.IDENTITY})
    speed_rpm = record["output_speed_rpm"]
    power_kw = float(power.power_kw(record["output_torque_nm"], speed_rpm))
    return chain.Chains(drive.problem.catalog, sizes).given(power_kw, speed_rpm)


def open_drive_parts(drive: AnyDrive) -> list[Part]:
    """Pulleys and belts, then sprockets and chain, with plain numbers."""
    one_belt, one_chain = _sized_belt(drive), _sized_chain(drive)
    parts = (belt.parts(one_belt) if one_belt else []) + (chain.parts(one_chain) if one_chain else [])
    return [Part(*(np.asarray(figure).item() for figure in part)) for part in parts]


def couplings(drive: AnyDrive) -> list[ShaftCoupling]:
    """One for each shaft with no belt, chain or flanged motor. Stock and planetary gearboxes have flanges."""
    record, requirements = drive.record, drive.problem.requirements
    service, needs = requirements.service, []
    flanged = record["supply"] == "stock" or record.get("s1_kind") == "planetary"
    if not requirements.before_gearbox and not flanged:
        speed_rpm = record["motor_speed_rpm"]
        shafts = [drive.motor["shaft_diameter_mm"], record.get("input_shaft_mm")]
        needs.append(
            ("input", float(power.torque_nm(record["required_power_kw"], speed_rpm)), speed_rpm, shafts)
        )
    if not requirements.after_gearbox:
        needs.append(
            ("output", record["output_torque_nm"], record["output_speed_rpm"], [record["output_shaft_mm"]])
        )
    found = []
    for place, torque_nm, speed_rpm, shafts in needs:
        known_mm = tuple(mm for mm in shafts if mm and not math.isnan(mm))
        chosen = coupling(
            drive.problem.catalog, torque_nm, speed_rpm, known_mm, service.load_class, service.hours_per_day
        )
        found.append(ShaftCoupling(place, torque_nm, known_mm, chosen))
    return found


def open_drive_notes(drive: AnyDrive, input_height_mm: float | None = None) -> list[Message]:
    """Where a belt or a chain may not fit, and which stated figures moved to meet the standard sizes.

    ``input_height_mm`` is the input shaft's height over the gearbox's base; unset, half the gearbox's height.
    """
    record, requirements, notes = drive.record, drive.problem.requirements, []
    if one_belt := _sized_belt(drive):
        notes += _moved("before_gearbox", requirements.before_gearbox, one_belt)
        height_mm = input_height_mm or (record["height_mm"] or math.nan) / 2
        if (radius_mm := one_belt.outside2_mm.item() / 2) > height_mm:
            notes.append(Message("drive.pulley_below_base", radius=radius_mm, height=height_mm))
    if one_chain := _sized_chain(drive):
        notes += _moved("after_gearbox", requirements.after_gearbox, one_chain)
        load, sprocket_mm = requirements.output, one_chain.outside2_mm.item()
        driven_mm = load.drum_diameter_mm
        if load.sprocket_teeth and load.chain_pitch_mm:
            driven_mm = float(chains.tip_diameter_mm(load.chain_pitch_mm, load.sprocket_teeth))
        if driven_mm and sprocket_mm > driven_mm:
            notes.append(Message("drive.sprocket_over_drum", sprocket=sprocket_mm, drum=driven_mm))
        # Assumed: the chain's plates reach half a pitch inside the pitch circle.
        room_mm, shaft_mm = (one_chain.d1_mm - one_chain.pitch_mm).item(), record["output_shaft_mm"] or 0
        if power.HUB_DIAMETERS * shaft_mm > room_mm:
            notes.append(Message("drive.sprocket_hub", shaft=shaft_mm, room=room_mm))
    return notes


def _moved(side: str, asked: Transmission | None, sized: belt.Belt | chain.Chain) -> list[Message]:
    figures = {
        name: (getattr(asked, name), getattr(sized, name).item()) for name in ("ratio", "centre_distance_mm")
    }
    return [
        Message("drive.open_drive_moved", key=f"{side}.{name}", stated=stated, true=true)
        for name, (stated, true) in figures.items()
        if isinstance(stated, float) and abs(true / stated - 1) > NOTED_SHARE
    ]
