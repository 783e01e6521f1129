"""The report in headless Chromium. The winners expected are those of `select`, run with the same weights."""

import os
import re
import shutil

import hostile
import pytest

import drivesel
from drivesel.output.export import Export, write
from drivesel.output.figures import figure

CRITERIA = ("motor_speed", "efficiency", "immersion_difference", "temperature", "mass")
DUTY = {
    "output": {"power_kw": 1.5, "speed_rpm": 40},
    "schemes": ["worm", "cylindrical-worm", "worm-cylindrical"],
    "motors": {"poles": [4, 6]},
}
WEIGHTINGS = [
    (100, 0, 0, 0, 0),
    (0, 0, 100, 0, 0),
    (0, 1, 0, 0, 0),
    (50, 0, 50, 0, 0),
    (1, 1, 1, 1, 1),
    (7, 93, 21, 0, 2),
    (0, 10, 0, 100, 33),
    (13, 0, 5, 8, 100),
]


@pytest.fixture(scope="module")
def browser():
    def lacking(what):
        if os.environ.get("DRIVESEL_REQUIRE_BROWSER"):
            pytest.fail(f"DRIVESEL_REQUIRE_BROWSER is set, but {what}")
        pytest.skip(f"the report was not tried in a browser: {what}")

    if not (chromium := shutil.which("chromium")):
        lacking("there is no chromium on the PATH")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        lacking("playwright is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture(scope="module")
def result(browser):
    return drivesel.select(DUTY | {"priorities": CRITERIA})


@pytest.fixture
def report(browser, tmp_path):
    """Open a result's report. By the end of the test it must have asked for nothing and logged nothing."""
    page, path, events = browser.new_page(), tmp_path / "report.html", []
    page.on("request", lambda request: events.append(request.url))
    page.on("console", lambda message: events.append(message.text))
    page.on("pageerror", lambda error: events.append(error.message))

    def show(result, lang="en", top=None):
        write(Export(result, limit=top, lang=lang), path)
        page.goto(path.as_uri())
        page.wait_for_selector("#ranking tbody tr")
        return page

    yield show
    page.close()
    assert events == [path.as_uri()]


def leader(page):
    row = page.locator("#ranking tbody tr").first
    return row.get_attribute("data-id"), float(row.get_attribute("data-rating"))


def best(result):
    drive = result.drive(1)
    return drive.record["id"], drive.ranking["rating"]


def test_the_sliders_find_the_winner_of_select_to_the_last_bit(report, result):
    page, off_the_front = report(result), 0
    assert leader(page) == best(result)
    for weights in WEIGHTINGS:
        for name, weight in zip(CRITERIA, weights, strict=True):
            page.fill(f"input[name={name}]", str(weight))
        option = re.fullmatch(r'--set "(.+)"', page.inner_text("#setting"))[1]
        again = drivesel.select(DUTY | {"priorities": CRITERIA}, overrides=[option])
        assert again.requirements.stated_weights == dict(zip(CRITERIA, weights, strict=True))
        assert leader(page) == best(again)
        assert best(again)[0] in page.inner_text("#winner")
        off_the_front += not again.drive(1).ranking["pareto"]
    assert off_the_front

    for name in CRITERIA:
        page.fill(f"input[name={name}]", "0")
    assert page.is_visible("#no-weights")
    assert not page.locator("#ranking tbody tr").count()
    page.click("#restore")
    assert leader(page) == best(result)


def test_a_table_sorts_by_its_numbers(report, result):
    page, shortlist = report(result), result.shortlist()
    rows = page.locator("#shortlist tbody tr")
    for ascending in (True, False):
        page.click("#shortlist th[title='Mass with motor, kg']")
        ids = shortlist.sort_values("mass_kg", ascending=ascending, kind="stable")["id"].tolist()
        assert rows.evaluate_all("rows => rows.map(row => row.dataset.id)") == ids != shortlist["id"].tolist()


def test_the_script_rounds_as_the_tables_do(report, result):
    page = report(result, "ru")
    for column in ("immersion_difference_mm", "rating", "volume_l", "mass_kg", "motor_power_kw"):
        values = [0.0, 0.125, 0.375, 2.675, 9.996, 36.5, 37.5, 1604.3]
        written = page.evaluate("([values, column]) => values.map(v => figure(v, column))", [values, column])
        assert written == [figure({column: value}, column, "ru") for value in values]


def point_at_a_drive(page, canvas):
    """Cross the canvas with the pointer until it names a drive."""
    page.locator(canvas).first.evaluate("""canvas => {
        const box = canvas.getBoundingClientRect();
        for (let y = 0; y < box.height; y += 10) for (let x = 0; x < box.width; x += 10) {
            canvas.dispatchEvent(new PointerEvent("pointermove", {clientX: box.x + x, clientY: box.y + y}));
            if (!document.getElementById("tip").hidden) return;
        }
    }""")
    return page.inner_text("#tip")


def test_pointing_names_a_drive_of_the_chosen_schemes_on_the_chosen_axes(report, result):
    page = report(result)
    page.select_option("#up", "mass_kg")
    page.select_option("#across", "efficiency")
    for scheme in ("worm", "worm-cylindrical"):
        page.uncheck(f"#front-legend [value={scheme}]")
    words = point_at_a_drive(page, "#front")
    record = result.drive(id=page.inner_text("#tip .id")).record
    assert record["scheme"] == "cylindrical-worm"
    for said in (record["motor"], f"Efficiency: {record['efficiency']:.3f}", f"kg: {record['mass_kg']:.0f}"):
        assert said in words

    assert page.locator("#method canvas").count() == 4
    words = point_at_a_drive(page, "#method canvas")
    record = result.drive(id=page.inner_text("#tip .id")).record
    ratio = record["s1_ratio" if record["s1_kind"] == "cylindrical" else "s2_ratio"]
    assert f"Ratio of the cylindrical stage: {ratio:.2f}" in words


def test_a_russian_page_has_no_english_and_fits_a_phone(report, result):
    page = report(result, "ru")
    page.evaluate("document.querySelectorAll('section details').forEach(each => each.open = true)")
    words = " ".join(page.locator("section, nav, h1").all_inner_texts()).replace(
        page.inner_text("#setting"), ""
    )
    for note in result.notes:  # these name keys and schemes as the requirements spell them
        words = words.replace(note.text("ru"), "")
    words = words.replace("service.bearing_life_h", "")  # the key that a drive's note on bearings names
    assert set(re.findall("[a-z]{3,}", words)) <= {"drivesel", "select"}
    assert not re.search(r"\d\.\d", words)
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_names_stay_text(report, tmp_path):
    page = report(drivesel.select(hostile.write_duty(tmp_path)), top=50)
    assert all(name in page.inner_text("#shortlist") for name in hostile.NAMES)
    assert "</script><p id=in>" in page.inner_text("#drawings")
    assert sum(name in page.inner_text("#ranking") for name in hostile.NAMES) > 0
    assert any(name in point_at_a_drive(page, "#front") for name in hostile.NAMES)
    assert not page.locator("#in, td b, dd b, r").count()
