"""A note as Markdown that reads well both rendered and as it is."""

from __future__ import annotations

import re
from collections.abc import Iterator

from drivesel.output.note.document import Block, Fact, Heading, Line, Listing, Note, Paragraph
from drivesel.output.note.notation import plain

# An underscore within a word is no markup, and is left alone.
_MARKUP = re.compile(r"[\\`*\[\]<>|&#~$]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|:(?=//)")
_LIST_NUMBER = re.compile(r"^(\d+)([.)](?: |$))")


def markdown(note: Note) -> Iterator[str]:
    yield f"# {_escaped(note.title)}\n"
    for before, block in zip([None, *note.blocks], note.blocks, strict=False):
        if not (isinstance(before, Fact | Line) and isinstance(block, Fact | Line)):
            yield "\n"
        yield _block(block) + "\n"


def _escaped(words: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", words)


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"{'#' * (block.level + 1)} {_escaped(block.text)}"
    if isinstance(block, Paragraph):
        return ("> " if block.tone else "") + _LIST_NUMBER.sub(r"\1\\\2", _escaped(block.text))
    if isinstance(block, Listing):
        rule = ["---", *["--:"] * (len(block.headers) - 1)]
        head, *rows = ([_escaped(cell) for cell in row] for row in (block.headers, *block.rows))
        return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *rows))
    remark = f" ({_escaped(block.remark)})" if block.remark else ""
    if isinstance(block, Fact):
        return f"- {_escaped(block.label)}: {_escaped(block.text)}{remark}"
    line = f"- {_escaped(block.label)}: `{plain(' = '.join(block.terms))}`"
    if block.verdict:
        line += f" `{plain(block.verdict.bound)}` **{_escaped(block.verdict.text)}**"
    return line + remark
