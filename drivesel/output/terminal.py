"""Tables for the terminal. Every cell is plain text, so nothing in a name is read as markup."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from textwrap import wrap
from typing import NamedTuple

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table
from rich.text import Text

from drivesel.api.drive import Drive
from drivesel.api.result import Result
from drivesel.api.stock_drive import StockDrive, unchecked_titles
from drivesel.messages import Message, harmless, number, text
from drivesel.output import figures, stock
from drivesel.output.answer import Choice, answer, placed_title
from drivesel.output.export import Export
from drivesel.output.figures import Record
from drivesel.output.open_drive_parts import in_brief
from drivesel.selection.rating import COLUMNS
from drivesel.trains.duty import Duty

ONE_LINE_FROM = 150  # columns of the terminal; a narrower one gives each drive two lines
MOST_ROWS = 200
LONGEST_NAME, LONGEST_LINE = 24, 110


class Column(NamedTuple):
    name: str
    cells: list[str]
    numeric: bool = True


def say(console: Console, message: Message, lang: str, style: str = "") -> None:
    console.print(Text(message.text(lang), style))


def plain_table() -> Table:
    return Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=0, header_style="bold")


def _heading(column: Column, lang: str) -> str:
    return text(f"table.column_{column.name}", lang)


def _width(column: Column, lang: str) -> int:
    return max(
        cell_len(line) for cell in (_heading(column, lang), *column.cells) for line in cell.split("\n")
    )


def _columns(records: Sequence[Record], wide: bool, lang: str, priced: bool) -> dict[str, Column]:
    """Every column that a table of drives could show, in the order in which they stand."""

    def numbers(*names: str) -> list[Column]:
        return [
            Column(n, [figures.marked(r, n, lang, priced) for r in records])
            for n in names
            if any(r.get(n) is not None for r in records)
        ]

    motors = [harmless(" ".join(r["motor"].split())) for r in records]
    schemes = [
        name or figures.scheme_title(r["scheme"], lang) + "†" * (r["maturity"] == "research")
        for r, name in zip(records, stock.unit_names(records), strict=True)
    ]
    stages = [
        "\n".join(filter(None, (figures.stages(r, lang), *map(harmless, in_brief(r, lang))))) for r in records
    ]
    ratings = [("*" if r["pareto"] else "") + figures.figure(r, "rating", lang) for r in records]
    if wide:
        naming = [
            Column("motor", motors, False),
            *numbers("motor_power_kw", "motor_speed_rpm"),
            Column("scheme", schemes, False),
            Column("stages", stages, False),
        ]
    else:
        rated = [
            text("table.motor_rating", lang, power=r["motor_power_kw"], speed=r["motor_speed_rpm"])
            for r in records
        ]
        naming = [
            Column("motor_and_rating", [f"{a}\n{b}" for a, b in zip(motors, rated, strict=True)], False),
            Column("scheme_and_stages", [f"{a}\n{b}" for a, b in zip(schemes, stages, strict=True)], False),
        ]
    columns = [
        *numbers("rank"),
        *naming,
        *numbers(
            "ratio", "output_speed_rpm", "torque_capacity_nm", "volume_l", "efficiency", "oil_temperature_c"
        ),
        *numbers("immersion_difference_mm", "mass_kg", "cost"),
        Column("size", [figures.size(r, lang) for r in records]),
        Column("rating", ratings),
        *numbers("win_share_pct"),
        Column("id", [r["id"] for r in records], False),
    ]
    return {column.name: column for column in columns}


def drives_table(
    records: Sequence[Record], wanted: Sequence[str], width: int, lang: str, priced: bool = False
) -> Table:
    """What names a drive and its rating, and then as many of the wanted columns as fit."""
    columns = _columns(records, width >= ONE_LINE_FROM, lang, priced)
    naming = ("rank", "motor", "motor_power_kw", "motor_speed_rpm", "scheme", "stages", "rating")
    shown = {name for name in (*naming, "motor_and_rating", "scheme_and_stages") if name in columns}
    return _fitted(columns, shown, wanted, width, lang)


def _fitted(
    columns: Mapping[str, Column], shown: set[str], wanted: Sequence[str], width: int, lang: str
) -> Table:
    """The columns that must be ``shown``, and as many of the wanted ones as fit."""
    widths = {name: _width(column, lang) + 1 for name, column in columns.items()}
    widths |= {
        name: min(widths[name], LONGEST_NAME + 1) for name in ("motor", "motor_and_rating") if name in widths
    }
    for name in wanted:
        if name in columns and sum(widths[each] for each in shown | {name}) - 1 <= width:
            shown.add(name)
    table, chosen = plain_table(), [column for name, column in columns.items() if name in shown]
    for column in chosen:
        heading, most = Text(_heading(column, lang)), widths[column.name] - 1
        table.add_column(
            heading, justify="right" if column.numeric else "left", overflow="fold", max_width=most
        )
    for cells in zip(*(column.cells for column in chosen), strict=True):
        table.add_row(*map(Text, cells))
    return table


def print_selection(console: Console, export: Export) -> None:
    """The duty and the answer; the drives, and how the schemes compare; the stock units; the counts."""
    result, lang = export.result, export.lang
    say(console, figures.duty_line(result.duty), lang, "bold")
    if result.feasible_count or not result.requirements.wants_stock:
        print_choices(console, answer(result, lang))
        if result.feasible_count:
            _print_ranking(console, export)
        _print_shelf(console, result, lang)
    console.print()
    say(console, figures.method_line(result), lang)
    say(console, figures.counts_line(result), lang)


def print_choices(console: Console, choices: Sequence[Choice]) -> None:
    """Each under its label, in lines that are short enough to read on a wide terminal too."""
    indent = max(cell_len(choice.label) for choice in choices) + 2
    width = max(min(console.width, LONGEST_LINE) - indent, LONGEST_NAME)
    for choice in choices:
        console.print()
        label = choice.label
        for words, style in ((choice.lead, "bold"), (" ".join(choice.reasons), "")):
            for line in wrap(harmless(words), width, break_on_hyphens=False):
                console.print(
                    Text.assemble((label.ljust(indent), "bold green"), (line, style)), soft_wrap=True
                )
                label = ""


def _print_ranking(console: Console, export: Export) -> None:
    result, lang, priced = export.result, export.lang, figures.has_prices(export.result)
    view = export if export.limit or export.view == "shortlist" else replace(export, limit=MOST_ROWS + 1)
    records = [record for chunk in view.chunks() for record in chunk]
    cut = view is not export and len(records) > MOST_ROWS
    criteria = [
        COLUMNS[name] for name in sorted(result.weights, key=result.weights.__getitem__, reverse=True)
    ]
    wanted = [
        *criteria[:3],
        "output_speed_rpm",
        "win_share_pct",
        *criteria[3:],
        "efficiency",
        "mass_kg",
        "id",
        "ratio",
    ]
    wanted += ["oil_temperature_c", "volume_l", "size", "torque_capacity_nm", "cost"]
    console.print()
    say(console, figures.weights_line(result), lang)
    console.print(drives_table(records[:MOST_ROWS] if cut else records, wanted, console.width, lang, priced))
    designed = [each for each in result.schemes if each.supply != "stock"]
    say(console, legend(result), lang, "dim")
    if cut:
        say(console, Message("table.more_rows", rows=MOST_ROWS), lang)
    if designed and len(result.schemes) > 1:
        _print_comparison(console, result, ["mass_kg", "cost", "efficiency", *wanted], lang)


def _print_comparison(console: Console, result: Result, wanted: Sequence[str], lang: str) -> None:
    console.print()
    say(console, Message("table.comparison"), lang, "bold")
    console.print(
        drives_table(
            list(result.comparison_records()), wanted, console.width, lang, figures.has_prices(result)
        )
    )
    for each in result.schemes:
        if each.reason and each.supply != "stock":
            say(
                console,
                Message("table.no_drive", scheme=Message(f"scheme.{each.scheme}"), reason=each.reason),
                lang,
            )


def legend(result: Result) -> Message:
    """What the signs in a table of this result's drives mean."""
    wants_stock = result.requirements.wants_stock
    is_designed = any(each.supply != "stock" for each in result.schemes)
    applies = {"legend" if is_designed else "legend_stock": True, "legend_factor": wants_stock}
    applies["legend_estimate"] = wants_stock or figures.has_prices(result)
    return Message("table.list", items=[Message(f"table.{key}") for key, holds in applies.items() if holds])


def _shelf_table(records: Sequence[Record], width: int, lang: str) -> Table:
    def numbers(*names: str) -> list[Column]:
        return [Column(name, [figures.marked(r, name, lang) for r in records]) for name in names]

    columns = [
        Column("gearbox", stock.unit_names(records), False),
        Column("kind", [figures.scheme_title(r["scheme"], lang) for r in records], False),
        *numbers("ratio"),
        Column("motor", [harmless(" ".join(r["motor"].split())) for r in records], False),
        *numbers("motor_power_kw", "output_speed_rpm", "service_factor", "efficiency", "mass_kg"),
        Column("price", [harmless(stock.price(r, lang)) for r in records]),
        Column("id", [r["id"] for r in records], False),
    ]
    is_priced = any(r["gearbox_price"] is not None for r in records)
    wanted = ["price"] * is_priced + ["efficiency", "motor_power_kw", "output_speed_rpm", "id", "kind"]
    shown = {"gearbox", "ratio", "motor", "service_factor", "mass_kg"}
    return _fitted({column.name: column for column in columns}, shown, wanted, width, lang)


def _print_shelf(console: Console, result: Result, lang: str) -> None:
    """The best stock unit of each series, and why the other series have none."""
    shelf = result.shelf
    console.print()
    say(console, Message("stock.shelf"), lang, "bold")
    if records := list(shelf.records):
        say(console, stock.shelf_lead(shelf), lang)
        console.print(_shelf_table(records, console.width, lang))
        say(
            console,
            Message("table.list", items=[Message("table.legend_factor"), Message("table.legend_estimate")]),
            lang,
            "dim",
        )
    for line in [*figures.unchecked_warnings(records, "gearbox", "stock.unchecked_of"), *shelf.lacking]:
        say(console, line, lang)
    for note in () if result.requirements.wants_stock else stock.shelf_notes(shelf):
        say(console, note, lang)


def print_rejections(console: Console, result: Result, lang: str) -> None:
    """Why there is no drive: the rejections by check, and what to change."""
    say(console, Message("table.nothing", source=result.problem.source), lang, "bold red")
    table = plain_table()
    table.add_column(text("table.column_rejected_by", lang))
    table.add_column(text("table.column_variants", lang), justify="right")
    for name, count in result.rejections.items():
        table.add_row(Text(f"{text(f'check.{name}', lang)} ({name})"), number(count, lang, ","))
    console.print(table)
    for advice in result.advice:
        console.print(Text(advice.text(lang)), soft_wrap=True)


def print_check(console: Console, drive: Drive, lang: str) -> None:
    """The drive in a few lines, each check with its margin, and the verdict."""
    record = drive.record
    is_stock = isinstance(drive, StockDrive)
    say(console, figures.duty_line(Duty.of(drive.problem.requirements)), lang, "bold")
    shown = {name: figures.figure(record, name, lang) for name in figures.FORMATS if name in record}
    names = {"scheme": Message(f"scheme.{record['scheme']}"), "motor": record["motor"], "id": record["id"]}
    if is_stock:
        shown["efficiency"] = figures.marked(record, "efficiency", lang)
        say(console, Message("table.stock_drive", **names, **shown, gearbox=record["gearbox"]), lang)
    else:
        size = figures.size(record, lang)
        say(console, Message("table.drive", **names, **shown, size=size, oil=record["oil"]), lang)
        say(console, Message("method.named", method=Message(f"method.{record['method']}")), lang)
    for label, words in figures.extras(record, lang):
        console.print(Text(harmless(f"{label}: {words}")))
    table = plain_table()
    for name in ("stage", "check", "value", "limit", "margin", "verdict"):
        table.add_column(
            text(f"table.column_{name}", lang), justify="right" if name in ("value", "margin") else "left"
        )
    for check in drive.checks:
        outcome = text("table.ok" if check.passed else "table.fails", lang)
        cells = (str(check.stage or ""), check.title.text(lang), *figures.check_cells(check, lang), outcome)
        table.add_row(*map(Text, cells), style="" if check.passed else "bold red")
    console.print()
    console.print(table)
    console.print()
    say(console, verdict(drive), lang, "bold green" if drive.passed else "bold red")


def verdict(drive: Drive) -> Message:
    """What was not checked is never counted as passed."""
    if not drive.passed:
        return failure(drive)
    unchecked = unchecked_titles(drive.record["unchecked"])
    partly = "table.made_pass" if isinstance(drive, StockDrive) else "table.pass_but_unchecked"
    return Message(partly if unchecked else "table.all_pass", count=len(drive.checks), checks=unchecked)


def failure(drive: Drive) -> Message:
    titles = [placed_title(check) for check in drive.failed_checks]
    return Message("table.some_fail", checks=titles)
