"""The answer in a few plain lines: the drive to build and the unit to buy. Every figure is a record's."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from drivesel.api.drive import CheckResult, Drive
from drivesel.api.result import Result
from drivesel.api.stock_drive import unchecked_titles
from drivesel.inputs.requirements.model import STOCK_PRIORITIES
from drivesel.members.checks import STRESS_EXPONENTS
from drivesel.messages import Message, text
from drivesel.output import figures, stock, titles
from drivesel.output.figures import Record
from drivesel.selection.rating import COLUMNS, HIGHER_IS_BETTER
from drivesel.trains.limits import LIMITS

# The checks that say how much more a drive could take. Shafts, belts and chains are chosen to just pass.
LOAD_CHECKS = {
    *STRESS_EXPONENTS,
    *("worm_deflection", "face_wheel_size", "satellite_shaft", "motor_power", "envelope"),
    *("rated_torque", "heat", "overhung_load", "peak_torque"),
    *(name for name, *_ in LIMITS),
}


class Choice(NamedTuple):
    """``lead`` says what to build or buy, or that there is nothing; ``reasons`` say why, a sentence each."""

    label: str
    lead: str
    reasons: Sequence[str] = ()


def answer(result: Result, lang: str) -> list[Choice]:
    """What to build and what to buy; of the two, the better rated first."""
    ranked = result.requirements.wants_stock
    leaders = result.designed_leaders(2)
    units = result.shelf.drives(2)
    build = [_choice("build", leaders, _by_weights(result), lang, result)] if leaders else []
    criteria = _by_weights(result) if ranked else STOCK_PRIORITIES
    buy = _choice("buy", units, criteria, lang, result) if units else _nothing("buy", lang)
    if not build and any(each.supply != "stock" for each in result.schemes):
        build = [_nothing("build", lang)]
    buy_first = units and (not leaders or result.stock_wins)
    return [buy, *build] if buy_first else [*build, buy]


def _by_weights(result: Result) -> list[str]:
    return sorted(result.weights, key=result.weights.__getitem__, reverse=True)


def _nothing(kind: str, lang: str) -> Choice:
    return Choice(text(f"answer.{kind}", lang), text(f"answer.nothing_to_{kind}", lang))


def _choice(kind: str, drives: Sequence[Drive], criteria: Sequence[str], lang: str, result: Result) -> Choice:
    best, *rivals = drives
    record = best.record
    reasons = [_why(record, criteria, result)]
    reasons += [_against(record, rival.record, criteria, lang, result.cost_unit) for rival in rivals]
    return Choice(
        text(f"answer.{kind}", lang),
        described(record, lang),
        [reason.text(lang) for reason in (*reasons, *limiting(best))],
    )


def described(record: Record, lang: str) -> str:
    """The motor and the gearbox, any belt and chain, and the main figures."""
    shown = {
        name: figures.marked(record, name, lang)
        for name in ("ratio", "output_speed_rpm", "efficiency", "mass_kg")
    }
    motor = {name: record[name] for name in ("motor", "motor_power_kw", "motor_speed_rpm")}
    if figures.is_stock(record):
        key = "answer.gearmotor" if record["gearmotor"] else "answer.unit"
        what = text(key, lang, **motor, name=stock.unit_names([record])[0], ratio=shown["ratio"])
    else:
        what = text("answer.gearbox", lang, **motor, scheme=_name(record), ratio=shown["ratio"])
    for kind in figures.OPEN_DRIVES:
        if ratio := record.get(f"{kind}_ratio"):
            what += text(f"answer.with_{kind}", lang, ratio=ratio)
    return text("answer.figures", lang, what=what, **shown)


def _name(record: Record) -> Message | str:
    return (
        stock.unit_names([record])[0] if figures.is_stock(record) else Message(f"scheme.{record['scheme']}")
    )


def _why(record: Record, criteria: Sequence[str], result: Result) -> Message:
    names = [Message(f"criterion.{name}") for name in criteria]
    if not figures.is_stock(record):
        return Message("answer.best_designed", criteria=names)
    key = "answer.best_unit" if result.requirements.wants_stock else "answer.lightest_unit"
    return Message(key, **({"criteria": names} if result.requirements.wants_stock else {}))


def _against(record: Record, rival: Record, criteria: Sequence[str], lang: str, cost_unit: str) -> Message:
    """The criteria on which the two differ, as far as their printed figures show."""
    sides: Mapping[bool, list[Message]] = {True: [], False: []}
    for name in criteria:
        column = COLUMNS[name]
        own, other = (figures.figure(each, column, lang) for each in (record, rival))
        if own != other and figures.UNKNOWN not in (own, other):
            unit = "" if column == "cost" and cost_unit == "index" else titles.unit(column, lang, cost_unit)
            gap = Message(
                "answer.gap", name=Message(f"criterion.{name}"), own=own, other=f"{other} {unit}".strip()
            )
            sides[(record[column] > rival[column]) == (name in HIGHER_IS_BETTER)].append(gap)
    wins, losses = sides[True], sides[False]
    rival_name = Message(
        "answer.next_unit" if figures.is_stock(rival) else "answer.next_scheme", name=_name(rival)
    )
    if wins and losses:
        return Message("answer.wins_and_loses", rival=rival_name, wins=wins, losses=losses)
    if wins or losses:
        return Message("answer.wins" if wins else "answer.loses", rival=rival_name, gaps=wins or losses)
    return Message("answer.level", rival=rival_name)


def placed_title(check: CheckResult) -> Message:
    """With its stage, if it belongs to one."""
    return Message("answer.of_stage", check=check.title, stage=check.stage) if check.stage else check.title


def limiting(drive: Drive) -> list[Message]:
    """The load check with the least margin, and what was not checked."""
    margins = {
        check: check.margin_pct
        for check in drive.checks
        if check.name in LOAD_CHECKS and check.margin_pct is not None
    }
    lines = []
    if margins:
        check = min(margins, key=margins.__getitem__)
        lines.append(Message("answer.limit", check=placed_title(check), margin=margins[check]))
    if unchecked := unchecked_titles(drive.record["unchecked"]):
        lines.append(Message("answer.unchecked", checks=unchecked))
    return lines
