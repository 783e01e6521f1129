"""Units, doubtful numbers and hints. Conversions are worked by hand from the units' definitions."""

import jsonschema
import pytest

import drivesel
from drivesel import InputError
from drivesel.api.schema import json_schema
from drivesel.inputs.requirements.loading import load_requirements
from drivesel.inputs.requirements.quantities import in_own_unit
from drivesel.inputs.requirements.yaml_file import load_yaml

LOAD = {"output": {"power_kw": 1.1, "speed_rpm": 70}, "schemes": "worm"}
SPUR = {"centre_distance_mm": 80, "module_mm": 2, "z1": 20, "z2": 60, "face_width_mm": 24}


@pytest.fixture
def read(tmp_path):
    def load(content, *overrides):
        path = tmp_path / "drive.yaml"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return load_requirements(path, overrides)

    return load


def design(**keys):
    motor = {"power_kw": "2,2 кВт", "speed_rpm": "1410 об/мин"}
    given = {"scheme": "cylindrical", "motor": motor, "stages": [SPUR | keys]}
    return {"output": {"torque_nm": 30, "speed_rpm": 470}, "design": given}


@pytest.mark.parametrize(
    ("key", "written", "meant"),
    [
        ("power_kw", "4,2 кВт", 4.2),
        ("power_kw", "4.200kW", 4.2),
        ("power_kw", "4 200 Вт", 4.2),
        ("power_kw", "10 л. с.", 7.355),
        ("power_kw", "10 HP", 7.457),
        ("speed_rpm", "25 1/min", 25),
        ("speed_rpm", "25 мин⁻¹", 25),
        ("speed_rpm", "25 min^-1", 25),
        ("speed_rpm", "10 рад/с", 95.493),
        ("torque_nm", "1,6 кН·м", 1600),
        ("torque_nm", "700 H*м", 700),  # a Latin H
        ("torque_nm", "100 lb-ft", 135.58),
        ("force_kn", "3400 Н", 3.4),
        ("overhung_load_n", "5 кН", 5000),
        ("overhung_load_n", "100 кгс", 980.67),
        ("linear_speed_m_s", "12 м/мин", 0.2),
        ("drum_diameter_mm", "0,4 м", 400),
        ("max_mass_kg", "1.5 т", 1500),
        ("allowable_contact_mpa", "600 Н/мм²", 600),
        ("life_h", "20 тыс. ч", 20000),
        ("life_h", "20 000 часов", 20000),
        ("ambient_c", "−20 °С", -20),
        ("duty_cycle_pct", "25%", 25),
        ("helix_angle_deg", "12°50′19″", 12.8386),
        ("tilt_rad", "9°", 0.15708),
        ("heat_transfer_w_m2k", "15 Вт/(м²·°С)", 15),
    ],
)
def test_units(key, written, meant):
    assert in_own_unit(key, written) == pytest.approx(meant, rel=1e-4)


@pytest.mark.parametrize(
    ("override", "complaint"),
    [
        ("output.power_kw=4,2 об/мин", "'об/мин' is a unit of rotational speed, and a unit of power"),
        ("output.speed_rpm=1.2 m/s", "'m/s' is a unit of linear speed"),
        ("output.power_kw=4 kVA", "'kVA' is not a known unit of power"),
        ("output.power_kw=4.200 W", "4.200 is ambiguous"),
        ("output.power_kw=4,200 kW", "4,200 is ambiguous"),
        ("output.power_kw=4-5 kW", "'4-5 kW' is not a number"),
        ("service.ambient_c=68 °F", "'°F' is not a known unit of temperature"),
        ("service.life_h=5 лет", "'лет' is calendar time"),
        ("service.life_h=20.000", "20.000 is ambiguous.* Write 20000 or 20"),
        ("service.life_h='20.000'", "20.000 is ambiguous"),
        ("service.life_h=12.500 ч", "Write 12500 or 12.5"),
        ("service={life_h: 20.000}", "20.000 is ambiguous"),
    ],
)
def test_a_wrong_or_doubtful_value_is_refused(override, complaint):
    with pytest.raises(InputError, match=f"--set: .*{complaint}"):
        load_requirements(LOAD, [override])


def test_only_hours_are_doubted_for_a_point(read):
    loaded = read("output: {power_kw: 4.200, speed_rpm: 25}\nservice: {life_h: 20000.000}")
    assert (loaded.requirements.output.power_kw, loaded.notes) == (4.2, ())
    with pytest.raises(InputError, match=r"line 3: life_h: 20\.000 is ambiguous"):
        read("output: {power_kw: 1.1, speed_rpm: 70}\nservice:\n  life_h: 20.000")


def test_notes_say_what_was_converted_and_where(read):
    assert read("output: {power_kw: 4,2 кВт, speed_rpm: 25 об/мин}").notes == ()
    power, speed = read("output: {power_kw: 4200 W, speed_rpm: 25}", "output.speed_rpm=1 об/с").notes
    assert str(power).endswith("drive.yaml: output.power_kw: '4200 W' is taken as 4.2 kW.")
    assert speed.text("ru") == "--set: output.speed_rpm: значение «1 об/с» пересчитано: 60 об/мин."


@pytest.mark.parametrize(("life", "warned"), [(5, True), ("50", True), ("5 h", False), (51, False)])
def test_a_short_life_may_be_years(life, warned):
    notes = drivesel.select(LOAD, overrides={"service.life_h": life}).notes
    assert any("If that is years" in str(note) for note in notes) == warned


def test_a_design_takes_units_and_the_standard_pressure_angle():
    stated = design(centre_distance_mm="8 см", module_mm="2 мм", pressure_angle_deg=20)
    drive = drivesel.check(stated)
    assert drive.record == drivesel.check(design()).record
    assert "design.stages[1].centre_distance_mm: '8 см' is taken as 80 mm" in str(drive.problem.notes[0])
    jsonschema.validate(stated, json_schema())


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        (
            {"pressure_angle_deg": 25},
            r"stages\[1\].pressure_angle_deg: a pressure angle of 25° is unsupported",
        ),
        ({"pressure_angle": "14,5°"}, "14.5° is unsupported"),
        ({"cone_angle_deg": 20}, "unknown key. The keys here are"),
        ({"module_mm": "2 кг"}, r"stages\[1\].module_mm: 'кг' is a unit of mass"),
    ],
)
def test_faults_of_a_stage(keys, complaint):
    with pytest.raises(InputError, match=complaint):
        drivesel.check(design(**keys))


@pytest.mark.parametrize(
    ("scheme", "complaint"),
    [
        ("bevel-cylindrical", "stock only"),
        ("коническо-цилиндрический", "stock only"),
        ("cycloidal", "not covered"),
        ("cilindrical", "Did you mean cylindrical"),
    ],
)
def test_other_gears_are_no_misspellings(scheme, complaint):
    with pytest.raises(InputError, match=complaint):
        drivesel.select(LOAD | {"schemes": scheme})


@pytest.mark.parametrize(
    ("key", "name", "hint"),
    [
        ("worm_wheel.material", "БрАЖ9-4", "БрА9Ж3Л"),
        ("worm_wheel.material", "Бр.АЖН 10-4-4", "БрА10Ж4Н4"),
        ("worm_wheel.material", "БрОФ10-1", "БрО10Ф1"),
        ("worm_wheel.material", "BrOTsS6-6-3", "БрО5Ц5С5"),
        ("worm_wheel.material", "CuSn12", "БрО10Ф1"),
        ("worm_wheel.material", "GZ-CuSn12Ni2", "БрО10Н1Ф1"),
        ("worm_wheel.material", "CuAl10Fe5Ni5-C", "БрА10Ж4Н4"),
        ("worm_wheel.material", "EN-GJL-200", "СЧ18"),
        ("worm_wheel.material", "CuZn25Al5", None),
        ("worm_wheel.material", "ЛЦ23А6Ж3Мц2", None),
        ("worm_wheel.material", "PA66", None),
        ("gears.wheel", "45 200 HB", "45 quenched_tempered 235-262 HB"),
        ("gears.wheel", "45 320 HB", "45 quenched_tempered 269-302 HB"),
        ("gears.wheel", "45 нормализация", "45 quenched_tempered 235-262 HB"),
        ("gears.pinion", "40Х 54 HRC", "40Х induction_hardened 45-50 HRC"),
        ("gears.pinion", "42CrMo4", "35ХМ"),
        ("gears.pinion", "C45", "45"),
        ("gears.pinion", "25ХГТ", "18ХГТ"),
        ("gears.wheel", "СЧ20", None),
    ],
)
def test_a_material_is_hinted_within_its_family(key, name, hint):
    with pytest.raises(InputError, match=f"Did you mean {hint}\\?" if hint else "no grade there is known"):
        drivesel.select(LOAD, overrides={f"materials.{key}": name})


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "utf-16"])
@pytest.mark.parametrize("code", [0, 7, 0x1B, 0x7F])
def test_a_control_character_is_named(read, encoding, code):
    with pytest.raises(InputError, match=rf"line 2: the control character U\+{code:04X} at position 14 "):
        read(f"# Привод\r\noutput: {{powe{chr(code)}r_kw: 1, speed_rpm: 70}}\r\n".encode(encoding))


def test_a_binary_file_is_still_no_text(tmp_path):
    (tmp_path / "drive.yaml").write_bytes(bytes(range(256)) * 4)
    with pytest.raises(InputError, match="not a text file"):
        load_yaml(tmp_path / "drive.yaml")
