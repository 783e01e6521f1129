"""The selection sheet of a stock unit: one page, from the duty to the maker's checks."""

from __future__ import annotations

import numpy as np

from drivesel.api.stock_drive import StockDrive, unchecked_titles
from drivesel.mechanics import cooling, stock
from drivesel.mechanics.power import NM_RPM_PER_KW
from drivesel.messages import Message
from drivesel.output import figures, titles
from drivesel.output.note import coupling, rating
from drivesel.output.note.document import Fact, Note
from drivesel.output.note.notation import numeral
from drivesel.output.note.sheet import Sheet, one_line
from drivesel.output.terminal import verdict
from drivesel.version import __version__

PER_KW = numeral(NM_RPM_PER_KW)


def selection_sheet(drive: StockDrive, lang: str = "en") -> Note:
    sheet = Sheet(drive, lang).reading("note_stock")
    _headline(sheet, drive)
    _speed_and_power(sheet, drive)
    _torque(sheet, drive)
    _heat(sheet, drive)
    sheet.section("other_checks")
    _other_checks(sheet, drive)
    coupling.write(sheet)
    rating.rating(sheet)
    sheet.say("colophon", version=__version__)
    return Note(sheet.words("title", id=drive.record["id"]), lang, sheet.blocks)


def _one(column: object) -> float:
    return float(np.asarray(column).item())


def _headline(sheet: Sheet, drive: StockDrive) -> None:
    record, unit, lang = drive.record, drive.unit, sheet.lang
    if drive.passed:
        sheet.say(verdict(drive))
    else:
        sheet.warn(verdict(drive), failure=True)
    sheet.fact("duty", figures.duty_line(drive.duty))
    kind = Message(f"scheme.{record['scheme']}")
    named = Message(
        "note_stock.unit", name=record["gearbox"], ratio=float(f"{record['ratio']:.5g}"), kind=kind
    )
    sheet.fact("gearmotor" if unit["is_gearmotor"] else "gearbox", named)
    rated = Message("drive.motor", power=record["motor_power_kw"], speed=record["motor_speed_rpm"])
    sheet.fact("motor", f"{record['motor']}; {rated.text(lang)}")
    sheet.fact("table", "; ".join(filter(None, (unit["catalog"], titles.basis(unit["basis"], lang)))))
    for name in ("mass_kg", "output_shaft_mm"):
        if record[name] is not None:
            sheet.blocks.append(Fact(titles.title(name, lang), figures.plain(record[name], lang)))
    sheet.blocks += [Fact(label, one_line(words)) for label, words in figures.open_drives(record, lang)]
    if size := figures.size(record, lang, ""):
        sheet.fact("outline", size)
    if unit["price"] is not None:
        sheet.fact("price", f"{figures.plain(unit['price'], lang)} {unit['currency']}")
    for note in [*drive.notes, *drive.problem.notes]:
        sheet.warn(note)


def _speed_and_power(sheet: Sheet, drive: StockDrive) -> None:
    found, ends, record = drive.figures, drive.figures.ends, drive.record
    sheet.section("speed_and_power")
    sheet.put("torque", "T_2", _one(ends.torque_nm), "N·m")
    sheet.put("wanted_speed", "n", _one(ends.output_rpm), "rpm")
    sheet.put("input_speed", "n_1", _one(found.input_rpm), "rpm")
    sheet.know("u", record["ratio"])
    sheet.put("output_speed", "n_2 = n_1 / u", _one(found.output_rpm), "rpm")
    sheet.check("output_speed", "Δn")
    sheet.check("input_speed", "n_1", source="overspeed")
    sheet.put(
        "efficiency",
        "η",
        record["efficiency"],
        source="assumed" if record["efficiency_assumed"] else "listed",
    )
    sheet.put("input_power", f"P_1 = T_2·n_2 / ({PER_KW}·η)", _one(found.input_power_kw), "kW")
    if found.service.flanged:
        sheet.check("motor_power", "P_1")
    else:
        sheet.put("belt_efficiency", "η_b", _one(ends.before_efficiency))
        sheet.check("motor_power", "P = P_1 / η_b")


def _torque(sheet: Sheet, drive: StockDrive) -> None:
    found, service = drive.figures, drive.figures.service
    sheet.section("rated_torque")
    if service.service_factor:
        sheet.put("required_factor", "f_s", service.required_factor, source="stated")
    else:
        load = Message(f"note_stock.{service.load_class}")
        sheet.fact(
            "service",
            Message(
                "note_stock.service_is",
                load=load,
                hours=service.hours_per_day,
                starts=service.starts_per_hour,
            ),
        )
        is_stated = service.required_factor > service.tabulated_factor
        sheet.put(
            "required_factor", "f_s", service.required_factor, source="application" if is_stated else "maker"
        )
    rows = [rows.item() for rows in (found.rated.lower, found.rated.upper)]
    for letter, row in zip("ab", dict.fromkeys(rows), strict=False):
        speed_rpm = float(found.table.listed.input_rpm[row])
        sheet.know(f"n_{letter}", speed_rpm)
        source = (
            "by_power"
            if found.power_limited.item()
            else "with_factor"
            if drive.unit["is_gearmotor"]
            else "listed"
        )
        sheet.put(
            Message("note_stock.listed_torque", speed=speed_rpm),
            f"T_{letter}",
            float(found.table.torque_nm[row]),
            "N·m",
            source,
        )
    if rows[0] != rows[1]:
        share = stock.speed_share(found.input_rpm, *found.table.listed.input_rpm[rows])
        sheet.put("speed_share", "s", _one(share), source="share_of_logs")
        formula = "T_a·(T_b / T_a)^(s)"
    else:
        formula = "T_a·n_a / n_1" if _one(found.input_rpm) > _one(found.rated.highest_rpm) else "T_a"
    sheet.put("rating_at_speed", f"[T] = {formula}", drive.record["torque_capacity_nm"], "N·m")
    sheet.check("rated_torque", "T_s = f_s·T_2", "[T]")
    sheet.put("service_factor", "f = [T] / T_2", drive.record["service_factor"])


def _heat(sheet: Sheet, drive: StockDrive) -> None:
    found, service = drive.figures, drive.figures.service
    if not sheet.find("heat"):
        return
    sheet.section("heat")
    sheet.put("thermal_power", "P_t", drive.unit["thermal_power_kw"], "kW", "listed")
    sheet.put(
        Message("note_stock.ambient_factor", ambient=service.ambient_c), "f_a", _one(found.ambient_factor)
    )
    running = Message("note_stock.running_factor", share=service.duty_cycle_pct)
    sheet.put(running, "f_d", stock.running_time_factor(service.duty_cycle_pct))
    sheet.put("speed_factor", "f_n", _one(found.speed_factor))
    sheet.put(Message("note_stock.air_factor", air=service.air), "f_v", cooling.AIR_FACTORS[service.air])
    sheet.limit("thermal_limit", "[P] = P_t·f_a·f_d·f_n·f_v", "heat")
    sheet.check("heat", "P_1", "[P]")


def _other_checks(sheet: Sheet, drive: StockDrive) -> None:
    sheet.check("overhung_load", "F_r")
    if peak_factor := drive.figures.service.peak_factor:
        sheet.know("K_peak", peak_factor)
        source = "twice_rated" if drive.unit["peak_torque_nm"] is None else "listed"
        sheet.check("peak_torque", "T_peak = K_peak·T_2", source=source)
    if sheet.find("motor_frame"):
        frames = Message(
            "note_stock.frame_among", frame=drive.motor["frame_mm"], frames=drive.unit["motor_frames"].split()
        )
        sheet.fact("frames", frames)
    sheet.other_checks()
    for title in unchecked_titles(drive.record["unchecked"]):
        sheet.fact(title, Message("note_stock.not_checked"))
