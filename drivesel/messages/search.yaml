too_large:
  en: "this search would evaluate {pairs:,} drives or more, most of them {scheme}; the limit is {most:,}. Narrow it: name fewer schemes or motors.poles, set search.depth: standard, raise limits.min_utilisation, or lower output.speed_tolerance_pct"
  ru: "потребовалось бы рассчитать приводов: {pairs:,} или больше, больше всего по схеме {scheme}; предел — {most:,}. Сузьте поиск: оставьте меньше схем или motors.poles, задайте search.depth: standard, повысьте limits.min_utilisation или уменьшите output.speed_tolerance_pct"
too_wide:
  en: "this search would have to hold {rows:,} combinations of motors and stages at once; the limit is {most:,}. Narrow it: name fewer schemes or motors.poles, set search.depth: standard, lower motors.oversize_steps or output.speed_tolerance_pct, or raise limits.min_utilisation"
  ru: "для этого поиска пришлось бы держать в памяти {rows:,} сочетаний двигателей и ступеней; предел — {most:,}. Сузьте его: оставьте меньше схем или motors.poles, задайте search.depth: standard, уменьшите motors.oversize_steps или output.speed_tolerance_pct либо повысьте limits.min_utilisation"
no_poles:
  en: "the motor catalog has no motor with {poles} poles: change motors.poles or motors.catalog"
  ru: "в каталоге нет двигателей с числом полюсов {poles}: измените motors.poles или motors.catalog"
no_candidates:
  en: "the catalog's series give no such stage: check search.preferred_rows and your own tables"
  ru: "по рядам каталога такую ступень построить нельзя: проверьте search.preferred_rows и свои таблицы"
cannot_lock:
  en: "no self-locking stage: take a scheme with a worm, or drop limits.self_locking and fit a brake"
  ru: "нет самотормозящей ступени: выберите схему с червяком или уберите limits.self_locking и поставьте тормоз"
no_motor:
  en: "no motor covers {power:3s} kW and the losses; the largest has {largest} kW: use another motors.catalog, or split the load"
  ru: "нет двигателя на {power:3s} кВт с учётом потерь; наибольший — {largest} кВт: возьмите другой motors.catalog или разделите нагрузку"
speed_gap:
  en: "no motor and standard ratio give the speed within {tolerance} %: raise output.speed_tolerance_pct, allow other motors.poles, or add a belt (before_gearbox)"
  ru: "ни один двигатель со стандартным передаточным числом не даёт частоту вращения с точностью {tolerance} %: увеличьте output.speed_tolerance_pct, разрешите другие motors.poles или добавьте ремённую передачу (before_gearbox)"
this_scheme:
  en: "this scheme's"
  ru: "этой схемы"
these_schemes:
  en: "these schemes'"
  ru: "этих схем"
ratio_below:
  en: "ratio {ratio:3s} is below {whose} range, {low:3s} to {high:3s}: take a faster motor or a scheme of lower ratio"
  ru: "передаточное число {ratio:3s} ниже диапазона {whose}, от {low:3s} до {high:3s}: возьмите более быстрый двигатель или схему с меньшим передаточным числом"
ratio_above:
  en: "ratio {ratio:3s} is above {whose} range, {low:3s} to {high:3s}: add a belt or a chain, or take a scheme of higher ratio"
  ru: "передаточное число {ratio:3s} выше диапазона {whose}, от {low:3s} до {high:3s}: добавьте ремённую или цепную передачу либо возьмите схему с большим передаточным числом"
miss_oil_temperature:
  en: "the coolest variant runs at an oil temperature of {value:.1f} °C: add a fan (cooling.fan) or raise limits.oil_temperature_c from {limit}"
  ru: "наименьшая температура масла — {value:.1f} °C: добавьте вентилятор (cooling.fan) или повысьте limits.oil_temperature_c (сейчас {limit})"
miss_with_fan:
  en: "the coolest variant runs at an oil temperature of {value:.1f} °C even with a fan: cool it better ({better}) or raise limits.oil_temperature_c from {limit}"
  ru: "наименьшая температура масла даже с вентилятором — {value:.1f} °C: усильте охлаждение ({better}) или повысьте limits.oil_temperature_c (сейчас {limit})"
miss_self_locking:
  en: "no variant is self-locking, which takes a worm ratio of about 40 or more: allow a faster motor, or drop limits.self_locking and fit a brake"
  ru: "самотормозящих вариантов нет, для этого нужно передаточное число червячной пары примерно от 40: разрешите более быстрый двигатель или уберите limits.self_locking и поставьте тормоз"
miss_min_efficiency:
  en: "the best efficiency is {value:.3f}: lower limits.min_efficiency from {limit}"
  ru: "наибольший КПД — {value:.3f}: уменьшите limits.min_efficiency (сейчас {limit})"
miss_max_length:
  en: "the shortest variant is {value:.1f} mm long: raise limits.max_length_mm from {limit}"
  ru: "наименьшая длина — {value:.1f} мм: увеличьте limits.max_length_mm (сейчас {limit})"
miss_max_width:
  en: "the narrowest variant is {value:.1f} mm wide: raise limits.max_width_mm from {limit}"
  ru: "наименьшая ширина — {value:.1f} мм: увеличьте limits.max_width_mm (сейчас {limit})"
miss_max_height:
  en: "the lowest variant is {value:.1f} mm high: raise limits.max_height_mm from {limit}"
  ru: "наименьшая высота — {value:.1f} мм: увеличьте limits.max_height_mm (сейчас {limit})"
miss_max_mass:
  en: "the lightest variant weighs {value:.1f} kg with its motor: raise limits.max_mass_kg from {limit}"
  ru: "наименьшая масса с двигателем — {value:.1f} кг: увеличьте limits.max_mass_kg (сейчас {limit})"
miss_envelope:
  en: "the smallest variant needs {value:.1f} % of limits.envelope_mm, and not {limit} %: enlarge it"
  ru: "самому компактному варианту нужно {value:.1f} % от limits.envelope_mm, а не {limit} %: увеличьте габарит"
shafts_fail:
  en: "no variant has shafts and bearings that pass; the commonest failure is “{check}”: lower service.overhung_load_n or service.bearing_life_h if the machine allows it"
  ru: "ни у одного варианта не проходят валы и подшипники; чаще всего не выполнено условие «{check}»: уменьшите service.overhung_load_n или service.bearing_life_h, если это допустимо для машины"
floor_too_high:
  en: "no variant that passes the other checks loads every stage to {floor}: lower limits.min_utilisation, or remove it"
  ru: "среди вариантов, прошедших остальные проверки, нет таких, где каждая ступень загружена на {floor}: уменьшите или уберите limits.min_utilisation"
load_too_small:
  en: "every stage is far larger than this load needs: set limits.min_utilisation: 0"
  ru: "все ступени намного больше, чем нужно для этой нагрузки: задайте limits.min_utilisation: 0"
too_fast:
  en: "the worm slides too fast for its wheel: take tin bronze if the rim is of another metal, a belt before the gearbox, or another scheme"
  ru: "скорость скольжения слишком велика для венца: возьмите оловянную бронзу, если венец из другого металла, ремённую передачу перед редуктором или другую схему"
sliding_limit:
  en: "some variants slide faster than {limit} m/s: raise limits.max_sliding_speed_m_s"
  ru: "у части вариантов скорость скольжения выше {limit} м/с: увеличьте limits.max_sliding_speed_m_s"
lower_floor:
  en: "lower limits.min_utilisation from {floor}, to admit larger and cooler gearboxes"
  ru: "снизьте limits.min_utilisation с {floor}, чтобы допустить редукторы крупнее и холоднее"
any_of:
  en: "{ways:; or else }"
  ru: "{ways:; либо }"
miss_beyond_a_fan:
  en: "the coolest variant runs at an oil temperature of {value:.1f} °C, and a fan will not be enough: cool it better ({better}), take a more efficient scheme, or raise limits.oil_temperature_c from {limit}"
  ru: "у самого холодного варианта температура масла {value:.1f} °C, и вентилятора не хватит: усильте охлаждение ({better}), возьмите схему с большим КПД или поднимите limits.oil_temperature_c с {limit}"
miss_dynamic_locking:
  en: "no variant locks while running, which takes a flat worm that slides slowly: ask for limits.self_locking: static, or drop it and fit a brake"
  ru: "ни один вариант не самотормозится на ходу, для этого нужен червяк с малым углом подъёма и малой скоростью скольжения: задайте limits.self_locking: static или уберите требование и поставьте тормоз"
fails:
  en: "no variant passes; the commonest failure is: {check}. Try stronger materials, a belt or a chain beside the gearbox, or another scheme"
  ru: "ни один вариант не проходит; чаще всего не выполнена проверка: {check}. Попробуйте более прочные материалы, ремённую или цепную передачу либо другую схему"
of_schemes:
  en: "{schemes}: {reason}"
  ru: "{schemes}: {reason}"
try_research:
  en: "A research scheme could serve this duty: {schemes}. Name it under schemes, or write schemes: all"
  ru: "Для этой нагрузки может подойти исследовательская схема: {schemes}. Укажите её в schemes или задайте schemes: all"
floor_of:
  en: "{scheme} {floor}"
  ru: "{scheme} {floor}"
floor_lowered:
  en: "Nothing passed at a utilisation of 0.75, so the floor was lowered for: {floors:; }. These stages are larger than their strength needs; where heat is the cause, cooling.fan gives a smaller box."
  ru: "При загрузке от 0,75 вариантов нет, поэтому порог снижен: {floors:; }. Эти ступени больше, чем нужно по прочности; если причина в нагреве, вентилятор (cooling.fan) позволит взять редуктор меньше."
cost_is_index:
  en: "Cost is a relative index from assumed prices per kilogram, not money."
  ru: "Стоимость — относительный показатель по принятым ценам за килограмм, а не деньги."
no_rank:
  en: "there is no rank {rank}: the shortlist has {count} drives. Give a rank up to {count}"
  ru: "места {rank} нет: приводов в списке — {count}. Укажите место не больше {count}"
no_id:
  en: "{source}: no feasible drive has the id '{id}'. Copy an id from a selection with the same requirements"
  ru: "{source}: среди подходящих приводов нет id «{id}». Скопируйте id из результата подбора с теми же требованиями"
top_below_one:
  en: "a rank or a number of drives starts at 1, not {top}"
  ru: "место и число приводов начинаются с 1, а не с {top}"
misses_more:
  en: "{advice}. That alone will not do: this variant also breaks another limit"
  ru: "{advice}. Одного этого мало: этот вариант нарушает и другое ограничение"
