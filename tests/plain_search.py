"""A search with no bound, no join and no running front: the yardstick for the real one."""

import numpy as np
import pandas as pd

from drivesel.inputs.catalogs.catalog import builtin_directory
from drivesel.members.checks import all_passed
from drivesel.search.join import choice_checks
from drivesel.trains.ends import searched_ends
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.identity import drive_ids
from drivesel.trains.motors import motor_choices
from drivesel.trains.registry import SCHEMES

CRITERIA = {
    "motor_speed": ("motor_speed_rpm", -1),
    "efficiency": ("efficiency", -1),
    "volume": ("volume_l", 1),
    "temperature": ("oil_temperature_c", 1),
    "immersion_difference": ("immersion_difference_mm", 1),
    "mass": ("mass_kg", 1),
    "cost": ("cost", 1),
}
ROWS_AT_ONCE = 10_000
FEW = {
    "gear_centre_distances_gost2185": ("aw_mm", [63, 100, 160, 250]),
    "worm_centre_distances_gost2144": ("aw_mm", [63, 80, 100, 125, 160, 200]),
    "gear_modules_gost9563": ("module_mm", [1.25, 2, 3]),
    "gear_ratios_gost2185": ("ratio", [2, 4, 6.3]),
    "worm_ratios_gost2144": ("ratio", [8, 16, 25, 40]),
}


def write_reduced_catalog(folder):
    for name, (column, kept) in FEW.items():
        table = pd.read_csv(builtin_directory() / f"{name}.csv")
        table[table[column].isin(kept)].to_csv(folder / f"{name}.csv", index=False)
    return folder


def plain_variants(problem, scheme, floor):
    """Every motor with every candidate of every stage. Only the output speed is looked at beforehand."""
    gearbox = Gearbox(SCHEMES[scheme], problem.requirements, problem.catalog)
    motors = motor_choices(problem.motors, problem.requirements, problem.catalog)
    every_end = searched_ends(motors, problem.requirements, problem.catalog)
    ratios = [stage.candidates.ratio for stage in gearbox.stages]
    rows = np.indices([len(each) for each in ratios]).reshape(len(ratios), -1)
    total = np.prod([each[row] for each, row in zip(ratios, rows, strict=True)], axis=0)
    found = []
    wanted = np.broadcast_to(every_end.input_rpm / every_end.output_rpm, len(every_end))
    end_rows, places = np.nonzero(np.abs(wanted[:, None] / total - 1) < (every_end.tolerance_pct + 1) / 100)
    for start in range(0, len(places), ROWS_AT_ONCE):
        numbers, near = end_rows[start : start + ROWS_AT_ONCE], rows[:, places[start : start + ROWS_AT_ONCE]]
        ends = every_end.rows(numbers)
        geometries = [stage.candidates.rows(row) for stage, row in zip(gearbox.stages, near, strict=True)]
        drives, motor = gearbox.evaluate(ends, geometries), ends.motor
        checks = [check for _, check in gearbox.checks(drives)]
        checks += choice_checks(ends, drives.stages, drives.flow)
        checks += [check for run in drives.stages for check in run.v.floor_checks(floor)]
        passed = all_passed(checks, near.shape[1])
        if passed.any():
            columns = {column: drives.values[column] for column, _ in CRITERIA.values()}
            columns |= {"id": drive_ids(gearbox, ends, geometries), "motor_power_kw": motor.power_kw}
            table = {name: np.broadcast_to(column, len(passed))[passed] for name, column in columns.items()}
            parts = [numbers]
            for stage, g in zip(gearbox.stages, geometries, strict=True):
                parts += [g.nominal_ratio, stage.size_class(g)]
            kept = [np.broadcast_to(part, len(passed))[passed].tolist() for part in parts]
            table["family"] = [f"{scheme} {family}" for family in zip(*kept, strict=True)]
            found.append(pd.DataFrame(table))
    return pd.concat(found, ignore_index=True) if found else pd.DataFrame({"id": []})


def penalties(variants, criteria):
    return np.stack([CRITERIA[name][1] * variants[CRITERIA[name][0]] for name in criteria], axis=1)


def plain_front(variants, criteria):
    """The ids of the variants that no other beats. Whatever beats one comes before it in dictionary order."""
    points, front = penalties(variants, criteria), []
    for row in np.lexsort(points.T):
        others = points[front]
        if not ((others <= points[row]).all(axis=1) & (others < points[row]).any(axis=1)).any():
            front.append(row)
    return set(variants["id"].iloc[front])


def plain_ratings(variants, weights):
    points = penalties(variants, weights)
    best, span = points.min(axis=0), np.ptp(points, axis=0)
    scores = 10 - 10 * (points - best) / np.where(span > 0, span, 1)
    return scores @ np.array(list(weights.values())) / sum(weights.values())
