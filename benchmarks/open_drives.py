"""The default run beside the same search with a belt and a chain whose ratios are both free."""

from __future__ import annotations

from benchmarks.harness import DEFAULT_RUN, Figure, medians, process, watched

FREE_RUN = (*DEFAULT_RUN, "--set", "before_gearbox.kind=v-belt", "--set", "after_gearbox.kind=chain")


def figures() -> list[Figure]:
    default_s, free_s = medians(process(DEFAULT_RUN), process(FREE_RUN), repeats=5)
    detail = f"{free_s:.2f} s against {default_s:.2f} s, over ten schemes"
    return [
        Figure("free belt and chain over the default run", free_s / default_s, detail, at_most=5),
        Figure("free belt and chain, peak MB", watched(FREE_RUN)[1], at_most=1500),
    ]
