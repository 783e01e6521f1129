# Titles of columns in the workbook and the report. The unit is added from the end of the column's name.
with_unit:
  en: "{title}, {unit}"
  ru: "{title}, {unit}"
of_shaft:
  en: "Shaft {shaft}: {title}"
  ru: "Вал {shaft}: {title}"
of_stage:
  en: "Stage {stage}: {title}"
  ru: "Ступень {stage}: {title}"
unit_kw:
  en: "kW"
  ru: "кВт"
unit_rpm:
  en: "rpm"
  ru: "об/мин"
unit_nm:
  en: "N·m"
  ru: "Н·м"
unit_n:
  en: "N"
  ru: "Н"
unit_mpa:
  en: "MPa"
  ru: "МПа"
unit_mm:
  en: "mm"
  ru: "мм"
unit_l:
  en: "l"
  ru: "л"
unit_kg:
  en: "kg"
  ru: "кг"
unit_c:
  en: "°C"
  ru: "°C"
unit_pct:
  en: "%"
  ru: "%"
unit_deg:
  en: "°"
  ru: "°"
unit_rad:
  en: "rad"
  ru: "рад"
unit_m_s:
  en: "m/s"
  ru: "м/с"
unit_index:
  en: "index"
  ru: "усл. ед."
rank:
  en: "rank"
  ru: "место"
id:
  en: "id"
  ru: "id"
scheme:
  en: "scheme"
  ru: "схема"
maturity:
  en: "maturity"
  ru: "статус схемы"
rating:
  en: "rating"
  ru: "балл"
pareto:
  en: "on the Pareto front"
  ru: "на фронте Парето"
win_share_pct:
  en: "wins"
  ru: "доля побед"
motor:
  en: "motor"
  ru: "двигатель"
motor_power_kw:
  en: "motor power"
  ru: "мощность двигателя"
motor_speed_rpm:
  en: "motor speed"
  ru: "частота вращения двигателя"
ratio:
  en: "ratio"
  ru: "передаточное число"
output_speed_rpm:
  en: "output speed"
  ru: "частота вращения на выходе"
speed_error_pct:
  en: "speed error"
  ru: "отклонение частоты вращения"
output_torque_nm:
  en: "output torque"
  ru: "момент на выходе"
torque_capacity_nm:
  en: "torque capacity"
  ru: "допускаемый момент"
required_power_kw:
  en: "required power"
  ru: "требуемая мощность"
efficiency:
  en: "efficiency"
  ru: "КПД"
volume_l:
  en: "gear volume"
  ru: "объём колёс"
oil_temperature_c:
  en: "oil temperature"
  ru: "температура масла"
immersion_difference_mm:
  en: "immersion difference"
  ru: "разность погружений"
mass_kg:
  en: "mass with motor"
  ru: "масса с двигателем"
gearbox_mass_kg:
  en: "gearbox mass"
  ru: "масса редуктора"
cost:
  en: "cost"
  ru: "стоимость"
length_mm:
  en: "length"
  ru: "длина"
width_mm:
  en: "width"
  ru: "ширина"
height_mm:
  en: "height"
  ru: "высота"
self_locking:
  en: "self-locking"
  ru: "самоторможение"
reverses:
  en: "reverses direction"
  ru: "меняет направление вращения"
oil:
  en: "oil"
  ru: "масло"
motor_poles:
  en: "motor poles"
  ru: "число полюсов"
motor_mass_kg:
  en: "motor mass"
  ru: "масса двигателя"
motor_mass_estimated:
  en: "motor mass is estimated"
  ru: "масса двигателя оценочная"
gearbox_output_speed_rpm:
  en: "gearbox output speed"
  ru: "частота вращения выходного вала редуктора"
gearbox_output_torque_nm:
  en: "gearbox output torque"
  ru: "момент на выходном валу редуктора"
input_shaft_mm:
  en: "input shaft diameter"
  ru: "диаметр входного вала"
output_shaft_mm:
  en: "output shaft diameter"
  ru: "диаметр выходного вала"
oversize_blanks:
  en: "oversize blanks"
  ru: "заготовки больше допустимых"
kind:
  en: "kind"
  ru: "вид передачи"
centre_distance_mm:
  en: "centre distance"
  ru: "межосевое расстояние"
module_mm:
  en: "module"
  ru: "модуль"
z1:
  en: "z1"
  ru: "z1"
z2:
  en: "z2"
  ru: "z2"
z3:
  en: "z3"
  ru: "z3"
planets:
  en: "planets"
  ru: "число сателлитов"
diameter_factor:
  en: "diameter factor q"
  ru: "коэффициент диаметра q"
face_width_mm:
  en: "face width"
  ru: "ширина венца"
helix_angle_deg:
  en: "helix angle"
  ru: "угол наклона зубьев"
shift1:
  en: "pinion shift"
  ru: "коэффициент смещения шестерни"
shift2:
  en: "wheel shift"
  ru: "коэффициент смещения колеса"
wheel_shift:
  en: "worm wheel shift"
  ru: "коэффициент смещения червячного колеса"
nominal_ratio:
  en: "nominal ratio"
  ru: "номинальное передаточное число"
mesh_efficiency:
  en: "mesh efficiency"
  ru: "КПД зацепления"
material:
  en: "materials"
  ru: "материалы"
thread_length_mm:
  en: "thread length"
  ru: "длина нарезанной части"
d1_mm:
  en: "pitch diameter d1"
  ru: "делительный диаметр d1"
d2_mm:
  en: "pitch diameter d2"
  ru: "делительный диаметр d2"
d3_mm:
  en: "pitch diameter d3"
  ru: "делительный диаметр d3"
lead_angle_deg:
  en: "lead angle"
  ru: "угол подъёма витка"
sliding_speed_m_s:
  en: "sliding speed"
  ru: "скорость скольжения"
contact_ratio:
  en: "contact ratio"
  ru: "коэффициент торцового перекрытия"
accuracy_grade:
  en: "accuracy grade"
  ru: "степень точности"
tangential_force_n:
  en: "tangential force"
  ru: "окружная сила"
load_factor:
  en: "load factor"
  ru: "коэффициент нагрузки"
contact_stress_mpa:
  en: "contact stress"
  ru: "контактное напряжение"
allowable_contact_mpa:
  en: "allowable contact stress"
  ru: "допускаемое контактное напряжение"
bending_stress_mpa:
  en: "bending stress"
  ru: "напряжение изгиба"
allowable_bending_mpa:
  en: "allowable bending stress"
  ru: "допускаемое напряжение изгиба"
utilisation:
  en: "utilisation"
  ru: "загрузка"
stage:
  en: "stage"
  ru: "ступень"
item:
  en: "item"
  ru: "наименование"
designation:
  en: "designation or material"
  ru: "обозначение или материал"
hardness:
  en: "hardness"
  ru: "твёрдость"
pieces:
  en: "pieces"
  ru: "количество"
teeth:
  en: "teeth or starts"
  ru: "число зубьев или витков"
diameter_mm:
  en: "diameter"
  ru: "диаметр"
part_width_mm:
  en: "width or length"
  ru: "ширина или длина"
shift:
  en: "profile shift"
  ru: "коэффициент смещения"
piece_mass_kg:
  en: "mass of one"
  ru: "масса одной штуки"
shaft_diameter_mm:
  en: "shaft diameter"
  ru: "диаметр вала"
frame_mm:
  en: "shaft height"
  ru: "высота оси вращения"
oil_level_mm:
  en: "oil level"
  ru: "уровень масла"
oil_volume_l:
  en: "oil fill, at most"
  ru: "объём масла, не более"
remark:
  en: "remark"
  ru: "примечание"
cylindrical_ratio:
  en: "ratio of the cylindrical stage"
  ru: "передаточное число цилиндрической ступени"
r2_mm:
  en: "output track's radius"
  ru: "радиус ведомой дорожки"
r3_mm:
  en: "fixed track's radius"
  ru: "радиус неподвижной дорожки"
tilt_rad:
  en: "satellite's tilt"
  ru: "угол наклона сателлита"
roller_diameter_mm:
  en: "roller diameter"
  ru: "диаметр ролика"
friction:
  en: "coefficient of friction"
  ru: "коэффициент трения"
rollers2:
  en: "rollers on the output track"
  ru: "число роликов на ведомой дорожке"
rollers3:
  en: "rollers on the fixed track"
  ru: "число роликов на неподвижной дорожке"
amplitude2_mm:
  en: "output track's amplitude"
  ru: "амплитуда ведомой дорожки"
amplitude3_mm:
  en: "fixed track's amplitude"
  ru: "амплитуда неподвижной дорожки"
satellite_bearing_efficiency:
  en: "efficiency of the satellite's bearings"
  ru: "КПД подшипников сателлита"
driven_force_n:
  en: "roller's force on the output track"
  ru: "сила ролика на ведомой дорожке"
fixed_force_n:
  en: "roller's force on the fixed track"
  ru: "сила ролика на неподвижной дорожке"
axial_force_n:
  en: "axial force on a roller"
  ru: "осевая сила на ролике"
slots:
  en: "slots"
  ru: "число пазов"
radius_mm:
  en: "radius of the balls' centres"
  ru: "радиус расположения шариков"
amplitude_mm:
  en: "groove amplitude"
  ru: "амплитуда дорожки"
ball_diameter_mm:
  en: "ball diameter"
  ru: "диаметр шарика"
held:
  en: "held member"
  ru: "неподвижное звено"
profile:
  en: "groove profile"
  ru: "профиль дорожки"
inner_groove_speed_m_s:
  en: "speed in the inner groove"
  ru: "скорость во внутренней дорожке"
slot_speed_m_s:
  en: "speed in the slot"
  ru: "скорость в пазу"
outer_groove_speed_m_s:
  en: "speed in the outer groove"
  ru: "скорость в наружной дорожке"
method:
  en: "method"
  ru: "методика"
supply:
  en: "supply"
  ru: "исполнение"
total_ratio:
  en: "ratio of the whole drive"
  ru: "общее передаточное число привода"
total_efficiency:
  en: "efficiency of the whole drive"
  ru: "общий КПД привода"
cost_estimated:
  en: "motor costed by its mass"
  ru: "цена двигателя оценена по массе"
unchecked:
  en: "not checked"
  ru: "не проверено"
shift3:
  en: "shift of the ring"
  ru: "смещение короны"
wear_life_h:
  en: "wear life"
  ru: "ресурс по износу"
unit_h:
  en: "h"
  ru: "ч"
