"""Motor series, built in or a supplier's, completed with what the search needs of every motor."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, CatalogTable, load_catalog
from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX
from drivesel.inputs.catalogs.table import Values, digest_of
from drivesel.inputs.tables.names import closest_name, fold, to_ascii
from drivesel.messages import Message

Floats = NDArray[np.float64]

# Tmax/Tnom where a list gives none: the commonest figure in the АИР and 4А series.
DEFAULT_PEAK_FACTOR = 2.2
# Beyond the АИР table, mass follows volume: the cube of the frame size, or torque to the power 3/4.
MASS_EXPONENT_OF_FRAME = 3.0
MASS_EXPONENT_OF_TORQUE = 0.75


@dataclass(frozen=True, eq=False)
class Motors:
    """Arrays of equal length, sorted by poles, power and designation. Equal when their values are.

    No two motors share all of designation, power and speed. ``price``, ``shaft_diameter_mm`` and
    ``frame_mm`` are NaN where unknown; ``notes`` says what was assumed for the others.
    """

    designation: NDArray[np.str_]
    designation_ascii: NDArray[np.str_]
    power_kw: Floats
    poles: NDArray[np.int64]
    speed_rpm: Floats
    peak_factor: Floats
    mass_kg: Floats
    mass_estimated: NDArray[np.bool_]
    price: Floats
    shaft_diameter_mm: Floats
    frame_mm: Floats
    source: str
    digest: str
    notes: tuple[Message, ...]
    currency: str = ""

    def __len__(self) -> int:
        return len(self.designation)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Motors) and self.digest == other.digest

    def __hash__(self) -> int:
        return hash(self.digest)

    def find(self, designation: str) -> list[int]:
        """Positions of the motors so named, in any case, in Cyrillic, ASCII or look-alike letters."""
        exact = np.flatnonzero(self.designation == designation).tolist()
        return exact or list(self._positions.get(fold(designation), ()))

    @cached_property
    def _positions(self) -> dict[str, list[int]]:
        positions: dict[str, list[int]] = {}
        for index, names in enumerate(zip(self.designation, self.designation_ascii, strict=True)):
            for key in {fold(name) for name in names}:
                positions.setdefault(key, []).append(index)
        return positions


def series_name(name: str, catalog: Catalog) -> str | None:
    """The catalog's table for a series such as ``air`` or ``4A``; None if there is no such series."""
    wanted = {fold(name), fold(to_ascii(name))}
    for table in catalog.names:
        if table.startswith(MOTOR_PREFIX) and wanted & {fold(table), fold(table.removeprefix(MOTOR_PREFIX))}:
            return table
    return None


def load_motors(name_or_path: str, catalog: Catalog) -> Motors:
    """The motors of a series in the catalog, or else of the file at this path."""
    if name := series_name(name_or_path, catalog):
        return motors_of(catalog[name])
    path = Path(name_or_path)
    if not path.suffix and not path.is_file():
        known = [name.removeprefix(MOTOR_PREFIX) for name in catalog.names if name.startswith(MOTOR_PREFIX)]
        raise InputError(
            Message(
                "catalog.unknown_series", name=path.name, nearest=closest_name(path.name, known), known=known
            )
        )
    from drivesel.inputs.catalogs.files import read_file

    return motors_of(read_file(path, MOTOR_PREFIX).table)


def motors_of(table: CatalogTable) -> Motors:
    """The motors of a table, with unknown peak factors and masses filled in."""
    table = table.take(np.lexsort([table[c] for c in ("rated_rpm", "designation", "power_kw", "poles")]))
    no_peak, no_mass = np.isnan(table["tmax_tnom"]), np.isnan(table["mass_kg"])
    mass_kg = table["mass_kg"]
    if no_mass.any():
        estimate_kg = estimate_mass_kg(table["power_kw"], table["poles"], table["frame_mm"])
        mass_kg = np.where(no_mass, estimate_kg, mass_kg)
    names = zip(table["designation"].tolist(), table["designation_ascii"].tolist(), strict=True)
    columns: dict[str, Values] = {
        "designation": table["designation"],
        "designation_ascii": np.array([given or to_ascii(name) for name, given in names]),
        "power_kw": table["power_kw"],
        "poles": table["poles"].astype(np.int64),
        "speed_rpm": table["rated_rpm"],
        "peak_factor": np.where(no_peak, DEFAULT_PEAK_FACTOR, table["tmax_tnom"]),
        "mass_kg": mass_kg,
        "mass_estimated": no_mass,
        "price": table["price"],
        "shaft_diameter_mm": table["shaft_diameter_mm"],
        "frame_mm": table["frame_mm"],
    }
    notes = [
        *_on_empty_cells("catalog.peak_assumed", table, "tmax_tnom"),
        *_on_empty_cells("catalog.mass_estimated", table, "mass_kg"),
        *(() if np.isnan(table["price"]).all() else _on_empty_cells("catalog.unpriced", table, "price")),
    ]
    return Motors(
        **columns,
        source=table.source,
        digest=digest_of(columns),
        notes=(*table.notes, *notes),
        currency=table.currency,
    )


def _on_empty_cells(key: str, table: CatalogTable, column: str) -> list[Message]:
    """A note that counts the motors that lack this figure, and names the first; none if all have it."""
    rows = table.rows[np.isnan(table[column])]
    if not len(rows):
        return []
    place = table.first_empty.get(column) or Message("tables.in_row", row=int(rows.min()))
    counts = {"count": len(rows), "total": len(table)}
    return [Message(key, source=table.source, place=place, peak=DEFAULT_PEAK_FACTOR, **counts)]


def estimate_mass_kg(power_kw: Floats, poles: Floats, frame_mm: Floats) -> Floats:
    """Mass of the built-in АИР motor of this frame size or, where that is NaN, of this power and poles.

    A frame's mass is the mean of its АИР motors. Poles that АИР lacks go by the nearest that it has,
    at equal torque (power times poles).
    """
    air = load_catalog()["motors_air"]
    frames_mm, group = np.unique(air["frame_mm"], return_inverse=True)
    frame_masses_kg = np.bincount(group, air["mass_kg"]) / np.bincount(group)
    mass_kg = _log_interpolate(frame_mm, frames_mm, frame_masses_kg, MASS_EXPONENT_OF_FRAME)
    like_poles = np.clip(poles, air["poles"].min(), air["poles"].max())
    for count in np.unique(air["poles"]):
        like = air.where(poles=count)
        by_torque_kg = _log_interpolate(
            power_kw * poles, like["power_kw"] * count, like["mass_kg"], MASS_EXPONENT_OF_TORQUE
        )
        mass_kg = np.where(np.isnan(frame_mm) & (like_poles == count), by_torque_kg, mass_kg)
    return np.round(mass_kg, 2)


def _log_interpolate(x: Floats, known_x: Floats, known_y: Floats, exponent_beyond: float) -> Floats:
    inside = np.clip(x, known_x[0], known_x[-1])
    y = np.exp(np.interp(np.log(inside), np.log(known_x), np.log(known_y)))
    return y * (x / inside) ** exponent_beyond
