"""Numbers as people type them."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

_FIGURE = re.compile(r"([^\d.,+-]*)([+-]?) ?([.,]?\d(?:[\d.,' ]*\d)?[.,]?)((?:e[+-]?\d+)?)(.*)", re.ASCII)
_SIGNS = str.maketrans("−–’ʼ", "--''")
_USUAL = re.compile(r"\d+(?:([.,])\d\d?)?", re.ASCII)
_PLAIN = re.compile(r"\d*(?:([.,])\d*)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?")


class Figure(NamedTuple):
    """A number and the unit written beside it.

    ``mark`` is its decimal mark, if it has one. ``doubtful`` says that the mark may as well be
    separating thousands, which would make ``value`` a thousand times greater.
    """

    value: float
    unit: str = ""
    mark: str = ""
    doubtful: bool = False


def parse_figure(text: str) -> Figure | None:
    """The number in a cell, or None.

    >>> parse_figure("12 500,5 руб.")
    Figure(value=12500.5, unit='руб.', mark=',', doubtful=False)
    >>> parse_figure("1,440").doubtful, parse_figure("0,315").doubtful, parse_figure("1 44")
    (True, False, None)
    """
    if usual := _USUAL.fullmatch(text):
        return Figure(float(text.replace(",", ".")), mark=usual[1] or "")
    # Superscripts are kept as they are: normalising "10³" would make it 103.
    plain = (
        text
        if text.isascii()
        else "".join(unicodedata.normalize("NFKC", c) if c.isdecimal() or c in "．，" else c for c in text)
    )
    match = _FIGURE.fullmatch(plain.translate(_SIGNS).casefold().removeprefix("'"))
    if not match:
        return None
    before, sign, digits, exponent, after = match.groups()
    grouped = _GROUPED.fullmatch(digits)
    if simple := _PLAIN.fullmatch(digits):
        mark, doubtful = simple[1] or "", bool(grouped) and not exponent
    elif grouped:
        mark, doubtful = grouped[2] or "", False
        digits = digits.replace(grouped[1], "")
    else:
        return None
    value = float(sign + digits.replace(",", ".") + exponent)
    return Figure(value, (before + after).strip(), mark, doubtful)
