industrial: {en: "industrial", ru: "промышленная"}
course-book: {en: "course-book", ru: "учебная"}
named: {en: "Method: {method}", ru: "Методика: {method}"}
stated_mesh:
  en: "{keys} is stated, so it replaces the computed mesh and churning losses of helical stages. Remove it to have them computed."
  ru: "Задан ключ {keys}: он заменяет расчётные потери в зацеплении и на размешивание масла в цилиндрических ступенях. Уберите его, чтобы потери были рассчитаны."
stated_bearings:
  en: "{keys} is stated, so it replaces the computed losses of bearings and seals. Remove it to have them computed."
  ru: "Задан ключ {keys}: он заменяет расчётные потери в подшипниках и уплотнениях. Уберите его, чтобы потери были рассчитаны."
stated_transfer:
  en: "{keys} is stated, so it acts on the bare box and replaces the computed cooling of a real housing. Remove it to have that computed."
  ru: "Задан ключ {keys}: он отнесён к гладкому корпусу и заменяет расчётную теплоотдачу реального корпуса. Уберите его, чтобы теплоотдача была рассчитана."
stated_gears:
  en: "{keys}: stated in place of the computed allowable, so each scheme keeps the course books' steels and modules."
  ru: "{keys}: задано вместо расчётного допускаемого напряжения, поэтому в каждой схеме остаются стали и модули учебной методики."
stated_worms:
  en: "{keys}: stated in place of the computed allowable, so worm pairs are checked as in the course books, and not by ISO/TS 14521. Their wear is not rated."
  ru: "{keys}: задано вместо расчётного допускаемого напряжения, поэтому червячные пары проверены по учебной методике, а не по ISO/TS 14521. Износ не оценён."
rim_by_book:
  en: "A rim of {rim} is outside the ISO/TS 14521 formulas used here, so worm pairs are rated as in the course books, which allow less. Their wear is not rated."
  ru: "Венец из {rim} не охвачен применяемыми формулами ISO/TS 14521, поэтому червячные пары рассчитаны по учебной методике, допускающей меньшую нагрузку. Износ не оценён."
bare_box:
  en: "{keys}: not used for designed gearboxes, whose heat is that of the bare box at cooling.heat_transfer_w_m2k. Take method: industrial without that key to use it."
  ru: "{keys}: для проектируемых редукторов не учтено — их нагрев рассчитан для гладкого корпуса по cooling.heat_transfer_w_m2k. Чтобы учесть, возьмите method: industrial без этого ключа."
cold_start:
  en: "At {ambient} °C the oil may be too thick for a cold start, which is not checked. Take a low-temperature oil or a heater, and seals and steels for the cold."
  ru: "При {ambient} °C масло может оказаться слишком вязким для холодного пуска; пуск не проверен. Примените низкотемпературное масло или подогрев, хладостойкие уплотнения и стали."
short_wear:
  en: "Stage {stage}: the worm wheel wears to its limit in about {wear:,.0f} h, short of the service life of {life:,.0f} h. Plan to renew the rim."
  ru: "Ступень {stage}: червячное колесо изнашивается до предела примерно за {wear:,.0f} ч при требуемом ресурсе {life:,.0f} ч. Предусмотрите замену венца."
shift_held:
  en: "Stage {stage}: the wheel's shift of {shift:.2f} is outside the range of the ISO formula for contact pressure, which is taken at {held}."
  ru: "Ступень {stage}: смещение колеса {shift:.2f} вне области применения формулы ISO для контактного давления; в ней принято {held}."
not_closed:
  en: "Stage {stage}: these shifts do not close both meshes at a centre distance of {given:.3f} mm. Sun and planet need {sun:.3f} mm; planet and ring need {ring:.3f} mm."
  ru: "Ступень {stage}: при этих смещениях оба зацепления не замыкаются на межосевом расстоянии {given:.3f} мм. Солнцу и сателлиту нужно {sun:.3f} мм, сателлиту и короне — {ring:.3f} мм."
no_working_angle:
  en: "with these shifts the teeth of this mesh cannot meet at any centre distance. Check the signs: a positive shift3 moves the ring's teeth outward"
  ru: "при таких смещениях зубья не сходятся ни на каком межосевом расстоянии. Проверьте знаки: положительное shift3 смещает зубья короны наружу"
prices_scaled:
  en: "{source} has no price for: {items}. Each keeps its built-in proportion to the price of shaft_steel."
  ru: "В {source} нет цен для: {items}. Каждая взята во встроенной пропорции к цене shaft_steel."
sand_rim:
  en: "The ISO/TS 14521 limits used for {rim} are those of a centrifugal casting. A sand casting is weaker, so its capacity is overstated: cast the rim in a chill or centrifugally, or take method: course-book."
  ru: "Пределы по ISO/TS 14521, принятые для {rim}, относятся к центробежному литью. Отливка в песчаную форму слабее, поэтому её нагрузочная способность завышена: примените литьё в кокиль или центробежное либо возьмите method: course-book."
no_pressure:
  en: "Stage {stage}: this worm is outside the range of the ISO formula for contact pressure, so pitting and wear are not rated and the contact check fails. Take a larger diameter factor or shift, or method: course-book."
  ru: "Ступень {stage}: червяк вне области применения формулы ISO для контактного давления, поэтому выкрашивание и износ не оценены, а проверка по контакту не пройдена. Увеличьте коэффициент диаметра или смещение либо возьмите method: course-book."
film_held:
  en: "Stage {stage}: this worm is outside the range of the ISO formula for the oil film, whose parameter is taken as {held}. Do not rely on the wear life."
  ru: "Ступень {stage}: червяк вне области применения формулы ISO для масляной плёнки; её параметр принят равным {held}. На ресурс по износу полагаться нельзя."
