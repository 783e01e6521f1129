"""What the report's template is given, and the writing of the page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from drivesel.api.drive import Drive
from drivesel.api.result import Result
from drivesel.api.stock_drive import StockDrive
from drivesel.inputs.requirements.loading import dump_requirements
from drivesel.messages import Message, harmless, number, text
from drivesel.output import figures, parts, stock, titles
from drivesel.output.answer import answer
from drivesel.output.export import Export
from drivesel.output.figures import Record
from drivesel.output.housing import DIP_MM, Housing
from drivesel.output.report.cloud import CYLINDRICAL_RATIO, PLOTTED, cloud, group_of, series_key
from drivesel.output.report.drawing import Drawing, draw
from drivesel.output.terminal import legend
from drivesel.selection.rating import COLUMNS, HIGHER_IS_BETTER, TOP_POINTS, rank_sum_weights
from drivesel.storage.files import write_text
from drivesel.table import ColumnDict
from drivesel.trains.registry import SCHEMES
from drivesel.version import __version__

MOST_BYTES = 2_900_000
LAST_ADDITIONS_BYTES = 5_000  # for what is said about the embedded variants, and their columns' names
MOST_DRIVES = 100
DRIVES_SHARE = 0.4  # of the bytes, at most, for everything but the embedded variants
LONGEST_NAME = 60
LONGEST_TEXT = 20_000
SLIDER_STEPS, SLIDER_START = 100, 90  # the heaviest weight starts no higher, so that it can still grow
TABLE_COLUMNS = (
    *("ratio", "output_speed_rpm", "torque_capacity_nm", "volume_l", "efficiency", "oil_temperature_c"),
    *("immersion_difference_mm", "mass_kg", "cost"),
)
# The method's plots: across, and up.
METHOD_PLOTS = (
    ("cylindrical_ratio", "immersion_difference_mm"),
    ("oil_temperature_c", "immersion_difference_mm"),
    ("motor_speed_rpm", "volume_l"),
    ("cylindrical_ratio", "oil_temperature_c"),
)
# Paul Tol's colours, which stay apart for colour-blind readers; in the order of the schemes' registry.
COLOURS = (
    *("#0077BB", "#EE7733", "#CC3311", "#AA4499", "#999933", "#009988", "#33BBEE", "#332288"),
    *("#EE3377", "#997700", "#882255", "#117733", "#555555"),
)
STOCK_COLOURS = (
    *("#222255", "#DDAA33", "#BB5566", "#44BB99", "#663333", "#77AADD", "#225522", "#EE8866", "#666633"),
    *("#99DDFF", "#FFAABB", "#225555", "#BBCC33", "#000000", "#BBBBBB"),
)
STOCK_AXES = ("mass", "efficiency", "motor_speed")  # the criteria that every table may give
SHELF_COLUMNS = ("ratio", "output_speed_rpm", "torque_capacity_nm", "service_factor", "efficiency", "mass_kg")


class Card(NamedTuple):
    """A drive with its drawing and parts. ``rank`` is None for one that is not on the shortlist."""

    rank: int | None
    record: Record
    drawing: Drawing | None  # a stock unit has none
    parts: list[parts.Line]
    oil_level_mm: float
    notes: list[Message]


def _card(drive: Drive, lang: str) -> Card:
    if isinstance(drive, StockDrive):
        return Card(drive.ranking["rank"], drive.record, None, [], math.nan, drive.notes)
    drawing = draw(drive, lang)
    notes = drive.notes + drawing.notes
    lines = parts.stage_lines(drive, lang)
    return Card(drive.ranking["rank"], drive.record, drawing, lines, Housing.of(drive).oil_level_mm, notes)


def slider_starts(weights: Sequence[float]) -> list[int]:
    """Slider positions in the proportions of the weights: exactly so, if they are short round numbers.

    >>> slider_starts([5, 4, 3]), slider_starts([0.37, 0.63, 0])
    ([50, 40, 30], [37, 63, 0])
    """
    shares = [weight / max(weights) for weight in weights]
    exact = [
        top
        for top in range(SLIDER_START, 0, -1)
        if all(math.isclose(share * top, round(share * top)) for share in shares)
    ]
    top = min(exact, key=lambda top: abs(top - SLIDER_STEPS / 2), default=SLIDER_START)
    return [round(share * top) for share in shares]


def _criteria(result: Result) -> list[dict[str, object]]:
    requirements = result.requirements
    stated = requirements.stated_weights or rank_sum_weights(requirements.degrees or {})
    starts = slider_starts(list(stated.values()))
    return [
        {
            "name": name,
            "column": COLUMNS[name],
            "sign": -1 if name in HIGHER_IS_BETTER else 1,
            "best": best,
            "worst": worst,
            "weight": result.weights[name],
            "stated": stated[name],
            "start": start,
        }
        for (name, (best, worst)), start in zip(result.ranges.items(), starts, strict=True)
    ]


def _series(result: Result) -> dict[str, dict[str, str]]:
    """The title and the colour of each series of stock units that is ranked."""
    if not result.requirements.wants_stock:
        return {}
    offer = result.shelf.offer
    numbers = sorted(offer.units.series_number[result.shelf.unit_row].tolist())
    return {
        series_key(offer.catalogs[number], offer.series[number]): {
            "title": _short(offer.names[number]),
            "colour": STOCK_COLOURS[place % len(STOCK_COLOURS)],
        }
        for place, number in enumerate(numbers)
    }


def _script_data(result: Result, lang: str) -> ColumnDict:
    """All that the script needs, but for the variants."""
    found = {each.scheme for each in result.schemes if each.feasible_count and each.supply != "stock"}
    return {
        "lang": lang,
        "topPoints": TOP_POINTS,
        "criteria": _criteria(result),
        "formats": figures.FORMATS | {"cylindrical_ratio": figures.FORMATS["ratio"]},
        "titles": {c: titles.title(c, lang, result.cost_unit) for c in (*PLOTTED, "cylindrical_ratio")},
        "perScheme": result.requirements.shortlist.per_scheme,
        "schemes": {
            name: {
                "title": figures.scheme_title(name, lang) + "†" * scheme.research,
                "colour": COLOURS[place % len(COLOURS)],
            }
            for place, (name, scheme) in enumerate(SCHEMES.items())
            if name in found
        }
        | _series(result),
        "methodSchemes": [name for name in CYLINDRICAL_RATIO if name in found],
        "words": {
            "kw": text("column.unit_kw", lang),
            "rpm": text("column.unit_rpm", lang),
            "winner": text("report.winner", lang),
        },
    }


def _short(words: str, longest: int = LONGEST_NAME) -> str:
    words = harmless(words)
    return words if len(words) <= longest else words[: longest - 1] + "…"


def _environment(result: Result, lang: str) -> Environment:
    def formatted(value: float, spec: str = "") -> str:
        return number(value, lang, spec)

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "assets"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "t": lambda key, **values: text(key, lang, **values),
        "figure": partial(figures.figure, lang=lang),
        "stages": partial(figures.stages, lang=lang),
        "marked": partial(figures.marked, lang=lang, priced=figures.has_prices(result)),
        "extras": partial(figures.extras, lang=lang),
        "price": partial(stock.price, lang=lang),
        "unchecked": partial(stock.unchecked_words, lang=lang),
        "group": group_of,
        "size": partial(figures.size, lang=lang),
        "title": partial(titles.title, lang=lang, cost_unit=result.cost_unit),
        "unit": partial(titles.unit, lang=lang, cost_unit=result.cost_unit),
    }
    environment.filters |= {
        "said": lambda message: _short(message.text(lang), LONGEST_TEXT),
        "number": formatted,
        "capital": titles.capital,
        "short": _short,
    }
    return environment


def _shelf(result: Result) -> ColumnDict:
    records = list(result.shelf.records)
    return {
        "shelf": records,
        "shelf_names": stock.unit_names(records),
        "shelf_lead": stock.shelf_lead(result.shelf),
        "shelf_notes": stock.shelf_notes(result.shelf),
        "shelf_reasons": result.shelf.reasons,
        "shelf_columns": SHELF_COLUMNS,
        "shelf_priced": any(record["gearbox_price"] is not None for record in records),
    }


def _context(export: Export, top: int) -> ColumnDict:
    result, lang = export.result, export.lang
    shortlist = list(result.shortlist_records(top))
    comparison = list(result.comparison_records())
    axes = [COLUMNS[name] for name in STOCK_AXES] if result.requirements.wants_stock else COLUMNS.values()
    listed = {record["id"] for record in shortlist}
    others = [drive for drive in result.comparison_drives() if drive.record["id"] not in listed]
    stated = yaml.safe_dump(dump_requirements(result.requirements), allow_unicode=True, sort_keys=False)
    return {
        "lang": lang,
        "version": __version__,
        "source": Path(result.problem.source).name,
        "result": result,
        "duty": figures.duty_line(result.duty),
        "answer": answer(result, lang),
        "weights": figures.weights_line(result),
        "notes": result.notes + figures.shortlist_warnings(result, top),
        "method": figures.method_line(result),
        "legend": legend(result),
        "designed": any(each.supply != "stock" for each in result.schemes),
        **_shelf(result),
        "shortlist": shortlist,
        "cut_to": top if export.top > top == len(shortlist) else None,
        "comparison": comparison,
        "cards": [_card(drive, lang) for drive in result.drives(top)],
        "other_cards": [_card(drive, lang) for drive in others],
        "requirements": _short(stated, LONGEST_TEXT),
        "table_columns": [
            name for name in TABLE_COLUMNS if any(row[name] is not None for row in (*shortlist, *comparison))
        ],
        "axes": list(dict.fromkeys([*(COLUMNS[name] for name in result.weights), *axes])),
        "method_plots": METHOD_PLOTS,
        "slider_steps": SLIDER_STEPS,
        "dip_mm": DIP_MM,
        "log10": math.log10,
        "data": _script_data(result, lang),
    }


def render(export: Export) -> str:
    """The page. It is the same for every view: the shortlist, the front, and a sample of the rest."""
    page = _environment(export.result, export.lang).get_template("page.html")
    top = min(export.top, MOST_DRIVES)
    while True:
        context = _context(export, top)
        used = len(page.render(context, cloud=None).encode())
        if used <= DRIVES_SHARE * MOST_BYTES or top == 1:
            break
        top = max(1, int(len(context["shortlist"]) * DRIVES_SHARE * MOST_BYTES / used))
    room = MOST_BYTES - LAST_ADDITIONS_BYTES - used
    return page.render(context, cloud=cloud(export.result, export.lang, room))


def write_report(export: Export, path: Path) -> None:
    write_text(path, [render(export)])
