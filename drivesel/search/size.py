"""How large a search may be. Each size is known before its arrays are made."""

from __future__ import annotations

from drivesel.errors import InputError
from drivesel.messages import Message

MOST_ROWS = 8_000_000  # of any one list in a plan; a row takes up to 150 bytes
MOST_VARIANTS = 500_000_000  # left for the join: up to half an hour on one core
MOST_VARIANTS_AT_A_LOWERED_FLOOR = 50_000_000


class TooWide(InputError):
    """A search that would not fit in memory or in time."""


def require_rows(rows: int) -> None:
    if rows > MOST_ROWS:
        raise TooWide(Message("search.too_wide", rows=rows, most=MOST_ROWS))
