"""Each kind's grid and outline, as its page in docs/methods declares them."""

import numpy as np
import pytest
from hand_designs import near

import drivesel
from benchmarks.validation import axial_ball
from benchmarks.validation.tables import ROOT
from drivesel.api.problem import load_problem
from drivesel.trains.gearbox import Gearbox
from drivesel.trains.registry import SCHEMES

BALLS_MM = [3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 25, 30, 40]


def candidates(scheme, depth="standard"):
    problem = load_problem({"output": {"torque_nm": 100, "speed_rpm": 50}, "search": {"depth": depth}})
    return Gearbox(SCHEMES[scheme], problem.requirements, problem.catalog).stages[0].candidates


def values(column, decimals=6):
    return np.unique(np.round(column, decimals)).tolist()


def span(column):
    return np.min(column), np.max(column)


@pytest.mark.parametrize(
    ("scheme", "depth", "pinion", "ring", "widths"),
    [
        ("planetary", "standard", 30, 200, [0.1, 0.14, 0.18]),
        ("planetary", "exhaustive", 40, 400, [0.1, 0.12, 0.14, 0.16, 0.18, 0.22]),
        ("planetary-planetary-planetary", "standard", 21, 200, [0.1, 0.14, 0.18]),
    ],
)
def test_planetary_grid(scheme, depth, pinion, ring, widths):
    g = candidates(scheme, depth)
    assert 0.95 * pinion < np.minimum(g.z1, g.z2).max() <= pinion
    assert 0.85 * ring < g.z3.max() <= ring
    assert 2.8 <= g.ratio.min() < 2.85 and 9.9 < g.ratio.max() <= 11
    large = g.module_mm >= 10  # where rounding a width to a millimetre does not show
    assert values((g.face_width_mm / (g.module_mm * g.z3))[large], 2) == widths
    assert g.module_mm.min() == 1


def test_spherical_roller_grid():
    g = candidates("spherical-roller", "exhaustive")
    assert span(np.append(g.z2, g.z3)) == (4, 30) and span(np.abs(g.ratio)) == (15, 300)
    assert values(g.tilt_rad) == [0.05, 0.07, 0.1, 0.14, 0.2, 0.3]
    assert span(g.r3_mm) == (16, 200) and values(g.roller_diameter_mm) == BALLS_MM
    assert (g.r3_mm / g.roller_diameter_mm).max() == 16
    assert values((g.r3_mm - g.r2_mm) / g.roller_diameter_mm) == [2, 3]


def test_axial_ball_grid():
    g = candidates("axial-ball", "exhaustive")
    assert values(g.z1) == [1, 2, 3] and span(g.z3) == (2, 30) and span(np.abs(g.ratio)) == (2, 31)
    assert span(g.radius_mm) == (8, 160) and values(g.ball_diameter_mm) == BALLS_MM
    assert span(g.amplitude_mm / g.radius_mm) == near((0.1, 1))
    assert (g.radius_mm / g.ball_diameter_mm).max() == 10


@pytest.mark.parametrize(
    ("depth", "sizes_mm", "angles_deg"),
    [
        ("standard", [25, 32, 40, 50, 63, 80, 100, 125], [95, 105, 115, 125]),
        (
            "exhaustive",
            [25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125],
            [95, 100, 105, 115, 125],
        ),
    ],
)
def test_worm_spiroid_grid(depth, sizes_mm, angles_deg):
    g = candidates("worm-spiroid", depth)
    assert values(g.centre_distance_mm) == sizes_mm and values(g.shaft_angle_deg) == angles_deg
    first_worms = np.stack([np.round(g.worm_radius_mm / g.centre_distance_mm, 2), g.z2, g.z1], axis=1)
    assert np.unique(first_worms, axis=0).tolist() == [
        *([0.18, 50, 1], [0.18, 50, 2], [0.18, 71, 1], [0.18, 100, 1]),
        *([0.26, 40, 1], [0.26, 56, 1]),
    ]
    assert values(g.spiroid_radius_mm / g.centre_distance_mm, 2) == [0.24, 0.3, 0.36]
    positions = set(values(g.spiroid_position_mm / g.centre_distance_mm, 2))
    assert positions <= {1.3, 1.45, 1.6, 1.8, 2, 2.2, 2.45} and max(positions) == 2.45
    assert values(g.z4) == [30, 36, 42, 48, 54, 60] and values(g.z3) == [1, 2, 3, 4]


def test_the_worm_wheel_of_a_worm_spiroid_gear():
    """With one start it is d2 + 2 m + 6 m / 3 across. d1 = 14.4 and d2 = 2 × 40 − d1 = 65.6.

    At a shaft angle of 95°, m = d1 d2 sin 95° / (71 d1 + d2 cos 95°) = 0.925604.
    """
    drive = drivesel.check(ROOT / "configs" / "worm-spiroid-design.yaml")
    assert drive.stages[0]["outside_diameter_mm"] == near(69.30242)


def test_the_outline_of_a_spherical_roller_gear():
    """With sin 0.1 = 0.0998334, the tracks are 2 R sin Θ + 2 × 6 wide; the outer is 2 × 50 + 2 × 6 across."""
    stage = {"z2": 9, "z3": 8, "r2_mm": 38, "r3_mm": 50, "tilt_rad": 0.1, "roller_diameter_mm": 6}
    design = {"scheme": "spherical-roller", "motor": {"power_kw": 0.55, "speed_rpm": 1400}, "stages": [stage]}
    drive = drivesel.check({"output": {"torque_nm": 50, "speed_rpm": 17}, "design": design})
    bodies = {body.name: body for body in drive.envelopes[0]}
    assert (bodies["fixed_track"].diameter_mm, bodies["fixed_track"].length_mm) == near((112, 21.98334))
    assert bodies["driven_track"].length_mm == near(19.58734)
    assert (drive.record["s1_rollers2"], drive.record["s1_rollers3"]) == (10, 9)


@pytest.mark.parametrize(("held", "across_mm"), [("cam", 60), ("separator", 62)])
def test_the_outline_of_an_axial_ball_gear(held, across_mm):
    """R = 20, A = 8, d = 10: the outer cam is 2 R + 2 d across, and needs 1 mm all round if it turns."""
    bodies = {body.name: body for body in axial_ball.checked(held=held).envelopes[0]}
    assert (bodies["outer_cam"].diameter_mm, bodies["outer_cam"].length_mm) == (across_mm, 36)
    assert bodies["separator"].length_mm == 46
