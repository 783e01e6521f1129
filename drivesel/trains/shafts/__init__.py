"""One shaft with its bearings and keys, sized by rule for many variants at once.

| module | its job |
|---|---|
| `description` | what is given |
| `sections` | the strength of a cross-section, by its notch and its steel |
| `parts` | the ends, journals and seats to choose from, and the first sizes from the torque alone |
| `supports` | where given bearings stand, and their loads |
| `strength` | the sections and keys of a shaft on given bearings |
| `choice` | the search for the bearings |
| `sizing` | the order of work, and its result |
| `checks` | the named checks |
"""

from drivesel.trains.shafts.checks import gear_checks, shaft_checks
from drivesel.trains.shafts.description import Gear, Shaft, ShaftSteel, usual_overhung_load_n
from drivesel.trains.shafts.parts import FirstSizes, first_sizes
from drivesel.trains.shafts.sizing import SizedShaft, size_shaft

__all__ = [
    "FirstSizes",
    "Gear",
    "Shaft",
    "ShaftSteel",
    "SizedShaft",
    "first_sizes",
    "gear_checks",
    "shaft_checks",
    "size_shaft",
    "usual_overhung_load_n",
]
