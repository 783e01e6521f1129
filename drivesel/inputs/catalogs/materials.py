"""Gear steels and worm wheel materials, found by the names that engineers give them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, CatalogTable
from drivesel.inputs.tables.names import closest_name, fold, to_ascii
from drivesel.messages import Message

_TREATMENT_WORDS = {
    "quenched_tempered": "quenched and tempered|quenched tempered|улучшение|улучшенная",
    "induction_hardened": "induction hardened|induction|улучшение и закалка твч|закалка твч|твч",
    "carburized": "carburized|carburised|цементация и закалка|цементация|цементованная",
    "nitrided": "nitrided|азотирование|азотированная",
}
_CASTING_WORDS = {
    "centrifugal": "centrifugal|центробежное литье|центробежное|центробежная",
    "chill": "chill|литье в кокиль|в кокиль|кокиль",
    "sand": "sand|литье в песок|в песок|песок|в землю",
}
_KIND_WORD = r"(?i)^\s*(?:steel|сталь|bronze|бронза|cast iron|чугун)\s*|\s+(?:steel|bronze)\b"
_HARDNESS = r"(hb|hrc|нв)? ?(\d+(?:\.\d+)?)(?: ?(?:-|–|—|…|\.{2,3}) ?(\d+(?:\.\d+)?))? ?(hb|hrc|нв)?"


@dataclass(frozen=True)
class Steel:
    """A gear steel in one heat treatment. Hardnesses are means; an unbounded size is infinite."""

    name: str
    grade: str
    treatment: str
    core_hb: float
    surface_hardness: float
    surface_min: float
    surface_max: float
    surface_scale: str
    yield_mpa: float
    max_blank_diameter_mm: float
    max_section_mm: float


@dataclass(frozen=True, eq=False)
class WheelMaterial:
    """A worm wheel rim. Bronzes have NaN for ``bending_strength_mpa``, cast irons for the other two."""

    name: str
    grade: str
    group: str
    casting: str
    tensile_mpa: float
    yield_mpa: float
    bending_strength_mpa: float
    max_sliding_speed_m_s: float

    # Compared as text, since a NaN field would make a material differ from its own copy.
    def __eq__(self, other: object) -> bool:
        return isinstance(other, WheelMaterial) and repr(self) == repr(other)

    def __hash__(self) -> int:
        return hash(repr(self))


def find_steel(name: str, catalog: Catalog, *, prefer: Literal["harder", "softer"] = "softer") -> Steel:
    """The steel named by a grade and, optionally, a treatment and a hardness or its range.

    Of the rows that fit, a quenched and tempered one comes first, and ``prefer`` chooses among those.
    """
    table = catalog["gear_steels"]
    rows, rest = _split_grade(name, table, "catalog.unknown_steel")
    of_grade = [_steel(row) for row in rows]
    treatment, rest = _take_word(rest, _TREATMENT_WORDS)
    fitting = [s for s in of_grade if treatment in (None, s.treatment) and _has_hardness(s, rest)]
    if not fitting:
        raise _unknown("catalog.unknown_steel", name, table, [steel.name for steel in of_grade])
    first = next((s for s in fitting if s.treatment == "quenched_tempered"), fitting[0])
    alike = [s for s in fitting if s.treatment == first.treatment]
    choose = max if prefer == "harder" else min
    return choose(alike, key=lambda steel: (steel.surface_scale == "HRC", steel.surface_hardness))


def find_wheel_material(name: str, catalog: Catalog) -> WheelMaterial:
    """The material named by a grade and, optionally, a casting. A bare grade takes its first row."""
    table = catalog["worm_wheel_materials"]
    rows, rest = _split_grade(name, table, "catalog.unknown_wheel_material")
    of_grade = [_wheel_material(row) for row in rows]
    casting, rest = _take_word(rest, _CASTING_WORDS)
    for material in of_grade:
        if not rest and casting in (None, material.casting):
            return material
    raise _unknown("catalog.unknown_wheel_material", name, table, [material.name for material in of_grade])


def _steel(row: Mapping[str, Any]) -> Steel:
    low, high, scale = row["surface_min"], row["surface_max"], row["surface_scale"]
    blank_mm, section_mm = row["max_blank_diameter_mm"], row["max_section_mm"]
    return Steel(
        name=f"{row['grade']} {row['treatment']} {low:g}-{high:g} {scale}",
        grade=row["grade"],
        treatment=row["treatment"],
        core_hb=(row["core_hb_min"] + row["core_hb_max"]) / 2,
        surface_hardness=(low + high) / 2,
        surface_min=low,
        surface_max=high,
        surface_scale=scale,
        yield_mpa=row["yield_mpa"],
        max_blank_diameter_mm=math.inf if math.isnan(blank_mm) else blank_mm,
        max_section_mm=math.inf if math.isnan(section_mm) else section_mm,
    )


def _wheel_material(row: Mapping[str, Any]) -> WheelMaterial:
    fields = {name: row[name] for name in WheelMaterial.__dataclass_fields__ if name != "name"}
    return WheelMaterial(name=f"{row['grade']} {row['casting']}", **fields)


def _split_grade(name: str, table: CatalogTable, unknown_key: str) -> tuple[list[dict[str, Any]], str]:
    """The rows of the longest grade that the name begins with, and the rest of the name."""
    cells = zip(*(values.tolist() for values in table.columns.values()), strict=True)
    rows = [dict(zip(table.columns, row, strict=True)) for row in cells]
    spellings = [{_key(row["grade"]), _key(row["grade_ascii"] or to_ascii(row["grade"]))} for row in rows]
    for text in (name, re.sub(_KIND_WORD, " ", name)):
        words = re.findall(r"[^\s,;()]+", text[:200])
        for count in range(len(words), 0, -1):
            grade = _key("".join(words[:count]))
            if found := [row for row, keys in zip(rows, spellings, strict=True) if grade in keys]:
                return found, " ".join(words[count:])
    raise _unknown(unknown_key, name, table, table["grade"].tolist())


def _key(grade: str) -> str:
    # A zero is often typed for the О of tin bronzes: Бр010Ф1.
    return re.sub(r"[,;().]", "", fold(grade)).replace("0", "o")


def _take_word(text: str, words: Mapping[str, str]) -> tuple[str | None, str]:
    """The meaning of the first of these words in the text, and the text without it."""
    text = re.sub(r"_|(?<=[a-z])-(?=[a-z])", " ", text.casefold().replace("ё", "е"))
    spellings = {word: meaning for meaning, joined in words.items() for word in joined.split("|")}
    for word in sorted(spellings, key=len, reverse=True):
        if word in text:
            return spellings[word], text.replace(word, "", 1).strip()
    return None, text


def _has_hardness(steel: Steel, text: str) -> bool:
    """Whether the text is empty, is the steel's range of surface hardness, or is a figure within it."""
    if not text:
        return True
    match = re.fullmatch(_HARDNESS, text)
    if not match:
        return False
    scale = (match[1] or match[4] or steel.surface_scale).upper().replace("НВ", "HB")
    if scale != steel.surface_scale:
        return False
    if match[3]:
        return (float(match[2]), float(match[3])) == (steel.surface_min, steel.surface_max)
    return steel.surface_min <= float(match[2]) <= steel.surface_max


def _unknown(key: str, name: str, table: CatalogTable, names: Iterable[str]) -> InputError:
    known = list(dict.fromkeys(names))
    return InputError(
        Message(key, name=name, source=table.source, nearest=closest_name(name, known), known=known)
    )
