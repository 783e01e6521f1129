"""The industrial method against makers' catalogs. The validation page shows the same figures."""

import pytest

from benchmarks.validation import catalog_sizes, commercial


def test_our_lightest_design_is_about_as_large_as_each_catalog_gearbox():
    table = catalog_sizes.sizes()
    assert len(table) == 18
    assert table["designation"][~table["share"].between(0.8, 1.3)].tolist() == []


def test_worm_gearboxes_carry_about_their_rated_torque():
    assert 0.85 <= commercial.compared()["share"].median() <= 1.15


@pytest.mark.parametrize(
    ("scheme", "least", "most"),
    [("cylindrical-cylindrical", 0.955, 0.978), ("planetary-planetary", 0.935, 0.965)],
)
def test_two_stages_lose_what_makers_state(scheme, least, most):
    assert all(least <= value <= most for value in catalog_sizes.efficiencies(scheme))
