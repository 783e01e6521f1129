"""Everything that a run reads, loaded and found to fit together."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog, load_catalog
from drivesel.inputs.catalogs.gearboxes.loading import Gearboxes, load_gearboxes
from drivesel.inputs.catalogs.materials import find_steel, find_wheel_material
from drivesel.inputs.catalogs.motors import Motors, load_motors
from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX
from drivesel.inputs.catalogs.specs.stock import STOCK_PREFIXES
from drivesel.inputs.requirements.loading import load_requirements
from drivesel.inputs.requirements.model import Requirements
from drivesel.inputs.requirements.validation import KeyFault, at_key
from drivesel.inputs.tables.cells import currency_in
from drivesel.messages import Message
from drivesel.trains.methods import choose_method
from drivesel.trains.prices import cost_unit, price_notes
from drivesel.trains.registry import find_schemes

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, object] | Requirements
Overrides: TypeAlias = Sequence[str] | Mapping[str, object]
CatalogSource: TypeAlias = str | os.PathLike[str] | Catalog | None


@contextmanager
def blamed_on(source: str, key: str) -> Iterator[None]:
    """Give any complaint from within the name of the file and of the key."""
    try:
        yield
    except InputError as error:
        raise at_key(
            source, f"{key}.{error.key}" if isinstance(error, KeyFault) else key, error.message
        ) from None


def load_notes(requirements: Requirements) -> list[Message]:
    """What holds for every drive of these requirements."""
    service, sides = requirements.service, (requirements.before_gearbox, requirements.after_gearbox)
    notes = [Message("drive.hoist_needs_brake")] if requirements.output.mass_kg else []
    unclassed = service.application_factor > 1 and "load_class" not in service.model_fields_set
    if unclassed and any(side and side.kind for side in sides):
        notes.append(Message("drive.open_drive_load_class", factor=service.application_factor))
    return notes


@dataclass(frozen=True)
class Problem:
    """It can be pickled, and then needs no file. ``source`` names the requirements in messages."""

    requirements: Requirements
    catalog: Catalog
    motors: Motors
    source: str = "requirements"
    requirement_notes: tuple[Message, ...] = ()
    named_gearboxes: Gearboxes | None = None  # those of `gearboxes.catalog`, if it is stated

    def __post_init__(self) -> None:
        materials = self.requirements.materials
        with blamed_on(self.source, "schemes"):
            find_schemes(self.requirements.schemes)
        own, listed = currency_in(cost_unit(self.catalog)), self.motors.currency
        if own and listed and own != listed:
            mixed = Message("catalog.two_currencies", source=self.motors.source, listed=listed, own=own)
            raise at_key(self.source, "motors.catalog", mixed)
        for gear in ("pinion", "wheel", "ring"):
            if name := getattr(materials.gears, gear):
                with blamed_on(self.source, f"materials.gears.{gear}"):
                    find_steel(name, self.catalog)
        if materials.worm_wheel.material:
            with blamed_on(self.source, "materials.worm_wheel.material"):
                find_wheel_material(materials.worm_wheel.material, self.catalog)

    @property
    def gearboxes(self) -> Gearboxes:
        """The stock units. The built-in tables are read only when they are first needed."""
        if self.named_gearboxes is not None:
            return self.named_gearboxes
        return load_gearboxes(None, self.catalog)

    @property
    def gearbox_files(self) -> tuple[Path, ...]:
        return self.named_gearboxes.files if self.named_gearboxes else ()

    @property
    def notes(self) -> list[Message]:
        """What was assumed in the requirements and the user's tables, and what replaces a computed figure."""
        own = [name for name in self.catalog.replaced if not name.startswith(MOTOR_PREFIX)]
        has_own_stock = self.named_gearboxes or any(name.startswith(STOCK_PREFIXES) for name in own)
        notes = [
            *self.requirement_notes,
            *load_notes(self.requirements),
            *choose_method(self.requirements, self.catalog).notes,
            *price_notes(self.catalog),
            *self.motors.notes,
            *(note for name in own for note in self.catalog[name].notes),
            *(self.gearboxes.notes if has_own_stock else ()),
        ]
        return list(dict.fromkeys(notes))


def load_problem(source: Source, catalog: CatalogSource = None, overrides: Overrides = ()) -> Problem:
    """Read requirements, the catalog and the motor list. Raises InputError."""
    loaded = load_requirements(source, overrides)
    tables = (
        catalog if isinstance(catalog, Catalog) else load_catalog(None if catalog is None else Path(catalog))
    )
    with blamed_on(loaded.source, "motors.catalog"):
        motors = load_motors(loaded.requirements.motors.catalog, tables)
    gearboxes = None
    if names := loaded.requirements.gearboxes.catalog:
        with blamed_on(loaded.source, "gearboxes.catalog"):
            gearboxes = load_gearboxes(names, tables)
    return Problem(loaded.requirements, tables, motors, loaded.source, loaded.notes, gearboxes)
