searching:
  en: "Searching"
  ru: "Поиск"
duty:
  en: "{power} kW at {speed} rpm ±{tolerance} % ({torque:3s} N·m)"
  ru: "{power} кВт при {speed} об/мин ±{tolerance} % ({torque:3s} Н·м)"
counts:
  en: "{searched:,} variants searched, {evaluated:,} evaluated in full, {feasible:,} feasible"
  ru: "Вариантов в поиске: {searched:,}, рассчитано полностью: {evaluated:,}, подходят: {feasible:,}"
weight:
  en: "{name} {weight:.2f}"
  ru: "{name} {weight:.2f}"
weights:
  en: "Weights: {weights}"
  ru: "Веса: {weights:; }"
motor_rating:
  en: "{power} kW {speed:.0f}"
  ru: "{power} кВт {speed:.0f}"
legend:
  en: "u nominal ratios, a centre distances in mm, Δh immersion difference, * on the Pareto front"
  ru: "u — номинальные передаточные числа, a — межосевые расстояния в мм, Δh — разность погружений, * — на фронте Парето"
more_rows:
  en: "These are the first {rows} rows. For all of them, use -o FILE or --format csv."
  ru: "Показаны первые {rows} строк. Все строки: -o ФАЙЛ или --format csv."
comparison:
  en: "The best drive of each scheme"
  ru: "Лучший привод каждой схемы"
no_drive:
  en: "{scheme}: none; {reason}"
  ru: "{scheme}: нет вариантов; {reason}"
nothing:
  en: "{source}: no feasible drive."
  ru: "{source}: подходящих приводов нет."
oversize_blanks:
  en: "Drives {ranks}: a gear's blank is larger than its steel's table allows, and may not harden through. See the column oversize_blanks."
  ru: "Приводы {ranks}: заготовка одного из колёс больше допустимой для этой стали и может не прокалиться. См. столбец oversize_blanks."
drive:
  en: "{id}: {scheme}, motor {motor}\nRatio {ratio}, {output_speed_rpm} rpm, efficiency {efficiency}, required power {required_power_kw} kW\nCapacity {torque_capacity_nm} N·m, gearbox {size} mm, {mass_kg} kg with the motor\nOil {oil} at {oil_temperature_c} °C"
  ru: "{id}: {scheme}, двигатель {motor}\nПередаточное число {ratio}; {output_speed_rpm} об/мин; КПД {efficiency}; требуемая мощность {required_power_kw} кВт\nДопускаемый момент {torque_capacity_nm} Н·м; редуктор {size} мм; {mass_kg} кг с двигателем\nМасло {oil}, {oil_temperature_c} °C"
all_pass:
  en: "All {count} checks pass."
  ru: "Все проверки выполнены ({count})."
some_fail:
  en: "The drive fails: {checks:; }."
  ru: "Привод не проходит проверки: {checks:; }."
"yes":
  en: "yes"
  ru: "да"
"no":
  en: "no"
  ru: "нет"
ok:
  en: "ok"
  ru: "да"
fails:
  en: "FAIL"
  ru: "НЕТ"
column_rank:
  en: "#"
  ru: "№"
column_id:
  en: "id"
  ru: "id"
column_motor:
  en: "Motor"
  ru: "Двигатель"
column_motor_and_rating:
  en: "Motor\npower, rpm"
  ru: "Двигатель\nоб/мин"
column_motor_power_kw:
  en: "Power\nkW"
  ru: "P\nкВт"
column_motor_speed_rpm:
  en: "Speed\nrpm"
  ru: "n\nмин⁻¹"
column_scheme:
  en: "Scheme"
  ru: "Редуктор"
column_stages:
  en: "Stages"
  ru: "Ступени"
column_scheme_and_stages:
  en: "Gearbox"
  ru: "Редуктор"
column_ratio:
  en: "Ratio"
  ru: "u"
column_output_speed_rpm:
  en: "Out\nrpm"
  ru: "n вых\nмин⁻¹"
column_torque_capacity_nm:
  en: "Limit\nN·m"
  ru: "[T]\nН·м"
column_volume_l:
  en: "Vol.\nl"
  ru: "Объём\nл"
column_efficiency:
  en: "Eff."
  ru: "КПД"
column_oil_temperature_c:
  en: "Oil\n°C"
  ru: "t\n°C"
column_immersion_difference_mm:
  en: "Δh\nmm"
  ru: "Δh\nмм"
column_mass_kg:
  en: "Mass\nkg"
  ru: "Масса\nкг"
column_cost:
  en: "Cost"
  ru: "Стоим."
column_size:
  en: "L×B×H\nmm"
  ru: "L×B×H\nмм"
column_rating:
  en: "Rating"
  ru: "Балл"
column_win_share_pct:
  en: "Wins\n%"
  ru: "Побед\n%"
column_rejected_by:
  en: "Rejected by"
  ru: "Причина отказа"
column_variants:
  en: "Variants"
  ru: "Вариантов"
column_stage:
  en: "Stage"
  ru: "Ступень"
column_check:
  en: "Check"
  ru: "Проверка"
column_value:
  en: "Value"
  ru: "Значение"
column_limit:
  en: "Limit"
  ru: "Предел"
column_margin:
  en: "Margin"
  ru: "Запас"
column_verdict:
  en: ""
  ru: ""
list:
  en: "{items}"
  ru: "{items}"
legend_stock:
  en: "u ratio, * on the Pareto front"
  ru: "u — передаточное число, * — на фронте Парето"
legend_factor:
  en: "fs service factor: rated over working torque"
  ru: "fs — сервис-фактор: отношение номинального момента к рабочему"
legend_estimate:
  en: "~ assumed or estimated"
  ru: "~ — принято или оценено"
scheme_cylindrical-cylindrical-cylindrical:
  en: "cylindrical, 3 stages"
  ru: "цилиндрический 3-ступ."
scheme_planetary-planetary-planetary:
  en: "planetary, 3 stages"
  ru: "планетарный 3-ступ."
wears_out:
  en: "Drives {ranks}: a worm wheel is expected to wear out before {life:,.0f} h. See the stages' column wear_life_h."
  ru: "Приводы {ranks}: червячное колесо по расчёту износится раньше {life:,.0f} ч. См. столбец wear_life_h ступеней."
unchecked:
  en: "Drives {names}: not checked: {checks}."
  ru: "Приводы {names}: не проверено: {checks}."
stock_drive:
  en: "{id}: {gearbox} ({scheme}), motor {motor}\nRatio {ratio}, {output_speed_rpm} rpm, efficiency {efficiency}, required power {required_power_kw} kW\nRated {torque_capacity_nm} N·m, service factor {service_factor}, {mass_kg} kg with the motor"
  ru: "{id}: {gearbox} ({scheme}), двигатель {motor}\nПередаточное число {ratio}; {output_speed_rpm} об/мин; КПД {efficiency}; требуемая мощность {required_power_kw} кВт\nНоминальный момент {torque_capacity_nm} Н·м; сервис-фактор {service_factor}; {mass_kg} кг с двигателем"
made_pass:
  en: "The {count} checks that could be made pass. Not checked: {checks}."
  ru: "Выполнены проверки, для которых есть данные ({count}). Не проверено: {checks}."
column_gearbox:
  en: "Unit"
  ru: "Редуктор"
column_kind:
  en: "Kind"
  ru: "Вид"
column_service_factor:
  en: "fs"
  ru: "fs"
column_price:
  en: "Price"
  ru: "Цена"
pass_but_unchecked:
  en: "All {count} checks pass. Not checked: {checks}."
  ru: "Все проверки выполнены ({count}). Не проверено: {checks}."
