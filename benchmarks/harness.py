"""Timing and peak memory of calls and of whole processes."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

# An installed package has its modules compiled, so the processes that are timed may keep theirs.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

CONFIGS = Path(__file__).resolve().parents[1] / "configs"
DRIVESEL = (sys.executable, "-m", "drivesel")
DEFAULT_RUN = (*DRIVESEL, "select", str(CONFIGS / "hoist.yaml"))


class Figure(NamedTuple):
    """A measured value, what it was made from, and the bound that it aims at, if any."""

    name: str
    value: float
    detail: str = ""
    at_most: float | None = None
    at_least: float | None = None


def seconds(call: Callable[[], object]) -> float:
    started = time.perf_counter()
    call()
    return time.perf_counter() - started


def process(command: Sequence[str], statuses: Sequence[int] = (0,)) -> Callable[[], None]:
    """A call that runs a command to its end, and raises if it fails."""

    def run() -> None:
        done = subprocess.run(command, capture_output=True, check=False)
        if done.returncode not in statuses:
            raise RuntimeError(
                f"{command} ended with {done.returncode}: {done.stderr.decode(errors='replace')}"
            )

    return run


def medians(*calls: Callable[[], object], repeats: int = 7) -> list[float]:
    """The median time of each call. They take turns, so that a busy moment slows them alike."""
    rounds = [[seconds(call) for call in calls] for _ in range(repeats)]
    return [median(times) for times in zip(*rounds, strict=True)]


def watched(command: Sequence[str], statuses: Sequence[int] = (0,)) -> tuple[float, float]:
    """Seconds, and peak resident MB of a command with its children, sampled every 10 ms."""
    started, peak = time.perf_counter(), 0
    with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as running:
        while running.poll() is None:
            with suppress(psutil.Error):
                family = [running, *running.children(recursive=True)]
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.01)
    if running.returncode not in statuses:
        raise RuntimeError(f"{command} ended with {running.returncode}")
    return time.perf_counter() - started, peak / 1e6
