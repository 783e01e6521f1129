"""The planetary worm-spiroid gear."""

import json
import math
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import yaml

import drivesel
from drivesel.mechanics import worm_spiroid as gear
from drivesel.mechanics import worm_spiroid_layout as layout

ROOT = Path(__file__).parents[1]
EXAMPLE = yaml.safe_load((ROOT / "tests/data/worm_spiroid_example.yaml").read_text(encoding="utf-8"))
SOUND = yaml.safe_load((ROOT / "configs/worm-spiroid-design.yaml").read_text(encoding="utf-8"))
FORCES = [f"s1_{name}_normal_force_n" for name in ("worm", "fixed", "output")]
Z, ALPHA = np.array([0.0, 0, 1]), math.radians(20)


def checked(torque_nm=500, **changes):
    stage = SOUND["design"]["stages"][0] | changes
    output = SOUND["output"] | {"torque_nm": torque_nm}
    return drivesel.check(
        {"output": output, "service": {"peak_factor": 2.2}, "design": SOUND["design"] | {"stages": [stage]}}
    )


def failed(drive):
    return {check.name for check in drive.failed_checks}


def frame(k):
    angle = math.radians(k["shaft_angle_deg"])
    return np.array([k["centre_distance_mm"], 0, 0]), np.array([0, math.sin(angle), math.cos(angle)])


def contacts(k):
    """Each mesh's point, normal and speed, step by step as the method has them."""
    origin, axis = frame(k)
    b, side = k["spiroid_position_mm"], 1 if k["side"] == "inner" else -1
    worm_way, way = (1 if k[name] == "left" else -1 for name in ("worm_hand", "spiroid_hand"))
    found = [(np.array([k["worm_radius_mm"], 0, 0]), np.array([1.0, 0, 0]), worm_way * k["z2"] / k["z1"])]
    places = [(b, side), (-b, side) if k["arrangement"] == "two-worm" else (b, -side)]
    for (along, sign), w in zip(places, (k["z3_fixed"] / k["z4"], k["z3"] / k["z5"]), strict=True):
        centre = origin + along * axis
        c = np.array([0, 0, along / axis[2]]) - centre
        c /= np.linalg.norm(c)
        found.append((centre + sign * k["spiroid_radius_mm"] * c, -sign * c, way * w))
    return found


def solved(k, torque_nm, backwards=False):
    """Three linear equations for each choice of flanks: the forces and the power ratio of those that hold."""
    (origin, axis), meshes = frame(k), contacts(k)
    w1, w4, w5 = (w for *_, w in meshes)
    flow, answers = -1 if backwards else 1, []
    for flanks in product((1, -1), repeat=3):
        forces = []
        for (p, e, w), flank, name in zip(meshes, flanks, ("worm", "spiroid", "spiroid"), strict=True):
            v = np.cross(axis, p - origin) - w * np.cross(Z, p)
            v /= np.linalg.norm(v)
            forces.append(
                flank * math.cos(ALPHA) * np.cross(e, v) + math.sin(ALPHA) * e - k[f"{name}_friction"] * v
            )
        own = [np.cross(p - origin, f) @ axis for (p, *_), f in zip(meshes, forces, strict=True)]
        main = [np.cross(p, f) @ Z for (p, *_), f in zip(meshes, forces, strict=True)]
        normal = np.linalg.solve(
            [own, main, [0, 0, main[2]]], [0, 0, -flow * 1000 * torque_nm * np.sign(w5 - w4)]
        )
        power_in = flow * normal[0] * main[0] * (w1 - w4)
        if (normal > 0).all() and power_in > 0:
            answers.append((normal, 1000 * torque_nm * abs(w5 - w4) / power_in))
    return answers


def random_keys(seed):
    rng = np.random.default_rng(seed)
    two, z3, z4 = seed % 2, int(rng.integers(1, 3)), int(rng.integers(30, 60))
    return {
        "arrangement": "two-worm" if two else "one-worm",
        "centre_distance_mm": 50.0,
        "shaft_angle_deg": rng.uniform(95, 125),
        "worm_radius_mm": rng.uniform(8, 14),
        "spiroid_radius_mm": rng.uniform(12, 18),
        "spiroid_position_mm": rng.uniform(55, 90),
        **{"z1": int(rng.integers(1, 3)), "z2": int(rng.integers(50, 100)), "z3": z3, "z4": z4},
        "z5": z4 + int(rng.choice([-7, -2, -1, 1, 3, 9])),
        "z3_fixed": int(rng.integers(1, 3)) if two else z3,
        "satellites": 1,
        **{name: str(rng.choice(["left", "right"])) for name in ("worm_hand", "spiroid_hand")},
        "side": str(rng.choice(["inner", "outer"])),
        **{"worm_friction": rng.uniform(0.01, 0.06), "spiroid_friction": rng.uniform(0.01, 0.12)},
    }


@pytest.fixture(scope="module")
def selection():
    return drivesel.select(ROOT / "configs" / "worm-spiroid.yaml", overrides={"service.peak_factor": 2.2})


def test_the_worked_example():
    record = drivesel.check(EXAMPLE["requirements"]).record
    assert {name: record[name] for name in EXAMPLE["expected"]} == pytest.approx(
        EXAMPLE["expected"], rel=1e-3
    )
    assert record["maturity"] == "research"


@pytest.mark.parametrize("seed", range(24))
def test_against_the_published_ratio_and_a_direct_solution(seed):
    k = random_keys(seed)
    record = checked(**k).record
    sign = -1 if k["worm_hand"] == k["spiroid_hand"] else 1
    ratio = (1 + sign * k["z2"] * k["z4"] / (k["z1"] * k["z3_fixed"])) * k["z5"]
    ratio /= k["z5"] - k["z4"] * k["z3"] / k["z3_fixed"]
    assert (record["ratio"], record["reverses"]) == (pytest.approx(abs(ratio)), ratio < 0)
    [(forces_n, efficiency)] = solved(k, 500)
    assert [record[name] for name in FORCES] == pytest.approx(forces_n)
    assert record["s1_mesh_efficiency"] == pytest.approx(efficiency)
    assert (record["self_locking"] == "dynamic") == (not solved(k, 500, backwards=True))
    ideal = checked(**k | {"worm_friction": 0, "spiroid_friction": 0}).record
    assert ideal["s1_mesh_efficiency"] == pytest.approx(1, abs=1e-9)
    assert ideal["s1_mesh_efficiency"] <= 1 and ideal["self_locking"] != "dynamic"


@pytest.mark.parametrize("seed", range(6))
def test_the_hands_are_those_of_the_threads(seed):
    """A right-hand thread advances along an axis as it winds anticlockwise about it."""
    k = random_keys(seed)
    origin, axis = frame(k)
    hands = []
    for (p, e, w), own, way in zip(contacts(k), (Z, axis, axis), (1, -1, -1), strict=True):
        v = np.cross(axis, p - origin) - w * np.cross(Z, p)
        hands.append("right" if (v @ own) * (v @ np.cross(own, way * e)) > 0 else "left")
    assert hands == [k["worm_hand"], k["spiroid_hand"], k["spiroid_hand"]]


def test_published_trends():
    def efficiency(**changes):
        return checked(**changes).record["s1_mesh_efficiency"]

    assert efficiency(shaft_angle_deg=95) > efficiency(shaft_angle_deg=105) > efficiency(shaft_angle_deg=120)
    assert efficiency(z5=43) < efficiency(z5=44) < efficiency(z5=46)  # falls as the ratio grows
    assert efficiency(z2=72, z3=3) > efficiency(z2=48, z3=2) > efficiency(z2=24, z3=1)  # one ratio


def test_selected_drives_can_be_built(selection):
    drives = selection.variants()
    best = drives.groupby("s1_arrangement")["efficiency"].max()
    assert best["two-worm"] > 1.5 * best["one-worm"] > 0
    assert set(drives["s1_satellites"]) == {1, 2, 3}
    assert drives["ratio"].between(20000, 23500).all() and (drives["torque_capacity_nm"] >= 500).all()
    for row in drives.to_dict("records"):
        k = {name[3:]: value for name, value in row.items() if name.startswith("s1_")}
        assert (k["z5"] - k["z4"]) % k["satellites"] == 0
        (origin, axis), (_, *spiroids) = frame(k), contacts(k)
        if k["arrangement"] == "one-worm":
            assert (k["z4"] + k["z5"]) % k["satellites"] == 0
            sliding = [np.cross(axis, p - origin) - w * np.cross(Z, p) for p, _, w in spiroids]
            leads = [abs(v @ axis) / np.linalg.norm(np.cross(v, axis)) for v in sliding]
            assert leads[1] == pytest.approx(leads[0], rel=0.02)
        # No point on the worm wheel's tips lies both outside a face wheel's bore and behind its pitch cone.
        turn, edge = (each.reshape(-1, 1) for each in np.meshgrid(np.linspace(0, 6.3, 200), [-0.5, 0, 0.5]))
        spoke = np.cos(turn) * [1, 0, 0] + np.sin(turn) * np.cross(axis, [1, 0, 0])
        tips = origin + (k["d2_mm"] / 2 + k["module_mm"]) * spoke + edge * k["face_width_mm"] * axis
        radii = np.hypot(tips[:, 0], tips[:, 1])
        for p, e, _ in spiroids:
            radius = math.hypot(p[0], p[1])
            height = (radii - radius) * (e[:2] @ p[:2]) / radius + (tips[:, 2] - p[2]) * e[2]
            assert not ((radii > 0.86 * radius) & (height < k["output_module_mm"])).any()
            assert 2 * 1.14 * radius >= 155 / k["satellites"] ** (1 / 3)


def test_a_selected_drive_checks_the_same(selection):
    rows = list(selection.shortlist_records())
    assert len(rows) == 10
    for drive, row in zip(selection.drives(), rows, strict=True):
        again = drivesel.check(yaml.safe_load(yaml.safe_dump(drive.design())))
        shared = set(row) & set(again.record)
        assert again.passed and {"id", "mass_kg", *FORCES} <= shared
        assert {name: again.record[name] for name in shared} == pytest.approx(
            {name: row[name] for name in shared}
        )
        assert any("similarity" in str(note) for note in again.notes)


def test_the_drawing_lies_within_the_housing(selection):
    for drive in selection.drives():
        for body, (place, axis) in product(drive.bodies[0], enumerate("xyz")):
            half_mm = (body.length_mm if body.axis == axis else body.diameter_mm) / 2
            low_mm = drive.values[f"{axis}_low_mm"] - 1e-6
            assert low_mm <= body.centre_mm[place] - half_mm < body.centre_mm[place] + half_mm
            assert body.centre_mm[place] + half_mm <= low_mm + drive.values[f"{axis}_span_mm"] + 2e-6


def test_the_standard_schemes_point_to_it(cli):
    arguments = ("select", ROOT / "configs" / "worm-spiroid.yaml", "--set", "schemes=standard")
    assert "A research scheme could serve this duty: worm-spiroid." in cli(*arguments, status=1).stderr
    assert "A research scheme" not in cli(*arguments, "--set", "output.torque_nm=5e6", status=1).stderr


def test_the_capacity_is_where_the_first_check_fails():
    capacity_nm = checked().record["torque_capacity_nm"]
    assert checked(0.999 * capacity_nm).passed and not checked(1.001 * capacity_nm).passed


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"satellites": 3}, "assembly"),
        ({"arrangement": "one-worm", "z3": 1}, "equal_leads"),
        ({"spiroid_position_mm": 60}, "worm_wheel_clearance"),
        ({"spiroid_position_mm": 40}, "wheel_proportion"),
        ({"side": "outer"}, "face_wheel_clearance"),
        ({"satellites": 3, "z5": 45}, "neighbour_clearance"),
        ({"z3": 5}, "spiroid_lead"),
        ({"z4": 120, "z5": 122}, "spiroid_module"),
        ({"torque_nm": 1900}, "face_wheel_size"),
        ({"spiroid_radius_mm": 10}, "satellite_shaft"),
        ({"z2": 400}, "bending_stress"),
    ],
)
def test_a_failed_check_names_the_cause(changes, name):
    assert name not in failed(checked()) and name in failed(checked(**changes))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"z5": 42}, r"stages\[1\].z5: .*stands still"),
        ({"z3_fixed": 6, "z4": 88}, "stands still"),
        ({"arrangement": "one-worm", "z3_fixed": 2}, "z3_fixed: with one worm"),
        ({"worm_radius_mm": 40}, "worm_radius_mm: .*less than"),
        ({"z2": 5}, "worm pair cannot be cut"),
        ({"z4": 10, "z5": 12}, "spiroid worm cannot be cut"),
        ({"shaft_angle_deg": 90}, "from 91 to 135"),
        ({"satellites": 4}, "from 1 to 3"),
        ({"spiroid_position_mm": 4000, "spiroid_hand": "right", "spiroid_friction": 0.5}, "jams"),
    ],
)
def test_an_impossible_design_is_refused(changes, words):
    with pytest.raises(drivesel.InputError, match=words):
        checked(**changes)


def test_wild_designs_give_a_message_or_finite_figures():
    rng, rated = np.random.default_rng(0), 0
    for seed in range(200):
        k = random_keys(seed)
        for name in ("worm_radius_mm", "spiroid_radius_mm", "spiroid_position_mm", "z2", "z4", "z5"):
            k[name] = type(k[name])(k[name] * math.exp(rng.normal(0, 1.2)))
        k |= {"satellites": seed % 3 + 1, "spiroid_friction": rng.uniform(0, 0.5)}
        try:
            record = checked(**k).record
        except drivesel.InputError:
            continue
        rated += 1
        json.dumps(record, allow_nan=False)
        assert 0 < record["s1_mesh_efficiency"] < 1 and record["gearbox_mass_kg"] > 0
    assert 40 < rated < 160


@pytest.mark.parametrize("satellites", [2, 3])
def test_assembly_against_a_search_over_the_second_satellites_phase(satellites):
    """An equal satellite 1/k of a turn on must stand at a phase φ, in turns, that suits both wheels."""
    for z3_fixed, z3, z4, z5 in product((1, 2, 3), (1, 2, 3), (40, 41, 42), range(43, 49)):
        phases = (z4 / satellites + np.arange(z3_fixed)) / z3_fixed
        misses = (z3 * phases - z5 / satellites + 0.5) % 1 - 0.5
        assert (gear.assembly_remainder(z3_fixed, z3, z4, z5, satellites) == 0) == (abs(misses) < 1e-9).any()


@pytest.mark.parametrize(
    ("angle", "low_mm", "high_mm"), [(95, -90, 90), (120, -90, 90), (105, -15, 95), (100, -40, 40)]
)
def test_the_distance_between_shafts_against_sampled_points(angle, low_mm, high_mm):
    origin, axis = frame({"shaft_angle_deg": angle, "centre_distance_mm": 40})
    own = origin + np.linspace(low_mm, high_mm, 400)[:, None] * axis
    other = own @ np.array([[-0.5, 0.75**0.5, 0], [-(0.75**0.5), -0.5, 0], [0, 0, 1]])
    found_mm = layout.shafts_distance_mm(gear.Axis.at(40, math.radians(angle)), low_mm, high_mm, 3)
    assert found_mm == pytest.approx(np.linalg.norm(own[:, None] - other, axis=2).min(), abs=0.02)


def test_the_shaft_as_a_beam():
    """By hand: on bearings at 0 and 100, take 1000 N across and 500 N along at 80, acting 10 mm off the axis.

    Moments about 0 give 1000 × 80 − 500 × 10 = 100 R, so R = 750 N; the moments at 80 are 15 and 20 N·m.
    """
    axis = gear.Axis(40.0, 1.0, 0.0)
    load = layout.shaft_load(axis, gear.Contact((50.0, 80.0, 0.0), (-1.0, 0.0, 0.0)), (1000.0, 500.0, 0.0))
    far_n, near_n = layout.bearing_force_n([load], 0, 100), layout.bearing_force_n([load], 100, 0)
    assert (near_n, far_n) == pytest.approx((-750, -250))
    assert layout.bending_moment_n_mm(near_n, 20, load.couple_n_mm) == pytest.approx(20_000)
