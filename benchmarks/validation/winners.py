"""Which scheme wins where, by mass and by cost."""

from __future__ import annotations

import drivesel
from benchmarks.validation.tables import markdown
from drivesel.trains.registry import SCHEMES

POWERS_KW = (0.12, 0.55, 2.2, 11, 45)
SPEEDS_RPM = (3, 10, 30, 100, 250, 500)


def cells(power_kw: float, speed_rpm: float) -> dict[str, str]:
    """The front of mass and cost holds the winner by each."""
    duty = {"output": {"power_kw": power_kw, "speed_rpm": speed_rpm}, "priorities": ["mass", "cost"]}
    result = drivesel.select(duty)
    front = list(result.pareto_records())
    winners = {name: min(front, key=lambda row: row[name], default=None) for name in ("mass_kg", "cost")}
    found = {
        name: f"{SCHEMES[row['scheme']].code} {row[name]:.0f}" if row else "none"
        for name, row in winners.items()
    }
    unit = next(iter(result.shelf.records), None)
    kind = unit and (
        SCHEMES[unit["scheme"]].code if unit["scheme"] in SCHEMES else unit["scheme"].partition("-")[0]
    )
    return found | {"stock": f"{kind} {unit['mass_kg']:.0f}" if unit else "none"}


def section() -> str:
    grid = {kw: [cells(kw, rpm) for rpm in SPEEDS_RPM] for kw in POWERS_KW}
    mass, cost, stock = (
        markdown(
            ["kW", *(f"{rpm} rpm" for rpm in SPEEDS_RPM)],
            [[kw, *(cell[name] for cell in row)] for kw, row in grid.items()],
        )
        for name in ("mass_kg", "cost", "stock")
    )
    return f"""
## Which scheme wins where

The industrial method with all defaults. W is a worm stage, C a helical and P a planetary one. By mass, with the whole drive's kg:

{mass}

By cost, with its index:

{cost}

The lightest stock drive of the built-in tables, with its kg:

{stock}

By cost the map is the market's: worms at small powers, helical gears in the middle, and planetary ones at high torque. That rests on the
prices of pieces, which are assumed, and were chosen with that order in mind.

By mass, planetary gearboxes win nearly everywhere. At high torque makers agree. At small torque they sell worm and helical units, and
two things explain the difference. Mass does not count the dozen precise parts of a planetary gearbox with modules near 1 mm, which is why few
are made so small. And many small stock units have aluminium housings, while ours are iron unless `materials.housing` says otherwise. So for
a small drive, name `cost` among the priorities.
"""
