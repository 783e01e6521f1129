"""A V-belt drive between the motor and the gearbox. It is rated for the motor's power and speed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drivesel.inputs.requirements.fields import KeyFault, not_a_choice
from drivesel.mechanics import belts, power
from drivesel.mechanics.arrays import Array, nearest
from drivesel.members.checks import Check
from drivesel.members.open_drive import OpenDrive, cell, choose, choose_given, passing, stated_or
from drivesel.members.shapes import Part
from drivesel.messages import Message
from drivesel.table import Table, cross, take

MOST_BELTS = 6  # assumed
SMALL_PULLEYS = 6  # assumed: how many of a section's smallest pulleys are tried on the motor
MOTORS_AT_ONCE = 64
SERVICE_COLUMNS = ("cp_1_shift", "cp_2_shifts", "cp_3_shifts")
# The columns of a record, each with the prefix ``belt_``, and those among them that fix a design.
RECORD = ("section", "count", "d1_mm", "d2_mm", "length_mm", "centre_distance_mm", "ratio", "shaft_load_n")
IDENTITY = RECORD[:5]


class Section(Table):
    """A row of ``vbelt_sections``."""

    section: Array
    gost_letter: Array
    mass_kg_per_m: Array
    length_min_mm: Array
    length_max_mm: Array
    base_length_mm: Array
    pulley_min_mm: Array
    groove_above_pitch_mm: Array
    groove_pitch_mm: Array
    groove_edge_mm: Array
    max_power_kw: Array  # NaN where there is no limit
    cl_slope: Array
    c1: Array
    c2: Array
    c3: Array
    c4: Array
    d_fitted_max_mm: Array


class BeltLayout(Section):
    """Pulleys and a length, with all that depends on no motor."""

    d1_mm: Array
    d2_mm: Array
    length_mm: Array
    ratio: Array
    centre_distance_mm: Array
    wrap_deg: Array
    ratio_factor: Array  # Cu
    wrap_factor: Array  # Cα
    length_factor: Array  # CL
    outside1_mm: Array
    outside2_mm: Array
    piece_mass_kg: Array  # of one belt


class Belt(BeltLayout):
    """A belt drive on a motor."""

    power_kw: Array
    speed_rpm: Array
    efficiency: float
    service_factor: float  # Cp
    one_shift_factor: float  # Cp for one shift, which sets the tension
    speed_m_s: Array
    basic_power_kw: Array  # P0
    one_belt_kw: Array  # P0 Cu Cα CL
    count: Array
    count_factor: Array  # Cz
    carried_kw: Array  # by the whole set
    pretension_n: Array
    shaft_load_n: Array
    width_mm: Array  # of the rims
    pulley1_mass_kg: Array
    pulley2_mass_kg: Array
    mass_kg: Array


def layout_checks(belt: BeltLayout) -> list[Check]:
    """The checks that need no motor."""
    least_mm, most_mm = ((belt.d1_mm + belt.d2_mm) * share for share in belts.CENTRE_DISTANCE_RANGE)
    return [
        Check("belt_pulley", belt.d1_mm, belt.pulley_min_mm, "mm", at_least=True),
        Check("belt_shortest", belt.length_mm, belt.length_min_mm, "mm", at_least=True),
        Check("belt_longest", belt.length_mm, belt.length_max_mm, "mm"),
        Check("belt_least_distance", belt.centre_distance_mm, least_mm, "mm", at_least=True),
        Check("belt_most_distance", belt.centre_distance_mm, most_mm, "mm"),
        Check("belt_wrap", belt.wrap_deg, belts.MIN_WRAP_DEG, "deg", at_least=True),
    ]


def _speed_checks(belt: Belt) -> list[Check]:
    return [
        Check("belt_speed", belt.speed_m_s, belts.MAX_SPEED_M_S, "m/s"),
        Check("belt_runs", belts.runs_per_s(belt.speed_m_s, belt.length_mm), belts.MAX_RUNS_PER_S, "1/s"),
    ]


def checks(belt: Belt) -> list[Check]:
    """Every check of a belt drive."""
    found = [*layout_checks(belt), *_speed_checks(belt)]
    found.append(Check("belt_power", belt.power_kw * belt.service_factor, belt.carried_kw, "kW"))
    if not np.isnan(belt.max_power_kw).all():
        found.append(Check("belt_section_power", belt.power_kw, np.fmin(belt.max_power_kw, np.inf), "kW"))
    return found


def parts(belt: Belt) -> list[Part]:
    """The pulleys and the belts. A belt's material is its section and length, as it is ordered."""
    pulleys = (
        ("small_pulley", belt.d1_mm, belt.pulley1_mass_kg),
        ("large_pulley", belt.d2_mm, belt.pulley2_mass_kg),
    )
    # Only a single drive is ever listed; many are only priced.
    name = f"{belt.section.item()}-{belt.length_mm.item():g}" if belt.section.size == 1 else ""
    return [
        *(
            Part(
                part,
                "grey_iron",
                "cast_iron",
                mass_kg,
                diameter_mm=diameter_mm,
                width_mm=belt.width_mm,
                making="piece_machined",
            )
            for part, diameter_mm, mass_kg in pulleys
        ),
        Part("belt", name, "quenched_tempered", belt.piece_mass_kg, pieces=belt.count, making=""),
    ]


@dataclass(frozen=True)
class Belts(OpenDrive):
    """The belt drives that ``before_gearbox`` allows. Sizes that cannot go together raise KeyFault."""

    def lightest(self, power_kw: Array, speed_rpm: Array) -> tuple[Array, Belt]:
        """For each motor and step of ratio, the lightest sound belt: the motors' indices, and the belts.

        Rows are in order of motor, then of ratio. A motor that no belt serves has none.
        """
        layouts = self._sound_layouts
        picks = np.full((len(power_kw), len(self.steps)), -1)
        for start in range(0, len(power_kw) if len(layouts.ratio) else 0, MOTORS_AT_ONCE):
            some = slice(start, start + MOTORS_AT_ONCE)
            tried = self.rated(layouts, power_kw[some, None], speed_rpm[some, None])
            sound = passing(checks(tried))
            picks[some] = np.transpose([choose(layouts.ratio, tried.mass_kg, sound, u) for u in self.steps])
        picks.sort(axis=1)
        motor, step = np.nonzero(np.diff(picks, axis=1, prepend=-1))
        return motor, self.rated(layouts.take(picks[motor, step]), power_kw[motor], speed_rpm[motor])

    def given(self, power_kw: float, speed_rpm: float, ratio: float | None = None) -> Belt:
        """The one belt of a design, sound or not. Sizes that are left out are those of the lightest.

        ``ratio`` is the one to come near, where the design leaves it open.
        """
        motor, layouts = (np.array([power_kw]), np.array([speed_rpm])), self._layouts
        tried = self.rated(layouts, *motor)
        pick = choose_given(layouts.ratio, tried.mass_kg, checks(tried), self.aim(ratio))
        return self.rated(layouts.take(pick), *motor)

    def obstacle(self, power_kw: float, speed_rpm: float) -> Message:
        """Why no belt serves this motor, and what one could carry."""
        most = self.asked.count or MOST_BELTS
        # Under an endless power, every set has as many belts as it may.
        tried = self.rated(self._sound_layouts, np.array([np.inf]), np.array([speed_rpm]))
        usable = passing(_speed_checks(tried))
        if not usable.any():
            failed = [c.name for c in checks(self.given(power_kw, speed_rpm)) if not np.all(c.passed())]
            names = [Message(f"check.{name}") for name in failed]
            return Message("search.belt_unsound", speed=speed_rpm, checks=names)
        most_kw = float(np.fmin(tried.carried_kw / tried.service_factor, tried.max_power_kw)[usable].max())
        return Message("search.belt_too_weak", count=most, power=power_kw, speed=speed_rpm, most=most_kw)

    def rated(self, layout: BeltLayout, power_kw: Array, speed_rpm: Array) -> Belt:
        """Belts on motors, row by row or as their shapes broadcast."""
        table = self.catalog["vbelt_service_factor"]
        one_shift, service = (
            cell(table, SERVICE_COLUMNS[shifts - 1], load_class=self.load_class)
            for shifts in (1, self.shifts)
        )
        speed_m_s = np.asarray(power.rim_speed_m_s(layout.d1_mm, speed_rpm))
        held_mm = np.minimum(layout.d1_mm, layout.d_fitted_max_mm)
        basic_kw = belts.basic_power_kw(speed_m_s, held_mm, layout.c1, layout.c2, layout.c3, layout.c4)
        one_belt_kw = basic_kw * (layout.ratio_factor * layout.wrap_factor * layout.length_factor)
        factors = self._count_factors
        count = belts.fewest_belts(power_kw * service / one_belt_kw, factors)
        if self.asked.count:
            count = np.full_like(count, self.asked.count)
        tension_n = belts.pretension_n(
            power_kw * one_shift, speed_m_s, layout.wrap_factor, count, layout.mass_kg_per_m
        )
        width_mm = belts.rim_width_mm(count, layout.groove_pitch_mm, layout.groove_edge_mm)
        small_kg, large_kg = (belts.pulley_mass_kg(d, width_mm) for d in (layout.d1_mm, layout.d2_mm))
        return Belt(
            **{name: getattr(layout, name) for name in BeltLayout.names},
            power_kw=power_kw,
            speed_rpm=speed_rpm,
            efficiency=self.asked.efficiency,
            service_factor=service,
            one_shift_factor=one_shift,
            speed_m_s=speed_m_s,
            basic_power_kw=basic_kw,
            one_belt_kw=one_belt_kw,
            count=count,
            count_factor=factors[count - 1],
            carried_kw=count * factors[count - 1] * one_belt_kw,
            pretension_n=np.asarray(tension_n),
            shaft_load_n=belts.shaft_load_n(tension_n, count, layout.wrap_deg),
            width_mm=np.asarray(width_mm),
            pulley1_mass_kg=np.asarray(small_kg),
            pulley2_mass_kg=np.asarray(large_kg),
            mass_kg=small_kg + large_kg + count * layout.piece_mass_kg,
        )

    @cached_property
    def _count_factors(self) -> Array:
        """Cz for 1, 2, … belts, up to the most that a set may have."""
        table, counts = self.catalog["vbelt_count_factor"], np.arange(1, (self.asked.count or MOST_BELTS) + 1)
        return np.append(1.0, table["cz"])[np.searchsorted(table["belts_min"], counts, side="right")]

    @cached_property
    def _sound_layouts(self) -> BeltLayout:
        return self._layouts.take(passing(layout_checks(self._layouts)))

    def _pulleys(self) -> dict[str, Array]:
        """Each section with each pair of pulleys that gives an allowed ratio."""
        asked, table = self.asked, self.catalog["vbelt_sections"]
        if asked.section and asked.section not in table["section"]:
            raise KeyFault("section", not_a_choice(asked.section, table["section"].tolist()))
        table = table.where(section=asked.section) if asked.section else table
        series = self.catalog["vbelt_pulley_diameters_gost20889"]["diameter_mm"]
        sections = {name: table[name] for name in Section.names}
        rows = cross(sections, d1_mm=stated_or(asked.d1_mm, series), d2_mm=stated_or(asked.d2_mm, series))
        keep = rows["d2_mm"] >= rows["d1_mm"]
        if asked.d1_mm is None and asked.d2_mm is None:
            place = np.searchsorted(series, rows["d1_mm"]) - np.searchsorted(series, rows["pulley_min_mm"])
            keep &= (place >= 0) & (place < SMALL_PULLEYS)
        if not keep.any():
            raise KeyFault("d2_mm" if asked.d2_mm else "d1_mm", Message("input.no_other_wheel"))
        rows = take(rows, keep)
        rows["ratio"] = belts.ratio(rows["d1_mm"], rows["d2_mm"])
        return take(rows, self.allowed(rows["ratio"]))

    def _lengths(self, rows: dict[str, Array]) -> dict[str, Array]:
        """The pulleys with each length that holds them apart."""
        asked, series = self.asked, self.catalog["vbelt_lengths"]["length_mm"]
        by_distance = asked.length_mm is None and asked.centre_distance_mm is not None
        if by_distance and asked.centre_distance_mm:
            exact_mm = belts.length_mm(asked.centre_distance_mm, rows["d1_mm"], rows["d2_mm"])
            rows = rows | {"length_mm": nearest(series, exact_mm)}
        else:
            rows = cross(rows, length_mm=stated_or(asked.length_mm, series))
        touching_mm = (rows["d1_mm"] + rows["d2_mm"]) / 2 + 2 * rows["groove_above_pitch_mm"]
        shortest_mm = np.asarray(belts.length_mm(touching_mm, rows["d1_mm"], rows["d2_mm"]))
        apart = rows["length_mm"] > shortest_mm
        if by_distance:
            apart &= touching_mm < asked.centre_distance_mm
        if not apart.any():
            problem = Message("input.pulleys_touch", distance=touching_mm.min(), length=shortest_mm.min())
            raise KeyFault("centre_distance_mm" if by_distance else "length_mm", problem)
        return take(rows, apart)

    @cached_property
    def _layouts(self) -> BeltLayout:
        """All that can be put together, in ascending order of ratio."""
        rows = self._lengths(self._pulleys())
        rows = take(rows, np.argsort(rows["ratio"], kind="stable"))
        d1_mm, d2_mm, length_mm = rows["d1_mm"], rows["d2_mm"], rows["length_mm"]
        distance_mm = belts.centre_distance_mm(length_mm, d1_mm, d2_mm)
        wrap_deg, by_ratio = belts.wrap_deg(distance_mm, d1_mm, d2_mm), self.catalog["vbelt_ratio_factor"]
        layouts = BeltLayout(
            **rows,
            centre_distance_mm=distance_mm,
            wrap_deg=wrap_deg,
            ratio_factor=np.interp(d2_mm / d1_mm, by_ratio["ratio"], by_ratio["cu"]),
            wrap_factor=np.asarray(belts.wrap_factor(wrap_deg)),
            length_factor=belts.length_factor(length_mm, rows["base_length_mm"], rows["cl_slope"]),
            outside1_mm=d1_mm + 2 * rows["groove_above_pitch_mm"],
            outside2_mm=d2_mm + 2 * rows["groove_above_pitch_mm"],
            piece_mass_kg=rows["mass_kg_per_m"] * length_mm / power.MM_PER_M,
        )
        return layouts.take(self.check_centre_distance(distance_mm)) if self.asked.length_mm else layouts
