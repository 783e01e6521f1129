"""Roller chains and couplings, against published course work and hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import builtin_directory, load_catalog
from drivesel.inputs.requirements.open_drives import Transmission
from drivesel.mechanics import chains
from drivesel.members import chain, coupling
from drivesel.members.open_drive import passing

SIZES = ("designation", "z1", "z2", "links")


def drives(*service, **keys):
    return chain.Chains(load_catalog(), Transmission(kind="chain", **keys), *service)


def sized(*sizes, service=()):
    return drives(*service, **dict(zip(SIZES, sizes, strict=False)))


def failed(one):
    return {check.name for check in chain.checks(one) if not check.passed().all()}


def test_the_first_published_design():
    """8.2179 kW at 150 rpm, z 25/50, t 25.4, 44 pitches, Q 56.7, q 2.6, Kд 1.2. Its Ff is at 0.998 a."""
    one = drives(designation="ПР-25,4-60", z1=25, z2=50, centre_distance_mm=44 * 25.4).given(
        8.2179 * 0.92, 75
    )
    assert chains.exact_links(44, 25, 50) == approx(125.86, abs=0.005) and one.links == 126
    assert one.centre_distance_mm == approx(1119.39, rel=1e-4)
    printed = {
        "speed_m_s": 1.5875,
        "pull_n": 5176.64,
        "sag_pull_n": 170.96,
        "outside1_mm": 213.76,
        "outside2_mm": 416.42,
        "shaft_load_n": 5953.14,
    }
    assert {name: getattr(one, name).item() for name in printed} == approx(printed, rel=0.01)
    assert chains.safety(56.7, one.pull_n, 1.2, 2.6, one.speed_m_s, one.sag_pull_n) == approx(8.874, rel=0.01)
    assert chains.impacts_per_s(25, one.speed_rpm, one.links) == approx(1.984, rel=0.01)


def test_the_second_published_design():
    """114 rpm, z 27/51, t 25.4, 762 mm apart, at 45°."""
    one = drives(designation="PR-25.4-60", z1=27, z2=51, centre_distance_mm=762).given(3, 114 * 27 / 51)
    assert one.links == 100 and one.centre_distance_mm == approx(769, rel=0.01)
    assert one.allowable_pressure_mpa == approx(31, rel=0.01)
    assert chains.sag_pull_n(1.5, 2.6, one.centre_distance_mm) == approx(29.3, rel=0.01)


def test_a_drive_by_hand():
    """2ПР-25,4-114, z 21/42, 88 links; 4.6 kW at 75 rpm, moderate shocks in two shifts."""
    one = sized("2пр-25.4-114", 21, 42, 88, service=("moderate", 16)).given(4.6, 75)
    by_hand = {
        "centre_distance_mm": 712.49,  # 6.35 × (56.5 + √(3192.25 − 89.365)), or 28.051 pitches
        "pull_n": 3749.5,  # 5 kW at 1.3335 m/s
        "service_factor": 2.7779,  # 1.35 × 1.5 × 1.25 × (1.25 − 0.05 × 3.051)
        "pressure_mpa": 34.096,  # over 179.7 × 1.7
        "allowable_pressure_mpa": 27.04,  # 26 × 1.04
        "safety": 21.589,  # 114000 / (5061.9 + 8.9 + 209.7)
        "least_safety": 7.925,
        "width_mm": 43.432,  # 14.142 + 29.29
        "mass_kg": 48.991,  # 11.176 + 2.61572e-4 × (170.42² + 339.89²)
    }
    assert {name: np.asarray(getattr(one, name)).item() for name in by_hand} == approx(by_hand, rel=2e-4)
    assert failed(one) == {"chain_wear"}
    assert sum(part.mass_kg for part in chain.parts(one)) == approx(48.991, rel=2e-4)


def test_the_tables_ends_and_factors():
    slow = sized("PR-9.525-9.1", 17, 34).given(0.01, 5)
    assert (slow.allowable_pressure_mpa, slow.least_safety) == (46, 7.1)  # those of 12.7 mm at 50 rpm
    heavy = sized("3PR-25.4-171", 17, 34, service=("heavy", 24)).given(1, 50)
    assert heavy.service_factor == approx(1.8 * 1.5 * 1.45) and heavy.rows_factor == 2.5
    assert sized("16b-1", 17, 34).given(1, 50).bearing_area_one_row_mm2 == 211


@pytest.mark.parametrize(
    ("sizes", "load", "expected"),
    [
        (("PR-25.4-60", 11, 33), (0.5, 30), {"chain_fewest_teeth"}),
        (("PR-25.4-60", 25, 125), (1, 30), {"chain_most_teeth"}),
        (("PR-25.4-60", 25, 50, 125), (1, 30), {"chain_even_links"}),
        (("PR-12.7-18.2", 25, 25, 44), (0.1, 30), {"chain_least_distance"}),  # a 120.7 < 106.9 + 30
        (("PR-25.4-60", 25, 25, 186), (1, 30), {"chain_most_distance"}),  # 80.5 pitches
        (("PR-25.4-60", 25, 50), (1, 405), {"chain_speed"}),
        (("PR-25.4-60", 25, 25, 60), (1, 750), {"chain_impacts"}),  # 20.8 > 20
        (("PR-25.4-60", 25, 50), (8, 75), {"chain_wear"}),  # 45.7 > 28.1
        (("PR-25.4-60", 25, 50), (12, 75), {"chain_wear", "chain_strength"}),  # 7.2 < 7.9
    ],
)
def test_each_limit_fails_by_name(sizes, load, expected):
    assert failed(sized(*sizes).given(*load)) == expected


def test_the_load_gets_sound_chains_over_the_range():
    found = drives(ratio=[1.5, 3]).lightest(4.2, 25)
    assert passing(chain.checks(found)).all() and ((found.ratio >= 1.5) & (found.ratio <= 3)).all()
    assert found.ratio == approx([1.5, 1.89, 2.38, 3], rel=0.03)
    assert (found.z1 % 2 == 1).all() and found.centre_distance_mm / found.pitch_mm == approx(40, abs=0.6)


def test_no_chain_of_the_same_ratio_is_lighter():
    best, names = drives(ratio=2).lightest(4.2, 25), load_catalog()["chains_gost13568"]["designation"]
    others = [sized(str(name), z, 2 * z).given(4.2, 25) for name in names for z in range(13, 32, 2)]
    assert best.mass_kg == approx(min(each.mass_kg for each in others if not failed(each)))
    assert drives(ratio=2).given(4.2, 25).mass_kg == best.mass_kg


def test_sizes_that_are_left_out_follow_by_rule():
    assert drives(z1=25, ratio=2.5).given(1, 30).z2 in (62, 63)
    assert drives(z2=60, ratio=[2, 4]).given(1, 30, ratio=3).z1 == 20
    assert drives(pitch_mm=15.9, ratio=2).given(1, 30).pitch_mm == 15.875


def test_the_most_torque_that_is_named_is_possible():
    most_kw = drives().obstacle(45, 5).values["most"] * 5 * math.pi / 30000
    assert [len(drives().lightest(share * most_kw, 5).ratio) for share in (0.999, 1.001)] == [1, 0]
    assert "speed of the small sprocket" in drives().obstacle(4, 1500).text()


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"designation": "ПР-25,4-56,7"}, "designation", "nearest name is ПР-25,4-60"),
        ({"designation": "16B-1", "pitch_mm": 19.05}, "pitch_mm", "Possible: 25.4"),
        ({"z1": 25, "z2": 50, "ratio": 3}, "ratio", "ratio of 2.000"),
        ({"z1": 25, "z2": 50, "links": 50}, "links", "would touch"),
        ({"z1": 25, "z2": 50, "centre_distance_mm": 100}, "centre_distance_mm", "would touch"),
        ({"z1": 200}, "z1", "no standard"),
    ],
)
def test_sizes_that_cannot_go_together(keys, key, words):
    with pytest.raises(InputError, match=words) as caught:
        drives(**keys).given(1, 30)
    assert caught.value.key == key


def test_a_users_table_that_lacks_a_factor_is_named(tmp_path):
    lines = (builtin_directory() / "chain_service_factors.csv").read_text(encoding="utf-8").splitlines()
    (tmp_path / "chain_service_factors.csv").write_text("\n".join(x for x in lines if "k_lube" not in x))
    with pytest.raises(InputError, match=r"chain_service_factors.csv.*factor = k_lube"):
        chain.Chains(load_catalog(tmp_path), Transmission(kind="chain")).lightest(1, 30)


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ((240, 100, [40]), ("МУВП-250", False)),
        ((240, 100, [40], "moderate", 8), ("МУВП-500", False)),  # 300 N·m
        ((270, 100, [40, math.nan], "uniform", 2), ("МУВП-250", False)),  # 243 N·m
        ((260, 100, [45], "heavy", 16), ("МУВП-710", False)),  # 520 N·m
        ((20, 1430, [28, 25]), ("МУВП-125", False)),  # for its bore
        ((20, 5000, [28, 25]), ("GF10", False)),  # for its speed
        ((20, 1430, [28, 18]), ("GF10", False)),  # no МУВП lists both bores
        ((2, 1430, [19, 10]), ("МУВП-31,5", True)),
        ((9000, 10, [100]), ("GF30", False)),
        ((50000, 10, [160]), None),
    ],
)
def test_the_smallest_coupling_by_hand(duty, expected):
    found = coupling.coupling(load_catalog(), *duty)
    assert (found and (found.designation, found.small_bore)) == expected
