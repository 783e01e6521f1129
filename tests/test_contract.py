"""What every kind of stage and every scheme owes the rest of the package. All expectations are invariants."""

import subprocess
import sys
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drivesel
from drivesel.api.problem import load_problem
from drivesel.members import KINDS
from drivesel.messages import LANGUAGES, has_text, text
from drivesel.output.note.compose import compose
from drivesel.output.report.drawing import draw
from drivesel.search import intervals
from drivesel.search.intervals import Conditions, Interval
from drivesel.trains.flow import Running
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.record import stage_columns
from drivesel.trains.registry import SCHEMES
from drivesel.trains.scheme import Scheme, Slot

METHODS = ("course-book", "industrial")
# Torque in N·m and speed in rpm that each scheme can serve.
DUTIES = {
    "worm-cylindrical": (900, 20),
    "cylindrical-worm": (900, 20),
    "worm": (200, 50),
    "worm-worm": (900, 4),
    "cylindrical": (300, 300),
    "cylindrical-cylindrical": (900, 60),
    "planetary": (300, 200),
    "planetary-planetary": (900, 40),
    "cylindrical-cylindrical-cylindrical": (3000, 12),
    "planetary-planetary-planetary": (6000, 6),
    "spherical-roller": (100, 14),
    "axial-ball": (30, 200),
    "worm-spiroid": (500, 0.0625),
}


def requirements(scheme, **more):
    output = dict(zip(("torque_nm", "speed_rpm"), DUTIES[scheme], strict=True))
    return {"output": output, "schemes": scheme, "service": {"duty_cycle_pct": 25}, **more}


@pytest.fixture(scope="module", params=SCHEMES)
def drive(request):
    return drivesel.select(requirements(request.param, motors={"poles": 4})).drive(1)


def test_every_kind_is_in_a_scheme():
    assert {kind for scheme in SCHEMES.values() for kind in scheme.kinds} == set(KINDS)
    assert len({scheme.code for scheme in SCHEMES.values()}) == len(SCHEMES)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_words_a_note_and_a_drawing(drive, lang):
    assert text(f"scheme.{drive.record['scheme']}", lang)
    for stage in drive.gearbox.stages:
        assert [name for name in stage_columns(stage) if not has_text(f"column.{name}")] == []
    assert all(check.title.text(lang) for check in drive.checks)
    assert len({check.key for check in drive.checks}) == len(drive.checks)
    written = [block for block in compose(drive, lang).blocks if getattr(block, "verdict", None)]
    assert len(written) == sum(not isinstance(check.limit, bool) for check in drive.checks)
    styles = {shape.style.split()[0] for shape in draw(drive, lang).shapes}
    assert styles >= {f"s{number}" for number in range(1, len(drive.stages) + 1)}


def test_shafts_are_in_line(drive):
    """A stage's output shaft is the next one's input shaft, along the axis that its kind declares."""
    pairs = [[place.shaft(shaft) for shaft in run.stage.shafts(run.g)] for run, place in drive._places]
    for slot, (first, last) in zip(drive.gearbox.scheme.slots, pairs, strict=True):
        assert (first.axis, last.axis) == (slot.input_axis, slot.output_axis)
    for (_, driving), (driven, _) in pairwise(pairs):
        for axis, here, there in zip("xyz", driving.through_mm, driven.through_mm, strict=True):
            assert axis == driving.axis or here == pytest.approx(there)


def shortfall(check):
    """Grows as a check comes nearer to failing."""
    return (check.limit - check.value) if check.at_least else check.value / check.limit


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", KINDS)
@settings(derandomize=True, max_examples=12, deadline=None, database=None)
@given(st.integers(0, 2**32), st.sampled_from([50.0, 20000.0]))
def test_bounds_hold_the_actual_stage(kind, method, seed, life_h):
    """Between two speeds and torques, a stage is no better than the mild one, nor worse than the harsh."""
    problem = load_problem(requirements(kind, method=method) | {"service": {"life_h": life_h}})
    (stage,) = Gearbox(SCHEMES[kind], problem.requirements, problem.catalog).stages
    rng, rows = np.random.default_rng(seed), 400
    g = stage.candidates.rows(rng.integers(len(stage.candidates.ratio), size=rows))
    # Each has three rows: low, actual and high.
    speed, torque, box, peak = (
        np.sort(np.exp(rng.uniform(*np.log(ends), (3, rows))), axis=0)
        for ends in ((1, 3600), (1, 1e5), (300, 3600), (1, 9))
    )
    actual = Running.of(stage, g, speed[1], stage.at_speed(g, speed[1]), torque[1], box[1])
    met = Conditions(
        torque_nm=Interval.of(torque[0], torque[2]),
        gearbox_rpm=Interval.of(box[0], box[2]),
        least_peak=peak[0],
    )
    for motions in (stage.speed_bounds(g, speed[0], speed[2]), (actual.s, actual.s)):
        bounds, efficiency = intervals.bound(stage, g, motions, met, 0.75)
        checks = actual.checks(peak[1]) + actual.v.floor_checks(0.75)
        for bound, check in zip(bounds, checks, strict=True):
            assert np.all(shortfall(bound) <= shortfall(check) + 1e-9 * np.abs(shortfall(check))), check.name
        lowest, highest = stage.efficiency_range
        chain = [lowest, efficiency.low, actual.load.efficiency, efficiency.high, highest]
        assert all(np.all(low <= high + 1e-12) for low, high in pairwise(chain))
    assert np.all(actual.load.efficiency <= stage.best_efficiency(g, speed[1]) + 1e-12)


@pytest.mark.parametrize(
    ("slots", "complaint"),
    [
        ((Slot("worm"), Slot("planetary")), "stage 1 drives a shaft along y, but stage 2 takes one along x"),
        ((Slot("cylindrical"), Slot("cylindrical"), Slot("worm")), "stage 2 drives a shaft along y"),
        ((Slot("bevel"),), "stage 1 is of an unknown kind"),
        ((Slot("worm", turn="xxz"),), "must name x, y and z"),
        ((), "begins with a slot"),
    ],
)
def test_a_scheme_that_cannot_be_joined_is_refused(slots, complaint):
    with pytest.raises(ValueError, match=complaint):
        Scheme("odd", "O", slots)


def test_a_train_of_four_needs_only_its_slots(monkeypatch):
    four = Scheme("four", "P4", (Slot("planetary"),) * 4, SCHEMES["planetary"].steels, coarse=True)
    monkeypatch.setitem(SCHEMES, "four", four)
    duty = {
        "output": {"torque_nm": 30000, "speed_rpm": 1, "speed_tolerance_pct": 15},
        "schemes": "four",
        "motors": {"poles": 4},
    }
    (best,) = drivesel.select(duty | {"search": {"planets": 3, "preferred_rows": 1}}).shortlist_records(1)
    assert best["ratio"] == pytest.approx(np.prod([best[f"s{n}_ratio"] for n in (1, 2, 3, 4)]))


@pytest.mark.parametrize("scheme", ["cylindrical-cylindrical-cylindrical", "planetary-planetary-planetary"])
def test_a_third_stage_is_named(scheme):
    design = drivesel.select(requirements(scheme)).drive(1).design()
    stages = design["design"]["stages"]

    def checked(changed):
        return drivesel.check(design | {"design": design["design"] | {"stages": changed}})

    narrow = checked([*stages[:2], stages[2] | {"face_width_mm": stages[2]["face_width_mm"] / 4}])
    assert any(key.startswith("s3_contact_stress") for key in narrow.record["failed_checks"].split())
    assert not any(check.stage in (1, 2) and "stress" in check.name for check in narrow.failed_checks)
    with pytest.raises(drivesel.InputError, match=r"stages\[3\]: missing.*Add stage 3"):
        checked(stages[:2])
    with pytest.raises(drivesel.InputError, match=r"stages\[4\]: .* has no stage 4"):
        checked([*stages, stages[2]])


def test_mypy_rejects_a_misspelt_column(tmp_path):
    pytest.importorskip("mypy")
    table = drivesel.__path__[0] + "/table.py"
    (tmp_path / "table.py").write_text(open(table, encoding="utf-8").read(), encoding="utf-8")  # noqa: SIM115
    (tmp_path / "slip.py").write_text(
        "from table import Table\nclass P(Table):\n  d1_mm: float\nP(d1_mm=1).d1_mmm"
    )
    command = [sys.executable, "-m", "mypy", "--no-site-packages", "--ignore-missing-imports", "slip.py"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert 'slip.py:4: error: "P" has no attribute "d1_mmm"' in done.stdout
