"""Drives evaluated in full each second, against the pairs that python-gearbox rates."""

from __future__ import annotations

from gearbox.standards.iso import Bending, Pitting
from gearbox.transmition.gears import Gear, Lubricant, Material, Tool, Transmition

import drivesel
from benchmarks.harness import CONFIGS, Figure, medians, seconds

PAIRS = 2000
CASE = CONFIGS / "published.yaml"


def rate_pairs() -> None:
    """Pitting and bending of helical pairs by ISO 6336. What the pairs share is built once."""
    tool = Tool(ha_p=1, hf_p=1.25, rho_fp=0.38, x=0, rho_ao=0, delta_ao=0, nc=10.0)
    steel = Material(sh_limit=1500.0, sf_limit=460.0, brinell=286.7, classification="NV(nitrocar)")
    oil = Lubricant(v40=160)
    shared = {
        "profile": tool,
        "material": steel,
        "beta": 16.0,
        "alpha": 20.0,
        "m": 2.5,
        "b": 34.0,
        "bs": 34.0,
    }
    shared |= {
        "rz": 3.67,
        "precision_grade": 6.0,
        "shaft_diameter": 35.0,
        "schema": 3.0,
        "l": 60.0,
        "s": 15.0,
    }
    for number in range(PAIRS):
        z1, z2 = 20.0 + number % 10, 40.0 + number // 10 % 60
        pair = Transmition(
            lubricant=oil,
            rpm_in=1450.0,
            rpm_out=1450.0 * z1 / z2,
            gear_box_type=2,
            n=40.0,
            l=10000.0,
            gears=[Gear(z=z1, **shared), Gear(z=z2, **shared)],
            ka=1.3,
            sf_min=1,
            sh_min=1,
        )
        if not (Pitting(pair).calculate() and Bending(pair).calculate):
            raise RuntimeError("python-gearbox gave no rating")


def figures() -> list[Figure]:
    """Our time is that of the whole search with its front and shortlist; pruned drives earn nothing."""
    results = []

    def search(threads: int | None) -> None:
        results[:] = [drivesel.select(CASE, threads=threads)]
        results[0].shortlist_records()

    (peer_s,) = medians(rate_pairs)
    all_s, one_s = seconds(lambda: search(None)), seconds(lambda: search(1))
    evaluated, pairs_per_s = results[0].evaluated_count, PAIRS / peer_s
    pruned = results[0].searched_count - evaluated
    counts = f"{evaluated:,} drives in {one_s:.2f} s; {pairs_per_s:,.0f} pairs/s; {pruned:,} more pruned"
    return [
        Figure(
            "drives/s over the peer's pairs/s, one thread",
            evaluated / one_s / pairs_per_s,
            counts,
            at_least=200,
        ),
        Figure("the same on all cores", evaluated / all_s / pairs_per_s, f"{all_s:.2f} s", at_least=200),
    ]
