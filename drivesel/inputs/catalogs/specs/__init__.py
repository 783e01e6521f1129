"""The columns of every catalog table."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs import gears, open_drives, shafts, stock, worm_iso
from drivesel.inputs.catalogs.specs.base import Spec
from drivesel.inputs.catalogs.specs.motors import MOTOR_PREFIX, MOTORS

SPECS = gears.SPECS | worm_iso.SPECS | shafts.SPECS | open_drives.SPECS | stock.SPECS


def spec_of(name: str) -> Spec:
    """The spec of a known table; every ``motors_…`` table has the same one."""
    return MOTORS if name.startswith(MOTOR_PREFIX) else SPECS[name]
