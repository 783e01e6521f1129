"""The note's sections on belts and chains, worked again line by line."""

from types import SimpleNamespace

import numpy as np
import pytest

from drivesel.api.drive import CheckResult
from drivesel.inputs.catalogs.catalog import load_catalog
from drivesel.inputs.requirements.open_drives import Transmission
from drivesel.members import belt, chain
from drivesel.output.note import belt as belt_note
from drivesel.output.note import chain as chain_note
from drivesel.output.note.document import Note
from drivesel.output.note.markdown import markdown
from drivesel.output.note.sheet import Sheet
from tests.note_reader import entries, slips

KINDS = {"v-belt": (belt.Belts, belt.checks, belt_note), "chain": (chain.Chains, chain.checks, chain_note)}


def plain(value):
    return np.asarray(value).item()


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    ("keys", "duty"),
    [
        ({"kind": "v-belt", "ratio": 2.8}, (3, 1430)),
        ({"kind": "v-belt", "section": "Z", "d1_mm": 125, "d2_mm": 250}, (3, 50)),
        ({"kind": "v-belt", "section": "D", "d1_mm": 63, "d2_mm": 63, "length_mm": 400}, (3, 1430)),
        ({"kind": "chain", "ratio": 2.5}, (4.2, 25)),
        ({"kind": "chain", "designation": "16B-1", "z1": 21, "z2": 42, "links": 87}, (9, 75)),
    ],
)
def test_every_line_gives_its_result_and_every_check_has_a_line(keys, duty, lang):
    family, checks, writer = KINDS[keys["kind"]]
    one = family(load_catalog(), Transmission(**keys), "moderate", 16).given(*duty)
    results = [
        CheckResult(c.name, 0, "", plain(c.value), plain(c.limit), c.unit, c.at_least, plain(c.passed()))
        for c in checks(one)
    ]
    problem = SimpleNamespace(requirements=None, catalog=load_catalog())
    sheet = Sheet(SimpleNamespace(problem=problem, checks=results), lang)
    figures = {name: plain(column) for name, column in one.flat().items()}
    writer.motion(sheet, figures)
    writer.strength(sheet, figures)
    writer.method(sheet)
    page = "".join(markdown(Note("", lang, sheet.blocks)))
    assert sum(bool(entry.numbers) for entry in entries(page)) >= 20
    assert slips(page) == [] and sheet.unwritten() == []
