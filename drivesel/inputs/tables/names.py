"""Matching designations and grades however they are typed: in Cyrillic, in ASCII, or in look-alikes."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable

_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
_LATIN = "a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya"
_SOUNDS = dict(zip(_CYRILLIC, _LATIN.split(","), strict=True))
_TO_ASCII = str.maketrans(_SOUNDS | {letter.upper(): sound.capitalize() for letter, sound in _SOUNDS.items()})
_LOOK_ALIKES = str.maketrans("авекмнорстух–—‑", "abekmhopctyx---")
_LONGEST_COMPARED = 200
# The likeness from which a name is worth suggesting: difflib's own default.
ALIKE = 0.6


def to_ascii(text: str) -> str:
    """A designation in ASCII letters.

    >>> to_ascii("38Х2МЮА"), to_ascii("БрА9Ж3Л")
    ('38Kh2MYuA', 'BrA9Zh3L')
    """
    decomposed = unicodedata.normalize("NFKD", text.translate(_TO_ASCII))
    if decomposed.isascii():
        return decomposed
    return "".join(c if c.isascii() else "?" for c in decomposed if not unicodedata.combining(c))


def fold(text: str) -> str:
    """A name without what typing varies: case, spaces, and Latin or Cyrillic for the same shape.

    >>> fold("40ХН") == fold("40 xh")
    True
    """
    return "".join(unicodedata.normalize("NFKC", text).casefold().split()).translate(_LOOK_ALIKES)


def closest_name(name: str, known: Iterable[str], cutoff: float = 0.0) -> str:
    """The known name that is most like this one, in either alphabet.

    If none is as alike as ``cutoff``, the one that has ``name`` among its words, or else "".

    >>> closest_name("powr", ["power_kw", "torque_nm"]), closest_name("colour", ["power_kw"], ALIKE)
    ('power_kw', '')
    """
    from difflib import SequenceMatcher

    def spellings(text: str) -> tuple[str, str]:
        text = text[:_LONGEST_COMPARED].replace("-", "_")
        return fold(text), to_ascii(text).lower()

    typed = spellings(name)
    likeness = {
        other: max(SequenceMatcher(None, a, b).ratio() for a, b in zip(typed, spellings(other), strict=True))
        for other in known
    }
    best = max(likeness, key=likeness.__getitem__, default="")
    if likeness.get(best, 0.0) >= cutoff:
        return best
    return next((other for other in likeness if f"_{typed[0]}_" in f"_{spellings(other)[0]}_"), "")
