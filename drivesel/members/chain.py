"""A roller chain between the gearbox and the load. It is rated for the load's power and speed.

It is taken to lie level, to be tensioned by a movable shaft, and to be oiled from time to time (assumed).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from drivesel.inputs.catalogs.catalog import CatalogTable
from drivesel.inputs.requirements.fields import KeyFault
from drivesel.inputs.tables.names import closest_name
from drivesel.mechanics import chains, power
from drivesel.mechanics.arrays import Array, Floats, nearest
from drivesel.members.checks import Check
from drivesel.members.open_drive import OpenDrive, cell, choose, choose_given, passing, stated_or
from drivesel.members.shapes import Part
from drivesel.messages import Message
from drivesel.table import Table, cross, joined, take

SEARCHED, BY_NAME = "chains_gost13568", "chains_iso606"
SMALL_SPROCKETS = np.arange(chains.FEWEST_TEETH, 32.0, 2)
PITCH_MISS_MM = 0.06  # 15.9 is the pitch of 15.875
# The columns of a record, each with the prefix ``chain_``, and those among them that fix a design.
RECORD = (
    "designation",
    "pitch_mm",
    "z1",
    "z2",
    "links",
    "centre_distance_mm",
    "ratio",
    "safety",
    "shaft_load_n",
)
IDENTITY = ("designation", "z1", "z2", "links")
_PLAIN = str.maketrans("ПРВ,–", "PRB.-", " ")


class ChainType(Table):
    """A row of a table of chains."""

    designation: Array
    rows_count: Array
    pitch_mm: Array
    inner_width_mm: Array
    row_pitch_mm: Array  # NaN for a single row
    breaking_load_kn: Array
    mass_kg_per_m: Array
    bearing_area_one_row_mm2: Array
    n1_max_rpm: Array


class ChainLayout(ChainType):
    """Sprockets and links, with all that depends on no load."""

    z1: Array
    z2: Array
    links: Array
    ratio: Array
    centre_distance_mm: Array  # of the taut chain; the shafts are mounted a little closer
    d1_mm: Array
    d2_mm: Array
    outside1_mm: Array
    outside2_mm: Array
    tooth_width_mm: Array
    width_mm: Array  # over all rows of teeth
    rows_factor: Array  # m
    distance_factor: Array  # Ka
    sag_factor: float  # kf
    sag_pull_n: Array
    piece_mass_kg: Array  # of the chain
    sprocket1_mass_kg: Array
    sprocket2_mass_kg: Array
    mass_kg: Array


class Chain(ChainLayout):
    """A chain drive under load. Power and speed are those of the small sprocket."""

    power_kw: Floats
    speed_rpm: Array
    efficiency: float
    speed_m_s: Array
    pull_n: Array
    dynamic_factor: float  # Kд
    incline_factor: float  # Kн
    adjustment_factor: float  # Kрег
    lubrication_factor: float  # Kсм
    shifts_factor: float  # Kреж
    service_factor: Array  # Kэ, the product of these and Ka
    pressure_mpa: Array
    table_pressure_mpa: Array  # allowed at 17 teeth
    allowable_pressure_mpa: Array
    safety: Array
    least_safety: Array
    most_rpm: Array
    shaft_load_n: Array


def checks(chain: Chain) -> list[Check]:
    """Every check of a chain drive."""
    least_mm = (chain.outside1_mm + chain.outside2_mm) / 2 + chains.TIP_GAP_MM
    impacts = chains.impacts_per_s(chain.z1, chain.speed_rpm, chain.links)
    return [
        Check("chain_fewest_teeth", chain.z1, chains.FEWEST_TEETH, at_least=True),
        Check("chain_most_teeth", chain.z2, chains.MOST_TEETH),
        Check("chain_even_links", chain.links % 2 == 0, True, at_least=True),
        Check("chain_least_distance", chain.centre_distance_mm, least_mm, "mm", at_least=True),
        Check("chain_most_distance", chain.centre_distance_mm, chains.MOST_PITCHES * chain.pitch_mm, "mm"),
        Check("chain_speed", chain.speed_rpm, chain.most_rpm, "rpm"),
        Check("chain_impacts", impacts, chains.IMPACTS_MM_S / chain.pitch_mm, "1/s"),
        Check("chain_wear", chain.pressure_mpa, chain.allowable_pressure_mpa, "MPa"),
        Check("chain_strength", chain.safety, chain.least_safety, at_least=True),
    ]


def parts(chain: Chain) -> list[Part]:
    """The sprockets and the chain, whose material is its designation."""
    sprockets = (
        ("small_sprocket", chain.z1, chain.d1_mm, chain.sprocket1_mass_kg),
        ("large_sprocket", chain.z2, chain.d2_mm, chain.sprocket2_mass_kg),
    )
    # Only a single drive is ever listed; many are only priced.
    name = str(chain.designation.item()) if chain.designation.size == 1 else ""
    return [
        *(
            Part(
                part,
                "carbon_steel",
                "quenched_tempered",
                kg,
                teeth=z,
                diameter_mm=d,
                width_mm=chain.width_mm,
                making="piece_cut",
            )
            for part, z, d, kg in sprockets
        ),
        Part("chain", name, "quenched_tempered", chain.piece_mass_kg, making=""),
    ]


def _at_speed(table: CatalogTable, column: str, pitch_mm: Array, speed_rpm: Array) -> tuple[Array, Array]:
    """A figure of the nearest pitch, linear in the speed and held at both ends; and the last speed listed."""
    pitches = np.unique(table["pitch_mm"])
    listed_mm = np.broadcast_to(nearest(pitches, pitch_mm), speed_rpm.shape)
    figure, last_rpm = np.empty(speed_rpm.shape), np.empty(speed_rpm.shape)
    for pitch in pitches:
        rows, these = table["pitch_mm"] == pitch, listed_mm == pitch
        figure[these] = np.interp(speed_rpm[these], table["n1_rpm"][rows], table[column][rows])
        last_rpm[these] = table["n1_rpm"][rows][-1]
    return figure, last_rpm


@dataclass(frozen=True)
class Chains(OpenDrive):
    """The chain drives that ``after_gearbox`` allows. Sizes that cannot go together raise KeyFault.

    ``power_kw`` and ``speed_rpm`` are always those of the load.
    """

    def lightest(self, power_kw: float, speed_rpm: float) -> Chain:
        """For each step of ratio the lightest sound chain, in ascending order of ratio; perhaps none."""
        tried = self.rated(self._layouts(self.steps), power_kw, speed_rpm)
        sound = passing(checks(tried))
        picks = np.unique([choose(tried.ratio, tried.mass_kg, sound, aim) for aim in self.steps])
        return tried.take(picks[picks >= 0])

    def given(self, power_kw: float, speed_rpm: float, ratio: float | None = None) -> Chain:
        """The one chain of a design, sound or not. Sizes that are left out are those of the lightest.

        ``ratio`` is the one to come near, where the design leaves it open.
        """
        aim = self.aim(ratio)
        tried = self.rated(self._layouts(np.array([aim])), power_kw, speed_rpm)
        return tried.take(choose_given(tried.ratio, tried.mass_kg, checks(tried), aim))

    def obstacle(self, power_kw: float, speed_rpm: float) -> Message:
        """Why no chain serves this load, and what one could carry."""
        tried = self.rated(self._layouts(self.steps), power_kw, speed_rpm)
        usable = passing([c for c in checks(tried) if c.name not in ("chain_wear", "chain_strength")])
        idle_n = tried.mass_kg_per_m * tried.speed_m_s**2 + tried.sag_pull_n
        strong_n = (1000 * tried.breaking_load_kn / tried.least_safety - idle_n) / tried.dynamic_factor
        room = np.minimum(tried.allowable_pressure_mpa / tried.pressure_mpa, strong_n / tried.pull_n)
        if not (usable & (room > 0)).any():
            least = self.given(power_kw, speed_rpm, self.asked.ratios[0])
            names = [Message(f"check.{c.name}") for c in checks(least) if not np.all(c.passed())]
            return Message("search.chain_unsound", speed=speed_rpm, checks=names)
        torque_nm = power.torque_nm(power_kw, speed_rpm)
        most_nm = float(torque_nm * room[usable].max())
        return Message("search.chain_too_weak", torque=torque_nm, speed=speed_rpm, most=most_nm)

    def rated(self, layout: ChainLayout, power_kw: Floats, speed_rpm: Floats) -> Chain:
        """Chains under a load, which may differ from row to row."""
        input_kw, input_rpm, pitch_mm = (
            power_kw / self.asked.efficiency,
            layout.ratio * speed_rpm,
            layout.pitch_mm,
        )
        speed_m_s = np.asarray(chains.speed_m_s(layout.z1, pitch_mm, input_rpm))
        pull_n = np.asarray(chains.pull_n(input_kw, speed_m_s))
        dynamic, shifts = (
            self._factor("k_dynamic", self.load_class),
            self._factor("k_shifts", str(self.shifts)),
        )
        incline, adjustment = (
            self._factor("k_incline", "up_to_45_deg"),
            self._factor("k_adjust", "movable_shaft"),
        )
        lubrication = self._factor("k_lube", "periodic")
        service = (dynamic * incline * adjustment * lubrication * shifts) * layout.distance_factor
        pressures, safeties = self.catalog["chain_allowable_pressure"], self.catalog["chain_safety_factor"]
        table_mpa, last_rpm = _at_speed(pressures, "pressure_at_17_teeth_mpa", pitch_mm, input_rpm)
        least_safety, last_safe_rpm = _at_speed(safeties, "safety_min", pitch_mm, input_rpm)
        pressure_mpa = chains.pressure_mpa(
            pull_n, service, layout.bearing_area_one_row_mm2, layout.rows_factor
        )
        safety = chains.safety(
            layout.breaking_load_kn, pull_n, dynamic, layout.mass_kg_per_m, speed_m_s, layout.sag_pull_n
        )
        return Chain(
            **{name: getattr(layout, name) for name in ChainLayout.names},
            power_kw=input_kw,
            speed_rpm=input_rpm,
            efficiency=self.asked.efficiency,
            speed_m_s=speed_m_s,
            pull_n=pull_n,
            dynamic_factor=dynamic,
            incline_factor=incline,
            adjustment_factor=adjustment,
            lubrication_factor=lubrication,
            shifts_factor=shifts,
            service_factor=service,
            pressure_mpa=np.asarray(pressure_mpa),
            table_pressure_mpa=table_mpa,
            allowable_pressure_mpa=table_mpa * chains.teeth_factor(layout.z1),
            safety=np.asarray(safety),
            least_safety=least_safety,
            most_rpm=np.minimum(layout.n1_max_rpm, np.minimum(last_rpm, last_safe_rpm)),
            shaft_load_n=chains.SHAFT_LOAD_FACTOR * pull_n,
        )

    def _factor(self, factor: str, case: str) -> float:
        return cell(self.catalog["chain_service_factors"], "value", factor=factor, case=case)

    @cached_property
    def _types(self) -> dict[str, Array]:
        """The chains that are tried: all of GOST 13568, or those of the stated designation or pitch."""
        name, pitch_mm = self.asked.designation, self.asked.pitch_mm
        tables = [self.catalog[table] for table in ((SEARCHED, BY_NAME) if name else (SEARCHED,))]
        types = joined([{n: table[n.removesuffix("_count")] for n in ChainType.names} for table in tables])
        if name:
            known = [each.upper().translate(_PLAIN) for each in types["designation"].tolist()]
            if (plain := name.upper().translate(_PLAIN)) not in known:
                guess = types["designation"][known.index(closest_name(plain, known) or known[0])]
                raise KeyFault("designation", Message("input.unknown_chain", name=name, nearest=str(guess)))
            types = take(types, np.array([known.index(plain)]))
        if pitch_mm:
            if not (alike := np.abs(types["pitch_mm"] - pitch_mm) < PITCH_MISS_MM).any():
                pitches = np.unique(types["pitch_mm"]).tolist()
                raise KeyFault("pitch_mm", Message("input.unknown_pitch", pitch=pitch_mm, pitches=pitches))
            types = take(types, alike)
        return types

    def _sprockets(self, aims: Array) -> dict[str, Array]:
        """For each small sprocket and each aim, the large one that comes nearest; by ascending ratio."""
        asked = self.asked
        large = stated_or(asked.z2, np.arange(chains.FEWEST_TEETH, chains.MOST_TEETH + 1.0))
        small = (
            SMALL_SPROCKETS if asked.z2 is None else np.arange(chains.FEWEST_TEETH, chains.MOST_TEETH + 1.0)
        )
        z1, z2 = np.meshgrid(stated_or(asked.z1, small), large, indexing="ij")
        if not (reducing := z2 >= z1).any():
            raise KeyFault("z2" if asked.z2 else "z1", Message("input.no_other_wheel"))
        ratio, allowed = z2 / z1, reducing.copy()
        allowed[reducing] = self.allowed(ratio[reducing])
        miss = np.where(allowed, np.abs(np.log(ratio / aims[:, None, None])), np.inf)
        keep = allowed & (miss == miss.min(axis=2, keepdims=True)).any(axis=0)
        pairs = {"z1": z1[keep].astype(int), "z2": z2[keep].astype(int), "ratio": ratio[keep]}
        return take(pairs, np.argsort(pairs["ratio"], kind="stable"))

    def _with_links(self, rows: dict[str, Array]) -> dict[str, Array]:
        """Those of the rows whose links hold the sprockets apart."""
        asked, pitch_mm, z1, z2 = self.asked, rows["pitch_mm"], rows["z1"], rows["z2"]
        touching_mm = (chains.tip_diameter_mm(pitch_mm, z1) + chains.tip_diameter_mm(pitch_mm, z2)) / 2
        fewest = np.asarray(chains.exact_links(touching_mm / pitch_mm, z1, z2))
        if asked.links:
            links, key = np.full(len(z1), asked.links), "links"
        else:
            stated_mm, key = asked.centre_distance_mm, "centre_distance_mm"
            pitches = stated_mm / pitch_mm if stated_mm else np.maximum(chains.USUAL_PITCHES, fewest / 4)
            links = chains.even_links(chains.exact_links(pitches, z1, z2))
            links = np.where(pitches * pitch_mm > touching_mm, links, 0).astype(int)
        if not (apart := links > fewest).any():
            raise KeyFault(
                key, Message("input.sprockets_touch", distance=touching_mm.min(), links=fewest.min())
            )
        return take(rows | {"links": links}, apart)

    def _layouts(self, aims: Array) -> ChainLayout:
        types = self._types
        pairs = cross(self._sprockets(aims), type=np.arange(len(types["pitch_mm"])))
        rows = self._with_links(take(types, pairs.pop("type")) | pairs)
        pitch_mm, z1, z2, count = rows["pitch_mm"], rows["z1"], rows["z2"], rows["rows_count"]
        distance_mm = chains.centre_distance_mm(rows["links"], pitch_mm, z1, z2)
        d1_mm, d2_mm = chains.pitch_diameter_mm(pitch_mm, z1), chains.pitch_diameter_mm(pitch_mm, z2)
        tooth_mm = np.asarray(chains.tooth_width_mm(rows["inner_width_mm"]))
        small_kg, large_kg = (np.asarray(chains.sprocket_mass_kg(d, tooth_mm, count)) for d in (d1_mm, d2_mm))
        chain_kg = rows["mass_kg_per_m"] * rows["links"] * pitch_mm / power.MM_PER_M
        counts, which = np.unique(count, return_inverse=True)
        sag, short = self._factor("k_sag", "horizontal"), self._factor("k_distance", "under_25_pitches")
        layouts = ChainLayout(
            **rows,
            centre_distance_mm=distance_mm,
            d1_mm=d1_mm,
            d2_mm=d2_mm,
            outside1_mm=chains.tip_diameter_mm(pitch_mm, z1),
            outside2_mm=chains.tip_diameter_mm(pitch_mm, z2),
            tooth_width_mm=tooth_mm,
            width_mm=tooth_mm + (count - 1) * np.fmax(rows["row_pitch_mm"], tooth_mm),
            rows_factor=np.array([self._factor("k_rows", f"{each:g}") for each in counts])[which],
            distance_factor=chains.distance_factor(distance_mm / pitch_mm, short),
            sag_factor=sag,
            sag_pull_n=np.asarray(chains.sag_pull_n(sag, rows["mass_kg_per_m"], distance_mm)),
            piece_mass_kg=chain_kg,
            sprocket1_mass_kg=small_kg,
            sprocket2_mass_kg=large_kg,
            mass_kg=small_kg + large_kg + chain_kg,
        )
        return layouts.take(self.check_centre_distance(distance_mm)) if self.asked.links else layouts
