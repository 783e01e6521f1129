"""Stock units as a buyer reads them: the table Off the shelf, and the lines of an order."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import PurePath

from drivesel.api.shelf import Shelf
from drivesel.api.stock_drive import StockDrive, unchecked_titles
from drivesel.messages import Message, harmless, number, text
from drivesel.output import figures
from drivesel.output.figures import Record
from drivesel.table import ColumnDict

SHELF_COLUMNS = (
    *(
        "series",
        "gearbox",
        "scheme",
        "ratio",
        "motor",
        "motor_power_kw",
        "motor_speed_rpm",
        "output_speed_rpm",
    ),
    *("service_factor", "required_service_factor", "torque_capacity_nm", "efficiency", "efficiency_assumed"),
    *(
        "mass_kg",
        "gearbox_price",
        "gearbox_currency",
        "unchecked",
        "gearmotor",
        "gearbox_catalog",
        "gearbox_basis",
    ),
    "id",
)


def unit_names(records: Sequence[Record]) -> list[str]:
    """Each designation; with its file, if the records come from several tables. "" for a designed drive."""
    several = len({record.get("gearbox_catalog") for record in records} - {None}) > 1
    names = []
    for record in records:
        name, table = record.get("gearbox") or "", PurePath(record.get("gearbox_catalog") or "")
        names.append(harmless(f"{name} ({table.with_suffix('')})" if several and table.suffix else name))
    return names


def unchecked_words(record: Record, lang: str) -> str:
    return ", ".join(
        title if isinstance(title, str) else title.text(lang)
        for title in unchecked_titles(record["unchecked"])
    )


def price(record: Record, lang: str) -> str:
    listed = record.get("gearbox_price")
    return (
        figures.UNKNOWN
        if listed is None
        else f"{number(listed, lang, ',.12g')} {record['gearbox_currency']}".strip()
    )


def shelf_lead(shelf: Shelf) -> Message:
    return Message("stock.shelf_lead", factor=shelf.offer.stock.service.required_factor)


def shelf_notes(shelf: Shelf) -> list[Message]:
    """What bears on the units of the shelf, but for what each leaves unchecked."""
    return figures.stock_warnings(shelf.drives()) if len(shelf.unit_row) else []


def order_lines(drive: StockDrive, lang: str) -> Iterable[ColumnDict]:
    """The motor and the gearbox, or the gearmotor, in the columns of a parts list."""
    record, motor = drive.record, drive.motor
    rated = {name: record[name] for name in ("motor_power_kw", "motor_speed_rpm")}
    if not record["gearmotor"]:
        sizes = {name: motor[name] for name in ("designation", "shaft_diameter_mm", "frame_mm")}
        yield {
            "item": text("workbook.motor", lang),
            "pieces": 1,
            "piece_mass_kg": motor["mass_kg"],
            **sizes,
            **rated,
        }
    name = f"{record['gearbox']}, u {number(record['ratio'], lang, '.5g')}"
    yield {
        "item": text("stock.gearmotor" if record["gearmotor"] else "stock.gearbox", lang),
        "designation": f"{name}, {record['motor']}" if record["gearmotor"] else name,
        "pieces": 1,
        "piece_mass_kg": drive.unit["mass_kg"],
        "shaft_diameter_mm": record["output_shaft_mm"],
        "remark": " ".join(note.text(lang) for note in drive.notes),
        **(rated if record["gearmotor"] else {}),
    }
