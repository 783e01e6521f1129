"""`explain` with Word and CAD files, and what it then prints."""

from importlib import import_module
from pathlib import Path

import docx
import ezdxf
import pytest

import drivesel

DESIGN = Path(__file__).parents[1] / "configs" / "worm-design.yaml"
LOAD = ("--power-kw", 1.1, "--speed-rpm", 70)


@pytest.fixture
def terminal(monkeypatch):
    monkeypatch.setattr(import_module("drivesel.cli.explain"), "_on_a_terminal", lambda: True)


def test_a_load_alone_gives_both_files_of_the_best_drive_and_a_summary(cli, terminal):
    best = drivesel.select({"output": {"power_kw": 1.1, "speed_rpm": 70}, "schemes": "worm"}).drive(1).record
    shown = cli("explain", *LOAD, "--set", "schemes=worm", "-o", "note.DOCX", "-o", "layout.dxf").stdout
    document = docx.Document("note.DOCX")
    assert (best["id"] in document.paragraphs[0].text, len(document.inline_shapes)) == (True, 1)
    assert best["id"] in ezdxf.readfile("layout.dxf").modelspace().query("MTEXT")[0].text
    lines = shown.splitlines()
    assert lines[-2:] == ["Wrote note.DOCX", "Wrote layout.dxf"]
    assert len(lines) < 20 and max(map(len, lines)) <= 80
    assert all(words in shown for words in (best["id"], best["motor"], "checks pass"))


def test_a_summary_names_the_checks_that_fail(cli, terminal):
    shown = cli("explain", DESIGN, "--set", "output.torque_nm=400", "-o", "note.md", status=1).stdout
    assert "contact stress" in shown and "checks pass" not in shown


def test_the_whole_note_is_printed_unless_a_terminal_gets_files(cli, request):
    whole = cli("explain", DESIGN).stdout
    assert cli("explain", DESIGN, "-o", "note.md").stdout == whole
    request.getfixturevalue("terminal")
    assert cli("explain", DESIGN).stdout == whole
    assert cli("explain", DESIGN, "-o", "note.md", "--format", "text").stdout == whole


def test_a_stock_unit_has_a_word_sheet_and_no_layout(cli):
    stock = ("explain", *LOAD, "--set", "gearboxes.catalog=nmrv", "-o", "sheet.docx")
    (line,) = cli(*stock, "-o", "layout.dxf", status=2).stderr.splitlines()
    assert line.startswith("layout.dxf: NMRV") and list(Path().iterdir()) == []
    cli(*stock)
    document = docx.Document("sheet.docx")
    assert document.tables and not document.inline_shapes


def test_an_unknown_ending_gets_the_formats(cli):
    said = cli("explain", DESIGN, "-o", "layout.dwg", status=2).stderr
    assert all(suffix in said for suffix in (".docx", ".dxf", ".html", ".md", ".yaml"))
