title:
  en: "Choice of a drive"
  ru: "Подбор привода"
shortlist:
  en: "Shortlist"
  ru: "Лучшие приводы"
tradeoff:
  en: "Weights and trade-offs"
  ru: "Веса и фронт Парето"
schemes:
  en: "Schemes compared"
  ru: "Сравнение схем"
drawings:
  en: "Layouts"
  ru: "Компоновки"
method:
  en: "Worm and helical combinations"
  ru: "Червячная ступень с цилиндрической"
rejections:
  en: "Why variants were rejected"
  ru: "Почему отклонены варианты"
shortlist_lead:
  en: "The best variant of each scheme, motor, nominal ratios and sizes. Click a heading to sort, or an id for its drawing."
  ru: "Лучший вариант для каждого сочетания схемы, двигателя, номинальных передаточных чисел и размеров. Щелчок по заголовку сортирует таблицу, по id — открывает чертёж."
table_legend:
  en: "Wins is the share of plausible weightings in which the drive comes first. Mass includes the motor; sizes are the housing's."
  ru: "«Побед» — доля правдоподобных наборов весов, при которых привод первый. Масса дана с двигателем, габариты — по корпусу."
size_hint:
  en: "The housing's length, width and height; sorted by their product"
  ru: "Длина, ширина и высота корпуса; сортировка по их произведению"
cut_to:
  en: "This page shows the first {count} drives. For more, write a .xlsx or a .csv."
  ru: "На странице показаны первые приводы: {count}. Более длинный список запишите в .xlsx или .csv."
tradeoff_lead:
  en: "Move a slider to rank the drives again. A drive is on the Pareto front if no other is as good on every criterion and better on one."
  ru: "Передвиньте ползунок, и баллы будут пересчитаны. Привод лежит на фронте Парето, если нет другого, который не хуже по всем критериям и лучше хотя бы по одному."
no_script:
  en: "The sliders and the plots need JavaScript, and a browser of 2023 or later."
  ru: "Для ползунков и графиков нужны JavaScript и браузер не старше 2023 года."
left_out:
  en: "The front is too large for this page. Of {total:,} drives that can contend, it holds the {kept:,} that come nearest to winning, and leaves out {left:,}. For some weights, drivesel select may name another winner: confirm with the option under the table."
  ru: "Фронт слишком велик для этой страницы. Из возможных претендентов ({total:,}) в неё вошли самые близкие к победе ({kept:,}), а остальные ({left:,}) опущены. При некоторых весах drivesel select может назвать другого победителя: проверьте с ключом, указанным под таблицей."
weights:
  en: "Weights"
  ru: "Веса критериев"
ends:
  en: "best {best}, worst {worst} {unit}"
  ru: "лучшее {best}; худшее {worst} {unit}"
winner:
  en: "Winner"
  ru: "Победитель"
reset:
  en: "Back to the stated weights"
  ru: "Вернуть заданные веса"
up:
  en: "Vertical"
  ru: "По вертикали"
across:
  en: "Horizontal"
  ru: "По горизонтали"
front_label:
  en: "The Pareto front among the other variants"
  ru: "Фронт Парето среди остальных вариантов"
front_legend:
  en: "Solid dots: the Pareto front ({front:,}). Pale dots: a sample of the other variants ({sample:,}). The ring is the winner. Point at a dot to name it."
  ru: "Яркие точки — фронт Парето ({front:,}), бледные — выборка из остальных вариантов ({sample:,}). Кольцом отмечен победитель. Наведите указатель на точку, чтобы узнать привод."
ranking:
  en: "Best for these weights"
  ru: "Лучшие при этих весах"
no_weights:
  en: "Every weight is zero. Raise at least one."
  ru: "Все веса равны нулю. Увеличьте хотя бы один."
ranking_legend:
  en: "The first row is the winner; the others are the next best of the front. For the whole shortlist at these weights, run drivesel select with"
  ru: "Первая строка — победитель, остальные — следующие за ним на фронте. Полный список при этих весах выдаст drivesel select с ключом"
schemes_lead:
  en: "The best drive of each scheme, at the stated weights."
  ru: "Лучший привод каждой схемы при заданных весах."
key_s1:
  en: "stage 1, the fast or only one"
  ru: "ступень 1, быстроходная или единственная"
key_s2:
  en: "stage 2"
  ru: "ступень 2"
key_s3:
  en: "stage 3"
  ru: "ступень 3"
key_shaft:
  en: "shafts"
  ru: "валы"
key_wall:
  en: "housing"
  ru: "корпус"
key_oil:
  en: "oil"
  ru: "масло"
other_drawings:
  en: "The best of the other schemes"
  ru: "Лучшие приводы остальных схем"
drawing_label:
  en: "The gearbox in three views, {size} mm"
  ru: "Редуктор в трёх видах, {size} мм"
motor:
  en: "Motor"
  ru: "Двигатель"
gearbox:
  en: "Gearbox"
  ru: "Редуктор"
gearbox_facts:
  en: "{size} mm; {mass:2s} kg"
  ru: "{size} мм; {mass:2s} кг"
shafts:
  en: "Shafts"
  ru: "Валы"
shaft_facts:
  en: "input Ø{input}, output Ø{output} mm"
  ru: "входной Ø{input}, выходной Ø{output} мм"
oil:
  en: "Oil"
  ru: "Масло"
oil_facts:
  en: "{oil}; {level:.0f}\_mm deep; {temperature:.0f}\_°C"
  ru: "{oil}; уровень {level:.0f}\_мм; {temperature:.0f}\_°C"
part_m:
  en: "m, mm"
  ru: "m, мм"
part_z:
  en: "z"
  ru: "z"
part_d:
  en: "d, mm"
  ru: "d, мм"
part_b:
  en: "b, mm"
  ru: "b, мм"
method_lead:
  en: "How the split of the ratio and the motor's speed bear on oil, heat and volume. Solid dots are on the Pareto front; pale dots are a sample of the other variants."
  ru: "Как разбивка передаточного числа и частота вращения двигателя влияют на смазывание, нагрев и объём. Яркие точки лежат на фронте Парето, бледные — выборка из остальных вариантов."
rejections_lead:
  en: "Each variant is counted once, under the check that cut it; it may fail others too. The bars are on a logarithmic scale."
  ru: "Каждый вариант учтён один раз, по той проверке, которая его отсеяла; он может не проходить и другие. Шкала логарифмическая."
feasible:
  en: "Feasible"
  ru: "Подходят"
of_scheme:
  en: "{scheme}: {feasible:,} feasible of {searched:,}"
  ru: "{scheme}: подходят {feasible:,} из {searched:,}"
requirements:
  en: "The requirements of this run"
  ru: "Исходные данные этого расчёта"
footer:
  en: "For the calculation of any drive on this page, give its id to drivesel explain."
  ru: "Расчёт любого привода с этой страницы выдаёт drivesel explain по его id."
research:
  en: "† marks a research scheme."
  ru: "† — исследовательская схема."
input_under_oil:
  en: "The oil stands above the input shaft's axis: its seal works under oil, and churning may cost more than is assumed."
  ru: "Уровень масла выше оси входного вала: его уплотнение работает под маслом, а потери на размешивание могут быть больше принятых."
drawn_worm-spiroid:
  en: "One satellite is drawn, without its tilt. The dashed outline is the room that the satellites sweep."
  ru: "Показан один сателлит, без наклона. Штриховой контур — объём, который сателлиты описывают при вращении."
shelf:
  en: "Off the shelf"
  ru: "Покупные редукторы"
units:
  en: "The units"
  ru: "Карточки редукторов"
overall:
  en: "Overall, mm"
  ru: "Габариты, мм"
bearings:
  en: "Bearings"
  ru: "Подшипники"
belt:
  en: "Belt"
  ru: "Ремень"
chain:
  en: "Chain"
  ru: "Цепь"
belt_facts:
  en: "{count:.0f} × {section}-{length_mm:.0f}; pulleys Ø{d1_mm} and Ø{d2_mm}, {centre_distance_mm:.0f} mm apart"
  ru: "{count:.0f} × {section}-{length_mm:.0f}; шкивы Ø{d1_mm} и Ø{d2_mm}; межосевое расстояние {centre_distance_mm:.0f} мм"
chain_facts:
  en: "{designation}, {links:.0f} links; sprockets of {z1:.0f} and {z2:.0f} teeth, {centre_distance_mm:.0f} mm apart"
  ru: "{designation}; звеньев {links:.0f}; числа зубьев {z1:.0f} и {z2:.0f}; межосевое расстояние {centre_distance_mm:.0f} мм"
