"""The line to add to the requirements, where no gearbox alone reaches the ratio."""

from __future__ import annotations

from drivesel.inputs.requirements.model import Requirements
from drivesel.inputs.requirements.open_drives import PLACES, SEARCHED_RATIOS
from drivesel.messages import Message


def line_to_add(requirements: Requirements, needed: float, highest: float) -> Message | None:
    """For a gearbox that needs a ratio above its highest. None if no belt or chain would close the gap."""
    lines, reach = [], highest
    for kind, place in PLACES.items():
        if reach < needed and getattr(requirements, place) is None:
            lines.append(f"{place}: {{kind: {kind}}}")
            reach *= SEARCHED_RATIOS[1]
    if not lines or reach < needed:
        return None
    if len(lines) == 1:
        return Message("search.add_line", line=lines[0])
    return Message("search.add_lines", first=lines[0], second=lines[1])
