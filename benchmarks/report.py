"""What the report and the workbook add to the default run."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.harness import CONFIGS, DEFAULT_RUN, DRIVESEL, Figure, medians, process


def figures() -> list[Figure]:
    with TemporaryDirectory() as folder:
        page, workbook, large = (Path(folder, name) for name in ("report.html", "list.xlsx", "large.html"))
        plain_s, page_s, workbook_s = medians(
            process(DEFAULT_RUN),
            process([*DEFAULT_RUN, "-o", str(page)]),
            process([*DEFAULT_RUN, "-o", str(workbook)]),
            repeats=3,
        )
        process([*DRIVESEL, "select", str(CONFIGS / "published.yaml"), "--top", "100", "-o", str(large)])()
        return [
            Figure(
                "time that the report adds, in default runs",
                page_s / plain_s - 1,
                f"{page_s:.2f} s with it, {plain_s:.2f} s without",
                at_most=2,
            ),
            Figure(
                "time that the workbook adds, in default runs",
                workbook_s / plain_s - 1,
                f"{workbook_s:.2f} s with it, {plain_s:.2f} s without",
                at_most=1,
            ),
            Figure("size of the report, MB", page.stat().st_size / 1e6, "hoist.yaml", at_most=3),
            Figure(
                "size of a large report, MB", large.stat().st_size / 1e6, "published.yaml, top 100", at_most=3
            ),
        ]
