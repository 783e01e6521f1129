"""The headers under which people write the keys of the requirements in a table of duties."""

from drivesel.inputs.tables import units

# By the end of a key.
UNITS = {
    "_m_s": units.METRES_PER_SECOND,
    "_kw": units.KILOWATTS,
    "_rpm": units.RPM,
    "_nm": units.NEWTON_METRES,
    "_kn": units.KILONEWTONS,
    "_n": {unit: 1000 * worth for unit, worth in units.KILONEWTONS.items()},
    "_mm": units.MILLIMETRES,
    "_kg": units.KILOGRAMS,
    "_mpa": units.MEGAPASCALS,
    "_pct": units.PERCENT,
    "_h": units.HOURS,
    "_c": units.CELSIUS,
}
NAME_HEADERS = (
    "название|наименование|имя",
    "duty|conveyor|machine|equipment|конвейер|механизм|машина|оборудование",
    "tag|position|позиция|поз|обозначение",
    "вариант|варианты|вар|№ варианта|№ вар|номер варианта|вариант №|задание|№ задания|"
    "variant|variant no|case|option",
)
HEADERS = {
    "output.power_kw": "мощность",
    "output.torque_nm": "момент|крутящий момент|вращающий момент",
    "output.speed_rpm": "rpm|частота вращения|скорость вращения|скорость|обороты|число оборотов",
    "output.force_kn": "pull|усилие|тяговое усилие|тяговая сила|окружная сила|окружное усилие",
    "output.mass_kg": "payload|hoist load|lifting capacity|swl|грузоподъёмность|масса груза|вес груза",
    "output.reeving": "reeving ratio|falls|rope falls|кратность полиспаста|полиспаст",
    "output.linear_speed_m_s": "belt speed|chain speed|rope speed|lifting speed|hoisting speed|скорость|"
    "скорость ленты|скорость цепи|скорость каната|скорость подъёма",
    "output.drum_diameter_mm": "диаметр барабана",
    "output.sprocket_teeth": "число зубьев звёздочки",
    "output.chain_pitch_mm": "шаг цепи",
    "output.speed_tolerance_pct": "допуск скорости|допускаемое отклонение скорости",
    "schemes": "scheme|схема|схемы",
    "priorities": "приоритеты",
    "service.life_h": "service life|ресурс|срок службы",
    "service.load_regime": "режим нагружения|режим нагрузки",
    "service.application_factor": "коэффициент внешней нагрузки",
    "service.peak_factor": "коэффициент перегрузки",
    "service.reversing": "реверс|реверсивность",
    "service.duty_cycle_pct": "пв|продолжительность включения",
    "service.ambient_c": "ambient temperature|температура воздуха|температура окружающей среды",
    "service.hours_per_day": "часов в сутки|часов работы в сутки",
    "service.starts_per_hour": "пусков в час|число пусков в час|включений в час|число включений в час",
    "service.service_factor": "сервис-фактор|коэффициент эксплуатации",
    "service.overhung_load_n": "консольная нагрузка|радиальная консольная нагрузка",
    "service.bearing_life_h": "ресурс подшипников",
    "motors.catalog": "каталог|каталог двигателей",
    "motors.poles": "число полюсов",
    "cooling.fan": "вентилятор",
}
# These count only if no header has a name above. A symbol needs its unit: "N" alone numbers the rows.
SYMBOLS = {
    "output.power_kw": "kW|кВт|hp|P kW|P кВт|N кВт",
    "output.torque_nm": "T Nm|T N·m|T Н·м|T Нм|M Н·м|M Нм",
    "output.speed_rpm": "об/мин|n rpm|n об/мин|n мин-1",
    "output.force_kn": "F kN|F кН|Ft кН",
    "output.linear_speed_m_s": "speed|v m/s|v м/с",
    "output.drum_diameter_mm": "D mm|D мм",
}
OF_LOAD = (
    "output shaft required load на валу вала выходе выходном выходного требуемая требуемый нагрузки привода"
)
OF_DRUM = f"{OF_LOAD} drum pulley барабана барабане звёздочки звёздочке приводного приводном"


def _symbol(letters: str) -> str:
    """A pattern for a header that begins with one of these letters and its index, as "Pвых" or "n2" do."""
    return rf"^[{letters}][ _]?(\d|out|t|[а-я.]{{1,4}})?(\W|$)"


_AT_LOAD = "вал[ау]?\\b|выход|требуем|барабан|output|shaft|required|drum"
_EXTREME = "пуск|пик|макс|миним|max|min\\b|peak|start|stall|тормоз|brak|холост|потер|loss"
_NOT_LOAD = (
    f"{_EXTREME}|двиг|мотор|вход|быстроход|установл|потребля|синхр|нагрев|вентил|"
    r"motor|engine|input|install|consum|sync|heat|fan|\b[pnрtтmмwω][ _]?(1|дв|эд|вх|in)\b"
)
# What must, and what must not, stand in a header that is known only by its unit.
CUES = {
    "output.power_kw": (f"мощн|power|{_AT_LOAD}|{_symbol('pрn')}", _NOT_LOAD),
    "output.torque_nm": (f"момент|torque|{_AT_LOAD}|{_symbol('tтmм')}", _NOT_LOAD),
    "output.speed_rpm": (f"частот|скорост|оборот|вращ|speed|velocity|{_AT_LOAD}|{_symbol('nwω')}", _NOT_LOAD),
    "output.force_kn": (
        f"сил[аы]|усили|тяг|грузоподъем|вес груза|force|pull|effort|effective tension|{_symbol('fpрq')}",
        f"{_EXTREME}|радиальн|консольн|осев|разр[ыу]|натяжн|overhung|radial|axial|break|^f[ _]?[ra]\\b",
    ),
    "output.mass_kg": (f"груз|payload|lift|hoist|{_symbol('q')}", "погон|противовес|counter"),
    "output.reeving": ("полиспаст|reeving", "кпд|тип|efficiency|type"),
    "output.linear_speed_m_s": (
        f"скорост|лент|цеп|speed|velocity|belt|chain|{_symbol('vυν')}",
        f"{_EXTREME}|ветр|возд|скольж|wind|air|sliding",
    ),
    "output.drum_diameter_mm": (
        f"диаметр|барабан|diam|drum|[ø⌀]|{_symbol('d')}",
        "длин|ширин|толщ|вал|ролик|канат|трос|отверст|шнек|винт|шкив|натяжн|блок|труб|"
        "length|width|thick|shaft|roller|idler|rope|bore|screw|tail|pipe|sheave",
    ),
    "output.sprocket_teeth": (r"зуб.*звезд|sprocket.*teeth|teeth.*sprocket|^(число зубьев,? )?z(зв)?$", ""),
    "output.chain_pitch_mm": (
        f"шаг.*цеп|chain.*pitch|pitch.*chain|^(шаг|pitch),?( .)?$|{_symbol('pрt')}",
        "diam",
    ),
    "output.speed_tolerance_pct": ("(отклонени|допуск).*(скорост|частот)|speed.*(toleran|deviat)", ""),
    "service.life_h": (
        r"ресурс|срок служ|долговечн|life|^(l|lh|t[σ∑])$",
        "подшип|масл|ремн|bearing|oil|belt",
    ),
}
