"""The stock units of one run: which of them serve, as variants for the pool, and why the others do not."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

import numpy as np

from drivesel.api.problem import Problem
from drivesel.inputs.requirements.validation import at_key
from drivesel.mechanics.arrays import Array
from drivesel.messages import Message
from drivesel.selection.rating import COLUMNS
from drivesel.table import ColumnDict, Columns, take
from drivesel.trains.duty import Duty
from drivesel.trains.ends import Ends
from drivesel.trains.registry import find_schemes
from drivesel.trains.stock.choice import Choice, Stock
from drivesel.trains.stock.costs import Pricing, pricing
from drivesel.trains.stock.drives import Drives, listed_figure
from drivesel.trains.stock.record import stock_record
from drivesel.trains.stock.service import UNLISTED_LIMITS, Service

# The criteria that a table may give, and the column of the units that each needs.
CRITERIA = {"mass": "mass_kg", "efficiency": "ratio", "cost": "price", "motor_speed": "ratio"}
LIMIT_FIGURES = {
    "min_efficiency": "efficiency",
    "max_mass_kg": "mass_kg",
    "max_length_mm": "length_mm",
    "max_width_mm": "width_mm",
    "max_height_mm": "height_mm",
    "envelope_mm": "outline",
}


def pricing_of(problem: Problem, alone: bool = False) -> Pricing:
    beside_designed = not alone and bool(find_schemes(problem.requirements.schemes))
    return pricing(problem.gearboxes.units, problem.motors, problem.catalog, beside_designed)


def refuse_what_stock_lacks(problem: Problem) -> None:
    """A criterion or a limit that no unit can show would drop them all, or be dropped itself."""
    requirements, units = problem.requirements, problem.gearboxes.units
    named = requirements.stated_weights or requirements.degrees or {}
    key = "weights" if requirements.stated_weights else "priorities"
    usable = [name for name, column in CRITERIA.items() if not np.isnan(getattr(units, column)).all()]
    if lacking := [name for name in named if name not in usable]:
        why = "stock.lacks_figures" if set(lacking) <= set(CRITERIA) else "stock.lacks_criteria"
        wrong = Message(why, names=lacking, usable=usable, tables=problem.gearboxes.catalogs)
        raise at_key(problem.source, key, wrong)
    if "cost" in named and (fault := pricing_of(problem).fault):
        raise at_key(problem.source, key, fault)
    usable = [
        key
        for key, name in LIMIT_FIGURES.items()
        if name == "efficiency" or not np.isnan(listed_figure(units, name)).all()
    ]
    for limit in Service.of(requirements).limits:
        if limit.key not in usable:
            why = "stock.lacks_limit" if limit.name in UNLISTED_LIMITS else "stock.lacks_sizes"
            wrong = Message(why, usable=usable, tables=problem.gearboxes.catalogs)
            raise at_key(problem.source, f"limits.{limit.key}", wrong)


class Offer:
    """Every unit with all ends. Those that lack one of the ``criteria`` are left out.

    A unit that is checked ``alone`` costs money, whatever schemes the requirements name.
    """

    def __init__(
        self, problem: Problem, ends: Ends, criteria: Collection[str] = (), alone: bool = False
    ) -> None:
        self.problem, self.duty = problem, Duty.of(problem.requirements)
        self.pricing = pricing_of(problem, alone)
        self.stock = Stock(problem.gearboxes, ends, Service.of(problem.requirements), self.pricing)
        self.units = units = self.stock.units
        self._lacking = {name: np.isnan(getattr(units, CRITERIA[name])) for name in criteria}
        self._firsts = np.flatnonzero(np.diff(units.series_number, prepend=-1))

    @cached_property
    def choice(self) -> Choice:
        return self.stock.choose(np.logical_not(np.any(list(self._lacking.values()), axis=0)))

    def drives(self, unit_row: Array, end_row: Array) -> Drives:
        return self.stock.drives(unit_row, end_row)

    def record(self, drives: Drives) -> dict[str, Array]:
        return stock_record(drives, self.duty, self.problem.requirements.method)

    @cached_property
    def variants(self) -> ColumnDict:
        """The rows of each variant, its series, and the columns of its criteria."""
        choice = self.choice
        drives = self.drives(choice.unit_row, choice.end_row)
        return {
            "series": drives.unit.series_number,
            "unit_row": choice.unit_row.astype(np.int32),
            "end_row": choice.end_row.astype(np.int32),
            "motor_power_kw": drives.motor.power_kw,
            COLUMNS["motor_speed"]: drives.motor.speed_rpm,
            **{COLUMNS[name]: getattr(drives, COLUMNS[name]) for name in ("mass", "efficiency", "cost")},
        }

    def by_series(self) -> Iterator[tuple[int, Columns]]:
        variants = self.variants
        order = np.argsort(variants["series"], kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(variants["series"][order])) + 1):
            if len(rows):
                yield int(variants["series"][rows[0]]), take(variants, rows)

    @cached_property
    def feasible_counts(self) -> list[int]:
        return np.bincount(self.variants["series"], minlength=self.stock.series_count).tolist()

    @cached_property
    def names(self) -> list[str]:
        """Each series' name, with that of its table if two tables have such a series."""
        series, tables = self.series, self.catalogs
        uses = Counter(series)
        return [
            name if uses[name] == 1 else f"{name} ({table})"
            for name, table in zip(series, tables, strict=True)
        ]

    @property
    def series(self) -> list[str]:
        return self.units.series[self._firsts].tolist()

    @property
    def catalogs(self) -> list[str]:
        """Each series' table."""
        return self.units.catalog[self._firsts].tolist()

    def cause(self, series: int) -> Message:
        """In a few words, what stopped the unit of this series that came nearest to serving."""
        rejections, miss = self.choice.rejections[series], self.choice.misses.get(series)
        is_gearmotor = self.units.is_gearmotor[self._firsts[series]]
        if miss and miss.check.name != "motor_oversize":
            return Message("stock.fails_on", check=Message(f"check.{miss.check.name}"))
        if rejections:
            return Message("stock.no_speed" if set(rejections) == {"output_speed"} else "stock.no_motor")
        if any(rows[self.units.series_number == series].any() for rows in self._lacking.values()):
            return Message("stock.no_figure")
        if is_gearmotor and not self.stock.service.flanged:
            return Message("stock.takes_no_belt")
        return Message("search.no_poles", poles=self.stock.service.poles)

    def reason(self, series: int) -> Message:
        """The cause, with the figures of the nearest unit."""
        cause, miss = self.cause(series), self.choice.misses.get(series)
        if not miss or cause.key != "stock.fails_on":
            return cause
        check, name = miss.check, str(self.units.designation[miss.unit_row])
        if isinstance(check.limit, bool):
            return Message("stock.nearest_frame", cause=cause, name=name)
        unit = Message(f"unit.{check.unit}") if check.unit else ""
        return Message(
            "stock.nearest", cause=cause, name=name, value=check.value, limit=check.limit, unit=unit
        )

    @property
    def notes(self) -> list[Message]:
        notes = [
            Message(
                "stock.left_out",
                criterion=Message(f"criterion.{name}"),
                count=int(rows.sum()),
                total=len(rows),
            )
            for name, rows in self._lacking.items()
            if rows.any()
        ]
        return notes + ([self.pricing.note] if self.pricing.note and "cost" in self._lacking else [])


def pool_columns(
    variants: Columns, group: int, criteria: Sequence[str], stage_rows: Sequence[str]
) -> ColumnDict:
    """Stock variants with the columns of designed ones. The unit stands in the place of the first stage."""
    rows = len(variants["end_row"])
    return {
        **{name: variants.get(name, np.zeros(rows)) for name in criteria},
        "scheme_row": np.full(rows, group, dtype=np.int32),
        "end_row": variants["end_row"],
        **dict.fromkeys(stage_rows, np.zeros(rows, dtype=np.int32)),
        stage_rows[0]: variants["unit_row"],
        "motor_power_kw": variants["motor_power_kw"],
    }
