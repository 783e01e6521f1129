"""The record's columns for shafts, bearings and keys."""

from __future__ import annotations

from functools import reduce

import numpy as np

from drivesel.mechanics.arrays import Array
from drivesel.table import ColumnDict
from drivesel.trains.gearbox import Assembly
from drivesel.trains.hardware import Hardware, Mounted
from drivesel.trains.shafts.strength import Key

OF_SHAFT = ("speed_rpm", "bearing", "bearing_gost", "bearing_load_n", "bearing_life_h", "safety", "key")
OF_PLANETS = ("planet_bearing", "planet_bearing_life_h")


def _counted(count: Array, names: Array) -> Array:
    """Such as "2*NU205", where there are several."""
    return np.strings.add(np.where(count > 1, np.strings.add(count.astype(int).astype(str), "*"), ""), names)


def key_name(key: Key) -> Array:
    """Such as "14x9x56": width, height and length. Empty beyond the table of keys."""
    sizes_mm = np.broadcast_arrays(*np.atleast_1d(key.keyway.width_mm, key.keyway.height_mm, key.length_mm))
    _, first, kind = np.unique(sizes_mm[0] + 1e3 * sizes_mm[2], return_index=True, return_inverse=True)
    names = np.array(["x".join(f"{size_mm[row]:g}" for size_mm in sizes_mm) for row in first], dtype=str)
    return np.where(key.keyway.listed, _counted(1 + np.atleast_1d(key.second), names[kind]), "")


def _of_bearings(each: Mounted) -> ColumnDict:
    sized = each.sized
    columns: ColumnDict = {"bearing": sized.bearing.iso, "bearing_gost": sized.bearing.gost}
    if not each.shaft.unloaded:
        columns["bearing_load_n"] = np.where(sized.bearing.listed, sized.bearing_load_n, np.nan)
        columns["bearing_life_h"] = sized.bearing_life_h
    names = [np.strings.add(key_name(key), " ") for key in sized.keys]
    return columns | {"key": np.strings.strip(reduce(np.strings.add, names))}


def _unchecked(hardware: Hardware) -> Array:
    bearings = reduce(np.logical_and, [each.sized.bearing.listed for each in hardware.mounted])
    keys = reduce(np.logical_and, [key.keyway.listed for each in hardware.mounted for key in each.sized.keys])
    return np.array(["bearings keys", "keys", "bearings", "none"])[bearings + 2 * keys]


def shaft_columns(drives: Assembly) -> ColumnDict:
    """A bearing that is not checked has no name, and None for its load and life."""
    hardware, shafts_mm = drives.hardware, drives.shafts_mm
    if not hardware:
        return {"input_shaft_mm": shafts_mm[0], "output_shaft_mm": shafts_mm[-1], "unchecked": "bearings"}
    columns: ColumnDict = {}
    for number, each in enumerate(hardware.shafts, 1):
        own = {"speed_rpm": each.shaft.speed_rpm, "safety": each.safety}
        own |= _of_bearings(each) if isinstance(each, Mounted) else {}
        columns |= {f"shaft{number}_{name}": own[name] for name in OF_SHAFT if name in own}
    for number, (_, chosen, _) in hardware.planets.items():
        columns[f"s{number}_planet_bearing"] = _counted(chosen.bearing.count, chosen.bearing.iso)
        columns[f"s{number}_planet_bearing_life_h"] = chosen.life_h
    lives_h = [column for name, column in columns.items() if name.endswith("bearing_life_h")]
    columns |= {
        "input_shaft_mm": hardware.mounted[0].sized.end_mm,
        "output_shaft_mm": hardware.mounted[-1].sized.end_mm,
        "bearing_life_h": reduce(np.fmin, lives_h),
        "shaft_safety": reduce(np.minimum, [each.safety for each in hardware.shafts]),
        "unchecked": _unchecked(hardware),
    }
    return {name: _without_nan(column) for name, column in columns.items()}


def _without_nan(column: Array) -> Array:
    values = np.asarray(column)
    unknown = values.dtype.kind == "f" and np.isnan(values)
    return np.where(unknown, np.array(None), values) if np.any(unknown) else column
