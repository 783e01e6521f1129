"""The two methods of rating. One is chosen from the requirements, and handed down as objects."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.materials import find_wheel_material
from drivesel.inputs.requirements.model import Requirements
from drivesel.mechanics import cooling, gear_strength
from drivesel.members import class_at, stage_class
from drivesel.members.base import AnyStage
from drivesel.members.setting import GearRules
from drivesel.members.worm_wheel import DEFAULT_MATERIAL
from drivesel.messages import Message
from drivesel.trains import oil
from drivesel.trains.heat import BareBox, HeatModel, RealHousing
from drivesel.trains.registry import CASE_HARDENED
from drivesel.trains.scheme import Scheme

COMPUTED_LOSSES = {
    "cylindrical": "computed_losses.ComputedCylindrical",
    "planetary": "computed_losses.ComputedPlanetary",
}


@dataclass(frozen=True)
class Method:
    """``stage_homes`` names the classes that replace a kind's own. ``steels`` serve every scheme."""

    name: str
    rules: GearRules
    heat_model: Callable[[Scheme, Requirements, Catalog], HeatModel]
    oil_name: oil.Naming
    stage_homes: Mapping[str, str] = field(default_factory=dict)
    steels: tuple[str, ...] = ()
    notes: tuple[Message, ...] = ()  # where a stated key replaces a computed figure, or has no effect

    def stage_class(self, kind: str) -> type[AnyStage]:
        return class_at(self.stage_homes[kind]) if kind in self.stage_homes else stage_class(kind)

    def computes_box_losses(self, scheme: Scheme) -> bool:
        """Drag and seals go with the computed losses of steel stages."""
        return self.rules.computed_bearings and any(kind in COMPUTED_LOSSES for kind in scheme.kinds)


def choose_method(requirements: Requirements, catalog: Catalog) -> Method:
    return {"course-book": _course_book, "industrial": _industrial}[requirements.method](
        requirements, catalog
    )


def _stated(requirements: Requirements, section: str, *keys: str) -> list[str]:
    """Those of these keys that the user wrote, with their section."""
    model = requirements
    for name in section.split("."):
        model = getattr(model, name)
    return [
        f"{section}.{key}"
        for key in keys
        if key in model.model_fields_set and getattr(model, key) is not None
    ]


def _common_notes(requirements: Requirements, bare_box: bool) -> list[Message]:
    notes, ambient_c = [], requirements.service.ambient_c
    if bare_box and (idle := _stated(requirements, "cooling", "air", "ribs")):
        notes.append(Message("method.bare_box", keys=idle))
    if ambient_c < cooling.COLD_START_C:
        notes.append(Message("method.cold_start", ambient=ambient_c))
    return notes


def _course_book(requirements: Requirements, catalog: Catalog) -> Method:
    notes = tuple(_common_notes(requirements, bare_box=True))
    return Method("course-book", GearRules(), BareBox, oil.mineral, notes=notes)


def _industrial(requirements: Requirements, catalog: Catalog) -> Method:
    allowables = ("allowable_contact_mpa", "allowable_bending_mpa")
    mesh, bearings = (_stated(requirements, "losses", key) for key in ("cylindrical_mesh", "bearing_pair"))
    transfer = _stated(requirements, "cooling", "heat_transfer_w_m2k")
    of_gears = _stated(requirements, "materials.gears", *allowables)
    of_worms = _stated(requirements, "materials.worm_wheel", *allowables)
    rim = find_wheel_material(requirements.materials.worm_wheel.material or DEFAULT_MATERIAL, catalog)
    iso_rim = rim.grade in catalog["worm_iso_materials"]["grade"]
    replaced = {
        "mesh": mesh,
        "bearings": bearings,
        "transfer": transfer,
        "gears": of_gears,
        "worms": of_worms,
    }
    notes = [Message(f"method.stated_{name}", keys=keys) for name, keys in replaced.items() if keys]
    if not iso_rim and not of_worms:
        notes.append(Message("method.rim_by_book", rim=rim.grade))
    if iso_rim and not of_worms and rim.casting == "sand":
        notes.append(Message("method.sand_rim", rim=rim.grade))
    rules = GearRules(gear_strength.contact_life_factor, not mesh, not bearings, makers_proportions=True)
    return Method(
        "industrial",
        rules,
        BareBox if transfer else RealHousing,
        oil.synthetic,
        COMPUTED_LOSSES | ({"worm": "worm_iso.IsoWormStage"} if iso_rim and not of_worms else {}),
        () if of_gears else CASE_HARDENED,
        (*notes, *_common_notes(requirements, bare_box=bool(transfer))),
    )
