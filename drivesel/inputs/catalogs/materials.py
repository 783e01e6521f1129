"""Gear steels and worm wheel materials, found by the names that engineers give them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, CatalogTable
from drivesel.inputs.catalogs.grades import nearest_steel_grade, nearest_wheel_grade
from drivesel.inputs.tables.names import closest_name, fold, to_ascii
from drivesel.messages import Message
from drivesel.table import ColumnDict, Columns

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
_HB_PER_HRC = 10  # roughly; it only orders suggestions
_LONGEST_NAME = 200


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
    rows, rest = _split_grade(name, table)
    if not rows:
        grades = table["grade"].tolist()
        raise _unknown("steel", name, table, grades, nearest_steel_grade(_bare(name), grades))
    of_grade = [_steel(row) for row in rows]
    treatment, rest = _take_word(rest, _TREATMENT_WORDS)
    fitting = [s for s in of_grade if treatment in (None, s.treatment) and _has_hardness(s, rest)]
    if not fitting:
        treated = [steel for steel in of_grade if steel.treatment == treatment] or of_grade
        raise _unknown("steel", name, table, [s.name for s in of_grade], _nearest_steel(treated, rest).name)
    first = next((s for s in fitting if s.treatment == "quenched_tempered"), fitting[0])
    alike = [s for s in fitting if s.treatment == first.treatment]
    choose = max if prefer == "harder" else min
    return choose(alike, key=lambda steel: (steel.surface_scale == "HRC", steel.surface_hardness))


def find_wheel_material(name: str, catalog: Catalog) -> WheelMaterial:
    """The material named by a grade and, optionally, a casting. A bare grade takes its first row."""
    table = catalog["worm_wheel_materials"]
    rows, rest = _split_grade(name, table)
    if not rows:
        groups = dict(zip(table["grade"].tolist(), table["group"].tolist(), strict=True))
        raise _unknown(
            "wheel_material", name, table, groups, nearest_wheel_grade(name[:_LONGEST_NAME], groups)
        )
    of_grade = [_wheel_material(row) for row in rows]
    casting, rest = _take_word(rest, _CASTING_WORDS)
    for material in of_grade:
        if not rest and casting in (None, material.casting):
            return material
    names = [material.name for material in of_grade]
    raise _unknown("wheel_material", name, table, names, closest_name(name, names))


def _steel(row: Columns) -> Steel:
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


def _wheel_material(row: Columns) -> WheelMaterial:
    fields = {name: row[name] for name in WheelMaterial.__dataclass_fields__ if name != "name"}
    return WheelMaterial(name=f"{row['grade']} {row['casting']}", **fields)


def _split_grade(name: str, table: CatalogTable) -> tuple[list[ColumnDict], str]:
    """The rows of the longest grade that the name begins with, if any, and the rest of the name."""
    cells = zip(*(values.tolist() for values in table.columns.values()), strict=True)
    rows = [dict(zip(table.columns, row, strict=True)) for row in cells]
    spellings = [{_key(row["grade"]), _key(row["grade_ascii"] or to_ascii(row["grade"]))} for row in rows]
    for text in (name, _bare(name)):
        words = re.findall(r"[^\s,;()]+", text[:_LONGEST_NAME])
        for count in range(len(words), 0, -1):
            grade = _key("".join(words[:count]))
            if found := [row for row, keys in zip(rows, spellings, strict=True) if grade in keys]:
                return found, " ".join(words[count:])
    return [], name


def _bare(name: str) -> str:
    return re.sub(_KIND_WORD, " ", name[:_LONGEST_NAME])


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


def _nearest_steel(steels: list[Steel], text: str) -> Steel:
    """The one nearest to the hardness in the text. With no figure there, as for "normalized", the softest."""
    wanted_hb = 0.0
    if match := re.search(_HARDNESS, text):
        figure = (float(match[2]) + float(match[3] or match[2])) / 2
        wanted_hb = figure * (_HB_PER_HRC if figure < 100 else 1)

    def distance(steel: Steel) -> float:
        return abs(steel.surface_hardness * (_HB_PER_HRC if steel.surface_scale == "HRC" else 1) - wanted_hb)

    return min(steels, key=distance)


def _unknown(kind: str, name: str, table: CatalogTable, names: Iterable[str], nearest: str) -> InputError:
    key = f"catalog.unknown_{kind}" if nearest else f"input.no_like_{kind}"
    known = list(dict.fromkeys(names))
    return InputError(Message(key, name=name, source=table.source, nearest=nearest, known=known))
