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
    from drivesel.inputs.catalogs.table import CatalogTable
    from drivesel.inputs.tables.headers import Heading
    from drivesel.inputs.tables.reader import Sheet

app = typer.Typer(help="Look at, validate and copy the catalog's tables.", no_args_is_help=True)

_EXAMPLES = 2
_GEARBOXES = "gearboxes"  # in place of a table's name: a supplier's gearboxes or gearmotors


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
        str, typer.Argument(help="A table, such as gear_steels, air or nmrv; or a supplier's file.")
    ],
    catalog: CatalogOption = None,
    lang: LangOption = Lang.en,
) -> None:
    """Print one table, or a supplier's file as it was understood."""
    from drivesel.inputs.catalogs.catalog import load_catalog

    with reporting(lang):
        tables = load_catalog(catalog)
        is_file = not _known_name(name, tables) and os.path.isfile(name)
        table, notes = _table_of_file(Path(name)) if is_file else (tables[_table_name(name, tables)], ())
        cells = {name: [_shown(v, lang) for v in values.tolist()] for name, values in table.columns.items()}
        filled = [name for name in cells if any(cells[name])]
        numeric = {index for index, name in enumerate(filled) if table[name].dtype.kind == "f"}
        _print_table(filled, zip(*(cells[name] for name in filled), strict=True), right=numeric)
        for note in notes:
            typer.echo(note.text(lang), err=True)


@app.command()
def validate(
    path: Annotated[
        Path | None, typer.Argument(help="A table or a folder of tables. By default, the built-in ones.")
    ] = None,
    name: Annotated[
        str | None,
        typer.Option(
            "--as", help="What the file is: motors, gearboxes, or a table. By default it is recognised."
        ),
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
            if _GEARBOXES in files:
                return _describe_gearboxes(path, lang)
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
    from drivesel.inputs.catalogs.gearboxes.loading import stock_table_name
    from drivesel.inputs.catalogs.motors import series_name

    if name.lower() in catalog:
        return name.lower()
    return series_name(name, catalog) or stock_table_name(name, catalog)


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
    from drivesel.inputs.catalogs.gearboxes.supplier import holds_gearboxes
    from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX
    from drivesel.inputs.catalogs.specs.stock import STOCK_PREFIXES

    if given:
        kinds = {"motors": MOTOR_PREFIX, "gearboxes": _GEARBOXES, "gearmotors": _GEARBOXES}
        return kinds.get(given.lower()) or _table_name(given, load_catalog())
    name, like = table_name(path), near_miss(path)
    is_named_so = path.stem.lower().startswith(tuple(prefix.rstrip("_") for prefix in STOCK_PREFIXES))
    if is_named_so or (not name and holds_gearboxes(path)):
        return _GEARBOXES
    # A file named like "price_list" is a supplier's motors, not the table of prices per kilogram.
    return name or (like if like and like != "prices" else MOTOR_PREFIX)


def _table_of_file(path: Path) -> tuple[CatalogTable, Sequence[Message]]:
    """A user's table, and what was assumed in reading it."""
    from drivesel.inputs.catalogs.files import read_file
    from drivesel.inputs.catalogs.gearboxes.supplier import read_supplier

    name = _name_of_file(path, None)
    table = read_supplier(path).table if name == _GEARBOXES else read_file(path, name).table
    return table, _notes(name, table)


def _notes(name: str, table: CatalogTable) -> Sequence[Message]:
    from drivesel.inputs.catalogs.motors import motors_of
    from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX

    return motors_of(table).notes if name.startswith(MOTOR_PREFIX) else table.notes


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
    from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX

    name = Message("catalog.motor_list") if reading.name.startswith(MOTOR_PREFIX) else reading.name
    _print_sheet(reading.sheet, name, lang)
    _print_verdict(_notes(reading.name, reading.table), len(reading.table), lang)


def _describe_gearboxes(path: Path, lang: str) -> None:
    from drivesel.inputs.catalogs.gearboxes.supplier import read_supplier

    read = read_supplier(path)
    name = Message("stock.gearmotor_list") if read.gearmotors else Message("stock.gearbox_list")
    _print_sheet(read.sheet, name, lang, across=read.across, added=read.added)
    _print_verdict(read.table.notes, len(read.table), lang)


def _print_sheet(
    sheet: Sheet, name: Message | str, lang: str, *, across: bool = False, added: Container[str] = ()
) -> None:
    """How each column was read. Those ``added`` from a title, or that ran ``across``, have no letter."""
    from drivesel.inputs.tables.headers import letter

    where = {"source": sheet.source, "form": sheet.form, "row": sheet.header_row}
    typer.echo(text("catalog.understood", lang, name=name, **where))
    if across:
        typer.echo(text("stock.across", lang))
    rows = [
        ("", text("stock.title", lang), *_meaning(h, sheet, lang))
        if h.text in added
        else ("" if across else letter(h.position), h.text, *_meaning(h, sheet, lang))
        for h in sheet.headings
        if h.text
    ]
    _print_table(["", *(text(f"catalog.{key}", lang) for key in ("header", "read_as", "values"))], rows)


def _print_verdict(notes: Iterable[Message], rows: int, lang: str) -> None:
    for note in notes:
        typer.echo(note.text(lang))
    typer.echo(text("catalog.file_valid", lang, count=rows) + "\n")


def _meaning(heading: Heading, sheet: Sheet, lang: str) -> tuple[str, str]:
    """What a column of the file was read as, and a glimpse of its values."""
    if heading.column is None:
        return text("catalog.unused", lang), ""
    name = heading.column.name
    meaning = name if heading.scale == 1 else text("catalog.scaled", lang, name=name, scale=heading.scale)
    values = list(dict.fromkeys(row.values[name] for row in sheet.rows if name in row.values))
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
