"""Stock gearboxes and gearmotors: the built-in tables, and a supplier's own in any of its layouts."""
