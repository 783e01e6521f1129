title:
  en: "Selection sheet {id}"
  ru: "Лист подбора {id}"
gearbox:
  en: "Stock gearbox"
  ru: "Покупной редуктор"
gearmotor:
  en: "Gearmotor"
  ru: "Мотор-редуктор"
unit:
  en: "{name}, ratio {ratio} ({kind})"
  ru: "{name}, передаточное число {ratio} ({kind})"
table:
  en: "Table"
  ru: "Таблица"
outline:
  en: "Sizes as listed, mm"
  ru: "Размеры по таблице, мм"
price:
  en: "Price"
  ru: "Цена"
speed_and_power:
  en: "Speed and power"
  ru: "Частота вращения и мощность"
torque:
  en: "torque on the output shaft"
  ru: "момент на выходном валу"
wanted_speed:
  en: "speed wanted of the output shaft"
  ru: "требуемая частота вращения выходного вала"
input_speed:
  en: "input speed"
  ru: "частота вращения на входе"
output_speed:
  en: "output speed"
  ru: "частота вращения на выходе"
overspeed:
  en: "up to 8 % above the highest listed speed; assumed"
  ru: "не более чем на 8 % выше наибольшей табличной; принято"
efficiency:
  en: "efficiency"
  ru: "КПД"
listed:
  en: "from the table"
  ru: "по таблице"
input_power:
  en: "input power"
  ru: "мощность на входе"
belt_efficiency:
  en: "efficiency before the gearbox"
  ru: "КПД передачи перед редуктором"
rated_torque:
  en: "Torque"
  ru: "Крутящий момент"
service:
  en: "Service"
  ru: "Режим работы"
service_is:
  en: "{load}, {hours} h a day, {starts} starts an hour"
  ru: "{load}; {hours} ч в сутки; пусков в час: {starts}"
uniform:
  en: "uniform load"
  ru: "равномерная нагрузка"
moderate:
  en: "moderate shocks"
  ru: "умеренные толчки"
heavy:
  en: "heavy shocks"
  ru: "сильные толчки"
required_factor:
  en: "required service factor"
  ru: "требуемый сервис-фактор"
application:
  en: "the stated application_factor"
  ru: "заданный application_factor"
maker:
  en: "Motovario's factors"
  ru: "по коэффициентам Motovario"
listed_torque:
  en: "rated torque at {speed} rpm"
  ru: "номинальный момент при {speed} об/мин"
by_power:
  en: "what the listed power gives"
  ru: "по табличной мощности"
with_factor:
  en: "the listed torque times its service factor"
  ru: "табличный момент, умноженный на его сервис-фактор"
speed_share:
  en: "place between the listed speeds"
  ru: "положение между табличными частотами"
share_of_logs:
  en: "on a logarithmic scale; assumed"
  ru: "в логарифмическом масштабе; принято"
rating_at_speed:
  en: "rated torque at the input speed"
  ru: "номинальный момент при данной частоте"
service_factor:
  en: "service factor"
  ru: "сервис-фактор"
heat:
  en: "Heat"
  ru: "Нагрев"
thermal_power:
  en: "thermal power"
  ru: "термическая мощность"
ambient_factor:
  en: "factor for air at {ambient} °C"
  ru: "коэффициент для воздуха {ambient} °C"
running_factor:
  en: "factor for {share} % running time"
  ru: "коэффициент для ПВ {share} %"
speed_factor:
  en: "factor for the input speed"
  ru: "коэффициент частоты вращения"
air_factor:
  en: "factor for the air ({air})"
  ru: "коэффициент обдува ({air})"
thermal_limit:
  en: "allowable input power"
  ru: "допускаемая мощность на входе"
other_checks:
  en: "Other checks"
  ru: "Прочие проверки"
twice_rated:
  en: "the limit is twice the rated torque"
  ru: "предел — удвоенный номинальный момент"
frames:
  en: "Frames"
  ru: "Габариты двигателей"
frame_among:
  en: "the motor's is {frame}; listed are {frames}"
  ru: "у двигателя — {frame}; по таблице — {frames}"
not_checked:
  en: "not checked"
  ru: "не проверено"
