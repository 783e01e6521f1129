"""The belts and the chains of a sweep's order sheet."""

from __future__ import annotations

from drivesel.members import belt, chain
from drivesel.table import Columns

Item = tuple[tuple[str, object], ...]


def order_items(winner: Columns) -> list[Item]:
    """A belt drive and a chain drive are each one item, with their wheels; alike only if every size is."""
    items = []
    if winner.get("belt_section"):
        name = "{belt_count}×{belt_section}-{belt_length_mm:g} d{belt_d1_mm:g}/{belt_d2_mm:g}".format_map(
            winner
        )
        items.append(_item("belt", name, belt.IDENTITY, winner))
    if winner.get("chain_designation"):
        name = "{chain_designation}×{chain_links} z{chain_z1}/{chain_z2}".format_map(winner)
        items.append(_item("chain", name, chain.IDENTITY, winner))
    return items


def _item(kind: str, designation: str, sizes: tuple[str, ...], winner: Columns) -> Item:
    columns = ((f"{kind}_{size}", winner[f"{kind}_{size}"]) for size in sizes)
    return (("item", kind), ("designation", designation), ("ratio", winner[f"{kind}_ratio"]), *columns)
