# Names
unknown_series:
  en: "there is no motor series “{name}”. Did you mean {nearest}? The series are {known}; or give the path of a .csv, .tsv, .xlsx, .xls or .ods file."
  ru: "серии двигателей «{name}» нет. Возможно, имелась в виду {nearest}. Есть серии {known}; можно также указать путь к файлу .csv, .tsv, .xlsx, .xls или .ods."
unknown_steel:
  en: "steel “{name}” is not in {source}. Did you mean {nearest}? Choose from: {known:; }."
  ru: "стали «{name}» нет в {source}. Возможно, имелась в виду {nearest}. Выберите из списка: {known:; }."
unknown_wheel_material:
  en: "wheel material “{name}” is not in {source}. Did you mean {nearest}? Choose from: {known:; }."
  ru: "материала венца «{name}» нет в {source}. Возможно, имелся в виду {nearest}. Выберите из списка: {known:; }."

# Motor lists
peak_assumed:
  en: "{source}: Tmax/Tnom is taken as {peak} where it is not given ({count} of {total} motors; first: {place})."
  ru: "{source}: кратность максимального момента принята равной {peak} там, где она не указана (двигателей: {count} из {total}; впервые: {place})."
mass_estimated:
  en: "{source}: mass is estimated from the АИР series where it is not given ({count} of {total} motors; first: {place})."
  ru: "{source}: масса оценена по серии АИР там, где она не указана (двигателей: {count} из {total}; впервые: {place})."
poles_derived:
  en: "{source}: the number of poles is derived from the speed ({count} of {total} motors; first: {place})."
  ru: "{source}: число полюсов определено по частоте вращения (двигателей: {count} из {total}; впервые: {place})."
synchronous:
  en: "{source}: speeds are synchronous ({count} of {total} motors; first: {place}), but rated speeds are needed, such as 1440 rather than 1500. Real output speeds will be a few percent lower than shown."
  ru: "{source}: указана синхронная частота вращения (двигателей: {count} из {total}; впервые: {place}), а нужна номинальная, например 1440 вместо 1500. Действительная частота вращения на выходе будет на несколько процентов ниже показанной."
repeats_merged:
  en: "{source}: rows that repeat an earlier one are counted once ({count}; first: {place})."
  ru: "{source}: повторяющиеся строки учтены один раз (повторов: {count}; впервые: {place})."
repeats_numbered:
  en: "{source}: rows that repeat a motor's designation, power and speed with other figures are kept, with “(2)”, “(3)” and so on after the designation ({count}; first: {place})."
  ru: "{source}: строки с теми же обозначением, мощностью и частотой вращения, но с другими данными сохранены; к обозначению добавлено «(2)», «(3)» и т. д. (строк: {count}; впервые: {place})."
no_poles:
  en: "{speed} rpm is not the speed of an induction motor at 50 Hz or 60 Hz. Only induction motors are covered, not servo, stepper or DC motors. If it is one, check the figure."
  ru: "{speed} об/мин — не частота вращения асинхронного двигателя для сети 50 или 60 Гц. Поддерживаются только асинхронные двигатели, но не серводвигатели, шаговые или постоянного тока. Если двигатель асинхронный, проверьте число."
not_induction:
  en: "“{cell}” is not an induction motor, and only induction motors are covered. Delete the row."
  ru: "«{cell}» — не асинхронный двигатель, а поддерживаются только асинхронные. Удалите строку."
sixty_hertz:
  en: "{source}: speeds are those of a 60 Hz supply ({count} of {total} motors; first: {place}). On 50 Hz these motors run a sixth slower, and give less power."
  ru: "{source}: частота вращения указана для сети 60 Гц (двигателей: {count} из {total}; впервые: {place}). В сети 50 Гц эти двигатели вращаются на одну шестую медленнее и развивают меньшую мощность."
unpriced:
  en: "{source}: the price is unknown for {count} of {total} motors (first: {place}). Their cost is estimated from their mass, and does not compare with the listed prices."
  ru: "{source}: цена известна не для всех двигателей (без цены: {count} из {total}; впервые: {place}). Их стоимость оценена по массе и несопоставима с ценами из списка."
token_price:
  en: "{source}: a price of 1 or less is taken as unknown ({count} of {total} motors; first: {place})."
  ru: "{source}: цена 1 и менее считается неуказанной (двигателей: {count} из {total}; впервые: {place})."
odd_poles:
  en: "a motor cannot have {poles} poles. Give poles, not pairs of poles: 2, 4, 6 or 8."
  ru: "число полюсов не может быть равно {poles}. Укажите число полюсов, а не пар полюсов: 2, 4, 6 или 8."
wrong_poles:
  en: "{speed} rpm does not agree with {poles} poles, whose synchronous speed is {sync:.0f} rpm. Only induction motors are covered, not servo, stepper or DC motors. If it is one, mend the speed or the poles."
  ru: "{speed} об/мин не соответствует числу полюсов {poles}: синхронная частота вращения для него {sync:.0f} об/мин. Поддерживаются только асинхронные двигатели, но не серводвигатели, шаговые или постоянного тока. Если двигатель асинхронный, исправьте частоту вращения или число полюсов."
too_light:
  en: "{power} kW is implausible for a motor of {mass} kg. If these are watts, divide by 1000 or head the column “Power, W”; otherwise check the mass."
  ru: "{power} кВт неправдоподобно для двигателя массой {mass} кг. Если это ватты, разделите на 1000 или назовите столбец «Мощность, Вт»; иначе проверьте массу."
too_slow:
  en: "{power} kW is implausible at {speed} rpm: only small motors slip so much. If these are watts, divide by 1000 or head the column “Power, W”; otherwise check the speed."
  ru: "{power} кВт неправдоподобно при {speed} об/мин: такое скольжение бывает только у малых двигателей. Если это ватты, разделите на 1000 или назовите столбец «Мощность, Вт»; иначе проверьте частоту вращения."

# A folder of tables
no_folder:
  en: "{source}: this is not a folder that can be read. A catalog is a folder of tables, such as “drivesel catalog export” writes; a single motor list goes in motors.catalog."
  ru: "{source}: это не папка, или её нельзя прочитать. Каталог — это папка с таблицами, какую создаёт «drivesel catalog export»; отдельный список двигателей указывают в motors.catalog."
no_table:
  en: "{source}: the folder has no .csv, .tsv, .xlsx, .xls or .ods table. “drivesel catalog export” writes tables to start from."
  ru: "{source}: в папке нет таблиц .csv, .tsv, .xlsx, .xls или .ods. Заготовки создаёт команда «drivesel catalog export»."
no_known_table:
  en: "{source}: no file in the folder is named after a catalog table. For {file} the nearest name is {nearest}; “drivesel catalog list” shows them all."
  ru: "{source}: в папке нет файлов с именами таблиц каталога. Ближайшее к {file} имя — {nearest}; все имена выводит «drivesel catalog list»."
near_miss:
  en: "{source}: no table has this name. Rename the file to {nearest}, or move it out of the folder."
  ru: "{source}: таблицы с таким именем нет. Переименуйте файл в {nearest} или уберите его из папки."
two_files:
  en: "{first} and {second} are the same table. Keep one of them in the folder."
  ru: "{first} и {second} — одна и та же таблица. Оставьте в папке один из файлов."
unread_format:
  en: "{source}: a catalog table must be a .csv, .tsv, .xlsx, .xls or .ods file. Save it as one of these."
  ru: "{source}: таблица каталога должна быть файлом .csv, .tsv, .xlsx, .xls или .ods. Сохраните её в одном из этих форматов."

# A table's rows
cell:
  en: "{name} = {value}"
  ru: "{name} = {value}"
missing_row:
  en: "{source}: there is no row with {cells}. The calculation needs it: add it."
  ru: "{source}: нет строки с {cells}. Она нужна для расчёта: добавьте её."
needed_by:
  en: "{problem} {source} refers to it."
  ru: "{problem} На неё ссылается {source}."
contradicts:
  en: "row {other} has the same {key}, but another value here. Keep one of the two rows."
  ru: "в строке {other} те же {key}, но здесь другое значение. Оставьте одну из двух строк."
falls:
  en: "the value is less than in row {other}, but it must not fall as {argument} grows: the search relies on that. Mend one of the two."
  ru: "значение меньше, чем в строке {other}, а оно не должно убывать с ростом {argument}: на этом основан поиск. Исправьте одно из двух."
rises:
  en: "the value is greater than in row {other}, but it must not rise as {argument} grows: the search relies on that. Mend one of the two."
  ru: "значение больше, чем в строке {other}, а оно не должно возрастать с ростом {argument}: на этом основан поиск. Исправьте одно из двух."
above:
  en: "the value is greater than {other}. Mend one of the two."
  ru: "значение больше, чем {other}. Исправьте одно из двух."
band_gap:
  en: "a range must start at the {other} of the one before it, and end above its start. Close the gap or the overlap."
  ru: "диапазон должен начинаться со значения {other} предыдущего и кончаться выше своего начала. Устраните разрыв или перекрытие."
band_start:
  en: "the first range must start at 0."
  ru: "первый диапазон должен начинаться с 0."
band_end:
  en: "the last range must be open. Leave this cell empty."
  ru: "последний диапазон должен быть открытым. Оставьте эту ячейку пустой."
off_scale:
  en: "{value} is not a hardness of steel on the {scale} scale. Mend the figure or the scale."
  ru: "{value} — не твёрдость стали по шкале {scale}. Исправьте число или шкалу."
needed_for:
  en: "the cell is empty, but {word} needs it. Fill it in."
  ru: "ячейка пуста, но для {word} она нужна. Заполните её."
not_starts:
  en: "“{cell}” is not a list of worm starts. Write whole numbers with spaces between: 1 2 4."
  ru: "«{cell}» — не список чисел заходов. Напишите целые числа через пробел: 1 2 4."
zero_limit:
  en: "the slope and the constant are both 0, so the endurance limit would be 0. Give one of them."
  ru: "и коэффициент, и постоянная равны 0, поэтому предел выносливости был бы равен 0. Задайте одно из значений."
two_units:
  en: "other rows are in {unit}. Give all prices in one unit."
  ru: "в других строках единица — {unit}. Укажите все цены в одной единице."

# The catalog command
unknown_table:
  en: "there is no table “{name}”. Did you mean {nearest}? “drivesel catalog list” shows them all."
  ru: "таблицы «{name}» нет. Возможно, имелась в виду {nearest}. Все таблицы выводит «drivesel catalog list»."
no_destination:
  en: "say which folder to write to, as in “drivesel catalog export prices my_tables”."
  ru: "укажите папку для записи, например «drivesel catalog export prices my_tables»."
one_table_a_file:
  en: "{source}: a file holds one table. Name one table, or give a folder."
  ru: "{source}: в файл помещается одна таблица. Назовите одну таблицу или укажите папку."
would_overwrite:
  en: "{source} already exists, so nothing was written. Choose another folder, or add --force to overwrite."
  ru: "{source} уже существует, поэтому ничего не записано. Выберите другую папку или добавьте --force для перезаписи."
exported:
  en: "Tables written to {source}: {count}."
  ru: "Записано таблиц в {source}: {count}."
table:
  en: "table"
  ru: "таблица"
rows:
  en: "rows"
  ru: "строк"
origin:
  en: "from"
  ru: "источник"
built_in:
  en: "built in"
  ru: "встроенная"
column:
  en: "column"
  ru: "столбец"
header:
  en: "header"
  ru: "заголовок"
read_as:
  en: "read as"
  ru: "прочитан как"
values:
  en: "values"
  ru: "значения"
unused:
  en: "not used"
  ru: "не используется"
scaled:
  en: "{name} (× {scale})"
  ru: "{name} (× {scale})"
span:
  en: "{low} to {high}"
  ru: "от {low} до {high}"
motor_list:
  en: "a motor list"
  ru: "список двигателей"
understood:
  en: "{source}: read as {name}; {form}; header in row {row}."
  ru: "{source}: файл прочитан как {name}; {form}; заголовки в строке {row}."
file_valid:
  en: "Valid. Rows: {count}."
  ru: "Ошибок нет. Строк: {count}."
all_valid:
  en: "All tables are valid: {count}."
  ru: "Ошибок нет. Проверено таблиц: {count}."
two_currencies:
  en: "{source} has prices in {listed}, but the table of prices is in {own}. Give both in one currency."
  ru: "в {source} цены указаны в {listed}, а в таблице prices — в {own}. Приведите их к одной валюте."
