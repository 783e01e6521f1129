# V-belts, roller chains and couplings.
input.not_ratio_range:
  en: "{value} is not a range. Write one number, or the least and the greatest ratio: [2, 4]."
  ru: "{value} — не диапазон. Укажите одно число или наименьшее и наибольшее передаточное число: [2, 4]."
input.ratio_upside_down:
  en: "the range is upside down. Write the least ratio first: [{low}, {high}]."
  ru: "границы диапазона переставлены. Первым укажите меньшее число: [{low}, {high}]."
input.ratio_beyond_kind:
  en: "{value} is beyond what one belt or chain gives: from {low} to {high}. Leave the rest to the gearbox."
  ru: "{value} — вне возможностей одной ремённой или цепной передачи: от {low} до {high}. Остальное оставьте редуктору."
input.range_without_kind:
  en: "a range is searched only with a kind. Add kind: v-belt before the gearbox or kind: chain after it, or give one number."
  ru: "диапазон перебирается, только если задан вид передачи. Добавьте kind: v-belt до редуктора или kind: chain после него либо укажите одно число."
input.ratio_or_kind:
  en: "this key is required without a kind. Give the ratio, or have it chosen: kind: v-belt before the gearbox, kind: chain after it."
  ru: "без kind этот ключ обязателен. Укажите передаточное число или поручите его выбор программе: kind: v-belt до редуктора, kind: chain после него."
input.size_without_kind:
  en: "sizes need a kind. Add kind: v-belt before the gearbox, or kind: chain after it."
  ru: "для размеров нужен вид передачи. Добавьте kind: v-belt до редуктора или kind: chain после него."
input.size_of_other_kind:
  en: "this size belongs to kind {kind}. The sizes here are: {choices}."
  ru: "этот размер относится к виду {kind}. Здесь можно задать: {choices}."
input.kind_misplaced:
  en: "kind {kind} is sized only under {place}: the belt runs on the fast side, and the chain on the slow one. Move it there, or leave out kind and give ratio and efficiency."
  ru: "передача вида {kind} рассчитывается только в разделе {place}: ремень ставят на быстроходной стороне, цепь — на тихоходной. Перенесите её туда либо уберите kind и задайте ratio и efficiency."
input.wheels_swapped:
  en: "{small} is the small, driving wheel, and must not exceed {large}. For a drive that raises the speed, leave out kind and give ratio and efficiency."
  ru: "{small} относится к малому, ведущему звену и не может превышать {large}. Для повышающей передачи уберите kind и задайте ratio и efficiency."
input.no_other_wheel:
  en: "no standard pulley or sprocket makes a reducing pair with this one. Give both, or neither."
  ru: "ни один стандартный шкив или звёздочка не образует с этим размером понижающую передачу. Задайте оба размера или ни одного."
input.section_in_doubt:
  en: "the Cyrillic В may mean two sections. Write the Latin B for the 17 mm belt (Б), or C for the 22 mm one (В)."
  ru: "русская буква В может означать два сечения. Напишите латинскую B для ремня шириной 17 мм (Б) или C для ремня шириной 22 мм (В)."
input.wheels_give_ratio:
  en: "the stated pulleys or sprockets give a ratio of {ratio:.3f}. Leave ratio out, or mend the sizes."
  ru: "заданные шкивы или звёздочки дают передаточное число {ratio:.3f}. Уберите ratio или исправьте размеры."
input.no_such_ratio:
  en: "no standard pulleys or sprockets give this ratio. The nearest is {ratio:.3f}: state that, or widen the range."
  ru: "стандартные шкивы или звёздочки не дают такого передаточного числа. Ближайшее — {ratio:.3f}: укажите его или расширьте диапазон."
input.other_centre_distance:
  en: "the stated length or links give a centre distance of {true:.1f} mm. Leave one of the two out."
  ru: "при заданной длине или числе звеньев межосевое расстояние равно {true:.1f} мм. Оставьте что-то одно."
input.pulleys_touch:
  en: "the pulleys would touch. They need more than {distance:.0f} mm between the shafts, and a belt longer than {length:.0f} mm."
  ru: "шкивы заденут друг друга. Нужны межосевое расстояние больше {distance:.0f} мм и ремень длиннее {length:.0f} мм."
input.sprockets_touch:
  en: "the sprockets would touch. They need more than {distance:.0f} mm between the shafts, and more than {links:.0f} links."
  ru: "звёздочки заденут друг друга. Нужны межосевое расстояние больше {distance:.0f} мм и число звеньев больше {links:.0f}."
input.unknown_chain:
  en: "there is no chain “{name}” in chains_gost13568 or chains_iso606. The nearest name is {nearest}."
  ru: "цепи «{name}» нет в таблицах chains_gost13568 и chains_iso606. Ближайшее обозначение: {nearest}."
input.unknown_pitch:
  en: "the chain cannot have a pitch of {pitch} mm. Possible: {pitches:; }."
  ru: "у цепи не может быть шага {pitch} мм. Возможные значения: {pitches:; }."

search.belt_too_weak:
  en: "No V-belt drive carries a motor of {power} kW at {speed:.0f} rpm: with up to {count} belts, the most is {most:3s} kW. Try a motor of another speed or larger pulleys, or leave out before_gearbox."
  ru: "Ни одна клиноремённая передача не передаёт мощность двигателя {power} кВт при {speed:.0f} об/мин: при числе ремней до {count} наибольшая мощность — {most:3s} кВт. Попробуйте двигатель с другой частотой вращения или шкивы большего диаметра либо уберите before_gearbox."
search.belt_unsound:
  en: "No V-belt drive of the stated sizes can run at {speed:.0f} rpm. The nearest fails on: {checks}. Leave some sizes out of before_gearbox."
  ru: "Клиноремённая передача заданных размеров не может работать при {speed:.0f} об/мин. Ближайшая не проходит проверки: {checks}. Уберите часть размеров из before_gearbox."
search.chain_too_weak:
  en: "No roller chain carries {torque:4s} N·m at {speed:3s} rpm: the most is {most:4s} N·m. Allow a larger ratio or chain, or leave out after_gearbox."
  ru: "Ни одна роликовая цепь не передаёт {torque:4s} Н·м при {speed:3s} об/мин: наибольший момент — {most:4s} Н·м. Разрешите большее передаточное число или более крупную цепь либо уберите after_gearbox."
search.chain_unsound:
  en: "No chain drive of this ratio and these sizes can turn the load at {speed:3s} rpm. The nearest fails on: {checks}. Lower the ratio, leave sizes out, or leave out after_gearbox."
  ru: "Цепная передача с таким передаточным числом и размерами не может вращать нагрузку с частотой {speed:3s} об/мин. Ближайшая не проходит проверки: {checks}. Уменьшите передаточное число, уберите размеры или весь раздел after_gearbox."

check.belt_pulley: {en: "small pulley for the belt's section", ru: "диаметр малого шкива для сечения ремня"}
check.belt_shortest: {en: "shortest belt of its section", ru: "наименьшая длина ремня этого сечения"}
check.belt_longest: {en: "longest belt of its section", ru: "наибольшая длина ремня этого сечения"}
check.belt_least_distance: {en: "least distance between the pulleys", ru: "наименьшее межосевое расстояние шкивов"}
check.belt_most_distance: {en: "greatest distance between the pulleys", ru: "наибольшее межосевое расстояние шкивов"}
check.belt_wrap: {en: "belt's arc of contact", ru: "угол обхвата малого шкива"}
check.belt_speed: {en: "belt speed", ru: "скорость ремня"}
check.belt_runs: {en: "belt's runs a second", ru: "частота пробегов ремня"}
check.belt_power: {en: "design power on the belts", ru: "расчётная мощность на комплект ремней"}
check.belt_section_power: {en: "power for the belt's section", ru: "мощность для сечения ремня"}
check.chain_fewest_teeth: {en: "teeth of the small sprocket", ru: "число зубьев малой звёздочки"}
check.chain_most_teeth: {en: "teeth of the large sprocket", ru: "число зубьев большой звёздочки"}
check.chain_even_links: {en: "even number of links", ru: "чётное число звеньев"}
check.chain_least_distance: {en: "least distance between the sprockets", ru: "наименьшее межосевое расстояние звёздочек"}
check.chain_most_distance: {en: "greatest distance between the sprockets", ru: "наибольшее межосевое расстояние звёздочек"}
check.chain_speed: {en: "speed of the small sprocket", ru: "частота вращения малой звёздочки"}
check.chain_impacts: {en: "chain's impacts a second", ru: "число ударов цепи в секунду"}
check.chain_wear: {en: "pressure in the chain's joints", ru: "давление в шарнирах цепи"}
check.chain_strength: {en: "chain's safety against breaking", ru: "запас прочности цепи"}

part.small_pulley: {en: "small pulley", ru: "малый шкив"}
part.large_pulley: {en: "large pulley", ru: "большой шкив"}
part.belt: {en: "V-belt", ru: "клиновой ремень"}
part.small_sprocket: {en: "small sprocket", ru: "малая звёздочка"}
part.large_sprocket: {en: "large sprocket", ru: "большая звёздочка"}
part.chain: {en: "roller chain", ru: "роликовая цепь"}
term.grey_iron: {en: "grey iron", ru: "серый чугун"}
term.carbon_steel: {en: "carbon steel", ru: "углеродистая сталь"}
unit.1/s: {en: "1/s", ru: "1/с"}
unit.kg/m: {en: "kg/m", ru: "кг/м"}
unit.mm²: {en: "mm²", ru: "мм²"}

# Subscripts of the chain's factors in the note.
note.word_dyn: {en: "dyn", ru: "д"}
note.word_incl: {en: "incl", ru: "н"}
note.word_adj: {en: "adj", ru: "рег"}
note.word_lub: {en: "lub", ru: "см"}
note.word_shifts: {en: "shifts", ru: "реж"}
note.word_serv: {en: "serv", ru: "э"}

input.of_key: {en: "{key}: {problem}", ru: "{key}: {problem}"}
search.too_many_ends:
  en: "The motors, belts and chains make {rows:,} combinations, and the most is {most:,}. Shorten the motor list, or state the ratio of the belt or of the chain."
  ru: "Двигатели, ремни и цепи дают {rows:,} сочетаний, а допустимо не больше {most:,}. Сократите список двигателей или задайте передаточное число ремня либо цепи."

# A hoist.
note.hoist_mass: {en: "Mass of the load, with the hook", ru: "Масса груза с крюковой подвеской"}
note.hoist_speed: {en: "Speed of the hook", ru: "Скорость подъёма"}
note.reeving: {en: "Reeving", ru: "Кратность полиспаста"}
note.sheave_efficiency: {en: "Efficiency of a sheave, and of the drum", ru: "КПД блока и барабана"}
note.tackle_efficiency: {en: "Efficiency of the tackle", ru: "КПД полиспаста"}

column.belt_section: {en: "belt section", ru: "сечение ремня"}
column.belt_count: {en: "belts", ru: "число ремней"}
column.belt_d1_mm: {en: "small pulley", ru: "диаметр малого шкива"}
column.belt_d2_mm: {en: "large pulley", ru: "диаметр большого шкива"}
column.belt_length_mm: {en: "belt length", ru: "длина ремня"}
column.belt_centre_distance_mm: {en: "belt centre distance", ru: "межосевое расстояние шкивов"}
column.belt_ratio: {en: "belt ratio", ru: "передаточное число ремённой передачи"}
column.belt_shaft_load_n: {en: "belt's load on a shaft", ru: "нагрузка на вал от ремня"}
column.chain_designation: {en: "chain", ru: "цепь"}
column.chain_pitch_mm: {en: "chain pitch", ru: "шаг цепи"}
column.chain_z1: {en: "teeth of the small sprocket", ru: "число зубьев малой звёздочки"}
column.chain_z2: {en: "teeth of the large sprocket", ru: "число зубьев большой звёздочки"}
column.chain_links: {en: "links", ru: "число звеньев"}
column.chain_centre_distance_mm: {en: "chain centre distance", ru: "межосевое расстояние звёздочек"}
column.chain_ratio: {en: "chain ratio", ru: "передаточное число цепной передачи"}
column.chain_safety: {en: "chain's safety factor", ru: "запас прочности цепи"}
column.chain_shaft_load_n: {en: "chain's load on a shaft", ru: "нагрузка на вал от цепи"}

input.forms_of_load:
  en: "power_kw or torque_nm with speed_rpm; force_kn or torque_nm with linear_speed_m_s and drum_diameter_mm, or with linear_speed_m_s, sprocket_teeth and chain_pitch_mm; or a hoist's mass_kg with linear_speed_m_s, drum_diameter_mm and perhaps reeving"
  ru: "power_kw или torque_nm вместе со speed_rpm; force_kn или torque_nm вместе с linear_speed_m_s и drum_diameter_mm либо с linear_speed_m_s, sprocket_teeth и chain_pitch_mm; для подъёма — mass_kg вместе с linear_speed_m_s, drum_diameter_mm и при необходимости reeving"

search.add_line:
  en: "To have the rest of the ratio sized, add this line: {line}"
  ru: "Чтобы рассчитать недостающую передачу, добавьте строку: {line}"
search.add_lines:
  en: "To have the rest of the ratio sized, add these two lines: {first} and {second}"
  ru: "Чтобы рассчитать недостающие передачи, добавьте две строки: {first} и {second}"

drive.hoist_needs_brake:
  en: "A hoist needs a brake, which is not chosen here. The load is that of lifting at a steady speed."
  ru: "Механизму подъёма нужен тормоз; здесь он не подбирается. Нагрузка соответствует подъёму с постоянной скоростью."
drive.open_drive_load_class:
  en: "The application factor of {factor} acts on the gears alone. The belt and the chain are rated for a uniform load: state service.load_class if there are shocks."
  ru: "Коэффициент внешней нагрузки {factor} относится только к зубчатым передачам. Ремень и цепь рассчитаны на спокойную нагрузку: при толчках задайте service.load_class."
drive.open_drive_moved:
  en: "{key} is stated as {stated}; the nearest standard sizes give {true:4s}."
  ru: "Для {key} задано {stated}; ближайшие стандартные размеры дают {true:4s}."
drive.pulley_below_base:
  en: "The large pulley's radius is {radius:.0f} mm, and the input shaft stands about {height:.0f} mm over the gearbox's base. Raise the gearbox, or lower the belt's ratio."
  ru: "Радиус большого шкива {radius:.0f} мм, а входной вал находится примерно в {height:.0f} мм над основанием редуктора. Поднимите редуктор или уменьшите передаточное число ремённой передачи."
drive.sprocket_over_drum:
  en: "The large sprocket, {sprocket:.0f} mm across, is larger than the drum or the conveyor's sprocket of {drum:.0f} mm. See that it clears the load, or lower the chain's ratio."
  ru: "Большая звёздочка диаметром {sprocket:.0f} мм больше барабана или тяговой звёздочки ({drum:.0f} мм). Проверьте, не мешает ли она грузу, или уменьшите передаточное число цепной передачи."
drive.sprocket_hub:
  en: "The chain leaves {room:.0f} mm for the small sprocket's hub, which is tight on a shaft of {shaft:.0f} mm. State more teeth in after_gearbox.z1."
  ru: "Цепь оставляет под ступицу малой звёздочки {room:.0f} мм; для вала {shaft:.0f} мм этого мало. Задайте больше зубьев в after_gearbox.z1."

part.input_coupling: {en: "coupling at the motor", ru: "муфта входного вала"}
part.output_coupling: {en: "coupling at the load", ru: "муфта выходного вала"}
part.grooves: {en: "Grooves of section {section}: {count}.", ru: "Число канавок сечения {section}: {count}."}
part.for_chain: {en: "For the chain {chain}.", ru: "Под цепь {chain}."}
part.links:
  en: "Links: {links}. Centre distance {distance:.0f} mm when taut."
  ru: "Число звеньев: {links}. Межосевое расстояние при натянутой цепи {distance:.0f} мм."
part.belt_set: {en: "Centre distance {distance:.0f} mm.", ru: "Межосевое расстояние {distance:.0f} мм."}
part.coupling:
  en: "Rated {rated} N·m, for {needed:3s} N·m needed; bores of {low} to {high} mm. Not in the mass or the cost."
  ru: "Номинальный момент {rated} Н·м при расчётном {needed:3s} Н·м; отверстия от {low} до {high} мм. В массу и стоимость не входит."
part.small_bore:
  en: "One half must be bored to order, for {shaft} mm."
  ru: "Одну полумуфту нужно расточить по заказу под вал {shaft} мм."
part.no_coupling:
  en: "No coupling in the tables takes {torque:3s} N·m at this speed and on this shaft."
  ru: "В таблицах нет муфты на {torque:3s} Н·м для этой частоты вращения и этого вала."
part.belt_in_brief:
  en: "belt u {belt_ratio:.2f} {belt_count}×{belt_section} {belt_d1_mm}/{belt_d2_mm}"
  ru: "ремень u {belt_ratio:.2f} {belt_count}×{belt_section} {belt_d1_mm}/{belt_d2_mm}"
part.chain_in_brief:
  en: "chain u {chain_ratio:.2f} {chain_designation}"
  ru: "цепь u {chain_ratio:.2f} {chain_designation}"

note.couplings: {en: "Couplings", ru: "Муфты"}
note.coupling_torque: {en: "Working torque", ru: "Рабочий момент"}
note.coupling_factor: {en: "Service factor", ru: "Коэффициент режима работы"}
note.coupling_design_torque: {en: "Design torque", ru: "Расчётный момент"}
search.and_line: {en: "{complaint}. {line}", ru: "{complaint}. {line}"}
