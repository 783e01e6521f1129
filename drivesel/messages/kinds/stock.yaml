check.input_speed:
  en: "input speed"
  ru: "частота вращения на входе"
check.rated_torque:
  en: "torque with the service factor"
  ru: "момент с учётом сервис-фактора"
check.heat:
  en: "thermal power"
  ru: "термическая мощность"
check.overhung_load:
  en: "overhung load"
  ru: "консольная нагрузка"
check.input_overhung_load:
  en: "belt pull on the input shaft"
  ru: "нагрузка от ремня на входной вал"
check.peak_torque:
  en: "peak torque"
  ru: "пиковый момент"
check.motor_frame:
  en: "motor frame"
  ru: "габарит двигателя"
check.gearbox_oversize:
  en: "two smaller gearboxes would do"
  ru: "подходят два меньших редуктора"
scheme.bevel:
  en: "bevel"
  ru: "конический"
scheme.bevel-cylindrical:
  en: "bevel-cylindrical"
  ru: "коническо-цилиндрический"
scheme.unknown:
  en: "unknown"
  ru: "вид не указан"
term.stock:
  en: "stock"
  ru: "покупной"
column.gearbox:
  en: "stock unit"
  ru: "покупной редуктор"
column.series:
  en: "series"
  ru: "серия"
column.service_factor:
  en: "service factor"
  ru: "сервис-фактор"
column.required_service_factor:
  en: "required service factor"
  ru: "требуемый сервис-фактор"
column.efficiency_assumed:
  en: "efficiency is assumed"
  ru: "КПД принят"
column.gearmotor:
  en: "gearmotor"
  ru: "мотор-редуктор"
column.gearbox_catalog:
  en: "unit's table"
  ru: "таблица редукторов"
column.gearbox_basis:
  en: "rating rests on"
  ru: "основание данных"
column.gearbox_price:
  en: "unit's price"
  ru: "цена редуктора"
column.gearbox_currency:
  en: "currency"
  ru: "валюта"
check.bearings:
  en: "bearings"
  ru: "подшипники"
check.keys:
  en: "keys"
  ru: "шпонки"
