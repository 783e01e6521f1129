"""The lines of each kind of stage: a module named after the kind, or else `generic`.

Its labels are in the message topic ``note_KIND``. In both names a hyphen is written as an underscore.
"""

from __future__ import annotations

from importlib import import_module
from importlib.util import find_spec
from typing import Protocol, cast

from drivesel.output.note.sheet import Figures, Sheet


class Writer(Protocol):
    """``f`` holds the stage's figures. A check that is not written is added after `strength`."""

    def motion(self, sheet: Sheet, f: Figures) -> None:
        """From the input speed n_1 to the ratio u and the efficiency η_mesh."""

    def strength(self, sheet: Sheet, f: Figures) -> None:
        """From the torques T_1 and T_2, and the symbols of `motion`, to the checks."""

    def method(self, sheet: Sheet) -> None:
        """What is published, and what is assumed."""


class LossWriter(Protocol):
    """Of a kind whose losses may be computed. Its `motion` then leaves η_mesh out."""

    def efficiency(self, sheet: Sheet, f: Figures) -> str:
        """The lines from the output torque T_2 to the losses. Gives the formula of the stage's efficiency."""


def topic(kind: str) -> str:
    return f"note_{kind.replace('-', '_')}"


def writer(kind: str) -> Writer:
    name = f"{__name__}.{kind.replace('-', '_')}"
    return cast(Writer, import_module(name if find_spec(name) else f"{__name__}.generic"))


def loss_writer(kind: str) -> LossWriter:
    return cast(LossWriter, import_module(f"{__name__}.{kind}"))
