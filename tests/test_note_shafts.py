"""Every line of a shaft's note, worked again on a calculator, for each arrangement."""

from types import SimpleNamespace

import numpy as np
import pytest
from note_reader import entries, slips
from shaft_samples import KINDS, sample

from drivesel.api.drive import CheckResult
from drivesel.api.shafts import one
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.members.bearing_tables import PartsDuty
from drivesel.output.note import markdown, shafts
from drivesel.output.note.sheet import Sheet
from drivesel.trains.shafts import shaft_checks, size_shaft

CATALOG = load_catalog()


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("lang", "duty"), [("en", PartsDuty(CATALOG)), ("ru", PartsDuty(CATALOG, 1.5, True, (0.7, 0.71)))]
)
def test_the_lines_give_their_results_and_show_every_check(kind, lang, duty):
    for row in range(4):
        shaft = sample(kind, 4, duty, seed=4, torques_nm=(3, 3e5)).take(np.array([row]))
        sized = size_shaft(shaft, duty)
        checks = [
            CheckResult(
                c.name, 0, c.part, one(c.value), one(c.limit), c.unit, c.at_least, bool(one(c.passed()))
            )
            for c in shaft_checks(shaft, sized, duty)
        ]
        problem = SimpleNamespace(requirements=None, catalog=CATALOG)
        sheet = Sheet(SimpleNamespace(problem=problem, checks=checks), lang)
        shafts.shaft(sheet, shaft, sized, duty)
        text = "\n".join(map(markdown._block, sheet.blocks))
        assert slips(text) == []
        assert sum(bool(entry.bound) for entry in entries(text)) == len(checks)
        assert sum(bool(entry.numbers) for entry in entries(text)) > 25
