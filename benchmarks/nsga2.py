"""How much of the true front pymoo's NSGA-II finds, on the same candidates, kernels and checks."""

from __future__ import annotations

import time
from typing import Any

import moocore
import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import Problem
from pymoo.operators.mutation.pm import PM

import drivesel
from benchmarks.harness import CONFIGS, Figure, medians
from drivesel.mechanics.arrays import Array
from drivesel.members.base import AnyStage
from drivesel.search.join import choice_checks
from drivesel.search.plan import usable_ends
from drivesel.selection.front import undominated
from drivesel.selection.rating import penalties
from drivesel.trains.ends import Ends
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.motors import motor_choices
from drivesel.trains.registry import SCHEMES

SCHEME = "worm-cylindrical"
SEEDS = range(5)
TIMES = (1, 10, 100)
# Of nine settings tried, these gave the best hypervolume. With pymoo's default mutation it stalls early.
POPULATION, MUTATION = 400, {"eta": 3, "prob_var": 0.25}
REFERENCE = 1.1  # the hypervolume's corner, with each criterion scaled to 0…1 over the true front


def _between(gene: Array, first: Any, end: Any) -> Array:
    return first + np.minimum(gene * (end - first), np.maximum(end - first - 1, 0)).astype(int)


class Genes:
    """A stage's candidate from its ratio, a gene for its centre distance, and one for all the rest.

    Near genes give like designs, and every gene gives a stage that can be made.
    """

    def __init__(self, stage: AnyStage) -> None:
        self.ratios, ratio_class, _ = stage.ratio_classes
        sizes, size = np.unique(stage.candidates.centre_distance_mm, return_inverse=True)
        self.sizes, keys = len(sizes), ratio_class * len(sizes) + size
        self.order = np.argsort(keys, kind="stable")
        self.keys = keys[self.order]

    def rows(self, ratio_class: Array, size: Array, rest: Array) -> Array:
        last = self.keys.searchsorted((ratio_class + 1) * self.sizes) - 1
        wanted = self.keys.searchsorted(ratio_class * self.sizes + _between(size, 0, self.sizes))
        key = self.keys[np.minimum(wanted, last)]
        return self.order[_between(rest, self.keys.searchsorted(key), self.keys.searchsorted(key, "right"))]


class Drives(Problem):
    """The slow ratio is chosen among those that give the speed. Every feasible drive met is kept."""

    def __init__(self, result: drivesel.Result) -> None:
        super().__init__(n_var=7, n_obj=len(result.weights), n_ieq_constr=1, xl=0.0, xu=1.0)
        problem = result.problem
        self.weights, self.floor = result.weights, result.schemes[0].min_utilisation
        self.gearbox = Gearbox(SCHEMES[SCHEME], problem.requirements, problem.catalog)
        motors = motor_choices(problem.motors, problem.requirements, problem.catalog)
        self.ends = Ends.of(motors, self.gearbox.duty)
        usable = usable_ends(self.gearbox, self.ends)
        self.usable = usable[np.lexsort([motors.power_kw[usable], motors.poles[usable]])]
        self.fast, self.slow = map(Genes, self.gearbox.stages)
        self.found = [np.empty((len(result.weights), 0))]

    def _evaluate(self, x: Array, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
        genes, gearbox = x.T, self.gearbox
        ends = self.ends.rows(self.usable[_between(genes[0], 0, len(self.usable))])
        fast = _between(genes[1], 0, len(self.fast.ratios))
        middle_rpm = ends.input_rpm / self.fast.ratios[fast]
        end, first = (self.slow.ratios.searchsorted(middle_rpm / n) for n in ends.output_range_rpm)
        slow = np.minimum(_between(genes[2], first, end), len(self.slow.ratios) - 1)
        rows = self.fast.rows(fast, *genes[3:5]), self.slow.rows(slow, *genes[5:7])
        geometries = [stage.candidates.rows(row) for stage, row in zip(gearbox.stages, rows, strict=True)]
        drives = gearbox.evaluate(ends, geometries)
        checks = [check for _, check in gearbox.checks(drives)]
        checks += choice_checks(ends, drives.stages, drives.flow)
        checks += [check for run in drives.stages for check in run.v.floor_checks(self.floor)]
        violation = np.zeros(len(x))
        for check in checks:
            violation += np.where(check.passed(), 0, np.abs(check.value / check.limit - 1))
        penalty = penalties(self.weights, drives.values)
        self.found.append(penalty[:, violation == 0])
        out["F"], out["G"] = penalty.T, violation


def evolved(result: drivesel.Result, seed: int, budgets_s: list[float]) -> list[Array]:
    """The feasible drives that one run has met by the end of the generation in which each budget ends."""
    problem = Drives(result)
    algorithm = NSGA2(POPULATION, mutation=PM(**MUTATION), eliminate_duplicates=False).setup(
        problem, seed=seed
    )
    started, reached = time.perf_counter(), []
    for budget_s in budgets_s:
        while time.perf_counter() - started < budget_s:
            algorithm.next()
        reached.append(len(problem.found))
    return [np.concatenate(problem.found[:count], axis=1) for count in reached]


def _front(penalty: Array) -> Array:
    return np.unique(penalty[:, undominated(penalty)].T, axis=0) if penalty.size else penalty.T


def figures() -> list[Figure]:
    def search() -> drivesel.Result:
        result = drivesel.select(CONFIGS / "hoist.yaml", overrides={"schemes": SCHEME}, threads=1)
        result.shortlist_records()
        return result

    result = search()  # both sides then find the candidates built
    (our_s,) = medians(search)
    true = _front(
        penalties(result.weights, {name: column.to_numpy() for name, column in result.pareto().items()})
    )
    best, span, known = true.min(axis=0), np.ptp(true, axis=0), set(map(tuple, true))
    whole = moocore.hypervolume((true - best) / span, ref=REFERENCE)

    def shares_pct(found: Array) -> tuple[float, float]:
        front = _front(found)
        volume = moocore.hypervolume((front - best) / span, ref=REFERENCE) if len(front) else 0.0
        return 100 * len(known & set(map(tuple, front))) / len(known), 100 * volume / whole

    budgets_s = [times * our_s for times in TIMES]
    shares = np.array([list(map(shares_pct, evolved(result, seed, budgets_s))) for seed in SEEDS])
    return [
        Figure(
            f"NSGA-II in {times}× our time, % of the {name}",
            float(np.median(found)),
            f"{found.min():.1f} to {found.max():.1f} over the seeds; {len(true):,} points in {our_s:.2f} s",
        )
        for place, times in enumerate(TIMES)
        for name, found in zip(("true front", "hypervolume"), shares[:, place].T, strict=True)
    ]
