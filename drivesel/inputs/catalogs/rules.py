"""What a catalog table must satisfy beyond its single cells.

The calculation looks rows up, so they must be there; and the search prunes with bounds that hold
only while certain factors rise or fall steadily.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.collection import Catalog
from drivesel.inputs.catalogs.specs.gears import HARDNESS_CLASSES, PRICE_ITEMS, REGIMES, SCALES
from drivesel.inputs.catalogs.table import CatalogTable
from drivesel.inputs.tables import Cell
from drivesel.messages import Message

# A rule yields what is wrong with a table whose rows are already sorted.
Rule = Callable[[CatalogTable], Iterator[Message]]

# The ends of the Rockwell C scale, and the softest steel in Brinell.
MAX_HRC = 70
MIN_HB = 100


def check_table(name: str, table: CatalogTable) -> None:
    for rule in _RULES.get(name, ()):
        for problem in rule(table):
            raise InputError(problem)


def check_catalog(catalog: Catalog) -> None:
    """Check that each table has the rows that the others refer to."""
    g0 = catalog["gear_dynamic_g0_gost21354"]
    needs = (
        ("gear_endurance_limits", "gear_steels", "treatment", ()),
        ("gear_dynamic_g0_gost21354", "gear_accuracy_by_speed", "accuracy_grade", ("module_above_mm",)),
        ("worm_deformation_theta", "worm_starts_by_ratio", "z1", ()),
    )
    for name, user, column, within in needs:
        wanted = {other: _distinct(g0, other) for other in within} | {
            column: _distinct(catalog[user], column)
        }
        for problem in _has(**wanted)(catalog[name]):
            raise InputError(Message("catalog.needed_by", problem=problem, source=catalog[user].source))


def _distinct(table: CatalogTable, column: str) -> list[Cell]:
    return np.unique(table[column]).tolist()


def _at(table: CatalogTable, index: int, column: str, problem: Message) -> Message:
    row = int(table.rows[index])
    return Message("tables.at_cell", source=table.source, row=row, column=column, problem=problem)


def _groups(table: CatalogTable, columns: Sequence[str]) -> Iterator[CatalogTable]:
    keys = dict.fromkeys(zip(*(table[column].tolist() for column in columns), strict=True)) or [()]
    return (table.where(**dict(zip(columns, key, strict=True))) for key in keys)


def _has(**wanted: Sequence[Cell]) -> Rule:
    """There is a row for every combination of these values."""

    def rule(table: CatalogTable) -> Iterator[Message]:
        present = set(zip(*(table[column].tolist() for column in wanted), strict=True))
        for values in product(*wanted.values()):
            if values not in present:
                cells = [
                    Message("catalog.cell", name=n, value=v) for n, v in zip(wanted, values, strict=True)
                ]
                yield Message("catalog.missing_row", source=table.source, cells=cells)

    return rule


@dataclass(frozen=True)
class _Steady:
    """Among rows alike in ``within``, ``column`` never falls, or never rises, along the sorted argument."""

    column: str
    never: str
    argument: str
    within: tuple[str, ...] = ()

    def __call__(self, table: CatalogTable) -> Iterator[Message]:
        for group in _groups(table, self.within):
            steps = np.diff(group[self.column])
            for index in np.flatnonzero(steps < 0 if self.never == "falls" else steps > 0).tolist():
                other = int(group.rows[index])
                problem = Message(f"catalog.{self.never}", argument=self.argument, other=other)
                yield _at(group, index + 1, self.column, problem)


def _in_order(lower: str, upper: str) -> Rule:
    def rule(table: CatalogTable) -> Iterator[Message]:
        for index in np.flatnonzero(table[lower] > table[upper]).tolist():
            yield _at(table, index, lower, Message("catalog.above", other=upper))

    return rule


@dataclass(frozen=True)
class _Bands:
    """Among rows alike in ``within``, each band starts where the one before ends.

    If ``whole``, they start at zero and the last is open, so that every figure finds its row.
    """

    lower: str
    upper: str
    within: tuple[str, ...] = ()
    whole: bool = True

    def __call__(self, table: CatalogTable) -> Iterator[Message]:
        for group in _groups(table, self.within):
            lows = np.nan_to_num(group[self.lower]).tolist()
            highs = np.where(np.isnan(group[self.upper]), math.inf, group[self.upper]).tolist()
            spans = list(zip(lows, highs, strict=True))
            bands = sorted(set(spans))
            gaps = [band for before, band in pairwise(bands) if band[0] != before[1]]
            for band in gaps + [band for band in bands if band[0] >= band[1]]:
                yield _at(group, spans.index(band), self.lower, Message("catalog.band_gap", other=self.upper))
            if self.whole and bands[0][0] > 0:
                yield _at(group, spans.index(bands[0]), self.lower, Message("catalog.band_start"))
            if self.whole and bands[-1][1] < math.inf:
                yield _at(group, spans.index(bands[-1]), self.upper, Message("catalog.band_end"))


def _on_scale(column: str, scale: str) -> Rule:
    def rule(table: CatalogTable) -> Iterator[Message]:
        wrong = np.where(table[scale] == "HRC", table[column] > MAX_HRC, table[column] < MIN_HB)
        for index in np.flatnonzero(wrong).tolist():
            problem = Message("catalog.off_scale", value=table[column][index], scale=str(table[scale][index]))
            yield _at(table, index, column, problem)

    return rule


def _filled(column: str, where: str, *values: str) -> Rule:
    def rule(table: CatalogTable) -> Iterator[Message]:
        for index in np.flatnonzero(np.isin(table[where], values) & np.isnan(table[column])).tolist():
            yield _at(table, index, column, Message("catalog.needed_for", word=str(table[where][index])))

    return rule


def _whole_numbers(column: str) -> Rule:
    def rule(table: CatalogTable) -> Iterator[Message]:
        for index, cell in enumerate(table[column].tolist()):
            if not all(word.isascii() and word.isdigit() and int(word) for word in cell.split()):
                yield _at(table, index, column, Message("catalog.not_starts", cell=cell))

    return rule


def _endurance_limits(table: CatalogTable) -> Iterator[Message]:
    """A limit is slope times hardness plus a constant: a slope needs its scale, and the sum is not zero."""
    for limit in ("hlim", "flim"):
        sloped = table[f"{limit}_slope"] > 0
        for index in np.flatnonzero(sloped & (table[f"{limit}_hardness"] == "")).tolist():
            yield _at(table, index, f"{limit}_hardness", Message("catalog.needed_for", word=f"{limit}_slope"))
        for index in np.flatnonzero(~sloped & (table[f"{limit}_const_mpa"] == 0)).tolist():
            yield _at(table, index, f"{limit}_const_mpa", Message("catalog.zero_limit"))


def _every_speed(table: CatalogTable) -> Iterator[Message]:
    """Each hardness has a row at every speed, or interpolating between hardnesses would break the order."""
    return _has(hardness=_distinct(table, "hardness"), speed_m_s=_distinct(table, "speed_m_s"))(table)


def _thread_lengths(table: CatalogTable) -> Iterator[Message]:
    given = {word for cell in table["z1"].tolist() for word in cell.split()}
    for starts in sorted({"1", "2", "4"} - given):
        cell = Message("catalog.cell", name="z1", value=starts)
        yield Message("catalog.missing_row", source=table.source, cells=[cell])


def _one_unit(table: CatalogTable) -> Iterator[Message]:
    for index in np.flatnonzero(table["unit"] != table["unit"][0]).tolist():
        yield _at(table, index, "unit", Message("catalog.two_units", unit=str(table["unit"][0])))


_BRONZES = ("tin_bronze", "tin_free_bronze")
_RULES: dict[str, tuple[Rule, ...]] = {
    "gear_accuracy_by_speed": (
        _Steady("max_speed_spur_m_s", "rises", "accuracy_grade"),
        _Steady("max_speed_helical_m_s", "rises", "accuracy_grade"),
    ),
    "gear_dynamic_delta_gost21354": (_has(hardness_class=HARDNESS_CLASSES, tooth=("spur", "helical")),),
    "gear_dynamic_g0_gost21354": (
        _Bands("module_above_mm", "module_up_to_mm"),
        _Steady("g0", "falls", "accuracy_grade", ("module_above_mm",)),
        _Steady("w_limit_n_per_mm", "falls", "accuracy_grade", ("module_above_mm",)),
    ),
    "gear_endurance_limits": (_endurance_limits,),
    "gear_kbeta_by_scheme": (
        _has(factor=("k_hbeta", "k_fbeta"), hardness_class=HARDNESS_CLASSES, scheme=(3, 4, 5, 6)),
    ),
    "gear_psi_recommended": (
        _has(layout=("symmetric", "asymmetric"), hardness_class=HARDNESS_CLASSES),
        _in_order("psi_ba_min", "psi_ba_max"),
        _in_order("psi_bd_limit_low", "psi_bd_limit_high"),
    ),
    "gear_running_in_khw": (
        _has(hardness_scale=SCALES),
        _on_scale("hardness", "hardness_scale"),
        _every_speed,
        _Steady("k_hw", "falls", "speed_m_s", ("hardness_scale", "hardness")),
    ),
    **dict.fromkeys(
        (f"bearings_{kind}" for kind in ("ball", "tapered", "cylindrical", "angular_40deg", "needle_cages")),
        (_in_order("bore_mm", "outer_mm"),),
    ),
    "keys_gost23360": (_in_order("shaft_depth_mm", "height_mm"),),
    "gear_steels": (
        _in_order("core_hb_min", "core_hb_max"),
        _in_order("surface_min", "surface_max"),
        _on_scale("surface_min", "surface_scale"),
        _on_scale("surface_max", "surface_scale"),
    ),
    "load_regimes_gear": (_has(regime=REGIMES),),
    "load_regimes_worm": (_has(regime=REGIMES),),
    "oil_grade_choice": (
        _has(gearing=("cylindrical", "worm")),
        _Bands("sigma_h_above_mpa", "sigma_h_up_to_mpa", ("gearing",)),
        _Bands("speed_above_m_s", "speed_up_to_m_s", ("gearing", "sigma_h_above_mpa")),
    ),
    "prices": (_has(item=PRICE_ITEMS), _one_unit),
    "worm_dynamic_kv": (
        _has(accuracy_grade=(7,)),
        _Bands("sliding_speed_above_m_s", "sliding_speed_up_to_m_s", ("accuracy_grade",), whole=False),
    ),
    "worm_friction_tin_bronze": (_Steady("f_min", "rises", "sliding_speed_m_s"), _in_order("f_min", "f_max")),
    "worm_m_q_z1": (_whole_numbers("z1_allowed"),),
    "worm_starts_by_ratio": (_Bands("ratio_above", "ratio_up_to"),),
    "worm_thermal": (
        _has(quantity=("Kt_fan",)),
        _filled("fan_rpm", "quantity", "Kt_fan"),
        _in_order("value_min", "value_max"),
    ),
    "worm_thread_length_allowance": (_has(module_condition=("m<10", "10<=m<=16", "m>16")),),
    "worm_thread_length_b1": (_whole_numbers("z1"), _thread_lengths),
    "worm_wear_factor_cv": (_Steady("cv", "rises", "sliding_speed_m_s"),),
    "worm_wheel_materials": (
        _filled("tensile_mpa", "group", *_BRONZES),
        _filled("yield_mpa", "group", *_BRONZES),
        _filled("bending_strength_mpa", "group", "cast_iron"),
        _in_order("yield_mpa", "tensile_mpa"),
    ),
}
