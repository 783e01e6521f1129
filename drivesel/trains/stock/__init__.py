"""Stock units: a catalog gearbox with a motor, or a gearmotor, checked by the maker's rules."""
