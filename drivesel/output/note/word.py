"""A note as a Word document on A4, with real styles, tables, subscripts and page numbers.

The body is written as XML and parsed once: python-docx takes seconds to add a thousand rows one by one.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from html import escape
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from drivesel.messages import harmless
from drivesel.output.note import word_styles
from drivesel.output.note.document import Block, Fact, Heading, Line, Listing, Note, Paragraph, Picture
from drivesel.output.note.notation import POWER, SUBSCRIPT, plain
from drivesel.output.note.word_styles import TEXT_WIDTH_MM, TWIPS_PER_MM
from drivesel.storage.files import replacing

if TYPE_CHECKING:
    from docx.document import Document

LABEL_SHARE = 0.36  # of the text's width
MOST_PICTURE_MM = 215.0  # in height, which leaves room for its caption
LONGEST_PROPERTY = 255
SHORT_TABLE_ROWS = 12  # a table of no more is kept on one page
TONES = {"": "BodyText", "warning": "Warning", "failure": "Failure"}
_UNBROKEN = str.maketrans(" ", "\N{NO-BREAK SPACE}")
_SCRIPTS = re.compile(f"{SUBSCRIPT.pattern}|{POWER.pattern}")


def write_word(note: Note, path: Path, picture: Picture | None = None) -> None:
    content = word(note, picture)
    with replacing(path) as draft:
        draft.write_bytes(content)


def word(note: Note, picture: Picture | None = None) -> bytes:
    """The picture stands after the note's opening, before its first section."""
    document = word_styles.empty(note.lang)
    about = document.core_properties
    about.title, about.author = harmless(note.title)[:LONGEST_PROPERTY], "drivesel"
    about.comments = about.last_modified_by = ""
    about.created = about.modified = datetime.now(UTC)

    opening = next((n for n, block in enumerate(note.blocks) if isinstance(block, Heading)), len(note.blocks))
    _append(document, [_paragraph("Title", _run(note.title)), *_blocks(note.blocks[:opening])])
    if picture:
        _add_picture(document, picture)
    _append(document, _blocks(note.blocks[opening:]))
    if note.blocks and not isinstance(note.blocks[-1], Heading | Paragraph):
        _append(document, [_paragraph("Cell", "")])  # Word wants a paragraph after the last table
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def _append(document: Document, elements: Iterable[str]) -> None:
    for element in word_styles.parsed("".join(elements)):
        document.element.body.sectPr.addprevious(element)


def _add_picture(document: Document, picture: Picture) -> None:
    from docx.shared import Mm

    run = document.add_paragraph(style="Figure").add_run()
    shape = run.add_picture(io.BytesIO(picture.png), Mm(TEXT_WIDTH_MM))
    if (shrink := Mm(MOST_PICTURE_MM) / shape.height) < 1:
        shape.width, shape.height = Mm(shrink * TEXT_WIDTH_MM), Mm(MOST_PICTURE_MM)
    run.element.xpath(".//wp:docPr")[0].set("descr", harmless(picture.caption))
    remarks = (_paragraph("BodyText", _run(remark)) for remark in picture.remarks)
    _append(document, [_paragraph("Caption", _run(picture.caption)), *remarks])


def _blocks(blocks: Sequence[Block]) -> Iterator[str]:
    """Lines in a row make one table. Word would join two tables that no paragraph parts."""
    after_table = False
    for listed, group in groupby(blocks, lambda block: isinstance(block, Fact | Line)):
        run = list(group)
        for block in run[:1] if listed else run:
            if isinstance(block, Heading):
                yield _paragraph(f"Heading{block.level}", _run(block.text))
            elif isinstance(block, Paragraph):
                yield _paragraph(TONES[block.tone], _run(block.text))
            else:
                yield _paragraph("Cell", "") * after_table
                yield _listing(block) if isinstance(block, Listing) else _lines(run)
            after_table = not isinstance(block, Heading | Paragraph)


def _lines(blocks: Sequence[Block]) -> str:
    rows = [_entry(block) for block in blocks if isinstance(block, Fact | Line)]
    return _table("Lines", (LABEL_SHARE, 1 - LABEL_SHARE), rows)


def _entry(block: Fact | Line) -> tuple[str, str]:
    remark = _run(f"  {block.remark}", "Remark") if block.remark else ""
    label = _paragraph("Cell", _run(block.label))
    if isinstance(block, Fact):
        return label, _paragraph("Cell", _run(block.text) + remark)
    working = "".join(f"{term} = " for term in block.terms[:-1])
    equation = _math(working, "Formula") + _math(block.terms[-1].translate(_UNBROKEN), "Result")
    if not (verdict := block.verdict):
        return label, _paragraph("Cell", equation + remark)
    outcome = _paragraph("Cell", _run(verdict.text, "Passes" if verdict.passed else "Fails"))
    return label, _paragraph(
        "Cell", equation + _math(f" {verdict.bound.translate(_UNBROKEN)}", "Formula") + remark
    ) + outcome


def _listing(block: Listing) -> str:
    """A column is as wide as its longest word needs, and has a share of the rest by its longest cell."""
    rows = [block.headers, *block.rows]
    columns = list(zip(*rows, strict=True))
    words = [2 + max(len(word) for cell in column for word in cell.split(" ")) for column in columns]
    needs = [
        word + min(max(map(len, column[1:]), default=0), 40) / 3
        for word, column in zip(words, columns, strict=True)
    ]
    cells = [
        [
            _paragraph(
                "Figures" if place else "Words",
                _run(cell, "" if number else "Strong"),
                keep=number < len(block.rows) <= SHORT_TABLE_ROWS,
            )
            for place, cell in enumerate(row)
        ]
        for number, row in enumerate(rows)
    ]
    return _table("Listing", [need / sum(needs) for need in needs], cells, headed=True)


def _table(style: str, shares: Sequence[float], rows: Iterable[Sequence[str]], headed: bool = False) -> str:
    widths = [round(share * TEXT_WIDTH_MM * TWIPS_PER_MM) for share in shares]
    parts = [
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>',
        '<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>',
        *(f'<w:gridCol w:w="{width}"/>' for width in widths),
        "</w:tblGrid>",
    ]
    for number, row in enumerate(rows):
        parts.append(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * (headed and not number)}</w:trPr>")
        for width, cell in zip(widths, row, strict=True):
            parts.append(f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>{cell}</w:tc>')
        parts.append("</w:tr>")
    return "".join(parts) + "</w:tbl>"


def _paragraph(style: str, runs: str, keep: bool = False) -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{"<w:keepNext/>" * keep}</w:pPr>{runs}</w:p>'


def _run(words: str, style: str = "", script: str = "") -> str:
    look = f'<w:rStyle w:val="{style}"/>' * bool(style) + f'<w:vertAlign w:val="{script}"/>' * bool(script)
    content = f'<w:t xml:space="preserve">{escape(harmless(words), quote=False)}</w:t>'
    return f"<w:r>{f'<w:rPr>{look}</w:rPr>' * bool(look)}{content}</w:r>" * bool(words)


def _math(text: str, style: str) -> str:
    runs, done = [], 0
    for found in _SCRIPTS.finditer(text):
        runs.append(_run(text[done : found.start()], style))
        if found[1]:
            runs.append(_run(found[1], style, "subscript"))
        else:  # Word cannot lower a part of a power
            runs.append(_run(plain(found[2] or found[3]), style, "superscript"))
        done = found.end()
    return "".join(runs) + _run(text[done:], style)
