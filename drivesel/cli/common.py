"""What the commands share: options, consoles, and the handling of bad input."""

from __future__ import annotations

import codecs
import io
import os
import stat
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import streams
from drivesel.errors import InputError
from drivesel.messages import Message, harmless, text

if TYPE_CHECKING:
    from rich.console import Console
    from rich.progress import Progress, TaskID

    from drivesel.api.problem import Problem
    from drivesel.api.result import Result

NOT_FEASIBLE, BAD_INPUT = 1, streams.BAD_INPUT
PROGRESS_AFTER_S = 1.0
SYMBOLS = dict(zip("×·−–—†′«»⁻", 'x*---!\'""-', strict=True))
SYMBOLS |= {"≥": ">=", "≤": "<=", "±": "+/-", "…": "...", "°": "deg", "√": "sqrt", "²": "^2", "³": "^3"}


class Lang(StrEnum):
    en = "en"
    ru = "ru"


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


class CsvDialect(StrEnum):
    excel = "excel"
    excel_ru = "excel-ru"


LangOption = Annotated[Lang, typer.Option("--lang", help="The language of tables and messages.")]
FormatOption = Annotated[Format, typer.Option("--format", help="What to print on standard output.")]
CatalogOption = Annotated[
    Path | None,
    typer.Option("--catalog", metavar="DIR", help="A folder of tables that replace built-in ones."),
]
SetOption = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY.PATH=VALUE", help="Change a requirement. Repeatable."),
]
CsvDialectOption = Annotated[
    CsvDialect, typer.Option("--csv-dialect", help="excel-ru writes semicolons and decimal commas.")
]


@contextmanager
def reporting(lang: str) -> Iterator[None]:
    """Turn bad input into its message and exit status 2."""
    try:
        yield
    except InputError as error:
        typer.echo(error.message.text(lang), err=True)
        raise typer.Exit(BAD_INPUT) from None


def console(errors: bool = False) -> Console:
    from drivesel.cli.rich_console import HarmlessConsole

    file = streams.styled(sys.stderr if errors else sys.stdout)
    return HarmlessConsole(file=file, highlight=False, markup=False, emoji=False)


def print_notes(notes: Iterable[Message], lang: str) -> None:
    for note in notes:
        typer.echo(note.text(lang), err=True)


def exit_if_no_drive(result: Result, outputs: Iterable[Path], lang: str) -> None:
    """Say why there is none, and which files were therefore not written."""
    from drivesel.output.terminal import print_rejections

    if not result.feasible_count:
        print_rejections(console(errors=True), result, lang)
        print_notes([Message("file.not_written", path=str(path)) for path in outputs], lang)
        raise typer.Exit(NOT_FEASIBLE)


def input_files(path: Path | None, problem: Problem) -> list[Path]:
    """The files that a run reads, which no output may replace."""
    from drivesel.inputs.catalogs.catalog import builtin_directory

    replaced = [Path(problem.catalog[name].source) for name in problem.catalog.replaced]
    own = [*filter(None, [path]), Path(problem.requirements.motors.catalog), *problem.gearbox_files]
    return [*own, *replaced, *builtin_directory().glob("*.csv")]


def stdout_is_unicode() -> bool:
    return (sys.stdout.encoding or "").lower().replace("-", "").startswith("utf")


def print_data(chunks: Iterable[str], mark_files: bool = False) -> None:
    """Text for a program or a file, in UTF-8 whatever the console's code page.

    With ``mark_files``, output that is redirected to a file begins with a byte-order mark, for Excel.
    That is for CSV, whose cells are harmless already.
    """
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        sys.stdout.writelines(chunks)
        return
    sys.stdout.flush()
    if mark_files and _stdout_is_a_file():
        sys.stdout.buffer.write(codecs.BOM_UTF8)
    sys.stdout.buffer.writelines(map(str.encode, chunks if mark_files else map(harmless, chunks)))
    sys.stdout.buffer.flush()


def _stdout_is_a_file() -> bool:
    try:
        return stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode)
    except OSError:
        return False


@contextmanager
def progress_bar(key: str, lang: str) -> Iterator[Callable[[int, int], None]]:
    """A function to call with the work done and the total. It shows nothing unless the work takes a while."""
    started = time.monotonic()
    shown: list[tuple[Progress, TaskID]] = []

    def report(done: int, total: int) -> None:
        if not shown and sys.stderr.isatty() and time.monotonic() - started > PROGRESS_AFTER_S:
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=console(errors=True), transient=True))
            shown.append((bar, bar.add_task(text(key, lang))))
        for bar, task in shown:
            bar.update(task, completed=done, total=total)

    with ExitStack() as stack:
        yield report


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    import unicodedata

    from drivesel.inputs.tables.names import to_ascii

    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    name = unicodedata.name(letter, "")
    spelt = name.split()[-1].lower() if name.startswith("GREEK") else SYMBOLS.get(letter) or to_ascii(letter)
    return spelt, error.start + 1


def tolerate_narrow_consoles() -> None:
    """Where a code page lacks a letter, write it in Latin ones: АИР as AIR, σ as sigma."""
    codecs.register_error("drivesel", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="drivesel")
