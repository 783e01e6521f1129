# Places
column:
  en: "{letter} “{header}”"
  ru: "{letter} «{header}»"
either:
  en: "{name} (or “{other}”)"
  ru: "{name} (или «{other}»)"
at_cell:
  en: "{source}, row {row}, column {column}: {problem}"
  ru: "{source}, строка {row}, столбец {column}: {problem}"
and_more:
  en: "{first} Other rows with errors: {rows}."
  ru: "{first} Другие строки с ошибками: {rows}."
in_row:
  en: "row {row}"
  ru: "строка {row}"
in_column:
  en: "column {letter}"
  ru: "столбец {letter}"
on_worksheet:
  en: "{place} of worksheet “{worksheet}”"
  ru: "{place} листа «{worksheet}»"
at_place:
  en: "{source}, {place}: {problem}"
  ru: "{source}, {place}: {problem}"

# The file
form_comma:
  en: "comma-separated text"
  ru: "текст с разделителем «запятая»"
form_semicolon:
  en: "semicolon-separated text"
  ru: "текст с разделителем «точка с запятой»"
form_tab:
  en: "tab-separated text"
  ru: "текст с разделителем «табуляция»"
form_bar:
  en: "text separated by “|”"
  ru: "текст с разделителем «|»"
form_workbook:
  en: "Excel worksheet “{worksheet}”"
  ru: "лист Excel «{worksheet}»"
empty:
  en: "{source}: the file is empty. A table needs a header row and at least one row of data."
  ru: "{source}: файл пуст. В таблице должны быть строка заголовков и хотя бы одна строка данных."
too_large:
  en: "{source}: the table is too large. The limits are {rows:,} rows, {columns:,} columns and {cells:,} cells; split it or delete what is not needed."
  ru: "{source}: таблица слишком велика. Допускается не более {rows:,} строк, {columns:,} столбцов и {cells:,} ячеек; разделите её или удалите лишнее."
unpacks_too_large:
  en: "{source}: the workbook unpacks to more than {megabytes} MB. Delete the sheets and pictures that are not needed, or save the table as CSV."
  ru: "{source}: книга в распакованном виде больше {megabytes} МБ. Удалите лишние листы и рисунки или сохраните таблицу в формате CSV."
bad_workbook:
  en: "{source}: this is not a readable .xlsx, .xls or .ods workbook: it is damaged, locked with a password, or in another format. Save it as .xlsx or CSV."
  ru: "{source}: файл не читается как книга .xlsx, .xls или .ods: он повреждён, защищён паролем или имеет другой формат. Сохраните его как .xlsx или CSV."
two_sheets:
  en: "{source}: several worksheets hold such a table: {sheets}. Put the rows on one sheet, or hide the sheets that are not wanted."
  ru: "{source}: такая таблица есть на нескольких листах: {sheets}. Соберите строки на одном листе или скройте ненужные листы."
open_quote:
  en: "{source}, row {row}: a quotation mark is not closed, or a cell is far too long. Mend the row."
  ru: "{source}, строка {row}: не закрыта кавычка или ячейка слишком длинная. Исправьте строку."
web_page:
  en: "{source}: this is a web page (HTML) or an XML file, whatever its name says. Open it in Excel, and save it as .xlsx or CSV."
  ru: "{source}: это веб-страница (HTML) или файл XML, несмотря на расширение. Откройте его в Excel и сохраните как .xlsx или CSV."
old_encoding:
  en: "{source}: the text is in the encoding {encoding}. Save it as UTF-8."
  ru: "{source}: текст в кодировке {encoding}. Сохраните его в кодировке UTF-8."
encoding:
  en: "{source}: the encoding is assumed to be {encoding}, which gives “{cell}” (rows affected: {count}; first: {place}). If that looks wrong, save the file as UTF-8."
  ru: "{source}: принята кодировка {encoding}, в ней читается «{cell}» (затронуто строк: {count}; впервые: {place}). Если текст искажён, сохраните файл в UTF-8."
joined:
  en: "{source}: these worksheets are read as one table: {sheets}. Hide any that is not wanted."
  ru: "{source}: как одна таблица прочитаны листы: {sheets}. Ненужные листы скройте."
borrowed_header:
  en: "{source}: worksheet “{worksheet}” has no header, and is read under that of “{other}”."
  ru: "{source}: на листе «{worksheet}» нет заголовков; он прочитан с заголовками листа «{other}»."
unread_sheets:
  en: "{source}: these worksheets hold no such table, and are not read: {sheets} (rows: {count})."
  ru: "{source}: не прочитаны листы, на которых нет такой таблицы: {sheets} (строк: {count})."
unclear_sheet:
  en: "{source}: worksheet “{worksheet}” may hold more of the table, but its columns differ and no header explains them. Give it the table's header, or hide it."
  ru: "{source}: возможно, на листе «{worksheet}» продолжение таблицы, но столбцы там другие и понятных заголовков нет. Добавьте заголовки таблицы или скройте лист."
unlike_sheets:
  en: "{source}: the worksheets {sheets} have different columns. Give them the same columns, or hide the sheets that are not wanted."
  ru: "{source}: на листах {sheets} разные столбцы. Сделайте столбцы одинаковыми или скройте ненужные листы."
two_sheet_currencies:
  en: "{source}: prices are in {second}, but on an earlier worksheet in {first}. Give all prices in one currency."
  ru: "{source}: цены указаны в {second}, а на предыдущем листе — в {first}. Укажите все цены в одной валюте."
hidden_sheets:
  en: "{source}: hidden worksheets are not read: {sheets}."
  ru: "{source}: скрытые листы не прочитаны: {sheets}."
hidden_rows:
  en: "{source}: hidden rows are left out ({count}; first: {place}). Unhide them, or clear the filter, to have them read."
  ru: "{source}: скрытые строки пропущены (всего: {count}; впервые: {place}). Чтобы учесть их, отобразите строки или снимите фильтр."
hidden_columns:
  en: "{source}: these columns are hidden, but are read: {columns}."
  ru: "{source}: эти столбцы скрыты, но прочитаны: {columns}."

# The header
no_header:
  en: "{source}: no header row was found. Add one that names the columns, such as {expected}. The file begins: {first: | }"
  ru: "{source}: не найдена строка заголовков. Добавьте её с названиями столбцов, например {expected}. Начало файла: {first: | }"
no_rows:
  en: "{source}: there is no data under the header in row {row}. Add at least one row."
  ru: "{source}: под заголовками в строке {row} нет данных. Добавьте хотя бы одну строку."
data_above:
  en: "{source}, row {row}: a row of data stands above the header. Move the header to the top."
  ru: "{source}, строка {row}: строка данных стоит выше заголовков. Перенесите заголовки наверх."
missing_column:
  en: "{source}, row {row}: there is no column {name}. Add it, or give that name to the column that holds it. The headers are: {found: | }"
  ru: "{source}, строка {row}: нет столбца {name}. Добавьте его или назовите так нужный столбец. Заголовки в файле: {found: | }"
two_columns:
  en: "{source}, row {row}: columns {columns: and } could each be {name}. Keep one, and rename or delete the rest."
  ru: "{source}, строка {row}: каждый из столбцов {columns: и } может означать {name}. Оставьте один, остальные переименуйте или удалите."
two_meanings:
  en: "{source}, row {row}: column {column} could be {names: or }. Rename it to the one that is meant."
  ru: "{source}, строка {row}: столбец {column} может означать {names: или }. Назовите его нужным именем."
passed_over:
  en: "{source}: {name} is read from column {used}; column {column} is not used."
  ru: "{source}: значения {name} взяты из столбца {used}; столбец {column} не используется."
not_understood:
  en: "{source}: column {column} is not used. If it holds {name}, give it that name, and convert its figures to the unit in that name."
  ru: "{source}: столбец {column} не используется. Если в нём {name}, назовите его так и переведите значения в единицу, указанную в этом имени."
converted:
  en: "{source}: column {column} is multiplied by {scale} to give {name} (cells: {count}; first: {place})."
  ru: "{source}: столбец {column} пересчитан в {name} с множителем {scale} (ячеек: {count}; впервые: {place})."
late_header:
  en: "{source}, row {row}: the header stands too far down: at most {limit} rows of title may be above it. Delete the rows above the header."
  ru: "{source}, строка {row}: заголовки стоят слишком низко: над ними допускается не более {limit} строк. Удалите строки над заголовками."
across:
  en: "{source}: the table runs across, so its rows are read as columns, and its columns of data ({count}) as rows."
  ru: "{source}: таблица расположена горизонтально: её строки прочитаны как столбцы, а столбцы данных ({count}) — как строки."
by_cue:
  en: "{source}: column {column} is taken for {name}. Rename it if it holds something else."
  ru: "{source}: столбец {column} принят за {name}. Если в нём другая величина, переименуйте его."
years_unused:
  en: "{source}: column {column} gives a life in years, and is not used: the hours worked in a year are not known. Give service.life_h, in working hours."
  ru: "{source}: в столбце {column} срок службы указан в годах и не используется: число часов работы в году неизвестно. Задайте service.life_h в часах работы."

# Rows and cells
extra_cells:
  en: "{source}, row {row}: the row has {count} cells, but the header has {width}. If a cell holds the delimiter, as a decimal comma may, put it in quotes; otherwise name the extra column."
  ru: "{source}, строка {row}: ячеек в строке {count}, а заголовков {width}. Если ячейка содержит разделитель, например десятичную запятую, возьмите её в кавычки; иначе дайте лишнему столбцу название."
second_header:
  en: "{source}, {place}: this is a second header, and it differs from the first. Put all rows under one header."
  ru: "{source}, {place}: это второй заголовок, и он отличается от первого. Сведите все строки под один заголовок."
life_in_years:
  en: "{life} looks like years, but the life is in working hours. Convert it; or, if it is hours, head the column “life_h”."
  ru: "{life} похоже на годы, а ресурс задаётся в часах работы. Пересчитайте его; если это часы, назовите столбец «Ресурс, ч»."
total_row:
  en: "{source}, row {row}: this is a row of totals, not of data. Delete it."
  ru: "{source}, строка {row}: это строка итогов, а не данных. Удалите её."
skipped:
  en: "{source}: rows that hold no data, such as subheadings, footnotes and totals, are skipped ({count}; first: {place}, “{cell}”)."
  ru: "{source}: пропущены строки без данных: подзаголовки, примечания, итоги (всего: {count}; впервые: {place}, «{cell}»)."
own_unit:
  en: "{source}: in column {column}, cells with a unit or a factor of their own are converted to {name} ({count}; first: {place}, “{cell}”)."
  ru: "{source}: в столбце {column} ячейки с собственной единицей или множителем пересчитаны в {name} (всего: {count}; впервые: {place}, «{cell}»)."
emptied:
  en: "{source}: in column {column}, cells that give no usable figure are taken as unknown ({count}; first: {place}, “{cell}”)."
  ru: "{source}: в столбце {column} ячейки без пригодного числа считаются незаполненными (всего: {count}; впервые: {place}, «{cell}»)."
no_duty:
  en: "{source}, {place}: the row states no duty. Fill it in, or delete it if it is a subheading."
  ru: "{source}, {place}: нагрузка не задана. Заполните строку или удалите её, если это подзаголовок."
empty_cell:
  en: "the cell is empty. Fill it in, or delete the row."
  ru: "ячейка пуста. Заполните её или удалите строку."
too_long:
  en: "the text is longer than {limit} characters. Shorten it."
  ru: "текст длиннее {limit} знаков. Сократите его."
unknown_word:
  en: "“{cell}” is not known here. Did you mean {nearest}? Choose from: {known}."
  ru: "значение «{cell}» здесь недопустимо. Возможно, имелось в виду {nearest}. Допустимы: {known}."
not_a_number:
  en: "“{cell}” is not a number. Write one figure, in the column's unit."
  ru: "«{cell}» — не число. Укажите одно число в единицах столбца."
not_whole:
  en: "“{cell}” must be a whole number."
  ru: "вместо «{cell}» нужно целое число."
date:
  en: "“{cell}” is a date; Excel may have made it out of a number. Format the cell as a number and type it again."
  ru: "«{cell}» — это дата; возможно, Excel превратил в неё число. Задайте ячейке числовой формат и введите значение заново."
formula:
  en: "the formula “{cell}” has no saved value. Open the file in Excel and save it, or type the figure."
  ru: "у формулы «{cell}» нет сохранённого значения. Откройте и сохраните файл в Excel или введите число."
ambiguous:
  en: "“{cell}” is ambiguous: its mark may be decimal or may separate thousands. Write {large}, or {written} for the fraction."
  ru: "запись «{cell}» неоднозначна: знак может отделять и дробную часть, и тысячи. Напишите {large} или, если это дробь, {written}."
two_currencies:
  en: "“{cell}” is not in {currency}, as the rest of the column is. Give all prices in one currency."
  ru: "«{cell}» — не в {currency}, в отличие от остального столбца. Укажите все цены в одной валюте."
watts:
  en: "{cell} is implausible in kilowatts, and looks like watts. Divide by 1000, or head the column “Power, W”."
  ru: "значение {cell} неправдоподобно для киловатт и похоже на ватты. Разделите на 1000 или назовите столбец «Мощность, Вт»."
too_small:
  en: "{cell} is too small: {name} must be at least {limit}. Check the figure and its unit."
  ru: "значение {cell} слишком мало: {name} должно быть не меньше {limit}. Проверьте число и единицу измерения."
too_great:
  en: "{cell} is too great: {name} must be at most {limit}. Check the figure and its unit."
  ru: "значение {cell} слишком велико: {name} должно быть не больше {limit}. Проверьте число и единицу измерения."
