"""The catalog's grade to suggest for one that it lacks. It is of the same family, or there is none."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from drivesel.inputs.tables.names import closest_name, to_ascii

# The letters of GOST's copper alloys, in Latin ones, and the symbols of ISO's.
_GOST_ELEMENTS = {"mts": "mn", "zh": "fe", "ts": "zn", "su": "sb", "o": "sn", "a": "al", "n": "ni", "f": "p"}
_GOST_ELEMENTS |= {"s": "pb", "k": "si", "b": "be"}
_FIGURE = r"\d+(?:\.\d+)?"
_IRON = re.compile(r"(?:sch|ggg?|gj[ls]|vch|kch|fcd?)\W*(\d+)|cast.iron|chugun")
_FAMILY_WORDS = {
    "tin_free_bronze": "tin.free|bezolov|alumin|alyumin|c95\\d",
    "tin_bronze": "\\btin\\b|olov|phosphor|c9[0-3]\\d",
}
_STEEL_LETTERS = {"Cr": "Х", "Ni": "Н", "Mo": "М", "Mn": "Г", "Ti": "Т", "Al": "Ю", "V": "Ф"}
# Steels with less carbon, in hundredths of a per cent, are carburized and not hardened through.
_LEAST_CARBON = 28
# A name this alike is a slip of the keyboard.
_MISTYPED = 0.8


def alloying(name: str) -> dict[str, float]:
    """The percentages that a bronze's name gives. An element with no figure counts as 1.

    >>> alloying("БрАЖ9-4"), alloying("БрА9Ж3Л"), alloying("CuSn12Ni")
    ({'al': 9.0, 'fe': 4.0}, {'al': 9.0, 'fe': 3.0}, {'sn': 12.0, 'ni': 1.0})
    """
    text = to_ascii(name).lower().replace(",", ".")
    if iso := re.search(rf"cu((?:[ -]?(?:sn|al|fe|ni|zn|pb|mn|si|p)(?:{_FIGURE})?)+)", text):
        pairs = re.findall(rf"(sn|al|fe|ni|zn|pb|mn|si|p)({_FIGURE})?", iso[1])
        return {element: float(share or 1) for element, share in pairs}
    letters = "|".join(_GOST_ELEMENTS)
    text = re.sub(r"br\.? ?0", "bro", re.sub("bronz[ae]", "", text))
    if not (gost := re.search(rf"br\.? ?((?:(?:{letters})|[\d.-]| (?=\d))+)", text)):
        return {}
    # The figures follow each letter, or, in the older names, all of them.
    pairs = re.findall(rf"({letters}) ?({_FIGURE})?", gost[1])
    if not any(share for _, share in pairs[:-1]):
        shares = [*re.findall(_FIGURE, gost[1]), *[""] * len(pairs)]
        pairs = [(letter, share) for (letter, _), share in zip(pairs, shares, strict=False)]
    return {_GOST_ELEMENTS[letter]: float(share or 1) for letter, share in pairs}


def _family(name: str) -> str | None:
    text, shares = to_ascii(name).lower(), alloying(name)
    if shares:
        chief = max(shares, key=shares.__getitem__)
        if "sn" in shares and (chief != "zn" or shares["zn"] < 10):
            return "tin_bronze"
        return "tin_free_bronze" if chief == "al" else "other"
    if _IRON.search(text):
        return "cast_iron"
    return next((family for family, words in _FAMILY_WORDS.items() if re.search(words, text)), None)


def _iron_strength(name: str) -> float:
    """In tens of MPa, as in СЧ20; EN-GJL-200 gives it in MPa."""
    found = _IRON.search(to_ascii(name).lower())
    figure = float(found[1] or 0) if found else 0
    return figure / 10 if figure >= 100 else figure


def nearest_wheel_grade(name: str, groups: Mapping[str, str]) -> str:
    """Of the grades of the name's family, the nearest in composition. ``groups`` has each grade's family.

    >>> nearest_wheel_grade("CuSn12", {"СЧ12": "cast_iron", "БрО10Ф1": "tin_bronze"})
    'БрО10Ф1'
    """
    family, shares = _family(name), alloying(name)
    if family is None:
        return closest_name(name, groups, _MISTYPED)

    def distance(grade: str) -> float:
        if family == "cast_iron":
            return abs(_iron_strength(grade) - _iron_strength(name))
        other = alloying(grade)
        return sum(abs(shares.get(each, 0) - other.get(each, 0)) for each in shares | other)

    return min((grade for grade, group in groups.items() if group == family), key=distance, default="")


def _carbon(name: str) -> int | None:
    found = re.match(r"(?i)(?:[cс]k?|s)?(\d\d)(?!\d)", name.strip())
    return int(found[1]) if found else None


def nearest_steel_grade(name: str, grades: Sequence[str]) -> str:
    """A grade that is hardened in the same way, with the most like alloying and the nearest carbon.

    >>> nearest_steel_grade("42CrMo4", ["45", "20ХМ", "35ХМ"]), nearest_steel_grade("СЧ45", ["45"])
    ('35ХМ', '')
    """
    if not name.strip():  # just "steel"
        return grades[0]
    if (carbon := _carbon(name)) is None:
        return "" if _family(name) else closest_name(name, grades, _MISTYPED)

    def elements(grade: str) -> set[str]:
        grade = re.split(r"\d", grade.split()[0], maxsplit=1)[-1]
        grade = re.sub("|".join(_STEEL_LETTERS), lambda symbol: _STEEL_LETTERS[symbol[0]], grade)
        grade = grade.upper().replace("KH", "Х").replace("X", "Х").replace("H", "Н")
        return set(re.findall("KH|YU|[B-Z]", to_ascii(grade).upper()))

    alike = {
        grade: (len(elements(name) ^ elements(grade)), abs(other - carbon))
        for grade in grades
        if (other := _carbon(grade)) is not None and (other < _LEAST_CARBON) == (carbon < _LEAST_CARBON)
    }
    return min(alike, key=alike.__getitem__, default="")
