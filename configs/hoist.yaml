# A hoist's drum drive: 4.2 kW at 25 rpm, where room is short.
output:
  power_kw: 4.2
  speed_rpm: 25
priorities: [volume, efficiency, temperature, immersion_difference, motor_speed]
shortlist: {per_scheme: 3}
