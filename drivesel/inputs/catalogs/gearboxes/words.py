"""What a supplier says in words: in a title, a subheading, a header or a designation."""

from __future__ import annotations

import re
from collections.abc import Sequence

from drivesel.inputs.tables import Cell
from drivesel.inputs.tables.numbers import parse_figure

IEC_FRAMES = (50, 56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315, 355, 400)
KINDS = (
    *("worm", "worm-worm", "worm-cylindrical", "cylindrical-worm", "bevel", "bevel-cylindrical"),
    *("-".join([name] * count) for name in ("cylindrical", "planetary") for count in (1, 2, 3)),
)

_RPM = r"(?:об\.?\s?/\s?мин\.?|rpm|r/min|(?:мин|min)\s?(?:-1|⁻¹)|1/(?:мин|min))"
_SPEED = r"(\d[ ,]?\d{3}|\d{3})(?![\d.,]\d)"
_INPUT = (
    r"(?:n\s?[1₁]|n\s?вх\.?|input speed|input|"
    r"(?:частот\w+ вращения |оборот\w+ |скорост\w+ )?(?:на )?входн?\w*(?: вал\w+| скорост\w+| частот\w+)?)"
)
_FIGURE = r"(\d+(?:[.,]\d+)?)"
_AT = r"(?:\b(?:при|at|for|для) |@ ?)?"
_FACTS = {
    "input_rpm": (
        rf"{_AT}(?<!\w){_INPUT}(?: n1)?(?:\s?[=:]\s?|\s){_SPEED}\s?{_RPM}?",
        rf"(?:\b(?:при|at) |@ ?|^)(3000|2[89]\d0|1[45]\d0|1000|9\d0|7[0-5]0|500)\s?{_RPM}"
        r"(?: input| на входе)?",
    ),
    "ratio": (
        rf"{_AT}(?<!\w)(?:i|u|ratio|передаточное (?:число|отношение))\s?[=:]?\s?{_FIGURE}(?::1)?(?!\w)",
    ),
    "motor_power_kw": (
        rf"^(?:(?:[pр]1?|мощность\D{{0,20}}|(?:motor )?power)\s?[=:]?\s?)?{_FIGURE}\s?(?:kw|квт)",
    ),
}
_GEARS = {
    "worm": r"червя[чк]|worm",
    "cylindrical": r"цилиндр|соосн|helical|spur|cylindrical",
    "bevel": r"конич|bevel",
    "planetary": r"планетар|planetary",
}
_COUNTS = ("одно|single|one|1", "двух|double|two|2", "тр[её]х|triple|three|3", "четыр[её]х|four|4")
_GEARMOTOR = re.compile(r"мотор\W{0,3}редуктор|gear\W?motor|geared\W?motor", re.IGNORECASE)
_GEARBOX = re.compile(
    r"редуктор[ыа]\b|передаточн|gearbox|gear unit|reducer|\bn2\b|\bi ?= ?\d|(?:выходн|тихоходн)\w+ вал",
    re.IGNORECASE,
)
_TORQUE = re.compile(r"момент|torque|\b[mмtт]n?2n?\b", re.IGNORECASE)
_TORQUE_UNIT = re.compile(
    r"(?<!\w)(?:k|к|da|да)?(?:[nн]|kgf|кгс)[ ·⋅∙*.×-]?[mм](?!\w)|\b(?:lbf?.?(?:in|ft)|(?:in|ft).?lbs?)\b",
    re.IGNORECASE,
)
_NAME = re.compile(
    r"(?<![\w/-])\d*[A-ZА-ЯЁ]{1,5}(?:[\dA-ZА-ЯЁ/+]|[-.,](?=[\dA-ZА-ЯЁ]))*(?: \d{2,3}\b)?(?!\w)"
)
_SERIES = re.compile(r"(?<!\w)\d*[A-ZА-ЯЁ]+(?:\d[A-ZА-ЯЁ]+)*(?![a-zа-яё])")
_POLES = re.compile(r"\d{2,3}\s?[^\W\d]{1,3}\s?-?\s?(2|4|6|8|10|12)(?!\d)")


def facts_in(text: str) -> tuple[dict[str, Cell], str]:
    """The input speed, ratio and motor power that a text states, by column; and the rest of the text.

    >>> facts_in("Момент, Н·м, при n1 = 1400 об/мин")
    ({'input_rpm': 1400.0}, 'Момент, Н·м')
    """
    facts: dict[str, Cell] = {}
    for name, patterns in _FACTS.items():
        for pattern in patterns:
            if name not in facts and (found := re.search(pattern, text, re.IGNORECASE)):
                facts[name] = float(
                    re.sub("[ ,]", "", found[1]) if name == "input_rpm" else found[1].replace(",", ".")
                )
                text = text[: found.start()] + text[found.end() :]
    return facts, re.sub(r"\(\s*\)", "", text).strip(" ,;:") if facts else text


def plain_ratio(cell: Cell) -> Cell:
    """A ratio without its trimmings, as in "i = 20", "20:1" and "1/20"."""
    if isinstance(cell, str) and (
        found := re.fullmatch(rf"(?:[iu]\s?=?\s?|1\s?[:/]\s?)?{_FIGURE}(?:\s?[:/]\s?1)?", cell)
    ):
        return found[1]
    return cell


def is_figure(cell: Cell) -> bool:
    """Whether the cell is a number, and nothing more."""
    return not isinstance(cell, str) or bool((figure := parse_figure(cell)) and not figure.unit)


def kind_in(text: str) -> str:
    """The one kind of gearbox that a text names, or else "".

    >>> kind_in("Редукторы коническо-цилиндрические"), kind_in("Worm and helical gearboxes")
    ('bevel-cylindrical', '')
    """
    if text in KINDS:
        return text
    text = text.casefold()
    found = sorted((m.start(), name) for name, word in _GEARS.items() if (m := re.search(word, text)))
    if len(found) > 1 and not re.fullmatch(r"\w+\s?[-–/ ]\s?", text[found[0][0] : found[-1][0]]):
        return ""
    kind = "-".join(name for _, name in found).replace("cylindrical-bevel", "bevel-cylindrical")
    return kind if kind in KINDS else ""


def stages_in(text: str) -> int:
    """The one number of stages that a text names, or else 0."""
    counts = [
        count
        for count, words in enumerate(_COUNTS, 1)
        if re.search(rf"(?<!\w)(?:{words})(?:-?х)?[- ]?(?:ступ|stage|reduction)", text, re.IGNORECASE)
    ]
    return counts[0] if len(counts) == 1 else 0


def names_gearmotors(text: str) -> bool:
    return bool(_GEARMOTOR.search(text))


def names_gearboxes(text: str) -> bool:
    return names_gearmotors(text) or bool(_GEARBOX.search(text))


def names_torque(text: str) -> bool:
    return bool(_TORQUE.search(text))


def torque_header(titles: Sequence[str]) -> str:
    """A header for figures that a title calls torques, in the unit that it names; "" if none does.

    >>> torque_header(["Допускаемый момент на тихоходном валу, кН·м"])
    'M2, кН·м'
    """
    unit = _TORQUE_UNIT.search(" ".join(reversed(titles)))
    return f"M2, {unit[0]}" if unit else "M2" if any(map(names_torque, titles)) else ""


def designation_in(text: str) -> str:
    """The one word of a text that looks like a designation, or else "".

    >>> designation_in("Мотор-редукторы 3МП/4МП-50 (двухступенчатые)"), designation_in("Size NMRV 063")
    ('3МП/4МП-50', 'NMRV 063')
    """
    found = [name for name in _NAME.findall(text) if re.search(r"\d\d", name)]
    return found[0] if len(found) == 1 else ""


def series_of(designation: str) -> str:
    """The letters before the size.

    >>> series_of("Редуктор 1Ц2У-160"), series_of("NMRV090"), series_of("63")
    ('1Ц2У', 'NMRV', '')
    """
    found = _SERIES.search(designation_in(designation) or designation.upper())
    return found[0] if found else ""


def poles_in(motor: str) -> int:
    """The poles in a motor's designation, such as АИР90LB8 or 100L-4; 0 if it does not tell."""
    found = _POLES.search(motor)
    return int(found[1]) if found else 0


def frames_in(text: str) -> str:
    """Motor frames as a plain list; "" if the text holds anything else.

    >>> frames_in("63B5, 71B14"), frames_in("80–100"), frames_in("71.8")
    ('63 71', '80 90 100', '')
    """
    text = re.sub(r"[BВ]\s?(?:5|14|3|35|34)(?!\d)", "", text)
    listed = {int(number) for number in re.findall(r"\d+", text)}
    for low, high in re.findall(r"(\d+)\s?(?:[-–—÷…]|\.\.+)\s?(?=(\d+))", text):
        listed |= {frame for frame in IEC_FRAMES if int(low) <= frame <= int(high)}
    return " ".join(map(str, sorted(listed))) if listed <= set(IEC_FRAMES) else ""
