"""Choose a motor and gearbox for a load.

Names are imported on first use, so that ``drivesel --help`` starts at once.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from drivesel.errors import InputError
from drivesel.version import __version__

if TYPE_CHECKING:
    from drivesel.api.ball_gears import ball_differential, ball_reversing_gear
    from drivesel.api.checking import check
    from drivesel.api.drive import Drive
    from drivesel.api.result import Result
    from drivesel.api.selecting import select
    from drivesel.api.splitting import Split, split
    from drivesel.api.stock_drive import StockDrive
    from drivesel.inputs.requirements.model import Requirements
    from drivesel.sweeps.result import SweepResult
    from drivesel.sweeps.running import sweep

_HOMES = {
    "Drive": "api.drive",
    "Requirements": "inputs.requirements.model",
    "Result": "api.result",
    "Split": "api.splitting",
    "StockDrive": "api.stock_drive",
    "SweepResult": "sweeps.result",
    "ball_differential": "api.ball_gears",
    "ball_reversing_gear": "api.ball_gears",
    "check": "api.checking",
    "select": "api.selecting",
    "split": "api.splitting",
    "sweep": "sweeps.running",
}
__all__ = [
    "Drive",
    "InputError",
    "Requirements",
    "Result",
    "Split",
    "StockDrive",
    "SweepResult",
    "__version__",
    "ball_differential",
    "ball_reversing_gear",
    "check",
    "select",
    "split",
    "sweep",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
