"""Real tooth sets near a split of the ratio, and their sizes under a load."""

from __future__ import annotations

import numpy as np

from drivesel.api.checking import check
from drivesel.api.problem import load_problem
from drivesel.inputs.catalogs.motors import DEFAULT_PEAK_FACTOR
from drivesel.mechanics import planetary
from drivesel.mechanics.involute import UNDERCUT_TEETH
from drivesel.members.checks import all_passed
from drivesel.members.planetary import PlanetaryStage
from drivesel.members.planetary_grid import MOST_PINION_TEETH, MOST_RING_TEETH, RATIO_RANGE, sizes_of
from drivesel.table import ColumnDict, Columns, take
from drivesel.trains.flow import Running
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.hardware import planetary_checks
from drivesel.trains.registry import find_scheme
from drivesel.trains.totals import Bulk

SCHEME = "planetary-planetary"
SETS_SHOWN = 5
RATIO_TOLERANCE = 0.04  # as in a selection
TOTAL_WEIGHT = 2  # the mass is flat near its minimum, so a miss in the whole ratio matters more
MOST_TEETH = max(MOST_RING_TEETH.values())
TEETH = ("z1", "z2", "z3", "planets")
STAGE_SIZES = ("module_mm", "face_width_mm", "d3_mm", "utilisation")
GEARBOX_SIZES = (
    *("torque_capacity_nm", "efficiency", "gearbox_mass_kg"),
    *("length_mm", "width_mm", "height_mm", "oversize_blanks"),
)
SIZES = (*GEARBOX_SIZES, *(f"s{number}_{name}" for number in (1, 2) for name in STAGE_SIZES))


def stage_sets(planets: int, most_pinion_teeth: int = max(MOST_PINION_TEETH.values())) -> ColumnDict:
    """For each ratio that these planets can have, in ascending order, the set with the fewest teeth."""
    suns = np.arange(UNDERCUT_TEETH, int(2 * most_pinion_teeth / (RATIO_RANGE[0] - 2)) + 2)
    sets = planetary.tooth_sets(suns, np.array([planets]), _ratio_range(planets))
    sets = take(sets, (np.minimum(sets["z1"], sets["z2"]) <= most_pinion_teeth) & (sets["z3"] <= MOST_TEETH))
    ratios, first = np.unique(np.round(planetary.ratio(sets["z1"], sets["z3"]), 9), return_index=True)
    return take(sets, first) | {"ratio": ratios}


def _ratio_range(planets: int) -> tuple[float, float]:
    most = min(planetary.largest_ratio(planets), planetary.ratio(UNDERCUT_TEETH, MOST_TEETH))
    return RATIO_RANGE[0], float(most)


def nearest_sets(u1: float, u2: float, planets: tuple[int, int]) -> list[ColumnDict]:
    """The pairs of sets within tolerance of u1 u2, nearest first. Finer teeth are tried only if need be."""
    for most in sorted(MOST_PINION_TEETH.values()):
        stages = [stage_sets(count, most) for count in planets]
        first, second = np.log(stages[0]["ratio"] / u1)[:, None], np.log(stages[1]["ratio"] / u2)
        rows = np.nonzero(np.abs(np.expm1(first + second)) <= RATIO_TOLERANCE)
        if len(rows[0]):
            break
    distance = (np.abs(first) + np.abs(second) + TOTAL_WEIGHT * np.abs(first + second))[rows]
    found = []
    for place in np.argsort(np.round(distance, 9), kind="stable")[:SETS_SHOWN]:
        teeth = {
            f"s{number}_{name}": sets[name][row[place]].item()
            for number, (sets, row) in enumerate(zip(stages, rows, strict=True), 1)
            for name in ("ratio", *TEETH)
        }
        ratio = teeth["s1_ratio"] * teeth["s2_ratio"]
        found.append(
            {"ratio": ratio, "ratio_error_pct": round(100 * ratio / (u1 * u2) - 100, 6) + 0.0} | teeth
        )
    return found


def sizes(teeth: Columns, torque_nm: float, input_speed_rpm: float) -> ColumnDict:
    """The lightest standard size of each stage that carries the torque; None throughout if there is none."""
    output = {"torque_nm": torque_nm, "speed_rpm": input_speed_rpm / teeth["ratio"]}
    duty = {"output": output, "method": "course-book", "service": {"peak_factor": DEFAULT_PEAK_FACTOR}}
    problem = load_problem(duty)
    gearbox = Gearbox(find_scheme(SCHEME), problem.requirements, problem.catalog)
    designs: list[ColumnDict] = []
    stage_torque_nm = torque_nm
    for number, speed_rpm in ((2, input_speed_rpm / teeth["s1_ratio"]), (1, input_speed_rpm)):
        stage = gearbox.stages[number - 1]
        assert isinstance(stage, PlanetaryStage)
        own = {name: np.array([teeth[f"s{number}_{name}"]]) for name in TEETH}
        g = stage.geometry(sizes_of(stage.setting, stage.outer, own))
        run = Running.of(stage, g, speed_rpm, stage.at_speed(g, speed_rpm), stage_torque_nm, input_speed_rpm)
        checks = stage.form_checks(g) + run.checks(DEFAULT_PEAK_FACTOR)
        checks += planetary_checks(run, DEFAULT_PEAK_FACTOR, gearbox.shaft_rules)
        sound = np.flatnonzero(all_passed(checks, len(g.ratio)))
        if not len(sound):
            return dict.fromkeys(SIZES)
        best = sound[np.argmin(np.take(Bulk.of(stage.parts(g), gearbox.prices).mass_kg, sound))]
        designs.insert(0, {name: getattr(g, name)[best].item() for name in stage.identity})
        stage_torque_nm = float(np.take(run.load.torque_in_nm, best))
    # A design needs a motor, but none of the figures taken from it depends on the motor's power.
    motor = {"power_kw": 1, "speed_rpm": input_speed_rpm}
    record = check({**duty, "design": {"scheme": SCHEME, "motor": motor, "stages": designs}}).record
    return {name: record[name] for name in SIZES}
