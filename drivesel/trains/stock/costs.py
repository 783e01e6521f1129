"""The cost of stock drives: a supplier's prices beside the costs of motors, belts and chains."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from drivesel.inputs.catalogs.catalog import Catalog
from drivesel.inputs.catalogs.gearboxes.units import Units
from drivesel.inputs.catalogs.motors import Motors
from drivesel.inputs.tables.cells import currency_in
from drivesel.messages import Message
from drivesel.trains.prices import cost_unit, prices_of


class Pricing(NamedTuple):
    """cost = ``of_price`` × a unit's price + ``of_ends`` × the cost of its ends, in ``unit``.

    With a ``fault`` there is no cost. ``note`` says what was assumed for it.
    """

    unit: str
    of_price: float = np.nan
    of_ends: float = np.nan
    note: Message | None = None
    fault: Message | None = None


def pricing(units: Units, motors: Motors, catalog: Catalog, beside_designed: bool) -> Pricing:
    """Money is never converted. Alone, stock drives cost money; beside a relative index, they join it."""
    own, priced = cost_unit(catalog), ~np.isnan(units.price)
    if not priced.any():
        return Pricing(own, fault=Message("stock.no_prices"))
    named = dict(zip(units.catalog[priced].tolist(), units.currency[priced].tolist(), strict=True))
    named |= {motors.source: motors.currency, catalog["prices"].source: currency_in(own)}
    sources = {currency: source for source, currency in named.items() if currency}
    if len(sources) > 1:
        each = [Message("stock.priced_in", source=name, currency=code) for code, name in sources.items()]
        return Pricing(own, fault=Message("stock.two_currencies", sources=each))
    if own != "index":
        return Pricing(own, 1.0, 1.0)
    has_motor_prices = not np.isnan(motors.price).all()
    kg_per_money = motors.mass_kg / motors.price if has_motor_prices else units.mass_kg / units.price
    kg_per_money = kg_per_money[~np.isnan(kg_per_money)]
    currency = next(iter(sources), "")
    if not len(kg_per_money):
        no_scale = Pricing(own, fault=Message("stock.no_scale"))
        return (
            no_scale if beside_designed else Pricing(currency, 1.0, 0.0, Message("stock.cost_of_unit_alone"))
        )
    # As a motor list's prices are scaled. With none, a motor's kilogram costs as a unit's (assumed).
    index_per_money = float(np.median(kg_per_money * prices_of(catalog)["motor"]))
    if beside_designed:
        return Pricing(own, index_per_money, 1.0, Message("stock.cost_scaled"))
    return Pricing(
        currency, 1.0, 1 / index_per_money, None if has_motor_prices else Message("stock.motor_cost")
    )
