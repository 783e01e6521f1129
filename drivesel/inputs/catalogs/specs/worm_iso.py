"""The columns of the tables of ISO/TS 14521."""

from __future__ import annotations

from drivesel.inputs.catalogs.specs.base import Spec

SPECS: dict[str, Spec] = {}
