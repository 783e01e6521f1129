"""Shafts and bearings in whole drives: layouts worked by hand, and invariants between the commands."""

import json
import math

import numpy as np
import pytest
from note_reader import entries, slips

import drivesel
from benchmarks.validation import masses
from drivesel.mechanics import housing
from drivesel.output.note import markdown
from drivesel.output.note.compose import compose
from drivesel.output.parts import order_lines
from drivesel.output.serial import json_object

PAIR = {"centre_distance_mm": 160, "module_mm": 2.5, "z1": 25, "z2": 100, "face_width_mm": 50}
WORM = {"centre_distance_mm": 100, "module_mm": 5, "z1": 1, "z2": 32, "diameter_factor": 8}
PLANETS = {"module_mm": 2, "z1": 18, "z2": 36, "z3": 90, "planets": 3, "face_width_mm": 25}
DUTIES = {
    "worm-cylindrical": (900, 20),
    "cylindrical-worm": (900, 20),
    "worm": (30, 50),
    "worm-worm": (900, 4),
    "cylindrical": (10, 300),
    "cylindrical-cylindrical": (5000, 60),
    "planetary": (300, 200),
    "planetary-planetary": (900, 40),
    "cylindrical-cylindrical-cylindrical": (45000, 9),
    "planetary-planetary-planetary": (6000, 6),
}


def near(value):
    return pytest.approx(value, rel=2e-3)


def checked(scheme="cylindrical", stages=(PAIR,), output=(400, 362.5), shafts=(), **more):
    design = {"scheme": scheme, "motor": {"power_kw": 18.5, "speed_rpm": 1450}, "stages": list(stages)}
    duty = {"output": dict(zip(("torque_nm", "speed_rpm"), output, strict=True)), "method": "course-book"}
    return drivesel.check(duty | more | {"design": design | {"shafts": list(shafts) or [{}]}})


def the(drive, key):
    return next(check for check in drive.checks if check.key == key)


def given(drive, number):
    return drive.evaluation.hardware.shafts[number - 1].shaft


def note_of(drive):
    return "\n".join(map(markdown._block, compose(drive, "en").blocks))


def test_a_helical_gearbox_by_hand():
    """The hub is 61 mm, the gears span 32 + 160 + 128 + 5 = 325 mm, so the gap is 9.875 and the walls 6.

    On 6310 (110 × 27), L = 80.75 + 27 and c = 13.5 + 10 + 10 + 40. Ft = 2000·400/(256·0.9603) = 3254 N,
    Fr = 1212.9 and Fa = 717.2; RB = √((606.4 + 852)² + 1627²) = 2185, and Fo = 125·√400.
    """
    drive = checked(shafts=[{"bearing": "6306"}, {"bearing": "6310"}])
    record, values = drive.record, drive.values
    assert (record["width_mm"], values["wall_mm"], record["output_shaft_mm"]) == (near(92.75), 6, 38)
    assert record["shaft2_bearing_load_n"] == near(1.3 * (2185 + 2500 * (1 + 73.5 / 107.75)))
    assert (record["shaft2_bearing_gost"], record["shaft2_key"]) == ("310", "16x10x56 10x8x70")
    assert the(drive, "bearing_room_input_shaft").limit == 2 * (160 - 5) - 110
    assert values["shell_mass_kg"] == near(1.35 * 7.2 * 6 * values["surface_m2"])
    bosses_mm3 = [
        (boss**2 - outer**2) * long + boss**2 * 6 for boss, outer, long in ((147.5, 110, 37), (100, 72, 29))
    ]
    assert values["bosses_mass_kg"] == near(2 * 7.2e-6 * math.pi / 4 * sum(bosses_mm3))
    assert values["bearings_mass_kg"] == near(2 * (1.06 + 0.345))
    assert record["overall_width_mm"] == near(80.75 + 2 * 37)
    assert record["overall_height_mm"] == near(record["height_mm"] + 1.5 * 6)


def test_aluminium_and_the_walls_of_a_large_gearbox():
    light = checked(materials={"housing": "aluminium"}).values
    assert light["wall_mm"] == near(1.3 * 400**0.25)
    assert light["shell_mass_kg"] == near(1.35 * 2.7 * light["wall_mm"] * light["surface_m2"])
    assert checked(output=(10000, 362.5)).values["wall_mm"] == near(13)


def test_a_worms_bearings_stand_clear_of_its_wheel():
    """Their faces are 72 from the middle, and the wheel is 180 across: 2 (100 − √(95² − 72²)) = 76.05."""
    drive = checked("worm", [WORM], (300, 45.3), [{"bearing": "31305"}])
    assert the(drive, "bearing_room_input_shaft").limit == near(76.05)
    assert the(drive, "bearing_life_input_shaft").limit == 5000
    span_mm = 144 + 2 * (18.25 - 19.9)
    assert the(drive, "s1_worm_deflection").value == near(
        drive.stages[0]["deflection_mm"] * (span_mm / 144) ** 3
    )
    assert (given(drive, 2).overhung_load_n, given(drive, 1).gears[0].axial_n) == (near(250 * 300**0.5), 3750)


def test_a_planetary_housing_is_round_and_carries_its_ring():
    """The ring is 185 + 14 across. The noses are twice the least bores, 25 and 40; the carrier is 46 long."""
    drive = checked("planetary", [PLANETS], (400, 241.7))
    record = drive.record
    assert (record["width_mm"], record["height_mm"], record["overall_width_mm"]) == (211, 211, 211 + 6 * 6)
    assert drive.values["x_span_mm"] == 46 + 2 * (25 + 40)
    surface_m2 = math.pi * 211 * (record["length_mm"] + 211 / 2) / 1e6
    assert drive.values["shell_mass_kg"] == near(7.2 * 6 * surface_m2)
    assert "shaft1_bearing_life_h" not in record and given(drive, 2).overhung_load_n == 2500
    assert drive.evaluation.hardware.planets[1].planet.speed_rpm == near(1450 / 6 * 90 / 36)
    soft = checked(
        "planetary", [PLANETS], (400, 241.7), materials={"gears": {"wheel": "40Х induction_hardened"}}
    )
    assert "K" in record["s1_planet_bearing"] and "K" not in soft.record["s1_planet_bearing"]


@pytest.mark.parametrize(
    ("scheme", "stages", "angle_deg"),
    [
        ("cylindrical-cylindrical", (PAIR, PAIR), 180),
        ("worm-cylindrical", (WORM, PAIR), 90),
        ("cylindrical-worm", (PAIR, WORM), 0),
        ("worm-worm", (WORM, WORM), 180),
    ],
)
def test_the_meshes_of_a_middle_shaft(scheme, stages, angle_deg):
    wheel, driving = given(checked(scheme, stages), 2).gears
    assert driving.angle_deg - wheel.angle_deg == angle_deg
    assert wheel.tangential_n > 0 > driving.tangential_n and wheel.axial_n > 0 > driving.axial_n


def test_stated_loads_and_lives():
    assert given(checked(service={"overhung_load_n": 0}), 2).overhung_load_n == 0
    drive = checked(service={"overhung_load_n": 9000, "bearing_life_h": 30000})
    assert given(drive, 2).overhung_load_n == 9000 and drive.record["bearing_life_h"] >= 30000
    assert "shortest bearing life" not in " ".join(map(str, drive.notes))
    assert "shortest bearing life" in " ".join(map(str, checked(service={"life_h": 1e5}).notes))


def test_stated_shafts_are_kept_read_and_judged():
    drive = checked(shafts=[{}, {"bearing": "32208", "end_mm": 45}])
    assert the(drive, "bearing_bore_output_shaft").margin_pct == near(100 * (40 - 45) / 45)
    assert "In GOST it means NU208" in " ".join(map(str, drive.notes))
    assert drivesel.check(drive.design()).record == drive.record
    assert slips(note_of(drive)) == []


@pytest.mark.parametrize(
    ("scheme", "stages", "shafts", "pattern"),
    [
        ("cylindrical", [PAIR], [{}, {"bearing": "6219x"}], r"shafts\[2\]\.bearing.*6219"),
        ("cylindrical", [PAIR], [{}, {}, {}], r"shafts\[3\].*has 2 shafts"),
        ("cylindrical-cylindrical", [PAIR] * 2, [{}, {"end_mm": 30}], r"shafts\[2\]\.end_mm.*1 and 3"),
        ("planetary-planetary", [PLANETS] * 2, [{}, {"bearing": "6210"}], "floats"),
    ],
)
def test_shafts_that_cannot_be_stated(scheme, stages, shafts, pattern):
    with pytest.raises(drivesel.InputError, match=pattern):
        checked(scheme, stages, shafts=shafts)


@pytest.fixture(scope="module", params=DUTIES)
def winner(request):
    output = dict(zip(("torque_nm", "speed_rpm"), DUTIES[request.param], strict=True))
    duty = {"output": output, "schemes": request.param, "motors": {"poles": 4}, "method": "course-book"}
    return drivesel.select(duty | {"service": {"duty_cycle_pct": 25}})


def test_a_winner_has_bearings_that_last_and_is_lighter_than_a_block(winner):
    record = winner.drive(1).record
    assert record["passed"] and record["unchecked"] == "none"
    assert record["bearing_life_h"] >= 5000 and record["shaft_safety"] >= 2
    block_l = math.prod(record[f"overall_{side}_mm"] for side in ("length", "width", "height")) / 1e6
    assert record["gearbox_mass_kg"] < housing.IRON_KG_L * block_l


def test_select_check_and_the_note_agree(winner):
    (row,), drive = winner.shortlist_records(1), drivesel.check(winner.drive(1).design())
    names = [name for name in row if "bearing" in name or "shaft" in name or "mass_kg" in name]
    assert {name: drive.record.get(name) for name in names} == pytest.approx(
        {name: row[name] for name in names}
    )
    text = note_of(drive)
    assert slips(text) == []
    lives_h = [entry.value for entry in entries(text) if entry.terms[0] == "Lh" and entry.bound]
    assert min(lives_h) == pytest.approx(row["bearing_life_h"], rel=1e-4)
    listed = " ".join(str(line.get("designation")) for line in order_lines(drive, "en"))
    assert f"ISO {row['shaft1_bearing']}" in text and f"ISO {row['shaft1_bearing']}" in listed


def _overlap(one, other):
    """Whether two cylinders on parallel axes, of which the first may be a ring, share any room."""
    along, offsets = "xyz".index(one.axis), np.subtract(one.centre_mm, other.centre_mm)
    apart_mm = np.hypot(*np.delete(offsets, along))
    beside = abs(offsets[along]) < (one.length_mm + other.length_mm) / 2 - 1e-6
    inside = apart_mm + other.diameter_mm / 2 <= one.bore_mm / 2 + 1e-6
    return beside and not inside and apart_mm < (one.diameter_mm + other.diameter_mm) / 2


def test_no_shafts_bearing_touches_a_parallel_part(winner):
    drive = winner.drive(1)
    count = 2 * len(drive.evaluation.hardware.mounted)
    bearings = [body for body in drive.hardware if body.name == "bearing"][:count]
    others = [body for body in drive.hardware if body.name != "boss"] + [
        b for each in drive.bodies for b in each
    ]
    assert all(body.length_mm >= 0 for body in drive.hardware)
    pairs = [(a, b) for a in bearings for b in others if a is not b and a.axis == b.axis]
    assert [pair for pair in pairs if _overlap(*pair)] == []


def test_a_shaft_beyond_the_tables_is_named_as_unchecked():
    duty = {"output": {"torque_nm": 80000, "speed_rpm": 4}, "schemes": "planetary-planetary-planetary"}
    result = drivesel.select(duty | {"motors": {"poles": 6}})
    (row,), drive = result.shortlist_records(1), result.drive(1)
    assert "bearings" in row["unchecked"] and json.loads(json_object(row))["shaft4_bearing_life_h"] is None
    assert not [check for check in drive.checks if check.key.startswith("bearing") and "output" in check.key]
    assert "beyond the bearing tables" in " ".join(map(str, drive.notes))


@pytest.mark.parametrize("key", ["max_length_mm", "max_mass_kg", "oil_temperature_c", "envelope_mm"])
def test_the_advice_on_a_limit_is_the_best_figure_of_a_sound_drive(key):
    duty = {
        "output": {"torque_nm": 900, "speed_rpm": 20},
        "schemes": "cylindrical-worm",
        "motors": {"poles": 4},
    }
    floor = {"min_utilisation": 0.75}
    every = drivesel.select(duty | {"limits": floor}).variants()
    overall_mm = np.sort(every[[f"overall_{side}_mm" for side in ("length", "width", "height")]], axis=1)
    every["envelope_mm"] = 100 * (overall_mm / [50, 80, 100]).max(axis=1)
    limit = [100, 50, 80] if key == "envelope_mm" else 22
    (scheme,) = drivesel.select(duty | {"limits": floor | {key: limit}}).schemes
    assert f"{math.ceil(10 * every[key.removeprefix('max_')].min()) / 10:.1f}" in str(scheme.reason)


def test_a_load_that_no_bearing_carries_is_named():
    duty = {
        "output": {"torque_nm": 100, "speed_rpm": 50},
        "schemes": "worm",
        "service": {"overhung_load_n": 2e6},
    }
    assert "service.overhung_load_n" in str(drivesel.select(duty).schemes[0].reason)


def test_masses_of_makers_gearboxes():
    table = masses.masses()
    assert table["share"].notna().all() and 0.75 <= table["share"].median() <= 1.5
    assert table.groupby("kind")["share"].median().between(0.6, 1.8).all()
    assert table["share"].between(0.5, 2).mean() >= 0.8
    fitted = masses.fitted_allowance(is_round=False), masses.fitted_allowance(is_round=True)
    assert fitted == pytest.approx((housing.BOX_ALLOWANCE, housing.ROUND_ALLOWANCE), abs=0.11)
