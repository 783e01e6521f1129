"""The worm-spiroid gear beside its worked example, the published efficiencies and the gearbox to beat."""

from __future__ import annotations

import numpy as np
import pandas as pd
import yaml

import drivesel
from benchmarks.validation.tables import ROOT, markdown, miss_pct
from drivesel.members.worm_spiroid_form import (
    LEAD_MISMATCH_PCT,
    SPIROID_FRICTION,
    WORM_FRICTION,
    Form,
    WormSpiroidKeys,
)
from drivesel.table import cross

EXAMPLE = yaml.safe_load((ROOT / "tests" / "data" / "worm_spiroid_example.yaml").read_text(encoding="utf-8"))
RATIO, TOLERANCE = 22000, 0.04
PUBLISHED_EFFICIENCY = {"one-worm": 0.08, "two-worm": 0.19}
RIVAL_KG, RIVAL_EFFICIENCY = 38, 0.203


def drives(depth: str) -> pd.DataFrame:
    """Every drive for 500 N·m, however lightly loaded, whose ratio is within 4 % of 22,000."""
    wider = {"search.depth": depth, "limits.min_utilisation": 0, "output.speed_tolerance_pct": 10}
    found = drivesel.select(ROOT / "configs" / "worm-spiroid.yaml", overrides=wider).variants()
    return found[(found["ratio"] / RATIO - 1).abs() <= TOLERANCE]


def best_if_nothing_need_fit(arrangement: str) -> float:
    """A 155 mm wheel at 3.5 centre distances, Σ = 100°, z2/z1 = 100 and q = 10, with the best whole teeth."""
    keys = cross(
        {},
        z3=np.arange(1.0, 7.0),
        z4=np.arange(20.0, 81.0),
        extra=np.setdiff1d(np.arange(-20.0, 21.0), 0),
        spiroid_hand=np.array(["left", "right"]),
        side=np.array(["inner", "outer"]),
    )
    sizes = {"centre_distance_mm": 44.3, "shaft_angle_deg": 100.0, "worm_radius_mm": 44.3 / 11}
    sizes |= {"spiroid_radius_mm": 9.0, "spiroid_position_mm": 52.5, "z1": 1, "z2": 100, "satellites": 1}
    rest = {"worm_hand": "left", "worm_friction": WORM_FRICTION, "spiroid_friction": SPIROID_FRICTION}
    teeth = {"z5": np.maximum(keys["z4"] + keys.pop("extra"), 5), "z3_fixed": keys["z3"]}
    form = Form(WormSpiroidKeys(**keys, **sizes, **rest, **teeth, arrangement=arrangement))
    g = form.fit()
    with np.errstate(all="ignore"):  # some of these cannot be cut, and are dropped below
        statics = form.statics(g)
    sound = (np.abs(statics.ratio / RATIO - 1) <= TOLERANCE) & (g.lead_mismatch_pct <= LEAD_MISMATCH_PCT)
    return float(statics.satellite_efficiency[sound & (g.spiroid_root_mm > 0)].max())


def section() -> str:
    drive = drivesel.check(EXAMPLE["requirements"])
    example = [
        (f"`{name}`", f"{value:g}", f"{drive.record[name]:.6g}", miss_pct(drive.record[name], value))
        for name, value in EXAMPLE["expected"].items()
    ]
    failed = ", ".join(dict.fromkeys(f"`{check.name}`" for check in drive.failed_checks))
    efficiencies, masses = [], []
    found = {depth: drives(depth) for depth in ("standard", "exhaustive")}
    for name, printed in PUBLISHED_EFFICIENCY.items():
        own = {depth: rows[rows["s1_arrangement"] == name] for depth, rows in found.items()}
        best = [f"{rows['s1_mesh_efficiency'].max():.3f}" for rows in own.values()]
        efficiencies.append((name, printed, *best, f"{best_if_nothing_need_fit(name):.3f}"))
        for which, order in (
            ("lightest", ["gearbox_mass_kg"]),
            ("most efficient", ["loss", "gearbox_mass_kg"]),
        ):
            row = (
                own["exhaustive"]
                .assign(loss=lambda rows: -rows["efficiency"].round(3))
                .sort_values(order)
                .iloc[0]
            )
            figures = (f"{row['gearbox_mass_kg']:.0f}", f"{row['s1_output_wheel_mm']:.0f}")
            masses.append((f"{name}, {which}", *figures, f"{row['efficiency']:.3f}"))
    rival = ("three spiroid stages, published", RIVAL_KG, 155, RIVAL_EFFICIENCY)
    lightest_kg = found["exhaustive"]["gearbox_mass_kg"].min()
    header = ("arrangement", "published", "standard search", "exhaustive search", "if nothing need fit")
    return f"""## Worm-spiroid gear

The worked example comes from a second implementation of the published balance of forces; the paper itself
gives no geometry. It tests the statics only. As a machine it fails these checks: {failed}.

{markdown(("figure", "example", "computed", "difference"), example)}

Next is the best mesh efficiency at a ratio within 4 % of 22,000, for 500 N·m in any size. The last column is
for a 155 mm wheel at 3.5 centre distances, Σ = 100°, z2/z1 = 100 and spiroid worms of radius 9 mm, with no
check of clearance or strength. That geometry was chosen to suit, so the column shows only that the published
figures are plausible.

{markdown(header, efficiencies)}

The paper expects 1.5 to 2 times less mass than a gearbox with three stages on fixed axes. The lightest one
here has {lightest_kg / RIVAL_KG:.2f} times that gearbox's mass. The worm wheel must clear the face wheels,
and the satellite's shaft must carry the mesh forces; both make the gear larger than similarity alone would.
The housing is a cast box, with an allowance that was fitted to ordinary gearboxes.

{markdown(("gearbox", "mass, kg", "output wheel, mm", "efficiency"), [rival, *masses])}
"""
