# Требования к приводу. Запуск: drivesel select ЭТОТ_ФАЙЛ --lang ru
# Обязателен только раздел output. Остальные значения — по умолчанию; после # даны примеры необязательных ключей.

output:                         # нагрузка на валу рабочей машины
  power_kw: 4.2                 # мощность, кВт
  speed_rpm: 25                 # частота вращения, об/мин
  speed_tolerance_pct: 4        # её допускаемое отклонение, %
  # torque_nm: 1600             # вращающий момент, Н·м, вместо power_kw
  # force_kn: 4                 # конвейер или лебёдка: вместо мощности и частоты — тяговое усилие, кН,
  # linear_speed_m_s: 0.5       #   скорость, м/с,
  # drum_diameter_mm: 400       #   и диаметр барабана
  # sprocket_teeth: 10          #   либо число зубьев звёздочки
  # chain_pitch_mm: 100         #   с шагом цепи

schemes: standard               # схемы: standard, all или список, например [worm-cylindrical, cylindrical-worm]

# Критерии по убыванию важности: объём колёс, КПД, температура масла, разность глубин погружения, частота двигателя.
# Есть также mass (масса) и cost (стоимость). Равные приоритеты: {volume: 1, mass: 1, cost: 2}
priorities: [volume, efficiency, temperature, immersion_difference, motor_speed]
# weights: {mass: 3, cost: 1}   # веса вместо priorities

service:                        # условия работы
  life_h: 20000                 # ресурс, ч
  load_regime: 0                # типовой режим нагружения: от 0 (постоянный) до 5 (особо лёгкий) либо 0, I…V
  # load_steps: [[1.0, 15], [0.5, 48]]   # циклограмма вместо load_regime: доля момента, время
  application_factor: 1.0       # коэффициент внешней динамической нагрузки
  # peak_factor: 2.2            # коэффициент перегрузки; если не задан — Tmax/Tном двигателя
  reversing: false              # реверсивная нагрузка
  duty_cycle_pct: 100           # ПВ, %; снижайте, только если цикл много короче времени прогрева
  ambient_c: 20                 # температура воздуха, °C

materials:                      # марки из каталогов; заданное допускаемое напряжение заменяет расчётное
  gears:                        # зубчатые колёса
    # pinion: 40Х               # шестерня
    # wheel: 45                 # колесо
    # ring: 40Х                 # корончатое колесо планетарной ступени
    # allowable_contact_mpa: 410   # допускаемое контактное напряжение, МПа
    # allowable_bending_mpa: 250   # допускаемое напряжение изгиба, МПа
  worm_wheel:                   # венец червячного колеса
    # material: БрО10Ф1
    # allowable_contact_mpa: 170
    # allowable_bending_mpa: 50

motors:                         # электродвигатели
  catalog: air                  # либо air_textbook, 4a или путь к своей таблице
  poles: [2, 4, 6, 8]           # числа полюсов
  oversize_steps: 0             # сколько более мощных двигателей пробовать, кроме наименьшего достаточного
  overload_pct: 0               # допускаемая перегрузка, %

# before_gearbox: {ratio: 2.0, efficiency: 0.95}   # ремённая передача перед редуктором
# after_gearbox: {ratio: 2.0, efficiency: 0.95}    # цепная передача после редуктора

losses:                         # КПД, в долях единицы
  cylindrical_mesh: 0.97        # цилиндрического зацепления
  bearing_pair: 0.99            # пары подшипников
  worm_churning: 0.98           # учитывает разбрызгивание масла червячной ступенью

cooling:                        # охлаждение
  heat_transfer_w_m2k: 15       # коэффициент теплоотдачи, Вт/(м²·К)
  base_share: 0                 # отвод теплоты в основание: до 0.3 на металлической раме
  fan: false                    # вентилятор на валу червяка
  heat_from: required_power     # нагрев по требуемой мощности; motor_rating — по номинальной

limits:                         # ограничения
  oil_temperature_c: 80         # температура масла, °C
  # min_utilisation: 0.75       # напряжение к допускаемому; если не задано — 0.75, а при пустом результате меньше
  # min_efficiency: 0.8         # КПД редуктора
  # max_sliding_speed_m_s: 8    # скорость скольжения, м/с
  # max_length_mm: 900          # габариты редуктора
  # max_width_mm: 600
  # max_height_mm: 700
  # max_mass_kg: 400            # масса редуктора с двигателем
  # self_locking: static        # самоторможение: static или dynamic; тормоза оно не заменяет

search:                         # перебор
  depth: standard               # exhaustive — все суммарные числа зубьев и все ширины
  preferred_rows: [1, 2]        # ряды стандартных значений
  planets: [3, 4, 5]            # числа сателлитов
