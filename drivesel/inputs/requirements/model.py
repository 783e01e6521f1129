"""The requirements file as a model: every key, with its default and its range."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    WithJsonSchema,
    model_validator,
)

from drivesel.errors import InputError
from drivesel.inputs.requirements.design import Design, DesignMotor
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
from drivesel.inputs.requirements.load import LOAD_FORMS, Output
from drivesel.inputs.requirements.open_drives import AfterGearbox, BeforeGearbox, Transmission
from drivesel.inputs.requirements.priorities import CRITERIA, DEFAULT_PRIORITIES, Priorities, Weights
from drivesel.inputs.requirements.scalars import shown
from drivesel.inputs.requirements.sections import (
    BendingStress,
    ContactStress,
    Efficiency,
    Length,
    Mass,
    PeakFactor,
    Section,
    Share,
    key,
)
from drivesel.inputs.requirements.validation import Model
from drivesel.messages import LANGUAGES, Message, text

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

# Assumed: KA of designed gears for each load class.
CLASS_FACTORS = {"uniform": 1.0, "moderate": 1.25, "heavy": 1.75}
OIL_LIMITS_C = {"industrial": 90.0, "course-book": 80.0}  # of synthetic and of mineral oil
STOCK, STOCK_PRIORITIES = "stock", ("mass", "efficiency")
Word = BeforeValidator(to_word)
_REGIMES = ("0", "I", "II", "III", "IV", "V")
# A smaller torque share is idling, and its ninth power would make the life factors overflow.
_LEAST_TORQUE_SHARE = 0.001


def _regime(value: object) -> int:
    word = shown(value).strip().upper()
    for number, numeral in enumerate(_REGIMES):
        if word in (str(number), numeral):
            return number
    raise InputError(Message("input.regime", value=shown(value)))


def _step(value: object) -> object:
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


def _method(value: object) -> object:
    word = to_word(value)
    names = {text(f"method.{name}", lang): name for name in OIL_LIMITS_C for lang in LANGUAGES}
    return names.get(word.replace("_", "-"), word) if isinstance(word, str) else word


def _self_locking(value: object) -> object:
    word = to_word(shown(value))
    if value is None or word in FLAG_WORDS:
        return "static" if FLAG_WORDS.get(word) else None
    if word not in ("static", "dynamic"):
        raise InputError(not_a_choice(value, ("static", "dynamic", "no")))
    return word


Regime = Annotated[int, BeforeValidator(_regime), WithJsonSchema({"enum": [*range(6), *_REGIMES]})]
LoadStep = Annotated[tuple[Share, Annotated[float, Range(1e-6, 1e9)]], BeforeValidator(_step)]
LoadSteps = Annotated[tuple[LoadStep, ...], AfterValidator(_some_load)]
SelfLocking = Annotated[
    Literal["static", "dynamic"] | None,
    BeforeValidator(_self_locking),
    WithJsonSchema({"enum": ["static", "dynamic", "yes", "no", True, False, None]}),
]
Names = Annotated[
    tuple[Name, ...],
    BeforeValidator(to_items),
    AfterValidator(lambda names: tuple(dict.fromkeys(names))),
    WithJsonSchema(one_or_many({"type": "string"})),
]


class Service(Section):
    """How long and how hard the drive works."""

    omitted_unless_stated = ("load_regime", "application_factor")

    life_h: Annotated[float, Range(0.01, 1e7)] = key(20000.0, "Working life, hours.")
    load_regime: Regime = key(0, "Typical regime: 0 (constant) to 5 (very light), or 0, I to V.")
    load_steps: LoadSteps | None = key(None, "Pairs of torque share and time, instead of load_regime.")
    application_factor: Annotated[float, Range(1, 10)] = key(1.0, "KA, for shocks. Unset: by load_class.")
    peak_factor: PeakFactor | None = key(None, "Peak over working load. Unset: that of a jammed motor.")
    reversing: Flag = key(False, "Whether the load acts in both directions.")
    duty_cycle_pct: Annotated[float, Range(1, 100)] = key(100.0, "Running time in a short cycle, %.")
    ambient_c: Annotated[float, Range(-100, 200)] = key(20.0, "Air temperature, °C.")
    load_class: Annotated[Literal["uniform", "moderate", "heavy"], Word] = key(
        "uniform", "How heavy the shocks are."
    )
    hours_per_day: Annotated[float, Range(0.01, 24)] = key(8.0, "Running hours a day, for service factors.")
    starts_per_hour: Annotated[float, Range(0, 10_000)] = key(5.0, "Starts an hour, for a stock unit.")
    service_factor: Annotated[float, Range(0.5, 20)] | None = key(
        None, "Required of a stock unit, instead of the one that class, hours and starts give."
    )
    overhung_load_n: Annotated[float, Range(0, 1e8)] | None = key(
        None, "Radial load on the middle of the output shaft's end, N; 0 for none. Unset: the customary one."
    )
    bearing_life_h: Annotated[float, Range(0.01, 1e7)] | None = key(
        None, "Least bearing life, hours. Unset: life_h, up to 12,500, or 5,000 in a worm stage."
    )

    @model_validator(mode="after")
    def _regime_or_steps(self) -> Self:
        if self.load_steps is not None and "load_regime" in self.model_fields_set:
            raise InputError(Message("input.either", first="load_regime", second="load_steps"))
        return self

    @property
    def gear_factor(self) -> float:
        """KA of designed gears: as stated, or else that of the load class."""
        stated = "application_factor" in self.model_fields_set
        return self.application_factor if stated else CLASS_FACTORS[self.load_class]


class GearMaterials(Section):
    """Steels of cylindrical and planetary gears."""

    pinion: Name | None = key(None, "Catalog steel of the pinion.")
    wheel: Name | None = key(None, "Catalog steel of the wheel.")
    ring: Name | None = key(None, "Catalog steel of a planetary ring.")
    allowable_contact_mpa: ContactStress | None = key(None, "Replaces the computed allowable, MPa.")
    allowable_bending_mpa: BendingStress | None = key(None, "Replaces the computed allowable, MPa.")


class WormWheelMaterial(Section):
    """The rim of a worm wheel."""

    material: Name | None = key(None, "Catalog bronze or cast iron.")
    allowable_contact_mpa: ContactStress | None = key(None, "Replaces the computed allowable, MPa.")
    allowable_bending_mpa: BendingStress | None = key(None, "Replaces the computed allowable, MPa.")


class Materials(Section):
    """Catalog materials, and allowable stresses that replace the computed ones."""

    gears: GearMaterials = Field(default_factory=GearMaterials)
    worm_wheel: WormWheelMaterial = Field(default_factory=WormWheelMaterial)
    housing: Annotated[Literal["iron", "aluminium"], Word] = key("iron", "What the housing is cast in.")


class Motors(Section):
    """Which motors are tried."""

    catalog: Name = key("air", "A motor catalog's name, or a file.")
    poles: Annotated[tuple[int, ...], WholeNumbers(range(2, 25, 2))] = key((2, 4, 6, 8), "Pole counts.")
    oversize_steps: Annotated[int, Range(0, 20, whole=True)] = key(0, "Larger motors to try as well.")
    overload_pct: Annotated[float, Range(0, 100)] = key(0.0, "Allowed excess over the rated power, %.")


class Losses(Section):
    """Efficiencies of the parts of the gearbox, as fractions. A stated one replaces the computed loss."""

    omitted_unless_stated = ("cylindrical_mesh", "bearing_pair")

    cylindrical_mesh: Efficiency = key(0.97, "Of one spur or helical mesh.")
    bearing_pair: Efficiency = key(0.99, "Of the bearings of one shaft.")
    worm_churning: Efficiency = key(0.98, "For the oil that one worm stage churns.")


class Cooling(Section):
    """How the housing sheds heat."""

    omitted_unless_stated = ("heat_transfer_w_m2k", "air")

    air: Annotated[Literal["still", "draught", "ventilated", "outdoors"], Word] = key(
        "ventilated", "How the air moves around the gearbox."
    )
    ribs: Annotated[Literal["none", "some", "full"], Word] | None = key(
        None, "Ribs on the housing. Unset: none on a round one, full with a worm, else some."
    )
    heat_transfer_w_m2k: Annotated[float, Range(0.1, 1e4)] = key(
        15.0, "From the bare box to the air, W/(m²·K). Stated, it replaces the computed cooling."
    )
    base_share: Share = key(0.0, "Heat that leaves through the base, as a share of that through the walls.")
    fan: Flag = key(False, "Whether the worm shaft carries a fan.")
    heat_from: Annotated[Literal["required_power", "motor_rating"], BeforeValidator(to_word)] = key(
        "required_power", "The power whose losses heat the oil."
    )


class Limits(Section):
    """Bounds on the drives that count as feasible."""

    omitted_unless_stated = ("oil_temperature_c",)

    oil_temperature_c: Annotated[float, Range(-100, 1e4)] = key(
        80.0, "Highest oil temperature, °C. Unset: 90, or 80 by the course books."
    )
    min_utilisation: Share | None = key(None, "Least stress over allowable of a stage. Unset: 0.75 or less.")
    min_efficiency: Share | None = key(None, "Least gearbox efficiency, as a fraction.")
    max_sliding_speed_m_s: Annotated[float, Range(0.001, 1000)] | None = key(None, "In a worm mesh, m/s.")
    max_length_mm: Length | None = key(None, "Of the gearbox, mm.")
    max_width_mm: Length | None = key(None, "Of the gearbox, mm.")
    max_height_mm: Length | None = key(None, "Of the gearbox, mm.")
    envelope_mm: Annotated[tuple[Length, Length, Length], BeforeValidator(to_items)] | None = key(
        None, "Three sizes that the gearbox's overall sizes must fit, in some order, mm."
    )
    max_mass_kg: Mass | None = key(None, "Of motor, gearbox and any sized belt or chain, kg.")
    self_locking: SelfLocking = key(None, "Keep only drives that lock at rest (static) or in motion.")


class Search(Section):
    """The grid that is searched."""

    depth: Annotated[Literal["standard", "exhaustive"], BeforeValidator(to_word)] = key(
        "standard", "exhaustive tries every tooth sum and width."
    )
    preferred_rows: Annotated[tuple[int, ...], WholeNumbers(range(1, 3))] = key(
        (1, 2), "Preference rows of the standard series."
    )
    planets: Annotated[tuple[int, ...], WholeNumbers(range(2, 9))] = key((3, 4, 5), "Numbers of planets.")


class Gearboxes(Section):
    """Which stock gearboxes are tried."""

    catalog: Names | None = key(
        None, "Built-in series by name, or suppliers' files. Unset: every built-in series."
    )


class Shortlist(Section):
    """What the shortlist holds."""

    per_scheme: Annotated[int, Range(1, 1_000_000, whole=True)] | None = key(
        None, "Most drives of one scheme, or of one series of stock units. Unset: no cap."
    )


class Requirements(Model):
    """What the drive must do, and what matters most in choosing it."""

    output: Output
    method: Annotated[Literal["industrial", "course-book"], BeforeValidator(_method)] = key(
        "industrial", "The set of formulas and defaults. A file with a design and no method is course-book."
    )
    schemes: Names = key(("standard",), "standard, all, stock, or names of schemes.")
    priorities: Priorities | None = key(
        None, f"Criteria in order, or with degrees. Unset: {', '.join(DEFAULT_PRIORITIES)}."
    )
    weights: Weights | None = key(None, "Weights of criteria, instead of priorities.")
    service: Service = Field(default_factory=Service)
    materials: Materials = Field(default_factory=Materials)
    motors: Motors = Field(default_factory=Motors)
    gearboxes: Gearboxes = Field(default_factory=Gearboxes)
    before_gearbox: BeforeGearbox | None = key(None, "A belt or a chain between motor and gearbox.")
    after_gearbox: AfterGearbox | None = key(None, "A belt or a chain between gearbox and load.")
    losses: Losses = Field(default_factory=Losses)
    cooling: Cooling = Field(default_factory=Cooling)
    limits: Limits = Field(default_factory=Limits)
    search: Search = Field(default_factory=Search)
    shortlist: Shortlist = Field(default_factory=Shortlist)
    design: Design | None = key(None, "One given drive, for check and explain.")

    @model_validator(mode="before")
    @classmethod
    def _with_implied_keys(cls, data: object) -> object:
        """An absent load is an empty one, and a catalog of gearboxes alone asks for stock units.

        A design may be of a machine that exists, in the course books' steels and oil.
        """
        if not isinstance(data, Mapping):
            return data
        implied: dict[str, object] = {"output": None}
        if data.get("design") is not None:
            implied["method"] = "course-book"
        gearboxes = data.get("gearboxes")
        if (
            gearboxes.get("catalog")
            if isinstance(gearboxes, Mapping)
            else getattr(gearboxes, "catalog", None)
        ):
            implied["schemes"] = STOCK
        return implied | dict(data)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.priorities is not None and self.weights is not None:
            raise InputError(Message("input.either", first="priorities", second="weights"))
        limit_c, ambient_c = self.oil_limit_c, self.service.ambient_c
        if limit_c <= ambient_c:
            problem = Message("input.oil_below_air", limit=limit_c, ambient=ambient_c)
            raise KeyFault("limits.oil_temperature_c", problem)
        return self

    @property
    def oil_limit_c(self) -> float:
        """As stated, or else that of the method's oil."""
        stated = "oil_temperature_c" in self.limits.model_fields_set
        return self.limits.oil_temperature_c if stated else OIL_LIMITS_C[self.method]

    @property
    def wants_stock(self) -> bool:
        """Whether stock units are ranked with the designed drives, or instead of them."""
        return any(name.lower() == STOCK for name in self.schemes)

    @property
    def degrees(self) -> dict[str, int] | None:
        """Each criterion's degree of priority, 1 being the highest; None when weights are given."""
        if self.weights is not None:
            return None
        default = STOCK_PRIORITIES if self.wants_stock else DEFAULT_PRIORITIES
        return dict(self.priorities or ((name, place) for place, name in enumerate(default, 1)))

    @property
    def stated_weights(self) -> dict[str, float] | None:
        """The weights as written, not normalised; None when priorities apply."""
        return None if self.weights is None else dict(self.weights)
