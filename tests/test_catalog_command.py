"""``drivesel catalog``. Expected values are those in the tables."""

import codecs
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from drivesel.cli.catalog import app
from drivesel.inputs.catalogs.catalog import builtin_names, load_catalog


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(line, status=0):
        result = CliRunner().invoke(app, line.split(), catch_exceptions=False)
        assert result.exit_code == status, result.output
        return " ".join(result.output.split())

    return run


def test_importing_the_command_leaves_numpy_alone():
    code = "import sys, drivesel.cli.catalog; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_list_and_show(run, tmp_path):
    (tmp_path / "gear_modules_gost9563.csv").write_text("module_mm\n2.5\n3\n")
    listed = run("list --catalog .")
    assert "gear_modules_gost9563 2 gear_modules_gost9563.csv" in listed
    assert "motors_air 109 built in" in listed
    assert "АИР112M4 AIR112M4 5.5 4 1500 1440" in run("show air")
    assert run("show gear_modules_gost9563 --catalog . --lang ru").endswith("2,5 1 3 1")
    assert "Did you mean gear_steels" in run("show steels", 2)


@pytest.mark.parametrize("form", ["csv", "xlsx"])
def test_an_export_loads_back_as_the_same_catalog(run, tmp_path, form):
    run(f"export out --format {form}")
    assert sorted(path.stem for path in (tmp_path / "out").iterdir()) == list(builtin_names())
    assert load_catalog(tmp_path / "out") == load_catalog()


@pytest.mark.parametrize("line", ["air out", "out motors_air", "air -o out", "air out/motors_air.csv"])
def test_export_of_one_table(run, tmp_path, line):
    run(f"export {line}")
    (path,) = (tmp_path / "out").iterdir()
    assert path.name == "motors_air.csv" and path.read_bytes().startswith(codecs.BOM_UTF8 + b"designation")


def test_export_overwrites_only_when_forced(run, tmp_path):
    mine = tmp_path / "prices.csv"
    mine.write_text("mine")
    assert "already exists" in run("export .", 2)
    assert "which folder" in run("export prices", 2)
    assert "cannot be written" in run("export prices.csv/below", 2)
    assert list(tmp_path.iterdir()) == [mine] and mine.read_text() == "mine"
    run("export prices . --force")
    assert "shaft_steel" in mine.read_text(encoding="utf-8")


def test_validate_shows_the_columns_and_the_assumptions(run, tmp_path):
    text = "Прайс\nМарка;Склад;Мощность, Вт;Обороты\n[b]А;1;750;1500\nБ;2;5 500;1440\n"
    (tmp_path / "supplier.csv").write_text(text, encoding="cp1251")
    shown = run("validate supplier.csv")
    assert "header in row 2" in shown and "designation [b]А, Б" in shown
    assert "B Склад not used" in shown and "C Мощность, Вт power_kw (× 0.001) 0.75 to 5.5" in shown
    assert "synchronous" in shown and "poles is derived" in shown and "mass is estimated" in shown
    assert "Ошибок нет" in run("validate supplier.csv --lang ru")


def test_validate_other_tables(run, tmp_path):
    assert "All tables are valid" in run("validate")
    (tmp_path / "mine.csv").write_text("Модуль\n2\nдва\n", encoding="utf-8")
    assert "mine.csv, row 3, column A" in run("validate mine.csv --as gear_modules_gost9563", 2)
    run("export prices own")
    assert "read as prices" in run("validate own")


def test_a_table_of_gearboxes_is_recognised_and_shown(run, tmp_path):
    shutil.copytree(Path(__file__).parent / "data" / "gearboxes", tmp_path, dirs_exist_ok=True)
    shown = run("validate long.csv")
    assert "a table of gearboxes" in shown and "rated_torque_nm 110 to 440" in shown
    assert "(a title) input_rpm 1400" in shown and "not made: thermal power" in shown
    assert "run across the top" in run("validate sizes_across.xlsx")
    assert "список мотор-редукторов" in run("validate gearmotors.csv --lang ru")
    assert "РЧ РЧ-100 40 1400 35 440 27" in run("show sizes_across.xlsx")
    assert "NMRV NMRV030 worm 1 5 2800 12" in run("show nmrv")
