"""A list with many motors of one rating is searched once for each rating, with the same result."""

import numpy as np
import pandas as pd
import pytest

import drivesel
from drivesel.api import selecting
from drivesel.selection import alike


@pytest.fixture(scope="module")
def motors(tmp_path_factory):
    """Few masses and prices, so that some motors tie."""
    rng = np.random.default_rng(1)
    ratings = [(2.2, 1420), (2.2, 950), (3.0, 1410), (2.2, 2850)]
    rows = [
        f"M{number:02},{power},{speed},{rng.integers(20, 25)},{100 * rng.integers(5, 9)}"
        for number, (power, speed) in enumerate(ratings * 9)
    ]
    path = tmp_path_factory.mktemp("alike") / "list.csv"
    path.write_text("\n".join(["Model,Power (kW),Speed (rpm),Mass (kg),Price", *rows]), encoding="utf-8")
    return str(path)


@pytest.mark.parametrize(
    "more",
    [
        {"priorities": ["mass", "cost", "efficiency"]},
        {"priorities": ["cost"], "shortlist": {"per_scheme": 4}},
        {"priorities": ["volume", "efficiency"]},
        {"priorities": ["efficiency", "mass"], "limits": {"max_mass_kg": 110}},
    ],
)
def test_the_result_is_that_of_searching_each_motor(motors, more, monkeypatch):
    schemes = ["worm", "cylindrical-worm"]
    output = {"power_kw": 1.6, "speed_rpm": 45, "speed_tolerance_pct": 1.5}
    duty = {"output": output, "schemes": schemes, "motors": {"catalog": motors}}
    monkeypatch.setattr(alike, "ROWS_AT_ONCE", 200)
    once = drivesel.select(duty | more)
    monkeypatch.setattr(selecting, "first_alike", lambda columns: np.arange(len(columns[0])))
    each = drivesel.select(duty | more)
    assert isinstance(once._pool, alike.AlikePool) and not isinstance(each._pool, alike.AlikePool)
    assert once.feasible_count == each.feasible_count > 50
    assert (once.searched_count, once.rejections, once.ranges) == (
        each.searched_count,
        each.rejections,
        each.ranges,
    )
    for table in ("shortlist", "pareto", "comparison", "variants"):
        pd.testing.assert_frame_equal(getattr(once, table)(), getattr(each, table)())


def test_the_shortlist_is_capped_for_each_scheme():
    duty = {
        "output": {"power_kw": 1.6, "speed_rpm": 45},
        "schemes": ["worm", "cylindrical-worm", "worm-worm"],
    }
    free = drivesel.select(duty).shortlist(10_000)
    capped = drivesel.select(duty | {"shortlist": {"per_scheme": 2}}).shortlist(5)
    assert capped["id"].tolist() == free.groupby("scheme").head(2)["id"][:5].tolist()
    assert capped["id"].tolist() != free["id"][:5].tolist()
