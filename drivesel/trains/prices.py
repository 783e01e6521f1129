"""The prices of kilograms and of pieces."""

from __future__ import annotations

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.messages import Message

YARDSTICK = "shaft_steel"


def _listed(catalog: Catalog) -> dict[str, float]:
    table = catalog["prices"]
    return dict(zip(table["item"].tolist(), table["price_per_kg"].tolist(), strict=True))


def prices_of(catalog: Catalog) -> dict[str, float]:
    """Each item's price. What a user's table lacks keeps its built-in proportion to shaft steel (assumed)."""
    own, built_in = _listed(catalog), _listed(Catalog())
    return {item: price * own[YARDSTICK] / built_in[YARDSTICK] for item, price in built_in.items()} | own


def price_notes(catalog: Catalog) -> list[Message]:
    missing = [item for item in _listed(Catalog()) if item not in _listed(catalog)]
    return (
        [Message("method.prices_scaled", source=catalog["prices"].source, items=missing)] if missing else []
    )


def cost_unit(catalog: Catalog) -> str:
    """``index``, or the currency of the user's table of prices."""
    return str(catalog["prices"]["unit"][0]) or "index"
