"""``drivesel explain``."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import common, load_options
from drivesel.cli.common import Lang
from drivesel.errors import InputError
from drivesel.messages import Message

if TYPE_CHECKING:
    from drivesel.api.drive import Drive
    from drivesel.api.problem import Problem


class NoteFormat(StrEnum):
    text = "text"
    markdown = "markdown"
    html = "html"
    yaml = "yaml"


SUFFIXES = {
    ".md": NoteFormat.markdown,
    ".html": NoteFormat.html,
    ".yaml": NoteFormat.yaml,
    ".yml": NoteFormat.yaml,
}
WORD, CAD = ".docx", ".dxf"  # files that are never printed


def explain(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE.yaml]", help="Requirements, or a design file.")
    ] = None,
    power_kw: load_options.PowerOption = None,
    torque_nm: load_options.TorqueOption = None,
    speed_rpm: load_options.SpeedOption = None,
    rank: Annotated[
        int | None,
        typer.Option("--rank", metavar="N", help="Its place in the shortlist. Default: the design, or 1."),
    ] = None,
    drive_id: Annotated[
        str | None, typer.Option("--id", metavar="ID", help="Its id, from any table of the same selection.")
    ] = None,
    overrides: common.SetOption = None,
    catalog: common.CatalogOption = None,
    output_format: Annotated[
        NoteFormat | None,
        typer.Option("--format", help="What to print. Default: text. yaml is the drive's design file."),
    ] = None,
    outputs: Annotated[
        list[Path] | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write .docx, .dxf, .html, .md or .yaml. Repeatable."
        ),
    ] = None,
    lang: common.LangOption = Lang.en,
) -> None:
    """Write out the calculation of one drive, line by line."""
    from drivesel.api.stock_drive import StockDrive
    from drivesel.output.terminal import failure
    from drivesel.storage.files import check_output

    paths = outputs or []
    with common.reporting(lang):
        if rank is not None and drive_id is not None:
            raise InputError(Message("note.rank_or_id"))
        if rank is not None and rank < 1:
            raise InputError(Message("search.top_below_one", top=rank))
        problem = load_options.problem_of(
            file, catalog, overrides, power_kw=power_kw, torque_nm=torque_nm, speed_rpm=speed_rpm
        )
        for path in paths:
            check_output(path, [WORD, CAD, *SUFFIXES], common.input_files(file, problem))
        drive = _find(problem, rank, drive_id, paths, lang)
        for path in paths:
            if path.suffix.lower() == CAD and isinstance(drive, StockDrive):
                raise InputError(Message("drawing.of_stock", path=str(path), unit=drive.record["gearbox"]))
        for path in paths:
            _write(drive, path, lang)
    if output_format is None and paths and _on_a_terminal():
        _print_summary(drive, paths, lang)
    elif output_format is None or output_format is NoteFormat.text:
        _print(drive, lang)
    else:
        common.print_data(_text(drive, output_format, lang, not common.stdout_is_unicode()))
        common.print_notes([*drive.notes, *problem.notes, *([] if drive.passed else [failure(drive)])], lang)
    if not drive.passed:
        raise typer.Exit(common.NOT_FEASIBLE)


def _find(problem: Problem, rank: int | None, drive_id: str | None, outputs: list[Path], lang: str) -> Drive:
    """The file's own design, unless a drive of the selection is asked for."""
    from drivesel.api.checking import check_problem
    from drivesel.api.selecting import select_problem
    from drivesel.trains.stock.record import ID_PREFIX

    if problem.requirements.design and rank is None and drive_id is None:
        return check_problem(problem)
    with common.progress_bar("table.searching", lang) as progress:
        result = select_problem(problem, progress=progress)
    # A stock unit may serve where no design does.
    if not (drive_id or "").strip().upper().startswith(ID_PREFIX):
        common.exit_if_no_drive(result, outputs, lang)
    return result.drive(rank or 1, id=drive_id)


def _write(drive: Drive, path: Path, lang: str) -> None:
    from drivesel.api.stock_drive import StockDrive
    from drivesel.output.drawing import dxf, picture
    from drivesel.output.note.of_drive import note_of
    from drivesel.output.note.word import write_word
    from drivesel.storage.files import write_text

    suffix = path.suffix.lower()
    if suffix == WORD:
        drawing = None if isinstance(drive, StockDrive) else picture.picture(drive, lang)
        write_word(note_of(drive, lang), path, drawing)
    elif suffix == CAD:
        dxf.write_dxf(drive, path, lang)
    else:
        write_text(path, _text(drive, SUFFIXES[suffix], lang))


def _on_a_terminal() -> bool:
    return sys.stdout.isatty()


def _print_summary(drive: Drive, paths: list[Path], lang: str) -> None:
    """The note is in the files, and would only scroll this off the screen."""
    from drivesel.output import answer, figures
    from drivesel.output.terminal import verdict
    from drivesel.trains.duty import Duty

    console = common.console()
    console.print(figures.duty_line(Duty.of(drive.problem.requirements)).text(lang), style="bold")
    console.print(f"{drive.record['id']}: {answer.described(drive.record, lang)}")
    for line in answer.limiting(drive):
        console.print(line.text(lang))
    console.print(verdict(drive).text(lang), style="green" if drive.passed else "bold red")
    for note in (*drive.notes, *drive.problem.notes):
        console.print(note.text(lang))
    console.print()
    for path in paths:
        console.print(Message("answer.written", path=str(path)).text(lang), soft_wrap=True)


def _text(drive: Drive, form: NoteFormat, lang: str, ascii_yaml: bool = False) -> Iterable[str]:
    from drivesel.output.note import design_file, markdown, page
    from drivesel.output.note.of_drive import note_of

    if form is NoteFormat.yaml:
        return [design_file.design_file(drive, lang, ascii_yaml)]
    return (page.page if form is NoteFormat.html else markdown.markdown)(note_of(drive, lang))


def _print(drive: Drive, lang: str) -> None:
    from drivesel.output.note.of_drive import note_of
    from drivesel.output.note.terminal import print_note

    encoding, errors = sys.stdout.encoding or "utf-8", sys.stdout.errors or "strict"
    print_note(
        common.console(), note_of(drive, lang), lambda text: text.encode(encoding, errors).decode(encoding)
    )
