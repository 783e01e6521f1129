# The sweep file
empty:
  en: "there is nothing to sweep. Give base, duties or grid."
  ru: "нечего рассчитывать. Задайте base, duties или grid."
belongs_to_base:
  en: "this is a key of the requirements, not of a sweep. Put it under base, or name the requirements file there: base: drive.yaml"
  ru: "это ключ требований, а не серии расчётов. Перенесите его в раздел base или укажите там файл требований: base: drive.yaml"
not_a_base:
  en: "'{value}' is neither a file's name nor keys of the requirements. Write one of these."
  ru: "«{value}» — не имя файла и не ключи требований. Укажите одно из двух."
two_keys:
  en: "this could be {keys: or }. Write the key in full."
  ru: "это может означать {keys: или }. Запишите ключ полностью."
no_design:
  en: "a sweep selects drives, and takes no design. Remove the key."
  ru: "серия расчётов подбирает приводы, раздел design в ней не используется. Удалите ключ."
too_many:
  en: "this makes {count:,} cases; the limit is {limit:,}. Shorten the grid, or split the duties."
  ru: "получается расчётных случаев: {count:,}; предел — {limit:,}. Сократите grid или разделите таблицу нагрузок."
bad_jobs:
  en: "the number of processes must be a whole number from 1 to {limit}."
  ru: "число процессов должно быть целым, от 1 до {limit}."
grid_wins:
  en: "The grid's values replace the duties' own for: {keys}."
  ru: "Значения из grid заменяют значения из таблицы нагрузок для: {keys}."
counted_again:
  en: "order.csv counts every case, so each duty is in it once for each of the grid's {count} combinations."
  ru: "В order.csv учтены все расчётные случаи, поэтому каждая нагрузка входит в него по разу на каждое сочетание из grid (их {count})."

# The duties
no_key_column:
  en: "{source}, row {row}: no column is a key of the requirements. Head the load's columns power_kw and speed_rpm, for example."
  ru: "{source}, строка {row}: ни один столбец не задаёт требований. Назовите столбцы нагрузки, например, «Мощность, кВт» и «Частота вращения, об/мин»."
unused_columns:
  en: "{source}: these columns are not used: {columns}."
  ru: "{source}: не используются столбцы: {columns}."
unclear_load:
  en: "{source}: column {column} may hold {name}, which every duty would otherwise take from the base. Give it that name if it does, or an unlike name if it does not."
  ru: "{source}: возможно, столбец {column} содержит {name}; иначе это значение для всех строк было бы взято из base. Если так, назовите столбец этим именем, если нет — непохожим."
load_from_base:
  en: "{source} has no column for {keys}, so the duties take that from the base."
  ru: "В {source} нет столбца для {keys}, поэтому значение берётся из base."
no_duty:
  en: "{source}, row {row}: the row states no duty. Fill it in, or delete it if it is a subheading or a footnote."
  ru: "{source}, строка {row}: нагрузка не задана. Заполните строку или удалите её, если это подзаголовок или примечание."
at_row:
  en: "{source}, {place}: {problem}"
  ru: "{source}, {place}: {problem}"

# The folder
not_a_folder:
  en: "{path}: this is a file. Name a folder for the results."
  ru: "{path}: это файл. Укажите папку для результатов."
not_ours:
  en: "{path}: this file is not from a sweep, and would be lost. Move it, or choose another folder."
  ru: "{path}: этот файл создан не серией расчётов и был бы потерян. Переместите его или выберите другую папку."
bad_manifest:
  en: "{path}: this is not a sweep's manifest, or it is damaged. Choose another folder."
  ru: "{path}: это не описание серии расчётов, или файл повреждён. Выберите другую папку."
newer_format:
  en: "{path}: the folder has format {found}, from a newer drivesel; this one reads formats up to {known}. Update drivesel, or choose another folder."
  ru: "{path}: папка имеет формат {found} и создана более новой версией drivesel; эта версия читает форматы до {known}. Обновите drivesel или выберите другую папку."
in_use:
  en: "{path}: the folder is in use by another sweep. Wait for it to end, or choose another folder."
  ru: "{path}: папка занята другой серией расчётов. Дождитесь её окончания или выберите другую папку."
kept_edited:
  en: "{path} had been changed since the last run, so it is kept as {kept}."
  ru: "Файл {path} был изменён после прошлого расчёта, поэтому сохранён как {kept}."
restored:
  en: "{path} was lost or cut short, and is written anew."
  ru: "Файл {path} был утрачен или оборван и записан заново."
no_lock:
  en: "{path}: this disk has no locks, so the sweep ran without one. Never run two sweeps into this folder at once."
  ru: "{path}: этот диск не поддерживает блокировки, и расчёт выполнен без неё. Не запускайте в эту папку два расчёта одновременно."
unfinished:
  en: "{path}: there is no finished sweep in this folder. Run the sweep into it."
  ru: "{path}: в этой папке нет завершённой серии расчётов. Выполните расчёт в эту папку."
table_changed:
  en: "{path}: the file is missing, or has been changed. Run the sweep again to write it anew."
  ru: "{path}: файл отсутствует или изменён. Повторите расчёт, чтобы записать его заново."

# Workers
no_worker:
  en: "No worker process could be started. Run with --jobs 1."
  ru: "Не удалось запустить рабочие процессы. Выполните расчёт с --jobs 1."
worker_died:
  en: "the worker died {count} times on this case, perhaps for lack of memory. Run again with fewer jobs, or narrow the search."
  ru: "рабочий процесс аварийно завершался на этом случае (попыток: {count}), возможно из-за нехватки памяти. Повторите расчёт с меньшим числом процессов или сузьте поиск."
failed:
  en: "the search failed: {reason}. The next run will try this case again."
  ru: "сбой при поиске: {reason}. При следующем запуске этот случай будет рассчитан заново."
no_dask:
  en: "--scheduler needs Dask. Install drivesel with its extra \"cluster\", or run: pip install \"dask[distributed]\""
  ru: "Для --scheduler нужен Dask. Установите drivesel с дополнением «cluster» или выполните: pip install \"dask[distributed]\""
no_scheduler:
  en: "No Dask scheduler answers at '{address}' ({reason}). Start one, and give the address that it prints, such as tcp://127.0.0.1:8786"
  ru: "Планировщик Dask по адресу «{address}» не отвечает ({reason}). Запустите его и укажите адрес, который он выводит, например tcp://127.0.0.1:8786"
no_dask_worker:
  en: "The scheduler at {address} has had no worker for {seconds} s. Start one with: dask worker {address}"
  ru: "У планировщика {address} нет рабочих процессов уже {seconds} с. Запустите: dask worker {address}"
cluster_failed:
  en: "The cluster at {address} failed: {reason}. Check that the scheduler is running, and that it and every worker have this version of drivesel. Finished cases are kept."
  ru: "Сбой кластера {address}: {reason}. Проверьте, что планировщик работает и что у него и у всех рабочих процессов установлена эта версия drivesel. Готовые случаи сохранены."
other_version:
  en: "A Dask worker has drivesel {theirs}, and this is {ours}. Install the same version everywhere."
  ru: "На одном из узлов Dask установлен drivesel {theirs}, а здесь — {ours}. Установите везде одну версию."

# The run
working:
  en: "Sweeping"
  ru: "Расчёт серии"
interrupted:
  en: "Interrupted. The finished cases are kept in {path}: run the same command to do the rest."
  ru: "Расчёт прерван. Готовые случаи сохранены в {path}: повторите команду, чтобы рассчитать остальные."
of_case:
  en: "Case {case}: {problem}"
  ru: "Случай {case}: {problem}"
counts:
  en: "Cases: {total:,} ({ok:,} ok, {infeasible:,} infeasible, {error:,} in error). Computed in this run: {computed:,}."
  ru: "Расчётных случаев: {total:,} (привод найден: {ok:,}, не найден: {infeasible:,}, с ошибкой: {error:,}). Рассчитано в этот раз: {computed:,}."
written:
  en: "Wrote summary.csv, shortlists.csv and order.csv in {path}"
  ru: "В папку {path} записаны summary.csv, shortlists.csv и order.csv"
see_messages:
  en: "Cases with no drive, and so not in order.csv: {count:,}. The column message of summary.csv says why."
  ru: "Случаев без привода, не вошедших в order.csv: {count:,}. Причины — в столбце message файла summary.csv."
synchronous:
  en: "The motor's speed in its list is the synchronous one, so the true output speed will be lower."
  ru: "В каталоге для двигателя указана синхронная частота вращения, поэтому действительная частота на выходе будет ниже."
oversize_blank:
  en: "A gear's blank is larger than its steel's table allows, and may not harden through. See the column oversize_blanks."
  ru: "Заготовка одного из колёс больше допустимой для этой стали и может не прокалиться. См. столбец oversize_blanks."
repeated_value:
  en: "{value} is in the list twice. Keep one. Inside square brackets a comma separates items, so write a fraction as 2.2"
  ru: "{value} встречается в списке дважды. Оставьте одно. В квадратных скобках запятая разделяет элементы, поэтому дробь пишите как 2.2"
confirm:
  en: "Confirm the rating, and the fit of the motor, with the supplier."
  ru: "Подтвердите у поставщика характеристики и присоединение двигателя."
wears_out:
  en: "A worm wheel is expected to wear out before the service life."
  ru: "Червячное колесо по расчёту износится раньше срока службы."
