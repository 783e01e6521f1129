# One given worm-spiroid gear, for `drivesel check`: two satellites, each with two three-start spiroid worms.
output: {torque_nm: 500, speed_rpm: 0.0625}
service: {peak_factor: 2.2}   # behind a torque limiter: a jammed motor would break the satellite's shaft
design:
  scheme: worm-spiroid
  motor: {power_kw: 0.12, speed_rpm: 1350}
  stages:
    - arrangement: two-worm
      centre_distance_mm: 40
      shaft_angle_deg: 95
      worm_radius_mm: 7.2
      spiroid_radius_mm: 12
      spiroid_position_mm: 80
      z1: 1
      z2: 71
      z3: 3
      z4: 42
      z5: 44
      satellites: 2
