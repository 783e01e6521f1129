# The words that stand as values in a record.
quenched_tempered:
  en: "quenched and tempered"
  ru: "улучшение"
induction_hardened:
  en: "induction hardened"
  ru: "закалка ТВЧ"
carburized:
  en: "carburized"
  ru: "цементация"
nitrided:
  en: "nitrided"
  ru: "азотирование"
centrifugal:
  en: "centrifugally cast"
  ru: "центробежное литьё"
chill:
  en: "chill cast"
  ru: "литьё в кокиль"
sand:
  en: "sand cast"
  ru: "литьё в песчаную форму"
standard:
  en: "standard"
  ru: "стандартная"
research:
  en: "research"
  ru: "исследовательская"
"no":
  en: "no"
  ru: "нет"
none:
  en: "none"
  ru: "нет"
static:
  en: "static"
  ru: "в покое"
dynamic:
  en: "dynamic"
  ru: "в движении"
cylindrical:
  en: "cylindrical"
  ru: "цилиндрическая"
worm:
  en: "worm"
  ru: "червячная"
planetary:
  en: "planetary"
  ru: "планетарная"
part_of_stage:
  en: "{part} of stage {stage}"
  ru: "{part} ступени {stage}"
spherical-roller:
  en: "spherical-roller"
  ru: "сферическая роликовая"
axial-ball:
  en: "axial-ball"
  ru: "осевая шариковая"
cam:
  en: "cam"
  ru: "кулачок"
separator:
  en: "separator"
  ru: "сепаратор"
helical:
  en: "helical"
  ru: "винтовой"
sinusoidal:
  en: "sinusoidal"
  ru: "синусоидальный"
industrial:
  en: "industrial"
  ru: "промышленная"
course-book:
  en: "course-book"
  ru: "учебная"
designed:
  en: "designed"
  ru: "проектируемый"
