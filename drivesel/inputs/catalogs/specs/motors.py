"""The columns of a motor list."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import OPTIONAL, PROVENANCE, Spec, length, number, whole, word
from drivesel.inputs.tables import units

MOTOR_PREFIX = "motors_"
_OF_MOTOR = "motor двигателя электродвигателя эл"
_RATED = f"{_OF_MOTOR} rated nominal номинальная номинальные номинальное номин ном at при 50 hz гц 50hz 50гц"
_NOT_RATED = "макс|миним|холост|пуск|потребл|потер|max|no.load|start|input|loss"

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
            qualifiers=f"{_OF_MOTOR} товара product изделия продукции габарит",
            cue=r"^(тип|марка|модель|обозначение|наименование|model|type|designation|description)\b",
            unless="подшип|монтаж|исполн|защит|корпус|упаков|цен|bearing|mount|protect|enclos|frame|duty",
        ),
        word("designation_ascii", **OPTIONAL),
        number(
            "power_kw",
            0.005,
            1000,
            names=(
                "power|output|мощность|мощн|мощность на валу|p|pn|p2|pн|p2н|pном",
                "kW|кВт|N кВт|hp|л.с.|Вт|watts",
            ),
            units=units.KILOWATTS,
            qualifiers=_RATED,
            cue=r"мощ|power|output|rating|^[pрn]\w{0,3}\b",
            unless=rf"{_NOT_RATED}|^[pр]1\b",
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
            cue=r"синх|sync|^n[ _]?[cсs0]\b",
            **OPTIONAL,
        ),
        number(
            "rated_rpm",
            200,
            3600,
            names=(
                "speed|частота вращения|скорость вращения|обороты|число оборотов|nн|nном|nn",
                "скорость|об/мин",
                "частота|n|rpm 60 hz|rpm 60hz",
            ),
            units=units.RPM,
            qualifiers=f"{_RATED} full load rotation rotational вала ротора асинхронная фактическая",
            cue=r"част|скор|обор|вращ|speed|^[nω]\w{0,3}\b",
            unless=rf"{_NOT_RATED}|(?<!а)синх|(?<!a)sync|выход|output|^n[ _]?[cсs0]\b",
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
            names=("mass|weight|масса|вес", "kg|кг|m кг|m kg|lb|lbs"),
            units=units.KILOGRAMS,
            qualifiers=f"{_OF_MOTOR} net нетто не более im b3 imb3 im1001 im1081",
            cue="масса|вес|mass|weight",
            unless="брутто|упаков|ротор|gross|pack|ship|rotor",
            **OPTIONAL,
        ),
        number(
            "price",
            0.01,
            1e12,
            names=("cost|цена|стоимость",),
            units=units.MONEY,
            qualifiers=f"{_OF_MOTOR} list unit per incl excl vat с без ндс за шт ед розничная оптовая "
            "опт розница розн учётом учетом включая with without excluding including net gross 18 20 22 %",
            cue="цена|стоимость|прайс|price|cost",
            unless="стар|достав|скидка|old|deliver|ship|за кг|per kg",
            prefer=r"без ндс|excl|without|\bnet\b",
            lenient=True,
            **OPTIONAL,
        ),
        length("shaft_diameter_mm", 3, 300, "shaft diameter|диаметр вала", **OPTIONAL),
        length("frame_mm", 30, 1000, "shaft height|высота оси|высота оси вращения", **OPTIONAL),
        *PROVENANCE,
    ),
    key=("designation", "power_kw", "rated_rpm"),
    ordered=False,
)

# A supplier's list may also state the supply, which tells the poles where the speed alone does not.
LIST_COLUMNS = (
    *MOTORS.columns,
    word(
        "frequency_hz",
        names=("frequency|hz|гц|частота сети|частота тока|частота гц",),
        **OPTIONAL,
    ),
)
