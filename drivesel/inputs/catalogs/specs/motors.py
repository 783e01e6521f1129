"""The columns of a motor list."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import OPTIONAL, PROVENANCE, Spec, length, number, whole, word
from drivesel.inputs.tables import units

MOTOR_PREFIX = "motors_"
_OF_MOTOR = "motor двигателя электродвигателя эл"
_RATED = f"{_OF_MOTOR} rated nominal номинальная номинальные номинальное номин ном at при 50 hz гц"

MOTORS = Spec(
    (
        word(
            "designation",
            names=(
                "обозначение|условное обозначение",
                "марка|тип|модель|типоразмер|маркировка|type|model",
                "наименование|название|двигатель|электродвигатель|номенклатура|name|motor",
                "артикул|article|part number|order code|sku",
            ),
            qualifiers=f"{_OF_MOTOR} товара product",
        ),
        word("designation_ascii", **OPTIONAL),
        number(
            "power_kw",
            0.005,
            1000,
            names=("power|output|мощность|мощн|мощность на валу|p|pn|p2|pн|p2н|pном", "kW|кВт"),
            units=units.KILOWATTS,
            qualifiers=_RATED,
        ),
        whole(
            "poles",
            2,
            24,
            names=("pole|полюса|полюсы|полюсов|полюсность|2p",),
            qualifiers="number no of count число количество кол во",
            **OPTIONAL,
        ),
        number(
            "sync_rpm",
            200,
            3600,
            names=("sync|synchronous|синхронная|синхронные|синхр|nc|nsync",),
            units=units.RPM,
            qualifiers=f"{_OF_MOTOR} speed частота вращения скорость обороты",
            **OPTIONAL,
        ),
        number(
            "rated_rpm",
            200,
            3600,
            names=(
                "speed|частота вращения|скорость вращения|обороты|число оборотов|nн|nном|nn",
                "скорость|об/мин",
                "частота|n",
            ),
            units=units.RPM,
            qualifiers=f"{_RATED} full load rotation rotational вала ротора асинхронная фактическая",
            **OPTIONAL,
        ),
        number(
            "tmax_tnom",
            1,
            10,
            names=(
                "peak factor|tmax/tn|mmax/mn|mmax/mnom|mk/mn|tb/tn|breakdown torque ratio|Ммакс/Мном|"
                "Ммакс/Мн|Мmax/Мн|Мmax/Мном|Тмакс/Тном|Tmax/Tном|кратность максимального момента|"
                "перегрузочная способность",
            ),
            **OPTIONAL,
        ),
        number(
            "mass_kg",
            0.1,
            50_000,
            names=("mass|weight|масса|вес", "kg|кг"),
            units=units.KILOGRAMS,
            qualifiers=f"{_OF_MOTOR} net нетто не более im b3 imb3 im1001 im1081",
            **OPTIONAL,
        ),
        number(
            "price",
            0.01,
            1e12,
            names=("cost|цена|стоимость",),
            units=units.MONEY,
            qualifiers=f"{_OF_MOTOR} list unit per incl excl vat с без ндс за шт ед розничная оптовая",
            **OPTIONAL,
        ),
        length("shaft_diameter_mm", 3, 300, "shaft diameter|диаметр вала", **OPTIONAL),
        length("frame_mm", 30, 1000, "shaft height|высота оси|высота оси вращения", **OPTIONAL),
        *PROVENANCE,
    ),
    key=("designation", "power_kw", "rated_rpm"),
    ordered=False,
)
