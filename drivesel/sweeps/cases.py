"""The cases of a sweep: every duty with every combination of the grid."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from drivesel.api.problem import Problem, blamed_on
from drivesel.api.stock import refuse_what_stock_lacks
from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.gearboxes.loading import Gearboxes, load_gearboxes
from drivesel.inputs.catalogs.motors import Motors, load_motors, series_name
from drivesel.inputs.requirements.duties import NAME, duty_columns, stated_keys
from drivesel.inputs.requirements.fields import to_items, to_name
from drivesel.inputs.requirements.loading import apply_overrides, resolve_catalog
from drivesel.inputs.requirements.model import Requirements
from drivesel.inputs.requirements.quantities import value_notes
from drivesel.inputs.requirements.validation import Fault, at_key, validate
from drivesel.inputs.tables.reader import Row
from drivesel.messages import Message
from drivesel.sweeps import layers
from drivesel.sweeps.layers import LOAD_KEYS, value_at
from drivesel.sweeps.solving import Shared, Task
from drivesel.sweeps.spec import Spec
from drivesel.table import ColumnDict, Columns
from drivesel.version import __version__

MOTOR_KEY = "motors.catalog"
GEARBOX_KEY = "gearboxes.catalog"
KEY_DIGITS = 32
_DEFAULT_MOTORS = "air"
_STOCK_REFUSALS = ("stock.lacks_", "stock.two_currencies", "stock.no_scale")


@dataclass(frozen=True)
class Case:
    """``number`` counts from 1. A case has either a ``task`` or an ``error``."""

    number: int
    name: str
    inputs: ColumnDict
    task: Task | None = None
    error: Message | None = None
    refusal: Fault | None = None  # the error, if it is a criterion or a limit that stock units lack


class Cases:
    """Builds a case when it is asked for, so that a million of them take no memory.

    What would spoil every case, such as a bad base or grid, raises InputError at once.
    """

    def __init__(self, spec: Spec, catalog: Catalog) -> None:
        self.spec, self.catalog = spec, catalog
        self._columns = stated_keys(spec.duties) if spec.duties else []
        self._motors: dict[str, Motors | Message] = {}
        self._gearboxes: dict[tuple[str, ...], Gearboxes | Message] = {}
        self._check_base()
        self._check_grid()
        # An empty cell in a column of the load is a figure left out, not a wish for the base's load.
        self._base = apply_overrides(spec.base, dict.fromkeys(set(self._columns) & set(LOAD_KEYS)))
        self._check_load_columns()
        self._read_motor_lists()
        self._read_gearbox_tables()
        stated = {*self._columns, *spec.grid, *self._load_from_base()}
        order = [column.name for column in duty_columns()]
        self.input_keys = sorted(stated, key=lambda key: (_place(key, order), key))
        if not spec.duties and all(case.error for case in self):
            raise InputError(self.case(1).error)  # type: ignore[arg-type]
        self._check_stock()

    def __len__(self) -> int:
        return len(self.spec)

    def __iter__(self) -> Iterator[Case]:
        return map(self.case, range(1, len(self) + 1))

    def case(self, number: int) -> Case:
        """Duties come in the table's order. Within one, the grid's last key varies fastest."""
        index, combination = divmod(number - 1, self.spec.combinations)
        point: ColumnDict = {}
        for key, values in reversed(self.spec.grid.items()):
            combination, place = divmod(combination, len(values))
            point = {key: values[place], **point}
        row = self.spec.duties.rows[index] if self.spec.duties else Row(0, {})
        duty = {key: value for key, value in row.values.items() if key != NAME}
        name = str(row.values.get(NAME, ""))
        if row.problems:
            return Case(number, name, duty | point, error=row.problems[0])
        data: ColumnDict = {}
        try:
            data = layers.merged(self._base, duty, point)
            requirements = validate(Requirements, data, self.spec.source)
            with blamed_on(self.spec.source, MOTOR_KEY):
                motors = self._motors_of(requirements.motors.catalog, self._folder_of(MOTOR_KEY, duty, point))
            with blamed_on(self.spec.source, GEARBOX_KEY):
                gearboxes = self._gearboxes_of(
                    requirements.gearboxes.catalog, self._folder_of(GEARBOX_KEY, duty, point)
                )
            problem = Problem(requirements, self.catalog, motors, self.spec.source, named_gearboxes=gearboxes)
            if requirements.wants_stock:
                refuse_what_stock_lacks(problem)
        except InputError as error:
            given = {key: value_at(data, key) for key in self.input_keys} if data else duty | point
            fault = layers.fault_of(error)
            refusal = fault if fault.problem.key.startswith(_STOCK_REFUSALS) else None
            return Case(number, name, given, error=self._located(fault, row, data), refusal=refusal)
        settled = requirements.model_dump(mode="json")
        # Degrees of priority are dumped as a list if they happen to be in order.
        readable = {**settled, "priorities": data.get("priorities")}
        inputs = {key: value_at(readable if "." in key else settled, key) for key in self.input_keys}
        digest = gearboxes.digest if gearboxes else ""
        return Case(
            number,
            name,
            inputs,
            Task(self._key(settled, motors, digest), requirements, motors.digest, digest),
        )

    @property
    def shared(self) -> Shared:
        motors = {each.digest: each for each in self._motor_lists}
        return Shared(
            __version__,
            self.catalog,
            motors,
            self.spec.top,
            {each.digest: each for each in self._gearbox_tables},
        )

    @property
    def files(self) -> list[Path]:
        """The user's files that the cases were made from."""
        spec = self.spec
        tables = [self.catalog[name].source for name in self.catalog.replaced]
        lists = [
            name
            for name, motors in self._motors.items()
            if isinstance(motors, Motors) and not series_name(name, self.catalog)
        ]
        lists += [str(path) for gearboxes in self._gearbox_tables for path in gearboxes.files]
        named = [spec.path, spec.base_path, spec.duties.source if spec.duties else None, *lists, *tables]
        return list(dict.fromkeys(Path(name) for name in named if name))

    @property
    def notes(self) -> list[Message]:
        """What was assumed in reading the files, and what a reader of the results might not expect."""
        spec = self.spec
        notes = [*(spec.duties.notes if spec.duties else ()), *self._value_notes()]
        notes += [note for motors in self._motor_lists for note in motors.notes]
        notes += [note for gearboxes in self._gearbox_tables for note in gearboxes.notes]
        notes += [note for name in self.catalog.replaced for note in self.catalog[name].notes]
        if spec.duties and (inherited := self._load_from_base()):
            notes.append(Message("sweep.load_from_base", source=spec.duties.source, keys=inherited))
        if both := [key for key in self._columns if _sets(spec.grid, key)]:
            notes.append(Message("sweep.grid_wins", keys=both))
        if spec.duties and spec.combinations > 1:
            notes.append(Message("sweep.counted_again", count=spec.combinations))
        return list(dict.fromkeys(notes))

    def _value_notes(self) -> Iterator[Message]:
        spec = self.spec
        place = (str(spec.base_path), "") if spec.base_path else (spec.source, "base")
        yield from value_notes(apply_overrides(self._base, dict.fromkeys(spec.grid)), *place)
        yield from value_notes(spec.grid, spec.source, "grid")

    @property
    def _motor_lists(self) -> list[Motors]:
        return [motors for motors in self._motors.values() if isinstance(motors, Motors)]

    @property
    def _gearbox_tables(self) -> list[Gearboxes]:
        return [gearboxes for gearboxes in self._gearboxes.values() if isinstance(gearboxes, Gearboxes)]

    def _key(self, settled: Columns, motors: Motors, gearboxes: str) -> str:
        """A hash of all that the result depends on. No place of a file is in it, nor a motor list's name."""
        requirements = {**settled, "motors": {**settled["motors"], "catalog": motors.digest}}
        requirements["gearboxes"] = gearboxes
        text = json.dumps([__version__, self.catalog.digest, self.spec.top, requirements], default=str)
        return hashlib.sha256(text.encode()).hexdigest()[:KEY_DIGITS]

    def _located(self, fault: Fault, row: Row, data: Columns) -> Message:
        """A fault, after the cell or at least the row that it comes from."""
        sheet, spec = self.spec.duties, self.spec
        if sheet is None:
            return at_key(spec.path.name if spec.path else spec.source, *fault).message
        unfinished = fault.problem.key in ("input.no_load", "input.part_load")
        if unfinished and (empty := layers.missing_load_key(data, self._columns)):
            return sheet.locate(row.number, empty, Message("tables.empty_cell"))
        for key in self._columns:
            if key in row.values and not _sets(spec.grid, key) and _sets([key], fault.key.partition("[")[0]):
                return sheet.locate(row.number, key, fault.problem)
        problem = at_key(fault.key, "", fault.problem).message if fault.key else fault.problem
        return Message("sweep.at_row", source=sheet.source, place=sheet.place(row.number), problem=problem)

    def _in_base(self, fault: Fault) -> InputError:
        if self.spec.base_path:
            return at_key(str(self.spec.base_path), *fault)
        return at_key(self.spec.source, f"base.{fault.key}".rstrip("."), fault.problem)

    def _check_base(self) -> None:
        if fault := layers.own_fault(self.spec.base, self.catalog):
            raise self._in_base(fault)

    def _check_grid(self) -> None:
        for key, values in self.spec.grid.items():
            # Whether a degree of priority is too low depends on the other criteria.
            for value in values if not key.startswith(("priorities.", "weights.")) else ():
                if fault := layers.own_fault(apply_overrides({}, {key: value}), self.catalog):
                    raise at_key(self.spec.source, f"grid.{fault.key}", fault.problem)

    def _load_from_base(self) -> list[str]:
        """The keys of the load that the duties leave to the base."""
        stated = {*self._columns, *self.spec.grid}
        sample = layers.merged(self._base, dict.fromkeys(stated & set(LOAD_KEYS), 1), {})
        return [key for key in LOAD_KEYS if key in layers.load_keys(sample) and not _sets(stated, key)]

    def _check_load_columns(self) -> None:
        """Were "Power of the drum" passed over, every duty would get the base's power."""
        for note in self.spec.duties.notes if self.spec.duties else ():
            if note.key == "tables.not_understood" and note.values["name"] in self._load_from_base():
                raise InputError(Message("sweep.unclear_load", **note.values))

    def _read_motor_lists(self) -> None:
        """Each list is read once, before any work. A bad one that a duty names spoils only that duty."""
        spec = self.spec
        in_grid = [
            value_at(apply_overrides({}, {key: value}), MOTOR_KEY)
            for key in spec.grid
            if _sets([key], MOTOR_KEY)
            for value in spec.grid[key]
        ]
        with blamed_on(spec.source, f"grid.{MOTOR_KEY}"):
            for name in in_grid:
                self._motors_of(to_name(name or _DEFAULT_MOTORS), spec.folder)
        if in_grid:
            return
        named = [row.values.get(MOTOR_KEY) for row in spec.duties.rows] if spec.duties else [None]
        for name in dict.fromkeys(name for name in named if isinstance(name, str)):
            with suppress(InputError):
                self._motors_of(to_name(name), self._folder_of(MOTOR_KEY, {MOTOR_KEY: name}, {}))
        if None in named:
            try:
                name = to_name(value_at(spec.base, MOTOR_KEY) or _DEFAULT_MOTORS)
                self._motors_of(name, self._folder_of(MOTOR_KEY, {}, {}))
            except InputError as error:
                raise self._in_base(Fault(MOTOR_KEY, error.message)) from None

    def _read_gearbox_tables(self) -> None:
        """As with motor lists, a bad table spoils the sweep unless it is a single duty that names it."""
        spec = self.spec
        in_grid = [
            value_at(apply_overrides({}, {key: value}), GEARBOX_KEY)
            for key in spec.grid
            if _sets([key], GEARBOX_KEY)
            for value in spec.grid[key]
        ]
        with blamed_on(spec.source, f"grid.{GEARBOX_KEY}"):
            for names in in_grid:
                self._gearboxes_of(names, spec.folder)
        if in_grid:
            return
        named = [row.values.get(GEARBOX_KEY) for row in spec.duties.rows] if spec.duties else [None]
        for name in dict.fromkeys(filter(None, named)):
            with suppress(InputError):
                self._gearboxes_of(name, self._folder_of(GEARBOX_KEY, {GEARBOX_KEY: name}, {}))
        if None in named:
            try:
                self._gearboxes_of(value_at(spec.base, GEARBOX_KEY), self._folder_of(GEARBOX_KEY, {}, {}))
            except InputError as error:
                raise self._in_base(Fault(GEARBOX_KEY, error.message)) from None

    def _check_stock(self) -> None:
        """Refuse a sweep in which every case asks for what stock units lack."""
        fault = None
        for case in self:
            if case.task:
                return
            fault = fault or case.refusal
        if fault:
            raise self._in_base(fault)

    def _folder_of(self, key: str, duty: Columns, point: Columns) -> Path:
        """The folder of the file that names the case's motors or gearboxes."""
        spec = self.spec
        if _sets(point, key):
            return spec.folder
        if spec.duties and key in duty:
            return Path(spec.duties.source).parent
        return spec.base_path.parent if spec.base_path else spec.folder

    def _gearboxes_of(self, written: object, folder: Path) -> Gearboxes | None:
        if not written:
            return None
        names = tuple(dict.fromkeys(resolve_catalog(to_name(name), folder) for name in to_items(written)))
        if names not in self._gearboxes:
            try:
                self._gearboxes[names] = load_gearboxes(names, self.catalog)
            except InputError as error:
                self._gearboxes[names] = error.message
        if isinstance(gearboxes := self._gearboxes[names], Message):
            raise InputError(gearboxes)
        return gearboxes

    def _motors_of(self, written: str, folder: Path) -> Motors:
        name = resolve_catalog(written, folder)
        if name not in self._motors:
            try:
                self._motors[name] = load_motors(name, self.catalog)
            except InputError as error:
                self._motors[name] = error.message
        if isinstance(motors := self._motors[name], Message):
            raise InputError(motors)
        return motors


def _sets(keys: Iterable[str], key: str) -> bool:
    """Whether one of the keys is this key, or a section that holds it."""
    return any(f"{key}.".startswith(f"{other}.") for other in keys)


def _place(key: str, order: list[str]) -> int:
    return next(place for place, other in enumerate(order) if _sets([key], other))
