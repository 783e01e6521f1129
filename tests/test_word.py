"""The note as a Word file, read back with python-docx."""

import io
import re
import zipfile

import docx
import pytest
from drawn_drives import drive_of, with_motor

from drivesel.errors import InputError
from drivesel.output.drawing.picture import picture
from drivesel.output.note.compose import compose
from drivesel.output.note.document import Fact, Heading, Line, Listing, Note, Paragraph, Verdict
from drivesel.output.note.word import word, write_word
from drivesel.storage import files


def opened(note, drawing=None):
    return docx.Document(io.BytesIO(word(note, drawing)))


def rows_of(document, style):
    return [row.cells for table in document.tables if table._tbl.tblStyle_val == style for row in table.rows]


def marked(cell):
    """The first paragraph, with _ before each lowered run and ^ before each raised one."""
    runs = cell.paragraphs[0].runs
    words = "".join("_" * bool(r.font.subscript) + "^" * bool(r.font.superscript) + r.text for r in runs)
    return words.replace("\N{NO-BREAK SPACE}", " ")


@pytest.mark.parametrize(("lang", "proofing"), [("en", "en-GB"), ("ru", "ru-RU")])
def test_a_note_is_whole_and_has_the_figures_of_the_record(lang, proofing):
    drive = drive_of("worm")
    note = compose(drive, lang)
    document = opened(note, picture(drive, lang))
    headings = [(p.text, p.style.name) for p in document.paragraphs if p.style.name.startswith("Heading")]
    assert headings == [(b.text, f"Heading {b.level}") for b in note.blocks if isinstance(b, Heading)]
    assert (document.paragraphs[0].style.name, document.paragraphs[0].text) == ("Title", note.title)

    rows = rows_of(document, "Lines")
    assert [label.text for label, _ in rows] == [b.label for b in note.blocks if isinstance(b, Fact | Line)]
    listed = [list(row) for b in note.blocks if isinstance(b, Listing) for row in (b.headers, *b.rows)]
    assert [[cell.text for cell in row] for row in rows_of(document, "Listing")] == listed

    results = {}
    for _, cell in rows:
        result = "".join(run.text for run in cell.paragraphs[0].runs if run.element.style == "Result")
        results.setdefault(marked(cell).partition(" = ")[0], result)
    for symbol, column in (("a_w", "s1_centre_distance_mm"), ("z_2", "s1_z2"), ("m", "s1_module_mm")):
        figure = re.match(r"[\d.,]+", results[symbol])[0]
        assert float(figure.replace(",", ".")) == pytest.approx(drive.record[column], rel=1e-4)

    section, (drawing,) = document.sections[0], document.inline_shapes
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert drawing.width.mm < 210.1 - section.left_margin.mm - section.right_margin.mm
    assert section.footer._element.xpath(".//w:fldSimple/@w:instr") == ["PAGE"]
    assert set(document.styles.element.xpath(".//w:lang/@w:val")) == {proofing}


def test_subscripts_powers_and_verdicts_are_formatting():
    line = Line(
        "Life", ("N_HG", "30·HB^2.4·x^(1/3)", "1.2·10^8 h"), "", Verdict("> [σ_H] = 5", "fails", False)
    )
    ((_, cell),) = rows_of(opened(Note("A unit", "en", [line])), "Lines")
    assert marked(cell) == "N_HG = 30·HB^2.4·x^1/3 = 1.2·10^8 h > [σ_H] = 5"
    assert not re.search(r"[_^]", cell.text)
    assert [(run.text, run.style.name) for run in cell.paragraphs[1].runs] == [("fails", "Fails")]


def test_a_note_needs_no_picture_and_its_tables_stay_apart():
    blocks = [Fact("Unit", "NMRV090"), Listing(["Check", "Margin"], [["torque", "12"]]), Listing(["A"], [])]
    document = opened(Note("A unit", "en", blocks))
    tags = [element.tag.rpartition("}")[2] for element in document.element.body]
    assert tags == ["p", "tbl", "p", "tbl", "p", "tbl", "p", "sectPr"]
    assert not document.inline_shapes


def test_users_text_stays_text():
    words, shown = (
        "</w:t><w:br/>&amp; x_1^2 \x00\x0b\ufffe\ud800",
        r"</w:t><w:br/>&amp; x_1^2 \u0000\u000b\ufffe\ud800",
    )
    blocks = [Heading(words, 1), Paragraph(words), Fact(words, words), Listing([words], [[words]])]
    document = opened(Note(words * 9, "en", blocks))
    assert [p.text for p in document.paragraphs[:3]] == [shown * 9, shown, shown]
    assert {cell.text for table in document.tables for row in table.rows for cell in row.cells} == {shown}

    name = '<w:fldSimple w:instr="DATE"/> a_b'
    content = word(compose(with_motor(drive_of("worm"), name)))
    assert name in [cell.text for _, cell in rows_of(docx.Document(io.BytesIO(content)), "Lines")]
    assert b"<w:fldSimple" not in zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml")


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "note.docx"
    path.write_text("old")
    monkeypatch.setattr(files, "sync", full)
    with pytest.raises(InputError, match="No space"):
        write_word(Note("A unit", "en", []), path)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("note.docx", "old")]
