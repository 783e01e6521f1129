"""Check one given drive."""

from __future__ import annotations

import math

from drivesel.api.drive import Drive
from drivesel.api.problem import CatalogSource, Overrides, Problem, Source, blamed_on, load_problem
from drivesel.api.stock_checking import check_stock
from drivesel.inputs.requirements.validation import at_key, validate
from drivesel.members.base import AnyStage, Geometry
from drivesel.messages import Message
from drivesel.table import Columns
from drivesel.trains.ends import given_ends
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.motors import given_motor
from drivesel.trains.registry import find_scheme
from drivesel.trains.scheme import Scheme


def check(design: Source, *, catalog: CatalogSource = None, overrides: Overrides = ()) -> Drive:
    """Evaluate the drive of a design file, or of a dict or Requirements with a ``design``.

    A drive that fails is a result, with ``passed`` false. Bad input raises InputError.
    """
    return check_problem(load_problem(design, catalog, overrides))


def check_problem(problem: Problem) -> Drive:
    requirements, source, design = problem.requirements, problem.source, problem.requirements.design
    if design is None:
        raise at_key(source, "design", Message("drive.no_design"))
    if design.gearbox:
        return check_stock(problem, design.gearbox, design.motor)
    with blamed_on(source, "design.scheme"):
        scheme = find_scheme(design.scheme)
    _require_stage_count(scheme, len(design.stages), source)
    with blamed_on(source, "design.motor"):
        motor = given_motor(design.motor, problem.motors, requirements, problem.catalog)
    gearbox = Gearbox(scheme, requirements, problem.catalog)
    geometries = [
        _geometry(stage, given, source, f"design.stages[{number}]")
        for number, (stage, given) in enumerate(zip(gearbox.stages, design.stages, strict=True), 1)
    ]
    with blamed_on(source, ""):
        ratio = math.prod(float(geometry.ratio[0]) for geometry in geometries)
        ends = given_ends(motor, requirements, problem.catalog, ratio)
    return Drive(problem, gearbox, ends, geometries)


def _require_stage_count(scheme: Scheme, given: int, source: str) -> None:
    """The complaint names the first stage that is missing, or the first that is one too many."""
    kinds, number = scheme.kinds, min(given, len(scheme.kinds)) + 1
    if given < len(kinds):
        wrong = Message(
            "drive.stage_missing", scheme=scheme.name, kinds=kinds, number=number, kind=kinds[given]
        )
    elif given > len(kinds):
        wrong = Message("drive.stage_extra", scheme=scheme.name, kinds=kinds, number=number)
    else:
        return
    raise at_key(source, f"design.stages[{number}]", wrong)


def _geometry(stage: AnyStage, given: Columns, source: str, key: str) -> Geometry:
    if given.get("kind", stage.kind) != stage.kind:
        raise at_key(
            source, f"{key}.kind", Message("drive.wrong_kind", given=str(given["kind"]), kind=stage.kind)
        )
    # A row copied from a table of several schemes has empty cells under the other kinds' keys.
    stated = {name: value for name, value in given.items() if name != "kind" and value is not None}
    design = validate(stage.design_model, stated, source, key)
    with blamed_on(source, key):
        return stage.given(stage.design_keys(design))
