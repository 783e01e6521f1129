"""``python -m benchmarks [NAME ...]`` prints the figures as a Markdown table, with the hardware."""

from __future__ import annotations

import platform
import sys
import time
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import numpy as np
import psutil

from benchmarks.harness import Figure

NAMES = (
    "startup",
    "release",
    "peer",
    "scale",
    "motors",
    "stock",
    "open_drives",
    "research",
    "report",
    "sweep",
    "nsga2",
)


def hardware() -> str:
    name = platform.processor() or platform.machine()
    with suppress(OSError, StopIteration):
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        name = next(line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    cores = f"{psutil.cpu_count()} logical cores on {psutil.cpu_count(logical=False)} physical"
    software = f"{platform.system()}, Python {platform.python_version()}, numpy {np.__version__}"
    return f"{name}, {cores}, {psutil.virtual_memory().total / 2**30:.0f} GiB; {software}."


def row(figure: Figure) -> str:
    aim = ""
    if figure.at_most is not None:
        aim = f"≤ {figure.at_most:g}" + ("" if figure.value <= figure.at_most else ", **missed**")
    if figure.at_least is not None:
        aim = f"≥ {figure.at_least:g}" + ("" if figure.value >= figure.at_least else ", **missed**")
    return f"| {figure.name} | {float(f'{figure.value:.3g}'):g} | {aim} | {figure.detail} |"


def main(names: list[str]) -> None:
    if unknown := set(names) - set(NAMES):
        sys.exit(f"no benchmark is named {min(unknown)}: choose from {', '.join(NAMES)}")
    started = time.perf_counter()
    print(f"{hardware()}\n\n| figure | measured | aim | from |\n|---|---|---|---|")
    for name in names or NAMES:
        for figure in import_module(f"benchmarks.{name}").figures():
            print(row(figure), flush=True)
    print(f"\nThe run took {time.perf_counter() - started:.0f} s.")


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    main(sys.argv[1:])
