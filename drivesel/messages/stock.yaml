# Names
unknown_table:
  en: "there is no table or series of gearboxes “{name}”. Did you mean {nearest}? The tables are {known}; or give the path of a supplier's file."
  ru: "таблицы или серии редукторов «{name}» нет. Возможно, имелась в виду {nearest}. Есть таблицы {known}; можно также указать путь к файлу поставщика."
unknown_designation:
  en: "gearbox “{name}” is not in {tables}. The nearest are {nearest:; }."
  ru: "редуктора «{name}» нет в {tables}. Ближайшие: {nearest:; }."
unknown_ratio:
  en: "{name} is not listed with a ratio of {ratio}. The nearest are {nearest:; }."
  ru: "у {name} нет передаточного числа {ratio}. Ближайшие: {nearest:; }."

# A supplier's table
gearbox_list:
  en: "a table of gearboxes"
  ru: "таблица редукторов"
gearmotor_list:
  en: "a list of gearmotors"
  ru: "список мотор-редукторов"
across:
  en: "Sizes, ratios or speeds run across the top. Each of their cells is read as a row of these columns:"
  ru: "Типоразмеры, передаточные числа или частоты вращения идут по горизонтали. Каждая их ячейка прочитана как строка с такими столбцами:"
title:
  en: "(a title)"
  ru: "(из заглавия)"
column_of:
  en: "“{header}” of {name}"
  ru: "«{header}» для {name}"
no_torques:
  en: "{source}: the column of torques is empty. Fill it in: a gearbox is chosen by its rated torque."
  ru: "{source}: столбец крутящего момента пуст. Заполните его: редуктор выбирают по номинальному моменту."
not_efficiency:
  en: "this is no efficiency. Give a fraction such as 0.82, or a percentage such as 82."
  ru: "это не КПД. Укажите долю, например 0,82, или проценты, например 82."
from_titles:
  en: "{source}: {name} is taken from a title or a subheading: {values:; }."
  ru: "{source}: значение {name} взято из заглавия или подзаголовка: {values:; }."
no_torque:
  en: "{source}: rows with no torque are left out: {rows}."
  ru: "{source}: строки без крутящего момента пропущены: {rows}."
rows_unread:
  en: "{source}: rows that were not understood, in whole or in part, are not used: {rows}."
  ru: "{source}: не распознаны и не используются, целиком или частично, строки: {rows}."
repeats:
  en: "{source}: rows that repeat an earlier one are counted once: {rows}."
  ru: "{source}: повторяющиеся строки учтены один раз: {rows}."
filled_down:
  en: "{source}: an empty size, motor or speed is taken from the row above, in rows {rows}."
  ru: "{source}: пустые типоразмер, двигатель или частота вращения взяты из строки выше; строки {rows}."
speed_derived:
  en: "{source}: the input speed is taken as the output speed times the ratio (rows: {count})."
  ru: "{source}: частота вращения на входе принята равной выходной, умноженной на передаточное число (строк: {count})."
speed_assumed:
  en: "{source}: no input speed is given, so the figures are taken to be for {usual} rpm (rows: {count}). If they are not, add a column “n1”."
  ru: "{source}: частота вращения на входе не указана, данные отнесены к {usual} об/мин (строк: {count}). Если это не так, добавьте столбец «n1»."
speed_of_poles:
  en: "{source}: the motor's speed is taken as the synchronous one at 50 Hz, from the poles in its designation (rows: {count})."
  ru: "{source}: частота вращения двигателя принята синхронной для сети 50 Гц, по числу полюсов в его обозначении (строк: {count})."
ratio_derived:
  en: "{source}: the ratio is taken as the input speed over the output speed (rows: {count})."
  ru: "{source}: передаточное число принято равным отношению частот вращения на входе и выходе (строк: {count})."
speeds_disagree:
  en: "{source}: the output speed is not the input speed over the ratio in rows {rows}. The input speed and the ratio are used."
  ru: "{source}: частота вращения на выходе не равна входной, делённой на передаточное число, в строках {rows}. Приняты входная частота и передаточное число."
speeds_disagree_gearmotor:
  en: "{source}: the output speed is not the motor's speed over the ratio in rows {rows}. The output speed and the ratio are used."
  ru: "{source}: частота вращения на выходе не равна частоте двигателя, делённой на передаточное число, в строках {rows}. Приняты выходная частота и передаточное число."
kind_unknown:
  en: "{source}: the kind of gearbox is not understood in rows {rows}. Known kinds are worm, helical, bevel and planetary."
  ru: "{source}: вид редуктора не распознан в строках {rows}. Известны червячный, цилиндрический, конический и планетарный."
stages_assumed:
  en: "{source}: the number of stages is estimated from the ratio (rows: {count})."
  ru: "{source}: число ступеней оценено по передаточному числу (строк: {count})."
frames_unread:
  en: "{source}: motor frames are not understood, and so not checked, in rows {rows}. Write them as 71 80 90."
  ru: "{source}: габариты двигателей не распознаны и не проверяются в строках {rows}. Запишите их так: 71 80 90."
efficiency_in_percent:
  en: "{source}: efficiencies above 1 are read as percentages (rows: {count})."
  ru: "{source}: значения КПД больше 1 прочитаны как проценты (строк: {count})."
holds_kilowatts:
  en: "{source}: column {column} is headed in watts, but the torques and speeds show that it holds kilowatts. It is read as kW."
  ru: "{source}: в заголовке столбца {column} указаны ватты, но по моментам и частотам вращения в нём киловатты. Он прочитан в кВт."
holds_watts:
  en: "{source}: the torques and speeds show that column {column} holds watts, not kilowatts. It is divided by 1000."
  ru: "{source}: по моментам и частотам вращения в столбце {column} ватты, а не киловатты. Значения разделены на 1000."
unbalanced:
  en: "{source}: power and torque disagree in rows {rows}. For {name}, {torque} N·m is {output:3s} kW at the output, and the power is given as {power} kW."
  ru: "{source}: мощность и момент не согласуются в строках {rows}. У {name} момент {torque} Н·м даёт на выходе {output:3s} кВт, а мощность указана {power} кВт."
all_unbalanced:
  en: "{problem} Most rows are as far out: check the units in the headers of power, torque and speed."
  ru: "{problem} Так расходится большинство строк: проверьте единицы в заголовках мощности, момента и частоты вращения."
too_much_torque:
  en: "{problem} These rows get only the torque that their power gives."
  ru: "{problem} Для этих строк принят лишь тот момент, который обеспечивает мощность."
too_much_power:
  en: "{problem} Losses do not explain that. The torque is used as listed: ask the supplier which figure is right."
  ru: "{problem} Потерями это не объяснить. Момент принят по таблице; уточните у поставщика, какое число верно."
efficiency_derived:
  en: "{source}: the efficiency is worked out from power and torque ({count} of {total} rows)."
  ru: "{source}: КПД вычислен по мощности и моменту (строк: {count} из {total})."
efficiency_of_kind:
  en: "{source}: the efficiency is assumed from the kind of gearbox ({count} of {total} rows)."
  ru: "{source}: КПД принят по виду редуктора (строк: {count} из {total})."
efficiency_of_worms:
  en: "{source}: neither efficiency nor kind is given, so a worm gearbox's efficiency is assumed, and the motor may be larger than needed ({count} of {total} rows)."
  ru: "{source}: не указаны ни КПД, ни вид редуктора; принят КПД червячного, и двигатель может оказаться с запасом (строк: {count} из {total})."
no_service_factor:
  en: "{source}: a gearmotor's service factor is taken as 1 where it is not given ({count} of {total} rows)."
  ru: "{source}: сервис-фактор мотор-редуктора принят равным 1 там, где он не указан (строк: {count} из {total})."
no_mass:
  en: "{source}: units with no mass are left out of a ranking by mass ({count} of {total} rows)."
  ru: "{source}: позиции без массы не участвуют в ранжировании по массе (строк: {count} из {total})."
no_price:
  en: "{source}: units with no price are left out of a ranking by cost ({count} of {total} rows)."
  ru: "{source}: позиции без цены не участвуют в ранжировании по стоимости (строк: {count} из {total})."
token_price:
  en: "{source}: a price of 1 or less is taken for no price, in rows {rows}."
  ru: "{source}: цена, не превышающая 1, считается не указанной; строки {rows}."
no_currency:
  en: "{source}: the prices name no currency. They are taken to be in that of the other prices."
  ru: "{source}: валюта цен не указана. Принято, что она та же, что у остальных цен."
cannot_check:
  en: "{source}: the table has no figures for these checks, so they are not made: {checks}."
  ru: "{source}: в таблице нет данных для этих проверок, и они не выполняются: {checks}."
