"""The requirements model. Expected values are those of docs/requirements.md, or invariants."""

import json
import pickle
import re
import string
from pathlib import Path
from typing import Annotated

import numpy as np
import pytest
import yaml
from pydantic import Field

import drivesel.api.problem
import drivesel.inputs
from drivesel.errors import InputError
from drivesel.inputs.requirements.loading import dump_requirements, load_requirements
from drivesel.inputs.requirements.model import Requirements
from drivesel.inputs.requirements.validation import Count, Model, Number, Positive, validate
from drivesel.inputs.requirements.yaml_file import parse_value
from drivesel.inputs.tables.names import ALIKE, closest_name
from drivesel.messages import topic

LOAD = {"output": {"power_kw": 4.2, "speed_rpm": 25}}
STARTERS = sorted(Path(drivesel.inputs.__file__).parent.glob("requirements/starter*.yaml"))
MANUAL = Path(__file__).parents[1] / "docs" / "requirements.md"
DESIGN = "design: {scheme: worm, motor: {power_kw: 1,5, speed_rpm: 1413}, stages: [{z1: 2, z2: 50}]}"
FORMS = [
    "output: {torque_nm: 1 604,3, speed_rpm: 25}",
    "output: {force_kn: 4, linear_speed_m_s: 0.5, drum_diameter_mm: 400}",
    "output: {force_kn: 4, linear_speed_m_s: 0.5, sprocket_teeth: 10, chain_pitch_mm: 100}",
    "schemes: [worm, planetary]\npriorities: mass",
    "priorities: {efficiency: 2, volume: 1, mass: 1}",
    "weights: {mass: 3, cost: 0}",
    "service: {load_steps: [[1.0, 15], [0, 48]], peak_factor: 2}",
    "service: {load_regime: IV}\ncooling:\nlimits: {self_locking: true}",
    "before_gearbox: {ratio: 2}\nmaterials: {gears: {wheel: 45}}\nmotors: {poles: 4}",
    DESIGN,
]


def read(text):
    return validate(Requirements, LOAD | parse_value(text, "r.yaml"), "r.yaml")


def refusal(function, *arguments):
    with pytest.raises(InputError) as caught:
        function(*arguments)
    assert re.search("[а-я]", caught.value.message.text("ru"))
    return str(caught.value)


def keys_of_sections():
    schema = Requirements.model_json_schema()
    return {name: set(part["properties"]) for name, part in {**schema["$defs"], "": schema}.items()}


def test_defaults():
    req = Requirements(**LOAD)
    assert req.degrees == {
        "volume": 1,
        "efficiency": 2,
        "temperature": 3,
        "immersion_difference": 4,
        "motor_speed": 5,
    }
    assert (req.stated_weights, req.design, req.before_gearbox, req.output.torque_nm) == (None,) * 4
    assert (req.schemes, req.motors.poles, req.search.planets) == (("standard",), (2, 4, 6, 8), (3, 4, 5))
    assert (req.service.life_h, req.limits.oil_temperature_c, req.losses.bearing_pair) == (20000, 80, 0.99)


@pytest.mark.parametrize("path", STARTERS, ids=lambda path: path.name)
def test_starter_shows_every_key_with_its_default(path):
    req = load_requirements(path).requirements
    assert req.degrees == Requirements(**LOAD).degrees
    assert req.model_copy(update={"priorities": None}) == Requirements(**LOAD, shortlist={"per_scheme": 3})
    assert drivesel.api.problem.load_problem(path).notes == []
    wanted = set().union(*(keys for name, keys in keys_of_sections().items() if "Design" not in name))
    assert wanted - set(re.findall(r"(\w+):", path.read_text(encoding="utf-8"))) == {"design"}


def test_manual_names_every_key():
    words = set(re.findall(r"\w+", MANUAL.read_text(encoding="utf-8")))
    assert set().union(*keys_of_sections().values()) <= words


@pytest.mark.parametrize(
    ("text", "attribute", "meant"),
    [
        ("schemes: worm", "schemes", ("worm",)),
        ("schemes: worm, planetary", "schemes", ("worm", "planetary")),
        ("priorities: mass", "degrees", {"mass": 1}),
        ("priorities: [cost, Mass]", "degrees", {"cost": 1, "mass": 2}),
        ("priorities: {cost: 2, volume: 1, mass: 1}", "degrees", {"cost": 2, "volume": 1, "mass": 1}),
        ("weights: {mass: 3, cost: 0,5}", "stated_weights", {"mass": 3.0, "cost": 0.5}),
        ("weights: {mass: 3}", "degrees", None),
        ("service:", "service.life_h", 20000.0),
        ("service: {life_h: '1,5e4'}", "service.life_h", 15000.0),
        ("service: {load_regime: iii}", "service.load_regime", 3),
        ("service: {load_steps: [[1, 15], [0, 48]]}", "service.load_steps", ((1.0, 15.0), (0.0, 48.0))),
        ("service: {reversing: да}", "service.reversing", True),
        ("cooling: {fan: no}", "cooling.fan", False),
        ("materials: {gears: {pinion: 45}}", "materials.gears.pinion", "45"),
        ("motors: {poles: 4}", "motors.poles", (4,)),
        ("motors: {poles: [4, 2, 4]}", "motors.poles", (4, 2)),
        ("after_gearbox: {ratio: 2}", "after_gearbox.efficiency", 0.95),
        ("limits: {self_locking: yes}", "limits.self_locking", "static"),
        ("limits: {self_locking: no}", "limits.self_locking", None),
        ("limits: {self_locking: dynamic}", "limits.self_locking", "dynamic"),
        (DESIGN, "design.motor.power_kw", 1.5),
        ("design: {scheme: worm, motor: АИР80B4, stages: [{z1: 2}]}", "design.motor", "АИР80B4"),
    ],
)
def test_forms_read_as_meant(text, attribute, meant):
    value = read(text)
    for name in attribute.split("."):
        value = getattr(value, name)
    assert repr(value) == repr(meant)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("output:", "output: the load is missing"),
        ("output: {power_kw: 4}", "output: the load is incomplete: it has only power_kw. Add speed_rpm."),
        (
            "output: {force_kn: 4, linear_speed_m_s: 1}",
            "drum_diameter_mm, or sprocket_teeth + chain_pitch_mm",
        ),
        ("output: {power_kw: 4, torque_nm: 9, speed_rpm: 2}", "output: the load is contradictory"),
        ("output: {force_kn: 4, speed_rpm: 2, drum_diameter_mm: 90}", "output: the load is contradictory"),
        ("output: {power: 4, speed_rpm: 2}", "output.power: unknown key. Did you mean power_kw?"),
        ("output: {power_kw:4, speed_rpm: 2}", "no space after the colon"),
        ("output: {power_kw: four, speed_rpm: 2}", "output.power_kw: 'four' is not a number"),
        ("output: {power_kw: 0, speed_rpm: 2}", "output.power_kw: 0 is not above zero"),
        ("output: 4", "output: '4' stands where keys"),
        ("life_h: 5", "life_h: unknown key in this place. Did you mean service.life_h?"),
        ("service: {fan: true}", "Did you mean cooling.fan?"),
        ("limits: {efficiency: 0.8}", "Did you mean min_efficiency?"),
        ("losses: {zzz: 1}", "The keys here are: cylindrical_mesh, bearing_pair, worm_churning."),
        ("service: {life_h: }", "service.life_h: the value is empty"),
        ("service: {life_h: '20,000'}", "service.life_h: 20,000 is ambiguous"),
        ("service: {duty_cycle_pct: 0.4}", "For the fraction 0.4 write 40."),
        ("service: {load_regime: 6}", "service.load_regime: '6' is not a load regime"),
        ("service: {load_regime: 0, load_steps: [[1, 1]]}", "service: load_regime and load_steps are both"),
        ("service: {load_steps: [[1, 1], [0.5, -1]]}", "service.load_steps[2][2]: -1 is not above zero"),
        ("service: {load_steps: [[1.4, 1]]}", "service.load_steps[1]: the torque share 1.4 is above 1"),
        ("service: {load_steps: [[0,5,48]]}", "service.load_steps[1]: '[0, 5, 48]' is not a pair"),
        ("service: {load_steps: [[0, 1]]}", "no step carries a load"),
        ("service: {ambient_c: 90}", "limits.oil_temperature_c: the limit of 90 °C is not above"),
        ("before_gearbox: {ratio: 2, efficiency: 95}", "For 95 % write 0.95."),
        ("before_gearbox: {efficiency: 0.9}", "before_gearbox.ratio: this key is required"),
        ("priorities: [volum]", "priorities: 'volum' is not allowed. Did you mean volume?"),
        ("priorities: [mass, mass]", "mass is named twice"),
        ("priorities: []", "priorities: the list is empty"),
        ("priorities: {mass: 1, cost: 3}", "priorities.cost: degree 3 is above the number of criteria"),
        ("priorities: mass\nweights: {mass: 1}", "priorities and weights are both given"),
        ("weights: {mass: 0}", "every weight is zero"),
        ("weights: {mass: -1}", "weights.mass: -1 is out of range"),
        ("motors: {poles: [3]}", "motors.poles: '3' is not allowed. Choose from: 2, 4, 6"),
        ("motors: {poles: 2,4}", "square brackets: [2, 4]"),
        ("motors: {oversize_steps: 1.5}", "1.5 is not a whole number"),
        ('motors: {catalog: "new\\table.csv"}', "motors.catalog: the text has a control character"),
        ("search: {depth: exaustive}", "Did you mean exhaustive? Choose from: standard, exhaustive."),
        ("design: {scheme: worm, motor: {power_kw: 1}, stages: [{}]}", "design.motor.speed_rpm: this key is"),
        ("design: {scheme: w, motor: {power_kw: 1, speed: 9}, stages: [{}]}", "Did you mean speed_rpm?"),
        ("design: {scheme: worm, motor: x, stages: [{}, 5]}", "design.stages[2]: '5' stands where keys"),
    ],
)
def test_faults_name_file_key_and_mend(text, expected):
    message = refusal(read, text)
    assert message.startswith("r.yaml: ")
    assert expected in message


def numeric_keys(data, path=()):
    for key, value in data.items():
        if isinstance(value, dict):
            yield from numeric_keys(value, (*path, key))
        elif value is None or type(value) in (int, float):
            yield ".".join((*path, key))


@pytest.mark.parametrize("bad", [float("nan"), float("inf"), 1e308, -1e308, 10**5000, [[]]], ids=range(6))
def test_no_key_takes_an_absurd_number(bad):
    base = LOAD | {"before_gearbox": {"ratio": 2}}
    names = {"materials.gears." + key for key in ("pinion", "wheel", "ring")} | {
        "materials.worm_wheel.material",
        "gearboxes.catalog",
    }
    keys = set(numeric_keys(Requirements(**base).model_dump())) - names
    assert len(keys) > 35
    for key in keys:
        assert refusal(load_requirements, base, {key: bad}).startswith(f"--set: {key}")


@pytest.mark.parametrize("bad", [True, 1e-300, 0, -1])
def test_a_load_is_positive_and_not_tiny(bad):
    assert "output.speed_rpm" in refusal(load_requirements, LOAD, {"output.speed_rpm": bad})


def test_numpy_values_are_numbers():
    changes = {"output.power_kw": np.float32(1.5), "motors.poles": np.array([2, 4]), "cooling.fan": np.True_}
    req = load_requirements(LOAD, changes).requirements
    assert (req.output.power_kw, req.motors.poles, req.cooling.fan) == (1.5, (2, 4), True)


@pytest.mark.parametrize("text", FORMS)
def test_round_trips(text):
    req = read(text)
    assert Requirements.model_validate(req.model_dump()) == req
    assert Requirements.model_validate_json(req.model_dump_json()) == req
    assert pickle.loads(pickle.dumps(req)) == req
    assert read(yaml.safe_dump(dump_requirements(req), sort_keys=False)) == req
    assert load_requirements(req).requirements == req
    assert req.design or hash(req) == hash(read(text))


def test_dump_holds_only_what_was_set():
    data = LOAD | {"priorities": ["mass", "cost"], "service": {"load_steps": [[1, 2]]}}
    assert dump_requirements(Requirements(**data)) == data


def test_json_schema_takes_files_as_written():
    jsonschema = pytest.importorskip("jsonschema")
    schema = json.loads(json.dumps(Requirements.model_json_schema()))
    jsonschema.Draft202012Validator.check_schema(schema)
    checker = jsonschema.Draft202012Validator(schema)
    for path in [*STARTERS, *(MANUAL.parents[1] / "configs").glob("*.yaml")]:
        data = yaml.safe_load(path.read_text(encoding="utf-8"))
        if "output" in data:
            checker.validate(data)
    for text in FORMS:
        checker.validate(LOAD | parse_value(text, "form"))
    checker.validate(yaml.safe_load("output:\n  power_kw: 4,2\n  speed_rpm: 1e2\n"))
    for wrong in ({"output": {"power_kw": 4}}, LOAD | {"colour": 1}, LOAD | {"losses": {"bearing_pair": 99}}):
        assert not checker.is_valid(wrong)


class Stage(Model):
    z1: Count
    module_mm: Positive = 1.0
    shift: Annotated[Number, Field(le=1)] = 0.0
    widths: tuple[Positive, ...] = Field(default=(1.0,), min_length=1)


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        ({}, "stage.z1: this key is required"),
        ({"z_1": 2}, "stage.z_1: unknown key. Did you mean z1?"),
        ({"z1": 2, 7: 1}, "stage.7: unknown key"),
        ({"z1": 2.5}, "stage.z1: 2.5 is not a whole number"),
        ({"z1": 2, "shift": "1,5"}, "stage.shift: 1,5 is out of range. Write a number ≤ 1."),
        ({"z1": 2, "widths": [1, 0]}, "stage.widths[2]: 0 is not above zero"),
        ({"z1": 2, "widths": []}, "stage.widths: the list is too short"),
        ({"z1": 2, "widths": 3}, "stage.widths: '3' is not a list"),
    ],
)
def test_any_model_gets_the_same_messages(data, expected):
    assert refusal(validate, Stage, data, "d.yaml", "stage").startswith(f"d.yaml: {expected}")


def test_nearest():
    assert closest_name("40x", ["45", "40Х", "40ХН"]) == "40Х"
    assert closest_name("immersion", ["mass", "immersion_difference"], ALIKE) == "immersion_difference"
    assert closest_name("banana", ["mass", "cost"], ALIKE) == ""


def test_both_languages_use_the_same_values():
    for name, entry in topic("input").items():
        english, russian = (
            {part[1] for part in string.Formatter().parse(entry[lang])} for lang in ("en", "ru")
        )
        assert english - {None} == russian - {None}, name
