title: {en: "Answer", ru: "Ответ"}
build: {en: "Build", ru: "Сделать"}
buy: {en: "Buy", ru: "Купить"}
nothing_to_build:
  en: "No designed drive serves this load."
  ru: "Ни один проектируемый привод не подходит для этой нагрузки."
nothing_to_buy:
  en: "No stock unit in the tables serves this load."
  ru: "Ни один серийный редуктор из таблиц не подходит для этой нагрузки."
gearbox:
  en: "A {scheme} gearbox of ratio {ratio}, with the motor {motor} ({motor_power_kw} kW, {motor_speed_rpm} rpm)"
  ru: "Редуктор {scheme} с передаточным числом {ratio} и двигатель {motor} ({motor_power_kw} кВт, {motor_speed_rpm} об/мин)"
unit:
  en: "{name} of ratio {ratio}, with the motor {motor} ({motor_power_kw} kW, {motor_speed_rpm} rpm)"
  ru: "{name} с передаточным числом {ratio} и двигатель {motor} ({motor_power_kw} кВт, {motor_speed_rpm} об/мин)"
gearmotor:
  en: "The gearmotor {name} of ratio {ratio}, which comes with {motor} ({motor_power_kw} kW, {motor_speed_rpm} rpm)"
  ru: "Мотор-редуктор {name} с передаточным числом {ratio}, в составе — {motor} ({motor_power_kw} кВт, {motor_speed_rpm} об/мин)"
with_belt: {en: ", a V-belt of ratio {ratio:3s}", ru: ", клиноремённая передача (u = {ratio:3s})"}
with_chain: {en: ", a chain of ratio {ratio:3s}", ru: ", цепная передача (u = {ratio:3s})"}
figures:
  en: "{what}: {output_speed_rpm} rpm, gearbox efficiency {efficiency}, {mass_kg} kg in all."
  ru: "{what}: {output_speed_rpm} об/мин, КПД редуктора {efficiency}, всего {mass_kg} кг."
best_designed:
  en: "It rates first among designed drives by {criteria}."
  ru: "Лучший из проектируемых по критериям: {criteria}."
best_unit:
  en: "It rates first among stock units by {criteria}. Confirm its rating with the supplier."
  ru: "Лучший из серийных по критериям: {criteria}. Подтвердите его характеристики у поставщика."
lightest_unit:
  en: "It is the lightest of each series' best. Confirm its rating with the supplier."
  ru: "Самый лёгкий из лучших в каждой серии. Подтвердите его характеристики у поставщика."
next_scheme: {en: "the next scheme, {name},", ru: "следующей схемой ({name})"}
next_unit: {en: "the next series' {name}", ru: "следующей серией ({name})"}
gap: {en: "{name} ({own} against {other})", ru: "{name} ({own} против {other})"}
wins_and_loses:
  en: "Beside {rival} it wins on {wins}, and gives up {losses}."
  ru: "В сравнении со {rival} у него лучше {wins}, но хуже {losses}."
wins:
  en: "Beside {rival} it wins on {gaps}, and gives up nothing."
  ru: "В сравнении со {rival} у него лучше {gaps}, и он ни в чём не уступает."
loses:
  en: "Beside {rival} it gives up {gaps}."
  ru: "В сравнении со {rival} у него хуже {gaps}."
level:
  en: "Beside {rival} it is level on every criterion."
  ru: "В сравнении со {rival} все критерии равны."
of_stage: {en: "{check} of stage {stage}", ru: "{check}, ступень {stage}"}
limit:
  en: "Its tightest check is {check}, with a margin of {margin:.1f} %."
  ru: "Наименьший запас — {margin:.1f} %: {check}."
unchecked: {en: "Not checked: {checks}.", ru: "Не проверено: {checks}."}
sheets:
  en: "The other sheets hold the ranked drives, the Pareto front, the duty with its notes, the parts, and the stock units."
  ru: "На других листах — лучшие приводы, множество Парето, задание с примечаниями, детали и серийные редукторы."
written: {en: "Wrote {path}", ru: "Записан файл {path}"}
no_load:
  en: "Give a load: --power-kw or --torque-nm with --speed-rpm, or a requirements file. For example: --power-kw 4.2 --speed-rpm 25"
  ru: "Задайте нагрузку: --power-kw или --torque-nm вместе с --speed-rpm либо файл требований. Например: --power-kw 4,2 --speed-rpm 25"
power_and_torque:
  en: "--power-kw and --torque-nm both state the load. Give one of them, with --speed-rpm"
  ru: "--power-kw и --torque-nm задают одну и ту же нагрузку. Оставьте один из них, вместе с --speed-rpm"
speed_alone:
  en: "--speed-rpm alone is no load. Give --power-kw or --torque-nm with it; to change only a file's speed, write --set output.speed_rpm=N"
  ru: "Одного --speed-rpm мало. Добавьте --power-kw или --torque-nm; чтобы изменить только скорость в файле, пишите --set output.speed_rpm=N"
no_speed:
  en: "The load has no speed. Give --speed-rpm with --power-kw or --torque-nm"
  ru: "Не задана частота вращения. Добавьте --speed-rpm к --power-kw или --torque-nm"
