# The calculation note: shafts, bearings and keys.
title: {en: "Shafts, bearings and keys", ru: "Валы, подшипники и шпонки"}
torque: {en: "Torque", ru: "Вращающий момент"}
speed: {en: "Speed", ru: "Частота вращения"}
least_end: {en: "Least diameter of the end, by torsion", ru: "Наименьший диаметр конца вала по кручению"}
end: {en: "Diameter of the end", ru: "Диаметр конца вала"}
end_length: {en: "Length of the end", ru: "Длина конца вала"}

# Layout.
layout: {en: "Bearings and their places", ru: "Подшипники и их расположение"}
iso: {en: "ISO {iso}", ru: "ISO {iso}"}
iso_and_gost: {en: "ISO {iso}; the same size in GOST is {gost}", ru: "ISO {iso}; тот же размер по ГОСТ — {gost}"}
bore: {en: "Bore", ru: "Диаметр отверстия"}
outer: {en: "Outer diameter", ru: "Наружный диаметр"}
width: {en: "Width", ru: "Ширина"}
room: {en: "Largest bearing that there is room for", ru: "Наибольший диаметр подшипника по компоновке"}
load_centre: {en: "From the outer ring's back face to the load centre", ru: "Расстояние от широкого торца наружного кольца до центра давления"}
inset: {en: "From the inner face to the load centre", ru: "Расстояние от внутреннего торца до центра давления"}
face_to_face: {en: "From the inner face to the load centre, mounted face to face", ru: "Расстояние от внутреннего торца до центра давления при установке враспор"}
back_to_back: {en: "From the inner face to the load centre, mounted back to back", ru: "Расстояние от внутреннего торца до центра давления при установке врастяжку"}
inside: {en: "From the inner face of bearing A", ru: "Расстояние от внутреннего торца подшипника A"}
outside: {en: "From the outer face of bearing A", ru: "Расстояние от внешнего торца подшипника A"}
place: {en: "Place, from support A towards B", ru: "Координата от опоры A к опоре B"}
hub: {en: "Length of the hub", ru: "Длина ступицы"}
seat: {en: "Diameter of the seat", ru: "Диаметр посадочного места"}
over_chamfers: {en: "the bore and three chamfers, rounded up", ru: "отверстие подшипника и три фаски, с округлением вверх"}
inner: {en: "Between the bearings' inner faces", ru: "Расстояние между внутренними торцами подшипников"}
span: {en: "Span", ru: "Расстояние между опорами"}
seal: {en: "Width of the seal", ru: "Ширина манжеты"}
overhang: {en: "From support B to the middle of the end", ru: "Расстояние от опоры B до середины конца вала"}

# Loads.
loads: {en: "Loads and reactions", ru: "Нагрузки и реакции опор"}
from_stage: {en: "from its stage", ru: "из расчёта ступени"}
force_t: {en: "Tangential force; negative on a driving gear", ru: "Окружная сила; на ведущем звене отрицательна"}
force_r: {en: "Radial force", ru: "Радиальная сила"}
force_a: {en: "Axial force, towards B", ru: "Осевая сила, к опоре B"}
radius: {en: "Radius of the mesh", ru: "Радиус точки зацепления"}
mesh_angle: {en: "Angle of the mesh about the shaft", ru: "Угловое положение зацепления"}
cause_r: {en: "radial force", ru: "радиальной силы"}
cause_t: {en: "tangential force", ru: "окружной силы"}
cause_a: {en: "axial force", ru: "осевой силы"}
component: {en: "Share of the {cause} in plane {plane}", ru: "Составляющая {cause} в плоскости {plane}"}
couple: {en: "Couple of the {cause} in plane {plane}", ru: "Момент {cause} в плоскости {plane}"}
reaction_a: {en: "Reaction at A to the {cause}, plane {plane}", ru: "Реакция опоры A от {cause}, плоскость {plane}"}
reaction_b: {en: "Reaction at B to the {cause}, plane {plane}", ru: "Реакция опоры B от {cause}, плоскость {plane}"}
thrust: {en: "Thrust on the shaft", ru: "Осевая сила на валу"}
overhung_load: {en: "Overhung load on the end, in any direction", ru: "Консольная нагрузка на конце вала, любого направления"}
overhung_share: {en: "Reaction at {side} to the overhung load", ru: "Реакция опоры {side} от консольной нагрузки"}

# Bearings.
bearing_life: {en: "Life of the bearings", ru: "Ресурс подшипников"}
not_checked:
  en: "This shaft is larger than the bearing tables go. Its bearings' sizes and mass are estimates, and the bearings are not checked."
  ru: "Вал больше, чем предусмотрено таблицами подшипников. Размеры и масса подшипников оценены приближённо, сами подшипники не проверены."
no_load:
  en: "The mesh forces cancel and the end has no overhung load, so these bearings carry no load."
  ru: "Силы в зацеплениях уравновешены, а консольной нагрузки нет, поэтому подшипники не нагружены."
dynamic_rating: {en: "Dynamic load rating", ru: "Динамическая грузоподъёмность"}
static_rating: {en: "Static load rating", ru: "Статическая грузоподъёмность"}
oil_speed: {en: "Limiting speed in oil", ru: "Предельная частота вращения при жидкой смазке"}
shock_factor: {en: "Factor for shocks", ru: "Коэффициент безопасности"}
regime_factor: {en: "Factor of the load regime", ru: "Коэффициент эквивалентности"}
from_regime: {en: "from the load regime", ru: "по режиму нагружения"}
x: {en: "Radial load factor", ru: "Коэффициент радиальной нагрузки"}
y: {en: "Axial load factor", ru: "Коэффициент осевой нагрузки"}
f0: {en: "Factor of the geometry; Y follows from f0·Fx/C0", ru: "Геометрический коэффициент; Y выбирают по f0·Fx/C0"}
x0: {en: "Static radial load factor", ru: "Коэффициент статической радиальной нагрузки"}
y0: {en: "Static axial load factor", ru: "Коэффициент статической осевой нагрузки"}
case_0: {en: "The worst case has the forces as given above.", ru: "Наихудший случай: силы направлены, как указано выше."}
case_1: {en: "The worst case has the axial forces reversed.", ru: "Наихудший случай: осевые силы направлены в обратную сторону."}
case_2: {en: "The worst case has the tangential forces reversed.", ru: "Наихудший случай: окружные силы направлены в обратную сторону."}
case_3: {en: "The worst case has the tangential and the axial forces reversed.", ru: "Наихудший случай: окружные и осевые силы направлены в обратную сторону."}
radial_load: {en: "Radial load on {side}", ru: "Радиальная нагрузка на подшипник {side}"}
induced: {en: "Axial force that {side} induces", ru: "Осевая составляющая в подшипнике {side}"}
axial_load: {en: "Axial load on {side}", ru: "Осевая нагрузка на подшипник {side}"}
equivalent_load: {en: "Equivalent load on the more loaded bearing, {side}", ru: "Эквивалентная нагрузка на более нагруженный подшипник {side}"}
static_load: {en: "Equivalent static load on the more loaded bearing, {side}", ru: "Статическая эквивалентная нагрузка на более нагруженный подшипник {side}"}
required_life: {en: "Required life", ru: "Требуемый ресурс"}
heaviest_load: {en: "Greatest load for which the life equation holds", ru: "Наибольшая нагрузка, при которой верна формула ресурса"}
top_speed: {en: "Allowable speed", ru: "Допускаемая частота вращения"}

# Planets.
planet_bearings: {en: "The planets' bearings", ru: "Подшипники сателлитов"}
carrier_speed: {en: "Speed of the carrier", ru: "Частота вращения водила"}
pin_speed: {en: "Speed of a planet on its pin", ru: "Частота вращения сателлита на оси"}
planet_mass: {en: "Mass of a planet", ru: "Масса сателлита"}
orbit: {en: "Radius of the pins' circle", ru: "Радиус расположения осей"}
centrifugal: {en: "Centrifugal force", ru: "Центробежная сила"}
pin_force: {en: "Force on the pin", ru: "Сила на оси сателлита"}
side_by_side: {en: "Bearings in a planet", ru: "Число подшипников в сателлите"}
planet_bore: {en: "Largest bore of a planet", ru: "Наибольшее отверстие в сателлите"}
pin_length: {en: "Length of the pin between the cheeks", ru: "Длина оси между щёками водила"}
ring_factor: {en: "Factor for an outer ring that turns", ru: "Коэффициент вращения наружного кольца"}
each_static_load: {en: "Load on each bearing", ru: "Нагрузка на один подшипник"}
each_load: {en: "Equivalent load", ru: "Эквивалентная нагрузка"}

# Keys.
key: {en: "Key: {part}", ru: "Шпонка: {part}"}
key_not_checked:
  en: "This diameter is larger than the table of keys goes, so the joint is not checked."
  ru: "Диаметр больше, чем предусмотрено таблицей шпонок, поэтому соединение не проверено."
key_width: {en: "Width", ru: "Ширина"}
key_height: {en: "Height", ru: "Высота"}
key_depth: {en: "Depth of the keyway in the shaft", ru: "Глубина паза на валу"}
key_length: {en: "Length", ru: "Длина"}
two_keys: {en: "One key does not hold, so there are two. They count as {count}.", ru: "Одной шпонки недостаточно, поэтому ставятся две. В расчёте они принимаются за {count}."}

# Sections.
section: {en: "Section {number}: {part}", ru: "Сечение {number}: {part}"}
diameter: {en: "Diameter", ru: "Диаметр"}
root: {en: "Root diameter", ru: "Диаметр впадин"}
moment_part: {en: "Moment of the {cause}, plane {plane}", ru: "Изгибающий момент от {cause}, плоскость {plane}"}
moment: {en: "Bending moment in the worst case", ru: "Изгибающий момент в наихудшем случае"}
bending_modulus: {en: "Section modulus in bending", ru: "Момент сопротивления изгибу"}
polar_modulus: {en: "Section modulus in torsion", ru: "Момент сопротивления кручению"}
bending_stress: {en: "Nominal bending stress", ru: "Номинальное напряжение изгиба"}
shear_stress: {en: "Nominal shear stress", ru: "Номинальное напряжение кручения"}
from_gear_steel: {en: "core of the gear's steel", ru: "сердцевина стали зубчатого звена"}
tensile: {en: "Tensile strength", ru: "Предел прочности"}
yield: {en: "Yield strength", ru: "Предел текучести"}
bending_endurance: {en: "Endurance limit in reversed bending", ru: "Предел выносливости при симметричном изгибе"}
shear_endurance: {en: "Endurance limit in reversed torsion", ru: "Предел выносливости при симметричном кручении"}
press_fit: {en: "Concentration over size factor under a press fit", ru: "Отношение kσ/εσ для посадки с натягом"}
keyway: {en: "Stress concentration at a keyway", ru: "Коэффициент концентрации напряжений у шпоночного паза"}
fillet: {en: "Stress concentration at a fillet", ru: "Коэффициент концентрации напряжений у галтели"}
worm_thread: {en: "Stress concentration at a worm's thread", ru: "Коэффициент концентрации напряжений у витков червяка"}
size_factor: {en: "Size factor", ru: "Масштабный фактор"}
bending_factor: {en: "Whole factor in bending", ru: "Коэффициент снижения предела выносливости при изгибе"}
shear_factor: {en: "Whole factor in torsion", ru: "Коэффициент снижения предела выносливости при кручении"}
fatigue_safety: {en: "Fatigue safety", ru: "Запас сопротивления усталости"}
peak_safety: {en: "Safety against yield at the peak load", ru: "Запас по текучести при пиковой нагрузке"}
least_root: {en: "Root diameter that strength calls for", ru: "Диаметр впадин, необходимый по прочности"}
least_safety: {en: "The weakest section", ru: "Наиболее опасное сечение"}

# Method.
method_shafts:
  en: "A bearing's life is L10h of ISO 281, without factors for oil or reliability, and its static safety is that of ISO 76. Shafts and keys are rated after Chernavsky's course book, for an unlimited life. Each figure is that of the worst sense of rotation and hand of the teeth, with the overhung load in its worst direction. The bearings are the lightest in the tables that pass."
  ru: "Ресурс подшипника L10h рассчитан по ISO 281 без поправок на смазку и надёжность, статическая грузоподъёмность — по ISO 76. Валы и шпонки рассчитаны по пособию Чернавского на неограниченный ресурс. Каждая величина взята для наихудших направлений вращения, линии зуба и консольной нагрузки. Выбраны самые лёгкие из подходящих подшипников."
assumed_shafts:
  en: "Assumed: the layout; a bore of at least {bore} times the end; a safety of {fatigue} in fatigue and {peak} at the peak load; a surface factor of {surface}; {key} MPa on a key, and three quarters of that if the load reverses; the overhung loads and the required life, unless they are stated."
  ru: "Допущения: компоновка; отверстие подшипника не менее {bore} диаметра конца вала; запас {fatigue} по усталости и {peak} при пиковой нагрузке; коэффициент качества поверхности {surface}; напряжение смятия шпонки {key} МПа, а при реверсе три четверти от него; консольные нагрузки и требуемый ресурс, если они не заданы."

# In a whole drive.
of_shaft:
  en: "Shaft {shaft}"
  ru: "Вал {shaft}"
floats:
  en: "This carrier floats: the planets centre it, and it has no bearings. Its sun carries the torque alone."
  ru: "Водило плавающее: его центрируют сателлиты, подшипников у него нет. Солнечное колесо нагружено только вращающим моментом."
as_bore:
  en: "no larger than the bore of the bearing that passes over it"
  ru: "не больше отверстия подшипника, который надевается через него"
through_wall:
  en: "From the inner face of bearing B to the outside of the wall"
  ru: "Расстояние от внутреннего торца подшипника B до наружной поверхности стенки"
