"""Short, stable names for designs, computed for many at once."""

from __future__ import annotations

import zlib
from collections.abc import Iterable, Sequence

import numpy as np

from drivesel.mechanics.arrays import Array, Floats
from drivesel.members.base import Geometry
from drivesel.trains.ends import Ends
from drivesel.trains.gearbox import Gearbox

# Users keep ids in their orders and notes: nothing that goes into one may change.
ALPHABET = np.array(list("0123456789ABCDEFGHJKMNPQRSTVWXYZ"))  # Crockford's: no I, L, O or U
ID_LETTERS = 10
STEPS_PER_UNIT = 10_000
MIXERS = ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 0x9E3779B97F4A7C15))  # SplitMix64's


def _as_integers(values: Floats | str) -> Array:
    column = np.atleast_1d(values)
    if column.dtype.kind != "U":
        return np.round(column * float(STEPS_PER_UNIT)).astype(np.int64).view(np.uint64)
    words, which = np.unique(column, return_inverse=True)
    return np.array([zlib.crc32(word.encode()) for word in words.tolist()], dtype=np.uint64)[which]


def fingerprint(columns: Iterable[Floats | str]) -> Array:
    """A 64-bit hash of each row of columns of numbers or text."""
    state = np.zeros(1, dtype=np.uint64)
    for column in columns:
        state = state + _as_integers(column) + np.uint64(1)
        for shift, factor in MIXERS:
            state = (state ^ (state >> np.uint64(shift))) * np.uint64(factor)
    return state


def drive_ids(gearbox: Gearbox, ends: Ends, geometries: Sequence[Geometry]) -> Array:
    """Such as ``WC-7K3F9QX2MA``: the scheme's code, and a hash of the ends and of each stage's keys."""
    keys = [
        key for stage, g in zip(gearbox.stages, geometries, strict=True) for key in stage.identity_columns(g)
    ]
    state = fingerprint([*ends.identity(), *keys])
    digits = (state[:, None] >> np.arange(59, 59 - 5 * ID_LETTERS, -5).astype(np.uint64)) & np.uint64(31)
    letters = ALPHABET[digits.astype(np.intp)].view(f"U{ID_LETTERS}").ravel()
    return np.strings.add(f"{gearbox.scheme.code}-", letters)


def families(gearbox: Gearbox, end_row: Array, geometries: Sequence[Geometry]) -> Array:
    """A number that drives share if they have the same scheme, ends, nominal ratios and sizes."""
    choices = [
        column
        for stage, g in zip(gearbox.stages, geometries, strict=True)
        for column in (g.nominal_ratio, stage.size_class(g))
    ]
    return fingerprint([gearbox.scheme.name, end_row, *choices])
