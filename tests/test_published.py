"""The standard schemes against published figures; docs/validation.md names their sources."""

import re

import pandas as pd
import pytest

import drivesel
from benchmarks.validation import commercial, drives, pairs
from benchmarks.validation.__main__ import PAGE
from benchmarks.validation.tables import published
from drivesel.inputs.catalogs.catalog import builtin_directory

RATIO_TABLES = {"worm_ratios_gost2144": "worm_ratio", "gear_ratios_gost2185": "cylindrical_ratio"}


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


def variants_like(rows, folder):
    """The variants of the published case, searched at the poles and the two ratios that these rows share."""
    first = rows.iloc[0]
    for name, column in RATIO_TABLES.items():
        table = pd.read_csv(builtin_directory() / f"{name}.csv")
        table[table["ratio"] == first[column]].to_csv(folder / f"{name}.csv", index=False)
    overrides = {"motors.poles": 2 * int(3000 / first["motor_rpm"])}
    result = drivesel.select(drives.CASE, catalog=folder, overrides=overrides)
    return result.variants(columns=[*drives.CHOICES, *drives.FIGURES])


def test_every_published_drive_is_reached(tmp_path, monkeypatch):
    theirs = published("worm_cylindrical_drives")
    alike = theirs.groupby(list(RATIO_TABLES.values()))
    found = pd.concat([variants_like(rows, tmp_path) for _, rows in alike], ignore_index=True)
    monkeypatch.setattr(drives, "variants", lambda: found)
    ours = drives.nearest()
    assert len(ours) == 11
    assert ours["distance"].max() <= 1
    # The page comes from the whole search. Each drive that it shows is here too, to the last printed digit.
    shown = re.findall(r" [\d.]+ / ([\d.]+) \|" * 4 + " yes ", PAGE.read_text(encoding="utf-8"))
    assert len(shown) == 11
    for figures in shown:
        off = (found[drives.FIGURES] - list(map(float, figures))).abs()
        assert (off <= [0.005, 0.0005, 0.05, 0.05]).all(axis=1).any()
