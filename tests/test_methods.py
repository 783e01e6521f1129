"""The choice of method, its inputs from the field, and what release 0.1.0 stored."""

import json
import shutil
from pathlib import Path

import pytest
import yaml
from pytest import approx

import drivesel

DATA = Path(__file__).parent / "data"
FIELD, STORED = DATA / "field" / "requirements", DATA / "release_0_1"
# What `check` of release 0.1.0 gave for each stored design. Never edit that file.
RELEASED = json.loads((STORED / "figures.json").read_text(encoding="utf-8"))
LOAD = {"output": {"power_kw": 1.1, "speed_rpm": 70}, "schemes": "worm"}


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_design_keeps_its_efficiency_materials_and_stresses(name):
    record = drivesel.check(STORED / f"{name}.yaml").record
    assert record["method"] == "course-book"
    for column, value in RELEASED[name].items():
        assert record[column] == (value if isinstance(value, str) else approx(value, rel=1e-8)), column


def test_released_prices_in_a_currency_scale_the_prices_that_they_lack(tmp_path):
    shutil.unpack_archive(STORED / "exported_tables.zip", tmp_path / "all")
    lines = next((tmp_path / "all").rglob("prices.csv")).read_text(encoding="utf-8-sig").splitlines()
    rows = [
        f"{item},{150 * float(price)},RUB\n" for item, price, *_ in (line.split(",") for line in lines[1:])
    ]
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "prices.csv").write_text("item,price_per_kg,unit\n" + "".join(rows))
    design = STORED / "PP-80HWFXW3AE.yaml"
    own = drivesel.check(design, catalog=tmp_path / "own")
    assert own.record["cost"] == approx(150 * drivesel.check(design).record["cost"])
    assert "piece_internal" in " ".join(map(str, own.problem.notes))


def test_requirements_are_industrial_and_a_written_design_says_so():
    design = drivesel.select(LOAD).drive(1).design()
    assert (design["method"], design["materials"]["worm_wheel"]["material"]) == (
        "industrial",
        "БрО10Ф1 chill",
    )


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"method": "modern"}, ["method", "industrial", "course-book"]),
        ({"cooling": {"air": "windy"}}, ["cooling.air", "still", "draught", "ventilated", "outdoors"]),
        ({"cooling": {"ribs": "many"}}, ["cooling.ribs", "none", "some", "full"]),
    ],
)
def test_an_unknown_word_gets_the_choices(keys, words, cli):
    Path("load.yaml").write_text(yaml.safe_dump(LOAD | keys))
    message = cli("select", "load.yaml", status=2).output
    assert [word for word in ["load.yaml", *words] if word not in message] == []


def test_planets_that_nearly_touch_fail():
    """58 sin 45° − 41 = 0.012 mm between their tips."""
    drive = drivesel.check(FIELD / "planets_touch.yaml")
    (check,) = (c for c in drive.failed_checks if c.name == "neighbour_clearance")
    assert (check.value, check.limit) == approx((41.012, 41.5), abs=1e-3)


def test_heat_does_not_size_a_helical_gearbox():
    """Release 0.1.0 gave 0.913, and a gearbox of 662 kg that only just kept cool."""
    best = drivesel.select(FIELD / "helical_heat.yaml", overrides={"motors.poles": 4}).drive(1).record
    assert 0.96 <= best["efficiency"] <= 0.978
    assert best["oil_temperature_c"] < 70
    assert best["gearbox_mass_kg"] < 662 / 2


def test_a_motor_for_sixty_hertz_has_its_poles():
    assert drivesel.check(FIELD / "sixty_hertz.yaml").record["motor_poles"] == 4


def test_a_cold_start_is_warned_of():
    for ambient_c, warned in ((-50, True), (-20, False)):
        result = drivesel.select(FIELD / "cold.yaml", overrides={"service.ambient_c": ambient_c})
        assert any("cold start" in str(note) for note in result.notes) == warned


def test_a_shifted_planetary_stage_closes():
    drive = drivesel.check(FIELD / "planetary_shift.yaml")
    assert drive.record["ratio"] == approx(6.3)
    assert [c.passed for c in drive.checks if c.name == "coaxiality"] == [True, True]


def test_a_users_table_of_widths_holds_under_the_industrial_method(tmp_path):
    """Makers' widths reach 0.315 aw; the table's end at 0.25 for hard teeth off centre."""
    built_in = (Path(__file__).parents[1] / "catalogs" / "gear_psi_recommended.csv").read_text()
    (tmp_path / "gear_psi_recommended.csv").write_text(built_in.replace("0.65,0.8", "0.65,0.9"))
    duty = {
        "output": {"power_kw": 4, "speed_rpm": 45},
        "schemes": "cylindrical-cylindrical",
        "motors": {"poles": 4},
    }
    for catalog, widest in ((None, 0.315), (tmp_path, 0.25)):
        table = drivesel.select(duty, catalog=catalog).variants(
            columns=["s2_face_width_mm", "s2_centre_distance_mm"]
        )
        assert (table["s2_face_width_mm"] / table["s2_centre_distance_mm"]).max() == approx(widest, abs=0.006)
