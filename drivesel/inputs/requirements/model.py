"""The requirements file as a model: every key, with its default and its range.

The ranges are far wider than practice. They catch slips of unit, and keep the formulas clear of overflow.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    SerializerFunctionWrapHandler,
    Tag,
    WithJsonSchema,
    model_serializer,
    model_validator,
)

from drivesel.errors import InputError
from drivesel.inputs.requirements.fields import (
    FLAG_WORDS,
    Flag,
    KeyFault,
    Name,
    Range,
    WholeNumbers,
    not_a_choice,
    one_or_many,
    to_items,
    to_word,
)
from drivesel.inputs.requirements.priorities import CRITERIA, DEFAULT_PRIORITIES, Priorities, Weights
from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.requirements.validation import Model
from drivesel.messages import Message

__all__ = [
    "CRITERIA",
    "LOAD_FORMS",
    "Cooling",
    "Design",
    "DesignMotor",
    "GearMaterials",
    "Limits",
    "Losses",
    "Materials",
    "Motors",
    "Output",
    "Requirements",
    "Search",
    "Service",
    "Transmission",
    "WormWheelMaterial",
]

_REGIMES = ("0", "I", "II", "III", "IV", "V")
# A smaller torque share is idling, and its ninth power would make the life factors overflow.
_LEAST_TORQUE_SHARE = 0.001
LOAD_FORMS = (
    ("power_kw", "speed_rpm"),
    ("torque_nm", "speed_rpm"),
    ("force_kn", "linear_speed_m_s", "drum_diameter_mm"),
    ("force_kn", "linear_speed_m_s", "sprocket_teeth", "chain_pitch_mm"),
)


def _regime(value: Any) -> int:
    word = shown(value).strip().upper()
    for number, numeral in enumerate(_REGIMES):
        if word in (str(number), numeral):
            return number
    raise InputError(Message("input.regime", value=shown(value)))


def _step(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise InputError(Message("input.not_step", value=shown(value)))
    # Load diagrams often begin with a starting torque above the working one.
    if isinstance(value[0], float) and 1 < value[0] < 5:
        raise InputError(Message("input.step_above_load", value=shown(value[0])))
    return value


def _some_load(steps: tuple[tuple[float, float], ...]) -> tuple[tuple[float, float], ...]:
    if all(share < _LEAST_TORQUE_SHARE for share, _ in steps):
        raise InputError(Message("input.idle_steps"))
    return steps


def _self_locking(value: Any) -> Any:
    word = to_word(shown(value))
    if value is None or word in FLAG_WORDS:
        return "static" if FLAG_WORDS.get(word) else None
    if word not in ("static", "dynamic"):
        raise InputError(not_a_choice(value, ("static", "dynamic", "no")))
    return word


Power = Annotated[float, Range(1e-6, 1e5)]
Speed = Annotated[float, Range(1e-4, 1e5)]
Length = Annotated[float, Range(1, 1e6)]
Mass = Annotated[float, Range(0.001, 1e7)]
Share = Annotated[float, Range(0, 1)]
Efficiency = Annotated[float, Range(0.1, 1)]
PeakFactor = Annotated[float, Range(1, 100)]
ContactStress = Annotated[float, Range(10, 1e4)]
BendingStress = Annotated[float, Range(1, 1e4)]
Regime = Annotated[int, BeforeValidator(_regime), WithJsonSchema({"enum": [*range(6), *_REGIMES]})]
LoadStep = Annotated[tuple[Share, Annotated[float, Range(1e-6, 1e9)]], BeforeValidator(_step)]
LoadSteps = Annotated[tuple[LoadStep, ...], AfterValidator(_some_load)]
SelfLocking = Annotated[
    Literal["static", "dynamic"] | None,
    BeforeValidator(_self_locking),
    WithJsonSchema({"enum": ["static", "dynamic", "yes", "no", True, False, None]}),
]
Schemes = Annotated[
    tuple[Name, ...],
    BeforeValidator(to_items),
    AfterValidator(lambda names: tuple(dict.fromkeys(names))),
    WithJsonSchema(one_or_many({"type": "string"})),
]


def _key(default: Any, description: str) -> Any:
    return Field(default=default, description=description)


class _Section(Model):
    """A section that may be left empty, which YAML reads as null."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "null"]})

    @model_validator(mode="before")
    @classmethod
    def _empty_means_defaults(cls, data: Any) -> Any:
        return {} if data is None else data


class Output(_Section):
    """The load: power or torque with a speed, or a force with a linear speed on a drum or a sprocket."""

    model_config = ConfigDict(
        json_schema_extra={"anyOf": [{"required": list(form)} for form in LOAD_FORMS]},
    )

    power_kw: Power | None = _key(None, "Power at the driven shaft, kW.")
    torque_nm: Annotated[float, Range(1e-4, 1e9)] | None = _key(None, "Torque at the driven shaft, N·m.")
    speed_rpm: Speed | None = _key(None, "Speed of the driven shaft, rpm.")
    force_kn: Annotated[float, Range(1e-4, 1e5)] | None = _key(None, "Pull of the belt, rope or chain, kN.")
    linear_speed_m_s: Annotated[float, Range(1e-5, 1000)] | None = _key(None, "Its speed, m/s.")
    drum_diameter_mm: Annotated[float, Range(5, 1e5)] | None = _key(None, "Diameter of the drum, mm.")
    sprocket_teeth: Annotated[int, Range(3, 1000, whole=True)] | None = _key(None, "Teeth of the sprocket.")
    chain_pitch_mm: Annotated[float, Range(1, 1e4)] | None = _key(None, "Pitch of the chain, mm.")
    speed_tolerance_pct: Annotated[float, Range(1e-6, 50)] = _key(4.0, "Allowed speed error either way, %.")

    @model_validator(mode="after")
    def _one_whole_load(self) -> Self:
        given = [key for key, value in self if value is not None and key != "speed_tolerance_pct"]
        forms = [form for form in LOAD_FORMS if set(given) <= set(form)]
        if not given:
            raise InputError(Message("input.no_load", forms=Message("input.load_forms")))
        if not forms:
            raise InputError(Message("input.two_loads", given=given, forms=Message("input.load_forms")))
        missing = [" + ".join(key for key in form if key not in given) for form in forms]
        if all(missing):
            raise InputError(Message("input.part_load", given=given, missing=missing))
        return self


class Service(_Section):
    """How long and how hard the drive works."""

    life_h: Annotated[float, Range(0.01, 1e7)] = _key(20000.0, "Working life, hours.")
    load_regime: Regime = _key(0, "Typical regime: 0 (constant) to 5 (very light), or 0, I to V.")
    load_steps: LoadSteps | None = _key(None, "Pairs of torque share and time, instead of load_regime.")
    application_factor: Annotated[float, Range(1, 10)] = _key(1.0, "KA, for shocks from outside the drive.")
    peak_factor: PeakFactor | None = _key(None, "Peak over working load. Unset: the motor's Tmax/Tnom.")
    reversing: Flag = _key(False, "Whether the load acts in both directions.")
    duty_cycle_pct: Annotated[float, Range(1, 100)] = _key(100.0, "Running time in a short cycle, %.")
    ambient_c: Annotated[float, Range(-100, 200)] = _key(20.0, "Air temperature, °C.")

    @model_validator(mode="after")
    def _regime_or_steps(self) -> Self:
        if self.load_steps is not None and "load_regime" in self.model_fields_set:
            raise InputError(Message("input.either", first="load_regime", second="load_steps"))
        return self

    @model_serializer(mode="wrap")
    def _without_unused_regime(self, handler: SerializerFunctionWrapHandler) -> Any:
        data = handler(self)
        if self.load_steps is not None:
            data.pop("load_regime", None)
        return data


class GearMaterials(_Section):
    """Steels of cylindrical and planetary gears."""

    pinion: Name | None = _key(None, "Catalog steel of the pinion.")
    wheel: Name | None = _key(None, "Catalog steel of the wheel.")
    ring: Name | None = _key(None, "Catalog steel of a planetary ring.")
    allowable_contact_mpa: ContactStress | None = _key(None, "Replaces the computed allowable, MPa.")
    allowable_bending_mpa: BendingStress | None = _key(None, "Replaces the computed allowable, MPa.")


class WormWheelMaterial(_Section):
    """The rim of a worm wheel."""

    material: Name | None = _key(None, "Catalog bronze or cast iron.")
    allowable_contact_mpa: ContactStress | None = _key(None, "Replaces the computed allowable, MPa.")
    allowable_bending_mpa: BendingStress | None = _key(None, "Replaces the computed allowable, MPa.")


class Materials(_Section):
    """Catalog materials, and allowable stresses that replace the computed ones."""

    gears: GearMaterials = Field(default_factory=GearMaterials)
    worm_wheel: WormWheelMaterial = Field(default_factory=WormWheelMaterial)


class Motors(_Section):
    """Which motors are tried."""

    catalog: Name = _key("air", "A motor catalog's name, or a file.")
    poles: Annotated[tuple[int, ...], WholeNumbers(range(2, 25, 2))] = _key((2, 4, 6, 8), "Pole counts.")
    oversize_steps: Annotated[int, Range(0, 20, whole=True)] = _key(0, "Larger motors to try as well.")
    overload_pct: Annotated[float, Range(0, 100)] = _key(0.0, "Allowed excess over the rated power, %.")


class Transmission(Model):
    """A belt or a chain outside the gearbox."""

    ratio: Annotated[float, Range(0.01, 1000)] = Field(description="Input speed over output speed.")
    efficiency: Efficiency = _key(0.95, "Efficiency, as a fraction.")


class Losses(_Section):
    """Efficiencies of the parts of the gearbox, as fractions."""

    cylindrical_mesh: Efficiency = _key(0.97, "Of one spur or helical mesh.")
    bearing_pair: Efficiency = _key(0.99, "Of the bearings of one shaft.")
    worm_churning: Efficiency = _key(0.98, "For the oil that one worm stage churns.")


class Cooling(_Section):
    """How the housing sheds heat."""

    heat_transfer_w_m2k: Annotated[float, Range(0.1, 1e4)] = _key(15.0, "From housing to air, W/(m²·K).")
    base_share: Share = _key(0.0, "Heat that leaves through the base, as a share of that through the walls.")
    fan: Flag = _key(False, "Whether the worm shaft carries a fan.")
    heat_from: Annotated[Literal["required_power", "motor_rating"], BeforeValidator(to_word)] = _key(
        "required_power", "The power whose losses heat the oil."
    )


class Limits(_Section):
    """Bounds on the drives that count as feasible."""

    oil_temperature_c: Annotated[float, Range(-100, 1e4)] = _key(80.0, "Highest oil temperature, °C.")
    min_utilisation: Share | None = _key(None, "Least stress over allowable of a stage. Unset: 0.75 or less.")
    min_efficiency: Share | None = _key(None, "Least gearbox efficiency, as a fraction.")
    max_sliding_speed_m_s: Annotated[float, Range(0.001, 1000)] | None = _key(None, "In a worm mesh, m/s.")
    max_length_mm: Length | None = _key(None, "Of the gearbox, mm.")
    max_width_mm: Length | None = _key(None, "Of the gearbox, mm.")
    max_height_mm: Length | None = _key(None, "Of the gearbox, mm.")
    max_mass_kg: Mass | None = _key(None, "Of gearbox and motor together, kg.")
    self_locking: SelfLocking = _key(None, "Keep only drives that lock at rest (static) or in motion.")


class Search(_Section):
    """The grid that is searched."""

    depth: Annotated[Literal["standard", "exhaustive"], BeforeValidator(to_word)] = _key(
        "standard", "exhaustive tries every tooth sum and width."
    )
    preferred_rows: Annotated[tuple[int, ...], WholeNumbers(range(1, 3))] = _key(
        (1, 2), "Preference rows of the standard series."
    )
    planets: Annotated[tuple[int, ...], WholeNumbers(range(2, 9))] = _key((3, 4, 5), "Numbers of planets.")


class Shortlist(_Section):
    """What the shortlist holds."""

    per_scheme: Annotated[int, Range(1, 1_000_000, whole=True)] | None = _key(
        None, "Most drives of one scheme, or of one series of stock units. Unset: no cap."
    )


class DesignMotor(Model):
    """A motor that is in no catalog."""

    power_kw: Power = Field(description="Rated power, kW.")
    speed_rpm: Speed = Field(description="Rated speed, rpm.")
    designation: Name | None = _key(None, "Its name in the results.")
    peak_factor: PeakFactor | None = _key(None, "Tmax/Tnom.")
    mass_kg: Mass | None = _key(None, "Mass, kg.")


def _motor_form(value: Any) -> str:
    return "stated" if isinstance(value, Mapping | DesignMotor) else "named"


class Design(Model):
    """One given drive, to be checked."""

    scheme: Name = Field(description="The scheme's name.")
    motor: Annotated[
        Annotated[Name, Tag("named")] | Annotated[DesignMotor, Tag("stated")], Discriminator(_motor_form)
    ] = Field(description="A catalog designation, or the motor's own figures.")
    stages: Annotated[tuple[dict[str, Any], ...], BeforeValidator(to_items)] = Field(
        description="The sizes of each stage, fast stage first."
    )


class Requirements(Model):
    """What the drive must do, and what matters most in choosing it."""

    output: Output
    schemes: Schemes = _key(("standard",), "standard, all, or names of schemes.")
    priorities: Priorities | None = _key(
        None, f"Criteria in order, or with degrees. Unset: {', '.join(DEFAULT_PRIORITIES)}."
    )
    weights: Weights | None = _key(None, "Weights of criteria, instead of priorities.")
    service: Service = Field(default_factory=Service)
    materials: Materials = Field(default_factory=Materials)
    motors: Motors = Field(default_factory=Motors)
    before_gearbox: Transmission | None = _key(None, "A belt or a chain between motor and gearbox.")
    after_gearbox: Transmission | None = _key(None, "A belt or a chain between gearbox and load.")
    losses: Losses = Field(default_factory=Losses)
    cooling: Cooling = Field(default_factory=Cooling)
    limits: Limits = Field(default_factory=Limits)
    search: Search = Field(default_factory=Search)
    shortlist: Shortlist = Field(default_factory=Shortlist)
    design: Design | None = _key(None, "One given drive, for check and explain.")

    @model_validator(mode="before")
    @classmethod
    def _absent_load_is_an_empty_one(cls, data: Any) -> Any:
        return {"output": None, **data} if isinstance(data, Mapping) else data

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.priorities is not None and self.weights is not None:
            raise InputError(Message("input.either", first="priorities", second="weights"))
        limit_c, ambient_c = self.limits.oil_temperature_c, self.service.ambient_c
        if limit_c <= ambient_c:
            problem = Message("input.oil_below_air", limit=limit_c, ambient=ambient_c)
            raise KeyFault("limits.oil_temperature_c", problem)
        return self

    @property
    def degrees(self) -> dict[str, int] | None:
        """Each criterion's degree of priority, 1 being the highest; None when weights are given."""
        if self.weights is not None:
            return None
        return dict(self.priorities or ((name, place) for place, name in enumerate(DEFAULT_PRIORITIES, 1)))

    @property
    def stated_weights(self) -> dict[str, float] | None:
        """The weights as written, not normalised; None when priorities apply."""
        return None if self.weights is None else dict(self.weights)
