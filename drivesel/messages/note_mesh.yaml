# The calculation note: involute teeth and their steel.
pressure_angle: {en: "Pressure angle", ru: "Угол профиля"}
transverse_angle: {en: "Transverse pressure angle", ru: "Угол профиля в торцовом сечении"}
working_angle: {en: "Working pressure angle", ru: "Угол зацепления"}
overlap_ratio: {en: "Overlap ratio", ru: "Коэффициент осевого перекрытия"}
allowables_of: {en: "Allowable stresses: {part}", ru: "Допускаемые напряжения: {part}"}
hardness: {en: "Mean surface hardness", ru: "Средняя твёрдость поверхности"}
core_hardness: {en: "Mean core hardness", ru: "Средняя твёрдость сердцевины"}
converted: {en: "converted", ru: "пересчёт шкалы"}
contact_limit: {en: "Contact endurance limit", ru: "Предел контактной выносливости"}
bending_limit: {en: "Bending endurance limit", ru: "Предел выносливости при изгибе"}
base_cycles: {en: "Base number of cycles", ru: "Базовое число циклов"}
contact_safety: {en: "Safety factor, contact", ru: "Коэффициент запаса, контакт"}
bending_safety: {en: "Safety factor, bending", ru: "Коэффициент запаса, изгиб"}
g0: {en: "Factor for pitch errors", ru: "Коэффициент разности шагов"}
w_limit: {en: "Greatest dynamic load", ru: "Предельная динамическая сила"}
delta_contact: {en: "Factor for the kind of teeth, contact", ru: "Коэффициент вида зубьев, контакт"}
delta_bending: {en: "Factor for the kind of teeth, bending", ru: "Коэффициент вида зубьев, изгиб"}
w_contact: {en: "Dynamic load, contact", ru: "Удельная динамическая сила, контакт"}
w_bending: {en: "Dynamic load, bending", ru: "Удельная динамическая сила, изгиб"}
dynamic_contact: {en: "Dynamic factor, contact", ru: "Коэффициент динамической нагрузки, контакт"}
dynamic_bending: {en: "Dynamic factor, bending", ru: "Коэффициент динамической нагрузки, изгиб"}
face_contact:
  en: "Face load factor, contact (bearing scheme {scheme})"
  ru: "Неравномерность по ширине, контакт (схема опор {scheme})"
face_bending: {en: "Face load factor, bending (bearing scheme {scheme})", ru: "Неравномерность по ширине, изгиб (схема опор {scheme})"}
sharing_bending: {en: "Sharing between teeth, bending", ru: "Распределение между зубьями, изгиб"}
running_in: {en: "Running-in factor", ru: "Коэффициент приработки"}
sharing_contact: {en: "Sharing between teeth, contact", ru: "Распределение между зубьями, контакт"}
load_contact: {en: "Load factor, contact", ru: "Коэффициент нагрузки, контакт"}
load_bending: {en: "Load factor, bending", ru: "Коэффициент нагрузки, изгиб"}
zone_factor: {en: "Zone factor", ru: "Коэффициент формы сопряжённых поверхностей"}
contact_ratio_factor: {en: "Contact ratio factor", ru: "Коэффициент суммарной длины контактных линий"}
pair_allowable: {en: "Allowable of the pair", ru: "Допускаемое напряжение передачи"}
pair_peak: {en: "Peak allowable of the pair", ru: "Допускаемое пиковое напряжение передачи"}
helix_factor: {en: "Helix factor", ru: "Коэффициент наклона зуба"}
overlap_factor: {en: "Contact ratio factor, bending", ru: "Коэффициент перекрытия зубьев"}
fewest_teeth: {en: "Fewest teeth without undercut", ru: "Наименьшее число зубьев"}
long_life:
  en: "Past the base number of cycles the allowable contact stress goes on falling, by table 11 of that standard."
  ru: "За базовым числом циклов допускаемое контактное напряжение продолжает снижаться, по таблице 11 этого стандарта."
no_long_life:
  en: "As in the course books, the allowable contact stress is not lowered past the base number of cycles. The standard itself lowers it by up to a quarter, and so does the industrial method."
  ru: "Как и в учебных пособиях, допускаемое контактное напряжение за базовым числом циклов не снижается. Сам стандарт, как и промышленная методика, снижает его — не более чем на четверть."
method_mesh:
  en: "The geometry of the teeth follows GOST 16532, and their contact and bending strength GOST 21354-87."
  ru: "Геометрия зацепления рассчитана по ГОСТ 16532, контактная и изгибная прочность — по ГОСТ 21354-87."
assumed_mesh:
  en: "Assumed: the factor {roughness} for roughness and speed; how the gears sit between their bearings; the course books' rules for sharing between teeth and for peak loads."
  ru: "Допущения: коэффициент {roughness}, учитывающий шероховатость и скорость; расположение колёс относительно опор; правила учебных пособий для распределения нагрузки между зубьями и для пиковых нагрузок."
