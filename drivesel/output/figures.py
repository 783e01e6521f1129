"""A record's figures as an engineer would quote them."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from drivesel.api.drive import CheckResult
from drivesel.api.result import Result
from drivesel.api.stock_drive import StockDrive, unchecked_titles
from drivesel.messages import Message, has_text, number, text
from drivesel.table import Columns
from drivesel.trains.duty import Duty
from drivesel.trains.registry import STAGE_PREFIXES

Record = Columns

# "3s" is three significant digits; see `messages.number`.
FORMATS = {
    "rank": "d",
    "rating": ".2f",
    "win_share_pct": ".0f",
    "ratio": "3s",
    "motor_power_kw": "g",
    "motor_speed_rpm": ".0f",
    "output_speed_rpm": "3s",
    "torque_capacity_nm": "3s",
    "required_power_kw": "3s",
    "efficiency": ".3f",
    "volume_l": "3s",
    "oil_temperature_c": ".0f",
    "immersion_difference_mm": ".0f",
    "mass_kg": "2s",
    "cost": "2s",
    "service_factor": ".2f",
}
OPEN_DRIVES = {
    "belt": ("count", "section", "length_mm", "d1_mm", "d2_mm", "centre_distance_mm"),
    "chain": ("designation", "links", "z1", "z2", "centre_distance_mm"),
}
# The notes of stock units that a table of them repeats, and the column that names who has each.
SHARED_NOTES = {
    "stock.weak_table": "series",
    "stock.nominal_speed": "series",
    "stock.jam": "gearbox",
}
MOST_WARNED = 100
UNKNOWN = "—"
ESTIMATED = "~"


def figure(record: Record, column: str, lang: str) -> str:
    value = record.get(column)
    spec = ".4g" if column == "ratio" and is_stock(record) and record[column] < 1e4 else FORMATS[column]
    return UNKNOWN if value is None else number(value, lang, spec)


def marked(record: Record, column: str, lang: str, priced: bool = False) -> str:
    """The figure, marked if it is an assumed efficiency or, among ``priced`` drives, an estimated cost."""
    flag = {"efficiency": "efficiency_assumed", "cost": "cost_estimated" if priced else ""}.get(column, "")
    return ESTIMATED * bool(record.get(flag)) + figure(record, column, lang)


def plain(value: float, lang: str) -> str:
    return number(value if isinstance(value, int) else float(f"{value:.6g}"), lang, ".12g")


def is_stock(record: Record) -> bool:
    return record.get("supply") == "stock"


def has_prices(result: Result) -> bool:
    """Whether cost counts, and rests on prices in part, so that an estimate among them must be marked."""
    return "cost" in result.weights and (
        result.requirements.wants_stock or not np.isnan(result.problem.motors.price).all()
    )


def scheme_title(scheme: str, lang: str) -> str:
    """Short enough for a table's cell."""
    return text(f"table.scheme_{scheme}" if has_text(f"table.scheme_{scheme}") else f"scheme.{scheme}", lang)


def method_line(result: Result) -> Message:
    """By which formulas the drives were rated."""
    if all(each.supply == "stock" for each in result.schemes):
        return Message("stock.by_makers")
    return Message("method.named", method=Message(f"method.{result.requirements.method}"))


def _of_stages(record: Record, column: str) -> list[float]:
    return [record[name] for name in (at + column for at in STAGE_PREFIXES) if record.get(name) is not None]


def stages(record: Record, lang: str) -> str:
    """Such as "u 18×6.3 a 180/280": nominal ratios and centre distances, fast stage first."""
    if is_stock(record):
        return f"u {figure(record, 'ratio', lang)} fs {figure(record, 'service_factor', lang)}"
    ratios = "×".join(number(ratio, lang, ".7g") for ratio in _of_stages(record, "nominal_ratio"))
    sizes = "/".join(number(size_mm, lang, ".0f") for size_mm in _of_stages(record, "centre_distance_mm"))
    return f"u {ratios} a {sizes}" if sizes else f"u {ratios}"


def size(record: Record, lang: str, unknown: str = UNKNOWN, prefix: str = "") -> str:
    """Length, width and height."""
    sides = [record.get(prefix + side) for side in ("length_mm", "width_mm", "height_mm")]
    if all(side is None for side in sides):
        return unknown
    return "×".join("?" if side is None else number(side, lang, ".0f") for side in sides)


def extras(record: Record, lang: str) -> list[tuple[str, str]]:
    """Overall sizes, bearings, belt and chain, where a drive has them; each with its label."""
    bearings = [name for n in range(1, len(STAGE_PREFIXES) + 2) if (name := record.get(f"shaft{n}_bearing"))]
    found = {"overall": size(record, lang, "", "overall_"), "bearings": "; ".join(bearings)}
    labelled = [(text(f"report.{name}", lang), words) for name, words in found.items() if words]
    return labelled + open_drives(record, lang)


def open_drives(record: Record, lang: str) -> list[tuple[str, str]]:
    """A sized belt and a sized chain, each in a line with its label."""
    sizes = {
        kind: {name: record.get(f"{kind}_{name}") for name in names} for kind, names in OPEN_DRIVES.items()
    }
    return [
        (text(f"report.{kind}", lang), text(f"report.{kind}_facts", lang, **values))
        for kind, values in sizes.items()
        if None not in values.values()
    ]


def duty_line(duty: Duty) -> Message:
    return Message(
        "table.duty",
        power=float(f"{duty.power_kw:.4g}"),
        speed=float(f"{duty.speed_rpm:.4g}"),
        tolerance=duty.tolerance_pct,
        torque=duty.torque_nm,
    )


def counts_line(result: Result) -> Message:
    return Message(
        "table.counts",
        searched=result.searched_count,
        evaluated=result.evaluated_count,
        feasible=result.feasible_count,
    )


def weights_line(result: Result) -> Message:
    parts = [
        Message("table.weight", name=Message(f"criterion.{n}"), weight=w) for n, w in result.weights.items()
    ]
    return Message("table.weights", weights=parts)


def check_cells(check: CheckResult, lang: str) -> tuple[str, str, str]:
    """A check's value, its limit with the sign and the unit, and its margin."""
    if isinstance(check.limit, bool):
        return text("table.yes" if check.value else "table.no", lang), text("table.yes", lang), ""
    value, limit = (number(float(f"{amount:.4g}"), lang, ".10g") for amount in (check.value, check.limit))
    unit = f" {text(f'unit.{check.unit}', lang)}" if check.unit else ""
    margin = "" if check.margin_pct is None else f"{number(check.margin_pct, lang, '.1f')} %"
    return value, f"{'≥' if check.at_least else '≤'} {limit}{unit}", margin


def unchecked_warnings(records: Iterable[Record], label: str, key: str) -> list[Message]:
    """A line for each set of checks that were not made, with the ``label`` of each such drive."""
    alike: dict[str, list[object]] = {}
    for row in records:
        if row["unchecked"] != "none":
            alike.setdefault(row["unchecked"], []).append(row[label])
    return [Message(key, names=names, checks=unchecked_titles(words)) for words, names in alike.items()]


def stock_warnings(drives: Iterable[StockDrive]) -> list[Message]:
    """Those notes of these units that their figures do not show, each once."""
    having: dict[str, dict[str, None]] = {key: {} for key in SHARED_NOTES}
    flanged = False
    for drive in drives:
        keys = {note.key for note in drive.notes}
        flanged |= "stock.flange" in keys
        for key in having.keys() & keys:
            having[key][drive.values[SHARED_NOTES[key]]] = None
    warnings = [Message(f"{key}_of", names=list(names)) for key, names in having.items() if names]
    return [Message("stock.confirm"), *[Message("stock.flange")] * flanged, *warnings]


def shortlist_warnings(result: Result, top: int) -> list[Message]:
    """What a buyer must know of the listed drives, beyond their figures."""
    rows, life_h = list(result.shortlist_records(top)), result.requirements.service.life_h
    ranks = {
        "table.oversize_blanks": [
            row["rank"] for row in rows if row["oversize_blanks"] not in ("none", None)
        ],
        "table.wears_out": [
            row["rank"] for row in rows if min(_of_stages(row, "wear_life_h"), default=life_h) < life_h
        ],
    }
    warnings = [Message(key, ranks=found, life=life_h) for key, found in ranks.items() if found]
    warnings += unchecked_warnings(rows, "rank", "table.unchecked")
    if any(map(is_stock, rows)):
        drives = [drive for drive in result.drives(min(top, MOST_WARNED)) if isinstance(drive, StockDrive)]
        warnings += stock_warnings(drives)
    return warnings + [Message("drive.not_a_brake")] * any(
        row["self_locking"] not in ("no", None) for row in rows
    )
