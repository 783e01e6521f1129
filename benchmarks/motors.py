"""Dealers' lists, which hold many motors of few ratings."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.harness import DEFAULT_RUN, Figure, medians, process, watched

POWERS_KW = (1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5)
SYNCHRONOUS_RPM = (3000, 1500, 1000, 750)
SLIPS = (0.02, 0.03, 0.04, 0.05, 0.06)
PRIORITIES = ("--set", "priorities=[mass, cost, efficiency]")


def write_list(path: Path, copies: int) -> tuple[str, ...]:
    """200 ratings, each sold so many times at another mass and price. Gives the command to run."""
    random = np.random.default_rng(0)
    ratings = [(kw, round(rpm * (1 - slip))) for kw in POWERS_KW for rpm in SYNCHRONOUS_RPM for slip in SLIPS]
    lines = ["Model,Power (kW),Speed (rpm),Mass (kg),Price"]
    for number, (kw, rpm) in enumerate(ratings * copies):
        mass_kg = 12 * (kw * 1500 / rpm) ** 0.75 * random.uniform(0.8, 1.2)
        lines.append(f"M{number},{kw},{rpm},{mass_kg:.1f},{300 * mass_kg * random.uniform(0.7, 1.5):.0f}")
    path.write_text("\n".join(lines), encoding="utf-8")
    return (*DEFAULT_RUN, *PRIORITIES, "--set", f"motors.catalog={path}")


def figures() -> list[Figure]:
    with TemporaryDirectory() as folder:
        few, many, most = (write_list(Path(folder, f"{copies}.csv"), copies) for copies in (1, 50, 500))
        few_s, many_s = medians(process(few), process(many), repeats=3)
        most_s, most_mb = watched(most)
        return [
            Figure(
                "10,000 motors of 200 ratings over those 200",
                many_s / few_s,
                f"{many_s:.2f} s, {few_s:.2f} s",
                at_most=3,
            ),
            Figure("10,000 motors, peak MB", watched(many)[1], at_most=1000),
            Figure("100,000 motors, peak MB", most_mb, f"{most_s:.1f} s", at_most=4000),
        ]
