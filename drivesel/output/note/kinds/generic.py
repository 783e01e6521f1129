"""A kind of stage that has no lines of its own: its columns of the record, and its checks."""

from __future__ import annotations

import numpy as np

from drivesel.output import titles
from drivesel.output.note.sheet import Figures, Sheet
from drivesel.trains.record import stage_columns

ELSEWHERE = ("kind", "ratio", "mesh_efficiency", "utilisation")


def motion(sheet: Sheet, f: Figures) -> None:
    sheet.put("stage_ratio", "u", f["ratio"])
    # The figure that the search used: a kind's summary may split it into parts.
    used = sheet.drive.evaluation.stages[sheet.stage - 1].s.mesh_efficiency
    sheet.put("mesh_efficiency", "η_mesh", np.asarray(used).item())


def strength(sheet: Sheet, f: Figures) -> None:
    columns = stage_columns(sheet.drive.gearbox.stages[sheet.stage - 1])
    rows = [(titles.title(name, sheet.lang), f[name]) for name in columns if name not in ELSEWHERE]
    sheet.table(("column_figure", "column_value"), rows)


def method(sheet: Sheet) -> None:
    sheet.say("no_formulas")
