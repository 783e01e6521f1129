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

parts.iso:
  en: "ISO {iso}"
  ru: "ISO {iso}"
parts.iso_and_gost:
  en: "ISO {iso}, GOST {gost}"
  ru: "ISO {iso}, ГОСТ {gost}"
parts.bore:
  en: "Bore {bore} mm."
  ru: "Отверстие {bore} мм."
parts.life:
  en: "Life {life:.0f} h."
  ru: "Ресурс {life:.0f} ч."
parts.not_checked:
  en: "Beyond the tables: estimated, and not checked."
  ru: "Вне таблиц: размеры оценены, подшипник не проверен."
parts.with_gear:
  en: "In one piece with its gear, whose mass is listed above."
  ru: "Заодно с зубчатым звеном, масса которого указана выше."
parts.key:
  en: "key"
  ru: "шпонка"
parts.key_size:
  en: "{size}, GOST 23360"
  ru: "{size}, ГОСТ 23360"
parts.key_of:
  en: "For the {part}."
  ru: "Место: {part}."
parts.seal:
  en: "lip seal"
  ru: "манжета"
parts.seal_size:
  en: "for a {bore} mm shaft, GOST 8752"
  ru: "для вала {bore} мм, ГОСТ 8752"
note.see_shaft:
  en: "from its shaft, below"
  ru: "из расчёта вала, см. ниже"
note.about_sized_shafts:
  en: "On each row P = T·n / {per_kw}, at the true speed. Shaft I is taken at its gear, after the loss in its bearings. The diameter is that within the housing; each shaft has its own section below."
  ru: "В каждой строке P = T·n / {per_kw} при действительной частоте вращения. Вал I взят у его зубчатого звена, после потерь в подшипниках. Указан диаметр внутри корпуса; расчёт каждого вала приведён ниже."
note.about_walls:
  en: "L, B and H are the walls around the gears and their hubs. The overall sizes add the bosses, the covers and the feet or the flange, but not the shaft ends."
  ru: "L, B и H — размеры стенок вокруг колёс и их ступиц. В габаритные размеры входят также бобышки, крышки и лапы или фланец, но не концы валов."
note.wall_surface:
  en: "Surface of the walls"
  ru: "Площадь стенок"
note.density_iron:
  en: "Density of cast iron, kg/l"
  ru: "Плотность чугуна, кг/л"
note.density_aluminium:
  en: "Density of aluminium, kg/l"
  ru: "Плотность алюминиевого сплава, кг/л"
note.walls_mass:
  en: "Mass of the walls, with flanges and feet"
  ru: "Масса стенок с фланцами и лапами"
note.bearings_mass:
  en: "Mass of the shafts' bearings"
  ru: "Масса подшипников валов"
note.bosses_mass:
  en: "Mass of the bosses and covers"
  ru: "Масса бобышек и крышек"
note.open_drives_mass:
  en: "Mass of the belt and chain drives"
  ru: "Масса ремённой и цепной передач"
note.open_drives_cost:
  en: "Cost of the belt and chain drives"
  ru: "Стоимость ремённой и цепной передач"
note.cost_by_mass:
  en: "Cost of the materials"
  ru: "Стоимость материалов"
note.cost_by_piece:
  en: "Cost of making the pieces"
  ru: "Стоимость изготовления деталей"
note.assumed_layout:
  en: "Assumed, not published: hubs of {hub} shaft diameters; {gap} mm between two stages; the least wall thickness; the bosses and feet; the built-in prices."
  ru: "Допущения, не взятые из публикаций: диаметр ступицы — {hub} диаметра вала; зазор между ступенями {gap} мм; наименьшая толщина стенки; бобышки и лапы; встроенные цены."
note.fitted_walls:
  en: "The walls, with flanges, ribs and feet, are taken to weigh {allowance} times their bare shell. That factor is fitted to catalog gearboxes, whose makers differ by a factor of two."
  ru: "Масса стенок с фланцами, рёбрами и лапами принята равной {allowance} массы гладкой оболочки. Коэффициент подобран по каталожным редукторам, массы которых у разных изготовителей различаются вдвое."
note.assumed_shell:
  en: "The housing with its bearings is taken to weigh {allowance} times its bare shell (assumed)."
  ru: "Масса корпуса с подшипниками принята равной {allowance} массы гладкой оболочки (допущение)."
