check.bearing_bore:
  en: "bearing's bore against the shaft end"
  ru: "отверстие подшипника и диаметр конца вала"
check.bearing_thrust:
  en: "axial load on a bearing that takes none"
  ru: "осевая сила на подшипнике, который её не воспринимает"
check.bearing_room:
  en: "room for the bearing"
  ru: "размещение подшипника"
check.bearing_life:
  en: "bearing life"
  ru: "ресурс подшипника"
check.bearing_load:
  en: "bearing load within the life equation's range"
  ru: "нагрузка на подшипник в пределах формулы ресурса"
check.bearing_static:
  en: "bearing's static safety"
  ru: "запас статической грузоподъёмности подшипника"
check.bearing_speed:
  en: "bearing speed"
  ru: "частота вращения подшипника"
check.shaft_fatigue:
  en: "shaft's fatigue safety"
  ru: "запас сопротивления усталости вала"
check.shaft_peak:
  en: "shaft's safety at the peak load"
  ru: "запас прочности вала при пиковой нагрузке"
check.hub_key:
  en: "crushing stress of the wheel's key"
  ru: "напряжение смятия шпонки колеса"
check.end_key:
  en: "crushing stress of the end's key"
  ru: "напряжение смятия шпонки на конце вала"
check.bearing_width:
  en: "room along the shaft for the bearing"
  ru: "размещение подшипника по ширине"
check.envelope:
  en: "overall sizes within the envelope"
  ru: "вписывание в заданный габарит"
check.planet_bearing_width:
  en: "width of the planet's bearings"
  ru: "ширина подшипников сателлита"
check.planet_bearing_life:
  en: "life of the planet's bearing"
  ru: "ресурс подшипника сателлита"
check.planet_bearing_load:
  en: "planet bearing's load within the life equation's range"
  ru: "нагрузка на подшипник сателлита в пределах формулы ресурса"
check.planet_bearing_static:
  en: "planet bearing's static safety"
  ru: "запас статической грузоподъёмности подшипника сателлита"
check.planet_bearing_speed:
  en: "planet bearing's speed"
  ru: "частота вращения подшипника сателлита"
check.planet_pin:
  en: "bending of the planet's pin"
  ru: "изгиб оси сателлита"

part.shaft_end:
  en: "shaft end"
  ru: "конец вала"
part.end_shoulder:
  en: "shoulder of the end"
  ru: "заплечик конца вала"
part.journal_a:
  en: "journal A"
  ru: "шейка A"
part.journal_b:
  en: "journal B"
  ru: "шейка B"

bearing.ball:
  en: "deep groove ball bearing"
  ru: "шариковый радиальный подшипник"
bearing.angular_40deg:
  en: "angular contact ball bearing"
  ru: "шариковый радиально-упорный подшипник"
bearing.tapered:
  en: "tapered roller bearing"
  ru: "роликовый конический подшипник"
bearing.cylindrical:
  en: "cylindrical roller bearing"
  ru: "роликовый подшипник с цилиндрическими роликами"
bearing.needle:
  en: "needle roller cage"
  ru: "игольчатый подшипник без колец"
bearing.unknown:
  en: "bearing “{name}” is not in the catalog. The nearest names are {nearest}."
  ru: "подшипника «{name}» нет в каталоге. Ближайшие обозначения: {nearest}."
bearing.cage_on_shaft:
  en: "“{name}” is a needle cage without rings, which serves only in planets. Name a bearing with rings, such as 6208."
  ru: "«{name}» — игольчатый подшипник без колец, он ставится только в сателлиты. Укажите подшипник с кольцами, например 6208."
bearing.read_as_iso:
  en: "Bearing {name} is read as an ISO name: a {kind}. In GOST it means {other}; for that one, write {other}."
  ru: "Обозначение {name} прочитано по ISO: {kind}. По ГОСТ оно означает {other}; если нужен он, укажите {other}."
bearing.read_as_gost:
  en: "Bearing {name} is read as a GOST name. It is rated as ISO {iso}, of the same size."
  ru: "Обозначение {name} прочитано по ГОСТ. Грузоподъёмность взята для подшипника ISO {iso} тех же размеров."

unit.N·mm:
  en: "N·mm"
  ru: "Н·мм"
unit.mm³:
  en: "mm³"
  ru: "мм³"

column.overall_length_mm:
  en: "overall length"
  ru: "габаритная длина"
column.overall_width_mm:
  en: "overall width"
  ru: "габаритная ширина"
column.overall_height_mm:
  en: "overall height"
  ru: "габаритная высота"
column.bearing_life_h:
  en: "least bearing life"
  ru: "наименьший ресурс подшипников"
column.shaft_safety:
  en: "fatigue safety"
  ru: "запас сопротивления усталости"
column.shaft_speed_rpm:
  en: "speed"
  ru: "частота вращения"
column.shaft_bearing:
  en: "bearing, ISO"
  ru: "подшипник по ISO"
column.shaft_bearing_gost:
  en: "bearing, GOST"
  ru: "подшипник по ГОСТ"
column.shaft_bearing_load_n:
  en: "bearing's equivalent load"
  ru: "эквивалентная нагрузка на подшипник"
column.shaft_bearing_life_h:
  en: "bearing life"
  ru: "ресурс подшипников"
column.shaft_key:
  en: "keys"
  ru: "шпонки"
column.planet_bearing:
  en: "planet's bearings"
  ru: "подшипники сателлита"
column.planet_bearing_life_h:
  en: "life of the planet's bearings"
  ru: "ресурс подшипников сателлита"
term.bearings:
  en: "bearings"
  ru: "подшипники"
term.keys:
  en: "keys"
  ru: "шпонки"
