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

# The requirements
lacks_criteria:
  en: "stock units have no figure for {names}, so they cannot be ranked by it. Usable criteria: {usable}."
  ru: "у покупных редукторов нет показателя {names}, и ранжировать по нему нельзя. Доступные критерии: {usable}."
lacks_figures:
  en: "no stock unit in {tables} has a figure for {names}: mass needs a column of masses, and cost a column of prices. Add it, or state priorities from the usable criteria: {usable}."
  ru: "ни у одной позиции в {tables} нет данных для {names}: для mass нужен столбец масс, для cost — столбец цен. Добавьте его или задайте priorities из доступных критериев: {usable}."
lacks_limit:
  en: "makers' tables do not show this of stock units. Remove the limit, or take stock out of schemes. Usable limits: {usable}."
  ru: "таблицы изготовителей этого о покупных редукторах не сообщают. Уберите ограничение или исключите stock из schemes. Доступные ограничения: {usable}."
lacks_sizes:
  en: "no stock unit in {tables} has this figure. Remove the limit, or add the column. Usable limits: {usable}."
  ru: "ни у одной позиции в {tables} нет этой величины. Уберите ограничение или добавьте столбец. Доступные ограничения: {usable}."
no_prices:
  en: "the tables of gearboxes have no prices."
  ru: "в таблицах редукторов нет цен."
priced_in:
  en: "{source} in {currency}"
  ru: "{source} — в {currency}"
two_currencies:
  en: "cost cannot be compared, since prices are in several currencies: {sources:; }. Give them all in one currency."
  ru: "стоимость нельзя сравнить, так как цены указаны в разных валютах: {sources:; }. Приведите их к одной валюте."
no_scale:
  en: "prices of stock units cannot be set beside the relative index of designed drives. Give a table of prices in their currency with --catalog."
  ru: "цены покупных редукторов нельзя сопоставить с относительной стоимостью проектируемых. Задайте через --catalog таблицу prices в той же валюте."
cost_scaled:
  en: "Prices of stock units are scaled into the relative index, and keep only their proportions. This does not show whether buying or building is cheaper: for that, give a table of prices in their currency with --catalog."
  ru: "Цены покупных редукторов приведены к относительному показателю и сохраняют лишь свои пропорции. По ним нельзя судить, что дешевле — купить или изготовить: для этого задайте через --catalog таблицу prices в той же валюте."
motor_cost:
  en: "The motor list has no prices. A motor that is bought apart is costed by its mass, at the stock units' median price per kilogram."
  ru: "В списке двигателей нет цен. Стоимость отдельно покупаемого двигателя оценена по массе и медианной цене килограмма редукторов."
cost_of_unit_alone:
  en: "The motor list has no prices, so cost is the price of the stock unit alone."
  ru: "В списке двигателей нет цен, поэтому стоимость — это цена одного редуктора."
left_out:
  en: "Stock units with no figure for {criterion} are left out of the ranking ({count} of {total})."
  ru: "Покупные позиции без данных для критерия «{criterion}» исключены из ранжирования ({count} из {total})."
belt_on_gearmotor:
  en: "{name} is a gearmotor, so nothing can stand between its motor and its gearbox. Remove this key."
  ru: "{name} — мотор-редуктор: между его двигателем и редуктором передачи быть не может. Уберите этот ключ."
which_table:
  en: "{name} is in several tables: {tables}. Name one of them here."
  ru: "{name} есть в нескольких таблицах: {tables}. Укажите здесь одну из них."
which_ratio:
  en: "{name} has several ratios: {ratios:; }. Give one of them here."
  ru: "у {name} несколько передаточных чисел: {ratios:; }. Укажите здесь одно из них."
which_motor:
  en: "gearmotor {name} comes with {motors:; }. Name one of these."
  ru: "мотор-редуктор {name} комплектуется двигателями: {motors:; }. Укажите один из них."

# Results
shelf:
  en: "Off the shelf"
  ru: "Покупные редукторы"
shelf_lead:
  en: "The best unit of each series. The required service factor is {factor:.2f}."
  ru: "Лучшая позиция каждой серии. Требуемый сервис-фактор — {factor:.2f}."
by_makers:
  en: "Method: makers' rating tables"
  ru: "Методика: таблицы изготовителей"
gearbox:
  en: "gearbox"
  ru: "редуктор"
gearmotor:
  en: "gearmotor"
  ru: "мотор-редуктор"
none_of:
  en: "{series}: none; {reason}."
  ru: "{series}: не подходит; {reason}."
none_because:
  en: "None: {reason}."
  ru: "Не подходит: {reason}."
fails_on:
  en: "fails on {check}"
  ru: "не проходит проверка «{check}»"
nearest:
  en: "{cause}, where {name} comes nearest with {value:3s} against {limit:3s} {unit}"
  ru: "{cause}; ближе всех {name}: {value:3s} при пределе {limit:3s} {unit}"
nearest_frame:
  en: "{cause}, as {name} does not take the motor that the load needs"
  ru: "{cause}: к {name} не присоединить двигатель, нужный для этой нагрузки"
no_speed:
  en: "no ratio gives this speed"
  ru: "нет передаточного числа для этой частоты вращения"
no_motor:
  en: "no motor of the needed power gives this speed"
  ru: "нет двигателя нужной мощности, дающего эту частоту вращения"
no_figure:
  en: "the table lacks the mass or the price to rank it by"
  ru: "в таблице нет массы или цены для ранжирования"
takes_no_belt:
  en: "a gearmotor takes no belt before it"
  ru: "перед мотор-редуктором нельзя поставить ремённую передачу"
confirm:
  en: "Confirm a stock unit's rating with the supplier. Makers' service factors differ by 10 % or more, and none promises a life in hours."
  ru: "Подтвердите характеристики покупного редуктора у поставщика. Сервис-факторы изготовителей различаются на 10 % и более, а ресурс в часах таблицы не гарантируют."
unchecked:
  en: "Not checked, for want of figures: {checks}."
  ru: "Не проверено из-за отсутствия данных: {checks}."
unchecked_of:
  en: "Not checked for {names:; }: {checks}."
  ru: "Не проверено для {names:; }: {checks}."
efficiency_assumed:
  en: "The table gives no efficiency, so {efficiency:.2f} is assumed."
  ru: "В таблице нет КПД; принято {efficiency:.2f}."
jam:
  en: "In a jam the motor gives {stall:.0f} N·m, and the unit bears {peak:.0f} N·m. If the load can jam, fit a torque limiter."
  ru: "При заклинивании двигатель даёт {stall:.0f} Н·м, а редуктор выдерживает {peak:.0f} Н·м. Если заклинивание возможно, поставьте предохранительную муфту."
jam_of:
  en: "A jam would overload {names:; }. If the load can jam, fit a torque limiter."
  ru: "Заклинивание перегрузит {names:; }. Если оно возможно, поставьте предохранительную муфту."
power_limited:
  en: "The listed input power cannot give the listed torque, so the rating is the torque that it gives."
  ru: "Указанная входная мощность не обеспечивает указанный момент, поэтому за номинальный принят момент по мощности."
weak_table:
  en: "The table of {series} is rough: one dealer's lowest torque for a size stands for all its ratios."
  ru: "Таблица {series} приблизительна: наименьший момент типоразмера по данным одного продавца отнесён ко всем передаточным числам."
weak_table_of:
  en: "The tables of {names} are rough: one dealer's lowest torque for a size stands for all its ratios."
  ru: "Таблицы {names} приблизительны: наименьший момент типоразмера по данным одного продавца отнесён ко всем передаточным числам."
nominal_speed:
  en: "The gearmotor's output speed is nominal. The true one may differ by several percent."
  ru: "Частота вращения мотор-редуктора номинальная. Действительная может отличаться на несколько процентов."
nominal_speed_of:
  en: "Output speeds of {names} are nominal. True ones may differ by several percent."
  ru: "Частоты вращения {names} номинальные. Действительные могут отличаться на несколько процентов."
flange:
  en: "Ask whether the motor's flange and shaft fit: АИР and IEC motors of one frame may differ."
  ru: "Уточните, подходят ли фланец и вал двигателя: у двигателей АИР и IEC одного габарита они могут различаться."
basis_one_source:
  en: "one source"
  ru: "один источник"
basis_two_sources:
  en: "two sources"
  ru: "два источника"
