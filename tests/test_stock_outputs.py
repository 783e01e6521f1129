"""Stock units in a ranking, in a design file, in every output and in sweeps.

Expected values are in the tables, are worked by hand, or are invariants between two runs.
"""

import csv
import json
import shutil
from collections import Counter
from pathlib import Path

import openpyxl
import pytest

import drivesel
from drivesel.errors import InputError
from drivesel.output.note.markdown import markdown
from drivesel.output.note.of_drive import note_of

DATA = Path(__file__).parent / "data" / "gearboxes"
LOAD = {"output": {"torque_nm": 300, "speed_rpm": 70}}
STOCK = LOAD | {"schemes": "stock"}
WORM = LOAD | {"schemes": "worm", "motors": {"poles": 4}}
HEADER = "Type;i;n1;M2;КПД;Масса, кг;Цена, {}\n"
# The heavier size is the cheaper one.
ALPHA = HEADER.format("руб") + "A-90;20;1400;400;0,8;20;30000\nA-100;20;1400;600;0,8;30;24000\n"
BETA = "B-90;20;1400;400;0,8;;18000\nB-110;20;1400;900;0,8;40;\n"


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(DATA, tmp_path, dirs_exist_ok=True)
    tables = {"alpha": ALPHA, "beta": HEADER.format("руб") + BETA, "euro": HEADER.format("EUR") + BETA}
    for name, text in tables.items():
        (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
    (tmp_path / "motors.csv").write_text("type;kW;rpm;kg;Цена, руб\nM3;3;1400;25;10000\n", encoding="utf-8")
    return tmp_path


def of(*tables, **more):
    return LOAD | {"gearboxes": {"catalog": list(tables)}} | more


def rows(result, *names):
    return [tuple(record[name] for name in names) for record in result.shortlist_records(50)]


def written(requirements):
    Path("duty.yaml").write_text(json.dumps(requirements, ensure_ascii=False), encoding="utf-8")
    return "duty.yaml"


def test_both_supplies_make_one_pool():
    both = drivesel.select(WORM | {"schemes": ["worm", "stock"], "shortlist": {"per_scheme": 1}})
    alone = [drivesel.select(WORM | {"schemes": name}) for name in ("worm", "stock")]
    assert list(both.weights) == ["mass", "efficiency"]
    assert sorted(both.variants("id")["id"]) == sorted(i for each in alone for i in each.variants("id")["id"])
    listed = rows(both, "supply", "series")
    assert len(set(listed)) == len(listed) > 3 and ("designed", None) in listed


def test_a_designed_run_has_a_shelf_and_no_stock_in_its_records():
    """NMRV090 is rated for 391 N·m at a ratio of 20, and weighs 13 kg; its motor of 3 kW weighs 21."""
    result = drivesel.select(WORM)
    assert "gearbox" not in result.shortlist() and set(result.shortlist()["supply"]) == {"designed"}
    shelf = result.stock().set_index("series")
    assert shelf.loc["NMRV", ["gearbox", "ratio", "motor", "mass_kg"]].tolist() == [
        "NMRV090",
        20,
        "АИР100S4",
        34,
    ]
    assert "2Ч-80 comes nearest with 300 against 170 N·m" in str(result.shelf.reasons["2Ч"])
    assert len(shelf) + len(result.shelf.reasons) == 15
    assert result.drive(id=shelf.loc["NMRV", "id"]).record["gearbox"] == "NMRV090"


@pytest.mark.parametrize(
    ("more", "pattern"),
    [
        (
            {"priorities": ["volume", "mass"]},
            "priorities: .*volume.*Usable criteria: mass, efficiency, motor_speed",
        ),
        ({"weights": {"cost": 1}}, "weights: .*column of prices"),
        ({"limits": {"self_locking": "static"}}, "limits.self_locking: .*Usable limits: min_efficiency"),
        ({"limits": {"oil_temperature_c": 70}}, "limits.oil_temperature_c"),
        ({"limits": {"max_length_mm": 300}, "gearboxes": {"catalog": "b"}}, "limits.max_length_mm: no stock"),
        ({"gearboxes": {"catalog": "nmvr"}}, "gearboxes.catalog: .*Did you mean nmrv"),
    ],
)
def test_what_stock_units_lack_is_refused(more, pattern):
    with pytest.raises(InputError, match=pattern):
        drivesel.select(STOCK | more)


def test_a_limit_is_kept_or_named_as_unchecked():
    """NMRV090 is 208×140×238 mm, and B has no sizes."""
    fits, tight = (of("nmrv", "b", limits={"envelope_mm": [240, side, 210]}) for side in (140, 139))
    found = dict(rows(drivesel.select(fits), "gearbox", "unchecked"))
    assert found["NMRV090"] == "heat" and "envelope" in found["B063"] and "NMRV110" not in found
    assert "NMRV090" not in dict(rows(drivesel.select(tight), "gearbox", "unchecked"))
    beside = drivesel.select(WORM | {"limits": {"self_locking": "static"}}).stock()
    assert len(beside) and all("self_locking" in words for words in beside["unchecked"])


def test_prices_rank_by_cost_in_their_currency(files):
    wanted = of("alpha.csv", "beta.csv", priorities=["cost"], motors={"catalog": "motors.csv"})
    result = drivesel.select(wanted)
    assert rows(result, "gearbox", "cost") == [("B-90", 28000), ("A-100", 34000), ("A-90", 40000)]
    assert (
        result.cost_unit == "RUB"
        and "no figure for cost are left out of the ranking (1 of 4)" in " ".join(map(str, result.notes))
    )
    by_mass = drivesel.select(wanted | {"priorities": ["mass"]})
    assert rows(by_mass, "gearbox", "mass_kg") == [("A-90", 45), ("A-100", 55), ("B-110", 65)]
    with pytest.raises(InputError, match="several currencies"):
        drivesel.select(of("alpha.csv", "euro.csv", priorities=["cost"]))
    assert drivesel.select(of("alpha.csv", "euro.csv")).shortlist()["cost"].isna().all()


def test_an_unpriced_motor_is_marked(files):
    """Kilograms per rouble are 20/30000 and 30/24000; at their median, 21 kg cost 21,913."""
    result = drivesel.select(of("alpha.csv", priorities=["cost"]))
    assert rows(result, "gearbox", "cost", "cost_estimated")[0] == (
        "A-100",
        pytest.approx(45913, abs=1),
        True,
    )


@pytest.mark.parametrize(
    "requirements",
    [
        STOCK | {"service": {"peak_factor": 2, "overhung_load_n": 2000}},
        of("long.csv", "sizes_across.xlsx", "gearmotors.csv"),
        of("nmrv", "3mp", after_gearbox={"kind": "chain", "ratio": 2}),
        of("nmrv", "3mp", before_gearbox={"kind": "v-belt", "ratio": [2, 2.5]}),
    ],
    ids=["built in", "files", "chain", "belt"],
)
def test_a_selected_unit_checks_as_the_same_drive(files, requirements):
    drives = drivesel.select(requirements).comparison_drives()
    assert drives
    for drive in drives:
        again = drivesel.check(drive.design())
        assert again.passed and again.record == pytest.approx(drive.record)
        for lang in ("en", "ru"):
            sheet = "".join(markdown(note_of(drive, lang))).lower()
            assert all(check.title.text(lang).lower() in sheet for check in drive.checks)


def test_a_chain_pulls_on_the_output_and_a_belt_rules_out_gearmotors():
    for drive in drivesel.select(
        of("nmrv", "3mp", after_gearbox={"kind": "chain", "ratio": 2})
    ).comparison_drives():
        (pull,) = (check.value for check in drive.checks if check.name == "overhung_load")
        assert pull == drive.record["chain_shaft_load_n"] > 0
    result = drivesel.select(of("nmrv", "3mp", before_gearbox={"kind": "v-belt", "ratio": 2}))
    assert {unchecked for (unchecked,) in rows(result, "unchecked")} == {"heat input_overhung_load"}
    assert "takes no belt" in str(result.shelf.reasons["3МП"])


@pytest.mark.parametrize(
    ("design", "pattern"),
    [
        ({"gearbox": {"designation": "NMRV09", "ratio": 20}}, "design.gearbox.designation: .*NMRV090"),
        ({"gearbox": {"designation": "NMRV090", "ratio": 21}}, "design.gearbox.ratio: .*15; 20; 25"),
        ({"gearbox": {"designation": "NMRV090"}}, "design.gearbox.ratio: .*several ratios"),
        ({"gearbox": {"designation": "3МП-50-56"}, "motor": "АИР71A4"}, "design.motor: .*АИР100L4; АИР100S4"),
        ({"gearbox": {"designation": "NMRV090", "ratio": 20}, "scheme": "worm"}, "design.scheme: .*Keep one"),
    ],
)
def test_a_design_that_names_no_one_unit(design, pattern):
    with pytest.raises(InputError, match=pattern):
        drivesel.check(LOAD | {"design": {"motor": "АИР100S4"} | design})


def test_the_commands(cli, files):
    shown = cli("select", written(WORM), "-o", "a.xlsx", "-o", "a.html", "-o", "a.csv")
    assert (
        "Off the shelf" in shown.stdout and "NMRV090" in shown.stdout and "with the supplier" in shown.stdout
    )
    assert "NMRV090" in Path("a.html").read_text(encoding="utf-8")
    assert "NMRV" not in Path("a.csv").read_text(encoding="utf-8-sig")
    shelf = {row[0]: row for row in openpyxl.load_workbook("a.xlsx")["Off the shelf"].values}
    assert (
        shelf["NMRV"][1] == "NMRV090" and "thermal power" in shelf["NMRV"][-1] and "None" in shelf["2Ч"][-1]
    )

    unit = {"motor": "АИР100S4", "gearbox": {"designation": "NMRV090", "ratio": 20}}
    checked = cli("check", written(LOAD | {"design": unit}))
    assert "All " not in checked.stdout and "Not checked: thermal power" in checked.stdout
    assert "FAIL" in cli("check", "duty.yaml", "--set", "service.service_factor=2", status=1).stdout


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_suppliers_names_stay_text(cli, files, lang):
    name = "=1+1 <b>x</b> {{7*7}}"
    (files / "odd.csv").write_text(ALPHA.replace("A-90", name), encoding="utf-8")
    wanted = written(of("odd.csv", "rcv", "gearmotors.csv", schemes=["worm", "stock"]))
    shown = cli(
        "select", wanted, "--top", 30, "--lang", lang, "--format", "json", "-o", "a.html", "-o", "a.xlsx"
    )
    assert name in {record["gearbox"] for record in json.loads(shown.stdout)}
    assert "<b>x</b>" not in Path("a.html").read_text(encoding="utf-8")
    cells = [cell for sheet in openpyxl.load_workbook("a.xlsx") for row in sheet.iter_rows() for cell in row]
    assert name in {cell.value for cell in cells} and "f" not in {cell.data_type for cell in cells}


def test_a_sweep_sums_like_units(files):
    (files / "duties.csv").write_text("torque_nm,speed_rpm\n300,70\n310,70\n200,70\n900,70\n")
    spec = {"duties": "duties.csv", "grid": {"gearboxes.catalog": ["alpha.csv", "gearmotors.csv"]}}
    result = drivesel.sweep(spec, "out", jobs=1)
    assert result.counts == {"ok": 6, "infeasible": 2, "error": 0}
    with (files / "out" / "order.csv").open(encoding="utf-8-sig") as file:
        order = list(csv.DictReader(file))
    units = {row["designation"]: row for row in order if row["item"] != "motor"}
    # 200 N·m takes a motor of 2.2 kW; the gearmotor of 1.5 kW gives only 168 N·m.
    assert [units["A-90"][n] for n in ("count", "total_price", "currency")] == ["3", "90000", "RUB"]
    assert units["A-90"]["motors"] == "АИР100S4 × 2; АИР90L4 × 1" and "supplier" in units["A-90"]["remark"]
    assert [units["РЧ-100"][n] for n in ("item", "count", "motors")] == ["gearmotor", "3", "100L4"]
    assert (
        Counter({row["designation"]: int(row["count"]) for row in order if row["item"] == "motor"}).total()
        == 3
    )

    assert drivesel.sweep(spec, "out", jobs=1).computed_count == 0
    (files / "alpha.csv").write_text(ALPHA.replace("30000", "31000"), encoding="utf-8")
    assert drivesel.sweep(spec, "out", jobs=1).computed_count == 4
    with pytest.raises(InputError, match="Usable criteria"):
        drivesel.sweep(spec | {"base": {"priorities": ["volume"]}}, "other", jobs=1)


def test_a_catalog_folder_adds_a_table(files):
    (files / "own").mkdir()
    shutil.copy("long.csv", "own/gearboxes_plant.csv")
    shutil.copy("alpha.csv", "own/gearboxes.csv")  # not named as a table, and left alone
    assert rows(drivesel.select(of("plant"), catalog="own"), "gearbox") == [("РЧ-100",)]
    series = set(drivesel.select(STOCK, catalog="own").stock()["series"])
    assert {"РЧ", "NMRV"} <= series and "A" not in series


def test_the_order_sums_bearings(tmp_path):
    """Two to a shaft, and as many as each planet has. The two duties have one winner."""
    (tmp_path / "duties.csv").write_text("torque_nm,speed_rpm\n300,250\n300,250\n")
    spec = {"duties": str(tmp_path / "duties.csv"), "base": {"schemes": "planetary"}}
    result = drivesel.sweep(spec, tmp_path / "out", jobs=1)
    winner, order = result.summary().iloc[0], result.order().query("item == 'bearing'")
    each, _, cage = winner["s1_planet_bearing"].rpartition("*")
    expected = Counter({cage: 2 * winner["s1_planets"] * int(each or 1)})
    expected.update([winner["shaft1_bearing"], winner["shaft2_bearing"]] * 4)
    assert dict(zip(order["designation"], order["count"], strict=True)) == expected
    assert winner["shaft2_bearing_gost"] in set(order["designation_gost"])
