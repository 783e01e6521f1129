"""What to order: the winners' motors and gearboxes, counted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from drivesel.members import stage_class
from drivesel.table import Columns
from drivesel.trains.registry import STAGE_PREFIXES

COLUMNS = (
    *("item", "designation", "count", "catalog", "power_kw", "speed_rpm"),
    *("ratio", "input_shaft_mm", "output_shaft_mm", "cases"),
)
MOST_CASES_LISTED = 2000  # a spreadsheet's cell holds 32,767 characters

Item = tuple[tuple[str, object], ...]


@cache
def _stage_keys(kind: str) -> tuple[str, ...]:
    return ("kind", *stage_class(kind).design_model.model_fields, "material")


def _motor(winner: Columns, catalog: str | None) -> Item:
    figures = ((name, winner[f"motor_{name}"]) for name in ("power_kw", "speed_rpm"))
    return (("item", "motor"), ("designation", winner["motor"]), ("catalog", catalog), *figures)


def _gearbox(winner: Columns) -> Item:
    """Two gearboxes are one item only if they agree in every size and material, and in their shafts."""
    stages = [prefix for prefix in STAGE_PREFIXES if winner.get(f"{prefix}kind")]
    sizes = "/".join(f"{size:.4g}" for at in stages if (size := winner.get(f"{at}centre_distance_mm")))
    designation = " ".join(filter(None, (winner["scheme"], sizes and f"a{sizes}", f"u{winner['ratio']:.4g}")))
    names = ["ratio", "input_shaft_mm", "output_shaft_mm"]
    names += [prefix + key for prefix in stages for key in _stage_keys(winner[f"{prefix}kind"])]
    return (("item", "gearbox"), ("designation", designation), *((name, winner[name]) for name in names))


class Order:
    def __init__(self) -> None:
        self._cases: dict[Item, list[int]] = {}

    def add(self, case: int, winner: Columns, catalog: str | None) -> None:
        """``catalog`` tells apart the motors of different suppliers, if the sweep has several."""
        for item in (_motor(winner, catalog), _gearbox(winner)):
            self._cases.setdefault(item, []).append(case)

    def table(self, record_columns: list[str]) -> Iterator[Sequence[object]]:
        """The header; then motors, and then gearboxes, the most needed first."""
        used = {name for item in self._cases for name, _ in item} - set(COLUMNS)
        names = [*COLUMNS, *(name for name in record_columns if name in used)]
        yield names
        for item, cases in sorted(self._cases.items(), key=lambda of: (of[0][0][1] != "motor", -len(of[1]))):
            listed = " ".join(map(str, cases[:MOST_CASES_LISTED])) + " …" * (len(cases) > MOST_CASES_LISTED)
            row = dict(item, count=len(cases), cases=listed)
            yield [row.get(name) for name in names]
