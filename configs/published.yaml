# The published worm-cylindrical case, with the settings inferred from its table: see docs/validation.md.
output: {power_kw: 4.2, speed_rpm: 25}
method: course-book
schemes: [worm-cylindrical]
materials:
  gears: {pinion: 45, wheel: 45, allowable_contact_mpa: 410}
  worm_wheel: {allowable_contact_mpa: 170}
motors: {oversize_steps: 1}
losses: {cylindrical_mesh: 0.96, bearing_pair: 0.98, worm_churning: 1.0}
cooling: {heat_transfer_w_m2k: 17, heat_from: motor_rating}
limits: {min_utilisation: 0.5}
search: {depth: exhaustive}
