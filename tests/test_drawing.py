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
    return [module_mm * z for z in ((stage["diameter_factor"], z2) if kind == "worm" else (z1, z2, stage["z3"]))]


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
    for name in (*SIDES, "input_shaft_mm", "output_shaft_mm"):
        assert round(record[name], 3) in measured(document), name
    walls_mm = np.ptp(list(on(document, "LWPOLYLINE", "HOUSING")[0].vertices()), axis=0)
    assert walls_mm == pytest.approx([record["length_mm"], record["height_mm"]])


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
