"""The layout as DXF and as the report's SVG, read back and compared with the record."""

import io
import math
import re
from functools import cache

import ezdxf
import numpy as np
import pytest
from drawn_drives import drive_of, with_motor

import drivesel
from drivesel.errors import InputError
from drivesel.members.bearing_tables import all_bearings
from drivesel.output.drawing.dxf import layout, write_dxf
from drivesel.output.drawing.solids import span_mm
from drivesel.output.housing import Housing
from drivesel.output.report.drawing import draw
from drivesel.trains.registry import SCHEMES

SIDES = ("length_mm", "width_mm", "height_mm")
STANDARD = [name for name, scheme in SCHEMES.items() if not scheme.research]


@cache
def dxf_of(scheme, belted=False):
    stream = io.StringIO()
    layout(drive_of(scheme, belted)).write(stream)
    return ezdxf.read(io.StringIO(stream.getvalue()))


def on(document, kind, layer):
    return list(document.modelspace().query(f'{kind}[layer=="{layer}"]'))


def circles(document, layer, diameter_mm):
    found = on(document, "CIRCLE", layer)
    return [circle.dxf.center for circle in found if math.isclose(2 * circle.dxf.radius, diameter_mm)]


def measured(document):
    return [round(each.get_measurement(), 3) for each in on(document, "DIMENSION", "DIMENSIONS")]


def pitch_diameters_mm(record, number, kind):
    """From the teeth alone: d = m z, or q m of a worm; a helical pair shares 2 aw by its teeth."""
    stage = {name[3:]: value for name, value in record.items() if name.startswith(f"s{number}_")}
    module_mm, z1, z2 = stage["module_mm"], stage["z1"], stage["z2"]
    if kind == "cylindrical":
        return [2 * stage["centre_distance_mm"] * z / (z1 + z2) for z in (z1, z2)]
    return [
        module_mm * z for z in ((stage["diameter_factor"], z2) if kind == "worm" else (z1, z2, stage["z3"]))
    ]


@pytest.mark.parametrize("scheme", STANDARD)
def test_every_pitch_circle_is_a_circle_in_its_place(scheme):
    record, document = drive_of(scheme).record, dxf_of(scheme)
    for number, kind in enumerate(SCHEMES[scheme].kinds, 1):
        found = [circles(document, "PITCH_CIRCLES", mm) for mm in pitch_diameters_mm(record, number, kind)]
        apart_mm = record[f"s{number}_centre_distance_mm"]
        assert all(found)
        # A worm and its wheel are circles in different views, which share their heights.
        gaps_mm = [abs(a.y - b.y) if kind == "worm" else a.distance(b) for a in found[0] for b in found[1]]
        meshes = sum(math.isclose(mm, apart_mm) for mm in gaps_mm)
        assert meshes >= (record[f"s{number}_planets"] if kind == "planetary" else 1)
        assert round(apart_mm, 3) in measured(document)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_a_dxf_is_sound_in_millimetres_and_has_the_main_sizes(scheme):
    record, document = drive_of(scheme).record, dxf_of(scheme)
    assert (document.units, document.audit().errors) == (ezdxf.units.MM, [])
    layers = {entity.dxf.layer for entity in document.modelspace()}
    assert (
        {"HOUSING", "SHAFTS", "GEARS", "CENTRE_LINES"}
        <= layers
        <= {each.dxf.name for each in document.layers}
    )
    for name in (*SIDES, *(f"overall_{side}" for side in SIDES), "input_shaft_mm", "output_shaft_mm"):
        assert round(record[name], 3) in measured(document), name
    walls_mm = np.ptp(list(on(document, "LWPOLYLINE", "HOUSING")[0].vertices()), axis=0)
    assert walls_mm == pytest.approx([record["length_mm"], record["height_mm"]])


@pytest.mark.parametrize("scheme", STANDARD)
def test_bearings_have_their_catalog_sizes_and_their_crosses(scheme):
    drive, document = drive_of(scheme), dxf_of(scheme)
    table = all_bearings(drive.gearbox.shaft_rules.duty)
    names = [drive.record.get(f"shaft{number}_bearing") for number in range(1, len(drive.shafts) + 1)]
    sections = [
        sorted(np.ptp(list(box.vertices()), axis=0)) for box in on(document, "LWPOLYLINE", "BEARINGS")
    ]
    diagonals = [each.dxf.start.distance(each.dxf.end) for each in on(document, "LINE", "BEARINGS")]
    assert names[0] and names[-1]
    for name in filter(None, names):
        bearing = table.take(np.flatnonzero(table.iso == name)[0])
        assert circles(document, "BEARINGS", bearing.outer_mm) and circles(
            document, "BEARINGS", bearing.bore_mm
        )
        section = sorted([bearing.width_mm, (bearing.outer_mm - bearing.bore_mm) / 2])
        assert sum(each == pytest.approx(section) for each in sections) >= 4
        assert sum(math.isclose(mm, math.hypot(*section)) for mm in diagonals) >= 8
        assert name in on(document, "MTEXT", "TEXT")[0].text


def test_each_of_four_shafts_runs_through_its_gears_and_both_walls():
    """In the plan of three helical stages, the shafts stand a centre distance apart."""
    scheme = "cylindrical-cylindrical-cylindrical"
    record, document = drive_of(scheme).record, dxf_of(scheme)
    steps = {}
    for box in on(document, "LWPOLYLINE", "SHAFTS"):
        xs, ys = np.transpose(list(box.vertices()))
        steps.setdefault(round(xs.mean(), 3), []).append((ys.min(), ys.max()))
    assert np.diff(sorted(steps)) == pytest.approx([record[f"s{n}_centre_distance_mm"] for n in (1, 2, 3)])
    for spans in map(sorted, steps.values()):
        assert [high for _, high in spans[:-1]] == pytest.approx([low for low, _ in spans[1:]])
        assert spans[-1][1] - spans[0][0] > record["width_mm"]


@pytest.mark.parametrize("scheme", ["worm", "cylindrical", "planetary"])
def test_a_belt_and_a_chain_close_on_their_wheels(scheme):
    drive, document = drive_of(scheme, belted=True), dxf_of(scheme, belted=True)
    record = drive.record
    sprockets_mm = [record["chain_pitch_mm"] / math.sin(math.pi / record[f"chain_z{n}"]) for n in (1, 2)]
    wheels_mm = {"belt": [record["belt_d1_mm"], record["belt_d2_mm"]], "chain": sprockets_mm}
    for name, (d1_mm, d2_mm) in wheels_mm.items():
        (small,), (large,) = (circles(document, "PITCH_CIRCLES", mm)[-1:] for mm in (d1_mm, d2_mm))
        apart_mm = record[f"{name}_centre_distance_mm"]
        assert small.distance(large) == pytest.approx(apart_mm)
        assert round(apart_mm, 3) in measured(document)
        # The common tangent of two circles.
        strand_mm = math.sqrt(apart_mm**2 - (d2_mm - d1_mm) ** 2 / 4)
        strands = on(document, "LINE", name.upper())
        assert [each.dxf.start.distance(each.dxf.end) for each in strands] == pytest.approx([strand_mm] * 2)
        carried = large if name == "belt" else small
        assert any(carried.isclose(each.dxf.center) for each in on(document, "CIRCLE", "SHAFTS"))
    assert on(document, "CIRCLE", "MOTOR")
    assert {"large pulley", "roller chain", "motor"} <= {shape.name for shape in draw(drive, "en").shapes}


def test_remarks_name_what_is_not_drawn():
    def keys(scheme, belted=False):
        return {note.key.partition(".")[2] for note in draw(drive_of(scheme, belted), "en").notes}

    assert "inner_boss" in keys("worm-cylindrical") - keys("worm")
    assert "ring_seat" in keys("planetary-planetary-planetary") - keys("planetary")
    assert "below_base" in keys("worm", belted=True) - keys("worm")


def test_a_round_housing_holds_a_segment_of_oil():
    """Half of a bore of 200 mm, 100 mm long, is π / 2 litres."""
    half = Housing(((0, 100), (-100, 100), (-100, 100)), 6, (-10,), 0, is_round=True)
    assert half.oil_volume_l == pytest.approx(math.pi / 2)
    assert circles(dxf_of("planetary"), "HOUSING", drive_of("planetary").record["height_mm"])


@pytest.mark.parametrize("scheme", SCHEMES)
def test_the_svg_is_to_scale_and_the_gears_are_inside_the_walls(scheme):
    drive = drive_of(scheme)
    drawing, housing = draw(drive, "en"), Housing.of(drive)
    length, width, height = (drive.record[side] for side in SIDES)
    # Each view begins with its walls; those of the front and of the plan are never round.
    walls = [s.path for s in drawing.shapes if s.style == "wall" and not s.name]
    corners = [np.array(re.findall(r"[\d.]+", path)[:8], float).reshape(4, 2) for path in walls[::2]]
    drawn, sizes = np.ptp(corners, axis=1), np.array([(length, height), (length, width)])
    assert drawn == pytest.approx(sizes * drawn.max() / sizes.max(), abs=0.3)
    assert {f"{mm:.0f}" for mm in (length, width, height)} <= {label.words for label in drawing.labels}
    places = [*np.concatenate(corners), *((label.x, label.y) for label in drawing.labels)]
    assert all(0 < x < drawing.width and 0 < y < drawing.height for x, y in places)

    for axis, (low, high) in zip("xyz", housing.inside_mm, strict=True):
        reach = span_mm([body for bodies in drive.bodies for body in bodies], axis)
        assert low - 1e-6 <= reach[0] < reach[1] <= high + 1e-6
    assert np.ptp(housing.roots_mm) == pytest.approx(drive.record["immersion_difference_mm"])
    assert housing.inside_mm[2][0] < max(housing.roots_mm) < housing.oil_mm < housing.inside_mm[2][1]


@pytest.mark.parametrize(
    "name", [r"АИР %%d %%%c 5%", r"{\H9x;a}\P\U+00B0 ^J ^", r"%<\AcVar Date>% " + "\\" * 70]
)
def test_users_text_stays_text_in_a_dxf(name, tmp_path):
    write_dxf(with_motor(drive_of("worm"), name), tmp_path / "layout.dxf", "ru")
    (legend,) = on(ezdxf.readfile(tmp_path / "layout.dxf"), "MTEXT", "TEXT")
    assert name in legend.plain_text(fast=True)
    assert name in legend.plain_text(fast=False)
    assert not re.search(r"%%|%<|\\U\+", legend.text)


def test_a_design_that_fails_says_so_in_its_dxf():
    design = drive_of("worm").design()
    (sound,) = on(dxf_of("worm"), "MTEXT", "TEXT")
    (weak,) = on(layout(drivesel.check(design, overrides=["output.power_kw=5"])), "MTEXT", "TEXT")
    assert ("FAILS" in sound.text, "FAILS" in weak.text) == (False, True)


def test_a_failed_write_leaves_no_dxf(tmp_path, monkeypatch):
    def full(_, stream, **options):
        stream.write("0\nSECTION\n")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(ezdxf.document.Drawing, "write", full)
    with pytest.raises(InputError, match="No space"):
        write_dxf(drive_of("worm"), tmp_path / "layout.dxf")
    assert list(tmp_path.iterdir()) == []
