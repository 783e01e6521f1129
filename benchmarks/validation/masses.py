"""The mass of our lightest design beside that of makers' gearboxes, at their rated duties."""

from __future__ import annotations

from functools import cache

import numpy as np
import pandas as pd

import drivesel
from benchmarks.validation.tables import markdown, published
from drivesel.mechanics.housing import BOX_ALLOWANCE, ROUND_ALLOWANCE
from drivesel.messages import number

COLUMNS = ("gearbox_mass_kg", "shell_mass_kg", "shell_allowance")


def _lightest(kind: str, torque_nm: float, speed_rpm: float, housing: str) -> list[float]:
    """With a four-pole motor, as the catalogs rate their gearboxes, and in the same metal."""
    duty = {
        "output": {"torque_nm": torque_nm, "speed_rpm": speed_rpm},
        "schemes": kind,
        "motors": {"poles": 4},
        "materials": {"housing": housing},
        "priorities": "mass",
    }
    result = drivesel.select(duty)
    return [result.drive(1).values[name] if result.feasible_count else np.nan for name in COLUMNS]


@cache
def masses() -> pd.DataFrame:
    """The catalog's rows with our figures, and ``share``: our mass over the maker's."""
    table = published("commercial_gearboxes")
    duties = table[["kind", "rated_torque_nm", "output_rpm", "housing"]].itertuples(index=False)
    table[list(COLUMNS)] = [_lightest(*duty) for duty in duties]
    return table.assign(share=table["gearbox_mass_kg"] / table["mass_kg"])


def fitted_allowance(is_round: bool) -> float:
    """The allowance, in steps of 0.05, with the least sum of squared logarithms of the shares."""
    rows = masses().dropna(subset="share")
    rows = rows[rows["kind"].str.startswith("planetary") == is_round]
    tried = np.arange(1, 6, 0.05)[:, None]
    bare_kg = (rows["shell_mass_kg"] / rows["shell_allowance"]).to_numpy()
    ours_kg = (rows["gearbox_mass_kg"] - rows["shell_mass_kg"]).to_numpy() + tried * bare_kg
    return float(tried[np.argmin((np.log(ours_kg / rows["mass_kg"].to_numpy()) ** 2).sum(axis=1)), 0])


def section() -> str:
    table = masses()
    rows = [
        (
            row.designation,
            row.kind,
            row.housing,
            f"{row.rated_torque_nm:g}",
            f"{row.mass_kg:g}",
            *(
                ("no drive", "")
                if np.isnan(row.share)
                else (number(row.gearbox_mass_kg, spec="3s"), f"{row.share:.2f}")
            ),
        )
        for row in table.itertuples()
    ]
    kinds = [(kind, len(share), f"{share.median():.2f}") for kind, share in table.groupby("kind")["share"]]
    return f"""## Mass

Our lightest gearbox at the rated torque and output speed of {len(table)} catalog gearboxes, with a four-pole motor and a housing of
the same metal. The median of our mass over the maker's is {table["share"].median():.2f}, and {table["share"].between(0.5, 2).sum()} are within a factor of two.
Makers differ by as much at one torque.

Two constants are fitted, on these same rows, so this is no independent test. They are the allowances for flanges, ribs and feet:
{BOX_ALLOWANCE:g} times the bare walls of a box, and {ROUND_ALLOWANCE:g} times those of a round housing. Least squares of the logarithms gives
{fitted_allowance(False):.2f} and {fitted_allowance(True):.2f}; an allowance below 1 is not tried, since no housing is lighter than its walls.

{markdown(("kind", "gearboxes", "median"), kinds)}

{markdown(("gearbox", "kind", "housing", "torque, N·m", "maker, kg", "ours, kg", "ours / maker"), rows)}
"""
