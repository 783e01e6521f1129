"""The split of a ratio between two planetary stages."""

import csv
import json
import math
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import drivesel
from drivesel.output import split_plot

with (Path(__file__).parent / "data" / "planetary_split.csv").open(encoding="utf-8") as file:
    PUBLISHED = list(csv.DictReader(file))


def limit(planets):
    return 2 / (1 - math.sin(math.pi / planets))


def mass(u1, ratio, k1, k2, n, strength):
    """The published formula for equal strength, written out."""
    u2 = ratio / u1
    a1, a2 = (1 + k * ((u - 2) / 2) ** 2 + n * u**2 / 4 for u, k in ((u1, k1), (u2, k2)))
    return u1 / (ratio * k1 * (u1 - 2)) * (a1 + k1 / k2 * u2 * (u1 - 2) / ((u2 - 2) * strength) * a2)


def is_sound(z1, z2, z3, planets):
    """The conditions on a tooth set, in plain numbers."""
    angle = math.radians(20)
    return (
        z3 == z1 + 2 * z2
        and (z1 + z3) % planets == 0
        and (z1 + z2) * math.sin(math.pi / planets) >= z2 + 2.5
        and min(z1, z2) >= 17
        and z3 / 2 - 1 >= math.hypot(z3 / 2 * math.cos(angle), (z3 - z2) / 2 * math.sin(angle))
    )


@pytest.mark.parametrize("row", PUBLISHED, ids=lambda row: f"{row['given']}={row['value']}")
def test_the_published_table(cli, row):
    given = ("--" + row["given"].replace("_", "-"), row["value"], "--housing-factor", row["housing_factor"])
    done = cli(
        "split", "--ratio", row["ratio"], "--planets", row["k1"], row["k2"], *given, "--format", "json"
    )
    found = json.loads(done.stdout)
    assert found["mass_analogue"] == pytest.approx(float(row["mass_analogue"]), rel=1e-4)
    for name in ("u1", "u2", "size_ratio", "equal_strength_coefficient"):
        if row[name]:
            assert found[name] == pytest.approx(float(row[name]), abs=0.02)
    assert found["buildable"] == (row["k2"] == "3")


@pytest.mark.parametrize("seed", range(25))
def test_no_split_is_lighter_and_every_tooth_set_is_sound(seed):
    rng = np.random.default_rng(seed)
    k1, k2 = rng.integers(3, 6, 2).tolist()
    ratio, n, strength = rng.uniform(9, 0.8 * limit(k1) * limit(k2)), rng.uniform(0, 12), rng.uniform(0.3, 8)
    found = drivesel.split(ratio, planets=(k1, k2), housing_factor=n, strength_ratio=strength)
    u1 = np.linspace(2, ratio / 2, 50_001)[1:-1]
    scan, fits = mass(u1, ratio, k1, k2, n, strength), (u1 < limit(k1)) & (ratio / u1 < limit(k2))
    best = found.best_buildable
    assert found.mass_analogue == pytest.approx(scan.min(), rel=1e-5)
    assert best.mass_analogue == pytest.approx(scan[fits].min(), rel=1e-3)
    assert best.u1 < limit(k1) and best.u2 < limit(k2) and best.u1 * best.u2 == pytest.approx(ratio)
    assert found.buildable == fits[scan.argmin()]
    assert found.largest_ratio == pytest.approx(limit(k1) * limit(k2))
    assert found.tooth_sets
    for row in found.tooth_sets:
        stages = [[row[f"s{number}_{name}"] for name in ("z1", "z2", "z3", "planets")] for number in (1, 2)]
        assert [planets for *_, planets in stages] == [k1, k2]
        assert all(is_sound(*stage) for stage in stages)
        assert math.prod(1 + z3 / z1 for z1, _, z3, _ in stages) == pytest.approx(ratio, rel=0.04)


def test_the_first_tooth_sets_are_the_nearest_of_a_plain_loop():
    found = drivesel.split(40, planets=(3, 4), strength_ratio=2)
    ratios = [
        {
            2 + 2 * z2 / z1
            for z1 in range(17, 80)
            for z2 in range(17, 190)
            if min(z1, z2) <= 30
            and z2 >= 0.4 * z1
            and z1 + 2 * z2 <= 400
            and is_sound(z1, z2, z1 + 2 * z2, k)
        }
        for k in (3, 4)
    ]

    def distance(u1, u2):
        first, second = math.log(u1 / found.u1), math.log(u2 / found.u2)
        return abs(first) + abs(second) + 2 * abs(first + second)

    least = min(distance(u1, u2) for u1 in ratios[0] for u2 in ratios[1])
    assert distance(found.tooth_sets[0]["s1_ratio"], found.tooth_sets[0]["s2_ratio"]) == pytest.approx(least)


def test_equal_suns_that_do_not_fit_move_to_the_limit():
    found = drivesel.split(40, planets=(3, 5), size_ratio=1)
    assert (found.u1, found.buildable) == (pytest.approx(math.sqrt(40)), False)
    assert found.best_buildable.u2 == pytest.approx(limit(5), rel=1e-5)


def test_two_planets_set_no_limit(cli):
    found = json.loads(cli("split", "--ratio", 300, "--planets", 2, 2, "--format", "json").stdout)
    assert (found["buildable"], found["largest_ratio"]) == (True, None)
    assert "usual range" in cli("split", "--ratio", 300, "--planets", 2, 2).stderr


@pytest.mark.parametrize(("torque_nm", "speed_rpm"), [(2000, None), (30000, 750), (5, 0.1)])
def test_sized_sets_pass_check_with_the_same_capacity(torque_nm, speed_rpm):
    found = drivesel.split(40, strength_ratio=2, torque_nm=torque_nm, input_speed_rpm=speed_rpm)
    keys = ("module_mm", "z1", "z2", "z3", "planets", "face_width_mm")
    for row in found.tooth_sets[:2]:
        design = {
            "scheme": "planetary-planetary",
            "motor": {"power_kw": 100, "speed_rpm": speed_rpm or 1450},
            "stages": [{key: row[f"s{number}_{key}"] for key in keys} for number in (1, 2)],
        }
        output = {"torque_nm": torque_nm, "speed_rpm": (speed_rpm or 1450) / row["ratio"]}
        drive = drivesel.check({"output": output, "service": {"peak_factor": 2.2}, "design": design})
        assert [check.key for check in drive.failed_checks if check.stage] == []
        assert row["torque_capacity_nm"] == pytest.approx(drive.record["torque_capacity_nm"])
        assert torque_nm <= row["torque_capacity_nm"] < max(1.5 * torque_nm, 2000)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--ratio 3", "they give 7.84 to"),
        ("--ratio -40", "--ratio"),
        ("--ratio 7", "only one stage"),
        ("--ratio 215", "touch at 222.9"),
        ("--ratio 40 --planets 5 5", "touch at 23.5"),
        ("--ratio 40 --planets 3 12", "from 2 to 8"),
        ("--ratio 40 --planets 3.5 3", "--planets"),
        ("--ratio 40 --size-ratio 1 --strength-ratio 2", "--strength-ratio, not both"),
        ("--ratio 40 --size-ratio 19", "between 0.0526 and 19.0"),
        ("--ratio 40 --strength-ratio 0", "--strength-ratio"),
        ("--ratio nan", "not a number"),
        ("--ratio 40 --torque-nm 1e8", "no standard module"),
        ("--ratio 40 --input-speed-rpm 900", "add --torque-nm"),
        ("--ratio 40 -o mass.pdf", ".png, .svg"),
    ],
)
def test_bad_input(cli, tmp_path, arguments, words):
    done = cli("split", *arguments.split(), "-o", "mass.png", status=2)
    assert words in done.stderr
    assert (done.stdout, list(tmp_path.iterdir())) == ("", [])


def test_the_function_names_its_own_arguments():
    with pytest.raises(drivesel.InputError, match="size_ratio: give this or strength_ratio"):
        drivesel.split(40, size_ratio=1, strength_ratio=1)
    assert drivesel.split(20, planets=4).planets == (4, 4)


@pytest.mark.parametrize(
    ("lang", "words"), [("en", "5 planets do not fit at u2 = 8.84"), ("ru", "u2 = 8,84")]
)
def test_the_table_says_what_cannot_be_built(cli, lang, words):
    given = ("--planets", 3, 5, "--strength-ratio", "6,0", "--torque-nm", 2000, "--lang", lang)
    assert words in cli("split", "--ratio", 40, *given).stdout


def test_plots(cli, tmp_path):
    cli("split", "--ratio", 40, "--lang", "ru", "-o", "a.PNG", "-o", "a.svg", "-o", "b.svg")
    assert (tmp_path / "a.PNG").read_bytes().startswith(b"\x89PNG")
    assert "Аналог массы M" in ElementTree.parse(tmp_path / "a.svg").getroot().itertext()
    assert (tmp_path / "a.svg").read_bytes() == (tmp_path / "b.svg").read_bytes()


def test_the_plot_shows_the_published_curve_and_shades_what_does_not_fit():
    axes = split_plot.figure(drivesel.split(40, planets=(3, 5), strength_ratio=6)).axes[0]
    u1, drawn = axes.lines[0].get_data()
    assert drawn == pytest.approx(mass(u1, 40, 3, 5, 7, 6))
    shaded = axes.patches[0].get_extents().transformed(axes.transData.inverted())
    assert (shaded.x0, shaded.x1) == pytest.approx((u1[0], 40 / limit(5)))
