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
