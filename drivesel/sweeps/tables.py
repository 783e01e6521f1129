"""The three CSV files, written from the stored answers in the order of the cases."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from drivesel.api.result import RANKING
from drivesel.inputs.requirements.scalars import shown
from drivesel.messages import Message
from drivesel.storage.csv_text import CSV_ENCODING, DIALECTS, line
from drivesel.storage.files import replacing
from drivesel.sweeps.cases import MOTOR_KEY, Case, Cases
from drivesel.sweeps.folder import ORDER, SHORTLISTS, SUMMARY, Folder
from drivesel.sweeps.order import Order
from drivesel.sweeps.solving import STATUSES, Answer
from drivesel.trains.record import DRIVE_COLUMNS
from drivesel.trains.stock.record import STOCK_COLUMNS

ERRORS_KEPT = 10
_PART = re.compile(r"(s|shaft|belt|chain)(\d?)_")
_PARTS = ("s", "shaft", "belt", "chain")


class Tally(NamedTuple):
    """The cases of each status, and the first few errors."""

    counts: dict[str, int]
    errors: list[Message]


def record_columns(answers: Iterable[Answer]) -> list[str]:
    """The columns of `select` for all the cases' schemes together."""
    names = dict.fromkeys(name for answer in answers for name in answer.columns)
    if not names:
        return [RANKING[0], *DRIVE_COLUMNS[:3], *RANKING[1:], "win_share_pct", *DRIVE_COLUMNS[3:]]
    known = list(DRIVE_COLUMNS)
    after = known.index("unchecked") + 1
    known[after:after] = STOCK_COLUMNS
    return sorted(names, key=lambda name: _place(name, known))


def _place(name: str, known: list[str]) -> tuple[int, int]:
    """The drive's own columns come first, and then those of its stages, shafts, belt and chain."""
    if name in known:
        return 0, known.index(name)
    if part := _PART.match(name):
        return 1 + _PARTS.index(part[1]), int(part[2] or 0)
    return 0, -1 if name == RANKING[0] else known.index("maturity")


def write_tables(
    folder: Folder,
    cases: Cases,
    answer_of: Callable[[Case], Answer],
    columns: list[str],
    lang: str,
    dialect: str,
) -> Tally:
    """No table takes the place of an earlier one until all three are whole."""
    tally, order = Tally(dict.fromkeys(STATUSES, 0), []), Order(lang)
    with (
        _table(folder, SUMMARY, dialect) as summary,
        _table(folder, SHORTLISTS, dialect) as shortlists,
        _table(folder, ORDER, dialect) as ordered,
    ):
        summary(["case", "name", *cases.input_keys, "status", "message", "feasible_count", *columns, "notes"])
        shortlists(["case", *columns])
        for case in cases:
            answer = answer_of(case)
            records = list(answer.records())
            winner = records[0] if records else {}
            # Paths are shortened so that the text does not depend on where the files lie.
            message = answer.message.get(lang, "").replace(f"{cases.spec.folder}{os.sep}", "")
            head = [case.number, case.name, *(_cell(case.inputs.get(key)) for key in cases.input_keys)]
            outcome = [answer.status, message, answer.feasible_count]
            summary([*head, *outcome, *map(winner.get, columns), answer.notes.get(lang)])
            for record in records:
                shortlists([case.number, *map(record.get, columns)])
            if winner:
                order.add(case.number, winner, _supplier(case))
            tally.counts[answer.status] += 1
            if answer.status == "error" and len(tally.errors) < ERRORS_KEPT:
                tally.errors.append(Message("sweep.of_case", case=case.number, problem=message))
        for row in order.table(columns):
            ordered(row)
    return tally


def _supplier(case: Case) -> str | None:
    return case.inputs.get(MOTOR_KEY) or (case.inputs.get("motors") or {}).get("catalog")


@contextmanager
def _table(folder: Folder, name: str, dialect: str) -> Iterator[Callable[[Iterable[object]], object]]:
    """A function that writes a row."""
    with replacing(folder.path / name) as draft:
        with draft.open("w", encoding=CSV_ENCODING, newline="") as file:
            yield lambda row: file.write(line(row, DIALECTS[dialect]))
        folder.make_way(name, draft)


def _cell(value: object) -> object:
    """An input as a duty list would take it back.

    >>> _cell(["worm"]), _cell([2, 4]), _cell({"mass": 3.0, "cost": None})
    ('worm', '[2, 4]', '{mass: 3}')
    """
    if isinstance(value, list) and len(value) == 1 and not isinstance(value[0], list):
        value = value[0]
    return _flow(value) if isinstance(value, list | tuple | Mapping | Path) else value


def _flow(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{k}: {_flow(item)}" for k, item in value.items() if item is not None) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return str(value) if isinstance(value, str | Path) else shown(value)
