# The calculation note: the drive as a whole, and labels that several kinds of stage share.
title: {en: "Calculation note: drive {id}", ru: "Расчётная записка: привод {id}"}
rank_or_id: {en: "--rank and --id exclude each other: give one", ru: "--rank и --id несовместимы: оставьте один из них"}
design_comment: {en: "Drive {id}, as a design file for drivesel check.", ru: "Привод {id}: файл конструкции для drivesel check."}
design_tables:
  en: "It was found with your own tables ({names}): give check the same --catalog."
  ru: "Он рассчитан по вашим таблицам ({names}): укажите для check тот же --catalog."

# Notation. A word in a formula is a function or a subscript.
decimal_sign: {en: ".", ru: ","}
argument_sign: {en: ",", ru: ";"}
word_tan: {en: "tan", ru: "tg"}
word_atan: {en: "atan", ru: "arctg"}
word_asin: {en: "asin", ru: "arcsin"}
word_acos: {en: "acos", ru: "arccos"}
word_gcd: {en: "gcd", ru: "НОД"}
word_round: {en: "round", ru: "округл"}
word_mot: {en: "mot", ru: "дв"}
word_req: {en: "req", ru: "тр"}
word_out: {en: "out", ru: "вых"}
word_tot: {en: "tot", ru: "ред"}
word_nom: {en: "nom", ru: "ном"}
word_mesh: {en: "mesh", ru: "зац"}
word_oil: {en: "oil", ru: "масл"}
word_peak: {en: "peak", ru: "пер"}
word_before: {en: "before", ru: "до"}
word_after: {en: "after", ru: "после"}
word_fan: {en: "fan", ru: "вент"}
word_box: {en: "box", ru: "корп"}
word_gear: {en: "gear", ru: "ред"}
word_shafts: {en: "shafts", ru: "вал"}
word_best: {en: "best", ru: "лучш"}
word_worst: {en: "worst", ru: "худш"}
word_rel: {en: "rel", ru: "отн"}
word_core: {en: "core", ru: "сердц"}
word_bend: {en: "bend", ru: "ви"}
word_pin: {en: "pin", ru: "оси"}

# Where a figure comes from, and how a check ends.
assumed: {en: "assumed", ru: "допущение"}
stated: {en: "as stated", ru: "задано"}
estimate: {en: "estimate", ru: "оценка"}
from_layout: {en: "from the layout", ru: "по компоновке"}
from_losses: {en: "setting: losses", ru: "настройка losses"}
from_cooling: {en: "setting: cooling", ru: "настройка cooling"}
from_table: {en: "table {name}", ru: "таблица {name}"}
from_own_table: {en: "your table {name}", ru: "ваша таблица {name}"}
motor_peak: {en: "the motor's Tmax/Tnom", ru: "Tmax/Tном двигателя"}
motor_peak_or_default:
  en: "the motor's Tmax/Tnom; also the default where that is unknown"
  ru: "Tmax/Tном двигателя; это же значение принимается, если оно неизвестно"
passes: {en: "ok", ru: "выполнено"}
fails: {en: "FAILS", ru: "НЕ ВЫПОЛНЕНО"}
margin: {en: "margin {margin:.1f} %, {outcome}", ru: "запас {margin:.1f} %, {outcome}"}

# The headline.
scheme: {en: "Gearbox", ru: "Редуктор"}
ratio: {en: "Ratio of the gearbox", ru: "Передаточное число редуктора"}
output_speed_rpm: {en: "Speed of the driven shaft", ru: "Частота вращения приводного вала"}
torque_capacity_nm: {en: "Torque capacity", ru: "Допускаемый вращающий момент"}
required_power_kw: {en: "Required motor power", ru: "Требуемая мощность двигателя"}
efficiency: {en: "Efficiency of the gearbox", ru: "КПД редуктора"}
oil_temperature_c: {en: "Oil temperature", ru: "Температура масла"}
mass_kg: {en: "Mass with the motor", ru: "Масса с двигателем"}
size: {en: "Length × width × height", ru: "Длина × ширина × высота"}

# The duty and the motor.
duty: {en: "Duty", ru: "Исходные данные"}
pull: {en: "Pull", ru: "Тяговое усилие"}
linear_speed: {en: "Linear speed", ru: "Скорость тягового органа"}
sprocket_teeth: {en: "Teeth of the sprocket", ru: "Число зубьев звёздочки"}
chain_pitch: {en: "Pitch of the chain", ru: "Шаг цепи"}
drum: {en: "Diameter of the drum", ru: "Диаметр барабана"}
load_speed: {en: "Required speed", ru: "Требуемая частота вращения"}
load_torque: {en: "Torque at the driven shaft", ru: "Момент на приводном валу"}
load_power: {en: "Power at the driven shaft", ru: "Мощность на приводном валу"}
tolerance: {en: "Allowed speed error", ru: "Допускаемое отклонение частоты"}
before_ratio: {en: "Ratio before the gearbox", ru: "Передаточное число до редуктора"}
before_efficiency: {en: "Efficiency before the gearbox", ru: "КПД передачи до редуктора"}
after_ratio: {en: "Ratio after the gearbox", ru: "Передаточное число после редуктора"}
after_efficiency: {en: "Efficiency after the gearbox", ru: "КПД передачи после редуктора"}
life: {en: "Life", ru: "Ресурс"}
regime: {en: "Load regime", ru: "Режим нагружения"}
regime_0: {en: "0, constant", ru: "0, постоянный"}
regime_1: {en: "I, heavy", ru: "I, тяжёлый"}
regime_2: {en: "II, medium uniform", ru: "II, средний равновероятный"}
regime_3: {en: "III, medium normal", ru: "III, средний нормальный"}
regime_4: {en: "IV, light", ru: "IV, лёгкий"}
regime_5: {en: "V, very light", ru: "V, особо лёгкий"}
column_step: {en: "Load step", ru: "Ступень нагрузки"}
column_share: {en: "Share of the torque, rL", ru: "Доля момента, rL"}
column_time: {en: "Time, tL", ru: "Время, tL"}
application_factor: {en: "Application factor", ru: "Коэффициент внешней нагрузки"}
reversing: {en: "Reversing load", ru: "Реверсивная нагрузка"}
duty_cycle: {en: "Duty cycle", ru: "Продолжительность включения"}
ambient: {en: "Air temperature", ru: "Температура воздуха"}
motor: {en: "Motor", ru: "Двигатель"}
designation: {en: "Designation", ru: "Обозначение"}
poles: {en: "Poles", ru: "Число полюсов"}
motor_power: {en: "Rated power", ru: "Номинальная мощность"}
overload: {en: "Allowed overload", ru: "Допускаемая перегрузка"}
most_power: {en: "Greatest power", ru: "Наибольшая мощность"}
motor_speed: {en: "Rated speed", ru: "Номинальная частота вращения"}
peak_factor: {en: "Peak over working load", ru: "Коэффициент перегрузки"}
breakdown: {en: "Breakdown over rated torque", ru: "Кратность максимального момента"}
jam: {en: "with the motor jammed", ru: "при стопорении двигателя"}
motor_mass: {en: "Mass", ru: "Масса"}
motor_shaft: {en: "Shaft diameter", ru: "Диаметр вала"}

# Speeds and shafts.
speeds: {en: "Ratios, speeds and efficiency", ru: "Кинематический расчёт и КПД"}
stage: {en: "Stage {number}: {kind}", ru: "Ступень {number}: {kind}"}
shaft_speed: {en: "Speed of shaft {shaft}", ru: "Частота вращения вала {shaft}"}
bearing_pair: {en: "Efficiency of a pair of bearings", ru: "КПД пары подшипников"}
speed_in: {en: "Input speed", ru: "Частота вращения на входе"}
stage_ratio: {en: "Ratio", ru: "Передаточное число"}
signed_ratio: {en: "Signed ratio; negative reverses", ru: "Передаточное отношение со знаком"}
nominal_ratio: {en: "Nominal ratio", ru: "Номинальное передаточное число"}
mesh_efficiency: {en: "Efficiency of the mesh", ru: "КПД зацепления"}
churning: {en: "Efficiency of churning the oil", ru: "КПД на размешивание масла"}
stage_efficiency: {en: "Efficiency of the stage", ru: "КПД ступени"}
whole_drive: {en: "The whole drive", ru: "Привод в целом"}
locking: {en: "Self-locking", ru: "Самоторможение"}
locking_no: {en: "no", ru: "нет"}
locking_static: {en: "at rest only", ru: "только в покое"}
locking_dynamic: {en: "at rest and in motion", ru: "в покое и в движении"}
shafts: {en: "Shafts", ru: "Валы"}
shaft_torque: {en: "Torque on shaft {shaft}", ru: "Вращающий момент на валу {shaft}"}
torsion: {en: "Allowable torsion stress", ru: "Допускаемое напряжение кручения"}
shaft_least: {en: "Least diameter of shaft {shaft}", ru: "Наименьший диаметр вала {shaft}"}
shaft_size: {en: "Diameter of shaft {shaft}, rounded up", ru: "Диаметр вала {shaft}, округлённый вверх"}
driven: {en: "Driven shaft", ru: "Приводной вал"}
column_shaft: {en: "Shaft", ru: "Вал"}
column_power: {en: "Power, kW", ru: "Мощность, кВт"}
column_speed: {en: "Speed, rpm", ru: "Частота, об/мин"}
column_torque: {en: "Torque, N·m", ru: "Момент, Н·м"}
column_diameter: {en: "Diameter, mm", ru: "Диаметр, мм"}
about_shafts:
  en: "On each row P = T·n / {per_kw}, at the true speed. Shaft I is taken at its gear, after the loss in its bearings. The diameters are a first sizing by torsion: fatigue, keys and bearings are not rated."
  ru: "В каждой строке P = T·n / {per_kw} при фактической частоте вращения. Для вала I даны величины на ведущем звене, за вычетом потерь в его подшипниках. Диаметры найдены предварительно, по кручению: усталость, шпонки и подшипники не рассчитываются."

# Any stage.
torque_in: {en: "Input torque", ru: "Момент на входе"}
torque_out: {en: "Output torque", ru: "Момент на выходе"}
geometry: {en: "Geometry", ru: "Геометрия"}
forces: {en: "Forces", ru: "Силы в зацеплении"}
load_factors: {en: "Load factors", ru: "Коэффициенты нагрузки"}
contact: {en: "Contact strength", ru: "Контактная прочность"}
bending: {en: "Bending strength", ru: "Прочность при изгибе"}
teeth: {en: "Teeth", ru: "Число зубьев"}
starts: {en: "Starts of the worm", ru: "Число заходов червяка"}
centre_distance: {en: "Centre distance", ru: "Межосевое расстояние"}
module: {en: "Module", ru: "Модуль"}
face_width: {en: "Face width", ru: "Ширина венца"}
shift: {en: "Profile shift", ru: "Коэффициент смещения"}
pitch_diameter: {en: "Pitch diameter", ru: "Делительный диаметр"}
tip_diameter: {en: "Tip diameter", ru: "Диаметр вершин"}
root_diameter: {en: "Root diameter", ru: "Диаметр впадин"}
lead_angle: {en: "Lead angle", ru: "Угол подъёма витка"}
largest_bore: {en: "Largest bore of the wheel", ru: "Наибольшее отверстие в колесе"}
tangential_force: {en: "Tangential force", ru: "Окружная сила"}
radial_force: {en: "Radial force", ru: "Радиальная сила"}
axial_force: {en: "Axial force", ru: "Осевая сила"}
normal_force: {en: "Normal force", ru: "Нормальная сила"}
friction: {en: "Coefficient of friction", ru: "Коэффициент трения"}
friction_angle: {en: "Friction angle", ru: "Угол трения"}
sharing: {en: "Uneven sharing of the load", ru: "Неравномерность нагрузки"}
load_factor: {en: "Load factor", ru: "Коэффициент нагрузки"}
grade: {en: "Accuracy grade", ru: "Степень точности"}
steel: {en: "Steel", ru: "Сталь"}
yield: {en: "Yield stress", ru: "Предел текучести"}
cycles: {en: "Load cycles", ru: "Число циклов нагружения"}
contact_regime: {en: "Regime factor, contact", ru: "Коэффициент режима, контакт"}
bending_regime: {en: "Regime factor, bending", ru: "Коэффициент режима, изгиб"}
contact_life: {en: "Life factor, contact", ru: "Коэффициент долговечности, контакт"}
bending_life: {en: "Life factor, bending", ru: "Коэффициент долговечности, изгиб"}
reversal: {en: "Factor for load in both directions", ru: "Коэффициент двусторонней нагрузки"}
form_factor: {en: "Form factor", ru: "Коэффициент формы зуба"}
allowable_contact: {en: "Allowable contact stress", ru: "Допускаемое контактное напряжение"}
allowable_bending: {en: "Allowable bending stress", ru: "Допускаемое напряжение изгиба"}
peak_contact: {en: "Allowable peak contact stress", ru: "Допускаемое пиковое контактное напряжение"}
peak_bending: {en: "Allowable peak bending stress", ru: "Допускаемое пиковое напряжение изгиба"}
column_figure: {en: "Figure", ru: "Величина"}
column_value: {en: "Value", ru: "Значение"}
no_formulas:
  en: "The note has no formulas for one kind of stage in this drive: it lists that stage's figures and checks."
  ru: "Для одного из видов ступеней этого привода в записке нет формул: приведены только результаты и проверки."

# The housing, heat and parts.
housing: {en: "Housing and assembly", ru: "Корпус и компоновка"}
span_x: {en: "Length of the gears in their places", ru: "Длина, занятая передачами"}
span_y: {en: "Their width", ru: "Ширина, занятая передачами"}
span_z: {en: "Their height", ru: "Высота, занятая передачами"}
clearance: {en: "Clearance to a wall", ru: "Зазор до стенки"}
wall: {en: "Wall thickness", ru: "Толщина стенки"}
length: {en: "Length of the housing", ru: "Длина корпуса"}
width: {en: "Width of the housing", ru: "Ширина корпуса"}
height: {en: "Height of the housing", ru: "Высота корпуса"}
between_shafts: {en: "From shaft {first} to shaft {second}", ru: "Расстояние от вала {first} до вала {second}"}
gear_on_shaft: {en: "Outside diameter on shaft {shaft}", ru: "Наружный диаметр на валу {shaft}"}
in_its_way: {en: "Largest diameter in that plane on shaft {shaft}", ru: "Наибольший диаметр в этой плоскости на валу {shaft}"}
lowest_root: {en: "Lowest root circle of stage {number}", ru: "Нижняя окружность впадин ступени {number}"}
axis_depth: {en: "Its axis, below shaft II", ru: "Глубина её оси под валом II"}
depth: {en: "Its lowest point, below shaft II", ru: "Глубина её нижней точки под валом II"}
immersion: {en: "Immersion difference", ru: "Разность погружений"}
about_housing:
  en: "These are the sizes of the box around the gears. Feet, flanges, bearing bosses and shaft ends stand out of it."
  ru: "Это размеры коробки вокруг передач. Лапы, фланцы, бобышки подшипников и концы валов выступают за неё."
heat: {en: "Heat and oil", ru: "Тепловой расчёт и смазка"}
surface: {en: "Cooling surface", ru: "Поверхность охлаждения"}
box_surface: {en: "Surface of the box", ru: "Поверхность габаритной коробки"}
round_surface: {en: "Cooling surface of the round housing", ru: "Поверхность охлаждения круглого корпуса"}
heat_flow: {en: "Heat to be shed", ru: "Выделяемая теплота"}
transfer: {en: "Heat transfer coefficient", ru: "Коэффициент теплоотдачи"}
fan_speed: {en: "Speed of the fan", ru: "Частота вращения вентилятора"}
blown_transfer: {en: "Coefficient under the fan", ru: "Коэффициент при обдуве"}
mean_transfer: {en: "Mean coefficient", ru: "Средний коэффициент теплоотдачи"}
heating_power: {en: "Power that enters the gearbox", ru: "Мощность на входе редуктора"}
worm_speed: {en: "Speed of the worm", ru: "Частота вращения червяка"}
cooling_speed: {en: "Speed that the coefficient is taken at", ru: "Частота вращения для коэффициента теплоотдачи"}
ribs_none: {en: "Factor for feet and bosses, without ribs", ru: "Коэффициент поверхности: лапы и бобышки, без рёбер"}
ribs_some: {en: "Factor for feet, bosses and some ribs", ru: "Коэффициент поверхности: частичное оребрение"}
ribs_full: {en: "Factor for a fully ribbed housing", ru: "Коэффициент поверхности: полное оребрение"}
air_still: {en: "Factor for still air", ru: "Коэффициент среды: неподвижный воздух"}
air_draught: {en: "Factor for a slight draught", ru: "Коэффициент среды: слабое движение воздуха"}
air_ventilated: {en: "Factor for a ventilated room", ru: "Коэффициент среды: вентилируемое помещение"}
air_outdoors: {en: "Factor for the open air", ru: "Коэффициент среды: открытый воздух"}
housing_transfer: {en: "Coefficient of this housing", ru: "Коэффициент теплоотдачи корпуса"}
about_real_housing:
  en: "The coefficient and the factor for ribs are MITCalc's, for worm gearboxes; the factor for the air is Motovario's. Makers' thermal powers differ among themselves by a factor of about two, so the temperature is an estimate."
  ru: "Коэффициент теплоотдачи и коэффициент поверхности взяты из MITCalc для червячных редукторов, коэффициент среды — из каталога Motovario. Тепловые мощности у разных изготовителей различаются примерно вдвое, поэтому температура — оценка."
about_bare_box:
  en: "The heat leaves through the bare box alone: ribs, feet and bosses are not counted."
  ru: "Теплоотдача учтена только через гладкий корпус: без рёбер, лап и бобышек."
base_share: {en: "Share of heat lost to the base", ru: "Доля отвода теплоты в раму"}
oil: {en: "Oil", ru: "Масло"}
oil_level:
  en: "Oil level over the floor, with each stage at least {dip} mm deep"
  ru: "Уровень масла от дна при погружении каждой ступени не менее чем на {dip} мм"
about_duty_cycle:
  en: "The duty cycle lowers the temperature only if each cycle is short beside the time that the gearbox takes to warm up."
  ru: "Продолжительность включения снижает температуру, только если цикл мал по сравнению со временем прогрева редуктора."
parts: {en: "Parts, volume, mass and cost", ru: "Детали, объём, масса и стоимость"}
part_of: {en: "{part}, stage {number}", ru: "{part}, ступень {number}"}
column_part: {en: "Part", ru: "Деталь"}
column_pieces: {en: "i", ru: "i"}
column_d: {en: "d, mm", ru: "d, мм"}
column_width: {en: "b, mm", ru: "b, мм"}
column_volume: {en: "V, l", ru: "V, л"}
column_mass: {en: "M, kg", ru: "M, кг"}
about_parts:
  en: "i is the number of pieces. V and M are those of one piece: V is the pitch cylinder of its teeth (π·d²·b / 4 for a gear or a worm), and M its estimated mass."
  ru: "i — число деталей. V и M даны для одной детали: V — объём делительного цилиндра зубчатой части (π·d²·b / 4 для колеса и червяка); M — оценка массы."
volume: {en: "Volume of the gears", ru: "Объём колёс"}
shafts_mass: {en: "Mass of the shafts", ru: "Масса валов"}
gearbox_mass: {en: "Mass of the gearbox", ru: "Масса редуктора"}
motor_cost: {en: "Cost of the motor", ru: "Стоимость двигателя"}
cost_index:
  en: "Cost: an index, not money. c is the price of a kilogram (table prices), for the parts, the housing and the shafts"
  ru: "Стоимость: показатель, а не деньги. c — цена килограмма (таблица prices) деталей, корпуса и валов"
cost:
  en: "Cost in {unit}. c is the price of a kilogram (table prices), for the parts, the housing and the shafts"
  ru: "Стоимость, {unit}. c — цена килограмма (таблица prices) деталей, корпуса и валов"

# Capacity and rating.
capacity: {en: "Load capacity", ru: "Нагрузочная способность"}
how_hard: {en: "Utilisation and reserve", ru: "Загрузка и запас"}
utilisation: {en: "Utilisation", ru: "Загрузка"}
utilisation_by: {en: "Utilisation, by {check}", ru: "Загрузка: {check}"}
reserve: {en: "Reserve of torque", ru: "Запас по моменту"}
reserve_by: {en: "Reserve of torque, by {check}", ru: "Запас по моменту: {check}"}
about_capacity:
  en: "At this torque on the driven shaft the first strength check fails, with the load factors as they are above. The motor, the shafts and the heat may set a lower limit."
  ru: "При таком моменте на приводном валу нарушается первое из условий прочности, если коэффициенты нагрузки прежние. Двигатель, валы и нагрев могут ограничить момент раньше."
rating: {en: "Rating", ru: "Итоговый балл"}
about_points:
  en: "On each criterion the best of all feasible variants gets 10 points and the worst 0; y is this drive's value."
  ru: "По каждому критерию лучший из подходящих вариантов получает 10 баллов, худший — 0; y — значение для этого привода."
about_priorities:
  en: "Of k criteria, the one with priority p weighs w = k + 1 − p, and W is the sum of these."
  ru: "При k критериях критерий с приоритетом p имеет вес w = k + 1 − p; W — сумма весов."
about_weights: {en: "w is the weight as stated, and W is the sum of the weights.", ru: "w — заданный вес, W — сумма весов."}
points: {en: "Points: {criterion}", ru: "Баллы: {criterion}"}
weight: {en: "Weight: {criterion}", ru: "Вес: {criterion}"}
all_equal: {en: "all variants are equal", ru: "все варианты равны"}
rank: {en: "Place in the shortlist", ru: "Место в списке"}
pareto: {en: "On the Pareto front", ru: "На фронте Парето"}

# The method.
method: {en: "Method and assumptions", ru: "Методика и допущения"}
method_drive:
  en: "The choice of motor, the heat balance and the rating follow a published method for worm-cylindrical drives. It gives no weights, so priorities become weights by rank sums. Results are computed at full precision and only then rounded: a line worked from its printed numbers may differ in its last digits."
  ru: "Выбор двигателя, тепловой баланс и балльная оценка следуют опубликованной методике для червячно-цилиндрических приводов. Весов в ней нет, поэтому приоритеты переводятся в веса по сумме рангов. Расчёт ведётся без округлений, округлены только напечатанные числа: при пересчёте строки последние цифры могут отличаться."
assumed_drive:
  en: "Assumed, not published: {torsion} MPa of torsion in the shafts; hubs of {hub} shaft diameters; {gap} mm between two stages; the wall thickness; the built-in prices."
  ru: "Допущения, не взятые из публикаций: напряжение кручения валов {torsion} МПа; диаметр ступицы {hub} диаметра вала; зазор между ступенями {gap} мм; толщина стенки; встроенные цены."
snug_shell:
  en: "The housing is a tube on the stage's outer member, taken to weigh {allowance} times the shell of its box (assumed)."
  ru: "Корпус — труба по наружному звену ступени; его масса равна массе оболочки габаритной коробки, умноженной на {allowance} (допущение)."
tables: {en: "Tables", ru: "Таблицы"}
provenance:
  en: "The built-in tables were compiled from public transcriptions of the GOST series, of a dealer's catalog and of the course books by Chernavsky and by Dunaev and Lelikov, not from the official texts. The command drivesel catalog show NAME gives the basis of each row. Check the figures that decide your design against the standard."
  ru: "Встроенные таблицы составлены по открытым перепечаткам рядов ГОСТ, каталога поставщика и учебных пособий Чернавского, Дунаева и Леликова, а не по официальным изданиям. Источник каждой строки показывает команда drivesel catalog show ИМЯ. Значения, от которых зависит ваша конструкция, сверьте со стандартом."
own_tables: {en: "Your own tables were used for: {names}.", ru: "Использованы ваши таблицы: {names}."}
colophon: {en: "Written by drivesel {version}.", ru: "Записка составлена программой drivesel {version}."}
