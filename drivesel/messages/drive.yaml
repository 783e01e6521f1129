no_design:
  en: "missing. check needs a design block with scheme, motor and stages; `drivesel explain FILE --rank 1 --format yaml` prints one"
  ru: "раздел отсутствует. Для check нужен раздел design с ключами scheme, motor и stages; его выводит `drivesel explain ФАЙЛ --rank 1 --format yaml`"
stage_missing:
  en: "missing. {scheme} has these stages, fast one first: {kinds}. Add stage {number}, which is {kind}"
  ru: "ступень не задана. В схеме {scheme} такие ступени, начиная с быстроходной: {kinds}. Добавьте ступень {number} — {kind}"
stage_extra:
  en: "{scheme} has no stage {number}; its stages are: {kinds}. Remove this one, or name a longer scheme"
  ru: "в схеме {scheme} нет ступени {number}; её ступени: {kinds}. Уберите эту ступень или укажите схему с большим числом ступеней"
wrong_kind:
  en: "'{given}' does not fit the scheme, whose stage here is {kind}. Correct the scheme or the order of the stages"
  ru: "«{given}» не соответствует схеме: здесь должна быть ступень {kind}. Исправьте схему или порядок ступеней"
unknown_motor:
  en: "{source} has no motor '{name}'. The nearest is {nearest}; or give its figures: {{power_kw: …, speed_rpm: …}}"
  ru: "в {source} нет двигателя «{name}». Ближайший — {nearest}; можно также задать его данные: {{power_kw: …, speed_rpm: …}}"
ambiguous_motor:
  en: "{source} has several motors named '{name}' ({kinds:; }). Write {{designation: …, power_kw: …, speed_rpm: …}}"
  ru: "в {source} несколько двигателей «{name}» ({kinds:; }). Укажите {{designation: …, power_kw: …, speed_rpm: …}}"
motor:
  en: "{power} kW, {speed} rpm"
  ru: "{power} кВт, {speed} об/мин"
check_of:
  en: "{check} ({part})"
  ru: "{check} ({part})"
oversize_blank:
  en: "Stage {stage}, {part}: the blank is larger than the table allows for {material}, and may not harden through. Consider a more highly alloyed steel."
  ru: "Ступень {stage}, {part}: заготовка больше допустимой по таблице для стали {material} и может не прокалиться. Рассмотрите более легированную сталь."
motor_mass_estimated:
  en: "The motor's mass, {mass:3s} kg, is an estimate from the АИР series."
  ru: "Масса двигателя, {mass:3s} кг, оценена по серии АИР."
not_a_brake:
  en: "Self-locking can give way under vibration. It never replaces a hoist's brake."
  ru: "При вибрации самоторможение может нарушиться. Оно не заменяет тормоз подъёмного механизма."
shaft_extra:
  en: "scheme {scheme} has {count} shafts, counted from the input. Remove this entry."
  ru: "в схеме {scheme} валов: {count}, считая от входного. Удалите эту запись."
shafts_not_sized:
  en: "the shafts of scheme {scheme} are sized by torsion, without bearings. Remove design.shafts."
  ru: "валы схемы {scheme} рассчитываются по кручению, без подшипников. Удалите design.shafts."
no_end:
  en: "only shafts 1 and {last} have an end. Remove this key."
  ru: "выходной конец есть только у валов 1 и {last}. Удалите этот ключ."
floats:
  en: "this carrier floats; only shafts 1 and {last} have bearings. Write {{}} in its place."
  ru: "это водило плавающее, подшипники есть только у валов 1 и {last}. Запишите на его месте {{}}."
bearings_not_sized:
  en: "The bearings of this gear are not sized, and its shafts are sized by torsion alone."
  ru: "Подшипники этой передачи не подбираются, а валы рассчитаны только по кручению."
bearings_beyond:
  en: "The {shaft} needs a bore of {bore} mm, which is beyond the bearing tables. Its bearings are not checked, and their size and mass are estimates."
  ru: "Для детали «{shaft}» нужен подшипник с отверстием {bore} мм, а таких в таблицах нет. Подшипники не проверены, их размеры и масса оценены приближённо."
keys_beyond:
  en: "The {shaft} is beyond the table of keys, so its joints are not checked."
  ru: "Для детали «{shaft}» в таблице нет шпонок такого размера, поэтому соединения не проверены."
bearings_short:
  en: "The shortest bearing life is {life:.0f} h, and the service life {service:.0f} h. Plan to replace the bearings, or set service.bearing_life_h."
  ru: "Наименьший ресурс подшипников — {life:.0f} ч при ресурсе привода {service:.0f} ч. Предусмотрите замену подшипников или задайте service.bearing_life_h."
