"""The note that suits a drive."""

from __future__ import annotations

from drivesel.api.drive import Drive
from drivesel.api.stock_drive import StockDrive
from drivesel.output.note.compose import compose
from drivesel.output.note.document import Note
from drivesel.output.note.stock import selection_sheet


def note_of(drive: Drive, lang: str = "en") -> Note:
    """A designed drive's calculation, or a stock unit's selection sheet."""
    return selection_sheet(drive, lang) if isinstance(drive, StockDrive) else compose(drive, lang)
