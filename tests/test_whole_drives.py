"""Belts and chains in whole drives, against hand calculations, invariants and the plain search."""

import math

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import drivesel
from drivesel.api.open_drives import couplings, open_drive_notes
from drivesel.api.problem import load_notes, load_problem
from drivesel.inputs.requirements.duties import read_duties
from drivesel.output.note.compose import compose
from drivesel.output.note.design_file import design_file
from drivesel.output.note.markdown import markdown
from drivesel.output.open_drive_parts import in_brief, order_lines
from drivesel.search.open_drive_advice import line_to_add
from drivesel.trains.duty import Duty
from drivesel.trains.ends import given_ends
from tests.note_reader import slips
from tests.plain_search import plain_front, plain_variants, write_reduced_catalog

FREE = {"before_gearbox": {"kind": "v-belt"}, "after_gearbox": {"kind": "chain"}}
CONVEYOR = {"force_kn": 1.4, "linear_speed_m_s": 1.55, "drum_diameter_mm": 250}
PAIR = {"centre_distance_mm": 100, "module_mm": 2, "z1": 19, "z2": 77, "face_width_mm": 32}
DESIGN = {"scheme": "cylindrical", "motor": {"power_kw": 3, "speed_rpm": 1430}, "stages": [PAIR]}
BELT = {"kind": "v-belt", "section": "A", "count": 3, "d1_mm": 100, "d2_mm": 280, "length_mm": 1600}
CHAIN = {"kind": "chain", "designation": "PR-25.4-60", "z1": 25, "z2": 50, "links": 118}


def given(**keys):
    return drivesel.check({"output": {"power_kw": 2, "speed_rpm": 62}, "design": DESIGN, **keys})


@pytest.mark.parametrize(
    ("load", "torque_nm", "speed_rpm"),
    [
        ({"torque_nm": 700, "linear_speed_m_s": 0.8, "drum_diameter_mm": 320}, 700, 47.746),
        ({"torque_nm": 700, "linear_speed_m_s": 0.6, "sprocket_teeth": 9, "chain_pitch_mm": 100}, 700, 40),
        # 9.81 × 2000 × 0.125 / 0.98, and then over 2 × 0.99
        ({"mass_kg": 2000, "linear_speed_m_s": 0.2, "drum_diameter_mm": 250}, 2502.55, 15.279),
        ({"mass_kg": 2000, "linear_speed_m_s": 0.2, "drum_diameter_mm": 250, "reeving": 2}, 1263.91, 30.558),
    ],
)
def test_the_further_forms_of_the_load(load, torque_nm, speed_rpm):
    requirements = load_problem({"output": load}).requirements
    duty = Duty.of(requirements)
    assert (duty.torque_nm, duty.speed_rpm) == approx((torque_nm, speed_rpm), rel=1e-4)
    assert any("brake" in note.text() for note in load_notes(requirements)) == ("mass_kg" in load)


def test_a_part_of_a_hoist_is_completed_without_its_reeving():
    with pytest.raises(drivesel.InputError, match=r"Add drum_diameter_mm\.$"):
        load_problem({"output": {"mass_kg": 100, "linear_speed_m_s": 1}})


def test_duty_tables_take_the_new_loads_and_leave_a_machines_length_alone(tmp_path):
    path = tmp_path / "duties.csv"
    path.write_text(
        "Момент, Н·м;Масса груза, кг;Скорость, м/с;Диаметр барабана, мм;Кратность полиспаста;"
        "Length, mm;Count;before_gearbox.kind;before_gearbox.ratio\n"
        "700;;0,8;320;;12000;2;v-belt;2..4\n;2000;0,2;250;2;;1;;2,5\n",
        encoding="utf-8",
    )
    drum, hoist = (load_problem({}, overrides=row.values).requirements for row in read_duties(path, 10).rows)
    assert (Duty.of(drum).torque_nm, drum.before_gearbox.ratio) == (700, (2, 4))
    assert (Duty.of(hoist).torque_nm, hoist.before_gearbox.ratio) == approx((1263.91, 2.5), rel=1e-4)
    assert drum.before_gearbox.length_mm is None


def test_the_search_holds_the_drive_that_was_sized_by_hand():
    """Course work: 3 kW at 1430 rpm, section A at 2.8, one helical stage at 72 mm with an undercut pinion."""
    found = drivesel.select(
        {"output": CONVEYOR, "before_gearbox": {"kind": "v-belt"}, "schemes": "cylindrical"}
    )
    alike = "motor_power_kw == 3 and motor_poles == 4 and belt_section == 'A' and 2.5 <= belt_ratio <= 3.15"
    assert found.variants().query(alike)["s1_centre_distance_mm"].min() <= 100


@pytest.mark.parametrize("seed", range(4))
def test_each_train_closes_by_its_own_record(seed):
    random = np.random.default_rng(seed)
    power_kw, speed_rpm = 10 ** random.uniform(-0.5, 1), random.uniform(10, 40)
    schemes = ["worm", "cylindrical", "planetary", "cylindrical-cylindrical"]
    asked = {"output": {"power_kw": power_kw, "speed_rpm": speed_rpm}, "schemes": schemes, **FREE}
    r = drivesel.select(asked | {"method": ("industrial", "course-book")[seed % 2]}).shortlist(40)
    assert len(r) == 40
    belt, chain = r.belt_d2_mm / (0.985 * r.belt_d1_mm), r.chain_z2 / r.chain_z1
    out_rpm = r.motor_speed_rpm / (belt * r.ratio * chain)
    a, spread = r.belt_centre_distance_mm, r.belt_d2_mm - r.belt_d1_mm
    pitches, teeth = r.chain_centre_distance_mm / r.chain_pitch_mm, (r.chain_z2 - r.chain_z1) / (2 * math.pi)
    torque_nm = 30000 / math.pi * power_kw / speed_rpm
    pull_n = 2 * math.pi * 1000 * torque_nm / (0.92 * r.chain_z2 * r.chain_pitch_mm)
    for stated, worked in [
        (r.output_speed_rpm, out_rpm),
        (r.total_ratio, r.belt_ratio * r.ratio * r.chain_ratio),
        (r.belt_length_mm, 2 * a + math.pi * (r.belt_d1_mm + r.belt_d2_mm) / 2 + spread**2 / (4 * a)),
        (r.chain_links, 2 * pitches + (r.chain_z1 + r.chain_z2) / 2 + teeth**2 / pitches),
        (r.total_efficiency, 0.95 * r.efficiency * 0.92),
        (r.required_power_kw * r.total_efficiency, torque_nm * out_rpm * math.pi / 30000),
        (r.gearbox_output_torque_nm, torque_nm / (0.92 * chain)),
        (r.chain_shaft_load_n, 1.15 * pull_n),
    ]:
        assert stated.tolist() == approx(worked.tolist(), rel=1e-6)
    assert ((out_rpm / speed_rpm - 1).abs() <= 0.04 + 1e-9).all() and (r.chain_links % 2 == 0).all()
    assert (r.required_power_kw <= r.motor_power_kw).all()


@pytest.mark.parametrize("method", ["industrial", "course-book"])
def test_the_search_equals_the_plain_search(tmp_path, method):
    asked = {
        "output": {"power_kw": 1.5, "speed_rpm": 12},
        "before_gearbox": {"kind": "v-belt", "ratio": [1.5, 3]},
        "after_gearbox": {"kind": "chain", "ratio": [1.5, 3]},
        "method": method,
        "schemes": ["worm", "cylindrical-cylindrical", "worm-cylindrical", "planetary-planetary"],
        "priorities": ["mass", "cost", "efficiency"],
        "motors": {"poles": 4},
        "limits": {"min_utilisation": 0.5},
    }
    (tmp_path / "motors.csv").write_text(
        "designation,power_kw,rated_rpm,mass_kg\nA,1.5,1420,15\nB,2.2,1420,20\nC,2.2,1420,18\nD,3,1430,25\n"
    )
    asked["motors"]["catalog"] = str(tmp_path / "motors.csv")
    (folder := tmp_path / "tables").mkdir()
    found = drivesel.select(asked, catalog=write_reduced_catalog(folder))
    plain = pd.concat([plain_variants(found.problem, scheme, 0.5) for scheme in asked["schemes"]])
    assert len(plain) > 50 and plain["id"].is_unique
    assert sorted(found.variants(["id"])["id"]) == sorted(plain["id"])
    assert set(found.pareto()["id"]) == plain_front(plain, asked["priorities"])


def test_a_selected_drive_reads_back_from_its_design_file(tmp_path):
    asked = {"output": {"power_kw": 2, "speed_rpm": 15}, "schemes": "cylindrical-cylindrical", **FREE}
    drive = drivesel.select(asked).drive()
    (path := tmp_path / "design.yaml").write_text(design_file(drive), encoding="utf-8")
    again = drivesel.check(path)
    assert again.passed and again.record == approx(drive.record, nan_ok=True)


def test_mass_and_cost_hold_the_belt_and_the_chain():
    """By hand, in kg: pulleys 1.628 and 7.866, belts 3 × 0.16; sprockets 5.372 and 21.402, chain 7.793."""
    drive = given(before_gearbox=BELT, after_gearbox=CHAIN)
    record, ends = drive.record, drive.evaluation.ends
    assert record["mass_kg"] - record["gearbox_mass_kg"] - record["motor_mass_kg"] == approx(44.54, abs=0.01)
    assert ends.cost - ends.motor.cost == approx(0.8 * 9.494 + 1.5 * 35.047 + 2 * 4 + 2 * 6, abs=0.01)
    lines = {line["item"]: line for line in order_lines(drive, "en")}
    assert sum(line["pieces"] * line["piece_mass_kg"] for line in lines.values()) == approx(44.54, abs=0.01)
    assert (lines["V-belt"]["designation"], lines["large sprocket"]["teeth"]) == ("A-1600", 50)
    assert in_brief(record, "ru") == ["ремень u 2,84 3×A 100/280", "цепь u 2,00 ПР-25,4-60"]
    assert record["id"] != given(before_gearbox=BELT, after_gearbox=CHAIN | {"links": 120}).record["id"]


@pytest.mark.parametrize(("service", "added_n"), [({}, 0), ({"overhung_load_n": 500}, 500)])
def test_the_output_shaft_carries_the_chains_pull_and_a_stated_load(service, added_n):
    drive = given(before_gearbox=BELT, after_gearbox=CHAIN, service=service)
    first, last = (each.shaft.overhung_load_n for each in drive.evaluation.hardware.shafts)
    assert first == approx(drive.record["belt_shaft_load_n"], rel=1e-12)
    assert last == approx(drive.record["chain_shaft_load_n"] + added_n, rel=1e-12)


def test_a_weak_belt_and_a_weak_chain_fail_by_name():
    record = given(before_gearbox=BELT | {"count": 1}, after_gearbox=CHAIN | {"designation": "10B-1"}).record
    assert {"belt_power", "chain_wear"} <= set(record["failed_checks"].split())
    assert record["margin_belt_power_pct"] == approx(100 * (1 - 3 / 1.39), rel=0.02)  # one belt: 1.39 kW


def test_a_designs_open_ratios_take_what_the_gearbox_leaves():
    drive = given(**FREE)
    ends = given_ends(drive.evaluation.ends.motor, drive.problem.requirements, drive.problem.catalog, 77 / 19)
    assert ends.input_rpm / (77 / 19) == approx(ends.output_rpm, rel=0.03)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (
            {
                "output": {"power_kw": 40, "speed_rpm": 100},
                "motors": {"poles": 2},
                "before_gearbox": {"kind": "v-belt"},
            },
            r"before_gearbox: No V-belt drive carries a motor of 45 kW.* 6 belts, the most is 39\.\d kW",
        ),
        (
            {"output": {"power_kw": 45, "speed_rpm": 5}, **FREE},
            "after_gearbox: No roller chain .* the most is",
        ),
        (
            {"output": CONVEYOR, "before_gearbox": BELT | {"length_mm": 700}},
            r"before_gearbox\.length_mm: .*touch",
        ),
    ],
)
def test_what_nothing_fits_gets_one_message(keys, words):
    with pytest.raises(drivesel.InputError, match=words):
        drivesel.select(keys)


def test_couplings_stand_where_a_shaft_has_no_belt_or_chain():
    assert couplings(given(before_gearbox=BELT, after_gearbox={"ratio": 2})) == []
    assert [need.place for need in couplings(given(after_gearbox=CHAIN))] == ["input"]
    drive = given(before_gearbox=BELT)
    (need,) = couplings(drive)
    assert need.coupling.torque_nm >= 308 and need.coupling.bore_max_mm >= drive.record["output_shaft_mm"]
    assert order_lines(drive, "en")[-1]["designation"] == need.coupling.designation


def test_warnings():
    def keys(**sides):
        return {note.key.removeprefix("drive.") for note in open_drive_notes(given(**sides))}

    drum = {"torque_nm": 300, "linear_speed_m_s": 0.8, "drum_diameter_mm": 450}
    small_belt = {"kind": "v-belt", "d1_mm": 100, "d2_mm": 125}
    assert keys(output=drum, before_gearbox=small_belt, after_gearbox=CHAIN) == set()  # tips of 416 mm
    assert keys(output=drum | {"drum_diameter_mm": 400}, after_gearbox=CHAIN) == {"sprocket_over_drum"}
    assert keys(before_gearbox={"kind": "v-belt", "ratio": 4.2}) == {"pulley_below_base", "open_drive_moved"}
    assert keys(after_gearbox={"kind": "chain", "pitch_mm": 9.525, "z1": 13, "z2": 26}) == {"sprocket_hub"}


def test_the_advice_gives_the_line_to_add():
    def advice(needed, **keys):
        found = line_to_add(load_problem({"output": CONVEYOR, **keys}).requirements, needed, 8)
        return found and found.text().partition(": ")[2]

    assert advice(30) == "before_gearbox: {kind: v-belt}"
    assert advice(30, before_gearbox={"ratio": 2}) == "after_gearbox: {kind: chain}"
    assert advice(100) == "before_gearbox: {kind: v-belt} and after_gearbox: {kind: chain}"
    assert advice(300) is None


def test_the_whole_note_can_be_worked_again():
    drive = given(before_gearbox=BELT, after_gearbox=CHAIN)
    assert slips("".join(markdown(compose(drive)))) == []


def test_a_design_with_open_ratios_reaches_its_speed():
    assert abs(given(**FREE).record["speed_error_pct"]) < 3


def test_a_ratio_beyond_the_gearboxes_gets_its_line():
    asked = {"output": {"power_kw": 2.16, "speed_rpm": 40}, "schemes": "cylindrical"}
    assert drivesel.select(asked).advice[0].text().endswith("before_gearbox: {kind: v-belt}")
    assert drivesel.select(asked | {"before_gearbox": {"kind": "v-belt"}}).feasible_count


def test_a_stock_unit_takes_a_belt_and_a_chain():
    drive = drivesel.select({"output": {"power_kw": 0.8, "speed_rpm": 5}, "schemes": "stock", **FREE}).drive()
    record = drive.record
    ratio = record["belt_ratio"] * record["ratio"] * record["chain_ratio"]
    assert record["motor_speed_rpm"] / ratio == approx(5, rel=0.04)
    assert drivesel.check(drive.design()).record["id"] == record["id"] and len(order_lines(drive, "en")) == 6
