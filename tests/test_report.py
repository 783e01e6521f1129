"""The report without a browser: what can win, the oil level, and the page's size."""

import re
from functools import cache
from itertools import product

import numpy as np
import pytest

import drivesel
from drivesel.output.export import Export
from drivesel.output.housing import Housing
from drivesel.output.report import page
from drivesel.selection.rating import COLUMNS, HIGHER_IS_BETTER
from drivesel.trains.registry import SCHEMES

LOADS = {
    "worm": (1.1, 70),
    "worm-worm": (0.1, 1.5),
    "cylindrical": (15, 300),
    "planetary": (15, 200),
    "axial-ball": (0.37, 200),
    "spherical-roller": (0.37, 15),
    "worm-spiroid": (0.005, 0.1),
}


@cache
def result_of(scheme):
    power_kw, speed_rpm = LOADS.get(scheme, (1.5, 25))
    output = {"power_kw": power_kw, "speed_rpm": speed_rpm}
    return drivesel.select({"output": output, "schemes": scheme, "motors": {"poles": [4]}})


def test_the_contenders_hold_the_winner_of_every_weighting():
    """Against a plain rating of all variants, which come in the order of the tie-breaks among equals."""
    names = ("motor_speed", "efficiency", "immersion_difference", "temperature")
    duty = {"output": {"power_kw": 1.5, "speed_rpm": 40}, "schemes": ["worm", "cylindrical-worm"]}
    duty |= {"motors": {"oversize_steps": 1}}
    result = drivesel.select(duty | {"priorities": names})
    records, total = result.contender_records(10**6)
    contenders = records.frame().sort_values("tie_order")
    assert len(contenders) == total > result.pareto_count == contenders["pareto"].sum()
    variants = result.variants().sort_values(["motor_power_kw", "volume_l"], kind="stable")

    def winner(table, weights):
        rating = 0
        for name, weight in zip(names, weights, strict=True):
            sign, column = (1 if name in HIGHER_IS_BETTER else -1), COLUMNS[name]
            rating = rating + weight * sign * table[column] / np.ptp(variants[column])
        return table.loc[rating.idxmax()]

    winners = [(winner(contenders, w), winner(variants, w)) for w in product((0, 1, 3), repeat=4) if any(w)]
    telling = ["motor_power_kw", "volume_l", *(COLUMNS[name] for name in names)]
    assert all(list(found[telling]) == list(wanted[telling]) for found, wanted in winners)
    assert not all(found["pareto"] for found, _ in winners)


def test_the_oil_level_of_a_worm_gearbox_by_hand():
    """The sump is four clearances under the thread, which is 2.2 modules deep; then 10 mm more."""
    drive = result_of("worm").drive(1)
    clearance_mm = drive.values["gear_span_mm"] ** (1 / 3) + 3
    level_mm = 4 * clearance_mm + 2.2 * drive.record["s1_module_mm"] + 10
    assert Housing.of(drive).oil_level_mm == pytest.approx(level_mm)


@pytest.mark.parametrize("scheme", [name for name, scheme in SCHEMES.items() if scheme.research])
def test_a_research_drive_carries_its_caveat(scheme):
    result = result_of(scheme)
    card = page.render(Export(result, limit=1, lang="ru")).partition("<article")[2].partition("</article>")[0]
    assert "†" in card
    assert result.drive(1).gearbox.caveats[0].text("ru") in card


def test_a_page_keeps_to_its_size_and_says_what_it_left_out(monkeypatch):
    result = result_of("worm-cylindrical")
    whole = page.render(Export(result, limit=20))
    assert (whole.count("<article"), "left-out" in whole, "shows the first" in whole) == (20, False, False)
    assert page.MOST_BYTES < 3e6

    monkeypatch.setattr(page, "MOST_BYTES", 85_000)
    cut = page.render(Export(result, limit=20))
    assert 75_000 < len(cut.encode()) <= 85_000
    assert f"shows the first {cut.count('<article')} drives" in cut
    counts = re.search(r"Of ([\d,]+) drives .* holds the ([\d,]+) .* leaves out ([\d,]+)\.", cut).groups()
    total, kept, left = (int(count.replace(",", "")) for count in counts)
    assert kept + left == total >= result.pareto_count > kept > 0
    assert result.contender_records(kept)[0].column("rating").max() == result.drive(1).ranking["rating"]
