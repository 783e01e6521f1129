"""The lightest split of a ratio between two planetary stages."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, NamedTuple

import numpy as np

from drivesel.api import split_teeth
from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import Range, to_items, to_number
from drivesel.inputs.requirements.model import Service
from drivesel.inputs.requirements.validation import at_key
from drivesel.mechanics import planetary, ratio_split
from drivesel.mechanics.arrays import Floats
from drivesel.mechanics.ratio_split import LEAST_RATIO
from drivesel.members.planetary_grid import RATIO_RANGE
from drivesel.messages import Message
from drivesel.table import ColumnDict

HOUSING_FACTOR = 7.0  # that of the published examples
INPUT_SPEED_RPM = 1450.0  # assumed: a four-pole motor
PLANETS = range(2, 9)
JUST_BELOW = 1 - 1e-6  # at the limit itself the planets touch
RANGES = {
    "size_ratio": Range(0.001, 1000),
    "strength_ratio": Range(0.01, 100),
    "housing_factor": Range(0, 1000),
    "torque_nm": Range(0.001, 1e8),
    "input_speed_rpm": Range(0.1, 1e5),
}


@dataclass(frozen=True)
class Point:
    """One split. ``size_ratio`` is K, ``sun_mass_ratio`` B, and ``equal_strength_coefficient`` AH."""

    u1: float
    u2: float
    mass_analogue: float
    size_ratio: float
    sun_mass_ratio: float
    equal_strength_coefficient: float


class Method(NamedTuple):
    """The published model. Without a ``strength_ratio``, the suns are equal."""

    planets: tuple[int, int]
    housing_factor: float
    strength_ratio: float | None

    def sun_ratio(self, u1: Floats, u2: Floats) -> Floats:
        if self.strength_ratio is None:
            return 1.0
        return ratio_split.equal_strength_sun_ratio(u1, u2, self.planets, self.strength_ratio)

    def mass(self, u1: Floats, u2: Floats) -> Floats:
        return ratio_split.mass_analogue(u1, u2, self.planets, self.housing_factor, self.sun_ratio(u1, u2))

    def point(self, u1: float, u2: float) -> Point:
        suns = self.sun_ratio(u1, u2)
        size, coefficient = (
            ratio_split.size_ratio(u1, u2, suns),
            ratio_split.equal_strength_coefficient(u1, u2),
        )
        return Point(*map(float, (u1, u2, self.mass(u1, u2), size, suns, coefficient)))


@dataclass(frozen=True)
class Split(Point):
    """The free optimum, and what can be built near it.

    A split is ``buildable`` if each ratio is below that at which its planets touch, ``largest_stage_ratios``.
    Those, and their product ``largest_ratio``, are None where two planets set no limit.
    """

    buildable: bool
    best_buildable: Point
    largest_ratio: float | None
    largest_stage_ratios: tuple[float | None, ...]
    ratio: float
    planets: tuple[int, int]
    strength_ratio: float | None
    housing_factor: float
    torque_nm: float | None
    input_speed_rpm: float | None
    tooth_sets: list[ColumnDict] = field(hash=False)

    @property
    def record(self) -> ColumnDict:
        """All of it as plain values: what ``--format json`` prints."""
        return asdict(self)

    def mass_at(self, u1: Floats) -> Floats:
        """The mass analogue of other splits of the same ratio, for u1 between 2 and half the ratio."""
        return Method(self.planets, self.housing_factor, self.strength_ratio).mass(u1, self.ratio / u1)

    @property
    def notes(self) -> list[Message]:
        """What was assumed, and what a designer should look at."""
        low, high = RATIO_RANGE
        notes = []
        if not all(low <= u <= high for u in (self.best_buildable.u1, self.best_buildable.u2)):
            notes.append(Message("split.unusual_ratio", low=low, high=high))
        if self.torque_nm is not None:
            notes.append(Message("split.sized_for", speed=self.input_speed_rpm, life=Service().life_h))
            if any(row["torque_capacity_nm"] is None for row in self.tooth_sets):
                notes.append(Message("split.some_unsized"))
            blanks = [row["oversize_blanks"] for row in self.tooth_sets]
            if oversize := [place for place, names in enumerate(blanks, 1) if names not in (None, "none")]:
                notes.append(Message("split.oversize_blanks", sets=oversize))
        return notes


def split(
    ratio: float,
    *,
    planets: int | Sequence[int] = (3, 3),
    size_ratio: float | None = None,
    strength_ratio: float | None = None,
    housing_factor: float = HOUSING_FACTOR,
    torque_nm: float | None = None,
    input_speed_rpm: float | None = None,
) -> Split:
    """Split a ratio between two planetary stages, fast one first.

    With ``size_ratio``, the second ring's diameter over the first's, the suns are equal and it fixes the
    split. Otherwise both stages are equally strong, the second may carry ``strength_ratio`` times the
    contact load (1 by default), and the split is the lightest. With ``torque_nm`` at the output, the tooth
    sets are sized for ``input_speed_rpm`` (1450 by default). Bad input raises InputError.

    >>> found = split(40, strength_ratio=2)
    >>> round(found.u1, 2), round(found.mass_analogue, 4), found.buildable
    (6.74, 4.2985, True)
    """
    given = {"ratio": ratio, "planets": planets, "size_ratio": size_ratio, "strength_ratio": strength_ratio}
    load = {"torque_nm": torque_nm, "input_speed_rpm": input_speed_rpm}
    return split_given(given | load | {"housing_factor": housing_factor}, str)


def split_given(given: Mapping[str, Any], spelt: Callable[[str], str]) -> Split:
    """`split`, for numbers or their text. ``spelt`` gives an argument's name as the user knows it."""

    def fault(key: str, problem: Message) -> InputError:
        return at_key("split", spelt(key), problem)

    def read(key: str, reader: Callable[[Any], Any]) -> Any:
        try:
            return reader(given[key])
        except InputError as error:
            raise fault(key, error.message) from None

    ratio, planets = read("ratio", to_number), read("planets", _planets)
    size, strength, housing, torque_nm, speed_rpm = (
        None if given[key] is None else read(key, allowed.check) for key, allowed in RANGES.items()
    )
    if size is not None and strength is not None:
        raise fault("size_ratio", Message("split.both", other=spelt("strength_ratio"), **_size_range(ratio)))
    if speed_rpm is not None and torque_nm is None:
        raise fault("input_speed_rpm", Message("split.speed_alone", other=spelt("torque_nm")))
    speed_rpm = None if torque_nm is None else speed_rpm or INPUT_SPEED_RPM
    limits = [float(planetary.largest_ratio(count)) if count > 2 else None for count in planets]
    tops = [limit or np.inf for limit in limits]
    if not LEAST_RATIO**2 < ratio < tops[0] * tops[1]:
        raise fault("ratio", _out_of_reach(ratio, planets))

    housing = HOUSING_FACTOR if housing is None else housing
    method = Method(planets, housing, None if size is not None else strength or 1.0)
    if size is None:
        u1 = ratio_split.lightest(lambda u: method.mass(u, ratio / u), LEAST_RATIO, ratio / LEAST_RATIO)
    else:
        u1 = float(ratio_split.equal_suns_first_ratio(ratio, size))
    # The mass has one minimum, so the best that can be built is the nearest to it.
    buildable = u1 < tops[0] and ratio / u1 < tops[1]
    best_u1 = u1 if buildable else min(max(u1, ratio / (JUST_BELOW * tops[1])), JUST_BELOW * tops[0])
    sets = split_teeth.nearest_sets(best_u1, ratio / best_u1, planets)
    if not sets:
        raise fault("ratio", _out_of_reach(ratio, planets))
    if min(u1, ratio / u1) <= LEAST_RATIO:
        raise fault(
            "size_ratio", Message("split.size_out_of_range", size=size, ratio=ratio, **_size_range(ratio))
        )
    for row in sets:
        row["mass_analogue"] = float(method.mass(row["s1_ratio"], row["s2_ratio"]))
        if torque_nm is not None and speed_rpm is not None:
            row |= split_teeth.sizes(row, torque_nm, speed_rpm)
    if torque_nm is not None and all(row["torque_capacity_nm"] is None for row in sets):
        no_size = Message("split.no_size", torque=torque_nm, speed=speed_rpm, other=spelt("input_speed_rpm"))
        raise fault("torque_nm", no_size)
    return Split(
        **asdict(method.point(u1, ratio / u1)),
        buildable=buildable,
        best_buildable=method.point(best_u1, ratio / best_u1),
        largest_ratio=None if None in limits else tops[0] * tops[1],
        largest_stage_ratios=tuple(limits),
        ratio=ratio,
        **method._asdict(),
        torque_nm=torque_nm,
        input_speed_rpm=speed_rpm,
        tooth_sets=sets,
    )


def _planets(value: Any) -> tuple[int, int]:
    counts = [to_number(item) for item in to_items(value)]
    if len(counts) > 2:
        raise InputError(Message("split.two_counts", given=len(counts)))
    for count in counts:
        if count not in PLANETS:
            raise InputError(Message("split.planets", count=count, low=PLANETS[0], high=PLANETS[-1]))
    return int(counts[0]), int(counts[-1])


def _size_range(ratio: float) -> dict[str, float]:
    """The K at which the planets of one stage or the other shrink to nothing."""
    high = max(ratio / LEAST_RATIO - 1, 1.0)
    return {"low": 1 / high, "high": high}


def _out_of_reach(ratio: float, planets: tuple[int, int]) -> Message:
    low, high = np.prod([split_teeth.stage_sets(count)["ratio"][[0, -1]] for count in planets], axis=0)
    mend = Message("split.take_one_stage" if ratio < low else "split.take_more_stages")
    if ratio > high and min(planets) > 2:
        mend = Message("split.planets_touch", limit=np.prod(planetary.largest_ratio(np.array(planets))))
    reach = {"first": planets[0], "second": planets[1], "low": low, "high": high}
    return Message("split.out_of_reach", ratio=ratio, mend=mend, **reach)
