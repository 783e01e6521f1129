"""`select` and `check` from Python. Expected values are invariants, or worked by hand from the formulas."""

import math
import re

import numpy as np
import pandas as pd
import pytest
from plain_search import plain_front

import drivesel
from drivesel.api.result import RANKING
from drivesel.inputs.catalogs.catalog import builtin_directory
from drivesel.members import stage_class
from drivesel.search import size

SMALL = {"output": {"power_kw": 1.5, "speed_rpm": 40}, "schemes": ["worm", "worm-cylindrical"]}


@pytest.fixture(scope="module")
def small():
    return drivesel.select(SMALL)


def seeded_duty(seed):
    rng = np.random.default_rng(seed)
    power_kw, speed_rpm = np.exp(rng.uniform(np.log([0.1, 8]), np.log([30, 90])))
    return {
        "output": {"power_kw": power_kw, "speed_rpm": speed_rpm},
        "method": "course-book" if seed % 3 == 2 else "industrial",
        "service": {"load_regime": int(rng.integers(6)), "reversing": bool(seed % 2)},
        "motors": {"catalog": ["air", "air_textbook", "4a"][seed % 3]},
    }


@pytest.mark.parametrize("seed", range(6))
def test_selected_drives_pass_check_with_the_same_figures(seed):
    result = drivesel.select(seeded_duty(seed))
    rows = [*result.shortlist_records(), *result.comparison_records()]
    assert len(rows) > 10
    for row in rows:
        stages = []
        for prefix in ("s1_", "s2_", "s3_"):
            if row[prefix + "kind"]:
                keys = stage_class(row[prefix + "kind"]).design_model.model_fields
                stages.append({key: row[prefix + key] for key in keys})
        design = {"scheme": row["scheme"], "motor": row["motor"], "stages": stages}
        record = drivesel.check(seeded_duty(seed) | {"design": design}).record
        assert record["failed_checks"] == "none"
        own = {k: v for k, v in row.items() if v is not None and k not in (*RANKING, "win_share_pct")}
        for name, value in own.items():
            assert record[name] == (pytest.approx(value, rel=1e-9) if isinstance(value, float) else value), (
                name
            )
            assert not isinstance(value, float) or math.isfinite(value), name
        assert row["torque_capacity_nm"] >= row["output_torque_nm"] * (1 - 1e-9)


def test_power_balances_and_the_motor_is_the_smallest_that_does(small):
    table = small.variants()
    torque_nm = 9549.3 * 1.5 / 40
    assert np.allclose(table["output_speed_rpm"], table["motor_speed_rpm"] / table["ratio"])
    assert table["output_speed_rpm"].between(38.4 - 1e-6, 41.6 + 1e-6).all()
    needed_kw = torque_nm * table["output_speed_rpm"] / 9549.3 / table["efficiency"]
    assert np.allclose(table["required_power_kw"], needed_kw)
    series_kw = np.array([1.5, 2.2, 3.0, 4.0])
    assert (table["motor_power_kw"] == series_kw[np.searchsorted(series_kw, needed_kw)]).all()


def test_the_five_criteria_of_a_worm_cylindrical_drive():
    r = drivesel.select(SMALL | {"method": "course-book"}).variants().query("scheme == 'worm-cylindrical'")
    assert np.allclose(r.efficiency, r.s1_mesh_efficiency * 0.98 * 0.97 * 0.99**3)
    worm_mm3 = r.s1_d1_mm**2 * r.s1_thread_length_mm + r.s1_d2_mm**2 * r.s1_face_width_mm
    gears_mm3 = r.s2_d1_mm**2 * (r.s2_face_width_mm + 5) + r.s2_d2_mm**2 * r.s2_face_width_mm
    assert np.allclose(r.volume_l, np.pi / 4e6 * (worm_mm3 + gears_mm3))
    area_m2 = 2e-6 * (r.length_mm * r.width_mm + r.width_mm * r.height_mm + r.length_mm * r.height_mm)
    assert np.allclose(
        r.oil_temperature_c, 20 + 1000 * r.required_power_kw * (1 - r.efficiency) / (15 * area_m2)
    )
    worm_root_mm, wheel_root_mm = r.s1_d1_mm - 2.4 * r.s1_module_mm, r.s2_d2_mm - 2.5 * r.s2_module_mm
    assert np.allclose(
        r.immersion_difference_mm, abs(r.s1_centre_distance_mm + (worm_root_mm - wheel_root_mm) / 2)
    )
    assert (r.s2_centre_distance_mm - r.s1_d2_mm / 2 - r.output_shaft_mm / 2 >= 5).all()
    assert r.s2_helix_angle_deg.between(8, 20).all()


def test_rating_is_by_rank_sums(small):
    table, expected = small.variants(), 0
    columns = ["volume_l", "efficiency", "oil_temperature_c", "immersion_difference_mm", "motor_speed_rpm"]
    for weight, sign, column in zip((5, 4, 3, 2, 1), (-1, 1, -1, -1, 1), columns, strict=True):
        merit = sign * table[column]
        expected += weight / 15 * 10 * (merit - merit.min()) / (merit.max() - merit.min())
    assert np.allclose(table["rating"], expected)
    assert table["rating"].is_monotonic_decreasing
    assert table["id"].is_unique
    assert set(table["id"][table["pareto"]]) == set(small.pareto()["id"]) == plain_front(table, small.weights)


def test_the_shortlist_holds_the_best_of_each_family(small):
    family = [
        "scheme",
        "motor",
        *(f"s{n}_{key}" for n in (1, 2) for key in ("nominal_ratio", "centre_distance_mm")),
    ]
    assert small.shortlist(25)["id"].tolist() == small.variants().drop_duplicates(family)["id"][:25].tolist()


@pytest.mark.parametrize(
    ("criterion", "column"), [("mass", "mass_kg"), ("cost", "cost"), ("volume", "volume_l")]
)
def test_a_single_priority_sorts_by_it_and_always_wins(small, criterion, column):
    shortlist = drivesel.select(SMALL | {"priorities": [criterion]}).shortlist()
    assert shortlist[column].is_monotonic_increasing
    assert shortlist[column][0] == small.variants()[column].min()
    assert shortlist["win_share_pct"].tolist() == [100] + [0] * 9


def test_win_shares_agree_with_random_ordered_weights():
    result = drivesel.select(SMALL | {"priorities": ["mass", "efficiency", "temperature"]})
    table, shortlist = result.variants(), result.shortlist(10_000)
    merit = table[["mass_kg", "efficiency", "oil_temperature_c"]] * [-1, 1, -1]
    points = ((merit - merit.min()) / (merit.max() - merit.min()))[table["pareto"]]
    weights = -np.sort(-np.random.default_rng(1).dirichlet(np.ones(3), 20_000))
    winners = table.loc[points.index[(weights @ points.to_numpy().T).argmax(axis=1)]]
    family = ["motor", *(f"s{n}_{key}" for n in (1, 2) for key in ("nominal_ratio", "centre_distance_mm"))]
    counted = winners.value_counts(family, dropna=False).reset_index()
    both = shortlist.merge(counted, how="left").fillna({"count": 0})
    assert np.allclose(both["win_share_pct"], both["count"] / 200, atol=2)
    assert shortlist["win_share_pct"].sum() == pytest.approx(100)


@pytest.mark.parametrize("key", ["max_length_mm", "max_width_mm", "max_height_mm", "max_mass_kg"])
def test_a_limit_drops_exactly_the_drives_beyond_it(key):
    floor = {"min_utilisation": 0.7}
    free = drivesel.select(SMALL | {"limits": floor}).variants()
    values = free[key.removeprefix("max_")]
    limited = drivesel.select(SMALL | {"limits": floor | {key: values.median() + 1e-6}}).variants()
    assert set(limited["id"]) == set(free["id"][values <= values.median() + 1e-6])


def test_self_locking_needs_a_flat_worm():
    duty = {"output": {"power_kw": 0.4, "speed_rpm": 20}, "limits": {"self_locking": "static"}}
    table = drivesel.select(duty | {"schemes": ["worm", "planetary-planetary"]}).variants()
    assert set(table["scheme"]) == {"worm"}
    working = np.degrees(
        np.arctan(table["s1_z1"] / (table["s1_diameter_factor"] + 2 * table["s1_wheel_shift"]))
    )
    assert (working <= 5).all()


@pytest.mark.parametrize(
    ("output", "speed_rpm", "torque_nm"),
    [
        ({"force_kn": 4, "linear_speed_m_s": 0.5, "drum_diameter_mm": 250}, 38.1972, 500),
        ({"force_kn": 4, "linear_speed_m_s": 0.5, "sprocket_teeth": 8, "chain_pitch_mm": 100}, 37.5, 509.296),
    ],
)
def test_drums_and_sprockets(output, speed_rpm, torque_nm):
    duty = drivesel.select({"output": output, "schemes": "worm"}).duty
    assert (duty.speed_rpm, duty.torque_nm) == pytest.approx((speed_rpm, torque_nm), rel=1e-5)


def test_a_belt_and_a_chain_enter_speed_and_power():
    outside = {
        "before_gearbox": {"ratio": 1.5, "efficiency": 0.95},
        "after_gearbox": {"ratio": 2, "efficiency": 0.9},
    }
    r = drivesel.select(SMALL | outside).shortlist()
    assert np.allclose(r.output_speed_rpm, r.motor_speed_rpm / r.ratio / 3)
    assert np.allclose(r.required_power_kw, 1.5 * r.output_speed_rpm / 40 / (r.efficiency * 0.95 * 0.9))


def test_threads_change_nothing(small):
    for threads in (1, 3):
        pd.testing.assert_frame_equal(drivesel.select(SMALL, threads=threads).pareto(), small.pareto())


@pytest.mark.parametrize(
    ("power_kw", "speed_rpm", "most_kg"), [(0.12, 250, 25), (0.12, 500, 25), (7.5, 250, 200)]
)
def test_no_giant_gearbox_wins_by_its_own_dynamic_load(power_kw, speed_rpm, most_kg):
    # Catalog gearboxes for 5 N·m weigh a few kilograms, and for 290 N·m well under 100.
    duty = {"output": {"power_kw": power_kw, "speed_rpm": speed_rpm}, "schemes": ["planetary", "cylindrical"]}
    assert drivesel.select(duty).shortlist(1)["gearbox_mass_kg"][0] < most_kg


def test_too_large_a_search_is_refused(monkeypatch):
    monkeypatch.setattr(size, "MOST_VARIANTS", 1000)
    with pytest.raises(drivesel.InputError, match=r"would evaluate [\d,]+ drives.*Narrow it"):
        drivesel.select(SMALL)


def test_an_id_depends_on_the_design_alone(small):
    drive = small.drive(1)
    other_duty = drive.design() | {"output": {"torque_nm": 5, "speed_rpm": 40}, "priorities": ["cost"]}
    assert drivesel.check(other_duty).record["id"] == drive.record["id"]
    assert small.drive(id=drive.record["id"].lower()).record == drive.record


@pytest.mark.parametrize("key", ["max_mass_kg", "max_length_mm", "min_efficiency"])
def test_the_figure_in_the_advice_admits_a_drive(key):
    duty = {"output": {"power_kw": 2, "speed_rpm": 50}, "schemes": "червячный"}
    (scheme,) = drivesel.select(duty | {"limits": {key: 0.99 if key == "min_efficiency" else 20}}).schemes
    quoted = float(re.search(r"\d+\.\d+", str(scheme.reason))[0])
    assert drivesel.select(duty | {"limits": {key: quoted}}).feasible_count


def test_the_advice_says_if_one_change_is_not_enough():
    result = drivesel.select(SMALL | {"limits": {"max_mass_kg": 20, "max_width_mm": 20}})
    assert all("also breaks another limit" in str(each.reason) for each in result.schemes)


def test_two_currencies_are_not_added(tmp_path):
    prices = pd.read_csv(builtin_directory() / "prices.csv")
    prices.assign(unit="руб").to_csv(tmp_path / "prices.csv", index=False)
    (tmp_path / "list.csv").write_text("Model,Power,Speed,Price (EUR)\nM,2.2,1420,250\n")
    with pytest.raises(drivesel.InputError, match="prices in EUR, but the table of prices is in RUB"):
        drivesel.select(SMALL | {"motors": {"catalog": str(tmp_path / "list.csv")}}, catalog=tmp_path)


@pytest.mark.parametrize(
    ("load", "scheme", "limits", "named"),
    [
        ((14, 390), "planetary", {"max_mass_kg": 150}, "raise limits.max_mass_kg"),
        ((4, 40), "worm", {"max_mass_kg": 200, "oil_temperature_c": 45}, "max_mass_kg from 200; or else"),
        ((4, 40), "worm", {"max_mass_kg": 200, "oil_temperature_c": 45}, "a fan will not be enough"),
        ((8.9, 210), "planetary", {"min_utilisation": 0.95}, "lower limits.min_utilisation"),
        ((5.4, 5.2), "worm-cylindrical", {"max_sliding_speed_m_s": 2}, "raise limits.max_sliding_speed_m_s"),
        ((1, 30), "worm", {"self_locking": "dynamic"}, "self_locking: static"),
    ],
)
def test_the_advice_names_the_limit_that_binds(load, scheme, limits, named):
    output = dict(zip(("power_kw", "speed_rpm"), load, strict=True))
    duty = {"output": output, "method": "course-book", "schemes": scheme, "limits": limits}
    assert named in str(drivesel.select(duty).advice[0])


def test_the_comparison_holds_the_best_of_each_scheme(small):
    assert small.comparison()["id"].tolist() == small.variants().drop_duplicates("scheme")["id"].tolist()
