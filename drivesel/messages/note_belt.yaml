# The calculation note: a V-belt drive.
title: {en: "V-belt drive", ru: "Клиноремённая передача"}
slip: {en: "Slip", ru: "Коэффициент скольжения"}
belt_ratio: {en: "Ratio of the belt", ru: "Передаточное число ремённой передачи"}
belt_efficiency: {en: "Efficiency of the belt", ru: "КПД ремённой передачи"}
section: {en: "Section", ru: "Сечение ремня"}
belt_length: {en: "Pitch length", ru: "Расчётная длина ремня"}
least_distance: {en: "Least centre distance", ru: "Нижняя граница межосевого расстояния"}
most_distance: {en: "Greatest centre distance", ru: "Верхняя граница межосевого расстояния"}
take_up: {en: "Travel of the motor, to take up stretch", ru: "Ход двигателя для компенсации вытяжки"}
rating: {en: "Number of belts", ru: "Число ремней"}
motor_power: {en: "Power that the motor can give", ru: "Мощность двигателя"}
motor_speed: {en: "The motor's speed", ru: "Частота вращения двигателя"}
coefficient: {en: "Coefficient {number} of the fit", ru: "Коэффициент аппроксимации {number}"}
largest_fitted: {en: "Largest pulley of the fit", ru: "Наибольший диаметр, охваченный аппроксимацией"}
log_speed: {en: "Common logarithm of the speed, lg {speed:5s}", ru: "Десятичный логарифм скорости, lg {speed:5s}"}
basic_power: {en: "Basic power of one belt", ru: "Номинальная мощность одного ремня"}
ratio_factor: {en: "Ratio factor", ru: "Коэффициент передаточного числа"}
wrap_factor: {en: "Arc of contact factor", ru: "Коэффициент угла обхвата"}
log_length:
  en: "Natural logarithm of the length over the base length, ln(L / {base})"
  ru: "Натуральный логарифм отношения длины к базовой, ln(L / {base})"
length_slope: {en: "Slope of the length factor", ru: "Наклон зависимости от длины"}
length_factor: {en: "Length factor", ru: "Коэффициент длины ремня"}
one_belt: {en: "Power of one belt in this drive", ru: "Мощность одного ремня в данной передаче"}
count: {en: "Belts in the set", ru: "Число ремней в комплекте"}
count_factor: {en: "Factor for uneven sharing", ru: "Коэффициент числа ремней"}
carried: {en: "Power that the set carries", ru: "Допускаемая мощность комплекта"}
service_factor: {en: "Service factor", ru: "Коэффициент динамичности и режима работы"}
tension: {en: "Tension", ru: "Натяжение"}
one_shift_factor: {en: "Service factor for one shift", ru: "Коэффициент режима при односменной работе"}
mass_per_metre: {en: "Mass of a metre of belt", ru: "Масса метра ремня"}
pretension: {en: "Pre-tension of one strand of one belt", ru: "Предварительное натяжение ветви одного ремня"}
shaft_load: {en: "Load on each shaft", ru: "Сила, действующая на валы"}
pulleys: {en: "Pulleys and mass", ru: "Шкивы и масса"}
groove_pitch: {en: "Pitch of the grooves", ru: "Шаг канавок"}
groove_edge: {en: "From the last groove to the face", ru: "Расстояние от оси крайней канавки до торца"}
groove_above: {en: "Depth of a groove above the pitch line", ru: "Глубина канавки над расчётной шириной"}
rim_width: {en: "Width of the rim", ru: "Ширина обода"}
outside: {en: "Outside diameter", ru: "Наружный диаметр"}
piece_mass: {en: "Mass", ru: "Масса"}
whole_mass: {en: "Mass of pulleys and belts", ru: "Масса шкивов и ремней"}
method_belt:
  en: "The belts are rated for the motor's rated power by GOST 1284.3, classes 0 to II; the service factor replaces the application factor. The basic power and the length factor are fits to the standard's tables, and the basic power of section Z is taken as 0.8 of that of classes III and IV. The factor for the number of belts is the course books'; the standard of 1996 is 12 to 19 % stricter. Assumed: at most {most} belts, unless more are stated. Pulley masses are a fit to one maker's catalog, good to about 30 %. The load on the motor's bearings is not checked."
  ru: "Ремни рассчитаны на номинальную мощность двигателя по ГОСТ 1284.3 для классов 0–II; коэффициент режима заменяет коэффициент внешней нагрузки. Номинальная мощность ремня и коэффициент длины — аппроксимации таблиц стандарта; для сечения Z мощность принята равной 0,8 от мощности классов III и IV. Коэффициент числа ремней взят из учебных пособий; стандарт 1996 года строже на 12–19 %. Допущение: не более {most} ремней, если не задано больше. Масса шкивов — аппроксимация каталога одного изготовителя с погрешностью около 30 %. Нагрузка на подшипники двигателя не проверяется."
