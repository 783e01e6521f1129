"""Time and memory as the published case grows with its tolerance on speed."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import CONFIGS, Figure, watched

TOLERANCES_PCT = (0.1, 1.4, 14)  # the first only builds the candidates
# One process, so that its memory can be watched. It writes each search's feasible count and seconds.
SEARCHES = """
import json, pathlib, sys, time
import drivesel
case, written, *tolerances = sys.argv[1:]
found = []
for tolerance in tolerances:
    started = time.perf_counter()
    result = drivesel.select(case, overrides={"output.speed_tolerance_pct": float(tolerance)})
    result.shortlist_records()
    found.append((result.feasible_count, time.perf_counter() - started))
    del result
pathlib.Path(written).write_text(json.dumps(found))
"""


def figures() -> list[Figure]:
    with TemporaryDirectory() as folder:
        written = Path(folder, "found.json")
        arguments = map(str, (CONFIGS / "published.yaml", written, *TOLERANCES_PCT))
        _, peak_mb = watched((sys.executable, "-c", SEARCHES, *arguments))
        _, (small, small_s), (large, large_s) = json.loads(written.read_text())
    return [
        Figure(
            "time for ten times the variants",
            large_s / small_s * 10 / (large / small),
            f"{small:,} feasible in {small_s:.2f} s, {large:,} in {large_s:.2f} s; scaled to ten times",
            at_most=12,
        ),
        Figure("the larger of those searches, peak MB", peak_mb, f"{large:,} ranked", at_most=2000),
    ]
