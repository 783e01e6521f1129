"""What to suggest for a name that is not known. A wrong suggestion is worse than none."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.tables.names import ALIKE, closest_name
from drivesel.messages import Message

# Gears that exist, and that no scheme designs. Their names are no misspellings of the schemes'.
_OTHER_GEARS = {
    "input.stock_only": re.compile("bevel|conic|mit(er|re)|конич", re.IGNORECASE),
    "input.not_covered": re.compile(
        "hypoid|harmonic|wave|cyclo|globoid|гипоид|волнов|цикло|цевоч|глобоид", re.IGNORECASE
    ),
}
# The least likeness of the words in which two keys differ.
_SAME_WORD = 0.4


def not_a_choice(value: object, choices: Sequence[str]) -> Message:
    """The complaint about a value that is not among ``choices``."""
    written = shown(value)
    if "worm" in choices:
        for key, words in _OTHER_GEARS.items():
            if words.search(written) and not any(map(words.search, choices)):
                return Message(key, value=written, choices=list(choices))
    guess = closest_name(written, choices, ALIKE)
    key = "input.choice_near" if guess else "input.choice"
    return Message(key, value=written, guess=guess, choices=list(choices))


def closest_key(name: str, known: Iterable[str], cutoff: float) -> str:
    """The nearest key, unless the two are alike only in how they end.

    >>> [closest_key(name, ["helix_angle_deg"], ALIKE) for name in ("helx_angle_deg", "cone_angle_deg")]
    ['helix_angle_deg', '']
    """
    guess = closest_name(name, known, cutoff)
    typed, meant = name.split("_"), guess.split("_")
    while typed and meant and typed[-1] == meant[-1]:
        del typed[-1], meant[-1]
    differ = typed and meant and len(meant) < len(guess.split("_"))
    return "" if differ and not closest_name("_".join(typed), ["_".join(meant)], _SAME_WORD) else guess
