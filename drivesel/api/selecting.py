"""Select drives for a load."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial

import numpy as np

from drivesel.api.problem import CatalogSource, Overrides, Problem, Source, blamed_on, load_problem
from drivesel.api.result import Result
from drivesel.api.stock import Offer, pool_columns, refuse_what_stock_lacks
from drivesel.api.variants import Space
from drivesel.errors import InputError
from drivesel.inputs.requirements.validation import at_key
from drivesel.messages import Message
from drivesel.search.join import Batch
from drivesel.search.running import Progress, search
from drivesel.selection.alike import GEARBOX_SHARES, AlikePool, first_alike
from drivesel.selection.pool import Pool
from drivesel.selection.rating import COLUMNS, weights_of
from drivesel.trains.ends import searched_ends
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.motors import motor_choices
from drivesel.trains.registry import SCHEMES, find_schemes


def select(
    requirements: Source,
    *,
    catalog: CatalogSource = None,
    overrides: Overrides = (),
    threads: int | None = None,
    progress: Progress | None = None,
) -> Result:
    """Search every variant of the wanted schemes, and rank those that pass every check.

    ``requirements`` is a path, a dict or a Requirements; ``catalog`` a folder of tables that replace the
    built-in ones; ``overrides`` a mapping of dotted keys, or ``key=value`` strings. ``threads`` is all cores
    by default, and does not change the result. ``progress`` is called with the drives done and planned.
    Bad input raises InputError; a search that finds nothing is a result, with ``feasible_count`` 0.

    >>> result = select({"output": {"power_kw": 1.1, "speed_rpm": 70}, "schemes": "worm"})
    >>> result.shortlist(top=1)["scheme"].tolist()
    ['worm']
    """
    return select_problem(load_problem(requirements, catalog, overrides), threads, progress)


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def select_problem(problem: Problem, threads: int | None = None, progress: Progress | None = None) -> Result:
    """`select`, for inputs that are already loaded."""
    requirements, catalog = problem.requirements, problem.catalog
    gearboxes = [Gearbox(scheme, requirements, catalog) for scheme in find_schemes(requirements.schemes)]
    with blamed_on(problem.source, ""):
        ends = searched_ends(motor_choices(problem.motors, requirements, catalog), requirements, catalog)
    kind = first_alike(ends.likeness(by_mass=requirements.limits.max_mass_kg is not None))
    weights, offer = weights_of(requirements), None
    if requirements.wants_stock:
        refuse_what_stock_lacks(problem)
        offer = Offer(problem, ends, weights)
    space = Space(gearboxes, ends.replace(copies=np.bincount(kind, minlength=len(ends))), offer)
    columns = list(dict.fromkeys(["volume_l", *(COLUMNS[name] for name in weights)]))
    if not gearboxes or (kind == np.arange(len(ends))).all():
        pool = Pool(weights, space.tie_breaks, space.families)
        add = pool.add
    else:
        shares = {"mass_kg": ends.mass_kg, "cost": ends.cost}
        pool = alike = AlikePool(weights, space.tie_breaks, space.families, kind, shares)
        add, columns = alike.add_kinds, columns + [GEARBOX_SHARES[n] for n in columns if n in GEARBOX_SHARES]

    def sink(place: int, batch: Batch, again: Callable[[], Batch]) -> None:
        add(place, space.variants(place, batch), lambda: space.variants(place, again()))

    try:
        threads = threads or usable_cores()
        outcomes = search(gearboxes, space.ends, columns, sink, threads, progress) if gearboxes else []
    except InputError as error:
        raise at_key(problem.source, "", error.message) from None
    for series, variants in offer.by_series() if offer else ():
        group = len(gearboxes) + series
        block = partial(pool_columns, variants, group, columns, space.stage_rows)
        pool.add(group, block(), block)
    return Result(problem, space, outcomes, pool, lambda: _research_advice(problem, threads))


def _research_advice(problem: Problem, threads: int | None) -> list[Message]:
    """Name the research schemes that would serve, if the user left them all out."""
    research = tuple(name for name, scheme in SCHEMES.items() if scheme.research)
    wanted = find_schemes(problem.requirements.schemes)
    if not research or not wanted or any(scheme.research for scheme in wanted):
        return []
    wider = problem.requirements.model_copy(update={"schemes": research})
    try:
        result = select_problem(Problem(wider, problem.catalog, problem.motors), threads)
    except InputError:  # too large a search to run for a hint
        return []
    serving = [each.scheme for each in result.schemes if each.feasible_count]
    return [Message("search.try_research", schemes=serving)] if serving else []
