"""Single values as people type them, and as messages quote them."""

from __future__ import annotations

import re
import reprlib

from drivesel.errors import InputError
from drivesel.messages import Message

_PLAIN_SIGNS = str.maketrans(
    {
        "\N{MINUS SIGN}": "-",
        "\N{EN DASH}": "-",
        "\N{NO-BREAK SPACE}": " ",
        "\N{NARROW NO-BREAK SPACE}": " ",
        "\N{THIN SPACE}": " ",
    }
)
_EITHER_WAY = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([ _',.])[0-9]{3}(?:\2[0-9]{3})*)((?!\2)[.,][0-9]+)?")
_DECIMAL = re.compile(r"[-+]?(?:[0-9]+(?:\.[0-9]*|,[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_WHOLE = re.compile(r"[-+]?[0-9]{1,18}")
_LONGEST_QUOTE = 60


def parse_number(text: str) -> int | float | None:
    """The number that ``text`` spells, or None. ``20,000`` may be 20 or 20000, so it is an error.

    >>> [parse_number(text) for text in ("4,2", "1e4", "20 000", "010", "1:30")]
    [4.2, 10000.0, 20000, 10, None]
    """
    text = text.translate(_PLAIN_SIGNS).strip()
    if _EITHER_WAY.fullmatch(text):
        fraction = f"{float(text.replace(',', '.')):g}"
        raise InputError(Message("input.comma", value=text, whole=text.replace(",", ""), fraction=fraction))
    if not _DECIMAL.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return None
        text = grouped[1].replace(grouped[2], "") + (grouped[3] or "")
    return int(text) if _WHOLE.fullmatch(text) else float(text.replace(",", "."))


def shown(value: object) -> str:
    """A user's value for a message: one short line, with no control characters.

    >>> shown("4.2 kW"), shown(25.0), shown(True), shown([1, 2])
    ('4.2 kW', '25', 'true', '[1, 2]')
    """
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, int) and value.bit_length() > 4 * _LONGEST_QUOTE:
        return "…"
    try:
        text = reprlib.repr(value) if isinstance(value, list | tuple | dict) else str(value)
    except ValueError:  # it holds a whole number too long for Python to print
        return "…"
    head = "".join(sign if sign.isprintable() else ascii(sign)[1:-1] for sign in text[:_LONGEST_QUOTE])
    return head + "…" * (len(text) > _LONGEST_QUOTE)
