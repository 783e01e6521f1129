"""Whole drives by the industrial method: against published figures, and worked by hand."""

from math import acos, asin, atan, cos, pi, radians, sin, tan

import pytest
from pytest import approx

import drivesel

ALPHA = radians(20)
HELICAL = {"centre_distance_mm": 125, "module_mm": 2.5, "z1": 24, "z2": 72, "face_width_mm": 32}
PLANETARY = {"module_mm": 2, "z1": 21, "z2": 42, "z3": 105, "planets": 3, "face_width_mm": 30}
WORM = {"centre_distance_mm": 100, "module_mm": 4, "z1": 2, "z2": 41, "diameter_factor": 9}
STAGES = {"cylindrical": (HELICAL, 3), "planetary": (PLANETARY, 6), "worm": (WORM, 20.5)}


def check(scheme, torque_nm=400, rpm=1400, stage=None, **keys):
    usual, ratio = STAGES[scheme]
    motor = {"power_kw": 30, "speed_rpm": rpm, "peak_factor": 2.5}
    design = {"scheme": scheme, "motor": motor, "stages": [stage or usual]}
    output = {"torque_nm": torque_nm, "speed_rpm": rpm / ratio}
    return drivesel.check({"method": "industrial", "output": output, "design": design} | keys)


def mesh_loss(m, z1, z2, width, force_n, rpm, cos_helix=1.0, sign=1):
    """μ HV of teeth without shift. ``force_n`` is along the line of action, and ``rpm`` that of gear 1."""
    angle, d1, d2 = atan(tan(ALPHA) / cos_helix), m * z1 / cos_helix, m * z2 / cos_helix
    cos_base = cos(asin(sin(acos(cos_helix)) * cos(ALPHA)))
    e1 = z1 * (tan(acos(d1 * cos(angle) / (d1 + 2 * m))) - tan(angle)) / (2 * pi)
    e2 = sign * z2 * (tan(acos(d2 * cos(angle) / (d2 + sign * 2 * m))) - tan(angle)) / (2 * pi)
    hv = pi * (1 / z1 + sign / z2) * (1 - e1 - e2 + e1**2 + e2**2) / cos_base
    rolling, radius = (
        2 * pi * d1 * rpm / 60000 * sin(angle),
        d1 * sin(angle) / (2 * (1 + sign * z1 / z2) * cos_base),
    )
    return 0.048 * (force_n / (width * rolling * radius)) ** 0.2 * 45**-0.05 * 0.8**0.25 * hv


def box_efficiency(torque_nm, ratio, rpm):
    """Drag, and two seals on shafts of 5 ∛T."""
    seals_w = 7.69e-6 * 25 * ((torque_nm / ratio) ** (2 / 3) * rpm + torque_nm ** (2 / 3) * rpm / ratio)
    return 1 / (1.002 + seals_w / (torque_nm * rpm / ratio * pi / 30))


def helical_losses(rpm):
    """Of the mesh and of the bearings at 400 N·m. cos β is 0.96, and the gears are 62.5 and 187.5 mm."""
    force_n = 2000 * (400 / 3) / (62.5 * cos(atan(tan(ALPHA) / 0.96)))
    return mesh_loss(2.5, 24, 72, 32, force_n, rpm, 0.96), 0.0026 * (25.544 / 62.5 + 36.840 / 187.5)


@pytest.mark.parametrize(("rpm", "churning"), [(700, 0.0025), (1400, 0.005), (2800, 0.02), (3500, 0.0215)])
def test_the_efficiency_of_a_helical_gearbox(rpm, churning):
    by_hand = box_efficiency(400, 3, rpm) / (1 + sum(helical_losses(rpm)) + churning)
    assert check("cylindrical", rpm=rpm).record["efficiency"] == approx(by_hand, abs=1e-6)


def test_the_efficiency_of_a_planetary_gearbox():
    """Seen from the carrier, the sun turns at 5/6 of 1400 rpm and a planet at half of that."""
    force_n, sun_rpm = 2000 * (400 / 6 / 3) / (42 * cos(ALPHA)), 1400 * 5 / 6
    meshes = mesh_loss(2, 21, 42, 30, force_n, sun_rpm) + mesh_loss(
        2, 42, 105, 30, force_n, sun_rpm / 2, sign=-1
    )
    by_hand = box_efficiency(400, 6, 1400) / (1 + 5 / 6 * (meshes + 0.005) + 2 * 0.005)
    assert check("planetary").record["efficiency"] == approx(by_hand, abs=1e-6)


def test_a_worm_gearbox_has_one_efficiency_by_both_methods():
    assert check("worm").record["efficiency"] == check("worm", method="course-book").record["efficiency"]


def notes(drive):
    return " ".join(map(str, [*drive.problem.notes, *drive.notes]))


def test_a_stated_mesh_replaces_the_mesh_and_the_churning():
    drive = check("cylindrical", losses={"cylindrical_mesh": 0.97})
    by_hand = 0.97 * box_efficiency(400, 3, 1400) / (1 + helical_losses(1400)[1])
    assert drive.record["efficiency"] == approx(by_hand, abs=1e-6)
    assert "losses.cylindrical_mesh" in notes(drive)


def test_stated_bearings_replace_bearings_drag_and_seals():
    drive = check("cylindrical", losses={"bearing_pair": 0.99})
    assert drive.record["efficiency"] == approx(0.99**2 / (1.005 + helical_losses(1400)[0]), abs=1e-6)
    assert "losses.bearing_pair" in notes(drive)


def test_a_stated_gear_allowable_keeps_the_course_books_steels():
    drive = check("cylindrical", materials={"gears": {"allowable_contact_mpa": 600}})
    assert drive.record["s1_allowable_contact_mpa"] == 600
    assert drive.record["s1_material"] == check("cylindrical", method="course-book").record["s1_material"]
    assert check("cylindrical").record["s1_material"].count("18ХГТ") == 2
    assert "materials.gears.allowable_contact_mpa" in notes(drive)


@pytest.mark.parametrize(
    ("wheel", "said"),
    [
        ({"allowable_contact_mpa": 170}, "materials.worm_wheel.allowable_contact_mpa"),
        ({"allowable_bending_mpa": 40}, "materials.worm_wheel.allowable_bending_mpa"),
        ({"material": "БрО5Ц5С5"}, "БрО5Ц5С5 is outside the ISO"),
        ({"material": "БрА9Ж3Л"}, "БрА9Ж3Л is outside the ISO"),
        ({"material": "СЧ15"}, "СЧ15 is outside the ISO"),
    ],
)
def test_a_stated_worm_allowable_or_another_rim_is_rated_by_the_course_books(wheel, said):
    drive, book = (
        check("worm", method=m, materials={"worm_wheel": wheel}) for m in ("industrial", "course-book")
    )
    names = ["s1_contact_stress_mpa", "s1_allowable_contact_mpa", "s1_bending_stress_mpa"]
    assert [drive.record[name] for name in names] == [book.record[name] for name in names]
    assert said in notes(drive)
    assert "s1_wear_life_h" not in drive.record


def test_nothing_is_said_to_be_replaced_where_nothing_is_stated():
    assert check("cylindrical").problem.notes == []


def test_the_contact_allowable_falls_past_the_base_cycles():
    """The sun: 3 × 1166.7 × 60 × 20000 = 4.2e9 cycles, 35 times the base 1.2e8; 35^−0.05 = 0.83714."""
    ours, book = (check("planetary", method=method).stages[0] for method in ("industrial", "course-book"))
    assert ours["gear1_allowable_contact_mpa"] / book["gear1_allowable_contact_mpa"] == approx(
        0.83714, rel=1e-5
    )


def test_a_second_implementation_of_the_iso_worm():
    rim = {"worm_wheel": {"material": "БрО10Н1Ф1"}}
    record = check("worm", 587.28, 1500, materials=rim, service={"life_h": 25000}).record
    assert record["s1_contact_stress_mpa"] == approx(368.52, rel=1e-4)
    assert record["s1_allowable_contact_mpa"] == approx(442.77 / 1.1, rel=1e-4)
    # By hand: b2 33, cos γ 0.97619, sf = 1.06 (6.2832 − 1.2 + 9.6 × 0.36397 / 0.97619) = 9.1823, YF 1.2633.
    assert record["s1_bending_stress_mpa"] == approx(0.5 * 7161.95 * 1.2633 / (33 * 4 * 0.97619), rel=1e-4)
    assert record["s1_allowable_bending_mpa"] == approx(100 / 1.1)


def test_short_wear_is_a_warning_and_no_check():
    life_h = check("worm").record["s1_wear_life_h"]
    short, long = (check("worm", service={"life_h": share * life_h}) for share in (0.9, 1.1))
    assert ("wears to its limit" in notes(short), "wears to its limit" in notes(long)) == (False, True)
    assert "wear" not in long.record["failed_checks"]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"stage": WORM | {"z2": 43}}, "which is taken at -0.5"),
        ({"stage": WORM | {"centre_distance_mm": 66, "z1": 8, "z2": 28, "diameter_factor": 6}}, "not rated"),
        ({"materials": {"worm_wheel": {"material": "БрО10Ф1 sand"}}}, "A sand casting is weaker"),
    ],
)
def test_a_worm_outside_the_iso_formulas_is_said_to_be(keys, said):
    assert said in notes(check("worm", **keys)).replace("−", "-")


def test_the_planetary_stage_of_a_public_kisssoft_report():
    """NREL 5 MW, stage 2. The report has 162105.5 N·m on the sun, Ω = 1, and every K = 1."""
    stage = {"module_mm": 21, "z1": 18, "z2": 36, "z3": 93, "planets": 3, "face_width_mm": 550}
    stage |= {"centre_distance_mm": 584, "shift1": 0.389, "shift2": 0.5039, "shift3": -0.1171}
    drive = check("planetary", 162105.5 * (1 + 93 / 18), 48, stage)
    f = drive.stages[0]
    force_share = 162105.5 / f["torque_in_nm"] / 1.15
    found = {name: f[name] for name in ("da1_mm", "da2_mm", "ring_da2_mm")}
    assert list(found.values()) == approx([432.838, 815.663, 1906.081], abs=0.005)
    assert f["tangential_force_n"] * force_share == approx(285900, rel=1e-4)
    assert (f["working_angle_deg"], f["ring_working_angle_deg"]) == approx((24.169, 15.630), abs=0.001)
    assert (f["contact_ratio"], f["ring_contact_ratio"]) == approx((1.370, 1.618), rel=0.005)
    stresses = [
        f[f"{x}_contact_stress_mpa"] * (force_share / f[f"{x}_load_factor"]) ** 0.5 for x in ("sun", "ring")
    ]
    assert stresses == approx([573.40, 312.44], rel=0.005)
    assert "coaxiality" not in drive.record["failed_checks"]


def test_shifts_that_do_not_close_fail_with_the_distance_that_each_mesh_needs():
    """The sun's shifts cancel, which leaves 63 mm. At the ring inv αw = 0.026459: 24.0313°, and 64.819 mm."""
    drive = check("planetary", stage=PLANETARY | {"shift1": 0.2, "shift2": -0.2, "shift3": 0.8})
    assert [c.key for c in drive.failed_checks if c.name == "coaxiality"] == ["s1_coaxiality_ring_mesh"]
    assert "Sun and planet need 63.000 mm; planet and ring need 64.819 mm" in notes(drive)


def rise_k(drive, transfer, surface_m2):
    """The loss of 400 N·m at the gearbox's output, over the coefficient and the surface."""
    record = drive.record
    output_w = 400 * record["output_speed_rpm"] * pi / 30
    return output_w * (1 / record["efficiency"] - 1) / (transfer * surface_m2)


# 6.6 (1 + c (n/60)^0.75), with (1400/60)^0.75 = 10.6165, (700/60)^0.75 = 6.3126 and (1500/60)^0.75 = 11.1803.
@pytest.mark.parametrize(
    ("scheme", "rpm", "cooling", "transfer"),
    [
        ("cylindrical", 700, {}, 22.7159 * 1.7),
        ("cylindrical", 1400, {"air": "still", "ribs": "none"}, 22.7159 * 1.3 * 0.54),
        ("cylindrical", 1400, {"air": "draught", "ribs": "full"}, 22.7159 * 2.2 * 0.71),
        ("cylindrical", 1400, {"air": "outdoors", "fan": True}, 36.0290 * 1.7 * 1.4),
        ("planetary", 1400, {}, 22.7159 * 1.3),
        ("planetary", 1400, {"air": "ventilated", "ribs": "some"}, 22.7159 * 1.7),
        ("worm", 500, {}, 16.1826 * 2.2),
        ("worm", 2800, {}, 23.5718 * 2.2),
    ],
)
def test_the_heat_of_a_real_housing(scheme, rpm, cooling, transfer):
    drive = check(scheme, rpm=rpm, cooling=cooling)
    by_hand = rise_k(drive, transfer, drive.values["own_surface_m2"])
    assert drive.record["oil_temperature_c"] - 20 == approx(by_hand, rel=1e-4)


def test_a_planetary_housing_is_round():
    values = check("planetary").values
    across, along = values["width_mm"] / 1000, values["length_mm"] / 1000
    assert values["own_surface_m2"] == approx(pi * across * along + 2 * pi * across**2 / 4)


def test_a_stated_coefficient_acts_on_the_bare_box():
    drive = check("planetary", cooling={"heat_transfer_w_m2k": 15, "ribs": "full"})
    assert drive.record["oil_temperature_c"] - 20 == approx(
        rise_k(drive, 15, drive.values["surface_m2"]), rel=1e-4
    )
    assert "cooling.heat_transfer_w_m2k is stated" in notes(drive)
    assert "cooling.ribs: not used" in notes(drive)


@pytest.mark.parametrize(
    ("method", "limit_c", "oil"), [("industrial", 90, "CLP PG"), ("course-book", 80, "И-")]
)
def test_each_method_has_its_oil(method, limit_c, oil):
    drive = check("worm", method=method)
    assert [c.limit for c in drive.checks if c.name == "oil_temperature"] == [limit_c]
    assert drive.record["oil"].startswith(oil)


@pytest.mark.parametrize("method", ["industrial", "course-book"])
def test_a_belts_loss_does_not_heat_the_gearbox(method):
    direct = check("worm", method=method).record
    belted = check("worm", method=method, before_gearbox={"ratio": 1, "efficiency": 0.8}).record
    assert belted["required_power_kw"] == approx(direct["required_power_kw"] / 0.8)
    assert belted["oil_temperature_c"] == approx(direct["oil_temperature_c"])


@pytest.mark.parametrize("method", ["industrial", "course-book"])
def test_a_jam_gives_the_motors_breakdown_torque_whatever_the_load(method):
    def peak_over_working(**keys):
        drive = check("cylindrical", method=method, **keys)
        values = {c.key: c.value for c in drive.checks}
        return values["s1_peak_bending_pinion"] / values["s1_bending_stress_pinion"], drive.record[
            "efficiency"
        ]

    found, efficiency = peak_over_working()
    breakdown_nm, working_nm = 2.5 * 30000 / (1400 * pi / 30), 400 / 3 / efficiency
    assert found == approx(breakdown_nm / working_nm, rel=1e-6)
    assert peak_over_working(service={"peak_factor": 1.6})[0] == approx(1.6)


@pytest.mark.parametrize(
    ("scheme", "pieces"),
    [
        ("cylindrical", {"piece_ground": 2, "piece_cut": 0, "piece_housing": 1}),
        ("planetary", {"piece_ground": 4, "piece_internal": 1, "piece_carrier": 1}),
        ("worm", {"piece_ground": 1, "piece_cut": 1, "piece_internal": 0}),
    ],
)
def test_cost_counts_the_pieces(scheme, pieces, tmp_path):
    """A piece that is dearer by 100 adds 100 for each such piece."""
    drive = check(scheme)
    table = drive.problem.catalog["prices"]
    prices = dict(zip(table["item"].tolist(), table["price_per_kg"].tolist(), strict=True))
    for item, count in pieces.items():
        rows = [f"{name},{price + 100 * (name == item)},index\n" for name, price in prices.items()]
        (tmp_path / item).mkdir()
        (tmp_path / item / "prices.csv").write_text("item,price_per_kg,unit\n" + "".join(rows))
        dearer = drivesel.check(drive.design(), catalog=tmp_path / item)
        assert dearer.record["cost"] - drive.record["cost"] == approx(100 * count, abs=1e-6), item
