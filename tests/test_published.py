"""The standard schemes against published figures; docs/validation.md names their sources."""

import pytest

from benchmarks.validation import commercial, drives, pairs
from benchmarks.validation.__main__ import PAGE


@pytest.mark.parametrize("example", [pairs.worm_values, pairs.iso_values, pairs.gost_values])
def test_worked_examples_within_half_a_percent(example):
    values = example()
    assert {v.name: v.computed for v in values} == pytest.approx(
        {v.name: v.printed for v in values}, rel=0.005
    )


def test_efficiency_of_commercial_worm_gearboxes():
    errors = commercial.compared()["error"]
    assert len(errors) == 44
    assert errors.abs().mean() <= 0.012


def test_every_published_drive_is_reached():
    distances = drives.nearest()["distance"]
    assert drives.section() in PAGE.read_text(encoding="utf-8")
    drives.variants.cache_clear()
    assert len(distances) == 11
    assert distances.max() <= 1
