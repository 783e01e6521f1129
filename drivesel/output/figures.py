"""A record's figures as an engineer would quote them."""

from __future__ import annotations

from collections.abc import Iterable

from drivesel.api.drive import CheckResult
from drivesel.api.result import Result
from drivesel.messages import Message, number, text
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
}


def figure(record: Record, column: str, lang: str) -> str:
    return number(record[column], lang, FORMATS[column])


def _of_stages(record: Record, column: str) -> list[float]:
    return [record[name] for name in (at + column for at in STAGE_PREFIXES) if record.get(name) is not None]


def stages(record: Record, lang: str) -> str:
    """Such as "u 18×6.3 a 180/280": nominal ratios and centre distances, fast stage first."""
    ratios = "×".join(number(ratio, lang, ".7g") for ratio in _of_stages(record, "nominal_ratio"))
    sizes = "/".join(number(size_mm, lang, ".0f") for size_mm in _of_stages(record, "centre_distance_mm"))
    return f"u {ratios} a {sizes}" if sizes else f"u {ratios}"


def size(record: Record, lang: str) -> str:
    """Length, width and height."""
    return "×".join(number(record[side], lang, ".0f") for side in ("length_mm", "width_mm", "height_mm"))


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


def shortlist_warnings(records: Iterable[Record]) -> list[Message]:
    """What a buyer must know of the listed drives, beyond their figures."""
    rows = list(records)
    oversize = [row["rank"] for row in rows if row["oversize_blanks"] != "none"]
    warnings = [Message("table.oversize_blanks", ranks=oversize)] if oversize else []
    return warnings + [Message("drive.not_a_brake")] * any(row["self_locking"] != "no" for row in rows)
