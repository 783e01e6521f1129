"""The commands as a user runs them: output, exit status and messages."""

import codecs
import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

CONFIGS = Path(__file__).parents[1] / "configs"
WORM = "output: {power_kw: 1.1, speed_rpm: 50}\nschemes: worm\n"


@pytest.fixture
def worm(tmp_path):
    (tmp_path / "worm.yaml").write_text(WORM)
    return "worm.yaml"


def test_init_then_select(cli):
    cli("init")
    assert len(json.loads(cli("select", "drive.yaml", "--format", "json").stdout)) == 10
    assert "drive.yaml" in cli("init", status=2).stderr


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("columns", [80, 160])
def test_the_table_fits_and_cuts_nothing(cli, columns, lang):
    narrow = ("--set", "motors.poles=4", "--set", "output.speed_tolerance_pct=1")
    table = cli("select", CONFIGS / "hoist.yaml", *narrow, "--lang", lang, columns=columns).stdout
    assert max(map(len, table.splitlines())) <= columns
    assert "…" not in table
    assert ("4,2 кВт" if lang == "ru" else "4.2 kW") in table.splitlines()[0]
    assert table.count("АИР") >= 11


def test_csv_and_json_hold_the_same_rows(cli, worm):
    cli("select", worm, "-o", "a.csv", "-o", "a.json", "--top", 3)
    assert Path("a.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"rank,id,scheme,maturity,rating,pareto")
    rows = list(csv.DictReader(io.StringIO(Path("a.csv").read_text(encoding="utf-8-sig"))))
    records = json.loads(Path("a.json").read_text(encoding="utf-8"))
    assert [row["motor"] for row in rows] == [record["motor"] for record in records]
    assert [float(row["volume_l"]) for row in rows] == [record["volume_l"] for record in records]
    assert len(rows) == 3


def test_the_russian_dialect_changes_only_the_separators(cli, worm):
    plain = csv.reader(io.StringIO(cli("select", worm, "--format", "csv").stdout))
    russian = cli("select", worm, "--format", "csv", "--csv-dialect", "excel-ru").stdout
    assert "." not in russian
    assert [
        [cell.replace(",", ".") for cell in row] for row in csv.reader(io.StringIO(russian), delimiter=";")
    ] == list(plain)


def test_all_and_pareto(cli, worm):
    everything = json.loads(cli("select", worm, "--all", "--format", "json").stdout)
    front = json.loads(cli("select", worm, "--pareto", "--format", "json").stdout)
    assert f"{len(everything)} feasible" in " ".join(cli("select", worm).stdout.split())
    assert [row["id"] for row in front] == [row["id"] for row in everything if row["pareto"]]


@pytest.mark.parametrize("name", ["=1+1", "<b>x</b>", "[red]x"])
def test_a_motor_name_stays_text(cli, worm, name):
    Path("motors.csv").write_text(f"designation,power_kw,speed_rpm\n{name},1.5,1420\n")
    shown = cli("select", worm, "--set", "motors.catalog=motors.csv", "-o", "a.csv").stdout
    assert name in shown
    row = next(csv.DictReader(io.StringIO(Path("a.csv").read_text(encoding="utf-8-sig"))))
    assert row["motor"] == ("'=1+1" if name == "=1+1" else name)


@pytest.mark.parametrize(
    ("overrides", "advice"),
    [
        (["schemes=worm-cylindrical", "output.speed_rpm=700"], "is below"),
        (["output.speed_rpm=1"], "is above"),
        (["limits.oil_temperature_c=21"], "the coolest variant runs at"),
        (["limits.max_mass_kg=5"], "the lightest variant weighs"),
        (["output.power_kw=2000"], "no motor covers"),
        (["schemes=planetary-planetary", "limits.self_locking=static"], "no self-locking stage"),
    ],
)
def test_no_drive_says_what_to_change_and_keeps_the_old_file(cli, worm, overrides, advice):
    Path("a.csv").write_text("earlier")
    sets = [part for each in overrides for part in ("--set", each)]
    assert advice in " ".join(cli("select", worm, "-o", "a.csv", *sets, status=1).stderr.split())
    assert Path("a.csv").read_text() == "earlier"


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["select", "none.yaml"], "none.yaml"),
        (["select", "worm.yaml", "--set", "output.power_kv=1"], "power_kw"),
        (["select", "worm.yaml", "--set", "output.power_kw=.nan"], "output.power_kw"),
        (["select", "worm.yaml", "--set", "schemes=wrom"], "worm"),
        (["select", "worm.yaml", "--set", "materials.gears.pinion=cheese"], "materials.gears.pinion"),
        (["select", "worm.yaml", "-o", "a.docx"], ".csv"),
        (["select", "worm.yaml", "-o", "none/a.csv"], "none"),
        (["select", "worm.yaml", "-o", "worm.yaml"], "worm.yaml"),
        (["select", "worm.yaml", "--catalog", "none"], "none"),
        (["check", "worm.yaml"], "design"),
        (["check", CONFIGS / "worm-design.yaml", "--set", "design.stages[1].z2=90"], "centre_distance_mm"),
    ],
)
def test_bad_input_gets_one_line(cli, worm, arguments, named):
    result = cli(*arguments, status=2)
    assert result.stdout == ""
    assert len(result.stderr.splitlines()) == 1
    assert named in result.stderr
    assert os.listdir() == [worm]
    assert Path(worm).read_text() == WORM


@pytest.mark.parametrize(
    ("table", "rows"),
    [
        ("worm_centre_distances_gost2144", "aw_mm,row\n4000,1\n"),
        ("gear_centre_distances_gost2185", "aw_mm,row\n10,1\n"),
        ("gear_modules_gost9563", "module_mm,row\n0.5,1\n"),
        ("gear_ratios_gost2185", "ratio,row\n20,1\n"),
    ],
)
def test_a_series_that_leaves_a_stage_nothing_is_no_crash(cli, worm, table, rows):
    Path("own").mkdir()
    Path(f"own/{table}.csv").write_text(rows)
    sets = ["--set", "schemes=[worm-cylindrical, cylindrical-worm]", "--catalog", "own"]
    assert "give no such stage" in " ".join(cli("select", worm, *sets, status=1).stderr.split())


def test_check_prints_one_record_pass_or_fail(cli):
    design = CONFIGS / "worm-design.yaml"
    assert json.loads(cli("check", design, "--format", "json").stdout)["passed"] is True
    failed = json.loads(
        cli("check", design, "--set", "output.torque_nm=900", "--format", "json", status=1).stdout
    )
    assert "s1_contact_stress" in failed["failed_checks"].split()
    assert failed["margin_s1_contact_stress_pct"] < 0
    assert "contact stress" in cli("check", design).stdout


def test_the_examples_fit_the_schema(cli):
    schema = json.loads(cli("schema").stdout)
    validator = jsonschema.validators.validator_for(schema)(schema)
    validator.check_schema(schema)
    for name in ("hoist", "belt-conveyor", "chain-conveyor", "published", "worm-design"):
        validator.validate(yaml.safe_load((CONFIGS / f"{name}.yaml").read_text(encoding="utf-8")))
    with pytest.raises(jsonschema.ValidationError):
        validator.validate({"output": {"power_kv": 1}})


@pytest.mark.parametrize("encoding", ["ascii", "cp866"])
def test_a_console_without_cyrillic_or_greek(tmp_path, worm, encoding):
    command = [sys.executable, "-m", "drivesel", "select", worm, "--lang", "ru"]
    done = subprocess.run(
        command, cwd=tmp_path, env=os.environ | {"PYTHONIOENCODING": encoding}, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    assert ("AIR" if encoding == "ascii" else "АИР") in done.stdout.decode(encoding)


def test_every_property_of_the_schema_is_described(cli):
    def properties(node):
        if isinstance(node, dict):
            yield from node.get("properties", {}).items()
        for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
            yield from properties(child)

    found = list(properties(json.loads(cli("schema").stdout)))
    assert len(found) > 134
    assert [name for name, key in found if not key.get("description")] == []
