# Requirements for a drive. Run: drivesel select THIS_FILE
# Only `output` is required. Other values are the defaults, but for `shortlist`; those after a # are optional keys.

output:                         # the load on the driven shaft
  power_kw: 4.2
  speed_rpm: 25
  speed_tolerance_pct: 4
  # torque_nm: 1600             # instead of power_kw
  # force_kn: 4                 # a conveyor: force and linear speed instead of power and speed,
  # linear_speed_m_s: 0.5
  # drum_diameter_mm: 400       #   on a drum,
  # sprocket_teeth: 10          #   or on a sprocket
  # chain_pitch_mm: 100
  # mass_kg: 2000               # a hoist: the mass lifted instead of the force, with its speed and the drum,
  # reeving: 2                  #   and the falls of rope that it hangs on

# method: course-book           # unset, industrial: hardened gears, computed losses and a real housing's cooling

schemes: standard               # or all, stock, or a list such as [standard, stock] or [worm, planetary]
# gearboxes: {catalog: [nmrv, supplier.xlsx]}   # the stock units to try; unset, every built-in series

# What matters, most important first. mass and cost are criteria too. For ties: {volume: 1, mass: 1, cost: 2}
# Unset, they are these; or mass and efficiency with stock units, which have no figure for most of the others.
# priorities: [volume, efficiency, temperature, immersion_difference, motor_speed]
# weights: {mass: 3, cost: 1}   # instead of priorities

service:
  life_h: 20000
  load_regime: 0                # 0 (constant) to 5 (very light), or 0, I to V
  # load_steps: [[1.0, 15], [0.5, 48]]   # instead of load_regime: torque share, time
  # load_class: uniform         # shocks from outside the drive: uniform, moderate or heavy
  # application_factor: 1.25    # KA of designed gears; unset, that of the load class
  # hours_per_day: 8            # with the load class, these two give a stock unit's service factor
  # starts_per_hour: 5
  # service_factor: 1.4         # of a stock unit, instead of those three
  # peak_factor: 2.2            # peak over working load; unset, that of a jammed motor
  # overhung_load_n: 5000       # on the output shaft's end, 0 for none; unset, the customary one
  # bearing_life_h: 12500       # the least life of a bearing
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
  # housing: iron               # or aluminium

motors:
  catalog: air                  # or air_textbook, 4a, or the path of your own table
  poles: [2, 4, 6, 8]
  oversize_steps: 0             # larger motors to try beside the smallest that suffices
  overload_pct: 0

# With a kind, a belt or a chain is sized, and its ratio is a number, a range, or unset.
# Without one, only its ratio and its efficiency count, as in {ratio: 2.0, efficiency: 0.95}.
# before_gearbox: {kind: v-belt, ratio: [2, 4]}    # between motor and gearbox
# after_gearbox: {kind: chain, ratio: [1.5, 3]}    # between gearbox and load
# Beside the kind you may fix any of a belt's or a chain's sizes:
#   {section: B, count: 3, d1_mm: 140, d2_mm: 355, length_mm: 1600}
#   {designation: PR-25.4-60, pitch_mm: 25.4, z1: 25, z2: 50, links: 118, centre_distance_mm: 1016}

losses:                         # efficiencies, as fractions; a stated one replaces the computed loss
  # cylindrical_mesh: 0.97
  # bearing_pair: 0.99
  worm_churning: 0.98

cooling:
  # air: ventilated             # still, draught, ventilated or outdoors
  # ribs: some                  # none, some or full; unset, as is usual for the scheme
  # heat_transfer_w_m2k: 15     # of the bare box; stated, it replaces the computed cooling
  base_share: 0                 # up to 0.3 on a metal base
  fan: false                    # on the worm shaft, or else on the input shaft
  heat_from: required_power     # or motor_rating

limits:
  # oil_temperature_c: 80       # unset, 90; by the course books, 80
  # min_utilisation: 0.75       # stress over allowable; unset, 0.75, and less if nothing is found
  # min_efficiency: 0.8
  # max_sliding_speed_m_s: 8
  # max_length_mm: 900          # of the gearbox
  # max_width_mm: 600
  # max_height_mm: 700
  # envelope_mm: [600, 400, 450]   # the overall sizes fit it, in some order
  # max_mass_kg: 400            # of gearbox and motor together
  # self_locking: static        # or dynamic; never a replacement for a brake

search:
  depth: standard               # exhaustive tries every tooth sum and width
  preferred_rows: [1, 2]        # of the standard series
  planets: [3, 4, 5]

shortlist:
  per_scheme: 3                 # the most rows of one scheme or stock series; unset, no cap

# To check one given drive, with its `stages` and `shafts` or a stock `gearbox`, see: drivesel check --help
