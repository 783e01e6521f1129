"""A split of the ratio, for the terminal."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.text import Text

from drivesel.api.splitting import Split
from drivesel.messages import Message, number, text
from drivesel.output import figures
from drivesel.output.terminal import plain_table, say
from drivesel.table import Columns

POINT_FORMATS = {
    "u1": ".3f",
    "u2": ".3f",
    "mass_analogue": "5s",
    "size_ratio": "3s",
    "equal_strength_coefficient": "3s",
}
SIZE_FORMATS = {"torque_capacity_nm": "3s", "efficiency": ".3f", "gearbox_mass_kg": "2s"}
STAGES = ("s1_", "s2_")


def heading(found: Split) -> list[Message]:
    """What was asked, in two lines."""
    first, second = found.planets
    design = (
        Message("split.equal_suns", size=found.size_ratio, housing=found.housing_factor)
        if found.strength_ratio is None
        else Message("split.equal_strength", strength=found.strength_ratio, housing=found.housing_factor)
    )
    return [Message("split.title", ratio=found.ratio, first=first, second=second), design]


def point_names(found: Split) -> tuple[str, str]:
    """The names of the free split and of the one that can be built. Equal suns have no optimum."""
    return ("split.lightest", "split.best") if found.strength_ratio else ("split.fixed", "split.closest")


def _print_table(console: Console, names: Sequence[str], rows: Iterable[Sequence[str]], lang: str) -> None:
    table = plain_table()
    for name in names:
        title = Text(text(f"split.column_{name}", lang))
        table.add_column(title, justify="left" if name == "split" else "right", overflow="fold")
    for cells in rows:
        table.add_row(*map(Text, cells))
    console.print(table)


def _teeth(row: Columns, lang: str) -> list[str]:
    return [
        *("/".join(str(row[stage + name]) for name in ("z1", "z2", "z3")) for stage in STAGES),
        *(number(row[name], lang, ".3f") for name in ("s1_ratio", "s2_ratio", "ratio")),
        number(row["ratio_error_pct"], lang, ".2f"),
        number(row["mass_analogue"], lang, "5s"),
    ]


def _sizes(row: Columns, lang: str) -> list[str]:
    if row["torque_capacity_nm"] is None:
        return ["—"]
    return [
        *(
            " / ".join(number(row[stage + name], lang) for stage in STAGES)
            for name in ("module_mm", "face_width_mm", "d3_mm")
        ),
        *(number(row[name], lang, spec) for name, spec in SIZE_FORMATS.items()),
        figures.size(row, lang),
    ]


def print_split(console: Console, found: Split, lang: str) -> None:
    """The optimum, whether it can be built, and the tooth sets."""
    title, design = heading(found)
    say(console, title, lang, "bold")
    say(console, design, lang)
    console.print()
    points = zip(
        point_names(found), [found] if found.buildable else [found, found.best_buildable], strict=False
    )
    rows = [
        [text(key, lang), *(number(getattr(point, name), lang, spec) for name, spec in POINT_FORMATS.items())]
        for key, point in points
    ]
    _print_table(console, ["split", *POINT_FORMATS], rows, lang)
    say(console, Message("split.legend"), lang, "dim")
    console.print()
    if found.buildable:
        say(console, Message("split.buildable"), lang, "bold green")
    stages = zip((found.u1, found.u2), found.planets, found.largest_stage_ratios, strict=True)
    for stage, (ratio, planets, limit) in enumerate(stages, 1):
        if limit and ratio >= limit:
            crowded = Message("split.not_buildable", stage=stage, planets=planets, ratio=ratio, limit=limit)
            say(console, crowded, lang, "bold red")
    if found.largest_ratio:
        limits = [Message("split.limit", limit=limit) for limit in found.largest_stage_ratios]
        say(console, Message("split.largest", ratio=found.largest_ratio, limits=limits), lang)
    numbered = [(str(place), row) for place, row in enumerate(found.tooth_sets, 1)]
    console.print()
    say(console, Message("split.tooth_sets"), lang, "bold")
    names = ["place", "teeth1", "teeth2", "u1", "u2", "ratio", "error", "mass_analogue"]
    _print_table(console, names, ([place, *_teeth(row, lang)] for place, row in numbered), lang)
    if found.torque_nm is not None:
        console.print()
        say(console, Message("split.sizes", torque=found.torque_nm), lang, "bold")
        names = ["place", "module", "width", "ring", *SIZE_FORMATS, "size"]
        _print_table(console, names, ([place, *_sizes(row, lang)] for place, row in numbered), lang)
