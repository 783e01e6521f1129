unwritable:
  en: "{path}: cannot be written ({reason}). Close it if it is open in another program, or choose another path"
  ru: "{path}: не удаётся записать ({reason}). Закройте файл, если он открыт в другой программе, или выберите другой путь"
is_folder:
  en: "{path}: this is a folder. Name a file"
  ru: "{path}: это папка. Укажите имя файла"
is_input:
  en: "{path}: this is an input file of this run, and would be lost. Choose another name"
  ru: "{path}: это входной файл, он был бы потерян. Выберите другое имя"
unknown_suffix:
  en: "{path}: unknown extension. End the name with one of {suffixes}"
  ru: "{path}: неизвестное расширение. Допустимы: {suffixes}"
no_folder:
  en: "{path}: there is no folder {folder}. Create it, or choose another path"
  ru: "{path}: папки {folder} нет. Создайте её или выберите другой путь"
exists:
  en: "{path}: this file exists. Give another name, or --force to replace it"
  ru: "{path}: такой файл уже есть. Укажите другое имя или --force, чтобы заменить его"
started:
  en: "Wrote {path}. State your load in it, then run: drivesel select {path}"
  ru: "Создан {path}. Укажите в нём нагрузку и выполните: drivesel select {path} --lang ru"
not_written:
  en: "{path} was not written, since there is no drive to put in it."
  ru: "{path} не записан: подходящих приводов нет."
pareto_or_all:
  en: "--pareto and --all exclude each other: give one"
  ru: "--pareto и --all несовместимы: оставьте один из них"
no_output:
  en: "Standard output cannot be written ({reason}), so the output is incomplete. Free some space, or send it elsewhere."
  ru: "Не удаётся записать стандартный вывод ({reason}), поэтому он неполон. Освободите место на диске или направьте вывод в другое место."
no_memory:
  en: "There is not enough memory. Narrow the search (fewer schemes or motors, a closer speed tolerance, search.depth: standard), or use fewer threads or jobs."
  ru: "Недостаточно памяти. Сузьте поиск (меньше схем или двигателей, более узкий допуск скорости, search.depth: standard) либо уменьшите число потоков или процессов."
