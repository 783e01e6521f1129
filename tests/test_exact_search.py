"""The pruned search against a plain one, on seeded duties. Longer trains take a reduced catalog."""

import numpy as np
import pytest
from plain_search import CRITERIA, plain_front, plain_ratings, plain_variants, write_reduced_catalog

import drivesel
from drivesel.inputs.catalogs.catalog import builtin_directory, load_catalog
from drivesel.search import join
from drivesel.selection import pool

# For each scheme, ranges of the ratio and of the output torque in N·m that the reduced catalog can serve.
DUTIES = {
    "worm-cylindrical": ((30, 160), (200, 1200)),
    "cylindrical-worm": ((30, 160), (200, 1200)),
    "worm": ((15, 42), (50, 600)),
    "worm-worm": ((120, 1000), (300, 1500)),
    "cylindrical": ((2, 6.3), (50, 900)),
    "cylindrical-cylindrical": ((8, 40), (200, 1500)),
    "planetary": ((3, 9), (80, 900)),
    "planetary-planetary": ((10, 40), (200, 1500)),
    "cylindrical-cylindrical-cylindrical": ((30, 50), (400, 1500)),
    "planetary-planetary-planetary": ((40, 200), (800, 5000)),
}
SEEDS = {"course-book": (0, 2, 3), "industrial": (1, 2, 4, 5)}


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    return load_catalog(write_reduced_catalog(tmp_path_factory.mktemp("catalog")))


def seeded_duty(scheme, method, seed, folder):
    """A duty, with the motors near its power: each of those that is too small or too large is tried too."""
    rng = np.random.default_rng([seed, *scheme.encode()])
    ratio, torque_nm = (np.exp(rng.uniform(*np.log(ends))) for ends in DUTIES[scheme])
    speed_rpm = 1400 / ratio
    power_kw = torque_nm * speed_rpm / 9549
    header, *rows = (builtin_directory() / "motors_air.csv").read_text(encoding="utf-8").splitlines()
    place = header.split(",").index("power_kw")
    near = [row for row in rows if 0.8 < float(row.split(",")[place]) / power_kw < 3]
    (folder / "motors.csv").write_text("\n".join([header, *near]), encoding="utf-8")
    names = rng.choice(list(CRITERIA), rng.integers(2, 6), replace=False)
    duty = {
        "output": {"torque_nm": torque_nm, "speed_rpm": speed_rpm, "speed_tolerance_pct": rng.uniform(4, 12)},
        "method": method,
        "schemes": scheme,
        "weights": {str(name): rng.uniform(0.2, 1) for name in names},
        "motors": {"catalog": str(folder / "motors.csv"), "oversize_steps": seed % 2},
        "service": {"life_h": rng.choice([500.0, 20000.0]), "load_regime": int(rng.integers(4))},
        "cooling": {"fan": seed % 4 == 1, "heat_from": "motor_rating" if seed == 3 else "required_power"},
        "search": {"planets": [3 + seed % 2] if "-" in scheme else [3, 4, 5]},
        "limits": {"oil_temperature_c": rng.uniform(50, 90)},
    }
    if scheme.count("cylindrical") == 3:  # the reduced series have few sizes, and few sets of three ratios
        duty["limits"]["min_utilisation"] = 0.3
    if seed == 2:
        duty["limits"] |= {"min_utilisation": 0.4, "max_height_mm": 600}
        duty["materials"] = {"worm_wheel": {"material": "БрА9Ж3Л"}}
        duty |= {"before_gearbox": {"ratio": 1.2}, "after_gearbox": {"ratio": 0.9}}
    return duty


@pytest.mark.parametrize("method", SEEDS)
@pytest.mark.parametrize("scheme", DUTIES)
def test_feasible_set_front_and_shortlist_equal_those_of_a_plain_search(
    scheme, method, catalog, tmp_path, monkeypatch
):
    # Small chunks and a small store, so that the paths of a large search are taken too.
    monkeypatch.setattr(join, "VARIANTS_AT_ONCE", 2000)
    monkeypatch.setattr(pool, "HELD_VARIANTS", 500)
    monkeypatch.setattr(pool, "UNSORTED_FRONT_ROWS", 200)
    served = 0
    for seed in SEEDS[method]:
        duty = seeded_duty(scheme, method, seed, tmp_path)
        result = drivesel.select(duty, catalog=catalog if "-" in scheme else None)
        plain = plain_variants(result.problem, scheme, result.schemes[0].min_utilisation)
        assert sorted(result.variants(["id"])["id"]) == sorted(plain["id"])
        assert result.searched_count == result.feasible_count + sum(result.rejections.values())
        if len(plain):
            served += 1
            assert set(result.pareto()["id"]) == plain_front(plain, duty["weights"])
            plain["rating"] = plain_ratings(plain, duty["weights"])
            leaders = plain.groupby("family")["rating"].max().nlargest(10)
            shortlist = plain.set_index("id").loc[result.shortlist()["id"]]
            assert shortlist["family"].is_unique
            assert shortlist["rating"].tolist() == pytest.approx(leaders.tolist(), abs=1e-9)
            assert result.shortlist()["rating"].tolist() == pytest.approx(leaders.tolist(), abs=1e-9)
    assert served >= 2
