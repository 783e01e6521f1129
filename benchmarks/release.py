"""Whole commands beside those of release 0.1.0, which is unpacked from this repository's history."""

from __future__ import annotations

import io
import subprocess
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import CONFIGS, DEFAULT_RUN, DRIVESEL, Figure, medians, process

RELEASE = "aedc96a"
# Started so, either copy of the package comes before an installed one.
START = "import sys; sys.path.insert(0, sys.argv.pop(1)); from drivesel.cli import main; main()"


def figures() -> list[Figure]:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=CONFIGS.parent, capture_output=True, check=True)
    with TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        old, new = ((sys.executable, "-c", START, root) for root in (folder, str(CONFIGS.parent)))
        old_run = (*old, "select", str(Path(folder, "configs", "hoist.yaml")))
        commands = [old_run, (*new, *DEFAULT_RUN[len(DRIVESEL) :]), (*old, "--help"), (*new, "--help")]
        calls = [process(command) for command in commands]
        for call in calls:  # the first run of each compiles its modules
            call()
        old_s, new_s, old_help_s, new_help_s = medians(*calls, repeats=7)
    return [
        Figure(
            "default run over that of 0.1.0", new_s / old_s, f"{new_s:.2f} s, {old_s:.2f} s", at_most=1.25
        ),
        Figure(
            "`--help` over that of 0.1.0",
            new_help_s / old_help_s,
            f"{new_help_s:.3f} s, {old_help_s:.3f} s",
            at_most=1,
        ),
    ]
