"""What Off the shelf adds to the default run, and how time grows with a supplier's table."""

from __future__ import annotations

import csv
import subprocess
import sys
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import drivesel
from benchmarks.harness import CONFIGS, Figure, medians
from drivesel.inputs.catalogs.catalog import builtin_directory

COPIES = (2, 20)
REPEATS = 7
# The default run in a new process. It prints the seconds in all, and those spent on stock units: importing
# their modules, reading the tables, choosing and printing.
TIMED_RUN = """
import contextlib, io, sys, time
started = time.perf_counter()
import drivesel.api.drive, drivesel.search.running
from drivesel.cli import main
before = time.perf_counter()
import drivesel.api.shelf
from drivesel.output import terminal
spent, print_shelf = time.perf_counter() - before, terminal._print_shelf

def timed(*arguments):
    global spent
    before = time.perf_counter()
    print_shelf(*arguments)
    spent += time.perf_counter() - before

terminal._print_shelf = timed
with contextlib.suppress(SystemExit):
    main()
print(time.perf_counter() - started, spent)
"""


def _shelf_share() -> tuple[float, float]:
    command = [sys.executable, "-c", TIMED_RUN, "select", str(CONFIGS / "hoist.yaml")]
    runs = [
        subprocess.run(command, capture_output=True, check=True).stdout.split()[-2:] for _ in range(REPEATS)
    ]
    return median(float(whole) for whole, _ in runs), median(float(shelf) for _, shelf in runs)


def _write_table(path: Path, copies: int) -> int:
    """The table of RCV, again and again under other names."""
    with (builtin_directory() / "gearboxes_rcv.csv").open(encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    with path.open("w", encoding="utf-8", newline="") as file:
        renamed = ([row[0], f"{row[1]}-{copy}", *row[2:]] for copy in range(copies) for row in rows)
        csv.writer(file).writerows([header, *renamed])
    return copies * len(rows)


def _select(path: Path) -> None:
    drivesel.select(
        {"output": {"power_kw": 1.5, "speed_rpm": 47}, "gearboxes": {"catalog": str(path)}}
    ).shortlist_records()


def figures() -> list[Figure]:
    whole_s, shelf_s = _shelf_share()
    with TemporaryDirectory() as folder:
        paths = [Path(folder) / f"{copies}.csv" for copies in COPIES]
        few, many = map(_write_table, paths, COPIES)
        few_s, many_s = medians(*(partial(_select, path) for path in paths), repeats=3)
    return [
        Figure(
            "default run with Off the shelf, over the run without",
            whole_s / (whole_s - shelf_s),
            f"{shelf_s * 1000:.0f} ms of {whole_s:.2f} s",
            at_most=1.1,
        ),
        Figure(
            "time for ten times the rows of gearboxes",
            many_s / few_s,
            f"{few:,} rows read and ranked in {few_s:.2f} s, {many:,} in {many_s:.2f} s",
            at_most=12,
        ),
    ]
