"""Reading a user's file and finding its encoding."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from pathlib import Path

from drivesel.errors import InputError
from drivesel.messages import Message

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f]")
_CYRILLIC = re.compile("[А-яЁё]")
_DOS_END_OF_FILE = "\x1a"
_SAMPLE_BYTES = 4096
_GUESSING_BYTES = 2**18
_RUSSIAN_LETTERS = re.compile("[А-я]{3,}")
_RUSSIAN_WORD = re.compile(r"\b[А-Я][а-я]{3,}\b")
# As Windows-1251 shows them: an accented letter within a Latin word, and the signs €, £ and ¥ by a figure.
_WESTERN = re.compile(r"[a-z][А-я]|[А-я][a-z]|\b[A-Z]+[А-Я][A-Z]{2,}\b|[ЂЈҐ]")
GUESSED_ENCODINGS = {"cp1251": "Windows-1251", "cp1252": "Windows-1252"}


def read_bytes(path: Path, max_bytes: int) -> bytes:
    """The content of a file of at most ``max_bytes``; more than that is never read."""
    source = str(path)
    try:
        if path.is_dir():
            raise InputError(Message("input.folder", source=source))
        with path.open("rb") as file:
            data = file.read(max_bytes + 1)
    except InputError:
        raise
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(Message("input.no_file", source=source)) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise InputError(Message("input.unreadable", source=source, reason=reason)) from None
    if len(data) > max_bytes:
        raise InputError(Message("input.too_large", source=source, megabytes=round(max_bytes / 2**20, 1)))
    return data


def decode(data: bytes, source: str) -> str:
    """Text saved as UTF-8 or UTF-16, with or without a byte-order mark, or as Windows-1251 or 1252.

    Line ends stay as they are.

    >>> decode("АИР100".encode("cp1251"), "motors.csv")
    'АИР100'
    """
    return decode_with_encoding(data, source)[0]


def decode_with_encoding(data: bytes, source: str) -> tuple[str, str]:
    """The text, and the encoding that it was read in."""
    for encoding in _encodings(data, source):
        try:
            text = data.decode(encoding).lstrip("\ufeff").rstrip(_DOS_END_OF_FILE)
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and _mostly_utf8(data):
                line = error.object.count(b"\n", 0, error.start) + 1
                raise InputError(Message("input.mixed_encodings", source=source, line=line)) from None
            continue
        if not _CONTROL.search(text):
            return text, encoding
    raise InputError(Message("input.not_text", source=source))


def _mostly_utf8(data: bytes) -> bool:
    """Whether this is Russian in UTF-8 with a few stray bytes, which Windows-1251 would garble silently."""
    text = data.decode("utf-8", errors="replace")
    return len(_CYRILLIC.findall(text)) > text.count("\N{REPLACEMENT CHARACTER}") and b"\0" not in data


def _encodings(data: bytes, source: str) -> Iterator[str]:
    """The encodings to try, likeliest first."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            yield encoding
            return
    sample = data[:_SAMPLE_BYTES]
    if b"\0" not in sample:
        yield "utf-8"
        yield _code_page(data[:_GUESSING_BYTES], source)
        return
    # In UTF-16 the high byte of a Latin character is 0, and that of a Cyrillic one is 4.
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        if high_bytes.count(0) + high_bytes.count(4) > 0.75 * len(high_bytes):
            yield encoding


def _code_page(data: bytes, source: str) -> str:
    """The Windows code page of a text that is not Unicode. Russian in an older encoding is refused."""
    windows, dos, koi = (data.decode(name, errors="replace") for name in ("cp1251", "cp866", "koi8-r"))
    letters, dos_letters = (sum(map(len, _RUSSIAN_LETTERS.findall(text))) for text in (windows, dos))
    if _CONTROL.search(windows.rstrip(_DOS_END_OF_FILE)):
        return "cp1251"
    if dos_letters > letters:
        raise InputError(Message("tables.old_encoding", source=source, encoding="CP866 (DOS)"))
    if _RUSSIAN_WORD.search(koi) and not re.search(r"\b[А-Я]?[а-я]{3,}\b", windows):
        raise InputError(Message("tables.old_encoding", source=source, encoding="KOI8-R"))
    return "cp1252" if not letters and _WESTERN.search(windows) else "cp1251"
