"""``drivesel select``."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from drivesel.cli import common, load_options
from drivesel.cli.common import CsvDialect, Format, Lang
from drivesel.errors import InputError
from drivesel.messages import Message


def select(
    requirements: Annotated[
        Path | None, typer.Argument(metavar="[REQ.yaml]", help="The load, and what matters most.")
    ] = None,
    power_kw: load_options.PowerOption = None,
    torque_nm: load_options.TorqueOption = None,
    speed_rpm: load_options.SpeedOption = None,
    top: Annotated[
        int | None, typer.Option("--top", metavar="N", min=1, help="How many drives. Default: 10.")
    ] = None,
    pareto: Annotated[
        bool, typer.Option("--pareto", help="The Pareto front, instead of the shortlist.")
    ] = False,
    everything: Annotated[bool, typer.Option("--all", help="Every feasible variant.")] = False,
    overrides: common.SetOption = None,
    catalog: common.CatalogOption = None,
    output_format: common.FormatOption = Format.table,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write .csv, .xlsx, .json or .html. Repeatable."),
    ] = None,
    lang: common.LangOption = Lang.en,
    csv_dialect: common.CsvDialectOption = CsvDialect.excel,
    threads: Annotated[
        int | None, typer.Option("--threads", metavar="N", min=1, max=256, help="Default: one for each core.")
    ] = None,
) -> None:
    """Rank the drives that can carry a load."""
    from drivesel.api.selecting import select_problem
    from drivesel.output import export, figures, serial, terminal
    from drivesel.storage.files import check_output

    with common.reporting(lang):
        if pareto and everything:
            raise InputError(Message("file.pareto_or_all"))
        problem = load_options.problem_of(
            requirements, catalog, overrides, power_kw=power_kw, torque_nm=torque_nm, speed_rpm=speed_rpm
        )
        for path in outputs or ():
            check_output(path, export.WRITERS, common.input_files(requirements, problem))
        with common.progress_bar("table.searching", lang) as progress:
            result = select_problem(problem, threads, progress)
        shown = export.Export(
            result, "all" if everything else "pareto" if pareto else "shortlist", top, lang, csv_dialect
        )
        # With no drive, an earlier file is left as it is.
        for path in outputs or () if result.feasible_count else ():
            export.write(shown, path)
        if output_format is Format.table:
            terminal.print_selection(common.console(), shown)
        else:
            common.print_notes([figures.duty_line(result.duty), figures.counts_line(result)], lang)
            if output_format is Format.csv:
                common.print_data(serial.csv_text(shown.chunks(), csv_dialect), mark_files=True)
            else:
                common.print_data(serial.json_text(shown.chunks(), not common.stdout_is_unicode()))
        common.print_notes(result.notes, lang)
        common.exit_if_no_drive(result, outputs or (), lang)
        common.print_notes(figures.shortlist_warnings(result, shown.top), lang)
