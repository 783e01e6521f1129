# A conveyor drive, bought or built: stock gearboxes are ranked with designed ones.
output: {power_kw: 1.5, speed_rpm: 47}
schemes: [standard, stock]
service: {load_class: moderate, hours_per_day: 16, starts_per_hour: 10}
priorities: [mass, efficiency]
shortlist: {per_scheme: 2}
# To try a supplier's own table as well as a built-in one:
# gearboxes: {catalog: [nmrv, supplier.xlsx]}
