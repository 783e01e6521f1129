"""What is worth telling of a user's table of gearboxes: rows out of balance, and all that it lacks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from drivesel.errors import InputError
from drivesel.inputs.catalogs.gearboxes.balance import Flags, balance, listed_power_kw
from drivesel.inputs.catalogs.table import CatalogTable
from drivesel.messages import Message

ROWS_NAMED = 10
# With most rows this far out of balance, a whole column is in another unit or means something else.
GROSS = 2.0


def with_notes(table: CatalogTable) -> CatalogTable:
    """The table with its notes. One that is out of balance throughout is refused."""
    return replace(table, notes=(*table.notes, *_balance_notes(table), *_lack_notes(table)))


def row_numbers(numbers: list[int]) -> list[int | str]:
    numbers = list(dict.fromkeys(numbers))
    return [*numbers[:ROWS_NAMED], *["…"] * (len(numbers) > ROWS_NAMED)]


def _balance_notes(table: CatalogTable) -> Iterator[Message]:
    told = balance(table.columns, table["kind"])

    def about(rows: Flags) -> Message:
        first = int(rows.argmax())
        power_kw = listed_power_kw(table.columns)[first]
        return Message(
            "stock.unbalanced",
            source=table.source,
            rows=row_numbers(table.rows[rows].tolist()),
            name=str(table["designation"][first]),
            torque=table["rated_torque_nm"][first],
            output=told.implied[first] * power_kw,
            power=power_kw,
        )

    gross = (told.implied > GROSS) | (told.too_much_power & (told.implied < GROSS**-3))
    if 2 * gross.sum() > np.count_nonzero(~np.isnan(told.implied)):
        raise InputError(Message("stock.all_unbalanced", problem=about(gross)))
    if told.too_much_torque.any():
        yield Message("stock.too_much_torque", problem=about(told.too_much_torque))
    if told.too_much_power.any():
        yield Message("stock.too_much_power", problem=about(told.too_much_power))
    guessed, no_kind = np.isnan(told.efficiency), table["kind"] == ""
    yield from _counted(
        table,
        efficiency_derived=np.isnan(table["efficiency"]) & ~guessed,
        efficiency_of_kind=guessed & ~no_kind,
        efficiency_of_worms=guessed & no_kind,
    )


def _lack_notes(table: CatalogTable) -> Iterator[Message]:
    is_gearmotor = ~np.isnan(table["motor_power_kw"])
    no_price = np.isnan(table["price"])
    yield from _counted(
        table,
        no_service_factor=is_gearmotor & np.isnan(table["service_factor"]),
        no_mass=np.isnan(np.where(is_gearmotor, table["gearmotor_mass_kg"], table["mass_kg"])),
        no_price=no_price & ~no_price.all(),
    )
    lacking = {
        "heat": np.isnan(table["thermal_power_kw"]),
        "overhung_load": np.isnan(table["overhung_load_n"]),
        "motor_frame": ~is_gearmotor & (table["motor_frames"] == ""),
    }
    if checks := [Message(f"check.{name}") for name, rows in lacking.items() if rows.all()]:
        yield Message("stock.cannot_check", source=table.source, checks=checks)


def _counted(table: CatalogTable, **rows: Flags) -> Iterator[Message]:
    for key, found in rows.items():
        if found.any():
            yield Message(f"stock.{key}", source=table.source, count=int(found.sum()), total=len(table))
