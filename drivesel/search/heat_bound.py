"""Pruning by heat: a stage that is too hot even beside the largest partner that it can meet."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import replace
from typing import Any

import numpy as np

from drivesel.mechanics.arrays import spread
from drivesel.members.checks import Check
from drivesel.members.columns import Columns, Prefixed, Rows, prefix
from drivesel.members.shapes import AXES
from drivesel.search.screen import Plan, over_windows, with_feeds
from drivesel.trains import layout
from drivesel.trains.gearbox import LIMITS

SLACK_K = 1e-6
FEEDS = "feeds_"  # marks the reach and the efficiency that no feed of a group exceeds
EXTREMES = {
    f"{axis}_{end}_mm": extreme
    for axis in AXES
    for end, extreme in (("low", np.minimum), ("high", np.maximum))
}


def applies(plan: Plan) -> bool:
    """Only where heat is the one limit: the advice on another needs the variants that this would cut."""
    limits = plan.gearbox.requirements.limits
    stated = [name for name, key, *_ in LIMITS if getattr(limits, key) is not None]
    return (
        plan.fast is not None and plan.pairs > 0 and stated == ["oil_temperature"] and not limits.self_locking
    )


def _coolest(plan: Plan, met: Columns, fast: Columns, slow: Columns) -> Check:
    """The oil's temperature in the largest housing, at the best efficiency and the lowest output speed."""
    gearbox, motor = plan.gearbox, Rows(plan.motors, met["motor"])
    efficiency = gearbox.efficiency([fast["efficiency"], met["slow_efficiency_high"]])
    power_kw = gearbox.duty.required_power_kw(gearbox.duty.gearbox_speeds_rpm[0], efficiency)
    heat = gearbox.heat(
        motor,
        [gearbox.input_speed_rpm(motor), met["speed_rpm"]],
        {"efficiency": efficiency, "required_power_kw": power_kw},
        layout.box([fast, slow])["surface_m2"],
    )
    room_k = gearbox.requirements.limits.oil_temperature_c - gearbox.requirements.service.ambient_c
    return Check("oil_temperature", heat["temperature_rise_k"], room_k + SLACK_K)


def slow_check(plan: Plan, met: Columns, slow_print: Columns) -> Check:
    """For slow candidates, each beside the largest feed of the group that it has ``met``."""
    return _coolest(plan, met, Prefixed(met, FEEDS), slow_print)


def without_hot_feeds(plan: Plan) -> Plan:
    """A copy of the plan whose feeds can all be cool enough, and whose groups serve for `slow_check`."""
    assert plan.fast is not None and plan.fast_speed is not None
    gearbox, groups, tally = plan.gearbox, plan.groups, deepcopy(plan.tally)
    fast_stage, slow_stage = gearbox.stages
    group, feed = spread(groups["first_feed"], groups["feed_count"])
    fast = gearbox.footprint(fast_stage, Rows(fast_stage.candidates, plan.fast[feed]))
    fast["efficiency"] = fast_stage.efficiency(Rows(plan.fast_speed, feed)["mesh_efficiency"])
    slow = gearbox.footprint(slow_stage, Rows(slow_stage.candidates, plan.slow))
    largest = {name: over_windows(extreme, slow[name], groups) for name, extreme in EXTREMES.items()}
    met = Rows(groups, group)
    kept = tally.sift([_coolest(plan, met, fast, Rows(largest, group))], len(feed), met["slow_count"])

    groups = with_feeds(groups, group[kept])
    reach: dict[str, Any] = {
        name: extreme.reduceat(np.broadcast_to(fast[name], len(feed))[kept], groups["first_feed"])
        for name, extreme in (EXTREMES | {"efficiency": np.maximum}).items()
    }
    return replace(
        plan,
        tally=tally,
        groups=groups | prefix(FEEDS, reach),
        fast=plan.fast[feed[kept]],
        fast_speed=Rows(plan.fast_speed, feed[kept]),
        cuts_by_heat=True,
    )
