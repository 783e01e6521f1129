"""What ``before_gearbox`` and ``after_gearbox`` take, and how they refuse the rest."""

import pytest

from drivesel.errors import InputError
from drivesel.inputs.requirements.open_drives import AfterGearbox, BeforeGearbox
from drivesel.inputs.requirements.validation import Model, validate


class Ends(Model):
    before_gearbox: BeforeGearbox | None = None
    after_gearbox: AfterGearbox | None = None


def read(**keys):
    return validate(Ends, keys, "duty.yaml")


def test_without_a_kind_they_are_a_ratio_and_an_efficiency():
    ends = read(before_gearbox={"ratio": "0,5"}, after_gearbox={"ratio": 40, "efficiency": 0.9})
    assert ends.model_dump() == {
        "before_gearbox": {"ratio": 0.5, "efficiency": 0.95},
        "after_gearbox": {"ratio": 40, "efficiency": 0.9},
    }


@pytest.mark.parametrize(
    ("ratio", "expected"),
    [
        (None, (1.25, 5)),
        (3, (3, 3)),
        ([3, 3], (3, 3)),
        *((r, (1.5, 4)) for r in ([1.5, 4], "1.5..4", "1,5–4")),
    ],
)
def test_ratios(ratio, expected):
    ends = read(after_gearbox={"kind": " Chain", "ratio": ratio})
    assert (ends.after_gearbox.ratios, ends.after_gearbox.efficiency) == (expected, 0.92)
    assert read(**ends.model_dump(exclude_unset=True)) == ends


def test_a_section_in_cyrillic():
    sections = [read(before_gearbox={"kind": "v-belt", "section": s}).before_gearbox.section for s in "бОb"]
    assert sections == ["B", "Z", "B"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"kind": "v-belt", "ratio": [4, 2]}, r"ratio: .*upside down.*\[2, 4\]"),
        ({"kind": "v-belt", "ratio": [2, 9]}, "ratio: .*from 1 to 6"),
        ({"kind": "v-belt", "ratio": 0.5}, "ratio: .*from 1 to 6"),
        ({"kind": "v-belt", "ratio": [2, 3, 4]}, "ratio: .*not a range"),
        ({"kind": "v-belt", "ratio": "big"}, "ratio: .*big"),
        ({"kind": "v-belt", "efficiency": 95}, "efficiency: .*0.95"),
        ({"kind": "v-belt", "efficiency": 1.2}, "efficiency: .*1.2"),
        ({"kind": "chain", "ratio": 9}, "kind: .*only under after_gearbox"),
        ({"kind": "belt"}, "kind: .*v-belt"),
        ({"kind": "v-belt", "z1": 25}, "z1: .*belongs to kind chain"),
        ({"kind": "v-belt", "section": "В"}, "section: .*two sections"),
        ({"kind": "v-belt", "section": "SPA"}, "section: .*Z, A, B, C, D"),
        ({"kind": "v-belt", "d1_mm": 280, "d2_mm": 100}, "d1_mm: .*must not exceed d2_mm"),
        ({"ratio": [2, 4]}, "ratio: .*Add kind"),
        ({"ratio": 2, "d1_mm": 100}, "d1_mm: .*Add kind"),
        ({"ratio": 5000}, "ratio: .*1000"),
        ({}, "ratio: .*required"),
    ],
)
def test_bad_keys(keys, words):
    with pytest.raises(InputError, match=rf"duty.yaml.*before_gearbox\.{words}"):
        read(before_gearbox=keys)


def test_a_belt_after_the_gearbox():
    with pytest.raises(InputError, match=r"after_gearbox\.kind: .*only under before_gearbox"):
        read(after_gearbox={"kind": "v-belt"})
