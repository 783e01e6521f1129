shortlist:
  en: "Shortlist"
  ru: "Лучшие приводы"
pareto:
  en: "Pareto front"
  ru: "Фронт Парето"
all:
  en: "All variants"
  ru: "Все варианты"
duty:
  en: "Duty"
  ru: "Исходные данные"
parts:
  en: "Parts"
  ru: "Детали"
too_many_rows:
  en: "{path}: {rows:,} drives do not fit on an Excel sheet, which holds {most:,}. Bound --all or --pareto with --top N, or write a .csv"
  ru: "{path}: приводов — {rows:,}, а на листе Excel помещается {most:,}. Ограничьте --all или --pareto ключом --top N либо запишите .csv"
item:
  en: "Item"
  ru: "Параметр"
value:
  en: "Value"
  ru: "Значение"
load_power:
  en: "Power at the driven shaft, kW"
  ru: "Мощность на валу машины, кВт"
load_speed:
  en: "Speed of the driven shaft, rpm"
  ru: "Частота вращения вала машины, об/мин"
load_torque:
  en: "Torque at the driven shaft, N·m"
  ru: "Момент на валу машины, Н·м"
tolerance:
  en: "Speed tolerance, ± %"
  ru: "Допуск на частоту вращения, ± %"
life:
  en: "Life, h"
  ru: "Ресурс, ч"
ambient:
  en: "Air temperature, °C"
  ru: "Температура воздуха, °C"
searched:
  en: "Variants searched"
  ru: "Вариантов в поиске"
feasible:
  en: "Feasible variants"
  ru: "Подходящих вариантов"
on_front:
  en: "Variants on the Pareto front"
  ru: "Вариантов на фронте Парето"
weight:
  en: "Weight: {name}"
  ru: "Вес критерия: {name}"
note:
  en: "Note"
  ru: "Примечание"
version:
  en: "drivesel version"
  ru: "Версия drivesel"
motor:
  en: "motor"
  ru: "электродвигатель"
oil:
  en: "oil"
  ru: "масло"
blank:
  en: "The blank is larger than the steel's table allows, and may not harden through."
  ru: "Заготовка больше допустимой для этой стали и может не прокалиться."
mass_estimated:
  en: "The mass is an estimate."
  ru: "Масса оценочная."
shaft_unknown:
  en: "The motor list gives no shaft diameter."
  ru: "В каталоге двигателей нет диаметра вала."
by_torsion:
  en: "Least diameter, by torsion alone."
  ru: "Наименьший диаметр, из расчёта только на кручение."
oil_assumed:
  en: "Level above the housing's floor, by an assumed rule. The gears' own volume is not deducted."
  ru: "Уровень от дна корпуса, по принятому правилу. Объём колёс не вычтен."
shelf:
  en: "Off the shelf"
  ru: "Покупные редукторы"
