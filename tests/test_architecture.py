"""Imports point one way, and come no sooner than they are needed."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "drivesel"
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
LAYERS = re.findall(r"^\| `drivesel/(\w+)", PAGE, re.MULTILINE)


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, path
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_page_lists_every_package():
    assert sorted(LAYERS) == sorted(
        p.stem for p in PACKAGE.iterdir() if p.stem[0] != "_" and p.name != "py.typed"
    )


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_down_the_page(layer):
    for path in [*PACKAGE.glob(f"{layer}/**/*.py"), *PACKAGE.glob(f"{layer}.py")]:
        used = {name.split(".")[1] for name in imported(path) if name.startswith("drivesel.")}
        assert used <= set(LAYERS[LAYERS.index(layer) :]), path


def test_formulas_import_only_numpy_and_each_other():
    allowed = ("__future__.", "typing.", "collections.", "functools.", "numpy", "drivesel.mechanics.")
    names = {name for path in PACKAGE.glob("mechanics/*.py") for name in imported(path)}
    assert [name for name in names if not name.startswith(allowed)] == []


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"numpy", "pandas", "pydantic"}),
        (["--version"], {"numpy", "pandas", "pydantic"}),
        (
            ["select", "configs/hoist.yaml", "--set", "motors.poles=4"],
            {"pandas", "jinja2", "matplotlib", "openpyxl", "xlsxwriter", "dask"},
        ),
    ],
)
def test_late_imports(arguments, unwanted):
    command = [sys.executable, "-X", "importtime", "-m", "drivesel", *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, check=True)
    modules = {line.rpartition("|")[2].strip() for line in done.stderr.decode(errors="replace").splitlines()}
    assert "typer" in modules
    assert not modules & unwanted
