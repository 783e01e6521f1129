"""``drivesel catalog``: look at, validate and copy the tables."""

from __future__ import annotations

import csv
import io
import math
import os
from collections.abc import Container, Iterable, Sequence
from contextlib import ExitStack
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli.common import CatalogOption, Lang, LangOption, reporting
from drivesel.errors import InputError
from drivesel.messages import Message, number, text

if TYPE_CHECKING:
    from drivesel.inputs.catalogs.catalog import Catalog
    from drivesel.inputs.catalogs.files import Reading
    from drivesel.inputs.tables.headers import Heading

app = typer.Typer(help="Look at, validate and copy the catalog's tables.", no_args_is_help=True)

_EXAMPLES = 2


class Format(StrEnum):
    csv = "csv"
    xlsx = "xlsx"


@app.command("list")
def list_tables(catalog: CatalogOption = None, lang: LangOption = Lang.en) -> None:
    """List the tables."""
    from drivesel.inputs.catalogs.catalog import load_catalog

    with reporting(lang):
        tables = load_catalog(catalog)
        built_in = text("catalog.built_in", lang)
        rows = [
            (name, str(len(tables[name])), tables[name].source if name in tables.replaced else built_in)
            for name in tables.names
        ]
        _print_table([text(f"catalog.{key}", lang) for key in ("table", "rows", "origin")], rows, right={1})


@app.command()
def show(
    name: Annotated[
        str, typer.Argument(help="A table, such as gear_steels, or a motor series, such as air.")
    ],
    catalog: CatalogOption = None,
    lang: LangOption = Lang.en,
) -> None:
    """Print one table."""
    from drivesel.inputs.catalogs.catalog import load_catalog

    with reporting(lang):
        tables = load_catalog(catalog)
        table = tables[_table_name(name, tables)]
        cells = {name: [_shown(v, lang) for v in values.tolist()] for name, values in table.columns.items()}
        filled = [name for name in cells if any(cells[name])]
        numeric = {index for index, name in enumerate(filled) if table[name].dtype.kind == "f"}
        _print_table(filled, zip(*(cells[name] for name in filled), strict=True), right=numeric)


@app.command()
def validate(
    path: Annotated[
        Path | None, typer.Argument(help="A table or a folder of tables. By default, the built-in ones.")
    ] = None,
    name: Annotated[
        str | None,
        typer.Option("--as", help="The table that the file is. By default its name tells, or it is motors."),
    ] = None,
    catalog: CatalogOption = None,
    lang: LangOption = Lang.en,
) -> None:
    """Check tables, and show how each column was understood and what was assumed."""
    from drivesel.inputs.catalogs.catalog import builtin_directory
    from drivesel.inputs.catalogs.files import catalog_of, read_file, table_files

    with reporting(lang):
        path = path or catalog
        others = table_files(catalog) if catalog and catalog != path else {}
        if path is None or path.is_dir():
            files = table_files(path or builtin_directory())
        else:
            files = {_name_of_file(path, name): path}
        readings = {table: read_file(file, table) for table, file in (others | files).items()}
        catalog_of(list(readings.values()))
        if path is not None:
            for table in files:
                _describe(readings[table], lang)
        if path is None or path.is_dir():
            typer.echo(text("catalog.all_valid", lang, count=len(files)))


@app.command()
def export(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[TABLE]... DIR",
            help="The tables, by default all; and the folder or, for one table, a .csv or .xlsx file.",
        ),
    ] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="The folder or file.")] = None,
    form: Annotated[Format, typer.Option("--format", help="The files' format in a folder.")] = Format.csv,
    force: Annotated[bool, typer.Option("--force", help="Overwrite files that exist.")] = False,
    lang: LangOption = Lang.en,
) -> None:
    """Copy built-in tables, to edit and pass with --catalog."""
    from drivesel.inputs.catalogs.catalog import load_catalog
    from drivesel.storage.files import check_output, make_folder, replacing

    with reporting(lang):
        tables = load_catalog()
        wanted = list(arguments or ())
        output = output or _take_destination(wanted, tables)
        names = list(dict.fromkeys(_table_name(name, tables) for name in wanted)) or list(tables.names)
        if output.suffix.lower() in (".csv", ".xlsx") and not output.is_dir():
            if len(names) > 1:
                raise InputError(Message("catalog.one_table_a_file", source=str(output)))
            files = {output: names[0]}
        else:
            files = {output / f"{name}.{form}": name for name in names}
        if not force and (existing := next((path for path in files if os.path.lexists(path)), None)):
            raise InputError(Message("catalog.would_overwrite", source=str(existing)))
        for path in files:
            make_folder(path.parent)
            check_output(path)
        # None is put in place until all have been written.
        with ExitStack() as drafts:
            for path, name in files.items():
                drafts.enter_context(replacing(path)).write_bytes(_exported(name, path.suffix.lower()))
        typer.echo(text("catalog.exported", lang, source=str(output), count=len(files)), err=True)


def _known_name(name: str, catalog: Catalog) -> str | None:
    from drivesel.inputs.catalogs.motors import series_name

    return name.lower() if name.lower() in catalog else series_name(name, catalog)


def _table_name(name: str, catalog: Catalog) -> str:
    from drivesel.inputs.tables.names import closest_name

    if known := _known_name(name.removesuffix(".csv"), catalog):
        return known
    raise InputError(Message("catalog.unknown_table", name=name, nearest=closest_name(name, catalog.names)))


def _take_destination(arguments: list[str], catalog: Catalog) -> Path:
    """Remove from the arguments the one, last or else first, that names no table."""
    for index in (-1, 0) if arguments else ():
        if not _known_name(arguments[index], catalog):
            return Path(arguments.pop(index))
    raise InputError(Message("catalog.no_destination"))


def _name_of_file(path: Path, given: str | None) -> str:
    from drivesel.inputs.catalogs.catalog import load_catalog
    from drivesel.inputs.catalogs.files import near_miss, table_name
    from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX

    if given:
        return MOTOR_PREFIX if given.lower() == "motors" else _table_name(given, load_catalog())
    # A file named like "price_list" is a supplier's motors, not the table of prices per kilogram.
    like = near_miss(path)
    return table_name(path) or (like if like and like != "prices" else MOTOR_PREFIX)


def _exported(name: str, suffix: str) -> bytes:
    """A built-in table as a workbook, or as CSV with the byte-order mark that Excel needs for Cyrillic."""
    from drivesel.inputs.catalogs.catalog import builtin_directory

    content = (builtin_directory() / f"{name}.csv").read_text(encoding="utf-8-sig")
    if suffix == ".csv":
        return content.encode("utf-8-sig")
    import xlsxwriter

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True, "strings_to_numbers": True}) as workbook:
        sheet = workbook.add_worksheet()
        for index, row in enumerate(csv.reader(io.StringIO(content))):
            sheet.write_row(index, 0, row)
        sheet.freeze_panes(1, 0)
        sheet.autofit()
    return buffer.getvalue()


def _describe(reading: Reading, lang: str) -> None:
    from drivesel.inputs.catalogs.motors import motors_of
    from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX
    from drivesel.inputs.tables.headers import letter

    sheet = reading.sheet
    is_motors = reading.name.startswith(MOTOR_PREFIX)
    name = Message("catalog.motor_list") if is_motors else reading.name
    typer.echo(
        text(
            "catalog.understood", lang, source=sheet.source, name=name, form=sheet.form, row=sheet.header_row
        )
    )
    _print_table(
        ["", *(text(f"catalog.{key}", lang) for key in ("header", "read_as", "values"))],
        [(letter(h.position), h.text, *_meaning(h, reading, lang)) for h in sheet.headings if h.text],
    )
    for note in motors_of(reading.table).notes if is_motors else reading.table.notes:
        typer.echo(note.text(lang))
    typer.echo(text("catalog.file_valid", lang, count=len(reading.table)) + "\n")


def _meaning(heading: Heading, reading: Reading, lang: str) -> tuple[str, str]:
    """What a column of the file was read as, and a glimpse of its values."""
    if heading.column is None:
        return text("catalog.unused", lang), ""
    name = heading.column.name
    meaning = name if heading.scale == 1 else text("catalog.scaled", lang, name=name, scale=heading.scale)
    values = list(dict.fromkeys(row.values[name] for row in reading.sheet.rows if name in row.values))
    if heading.column.kind != "text" and len(values) > 1:
        return meaning, text(
            "catalog.span", lang, low=_shown(min(values), lang), high=_shown(max(values), lang)
        )
    shown = [_shown(value, lang) for value in values[:_EXAMPLES]]
    return meaning, ", ".join(shown + ["…"] * (len(values) > _EXAMPLES))


def _shown(value: str | float, lang: str) -> str:
    if isinstance(value, str):
        return value
    return "" if math.isnan(value) else number(value, lang, ".12g")


def _print_table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Container[int] = ()) -> None:
    """Plain aligned columns. Lines are never cut to the terminal: a cut figure would be a wrong one."""
    lines = [header, *rows]
    widths = [max(map(len, cells)) for cells in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    for cells in lines:
        padded = (
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(cells, widths, strict=True))
        )
        typer.echo("  ".join(padded).rstrip())
