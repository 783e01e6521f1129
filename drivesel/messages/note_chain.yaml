# The calculation note: a roller chain.
title: {en: "Chain drive", ru: "Цепная передача"}
chain_ratio: {en: "Ratio of the chain", ru: "Передаточное число цепной передачи"}
chain_efficiency: {en: "Efficiency of the chain", ru: "КПД цепной передачи"}
pitch: {en: "Pitch", ru: "Шаг цепи"}
rows: {en: "Rows", ru: "Число рядов"}
links: {en: "Links", ru: "Число звеньев"}
mounted: {en: "As mounted, so that the chain sags", ru: "Монтажное расстояние с учётом провисания"}
least_distance: {en: "Least centre distance", ru: "Нижняя граница межосевого расстояния"}
most_distance: {en: "Greatest centre distance", ru: "Верхняя граница межосевого расстояния"}
wear: {en: "Wear of the joints", ru: "Износостойкость шарниров"}
power: {en: "Power on the small sprocket, at the highest allowed speed", ru: "Мощность на малой звёздочке при наибольшей допускаемой частоте"}
most_impacts: {en: "Allowable impacts a second", ru: "Допускаемое число ударов в секунду"}
chain_speed: {en: "Speed of the chain", ru: "Скорость цепи"}
dynamic_factor: {en: "Factor for shocks", ru: "Коэффициент динамической нагрузки"}
incline_factor: {en: "Factor for the incline", ru: "Коэффициент наклона"}
adjustment_factor: {en: "Factor for the way of tensioning", ru: "Коэффициент способа натяжения"}
lubrication_factor: {en: "Factor for lubrication", ru: "Коэффициент смазывания"}
shifts_factor: {en: "Factor for shifts", ru: "Коэффициент режима работы"}
distance_factor: {en: "Factor for the centre distance", ru: "Коэффициент межосевого расстояния"}
service_factor: {en: "Service factor", ru: "Коэффициент эксплуатации"}
area: {en: "Bearing area of a joint, in one row", ru: "Опорная площадь шарнира одного ряда"}
rows_factor: {en: "Factor for rows", ru: "Коэффициент рядности"}
table_pressure: {en: "Allowable pressure at 17 teeth", ru: "Допускаемое давление при 17 зубьях"}
allowable_pressure: {en: "Allowable pressure", ru: "Допускаемое давление"}
breaking: {en: "Strength, and load on the shafts", ru: "Прочность и нагрузка на валы"}
breaking_load: {en: "Breaking load", ru: "Разрушающая нагрузка"}
mass_per_metre: {en: "Mass of a metre of chain", ru: "Масса метра цепи"}
sag_factor: {en: "Sag factor", ru: "Коэффициент провисания"}
sag_pull: {en: "Pull from sag", ru: "Натяжение от провисания"}
least_safety: {en: "Least safety factor", ru: "Нормативный запас прочности"}
shaft_load: {en: "Load on each shaft", ru: "Сила, действующая на валы"}
sprockets: {en: "Sprockets and mass", ru: "Звёздочки и масса"}
inner_width: {en: "Inner width of the chain", ru: "Расстояние между внутренними пластинами"}
tooth_width: {en: "Width of a tooth", ru: "Ширина зуба"}
piece_mass: {en: "Mass", ru: "Масса"}
whole_mass: {en: "Mass of sprockets and chain", ru: "Масса звёздочек и цепи"}
method_chain:
  en: "The chain is rated for the load by the course books' method (Chernavsky); its factor for shocks replaces the application factor. Other books allow up to 1.55 times this pressure. Assumed: a level drive, tensioned by a movable shaft and oiled from time to time; the limit on impacts; the figures of the 12.7 mm pitch for 9.525 mm; the sprockets' masses. The driven shaft and its bearings are not checked."
  ru: "Цепь рассчитана на заданную нагрузку по методике учебных пособий (Чернавский); коэффициент динамической нагрузки заменяет коэффициент внешней нагрузки. Другие пособия допускают давление до 1,55 раза большее. Допущения: передача горизонтальная, натяжение перемещением вала, смазывание периодическое; допускаемое число ударов; для шага 9,525 мм взяты данные шага 12,7 мм; масса звёздочек. Приводной вал и его подшипники не проверяются."
