"""Sweeps in one process. The reference for a case is `select` on the same requirements."""

import csv
import errno
import hashlib
import io
import json
import os
import shutil
import time
from collections import Counter
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import drivesel
from drivesel import InputError
from drivesel.sweeps import cases, solving
from drivesel.sweeps.folder import FORMAT_VERSION, JOURNAL, LOCK, MANIFEST, TABLES, claim_folder
from drivesel.sweeps.journal import open_journal

FORMAT_1 = Path(__file__).parent / "data" / "sweep_format_1"
BASE = {"output": {"power_kw": 1.5, "speed_rpm": 60}, "schemes": "worm"}
DUTIES = [["Лента 1", 1.5, 60, 20000], ["Шнек", 2.2, 48.5, 12500], ["Лента 2", 1.5, 60, 20000]]
MOTORS = [["М100", 2.2, 1410, 21.5], ["М112", 3, 1420, 30], ["М132", 4, 950, 45]]
ENGLISH = {
    "duties": ["name", "power_kw", "speed_rpm", "life_h"],
    "motors": ["designation", "power_kw", "rated_rpm", "mass_kg"],
}
RUSSIAN = {
    "duties": ["НАИМЕНОВАНИЕ", "Мощность, кВт", "Частота вращения, об/мин", "Ресурс, ч"],
    "motors": ["Марка", "Мощность, кВт", "Частота вращения, об/мин", "Масса, кг"],
}


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return name


def write_table(name, rows, delimiter=",", encoding="utf-8"):
    if name.endswith(".xlsx"):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(name)
    else:
        with open(name, "w", encoding=encoding, newline="") as file:
            csv.writer(file, delimiter=delimiter).writerows(rows)
    return name


def rows_of(path):
    return list(csv.DictReader(io.StringIO(Path(path).read_text(encoding="utf-8-sig"))))


def tables(folder):
    return [Path(folder, name).read_bytes() for name in TABLES]


def sweep(output="out", **keys):
    return drivesel.sweep({"base": BASE, "top": 3, **keys}, output, jobs=1)


def speeds(*values, output="out", **keys):
    return sweep(output, grid={"speed_rpm": list(values)}, **keys)


def test_each_shortlist_is_that_of_select(cli):
    write("base.yaml", "output: {power_kw: 9, speed_rpm: 9}\npriorities: [mass, efficiency]")
    write_table("duties.csv", [ENGLISH["duties"], *DUTIES[:2]])
    write(
        "sweep.yaml",
        "{base: base.yaml, duties: duties.csv, top: 4, grid: {schemes: [worm, worm-cylindrical]}}",
    )
    cli("sweep", "sweep.yaml", "-o", "out", "--jobs", 1)
    summary, shortlists = rows_of("out/summary.csv"), rows_of("out/shortlists.csv")
    wanted = [(duty, scheme) for duty in DUTIES[:2] for scheme in ("worm", "worm-cylindrical")]
    for case, (row, ((name, power, speed, life), scheme)) in enumerate(zip(summary, wanted, strict=True), 1):
        sets = [f"output.power_kw={power}", f"output.speed_rpm={speed}", f"service.life_h={life}"]
        options = [f"--set={each}" for each in (*sets, f"schemes={scheme}")]
        cli("select", "base.yaml", "--top", 4, "-o", "one.csv", "--format", "json", *options)
        expected = [dict.fromkeys(shortlists[0], "") | r | {"case": str(case)} for r in rows_of("one.csv")]
        assert [each for each in shortlists if each["case"] == str(case)] == expected
        assert row.items() >= (expected[0] | {"name": name, "schemes": scheme, "status": "ok"}).items()


def test_frames_hold_the_records_in_either_dialect():
    selected = drivesel.select(BASE, overrides={"output.speed_rpm": 48})
    spec = {"base": BASE, "duties": write("d.csv", "name,speed_rpm\n007,48\n=1+1,48\n../../x,48"), "top": 3}
    for dialect in ("excel", "excel-ru"):
        result = drivesel.sweep(spec, "out", jobs=1, csv_dialect=dialect)
        shortlist = result.shortlists().query("case == 1").drop(columns="case")
        pd.testing.assert_frame_equal(shortlist, selected.shortlist(3), check_dtype=False, rtol=1e-9)
        assert result.summary()["name"].tolist() == ["007", "=1+1", "../../x"]
        assert result.summary()["feasible_count"].tolist() == [selected.feasible_count] * 3
    assert "'=1+1" in Path("out/summary.csv").read_text(encoding="utf-8")
    assert sorted(path.name for path in Path().iterdir()) == ["d.csv", "out"]


def test_the_columns_of_several_cases_stand_as_in_select():
    base = {**BASE, "before_gearbox": {"kind": "v-belt", "ratio": 2}, "motors": {"poles": 4}}
    base["after_gearbox"] = {"kind": "chain", "ratio": 2}
    base["output"] = {"power_kw": 0.8, "speed_rpm": 15}
    schemes = ["worm", "cylindrical-cylindrical", "stock"]
    columns = sweep(base=base, grid={"schemes": schemes}, top=1).shortlists().columns
    assert list(columns[1:]) == list(drivesel.select(base | {"schemes": schemes}).shortlist(1).columns)


def test_bearings_stay_text_in_the_frames():
    result = sweep()
    for table in (result.summary(), result.shortlists()):
        names = table.filter(regex="_bearing(_gost)?$").to_numpy().ravel().tolist()
        assert {type(name) for name in names} == {str} and any(name.isdigit() for name in names)


def test_a_fault_of_a_whole_duty_names_its_column_if_duties_run_across():
    rows = [
        ["name", "good", "two loads"],
        ["power_kw", 1.5, 1.5],
        ["speed_rpm", 60, 60],
        ["torque_nm", "", 200],
    ]
    messages = sweep(duties=write_table("d.csv", rows)).summary()["message"]
    assert messages[0] == "" and messages[1].startswith("d.csv, column C: ")


def test_the_order_counts_the_winners():
    result = sweep(duties=write_table("duties.csv", [ENGLISH["duties"], *DUTIES]))
    order = result.order()
    motors, gearboxes = (order[order["item"] == item] for item in ("motor", "gearbox"))
    assert dict(motors[["designation", "count"]].values) == Counter(result.summary()["motor"])
    assert gearboxes[["count", "cases"]].values.tolist() == [[2, "1 3"], [1, "2"]]
    assert gearboxes["s1_z2"].tolist() == result.summary()["s1_z2"][:2].tolist()
    assert result.computed_count == 2  # the two belts are one search


@pytest.mark.parametrize(
    ("suffix", "delimiter", "encoding"),
    [("csv", ";", "cp1251"), ("csv", ",", "utf-8-sig"), ("tsv", "\t", "utf-16"), ("xlsx", "", "")],
)
def test_files_as_they_come_give_the_bytes_of_clean_ones(suffix, delimiter, encoding):
    def typed(cell):
        as_is = isinstance(cell, str) or suffix == "xlsx"
        return cell if as_is else f"{cell:,}".replace(",", " ").replace(".", ",")

    for kind, rows in (("duties", DUTIES), ("motors", MOTORS)):
        write_table(f"clean-{kind}.csv", [ENGLISH[kind], *rows])
        body = [["склад", *map(typed, reversed(row))] for row in rows]
        messy = [
            ["Перечень на 2027 год"],
            [],
            ["Примечание", *reversed(RUSSIAN[kind])],
            body[0],
            [],
            *body[1:],
        ]
        write_table(f"messy-{kind}.{suffix}", messy, delimiter, encoding)
    for form, end in (("clean", "csv"), ("messy", suffix)):
        base = {**BASE, "motors": {"catalog": f"{form}-motors.{end}"}}
        assert sweep(form, base=base, duties=f"{form}-duties.{end}").counts["ok"] == 3
    assert tables("messy") == tables("clean")


def test_a_bad_duty_is_one_row(cli):
    expected = {
        "good;1,5;60;": ("ok", ""),
        "watts;1500;60;": ("error", "duties.csv, row 3, column B “power_kw”: 1500 is implausible"),
        "unclear;1,5;1,440;": ("error", "duties.csv, row 4, column C “speed_rpm”: “1,440” is ambiguous"),
        "blank;;60;": ("error", "duties.csv, row 5, column B “power_kw”: the cell is empty"),
        "Shop 2;;;": ("error", "duties.csv, row 6: the row states no duty"),
        "scheme;1,5;60;wrm": ("error", "duties.csv, row 7, column D “schemes”: 'wrm' is not allowed"),
        "heavy;900;60;": ("infeasible", "worm: no motor covers 900 kW"),
    }
    write("duties.csv", "\n".join(["name;power_kw;speed_rpm;schemes", *expected]))
    write("sweep.yaml", json.dumps({"base": BASE, "duties": "duties.csv"}))
    run = cli("sweep", "sweep.yaml", "-o", "out", "--jobs", 1, status=1)
    for row, (status, message) in zip(rows_of("out/summary.csv"), expected.values(), strict=True):
        assert row["status"] == status and row["message"].startswith(message)
    assert "Case 2: duties.csv, row 3" in run.stderr and "1 ok, 1 infeasible, 5 in error" in run.stdout
    assert "в этот раз: 0" in cli("sweep", "sweep.yaml", "-o", "out", "--lang", "ru", status=1).stdout
    assert rows_of("out/summary.csv")[-1]["message"].count("нет двигателя") == 1


def test_layers():
    text = "force_kn,linear_speed_m_s,drum_diameter_mm,life_h,ambient_c\n2,1,400,,5\n2,1,400,5000,5"
    base = {**BASE, "service": {"life_h": 9000}}
    result = sweep(base=base, duties=write("d.csv", text), grid={"service": {"ambient_c": [10, 30]}})
    summary = result.summary()
    inputs = summary[["service.life_h", "service.ambient_c"]].values.tolist()
    assert inputs == [[9000, 10], [9000, 30], [5000, 10], [5000, 30]]
    assert summary["output_torque_nm"].tolist() == [400] * 4  # 2 kN at a radius of 0.2 m
    assert any("replace the duties' own for: service.ambient_c" in str(note) for note in result.notes)


def test_paths_start_from_the_file_that_names_them():
    for folder in ("plant", "plant/bases", "plant/lists"):
        write(f"{folder}/m.csv", f"designation,power_kw,rated_rpm\n{folder},2.2,1500")
    write("plant/bases/b.yaml", json.dumps({**BASE, "motors": {"catalog": "m.csv"}}))
    write("plant/lists/d.csv", "life_h,catalog\n9000,\n9000,m.csv\n9000,none.csv")
    write("plant/s.yaml", "base: bases/b.yaml\nduties: lists\\d.csv")
    summary = drivesel.sweep("plant/s.yaml", "out", jobs=1).summary()
    assert summary["motor"].tolist() == ["plant/bases", "plant/lists", ""]
    assert "row 4, column B" in summary["message"][2] and "synchronous" in summary["notes"][0]
    write("plant/s.yaml", "base: bases/b.yaml\ngrid: {catalog: [m.csv]}")
    assert drivesel.sweep("plant/s.yaml", "out", jobs=1).summary()["motor"].tolist() == ["plant"]
    hashes = {
        name: hashlib.sha256(Path("plant", name).read_bytes()).hexdigest()
        for name in ("s.yaml", "bases/b.yaml", "m.csv")
    }
    assert json.loads(Path("out/manifest.json").read_text())["inputs"] == hashes


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ({"gird": {}}, "Did you mean grid"),
        ({"schemes": "worm"}, "Put it under base"),
        ({"top": 0}, "top: 0"),
        ({"base": "none.yaml"}, "none.yaml: there is no such file"),
        ({"base": [1]}, "neither a file's name"),
        ({"base": {"schemes": "worm"}}, "the load is missing"),
        ({"base": {**BASE, "servise": {}}}, "base.servise: .* Did you mean service"),
        ({"grid": {"output.speed_rmp": [1]}}, "Did you mean speed_rpm"),
        ({"grid": {"weights.mas": [1]}}, "Did you mean mass"),
        ({"grid": {"speed_rpm": [25, -1]}}, "grid.output.speed_rpm: -1"),
        ({"grid": {"speed_rpm": []}}, "the list is empty"),
        ({"grid": {"speed_rpm": [1], "output.speed_rpm": [2]}}, "output.speed_rpm"),
        ({"grid": {"ratio": [2]}}, "before_gearbox.ratio or after_gearbox.ratio"),
        ({"grid": {"schemes": ["worm", "wrm"]}}, "grid.schemes: 'wrm'"),
        ({"grid": {"catalog": ["air", "none.csv"]}}, "grid.motors.catalog: .*none.csv"),
        ({"grid": dict.fromkeys(("power_kw", "speed_rpm", "life_h"), range(1, 102))}, "1,030,301 cases"),
        ({"duties": "d.csv"}, "“Power of the drum” may hold output.power_kw"),
    ],
)
def test_a_bad_sweep_is_refused_before_any_work(keys, complaint):
    write("d.csv", "Power of the drum,speed_rpm\n3,60")
    with pytest.raises(InputError, match=complaint):
        sweep(**keys)
    assert not Path("out").exists()


def test_only_what_changed_is_done_again(monkeypatch):
    assert speeds(48, 60).computed_count == 2
    Path("out").rename("moved")
    assert speeds(40, 48, 60, output="moved").computed_count == 1
    speeds(40, 48, 60, output="fresh")
    assert tables("moved") == tables("fresh")
    assert speeds(48, output="moved", top=2).computed_count == 1
    for rows, count in ((MOTORS, 1), (MOTORS[::-1], 0), (MOTORS[:2], 1)):
        motors = {"catalog": write_table("m.csv", [ENGLISH["motors"], *rows])}
        assert sweep("moved", base={**BASE, "motors": motors}).computed_count == count
    write("own/gear_modules_gost9563.csv", "module_mm\n2\n3")
    assert drivesel.sweep({"base": BASE, "top": 3}, "moved", catalog="own").computed_count == 1
    assert sweep("moved").computed_count == 0
    monkeypatch.setattr(cases, "__version__", "99.0")
    assert sweep("moved").computed_count == 1


def test_damaged_lines_are_done_again():
    speeds(40, 48, 60)
    whole, journal = tables("out"), Path("out", JOURNAL)
    journal.write_bytes(journal.read_bytes().replace(b'"worm"', b'"warm"', 1)[:-50])
    assert [speeds(40, 48, 60).computed_count for _ in range(2)] == [2, 0]
    assert tables("out") == whole


def test_a_failure_of_the_machine_is_tried_again(monkeypatch):
    def run_out_of_memory(*arguments, **options):
        raise MemoryError

    with monkeypatch.context() as patch:
        patch.setattr(solving, "select_problem", run_out_of_memory)
        assert "MemoryError" in sweep().summary()["message"][0]
    assert sweep().counts["ok"] == 1


@pytest.mark.parametrize("name", [*TABLES, JOURNAL, "manifest.json"])
def test_a_folder_with_a_users_file_of_the_same_name_is_left_alone(name):
    write(f"out/{name}", '{"mine": 1}')
    with pytest.raises(InputError, match=r"(?i)choose another folder"):
        sweep()
    assert {path.name: path.read_text() for path in Path("out").iterdir()} == {name: '{"mine": 1}'}


def test_other_files_and_edited_tables_are_kept():
    write("out/notes.txt", "mine")
    result = sweep()
    write("out/order.csv", "with my prices")
    with pytest.raises(InputError, match="has been changed"):
        result.order()
    assert "order-edited-1.csv" in str(speeds(48).notes[-1])
    assert [path.read_text() for path in Path("out").glob("*edited*")] == ["with my prices"]
    assert Path("out/notes.txt").read_text() == "mine"
    with pytest.raises(InputError, match="is an input"):
        sweep(duties=write("out/summary.csv", "speed_rpm\n60"))


def test_a_folder_in_use_is_refused():
    with claim_folder(Path("out"), []), pytest.raises(InputError, match="in use"):
        sweep()
    assert sweep().counts["ok"] == 1


def test_a_folder_of_format_1_opens():
    """The folder is as release 0.1.0 wrote it, and must never be written anew."""
    shutil.copytree(FORMAT_1, "out")
    stored = drivesel.SweepResult("out")
    assert stored.counts == {"ok": 1, "infeasible": 1, "error": 0}
    assert stored.summary()["output.power_kw"].tolist() == [1.5, 900]
    assert stored.order()["item"].tolist() == ["motor", "gearbox"]
    with open_journal(Path("out", JOURNAL)) as journal:
        found, none = (journal[key] for key in journal)
    assert [record["id"] for record in found.records()] == stored.shortlists()["id"].tolist()
    assert none.message["en"] == stored.summary()["message"][1]
    assert sweep().counts == {"ok": 1, "infeasible": 0, "error": 0}
    assert not list(Path("out").glob("*edited*"))


def test_a_newer_format_is_refused():
    write("out/manifest.json", json.dumps({"product": "drivesel", "format_version": FORMAT_VERSION + 1}))
    for attempt in (sweep, lambda: drivesel.SweepResult("out")):
        with pytest.raises(InputError, match="from a newer drivesel"):
            attempt()
    assert len(list(Path("out").iterdir())) == 1


def files(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.name != LOCK}


TEARS = {
    "emptied": lambda data: b"",
    "three bytes": lambda data: data[:3],
    "halved": lambda data: data[: len(data) // 2],
    "first line": lambda data: data[: data.find(b"\n") + 1],
    "last byte": lambda data: data[:-1],
    "zeros": lambda data: bytes(len(data)),
    "zeros at the end": lambda data: data[: len(data) // 2].ljust(len(data), b"\0"),
}


@pytest.mark.parametrize(
    "names", [[JOURNAL], [MANIFEST], *([name] for name in TABLES), [JOURNAL, MANIFEST, *TABLES]]
)
def test_torn_files_resume_to_the_same_bytes(names):
    grid = {"speed_rpm": [48, 60], "life_h": [9000, 20000]}
    sweep(grid=grid)
    whole = files("out")
    for how, tear in TEARS.items():
        for name in names:
            Path("out", name).write_bytes(tear(whole[name]))
        result = sweep(grid=grid)
        assert files("out") == whole, how
        assert (result.computed_count > 0) == (JOURNAL in names), how


def test_a_lost_manifest_costs_no_case_and_no_edited_table():
    sweep()
    Path("out", MANIFEST).unlink()
    write("out/order.csv", "with my prices")
    result = sweep()
    assert result.computed_count == 0 and "manifest.json was lost" in str(result.notes[0])
    assert Path("out/order-edited-1.csv").read_text() == "with my prices"


def test_a_torn_manifest_asks_a_reader_for_a_run_but_guards_a_newer_format():
    write(f"out/{MANIFEST}", "")
    with pytest.raises(InputError, match="Run the sweep"):
        drivesel.SweepResult("out")
    write(f"out/{MANIFEST}", '{\n  "product": "drivesel",\n  "format_version": 99,\n  "pro')
    with pytest.raises(InputError, match="from a newer drivesel"):
        sweep()
    write(f"out/{MANIFEST}", "my notes, not JSON")
    with pytest.raises(InputError, match="Choose another folder"):
        sweep()


def test_a_torn_folder_of_the_first_release_resumes():
    shutil.copytree(FORMAT_1, "out")
    stored = Path("out", JOURNAL).read_bytes()
    write(f"out/{MANIFEST}", "")
    assert sweep().counts["ok"] == 1
    assert Path("out", JOURNAL).read_bytes().startswith(stored)


def test_a_file_is_on_the_disk_before_it_gets_its_name(monkeypatch):
    synced, renamed, replace = set(), [], os.replace

    def checked(old, new):
        assert (os.stat(old).st_ino, os.stat(old).st_size) in synced
        renamed.append(Path(new).name)
        replace(old, new)

    monkeypatch.setattr(os, "fsync", lambda file: synced.add((os.fstat(file).st_ino, os.fstat(file).st_size)))
    monkeypatch.setattr(os, "replace", checked)
    sweep()
    journal = Path("out", JOURNAL).stat()
    assert set(renamed) == {MANIFEST, *TABLES} and (journal.st_ino, journal.st_size) in synced


@pytest.mark.parametrize("code", [errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP])
def test_a_disk_with_no_locks_gives_a_warning(monkeypatch, code):
    def refuse(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", refuse)
    result = sweep()
    assert result.counts["ok"] == 1 and "has no locks" in str(result.notes[-1])


def test_a_rename_that_a_scanner_blocks_is_tried_again(monkeypatch):
    blocks, replace = [3], os.replace

    def blocked(old, new):
        blocks[0] -= 1
        if blocks[0] >= 0:
            raise PermissionError(errno.EACCES, "in use by another process")
        replace(old, new)

    monkeypatch.setattr(os, "replace", blocked)
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    assert sweep().counts["ok"] == 1
    whole, blocks[0] = files("out"), 1000
    with pytest.raises(InputError, match="in use by another process"):
        sweep()
    assert files("out") == whole


def test_units_and_hours_in_a_base_and_a_grid(cli):
    base = "base: {output: {power_kw: 1500 Вт, speed_rpm: 60}, schemes: worm}\ntop: 1\n"
    write("s.yaml", base + "grid: {life_h: [5, 9 тыс. ч]}")
    notes = cli("sweep", "s.yaml", "-o", "out", "--jobs", 1).stderr
    assert "base.output.power_kw: '1500 Вт' is taken as 1.5 kW" in notes
    assert "grid.service.life_h: the drive is sized for a life of only 5 h" in notes
    assert [row["service.life_h"] for row in rows_of("out/summary.csv")] == ["5", "9000"]
    for grid in ("{life_h: [9000, 20.000]}", "{service: {life_h: ['20.000']}}", "{power_kw: [1,5 кВт]}"):
        write("s.yaml", f"{base}grid: {grid}")
        assert "is ambiguous" in cli("sweep", "s.yaml", "-o", "out", status=2).stderr


def test_the_duty_lists_notes_are_shown(cli):
    write("d.csv", "name;power_kw;speed_rpm;Срок службы, лет\nШнек;1,5;60;5\nИтого;1,5;;")
    write("s.yaml", "{base: {schemes: worm}, duties: d.csv, top: 1}")
    shown = cli("sweep", "s.yaml", "-o", "out", "--jobs", 1).stderr
    assert "service.life_h" in shown and "Итого" in shown
    assert all(str(note) in shown for note in drivesel.sweep("s.yaml", "out", jobs=1).notes)
