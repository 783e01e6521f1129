"""``python -m benchmarks.validation`` writes docs/validation.md anew."""

from __future__ import annotations

from importlib import import_module

from benchmarks.validation.tables import ROOT

SECTIONS = (
    "drives",
    "pairs",
    "catalog_sizes",
    "commercial",
    "masses",
    "winners",
    "split",
    "spherical_roller",
    "axial_ball",
    "worm_spiroid",
)
PAGE = ROOT / "docs" / "validation.md"
HEAD = """# Validation

Published figures beside computed ones, misses included. `python -m benchmarks.validation` writes this page from the
current code. Tests keep it current, but for the map of winners and our own bests in the first section.
No gearbox that drivesel chose has been built and tested.
"""


def section(name: str) -> str:
    return import_module(f"benchmarks.validation.{name}").section().strip() + "\n"


if __name__ == "__main__":
    PAGE.write_text("\n".join([HEAD, *map(section, SECTIONS)]), encoding="utf-8", newline="\n")
