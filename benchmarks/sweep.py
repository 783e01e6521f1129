"""Sweeps: what a second job gains, what a case costs, and how both scale.

The duties are conveyors of 0.5 to 11 kW at 25 to 150 rpm, all different, with one of three service lives.
They are searched over the worm, worm-cylindrical and planetary schemes, at the standard depth.
"""

from __future__ import annotations

import json
import random
import tempfile
from functools import partial
from pathlib import Path
from statistics import mean

from benchmarks.harness import DRIVESEL, Figure, process, seconds, watched

SCHEMES = ["worm", "worm-cylindrical", "planetary"]
LIVES_H = (10_000, 20_000, 30_000)
TOP = 5
SEPARATE_RUNS = 10
FINISHED = (0, 1)  # a duty may have no drive

Duty = tuple[float, float, int]


def duties(count: int) -> list[Duty]:
    """Powers and speeds, spread evenly on a logarithmic scale. A shorter list begins a longer one."""
    draw = random.Random(0)
    found: dict[Duty, None] = {}
    while len(found) < count:
        power_kw, speed_rpm = 0.5 * 22 ** draw.random(), 25 * 6 ** draw.random()
        found[round(power_kw, 2), round(speed_rpm, 1), draw.choice(LIVES_H)] = None
    return list(found)


def _sweep(folder: Path, count: int, jobs: int) -> tuple[float, float]:
    """Seconds and peak MB of a whole command, with its workers, into a new folder."""
    rows = [("power_kw", "speed_rpm", "life_h"), *duties(count)]
    (folder / "duties.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    spec = folder / "sweep.yaml"
    spec.write_text(json.dumps({"base": {"schemes": SCHEMES}, "duties": "duties.csv", "top": TOP}))
    output = Path(tempfile.mkdtemp(dir=folder))
    measured = watched([*DRIVESEL, "sweep", str(spec), "-o", str(output), "--jobs", str(jobs)], FINISHED)
    counts = json.loads((output / "manifest.json").read_text())["counts"]
    if counts["ok"] + counts["infeasible"] != count:
        raise RuntimeError(f"the sweep ended with {counts}")
    return measured


def _select_s(folder: Path, duty: Duty) -> float:
    power_kw, speed_rpm, life_h = duty
    load = {"output": {"power_kw": power_kw, "speed_rpm": speed_rpm}, "service": {"life_h": life_h}}
    path = folder / "one.yaml"
    path.write_text(json.dumps({**load, "schemes": SCHEMES}))
    return seconds(process([*DRIVESEL, "select", str(path), "--top", str(TOP), "--format", "csv"], FINISHED))


def figures(count: int = 500) -> list[Figure]:
    few = count // 10
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        select_s = mean(map(partial(_select_s, folder), duties(SEPARATE_RUNS)))
        few_s, few_mb = _sweep(folder, few, jobs=1)
        one_s, one_mb = _sweep(folder, count, jobs=1)
        two_s, two_mb = _sweep(folder, count, jobs=2)
    case_s, few_case_s = one_s / count, few_s / few
    return [
        Figure(
            f"sweep of {count} duties: speed of two jobs / one job",
            one_s / two_s,
            f"{two_s:.1f} s in {two_mb:.0f} MB, against {one_s:.1f} s; schemes {', '.join(SCHEMES)}",
            at_least=1.7,
        ),
        Figure(
            "sweep, one job: time of a case / a separate select",
            case_s / select_s,
            f"{1000 * case_s:.0f} ms against {1000 * select_s:.0f} ms",
            at_most=0.25,
        ),
        Figure(
            f"sweep, one job: time per case, {count} duties / {few}",
            case_s / few_case_s,
            f"{1000 * case_s:.0f} ms against {1000 * few_case_s:.0f} ms, start-up included",
            at_most=1.2,
        ),
        Figure(
            f"sweep, one job: peak memory, {count} duties / {few}",
            one_mb / few_mb,
            f"{one_mb:.0f} MB against {few_mb:.0f} MB",
            at_most=1.2,
        ),
    ]
