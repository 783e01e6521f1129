"""The sweep file: base requirements, a table of duties, and a grid."""

from __future__ import annotations

import math
import os
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from drivesel.api.result import DEFAULT_TOP
from drivesel.errors import InputError
from drivesel.inputs.requirements.duties import duty_columns, read_duties, requirement_keys
from drivesel.inputs.requirements.fields import to_name
from drivesel.inputs.requirements.loading import apply_overrides
from drivesel.inputs.requirements.model import CRITERIA, Requirements
from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.requirements.validation import (
    Model,
    Name,
    Range,
    at_key,
    not_a_choice,
    unknown_key,
    validate,
)
from drivesel.inputs.requirements.yaml_file import load_yaml
from drivesel.inputs.tables.reader import Sheet
from drivesel.messages import Message
from drivesel.table import ColumnDict

MAX_CASES = 1_000_000
MAX_TOP = 10_000
DATA_SOURCE = "sweep"


class _File(Model):
    base: object = None
    duties: Name | None = None
    grid: dict[str, object] | None = None
    top: Annotated[int, Range(1, MAX_TOP, whole=True)] = DEFAULT_TOP


@dataclass(frozen=True)
class Spec:
    """A sweep as read. ``source`` names it in messages, and its paths start from ``folder``.

    ``path`` is None if it came as data, and ``base_path`` if the base's keys stand in it.
    """

    source: str
    path: Path | None
    folder: Path
    base: ColumnDict
    base_path: Path | None
    duties: Sheet | None
    grid: dict[str, list[object]]
    top: int

    @property
    def combinations(self) -> int:
        return math.prod(map(len, self.grid.values()))

    def __len__(self) -> int:
        return self.combinations * (len(self.duties.rows) if self.duties else 1)


def load_spec(sweep: str | os.PathLike[str] | Mapping[str, object]) -> Spec:
    """Read a sweep file and the files that it names. Raises InputError."""
    path = None if isinstance(sweep, Mapping) else Path(sweep)
    source = str(path or DATA_SOURCE)
    data = dict(sweep) if isinstance(sweep, Mapping) else load_yaml(sweep)
    if misplaced := next((key for key in data if key in Requirements.model_fields), None):
        raise at_key(source, misplaced, Message("sweep.belongs_to_base"))
    file = validate(_File, data, source)
    if file.base is None and not file.duties and not file.grid:
        raise at_key(source, "", Message("sweep.empty"))
    folder = (path.parent if path else Path()).absolute()
    grid = _grid(file.grid or {}, source)
    _refuse_too_many(math.prod(map(len, grid.values())), source)
    base, base_path = _base(file.base, folder, source)
    duties = read_duties(_named(file.duties, folder), MAX_CASES) if file.duties else None
    spec = Spec(source, path, folder, base, base_path, duties, grid, file.top)
    _refuse_too_many(len(spec), source)
    return spec


def _refuse_too_many(count: int, source: str) -> None:
    if count > MAX_CASES:
        raise at_key(source, "", Message("sweep.too_many", count=count, limit=MAX_CASES))


def _named(written: str, folder: Path) -> Path:
    return folder / os.path.expanduser(written.replace("\\", "/"))


def _base(base: object, folder: Path, source: str) -> tuple[ColumnDict, Path | None]:
    if base is None or isinstance(base, Mapping | Requirements):
        return apply_overrides({} if base is None else base, {}), None  # type: ignore[arg-type]
    try:
        path = _named(to_name(base), folder)
    except InputError:
        raise at_key(source, "base", Message("sweep.not_a_base", value=shown(base))) from None
    return load_yaml(path), path


def _grid(written: Mapping[str, object], source: str) -> dict[str, list[object]]:
    grid: dict[str, list[object]] = {}
    for name, values in _flat(written):
        try:
            key = _dotted(name)
            if key in grid:
                raise InputError(Message("input.repeated", value=key))
            grid[key] = _values(values)
        except InputError as error:
            raise at_key(source, f"grid.{shown(name)}", error.message) from None
    return grid


def _flat(grid: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in grid.items():
        if isinstance(value, Mapping) and value:
            yield from _flat(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _dotted(name: str) -> str:
    """The key that a grid names in full, or by its last part. A whole section is a key too."""
    keys = [column.name for column in duty_columns()[1:]]
    if any(f"{key}.".startswith(f"{name}.") for key in keys):
        return name
    meant = [key for key in requirement_keys() if key.endswith(f".{name}")]
    if "motors.catalog" in meant:  # a bare "catalog" is that of the motors
        return "motors.catalog"
    if len(meant) > 1:
        raise InputError(Message("sweep.two_keys", keys=meant))
    if not meant:
        section, _, last = name.partition(".")
        if section in ("priorities", "weights"):
            raise InputError(not_a_choice(last, CRITERIA))
        raise InputError(unknown_key(Requirements, tuple(name.split("."))) or Message("sweep.no_design"))
    return meant[0]


def _values(values: object) -> list[object]:
    values = values.tolist() if hasattr(values, "tolist") else values
    if values is None or values == {}:
        raise InputError(Message("input.no_value"))
    if not isinstance(values, list | tuple | range):
        return [values]
    if not values:
        raise InputError(Message("input.empty_list"))
    for value, count in Counter(map(repr, values)).items():
        if count > 1:
            raise InputError(Message("sweep.repeated_value", value=shown(value)))
    return list(values)
