"""What to order: the winners' motors, gearboxes and bought parts, counted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from drivesel.api.stock_drive import unchecked_titles
from drivesel.members import stage_class
from drivesel.messages import Message
from drivesel.table import ColumnDict, Columns
from drivesel.trains.registry import STAGE_PREFIXES

COLUMNS = (
    *("item", "designation", "count", "catalog", "power_kw", "speed_rpm"),
    *("ratio", "input_shaft_mm", "output_shaft_mm", "cases"),
)
# These follow, where some item has them.
LATER_COLUMNS = ("designation_gost", "links", "motors", "price", "total_price", "currency", "remark")
ITEMS = ("motor", "gearbox", "gearmotor", "bearing", "belt", "pulley", "chain", "sprocket")
BEARINGS_OF_A_SHAFT = 2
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


def _stock_unit(winner: Columns) -> Item:
    """Like units have the same table, designation and ratio; like gearmotors, the same motor too."""
    item = {
        "item": "gearmotor" if winner["gearmotor"] else "gearbox",
        "designation": winner["gearbox"],
        "catalog": winner["gearbox_catalog"],
        "ratio": float(f"{winner['ratio']:.5g}"),
        "output_shaft_mm": winner["output_shaft_mm"],
        "price": winner["gearbox_price"],
        "currency": winner["gearbox_currency"] or None,
    }
    if winner["gearmotor"]:
        item |= {
            "power_kw": winner["motor_power_kw"],
            "gearbox_output_speed_rpm": round(winner["gearbox_output_speed_rpm"], 2),
        }
        item["motors"] = winner["motor"]
    return tuple(item.items())


def _bought_parts(winner: Columns) -> Iterator[tuple[Item, int]]:
    """Bearings, belts, chains and their wheels, each with the pieces that one drive needs."""
    for number in range(1, len(STAGE_PREFIXES) + 2):
        if name := winner.get(f"shaft{number}_bearing"):
            gost = winner.get(f"shaft{number}_bearing_gost") or None
            yield (
                (("item", "bearing"), ("designation", name), ("designation_gost", gost)),
                BEARINGS_OF_A_SHAFT,
            )
    for at in STAGE_PREFIXES:
        if listed := winner.get(f"{at}planet_bearing"):
            each, _, name = listed.rpartition("*")  # such as 2*NU205
            item = (("item", "bearing"), ("designation", name), ("designation_gost", None))
            yield item, int(each or 1) * round(winner[f"{at}planets"])
    if section := winner.get("belt_section"):
        yield (
            (("item", "belt"), ("designation", f"{section}-{winner['belt_length_mm']:g}")),
            round(winner["belt_count"]),
        )
        for mm in (winner["belt_d1_mm"], winner["belt_d2_mm"]):
            yield (("item", "pulley"), ("designation", f"d{mm:g} {winner['belt_count']:g}×{section}")), 1
    if chain := winner.get("chain_designation"):
        yield (("item", "chain"), ("designation", chain), ("links", winner["chain_links"])), 1
        for teeth in (winner["chain_z1"], winner["chain_z2"]):
            yield (("item", "sprocket"), ("designation", f"z{teeth:g} {chain}")), 1


class Order:
    def __init__(self, lang: str = "en") -> None:
        self._lang = lang
        self._cases: dict[Item, dict[int, int]] = {}  # the pieces that each case needs
        self._motors: dict[Item, Counter[str]] = {}  # those that each stock unit is to take
        self._unchecked: dict[Item, dict[str, None]] = {}

    def add(self, case: int, winner: Columns, catalog: str | None) -> None:
        """``catalog`` tells apart the motors of different suppliers, if the sweep has several."""
        items = [] if winner.get("gearmotor") else [(_motor(winner, catalog), 1)]
        if winner.get("supply") == "stock":
            unit = _stock_unit(winner)
            self._motors.setdefault(unit, Counter())[winner["motor"]] += 1
            self._unchecked.setdefault(unit, {}).update(dict.fromkeys(winner["unchecked"].split()))
            items.append((unit, 1))
        else:
            items.append((_gearbox(winner), 1))
        for item, pieces in [*items, *_bought_parts(winner)]:
            cases = self._cases.setdefault(item, {})
            cases[case] = cases.get(case, 0) + pieces

    def table(self, record_columns: list[str]) -> Iterator[Sequence[object]]:
        """The header; then motors, gearboxes and the other parts, the most needed of each first."""
        rows = sorted(map(self._row, self._cases), key=lambda row: (ITEMS.index(row["item"]), -row["count"]))
        used = {name for row in rows for name, value in row.items() if value is not None}
        used |= {name for item in self._cases for name, _ in item if name in record_columns}
        names = list(
            dict.fromkeys([*COLUMNS, *(name for name in (*record_columns, *LATER_COLUMNS) if name in used)])
        )
        yield names
        for row in rows:
            yield [row.get(name) for name in names]

    def _row(self, item: Item) -> ColumnDict:
        cases = list(self._cases[item])
        listed = " ".join(map(str, cases[:MOST_CASES_LISTED])) + " …" * (len(cases) > MOST_CASES_LISTED)
        row: ColumnDict = dict(item, count=sum(self._cases[item].values()), cases=listed)
        if item in self._motors:
            row.setdefault(
                "motors", "; ".join(f"{name} × {n}" for name, n in self._motors[item].most_common())
            )
            row["total_price"] = row["price"] and row["price"] * row["count"]
            unchecked = unchecked_titles(" ".join(self._unchecked[item]))
            remarks = [
                Message("sweep.confirm"),
                *[Message("stock.unchecked", checks=unchecked)] * bool(unchecked),
            ]
            row["remark"] = " ".join(remark.text(self._lang) for remark in remarks)
        return row
