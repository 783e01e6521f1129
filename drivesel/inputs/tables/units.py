"""Units as people write them in headers, each with its worth in the unit that the table is named for."""

import math


def _spelt(worth: float, spellings: str) -> dict[str, float]:
    return dict.fromkeys(spellings.split("|"), worth)


# The metric horsepower is 75 kgf·m/s; the mechanical one is 550 ft·lbf/s.
KILOWATTS = (
    _spelt(1, "kW|кВт|kilowatts|киловатт")
    | _spelt(1e-3, "W|Вт|watts")
    | _spelt(0.73549875, "л.с.|лс|PS")
    | _spelt(0.74569987, "hp|h.p.|horsepower")
)
RPM = _spelt(
    1, "rpm|r/min|rev/min|1/min|min-1|об/мин|об/м|об. в мин|обмин|оборотов в минуту|мин-1|1/мин"
) | _spelt(30 / math.pi, "rad/s|рад/с|рад/сек")
KILOGRAMS = _spelt(1, "kg|кг") | _spelt(1e3, "t|т") | _spelt(1e-3, "g|г") | _spelt(0.45359237, "lb|lbs")
MILLIMETRES = _spelt(1, "mm|мм") | _spelt(10, "cm|см") | _spelt(1e3, "m|м") | _spelt(25.4, "inch|inches")
NEWTON_METRES = _spelt(1, "Nm|N·m|Нм|Н·м") | _spelt(1e3, "kNm|kN·m|кНм|кН·м") | _spelt(9.80665, "kgf·m|кгс·м")
KILONEWTONS = (
    _spelt(1, "kN|кН") | _spelt(1e-3, "N|Н") | _spelt(9.80665e-3, "kgf|кгс") | _spelt(9.80665, "tf|тс")
)
METRES_PER_SECOND = (
    _spelt(1, "m/s|m/sec|м/с|м/сек")
    | _spelt(1 / 60, "m/min|м/мин")
    | _spelt(1 / 3600, "m/h|м/ч")
    | _spelt(1e-3, "mm/s|мм/с")
    | _spelt(0.3048 / 60, "ft/min|fpm")
)
MEGAPASCALS = _spelt(1, "MPa|МПа|N/mm2|Н/мм2")
HOURS = _spelt(1, "h|hr|hrs|hours|ч|час|часы|часов") | _spelt(1e3, "тыс. ч|тыс. час|тыс. часов")
CELSIUS = _spelt(1, "°C|°С|degC")
PERCENT = _spelt(1, "%|pct")

# Money is never converted: a currency only has to be the same down a column.
CURRENCIES = {
    "RUB": "₽|руб|р|рублей|рубль|рубли|рублях|rub|rur",
    "BYN": "byn|бел. руб",
    "KZT": "₸|тенге|тг|kzt",
    "UAH": "₴|грн|uah",
    "USD": "$|usd|долл|доллар|долларов|долларах",
    "EUR": "€|eur|euro|euros|евро",
    "GBP": "£|gbp",
    "CNY": "¥|cny|rmb|юань|юаней|юанях",
    "CHF": "chf",
    "PLN": "pln|zł",
    "INR": "inr",
    "JPY": "jpy",
    "UZS": "uzs|сум",
}
MONEY = _spelt(1, "|".join(CURRENCIES.values())) | _spelt(1e3, "тыс. руб|тыс. р|тыс. ₽")

# Not converted: the hours that a drive works in a year are not known.
YEARS = _spelt(1, "years|year|yr|yrs|лет|год|года|годы|годах")
_QUANTITIES = (KILOWATTS, RPM, KILOGRAMS, MILLIMETRES, NEWTON_METRES, KILONEWTONS, METRES_PER_SECOND)
ALL = frozenset().union(*_QUANTITIES, MEGAPASCALS, HOURS, CELSIUS, PERCENT, MONEY, YEARS)
