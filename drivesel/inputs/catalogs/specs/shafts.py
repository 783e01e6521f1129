"""The columns of the tables of shafts, bearings, keys and seals."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import OPTIONAL, PROVENANCE, Spec, number, table, word
from drivesel.inputs.tables import Column

# The table of each kind of bearing.
BEARING_TABLES = {
    "ball": "bearings_ball",
    "angular_40deg": "bearings_angular_40deg",
    "tapered": "bearings_tapered",
    "cylindrical": "bearings_cylindrical",
    "needle": "bearings_needle_cages",
}
NOTCHES = ("keyway", "fillet", "worm_thread")
OVERHUNG_ROWS = ("any", "one_stage_helical", "planetary", "worm", "two_stage_helical_or_mixed")

_GOST = word("gost", **OPTIONAL)
_CHAMFER = number("chamfer_mm", 0.05, 30)
_LOAD_CENTRE = number("load_centre_mm", 1, 1000)
_DIAMETER = number("diameter_mm", 3, 2000)
_TENSILE = number("tensile_mpa", 200, 3000)


def _bearings(*own: Column) -> Spec:
    sizes = (number("bore_mm", 3, 2000), number("outer_mm", 5, 3000), number("width_mm", 2, 1000))
    ratings = (number("c_kn", 0.1, 50_000), number("c0_kn", 0.05, 100_000), number("oil_rpm", 10, 500_000))
    columns = (word("iso"), *sizes, *ratings, number("mass_kg", 1e-4, 10_000), *own, *PROVENANCE)
    return Spec(columns, key=("iso",), ordered=False)


SPECS: dict[str, Spec] = {
    "bearing_ball_xy_iso281": table(1, number("f0_fa_c0", 0.01, 50), number("y", 0.5, 5)),
    "bearing_type_factors": table(
        1,
        word("type", *BEARING_TABLES),
        number("x", 0.1, 1),
        number("y", 0, 5, blank=True),
        number("x0", 0.1, 1),
        number("y0", 0, 5, blank=True),
        number("s0_normal", 0.3, 10),
        number("s0_shock", 0.3, 10),
    ),
    "bearings_angular_40deg": _bearings(_GOST, _CHAMFER, _LOAD_CENTRE),
    "bearings_ball": _bearings(_GOST, _CHAMFER, number("f0", 5, 30)),
    "bearings_cylindrical": _bearings(_GOST, _CHAMFER),
    "bearings_needle_cages": _bearings(),
    "bearings_tapered": _bearings(_GOST, _CHAMFER, _LOAD_CENTRE, number("y", 0.3, 5), number("y0", 0.1, 5)),
    "key_lengths_gost23360": table(1, number("length_mm", 2, 2000)),
    "keys_gost23360": table(
        1,
        number("shaft_up_to_mm", 3, 2000),
        number("width_mm", 1, 300),
        number("height_mm", 1, 200),
        number("shaft_depth_mm", 0.5, 100),
        number("length_max_mm", 5, 2000),
    ),
    "lip_seals_gost8752": table(1, number("shaft_mm", 3, 2000), number("width_mm", 2, 100)),
    "shaft_ends_gost12080": table(1, _DIAMETER, number("long_mm", 10, 3000)),
    "shaft_notch_factors": table(
        2, word("notch", *NOTCHES), _TENSILE, number("k_sigma", 1, 10), number("k_tau", 1, 10)
    ),
    "shaft_overhung_loads": table(
        2, word("shaft", "input", "output"), word("gearbox", *OVERHUNG_ROWS), number("n_per_sqrt_nm", 0, 2000)
    ),
    "shaft_press_fit_factors": table(2, _DIAMETER, _TENSILE, number("k_sigma_over_eps", 1, 20)),
    "shaft_size_factors": table(
        1, _DIAMETER, *(number(name, 0.2, 1) for name in ("eps_sigma_carbon", "eps_sigma_alloy", "eps_tau"))
    ),
    "shaft_steels": table(
        1,
        number("max_blank_diameter_mm", 10, 10_000, blank=True),
        word("grade"),
        word("kind", "carbon", "alloy"),
        _TENSILE,
        number("yield_mpa", 100, 3000),
        number("sigma_minus1_mpa", 50, 1500),
        number("tau_minus1_mpa", 30, 1000),
        number("psi_tau", 0, 0.5),
    ),
}
