"""The columns of the tables of shafts, bearings, keys and seals."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import Spec

SPECS: dict[str, Spec] = {}
