# Requirements for a drive. Run: drivesel select THIS_FILE
# Only `output` is required. Other values are the defaults; those after a # are examples of optional keys.

output:                         # the load on the driven shaft
  power_kw: 4.2
  speed_rpm: 25
  speed_tolerance_pct: 4
  # torque_nm: 1600             # instead of power_kw
  # force_kn: 4                 # a conveyor or a hoist: force and linear speed instead of power and speed,
  # linear_speed_m_s: 0.5
  # drum_diameter_mm: 400       #   on a drum,
  # sprocket_teeth: 10          #   or on a sprocket
  # chain_pitch_mm: 100

schemes: standard               # or all, or a list such as [worm-cylindrical, cylindrical-worm]

# What matters, most important first. mass and cost are criteria too. For ties: {volume: 1, mass: 1, cost: 2}
priorities: [volume, efficiency, temperature, immersion_difference, motor_speed]
# weights: {mass: 3, cost: 1}   # instead of priorities

service:
  life_h: 20000
  load_regime: 0                # 0 (constant) to 5 (very light), or 0, I to V
  # load_steps: [[1.0, 15], [0.5, 48]]   # instead of load_regime: torque share, time
  application_factor: 1.0       # for shocks from outside the drive
  # peak_factor: 2.2            # peak over working load; unset, the motor's Tmax/Tnom
  reversing: false
  duty_cycle_pct: 100           # lower it only for cycles that are short beside the warm-up time
  ambient_c: 20

materials:                      # names from the catalogs; a stated allowable replaces the computed one
  gears:
    # pinion: 40Х
    # wheel: 45
    # ring: 40Х                 # of a planetary stage
    # allowable_contact_mpa: 410
    # allowable_bending_mpa: 250
  worm_wheel:
    # material: БрО10Ф1
    # allowable_contact_mpa: 170
    # allowable_bending_mpa: 50

motors:
  catalog: air                  # or air_textbook, 4a, or the path of your own table
  poles: [2, 4, 6, 8]
  oversize_steps: 0             # larger motors to try beside the smallest that suffices
  overload_pct: 0

# before_gearbox: {ratio: 2.0, efficiency: 0.95}   # a belt between motor and gearbox
# after_gearbox: {ratio: 2.0, efficiency: 0.95}    # a chain between gearbox and load

losses:                         # efficiencies, as fractions
  cylindrical_mesh: 0.97
  bearing_pair: 0.99
  worm_churning: 0.98

cooling:
  heat_transfer_w_m2k: 15
  base_share: 0                 # up to 0.3 on a metal base
  fan: false                    # on the worm shaft
  heat_from: required_power     # or motor_rating

limits:
  oil_temperature_c: 80
  # min_utilisation: 0.75       # stress over allowable; unset, 0.75, and less if nothing is found
  # min_efficiency: 0.8
  # max_sliding_speed_m_s: 8
  # max_length_mm: 900          # of the gearbox
  # max_width_mm: 600
  # max_height_mm: 700
  # max_mass_kg: 400            # of gearbox and motor together
  # self_locking: static        # or dynamic; never a replacement for a brake

search:
  depth: standard               # exhaustive tries every tooth sum and width
  preferred_rows: [1, 2]        # of the standard series
  planets: [3, 4, 5]
