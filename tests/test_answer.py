"""A load on the command line, and the answer that opens the terminal, the report and the workbook."""

import json
from html import unescape
from pathlib import Path

import openpyxl
import pytest

import drivesel
from drivesel.messages import LANGUAGES
from drivesel.output.answer import answer
from drivesel.output.figures import counts_line

SCHEMES = ("--set", "schemes=[worm, cylindrical-cylindrical]")
LOAD = ("--power-kw", "1,5", "--speed-rpm", 50)
DUTY = {
    "output": {"power_kw": 1.5, "speed_rpm": 50},
    "schemes": ["worm", "cylindrical-cylindrical"],
    "weights": {"mass": 1, "efficiency": 0.001},
}


def first(cli, *arguments):
    return json.loads(cli("select", *arguments, "--set", "schemes=worm", "--format", "json").stdout)[0]


def test_no_file_is_needed(cli):
    # 9549.3 × 1.5 / 50
    assert first(cli, *LOAD)["output_torque_nm"] == pytest.approx(286.48, rel=1e-4)
    assert first(cli, "--torque-nm", "0.3 kN·m", "--speed-rpm", 50)["output_torque_nm"] == 300


def test_the_options_replace_the_load_of_a_file_and_keep_the_rest(cli):
    load = "{force_kn: 9, linear_speed_m_s: 1, drum_diameter_mm: 400, speed_tolerance_pct: 2}"
    Path("drum.yaml").write_text(f"output: {load}\nmotors: {{poles: 6}}")
    row = first(cli, "drum.yaml", "--torque-nm", 300, "--speed-rpm", 47)
    assert (row["output_torque_nm"], row["motor_poles"]) == (300, 6)
    assert abs(row["speed_error_pct"]) <= 2
    assert "Give --speed-rpm" in cli("select", "drum.yaml", "--torque-nm", 300, status=2).stderr
    Path("shaft.yaml").write_text("output: {power_kw: 9, speed_rpm: 50}")
    assert first(cli, "shaft.yaml", "--torque-nm", 300)["output_speed_rpm"] == pytest.approx(50, rel=0.04)


@pytest.mark.parametrize("command", ["select", "explain"])
@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((), "Give a load"),
        (("--speed-rpm", 50), "Give --power-kw or --torque-nm"),
        (("--power-kw", 1), "Give --speed-rpm"),
        ((*LOAD, "--torque-nm", 3), "Give one of them"),
        (("--power-kw", "much", "--speed-rpm", 50), "--power-kw: 'much' is not a number"),
        (("--power-kw", 1, "--speed-rpm", "null"), "--speed-rpm: "),
    ],
)
def test_a_load_that_is_not_whole_gets_one_message(cli, command, arguments, said):
    (line,) = cli(command, *arguments, status=2).stderr.splitlines()
    assert said in line


def test_the_answer_is_that_of_the_records():
    result = drivesel.select(DUTY)
    (best, rival), unit = result.comparison_records(), result.stock().iloc[0]
    build, buy = answer(result, "en")
    assert all(words in build.lead for words in (best["motor"], best["scheme"], f"{best['mass_kg']:.0f} kg"))
    assert unit["gearbox"] in buy.lead and unit["motor"] in buy.lead
    # A worm is lighter than two helical stages, and loses more.
    assert (best["scheme"], rival["scheme"]) == ("worm", "cylindrical-cylindrical")
    wins, gives_up = build.reasons[1].split("gives up")
    assert f"mass ({best['mass_kg']:.0f} against {rival['mass_kg']:.0f} kg)" in wins
    assert f"efficiency ({best['efficiency']:.3f} against {rival['efficiency']:.3f})" in gives_up
    record = result.drive(1).record
    names = ("s1_contact_stress", "s1_bending_stress", "s1_worm_deflection", "motor_power", "oil_temperature")
    assert f"{min(record[f'margin_{name}_pct'] for name in names):.1f} %" in build.reasons[2]


def test_a_ranking_of_stock_alone_has_nothing_to_build():
    result = drivesel.select(DUTY | {"schemes": "stock"})
    (buy,) = answer(result, "en")
    assert result.shortlist(1)["gearbox"][0] in buy.lead


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_output_opens_with_it_and_the_counts_go_last(cli, lang):
    options = (
        "--set",
        "weights={mass: 1, efficiency: 0.001}",
        "--set",
        "motors.poles=4",
        "--lang",
        lang,
        "-o",
        "a.html",
        "-o",
        "a.xlsx",
    )
    printed = cli("select", *LOAD, *SCHEMES, *options).stdout
    result = drivesel.select(DUTY | {"motors": {"poles": 4}})
    page, cells = (
        unescape(Path("a.html").read_text("utf-8")),
        list(openpyxl.load_workbook("a.xlsx").active.values),
    )
    for choice in answer(result, lang):
        assert choice.lead in " ".join(" ".join(printed.splitlines()[:24]).split())
        assert page.index(choice.lead) < page.index('id="shortlist"')
        assert (choice.label, choice.lead) in cells
    assert max(map(len, printed.splitlines())) <= 80
    counts = " ".join(counts_line(result).text(lang).split())
    assert " ".join(printed.split()).endswith(counts)
