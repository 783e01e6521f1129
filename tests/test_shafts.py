"""Sizing one shaft, against hand calculations from the tables and against a plain loop over the bearings."""

import numpy as np
import pytest
from shaft_samples import KINDS, STEEL, sample

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.catalogs.materials import find_steel
from drivesel.inputs.requirements.model import Service
from drivesel.members.bearing_tables import PartsDuty, all_bearings, find_bearing
from drivesel.members.checks import all_passed
from drivesel.trains.shafts import (
    Gear,
    Shaft,
    ShaftSteel,
    first_sizes,
    gear_checks,
    shaft_checks,
    size_shaft,
    usual_overhung_load_n,
)
from drivesel.trains.shafts.choice import weight_kg
from drivesel.trains.shafts.description import BEARING_KINDS
from drivesel.trains.shafts.parts import shaft_bearings
from drivesel.trains.shafts.sizing import worked

CATALOG = load_catalog()
DUTY = PartsDuty(CATALOG)
WHEEL = Gear(
    part="wheel",
    fixing="keyed",
    place_mm=45.0,
    width_mm=70.0,
    radius_mm=100.0,
    tangential_n=4000.0,
    radial_n=1500.0,
    axial_n=800.0,
)
OUTPUT = Shaft(
    arrangement="walls",
    gears=(WHEEL,),
    speed_rpm=100.0,
    torque_nm=400.0,
    peak_factor=2.0,
    life_h=12500.0,
    inner_mm=90.0,
    has_end=True,
    overhung_load_n=2500.0,
)


def by_hand(value):
    return pytest.approx(value, rel=2e-3)


def on(name, shaft=OUTPUT, **more):
    return shaft.replace(stated_bearing=find_bearing(name, CATALOG).row, **more)


def failed(shaft, duty=DUTY):
    sized = size_shaft(shaft, duty)
    checks = gear_checks(shaft, sized) + shaft_checks(shaft, sized, duty)
    return {c.name: (np.ravel(c.value)[0], np.ravel(c.limit)[0]) for c in checks if not np.all(c.passed())}


def safeties(shaft, duty=DUTY):
    sections = worked(shaft, size_shaft(shaft, duty), duty)[2].sections
    return {each.part: 1 / np.ravel(each.fatigue_usage)[0] for each in sections}


def test_an_output_shaft_on_ball_bearings():
    """6210: 50 × 90 × 20, C 35 kN, C0 23.2 kN, f0 14.4. End 38 × 80, as ∛(400 / 0.008) = 36.8.

    L = 110; c = 10 + 10 + 10 + 40 = 70. RB = √((750 + 800·100/110)² + 2000²) = 2486.4, and with
    2500·180/110 it is 6577.3. X Fr + Y Fa is less, so P = 1.3·6577.3.
    """
    sized = size_shaft(on("6210"), DUTY)
    assert (sized.end_mm, sized.span_mm, sized.overhang_mm, sized.bearing.seat_mm) == (38, 110, 70, 56)
    assert sized.bearing_load_n == by_hand(8550.5)
    assert sized.bearing_life_h == by_hand((35000 / 8550.5) ** 3 * 1e6 / 6000)
    assert sized.static_safety == by_hand(23200 / (2 * 6577.3))
    assert (sized.boss_length_mm, sized.bearing.boss_diameter_mm, sized.length_mm) == (30, 122.5, 230)
    assert sized.shaft_mass_kg == by_hand(7.85e-6 * np.pi / 4 * (50**2 * 60 + 56**2 * 90 + 38**2 * 80))
    assert sized.bearings_mass_kg == 2 * 0.459
    assert failed(on("6210")) == {"bearing_life": by_hand((11431, 12500))}


def test_its_sections_and_keys():
    """Steel 45 up to 90 mm: σB 780, σT 440, σ−1 335, τ−1 194. Keyway kσ 1.79, kτ 1.68; fillet 1.99, 1.62.

    Seat 56, key 16 × 10, t1 6: W 15098, Wp 32339; εσ 0.802, ετ 0.685; M = 55 (2486.4 + 1590.9) = 224252.
    Journal 50: κ 3.92, W 12272; M = 175000. End 38, key 10 × 8, t1 5: Wp 10058; εσ 0.856, ετ 0.738.
    """

    def safety(sigma, k_sigma, tau, k_tau):
        return 1 / np.hypot(sigma * k_sigma / 0.92 / 335, tau / 2 * (k_tau / 0.92 + 0.1) / 194)

    expected = {
        "wheel": safety(224252 / 15098, 1.79 / 0.802, 4e5 / 32339, 1.68 / 0.685),
        "journal_b": safety(175000 / 12272, 3.92, 4e5 / 24544, 0.6 * 3.92 + 0.4),
        "shaft_end": safety(0, 0, 4e5 / 10058, 1.68 / 0.738),
        "end_shoulder": safety(1e5 / 5387, 1.99 / 0.856, 4e5 / 10774, 1.62 / 0.738),
    }
    assert safeties(on("6210")) == by_hand(expected)
    sized = size_shaft(on("6210"), DUTY)
    assert sized.fatigue_safety == by_hand(min(expected.values()))
    assert sized.peak_safety == by_hand(440 / (2 * np.sqrt(3) * 4e5 / 10058))
    assert [(key.length_mm, key.second) for key in sized.keys] == [(63, False), (70, False)]
    assert [key.stress_mpa for key in sized.keys] == [
        by_hand(8e5 / (56 * 4 * 47)),
        by_hand(8e5 / (38 * 3 * 60)),
    ]


def test_shocks_and_reversing():
    """KA 1.6 stands for Kb. The end's key has 1.6·117 MPa, so there are two: Wp = 10774 − 2·716."""
    duty, shaft = PartsDuty(CATALOG, 1.6, reversing=True), on("6210", stated_end_mm=38.0)
    assert size_shaft(shaft, duty).bearing_load_n == by_hand(1.6 * 6577.3)
    assert safeties(shaft, duty)["shaft_end"] == by_hand(194 / (1.6 * 4e5 / 9341 * 1.68 / 0.738 / 0.92))
    misses = failed(shaft.replace(peak_factor=4.0), duty)
    assert misses["end_key"] == by_hand((1.6 * 116.96 / 1.5, 112.5))
    assert (misses["shaft_fatigue"][1], misses["shaft_peak"][1], misses["bearing_static"][1]) == (2, 1.5, 1.5)


def test_tapered_bearings_face_to_face():
    """30210: w 21.75, a 19.6, Y 1.4, Y0 0.79; L = 94.3. Without the end's load and with Fa = 3000 towards B,
    RB = √((750 + 3181.3)² + 2000²) = 4410.8 and RA = 3148.2; FaB = 3000 + 0.5·3148.2/1.4 = 4124.4.
    """
    sized = size_shaft(on("30210", gears=(WHEEL.replace(axial_n=3000.0),), has_end=False), DUTY)
    load_n = 1.3 * (0.4 * 4410.8 + 1.4 * 4124.4)
    assert (sized.span_mm, sized.bearing_load_n) == (by_hand(94.3), by_hand(load_n))
    assert sized.bearing_life_h == by_hand((76000 / load_n) ** (10 / 3) * 1e6 / 6000)
    assert sized.static_safety == by_hand(91500 / (2 * (0.5 * 4410.8 + 0.79 * 4124.4)))
    assert sized.bearing.least_static_safety == 1.5


def test_a_worm_on_angular_bearings():
    """7206B: w 16, a 27.3; L = 222.6 − 22.6. RB = √((1000 + 5000·20/200)² + 500²) = 1581.1; RA = 707.1.

    Root 30 in 40Х: σ−1 387, τ−1 224.5; kσ 2.5, kτ 1.9, ε 0.77; W 2650.7; M = 158114.
    """
    forces = {"tangential_n": -1000.0, "radial_n": 2000.0, "axial_n": 5000.0}
    worm = Gear(
        part="worm", fixing="worm", place_mm=111.3, width_mm=80.0, radius_mm=20.0, root_mm=30.0, **forces
    )
    shaft = on("7206B", arrangement="worm", gears=(worm,), inner_mm=222.6, torque_nm=20.0, has_end=False)
    shaft = shaft.replace(steel=STEEL)
    sized = size_shaft(shaft, DUTY)
    assert sized.bearing_load_n == by_hand(1.3 * (0.35 * 1581.1 + 0.57 * (5000 + 1.14 * 707.1)))
    usage = np.hypot(59.65 * 2.5 / 0.77 / 0.92 / 387, 3.773 / 2 * (1.9 / 0.77 / 0.92 + 0.1) / 224.5)
    assert sized.peak_safety == by_hand(750 / (2 * np.sqrt((59.65 + 7.074) ** 2 + 3 * 3.773**2)))
    root = worked(shaft, sized, DUTY)[2].sections[0].section
    assert root.per_torque == by_hand(1000 / 5301.4 / 2 * (1.9 / 0.77 / 0.92 + 0.1) / 224.46)
    assert failed(shaft)["pinion_shaft"] == by_hand((30, 30 * np.cbrt(2 * usage)))


def test_shafts_in_one_boss():
    """30206 back to back: a 13.9, w 17.25. The pinion is 46.65 + 3.35 from A, so L = 100 and not 2.5·30."""
    pinion = Gear(
        part="pinion",
        fixing="cut",
        place_mm=46.65,
        width_mm=40.0,
        overhung=True,
        tangential_n=1e3,
        root_mm=40.0,
    )
    shaft = on("30206", arrangement="overhung", gears=(pinion,), torque_nm=20.0, has_end=False)
    sized = size_shaft(shaft, DUTY)
    work, _, strength = worked(shaft, sized, DUTY)
    assert (sized.span_mm, sized.boss_length_mm) == (by_hand(100), by_hand(116.7))
    assert (work.supports.radial_a_n[0], strength.sections[1].moment_nmm) == (by_hand(1500), by_hand(50000))
    assert size_shaft(shaft.replace(gears=(pinion.replace(place_mm=25.0),)), DUTY).span_mm == 75
    carrier = size_shaft(on("6210", arrangement="coaxial", gears=()), DUTY)
    assert (carrier.span_mm, carrier.bearing_load_n) == (100, by_hand(1.3 * 2500 * 1.7))


def test_factors_of_the_duty():
    assert PartsDuty.of(Service(load_regime=4), CATALOG).regime_factors == by_hand((0.5, 0.5))
    stepped = PartsDuty.of(Service(load_steps=[(1, 1), (0.5, 3)]), CATALOG)
    assert stepped.regime_factors == by_hand((0.7005, 0.7135))
    assert size_shaft(on("6210"), stepped).bearing_load_n == by_hand(0.7005 * 8550.5)
    assert [usual_overhung_load_n(400, kind, CATALOG) for kind in ("any", "planetary", "worm")] == [
        1e3,
        2500,
        5e3,
    ]
    assert ShaftSteel.of(find_steel("45", CATALOG))[1:] == (by_hand(782.8), 540, False)
    assert ShaftSteel.of(find_steel("40Х", CATALOG)).alloy


def test_first_sizes():
    """End 38, bore 40, seat 40 + 3·1 → 45. At 439 N·m a 14 × 9 key needs 40 + 14 mm, so 56, and 5 more."""
    assert first_sizes(400.0, DUTY).columns() == {
        "end_mm": 38,
        "bore_mm": 40,
        "outer_mm": 68,
        "seat_mm": 45,
        "hub_mm": 61,
    }
    for duty in (DUTY, PartsDuty(CATALOG, 1.5, reversing=True)):
        sizes = first_sizes(np.geomspace(0.01, 1e7, 3000), duty)
        assert all((np.diff(column) >= 0).all() for column in sizes.columns().values())


def test_the_order_of_weight():
    """Two bores of a 50 mm shaft weigh 1.541 kg; 6210 weighs 0.459, and 32010 twice 0.38."""
    rows = [find_bearing(name, CATALOG).row for name in ("6210", "32010")]
    assert weight_kg(shaft_bearings(DUTY))[rows] == by_hand([2.0, 2.301])


def test_stated_parts_that_do_not_serve_fail_by_name():
    assert failed(on("6306"))["bearing_bore"] == (30, 38)
    assert failed(on("NU210"))["bearing_thrust"] == (800, 0)
    assert failed(on("6310", speed_rpm=7000.0))["bearing_speed"] == (7000, 0.8 * 7500)
    assert failed(on("6010", speed_rpm=1.0, overhung_load_n=4000.0))["bearing_load"][1] == 10900
    assert failed(on("6310", gears=(WHEEL.replace(largest_bore_mm=50.0),))) == {"wheel_rim": (56, 50)}


def test_the_nearest_miss_is_the_strongest_that_fits_or_the_smallest():
    assert failed(OUTPUT.replace(largest_outer_mm=60.0))["bearing_room"] == (68, 60)
    fast = OUTPUT.replace(largest_outer_mm=70.0, speed_rpm=3000.0)
    assert size_shaft(fast, DUTY).bearing.iso == "32008" and "bearing_life" in failed(fast)


def test_a_shaft_beyond_the_tables_has_no_bearing_checks():
    carrier = OUTPUT.replace(arrangement="coaxial", gears=(), speed_rpm=5.0, torque_nm=4e5)
    sized = size_shaft(carrier, DUTY)
    assert sized.end_length_mm == 1.6 * sized.end_mm
    assert sized.end_mm >= 368 and not sized.bearing.listed and np.isnan(sized.bearing_life_h)
    assert [check.name for check in shaft_checks(carrier, sized, DUTY)] == ["shaft_fatigue", "shaft_peak"]
    mixed = carrier.replace(torque_nm=np.array([400, 4e5]))
    assert all_passed(shaft_checks(mixed, size_shaft(mixed, DUTY), DUTY), 2).all()


@pytest.mark.parametrize("kind", KINDS)
def test_the_choice_is_that_of_a_plain_loop(kind):
    """Every bearing in turn, the lightest first. One that passes on too weak a shaft rules out its bore."""
    count, table = 300, shaft_bearings(DUTY)
    shaft = sample(kind, count, DUTY)
    sized = size_shaft(shaft, DUTY)
    order = np.argsort(weight_kg(table), kind="stable")
    order = order[np.isin(table.kind[order], BEARING_KINDS[shaft.arrangement]) & table.listed[order]]
    lasts, holds = np.zeros((2, len(order), count), dtype=bool)
    for number, row in enumerate(order):
        tried = size_shaft(stated := shaft.replace(stated_bearing=row), DUTY)
        checks = shaft_checks(stated, tried, DUTY)
        lasts[number] = all_passed([check for check in checks if check.name.startswith("bearing")], count)
        holds[number] = all_passed(checks, count)
    passed = all_passed(shaft_checks(shaft, sized, DUTY), count)
    least_mm = 1.05 * (sized.end_mm if shaft.has_end else first_sizes(shaft.torque_nm, DUTY).end_mm)
    expected, bores_mm = np.full(count, -1), table.bore_mm[order]
    for row in range(count):
        for number in np.flatnonzero(lasts[:, row]):
            if bores_mm[number] >= least_mm[row] - 1e-9 and expected[row] < 0:
                expected[row] = order[number] if holds[number, row] else -1
                least_mm[row] = bores_mm[number] + 1
    passed &= sized.bearing.listed
    assert passed.mean() > 0.5
    assert sized.bearing_row[passed].tolist() == expected[passed].tolist()
    # Only a root circle can fail on the chosen bearings and yet hold on others, by a slightly shorter span.
    roots = [check for check in gear_checks(shaft, sized) if check.name == "pinion_shaft"]
    assert (expected[~passed & all_passed(roots, count)] == -1).all()


@pytest.mark.parametrize("kind", KINDS)
def test_a_row_does_not_depend_on_its_batch(kind):
    shaft = sample(kind, 200, DUTY, seed=1, torques_nm=(1, 3e5))
    sized = size_shaft(shaft, DUTY)
    for rows in (np.arange(0), np.arange(0, 200, 7), *np.arange(12)[:, None]):
        alone = size_shaft(shaft.take(rows), DUTY)
        for name in ("bearing_row", "end_mm", "bearing_life_h", "fatigue_safety", "shaft_mass_kg"):
            np.testing.assert_array_equal(getattr(alone, name), getattr(sized.rows(rows), name))


@pytest.mark.parametrize(
    ("name", "iso", "note"),
    [
        ("6210", "6210", ""),
        (" nu 208", "NU208", ""),
        ("210", "6210", "read as a GOST name"),
        ("7210a", "30210", "ISO 30210"),
        ("32208", "32208", "In GOST it means NU208"),
        ("ISO 32208", "32208", ""),
        ("ГОСТ 32208", "NU208", "ISO NU208"),
    ],
)
def test_bearing_names(name, iso, note):
    row, notes = find_bearing(name, CATALOG)
    assert all_bearings(DUTY).iso[row] == iso
    assert [note in each.text() for each in notes] == [True] * bool(note)


@pytest.mark.parametrize(
    ("name", "pattern"), [("6210-2RS", "are 6210, "), ("", "not in"), ("K8x11x10", "cage")]
)
def test_unknown_bearings(name, pattern):
    with pytest.raises(InputError, match=pattern):
        find_bearing(name, CATALOG)
