"""No module imports itself by way of others. Late imports and those for type checking count too."""

import ast
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parents[1]


def import_graph(root, package):
    """Each module of the package, and the modules of it that it names in an import."""
    paths = {
        ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (root / package).rglob("*.py")
    }
    graph = {}
    for module, path in paths.items():
        named = set()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                named |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                members = (f"{node.module}.{alias.name}" for alias in node.names)
                named |= {member if member in paths else node.module for member in members}
        graph[module] = named & paths.keys()
    return graph


def circle(graph):
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return []


@cache
def drivesel_graph():
    return import_graph(ROOT, "drivesel")


def test_no_module_is_in_a_circle():
    assert circle(drivesel_graph()) == []


def test_a_circle_through_a_late_import_is_found(tmp_path):
    (tmp_path / "p").mkdir()
    (tmp_path / "p" / "a.py").write_text("from p import b\n")
    (tmp_path / "p" / "b.py").write_text("def late():\n    from p.a import thing\n")
    assert set(circle(import_graph(tmp_path, "p"))) == {"p.a", "p.b"}


def test_tables_know_neither_catalogs_nor_requirements():
    tables = {m: used for m, used in drivesel_graph().items() if m.startswith("drivesel.inputs.tables")}
    above = ("drivesel.inputs.catalogs", "drivesel.inputs.requirements")
    assert tables
    assert [(m, name) for m, used in tables.items() for name in used if name.startswith(above)] == []
