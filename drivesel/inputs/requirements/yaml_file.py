"""YAML as engineers write it.

Data is built straight from the parser's events, so no tag constructs an object, the size is known before an
alias is expanded, and scalars follow our rules and not those of YAML 1.1.
"""

from __future__ import annotations

import codecs
import math
import os
import re
from collections import deque
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn, TypeAlias

import yaml

from drivesel.errors import InputError
from drivesel.inputs.requirements.quantities import quantity_of, refuse_unclear_hours
from drivesel.inputs.requirements.scalars import parse_number, shown
from drivesel.inputs.tables.text import decode, read_bytes
from drivesel.messages import Message
from drivesel.table import ColumnDict

# PyYAML's stubs do not describe its events and their marks.
Event: TypeAlias = Any

MAX_BYTES = 2**20
# Real files nest five deep, and a sweep that lists thousands of duties stays under the count.
MAX_DEPTH = 32
MAX_VALUES = 200_000
_FEW_STRAYS = 8

_WORDS: dict[str, object] = {
    "": None,
    "~": None,
    "null": None,
    "true": True,
    "false": False,
    ".nan": math.nan,
    ".inf": math.inf,
    "+.inf": math.inf,
    "-.inf": -math.inf,
}
_CORE_TAG = "tag:yaml.org,2002:"
_TEXT_TAGS = {"!", _CORE_TAG + "str"}
_TAGS = {None, *_TEXT_TAGS, *(_CORE_TAG + name for name in ("int", "float", "bool", "null", "seq", "map"))}
# What word processors and web pages leave in pasted text.
_PASTED = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f", " ") | dict.fromkeys("\u00ad\u200b\u200e\u200f\u2060\ufeff")
)
_LINE_END = re.compile("\r\n|[\r\n\f\x85\u2028\u2029]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_GLUED_COLON = re.compile(r"\s*[a-z_0-9]{2,}:\S")
_INTEGER = re.compile(r"[-+−]?[0-9][0-9 ]*")
_DIGITS = re.compile(r"[0-9]+(?:[eE][-+]?[0-9]+)?")
_DIGITS_AND_UNIT = re.compile(r"[0-9]+ *[^0-9 .]")


def load_yaml(path: str | os.PathLike[str]) -> ColumnDict:
    """The mapping in a YAML file. Every key is a string."""
    source = str(path)
    data = _Reader(_text(read_bytes(Path(path), MAX_BYTES), source), source, numbered=True).document()
    if data is None:
        raise InputError(Message("input.empty_file", source=source))
    if not isinstance(data, dict):
        raise InputError(Message("input.not_mapping_file", source=source, value=shown(data)))
    return data


def _text(data: bytes, source: str) -> str:
    """A file with a stray control character is still text, and the reader will name the character."""
    try:
        return decode(data, source)
    except InputError:
        is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        text = data.decode("utf-16" if is_utf16 else "utf-8-sig", errors="replace")
        stray = len(_UNPRINTABLE.findall(text.replace("\r", "").rstrip("\0") + "\0" * text.endswith("\0")))
        if ":" in text and 0 < stray <= max(_FEW_STRAYS, len(text) / 50):
            return text
        raise


def parse_value(text: str, source: str, key: str = "") -> object:
    """One value, written as it would be in a file under ``key``.

    >>> parse_value("{power_kw: 4,2, poles: [2,4]}", "--set")
    {'power_kw': 4.2, 'poles': [2, 4]}
    """
    return _Reader(text, source, numbered=False, own_key=key).document()


def _is_plain(event: Event) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.style and event.tag not in _TEXT_TAGS


def _touch(left: Event, right: Event) -> bool:
    """Whether two unquoted values have a comma between them and nothing else."""
    end, start = left.end_mark, right.start_mark
    return _is_plain(left) and _is_plain(right) and (end.line, end.column + 1) == (start.line, start.column)


def _tidy(line: str) -> str:
    """Tabs become spaces, except in an indent, where their width would be a guess."""
    content = line.lstrip(" \t")
    indent = (
        line[: len(line) - len(content)] if content[:1] not in ("", "#") else " " * (len(line) - len(content))
    )
    return indent + content.replace("\t", " ")


class _Reader:
    """Builds the data of one text."""

    def __init__(self, text: str, source: str, *, numbered: bool, own_key: str = "") -> None:
        self.source = source
        self.own_key = own_key  # of the whole text; `source` already names it
        self.numbered = numbered
        self.lines = [_tidy(line) for line in _LINE_END.split(text.translate(_PASTED))]
        self.events: deque[Event] = deque()
        self.anchors: dict[str, tuple[object, int, int]] = {}  # the value, its count of values, its height
        self.count = 0
        self.deepest = 0

    def document(self) -> object:
        self._parse()
        data = None
        while self.events:
            line = self.events[0].start_mark.line
            value = self._value(0, self.own_key)
            if value is not None:
                if data is not None:
                    self._fail(line, Message("input.two_documents"))
                data = value
        return data

    def _fail(self, line: int, problem: Message) -> NoReturn:
        if self.numbered:
            raise InputError(Message("input.at_line", source=self.source, line=line + 1, problem=problem))
        raise InputError(Message("input.at_source", source=self.source, problem=problem))

    def _parse(self) -> None:
        text = "\n".join(self.lines)
        if sign := _UNPRINTABLE.search(text):
            place = sign.start() - text.rfind("\n", 0, sign.start())
            problem = Message("input.bad_character", code=f"U+{ord(sign[0]):04X}", place=place)
            self._fail(text.count("\n", 0, sign.start()), problem)
        depth = 0
        try:
            for event in yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
                depth += isinstance(event, yaml.CollectionStartEvent)
                depth -= isinstance(event, yaml.CollectionEndEvent)
                if isinstance(event, yaml.NodeEvent | yaml.CollectionEndEvent):
                    self.events.append(event)
                    self._check_size(event, depth, len(self.events))
        except yaml.MarkedYAMLError as error:
            self._explain(error)
        except InputError:
            raise
        except (ValueError, OverflowError):  # the Python parser's answer to an escape beyond Unicode
            self._fail(text.count("\n", 0, max(text.find("\\U"), 0)), Message("input.backslash"))

    def _check_size(self, event: Event, depth: int, count: int) -> None:
        if depth > MAX_DEPTH:
            self._fail(event.start_mark.line, Message("input.too_deep", limit=MAX_DEPTH))
        if count > MAX_VALUES:
            self._fail(event.start_mark.line, Message("input.too_many", limit=MAX_VALUES))

    def _explain(self, error: Event) -> NoReturn:
        """Name the line of a syntax error, and its cause where that is a common slip."""
        context = error.context or ""
        line = error.problem_mark.line
        # An open bracket or quote, or a lost colon, is noticed only on a later line.
        if error.context_mark and any(
            word in context for word in ("flow sequence", "flow map", "quoted", "key")
        ):
            line = error.context_mark.line
        line = min(line, len(self.lines) - 1)
        while line and not self.lines[line].strip():
            line -= 1
        if "nesting" in error.problem:  # libyaml looks ahead, and may reach its own limit first
            self._fail(line, Message("input.too_deep", limit=MAX_DEPTH))
        if "\t" in self.lines[line]:
            self._fail(line, Message("input.tab"))
        if "double-quoted" in context or "parsing a quoted" in context:
            self._fail(line, Message("input.backslash"))
        for suspect in (line, max(line - 1, 0)):
            if _GLUED_COLON.match(self.lines[suspect]):
                self._fail(suspect, Message("input.glued_colon", value=shown(self.lines[suspect].strip())))
        self._fail(line, Message("input.syntax", value=shown(self.lines[line].strip())))

    def _value(self, depth: int, key: str = "") -> object:
        event = self.events.popleft()
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag not in _TAGS:
            self._fail(
                event.start_mark.line, Message("input.tag", value=shown(event.tag.replace(_CORE_TAG, "!!")))
            )
        count_before, deepest_before = self.count, self.deepest
        self.count += 1
        self.deepest = depth
        value: object
        if isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(event, depth + 1)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._sequence(event, depth + 1, key)
        else:
            value = self._scalar(event, key)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - count_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def _alias(self, event: Event, depth: int) -> object:
        if event.anchor not in self.anchors:
            self._fail(event.start_mark.line, Message("input.alias", value=shown(event.anchor)))
        value, count, height = self.anchors[event.anchor]
        self.count += count
        self.deepest = max(self.deepest, depth + height)
        self._check_size(event, self.deepest, self.count)
        return value

    def _scalar(self, event: Event, key: str) -> object:
        if not _is_plain(event):
            return event.value
        if event.value.lower() in _WORDS:
            return _WORDS[event.value.lower()]
        try:
            refuse_unclear_hours(key, event.value)
            number = parse_number(event.value)
        except InputError as error:
            self._fail_at_key(event, key, error.message)
        return event.value if number is None else number

    def _fail_at_key(self, event: Event, key: str, problem: Message) -> NoReturn:
        named = Message("input.at_source", source=shown(key), problem=problem)
        self._fail(event.start_mark.line, named if key and key != self.own_key else problem)

    def _sequence(self, start: Event, depth: int, key: str) -> list[object]:
        items, first_events = [], []
        while not isinstance(self.events[0], yaml.SequenceEndEvent):
            first_events.append(self.events[0])
            items.append(self._value(depth, key))
        self.events.popleft()
        if start.flow_style:
            self._refuse_unclear_commas(first_events, key)
        return items

    def _refuse_unclear_commas(self, items: list[Event], key: str) -> None:
        """``[2,4]`` is two numbers, but ``[1,0, 15]``, ``[1,5; 2]`` and ``[1,05]`` may hold fractions."""
        mixed = not all(_touch(left, right) and ";" not in right.value for left, right in pairwise(items))
        for left, right in pairwise(items):
            if _touch(left, right) and _INTEGER.fullmatch(left.value.rpartition(";")[2].strip()):
                digits = right.value.partition(";")[0].strip()
                padded = digits.startswith("0") and len(digits) > 1
                with_unit = quantity_of(key) and _DIGITS_AND_UNIT.match(digits)
                if (mixed or padded) if _DIGITS.fullmatch(digits) else with_unit:
                    problem = Message("input.list_comma", left=shown(left.value), right=shown(digits))
                    self._fail_at_key(left, key, problem)

    def _mapping(self, start: Event, depth: int) -> ColumnDict:
        data: ColumnDict = {}
        merged: ColumnDict = {}
        lines: dict[str, int] = {}
        while not isinstance(self.events[0], yaml.MappingEndEvent):
            event = self.events.popleft()
            line = event.start_mark.line
            if not isinstance(event, yaml.ScalarEvent):
                self._fail(line, Message("input.bad_key"))
            key = event.value
            if key in lines:
                self._fail(line, Message("input.duplicate_key", key=shown(key), first=lines[key] + 1))
            lines[key] = line
            self.count += 1
            if start.flow_style:
                self._rejoin_number()
            value = self._value(depth, key)
            if key == "<<" and _is_plain(event):
                for other in value if isinstance(value, list) else [value]:
                    if not isinstance(other, dict):
                        self._fail(line, Message("input.not_mapping", value=shown(other)))
                    merged.update({name: item for name, item in other.items() if name not in merged})
            else:
                data[key] = value
        self.events.popleft()
        return merged | data

    def _rejoin_number(self) -> None:
        """In ``{power_kw: 4,2}`` YAML sees the value 4, then a key 2 with no value: make them one again."""
        if not (_is_plain(self.events[0]) and _INTEGER.fullmatch(self.events[0].value)):
            return
        number = last = self.events.popleft()
        parts = [number.value]
        while _touch(last, self.events[0]) and self.events[0].value[:1].isdigit():
            if not (_is_plain(self.events[1]) and self.events[1].value == ""):
                break
            last = self.events.popleft()
            self.events.popleft()
            parts.append(last.value)
        number.value = ",".join(parts)
        self.events.appendleft(number)
