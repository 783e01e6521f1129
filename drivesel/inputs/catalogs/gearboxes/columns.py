"""The headers that suppliers give to the columns of their tables of gearboxes and gearmotors."""

from __future__ import annotations

from dataclasses import replace

from drivesel.inputs.catalogs.specs.motors import MOTORS
from drivesel.inputs.catalogs.specs.stock import GEARBOXES
from drivesel.inputs.tables import Column, units

_UNIT = "gearbox gear reducer gearmotor geared unit редуктора мотор товара изделия product of the"
_RATED = (
    "rated nominal nom permissible permitted allowable allowed admissible номинальный номинальная "
    "номинальное номин ном допускаемый допускаемая допустимый допустимая доп не более at on на of the"
)
_MOST = "max maximum макс максимальный максимальная наибольший наибольшая"
_OUTPUT = "output out low slow выходной выходная выходном выходного выходе выхода вых тихоходном тихоходного"
_SHAFT = "shaft вал вала валу"
_SPEED = f"{_RATED} {_SHAFT} speed rotation rotational частота вращения скорость обороты оборотов число"
_TORQUES = (
    units.NEWTON_METRES
    | dict.fromkeys(("daNm", "daN·m", "даНм", "даН·м"), 10.0)
    | dict.fromkeys(("Н×м", "Нхм", "Н х м", "N x m"), 1.0)
    | dict.fromkeys(("kgm", "kgfm", "кгм", "кгсм", "кг·м"), 9.80665)
    | dict.fromkeys(("lb·in", "in·lb", "lbf·in", "in·lbs"), 0.112984829)
    | dict.fromkeys(("lb·ft", "ft·lb", "lbf·ft", "ft·lbs"), 1.35581795)
)
_NEWTONS = {unit: 1000 * worth for unit, worth in units.KILONEWTONS.items()} | {"daN": 10.0, "даН": 10.0}
_BUILT_IN = {column.name: column for column in GEARBOXES.columns}
_PRICE = next(column for column in MOTORS.columns if column.name == "price")


def _column(name: str, *names: str, of: dict[str, float] | None = None, adding: str = "") -> Column:
    """A column of the built-in tables, or else one of text. Any may be empty; only the torque is required."""
    column = _BUILT_IN.get(name, Column(name, "text"))
    return replace(
        column, required=name == "rated_torque_nm", blank=True, names=names, units=of or {}, qualifiers=adding
    )


def _power(name: str, *names: str, adding: str) -> Column:
    """Its bounds let watts pass for kilowatts and the reverse: the balance with the torque tells which."""
    return replace(_column(name, *names, of=units.KILOWATTS, adding=adding), low=1e-5, high=1e6)


_INPUT_CUE = r"вход|быстроход|input|\b[nmмtт]n?1|\bfr?1"
# For a header that has none of the names: the words that tell its column, and those that rule it out.
_CUES = {
    "ratio": ("передаточн|ratio", "ступен|stage|диапазон|range|отклон"),
    "input_rpm": (r"вход|быстроход|input|\bn1\b", "макс|max"),
    "output_rpm": (r"выход|тихоход|output|\bn2\b", ""),
    "rated_torque_nm": (
        "момент|torque",
        f"{_INPUT_CUE}|пик|peak|пуск|start|двигател|motor|тормоз|brak|кратк|авар|emerg",
    ),
    "overhung_load_n": ("радиальн|консольн|radial|overhung", _INPUT_CUE),
    "thermal_power_kw": ("терми|теплов|thermal", "вентилят|fan|охлажд|cool"),
    "mass_kg": ("масса|вес|mass|weight", r"масл|oil|двигател|\bmotor|брутто|gross"),
}

_NAMED = (
    _column(
        "designation",
        "обозначение|условное обозначение",
        "марка|тип|модель|маркировка|type|model",
        "наименование|название|номенклатура|name|редуктор|мотор-редуктор|gearbox|gearmotor|reducer|gear unit",
        "description|item|артикул|article|part number|order code|code|sku",
        adding=_UNIT,
    ),
    _column("size", "типоразмер|габарит|размер|frame size", adding=_UNIT),
    _column("series", "серия|range|family", adding=_UNIT),
    _column("kind", "вид|вид передачи|тип передачи|передача|gearing", adding=_UNIT),
    _column("stages", "ступеней|ступени|ступенчатость", adding="number no of число количество кол во"),
    _column(
        "ratio",
        "передаточное число|передаточное отношение|передаточное|передат число|перед число|пер число|"
        "i|u|ir|iф|uф|i факт|u факт|exact ratio|actual ratio|фактическое передаточное число",
        "in|iн|uн|iном|uном|reduction",
        adding=f"{_RATED} {_UNIT} reduction transmission total общее",
    ),
    _column(
        "input_rpm",
        "n1|nвх|input|входная|входные|входного|входном|входе|вх|быстроходного",
        "motor speed|частота вращения двигателя|частота вращения электродвигателя|обороты двигателя|nдв",
        of=units.RPM,
        adding=_SPEED,
    ),
    _column(
        "output_rpm",
        "n2|na|nвых|output|выходная|выходные|выходного|выходном|выходе|вых|тихоходного",
        "speed|частота вращения|обороты|скорость|rpm|об/мин|n",
        of=units.RPM,
        adding=_SPEED,
    ),
    _column(
        "rated_torque_nm",
        "крутящий момент|момент|torque|m2|t2|mn2|tn2|m2n|t2n|m2н|t2н|"
        "m2ном|t2ном|mr2|ma|mкр|tкр|mвых|tвых|mном|tном|mn|tn",
        "|".join(
            f"{most} {name}"
            for most in _MOST.split()
            for name in ("момент", "torque", "момент m2", "torque m2")
        )
        + "|m2max|t2max|m2 max|t2 max|ma max|mamax|m2 макс|m|t",
        of=_TORQUES,
        adding=f"{_RATED} {_OUTPUT} {_SHAFT} крутящий вращающий крут кр редуктора",
    ),
    _column(
        "service_factor",
        "сервис-фактор|сервисфактор|сервисный фактор|коэффициент эксплуатации|эксплуатационный коэффициент|"
        "коэффициент запаса|fs|f.s.|sf|s.f.|fb",
    ),
    _power(
        "rated_input_kw",
        "p1|pn1|p1n|p1н|p1ном|p1max|kw1|pвх|мощность|power",
        "p|kW|кВт",
        adding=f"{_RATED} {_MOST} {_SHAFT} input входная входе входном передаваемая подводимая механическая",
    ),
    _power(
        "motor_power_kw",
        "мощность двигателя|мощность электродвигателя|мощность мотора|motor power|motor power p1|"
        "мощность двигателя p1|мощность электродвигателя p1|pm|pдв|nдв кВт",
        adding=f"{_RATED} {_MOST} эл",
    ),
    replace(
        _column(
            "efficiency",
            "кпд|к.п.д.|η|ηd|ηд|rd|eff|eta",
            of=units.PERCENT,
            adding=f"{_UNIT} dynamic динамический не менее",
        ),
        high=100,
    ),
    _column(
        "overhung_load_n",
        "радиальная нагрузка|консольная нагрузка|радиальная консольная нагрузка|радиальная сила|"
        "радиальное усилие|radial load|radial force|fr2|fr|fra|rn2|r2|ohl|overhung load",
        of=_NEWTONS,
        adding=f"{_RATED} {_MOST} {_OUTPUT} {_SHAFT} допускаемое допустимое",
    ),
    _column(
        "thermal_power_kw",
        "термическая мощность|тепловая мощность|thermal power|thermal rating|"
        "thermal capacity|thermal limit|pt|pth",
        of=units.KILOWATTS,
        adding=f"{_RATED} {_MOST} предельная",
    ),
    _column("thermal_ambient_c", of=units.CELSIUS),
    _column(
        "peak_torque_nm",
        "пиковый момент|кратковременный момент|peak torque|m2peak|t2peak|m2 peak",
        of=_TORQUES,
        adding=f"{_RATED} {_MOST} {_OUTPUT} крутящий",
    ),
    _column(
        "mass_kg",
        "масса|вес|mass|weight",
        "kg|кг",
        of=units.KILOGRAMS,
        adding=f"{_UNIT} net нетто не более approx без масла",
    ),
    _column("gearmotor_mass_kg", "масса с двигателем|weight with motor|mass with motor", of=units.KILOGRAMS),
    _column("length_mm", "длина|length", of=units.MILLIMETRES),
    _column("width_mm", "ширина|width", of=units.MILLIMETRES),
    _column("height_mm", "высота|height", of=units.MILLIMETRES),
    _column(
        "output_shaft_mm",
        "диаметр выходного вала|диаметр тихоходного вала|выходной вал|output shaft|output shaft diameter",
        of=units.MILLIMETRES,
    ),
    _column(
        "motor_frames",
        "габарит двигателя|габариты двигателей|габариты двигателя|габарит электродвигателя|motor frame|"
        "motor frames|motor frame sizes|motor sizes|iec|pam|iec frames|iec frame|frames",
    ),
    _column(
        "motor",
        "двигатель|электродвигатель|двигателя|электродвигателя|мотор",
        adding="комплектующий комплектующего "
        "наименование тип марка модель обозначение эл type model name size",
    ),
    replace(_PRICE, qualifiers=f"{_PRICE.qualifiers} {_UNIT}"),
    *(_column(name) for name in ("source", "basis", "unverified_fields", "derived_fields", "note")),
)
COLUMNS = tuple(
    replace(column, cue=_CUES[column.name][0], unless=_CUES[column.name][1])
    if column.name in _CUES
    else column
    for column in _NAMED
)
