"""The catalog and its materials. Expected values are those in the tables."""

import csv
import pickle
import shutil

import numpy as np
import pytest

from drivesel.errors import InputError
from drivesel.inputs.catalogs.catalog import builtin_directory, builtin_names, load_catalog
from drivesel.inputs.catalogs.materials import find_steel, find_wheel_material
from drivesel.inputs.catalogs.specs import SPECS
from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX


def builtin_text(name):
    return (builtin_directory() / f"{name}.csv").read_text(encoding="utf-8")


def test_built_in_tables_pass_validation_and_read_the_same_by_both_paths():
    validated = load_catalog(builtin_directory())
    assert validated.replaced == builtin_names()
    assert {name for name in builtin_names() if not name.startswith(MOTOR_PREFIX)} == set(SPECS)
    assert validated == load_catalog() and hash(validated) == hash(load_catalog())
    assert not [note for name in validated.names for note in validated[name].notes]


def test_a_table_is_the_users_own_only_if_its_figures_differ(tmp_path):
    name = "gear_psi_recommended"
    (tmp_path / f"{name}.csv").write_text(builtin_text(name), encoding="utf-8")
    assert not load_catalog(tmp_path).differs(name) and not load_catalog().differs(name)
    (tmp_path / f"{name}.csv").write_text(builtin_text(name).replace(",0.25,", ",0.2,"), encoding="utf-8")
    assert load_catalog(tmp_path).differs(name)


def test_tables_saved_by_a_russian_excel_in_reverse_order_are_the_same(tmp_path):
    for name, spec in SPECS.items():
        header, *rows = csv.reader(builtin_text(name).splitlines())
        with (tmp_path / f"{name}.csv").open("w", encoding="cp1251", newline="") as file:
            rows = [[cell.replace(".", ",") for cell in row] for row in rows[:: -1 if spec.ordered else 1]]
            csv.writer(file, delimiter=";").writerows([header, *rows])
    assert load_catalog(tmp_path) == load_catalog()


def test_columns_and_where():
    iron = load_catalog()["worm_wheel_materials"].where(group="cast_iron", max_sliding_speed_m_s=2)
    assert len(iron) == 2 and iron["grade"].tolist() == ["СЧ15", "СЧ18"]
    assert np.isnan(iron["tensile_mpa"]).all()
    with pytest.raises(ValueError, match="read-only"):
        load_catalog()["prices"]["price_per_kg"][0] = 0


def test_a_replaced_series_is_sorted_without_repeats_and_travels_in_a_pickle(tmp_path):
    folder = tmp_path / "own"
    folder.mkdir()
    (folder / "gear_modules_gost9563.tsv").write_text("Модуль m, мм\n4\n1,125\n2\n4\n", encoding="utf-16")
    (folder / "conveyors.csv").write_text("not a catalog table")
    catalog = load_catalog(folder)
    packed = pickle.dumps(catalog)
    shutil.rmtree(folder)
    modules = pickle.loads(packed)["gear_modules_gost9563"]
    assert modules["module_mm"].tolist() == [1.125, 2, 4] and modules["row"].tolist() == [1, 1, 1]
    assert pickle.loads(packed) == catalog != load_catalog()


@pytest.mark.parametrize(
    ("files", "pattern"),
    [
        ([], "has no .csv"),
        (["gear_steel.csv"], "Rename the file to gear_steels.csv"),
        (["prices.csv", "gear_modules.xlsx"], "gear_modules_gost9563.xlsx"),
        (["prices.csv", "gear_steels (1).csv"], "to gear_steels.csv"),
        (["wheel.csv"], "nearest name is"),
        (["prices.csv", "prices.xlsx"], "the same table"),
        (["prices.xlsb"], "must be a .csv"),
    ],
)
def test_misnamed_files_are_not_ignored(tmp_path, files, pattern):
    for name in files:
        (tmp_path / name).touch()
    with pytest.raises(InputError, match=pattern):
        load_catalog(tmp_path)


def test_a_missing_folder(tmp_path):
    with pytest.raises(InputError, match="not a folder"):
        load_catalog(tmp_path / "none")


@pytest.mark.parametrize(
    ("name", "old", "new", "pattern"),
    [
        ("gear_accuracy_by_speed", "8,6,10", "8,13,10", "row 4, column max_speed_spur_m_s.*must not rise"),
        ("gear_accuracy_by_speed", "9,2,4", "11,2,4", "accuracy_grade = 11.*refers to it"),
        ("gear_dynamic_g0_gost21354", "8,5.6,380", "8,4,380", "row 5, column g0.*must not fall"),
        ("gear_dynamic_g0_gost21354", "8,5.6,380", "8,5.6,200", "w_limit_n_per_mm.*must not fall"),
        ("gear_dynamic_g0_gost21354", "\n3.55,10", "\n4,10", "gap"),
        ("gear_dynamic_g0_gost21354", "\n10,,", "\n10,20,", "must be open"),
        (
            "gear_endurance_limits",
            "carburized,HRC,23,0,1.2,,0,800,1.55,one source,",
            "",
            "carburized.*gear_steels",
        ),
        ("gear_endurance_limits", "carburized,HRC", "carburized,", "hlim_slope needs it"),
        ("gear_endurance_limits", "HRC,23,0", "HRC,0,0", "would be 0"),
        ("gear_kbeta_by_scheme", "soft,3,0.2,1.02", "soft,3,0.2,0.98", "at least 1"),
        ("gear_modules_gost9563", "\n2,1,", "\n0,1,", "too small"),
        ("gear_modules_gost9563", "\n1.125,2,", "\n1,2,", "has the same module_mm"),
        ("gear_running_in_khw", "200,HB,5,0.22", "200,HB,5,0.1", "k_hw.*must not fall"),
        ("gear_running_in_khw", "200,HB,5,", "200,HB,4,", "hardness = 43, speed_m_s = 4"),
        ("worm_dynamic_kv", "\n7,", "\n5,", "accuracy_grade = 7"),
        ("gear_steels", "nitrided", "nitrated", "Did you mean nitrided"),
        ("gear_steels", "45,50,HRC", "45,50,HB", "on the HB scale"),
        ("gear_steels", "45,50,HRC", "50,45,HRC", "greater than surface_max"),
        ("load_regimes_gear", "IV,light,0.125,0.038,0.016,two sources,", "", "regime = IV"),
        ("oil_grade_choice", "worm,0,200,0,2", "worm,0,200,1,2", "start at 0"),
        ("prices", "housing,0.8,index,assumed,all", "", "item = housing"),
        ("prices", "motor,2,index", "motor,200,RUB", "one unit"),
        ("worm_dynamic_kv", "7,0,1.5,1,", "7,0,1.5,0.9,", "at least 1"),
        ("worm_friction_tin_bronze", "\n3,0.028", "\n3,0.031", "f_min.*must not rise"),
        ("worm_m_q_z1", "1 2 4", "1 two 4", "list of worm starts"),
        ("worm_starts_by_ratio", ",14,4", ",14,5", "worm_deformation_theta.*z1 = 5"),
        ("worm_wear_factor_cv", "4,1.02", "4,1.2", "cv.*must not rise"),
        ("worm_wheel_materials", "chill,275,200", "chill,,200", "tin_bronze needs it"),
    ],
)
def test_a_broken_table_is_refused(tmp_path, name, old, new, pattern):
    (tmp_path / f"{name}.csv").write_text(builtin_text(name).replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=pattern) as caught:
        load_catalog(tmp_path)
    assert f"{name}.csv" in caught.value.message.text("ru")


def test_kbeta_needs_every_scheme_that_is_looked_up(tmp_path):
    lines = [line for line in builtin_text("gear_kbeta_by_scheme").splitlines() if "fbeta,hard,5" not in line]
    (tmp_path / "gear_kbeta_by_scheme.csv").write_text("\n".join(lines))
    with pytest.raises(InputError, match="factor = k_fbeta, hardness_class = hard, scheme = 5"):
        load_catalog(tmp_path)


@pytest.mark.parametrize(
    ("name", "prefer", "expected"),
    [
        ("45", "softer", "45 quenched_tempered 235-262 HB"),
        ("Сталь 45", "harder", "45 quenched_tempered 269-302 HB"),
        ("40x", "harder", "40Х quenched_tempered 269-302 HB"),
        ("40Х 269-302", "softer", "40Х quenched_tempered 269-302 HB"),
        ("40ХН, улучшение, НВ 250", "harder", "40ХН quenched_tempered 235-262 HB"),
        ("steel 40Kh induction_hardened", "softer", "40Х induction_hardened 45-50 HRC"),
        ("40Х ТВЧ", "softer", "40Х induction_hardened 45-50 HRC"),
        ("40XH 50 HRC", "softer", "40ХН induction_hardened 48-55 HRC"),
        ("18khgt", "softer", "18ХГТ carburized 56-63 HRC"),
    ],
)
def test_steel_names(name, prefer, expected):
    steel = find_steel(name, load_catalog(), prefer=prefer)
    assert steel.name == expected
    assert find_steel(steel.name, load_catalog()) == steel


def test_a_steel_has_its_rows_figures():
    steel = find_steel("40Х induction_hardened", load_catalog())
    assert (steel.core_hb, steel.surface_hardness, steel.yield_mpa) == (285.5, 47.5, 750)
    assert (steel.max_blank_diameter_mm, steel.max_section_mm) == (125, 80)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("БрО10Ф1", "БрО10Ф1 chill"),
        ("Бр010Ф1 в песок", "БрО10Ф1 sand"),
        ("bra9zh3l sand", "БрА9Ж3Л sand"),
        ("чугун СЧ 18", "СЧ18 sand"),
    ],
)
def test_wheel_material_names(name, expected):
    material = find_wheel_material(name, load_catalog())
    assert material.name == expected
    assert {material} == {pickle.loads(pickle.dumps(find_wheel_material(expected, load_catalog())))}


@pytest.mark.parametrize(
    ("find", "name", "nearest"),
    [
        (find_steel, "18KhG", "18ХГТ"),
        (find_steel, "45 carburized", "45 quenched_tempered"),
        (find_steel, "40Х 400", "40Х "),
        (find_steel, "40Х 50 HB", "40Х "),
        (find_steel, "", "45"),
        (find_wheel_material, "BrO10F", "БрО10Ф1"),
        (find_wheel_material, "БрО10Ф1 centrifugal", "БрО10Ф1 "),
    ],
)
def test_unknown_materials_name_the_nearest(find, name, nearest):
    with pytest.raises(InputError, match=f"Did you mean {nearest}"):
        find(name, load_catalog())
