no_file:
  en: "{source}: there is no such file. Check the path."
  ru: "{source}: файл не найден. Проверьте путь."
folder:
  en: "{source}: this is a folder. Name a file."
  ru: "{source}: это папка. Укажите файл."
unreadable:
  en: "{source}: the file cannot be read ({reason}). Check its permissions, and close it in other programs."
  ru: "{source}: файл не читается ({reason}). Проверьте права доступа и закройте его в других программах."
too_large:
  en: "{source}: the file is larger than {megabytes} MB. Check that it is the right file."
  ru: "{source}: файл больше {megabytes} МБ. Проверьте, тот ли это файл."
mixed_encodings:
  en: "{source}, line {line}: the file is in UTF-8, but this line has bytes that are not. Retype the line, and save the file in UTF-8."
  ru: "{source}, строка {line}: файл в кодировке UTF-8, но в этой строке есть посторонние байты. Наберите строку заново и сохраните файл в UTF-8."
not_text:
  en: "{source}: this is not a text file, or it is damaged. Save it as plain text in UTF-8."
  ru: "{source}: файл не текстовый или повреждён. Сохраните его как обычный текст в кодировке UTF-8."

# Where a problem is. The entries after these three are problems: they follow a colon.
at_source:
  en: "{source}: {problem}"
  ru: "{source}: {problem}"
at_line:
  en: "{source}, line {line}: {problem}"
  ru: "{source}, строка {line}: {problem}"
at_key:
  en: "{source}: {key}: {problem}"
  ru: "{source}: {key}: {problem}"

# YAML
empty_file:
  en: "{source}: the file is empty, or holds only comments. Fill it in; `drivesel init` writes a sample of requirements."
  ru: "{source}: файл пуст или содержит только комментарии. Заполните его; образец требований создаёт `drivesel init`."
not_mapping_file:
  en: "{source}: the file must consist of 'key: value' lines, but it holds '{value}'. `drivesel init` writes a sample."
  ru: "{source}: файл должен состоять из строк «ключ: значение», а в нём записано «{value}». Образец создаёт `drivesel init`."
syntax:
  en: "'{value}' is not valid YAML. Check the indent, the colon after each key, and that brackets and quotes are closed."
  ru: "«{value}» — ошибка синтаксиса YAML. Проверьте отступ, двоеточие после каждого ключа, парность скобок и кавычек."
tab:
  en: "the line is indented with a tab, which YAML forbids. Indent with spaces."
  ru: "отступ сделан табуляцией, а в YAML это запрещено. Замените её пробелами."
glued_colon:
  en: "'{value}' has no space after the colon. Write 'key: value'."
  ru: "в «{value}» нет пробела после двоеточия. Пишите «ключ: значение»."
backslash:
  en: "the text has a control character or a backslash inside double quotes. Write a path with / or in single quotes."
  ru: "в тексте есть управляющий символ или обратная косая черта в двойных кавычках. Запишите путь через / или в одинарных кавычках."
bad_character:
  en: "the control character {code} at position {place} is not allowed. It may be invisible: retype the line, and save the file in UTF-8."
  ru: "управляющий символ {code} в позиции {place} недопустим. Он может быть невидим: наберите строку заново и сохраните файл в кодировке UTF-8."
bad_key:
  en: "a key must be a plain word. Check the brackets and the colons."
  ru: "ключ должен быть простым словом. Проверьте скобки и двоеточия."
duplicate_key:
  en: "duplicate key {key}: it is already given on line {first}. Keep one of the two."
  ru: "ключ {key} повторяется: он уже задан в строке {first}. Оставьте один из двух."
two_documents:
  en: "a second YAML document begins here. Remove the '---' above it, or split the file."
  ru: "здесь начинается второй документ YAML. Удалите «---» перед ним или разделите файл."
tag:
  en: "the tag {value} is not allowed. Write the plain value."
  ru: "тег {value} недопустим. Запишите само значение."
alias:
  en: "the alias *{value} has no finished anchor &{value} above it. Write the value itself."
  ru: "выше ссылки *{value} нет завершённого якоря &{value}. Запишите само значение."
too_deep:
  en: "the nesting is deeper than {limit} levels. Remove the extra brackets or aliases."
  ru: "вложенность глубже {limit} уровней. Уберите лишние скобки или ссылки."
too_many:
  en: "there are more than {limit} values, counting those that aliases repeat. Shorten the lists or remove the aliases."
  ru: "значений больше {limit}, считая повторённые ссылками. Сократите списки или уберите ссылки."
comma:
  en: "{value} is ambiguous: the comma may mark thousands or a fraction. Write {whole} or {fraction}."
  ru: "запись {value} неоднозначна: запятая может отделять и тысячи, и дробную часть. Запишите {whole} или {fraction}."
point:
  en: "{value} is ambiguous: the point may mark thousands or a fraction. Write {whole} or {fraction}."
  ru: "запись {value} неоднозначна: точка может отделять и тысячи, и дробную часть. Запишите {whole} или {fraction}."
list_comma:
  en: "{left},{right} in a list is ambiguous. Write a fraction with a point ({left}.{right}), and put a space after a comma between items ({left}, {right})."
  ru: "запись {left},{right} в списке неоднозначна. Дробь пишите через точку ({left}.{right}), а после запятой между элементами ставьте пробел ({left}, {right})."

# Keys
unknown:
  en: "unknown key. The keys here are: {choices}."
  ru: "неизвестный ключ. Здесь допустимы: {choices}."
unknown_near:
  en: "unknown key. Did you mean {guess}?"
  ru: "неизвестный ключ. Возможно, имелся в виду {guess}?"
unknown_elsewhere:
  en: "unknown key in this place. Did you mean {guess}? Check the section and the indent."
  ru: "в этом месте такого ключа нет. Возможно, имелся в виду {guess}? Проверьте раздел и отступ."
missing:
  en: "this key is required but missing. Add it."
  ru: "обязательный ключ не задан. Добавьте его."
either:
  en: "{first} and {second} are both given, and each replaces the other. Keep one."
  ru: "заданы и {first}, и {second}, а они заменяют друг друга. Оставьте что-то одно."

# Values
no_value:
  en: "the value is empty. Write one, or remove the key."
  ru: "значение не указано. Впишите его или удалите ключ."
not_number:
  en: "'{value}' is not a number. Write one number, such as 4.2."
  ru: "«{value}» — не число. Запишите одно число, например 4.2."
not_finite:
  en: "{value} is not a finite number. Write an ordinary number."
  ru: "{value} — не конечное число. Запишите обычное число."
not_whole:
  en: "{value} is not a whole number. Write a whole number."
  ru: "{value} — не целое число. Запишите целое."
not_positive:
  en: "{value} is not above zero. Write a positive number, from {low} to {high}."
  ru: "{value} — не больше нуля. Запишите положительное число от {low} до {high}."
range:
  en: "{value} is out of range. Write a number from {low} to {high}, and check the unit."
  ru: "{value} — вне допустимого диапазона. Запишите число от {low} до {high} и проверьте единицу измерения."
not_share:
  en: "{value} is out of range: this is a fraction from {low} to 1. For {value} % write {meant}."
  ru: "{value} — вне допустимого диапазона: здесь нужна доля от {low} до 1. Вместо {value} % запишите {meant}."
not_percent:
  en: "{value} is out of range: this is a percentage from 1 to 100. For the fraction {value} write {meant}."
  ru: "{value} — вне допустимого диапазона: здесь нужны проценты от 1 до 100. Вместо доли {value} запишите {meant}."
bound:
  en: "{value} is out of range. Write a number {sign} {bound}."
  ru: "{value} — вне допустимого диапазона. Запишите число {sign} {bound}."
not_flag:
  en: "'{value}' is neither yes nor no. Write true or false."
  ru: "«{value}» — не «да» и не «нет». Запишите true или false."
not_name:
  en: "'{value}' is not a name. Write one name, in quotes if it looks like a number."
  ru: "«{value}» — не название. Запишите одно название; похожее на число возьмите в кавычки."
not_mapping:
  en: "'{value}' stands where keys with values are expected. Write 'key: value', with a space after the colon."
  ru: "вместо ключей со значениями записано «{value}». Пишите «ключ: значение», с пробелом после двоеточия."
not_list:
  en: "'{value}' is not a list. Write the items in square brackets."
  ru: "«{value}» — не список. Запишите элементы в квадратных скобках."
needs_brackets:
  en: "whole numbers are needed, and {items:,} reads as a fraction. Write a list in square brackets: [{items}]."
  ru: "нужны целые числа, а {items:,} читается как дробь. Запишите список в квадратных скобках: [{items}]."
empty_list:
  en: "the list is empty. Give at least one item, or remove the key."
  ru: "список пуст. Укажите хотя бы один элемент или удалите ключ."
too_short:
  en: "the list is too short. Give at least {limit}."
  ru: "в списке слишком мало элементов. Укажите не меньше {limit}."
too_long:
  en: "the list is too long. Give at most {limit}."
  ru: "в списке слишком много элементов. Укажите не больше {limit}."
repeated:
  en: "{value} is named twice. Keep one."
  ru: "{value} указано дважды. Оставьте одно."
choice:
  en: "'{value}' is not allowed. Choose from: {choices}."
  ru: "значение «{value}» недопустимо. Выберите из: {choices}."
choice_near:
  en: "'{value}' is not allowed. Did you mean {guess}? Choose from: {choices}."
  ru: "значение «{value}» недопустимо. Возможно, имелось в виду {guess}? Выберите из: {choices}."
invalid:
  en: "'{value}' is not allowed ({reason}). Correct the value."
  ru: "значение «{value}» недопустимо ({reason}). Исправьте его."

# Requirements
no_load:
  en: "the load is missing. Give {forms}."
  ru: "нагрузка не задана. Укажите {forms}."
part_load:
  en: "the load is incomplete: it has only {given}. Add {missing:, or }."
  ru: "нагрузка задана не полностью: есть только {given}. Добавьте {missing: или }."
two_loads:
  en: "the load is contradictory: {given} do not go together. Keep one form: {forms}."
  ru: "нагрузка задана противоречиво: {given} несовместимы. Оставьте один способ: {forms}."
regime:
  en: "'{value}' is not a load regime. Write 0 to 5, or one of I, II, III, IV, V."
  ru: "«{value}» — не типовой режим нагружения. Запишите число от 0 до 5 либо I, II, III, IV, V."
not_step:
  en: "'{value}' is not a pair of torque share and time. Write the steps with decimal points, as [[1.0, 15], [0.5, 48]]."
  ru: "«{value}» — не пара «доля момента, время». Запишите ступени нагрузки с десятичной точкой: [[1.0, 15], [0.5, 48]]."
step_above_load:
  en: "the torque share {value} is above 1. Give the largest lasting load in output, and a brief start as service.peak_factor."
  ru: "доля момента {value} больше 1. Задайте в output наибольшую длительную нагрузку, а кратковременную пусковую — через service.peak_factor."
idle_steps:
  en: "no step carries a load. Give at least one with a torque share from 0.001 to 1."
  ru: "ни на одной ступени нет нагрузки. Задайте хотя бы одну с долей момента от 0.001 до 1."
degree:
  en: "degree {value} is above the number of criteria named, {count}. Use degrees from 1 to {count}, or weights."
  ru: "степень приоритета {value} больше числа названных критериев ({count}). Задайте степени от 1 до {count} или веса (weights)."
not_weights:
  en: "'{value}' gives no weights. Write a number for each criterion, as {{mass: 3, cost: 1}}."
  ru: "в «{value}» нет весов. Задайте число для каждого критерия: {{mass: 3, cost: 1}}."
zero_weights:
  en: "every weight is zero. Make at least one positive."
  ru: "все веса равны нулю. Сделайте хотя бы один положительным."
oil_below_air:
  en: "the limit of {limit} °C is not above the air's {ambient} °C (service.ambient_c), so no drive can meet it. Raise the limit."
  ru: "предел {limit} °C не выше температуры воздуха {ambient} °C (service.ambient_c), и выполнить его нельзя. Повысьте предел."

# Overrides
not_override:
  en: "'{value}' is not key.path=value. Write, for example, output.power_kw=5.5; the value null removes a key."
  ru: "«{value}» не имеет вида ключ.путь=значение. Пример: output.power_kw=5.5; значение null удаляет ключ."
no_section:
  en: "{parent} is the single value '{value}' and has no keys. Set {parent} as a whole."
  ru: "{parent} — одно значение «{value}», ключей в нём нет. Задайте {parent} целиком."
no_item:
  en: "the list {parent} has no such item. Number its items from 1, or set it as a whole."
  ru: "в списке {parent} нет такого элемента. Нумеруйте элементы с 1 или задайте список целиком."

# Gears that are not designed
stock_only:
  en: "'{value}': bevel gearboxes are stock only, and are not designed. Write schemes: stock to choose one from a catalog, or choose from: {choices}."
  ru: "«{value}»: конические редукторы не проектируются, а только подбираются из серийных. Для подбора по каталогу задайте schemes: stock либо выберите из: {choices}."
not_covered:
  en: "'{value}': gears of this kind are not covered. Choose from: {choices}."
  ru: "«{value}»: передачи этого вида не рассчитываются. Выберите из: {choices}."
rack_angle:
  en: "a pressure angle of {value}° is unsupported: all teeth have the standard {only}°. Teeth of another angle cannot be checked here."
  ru: "угол профиля {value}° не поддерживается: рассчитываются только зубья со стандартным углом {only}°."
rack_angle_elsewhere:
  en: "all teeth have the standard pressure angle of {only}°, and only a toothed stage of a design may state it. Remove the key."
  ru: "угол профиля всех зубьев стандартный, {only}°, и указать его можно только для зубчатой или червячной ступени в design. Удалите ключ."

# Materials
no_like_steel:
  en: "steel “{name}” is not in {source}, and no grade there is known to be like it. Choose from: {known:; }. Or add it to a table of your own, with --catalog."
  ru: "стали «{name}» нет в {source}, и близкая марка не найдена. Выберите из списка: {known:; }. Можно также внести её в свою таблицу (--catalog)."
no_like_wheel_material:
  en: "wheel material “{name}” is not in {source}, and no grade there is known to be like it. Choose from: {known:; }. Or add it to a table of your own, with --catalog."
  ru: "материала венца «{name}» нет в {source}, и близкая марка не найдена. Выберите из списка: {known:; }. Можно также внести его в свою таблицу (--catalog)."

# Units
converted:
  en: "'{value}' is taken as {number} {own}."
  ru: "значение «{value}» пересчитано: {number} {own}."
may_be_years:
  en: "the drive is sized for a life of only {life} h. If that is years, give the working hours instead: a year of one shift is about 2000 h."
  ru: "привод рассчитан на ресурс всего {life} ч. Если имелись в виду годы, укажите часы работы: год в одну смену — около 2000 ч."
calendar_time:
  en: "'{unit}' is calendar time, and working hours are needed. Multiply by the hours of work: a year of one shift is about 2000 h."
  ru: "«{unit}» — календарный срок, а нужны часы работы. Пересчитайте его по сменности: год в одну смену — около 2000 ч."
wrong_unit:
  en: "'{unit}' is a unit of {of}, and a unit of {needed} is needed. Write the value in {own}."
  ru: "«{unit}» — единица {of}, а нужна единица {needed}. Запишите значение в {own}."
unknown_unit:
  en: "'{unit}' is not a known unit of {needed}. Write the value in {own}."
  ru: "«{unit}» — неизвестная единица {needed}. Запишите значение в {own}."
of_power: {en: "power", ru: "мощности"}
of_speed: {en: "rotational speed", ru: "частоты вращения"}
of_torque: {en: "torque", ru: "момента"}
of_force: {en: "force", ru: "силы"}
of_linear_speed: {en: "linear speed", ru: "линейной скорости"}
of_length: {en: "length", ru: "длины"}
of_mass: {en: "mass", ru: "массы"}
of_stress: {en: "stress", ru: "напряжения"}
of_time: {en: "time", ru: "времени"}
of_temperature: {en: "temperature", ru: "температуры"}
of_share: {en: "proportion", ru: "относительной величины"}
of_angle: {en: "angle", ru: "угла"}
of_heat_transfer: {en: "heat transfer", ru: "теплоотдачи"}
in_kw: {en: "kW", ru: "кВт"}
in_rpm: {en: "rpm", ru: "об/мин"}
in_nm: {en: "N·m", ru: "Н·м"}
in_kn: {en: "kN", ru: "кН"}
in_n: {en: "N", ru: "Н"}
in_m_s: {en: "m/s", ru: "м/с"}
in_mm: {en: "mm", ru: "мм"}
in_kg: {en: "kg", ru: "кг"}
in_mpa: {en: "MPa", ru: "МПа"}
in_h: {en: "h", ru: "ч"}
in_c: {en: "°C", ru: "°C"}
in_pct: {en: "%", ru: "%"}
in_deg: {en: "deg", ru: "град"}
in_rad: {en: "rad", ru: "рад"}
in_w_m2k: {en: "W/(m²·K)", ru: "Вт/(м²·К)"}
