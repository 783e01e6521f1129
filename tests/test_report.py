"""The report without a browser: what can win, the drawings, and the page's size."""

import re
from functools import cache
from itertools import product

import numpy as np
import pytest

import drivesel
from drivesel.output.export import Export
from drivesel.output.housing import Housing
from drivesel.output.report import page
from drivesel.output.report.drawing import draw
from drivesel.output.report.shafts import shaft_bodies
from drivesel.selection.rating import COLUMNS, HIGHER_IS_BETTER
from drivesel.trains.housing import SIDES
from drivesel.trains.layout import extent_mm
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


def corners(path):
    """The left, right, top and bottom of the first rectangle of a path."""
    left, bottom, right, top = map(float, re.match(r"M(\S+) (\S+?)H(\S+?)V(\S+?)H", path).groups())
    return min(left, right), max(left, right), top, bottom


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_drawing_is_to_scale_and_has_everything_inside_the_walls(scheme):
    drive = result_of(scheme).drive(1)
    drawing, housing = draw(drive, "en"), Housing.of(drive)
    length, width, height = (drive.record[side] for side in SIDES)
    walls = [corners(shape.path) for shape in drawing.shapes if shape.style == "wall"]
    drawn = np.array([(right - left, bottom - top) for left, right, top, bottom in walls])
    sizes = np.array([(length, height), (width, height), (length, width)])
    assert drawn == pytest.approx(sizes * drawn.max() / sizes.max(), abs=0.3)
    assert [label.words for label in drawing.labels[:3]] == [f"{mm:.0f}" for mm in (length, width, height)]
    assert all(
        0 < left < right < drawing.width and 0 < top < low < drawing.height for left, right, top, low in walls
    )

    for axis, (low, high) in zip("xyz", housing.inside_mm, strict=True):
        reach = extent_mm([body for bodies in drive.bodies for body in bodies], axis)
        assert low - 1e-6 <= reach[0] < reach[1] <= high + 1e-6
    assert np.ptp(housing.roots_mm) == pytest.approx(drive.record["immersion_difference_mm"])
    assert housing.inside_mm[2][0] < max(housing.roots_mm) < housing.oil_mm < housing.inside_mm[2][1]

    shafts, _ = shaft_bodies(drive, housing)
    assert all(shaft.length_mm > 0 for shaft in shafts)
    for shaft, end, way in ((shafts[0], 0, -1), (shafts[-1], 1, 1)):
        wall_mm = housing.outside_mm["xyz".index(shaft.axis)][end]
        assert extent_mm([shaft], shaft.axis)[end] == pytest.approx(wall_mm + way * 2 * shaft.diameter_mm)


def test_the_oil_level_of_a_worm_gearbox_by_hand():
    """The sump is four clearances under the thread, which is 2.2 modules deep; then 10 mm more."""
    drive = result_of("worm").drive(1)
    clearance_mm = drive.values["gear_span_mm"] ** (1 / 3) + 3
    level_mm = 4 * clearance_mm + 2.2 * drive.record["s1_module_mm"] + 10
    assert Housing.of(drive).oil_level_mm == pytest.approx(level_mm)


def test_no_shaft_is_drawn_through_the_worm_wheel():
    drive = result_of("cylindrical-worm").drive(1)
    (shaft, *_), stopped = shaft_bodies(drive, Housing.of(drive))
    assert stopped
    assert extent_mm([shaft], "x")[1] < extent_mm(drive.bodies[1], "x")[0]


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

    monkeypatch.setattr(page, "MOST_BYTES", 70_000)
    cut = page.render(Export(result, limit=20))
    assert 60_000 < len(cut.encode()) <= 70_000
    assert f"shows the first {cut.count('<article')} drives" in cut
    counts = re.search(r"Of ([\d,]+) drives .* holds the ([\d,]+) .* leaves out ([\d,]+)\.", cut).groups()
    total, kept, left = (int(count.replace(",", "")) for count in counts)
    assert kept + left == total >= result.pareto_count > kept > 0
    assert result.contender_records(kept)[0].column("rating").max() == result.drive(1).ranking["rating"]
