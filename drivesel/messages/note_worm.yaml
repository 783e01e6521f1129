# The calculation note: a worm pair.
title: {en: "Worm pair", ru: "Червячная передача"}
diameter_factor: {en: "Diameter factor", ru: "Коэффициент диаметра червяка"}
working_factor: {en: "Working diameter factor", ru: "То же с учётом смещения"}
working_lead: {en: "Working lead angle", ru: "Начальный угол подъёма"}
friction_tin_free:
  en: "Coefficient of friction, taken as {factor} times that of tin bronze"
  ru: "Коэффициент трения, принят в {factor} раза больше, чем для оловянной бронзы"
cut_length: {en: "Length of the thread", ru: "Длина нарезанной части"}
thread_length: {en: "With the allowance for grinding", ru: "То же с припуском на шлифование"}
outside_diameter: {en: "Outside diameter of the wheel", ru: "Наибольший диаметр колеса"}
wheel_force: {en: "Tangential on the wheel, axial on the worm", ru: "Окружная на колесе, осевая на червяке"}
worm_force: {en: "Tangential on the worm, axial on the wheel", ru: "Окружная на червяке, осевая на колесе"}
allowables: {en: "Allowable stresses", ru: "Допускаемые напряжения"}
rim: {en: "The wheel's rim", ru: "Венец колеса"}
tensile: {en: "Tensile strength", ru: "Предел прочности"}
bending_strength: {en: "Bending strength", ru: "Предел прочности при изгибе"}
wear_factor: {en: "Wear factor", ru: "Коэффициент интенсивности изнашивания"}
dynamic: {en: "Dynamic factor", ru: "Коэффициент динамической нагрузки"}
deformation: {en: "The worm's deformation factor", ru: "Коэффициент деформации червяка"}
mean_load: {en: "Mean share of the load", ru: "Средняя относительная нагрузка"}
concentration: {en: "Load concentration factor", ru: "Коэффициент концентрации нагрузки"}
virtual_teeth: {en: "Virtual number of teeth", ru: "Эквивалентное число зубьев"}
stiffness: {en: "Stiffness of the worm", ru: "Жёсткость червяка"}
modulus: {en: "Modulus of elasticity", ru: "Модуль упругости"}
allowable_sag: {en: "Allowable deflection", ru: "Допускаемый прогиб"}
method_worm:
  en: "Sizes follow GOST 2144 and GOST 19672, and strength the course books' method for a hardened and ground worm. It is conservative: makers' catalogs allow far more torque for the same centre distance."
  ru: "Размеры приняты по ГОСТ 2144 и ГОСТ 19672, прочность рассчитана по методике учебных пособий для закалённого шлифованного червяка. Методика осторожная: каталоги изготовителей допускают при том же межосевом расстоянии значительно больший момент."
assumed_worm:
  en: "Assumed: the worm's steel; friction {friction} times higher for tin-free bronze and iron; a span of {span} wheel diameters between the worm's bearings and a deflection of {sag} modules; self-locking at rest up to a lead angle of {locking}°. The default loss by churning is fitted to one maker's catalog."
  ru: "Допущения: сталь червяка; трение для безоловянной бронзы и чугуна больше в {friction} раза; расстояние между опорами червяка {span} диаметра колеса и допускаемый прогиб {sag} модуля; самоторможение в покое при угле подъёма до {locking}°. Потери на размешивание масла по умолчанию подобраны по каталогу одного изготовителя."

# By ISO/TS 14521.
pitting: {en: "Pitting, by ISO/TS 14521", ru: "Выкрашивание, по ISO/TS 14521"}
iso_grade: {en: "Rated as", ru: "Рассчитан как"}
iso_endurance: {en: "Pitting endurance limit", ru: "Предел контактной выносливости"}
reduced_modulus: {en: "Reduced modulus of elasticity", ru: "Приведённый модуль упругости"}
iso_sliding: {en: "Sliding speed at the reference diameter", ru: "Скорость скольжения на делительном диаметре"}
speed_factor: {en: "Speed factor", ru: "Коэффициент скорости"}
size_factor: {en: "Size factor", ru: "Коэффициент размера"}
ratio_factor: {en: "Ratio factor", ru: "Коэффициент передаточного числа"}
pitting_limit: {en: "Limit of contact stress", ru: "Предельное контактное напряжение"}
fitted_safety: {en: "the safety factor is fitted to one maker's catalog", ru: "коэффициент запаса подобран по каталогу одного изготовителя"}
held_shift: {en: "Shift, as the next formula takes it", ru: "Смещение для следующей формулы"}
pressure: {en: "Parameter of the mean pressure", ru: "Параметр среднего давления"}
root: {en: "Root strength, by ISO/TS 14521", ru: "Прочность ножки зуба, по ISO/TS 14521"}
about_root:
  en: "The standard rates the root by its shear stress, on a tooth worn to its limit. The record gives that stress as the bending stress."
  ru: "Стандарт оценивает ножку зуба, изношенного до предела, по напряжению среза. В результатах оно приведено как напряжение изгиба."
root_limit: {en: "Shear endurance limit", ru: "Предел выносливости при срезе"}
allowable_shear: {en: "Allowable shear stress", ru: "Допускаемое напряжение среза"}
mean_diameter: {en: "Mean diameter of the wheel", ru: "Средний диаметр колеса"}
root_thickness: {en: "Root thickness of a worn tooth", ru: "Толщина ножки изношенного зуба"}
wear: {en: "Wear, by ISO/TS 14521", ru: "Износ, по ISO/TS 14521"}
film_parameter: {en: "Parameter of the oil film", ru: "Параметр толщины масляной плёнки"}
friction_material: {en: "Material factor, friction", ru: "Коэффициент материала, трение"}
iso_friction: {en: "Friction, for the wheel's temperature alone", ru: "Коэффициент трения, только для температуры колеса"}
iso_efficiency: {en: "Efficiency of the mesh at that friction", ru: "КПД зацепления при этом трении"}
from_heat: {en: "from the heat balance below", ru: "из теплового расчёта ниже"}
wheel_temperature: {en: "Temperature of the wheel", ru: "Температура колеса"}
at_40: {en: "Viscosity of the oil at 40 °C", ru: "Вязкость масла при 40 °C"}
at_100: {en: "Viscosity of the oil at 100 °C", ru: "Вязкость масла при 100 °C"}
density: {en: "Density of the oil at 15 °C", ru: "Плотность масла при 15 °C"}
walther_slope: {en: "Slope of Walther's law", ru: "Показатель в уравнении Вальтера"}
walther: {en: "Logarithm of the viscosity at the wheel", ru: "Логарифм вязкости при температуре колеса"}
kinematic: {en: "Kinematic viscosity at the wheel", ru: "Кинематическая вязкость при температуре колеса"}
dynamic_viscosity: {en: "Dynamic viscosity at the wheel", ru: "Динамическая вязкость при температуре колеса"}
film: {en: "Thickness of the oil film", ru: "Толщина масляной плёнки"}
wear_parameter: {en: "Wear parameter", ru: "Параметр изнашивания"}
path: {en: "Parameter of the sliding path", ru: "Параметр пути скольжения"}
wear_material: {en: "Material factor, wear", ru: "Коэффициент материала, износ"}
wear_rate: {en: "Rate of wear", ru: "Скорость изнашивания"}
wear_life: {en: "Wear life", ru: "Ресурс по износу"}
about_wear:
  en: "The wear life is at the full load. It is no check: a life short of the service life gets a warning."
  ru: "Ресурс по износу дан при полной нагрузке. Это не проверка: если он меньше требуемого, выдаётся предупреждение."
peak_load: {en: "Peak load, by the course books", ru: "Пиковая нагрузка, по учебной методике"}
book_contact: {en: "The course books' contact stress", ru: "Контактное напряжение по учебной методике"}
book_bending: {en: "The course books' bending stress", ru: "Напряжение изгиба по учебной методике"}
method_iso:
  en: "Sizes follow GOST 2144 and GOST 19672. Pitting, root strength and wear follow ISO/TS 14521, from a public account of it and not from its text; they hold for a hardened and ground worm in a bath of polyglycol. Assumed: the ISO grade that the rim stands for, the life under a varying load, and the root's limit under a reversing one. Efficiency, peak limits and stiffness are the course books'."
  ru: "Размеры приняты по ГОСТ 2144 и ГОСТ 19672. Выкрашивание, прочность ножки зуба и износ рассчитаны по открытому изложению ISO/TS 14521, а не по его тексту; расчёт верен для закалённого шлифованного червяка в ванне полигликолевого масла. Допущения: соответствие бронзы марке по ISO, ресурс при переменной нагрузке и предел прочности ножки при реверсивной. КПД, пиковые нагрузки и жёсткость — по учебной методике."
