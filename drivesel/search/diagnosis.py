"""Why a scheme found no drive, and what to change."""

from __future__ import annotations

import math
from collections.abc import Sequence

from drivesel.members.checks import Check
from drivesel.messages import Message, has_text
from drivesel.search.open_drive_advice import line_to_add
from drivesel.search.plan import usable_ends
from drivesel.search.running import Outcome
from drivesel.trains.ends import Ends
from drivesel.trains.gearbox import Gearbox

# These cut most of any grid, feasible or not, so they explain nothing.
ROUTINE_REJECTIONS = ("output_speed", "motor_oversize", "utilisation", "stage_proportion")
SPEED_REJECTIONS = {"sliding_speed", "groove_speed"}


def reason(outcome: Outcome, ends: Ends) -> Message:
    """The first thing that stands between this scheme and a drive."""
    gearbox, tally = outcome.gearbox, outcome.tally
    limits = gearbox.requirements.limits
    if not len(ends.motor.power_kw):
        return Message("search.no_poles", poles=gearbox.requirements.motors.poles)
    if not outcome.searched:
        return Message("search.no_candidates")
    if limits.self_locking and not gearbox.can_lock:
        return Message("search.cannot_lock")
    others = {name: count for name, count in tally.rejections.items() if name not in ROUTINE_REJECTIONS}
    if not len(usable_ends(gearbox, ends)) or (
        set(others) == {"motor_power"} and gearbox.duty.power_kw > ends.motor.most_kw.max() / 2
    ):
        return Message("search.no_motor", power=gearbox.duty.power_kw, largest=ends.motor.power_kw.max())
    if set(tally.rejections) == {"output_speed"}:
        return out_of_range([outcome], ends) or Message(
            "search.speed_gap", tolerance=gearbox.duty.tolerance_pct
        )
    miss = tally.furthest_miss()
    floor_binds = limits.min_utilisation and tally.rejections["utilisation"]
    if miss and has_text(f"search.miss_{miss.name}"):
        ways = [_missed(gearbox, each) for each in tally.sole_misses if has_text(f"search.miss_{each.name}")]
        ways = ways or [Message("search.misses_more", advice=_missed(gearbox, miss))]
        if floor_binds and miss.name == "oil_temperature":
            ways.append(Message("search.lower_floor", floor=limits.min_utilisation))
    elif tally.by_shafts and not miss:
        commonest = tally.by_shafts.most_common(1)[0][0]
        ways = [Message("search.shafts_fail", check=Message(f"check.{commonest}"))]
        if floor_binds:
            ways.append(Message("search.lower_floor", floor=limits.min_utilisation))
    elif floor_binds and not miss:
        ways = [Message("search.floor_too_high", floor=limits.min_utilisation)]
    elif not miss and not others:
        ways = [Message("search.load_too_small")]
    else:
        commonest = miss.name if miss else max(others, key=others.__getitem__)
        fails = Message("search.fails", check=Message(f"check.{commonest}"))
        ways = [Message("search.too_fast") if commonest == "sliding_speed" else fails]
    if limits.max_sliding_speed_m_s and not miss and others.keys() & SPEED_REJECTIONS:
        ways.insert(0, Message("search.sliding_limit", limit=limits.max_sliding_speed_m_s))
    return ways[0] if len(ways) == 1 else Message("search.any_of", ways=ways)


def _missed(gearbox: Gearbox, miss: Check) -> Message:
    """The figure is rounded away from the limit, so that a limit set to it admits the variant."""
    requirements, name = gearbox.requirements, miss.name
    if name == "self_locking" and requirements.limits.self_locking == "dynamic":
        name = "dynamic_locking"
    elif name == "oil_temperature" and requirements.cooling.fan:
        name = "with_fan"
    elif name == "oil_temperature":
        ambient_c = requirements.service.ambient_c
        if (miss.value - ambient_c) / gearbox.cooling.fan_gain() > miss.limit - ambient_c:
            name = "beyond_a_fan"
    value = math.floor(miss.value * 1000) / 1000 if miss.at_least else math.ceil(miss.value * 10) / 10
    better = {"better": gearbox.cooling.keys} if name in ("with_fan", "beyond_a_fan") else {}
    return Message(f"search.miss_{name}", value=value, limit=miss.limit, **better)


def out_of_range(outcomes: Sequence[Outcome], ends: Ends) -> Message | None:
    """The complaint, if the ratio that every motor needs lies below, or above, all these schemes' ratios."""
    if any(set(outcome.tally.rejections) != {"output_speed"} for outcome in outcomes):
        return None
    needed, offered = [], []
    for gearbox in (outcome.gearbox for outcome in outcomes):
        needed += (ends.input_rpm / ends.output_rpm)[usable_ends(gearbox, ends)].tolist()
        offered += [math.prod(stage.candidates.ratio[end] for stage in gearbox.stages) for end in (0, -1)]
    span = {"low": min(offered), "high": max(offered)}
    whose = Message("search.this_scheme" if len(outcomes) == 1 else "search.these_schemes")
    if max(needed) < span["low"]:
        return Message("search.ratio_below", ratio=max(needed), whose=whose, **span)
    if min(needed) > span["high"]:
        above = Message("search.ratio_above", ratio=min(needed), whose=whose, **span)
        line = line_to_add(outcomes[0].gearbox.requirements, min(needed), span["high"])
        return Message("search.and_line", complaint=above, line=line) if line else above
    return None
