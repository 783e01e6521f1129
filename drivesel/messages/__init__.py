"""Wording in English and Russian.

Each YAML file in this folder is a topic, and each of its entries has an ``en`` and a ``ru`` text.
The key ``"search.no_motor"`` is the entry ``no_motor`` of ``search.yaml``. A kind of member, or a
family of parts, may bring entries for any topic in a file of its own in ``kinds``, under their whole keys.
"""

from __future__ import annotations

import math
import re
import string
from functools import cache
from numbers import Integral, Real
from pathlib import Path
from typing import Any

LANGUAGES = ("en", "ru")
FOLDER = Path(__file__).parent
_SEPARATORS = {"en": str.maketrans("", ""), "ru": str.maketrans(".,", ",\N{NO-BREAK SPACE}")}
# Control characters but for tabs and line ends; marks that turn the direction of text; what is no character.
_HARMFUL = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u206f\ud800-\udfff\ufff9-\ufffb"
    "\ufffe\uffff](?<!\r(?=\n))"
)

Entries = dict[str, dict[str, str]]


def _read(path: Path) -> Entries:
    import yaml

    return yaml.load(path.read_text(encoding="utf-8"), Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def topic(name: str) -> Entries:
    """Every entry of one topic's file, by whole key and then by language."""
    path = FOLDER / f"{name}.yaml"
    return {f"{name}.{entry}": texts for entry, texts in _read(path).items()} if path.is_file() else {}


@cache
def kinds() -> Entries:
    """The entries that kinds of member and families of parts bring."""
    return {key: texts for path in sorted(FOLDER.glob("kinds/*.yaml")) for key, texts in _read(path).items()}


def _holder(key: str) -> Entries:
    entries = topic(key.partition(".")[0])
    return entries if key in entries else kinds()


def has_text(key: str) -> bool:
    """Whether there is such an entry."""
    return key in _holder(key)


def harmless(words: str) -> str:
    r"""Text with its control and direction characters spelt out, in a form that JSON and YAML read back.

    >>> print(harmless("АИР\x9b2J\u202e"))
    АИР\u009b2J\u202e
    """
    return _HARMFUL.sub(lambda found: f"\\u{ord(found[0]):04x}", words)


def number(value: float, lang: str = "en", spec: str = "") -> str:
    """A number for a person to read.

    ``spec`` is a Python format, or ``"3s"`` for three significant digits without an exponent.
    Without it, whole numbers print whole and the others to six significant digits.

    >>> number(4.2, "ru"), number(0.012345, spec="3s"), number(1604.3, spec="3s")
    ('4,2', '0.0123', '1604')
    """
    if spec.endswith("s"):
        magnitude = math.floor(math.log10(abs(value))) if value and math.isfinite(value) else 0
        spec = f".{max(0, int(spec[:-1]) - 1 - magnitude)}f"
    digits = format(value, spec or ("d" if isinstance(value, Integral) else "g"))
    if digits.startswith("-") and not digits.strip("-0."):
        digits = digits[1:]
    return digits.translate(_SEPARATORS[lang])


class _Formatter(string.Formatter):
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def format_field(self, value: object, format_spec: str) -> str:
        if isinstance(value, Message):
            return value.text(self.lang)
        if isinstance(value, list | tuple):
            return (format_spec or ", ").join(self.format_field(item, "") for item in value)
        if isinstance(value, Real) and not isinstance(value, bool):
            return number(value, self.lang, format_spec)  # type: ignore[arg-type]
        return format(harmless(str(value)), format_spec)


class Message:
    """A text that is put into a language only when it is shown.

    Values may be numbers, strings, other messages, or lists of these. A list's format is its separator.
    """

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values: dict[str, Any] = values

    def text(self, lang: str = "en") -> str:
        return _Formatter(lang).vformat(_holder(self.key)[self.key][lang], (), self.values)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Message({self.key!r}, **{self.values!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, self.values) == (other.key, other.values)

    def __hash__(self) -> int:
        return hash(self.key)


def text(key: str, lang: str = "en", /, **values: object) -> str:
    """One entry in one language, with its values put in."""
    return Message(key, **values).text(lang)
