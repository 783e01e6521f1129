"""Where a pair of bearings stands on a shaft, and what each of them carries."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.mechanics import bearings, shafts
from drivesel.mechanics.arrays import Array, Floats
from drivesel.mechanics.shafts import MeshLoad, Parts
from drivesel.table import Table
from drivesel.trains.shafts.description import IN_ONE_BOSS, Shaft
from drivesel.trains.shafts.parts import ShaftBearings

END_GAP_MM = 10.0  # assumed: from the seal to the shoulder of the end
SPAN_BORES = {"overhung": 2.5, "coaxial": 2.0}  # assumed: the least span in one boss
SPAN_OVERHANGS = 2.0  # assumed: the least span, over the overhang of a pinion
LEAST_SPAN_MM = 1.0  # the load centres of steep bearings that are far too large would cross
NO_FORCE = Parts(0.0, 0.0, 0.0)


class Loaded(Table):
    """A shaft with all that does not depend on its bearings. Each load's ``x_mm`` is its gear's place."""

    shaft: Shaft
    places_mm: tuple[Floats, ...]
    radial_n: tuple[Floats, ...]
    tangential_n: tuple[Floats, ...]
    couples_nmm: tuple[Floats, ...]
    thrust_n: Floats  # the sum of the gears' Fa, towards B
    end_length_mm: Floats


class Supports(NamedTuple):
    """Places are measured from A's load centre. The lists hold the load cases of `shafts.magnitudes`."""

    inset_mm: Array  # z, from a bearing's inner face to its load centre
    outset_mm: Array  # from there to its outer face
    span_mm: Array
    overhang_mm: Floats  # c, from B to the middle of the end
    loads: list[MeshLoad]
    reactions_n: tuple[Parts, Parts]  # to the meshes alone
    overhung_shares_n: tuple[Floats, Floats]
    radial_a_n: list[Array]
    radial_b_n: list[Array]


class Rating(NamedTuple):
    """The lists hold A and then B for each load case in turn. Kb and KE are not in them."""

    y: Array
    radial_n: list[Array]
    axial_n: list[Array]
    load_n: Array  # the greatest P, with Kb and KE
    static_load_n: Array  # the greatest P0, under the nominal load


def loaded(shaft: Shaft, end_length_mm: Floats) -> Loaded:
    loads = [
        shafts.mesh_load(g.place_mm, g.radius_mm, g.angle_deg, g.tangential_n, g.radial_n, g.axial_n)
        for g in shaft.gears
    ]
    return Loaded(
        shaft=shaft,
        places_mm=tuple(load.x_mm for load in loads),
        radial_n=tuple(load.radial_n for load in loads),
        tangential_n=tuple(load.tangential_n for load in loads),
        couples_nmm=tuple(load.couple_nmm for load in loads),
        thrust_n=shafts.total([gear.axial_n for gear in shaft.gears]),
        end_length_mm=end_length_mm,
    )


def offsets_mm(shaft: Shaft, bearing: ShaftBearings) -> tuple[Array, Array]:
    """From a bearing's inner face to its load centre, and from there to its outer face."""
    back_mm, front_mm = bearing.load_centre_mm, bearing.width_mm - bearing.load_centre_mm
    return (back_mm, front_mm) if shaft.arrangement in IN_ONE_BOSS else (front_mm, back_mm)


def supports(given: Loaded, bearing: ShaftBearings) -> Supports:
    """The places, and the radial loads on both bearings."""
    shaft = given.shaft
    inset_mm, outset_mm = offsets_mm(shaft, bearing)
    outside_mm = -outset_mm if shaft.arrangement in IN_ONE_BOSS else inset_mm
    places_mm = [
        outside_mm - place_mm if gear.overhung else inset_mm + place_mm
        for gear, place_mm in zip(shaft.gears, given.places_mm, strict=True)
    ]
    if shaft.arrangement in IN_ONE_BOSS:
        least_mm = [
            SPAN_BORES[shaft.arrangement] * bearing.bore_mm,
            2 * np.maximum(bearing.width_mm, inset_mm),
        ]
        pinions_mm = places_mm if shaft.arrangement == "overhung" else []
        span_mm = shafts.largest(least_mm + [-SPAN_OVERHANGS * place_mm for place_mm in pinions_mm])
    else:
        span_mm = np.maximum(shaft.inner_mm + 2 * inset_mm, LEAST_SPAN_MM)
    loads = list(map(MeshLoad, places_mm, given.radial_n, given.tangential_n, given.couples_nmm))
    reactions_n = (
        (NO_FORCE, NO_FORCE) if shaft.arrangement == "coaxial" else shafts.reactions_n(loads, span_mm)
    )
    radial_n = [shafts.magnitudes(reaction) for reaction in reactions_n]
    overhang_mm: Floats = 0.0
    shares_n: tuple[Floats, Floats] = (0.0, 0.0)
    if shaft.has_end:
        covered_mm = np.maximum(outset_mm + bearing.seal_mm, shaft.wall_mm - inset_mm)
        overhang_mm = covered_mm + (END_GAP_MM + given.end_length_mm / 2)
        shares_n = shafts.overhung_shares_n(shaft.overhung_load_n, overhang_mm, span_mm)
        radial_n = [[each + share for each in cases] for cases, share in zip(radial_n, shares_n, strict=True)]
    return Supports(inset_mm, outset_mm, span_mm, overhang_mm, loads, reactions_n, shares_n, *radial_n)


def rating(given: Loaded, bearing: ShaftBearings, at: Supports, catalog: Catalog) -> Rating:
    """The equivalent loads of the worse bearing in the worst case."""
    y = bearing.y
    if bearing.f0.any():
        table = catalog["bearing_ball_xy_iso281"]
        of_ball = bearings.ball_y(
            np.abs(given.thrust_n), bearing.f0, bearing.c0_n, table["f0_fa_c0"], table["y"]
        )
        y = np.where(bearing.f0 > 0, of_ball, y)
    thrusts_n = given.thrust_n, -given.thrust_n
    radial_n, axial_n = [], []
    cases = 1 if given.shaft.arrangement == "coaxial" else len(at.radial_a_n)  # it has no mesh forces to turn
    for case, (a_n, b_n) in enumerate(zip(at.radial_a_n[:cases], at.radial_b_n, strict=False)):
        by_a_n, by_b_n = bearing.induced * a_n, bearing.induced * b_n
        radial_n += [a_n, b_n]
        axial_n += [
            bearings.axial_load_n(by_a_n, by_b_n, thrusts_n[1 - case % 2]),
            bearings.axial_load_n(by_b_n, by_a_n, thrusts_n[case % 2]),
        ]

    def worst_n(x: Array, y: Array) -> Array:
        pairs = zip(radial_n, axial_n, strict=True)
        return shafts.largest([bearings.equivalent_load_n(fr_n, fa_n, x, y) for fr_n, fa_n in pairs])

    return Rating(
        y, radial_n, axial_n, bearing.load_factor * worst_n(bearing.x, y), worst_n(bearing.x0, bearing.y0)
    )
