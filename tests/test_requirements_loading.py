"""Overrides and catalog paths. Expected values follow the rules in docs/requirements.md."""

import copy
from pathlib import Path

import pytest

from drivesel.errors import InputError
from drivesel.inputs.requirements.loading import apply_overrides, load_requirements

FILE = """
output: {power_kw: 4.2, speed_rpm: 25}
priorities: [mass, cost]
service: {load_regime: II}
before_gearbox: &belt {ratio: 2}
after_gearbox: *belt
motors: {catalog: tables\\mine.csv}
design: {scheme: worm, motor: x, stages: [{z1: 2}]}
"""


@pytest.fixture
def path(tmp_path):
    (tmp_path / "job").mkdir()
    path = tmp_path / "job" / "req.yaml"
    path.write_text(FILE, encoding="utf-8")
    return path


def changed(path, *overrides):
    return load_requirements(path, overrides).requirements


def test_source_and_path(path):
    loaded = load_requirements(str(path))
    assert (loaded.source, loaded.path) == (str(path), path)
    assert load_requirements(loaded.requirements).path is None


def test_overrides_set_and_remove(path):
    req = changed(path, "output.power_kw=5,5", "limits.max_mass_kg = 300", "before_gearbox=null")
    assert (req.output.power_kw, req.limits.max_mass_kg, req.before_gearbox) == (5.5, 300, None)
    assert changed(path, "priorities=cost,volume").degrees == {"cost": 1, "volume": 2}
    assert changed(path, "design.stages[1].z1=4").design.stages == ({"z1": 4},)
    assert changed(path, "limits.max_mass_kg=null") == changed(path)


def test_an_override_does_not_reach_through_an_alias(path):
    req = changed(path, "after_gearbox.ratio=3")
    assert (req.before_gearbox.ratio, req.after_gearbox.ratio) == (2, 3)


def test_an_override_displaces_its_alternative(path):
    req = changed(path, "weights.mass=2", "service.load_steps=[[1, 5]]", "output.torque_nm=900")
    assert (req.degrees, req.stated_weights, req.service.load_regime) == (None, {"mass": 2}, 0)
    assert (req.output.power_kw, req.output.torque_nm) == (None, 900)
    back = changed(req, "priorities=cost", "service.load_regime=1", "output.power_kw=3")
    assert (back.degrees, back.service.load_steps, back.output.torque_nm) == ({"cost": 1}, None, None)


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        (["output.power_kw=-1"], "output.power_kw: -1 is not above zero"),
        (["output.power_kw"], "'output.power_kw' is not key.path=value"),
        (["output.power_kw="], "'output.power_kw=' is not key.path=value"),
        (["output..power_kw=1"], "'output..power_kw' is not key.path=value"),
        (["service.life_h=20,000"], "service.life_h: 20,000 is ambiguous"),
        (["motors.poles=[2"], "motors.poles: '[2' is not valid YAML"),
        (["power_kw=1"], "power_kw: unknown key in this place. Did you mean output.power_kw?"),
        (["service.load_regim=null"], "service.load_regim: unknown key. Did you mean load_regime?"),
        (["servce.load_regime=null"], "servce.load_regime: unknown key"),
        (["output.speed_rpm=null"], "output: the load is incomplete"),
        (["service.ambient_c=90"], "limits.oil_temperature_c: the limit of 80"),
        (["output.power_kw=1", "output.torque_nm=1"], "output: the load is contradictory"),
        (["output.power_kw.x=1"], "output.power_kw.x: output.power_kw is the single value"),
        (["design.stages.0.z1=1"], "design.stages.0.z1: the list design.stages has no such item"),
    ],
)
def test_faults_of_overrides_are_not_blamed_on_the_file(path, overrides, expected):
    with pytest.raises(InputError) as caught:
        load_requirements(path, overrides)
    assert str(caught.value).startswith(f"--set: {expected}")


def test_a_fault_of_the_file_stays_with_the_file_until_overridden(path):
    path.write_text("output: {power_kw: -1, speed_rpm: 25}", encoding="utf-8")
    with pytest.raises(InputError, match=r"req\.yaml: output\.power_kw"):
        changed(path, "output.speed_rpm=30")
    assert changed(path, "output.power_kw=1").output.power_kw == 1


def test_the_callers_data_is_left_alone():
    data = {"output": {"power_kw": 1, "speed_rpm": 25}, "priorities": ["mass"]}
    overrides = {"output.torque_nm": 5, "weights": {"cost": 1}, "weights.mass": 2}
    before = copy.deepcopy((data, overrides))
    result = apply_overrides(data, overrides)
    assert result == {"output": {"speed_rpm": 25, "torque_nm": 5}, "weights": {"cost": 1, "mass": 2}}
    assert (data, overrides) == before


def test_a_catalog_file_is_found_from_where_it_was_named(path, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert Path(changed("job/req.yaml").motors.catalog) == Path.cwd() / "job" / "tables" / "mine.csv"
    assert Path(changed(path, "motors.catalog=other.xlsx").motors.catalog) == Path.cwd() / "other.xlsx"
    assert changed(path, "motors.catalog=4a").motors.catalog == "4a"
    data = {"output": {"power_kw": 1, "speed_rpm": 25}, "motors": {"catalog": Path("mine.csv")}}
    assert Path(changed(data).motors.catalog) == Path.cwd() / "mine.csv"
