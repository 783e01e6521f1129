"""Whole processes, against the import of the libraries that such a tool stands on."""

from __future__ import annotations

import sys

from benchmarks.harness import DEFAULT_RUN, DRIVESEL, Figure, medians, process, watched
from drivesel.trains.registry import GROUPS, SCHEMES

IMPORTS = "import numpy, pandas, pymoo.util.nds.non_dominated_sorting, pydantic, typer, rich, yaml"
# Heat rules out most drives here.
HOT_RUN = (*DEFAULT_RUN, "--set", "output.power_kw=45", "--set", "output.speed_rpm=250")
SHORT_SCHEMES = [name for name in GROUPS["standard"] if len(SCHEMES[name].slots) < 3]
SHORT_RUN = (*DEFAULT_RUN, "--set", f"schemes=[{', '.join(SHORT_SCHEMES)}]")


def figures() -> list[Figure]:
    commands = ((sys.executable, "-c", IMPORTS), DEFAULT_RUN, (*DRIVESEL, "--help"), HOT_RUN, SHORT_RUN)
    imports_s, run_s, help_s, hot_s, short_s = medians(*map(process, commands), repeats=5)
    return [
        Figure(
            "default run over the imports", run_s / imports_s, f"{run_s:.2f} s, {imports_s:.2f} s", at_most=3
        ),
        Figure("`--help` over the imports", help_s / imports_s, f"{help_s:.2f} s", at_most=0.5),
        Figure("45 kW at 250 rpm, bound by heat, over the imports", hot_s / imports_s, f"{hot_s:.2f} s"),
        Figure("default run, peak MB", watched(DEFAULT_RUN)[1], at_most=500),
        Figure(
            "default run over that of the eight shorter schemes",
            run_s / short_s,
            f"{short_s:.2f} s",
            at_most=1.5,
        ),
    ]
