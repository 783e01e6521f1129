"""Requirements from a file, a dict or a model, with overrides; and back to plain data."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import BaseModel

from drivesel.errors import InputError
from drivesel.inputs.requirements.model import CRITERIA, Requirements
from drivesel.inputs.requirements.quantities import value_notes
from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.requirements.validation import at_key, faults, not_a_choice, unknown_key, validate
from drivesel.inputs.requirements.yaml_file import load_yaml, parse_value
from drivesel.messages import Message
from drivesel.table import ColumnDict

OVERRIDE_SOURCE = "--set"
DATA_SOURCE = "requirements"

# Keys that say one thing in two ways: an override of one takes the other out of the file.
_ALTERNATIVES = (
    (("priorities",), ("weights",)),
    (("service", "load_regime"), ("service", "load_steps")),
    (("output", "power_kw"), ("output", "torque_nm")),
)
_LONGEST_KEY = 8

KeyPath = tuple[str, ...]


@dataclass(frozen=True)
class Loaded:
    """Valid requirements, the name to give them in messages, and their file if they have one.

    ``notes`` say what was converted, and what may be a slip.
    """

    requirements: Requirements
    source: str
    path: Path | None
    notes: tuple[Message, ...] = ()


def load_requirements(
    source: str | os.PathLike[str] | Mapping[str, object] | Requirements,
    overrides: Sequence[str] | Mapping[str, object] = (),
) -> Loaded:
    """Read and validate requirements.

    ``overrides`` are ``key.path=value`` strings, or a mapping of dotted keys to values.

    >>> loaded = load_requirements({"output": {"power_kw": 3, "speed_rpm": 25}}, ["output.power_kw=4,2"])
    >>> loaded.requirements.output.power_kw
    4.2
    """
    if isinstance(source, str | os.PathLike):
        path, name, original = Path(source), str(source), load_yaml(source)
    else:
        path, name, original = None, DATA_SOURCE, _plain(source)
    if not isinstance(original, dict):
        raise at_key(name, "", Message("input.not_mapping", value=shown(source)))
    changes = overrides if isinstance(overrides, Mapping) else _parse_overrides(overrides)
    changed = [_split(key, OVERRIDE_SOURCE) for key in changes]
    data = apply_overrides(original, changes)
    try:
        requirements = validate(Requirements, data, name)
    except InputError:
        fault = faults(Requirements, data)[0]
        own_faults = faults(Requirements, original)
        touched = any(fault.key.partition(".")[0] == key[0] for key in changed)
        if changed and fault not in own_faults and (touched or not own_faults):
            raise at_key(OVERRIDE_SOURCE, *fault) from None
        raise
    for section in ("motors", "gearboxes"):
        from_file = not {(section,), (section, "catalog")} & {key[:2] for key in changed}
        requirements = _with_catalog_resolved(
            requirements, section, path.parent if path and from_file else Path()
        )
    in_file = list(value_notes(original, name))
    notes = [
        note if note in in_file else Message(note.key, **note.values | {"source": OVERRIDE_SOURCE})
        for note in value_notes(data, name)
    ]
    return Loaded(requirements, name, path, tuple(notes))


def dump_requirements(req: Requirements) -> ColumnDict:
    """What was set, as plain data in the shape of the file. It loads back equal."""
    return _plain(req)


def apply_overrides(
    data: Mapping[str, object], overrides: Mapping[str, object], source: str = OVERRIDE_SOURCE
) -> ColumnDict:
    """A copy of ``data`` with dotted keys set, or removed where the value is None.

    >>> apply_overrides({"priorities": ["mass"]}, {"weights.cost": 1})
    {'weights': {'cost': 1}}
    """
    result: ColumnDict = _plain(data)
    changes = [(_split(key, source), value) for key, value in overrides.items()]
    stated = {path[:length] for path, value in changes if value is not None for length in (1, 2)}
    for pair in _ALTERNATIVES:
        for one, other in (pair, pair[::-1]):
            if one in stated:
                _remove(result, other)
    for path, value in changes:
        if value is not None:
            _set(result, path, _plain(value), source)
        elif not _remove(result, path):
            _refuse_unknown(path, source)
    return result


def resolve_catalog(catalog: str, folder: Path) -> str:
    """A catalog's name as it is, or the absolute path of a catalog file that is named from ``folder``."""
    written = catalog.replace("\\", "/")
    if ("/" not in written and not Path(written).suffix) or PureWindowsPath(catalog).drive:
        return catalog
    return str((folder / os.path.expanduser(written)).absolute())


def _with_catalog_resolved(requirements: Requirements, name: str, folder: Path) -> Requirements:
    section = getattr(requirements, name)
    written = section.catalog
    if isinstance(written, tuple):
        catalog: object = tuple(resolve_catalog(each, folder) for each in written)
    else:
        catalog = written and resolve_catalog(written, folder)
    if catalog == written:
        return requirements
    return requirements.model_copy(update={name: section.model_copy(update={"catalog": catalog})})


def _plain(value: object) -> Any:
    """A deep copy of dicts and lists, in which no two keys share a value as YAML aliases do."""
    if isinstance(value, BaseModel):
        value = value.model_dump(exclude_unset=True)
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value


def _parse_overrides(texts: Sequence[str]) -> ColumnDict:
    changes: ColumnDict = {}
    for text in [texts] if isinstance(texts, str) else texts:
        key, _, value = (part.strip() for part in text.partition("="))
        if not key or not value or value.startswith("#"):
            raise at_key(OVERRIDE_SOURCE, "", Message("input.not_override", value=shown(text)))
        changes.pop(key, None)  # a repeated key takes effect in its last place
        changes[key] = parse_value(value, f"{OVERRIDE_SOURCE}: {shown(key)}", key)
    return changes


def _split(key: str, source: str) -> KeyPath:
    path = tuple(step.strip() for step in re.sub(r"\[(\d+)\]", r".\1", str(key)).split("."))
    if not all(path) or len(path) > _LONGEST_KEY:
        raise at_key(source, "", Message("input.not_override", value=shown(key)))
    return path


def _places(items: list[object]) -> dict[str, int]:
    """Index by step. Items count from 1, as in messages and in the columns s1_ and s2_."""
    return {str(index + 1): index for index in range(len(items))}


def _set(data: Any, path: KeyPath, value: object, source: str) -> None:
    for depth, step in enumerate(path):
        slot: str | int = step
        if isinstance(data, list) and step in _places(data):
            slot = _places(data)[step]
        elif not isinstance(data, dict):
            key = "input.no_item" if isinstance(data, list) else "input.no_section"
            problem = Message(key, parent=shown(".".join(path[:depth])), value=shown(data))
            raise at_key(source, shown(".".join(path)), problem)
        elif data.get(step) is None:
            data[step] = {}
        if depth == len(path) - 1:
            data[slot] = value
        data = data[slot]


def _remove(data: Any, path: KeyPath) -> bool:
    """Whether the key was there."""
    slots = _places(data) if isinstance(data, list) else {}
    if isinstance(data, dict) and path[0] in data:
        slot: str | int = path[0]
    elif path[0] in slots:
        slot = slots[path[0]]
    else:
        return False
    if path[1:]:
        return _remove(data[slot], path[1:])
    del data[slot]
    return True


def _refuse_unknown(path: KeyPath, source: str) -> None:
    """A misspelt removal would otherwise pass unnoticed, and leave the key in force."""
    if path[0] in ("priorities", "weights") and path[1:]:
        problem = None if path[1] in CRITERIA else not_a_choice(path[1], CRITERIA)
    else:
        problem = None if path[:2] == ("design", "stages") else unknown_key(Requirements, path)
    if problem:
        raise at_key(source, shown(".".join(path)), problem)
