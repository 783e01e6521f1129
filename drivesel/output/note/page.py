"""A note as one HTML file for the screen and for A4 paper. It has no script and makes no request."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby
from pathlib import Path

from drivesel.output.note.document import Block, Fact, Heading, Line, Listing, Note, Paragraph
from drivesel.output.note.notation import POWER, SUBSCRIPT

STYLE = Path(__file__).with_name("page.css")


def page(note: Note) -> Iterator[str]:
    yield (
        f'<!DOCTYPE html>\n<html lang="{note.lang}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<link rel="icon" href="data:,">\n<title>{escape(note.title)}</title>\n'
        f"<style>\n{STYLE.read_text(encoding='utf-8')}</style>\n</head>\n"
        f"<body>\n<h1>{escape(note.title)}</h1>\n"
    )
    sections = [block for block in note.blocks if isinstance(block, Heading) and block.level == 1]
    for listed, blocks in groupby(note.blocks, lambda block: isinstance(block, Fact | Line)):
        html = "".join(_block(block, sections) + "\n" for block in blocks)
        yield f"<dl>\n{html}</dl>\n" if listed else html
    yield "</body>\n</html>\n"


def _block(block: Block, sections: list[Heading]) -> str:
    if isinstance(block, Heading):
        if block.level > 1:
            return f"<h3>{escape(block.text)}</h3>"
        place = sections.index(block)
        heading = f'<h2 id="section-{place + 1}">{escape(block.text)}</h2>'
        return heading if place else _contents(sections) + heading
    if isinstance(block, Paragraph):
        kind = f' class="{block.tone}"' if block.tone else ""
        return f"<p{kind}>{escape(block.text)}</p>"
    if isinstance(block, Listing):
        head = _row(block.headers, "th")
        body = "\n".join(_row(row, "td") for row in block.rows)
        return f'<div class="table"><table>\n<thead>{head}</thead>\n{body}\n</table></div>'
    return _entry(block)


def _contents(sections: list[Heading]) -> str:
    links = (f'<a href="#section-{n}">{escape(section.text)}</a>' for n, section in enumerate(sections, 1))
    return f"<nav>{' '.join(links)}</nav>\n"


def _row(cells: Iterable[str], tag: str) -> str:
    tags = [(f'{tag} class="number"' if n else tag, cell) for n, cell in enumerate(cells)]
    return "<tr>" + "".join(f"<{opening}>{escape(cell)}</{tag}>" for opening, cell in tags) + "</tr>"


def _entry(block: Fact | Line) -> str:
    remark = f" <small>{escape(block.remark)}</small>" if block.remark else ""
    kind = ""
    if isinstance(block, Fact):
        value = escape(block.text) + remark
    else:
        terms = [*map(_math, block.terms[:-1]), f"<b>{_math(block.terms[-1])}</b>"]
        value = " ".join(f"<span>{'= ' * bool(place)}{term}</span>" for place, term in enumerate(terms))
        if block.verdict:
            kind = ' class="passes"' if block.verdict.passed else ' class="fails"'
            value += f" <span>{_math(block.verdict.bound)}</span>"
            remark += f" <strong>{escape(block.verdict.text)}</strong>"
        value += remark
    return f"<div{kind}><dt>{escape(block.label)}</dt><dd>{value}</dd></div>"


def _math(text: str) -> str:
    html = POWER.sub(lambda found: f"<sup>{found[1] or found[2]}</sup>", escape(text))
    return re.sub(r"·(?=\D)", "·<wbr>", SUBSCRIPT.sub(r"<sub>\1</sub>", html))
