"""The calculation note, read back from its Markdown. Its lines are worked again by `note_reader`."""

import math
import re
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest
from note_reader import amount, calculate, entries, slips

import drivesel
from drivesel.output.note import kinds
from drivesel.output.note.compose import compose
from drivesel.output.note.design_file import design_file
from drivesel.output.note.kinds import generic
from drivesel.output.note.markdown import markdown
from drivesel.trains.registry import SCHEMES

CONFIGS = Path(__file__).parents[1] / "configs"
# For each scheme, a torque in N·m and a speed in rpm that it can serve.
DUTIES = {
    "worm-cylindrical": (1600, 25),
    "cylindrical-worm": (600, 20),
    "worm": (150, 56),
    "worm-worm": (500, 2),
    "cylindrical": (200, 300),
    "cylindrical-cylindrical": (500, 70),
    "planetary": (300, 250),
    "planetary-planetary": (1600, 25),
    "cylindrical-cylindrical-cylindrical": (2500, 15),
    "planetary-planetary-planetary": (4000, 8),
    "spherical-roller": (100, 14),
    "axial-ball": (10, 200),
    "worm-spiroid": (500, 0.0625),
}
METHODS = ["industrial", "course-book"]
# Settings that each take other branches of the formulas. A design is checked under them, pass or fail.
SETTINGS = {
    "light and short": {
        "service": {"load_regime": 4, "life_h": 30, "reversing": True, "ambient_c": -10, "peak_factor": 1.7},
        "materials": {"gears": {"pinion": "38Х2МЮА", "wheel": "45"}, "worm_wheel": {"material": "БрА9Ж3Л"}},
        "cooling": {"fan": True, "base_share": 0.3, "heat_from": "motor_rating"},
        "limits": {"min_utilisation": 0.5, "max_mass_kg": 90, "max_length_mm": 300, "min_efficiency": 0.7},
    },
    "steps and belts": {
        "output": {"force_kn": 2, "linear_speed_m_s": 0.5, "drum_diameter_mm": 250},
        "service": {"load_steps": [[1, 1], [0.5, 3], [0, 1]], "application_factor": 1.3},
        "materials": {"gears": {"pinion": "20Х", "wheel": "40Х ТВЧ"}, "worm_wheel": {"material": "СЧ15"}},
        "before_gearbox": {"ratio": 1.3},
        "after_gearbox": {"ratio": 2.5, "efficiency": 0.9},
        "motors": {"overload_pct": 5},
        "limits": {"max_sliding_speed_m_s": 3, "self_locking": "static"},
    },
    "stated mesh, in still air": {
        "service": {"life_h": 1e7, "load_steps": [[1, 1], [0.5, 3]], "reversing": True},
        "losses": {"cylindrical_mesh": 0.96},
        "cooling": {"air": "still", "ribs": "none"},
        "before_gearbox": {"ratio": 3},
        "after_gearbox": {"ratio": 2},
    },
    "stated allowables": {
        "output": {"force_kn": 2, "linear_speed_m_s": 0.5, "sprocket_teeth": 9, "chain_pitch_mm": 100},
        "materials": {
            "gears": {"allowable_contact_mpa": 600, "allowable_bending_mpa": 250},
            "worm_wheel": {"allowable_contact_mpa": 170, "allowable_bending_mpa": 40},
        },
        "losses": {"bearing_pair": 0.98},
        "cooling": {"heat_transfer_w_m2k": 12},
    },
}
GEARS = {"centre_distance_mm": 125, "module_mm": 2.5, "z1": 20, "z2": 80, "face_width_mm": 40}
BALLS = {"z1": 1, "z3": 6, "radius_mm": 20, "amplitude_mm": 8, "ball_diameter_mm": 8}
SHIFTED = {"module_mm": 2, "z1": 20, "z2": 42, "z3": 106, "planets": 3, "face_width_mm": 30}
SHIFTED |= {"centre_distance_mm": 64, "shift1": 0.6, "shift2": 0.51, "shift3": 0.51}
ODD_STAGES = [
    ("planetary", SHIFTED),
    ("planetary", SHIFTED | {"shift1": 0.2, "shift3": -0.1}),
    ("planetary", SHIFTED | {"z3": 104, "centre_distance_mm": 62.05, "shift1": 0, "shift2": 0, "shift3": 0}),
    ("worm", {"centre_distance_mm": 100, "module_mm": 4, "z1": 1, "z2": 42, "diameter_factor": 10}),
    ("cylindrical", GEARS),
    ("cylindrical", GEARS | {"shift1": 0.3, "shift2": -0.3}),
    ("cylindrical", GEARS | {"z2": 78, "helix_angle_deg": 0, "shift1": 0.6, "shift2": 0.47}),
    ("cylindrical", GEARS | {"centre_distance_mm": 125.2}),
    ("cylindrical", GEARS | {"z2": 78, "face_width_mm": 20}),
    ("worm", {"centre_distance_mm": 100, "module_mm": 4, "z1": 4, "z2": 41, "diameter_factor": 10}),
    ("planetary", {"module_mm": 2, "z1": 40, "z2": 20, "z3": 80, "planets": 5, "face_width_mm": 20}),
    ("planetary", {"module_mm": 2, "z1": 15, "z2": 40, "z3": 96, "planets": 4, "face_width_mm": 20}),
    (
        "spherical-roller",
        {"z2": 12, "z3": 13, "r2_mm": 50, "r3_mm": 40, "tilt_rad": 0.1, "roller_diameter_mm": 5},
    ),
    ("axial-ball", BALLS | {"slots": 5}),
    ("axial-ball", BALLS | {"slots": 5, "held": "separator", "profile": "sinusoidal"}),
    ("axial-ball", BALLS | {"slots": 7, "held": "separator"}),
]


@cache
def best(scheme):
    torque_nm, speed_rpm = DUTIES[scheme]
    requirements = {
        "output": {"torque_nm": torque_nm, "speed_rpm": speed_rpm},
        "schemes": scheme,
        "motors": {"poles": [4]},
        "service": {"duty_cycle_pct": 40},
    }
    return drivesel.select(requirements).drive(1)


@cache
def rated(scheme, method):
    """The best drive by the default method, rated by this one."""
    return (
        best(scheme) if method == "industrial" else drivesel.check(best(scheme).design() | {"method": method})
    )


def given(scheme, stage, method="course-book"):
    design = {"scheme": scheme, "motor": {"power_kw": 4, "speed_rpm": 1500}, "stages": [stage]}
    return drivesel.check(
        {"method": method, "output": {"torque_nm": 100, "speed_rpm": 300}, "design": design}
    )


@cache
def note(drive, lang="en"):
    return "".join(markdown(compose(drive, lang)))


def results(drive):
    """The last result of each symbol."""
    return {entry.terms[0]: entry.value for entry in entries(note(drive))}


def test_the_calculator_works_lines_and_finds_a_slip():
    assert calculate("2·cos³(60°) + |1 − 3|² − 8^(1/3)")[0] == pytest.approx(2.25)
    line = "- Force: `Ft = 2000·T / d = 2000·260.35 / 75.506 = {} N`"
    assert slips(line.format("6896.3")) == []
    assert len(slips(line.format("6899.9"))) == 1


@pytest.mark.parametrize(
    ("lang", "method"), [("en", "industrial"), ("ru", "industrial"), ("ru", "course-book")]
)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_numbers_of_every_line_give_its_result(scheme, lang, method):
    text = note(rated(scheme, method), lang)
    assert sum(bool(entry.numbers) for entry in entries(text)) > 55
    assert slips(text) == []
    # No formula escaped the calculator: one without numbers only renames a figure, or changes its sign.
    unworked = [entry.terms[1] for entry in entries(text) if len(entry.terms) > 2 and not entry.numbers]
    assert [formula for formula in unworked if not re.fullmatch(r"−?\w+", formula)] == []


@pytest.mark.parametrize("name", SETTINGS)
@pytest.mark.parametrize(
    "scheme", [name for name, scheme in SCHEMES.items() if len(set(scheme.kinds)) == len(scheme.kinds)]
)
def test_so_they_do_under_other_settings(scheme, name):
    # The methods differ most in the stages, so a train of several is enough under the default one.
    for method in METHODS[: 2 if len(best(scheme).stages) == 1 else 1]:
        drive = drivesel.check(best(scheme).design() | SETTINGS[name] | {"method": method})
        text = note(drive)
        assert slips(text) == []
        assert text.count("FAILS") == len(drive.failed_checks)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("scheme", "stage"), ODD_STAGES)
def test_and_for_designs_that_no_search_gives(scheme, stage, method):
    text = note(given(scheme, stage, method), "ru")
    assert slips(text) == []
    # A check that no writer knows is added without its symbol.
    assert [entry.label for entry in entries(text) if entry.bound and len(entry.terms) == 1] == []


def test_both_stated_losses_leave_nothing_to_compute():
    stated = {"losses": {"cylindrical_mesh": 0.96, "bearing_pair": 0.98}}
    drive = drivesel.check(best("cylindrical").design() | stated)
    assert slips(note(drive)) == []
    assert results(drive)["η"] == pytest.approx(0.96 * 0.98**2, rel=1e-4)


@pytest.mark.parametrize(
    ("scheme", "method", "symbols", "words"),
    [
        ("cylindrical", "industrial", "HV1 μ1 ζ_mesh ζ_oil ζb ζs1 ζs2 kt0", ["(1/20)", "about two"]),
        ("planetary", "industrial", "HV1 HV2 μ1 μ2 ζ_mesh ζ_oil", ["formula for external teeth"]),
        ("worm", "industrial", "pm σHG σHm τF tM δW LW", ["ISO/TS 14521", "polyglycol"]),
        ("planetary", "course-book", "ψ kt", ["not lowered past the base", "external teeth", "bare box"]),
    ],
)
def test_each_method_shows_its_own_formulas_and_says_what_they_lack(scheme, method, symbols, words):
    drive = rated(scheme, method)
    assert set(symbols.split()) <= set(results(drive))
    assert [each for each in [method, *words] if each not in note(drive)] == []


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_note_reads_back_as_the_record(scheme):
    drive = best(scheme)
    record, lines, found = drive.record, entries(note(drive)), results(drive)
    columns = {"η": "efficiency", "t": "oil_temperature_c", "P_req": "required_power_kw", "M": "mass_kg"}
    for symbol, column in (columns | {"V": "volume_l", "C": "cost", "[T]": "torque_capacity_nm"}).items():
        assert found[symbol] == pytest.approx(record[column], rel=1e-4), symbol
    assert found["R"] == pytest.approx(drive.ranking["rating"], rel=1e-4)
    for number in range(1, len(drive.stages) + 1):
        for stress in ("contact", "bending"):
            printed = [
                (entry.value, amount(entry.bound.split(" = ")[-1]))
                for entry in lines
                if f"Stage {number}" in entry.section and entry.label.startswith(f"{stress.title()} stress")
            ]
            recorded = record[f"s{number}_{stress}_stress_mpa"], record[f"s{number}_allowable_{stress}_mpa"]
            assert max(printed, key=lambda pair: pair[0] / pair[1]) == pytest.approx(recorded, rel=1e-4)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_every_check_stands_once_with_a_margin_that_follows(scheme):
    checks = [entry for entry in entries(note(best(scheme))) if entry.bound]
    assert sorted(c.label.lower() for c in checks) == sorted(
        str(c.title).lower() for c in best(scheme).checks
    )
    for check in checks:
        limit = amount(check.bound[2:].split(" = ")[-1])
        if limit:
            margin_pct = float(re.search(r"margin (\S+) %", check.verdict)[1])
            assert margin_pct == pytest.approx(100 * abs(check.value / limit - 1), rel=3e-4, abs=0.06)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_russian_note_has_no_english_prose_and_no_decimal_point(scheme, method):
    text = (
        note(rated(scheme, method), "ru")
        .replace(drivesel.__version__, "")
        .replace("drivesel catalog show", "")
    )
    assert re.findall(r"\b[a-z]{3,} [a-z]{3,}\b|\d\.\d", text) == []


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_design_file_checks_as_the_same_drive(scheme, tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text(design_file(best(scheme), "ru"), encoding="utf-8")
    assert drivesel.check(path).record == pytest.approx(best(scheme).record)


def test_a_published_course_design():
    """Its printed figures. It takes K = 1.1, as the note does."""
    found = results(drivesel.check(CONFIGS / "worm-design.yaml"))
    printed = {"γ": 9.0903, "da1": 58, "df1": 40.4, "b0": 56, "da2": 208, "df2": 190.4, "daM2": 214, "b2": 44}
    printed |= {"Ft2": 1520.59, "YF": 1.45, "K": 1.1, "σH": 139.68}
    assert {symbol: found[symbol] for symbol in printed} == pytest.approx(printed, rel=1e-4)


def test_a_spur_pair_worked_by_hand():
    """100 N·m on 20/80 teeth of module 2.5, 40 mm wide, at 1500 rpm; soft class, grade 8."""
    found = results(given("cylindrical", GEARS))
    force_n = 2000 * (100 / (4 * 0.97 * 0.99)) / 50
    w_n_mm = 0.06 * 5.6 * (math.pi * 50 * 1500 / 60000) * math.sqrt(125 / 4)
    by_hand = {"Ft": force_n, "KHv": 1 + w_n_mm * 40 / force_n, "εα": 1.6913, "ZH": 2.4946, "Zε": 0.87725}
    by_hand |= {"KFα": 1.18, "YFS1": 4.13, "[σH]": 0.95 * (2 * 285.5 + 70) / 1.1}
    assert {symbol: found[symbol] for symbol in by_hand} == pytest.approx(by_hand, rel=1e-4)


def test_the_power_falls_from_shaft_to_shaft_by_the_losses():
    text = note(rated("cylindrical-cylindrical", "course-book"))
    rows = re.findall(r"^\| (?:Motor|I+|Driven shaft) \| (\S+) \|", text, re.M)
    powers_kw = list(map(float, rows))
    steps = [after / before for before, after in pairwise(powers_kw)]
    assert steps == pytest.approx([0.99, 0.97 * 0.99, 0.97 * 0.99, 1], rel=1e-4)


@pytest.mark.parametrize("scheme", ["worm-cylindrical", "spherical-roller"])
def test_a_kind_without_lines_of_its_own_still_has_its_figures_and_checks(scheme, monkeypatch):
    assert kinds.writer("no-such-kind") is generic
    monkeypatch.setattr(kinds, "writer", lambda kind: generic)
    drive = rated(scheme, "course-book")
    text = "".join(markdown(compose(drive)))
    assert slips(text) == []
    assert sum(bool(entry.bound) for entry in entries(text)) == len(drive.checks)
    assert f"| Contact stress, MPa | {drive.record['s1_contact_stress_mpa']:.5g} |" in text
