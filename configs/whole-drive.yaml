# A belt conveyor with a V-belt before the gearbox and a roller chain after it. Both are sized, and the search splits the ratio.
output:
  torque_nm: 1500          # on the drum
  linear_speed_m_s: 0.4
  drum_diameter_mm: 400
before_gearbox: {kind: v-belt, ratio: [2, 4]}
after_gearbox: {kind: chain, ratio: [1.5, 3]}
priorities: [mass, cost, efficiency]
service:
  load_class: uniform
  hours_per_day: 16
shortlist: {per_scheme: 3}
