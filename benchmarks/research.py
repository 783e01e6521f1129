"""Each research scheme's search, against the default run over the standard schemes."""

from __future__ import annotations

from benchmarks.harness import CONFIGS, DEFAULT_RUN, DRIVESEL, Figure, medians, process, watched
from drivesel.trains.registry import SCHEMES

MOST_MB = 1000


def figures() -> list[Figure]:
    """Whole processes, each on the example requirements that bear its scheme's name."""
    runs = {
        name: (*DRIVESEL, "select", str(CONFIGS / f"{name}.yaml"))
        for name, scheme in SCHEMES.items()
        if scheme.research
    }
    default_s, *times_s = medians(*map(process, [DEFAULT_RUN, *runs.values()]), repeats=5)
    found = []
    for (name, command), time_s in zip(runs.items(), times_s, strict=True):
        detail = f"{time_s:.2f} s against {default_s:.2f} s"
        found += [
            Figure(f"{name} search / default run", time_s / default_s, detail, at_most=1),
            Figure(f"{name} search, peak MB", watched(command)[1], at_most=MOST_MB),
        ]
    return found
