"""The columns of the tables of stock gearboxes."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import Spec

SPECS: dict[str, Spec] = {}
