"""The note of a drive, section by section."""

from __future__ import annotations

from drivesel.api.drive import Drive
from drivesel.messages import Message
from drivesel.output import figures
from drivesel.output.note import coupling, duty, heat, housing, kinds, rating, shafts, torques, train
from drivesel.output.note.document import Note
from drivesel.output.note.sheet import Sheet
from drivesel.output.terminal import failure, verdict
from drivesel.version import __version__

# The record's columns that open the note, with their units.
HEADLINE = {
    "ratio": "",
    "output_speed_rpm": "rpm",
    "torque_capacity_nm": "N·m",
    "required_power_kw": "kW",
    "efficiency": "",
    "oil_temperature_c": "°C",
    "mass_kg": "kg",
}


def compose(drive: Drive, lang: str = "en") -> Note:
    """Every line from the duty to the rating, each in terms of those above it."""
    sheet = Sheet(drive, lang)
    _headline(sheet)
    duty.load(sheet)
    duty.motor(sheet)
    stage_sheets = train.speeds(sheet)
    torques.torques(sheet)
    for stage_sheet in stage_sheets:
        train.strength(stage_sheet)
    shafts.shafts_and_bearings(sheet)
    housing.box(sheet)
    heat.heat(sheet)
    housing.parts(sheet)
    train.capacity(sheet)
    sheet.other_checks()
    coupling.write(sheet)
    rating.rating(sheet)
    _method(sheet)
    return Note(sheet.words("title", id=drive.record["id"]), lang, sheet.blocks)


def _headline(sheet: Sheet) -> None:
    drive, record, lang = sheet.drive, sheet.drive.record, sheet.lang
    if drive.passed:
        sheet.say(verdict(drive))
    else:
        sheet.warn(failure(drive), failure=True)
    sheet.fact("duty", figures.duty_line(drive.gearbox.duty))
    sheet.fact("scheme", Message(f"scheme.{record['scheme']}"))
    sheet.fact("motor", record["motor"])
    sheet.fact(Message("column.method"), Message(f"method.{record['method']}"))
    amounts = [(name, figures.figure(record, name, lang), unit) for name, unit in HEADLINE.items()]
    for name, amount, unit in [*amounts, ("size", figures.size(record, lang), "mm")]:
        sheet.fact(name, f"{amount} {sheet.words(Message(f'unit.{unit}'))}" if unit else amount)
    for note in [*drive.notes, *drive.problem.notes]:
        sheet.warn(note)


def _method(sheet: Sheet) -> None:
    sheet.section("method")
    sheet.say("method_drive")
    housing.method(sheet)
    for kind in dict.fromkeys(sheet.drive.gearbox.scheme.kinds):
        kinds.writer(kind).method(sheet.scope().reading(kinds.topic(kind)))
    if sheet.drive.gearbox.on_bearings:
        shafts.method(sheet)
    sheet.heading("tables")
    sheet.say("provenance")
    if replaced := list(sheet.drive.problem.catalog.replaced):
        sheet.say("own_tables", names=replaced)
    sheet.say("colophon", version=__version__)
