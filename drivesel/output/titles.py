"""A record's column names and words, as a person reads them."""

from __future__ import annotations

import re

from drivesel.messages import has_text, text

RECORD_LANGUAGE = "en"
NAMES = ("id", "motor", "oil", "gearbox", "series", "gearbox_catalog", "gearbox_currency")
_STAGE = re.compile(r"s(\d)_(.+)")
_SHAFT = re.compile(r"shaft(\d)_(.+)")
_UNIT = re.compile(r"_(kw|rpm|nm|n|mpa|mm|l|kg|c|pct|deg|rad|m_s|h)$")
_HARDNESS = re.compile(r" [\d.]+[-–][\d.]+ H(B|RC)$")


def capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def title(column: str, lang: str, cost_unit: str = "index") -> str:
    """A column's title with its unit. One that has no title keeps its name.

    >>> title("s1_module_mm", "en"), title("volume_l", "ru")
    ('Stage 1: module, mm', 'Объём колёс, л')
    """
    if staged := _STAGE.fullmatch(column):
        return text("column.of_stage", lang, stage=staged[1], title=_title(staged[2], lang, cost_unit))
    if shaft := _SHAFT.fullmatch(column):
        return text(
            "column.of_shaft", lang, shaft=shaft[1], title=_title(f"shaft_{shaft[2]}", lang, cost_unit)
        )
    return capital(_title(column, lang, cost_unit))


def unit(column: str, lang: str, cost_unit: str = "index") -> str:
    """The unit that a column's name ends in, if any."""
    if column == "cost":
        return text("column.unit_index", lang) if cost_unit == "index" else cost_unit
    return text(f"column.unit_{suffix[1]}", lang) if (suffix := _UNIT.search(column)) else ""


def _title(column: str, lang: str, cost_unit: str) -> str:
    if not has_text(f"column.{column}"):
        return column
    name, in_unit = text(f"column.{column}", lang), unit(column, lang, cost_unit)
    return text("column.with_unit", lang, title=name, unit=in_unit) if in_unit else name


def terms(words: str, lang: str) -> str:
    """The record's own words in a language. Grades and figures stay as they are."""
    return " ".join(text(f"term.{w}", lang) if has_text(f"term.{w}") else w for w in words.split(" "))


def material(name: str, lang: str) -> str:
    """A material without its hardness, which a parts list gives apart.

    >>> material("40Х quenched_tempered 269-302 HB", "ru")
    '40Х улучшение'
    """
    return terms(_HARDNESS.sub("", name), lang)


def basis(words: str, lang: str) -> str:
    """What a table's row rests on, such as "two sources"."""
    key = f"stock.basis_{words.replace(' ', '_')}"
    return text(key, lang) if has_text(key) else words


def in_words(column: str, value: str, lang: str) -> str:
    """A record's text in a language. Names that the user or a catalog gave are never changed."""
    if column == "unchecked" and lang != RECORD_LANGUAGE and value != "none":
        return ", ".join(text(f"check.{w}", lang) if has_text(f"check.{w}") else w for w in value.split())
    if column == "gearbox_catalog" and value.isalnum() and value.isascii():
        return value.upper()  # a built-in table, named as its series is
    if lang == RECORD_LANGUAGE or column in NAMES:
        return value
    if column == "gearbox_basis":
        return basis(value, lang)
    if column == "scheme":
        return text(f"scheme.{value}", lang)
    if column == "oversize_blanks" and (gears := list(filter(None, map(_STAGE.fullmatch, value.split())))):
        return ", ".join(
            text("term.part_of_stage", lang, stage=gear[1], part=text(f"part.{gear[2]}", lang))
            for gear in gears
        )
    return terms(value, lang)
