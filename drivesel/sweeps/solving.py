"""One case, solved. This is all that a worker does, and it reads no file of the user's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from drivesel.api.problem import Problem
from drivesel.api.selecting import select_problem
from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.gearboxes.loading import Gearboxes
from drivesel.inputs.catalogs.motor_lists import RPM_POLES_50_HZ, RPM_POLES_60_HZ
from drivesel.inputs.catalogs.motors import Motors
from drivesel.inputs.requirements.model import Requirements
from drivesel.messages import LANGUAGES, Message
from drivesel.table import ColumnDict, Columns
from drivesel.trains.registry import STAGE_PREFIXES

Status = Literal["ok", "infeasible", "error"]
STATUSES: tuple[Status, ...] = ("ok", "infeasible", "error")


class Shared(NamedTuple):
    """What all cases need. A worker gets it once, so that its stages' candidates serve every case."""

    version: str
    catalog: Catalog
    motors: Mapping[str, Motors]  # by digest
    top: int
    gearboxes: Mapping[str, Gearboxes]  # those that cases name, by digest


class Task(NamedTuple):
    """One case. ``key`` is a hash of all that its result depends on. The two tables go by their digests."""

    key: str
    requirements: Requirements
    motors: str
    gearboxes: str = ""


@dataclass(frozen=True)
class Answer:
    """A case's result as plain data. Its fields are the stored format; texts are by language."""

    status: Status
    feasible_count: int | None = None
    message: dict[str, str] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)
    rows: list[list[object]] = field(default_factory=list)

    def records(self) -> Iterator[ColumnDict]:
        return (dict(zip(self.columns, row, strict=True)) for row in self.rows)


class Mishap(NamedTuple):
    """A failure that is not the input's fault. It is not stored, so the next run tries the case again."""

    message: Message


def in_all_languages(messages: Iterable[Message]) -> dict[str, str]:
    distinct = dict.fromkeys(messages)
    return {lang: " | ".join(message.text(lang) for message in distinct) for lang in LANGUAGES}


def solve(shared: Shared, task: Task) -> Answer | Mishap:
    try:
        motors, gearboxes = shared.motors[task.motors], shared.gearboxes.get(task.gearboxes)
        return _answer(
            Problem(task.requirements, shared.catalog, motors, named_gearboxes=gearboxes), shared.top
        )
    except InputError as error:
        # Without the name of a file, which may be another when the stored answer is used again.
        return Answer("error", message=in_all_languages([error.message.values.get("problem", error.message)]))
    except Exception as error:  # Such as a lack of memory: it must not cost the other cases.
        return Mishap(Message("sweep.failed", reason=repr(error)))


def _is_synchronous(winner: Columns) -> bool:
    return winner["motor_speed_rpm"] * winner["motor_poles"] in (RPM_POLES_50_HZ, RPM_POLES_60_HZ)


def _warnings(winner: Columns, life_h: float) -> list[Message]:
    """What a buyer who sees only the summary must know."""
    lives_h = [winner.get(f"{at}wear_life_h") for at in STAGE_PREFIXES]
    applies = {
        "sweep.synchronous": _is_synchronous(winner),
        "sweep.wears_out": any(hours < life_h for hours in lives_h if hours is not None),
        "sweep.oversize_blank": winner["oversize_blanks"] != "none",
        "drive.not_a_brake": winner["self_locking"] != "no",
    }
    return [Message(key) for key, true in applies.items() if true]


def _answer(problem: Problem, top: int) -> Answer:
    result = select_problem(problem, threads=1)
    shortlist = result.shortlist_records(top)
    records = list(shortlist)
    of_all_cases = problem.notes
    notes = [note for note in result.notes if note not in of_all_cases]
    if records and records[0]["supply"] == "stock":
        notes += result.drive().notes
        notes += [Message("sweep.synchronous")] * (
            _is_synchronous(records[0]) and not records[0]["gearmotor"]
        )
    elif records:
        notes += _warnings(records[0], problem.requirements.service.life_h)
    return Answer(
        "ok" if records else "infeasible",
        result.feasible_count,
        in_all_languages(result.advice),
        in_all_languages(notes),
        list(shortlist.names),
        [[value if value == value else None for value in record.values()] for record in records],
    )
