"""The commands: parse, call the API, print. Each imports the numerical code only when it runs."""

from __future__ import annotations

import gc
import os
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from drivesel.cli import catalog, check, explain, select, split, starter, sweep
from drivesel.cli.common import tolerate_narrow_consoles
from drivesel.cli.streams import guarded
from drivesel.version import __version__


class _Commands(TyperGroup):
    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> object:
        words = sys.argv[1:] if args is None else args
        russian = "--lang=ru" in words or ("--lang", "ru") in pairwise(words)
        with guarded("ru" if russian else "en"):
            return super().main(args, *more, **options)


app = typer.Typer(
    cls=_Commands,
    help="Choose a motor and gearbox for a load. Start with: drivesel select --power-kw 4.2 --speed-rpm 25",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(select.select)
app.command()(check.check)
app.command()(explain.explain)
app.command()(sweep.sweep)
app.command()(split.split)
app.command()(starter.init)
app.command()(starter.schema)
app.add_typer(catalog.app, name="catalog")


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"drivesel {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_print_version, is_eager=True)
    ] = False,
) -> None:
    pass


def main() -> None:
    # Nothing here multiplies large matrices, and starting BLAS's threads takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Imports make many lasting objects, which the collector would scan again and again.
    gc.set_threshold(100_000)
    tolerate_narrow_consoles()
    try:
        app(prog_name="drivesel")
    finally:
        gc.freeze()  # nor need it scan them once more on the way out
