"""The search of whole schemes: plan, join on all cores, and lower the floor where nothing is found."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import numpy as np

from drivesel.messages import Message
from drivesel.search import heat_bound, size
from drivesel.search.join import Batch, Join
from drivesel.search.plan import Plan, make_plan
from drivesel.search.tally import Tally
from drivesel.trains.ends import Ends
from drivesel.trains.gearbox import Gearbox

FLOORS = (0.75, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.0)
# At 0.3 of its allowable contact stress a stage could carry 11 times its load. A box larger still,
# only to shed heat, is no answer: the drive needs a fan or a cooler.
LOWEST_FLOOR_FOR_HEAT = 0.3
KEPT_BLOCK_BYTES = 30 << 20

# Called with the scheme's place, a batch, and a function that computes that batch again.
Sink = Callable[[int, Batch, Callable[[], Batch]], None]
# Called with the variants done so far and those planned so far.
Progress = Callable[[int, int], None]
Item = TypeVar("Item")
Done = TypeVar("Done")


@dataclass(frozen=True)
class Outcome:
    """The search of one scheme, at the last floor that was tried."""

    gearbox: Gearbox
    floor: float
    searched: int
    tally: Tally

    @property
    def lowered(self) -> bool:
        return self.gearbox.requirements.limits.min_utilisation is None and self.floor < FLOORS[0]


def search(
    gearboxes: Sequence[Gearbox],
    ends: Ends,
    columns: Sequence[str],
    sink: Sink,
    threads: int = 1,
    progress: Progress | None = None,
) -> list[Outcome]:
    """Hand every feasible drive to the sink, in an order that the number of threads does not change."""
    # Once a block this large has been freed, glibc keeps smaller ones, and does not fault each array in anew.
    np.empty(KEPT_BLOCK_BYTES, dtype=np.uint8)
    stated = gearboxes[0].requirements.limits.min_utilisation
    floors = FLOORS if stated is None else (stated,)
    pool = ThreadPoolExecutor(threads)
    try:
        in_order = partial(_in_order, pool, threads)
        plans = _within_size(in_order(partial(make_plan, ends=ends, floor=floors[0]), gearboxes))
        done = planned = 0

        def run(wanted: Mapping[int, Plan], cut_by_heat: bool = True) -> list[Plan]:
            """The chunks of several schemes go through the threads as one stream."""
            nonlocal done, planned
            joins = list(
                in_order(partial(_join, columns=columns, cut_by_heat=cut_by_heat), list(wanted.values()))
            )
            planned = done + sum(join.plan.variants for join in joins)
            chunks = [
                (place, join, chunk)
                for place, join in zip(wanted, joins, strict=True)
                for chunk in join.chunks
            ]
            for (place, join, chunk), (batch, tally) in zip(chunks, in_order(_run, chunks), strict=True):
                join.plan.tally.add(tally)
                if tally.feasible:
                    sink(place, batch, partial(_batch, join, chunk))
                done += tally.feasible + tally.rejections.total()
                if progress:
                    progress(done, planned)
            return [join.plan for join in joins]

        def run_one(place: int, plan: Plan, cut_by_heat: bool) -> Plan:
            return run({place: plan}, cut_by_heat)[0]

        tried = run(dict(enumerate(plans)))
        return [_settled(plans[n], tried[n], floors[1:], partial(run_one, n)) for n in range(len(plans))]
    finally:
        pool.shutdown(cancel_futures=True)


def _within_size(plans: Iterable[Plan]) -> list[Plan]:
    """The plans, unless they leave too much to evaluate. No more are made once that is so."""
    made: list[Plan] = []
    for plan in plans:
        made.append(plan)
        if (work := sum(each.work for each in made)) > size.MOST_VARIANTS:
            largest = max(made, key=lambda each: each.work).gearbox.scheme.name
            raise size.TooWide(
                Message("search.too_large", pairs=work, most=size.MOST_VARIANTS, scheme=largest)
            )
    return made


def _join(plan: Plan, columns: Sequence[str], cut_by_heat: bool) -> Join:
    cut = cut_by_heat and heat_bound.applies(plan)
    return Join(heat_bound.without_hot_candidates(plan) if cut else plan, columns)


def _run(chunk: tuple[int, Join, slice]) -> tuple[Batch, Tally]:
    return chunk[1].run(chunk[2])


def _settled(
    current: Plan, tried: Plan, lower_floors: Sequence[float], run: Callable[[Plan, bool], Plan]
) -> Outcome:
    """Run wider plans while a scheme has no drive and they may have. ``tried`` is the run of the first."""
    before: Tally | None = None
    for lower in (*lower_floors, None):
        wider = None
        if lower is not None and tried.tally.rejections["utilisation"] and not tried.tally.feasible:
            wider = _wider(current, lower)
        # Before giving up, find the variant that comes nearest: the bound on heat may have cut it.
        if (
            tried.cuts_by_heat
            and not tried.tally.feasible
            and (not wider or tried.floor <= LOWEST_FLOOR_FOR_HEAT)
        ):
            tried = run(current, False)
        if not wider or not _lower_may_help(tried, before):
            break
        before, current, tried = tried.tally, wider, run(wider, True)
    return Outcome(tried.gearbox, tried.floor, tried.searched, tried.tally)


def _wider(plan: Plan, floor: float) -> Plan | None:
    """The plan at a lower floor, unless it is too large to run unasked."""
    try:
        wider = make_plan(plan.gearbox, plan.ends, floor)
    except size.TooWide:
        return None
    return wider if wider.work <= size.MOST_VARIANTS_AT_A_LOWERED_FLOOR else None


def _batch(join: Join, chunk: slice) -> Batch:
    return join.run(chunk)[0]


def _lower_may_help(tried: Plan, before: Tally | None) -> bool:
    """Whether admitting more lightly loaded, so larger, stages could give a drive where there is none."""
    miss = tried.tally.furthest_miss()
    if tried.gearbox.requirements.limits.self_locking and not tried.gearbox.can_lock:
        return False
    if miss is None or miss.name in ("shaft_clearance", "self_locking"):
        return True
    by_heat, sole_misses = miss.name == "oil_temperature", tried.tally.sole_misses
    if tried.floor > LOWEST_FLOOR_FOR_HEAT and (by_heat or not sole_misses):
        return True
    if by_heat and all(each.name in ("shaft_clearance", miss.name) for each in sole_misses):
        return False  # no other limit keeps the box from growing without end
    # A limit on size, mass or efficiency binds: go on only while each step comes nearer.
    return before is None or miss != before.furthest_miss()


def _in_order(
    pool: ThreadPoolExecutor, threads: int, work: Callable[[Item], Done], items: Sequence[Item]
) -> Iterator[Done]:
    """Like ``pool.map``, but only a few results ahead of the reader, so that memory stays bounded."""
    if threads == 1 or len(items) < 2:
        yield from map(work, items)
        return
    ahead: deque[Future[Done]] = deque()
    for item in items:
        ahead.append(pool.submit(work, item))
        if len(ahead) > 2 * threads:
            yield ahead.popleft().result()
    while ahead:
        yield ahead.popleft().result()
