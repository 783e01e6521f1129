"""Every catalog bearing in one table, with the factors of its kind, and the look-up of one by name."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Self

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, CatalogTable
from drivesel.inputs.catalogs.specs.gears import REGIMES
from drivesel.inputs.catalogs.specs.shafts import BEARING_TABLES
from drivesel.inputs.requirements.model import Service
from drivesel.inputs.tables.names import closest_name, fold
from drivesel.mechanics import bearings, power
from drivesel.mechanics.arrays import Array
from drivesel.messages import Message
from drivesel.table import Table, joined

SHOCKS_FROM = 1.5  # assumed: from this KA on, the static safety is that for shocks
NEAREST_NAMES = 3
EXPONENTS = (bearings.BALL_EXPONENT, bearings.ROLLER_EXPONENT)


@dataclass(frozen=True)
class PartsDuty:
    """What of the service bears on shafts, keys and bearings."""

    catalog: Catalog
    application_factor: float = 1.0
    reversing: bool = False
    regime_factors: tuple[float, float] = (1.0, 1.0)  # KE of balls and of rollers

    @classmethod
    def of(cls, service: Service, catalog: Catalog) -> Self:
        """KE = (Σ t r^p)^(1/p) from the load steps, or else ∛μH of the regime."""
        if service.load_steps:
            shares, times = np.array(service.load_steps).T
            ball, roller = (power.regime_factor(shares, times, p) ** (1 / p) for p in EXPONENTS)
        else:
            row = catalog["load_regimes_gear"].where(regime=REGIMES[service.load_regime])
            ball = roller = float(np.cbrt(row["mu_h"][0]))
        return cls(catalog, service.application_factor, service.reversing, (ball, roller))

    @property
    def shock_factor(self) -> float:
        """Kb: that of gearboxes, or KA if it is larger."""
        return max(bearings.GEARBOX_FACTOR, self.application_factor)


class Bearings(Table):
    """Bearings, with the factors that a duty gives them."""

    iso: Array
    gost: Array  # the same size in GOST, or ""
    kind: Array
    bore_mm: Array
    outer_mm: Array
    width_mm: Array
    chamfer_mm: Array
    load_centre_mm: Array  # a, from the outer ring's back face; the middle of a radial bearing
    mass_kg: Array
    c_n: Array
    c0_n: Array
    f0: Array  # of radial ball bearings, whose Y follows from it; else 0
    x: Array
    y: Array
    x0: Array
    y0: Array
    induced: Array  # Fs / Fr
    ball: Array  # whether it rolls on balls
    exponent: Array
    load_factor: Array  # Kb KE
    heaviest_load_n: Array  # up to which the life equation holds
    least_static_safety: Array
    top_speed_rpm: Array


def rows_with(table: CatalogTable, **cells: str) -> CatalogTable:
    """The rows that have these cells, of which a user's own table must have one too."""
    if len(rows := table.where(**cells)):
        return rows
    wanted = [Message("catalog.cell", name=name, value=value) for name, value in cells.items()]
    raise InputError(Message("catalog.missing_row", source=table.source, cells=wanted))


def _of_kind(kind: str, duty: PartsDuty) -> Bearings:
    table = duty.catalog[BEARING_TABLES[kind]]
    factors = rows_with(duty.catalog["bearing_type_factors"], type=kind)
    ball, ones = kind in ("ball", "angular_40deg"), np.ones(len(table))
    c_n, c0_n = 1000 * table["c_kn"], 1000 * table["c0_kn"]

    def column(name: str) -> Array:
        """The bearing's own figure, or else that of its kind, or else 0."""
        source = table if name in table else factors
        return np.nan_to_num(source[name]) * ones if name in source else 0 * ones

    induced = ones * (bearings.ANGULAR_INDUCED if kind == "angular_40deg" else 0.0)
    return Bearings(
        iso=table["iso"],
        gost=table["gost"] if "gost" in table else np.full(len(table), ""),
        kind=np.full(len(table), kind),
        bore_mm=table["bore_mm"],
        outer_mm=table["outer_mm"],
        width_mm=table["width_mm"],
        chamfer_mm=column("chamfer_mm"),
        load_centre_mm=table["load_centre_mm"] if "load_centre_mm" in table else table["width_mm"] / 2,
        mass_kg=table["mass_kg"],
        c_n=c_n,
        c0_n=c0_n,
        f0=column("f0"),
        x=column("x"),
        y=column("y"),
        x0=column("x0"),
        y0=column("y0"),
        induced=bearings.TAPERED_INDUCED / table["y"] if kind == "tapered" else induced,
        ball=np.full(len(table), ball),
        exponent=ones * EXPONENTS[not ball],
        load_factor=ones * duty.shock_factor * duty.regime_factors[not ball],
        heaviest_load_n=bearings.heaviest_load_n(c_n, c0_n, ball),
        least_static_safety=column("s0_shock" if duty.application_factor >= SHOCKS_FROM else "s0_normal"),
        top_speed_rpm=bearings.SPEED_SHARE * table["oil_rpm"],
    )


@lru_cache(maxsize=16)
def all_bearings(duty: PartsDuty) -> Bearings:
    """The bearings of every kind. Their order depends on the catalog alone."""
    return Bearings(**joined([_of_kind(kind, duty).columns() for kind in BEARING_TABLES]))


class Found(NamedTuple):
    """A row of `all_bearings`, and what the user should know of how its name was read."""

    row: int
    notes: list[Message]


def find_bearing(name: str, catalog: Catalog) -> Found:
    """A shaft's bearing by its ISO name, or else by its GOST name. "ISO" or "GOST" before it decides."""
    table = all_bearings(PartsDuty(catalog))
    system, bare = re.findall(r"(?is)^\s*(iso|исо|gost|гост)?(.*)", name)[0]
    by_iso, by_gost = (
        [row for row, each in enumerate(names.tolist()) if each and fold(each) == fold(bare)]
        for names in (table.iso, table.gost)
    )
    if system:
        by_iso, by_gost = (by_iso, []) if system.lower() in ("iso", "исо") else ([], by_gost)
    if not by_iso + by_gost:
        raise InputError(Message("bearing.unknown", name=name, nearest=_nearest(bare, table)))
    row = (by_iso + by_gost)[0]
    if table.kind[row] == "needle":
        raise InputError(Message("bearing.cage_on_shaft", name=name))
    if not by_iso:
        return Found(row, [Message("bearing.read_as_gost", name=bare.strip(), iso=str(table.iso[row]))])
    kind, others = Message(f"bearing.{table.kind[row]}"), [other for other in by_gost if other != row]
    notes = [Message("bearing.read_as_iso", name=name, kind=kind, other=str(table.iso[n])) for n in others]
    return Found(row, notes)


def _nearest(name: str, table: Bearings) -> list[str]:
    names = [*table.iso[table.kind != "needle"].tolist(), *filter(None, table.gost.tolist())]
    # A maker's suffix, as in 6210-2RS, leaves the plain name as the nearest.
    nearest = sorted((each for each in names if fold(name).startswith(fold(each))), key=len)[-1:]
    for _ in range(NEAREST_NAMES - len(nearest)):
        nearest.append(closest_name(name, [each for each in names if each not in nearest]))
    return list(filter(None, nearest))
