"""The shafts, bearings and keys of whole drives, with their checks, mass and reach."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from drivesel.mechanics import housing
from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.power import HUB_DIAMETERS
from drivesel.members.checks import Check
from drivesel.members.planet_bearings import Planet, PlanetBearing, planet_checks, size_planet_bearing
from drivesel.members.planetary import PlanetarySet, PlanetaryStage, PlanetaryStresses
from drivesel.members.worm import WormPair, WormStage, WormStresses
from drivesel.trains.flow import Running
from drivesel.trains.mounting import Boxed, Frame, Mounting, ShaftRules
from drivesel.trains.shafts import Gear, Shaft, ShaftSteel, SizedShaft, gear_checks, shaft_checks, size_shaft
from drivesel.trains.shafts.description import IN_ONE_BOSS
from drivesel.trains.shafts.strength import Stressed, floating_root, least_root_mm


class Stated(NamedTuple):
    """What a design file fixes of one shaft. The bearing is a row that `find_bearing` gave."""

    bearing: int | None = None
    end_mm: float | None = None


class Mounted(NamedTuple):
    """A shaft on its bearings."""

    shaft: Shaft
    frame: Frame
    sized: SizedShaft

    @property
    def diameter_mm(self) -> Floats:
        """Between the bearings."""
        return self.sized.bearing.seat_mm

    @property
    def safety(self) -> Array:
        return self.sized.fatigue_safety

    @property
    def bosses_mm(self) -> list[tuple[Floats, Floats]]:
        """Where each boss begins and ends, from the frame's face towards B."""
        length_mm, inner_mm = self.sized.boss_length_mm, self.shaft.inner_mm
        if self.shaft.arrangement in IN_ONE_BOSS:
            return [(0.0, length_mm)]
        if self.shaft.gears[0].overhung:  # there, the boss has neither seal nor cover
            return [(-self.sized.bearing.width_mm, 0.0), (inner_mm, inner_mm + length_mm)]
        return [(-length_mm, 0.0), (inner_mm, inner_mm + length_mm)]


class Floating(NamedTuple):
    """A carrier that drives the next stage's sun, and that the planets centre."""

    shaft: Shaft
    frame: Frame
    root: Stressed

    @property
    def diameter_mm(self) -> Floats:
        return self.root.section.diameter_mm

    @property
    def safety(self) -> Array:
        return 1 / self.root.fatigue_usage


class Planets(NamedTuple):
    planet: Planet
    chosen: PlanetBearing
    pieces: Floats


class Hardware(NamedTuple):
    """``shafts`` run from the input. Stages count from 1, and 0 stands for the whole drive."""

    shafts: list[Mounted | Floating]
    planets: dict[int, Planets]
    checks: list[tuple[int, Check]]

    @property
    def mounted(self) -> list[Mounted]:
        return [each for each in self.shafts if isinstance(each, Mounted)]

    def shafts_mass_kg(self, drives: Boxed) -> Floats:
        """With what the hubs add beyond their wheels' faces."""
        masses_kg: list[Floats] = []
        for each in self.shafts:
            if isinstance(each, Floating):
                sun = each.shaft.gears[0]
                volume_l = housing.cylinder_volume_l(sun.root_mm, sun.place_mm - sun.width_mm / 2)
                masses_kg.append(housing.STEEL_KG_L * volume_l)
            else:
                masses_kg.append(each.sized.shaft_mass_kg)
        for run, placed, each in zip(drives.stages, drives.placed, self.shafts[1:], strict=True):
            if isinstance(each, Mounted) and run.stage.axes != "coaxial":
                bore_mm = each.sized.keys[0].keyway.shaft_mm
                beyond_mm = placed.hub_mm - placed.face_mm
                volume_l = housing.cylinder_volume_l(HUB_DIAMETERS * bore_mm, beyond_mm, bore_mm)
                masses_kg.append(housing.STEEL_KG_L * volume_l)
        return reduce(np.add, masses_kg)

    def bosses_volume_l(self, wall_mm: Floats) -> Floats:
        """With their covers, which are as thick as the walls."""
        volumes_l = [
            len(each.bosses_mm)
            * housing.boss_volume_l(
                each.sized.bearing.boss_diameter_mm,
                each.sized.bearing.outer_mm,
                each.sized.boss_length_mm,
                wall_mm,
            )
            for each in self.mounted
        ]
        return reduce(np.add, volumes_l)


def planets_of(run: Running, peak: Floats, rules: ShaftRules) -> Planets | None:
    """The bearings of a stage's planets, if it has any."""
    stage, g, v = run.stage, run.g, run.v
    if not isinstance(stage, PlanetaryStage):
        return None
    assert isinstance(g, PlanetarySet) and isinstance(v, PlanetaryStresses)
    planet = stage.planet(g, run.speed_rpm, v, peak, rules.life_h())
    return Planets(planet, size_planet_bearing(planet, rules.duty), g.planets)


def root_check(shaft: Shaft, root: Stressed) -> Check:
    return Check(
        "pinion_shaft", root.section.diameter_mm, least_root_mm(root, shaft.peak_factor), "mm", at_least=True
    )


def planetary_checks(run: Running, peak: Floats, rules: ShaftRules) -> list[Check]:
    """Those of a planetary stage's planets and sun, which need nothing else of the drive."""
    planets, (teeth,), steel = (
        planets_of(run, peak, rules),
        run.stage.toothings(run.g, run.v),
        run.stage.shaft_steel,
    )
    assert planets and steel
    sun = Gear(part=teeth.name, fixing="cut", place_mm=0.0, width_mm=teeth.width_mm, root_mm=teeth.root_mm)
    shaft = Shaft(
        arrangement="coaxial",
        gears=(sun,),
        speed_rpm=run.speed_rpm,
        torque_nm=run.load.torque_in_nm,
        peak_factor=peak,
        life_h=rules.life_h(),
        steel=ShaftSteel.of(steel),
    )
    return [
        *planet_checks(planets.planet, planets.chosen),
        root_check(shaft, floating_root(shaft, rules.duty)),
    ]


def _of_gears(number: int, each: Mounted | Floating, runs: Sequence[Running]) -> Iterator[tuple[int, Check]]:
    """The checks that belong to the stages whose gears are on this shaft, which is counted from 0."""
    if isinstance(each, Floating):
        yield number + 1, root_check(each.shaft, each.root)
        return
    for gear, check in zip(each.shaft.gears, gear_checks(each.shaft, each.sized), strict=True):
        if gear.fixing == "worm":
            stage, g, v = runs[number].stage, runs[number].g, runs[number].v
            assert isinstance(stage, WormStage) and isinstance(g, WormPair) and isinstance(v, WormStresses)
            yield number + 1, stage.deflection_check(g, v, each.sized.span_mm)
        yield number + (gear.fixing != "keyed"), check


def size_hardware(rules: ShaftRules, drives: Boxed, stated: Sequence[Stated] = ()) -> Hardware:
    """The shafts are sized from the output on, since a slower shaft has the first claim to the room."""
    mounting, duty = Mounting(rules, drives), rules.duty
    shafts: list[Mounted | Floating] = []
    outer_mm: Floats = 0.0
    for number in reversed(range(len(rules.names))):
        shaft, frame = mounting.shaft(number, outer_mm)
        if rules.floats(number):
            shafts.insert(0, Floating(shaft, frame, floating_root(shaft, duty)))
            continue
        for given in stated[number : number + 1]:
            shaft = shaft.replace(stated_bearing=given.bearing, stated_end_mm=given.end_mm)
        sized = size_shaft(shaft, duty)
        shafts.insert(0, Mounted(shaft, frame, sized))
        outer_mm = sized.bearing.outer_mm
    found = {n: planets_of(run, drives.flow.peak_factor, rules) for n, run in enumerate(drives.stages, 1)}
    planets = {number: each for number, each in found.items() if each}
    checks = [(n, check) for n, each in planets.items() for check in planet_checks(each.planet, each.chosen)]
    checks += [pair for number, each in enumerate(shafts) for pair in _of_gears(number, each, drives.stages)]
    for each in shafts:
        if isinstance(each, Mounted):
            checks += [(0, check) for check in shaft_checks(each.shaft, each.sized, duty)]
    return Hardware(shafts, planets, checks)
