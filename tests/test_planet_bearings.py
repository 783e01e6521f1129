"""The planets' bearings, by hand and against a plain loop."""

import numpy as np
import pytest

from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.members.bearing_tables import PartsDuty
from drivesel.members.checks import all_passed
from drivesel.members.planet_bearings import Planet, bearing_sets, planet_checks, rated, size_planet_bearing

DUTY = PartsDuty(load_catalog())
PLANET = Planet(
    tangential_n=2000.0,
    mass_kg=2.0,
    orbit_mm=100.0,
    carrier_rpm=300.0,
    speed_rpm=750.0,
    root_mm=100.0,
    module_mm=2.0,
    width_mm=30.0,
    peak_factor=2.0,
    life_h=12500.0,
    hard_bore=False,
)


def test_a_planets_bearing_by_hand():
    """Fc = 197.4 and Fp = 4004.9 N. On two NU205 (C 29.3, C0 27.7 kN), P = 1.2·1.3·2002.4 = 3123.8 N.

    L10 = (29300 / 3123.8)^(10/3) = 1740.3 million turns, or 38,673 h at 750 rpm.
    """
    sets = bearing_sets(DUTY, hard_bore=False)
    checks = planet_checks(PLANET, rated(PLANET, sets.take((sets.iso == "NU205") & (sets.count == 2))))
    figures = [np.ravel(each)[0] for check in checks for each in (check.value, check.limit)]
    pin_mpa = 32 * (4004.9 * 34 / 8) / (np.pi * 25**3)
    expected = [52, 91, 30, 34, 38673, 12500, 3123.8, 14650, 6.917, 1.5, 750, 11200, pin_mpa, 120]
    assert figures == pytest.approx(expected, rel=1e-3)


def test_only_a_hard_planet_takes_needles_and_a_small_one_misses_by_its_room():
    assert size_planet_bearing(PLANET.replace(hard_bore=True), DUTY).bearing.kind == "needle"
    assert size_planet_bearing(PLANET, DUTY).bearing.kind != "needle"
    small = PLANET.replace(root_mm=29.0)
    room = planet_checks(small, size_planet_bearing(small, DUTY))[0]
    assert (room.name, room.value, room.limit) == ("planet_bearing", 26, 20)


@pytest.mark.parametrize("hard", [False, True])
def test_the_choice_is_that_of_a_plain_loop(hard):
    count, random = 2000, np.random.default_rng(0)
    root_mm = np.exp(random.uniform(np.log(15), np.log(600), count))
    planet = PLANET.replace(
        hard_bore=hard,
        root_mm=root_mm,
        module_mm=root_mm / 30,
        width_mm=root_mm * random.uniform(0.1, 1, count),
        tangential_n=root_mm**2 * random.uniform(0.02, 1, count),
        speed_rpm=np.exp(random.uniform(0, np.log(6000), count)),
    )
    sets, expected = bearing_sets(DUTY, hard), np.full(count, np.nan)
    for row in reversed(range(len(sets.iso))):
        tried = rated(planet, sets.rows(np.array([row])))
        expected[all_passed(planet_checks(planet, tried), count)] = tried.mass_kg[0]
    chosen = size_planet_bearing(planet, DUTY)
    passed = all_passed(planet_checks(planet, chosen), count)
    assert 0.3 < passed.mean() < 0.99
    np.testing.assert_array_equal(np.where(passed, chosen.mass_kg, np.nan), expected)
