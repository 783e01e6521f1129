"""``drivesel check``."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from drivesel.cli import common
from drivesel.cli.common import CsvDialect, Format, Lang


def check(
    design: Annotated[Path, typer.Argument(metavar="DESIGN.yaml", help="Requirements with a design block.")],
    overrides: common.SetOption = None,
    catalog: common.CatalogOption = None,
    output_format: common.FormatOption = Format.table,
    lang: common.LangOption = Lang.en,
    csv_dialect: common.CsvDialectOption = CsvDialect.excel,
) -> None:
    """Evaluate one given drive, and list each check with its margin."""
    from drivesel.api import checking
    from drivesel.output import serial, terminal
    from drivesel.storage.csv_text import DIALECTS, line

    with common.reporting(lang):
        drive = checking.check(design, catalog=catalog, overrides=overrides or ())
    if output_format is Format.table:
        terminal.print_check(common.console(), drive, lang)
    elif output_format is Format.json:
        common.print_data([serial.json_object(drive.record, not common.stdout_is_unicode()), "\n"])
    else:
        rows = (drive.record.keys(), drive.record.values())
        common.print_data([line(row, DIALECTS[csv_dialect]) for row in rows], mark_files=True)
    common.print_notes([*drive.notes, *drive.problem.notes], lang)
    if not drive.passed:
        if output_format is not Format.table:
            common.print_notes([terminal.failure(drive)], lang)
        raise typer.Exit(common.NOT_FEASIBLE)
