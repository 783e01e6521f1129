"""The shafts of one drive: what a design file states of them, their warnings, and their shapes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from drivesel.api.problem import Problem, blamed_on
from drivesel.inputs.requirements.validation import at_key
from drivesel.mechanics.arrays import Floats
from drivesel.mechanics.power import HUB_DIAMETERS
from drivesel.members.bearing_tables import find_bearing
from drivesel.members.shapes import AXES, Body
from drivesel.messages import Message
from drivesel.trains import layout
from drivesel.trains.gearbox import Assembly, Gearbox
from drivesel.trains.hardware import Floating, Hardware, Mounted, Planets, Stated
from drivesel.trains.mounting import Frame
from drivesel.trains.shafts.description import IN_ONE_BOSS


def one(column: Floats) -> float:
    """The figure of a single design."""
    return float(np.ravel(column)[0])


def stated_shafts(problem: Problem, gearbox: Gearbox) -> tuple[list[Stated], list[Message]]:
    """``design.shafts``, and the notes on how its bearings' names were read."""
    design, source, rules = problem.requirements.design, problem.source, gearbox.shaft_rules
    stated, notes, count = [], [], len(rules.names)
    for number, given in enumerate(design.shafts if design else ()):
        key = f"design.shafts[{number + 1}]"
        if number >= count:
            raise at_key(source, key, Message("drive.shaft_extra", scheme=gearbox.scheme.name, count=count))
        if not gearbox.on_bearings and (given.bearing or given.end_mm):
            raise at_key(source, key, Message("drive.shafts_not_sized", scheme=gearbox.scheme.name))
        if given.end_mm and 0 < number < count - 1:
            raise at_key(source, f"{key}.end_mm", Message("drive.no_end", last=count))
        if given.bearing and rules.floats(number):
            raise at_key(source, f"{key}.bearing", Message("drive.floats", last=count))
        with blamed_on(source, f"{key}.bearing"):
            row, read = find_bearing(given.bearing, problem.catalog) if given.bearing else (None, [])
        stated.append(Stated(row, given.end_mm))
        notes += read
    return stated, notes


def shaft_notes(hardware: Hardware | None, service_life_h: float) -> list[Message]:
    """What was not checked, and bearings that will not see the service life out."""
    if not hardware:
        return [Message("drive.bearings_not_sized")]
    notes, lives_h = [], [one(each.chosen.life_h) for each in hardware.planets.values()]
    for each in hardware.mounted:
        shaft = Message(f"part.{each.shaft.name}")
        if one(each.sized.bearing.listed):
            lives_h.append(one(each.sized.bearing_life_h))
        else:
            notes.append(Message("drive.bearings_beyond", shaft=shaft, bore=one(each.sized.bearing.bore_mm)))
        if not all(one(key.keyway.listed) for key in each.sized.keys):
            notes.append(Message("drive.keys_beyond", shaft=shaft))
    if min(lives_h, default=np.inf) < service_life_h:
        notes.append(Message("drive.bearings_short", life=min(lives_h), service=service_life_h))
    return notes


def _along(
    frame: Frame, name: str, ends_mm: tuple[Floats, Floats], diameter_mm: Floats, bore_mm: Floats = 0.0
) -> Body:
    """A cylinder between two places, measured from the frame's face towards B."""
    start_mm, end_mm = map(one, ends_mm)
    centre_mm = list(map(one, frame.through_mm))
    centre_mm[AXES.index(frame.axis)] = one(frame.face_mm) + frame.way * (start_mm + end_mm) / 2
    return Body(
        name, frame.axis, one(diameter_mm), end_mm - start_mm, layout.point(centre_mm), None, one(bore_mm)
    )


def _of_shaft(each: Mounted) -> Iterator[Body]:
    shaft, frame, sized = each
    bearing, width_mm = sized.bearing, one(sized.bearing.width_mm)
    inner_a_mm = width_mm if shaft.arrangement in IN_ONE_BOSS else 0.0
    inner_b_mm = inner_a_mm + one(sized.span_mm - 2 * sized.inset_mm)
    start_mm, body_from_mm, stop_mm = inner_a_mm - width_mm, inner_a_mm, inner_b_mm + width_mm
    for ends_mm in ((start_mm, inner_a_mm), (inner_b_mm, stop_mm)):
        yield _along(frame, "bearing", ends_mm, bearing.outer_mm, bearing.bore_mm)
    for boss_mm in each.bosses_mm:
        yield _along(frame, "boss", boss_mm, bearing.boss_diameter_mm, bearing.outer_mm)
    for gear in shaft.gears:
        middle_mm, half_mm = one(-gear.place_mm if gear.overhung else gear.place_mm), one(gear.width_mm) / 2
        low_mm, high_mm = middle_mm - half_mm, middle_mm + half_mm
        if gear.fixing == "keyed":
            bore_mm = sized.keys[0].keyway.shaft_mm
            yield _along(frame, "hub", (low_mm, high_mm), HUB_DIAMETERS * bore_mm, bore_mm)
            start_mm = low_mm if gear.overhung else start_mm
            continue
        yield _along(frame, "shaft", (low_mm, high_mm), gear.root_mm)
        if gear.overhung:
            start_mm = high_mm
        else:
            yield _along(frame, "shaft", (body_from_mm, low_mm), bearing.seat_mm)
            body_from_mm = high_mm
    yield _along(frame, "shaft", (start_mm, inner_a_mm), bearing.bore_mm)
    yield _along(frame, "shaft", (body_from_mm, inner_b_mm), bearing.seat_mm)
    if shaft.has_end:
        stop_mm = inner_b_mm + one(sized.inset_mm + sized.overhang_mm - sized.end_length_mm / 2)
        yield _along(frame, "shaft", (stop_mm, stop_mm + sized.end_length_mm), sized.end_mm)
    yield _along(frame, "shaft", (inner_b_mm, stop_mm), bearing.bore_mm)


def _of_planets(planets: Planets, placement: layout.Placement) -> Iterator[Body]:
    bearing, orbit_mm = planets.chosen.bearing, one(planets.planet.orbit_mm)
    outer_mm, bore_mm, width_mm, count = map(
        one, (bearing.outer_mm, bearing.bore_mm, bearing.width_mm, bearing.count)
    )
    for angle in np.linspace(0, 2 * np.pi, round(one(planets.pieces)), endpoint=False):
        for row in range(round(count)):
            place_mm = (row - (count - 1) / 2) * width_mm, orbit_mm * np.sin(angle), orbit_mm * np.cos(angle)
            centre_mm = layout.point(list(map(one, placement.point(place_mm))))
            yield Body("bearing", placement.axis("x"), outer_mm, width_mm, centre_mm, None, bore_mm)


def hardware_bodies(drive: Assembly) -> list[Body]:
    """Of one drive, in the gearbox's frame."""
    if not drive.hardware:
        return []
    bodies: list[Body] = []
    for each in drive.hardware.shafts:
        if isinstance(each, Floating):
            (sun,) = each.shaft.gears
            bodies.append(_along(each.frame, "shaft", (-sun.place_mm - sun.width_mm / 2, 0.0), sun.root_mm))
            continue
        bodies += _of_shaft(each)
        if not each.shaft.gears:  # a carrier's shaft comes across the gap from its cheek
            bodies.append(
                _along(each.frame, "shaft", (-drive.walls.clearance_mm, 0.0), each.sized.bearing.bore_mm)
            )
    for number, planets in drive.hardware.planets.items():
        bodies += _of_planets(planets, layout.placements(drive.placed)[number - 1])
    return bodies
