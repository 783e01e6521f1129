"""What users stored with a release still opens, and keeps its ids and columns. Never edit these files."""

import shutil
from pathlib import Path

import pytest

import drivesel

STORED = Path(__file__).parent / "data" / "release_0_1"


@pytest.mark.parametrize("path", sorted(STORED.glob("*-*.yaml")), ids=lambda path: path.stem)
def test_a_design_keeps_the_id_that_names_its_file(path):
    assert drivesel.check(path).record["id"] == path.stem


def test_requirements_with_every_section_and_a_catalog_of_ones_own():
    table = drivesel.select(STORED / "requirements.yaml", catalog=STORED / "catalog").variants()
    assert set(table["motor"]) == {"M-2.2", "M-3"}
    assert set(table["s2_module_mm"]) <= {1.5, 2, 2.5}


def test_no_column_is_lost():
    result = drivesel.select({"output": {"power_kw": 0.1, "speed_rpm": 10_000}, "schemes": "all"})
    assert set((STORED / "columns.txt").read_text().split()) <= set(result.shortlist().columns)


@pytest.mark.parametrize(
    "line", (STORED / "column_order.txt").read_text().splitlines(), ids=lambda line: line.split()[0]
)
def test_columns_keep_their_order_among_themselves(line):
    schemes, *released = line.split()
    result = drivesel.select({"output": {"power_kw": 0.1, "speed_rpm": 10_000}, "schemes": schemes})
    assert [name for name in result.shortlist().columns if name in released] == released


def test_the_starter_file_runs_and_says_what_its_keys_replace():
    result = drivesel.select(STORED / "starter.yaml", overrides={"schemes": "cylindrical-cylindrical"})
    assert result.shortlist(1)["efficiency"][0] == pytest.approx(0.97**2 * 0.99**3)
    notes = " ".join(map(str, result.notes))
    for key in ("losses.cylindrical_mesh", "losses.bearing_pair", "cooling.heat_transfer_w_m2k"):
        assert key in notes


def test_a_folder_of_all_exported_tables_gives_the_built_in_result(tmp_path):
    """What it lacks, such as bearings and the prices of pieces, comes from the built-in tables."""
    shutil.unpack_archive(STORED / "exported_tables.zip", tmp_path)
    duty = {
        "output": {"power_kw": 1.5, "speed_rpm": 40},
        "schemes": ["worm", "cylindrical-worm"],
        "priorities": "cost",
    }
    own, built_in = drivesel.select(duty, catalog=tmp_path), drivesel.select(duty)
    assert list(own.shortlist_records()) == list(built_in.shortlist_records()) != []
    assert "piece_ground" in " ".join(map(str, own.notes))
